#pragma once

#include <numeric>
#include <vector>

namespace earthreturn {

/// The numbers from 0 up, in sets that can be united. A set is known by its lowest member.
class DisjointSets {
public:
    explicit DisjointSets(std::size_t count) : m_parents(count) { std::iota(m_parents.begin(), m_parents.end(), 0); }

    [[nodiscard]] std::size_t setOf(std::size_t member) {
        while (m_parents[member] != member)
            member = m_parents[member] = m_parents[m_parents[member]];
        return member;
    }
    /// False where the two were in one set already.
    bool unite(std::size_t first, std::size_t second) {
        const std::size_t a = setOf(first);
        const std::size_t b = setOf(second);
        m_parents[std::max(a, b)] = std::min(a, b);
        return a != b;
    }

private:
    std::vector<std::size_t> m_parents;
};

} // namespace earthreturn
