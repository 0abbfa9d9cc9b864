# A libFuzzer program for each reader, built on request with the sanitize preset. .ci/fuzz runs them.
add_custom_target(fuzzers)
add_library(fuzzer_entry OBJECT EXCLUDE_FROM_ALL entry.cpp)
slipline_compile_options(fuzzer_entry)
target_link_libraries(fuzzer_entry PUBLIC slipline::cli slipline::document zip)
file(GLOB sources CONFIGURE_DEPENDS *_fuzzer.cpp)
foreach(source IN LISTS sources)
  cmake_path(GET source STEM program)
  add_executable(${program} EXCLUDE_FROM_ALL ${source})
  slipline_compile_options(${program})
  target_link_libraries(${program} PRIVATE fuzzer_entry)
  if(SLIPLINE_FUZZING)
    target_compile_options(${program} PRIVATE -fsanitize=fuzzer-no-link)
    target_link_options(${program} PRIVATE -fsanitize=fuzzer)
  endif()
  add_dependencies(fuzzers ${program})
endforeach()

if(SLIPLINE_FUZZING)
  foreach(reader IN ITEMS input model proof design vtk results document commands)
    target_compile_options(slipline_${reader} PRIVATE -fsanitize=fuzzer-no-link)
  endforeach()
  # Under the sanitizers these take longer to optimise than their tests would gain.
  foreach(light IN ITEMS viz studies document commands validation cli)
    target_compile_options(slipline_${light} PRIVATE -O0)
  endforeach()
  # Most tests spend their time here. A checked subscript is too large for the usual inlining, and
  # the linker then takes a test's copy of it, which is not optimised.
  target_compile_options(slipline_conic PRIVATE -O2 "SHELL:-mllvm -inline-threshold=1000")
  # Tracing every comparison of letters would take most of the time, and teach the fuzzer nothing.
  set_source_files_properties(${PROJECT_SOURCE_DIR}/io/input/names.cpp TARGET_DIRECTORY slipline_input
                              PROPERTIES COMPILE_OPTIONS "-O2;-fno-sanitize-coverage=trace-cmp")
endif()
