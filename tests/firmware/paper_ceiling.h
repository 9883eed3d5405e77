/* The most instructions that the paper solver may take. docs/firmware.md gives the formula, and
 * docs/bounds.md derives it. Its prices were counted from one compiler's code for a Cortex-M4, so
 * they are checked on Thumb-2 cores. */
#ifndef PAPER_CEILING_H
#define PAPER_CEILING_H

#include "forms.h"

/* Each ends the program if a cost is too high. */
void check_paper_ceiling(enum form form, uint32_t n, uint32_t instructions);
void check_prices_of_paper_ceiling(void);

#endif
