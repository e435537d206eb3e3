#include "processing/results/fingerprint.h"

#include <QtEndian>
#include <bit>
#include <utility>

namespace earthreturn {

void Fingerprint::mix(std::uint64_t word) {
    constexpr std::uint64_t goldenRatio = 0x9e3779b97f4a7c15;
    m_state = std::rotl((m_state ^ word) * goldenRatio, 29) + 1;
}

/// As SQLite stores it: without a sign on zero, and empty where it is not finite.
void Fingerprint::mixNumber(double value) {
    mix(!std::isfinite(value) ? 1 : value == 0 ? 0 : std::bit_cast<std::uint64_t>(value));
}

void Fingerprint::mixText(std::string_view text) {
    std::size_t at = 0;
    for (; at + 8 <= text.size(); at += 8)
        mix(qFromLittleEndian<quint64>(text.data() + at));
    std::uint64_t rest = text.size() + 2;
    for (; at < text.size(); ++at)
        rest = (rest << 8) + static_cast<unsigned char>(text[at]);
    mix(rest);
}

void Fingerprint::add(const ResultTable& table) {
    if (!std::exchange(m_hasColumns, true))
        for (const ResultTable::Column& column : table.columns)
            mixText(column.name);
    for (const ResultTable::Row& row : table.rows) {
        for (const Cell& cell : row.cells) {
            const auto* whole = cell.whole();
            const auto* real = cell.real();
            if (const auto* text = cell.text())
                mixText(*text);
            else
                mixNumber(real ? *real : whole ? static_cast<double>(*whole) : infinity);
        }
        for (const Polygon& polygon : row.geometry)
            for (const Polyline& ring : polygon)
                for (const Point point : ring)
                    for (const double coordinate : {point.x, point.y})
                        mixNumber(coordinate);
    }
}

std::string Fingerprint::of(const ResultTable& table) {
    Fingerprint fingerprint;
    fingerprint.add(table);
    return fingerprint.text();
}

} // namespace earthreturn
