# Gives `egz::egz`, the static library, to add_subdirectory and FetchContent. See docs/c.md.
cmake_minimum_required(VERSION 3.15...3.31)
file(STRINGS "${CMAKE_CURRENT_SOURCE_DIR}/Cargo.toml" version REGEX "^version = " LIMIT_COUNT 1)
string(REGEX MATCH "[0-9.]+" version "${version}")
project(egz VERSION ${version} LANGUAGES NONE)
include("${CMAKE_CURRENT_SOURCE_DIR}/packaging/rust-target.cmake")

set(EGZ_RUST_TARGET "" CACHE STRING "The Rust target to build egz for. Empty follows the C compiler.")
string(COMPARE EQUAL "${CMAKE_SOURCE_DIR}" "${CMAKE_CURRENT_SOURCE_DIR}" is_alone)
option(EGZ_INSTALL "Install egz's header, archive and package files" ${is_alone})

# These run on the host. On Windows, Git brings the shell.
find_program(EGZ_SHELL sh PATHS "$ENV{ProgramFiles}/Git/bin" NO_CMAKE_FIND_ROOT_PATH)
find_program(EGZ_RUSTC rustc HINTS ENV PATH PATHS "$ENV{HOME}/.cargo/bin" NO_CMAKE_FIND_ROOT_PATH)
mark_as_advanced(EGZ_SHELL EGZ_RUSTC)
if(NOT EGZ_SHELL OR NOT EGZ_RUSTC)
  message(FATAL_ERROR "egz needs Rust's compiler (${EGZ_RUSTC}) and a POSIX shell (${EGZ_SHELL}).")
endif()

# Sets archive_name and pointer_size for a Rust target. An empty one is the host.
macro(egz_describe target)
  string(REGEX REPLACE ".+" "--target=\\0" option "${target}")
  execute_process(
    COMMAND "${EGZ_RUSTC}" ${option} --print file-names --print cfg --crate-name egz --crate-type staticlib src/lib.rs
    WORKING_DIRECTORY "${CMAKE_CURRENT_SOURCE_DIR}"
    RESULT_VARIABLE failed OUTPUT_VARIABLE facts ERROR_VARIABLE reason)
  if(failed)
    message(FATAL_ERROR "Rust cannot build for EGZ_RUST_TARGET='${target}'.\n${reason}")
  endif()
  string(REGEX MATCH "^([^\n]+).*target_pointer_width=.([0-9]+)" facts "${facts}")
  set(archive_name "${CMAKE_MATCH_1}")
  math(EXPR pointer_size "${CMAKE_MATCH_2} / 8")
endmacro()

# Built alone, egz has no language enabled. It needs one to see a toolchain file's target, or a
# flag such as -m32.
if(NOT CMAKE_C_COMPILER_LOADED AND NOT CMAKE_CXX_COMPILER_LOADED)
  if((CMAKE_CROSSCOMPILING AND NOT EGZ_RUST_TARGET) OR (NOT CMAKE_CROSSCOMPILING AND CMAKE_C_FLAGS))
    set(CMAKE_TRY_COMPILE_TARGET_TYPE STATIC_LIBRARY)
    enable_language(C)
  endif()
endif()

set(target "${EGZ_RUST_TARGET}")
egz_describe("${target}")
if(NOT target AND (CMAKE_CROSSCOMPILING OR (CMAKE_SIZEOF_VOID_P AND NOT CMAKE_SIZEOF_VOID_P EQUAL pointer_size)))
  egz_ask_c_compiler(target)
  message(STATUS "egz: building for ${target}, to match the C compiler. EGZ_RUST_TARGET overrules this.")
  egz_describe("${target}")
endif()

set(settings "TARGET=${target}" "RUSTC=${EGZ_RUSTC}")
if(CMAKE_CROSSCOMPILING AND CMAKE_OBJCOPY MATCHES "^(.*-)objcopy(.exe)?$")
  set(binutils "${CMAKE_MATCH_1}")
  if(NOT binutils MATCHES "llvm-$")
    list(APPEND settings "CROSS_COMPILE=${binutils}")
  endif()
endif()

# Each target has its own folder, so that a new one never meets the last one's files.
set(out "${CMAKE_CURRENT_BINARY_DIR}/lib/${target}")
set(debug "$<$<OR:$<CONFIG:Debug>,$<CONFIG:RelWithDebInfo>>:--debug>")
add_library(egz::egz STATIC IMPORTED GLOBAL)
# egz has an archive for each configuration, whatever CMAKE_MAP_IMPORTED_CONFIG_* asks of other libraries.
foreach(configuration IN LISTS CMAKE_CONFIGURATION_TYPES CMAKE_BUILD_TYPE)
  string(TOUPPER "${configuration}" name)
  set_property(TARGET egz::egz PROPERTY MAP_IMPORTED_CONFIG_${name})
endforeach()

get_property(has_configurations GLOBAL PROPERTY GENERATOR_IS_MULTI_CONFIG)
if(has_configurations AND CMAKE_VERSION VERSION_GREATER_EQUAL 3.20)
  # So has each configuration. Ninja may build one of them from another's build file.
  foreach(configuration IN LISTS CMAKE_CONFIGURATION_TYPES)
    string(TOUPPER "${configuration}" name)
    set_property(TARGET egz::egz PROPERTY IMPORTED_LOCATION_${name} "${out}/${configuration}/${archive_name}")
    file(MAKE_DIRECTORY "${out}/${configuration}")
  endforeach()
  string(APPEND out "/$<CONFIG>")
  set(arguments "$<OUTPUT_CONFIG:${out}>" "$<OUTPUT_CONFIG:${debug}>")
else()
  set_property(TARGET egz::egz PROPERTY IMPORTED_LOCATION "${out}/${archive_name}")
  file(MAKE_DIRECTORY "${out}")
  set(arguments "${out}" "${debug}")
endif()
# The build leaves egz-archive.h beside the archive, and egz.h checks each program against that.
set_property(TARGET egz::egz PROPERTY INTERFACE_INCLUDE_DIRECTORIES "${CMAKE_CURRENT_SOURCE_DIR}/include" "${out}")

add_custom_target(egz_build ALL
  COMMAND "${CMAKE_COMMAND}" -E env ${settings}
    "${EGZ_SHELL}" "${CMAKE_CURRENT_SOURCE_DIR}/scripts/build" ${arguments} --no-shared
  BYPRODUCTS "${out}/${archive_name}" "${out}/egz-archive.h"
  VERBATIM)
add_dependencies(egz::egz egz_build)

if(EGZ_INSTALL)
  # CMake would pass over the rule below if add_subdirectory was given EXCLUDE_FROM_ALL.
  set_property(DIRECTORY PROPERTY EXCLUDE_FROM_ALL FALSE)
  if(NOT is_alone AND CMAKE_VERSION VERSION_LESS 3.21)
    message(WARNING "egz: before 3.21, CMake may not install egz if add_subdirectory was given "
      "EXCLUDE_FROM_ALL. If so, remove that word, or take a later CMake.")
  endif()
  # A project that uses GNUInstallDirs has chosen the two folders. Empty ones are lib and include.
  install(CODE "
    get_filename_component(egz_prefix \"\${CMAKE_INSTALL_PREFIX}/.\" ABSOLUTE)
    execute_process(RESULT_VARIABLE failed OUTPUT_VARIABLE egz_files
      COMMAND [[${CMAKE_COMMAND}]] -E env \"PREFIX=\${egz_prefix}\"
        [[LIBDIR=${CMAKE_INSTALL_LIBDIR}]] [[INCLUDEDIR=${CMAKE_INSTALL_INCLUDEDIR}]]
        [[${EGZ_SHELL}]] [[${CMAKE_CURRENT_SOURCE_DIR}/scripts/install]] [[${out}]])
    if(failed)
      message(FATAL_ERROR \"egz could not be installed\")
    endif()
    string(REGEX MATCHALL \"[^\\n]+\" egz_files \"\${egz_files}\")
    list(APPEND CMAKE_INSTALL_MANIFEST_FILES \${egz_files})")
endif()
