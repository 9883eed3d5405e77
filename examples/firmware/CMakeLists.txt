# A whole firmware for a Cortex-M4. Copy this folder anywhere, and in it run:
#
#     cmake -B build -DCMAKE_TOOLCHAIN_FILE=cortex-m4.cmake -DEGZ_SOURCE=path/to/egz
#     cmake --build build
#     qemu-system-arm -M mps2-an386 -nographic -semihosting -kernel build/firmware.elf
cmake_minimum_required(VERSION 3.15)
project(firmware C CXX)

set(EGZ_SOURCE "${CMAKE_CURRENT_SOURCE_DIR}/../.." CACHE PATH "A checkout of egz")
if(NOT EXISTS "${EGZ_SOURCE}/include/egz.h")
  message(FATAL_ERROR "${EGZ_SOURCE} is no checkout of egz. Name one with -DEGZ_SOURCE=path")
endif()
# egz takes its Rust target from the toolchain file's flags.
add_subdirectory("${EGZ_SOURCE}" egz)

set(linker_script "${CMAKE_CURRENT_SOURCE_DIR}/link.ld")
add_executable(firmware.elf main.c board.c)
target_compile_options(firmware.elf PRIVATE -Os -Wall -Wextra -Werror)
target_link_options(firmware.elf PRIVATE -T "${linker_script}" -Wl,--gc-sections)
set_target_properties(firmware.elf PROPERTIES LINK_DEPENDS "${linker_script}")
# libgcc has the arithmetic that a core lacks, such as division in 64 bits. egz brings its own.
target_link_libraries(firmware.elf PRIVATE egz::egz gcc)
