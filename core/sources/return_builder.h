#pragma once

#include "core/base/disjoint_sets.h"
#include "core/coupling/cells.h"
#include "core/sources/return_circuit.h"

namespace earthreturn {

/// Builds the ladder of a ReturnCircuit: first its nodes and sections, and then what earths them.
class ReturnCircuit::Builder {
public:
    explicit Builder(ReturnCircuit& circuit);

private:
    [[nodiscard]] const PowerLine& powerOf(const PowerCells::Line& line) const { return *m_layout.power[line.line]; }
    [[nodiscard]] EarthElectrode::Ground groundAt(const PowerCells::Line& line, double chainage) const {
        return {m_layout.study, powerOf(line), chainage, m_circuit.m_drive.resistivityFactor};
    }
    [[nodiscard]] static double middleOf(const PowerCells::Line& line, Index cut) {
        return (line.cuts[cut] + line.cuts[cut + 1]) / 2;
    }
    [[nodiscard]] int rowAt(Place place) const {
        const PowerCells::Line* line = m_cells.find(place.line);
        return line ? line->faultRow(nearestCut(line->cuts, place.chainage)) : PowerCells::noRow;
    }

    // In return_sections.cpp:
    void findBonds();
    void numberNodes();
    void addSection(LadderSection section, Link link);
    void addSpans(const PowerCells::Line& line);
    void addTransformers(const PowerCells::Line& line);
    void addBonds();
    void addAbreast(const PowerCells::Line& line, const PowerLine::Neighbour& neighbour);

    // In return_earths.cpp:
    void addEarth(const PowerCells::Line& line, Index cut, Complex admittance, const EarthElectrode& electrode);
    void addFooting(const PowerCells::Line& line, Index cut, double admittance, const EarthElectrode& electrode);
    void addGrids(const PowerCells::Line& line);
    [[nodiscard]] double footingAdmittanceAt(const PowerLine& power, double chainage) const;
    void addTowers(const PowerCells::Line& line);
    void addLeakage(Index index);
    void addLeakageAndEnds(const PowerCells::Line& line);
    [[nodiscard]] bool runsOnAt(const PowerCells::Line& line, Index cut) const;
    [[nodiscard]] std::optional<Index> overheadSpanAt(const PowerCells::Line& line, Index cut) const;
    void addTerminalTower(const PowerCells::Line& line, Index cut, Index index);
    void addCableEarth(const PowerCells::Line& line, Index cut, double resistance);
    void addRailsBeyond(const PowerCells::Line& line, Index cut, const LadderSection& section);

    ReturnCircuit& m_circuit;
    const PowerCells& m_cells;
    const Layout& m_layout;
    Index m_count;
    Index m_return;        // the return conductor's position among the ladder's
    DisjointSets m_bonded; // fault rows
    std::vector<const Joint*> m_bonds;
    std::vector<int> m_spanCounts;  // by node, of it and of those that are bonded to it
    std::vector<bool> m_hasFooting; // by the first of bonded fault rows
    std::vector<bool> m_leaks;      // by span
    std::vector<LadderSection> m_sections;
    std::vector<ComplexMatrix> m_shunts;
};

} // namespace earthreturn
