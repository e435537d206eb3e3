#pragma once

#include "core/model/power_line.h"
#include "core/topology/network.h"

namespace earthreturn {

/// Sets how far each track with boosters runs on. They are spread over the whole track, or each gap in its drawing
/// would add one.
void followBoostedTracks(const Network& network, std::vector<PowerLine>& lines);

/// Records what is assumed of each railway's substations and transformers.
void noteRailwayFeeding(const Network& network, std::vector<PowerLine>& lines);

} // namespace earthreturn
