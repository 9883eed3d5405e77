/* Runs the firmware's test vectors on a hosted platform. */
#include "../examples/firmware/vectors.h"

#include <stdio.h>

int main(void) {
    const char *failure = run_vectors();
    printf("digests 0x%08lX and 0x%08lX: %s\n", (unsigned long)small_digest, (unsigned long)digest,
           failure ? failure : "as expected");
    return failure != NULL;
}
