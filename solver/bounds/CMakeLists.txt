# Each part is a library that sees and links only those before it that it names. The triangles and
# the tetrahedra know nothing of each other.
slipline_part(bracket HEADERS result.hpp PUBLIC slipline::model slipline::proof)
slipline_part(criterion UNITY PUBLIC slipline::bracket)
slipline_part(factor PUBLIC slipline::bracket PRIVATE fmt::fmt)
slipline_part(element PUBLIC slipline::criterion slipline::conic slipline::tetrahedra)
slipline_part(search PUBLIC slipline::bracket slipline::conic PRIVATE Threads::Threads)
slipline_part(domain UNITY PUBLIC slipline::criterion slipline::factor slipline::triangulation)
slipline_part(seepage UNITY PUBLIC slipline::domain PRIVATE Eigen3::Eigen)
slipline_part(section UNITY FOLDERS section/supports PUBLIC slipline::domain slipline::element slipline::search
              PRIVATE Boost::headers Threads::Threads)
slipline_part(solid UNITY PUBLIC slipline::domain slipline::element slipline::search)
slipline_part(diagnosis UNITY PUBLIC slipline::domain PRIVATE slipline::section slipline::seepage Eigen3::Eigen)
slipline_part(notes PUBLIC slipline::bracket PRIVATE slipline::diagnosis fmt::fmt)

slipline_component(bounds UNITY FOLDERS envelope tests HEADERS bounds.hpp fields.hpp solid_fields.hpp
                   PUBLIC slipline::diagnosis slipline::notes slipline::search
                   PRIVATE slipline::section slipline::seepage slipline::solid fmt::fmt
                   TEST slipline::characteristics)
