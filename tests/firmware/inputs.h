/* Test inputs and their checker. They need no C library, and are the same on every platform. */
#ifndef INPUTS_H
#define INPUTS_H

#include <stdbool.h>
#include <stdint.h>

enum family {
    UNIFORM, EXTREMAL, THREE, BYTES, INTERVAL, RAMP, STAR, RATIO, GEOMETRIC, MAJORITY, COSET,
    JITTER, SPARES, STAIRS, COSETS, TRAP, FAMILIES
};

/* The moduli of the test vectors: those that fit every board, and those that the ladder
 * takes. Each list ends in 0. */
extern const uint16_t small_moduli[], large_moduli[];

uint32_t random_below(uint32_t *state, uint32_t limit);

/* Rounded down. */
uint32_t square_root(uint32_t number);

/* Fills 2n - 1 values. */
void make_input(enum family family, uint32_t n, uint32_t *values);

/* Whether n indices ascend and name values, of the first 2n - 1, that sum to a multiple of n. */
bool is_answer(uint32_t n, const uint32_t *values, const uint32_t *indices);

#endif
