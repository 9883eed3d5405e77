/* Start-up and output for QEMU's mps2-an386. */
#include "board.h"

#include <stddef.h>
#include <stdint.h>

extern uint32_t data_in_flash[], data_start[], data_end[], bss_start[], bss_end[], stack_top[];
extern void (*constructors_start[])(void), (*constructors_end[])(void);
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

static void leave(int status) {
    const uint32_t ending[] = {PROGRAM_ENDED, (uint32_t)status};
    for (;;) semihost(EXIT_WITH_STATUS, ending);
}

/* There is no C library, but GCC calls these two to clear or copy a structure. egz has its own.
 * Without `used`, -flto would discard them before GCC has written those calls. */
__attribute__((used)) void *memset(void *to, int byte, size_t size) {
    for (size_t i = 0; i < size; i++) ((volatile char *)to)[i] = (char)byte;
    return to;
}

__attribute__((used)) void *memcpy(void *to, const void *from, size_t size) {
    for (size_t i = 0; i < size; i++) ((volatile char *)to)[i] = ((const char *)from)[i];
    return to;
}

void reset(void) {
#ifdef __ARM_FP
    *(volatile uint32_t *)0xE000ED88 |= 0xFu << 20; /* CPACR: the FPU is off until this. */
    __asm__ volatile("dsb\n isb" : : : "memory");
#endif
    memcpy(data_start, data_in_flash, (uintptr_t)data_end - (uintptr_t)data_start);
    memset(bss_start, 0, (uintptr_t)bss_end - (uintptr_t)bss_start);
    for (void (**next)(void) = constructors_start; next != constructors_end; next++) (*next)();
    leave(main());
}

__attribute__((used)) static void report_fault(void) {
    print("fault: a bad address or instruction, or the stack has overflowed\n");
    leave(2);
}

/* The stack may be the cause, so the report gets a fresh one. */
__attribute__((naked)) static void fault(void) {
    __asm__ volatile("ldr r0, =stack_top\n mov sp, r0\n bl report_fault\n .ltorg");
}

/* The core starts from this table. Every fault comes as a hard fault, unless it is enabled apart. */
__attribute__((section(".vectors"), used)) static const struct {
    uint32_t *stack;
    void (*start)(void), (*non_maskable_interrupt)(void), (*hard_fault)(void);
} vectors = {stack_top, reset, fault, fault};
