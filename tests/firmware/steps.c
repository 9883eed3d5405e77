#include "steps.h"

#include "inputs.h"

const struct probe probes[PROBES] = {
    {"a step alone", 1, 1, 0, 0, {1, 1, 0, 0, 0}},
    {"a component that is lengthened", 1, 1, 1, 1, {2, 2, 0, 0, 0}},
    {"a run of eight", 1, 8, 0, 0, {1, 8, 0, 0, 0}},
    {"a step that is absorbed", 1, 2, 2, 1, {2, 4, 1, 0, 1}},
    {"a run that absorbs a step", 2, 1, 1, 2, {2, 5, 1, 0, 0}},
    {"a general merge", 2, 3, 3, 2, {2, 12, 0, 1, 2}},
};

/* The lower p values are p - 1 zeros and a one, so every other value is its own step. The solver takes
 * those from the largest down, whatever their order here. */
struct steps {
    uint32_t p, *values, count;
};

static void put(struct steps *steps, uint32_t step, uint32_t copies) {
    while (copies-- > 0) steps->values[steps->count++] = step;
}

/* The first run makes a long component, whose direction is 1. */
static void begin(struct steps *steps) {
    put(steps, 0, steps->p - 1);
    put(steps, steps->p - 1, square_root(steps->p));
}

/* The last run makes that component full. The one is in every answer, so at the end it has every value read. */
static void end(struct steps *steps) {
    put(steps, 2, 2 * steps->p - 2 - steps->count);
    put(steps, 1, 1);
}

void make_probe(const struct probe *probe, uint32_t repeats, uint32_t *values) {
    /* From here on, no two v share a multiple up to the eighth, and all those lie below p / 2. */
    enum { FIRST_V = 5000 };
    struct steps steps = {PROBE_PRIME, values, 0};
    begin(&steps);
    for (uint32_t v = FIRST_V; v < FIRST_V + repeats; v++) {
        put(&steps, PROBE_PRIME - probe->first * v, probe->first_copies);
        put(&steps, probe->second * v, probe->second_copies);
    }
    end(&steps);
}

void make_crowded(uint32_t p, uint32_t *values) {
    struct steps steps = {p, values, 0};
    begin(&steps);
    /* From p / 6 to p / 3, the steps -v and v also take the slot of 2v or -2v, which lies past p / 3. */
    for (uint32_t v = square_root(p) + 1; 3 * v < p; v++) {
        put(&steps, p - v, 1);
        put(&steps, v, 6 * v > p);
    }
    end(&steps);
}
