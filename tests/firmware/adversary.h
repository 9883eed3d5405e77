/* The input that spends the fast paths' whole budget, and then is slow for the paper's algorithm.
 * tests/support/adversary.rs explains it as `star`, and a unit test sees that this one does the same. */
#ifndef ADVERSARY_H
#define ADVERSARY_H

#include <stdint.h>

/* Fills 2n - 1 values, for n from 64. `scratch` has 4n words. */
void make_adversary(uint32_t n, uint32_t *values, uint32_t *scratch);

#endif
