/* The little of a C library that the tests use, for systems whose own headers are not to be had. */
int printf(const char *format, ...);
