/* The ceilings: the most instructions that one call of the paper solver or the compact solver takes.
 * docs/firmware.md gives the formulas, and docs/bounds.md derives them. Their prices were counted from
 * one compiler's code for a Cortex-M4. `make firmware-test` checks them, and `make ceiling` prints them. */
#ifndef CEILING_H
#define CEILING_H

#include <stdbool.h>
#include <stdint.h>

/* The prices for the paper solver were counted for n below 2^21. Its ceiling then fits 32 bits. */
#define PAPER_CEILING_MAX_N 2097151

/* `is_wide` is for values of 64 bits. */
uint32_t paper_ceiling(uint32_t n, bool is_wide);

/* The same for an input whose subset sums have almost no runs, which leaves the passes over the values. */
uint32_t paper_ceiling_of_passes(uint32_t n, bool is_wide);

/* The compact solver's prices. A run passes over the bit set, which has a word for every 32 sums. */
enum { COMPACT_PER_N = 300, PER_N_IN_AN_ATTEMPT = 30, PER_RUN = 400, PER_WORD = 16 };

uint32_t compact_ceiling(uint32_t n);

#endif
