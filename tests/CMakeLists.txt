find_package(Qt6 REQUIRED COMPONENTS Test)
find_package(hwy REQUIRED)

add_library(fuzz_targets STATIC fuzz/targets.cpp support/zip.cpp)
target_link_libraries(fuzz_targets PUBLIC cadencia_report PRIVATE PkgConfig::sheets)

add_library(test_support STATIC support/checker.cpp support/near_miss.cpp support/oversized.cpp support/random_crews.cpp support/random_routings.cpp support/shops.cpp support/staffing.cpp support/tour.cpp)
target_link_libraries(test_support PUBLIC cadencia_ui fuzz_targets Qt6::Test hwy::hwy)
target_compile_definitions(test_support PUBLIC FIXTURES="${CMAKE_CURRENT_SOURCE_DIR}/fixtures/")
compile_by_folder(test_support)

add_executable(cadencia-saver support/saver.cpp)
target_link_libraries(cadencia-saver PRIVATE cadencia_io)

# One program, as linking costs more than the tests; ctest runs each file's class by itself.
file(GLOB sources CONFIGURE_DEPENDS */*_test.cpp)
add_executable(cadencia-tests support/main.cpp ${sources})
set_target_properties(cadencia-tests PROPERTIES AUTOMOC ON)
target_link_libraries(cadencia-tests PRIVATE test_support Cadencia::engine)
target_compile_options(cadencia-tests PRIVATE $<$<NOT:$<CXX_COMPILER_ID:MSVC>>:-O0>)
compile_by_folder(cadencia-tests)
add_dependencies(cadencia-tests cadencia-cli cadencia-saver)
foreach(source ${sources})
    get_filename_component(name ${source} NAME_WE)
    add_test(NAME ${name} COMMAND cadencia-tests ${name})
    set_tests_properties(${name} PROPERTIES TIMEOUT 600)
endforeach()

# The slowest begin first, so that no core is idle at the end.
set_tests_properties(automatic_test finish_test provers_test stress_test window_test PROPERTIES COST 1)

# The programs must write the same files where numbers have a decimal comma.
if(LINUX AND NOT CADENCIA_SANITIZERS)
    set(locales ${CMAKE_CURRENT_BINARY_DIR}/locales)
    file(MAKE_DIRECTORY ${locales})
    add_test(NAME make_pt_BR COMMAND localedef -i pt_BR -f UTF-8 ${locales}/pt_BR.UTF-8)
    set_tests_properties(make_pt_BR PROPERTIES FIXTURES_SETUP pt_BR)
    foreach(name cli_test exports_test files_test)
        add_test(NAME ${name}_pt_BR COMMAND cadencia-tests ${name})
        set_tests_properties(${name}_pt_BR PROPERTIES TIMEOUT 600 FIXTURES_REQUIRED pt_BR
            ENVIRONMENT "LOCPATH=${locales};CADENCIA_TEST_LOCALE=pt_BR.UTF-8")
    endforeach()
endif()

file(GLOB sources CONFIGURE_DEPENDS bench/*.cpp)
add_executable(cadencia-bench ${sources})
target_link_libraries(cadencia-bench PRIVATE test_support)
compile_by_folder(cadencia-bench)
add_dependencies(cadencia-bench cadencia-cli)

add_executable(cadencia-screenshots EXCLUDE_FROM_ALL support/screenshots.cpp)
target_link_libraries(cadencia-screenshots PRIVATE test_support)

if(CADENCIA_FUZZ)
    foreach(target cadencia_io cadencia_report fuzz_targets)
        target_compile_options(${target} PRIVATE -fsanitize=fuzzer-no-link)
    endforeach()
endif()
if(CADENCIA_SANITIZERS MATCHES address)
    add_executable(cadencia-fuzz fuzz/main.cpp)
    target_link_libraries(cadencia-fuzz PRIVATE fuzz_targets)
    target_link_options(cadencia-fuzz PRIVATE -fsanitize=fuzzer)
endif()

if(CADENCIA_SANITIZERS)
    # The linker keeps the first copy of an inline function, and the tests' own are not optimised.
    foreach(target cadencia-tests cadencia-cli)
        target_link_options(${target} PRIVATE LINKER:--whole-archive,$<TARGET_FILE:cadencia_engine>,--no-whole-archive)
    endforeach()
    # Their figures would mean nothing here.
    set_target_properties(cadencia-bench PROPERTIES EXCLUDE_FROM_ALL ON)
    set(sanitizerOptions
        CADENCIA_CASE_DIVISOR=8
        ASAN_OPTIONS=quarantine_size_mb=32:allocator_release_to_os_interval_ms=-1:detect_stack_use_after_return=0
        # The locks inside Qt are invisible to it.
        TSAN_OPTIONS=ignore_noninstrumented_modules=1)
    get_directory_property(suites TESTS)
    set_tests_properties(${suites} PROPERTIES ENVIRONMENT "${sanitizerOptions}")
    # A sanitizer reserves far more than the 2 GiB that this suite allows.
    set_tests_properties(limits_test PROPERTIES DISABLED ON)
    if(CADENCIA_SANITIZERS MATCHES thread)
        # Its runtime crashes in the clone() with which QProcess starts a program.
        set_tests_properties(cli_test exports_test release_test saving_test PROPERTIES DISABLED ON)
    endif()
elseif(LINUX)
    add_test(NAME install_test COMMAND ${CMAKE_CURRENT_SOURCE_DIR}/library/install_test ${PROJECT_BINARY_DIR})
endif()
