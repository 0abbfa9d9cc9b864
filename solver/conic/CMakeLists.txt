# SuiteSparse 5 ships no CMake package.
find_path(CHOLMOD_INCLUDE_DIR cholmod.h PATH_SUFFIXES suitesparse REQUIRED)
find_library(CHOLMOD_LIBRARY cholmod REQUIRED)
# By their general names first, so that the system's choice of BLAS holds.
find_library(SLIPLINE_BLAS_LIBRARY NAMES blas openblas REQUIRED)
find_library(SLIPLINE_LAPACK_LIBRARY NAMES lapack openblas REQUIRED)

slipline_component(conic PRIVATE Eigen3::Eigen fmt::fmt ${CHOLMOD_LIBRARY}
                   ${SLIPLINE_LAPACK_LIBRARY} ${SLIPLINE_BLAS_LIBRARY} ${CMAKE_DL_LIBS})
target_include_directories(slipline_conic SYSTEM PRIVATE ${CHOLMOD_INCLUDE_DIR})
# Loops over a block or a cone must be unrolled.
target_compile_options(slipline_conic PUBLIC $<BUILD_INTERFACE:-fopenmp-simd> PRIVATE $<$<CONFIG:Release>:-O3>)
# Clang warns of each such hint that it cannot follow.
target_compile_options(slipline_conic PUBLIC $<BUILD_INTERFACE:$<$<CXX_COMPILER_ID:Clang,AppleClang>:-Wno-pass-failed>>)
