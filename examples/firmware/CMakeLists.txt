# A whole firmware for a Cortex-M4. To build it and run it under QEMU, from egz's top folder:
#
#     cmake -S examples/firmware -B build/firmware -DCMAKE_TOOLCHAIN_FILE=cortex-m4.cmake
#     cmake --build build/firmware
#     qemu-system-arm -M mps2-an386 -nographic -semihosting -kernel build/firmware/firmware.elf
cmake_minimum_required(VERSION 3.15)
project(firmware C)

# egz takes its Rust target from the toolchain file's flags.
add_subdirectory(../.. egz)

add_executable(firmware.elf main.c board.c)
target_compile_options(firmware.elf PRIVATE -Os -Wall -Wextra -Werror)
target_link_options(firmware.elf PRIVATE -T "${CMAKE_CURRENT_SOURCE_DIR}/link.ld" -Wl,--gc-sections)
target_link_libraries(firmware.elf PRIVATE egz::egz)
