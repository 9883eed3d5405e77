/* Runs the firmware's test vectors on a hosted platform. */
#include "vectors.h"

#include <stdio.h>

int main(void) {
    const char *failure = run_vectors();
    for (enum part part = COMPACT_PART; part < PARTS; part++) printf("0x%08lXu, ", (unsigned long)digests[part]);
    printf("%s\n", failure ? failure : "as expected");
    return failure != NULL;
}
