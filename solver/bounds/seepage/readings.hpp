#pragma once

// What engineers read from a flow net.

#include <slipline/model/heads.hpp>
#include <slipline/seepage/network.hpp>

namespace slipline::bounds {

/// Sets the summary's flow, fall, exit gradient and factor against boiling.
void read_flow(const Network& flow, Heads& heads);

/// Sets the free surface of the heads, and the finer one of their summary.
void read_free_surface(const Domain& domain, Heads& heads);

/// They part the flow into equal channels.
std::vector<Polyline> flow_lines(const Network& flow, const Seepage& summary);

}  // namespace slipline::bounds
