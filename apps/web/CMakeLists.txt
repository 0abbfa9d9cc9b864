# The lesson's numbers and figures. The page gets them as WebAssembly (wasm/Makefile); this native
# build is for their tests. It reads values and saves a scene as the program does.
slipline_component(lesson UNITY PUBLIC slipline::commands
                   PRIVATE slipline::conic slipline::triangulation fmt::fmt nlohmann_json::nlohmann_json)
target_compile_options(slipline_lesson PRIVATE -O0)
add_subdirectory(workbench)
