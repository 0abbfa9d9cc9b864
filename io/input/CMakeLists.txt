find_package(Iconv REQUIRED)
find_package(tomlplusplus 3.3 REQUIRED)
find_package(pugixml 1.11 REQUIRED)
find_package(muparser 2.3 REQUIRED)
# Debian's fast_float is headers alone.
find_path(FAST_FLOAT_INCLUDE_DIR fast_float/fast_float.h REQUIRED)
# libzip's own CMake package insists on its command-line tools.
find_path(ZIP_INCLUDE_DIR zip.h REQUIRED)
find_library(ZIP_LIBRARY zip REQUIRED)
add_library(zip UNKNOWN IMPORTED GLOBAL)
set_target_properties(zip PROPERTIES IMPORTED_LOCATION ${ZIP_LIBRARY}
                                     INTERFACE_INCLUDE_DIRECTORIES ${ZIP_INCLUDE_DIR})
slipline_component(input UNITY FOLDERS formulas logs printed PUBLIC slipline::model slipline::design
                   PRIVATE fmt::fmt Iconv::Iconv tomlplusplus::tomlplusplus pugixml::pugixml zip
                           muparser::muparser)
target_include_directories(slipline_input SYSTEM PRIVATE ${FAST_FLOAT_INCLUDE_DIR})
slipline_embed(slipline_input logs/soil_terms.txt
               ${PROJECT_SOURCE_DIR}/codes/ec7-da1.toml ${PROJECT_SOURCE_DIR}/codes/ec7-da2.toml
               ${PROJECT_SOURCE_DIR}/codes/ec7-da3.toml)
