/* Prints the firmware's inputs, one a line, so that a test can see which paths they reach. */
#include "inputs.h"

#include <stdio.h>

static void print_each(enum family family, const uint16_t *moduli) {
    static uint32_t values[2 * UINT16_MAX];
    for (const uint16_t *n = moduli; *n != 0; n++) {
        make_input(family, *n, values);
        for (int i = 0; i < 2 * *n - 1; i++) printf("%lu ", (unsigned long)values[i]);
        printf("\n");
    }
}

int main(void) {
    for (enum family family = UNIFORM; family < FAMILIES; family++) {
        print_each(family, small_moduli);
        print_each(family, large_moduli);
    }
    return 0;
}
