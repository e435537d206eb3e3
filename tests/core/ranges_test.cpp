#include "core/assessment/line_verdicts.h"
#include "core/assessment/questions.h"
#include "core/input/varied_lines.h"
#include "core/topology/rings.h"
#include "tests/support/scene.h"

#include <random>

using namespace earthreturn;
using namespace earthreturn::test;

namespace {

/// One pair of lines with every input drawn within its range, and the same with some of them withheld.
class Draw {
public:
    explicit Draw(unsigned seed) : m_random(seed) {
        const double resistivity = number(Unknown::Resistivity);
        m_isRailway = chance(0.3);
        m_isRailway ? drawRailway() : drawPowerLine();
        const Polyline route = drawRoute();
        drawVictim();
        truth.ranges = RangeTable::builtIn();
        truth.addPower(alongX(0, 9000), m_power).addTelecom(route, m_telecom);
        const double span = m_isRailway ? 0 : std::stod(m_power["span_m"]);
        for (double x = between(1, span + 1); span > 0 && x < 9000; x += span)
            truth.extras.towers.push_back({x, 0});
        guess = truth;
        truth.soil.soils = {Earth::uniform(resistivity)};
        truth.settings.soilGiven = true;
        withholdSome();
    }

    Scene truth;
    Scene guess;
    std::string description;

private:
    bool chance(double share) { return between(0, 1) < share; }
    double between(double low, double high) {
        return low + (high - low) * static_cast<double>(m_random()) / 4294967296.0;
    }
    std::string oneOf(const std::vector<std::string>& words) { return words[m_random() % words.size()]; }

    /// Now and then at an end of its range, where a bound is tested hardest.
    double number(Unknown unknown, const char* appliesTo = "", double voltage = 0) {
        const std::vector<double>& range = RangeTable::builtIn()->of(unknown, appliesTo, voltage).numbers;
        const double share = std::clamp(between(-0.15, 1.15), 0.0, 1.0);
        return range[Pick::Low] > 0 ? range[Pick::Low] * std::pow(range[Pick::High] / range[Pick::Low], share)
                                    : share * range[Pick::High];
    }
    void put(Fields& fields, std::initializer_list<Unknown> unknowns, const char* appliesTo = "", double voltage = 0) {
        for (const Unknown unknown : unknowns)
            fields[nameOf(unknownNames, unknown)] = message("%1", number(unknown, appliesTo, voltage));
    }

    void drawPowerLine() {
        const std::string kv = oneOf({"10", "110", "220", "400"});
        const bool isDouble = chance(0.3);
        m_power = {{"system", "earthed"},
                   {"kv", kv},
                   {"freq_hz", "50"},
                   {"tower", kv + (isDouble ? "kV-double" : "kV")},
                   {"earthwire", oneOf({"none", "GJ-50", "OPGW-150"})},
                   {"phases", isDouble ? oneOf({"abc/abc", "abc/cba", "abc/bca"}) : "abc"},
                   {"sag_m", "0"}};
        put(m_power,
            {Unknown::FaultCurrent, Unknown::ClearingTime, Unknown::LoadCurrent, Unknown::Residual, Unknown::Span,
             Unknown::WaveformFactor, Unknown::HarmonicResidual, Unknown::VoltageWaveformFactor},
            "earthed", 1e3 * std::stod(kv));
        m_footingFactor = number(Unknown::Footing);
        m_optional = {"earthwire", "fault_a", "clear_s", "load_a", "residual", "form_i", "harm_resid", "phases"};
        if (!chance(0.25))
            return;
        const double ownHeight = meanHeightOf(Catalogue::builtIn().towers.at(m_power["tower"], "").live());
        m_power["height_m"] = message("%1", number(Unknown::PowerHeight) * ownHeight);
        m_withheld = {"tower", "height_m", "phases"};
    }

    void drawRailway() {
        m_power = {{"system", "railway"},
                   {"kv", "25"},
                   {"freq_hz", "50"},
                   {"tower", "single-track"},
                   {"tracks", "1"},
                   {"wire_side", "left"},
                   {"feeding", oneOf({"one_sided", "two_sided"})},
                   {"return_by", oneOf({"rails", "rails", "return_conductor", "booster", "autotransformer"})}};
        put(m_power,
            {Unknown::FaultCurrent, Unknown::ClearingTime, Unknown::LoadCurrent, Unknown::RailLeakage,
             Unknown::WaveformFactor, Unknown::VoltageWaveformFactor},
            "railway", 25e3);
        m_optional = {"fault_a", "clear_s", "load_a", "leak_s_km", "form_i", "feeding", "return_by every_km knee_v"};
        if (const std::string path = m_power["return_by"]; path == "booster" || path == "autotransformer") {
            put(m_power, {Unknown::TransformerSpacing}, path.c_str());
            m_optional.emplace_back("every_km");
        }
        if (m_power["return_by"] == "booster") {
            put(m_power, {Unknown::BoosterKnee});
            m_optional.emplace_back("knee_v");
        }
    }

    Polyline drawRoute() {
        const double start = between(1000, 6000);
        const double offset = 20 * std::pow(200, between(0, 1));
        if (chance(0.25))
            return {{start, -between(200, 900)}, {start + between(0, 800), between(200, 900)}};
        return {{start, offset}, {start + between(400, 2500), offset * between(1, 1.5)}};
    }

    void drawVictim() {
        const std::string kind = oneOf({"buried_cable", "aerial_cable", "open_wire", "pipeline"});
        m_telecom = {{"kind", kind}, {"height_m", kind == "buried_cable" || kind == "pipeline" ? "-1" : "6"}};
        if (kind == "pipeline") {
            put(m_telecom, {Unknown::PipeDiameter});
            m_telecom.insert({{"coating", oneOf({"polyethylene", "bitumen"})},
                              {"wall_mm", "6"},
                              {"ends", oneOf({"insulated", "continuing"})}});
            m_localFactor = number(Unknown::LocalResistivity);
            m_optional.insert(m_optional.end(), {"coating", "diam_mm", "ends"});
            return;
        }
        put(m_telecom, {Unknown::Balance, Unknown::SheathEarth, Unknown::Untransposed, Unknown::WireSpacing});
        m_telecom["ends"] = oneOf({"unknown", "earthed", "start_earthed", "end_earthed"});
        m_optional.insert(m_optional.end(), {"balance_db", "untrans_m", "earth_ohm", "ends"});
        if (kind == "buried_cable" && chance(0.25)) { // armour lies outside the range of an unknown conductor
            m_telecom["conductor"] = "lead-steel-0.9";
            return;
        }
        m_telecom["conductor"] = kind == "open_wire" ? "Cu-3.0" : oneOf({"plastic-0.5", "foil-0.5", "aluminium-0.9"});
        m_optional.insert(m_optional.end(), {"conductor", "kind height_m conductor"});
    }

    /// The ranges of a footing and of the soil against a pipe follow the true soil.
    void withholdSome() {
        const double resistivity = truth.soil.soils.front().resistivities.front();
        const auto give = [&](std::vector<Feature> Scene::*side, const char* key, double value) {
            for (Scene* scene : {&truth, &guess})
                (scene->*side).front().attributes.set(key, message("%1", value));
            m_optional.emplace_back(key);
        };
        if (!m_isRailway)
            give(&Scene::power, "footing", m_footingFactor * std::max(10.0, resistivity / 12));
        if (m_localFactor > 0)
            give(&Scene::telecom, "rho_local",
                 std::clamp(m_localFactor * resistivity, std::min(20.0, resistivity), 2000.0));
        std::vector<std::string> withheld = m_withheld;
        for (const std::string& key : m_withheld)
            guess.power.front().attributes.erase(key);
        for (const std::string& keys : m_optional) {
            if (!chance(0.15))
                continue;
            withheld.push_back(keys);
            const bool isOfPower = truth.power.front().attributes.has(split(keys, ' ').front());
            for (const std::string& key : split(keys, ' '))
                (isOfPower ? guess.power : guess.telecom).front().attributes.erase(key);
        }
        if (chance(0.4)) {
            withheld.emplace_back("resistivity");
        } else {
            guess.soil = truth.soil;
            guess.settings.soilGiven = true;
        }
        if (!m_isRailway && chance(0.3)) {
            withheld.emplace_back("towers");
            guess.extras.towers.clear();
            if (chance(0.5))
                guess.power.front().attributes.erase("span_m");
        }
        description = message("%1 beside %2 kV with %3 in %4 Ω·m, without %5", m_telecom["kind"], m_power["kv"],
                              m_isRailway ? m_power["return_by"] : m_power["earthwire"] + " and " + m_power["phases"],
                              resistivity, joined(withheld, " "));
    }

    std::mt19937 m_random;
    bool m_isRailway = false;
    Fields m_power;
    Fields m_telecom;
    std::vector<std::string> m_optional; // fields that may be withheld; those in one entry only together
    std::vector<std::string> m_withheld; // of the power line, in any case
    double m_footingFactor = 0;
    double m_localFactor = 0;
};

/// Every fault of one draw, as sentences.
QStringList faultsOf(unsigned seed) {
    constexpr double precision = 0.02;
    constexpr double leastRatio = 0.01; // below it, a value is the remainder of others that cancel
    const Draw draw(seed);
    const Progress alone{{}, {}, 1};
    const Assessment truth = assess(draw.truth.study(), Depth::Listing, alone);
    const Assessment guess = assess(draw.guess.study(), Depth::Listing, alone);
    QStringList faults;
    const auto check = [&](bool holds, const std::string& what) {
        if (!holds)
            faults << QString::fromStdString(message("seed %1, %2: %3", seed, draw.description, what));
    };
    check(truth.standing().verdict != Verdict::Fail || guess.standing().verdict != Verdict::Pass, "a wrong pass");
    if (truth.pairs.empty())
        return faults;
    for (const Finding& found : truth.pairs.front().findings) {
        const std::string effect = nameOf(effectNames, found.effect);
        const bool hasStandIn = found.spread->lowestAllowed < found.spread->highestAllowed;
        check(found.verdict != Verdict::Open || hasStandIn, effect + " is open with nothing withheld");
        const Finding* guessed = guess.pairs.empty() ? nullptr : findEffect(guess.pairs.front().findings, found.effect);
        if (!guessed || !found.ratio)
            continue;
        check(found.verdict != Verdict::Fail || guessed->verdict != Verdict::Pass, effect + " passes wrongly");
        check(found.verdict == Verdict::Fail || guessed->verdict != Verdict::Fail || guessed->restsOnTypical(),
              effect + " fails on given data");
        const double slack = precision * std::max(*found.value, leastRatio * *found.allowed);
        // docs/unknowns.md gives this as a limit: the potential of a tower in some place may cancel some of the rest.
        const bool hasLow = found.effect != Effect::TotalVoltage || !draw.guess.extras.towers.empty() ||
                            draw.truth.extras.towers.empty() ||
                            draw.truth.telecom.front().attributes.text("ends") != "earthed";
        check((!hasLow || *found.value >= guessed->spread->low - slack) &&
                  *found.value <= guessed->spread->high + slack,
              message("%1 is %2, outside %3 to %4", effect, *found.value, guessed->spread->low, guessed->spread->high));
    }
    return faults;
}

Scene withBuiltInRanges() {
    Scene scene;
    scene.ranges = RangeTable::builtIn();
    return scene;
}

std::shared_ptr<const RangeTable> tableWith(const std::string& rows) {
    return RangeTable::with(
        readRecords(parseCsv("unknown,up_to_kv,typical,low,high\n" + rows, "ranges.csv"), {"unknown"}),
        Catalogue::builtIn());
}

Fields givenLine() {
    return {{"kv", "110"},         {"system", "earthed"}, {"freq_hz", "50"},  {"tower", "110kV"},
            {"earthwire", "none"}, {"fault_a", "4000"},   {"clear_s", "0.5"}, {"footing", "10"}};
}
Fields givenCable() {
    return {{"kind", "buried_cable"}, {"conductor", "plastic-0.5"}, {"balance_db", "70"}};
}

} // namespace

class RangesTest : public QObject {
    Q_OBJECT
private slots:
    void theTruthLiesWithinTheSpread() {
        const int count =
            qEnvironmentVariableIsSet("EARTHRETURN_DRAWS") ? qEnvironmentVariableIntValue("EARTHRETURN_DRAWS") : 1000;
        std::vector<QStringList> faults(count);
        parallelFor(faults.size(), {}, [&](std::size_t seed) { faults[seed] = faultsOf(static_cast<unsigned>(seed)); });
        int faultCount = 0;
        for (const QStringList& ofDraw : faults) {
            for (const QString& fault : ofDraw) {
                qWarning().noquote() << fault;
                ++faultCount;
            }
        }
        QCOMPARE(faultCount, 0);
    }

    void anOpenWireStaysInTheAirAtItsLowestHeight() {
        Scene scene = withBuiltInRanges();
        scene.addPower(alongX(0, 9000), givenLine()).addTelecom(alongX(2000, 6000, 200));
        const Study study = scene.study();
        Picks picks;
        picks[Unknown::TelecomHeight] = {Pick::Low};
        const TelecomLine lowest = varied(study.telecom.front(), picks, Family::Faults, study);
        COMPARE_WITHIN(lowest.stretches.front().height, 0.7 * study.telecom.front().stretches.front().height, 1e-9);
    }

    void theThresholdIsWhereTheVerdictTurns() {
        Scene scene = withBuiltInRanges();
        Fields line = givenLine();
        line.insert({{"psopho_a", "0.01"}, {"span_m", "300"}});
        line["earthwire"] = "GJ-50";
        scene.addPower(alongX(0, 15000), line).addTelecom(alongX(5000, 9000, 1800), givenCable());
        const Study study = scene.study();
        const Assessment assessment = assess(study, Depth::Listing, {});
        const std::string advice = lineVerdictsOf(study, assessment).front().advice;
        QVERIFY2(advice.starts_with("Passes in soil up to ") && advice.ends_with(" Ω·m. Measure the soil."),
                 advice.c_str());
        QCOMPARE(openQuestionsOf(study, assessment).front().key, "RESISTIVITY");
        const double threshold = std::stod(advice.substr(advice.find_first_of("123456789")));
        scene.settings.soilGiven = true;
        for (const auto& [factor, verdict] : {std::pair{1.0, Verdict::Pass}, {1.2, Verdict::Fail}}) {
            scene.soil.soils = {Earth::uniform(factor * threshold)};
            QCOMPARE(scene.assessed(Depth::Listing).standing().verdict, verdict);
        }
    }

    /// On typical values it induces under 5% of the limit, and so would have no row.
    void aFarLineThatCouldFailIsOpen() {
        Scene scene = withBuiltInRanges();
        scene.addPower(alongX(0, 40000), {{"kv", "110"}}).addTelecom(alongX(15000, 25000, 16000), givenCable());
        QVERIFY(scene.assessed(Depth::Verdicts).pairs.empty());
        QCOMPARE(scene.assessed(Depth::Listing).standing().verdict, Verdict::Open);
        scene.power.front().attributes.set("fault_a", "31500");
        scene.soil.soils = {Earth::uniform(2000)};
        QCOMPARE(scene.assessed(Depth::Verdicts).standing().verdict, Verdict::Fail);
    }

    void anUnknownKindMayBeBuried() {
        Scene scene = withBuiltInRanges();
        scene.settings.soilGiven = true;
        scene.addPower(alongX(0, 6000), givenLine()).addTelecom({{3020, -900}, {3020, 900}}, {{"balance_db", "70"}});
        for (int x = 0; x <= 6000; x += 300)
            scene.extras.towers.push_back({1.0 * x, 0});
        const Finding unknown = scene.finding(Effect::EarthPotential);
        QCOMPARE(unknown.verdict, Verdict::Open);
        QCOMPARE(unknown.turnsOn.front().unknown, Unknown::Kind);
        COMPARE_WITHIN(unknown.spread->high, 100 * 4000 / (2 * pi * 20), 0.02);
    }

    void aCrossingLiesAQuarterOfASpanFromATower() {
        Scene scene = withBuiltInRanges();
        scene.settings.soilGiven = true;
        Fields line = givenLine();
        line["span_m"] = "300";
        scene.addPower(alongX(0, 60000), line).addTelecom({{30000, -900}, {30000, 900}}, givenCable());
        const Finding potential = scene.finding(Effect::EarthPotential);
        COMPARE_WITHIN(*potential.value, 100 * 4000 / (2 * pi * 75), 0.01);
        COMPARE_WITHIN(potential.spread->low, 100 * 4000 / (2 * pi * 150), 0.01);
        COMPARE_WITHIN(potential.spread->high, 100 * 4000 / (4 * 3.0), 0.01);
    }

    void aSurveyedRouteHasTowersAtItsVertices() {
        Scene scene = withBuiltInRanges();
        Polyline route;
        for (int k = 0; k <= 100; ++k)
            route.push_back({350.0 * k, 0});
        scene.addPower(route, givenLine()).addTelecom({{17540, -900}, {17540, 900}}, givenCable());
        COMPARE_WITHIN(scene.value(Effect::EarthPotential), 100 * 4000 / (2 * pi * 40), 0.01);
    }

    void aPipePassesOnlyUnderTheTouchCurve() {
        Scene scene;
        scene.addPower(alongX(0, 9000), givenLine())
            .addTelecom(alongX(3000, 6000, 500), {{"kind", "pipeline"}, {"ends", "insulated"}});
        const double perAmpere = scene.value(Effect::FaultVoltage) / 4000;
        for (const auto& [volts, verdict] :
             {std::pair{220, Verdict::Pass}, {230, Verdict::Open}, {440, Verdict::Fail}}) {
            scene.power.front().attributes.erase("fault_a");
            scene.power.front().attributes.set("fault_a", message("%1", volts / perAmpere));
            QCOMPARE(scene.finding(Effect::FaultVoltage).verdict, verdict);
        }
        QCOMPARE(*scene.finding(Effect::CoatingStress).allowed, 2000.0);
        scene.limits = "spain";
        QCOMPARE(*scene.finding(Effect::FaultVoltage).allowed, 204.0);
    }

    void aUsersRowsLieOverTheBuiltInOnes() {
        const auto table = tableWith("fault_a,110,,,25 kA\nresistivity,,300,100,\n");
        QCOMPARE(table->of(Unknown::FaultCurrent, "earthed", 110e3).numbers, (std::vector<double>{10000, 2000, 25000}));
        QCOMPARE(table->of(Unknown::FaultCurrent, "earthed", 132e3).numbers[Pick::High], 31500.0);
        QCOMPARE(table->of(Unknown::Resistivity).numbers, (std::vector<double>{300, 100, 2000}));
        VERIFY_CONTAINS(refusalOf([] { tableWith("resistivity,,,500,\n"); }), "does not lie between");
        VERIFY_CONTAINS(refusalOf([] { tableWith("earthwire,,,,OPGW-15\n"); }), "not in the catalogue");
        VERIFY_CONTAINS(refusalOf([] { tableWith("footing,,10,,\n"); }), "always 1");
    }

    /// Two triangles that share an edge, and a third that shares only a corner with them.
    void ringsThatShareAnEdgeAreOneBlock() {
        std::vector<RingBlock> blocks =
            ringBlocksOf(6, {{0, 1}, {1, 2}, {2, 0}, {1, 3}, {3, 2}, {3, 4}, {4, 5}, {5, 3}});
        QCOMPARE(blocks.size(), 2U);
        QCOMPARE(blocks.front().size(), 2U);
        std::sort(blocks.back().front().begin(), blocks.back().front().end());
        QCOMPARE(blocks.back(), (RingBlock{{10, 12, 14}}));
    }
};

QTEST_GUILESS_MAIN(RangesTest)
#include "ranges_test.moc"
