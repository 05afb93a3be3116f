cmake_minimum_required(VERSION 3.25)
project(Cadencia VERSION 0.1.0 DESCRIPTION "Production scheduler" LANGUAGES CXX)

option(CADENCIA_TESTS "Build the tests and benchmarks" OFF)
option(CADENCIA_STRICT "Treat warnings as errors" OFF)

if(NOT CMAKE_BUILD_TYPE AND NOT CMAKE_CONFIGURATION_TYPES)
    set(CMAKE_BUILD_TYPE Release CACHE STRING "Build type" FORCE)
endif()

set(CMAKE_CXX_STANDARD 20)
set(CMAKE_CXX_STANDARD_REQUIRED ON)
set(CMAKE_CXX_EXTENSIONS OFF)
set(CMAKE_POSITION_INDEPENDENT_CODE ON)
set(CMAKE_EXPORT_COMPILE_COMMANDS ON)
set(CMAKE_COMPILE_WARNING_AS_ERROR ${CADENCIA_STRICT})
set(CMAKE_RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR}/bin)

find_program(CCACHE ccache)
if(CCACHE AND NOT CMAKE_CXX_COMPILER_LAUNCHER)
    set(CMAKE_CXX_COMPILER_LAUNCHER ${CCACHE})
endif()

if(MSVC)
    add_compile_options(/W3 /utf-8 /fp:precise)
else()
    # A fused multiply-add rounds differently, and runs must repeat on any processor.
    add_compile_options(-Wall -Wextra -Wpedantic -Wshadow -Wno-missing-field-initializers -ffp-contract=off)
endif()
if(CMAKE_CXX_COMPILER_ID STREQUAL "GNU" AND CMAKE_CXX_COMPILER_VERSION VERSION_LESS 13)
    # GCC 12 raises these inside its own std::string, std::vector and std::optional.
    add_compile_options(-Wno-restrict -Wno-use-after-free -Wno-maybe-uninitialized)
endif()

find_package(Qt6 6.4 REQUIRED COMPONENTS Core Gui Widgets Charts Svg PrintSupport LinguistTools)

add_subdirectory(engine)
add_subdirectory(ui)
add_subdirectory(app)

if(CADENCIA_TESTS)
    enable_testing()
    add_subdirectory(tests)
endif()
