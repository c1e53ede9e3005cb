file(GLOB test_sources CONFIGURE_DEPENDS *_test.cpp)
file(GLOB short_test_sources CONFIGURE_DEPENDS short/*_test.cpp)
find_path(DOCTEST_INCLUDE doctest/doctest.h REQUIRED)

add_executable(core_tests main.cpp kernels.cpp ${test_sources} short/conversion.cpp ${short_test_sources})
add_dependencies(core_tests tables)
# Optimising the tests would take longer than it saves, except for the emulated kernels. Their wide
# registers never cross a function call, so the ABI warning about them (psabi) does not apply.
target_compile_options(core_tests PRIVATE -O0)
set_source_files_properties(kernels.cpp PROPERTIES COMPILE_OPTIONS "-O1;-Wno-psabi")
set_source_files_properties(short/conversion.cpp PROPERTIES
                            COMPILE_DEFINITIONS RADIX_TABLES="${tables_folder}")
# With CMAKE_UNITY_BUILD, the tests of each folder are one unit.
set_target_properties(core_tests PROPERTIES UNITY_BUILD_MODE GROUP)
set_source_files_properties(${test_sources} PROPERTIES UNITY_GROUP core)
set_source_files_properties(${short_test_sources} PROPERTIES UNITY_GROUP short)
target_include_directories(core_tests SYSTEM PRIVATE ${DOCTEST_INCLUDE})
target_link_libraries(core_tests PRIVATE radix_core)
