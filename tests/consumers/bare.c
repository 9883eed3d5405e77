/* The least firmware that calls both solvers. It is linked, and not run. */
#include <egz.h>

void _start(void) {
    static uint32_t wide[3 + 2 + EGZ_WORKSPACE_WORDS(2)];
    static uint16_t narrow[3 + 2 + EGZ_COMPACT_WORKSPACE_WORDS(2)];
    egz_solve_u32(2, wide, 3, wide + 3, 2, wide + 5, EGZ_WORKSPACE_WORDS(2));
    egz_compact_solve_u16(2, narrow, 3, narrow + 3, 2, narrow + 5, EGZ_COMPACT_WORKSPACE_WORDS(2));
}
