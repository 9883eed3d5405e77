/* The two hardest families known for the compact solver. tests/support/hard.rs explains them, and
 * a unit test sees that these are the same. Each function fills 2n - 1 values. */
#ifndef HARD_H
#define HARD_H

#include <stdint.h>

/* About sqrt(6n) runs, for an odd n from 31. */
void make_slow_steps(uint32_t n, uint32_t *values);

/* The start of that input, which is solved in exactly 2k runs. */
void make_few_steps(uint32_t n, uint32_t k, uint32_t *values);

/* For an odd multiple of 3: so many attempts fail, which may be up to `nested_levels(n)`. */
void make_nested(uint32_t n, uint32_t failures, uint32_t *values);
uint32_t nested_levels(uint32_t n);

#endif
