slipline_component(design UNITY FOLDERS calibration pile PUBLIC slipline::model
                   PRIVATE Boost::headers Eigen3::Eigen fmt::fmt)
add_subdirectory(footing)
if(SLIPLINE_PROGRAM)
  add_subdirectory(checks)
endif()
