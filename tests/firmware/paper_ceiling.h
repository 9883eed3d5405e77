/* Checks the paper solver against its ceiling in ceiling.h. The prices are for Thumb-2 code, so on any
 * other core these do nothing. */
#ifndef PAPER_CEILING_H
#define PAPER_CEILING_H

#include "forms.h"

/* Each ends the program if a cost is too high. */
void check_paper_ceiling(enum form form, uint32_t n, uint32_t instructions);
void check_prices_of_paper_ceiling(void);

#endif
