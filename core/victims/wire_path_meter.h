#pragma once

#include "core/victims/open_wire_meter.h"

namespace earthreturn {

/// Reads open wires on the listed paths around one assessed circuit, from the running sums at their PathEnds.
class WirePathMeter : public OpenWireMeter {
public:
    WirePathMeter(const Plant& measured, const TelecomLadder* screens, Gauges gauges)
        : OpenWireMeter(measured, screens, gauges), m_paths(*plant.pathEnds), m_strand(plant.strand(0)),
          m_offsets(m_paths.joints.size()), m_sums(m_paths.ends.size()) {}

    void read(const Single* response, GaugeReading* readings, Envelopes* envelopes) override;
    [[nodiscard]] std::optional<float> quickBound(const Single* response) override;

private:
    void findSums(const Single* response);
    void readEmf(GaugeReading& emf) const;
    [[nodiscard]] bool addsLengths() const { return m_gauges.addsAcrossTransformers && plant.hasIsolators; }
    void readAddedEmf(const Single* response, GaugeReading& emf) const;
    void readVoltages(const Single* response, GaugeReading* readings, Envelopes* envelopes);

    const PathEnds& m_paths;
    const TelecomCells::Strand& m_strand;
    std::size_t m_leadingSpan = 0; // of the last reading
    // For the response that is being read, in V:
    std::vector<Single> m_offsets; // by joint
    std::vector<Single> m_sums;    // by end
};

} // namespace earthreturn
