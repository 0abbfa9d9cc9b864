slipline_component(bounds FOLDERS verify HEADERS bounds.hpp fields.hpp PUBLIC slipline::model
                   PRIVATE slipline::conic slipline::triangulation fmt::fmt Threads::Threads
                   TEST slipline::characteristics)
