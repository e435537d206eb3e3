#pragma once

#include <functional>
#include <iterator>
#include <vector>

namespace earthreturn {

/// The numbers below `count` in the order that `less` gives them. Equals keep theirs.
[[nodiscard]] std::vector<std::size_t> stableOrder(std::size_t count,
                                                   const std::function<bool(std::size_t, std::size_t)>& less);

/// As std::stable_sort, each use of which takes half a second to compile.
template <typename Iterator, typename Less = std::less<>>
void sortStably(Iterator first, Iterator last, Less less = {}) {
    if (last - first < 2)
        return;
    std::vector unsorted(std::make_move_iterator(first), std::make_move_iterator(last));
    for (const std::size_t k :
         stableOrder(unsorted.size(), [&](std::size_t a, std::size_t b) { return less(unsorted[a], unsorted[b]); }))
        *first++ = std::move(unsorted[k]);
}

} // namespace earthreturn
