find_package(hwy REQUIRED)
find_package(Threads REQUIRED)
find_package(Boost 1.74 REQUIRED)

file(GLOB_RECURSE sources CONFIGURE_DEPENDS support/*.cpp model/*.cpp timing/*.cpp search/*.cpp bounds/*.cpp methods/*.cpp editing/*.cpp study/*.cpp)
add_library(cadencia_engine STATIC ${sources})
target_include_directories(cadencia_engine PUBLIC $<BUILD_INTERFACE:${PROJECT_SOURCE_DIR}>)
target_link_libraries(cadencia_engine PRIVATE hwy::hwy Threads::Threads $<BUILD_INTERFACE:Boost::headers>)

find_package(nlohmann_json 3.11 REQUIRED)

file(GLOB_RECURSE sources CONFIGURE_DEPENDS io/*.cpp)
add_library(cadencia_io STATIC ${sources})
target_link_libraries(cadencia_io PUBLIC cadencia_engine Qt6::Core nlohmann_json::nlohmann_json)

find_package(PkgConfig REQUIRED)
pkg_check_modules(sheets REQUIRED IMPORTED_TARGET libzip xlsxwriter)
target_link_libraries(cadencia_io PRIVATE PkgConfig::sheets)
