slipline_component(model UNITY FOLDERS curves HEADERS angle.hpp input_error.hpp problem.hpp
                   seepage.hpp strength_used.hpp stress.hpp text.hpp
                   PUBLIC slipline::mesh PRIVATE fmt::fmt)
