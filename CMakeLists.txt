cmake_minimum_required(VERSION 3.25)
project(Cadencia VERSION 0.1.0 DESCRIPTION "Production scheduler" LANGUAGES CXX)

option(CADENCIA_TESTS "Build the tests and benchmarks" OFF)
option(CADENCIA_STRICT "Treat warnings as errors" OFF)
option(CADENCIA_FUZZ "Instrument the readers for libFuzzer; needs the address sanitizer" OFF)
option(CADENCIA_UNITY "Compile each folder as one file: a faster first build, and slower small ones" ON)
set(CADENCIA_SANITIZERS "" CACHE STRING "Clang's sanitizers to build with, such as address,undefined")

include(GNUInstallDirs)
include(cmake/compiler.cmake)

find_package(Qt6 6.4 REQUIRED COMPONENTS Core Gui Widgets Charts Svg PrintSupport LinguistTools)

add_subdirectory(engine)
add_subdirectory(ui)
add_subdirectory(app)
add_subdirectory(library)
add_subdirectory(packaging)

if(CADENCIA_TESTS)
    enable_testing()
    add_subdirectory(tests)
endif()
