# One shared library with one header, so that its users need none of our own dependencies to build.
add_library(cadencia_library SHARED cadencia.cpp)
add_library(Cadencia::engine ALIAS cadencia_library)
set_target_properties(cadencia_library PROPERTIES
    OUTPUT_NAME cadencia-engine EXPORT_NAME engine VERSION ${PROJECT_VERSION} SOVERSION 0 WINDOWS_EXPORT_ALL_SYMBOLS ON)
target_sources(cadencia_library PUBLIC FILE_SET HEADERS BASE_DIRS include FILES include/cadencia/cadencia.h)
target_compile_features(cadencia_library PUBLIC cxx_std_20)
target_link_libraries(cadencia_library PRIVATE cadencia_io)
if(LINUX)
    target_link_options(cadencia_library PRIVATE LINKER:--exclude-libs,ALL)
endif()

include(CMakePackageConfigHelpers)
write_basic_package_version_file(CadenciaConfigVersion.cmake COMPATIBILITY AnyNewerVersion)
set(packageFolder ${CMAKE_INSTALL_LIBDIR}/cmake/Cadencia)
install(TARGETS cadencia_library EXPORT Cadencia FILE_SET HEADERS)
install(EXPORT Cadencia NAMESPACE Cadencia:: FILE CadenciaConfig.cmake DESTINATION ${packageFolder})
install(FILES ${CMAKE_CURRENT_BINARY_DIR}/CadenciaConfigVersion.cmake DESTINATION ${packageFolder})

# For clang-tidy. The tests build the example against the installed package.
add_executable(cadencia-example EXCLUDE_FROM_ALL example/main.cpp)
target_link_libraries(cadencia-example PRIVATE Cadencia::engine)
