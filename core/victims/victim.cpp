#include "core/victims/victim.h"

#include "core/coupling/cells.h"
#include "core/study/typical.h"
#include "core/victims/arresters.h"

namespace earthreturn {
namespace {

/// The highest squared voltages met so far.
class Envelope {
public:
    explicit Envelope(Index nodes) : m_toEarth(Eigen::VectorXd::Zero(nodes)), m_toSheath(m_toEarth) {}

    /// `column` is the case that all of `voltages` belong to, or −1 where each is a case of its own.
    template <typename Matrix>
    void addToEarth(const Matrix& voltages, Index column) {
        const Eigen::Matrix<double, Eigen::Dynamic, Eigen::Dynamic, Eigen::RowMajor> squares = voltages.cwiseAbs2();
        const double before = m_toEarth.maxCoeff();
        m_toEarth = m_toEarth.cwiseMax(squares.rowwise().maxCoeff());
        if (Index node = 0; m_toEarth.maxCoeff(&node) > before) {
            squares.row(node).maxCoeff(&m_worstCase);
            m_worstCase = column < 0 ? m_worstCase : column;
        }
    }
    void add(const PerConductor& voltages, bool sheathed, Index column) {
        addToEarth(voltages[0], column);
        if (sheathed)
            m_toSheath = m_toSheath.cwiseMax((voltages[0] - voltages[1]).cwiseAbs2().rowwise().maxCoeff());
    }
    [[nodiscard]] Victim::Voltages along(const std::vector<double>& cuts) const {
        Victim::Voltages result{{}, {}, m_worstCase};
        for (Index node = 0; node < m_toEarth.size(); ++node) {
            result.toEarth.add(cuts[node], std::sqrt(m_toEarth[node]));
            result.onInsulation.add(cuts[node], std::sqrt(std::max(m_toEarth[node], m_toSheath[node])));
        }
        return result;
    }

private:
    Eigen::VectorXd m_toEarth;
    Eigen::VectorXd m_toSheath;
    Index m_worstCase = 0;
};

/// With earthed or insulated ends the peak may lie anywhere, even where the field is weak.
std::vector<double> cutsFor(const Pair& pair) {
    std::vector<double> extra = TelecomLadder::connectionsOf(pair.telecom);
    for (int k = 1; k < 16 && (pair.telecom.conductorGiven || pair.telecom.ends != Ends::Unknown); ++k)
        extra.push_back(pair.telecom.route.length() * k / 16);
    return withCuts(pair.exposure.telecomCuts, extra);
}

} // namespace

Victim::Victim(const Pair& pair, double frequency, const ComplexMatrix& emfs)
    : m_pair(pair), m_frequency(frequency), m_cuts(cutsFor(pair)),
      m_field(pair.telecom.screen.value_or(1) * splitRows(emfs, pair.exposure.telecomCuts, m_cuts)),
      m_screened(m_field) {
    if (!TelecomLadder::hasScreens(pair.telecom))
        return;
    m_network.emplace(pair, m_cuts, frequency);
    Index strongest = 0;
    m_field.cwiseAbs2().cwiseSqrt().colwise().sum().maxCoeff(&strongest);
    m_network->magnetise(m_field.col(strongest));
    m_screened = m_network->screened(m_field);
}

bool Victim::isIdeal(const TelecomLine& line) {
    return !line.conductorGiven && !TelecomLadder::hasScreens(line) && line.arresters.empty() &&
           line.isolators.empty() && line.ends != Ends::Earthed && line.ends != Ends::Insulated;
}

Eigen::MatrixXd Victim::partEmfs() const {
    const std::vector<double> parts = m_pair.telecom.galvanicCuts();
    ComplexMatrix sums = ComplexMatrix::Zero(std::ssize(parts) - 1, m_screened.cols());
    for (Index k = 0; k < m_screened.rows(); ++k)
        sums.row(static_cast<Index>(intervalOf(parts, (m_cuts[k] + m_cuts[k + 1]) / 2))) += m_screened.row(k);
    return sums.cwiseAbs2().cwiseSqrt();
}

std::vector<double> Victim::emfs() const {
    const Eigen::RowVectorXd worst = partEmfs().colwise().maxCoeff();
    return {worst.begin(), worst.end()};
}

std::vector<double> Victim::summedEmfs() const {
    const Eigen::RowVectorXd sums = partEmfs().colwise().sum();
    return {sums.begin(), sums.end()};
}

Curve Victim::pickUp(Index column) const {
    Curve curve;
    for (Index k = 0; k < m_screened.rows(); ++k)
        for (const double end : {m_cuts[k], m_cuts[k + 1]})
            curve.add(end, magnitude(m_screened(k, column)) / (m_cuts[k + 1] - m_cuts[k]));
    return curve;
}

Victim::Voltages Victim::voltages(bool duringFault) const {
    const TelecomLine& line = m_pair.telecom;
    // A drainage coil earths an insulated line somewhere.
    const bool unknown = line.ends == Ends::Unknown || (line.ends == Ends::Insulated && line.drainageCoils > 0);
    const bool arrested = duringFault && !line.arresters.empty();
    const bool ideal = isIdeal(line);
    Envelope envelope(std::ssize(m_cuts));
    const ComplexMatrix sums = ideal ? runningSums(m_field) : ComplexMatrix();
    std::optional<TelecomLadder> bare;
    if (!ideal && !m_network)
        bare.emplace(m_pair, m_cuts, m_frequency);

    for (const Ends ends : unknown ? std::vector{Ends::StartEarthed, Ends::EndEarthed} : std::vector{line.ends}) {
        if (ideal) {
            envelope.addToEarth(sums.rowwise() - sums.row(ends == Ends::StartEarthed ? 0 : sums.rows() - 1), -1);
            continue;
        }
        const TelecomLadder& network = m_network ? *m_network : *bare;
        const Ladder ladder = network.ladder(ends, unknown);
        const PerConductor open = ladder.voltages(network.onAll(m_field));
        const bool sheathed = TelecomLadder::hasSheath(line);
        if (!arrested) {
            envelope.add(open, sheathed, -1);
            continue;
        }
        std::vector<Index> nodes;
        std::vector<double> resistances;
        for (const Electrode& arrester : line.arresters) {
            nodes.push_back(nearestCut(m_cuts, arrester.chainage));
            resistances.push_back(arrester.resistance);
        }
        const Arresters arresters(ladder, nodes, resistances, typical::sparkOver);
        for (Index column = 0; column < m_field.cols(); ++column)
            envelope.add(arresters.statesOf(open, column), sheathed, column);
    }
    return envelope.along(m_cuts);
}

} // namespace earthreturn
