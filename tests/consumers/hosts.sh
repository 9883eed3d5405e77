#!/usr/bin/env bash
# Other hosted platforms. The test vectors fail unless their digests are the host's.
. "$(dirname "$0")/common.sh"

# QEMU traps an instruction that the processor lacks. Without XSAVE, AVX2 is there but unusable.
quietly build BUILD="$scratch/host"
cc "${strict[@]}" -O1 -I"$root/include" "$root/tests/firmware/run_vectors.c" "${vectors[@]}" host/libegz.a
for processor in Nehalem max,-avx2 max,-bmi2 max,-xsave; do
    qemu-x86_64 -cpu $processor ./a.out
done
pass "x86-64 processors that cannot run the AVX2 code get the other copy"

# Every AVX instruction's name begins with a v.
wide_or_asking() { objdump -d --no-show-raw-insn host/libegz.a | grep -cP ':\t(v[a-z0-9]+ |cpuid|xgetbv)'; }
[ "$(wide_or_asking)" -gt 0 ]
quietly build BUILD="$scratch/host" RUSTFLAGS="--cfg egz_no_avx2"
fails_with '^0$' wide_or_asking
cc "${strict[@]}" -O1 -I"$root/include" "$root/tests/firmware/run_vectors.c" "${vectors[@]}" host/libegz.a
./a.out
pass "with --cfg egz_no_avx2 there is no cpuid and no AVX, and the answers are the same"

quietly build BUILD="$scratch/host" RUSTFLAGS="--cfg miri"
fails_with '^0$' wide_or_asking
pass "nor is there with the setting that Miri gives"

c_tests i686-unknown-linux-gnu env cc -m32
for arch in aarch64 s390x; do
    c_tests $arch-unknown-linux-gnu "qemu-$arch -L /usr/$arch-linux-gnu" clang --target=$arch-linux-gnu
done
grep -q 'uzp1.*16b' <(aarch64-linux-gnu-objdump -d "$root/build/aarch64-unknown-linux-gnu/libegz.a")
pass "the Arm build holds the NEON code"

clang --target=aarch64-linux-gnu -mbranch-protection=standard -I"$root/include" -c "$here/bare.c"
grep -q 'BTI, PAC' <(readelf -n bare.o)
aarch64-linux-gnu-ld -r bare.o "$root/build/aarch64-unknown-linux-gnu/libegz.a" -o marked.o
fails_with '^0$' grep -c BTI <(readelf -n marked.o)
pass "a program on aarch64 loses its marking for branch protection, as docs/c.md says"

LDFLAGS=-flto=auto c_tests x86_64-unknown-linux-musl env musl-gcc
musl=$root/build/x86_64-unknown-linux-musl
grep -q 'NEEDED.*\[libc\.so\]' <(readelf -d "$musl/libegz.so")
musl-gcc -static -I"$root/include" "$root/c-tests/contract.c" "$musl/libegz.a"
./a.out
pass "musl's shared library asks for no glibc, and its archive links statically"

export WINEDEBUG=-all WINEDLLOVERRIDES="mscoree,mshtml=" WINEPREFIX=$scratch/wine
c_tests x86_64-pc-windows-gnu wine x86_64-w64-mingw32-gcc
wineserver -k || true
