find_package(CLI11 2.1 REQUIRED)
add_subdirectory(input)
slipline_component(cli FOLDERS commands
  PUBLIC slipline::input slipline::solver slipline::viz slipline::validation fmt::fmt
         nlohmann_json::nlohmann_json
  PRIVATE Boost::headers CLI11::CLI11 Threads::Threads)
target_compile_definitions(slipline_cli PRIVATE SLIPLINE_VERSION="${PROJECT_VERSION}")
# Printing is never the slow part, and the optimiser doubles its build time.
target_compile_options(slipline_cli PRIVATE $<$<CONFIG:Release>:-O1>)

add_executable(slipline main.cpp)
slipline_compile_options(slipline)
target_link_libraries(slipline PRIVATE slipline::cli)
set_target_properties(slipline PROPERTIES RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR})

add_subdirectory(fuzz)
