slipline_component(marking UNITY PUBLIC slipline::classical slipline::bracket
                   PRIVATE slipline::section Boost::headers Eigen3::Eigen fmt::fmt
                   TEST slipline::bounds)
set_source_files_properties(conditions.cpp PROPERTIES SKIP_UNITY_BUILD_INCLUSION ON)
