/* Cuts a stream of 16-bit samples into batches of N, each with a mean that is a whole number.
 * docs/firmware.md says what such a loop cannot promise. */
#include "board.h"

#include <egz.h>
#include <stdbool.h>

enum { N = 1000, BATCHES = 10 };

/* Any 2N - 1 samples hold a batch. */
enum { POOL = 2 * N - 1, WORDS = EGZ_COMPACT_WORKSPACE_WORDS(N) };

static int16_t pool[POOL];
static uint16_t chosen[N], workspace[WORDS];

/* Stands in for a sensor with 12 bits. */
static int16_t read_sample(void) {
    static uint32_t noise = 1;
    noise = noise * 1664525u + 1013904223u;
    return (int16_t)((int32_t)(noise >> 20) - 2048);
}

/* Whether `chosen` names N different samples whose mean is a whole number. Use the batch here. */
static bool check_batch(void) {
    int32_t sum = 0;
    for (int i = 0; i < N; i++) {
        if (chosen[i] >= POOL || (i > 0 && chosen[i] <= chosen[i - 1])) return false;
        sum += pool[chosen[i]];
    }
    return sum % N == 0;
}

/* Moves the N - 1 other samples to the front of the pool, in their order. */
static void remove_batch(void) {
    int removed = 0;
    for (int i = 0; i < POOL; i++) {
        if (removed < N && chosen[removed] == i) removed++;
        else pool[i - removed] = pool[i];
    }
}

int main(void) {
    int waiting = 0;
    for (int batch = 0; batch < BATCHES; batch++) {
        while (waiting < POOL) pool[waiting++] = read_sample();

        egz_status status = egz_compact_solve_i16(N, pool, POOL, chosen, N, workspace, WORDS);
        if (status != EGZ_OK || !check_batch()) {
            print(status != EGZ_OK ? egz_status_message(status) : "a batch is wrong");
            print("\n");
            return 1;
        }
        remove_batch();
        waiting -= N;
    }
    print("the mean of each batch is a whole number\n");
    return 0;
}
