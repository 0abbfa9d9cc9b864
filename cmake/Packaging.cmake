# What `cmake --install` and `cpack` deliver.

include(CMakePackageConfigHelpers)
set(package_folder ${CMAKE_INSTALL_LIBDIR}/cmake/slipline)

set(libraries solver mesh triangulation tetrahedra model classical characteristics conic proof
    bracket criterion factor element search domain seepage section solid diagnosis notes bounds design footing)
list(TRANSFORM libraries PREPEND slipline_)
install(TARGETS ${libraries} EXPORT slipline INCLUDES DESTINATION ${CMAKE_INSTALL_INCLUDEDIR})
install(EXPORT slipline NAMESPACE slipline:: FILE sliplineTargets.cmake DESTINATION ${package_folder})
# Every later release keeps the public interface.
write_basic_package_version_file(sliplineConfigVersion.cmake COMPATIBILITY AnyNewerVersion)
install(FILES cmake/sliplineConfig.cmake ${PROJECT_BINARY_DIR}/sliplineConfigVersion.cmake
        DESTINATION ${package_folder})

if(SLIPLINE_PROGRAM)
  install(TARGETS slipline)
endif()
install(DIRECTORY examples docs DESTINATION ${CMAKE_INSTALL_DOCDIR} PATTERN CMakeLists.txt EXCLUDE)
install(DIRECTORY codes DESTINATION ${CMAKE_INSTALL_DOCDIR})
# The manual links to the methods that stand beside the code.
file(GLOB readmes RELATIVE ${PROJECT_SOURCE_DIR} README.md io/README.md viz/README.md
     validation/README.md solver/*/README.md apps/*/README.md)
foreach(readme IN LISTS readmes)
  cmake_path(GET readme PARENT_PATH folder)
  install(FILES ${readme} DESTINATION ${CMAKE_INSTALL_DOCDIR}/${folder})
endforeach()
install(FILES ${PROJECT_BINARY_DIR}/lesson.html ${PROJECT_BINARY_DIR}/workbench.html
        DESTINATION ${CMAKE_INSTALL_DATADIR}/slipline OPTIONAL)

set(CPACK_GENERATOR DEB)
set(CPACK_PACKAGE_CONTACT "The slipline developers")
set(CPACK_PACKAGE_DESCRIPTION "Slip-line fields, rigorous bounds and design formulas for footings and
piles, as a program, a C++ library, a Python module, a workbench and an interactive lesson.")
set(CPACK_STRIP_FILES ON)
set(CPACK_DEBIAN_FILE_NAME DEB-DEFAULT)
set(CPACK_DEBIAN_PACKAGE_SECTION science)
set(CPACK_DEBIAN_PACKAGE_SHLIBDEPS ON)
# OpenBLAS makes the bounds fast; the two development packages let a program link the libraries.
set(CPACK_DEBIAN_PACKAGE_RECOMMENDS "libopenblas0, python3-numpy, libfmt-dev, libsuitesparse-dev")
set(CPACK_DEBIAN_PACKAGE_SUGGESTS paraview)
include(CPack)
