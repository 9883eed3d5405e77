/* Cuts a stream of 16-bit samples into batches of N, each with a mean that is a whole number.
 * docs/firmware.md says what such a loop cannot promise.
 *
 * It takes the compact solver, because the samples fit 16 bits and RAM is short: the other solvers'
 * buffers would not fit this part's 16 KiB. For wider samples, take egz_paper_solve_i32 and
 * egz_verify_i32, with uint32_t indices and EGZ_WORKSPACE_WORDS. If you have a deadline, run
 * `make ceiling N=1000` in egz, and take the solver whose ceiling is the lower. */
#include "board.h"

#include <egz.h>

#define N 1000
#define BATCHES 10

/* Any 2N - 1 samples hold a batch. */
#define POOL (2 * N - 1)
#define WORDS EGZ_COMPACT_WORKSPACE_WORDS(N)

static int16_t pool[POOL];
static uint16_t chosen[N], workspace[WORDS];

/* Stands in for a sensor with 12 bits. */
static int16_t read_sample(void) {
    static uint32_t noise = 1;
    noise = noise * 1664525u + 1013904223u;
    return (int16_t)((int32_t)(noise >> 20) - 2048);
}

/* Moves the N - 1 other samples to the front of the pool, in their order. */
static void remove_batch(void) {
    size_t removed = 0;
    for (size_t i = 0; i < POOL; i++) {
        if (removed < N && chosen[removed] == i) removed++;
        else pool[i - removed] = pool[i];
    }
}

int main(void) {
    size_t waiting = 0;
    for (int batch = 0; batch < BATCHES; batch++) {
        while (waiting < POOL) pool[waiting++] = read_sample();

        egz_status status = egz_compact_solve_i16(N, pool, POOL, chosen, N, workspace, WORDS);
        if (status == EGZ_OK) status = egz_compact_verify_i16(N, pool, POOL, chosen, N);
        if (status != EGZ_OK) {
            print(egz_status_message(status));
            print("\n");
            return 1;
        }
        /* Use the batch here: it is pool[chosen[0]] to pool[chosen[N - 1]]. */
        remove_batch();
        waiting -= N;
    }
    print("the mean of each batch is a whole number\n");
    return 0;
}
