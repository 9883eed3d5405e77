/* The benchmark's baseline: the O(n log n) algorithm of Choi, Kang and Lim (arXiv:2208.07728). */
#ifndef BASELINE_H
#define BASELINE_H

#include <stdint.h>

/* Writes n indices in no particular order, for 1 <= n <= 32767. It checks no argument, and
 * recurses once for each prime factor. `work` takes 2n words if n is prime, and 6n + 8 if not. */
void baseline_solve(uint32_t n, const uint16_t *values, uint16_t *indices, uint16_t *work);

#endif
