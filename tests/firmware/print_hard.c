/* Prints the firmware's hard inputs, one a line: a name, n, a number for the name, and the values. */
#include "hard.h"

#include <stdio.h>

static uint32_t values[2 * 32767];

static void print(const char *name, uint32_t n, uint32_t number) {
    printf("%s %u %u", name, (unsigned)n, (unsigned)number);
    for (uint32_t i = 0; i < 2 * n - 1; i++) printf(" %u", (unsigned)values[i]);
    printf("\n");
}

int main(void) {
    static const uint32_t primes[] = {401, 997, 4001, 32749}, nested[] = {351, 999, 3645, 28431};
    for (int i = 0; i < 4; i++) {
        make_slow_steps(primes[i], values);
        print("slow-steps", primes[i], 0);
        for (uint32_t k = 1; k <= 3; k++) {
            make_few_steps(primes[i], k, values);
            print("few-steps", primes[i], k);
        }
        for (uint32_t fewer = 0; fewer <= 1; fewer++) {
            make_nested(nested[i], nested_levels(nested[i]) - fewer, values);
            print("nested", nested[i], nested_levels(nested[i]) - fewer);
        }
    }
    return 0;
}
