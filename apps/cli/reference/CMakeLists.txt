# `cmake --build build --target reference` rewrites the two pages, and a test fails while one is stale.
add_executable(write_reference write_reference.cpp)
slipline_compile_options(write_reference)
target_compile_options(write_reference PRIVATE -O0)
target_link_libraries(write_reference PRIVATE slipline::commands slipline::document fmt::fmt)

add_custom_target(reference)
foreach(page IN ITEMS flags keys)
  set(file ${PROJECT_SOURCE_DIR}/docs/reference/${page}.md)
  add_custom_command(TARGET reference POST_BUILD COMMAND write_reference ${page} > ${file})
  add_test(NAME reference.${page}
           COMMAND sh -c "\"$0\" ${page} | diff \"$1\" -" $<TARGET_FILE:write_reference> ${file})
endforeach()
