/* The same residues as values of each type. The answer is the same, but the time is not. */
#ifndef FORMS_H
#define FORMS_H

#include <stdbool.h>
#include <stdint.h>

/* A small value is below n in size. A large one may be anywhere in its type. Signed values are all
 * negative, which is their slowest. */
enum form {
    SMALL_U32, LARGE_U32, SMALL_I32, LARGE_I32, SMALL_U64, LARGE_U64, SMALL_I64, LARGE_I64, FORMS
};

bool is_wide(enum form form);

/* The 2n - 1 `values` in that form. The result lasts until the next call. */
const void *in_form(enum form form, uint32_t n, const uint32_t *values);

#endif
