/* Start-up and output for QEMU's mps2-an386. */
#include "board.h"

#include <stdint.h>

extern uint32_t data_in_flash[], data_start[], data_end[], bss_start[], bss_end[], stack_top[];
int main(void);

/* Asks the debugger, or QEMU, to do something on the program's behalf. */
static void semihost(uint32_t operation, const void *argument) {
    register uint32_t r0 __asm__("r0") = operation;
    register const void *r1 __asm__("r1") = argument;
    __asm__ volatile("bkpt 0xAB" : "+r"(r0) : "r"(r1) : "memory");
}

enum { WRITE_TEXT = 0x04, EXIT_WITH_STATUS = 0x20, PROGRAM_ENDED = 0x20026 };

void print(const char *text) {
    semihost(WRITE_TEXT, text);
}

void reset(void) {
    const uint32_t *from = data_in_flash;
    for (volatile uint32_t *word = data_start; word < data_end; word++) *word = *from++;
    for (volatile uint32_t *word = bss_start; word < bss_end; word++) *word = 0;
    const uint32_t ending[] = {PROGRAM_ENDED, (uint32_t)main()};
    semihost(EXIT_WITH_STATUS, ending);
}

/* The core starts from these two words. */
__attribute__((section(".vectors"), used)) static const struct {
    uint32_t *stack;
    void (*start)(void);
} vectors = {stack_top, reset};
