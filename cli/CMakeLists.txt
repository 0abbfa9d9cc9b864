find_package(CLI11 2.1 REQUIRED)
add_subdirectory(input)
slipline_component(cli FOLDERS commands
  PUBLIC slipline::input slipline::solver slipline::viz slipline::validation fmt::fmt
         nlohmann_json::nlohmann_json
  PRIVATE CLI11::CLI11 Threads::Threads)
target_compile_definitions(slipline_cli PRIVATE SLIPLINE_VERSION="${PROJECT_VERSION}")
# Printing is never the slow part, and the optimiser doubles its build time.
target_compile_options(slipline_cli PRIVATE $<$<CONFIG:Release>:-O1>)

add_executable(slipline main.cpp)
slipline_compile_options(slipline)
target_link_libraries(slipline PRIVATE slipline::cli)
set_target_properties(slipline PROPERTIES RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR})

# Built on request, with the sanitize preset: see docs/architecture.md.
add_executable(input_fuzzer EXCLUDE_FROM_ALL fuzz/input_fuzzer.cpp)
slipline_compile_options(input_fuzzer)
target_link_libraries(input_fuzzer PRIVATE slipline::cli)
if(SLIPLINE_FUZZING)
  target_link_options(input_fuzzer PRIVATE -fsanitize=fuzzer)
  foreach(reader IN ITEMS slipline_input slipline_vtk slipline_cli input_fuzzer)
    target_compile_options(${reader} PRIVATE -fsanitize=fuzzer-no-link)
  endforeach()
  file(GLOB checkers ${PROJECT_SOURCE_DIR}/solver/bounds/verify/*.cpp)
  set_source_files_properties(${checkers} TARGET_DIRECTORY slipline_bounds
                              PROPERTIES COMPILE_OPTIONS -fsanitize=fuzzer-no-link)
endif()
