#!/usr/bin/env bash
# Linear time, on the archive that `make` builds. callgrind counts the instructions of one call, at two
# sizes a factor of four apart. For each n they must not grow, and must stay within a budget.
. "$(dirname "$0")/common.sh"

if ! command -v valgrind >/dev/null; then
    skip "linear time" "Install valgrind."
    exit
fi
if ! grep -qw avx2 /proc/cpuinfo; then
    skip "linear time" "The budgets are for Linux on an x86-64 with AVX2."
    exit
fi
quietly build
cc "${strict[@]}" -std=c99 -O1 -I"$root/include" "$here/one_call.c" "$root"/tests/firmware/{adversary,inputs}.c \
    "$root/build/libegz.a" -o one_call

# tenths FUNCTION INPUT N: prints the instructions for each n, in tenths.
# A call takes about a second here. A quadratic one would take many minutes, so it is not waited for.
tenths() {
    if ! quietly timeout 60 valgrind --tool=callgrind --toggle-collect="$1" --callgrind-out-file=counts ./one_call "$@"; then
        echo "FAILED: $* gave no right answer within a minute" >&2
        return 1
    fi
    awk -v n="$3" '$1 == "summary:" { print int(10 * $2 / n) }' counts
}

# The moduli are primes, powers of two, powers of three times 1 and 4, and products of two close primes.
# A budget is about a fifth over the count. From 4 times the size, n log n would grow by 12%.
status=0
while read -r function input small large budget; do
    before=$(tenths "$function" "$input" "$small")
    after=$(tenths "$function" "$input" "$large")
    row="$function on $input: $((before / 10)).$((before % 10)) instructions per n at $small,"
    row+=" and $((after / 10)).$((after % 10)) at $large"
    if ((after < 10)); then fault="the call was not counted"
    elif ((100 * after > 105 * before)); then fault="that grows by over 5%"
    elif ((before > 10 * budget)); then fault="the budget is $budget"
    else
        pass "$row"
        continue
    fi
    echo "FAILED: $row; $fault" >&2
    status=1
done <<'END'
egz_paper_solve_u32 uniform   65537 262147 82
egz_paper_solve_u32 star      65537 262147 167
egz_paper_solve_u32 uniform   65536 262144 54
egz_paper_solve_u32 uniform   59049 236196 56
egz_paper_solve_u32 spares    64507 265189 174
egz_solve_u32       extremal  65537 262147 29
egz_solve_u32       adversary 65537 262147 250
egz_solve_u32       adversary 65536 262144 124
egz_solve_u32       adversary 64507 265189 192
egz_solve_i64       adversary 65537 262147 290
END
exit $status
