find_package(Qt6 REQUIRED COMPONENTS Test)
find_package(hwy REQUIRED)

add_library(test_support STATIC support/checker.cpp support/shops.cpp)
target_link_libraries(test_support PUBLIC cadencia_ui Qt6::Test hwy::hwy)

# One program, as linking costs more than the tests; ctest runs each file's class by itself.
file(GLOB sources CONFIGURE_DEPENDS engine/*_test.cpp app/*_test.cpp ui/*_test.cpp)
add_executable(cadencia-tests support/main.cpp ${sources})
set_target_properties(cadencia-tests PROPERTIES AUTOMOC ON)
target_link_libraries(cadencia-tests PRIVATE test_support)
target_compile_definitions(cadencia-tests PRIVATE FIXTURES="${CMAKE_CURRENT_SOURCE_DIR}/fixtures/")
target_compile_options(cadencia-tests PRIVATE $<$<NOT:$<CXX_COMPILER_ID:MSVC>>:-O0>)
add_dependencies(cadencia-tests cadencia-cli)
foreach(source ${sources})
    get_filename_component(name ${source} NAME_WE)
    add_test(NAME ${name} COMMAND cadencia-tests ${name})
    set_tests_properties(${name} PROPERTIES TIMEOUT 300)
endforeach()

file(GLOB sources CONFIGURE_DEPENDS bench/*.cpp)
add_executable(cadencia-bench ${sources})
target_link_libraries(cadencia-bench PRIVATE test_support)
