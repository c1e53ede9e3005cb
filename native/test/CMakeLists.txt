file(GLOB test_sources CONFIGURE_DEPENDS *_test.cpp)
find_path(DOCTEST_INCLUDE doctest/doctest.h REQUIRED)

add_executable(core_tests main.cpp kernels.cpp ${test_sources})
# Emulated registers are wider than the real ones, and never cross a function call.
set_source_files_properties(kernels.cpp PROPERTIES COMPILE_OPTIONS -Wno-psabi)
set_source_files_properties(main.cpp kernels.cpp PROPERTIES SKIP_UNITY_BUILD_INCLUSION ON)
target_include_directories(core_tests SYSTEM PRIVATE ${DOCTEST_INCLUDE})
target_link_libraries(core_tests PRIVATE radix_core)
