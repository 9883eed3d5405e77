// egz with std::vector.
//
//     c++ solve.cpp $(pkg-config --cflags --libs egz)
#include <egz.h>

#include <cstdint>
#include <iostream>
#include <memory>
#include <stdexcept>
#include <vector>

// The indices of n of the first 2n - 1 values that sum to a multiple of n.
std::vector<std::uint32_t> solve(std::size_t n, const std::vector<std::int64_t> &values) {
    if (n > (values.size() + 1) / 2) throw std::invalid_argument("egz: fewer than 2n - 1 values");
    std::vector<std::uint32_t> indices(n);
    // A vector would write to every word, and most inputs need few of them.
    const std::size_t words = egz_workspace_words(n);
    const std::unique_ptr<std::uint32_t[]> workspace(new std::uint32_t[words]);
    const egz_status status = egz_solve_i64(n, values.data(), values.size(), indices.data(),
                                            indices.size(), workspace.get(), words);
    if (status != EGZ_OK) throw std::invalid_argument(egz_status_message(status));
    return indices;
}

int main() {
    const char *separator = "";
    for (std::uint32_t index : solve(3, {0, 1, 1, 3, -3})) {
        std::cout << separator << index;
        separator = " ";
    }
    std::cout << '\n';
}
