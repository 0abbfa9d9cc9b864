# What the workbench page asks of the commands. This native build is for its tests.
slipline_component(workbench UNITY PUBLIC slipline::commands slipline::document)
target_compile_options(slipline_workbench PRIVATE -O0)
