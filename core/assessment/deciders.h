#pragma once

#include "core/assessment/recalculator.h"

namespace earthreturn {

/// Finds the unknowns that each undecided finding turns on, by moving one at a time from its typical value to the ends
/// of its range. For an open finding it also finds the value up to which that passes. See docs/unknowns.md.
///
/// The targets are all findings of the listed pairs, with their spreads and verdicts. Only those that decide the
/// verdict of their line are calculated again. The others name every unknown that they rest on.
void findDeciders(const Recalculator& calculator, const Targets& targets);

} // namespace earthreturn
