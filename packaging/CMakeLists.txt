add_custom_target(installable DEPENDS cadencia cadencia-cli cadencia_library)

set(share ${CMAKE_INSTALL_DATAROOTDIR})
set(source ${PROJECT_SOURCE_DIR})
install(FILES cadencia.desktop DESTINATION ${share}/applications)
install(FILES cadencia.xml DESTINATION ${share}/mime/packages)
install(FILES ${source}/resources/icons/cadencia.svg DESTINATION ${share}/icons/hicolor/scalable/apps)
install(DIRECTORY ${source}/resources/examples DESTINATION ${share}/cadencia)
install(FILES ${PROJECT_BINARY_DIR}/ui/cadencia_pt_BR.qm DESTINATION ${share}/cadencia/translations)
install(FILES copyright ${source}/README.md DESTINATION ${share}/doc/cadencia)
install(DIRECTORY ${source}/docs DESTINATION ${share}/doc/cadencia FILES_MATCHING PATTERN *.md PATTERN *.png)
install(DIRECTORY ${source}/library/example DESTINATION ${share}/doc/cadencia/library)

find_program(GZIP gzip)
if(GZIP)
    foreach(page cadencia.1 cadencia-cli.1)
        set_property(DIRECTORY APPEND PROPERTY CMAKE_CONFIGURE_DEPENDS ${page})
        execute_process(COMMAND ${GZIP} -9nc ${CMAKE_CURRENT_SOURCE_DIR}/${page}
            OUTPUT_FILE ${CMAKE_CURRENT_BINARY_DIR}/${page}.gz COMMAND_ERROR_IS_FATAL ANY)
        install(FILES ${CMAKE_CURRENT_BINARY_DIR}/${page}.gz DESTINATION ${CMAKE_INSTALL_MANDIR}/man1)
    endforeach()
endif()

set(CPACK_PACKAGE_NAME cadencia)
set(CPACK_PACKAGE_CONTACT "The Cadência project")
set(CPACK_PACKAGE_DESCRIPTION "Plans jobs on machines, with changeovers, shifts and due dates, and lets you
edit the plan on a Gantt chart. For teaching, it holds the classroom rules and
the methods of five papers. In English and Brazilian Portuguese.")
set(CPACK_RESOURCE_FILE_LICENSE ${source}/LICENSE)
set(CPACK_STRIP_FILES ON)
set(CPACK_DEBIAN_FILE_NAME DEB-DEFAULT)
set(CPACK_DEBIAN_PACKAGE_SECTION science)
set(CPACK_DEBIAN_PACKAGE_SHLIBDEPS ON)
# What is loaded while running, and so escapes dpkg-shlibdeps.
set(CPACK_DEBIAN_PACKAGE_DEPENDS "qt6-qpa-plugins, qt6-translations-l10n, fonts-dejavu-core, fonts-inter")
set(CPACK_DEBIAN_PACKAGE_GENERATE_SHLIBS ON)
set(CPACK_DEBIAN_PACKAGE_CONTROL_STRICT_PERMISSION ON)
include(CPack)
