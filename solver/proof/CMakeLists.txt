slipline_component(proof UNITY ALONE FOLDERS criteria factors plane solid supports HEADERS fields.hpp solid_fields.hpp verify.hpp
                   PUBLIC slipline::model PRIVATE Boost::headers Eigen3::Eigen fmt::fmt)
