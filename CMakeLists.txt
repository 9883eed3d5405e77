# Gives `egz::egz`, the static library, to add_subdirectory and FetchContent. See docs/c.md.
cmake_minimum_required(VERSION 3.15...3.31)
file(STRINGS "${CMAKE_CURRENT_SOURCE_DIR}/Cargo.toml" version REGEX "^version = " LIMIT_COUNT 1)
string(REGEX MATCH "[0-9.]+" version "${version}")
project(egz VERSION ${version} LANGUAGES NONE)

set(EGZ_RUST_TARGET "" CACHE STRING "The Rust target to build egz for. Empty is the host.")
if(CMAKE_CROSSCOMPILING AND NOT EGZ_RUST_TARGET)
  message(FATAL_ERROR "egz: set EGZ_RUST_TARGET to the Rust target that matches this toolchain, "
    "such as thumbv7em-none-eabihf. `rustc --print target-list` lists them.")
endif()

# These run on the host. On Windows, Git brings the shell.
find_program(EGZ_SHELL sh PATHS "$ENV{ProgramFiles}/Git/bin" NO_CMAKE_FIND_ROOT_PATH)
find_program(EGZ_CARGO cargo HINTS ENV PATH PATHS "$ENV{HOME}/.cargo/bin" NO_CMAKE_FIND_ROOT_PATH)
mark_as_advanced(EGZ_SHELL EGZ_CARGO)
if(NOT EGZ_SHELL OR NOT EGZ_CARGO)
  message(FATAL_ERROR "egz needs Rust's cargo (${EGZ_CARGO}) and a POSIX shell (${EGZ_SHELL}).")
endif()

set(settings "TARGET=${EGZ_RUST_TARGET}" "CARGO=${EGZ_CARGO}")
if(CMAKE_CROSSCOMPILING AND CMAKE_OBJCOPY MATCHES "^(.*-)objcopy(.exe)?$")
  set(binutils "${CMAKE_MATCH_1}")
  if(NOT binutils MATCHES "llvm-$")
    list(APPEND settings "CROSS_COMPILE=${binutils}")
  endif()
endif()

execute_process(
  COMMAND "${CMAKE_COMMAND}" -E env ${settings} "${EGZ_SHELL}" "${CMAKE_CURRENT_SOURCE_DIR}/scripts/describe"
  WORKING_DIRECTORY "${CMAKE_CURRENT_SOURCE_DIR}"
  RESULT_VARIABLE failed OUTPUT_VARIABLE facts ERROR_VARIABLE reason)
if(failed)
  message(FATAL_ERROR "egz: Rust cannot build for EGZ_RUST_TARGET='${EGZ_RUST_TARGET}'.\n${reason}")
endif()
list(GET facts 0 rust_target)
list(GET facts 1 archive_name)
list(GET facts 2 pointer_size)

# Flags such as -m32 change the C compiler's target, and not Rust's. Built alone, egz has no
# language enabled, and needs one to see that.
if(NOT CMAKE_SIZEOF_VOID_P AND NOT CMAKE_CROSSCOMPILING AND CMAKE_C_FLAGS)
  enable_language(C)
endif()
if(CMAKE_SIZEOF_VOID_P AND NOT CMAKE_SIZEOF_VOID_P EQUAL pointer_size)
  message(FATAL_ERROR "egz: set EGZ_RUST_TARGET to the Rust target that matches the C compiler, "
    "such as i686-unknown-linux-gnu for -m32. The compiler has ${CMAKE_SIZEOF_VOID_P}-byte pointers, "
    "and ${rust_target} has ${pointer_size}-byte ones.")
endif()

# Each target has its own folder, so that a new one never meets the last one's files.
set(out "${CMAKE_CURRENT_BINARY_DIR}/lib/${EGZ_RUST_TARGET}")
set(archive "${out}/${archive_name}")
add_custom_target(egz_build ALL
  COMMAND "${CMAKE_COMMAND}" -E env ${settings}
    "${EGZ_SHELL}" "${CMAKE_CURRENT_SOURCE_DIR}/scripts/build" "${out}" --no-shared
  BYPRODUCTS "${archive}"
  VERBATIM)

add_library(egz::egz STATIC IMPORTED GLOBAL)
set_target_properties(egz::egz PROPERTIES
  IMPORTED_LOCATION "${archive}"
  INTERFACE_INCLUDE_DIRECTORIES "${CMAKE_CURRENT_SOURCE_DIR}/include")
add_dependencies(egz::egz egz_build)

if(CMAKE_SOURCE_DIR STREQUAL CMAKE_CURRENT_SOURCE_DIR)
  install(CODE "
    set(ENV{PREFIX} \"\${CMAKE_INSTALL_PREFIX}\")
    set(ENV{LIBDIR} \"\${CMAKE_INSTALL_PREFIX}/lib\")
    set(ENV{INCLUDEDIR} \"\${CMAKE_INSTALL_PREFIX}/include\")
    execute_process(RESULT_VARIABLE failed
      COMMAND [[${EGZ_SHELL}]] [[${CMAKE_CURRENT_SOURCE_DIR}/scripts/install]] [[${out}]])
    if(failed)
      message(FATAL_ERROR \"egz could not be installed\")
    endif()")
endif()
