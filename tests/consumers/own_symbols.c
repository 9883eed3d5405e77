/* A program with its own versions of routines that Rust's runtime also defines. It is
 * compiled with -fno-builtin, and each must stay the one that it calls. */
#include <egz.h>

#include <math.h>
#include <string.h>

static int memset_calls;

void *memset(void *start, int byte, size_t count) {
    memset_calls++;
    for (size_t i = 0; i < count; i++) ((volatile char *)start)[i] = (char)byte;
    return start;
}

double sqrt(double x) {
    return x + 40;
}

double __powidf2(double x, int power) {
    return x + power;
}

int main(void) {
    static uint32_t values[199] = {1}, indices[100], workspace[EGZ_WORKSPACE_WORDS(100)];
    volatile double two = 2;
    volatile int three = 3;
    memset(workspace, 1, sizeof workspace);
    if (memset_calls != 1 || sqrt(two) != 42 || __builtin_powi(two, three) != 5) return 1;
    if (fmod(7, two) != 1) return 2;
    return egz_solve_u32(100, values, 199, indices, 100, workspace, EGZ_WORKSPACE_WORDS(100));
}
