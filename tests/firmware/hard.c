#include "hard.h"

/* Values are written from the last to the first. The place x holds the residue 2x. */
struct places {
    uint32_t n, *values, left;
};

static void put(struct places *places, uint32_t place, uint32_t copies) {
    while (copies-- > 0) places->values[--places->left] = 2 * place % places->n;
}

static void put_cluster(struct places *places, uint32_t median, uint32_t k, uint32_t apart) {
    for (uint32_t i = 0; i <= 2 * k; i++) put(places, median - k * apart + i * apart, i == k ? 2 * k : 1);
}

static void make_steps(uint32_t n, uint32_t k, uint32_t target, uint32_t *values) {
    uint32_t median = n - k - 1, ones;
    do ones = (n - (target + k + 2 * k * --median) % n) % n;
    while (ones >= n - 3 * k);

    struct places places = {n, values, 2 * n - 1};
    put(&places, 0, n - 3 * k - ones);
    put(&places, 1, ones);
    for (uint32_t place = 2; place < k + 2; place++) put(&places, place, 1);
    put_cluster(&places, median, k, 1);
    put(&places, n - 1, places.left);
}

void make_slow_steps(uint32_t n, uint32_t *values) {
    uint32_t k = 1;
    while ((k + 1) * (k + 2) + (k + 3) * (k + 4) / 2 < n) k++;
    make_steps(n, k, k * (k + 1) + 1, values);
}

void make_few_steps(uint32_t n, uint32_t k, uint32_t *values) {
    make_steps(n, k, k * (k + 1), values);
}

uint32_t nested_levels(uint32_t n) {
    uint32_t levels = 0;
    for (; n % 3 == 0 && n / 3 >= 13; n /= 3) levels++;
    return levels;
}

static uint32_t round_up(uint32_t number, uint32_t step) {
    return (number + step - 1) / step * step;
}

void make_nested(uint32_t n, uint32_t failures, uint32_t *values) {
    uint32_t levels = nested_levels(n), deepest = 1;
    for (uint32_t level = 0; level < levels; level++) deepest *= 3;
    uint32_t top = n - deepest, end = 0, wanted = n;
    struct places places = {n, values, 2 * n - 1};

    for (uint32_t level = 0, b = 1; level < failures; level++, b *= 3) {
        uint32_t filler = round_up(end, deepest);
        uint32_t room = top > filler ? (top - filler) / (levels - level) / (3 * b) : 0;
        uint32_t k = 1;
        for (uint32_t more = 2; (more + 1) * (more + 1) <= n / (3 * b); more += 3) {
            if (2 * more + 2 <= room && 2 * more <= wanted) k = more;
        }
        uint32_t start = wanted > 2 * k ? filler : round_up(end, 3 * b);
        put(&places, filler, wanted - 2 * k);
        uint32_t median = start + b + 3 * b * k;
        put_cluster(&places, median, k, 3 * b);
        end = median + 3 * b * (k + (k > 1));
        put(&places, end, k > 1);
        wanted = 2 * k;
    }
    put(&places, top, places.left);
}
