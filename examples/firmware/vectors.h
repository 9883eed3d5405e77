/* Test vectors that every platform must answer with the same indices. */
#ifndef VECTORS_H
#define VECTORS_H

#include <egz.h>

/* The largest n that the buffers hold. */
#ifndef CAPACITY
#define CAPACITY 401
#endif

extern union values {
    uint32_t u32[2 * CAPACITY];
    int64_t i64[CAPACITY];
} values;
extern uint32_t indices[CAPACITY];
extern uint32_t workspace[EGZ_WORKSPACE_WORDS(CAPACITY)];

/* A hash of the indices that `run_vectors` was given. */
extern uint32_t digest;

/* Solves and checks every vector. Returns what went wrong, or NULL. */
const char *run_vectors(void);

#endif
