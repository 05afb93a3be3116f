find_package(CLI11 REQUIRED)

file(GLOB sources CONFIGURE_DEPENDS cli/*.cpp)
add_executable(cadencia-cli ${sources})
target_link_libraries(cadencia-cli PRIVATE cadencia_report CLI11::CLI11)
target_compile_definitions(cadencia-cli PRIVATE CADENCIA_VERSION="${PROJECT_VERSION}")
compile_by_folder(cadencia-cli)

add_executable(cadencia WIN32 main.cpp)
target_link_libraries(cadencia PRIVATE cadencia_ui)
target_compile_definitions(cadencia PRIVATE CADENCIA_VERSION="${PROJECT_VERSION}")

if(MSVC)
    target_sources(cadencia-cli PRIVATE utf8.manifest)
    target_sources(cadencia PRIVATE utf8.manifest)
endif()

install(TARGETS cadencia cadencia-cli)
