# A library that bundles egz, and is installed for others to link.
cmake_minimum_required(VERSION 3.15)
project(bundle C)
add_subdirectory("${EGZ_FOLDER}" egz EXCLUDE_FROM_ALL)

add_library(bundle STATIC ../../bare.c)
target_link_libraries(bundle PUBLIC egz::egz)

install(TARGETS bundle EXPORT bundle-targets)
install(EXPORT bundle-targets NAMESPACE bundle:: DESTINATION lib/cmake/bundle)
file(WRITE "${CMAKE_BINARY_DIR}/bundle-config.cmake" [[
include(CMakeFindDependencyMacro)
find_dependency(egz)
include("${CMAKE_CURRENT_LIST_DIR}/bundle-targets.cmake")
]])
install(FILES "${CMAKE_BINARY_DIR}/bundle-config.cmake" DESTINATION lib/cmake/bundle)
