add_subdirectory(svg)
add_subdirectory(vtk)
slipline_component(viz FOLDERS figures reports scenes text
                   PUBLIC slipline::studies slipline::svg slipline::vtk
                   PRIVATE slipline::tetrahedra slipline::triangulation fmt::fmt nlohmann_json::nlohmann_json
                   TEST slipline::input)
slipline_embed(slipline_viz ${CMAKE_CURRENT_SOURCE_DIR}/scenes/view.py)
