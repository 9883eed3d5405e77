/* What one call costs. */
#ifndef MEASURE_H
#define MEASURE_H

#include "forms.h"

enum solver { COMPACT, COMPACT_SIGNED, PAPER, FULL, PARTITION, BASELINE, SOLVERS };

struct cost {
    uint32_t stack_bytes, instructions;
};

/* A block takes the full solver's time and a few passes more, so larger sizes would show nothing new. */
enum { PARTITION_CAPACITY = 4096 };

/* No deeper stack can be measured. */
enum { PAINTED_BYTES = 1536 };

/* Whether it takes the four types of forms.h. The others take 16 bits. */
bool takes_forms(enum solver solver);

/* Solves the 2n - 1 values in `buffers.words`. A solver that takes forms gets them in that one, and any
 * other uses them up. A wrong answer ends the program. */
struct cost measure(enum solver solver, enum form form, uint32_t n);

#endif
