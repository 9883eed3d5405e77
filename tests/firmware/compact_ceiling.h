/* The most instructions that the compact solver may take. docs/firmware.md gives the formula. It
 * was counted from one compiler's code for a Cortex-M4, so it is checked on Thumb-2 cores. */
#ifndef COMPACT_CEILING_H
#define COMPACT_CEILING_H

#include <stdint.h>

/* Each ends the program if a cost is too high. */
void check_compact_ceiling(uint32_t n, uint32_t instructions);
void check_terms_of_compact_ceiling(void);

#endif
