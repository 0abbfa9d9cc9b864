# How a folder becomes a library, with its tests and benchmarks.

function(slipline_compile_options target)
  target_compile_features(${target} PUBLIC cxx_std_20)
  set_target_properties(${target} PROPERTIES CXX_EXTENSIONS OFF POSITION_INDEPENDENT_CODE ON
                                             CXX_SCAN_FOR_MODULES OFF)
  target_compile_options(${target} PRIVATE -Wall -Wextra -Wpedantic -Wshadow -fno-math-errno
    -Wno-missing-field-initializers $<$<BOOL:${SLIPLINE_WARNINGS_AS_ERRORS}>:-Werror>)
  if(fmt_VERSION VERSION_GREATER_EQUAL 12.2)
    # There <fmt/core.h> has fmt::format only on request.
    target_compile_definitions(${target} PRIVATE FMT_DEPRECATED_HEAVY_CORE)
  endif()
  if(CMAKE_CXX_COMPILER_ID STREQUAL "GNU" AND CMAKE_CXX_COMPILER_VERSION VERSION_LESS 13)
    # GCC 12 sees overlapping copies in std::string that are not there.
    target_compile_options(${target} PRIVATE -Wno-restrict)
  endif()
endfunction()

# JSON and GoogleTest take seconds to compile, however little of them a source uses.
function(slipline_unity target)
  set_target_properties(${target} PROPERTIES UNITY_BUILD ${SLIPLINE_UNITY} UNITY_BUILD_BATCH_SIZE 10)
endfunction()

# slipline_component(<name> [UNITY] [ALONE] [IN <subfolder>] [FOLDERS <subfolders>...]
#                    [HEADERS <installed headers>...]
#                    [PUBLIC <libraries>...] [PRIVATE <libraries>...] [TEST <libraries>...])
#
# Builds the sources of the current folder, and all those below FOLDERS, into slipline::<name>. Its
# headers are included as <slipline/<name>/...>, and only a target that links it sees them. Files
# named *_test.cpp form <name>_test; each *_benchmark.cpp is a program of its own, built on request
# into the benchmarks folder. Tests, and with UNITY the sources too, are compiled several at once,
# so their private names must differ. With ALONE, all of it is linked once with nothing but the
# libraries that it names.
function(slipline_component name)
  cmake_parse_arguments(arg "UNITY;ALONE" "IN" "FOLDERS;HEADERS;PUBLIC;PRIVATE;TEST" ${ARGN})
  set(root ${CMAKE_CURRENT_SOURCE_DIR})
  if(arg_IN)
    string(APPEND root /${arg_IN})
  endif()
  file(GLOB sources CONFIGURE_DEPENDS ${root}/*.cpp)
  foreach(folder IN LISTS arg_FOLDERS)
    file(GLOB_RECURSE below CONFIGURE_DEPENDS ${folder}/*.cpp)
    list(APPEND sources ${below})
  endforeach()
  set(tests ${sources})
  set(benchmarks ${sources})
  list(FILTER tests INCLUDE REGEX "_test\\.cpp$")
  list(FILTER benchmarks INCLUDE REGEX "_benchmark\\.cpp$")
  list(FILTER sources EXCLUDE REGEX "(_test|_benchmark|/main)\\.cpp$")

  set(include_root ${PROJECT_BINARY_DIR}/include/${name})
  file(MAKE_DIRECTORY ${include_root}/slipline)
  file(CREATE_LINK ${root} ${include_root}/slipline/${name} SYMBOLIC)

  add_library(slipline_${name} STATIC ${sources})
  add_library(slipline::${name} ALIAS slipline_${name})
  slipline_compile_options(slipline_${name})
  if(arg_UNITY)
    slipline_unity(slipline_${name})
  endif()
  target_include_directories(slipline_${name} PUBLIC $<BUILD_INTERFACE:${include_root}>)
  # A user of the installed libraries does not need the header-only ones they were built with.
  list(TRANSFORM arg_PRIVATE REPLACE "^((Boost|Eigen3)::.*)" "$<BUILD_INTERFACE:\\1>"
       OUTPUT_VARIABLE private)
  target_link_libraries(slipline_${name} PUBLIC ${arg_PUBLIC} PRIVATE ${private})
  set_target_properties(slipline_${name} PROPERTIES EXPORT_NAME ${name})
  if(PROJECT_IS_TOP_LEVEL AND arg_HEADERS)
    list(TRANSFORM arg_HEADERS PREPEND ${root}/)
    install(FILES ${arg_HEADERS} DESTINATION ${CMAKE_INSTALL_INCLUDEDIR}/slipline/${name})
  endif()

  if(NOT SLIPLINE_TESTS)
    return()
  endif()
  if(arg_ALONE AND NOT SLIPLINE_FUZZING)
    add_executable(${name}_alone $<TARGET_OBJECTS:slipline_${name}>)
    set_target_properties(${name}_alone PROPERTIES LINKER_LANGUAGE CXX)
    target_link_libraries(${name}_alone PRIVATE ${arg_PUBLIC} ${arg_PRIVATE} GTest::gtest_main)
  endif()
  set(libraries slipline_${name} ${arg_PRIVATE} ${arg_TEST})
  if(tests)
    add_executable(${name}_test ${tests})
    slipline_compile_options(${name}_test)
    slipline_unity(${name}_test)
    # Test bodies gain nothing from the optimiser, which would double their build time. In a
    # unity build, one file's constants are in sight of the next.
    target_compile_options(${name}_test PRIVATE -O0 -Wno-shadow)
    target_compile_definitions(${name}_test PRIVATE SLIPLINE_SOURCE_DIR="${PROJECT_SOURCE_DIR}")
    target_link_libraries(${name}_test PRIVATE ${libraries} GTest::gmock GTest::gtest_main)
    gtest_discover_tests(${name}_test TEST_PREFIX ${name}. DISCOVERY_MODE PRE_TEST
                         DISCOVERY_TIMEOUT 60)
  endif()
  if(benchmark_FOUND)
    foreach(source IN LISTS benchmarks)
      cmake_path(GET source STEM program)
      add_executable(${program} EXCLUDE_FROM_ALL ${source})
      slipline_compile_options(${program})
      target_link_libraries(${program} PRIVATE ${libraries} benchmark::benchmark_main)
      set_target_properties(${program} PROPERTIES
        RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR}/benchmarks)
      add_dependencies(benchmarks ${program})
    endforeach()
  endif()
endfunction()

# A component in the subfolder of its name, as one layer of a larger one.
function(slipline_part name)
  slipline_component(${name} IN ${name} ALONE ${ARGN})
endfunction()

if(SLIPLINE_TESTS)
  add_custom_target(benchmarks)
endif()

# slipline_embed(<target> <file>...) makes each file's text available to the target as a string
# literal: #include "<file name>.inc".
function(slipline_embed target)
  foreach(source IN LISTS ARGN)
    file(READ ${source} text)
    cmake_path(GET source FILENAME name)
    file(CONFIGURE OUTPUT ${CMAKE_CURRENT_BINARY_DIR}/embedded/${name}.inc
         CONTENT "R\"embedded(@text@)embedded\"\n" @ONLY)
    set_property(DIRECTORY APPEND PROPERTY CMAKE_CONFIGURE_DEPENDS ${source})
  endforeach()
  target_include_directories(${target} PRIVATE ${CMAKE_CURRENT_BINARY_DIR}/embedded)
endfunction()
