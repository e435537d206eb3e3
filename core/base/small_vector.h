#pragma once

#include <boost/container/small_vector.hpp>

namespace earthreturn {

/// A vector that needs no heap for its first few values. For the short lists that a study makes millions of.
template <typename Value, std::size_t Few>
using SmallVector = boost::container::small_vector<Value, Few>;

} // namespace earthreturn
