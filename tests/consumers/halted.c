/* A firmware for a debugger to halt. It calls the compact solver and the paper's. */
#include <egz.h>

enum { N = 45 };
static uint16_t narrow[2 * N - 1], narrow_indices[N], narrow_workspace[EGZ_COMPACT_WORKSPACE_WORDS(N)];
static uint32_t wide[2 * N - 1], wide_indices[N], wide_workspace[EGZ_WORKSPACE_WORDS(N)];

int main(void) {
    for (uint16_t i = 0; i < 2 * N - 1; i++) wide[i] = narrow[i] = i * i % 7;
    return egz_compact_solve_u16(N, narrow, 2 * N - 1, narrow_indices, N, narrow_workspace,
                                 EGZ_COMPACT_WORKSPACE_WORDS(N)) |
           egz_paper_solve_u32(N, wide, 2 * N - 1, wide_indices, N, wide_workspace, EGZ_WORKSPACE_WORDS(N));
}
