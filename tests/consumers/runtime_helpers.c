/* Calls what Rust's own runtime defines too, so that the linker may take it from an unsealed archive. */
#include <egz.h>

double cbrt(double);

int main(int count, char **arguments) {
    __extension__ __int128 wide = (__int128)count << 100;
    (void)arguments;
    return !(egz_version() && cbrt(8.0 * count) == 2 && wide / (count + 2) > 0);
}
