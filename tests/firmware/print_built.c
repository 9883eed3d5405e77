/* Prints the firmware's probes and its adversary, one a line: a name, n, the number of repeats, the
 * five counts that one repeat claims, and the values. */
#include "adversary.h"
#include "steps.h"

#include <stdio.h>

static uint32_t values[2 * PROBE_PRIME], scratch[4 * PROBE_PRIME];

static void print(const char *name, uint32_t n, uint32_t repeats, struct parts parts) {
    const uint32_t head[] = {
        n, repeats, parts.runs, parts.slots, parts.absorbing_merges, parts.general_merges, parts.euclid_steps,
    };
    printf("%s", name);
    for (size_t i = 0; i < sizeof head / sizeof *head; i++) printf(" %u", (unsigned)head[i]);
    for (uint32_t i = 0; i < 2 * n - 1; i++) printf(" %u", (unsigned)values[i]);
    printf("\n");
}

int main(void) {
    for (const struct probe *probe = probes; probe < probes + PROBES; probe++) {
        make_probe(probe, MOST_REPEATS, values);
        print("probe", PROBE_PRIME, MOST_REPEATS, probe->parts);
    }
    static const uint32_t moduli[] = {32749, 181 * 181, 100003, 313 * 317};
    for (int i = 0; i < 4; i++) {
        make_adversary(moduli[i], values, scratch);
        print("adversary", moduli[i], 0, (struct parts){0, 0, 0, 0, 0});
    }
    return 0;
}
