/* Interrupts the solver with a timer, as a sampling profiler does. Every backtrace must get back to main. */
#define _XOPEN_SOURCE 700
#include <egz.h>

#include <execinfo.h>
#include <signal.h>
#include <stdio.h>
#include <sys/time.h>

enum { N = 30030, SAMPLES = 100, DEPTH = 64 };
static uint32_t values[2 * N - 1], indices[N], workspace[EGZ_WORKSPACE_WORDS(N)];
static void *volatile place_in_main;
static volatile sig_atomic_t samples, whole;

static void take_sample(int signal_number) {
    void *frames[DEPTH];
    (void)signal_number;
    if (!place_in_main || samples == SAMPLES) return;
    for (int depth = backtrace(frames, DEPTH); depth-- > 0;) whole += frames[depth] == place_in_main;
    samples++;
}

static __attribute__((noinline)) egz_status solve_until_sampled(void) {
    egz_status status = EGZ_OK;
    place_in_main = __builtin_return_address(0);
    while (samples < SAMPLES && status == EGZ_OK)
        status = egz_paper_solve_u32(N, values, 2 * N - 1, indices, N, workspace, EGZ_WORKSPACE_WORDS(N));
    return status;
}

int main(void) {
    void *frame;
    const struct sigaction action = {.sa_handler = take_sample};
    const struct itimerval every_millisecond = {{0, 1000}, {0, 1000}};
    for (uint32_t i = 0; i < 2 * N - 1; i++) values[i] = i * i * 2654435761u >> 7;
    /* The first call loads the unwinder, which a signal handler may not do. */
    backtrace(&frame, 1);
    sigaction(SIGPROF, &action, NULL);
    setitimer(ITIMER_PROF, &every_millisecond, NULL);
    const egz_status status = solve_until_sampled();
    printf("%d of %d\n", (int)whole, (int)samples);
    return status;
}
