// The lesson's stand-in for the solver of seepage, which none of its cases has.

#include <slipline/model/input_error.hpp>
#include <slipline/seepage/steady_flow.hpp>

std::shared_ptr<const slipline::Heads> slipline::bounds::steady_flow(const Problem& /*problem*/) {
  throw InputError("seepage needs the workbench or the slipline program");
}
