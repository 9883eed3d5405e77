/* Stands in for the start-up code of Microsoft's C library. */
#include <stdlib.h>

int main(void);

void start(void) {
    exit(main());
}
