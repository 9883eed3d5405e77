/* What one call costs. */
#ifndef MEASURE_H
#define MEASURE_H

#include <stdint.h>

enum solver { COMPACT, COMPACT_SIGNED, PAPER, FULL, BASELINE, SOLVERS };

struct cost {
    uint32_t stack_bytes, instructions;
};

/* No deeper stack can be measured. */
enum { PAINTED_BYTES = 1280 };

/* Solves the 2n - 1 values in `buffers.words`, and uses them up. A wrong answer ends the program. */
struct cost measure(enum solver solver, uint32_t n);

#endif
