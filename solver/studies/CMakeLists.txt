slipline_component(studies UNITY PUBLIC slipline::solver slipline::marking slipline::settlement
                   PRIVATE Boost::headers fmt::fmt)
