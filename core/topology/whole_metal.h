#pragma once

#include "core/base/progress.h"
#include "core/topology/reach.h"

namespace earthreturn {

/// The circuits that usable branches connect to `line`, itself included, ascending. An exchange connects none.
[[nodiscard]] std::vector<std::size_t> circuitsConnectedTo(const Network& network, std::size_t line,
                                                           const Usable& usable);

/// Whether a ring of the metal carries current, as that of a pipe does, or is always open somewhere, as that of a
/// pair is.
enum class Rings { Closed, Open };

/// One reach for all of the connected `circuits`, with each of them assessed. Nothing where the metal has no exchange
/// and either a way through joints is longer than `longest` metres, or its open rings are too many to be opened in
/// every way. Each circuit then has a reach of its own.
///
/// A path visits no node twice, so it lies in some spanning tree of the metal. Open rings give one PathTree for each
/// spanning tree while those are few, and otherwise one for each branch that can be out.
[[nodiscard]] std::optional<Reach> wholeReachOf(const Network& network, const std::vector<std::size_t>& circuits,
                                                const Usable& usable, double longest, Rings rings,
                                                const Progress& progress);

} // namespace earthreturn
