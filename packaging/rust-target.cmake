# Sets `result` to the Rust target that matches the project's compiler and flags, or stops.
# This is a first guess. include/egz-target.h checks it later, with all of a program's flags.
function(egz_ask_c_compiler result)
  set(folder "${CMAKE_CURRENT_BINARY_DIR}/rust-target")
  set(source "${folder}/probe.c")
  if(NOT CMAKE_C_COMPILER_LOADED)
    set(source "${folder}/probe.cpp")
  endif()
  file(WRITE "${source}" "#include \"${CMAKE_CURRENT_SOURCE_DIR}/include/egz-target.h\"
    extern const char egz_rust_target[];
    const char egz_rust_target[] = \"egz-rust-target[\" EGZ_PROGRAM_TARGET \"]\";\n")

  # try_compile takes CMAKE_C_FLAGS itself. Firmware projects often name the core in
  # add_compile_options instead, whose generator expressions cannot be read this early.
  get_directory_property(options COMPILE_OPTIONS)
  string(GENEX_STRIP "${options}" options)
  string(REPLACE "SHELL:" "" options "${options}")
  set(CMAKE_TRY_COMPILE_CONFIGURATION "${CMAKE_BUILD_TYPE}")
  set(CMAKE_TRY_COMPILE_TARGET_TYPE STATIC_LIBRARY)
  # With -flto the object would not hold the string as text.
  if("${CMAKE_C_COMPILER_ID} ${CMAKE_CXX_COMPILER_ID}" MATCHES "GNU|Clang")
    list(APPEND options -fno-lto -w)
  endif()
  try_compile(EGZ_PROBE_COMPILES "${folder}/build" "${source}"
    COMPILE_DEFINITIONS ${options} COPY_FILE "${folder}/probe.a" OUTPUT_VARIABLE output)

  set(reason "it could not compile a file with CMAKE_C_FLAGS and add_compile_options alone:\n${output}")
  if(EGZ_PROBE_COMPILES)
    file(STRINGS "${folder}/probe.a" strings REGEX "egz-rust-target")
    if(strings MATCHES "egz-rust-target\\[([a-z0-9_.-]+)\\]")
      set(${result} "${CMAKE_MATCH_1}" PARENT_SCOPE)
      return()
    endif()
    set(reason "CMAKE_C_FLAGS and add_compile_options name no core that it knows. It cannot see a generator expression, or the options of one target.")
  endif()
  message(FATAL_ERROR "egz: set EGZ_RUST_TARGET to the Rust target that matches this toolchain, such as "
    "thumbv7em-none-eabihf. `rustc --print target-list` lists them.\negz cannot tell, because ${reason}")
endfunction()
