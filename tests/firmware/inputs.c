#include "inputs.h"

const uint16_t small_moduli[] = {
    1, 2, 6, 7, 31, 32, 37, 101, 125, 243, 256, 323, 385, 390, 397, 401, 0,
};
const uint16_t large_moduli[] = {8192, 8209, 101 * 103, 10080, 32749, 32767, 0};

uint32_t random_below(uint32_t *state, uint32_t limit) {
    *state = *state * 1664525u + 1013904223u;
    /* Small parts take minutes over 64-bit products. */
    return limit <= UINT16_MAX ? (*state >> 16) * limit >> 16 : (uint32_t)((uint64_t)*state * limit >> 32);
}

uint32_t square_root(uint32_t number) {
    uint32_t root = 0;
    for (uint32_t bit = 0x8000u; bit != 0; bit >>= 1) {
        if ((root | bit) * (root | bit) <= number) root |= bit;
    }
    return root;
}

static uint32_t gcd(uint32_t a, uint32_t b) {
    return b == 0 ? a : gcd(b, a % b);
}

static void make_pattern(enum family family, uint32_t n, uint32_t *values, uint32_t *state) {
    uint32_t root = square_root(n), p = 2, power = 1;
    while (p <= root && n % p != 0) p++;
    if (p > root) p = 1;
    /* n's least odd prime factor, or 1 if that is n itself or there is none. */
    uint32_t q = 3;
    while (q <= root && n % q != 0) q += 2;
    if (q > root) q = 1;
    uint32_t half = n / (4 * q) * (2 * q);

    for (uint32_t i = 0; i < 2 * n - 1; i++) {
        uint32_t any = random_below(state, n), value = any;
        switch (family) {
        case EXTREMAL: value = (i >= n - 1) + (i == 2 * n - 2); break;
        case THREE: value = any % 3 * (any % 3 + root); break;
        case BYTES: value = random_below(state, 256); break;
        case INTERVAL: value = random_below(state, n / 64 + 2); break;
        case RAMP: value = i % n; break;
        case STAR: value = i < n - 1 ? 0 : (i + 1 - n) % (n - 1 + (n == 1)) + 1; break;
        case RATIO: value = i % 2 ? 0 : root / 3 + 1 + (i >= n); break;
        case GEOMETRIC: value = i % 2 ? 0 : (power = power * 3 % n); break;
        case MAJORITY: value = i < n ? 0 : any; break;
        case COSET: value = i < p - 1 ? 1 : any - any % p; break;
        case JITTER: value = i / 2 + (any % 8 == 0); break;
        case SPARES: value = (i < p * (p - 1) ? i % p : 0) + p * (any % 2); break;
        /* The rest are hard for the compact solver. Steps of 2, 4, 6, ... once each, with the target last: */
        case STAIRS: value = i < n - 1 ? 0 : 2 * (i + 2 - n); break;
        /* three cosets of a subgroup; */
        case COSETS: value = any - any % (p * q) + i % 3; break;
        /* and multiples of q around two strangers, which pair up and so force a second attempt. */
        case TRAP:
            if (i < n - 1) value = any / 2 - any / 2 % (2 * q);
            else if (i <= n) value = half + 2 * (i + 2 - n);
            else value = (any - any % (2 * q) + q) % (n - n % (2 * q) + (n < 2));
            break;
        default: break;
        }
        values[i] = family >= STAIRS ? value % n : value;
    }
}

void make_input(enum family family, uint32_t n, uint32_t *values) {
    uint32_t state = n * FAMILIES + family;
    make_pattern(family, n, values, &state);
    if (family == BYTES || family == RAMP || family == JITTER || family >= STAIRS) return;

    /* An affine map hides the pattern and keeps the difficulty. */
    uint32_t unit = random_below(&state, n) + 1, shift = random_below(&state, n);
    while (gcd(unit, n) != 1) unit++;
    for (uint32_t i = 0; i < 2 * n - 1; i++) {
        bool is_small = (n | values[i]) <= UINT16_MAX;
        values[i] = is_small ? (unit * values[i] + shift) % n : (uint32_t)(((uint64_t)unit * values[i] + shift) % n);
    }
}

bool is_answer(uint32_t n, const uint32_t *values, const uint32_t *indices) {
    uint64_t sum = 0;
    for (uint32_t i = 0; i < n; i++) {
        if (indices[i] >= 2 * n - 1 || (i > 0 && indices[i] <= indices[i - 1])) return false;
        sum += values[indices[i]];
    }
    return sum % n == 0;
}
