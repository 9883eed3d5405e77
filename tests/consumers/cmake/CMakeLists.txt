# A user's project, which takes egz from a folder, from a git URL or from an installed tree.
cmake_minimum_required(VERSION 3.15)
set(LANGUAGES C CXX CACHE STRING "")
project(consumer ${LANGUAGES})

add_compile_options(${OPTIONS})
set(library egz::egz)

if(EGZ_FOLDER)
  add_subdirectory("${EGZ_FOLDER}" egz EXCLUDE_FROM_ALL)
elseif(EGZ_URL)
  include(FetchContent)
  FetchContent_Declare(egz GIT_REPOSITORY "${EGZ_URL}" GIT_TAG "${EGZ_TAG}")
  FetchContent_MakeAvailable(egz)
elseif(USE_BUNDLE)
  find_package(bundle REQUIRED)
  set(library bundle::bundle)
else()
  find_package(egz 0.1 REQUIRED)
endif()

add_executable(solve "${SOURCE}")
target_compile_options(solve PRIVATE -Wall -Wextra -Werror ${OWN_OPTIONS})
target_link_libraries(solve PRIVATE ${library})
