/* Test vectors that every platform must answer with the same indices. */
#ifndef VECTORS_H
#define VECTORS_H

#include "inputs.h"

#include <egz.h>

/* The largest n that each entry's buffers hold. */
#ifndef CAPACITY
#define CAPACITY 100003
#define COMPACT_CAPACITY EGZ_COMPACT_MAX_N
#endif

/* One entry is used at a time, so they share their memory. */
extern union buffers {
    struct full {
        union {
            uint32_t u32[2 * CAPACITY];
            int64_t i64[CAPACITY];
        } values;
        uint32_t indices[CAPACITY], workspace[EGZ_WORKSPACE_WORDS(CAPACITY)];
    } full;
    struct compact {
        uint16_t values[2 * COMPACT_CAPACITY - 1], indices[COMPACT_CAPACITY];
        uint16_t workspace[EGZ_COMPACT_WORKSPACE_WORDS(COMPACT_CAPACITY)];
    } compact;
    uint32_t words[2 * COMPACT_CAPACITY];
} buffers;

/* `make_input` and `is_answer`, on the compact buffers. */
void make_compact_input(enum family family, uint32_t n);
bool is_compact_answer(uint32_t n);

/* Hashes of the indices that `run_vectors` was given: for the moduli that fit every board,
 * and for all of them. */
extern uint32_t small_digest, digest;

/* Solves and checks every vector that fits. Returns what went wrong, or NULL. */
const char *run_vectors(void);

#endif
