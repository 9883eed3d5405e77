/* Inputs that give the paper's subset sum chosen steps. Each function fills 2p - 1 values. */
#ifndef STEPS_H
#define STEPS_H

#include <stdint.h>

/* The parts of a subset sum that docs/bounds.md counts, and that the ceiling prices. */
struct parts {
    uint32_t runs, slots, absorbing_merges, general_merges, euclid_steps;
};

/* A few runs, whose steps are multiples of one residue v. With one v after another they make the
 * same `parts` again and again. A unit test sees that they do. */
struct probe {
    const char *name;
    /* The steps are -first * v and then second * v, with so many copies of each. */
    uint32_t first, first_copies, second, second_copies;
    struct parts parts;
};

enum { PROBES = 6, PROBE_PRIME = 100003, MOST_REPEATS = 200 };
extern const struct probe probes[PROBES];

/* The probe so many times over, modulo PROBE_PRIME. */
void make_probe(const struct probe *probe, uint32_t repeats, uint32_t *values);

/* The slowest input known at a prime p from 401. Its steps come one at a time and fill the owner table,
 * two thirds of it by lengthening a component, and each is first tried against a long component. */
void make_crowded(uint32_t p, uint32_t *values);

#endif
