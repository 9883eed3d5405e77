/* Prints the firmware's inputs, one a line, so that a test can see which merges they reach. */
#include "../examples/firmware/inputs.h"

#include <stdio.h>

int main(void) {
    static uint32_t values[2 * UINT16_MAX];
    for (enum family family = UNIFORM; family < FAMILIES; family++) {
        for (const uint16_t *n = vector_moduli; *n != 0; n++) {
            make_input(family, *n, values);
            for (int i = 0; i < 2 * *n - 1; i++) printf("%lu ", (unsigned long)values[i]);
            printf("\n");
        }
    }
    return 0;
}
