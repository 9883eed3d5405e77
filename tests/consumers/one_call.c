/* Usage: one_call FUNCTION INPUT N
 * Makes one call into egz, for callgrind to count, and checks its answer. */
#include "../firmware/adversary.h"
#include "../firmware/inputs.h"

#include <egz.h>
#include <stdlib.h>
#include <string.h>

static bool is(const char *argument, const char *name) { return strcmp(argument, name) == 0; }

int main(int count, char **arguments) {
    if (count != 4) return 2;
    const char *function = arguments[1], *input = arguments[2];
    const uint32_t n = (uint32_t)atol(arguments[3]);
    const size_t len = 2 * (size_t)n - 1, words = egz_workspace_words(n);
    uint32_t *values = calloc(len, sizeof *values), *indices = calloc(n, sizeof *indices);
    uint32_t *workspace = calloc(words, sizeof *workspace);
    int64_t *wide = calloc(len, sizeof *wide);
    if (!values || !indices || !workspace || !wide) return 2;

    if (is(input, "adversary")) make_adversary(n, values, workspace);
    else if (is(input, "uniform")) make_input(UNIFORM, n, values);
    else if (is(input, "extremal")) make_input(EXTREMAL, n, values);
    else if (is(input, "star")) make_input(STAR, n, values);
    else if (is(input, "spares")) make_input(SPARES, n, values);
    else return 2;
    /* The same residues, from all over the type. */
    for (size_t i = 0; i < len; i++) wide[i] = values[i] + (int64_t)(int32_t)(i * 2654435761u) * n * 1000;

    egz_status status;
    if (is(function, "egz_paper_solve_u32")) status = egz_paper_solve_u32(n, values, len, indices, n, workspace, words);
    else if (is(function, "egz_solve_u32")) status = egz_solve_u32(n, values, len, indices, n, workspace, words);
    else if (is(function, "egz_solve_i64")) status = egz_solve_i64(n, wide, len, indices, n, workspace, words);
    else return 2;
    return status == EGZ_OK && is_answer(n, values, indices) ? 0 : 1;
}
