/* Checks the compact solver against its ceiling in ceiling.h. The prices are for Thumb-2 code, so on any
 * other core these do nothing. */
#ifndef COMPACT_CEILING_H
#define COMPACT_CEILING_H

#include <stdint.h>

/* Each ends the program if a cost is too high. */
void check_compact_ceiling(uint32_t n, uint32_t instructions);
void check_terms_of_compact_ceiling(void);

#endif
