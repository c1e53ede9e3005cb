# The build for development. Through cmake-js it makes the addon; on its own, the core's tests.
cmake_minimum_required(VERSION 3.18)
project(radix_gmp CXX)

set(RADIX_SANITIZE "" CACHE STRING "Value for -fsanitize, such as address,undefined or thread")

set(CMAKE_CXX_STANDARD 20)
set(CMAKE_CXX_EXTENSIONS OFF)
set(CMAKE_CXX_VISIBILITY_PRESET hidden)
set(CMAKE_POSITION_INDEPENDENT_CODE ON)
set(CMAKE_EXPORT_COMPILE_COMMANDS ON)

function(ask_node variable)
  execute_process(COMMAND node ${ARGN} WORKING_DIRECTORY ${PROJECT_SOURCE_DIR}
                  OUTPUT_VARIABLE answer OUTPUT_STRIP_TRAILING_WHITESPACE)
  separate_arguments(answer UNIX_COMMAND "${answer}")
  set(${variable} ${answer} PARENT_SCOPE)
endfunction()

ask_node(gmp_cflags native/configure.js cflags)
ask_node(gmp_libs native/configure.js libs)
find_package(Threads REQUIRED)

set_property(DIRECTORY APPEND PROPERTY CMAKE_CONFIGURE_DEPENDS native/sources.txt)
file(STRINGS native/sources.txt core_sources REGEX "^native/core/")
file(STRINGS native/sources.txt binding_sources REGEX "^native/binding/")

# The transform's error bounds assume that each operation rounds as written.
add_compile_options(-ffp-contract=off -Wall -Wextra -Wshadow ${gmp_cflags})
if(RADIX_SANITIZE)
  add_compile_options(-fsanitize=${RADIX_SANITIZE} -fno-sanitize-recover=all)
  add_link_options(-fsanitize=${RADIX_SANITIZE})
  add_compile_definitions(RADIX_SANITIZED)
endif()

add_library(radix_core STATIC ${core_sources})
# With CMAKE_UNITY_BUILD, which the scripts use for speed, each instruction set still stays apart.
file(GLOB kernel_targets native/core/kernel/targets/*.cpp)
set_source_files_properties(${kernel_targets} PROPERTIES SKIP_UNITY_BUILD_INCLUSION ON)
target_include_directories(radix_core PUBLIC native)
target_link_libraries(radix_core PUBLIC ${gmp_libs} Threads::Threads)

if(CMAKE_JS_VERSION)
  ask_node(addon_api -p "require('node-addon-api').include_dir")
  add_library(radix_gmp SHARED ${binding_sources} ${CMAKE_JS_SRC})
  set_target_properties(radix_gmp PROPERTIES PREFIX "" SUFFIX ".node")
  target_include_directories(radix_gmp SYSTEM PRIVATE ${CMAKE_JS_INC} ${addon_api})
  target_compile_definitions(radix_gmp PRIVATE NAPI_VERSION=8 NAPI_CPP_EXCEPTIONS
                             NODE_API_SWALLOW_UNTHROWABLE_EXCEPTIONS)
  target_link_libraries(radix_gmp PRIVATE radix_core ${CMAKE_JS_LIB} ${CMAKE_DL_LIBS})
endif()

if(NOT CMAKE_JS_VERSION OR RADIX_TESTS)
  # The tables that TypeScript compiles for the core. Any file in lib/ may change them, so they are
  # written anew for each build.
  set(tables_folder ${PROJECT_BINARY_DIR}/tables)
  set(tables_writer ${PROJECT_BINARY_DIR}/write-tables.mjs)
  add_custom_target(tables
    COMMAND node_modules/.bin/rolldown native/fuzz/write-tables.mjs --platform node --file ${tables_writer}
    COMMAND node ${tables_writer} ${tables_folder}
    WORKING_DIRECTORY ${PROJECT_SOURCE_DIR} VERBATIM)

  add_subdirectory(native/test)
  # These need clang, and are built only on request: see scripts/fuzz.sh.
  foreach(fuzzer convert_fuzzer batch_fuzzer)
    add_executable(${fuzzer} EXCLUDE_FROM_ALL native/fuzz/${fuzzer}.cpp)
    target_link_libraries(${fuzzer} PRIVATE radix_core -fsanitize=fuzzer)
    add_dependencies(${fuzzer} tables)
  endforeach()
endif()
