#include "core/transmission/equipment.h"

#include "core/base/matrix.h"

namespace earthreturn {
namespace {

class NodalMatrix {
public:
    explicit NodalMatrix(const std::vector<Component>& components) {
        for (const Component& part : components)
            for (const std::string* node : {&part.from, &part.to})
                if (part.kind != 'K')
                    m_nodes.try_emplace(*node, std::ssize(m_nodes));
        m_admittance = ComplexMatrix::Zero(std::ssize(m_nodes), std::ssize(m_nodes));
    }

    [[nodiscard]] bool has(const std::string& node) const { return m_nodes.contains(node); }
    /// A current through `a` of `admittance` times the voltage across `b`.
    void stamp(const Component& a, const Component& b, Complex admittance) {
        m_admittance += admittance * incidence(a).transpose().lazyProduct(incidence(b));
    }
    /// The impedance matrix of the two ports.
    [[nodiscard]] ComplexMatrix impedances(const Component& in, const Component& out) const {
        ComplexMatrix earthed = m_admittance;
        earthed(m_nodes.at(in.to), m_nodes.at(in.to)) += 1; // it only fixes the potential: no current takes it
        ComplexMatrix ports(2, earthed.cols());
        ports << incidence(in), incidence(out);
        return ports.lazyProduct(inverse(earthed)).eval().lazyProduct(ports.transpose());
    }

private:
    [[nodiscard]] ComplexRow incidence(const Component& part) const {
        ComplexRow row = ComplexRow::Zero(m_admittance.cols());
        row[m_nodes.at(part.from)] = 1;
        row[m_nodes.at(part.to)] = -1;
        return row;
    }

    std::map<std::string, Index> m_nodes;
    ComplexMatrix m_admittance;
};

} // namespace

void Equipment::add(char kind, const std::string& from, const std::string& to, double value) {
    const auto earlier =
        std::count_if(components.begin(), components.end(), [&](const Component& part) { return part.kind == kind; });
    components.push_back({kind + std::to_string(earlier + 1), kind, from, to, value});
}

TwoPort Equipment::at(double frequency) const {
    const Complex omega = jOmega(std::max(frequency, 0.01));
    NodalMatrix matrix(components);
    const auto named = [&](const std::string& name) -> const Component& {
        return *std::find_if(components.begin(), components.end(),
                             [&](const Component& part) { return part.name == name; });
    };
    for (const Component& part : components) {
        if (part.kind != 'K') {
            matrix.stamp(part, part,
                         part.kind == 'R'   ? 1 / part.value
                         : part.kind == 'C' ? omega * part.value
                                            : 1.0 / (omega * part.value));
            continue;
        }
        // What the coupling adds to the two coils' own admittances.
        const std::array coils{&named(part.from), &named(part.to)};
        for (const Component* a : coils)
            for (const Component* b : coils)
                matrix.stamp(*a, *b,
                             (a == b ? square(part.value) : -part.value) / (1 - square(part.value)) /
                                 (omega * std::sqrt(a->value * b->value)));
    }
    const bool balanced = matrix.has("in2");
    const Component in{"", 'R', "in", balanced ? "in2" : "0"};
    const Component out{"", 'R', "out", balanced ? "out2" : "0"};
    // Terminated, even a lossless network has an impedance matrix. The terminations are then taken off again.
    matrix.stamp(in, in, 1 / inputImpedance);
    matrix.stamp(out, out, 1 / outputImpedance);
    const ComplexMatrix z = matrix.impedances(in, out);
    const Complex transfer = magnitude(z(1, 0)) > 1e-30 ? z(1, 0) : 1e-30;
    const TwoPort terminated{z(0, 0) / transfer, (z(0, 0) * z(1, 1) - z(0, 1) * z(1, 0)) / transfer, 1.0 / transfer,
                             z(1, 1) / transfer};
    return TwoPort::shunt(-1 / inputImpedance) * terminated * TwoPort::shunt(-1 / outputImpedance);
}

} // namespace earthreturn
