#pragma once

#include "core/input/attributes.h"

namespace earthreturn {

/// Calls `read`, which sets the study's power or telecom lines from `features` and returns remarks. Where it refuses
/// them, every bad cell is emptied and listed among the omissions, its feature is marked, and `read` is called again.
/// A field that shares a name with ours, and means something else, gives a remark only.
/// Throws InputError with all the faults where no feature is sound, or where `mustBeSound`.
std::vector<std::string> readDespiteBadCells(std::vector<Feature>& features, bool arePower, bool mustBeSound,
                                             Study& study, const std::function<std::vector<std::string>()>& read);

} // namespace earthreturn
