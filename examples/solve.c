/* Solves two million values.
 *
 *     make && cc -Iinclude examples/solve.c build/libegz.a -o build/solve && build/solve
 */
#include <egz.h>

#include <stdio.h>

#define N 1000003
#define COUNT (2 * N - 1)

static int64_t values[COUNT];
static uint32_t indices[N];
static uint32_t workspace[EGZ_WORKSPACE_WORDS(N)];

int main(void) {
    for (int64_t i = 0; i < COUNT; i++) values[i] = i * i % 1000 - 500;

    egz_status status = egz_solve_i64(N, values, COUNT, indices, N, workspace, EGZ_WORKSPACE_WORDS(N));
    if (status == EGZ_OK) status = egz_verify_i64(N, values, COUNT, indices, N);
    if (status != EGZ_OK) {
        fprintf(stderr, "egz: %s\n", egz_status_message(status));
        return 1;
    }
    printf("%d of %d values sum to a multiple of %d\n", N, COUNT, N);
    return 0;
}
