#include "core/base/sorting.h"
#include "processing/chapters/chapters.h"

#include "core/input/fault_curves.h"
#include "processing/report/overviews.h"
#include "processing/report/plain_words.h"

namespace earthreturn {
namespace {

constexpr std::size_t longestSheet = 100; // rows

/// Works the values of one pair through with their numbers.
class Worker {
public:
    Worker(Document& document, const Digest& digest, const LineResult& line, const RowView& pair)
        : m_document(document), say(document.say), m_digest(digest), m_line(line), m_pair(pair),
          m_findings(digest.ofPair("findings", pair)),
          m_sections(digest.ofPair("sections", pair).where([](const RowView& row) { return row.has("emf_v"); })),
          m_power(digest.powerOf(pair).front()), m_telecom(line.parts.front()) {}

    void addFault() {
        for (const RowView& emf :
             m_findings.where("effect", "fault_emf").where([](const RowView& row) { return row.has("exact"); })) {
            m_document.paragraph(
                say.run({currentOf(emf), emf.text("via").empty()
                                             ? QString()
                                             : say(message("The worst fault's path also runs through “%1”."),
                                                   qs(emf.text("via")).left(300))}));
            if (m_sections.empty())
                return m_document.paragraph(say(message("No part of the line lies beside this power line within the "
                                                        "listed separation, so there is no section sheet. "
                                                        "The exact integral gives an EMF of %1 V."),
                                                emf.number("exact")));
            addSheet(emf);
        }
    }

    /// Those that govern or fail on the line, other than the fault EMF.
    void addOthers() {
        const Selection single = leadersOf(m_line.findings.where([](const RowView& row) { return row.has("pair"); }));
        const Selection failing = m_line.findings.where("verdict", "fail");
        const auto matters = [&](const char* effect) {
            const Selection own = single.where("effect", effect).like(m_pair, {"pair"});
            return !own.empty() && (own[0].row == m_pair.row || !failing.where("effect", effect).empty());
        };
        using Step = QString (Worker::*)(const RowView&) const;
        for (const auto& [effect, step] :
             std::initializer_list<std::pair<const char*, Step>>{{"fault_voltage", &Worker::faultVoltage},
                                                                 {"earth_potential", &Worker::earthPotential},
                                                                 {"step_voltage", &Worker::stepVoltage},
                                                                 {"total_voltage", &Worker::totalVoltage},
                                                                 {"coating_stress", &Worker::totalVoltage},
                                                                 {"insulation", &Worker::insulation},
                                                                 {"load_emf", &Worker::load},
                                                                 {"load_voltage", &Worker::peakOf},
                                                                 {"current_density", &Worker::currentDensity},
                                                                 {"body_current", &Worker::bodyCurrent},
                                                                 {"acoustic_shock", &Worker::acousticShock},
                                                                 {"noise", &Worker::noise},
                                                                 {"telegraph", &Worker::telegraph}}) {
            const bool isNeeded = matters(effect) ||
                                  (step == &Worker::earthPotential &&
                                   (matters("step_voltage") || (matters("total_voltage") && soilMatters()))) ||
                                  (step == &Worker::load &&
                                   (matters("load_voltage") || matters("current_density") || matters("telegraph"))) ||
                                  (step == &Worker::faultVoltage && m_line.isMetalwork());
            for (const RowView& finding : isNeeded ? m_findings.where("effect", effect) : Selection())
                m_document.paragraph(say.run({(this->*step)(finding), together(finding)}));
        }
    }

private:
    [[nodiscard]] double term(const RowView& finding, const char* name) const {
        return m_digest.term(finding, name).value_or(0);
    }
    [[nodiscard]] QString km(double value) const { return say.cell("fault_km", value); }

    /// Nothing where the handbook sum has the same worst fault as the value that governs.
    [[nodiscard]] std::optional<double> otherFaultOf(const RowView& emf) const {
        const std::optional<double> place = m_digest.term(emf, "sheet_km");
        return place && km(*place) != km(emf.number("fault_km")) ? place : std::nullopt;
    }

    [[nodiscard]] QString currentOf(const RowView& emf) const {
        const double place = otherFaultOf(emf).value_or(emf.number("fault_km"));
        const double current = m_digest.term(emf, "sheet_a").value_or(emf.number("fault_a"));
        const QString opening = say.run(
            {say(message("The fault with the highest EMF lies at km %1 of “%2”, and lasts %3 s."),
                 km(emf.number("fault_km")), emf.text("power"), m_power.number("clear_s")),
             !emf.has("fed_km") ? QString() : say(message("Its current comes from km %1."), km(emf.number("fed_km"))),
             !otherFaultOf(emf) ? QString()
                                : say(message("It draws %1 A. The handbook sum is highest for another fault, "
                                              "at km %2, and the sheet shows that one."),
                                      emf.number("fault_a"), km(place))});
        const std::string source = m_power.text("fault_by");
        if (const Selection curve = curveOf(m_power, m_digest); source == "curve" && !curve.empty())
            return say.run(
                {opening,
                 say(message("The line's curve, with 1/I linear between its points, gives %1 A from the start and %2 A "
                             "from the end. Sections beyond the fault carry the second, with the opposite sign."),
                     faultCurrentAt(currentsIn(curve, "start_a"), place),
                     faultCurrentAt(currentsIn(curve, "end_a"), place))});
        if (source == "levels")
            return say.run({opening, say(message("From the substations' levels, it draws %1 A. Each section carries "
                                                 "the part that flows past it."),
                                         current)});
        return say.run(
            {opening, !emf.has("fault_a") ? say(message("The sheet gives the current in each section."))
                      : emf.text("state") == "double_fault"
                          ? say(message("Its %1 A flow through the earth to a second fault."), current)
                          : say(message("All of its %1 A come from the side that induces most. Sections beyond the "
                                        "fault carry none."),
                                current)});
    }

    /// The smallest sections of a long sheet make one row, so that the total still adds up. The other circuits go by
    /// their numbers among `others`.
    [[nodiscard]] ResultTable sheet(std::vector<std::string>& others) const {
        Selection bySize = m_sections;
        sortStably(bySize.begin(), bySize.end(), [](const RowView& a, const RowView& b) {
            return std::abs(a.number("emf_v")) > std::abs(b.number("emf_v"));
        });
        Selection shown = bySize.first(longestSheet);
        std::sort(shown.begin(), shown.end(), [](const RowView& a, const RowView& b) { return a.row < b.row; });
        for (const RowView& row : shown.distinct({"via"}))
            if (!row.text("via").empty())
                others.push_back(row.text("via"));
        TableOf<RowView> fields("sheet");
        fields.field("kind", textIn("kind")).field("via", [&](const RowView& row) {
            const auto known = std::find(others.begin(), others.end(), row.text("via"));
            return known == others.end() ? "" : message("[%1]", known - others.begin() + 1);
        });
        for (const char* field : {"from_km", "to_km", "a1_m", "a2_m", "a_eq_m", "current_a", "screening", "z_ohm_km"})
            fields.field(field, numberIn(field));
        ResultTable table =
            fields.field("run_km", numberIn("length_km")).field("emf_v", numberIn("emf_v")).filledWith(shown);
        if (shown.size() < bySize.size()) {
            std::vector<Cell>& rest =
                table.rows.emplace_back(ResultTable::Row{std::vector<Cell>(table.columns.size())}).cells;
            rest.front() = say(message("%1 smaller ones"), bySize.size() - shown.size()).toStdString();
            rest.back() = bySize.sum("emf_v") - shown.sum("emf_v");
        }
        return table;
    }

    void addSheet(const RowView& emf) {
        std::vector<std::string> others;
        const ResultTable table = sheet(others);
        const QString total =
            m_document.totalledTable(say(message("Section sheet of “%1” on “%2”"), emf.text("power"), m_line.name),
                                     Selection(table), table.fields());
        QStringList keys;
        for (const std::string& name : others)
            keys << QString("[%1] ").arg(keys.size() + 1) + qs(name).left(70);
        m_document.note(say.list(keys, true));
        const Selection rows = Selection(table).first(longestSheet);
        const RowView largest = *std::max_element(rows.begin(), rows.end(), [](const RowView& a, const RowView& b) {
            return std::abs(a.number("emf_v")) < std::abs(b.number("emf_v"));
        });
        const auto cell = [&](const char* field) { return say.cell(field, largest[field]); };
        const std::string soil = m_power.has("soil") ? m_power.text("soil") : resultOf(m_digest.tables, "soil");
        m_document.paragraph(say.run(
            {say(message("The mutual impedance |z| is Carson's at the equivalent separation, for %1 Hz, soil "
                         "of %2 Ω·m, and heights of %3 m and %4 m."),
                 m_power.number("freq_hz"), soil, m_power.number("height_m"), m_telecom.number("height_m")),
             m_power.number("stretches") > 1 || m_telecom.number("stretches") > 1 ||
                     !m_sections.where([](const RowView& row) { return !row.text("via").empty(); }).empty()
                 ? say(message("Other stretches and circuits take their own heights and soil."))
                 : QString(),
             say(message("The largest row is %1 A × %2 × %3 Ω/km × %4 km = %5 V."), cell("current_a"),
                 cell("screening"), cell("z_ohm_km"), cell("run_km"), cell("emf_v")),
             say(message("Handbook sum: %1 V. Exact integral: %2 V."), QString(total).remove('-'),
                 say.cell("emf_v", emf["exact"])),
             emf["value"] == emf["exact"]
                 ? (otherFaultOf(emf)
                        ? say(message("The exact value, of the fault at km %1, governs."), km(emf.number("fault_km")))
                        : say(message("The exact value governs.")))
                 : say(message("The handbook sum governs, as was chosen."))}));
    }

    [[nodiscard]] QString peakOf(const RowView& finding) const {
        const std::optional<double> place = m_digest.term(finding, "peak_km");
        return place ? say(message("The %1 is highest at km %2, with %3."), effectIn(finding, say), km(*place),
                           amountOf(finding, "value", say))
                     : say(message("The %1 is %2."), effectIn(finding, say), amountOf(finding, "value", say));
    }

    [[nodiscard]] QString faultVoltage(const RowView& finding) const {
        if (m_digest.term(finding, "own_r")) {
            const Complex z(term(finding, "own_r"), term(finding, "own_x"));
            const Complex y(term(finding, "own_g"), term(finding, "own_b"));
            return say.run(
                {peakOf(finding),
                 say(message("There z = %1 + j%2 Ω/km and y = %3 + j%4 S/km, so that 1/|γ| is %5 km and |Z₀| is %6 Ω."),
                     z.real(), z.imag(), y.real(), y.imag(), 1 / std::sqrt(std::abs(z * y)),
                     std::sqrt(std::abs(z / y)))});
        }
        return say.run(
            {peakOf(finding), say(message("It is the EMF between an earthed end and that place, in a fault at km %1."),
                                  km(finding.number("fault_km")))});
    }

    [[nodiscard]] QString earthPotential(const RowView& finding) const {
        return say.run({peakOf(finding),
                        !m_digest.term(finding, "share")
                            ? QString()
                            : say(message("For the electrode at km %1 of the power line, φ = %2 × %3 A × %4 Ω·m / (2π "
                                          "× %5 m) × asin(%5 m / %6 m)."),
                                  km(finding.number("fault_km")), term(finding, "share"), term(finding, "current_a"),
                                  term(finding, "rho"), term(finding, "radius_m"), term(finding, "distance_m")),
                        m_digest.term(finding, "own_v")
                            ? say(message("That current is the fault's as far as the source can drive it through "
                                          "this electrode, which then stands at %1 V."),
                                  term(finding, "own_v"))
                            : QString()});
    }

    [[nodiscard]] QString stepVoltage(const RowView& finding) const {
        return say.run({peakOf(finding), say(message("It is the fall of φ over 0.8 m."))});
    }

    [[nodiscard]] bool soilMatters() const {
        const RowView total = m_findings.where("effect", "total_voltage").front();
        return term(total, "soil_v") > 0.1 * total.number("value");
    }

    [[nodiscard]] QString totalVoltage(const RowView& finding) const {
        return say.run({peakOf(finding), !m_digest.term(finding, "soil_v")
                                             ? QString()
                                             : say(message("There a fault of %1 A at km %2 induces %3 V, and the earth "
                                                           "potentials make %4 V. The two add as phasors."),
                                                   finding.number("fault_a"), km(finding.number("fault_km")),
                                                   term(finding, "induced_v"), term(finding, "soil_v"))});
    }

    [[nodiscard]] QString insulation(const RowView& finding) const {
        return say.run(
            {peakOf(finding), m_telecom.has("test_v")
                                  ? say(message("Its limit is 0.6 × %1 V of test voltage."), m_telecom.number("test_v"))
                                  : QString()});
    }

    [[nodiscard]] QString load(const RowView& finding) const {
        const double current = m_power.number("load_a");
        if (current <= 0)
            return peakOf(finding);
        const QString product =
            say(message("The load EMF is %1 A × %2 Ω = %3 V (state: %4)."), current, finding.number("value") / current,
                finding.number("value"), lowerCased(say.text("state", finding.text("state"))));
        double coupling = 0;
        for (const RowView& section : m_sections)
            coupling += section.number("screening") * section.number("z_ohm_km") * section.number("length_km");
        const bool isThreePhase = isAmong(m_power.text("system"), "earthed isolated");
        return say.run(
            {product, isThreePhase ? say(message("That coupling comes from the phases' real places, and from the share "
                                                 "of the load that flows in the earth."))
                      : m_sections.empty()
                          ? QString()
                          : say(message("As a check, Σ k · |z| · l over the sheet is %1 Ω for one current all along."),
                                std::abs(coupling))});
    }

    [[nodiscard]] QString currentDensity(const RowView& finding) const {
        return say.run({peakOf(finding), m_digest.term(finding, "rho")
                                             ? say(message("It is 8 × %1 V / (%2 Ω·m × π × 0.0113 m)."),
                                                   term(finding, "voltage_v"), term(finding, "rho"))
                                             : QString()});
    }

    [[nodiscard]] QString bodyCurrent(const RowView& finding) const {
        const double omega = 2 * pi * m_power.number("freq_hz");
        const double voltage = finding.number("induced_v");
        return voltage <= 0
                   ? peakOf(finding)
                   : say(message("The body current is 2π × %1 Hz × %2 nF × %3 V = %4 mA."), m_power.number("freq_hz"),
                         1e6 * finding.number("value") / (omega * voltage), voltage, finding.number("value"));
    }

    [[nodiscard]] QString acousticShock(const RowView& finding) const {
        const double voltage = finding.number("induced_v");
        return voltage <= 0 ? peakOf(finding)
                            : say(message("The energy of the discharge is %1 nF × (%2 V)² = %3 mJ."),
                                  1e6 * finding.number("value") / square(voltage), voltage, finding.number("value"));
    }

    [[nodiscard]] QString noise(const RowView& finding) const {
        if (!m_digest.term(finding, "weight"))
            return peakOf(finding);
        const auto of = [&](const char* name) { return term(finding, name); };
        const double own =
            of("weight") * std::hypot(of("sensitivity") * of("along_mv"), of("direct_mv"), of("electric_mv"));
        return say.run({say(message("At %1 Hz, %2 A in the earth and %3 A in each phase induce %4 mV along the line."),
                            of("freq_hz"), of("earth_a"), of("phase_a"), of("along_mv")),
                        say(message("The noise EMF is %1 × √((%2 × %3 mV)² + (%4 mV)² + (%5 mV)²) = %6 mV."),
                            of("weight"), of("sensitivity"), of("along_mv"), of("direct_mv"), of("electric_mv"), own),
                        of("others_mv") > 1e-4 * own
                            ? say(message("The other harmonics add %1 mV as squares, which makes %2 mV."),
                                  of("others_mv"), finding.number("value"))
                            : QString()});
    }

    [[nodiscard]] QString telegraph(const RowView& finding) const {
        return say.run(
            {peakOf(finding),
             m_telecom.has("loop_ohm")
                 ? say(message("It is the load EMF over %1 Ω, with the capacitive current added as squares."),
                       m_telecom.number("loop_ohm"))
                 : QString()});
    }

    [[nodiscard]] QString together(const RowView& finding) const {
        constexpr std::size_t mostShown = 6;
        const Selection same = m_line.findings.like(finding, {"effect"});
        const Selection all = same.where("state", "combined");
        if (all.empty() || all[0].number("value") < 1.005 * finding.number("value"))
            return {};
        QStringList values;
        for (const RowView& other :
             same.where([&](const RowView& row) { return row.has("pair") && row.row != finding.row; }).first(mostShown))
            values << amountOf(other, "value", say);
        return say(message("With the other power lines, of which the next give %1, it comes to %2."), say.list(values),
                   amountOf(all[0], "value", say));
    }

    Document& m_document;
    const Wording& say;
    const Digest& m_digest;
    const LineResult& m_line;
    RowView m_pair; // a finding of it
    const Selection& m_findings;
    Selection m_sections;
    RowView m_power;
    RowView m_telecom;
};

} // namespace

Selection curveOf(const RowView& power, const Digest& digest) {
    const char* table = power.text("fault_by") == "curve" ? "given_curves" : "fault_curves";
    return Selection(digest.tables, table).like(power, {"power_id", "name"}).distinct({"km"});
}

Curve currentsIn(const Selection& curve, const char* side) {
    Curve currents;
    for (const RowView& row : curve)
        currents.add(row.number("km"), row.number(side));
    return currents;
}

void addWorkings(Document& document, const Digest& digest, const LineResult& line, const RowView& finding) {
    if (digest.powerOf(finding).empty() || line.parts.empty()) // the user has edited the tables
        return;
    Worker worker(document, digest, line, finding);
    worker.addFault();
    worker.addOthers();
}

} // namespace earthreturn
