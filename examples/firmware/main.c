/* Chooses 1,000 of 1,999 sensor readings whose mean is a whole number. */
#include "board.h"

#include <egz.h>

enum { N = 1000, COUNT = 2 * N - 1, WORDS = EGZ_COMPACT_WORKSPACE_WORDS(N) };

static int16_t readings[COUNT];
static uint16_t indices[N], workspace[WORDS];

int main(void) {
    for (int32_t i = 0; i < COUNT; i++) readings[i] = (int16_t)(i * i % 4096 - 2048);

    egz_status status = egz_compact_solve_i16(N, readings, COUNT, indices, N, workspace, WORDS);
    if (status != EGZ_OK) {
        print(egz_status_message(status));
        return 1;
    }

    int32_t sum = 0;
    for (int i = 0; i < N; i++) sum += readings[indices[i]];
    print(sum % N == 0 ? "the mean of the chosen readings is a whole number\n" : "wrong\n");
    return 0;
}
