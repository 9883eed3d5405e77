/* Links egz beside another Rust archive. */
#include <egz.h>

#include <stdbool.h>

bool other_library_catches_a_panic(void);

int main(void) {
    static const int64_t values[] = {1, 2, 3};
    uint32_t indices[2], workspace[EGZ_WORKSPACE_WORDS(2)];
    egz_status status = egz_solve_i64(2, values, 3, indices, 2, workspace, EGZ_WORKSPACE_WORDS(2));
    return !(status == EGZ_OK && indices[1] == 2 && other_library_catches_a_panic());
}
