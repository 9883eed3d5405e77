/* A program written for the names that release 0.1.1 added. Every later release must pass it
 * unchanged. */
#include <egz.h>

static egz_status (*const solve_u16)(size_t, const uint16_t *, size_t, uint16_t *, size_t, uint16_t *, size_t) = egz_compact_solve_u16;
static egz_status (*const solve_i16)(size_t, const int16_t *, size_t, uint16_t *, size_t, uint16_t *, size_t) = egz_compact_solve_i16;
static size_t (*const workspace_words)(size_t) = egz_compact_workspace_words;

#if EGZ_COMPACT_MAX_N < 32767
#error the limit has fallen
#endif

/* The only right answer, so a release that chooses differently passes too. */
static int is_answer(const uint16_t *indices) {
    return indices[0] == 1 && indices[1] == 3 && indices[2] == 4;
}

int main(void) {
    static const uint16_t unsigned_values[] = {1, 65535, 1, 0, 3};
    static const int16_t signed_values[] = {-32768, 0, 32767, -3, 3};
    static uint16_t first[3], second[3], of_that_release[76], by_macro[EGZ_COMPACT_WORKSPACE_WORDS(3)];
    if (solve_u16(3, unsigned_values, 5, first, 3, of_that_release, 76) != EGZ_OK) return 1;
    if (solve_i16(3, signed_values, 5, second, 3, by_macro, sizeof by_macro / 2) != EGZ_OK) return 2;
    if (!is_answer(first) || !is_answer(second)) return 3;
    for (size_t n = 1; n <= 32767; n++) {
        if (workspace_words(n) == 0 || workspace_words(n) > 4 * n + 64) return 4;
    }
    return workspace_words(0) != 0;
}
