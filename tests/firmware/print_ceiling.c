/* The program behind `make ceiling N=360`. It runs on the host. */
#include "ceiling.h"

#include <egz.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

static void print_row(const char *solver, unsigned long ceiling, unsigned long n) {
    printf("%-30s %10lu (%lu per n)\n", solver, ceiling, (ceiling + n - 1) / n);
}

int main(int count, char **arguments) {
    const char *text = count == 2 ? arguments[1] : "";
    unsigned long n = strtoul(text, NULL, 10);
    if (text[strspn(text, "0123456789")] != '\0' || n < 1 || n > PAPER_CEILING_MAX_N) {
        fprintf(stderr, "egz: N must be a whole number from 1 to %d, as in `make ceiling N=360`.\n",
                PAPER_CEILING_MAX_N);
        return 2;
    }
    printf("The most instructions for n = %lu, on a Cortex-M4 or M33:\n", n);
    print_row("paper solver, 32-bit values", paper_ceiling(n, false), n);
    print_row("paper solver, 64-bit values", paper_ceiling(n, true), n);
    if (n <= EGZ_COMPACT_MAX_N) print_row("compact solver, 16-bit values", compact_ceiling(n), n);
    else printf("The compact solver takes no n above %d.\n", EGZ_COMPACT_MAX_N);
    return 0;
}
