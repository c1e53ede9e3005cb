file(GLOB test_sources CONFIGURE_DEPENDS *_test.cpp)
find_path(DOCTEST_INCLUDE doctest/doctest.h REQUIRED)

add_executable(core_tests main.cpp ${test_sources})
target_include_directories(core_tests SYSTEM PRIVATE ${DOCTEST_INCLUDE})
target_link_libraries(core_tests PRIVATE radix_core)
