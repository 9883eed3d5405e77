#!/usr/bin/env bash
# A copy of examples/firmware outside the checkout, with the changes that a new user makes first.
. "$(dirname "$0")/common.sh"

cp -R "$root/examples/firmware" copy
cd copy
configure() { quietly cmake -B build -DCMAKE_TOOLCHAIN_FILE=cortex-m4.cmake "$@"; }
link() { offline cmake --build build; }
run() { timeout 60 qemu-system-arm -M mps2-an386 -nographic -nic none -semihosting -kernel build/firmware.elf </dev/null; }
runs() { quietly link && quietly run && grep -q 'the mean of each batch is a whole number' log; }

# edit FILE SED_SCRIPT: the example's own file, with one change.
edit() {
    sed "$2" "$root/examples/firmware/$1" >"$1"
    fails_with differ cmp "$1" "$root/examples/firmware/$1"
}
in_main() { edit main.c "s|^int main(void) {|& $1|"; }

fails_with "DEGZ_SOURCE=path" configure
reuse thumbv7em-none-eabi build/egz/lib/thumbv7em-none-eabi
configure -DEGZ_SOURCE="$root"
runs
pass "a copy says how to name the checkout, and then runs under QEMU"

edit main.c 's/define N 1000/define N 1580/'
fails_with "no room for the stack" link
edit link.ld '/RAM (rw)/s/16K/32K/'
runs
touch before
edit link.ld '/RAM (rw)/s/16K/64K/'
quietly link
[ build/firmware.elf -nt before ]
pass "buffers that crowd the stack do not link, and an edited link.ld is linked again"

edit main.c 's/^ *if (status == EGZ_OK)/pool[chosen[0]]++; &/'
quietly link
fails_with "the sum is not a multiple" run
in_main '__builtin_trap();'
quietly link
fails_with "^fault" run
in_main 'volatile char deep[2000]; deep[0] = 0; if (deep[0]) return 3;'
quietly link
fails_with "^fault" run
pass "a wrong answer, a fault and a full stack each give a message, and a status other than 0"

in_main 'volatile int64_t big = INT64_MAX; int zeros[64] = {0}; if (big / (big - 1) != 1 + zeros[big % 64]) return 3;'
runs
pass "a division in 64 bits links, and so does an array that GCC clears"

edit main.c 's/int16_t/int32_t/g; s/compact_solve_i16/paper_solve_i32/; s/compact_verify_i16/verify_i32/
    s/COMPACT_WORKSPACE/WORKSPACE/; s/(noise >> 20) - 2048/(noise >> 4)/'
runs
pass "it runs with readings of 28 bits and the paper solver"

edit CMakeLists.txt 's/-Os/& -flto/; s/-Wl,--gc-sections/& -flto/'
in_main 'static struct large { int words[100]; } a, b, *volatile to = \&a, *volatile from = \&b; *to = *from; *from = (struct large){0};'
runs
pass "with -flto, it copies and clears a large structure"

edit main.c 's|^int main(void) {|volatile int one = 1; struct Global { int set = one; } global; & if (!global.set) return 3;|'
mv main.c main.cpp
edit CMakeLists.txt 's/main\.c/main.cpp/'
runs
cp "$root/examples/firmware/CMakeLists.txt" .
pass "main can be C++, and its global objects are constructed"

# With each core comes its own egz, in a fresh build folder as the toolchain file says.
in_main 'volatile float half = 0.5f; if (half * 4 != 2) return 3;'
for choice in "thumbv6m-none-eabi -mcpu=cortex-m0" \
    "thumbv7em-none-eabihf -mcpu=cortex-m4 -mfloat-abi=hard -mfpu=fpv4-sp-d16"; do
    read -r target core <<<"$choice"
    edit cortex-m4.cmake "s/-mcpu=cortex-m4/$core/"
    rm -r build
    reuse "$target" "build/egz/lib/$target"
    configure -DEGZ_SOURCE="$root"
    runs
done
pass "it runs with a float on a Cortex-M0, and with the FPU"
