// Plans, checked by ngspice from impedances that are computed here.
#include "core/base/disjoint_sets.h"
#include "core/protection/design.h"
#include "tests/support/random_routes.h"
#include "tests/support/scene.h"
#include "tests/support/spice.h"

using namespace earthreturn;
using namespace earthreturn::test;

namespace {

constexpr double soil = 100;                       // Ω·m
constexpr double powerLength = 20000;              // m, along the x axis
constexpr double powerHeight = 14;                 // m
constexpr double wireHeight = 6;                   // m
constexpr double limit = 430;                      // V, for 0.5 s
constexpr double sparkOver = 250;                  // V
constexpr Complex perNeper(0, 2 * pi * 50 * 2e-7); // Ω/m

Complex propagation() {
    return std::sqrt(2 * pi * perNeper / soil);
}

/// Ω/m² between two parallel elements: Foster's closed form on the surface, and a complex image for the heights.
Complex kernel(double distance) {
    const Complex depth = 2.0 / propagation();
    const auto byImage = [&](double first, double second) {
        return perNeper / 2.0 *
               (1 / std::hypot(distance, first - second) -
                1.0 / std::sqrt(square(distance) + std::pow(first + second + depth, 2)));
    };
    const Complex exponent = propagation() * distance;
    return soil / (2 * pi * std::pow(distance, 3)) * (1.0 - (1.0 + exponent) * std::exp(-exponent)) +
           byImage(powerHeight, wireHeight) - byImage(0, 0);
}

/// V on a straight piece, from 1 A between two places on the power line.
Complex emfOn(Point from, Point to, std::array<double, 2> path) {
    const int steps = static_cast<int>(std::abs(path[1] - path[0]) / 25) + 1;
    const double step = (path[1] - path[0]) / steps;
    Complex sum = 0;
    for (const double share : {0.2113, 0.7887}) // Gauss
        for (int k = 0; k < steps; ++k)
            sum += kernel(norm(between(from, to, share) - Point{path[0] + (k + 0.5) * step, 0}));
    return sum * step * (to.x - from.x) / 2.0;
}

/// Ω/m of two 3 mm copper wires in parallel, and of a screen wire 0.3 m from them.
ComplexMatrix impedancesWith(const std::string& screen) {
    const auto external = [](double distance) {
        return perNeper * std::log(2.0 * (wireHeight + 1.0 / propagation()) / distance);
    };
    const double bundle = std::sqrt(0.0015 * 0.2);
    const bool isHeavy = screen == "LGJ-240/30";
    ComplexMatrix z(2, 2);
    z(0, 0) = (2.525e-3 + perNeper / 4.0) / 2.0 + external(bundle);
    z(1, 1) = (isHeavy ? 0.1181e-3 : 0.25e-3) + perNeper / 4.0 + external(isHeavy ? 0.0108 : 0.007535);
    z(0, 1) = z(1, 0) = external(0.3 + bundle);
    return z;
}

/// The telecom lines with a plan's measures, as a circuit in pieces of at most 250 m.
class WiredPlan {
public:
    WiredPlan(const std::vector<Polyline>& lines, const Measures& measures) {
        for (std::size_t line = 0; line < lines.size(); ++line) {
            Measures own = measures;
            std::erase_if(own, [&](const Measure& measure) { return measure.line != line; });
            addLine(lines[line], own);
        }
        DisjointSets connected(m_nodes.size());
        std::vector<int> degrees(m_nodes.size());
        for (const Piece& piece : m_pieces) {
            connected.unite(piece.from, piece.to);
            ++degrees[piece.from];
            ++degrees[piece.to];
        }
        for (std::size_t node = 0; node < m_nodes.size(); ++node)
            if (degrees[node] == 1)
                m_ends[connected.setOf(node)].push_back(node);
    }

    /// The highest share of the limit or of a tube's rating, with one end of each length earthed, each in turn.
    [[nodiscard]] double highestRatio(double current, std::array<double, 2> path) const {
        std::vector<Complex> emfs;
        emfs.reserve(m_pieces.size());
        for (const Piece& piece : m_pieces)
            emfs.push_back(current * emfOn(m_nodes[piece.from], m_nodes[piece.to], path));
        std::size_t turns = 0;
        for (const auto& entry : m_ends)
            turns = std::max(turns, entry.second.size());
        double ratio = 0;
        for (std::size_t turn = 0; turn < turns; ++turn)
            ratio = std::max(ratio, ratioOnceFired(emfs, turn));
        return ratio;
    }

    Polyline earths;

private:
    struct Piece {
        std::size_t from;
        std::size_t to;
        std::string screen;
    };

    std::size_t nodeAt(Point place) {
        const auto found =
            std::find_if(m_nodes.begin(), m_nodes.end(), [&](Point own) { return norm(own - place) < 0.01; });
        if (found != m_nodes.end())
            return found - m_nodes.begin();
        m_nodes.push_back(place);
        return m_nodes.size() - 1;
    }

    /// Every corner and joint lies at a multiple of 250 m.
    void addLine(const Polyline& points, const Measures& measures) {
        SKIP_WITHOUT_SPICE();
        const auto placeAt = [&](double chainage) {
            std::size_t k = 1;
            for (; k + 1 < points.size() && chainage > norm(points[k] - points[k - 1]); ++k)
                chainage -= norm(points[k] - points[k - 1]);
            return between(points[k - 1], points[k], chainage / norm(points[k] - points[k - 1]));
        };
        double length = 0;
        for (std::size_t k = 1; k < points.size(); ++k)
            length += norm(points[k] - points[k - 1]);
        std::set<double> cuts;
        for (int k = 0; 250 * k <= length + 1; ++k)
            cuts.insert(250 * k);
        for (const Measure& measure : measures) {
            const double gap = measure.kind == MeasureKind::IsolatingTransformer ? 0.5 : 0;
            cuts.insert({measure.from - gap, measure.to + gap});
            if (measure.kind == MeasureKind::Arrester)
                m_tubes.emplace_back(nodeAt(placeAt(measure.from)), measure);
            for (const double end : {measure.from, measure.to}) {
                if (measure.kind == MeasureKind::ScreenWire)
                    m_screenEarths.emplace_back(nodeAt(placeAt(end)), measure.value);
                if (measure.kind == MeasureKind::ScreenWire || measure.kind == MeasureKind::Arrester ||
                    (measure.kind == MeasureKind::MetalFreeCable && end > 0 && end < length - 1))
                    earths.push_back(placeAt(end));
            }
        }
        for (auto from = cuts.begin(), to = std::next(from); to != cuts.end(); ++from, ++to) {
            Piece piece{nodeAt(placeAt(*from)), nodeAt(placeAt(*to)), {}};
            bool isMetal = piece.from != piece.to;
            for (const Measure& measure : measures) {
                if (*from < measure.from - 0.5 || *to > measure.to + 0.5)
                    continue;
                isMetal = isMetal && measure.kind != MeasureKind::IsolatingTransformer &&
                          measure.kind != MeasureKind::MetalFreeCable;
                piece.screen = measure.kind == MeasureKind::ScreenWire ? measure.type : piece.screen;
            }
            if (isMetal)
                m_pieces.push_back(piece);
        }
    }

    [[nodiscard]] std::vector<Complex> voltages(const std::vector<Complex>& emfs, std::size_t turn,
                                                const std::set<std::size_t>& fired) const {
        Spice spice(50);
        const auto name = [](const char* conductor, std::size_t node) { return conductor + QString::number(node); };
        for (std::size_t k = 0; k < m_pieces.size(); ++k) {
            const auto& [from, to, screen] = m_pieces[k];
            const int count = screen.empty() ? 1 : 2;
            spice.addSeries(QStringList{name("w", from), name("s", from)}.mid(0, count),
                            QStringList{name("w", to), name("s", to)}.mid(0, count),
                            impedancesWith(screen) * norm(m_nodes[to] - m_nodes[from]), emfs[k]);
        }
        QStringList probes;
        for (std::size_t node = 0; node < m_nodes.size(); ++node) {
            spice.add('R', name("w", node), "0", 1e9);
            probes << "v(" + name("w", node) + ")";
        }
        for (const auto& [node, resistance] : m_screenEarths)
            spice.add('R', name("s", node), "0", resistance);
        for (const auto& entry : m_ends)
            spice.add('R', name("w", entry.second[turn % entry.second.size()]), "0", 1e-3);
        for (const std::size_t tube : fired)
            spice.add('R', name("w", m_tubes[tube].first), "0", m_tubes[tube].second.value);
        return spice.solve(probes);
    }

    /// The tube with the highest voltage fires, until none is above its spark-over.
    [[nodiscard]] double ratioOnceFired(const std::vector<Complex>& emfs, std::size_t turn) const {
        for (std::set<std::size_t> fired;;) {
            const std::vector<Complex> solved = voltages(emfs, turn, fired);
            double ratio = 0;
            for (const Complex voltage : solved)
                ratio = std::max(ratio, std::abs(voltage) / limit);
            std::pair<double, std::size_t> next{sparkOver, m_tubes.size()};
            for (std::size_t tube = 0; tube < m_tubes.size(); ++tube) {
                const auto& [node, measure] = m_tubes[tube];
                const double rating = std::stod(measure.type.substr(4)) / std::sqrt(0.5); // "gas-20A", by equal I²t
                if (fired.contains(tube))
                    ratio = std::max(ratio, std::abs(solved[node]) / measure.value / 2 / rating);
                else
                    next = std::max(next, {std::abs(solved[node]), tube});
            }
            if (next.second == m_tubes.size())
                return ratio;
            fired.insert(next.second);
        }
    }

    Polyline m_nodes;
    std::vector<Piece> m_pieces;
    std::vector<std::pair<std::size_t, Measure>> m_tubes;
    std::vector<std::pair<std::size_t, double>> m_screenEarths;
    std::map<std::size_t, std::vector<std::size_t>> m_ends; // of each connected length
};

/// Every third seed is left only arresters, or only screen wires, beside metal-free cable at a high price.
Costs costsFor(unsigned seed) {
    const std::array wanted{MeasureKind::IsolatingTransformer, MeasureKind::Arrester, MeasureKind::ScreenWire};
    Costs costs({recordOf({{"measure", "metal_free_cable"}, {"cost", "400"}})});
    for (std::size_t k = 0; k < measureNames.size(); ++k)
        if (const auto kind = static_cast<MeasureKind>(k);
            kind != wanted[seed % 3] && kind != MeasureKind::MetalFreeCable)
            costs.ruleOut(kind);
    return costs;
}

} // namespace

class PlansTest : public QObject {
    Q_OBJECT

    std::set<MeasureKind> m_checked;

private slots:
    void aPlanPassesInNgspice_data() {
        QTest::addColumn<unsigned>("seed");
        for (unsigned seed = 0; seed < 24; ++seed)
            QTest::addRow("seed %u", seed) << seed;
    }
    void aPlanPassesInNgspice() {
        SKIP_WITHOUT_SPICE();
        QFETCH(unsigned, seed);
        std::mt19937 random(seed);
        const double separation = uniform(random, 100, 450);
        const double current = std::round(uniform(random, 1800, 3200));
        const double end = 6000 + 250 * std::round(uniform(random, 16, 26));
        std::vector<Polyline> lines{alongX(6000, end, separation)};
        if (seed % 4 >= 2)
            lines.push_back({{9000, separation}, {9000, separation + 250}, {13000, separation + 250}});
        Scene scene;
        scene.addPower(alongX(0, powerLength), {{"fault_a", std::to_string(current)},
                                                {"height_m", "14"},
                                                {"clear_s", "0.5"},
                                                {"load_a", "1"},
                                                {"psopho_a", "0"},
                                                {"form_u", "0"},
                                                {"kv", "110"}});
        for (const Polyline& line : lines)
            scene.addTelecom(line, {{"kind", "open_wire"}, {"conductor", "Cu-3.0"}, {"wires", "2"}, {"height_m", "6"}});
        for (int k = 0; seed % 2 == 1 && k <= 50; ++k)
            scene.extras.towers.push_back({400.0 * k, 0});
        const Study study = scene.study();
        const Measures measures = designProtection(study, failingLinesOf(study, scene.assessed(Depth::Verdicts)),
                                                   costsFor(seed), {.runnersUp = 0}, {})
                                      .measures();
        for (const Measure& measure : measures)
            m_checked.insert(measure.kind);

        QVERIFY(WiredPlan(lines, {}).highestRatio(current, {0, powerLength}) > 1);
        const WiredPlan circuit(lines, measures);
        double ratio = circuit.highestRatio(current, {0, powerLength});
        for (const double fault : {7200.0, 8800.0, 10400.0, 12000.0})
            for (const double source : {0.0, powerLength})
                ratio = std::max(ratio, circuit.highestRatio(current, {source, fault}));
        qInfo("%zu measures, %.3f of the limit", measures.size(), ratio);
        QVERIFY(ratio <= 1);
        for (const Point earth : circuit.earths) {
            const double along = scene.extras.towers.empty() ? 0 : std::remainder(earth.x, 400);
            QVERIFY(soil * current / (2 * pi * std::hypot(along, earth.y)) <= limit);
        }
    }

    void everyKindWasAmongThem() {
        SKIP_WITHOUT_SPICE();
        QCOMPARE(m_checked.size(), 4U);
    }
};

QTEST_GUILESS_MAIN(PlansTest)
#include "plans_test.moc"
