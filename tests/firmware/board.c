/* Start-up, output and an instruction counter for QEMU's Arm and RISC-V boards. */
#include "board.h"

extern uint32_t bss_start[], bss_end[], stack_top[];
int main(void);
void reset(void);
void fault(void);

static void semihost(uintptr_t operation, const void *argument);

void print(const char *text) {
    semihost(0x04, text);
}

void print_number(uint32_t number, const char *after) {
    char text[11], *digit = text + 10;
    *digit = '\0';
    do *--digit = (char)('0' + number % 10);
    while ((number /= 10) != 0);
    print(digit);
    print(after);
}

static void leave(int status) {
    const uint32_t application_exit[] = {0x20026, (uint32_t)status};
    semihost(0x20, application_exit);
}

void fail(const char *reason) {
    print(reason);
    print("\n");
    leave(1);
}

__attribute__((aligned(4))) void fault(void) {
    print("fault\n");
    leave(2);
}

void reset(void) {
    for (volatile uint32_t *word = bss_start; word < bss_end; word++) *word = 0;
#ifdef __ARM_FP
    *(volatile uint32_t *)0xE000ED88 |= 0xFu << 20; /* CPACR: turn on the FPU. */
#endif
    leave(main());
}

#ifdef __riscv

__asm__(".section .start, \"ax\"\n"
        ".option arch, +zicsr\n"
        "la sp, stack_top\n"
        "la t0, fault\n"
        "csrw mtvec, t0\n"
        "j reset\n"
        ".text");

static void semihost(uintptr_t operation, const void *argument) {
    register uintptr_t a0 __asm__("a0") = operation;
    register const void *a1 __asm__("a1") = argument;
    __asm__ volatile(".balign 16\n.option push\n.option norvc\n"
                     "slli zero, zero, 31\nebreak\nsrai zero, zero, 7\n.option pop"
                     : "+r"(a0) : "r"(a1) : "memory");
}

static uint32_t retired(void) {
    uint32_t count;
    __asm__ volatile(".option arch, +zicsr\ncsrr %0, minstret" : "=r"(count) : : "memory");
    return count;
}

static uint32_t started;

void start_counting(void) {
    started = retired();
}

uint32_t stop_counting(void) {
    return retired() - started;
}

#else

__attribute__((section(".start"), used)) static const struct {
    uint32_t *stack;
    void (*reset)(void), (*nmi)(void), (*hard_fault)(void);
} vectors = {stack_top, reset, fault, fault};

static void semihost(uintptr_t operation, const void *argument) {
    register uintptr_t r0 __asm__("r0") = operation;
    register const void *r1 __asm__("r1") = argument;
    __asm__ volatile("bkpt 0xAB" : "+r"(r0) : "r"(r1) : "memory");
}

/* Under QEMU's -icount, SysTick advances by a fixed amount for each instruction. */
static volatile struct { uint32_t control, reload, current; } *const systick = (void *)0xE000E010;
enum { TICK_MASK = 0xFFFFFF, ENABLE_ON_CPU_CLOCK = 5, WRAPPED = 1 << 16 };

void start_counting(void) {
    systick->reload = TICK_MASK;
    systick->current = 0;
    systick->control = ENABLE_ON_CPU_CLOCK;
}

uint32_t stop_counting(void) {
    uint32_t ticks = -systick->current & TICK_MASK;
    if (systick->control & WRAPPED) fault();
    return (uint32_t)((uint64_t)ticks * 1000 / TICKS_PER_1000_INSTRUCTIONS);
}

#endif
