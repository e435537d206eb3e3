#pragma once

#include "processing/plans/plan.h"

namespace earthreturn {

/// Picks from a study what its plans show. The digest's tables must be in a CRS of metres, and hold the plan tables.
class Draughtsman {
public:
    explicit Draughtsman(const Digest& digest);

    /// Every line, by its verdict. Nothing where the study has no line.
    [[nodiscard]] std::optional<SitePlan> overview() const;
    [[nodiscard]] SitePlan sheet(const LineResult& line, const View& view) const;

private:
    /// Those of a table that may reach into the view.
    [[nodiscard]] Selection rowsIn(const char* table, const View& view) const;
    void addSources(SitePlan& plan, const Selection& first) const;
    void addMeasuresTo(SitePlan& plan, const LineResult& line) const;
    void addFaults(SitePlan& plan, const LineResult& line) const;

    const Digest& m_digest;
    std::map<std::string, std::vector<std::pair<Box, RowView>>> m_boxed;
};

} // namespace earthreturn
