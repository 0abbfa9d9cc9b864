slipline_component(classical HEADERS closed_forms.hpp derive.hpp mechanism.hpp setting.hpp stress_field.hpp
                   PUBLIC slipline::model slipline::proof PRIVATE Boost::headers fmt::fmt)
