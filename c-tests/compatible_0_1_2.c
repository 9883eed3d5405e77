/* A program written for the names and sizes that release 0.1.2 added. Every later release must
 * pass it unchanged. */
#include <egz.h>

static egz_status (*const solve_u32)(size_t, const uint32_t *, size_t, uint32_t *, size_t, uint32_t *, size_t) = egz_paper_solve_u32;
static egz_status (*const solve_i64)(size_t, const int64_t *, size_t, uint32_t *, size_t, uint32_t *, size_t) = egz_paper_solve_i64;

/* The only right answer, so a release that chooses differently passes too. */
#define IS_ANSWER(indices) (indices[0] == 1 && indices[1] == 3 && indices[2] == 4)

int main(void) {
    static const uint32_t unsigned_values[] = {1, UINT32_MAX, 1, 0, 3};
    static const int64_t signed_values[] = {INT64_MIN, 0, INT64_MAX, -3, 3};
    static const uint16_t narrow_values[] = {1, 65535, 1, 0, 3};
    static uint32_t first[3], second[3], workspace[76];
    static uint16_t third[3], narrow_workspace[22];
    if (solve_u32(3, unsigned_values, 5, first, 3, workspace, 76) != EGZ_OK) return 1;
    if (solve_i64(3, signed_values, 5, second, 3, workspace, 76) != EGZ_OK) return 2;
    if (egz_compact_solve_u16(3, narrow_values, 5, third, 3, narrow_workspace, 22) != EGZ_OK) return 3;
    if (!IS_ANSWER(first) || !IS_ANSWER(second) || !IS_ANSWER(third)) return 4;
    for (size_t n = 1; n <= 32767; n++) {
        if (egz_compact_workspace_words(n) > 2 * n + n / 16 + 16) return 5;
    }
    return 0;
}
