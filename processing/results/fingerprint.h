#pragma once

#include "processing/results/result_table.h"

#include <cstdint>

namespace earthreturn {

/// Tells whether a stored table is still as it was written. It is the same on every platform, and no guard against
/// intent.
class Fingerprint {
public:
    /// Its rows follow those added before.
    void add(const ResultTable& table);
    [[nodiscard]] std::string text() const { return std::to_string(m_state); }

    [[nodiscard]] static std::string of(const ResultTable& table);

private:
    void mix(std::uint64_t word);
    void mixNumber(double value);
    void mixText(std::string_view text);

    std::uint64_t m_state = 1;
    bool m_hasColumns = false;
};

} // namespace earthreturn
