#include "core/input/line_data.h"
#include "tests/support/scene.h"

using namespace earthreturn;
using namespace earthreturn::test;

namespace {

Feature featureAt(long long id, double north, const Fields& fields = {}) {
    Feature feature{id, Record("feature"), {{{14.3, north}, {14.5, north}}}};
    for (const auto& [field, text] : fields)
        feature.attributes.set(field, text);
    return feature;
}

LineDatum currentOf(const Feature& feature, const char* value) {
    return {Side::Power, feature.id, feature.attributes.text("name"), endsOf(feature), "fault_a", value};
}

} // namespace

class LineDataTest : public QObject {
    Q_OBJECT

private slots:
    void aValueFollowsItsFeatureWhenTheIdsChange() {
        const std::vector<LineDatum> data{currentOf(featureAt(0, 47), "1000"), currentOf(featureAt(1, 48), "2000")};
        std::vector<Feature> saved{featureAt(0, 48), featureAt(1, 49)}; // the first was deleted
        const std::vector<std::string> remarks = applyLineData(data, Side::Power, saved);
        QCOMPARE(saved[0].attributes.text("fault_a"), "2000");
        QVERIFY(!saved[1].attributes.has("fault_a"));
        QCOMPARE(remarks.size(), 1U);
    }

    void aValueForAllLeavesWhatAFeatureSaysInAnyWay() {
        std::vector<Feature> features{
            featureAt(0, 47, {{"frequency", "16.7"}, {"name", "110 kV"}, {"railway", "rail"}}), featureAt(1, 48)};
        const auto rows = readRecords(
            parseCsv(
                "side,feature,field,value\npower,*,freq_hz,60\npower,*,kv,20\npower,*,system,earthed\npower,1,clear_s,",
                "data"),
            lineDataColumns);
        QVERIFY(applyLineData(readLineData(rows), Side::Power, features).empty());
        for (const char* field : {"freq_hz", "kv", "system"})
            QVERIFY2(!features[0].attributes.has(field) && features[1].attributes.has(field), field);
    }

    void aValueForAllTelecomLinesLeavesThePipesAmongThem() {
        const std::vector<LineDatum> data = readLineData(
            readRecords(parseCsv("side,feature,field,value\ntelecom,*,kind,aerial_cable\ntelecom,*,height_m,6\n"
                                 "telecom,*,conductor,any\ntelecom,*,wall_mm,3",
                                 "data"),
                        lineDataColumns));
        std::vector<Feature> mixed{featureAt(0, 47), featureAt(1, 48, {{"man_made", "pipeline"}}),
                                   featureAt(2, 49, {{"diam_mm", "300"}})};
        std::vector<Feature> alone{mixed[1]};
        VERIFY_CONTAINS(joined(applyLineData(data, Side::Telecom, mixed), " ").c_str(), "among them: height_m.");
        QVERIFY(applyLineData(data, Side::Telecom, alone).empty());
        for (const char* field : {"kind", "height_m", "conductor"})
            QVERIFY2(mixed[0].attributes.has(field) && !mixed[1].attributes.has(field) &&
                         !mixed[2].attributes.has(field),
                     field);
        QVERIFY(mixed[1].attributes.has("wall_mm") && !mixed[0].attributes.has("wall_mm"));
        QVERIFY(alone[0].attributes.has("height_m") && !alone[0].attributes.has("kind"));
    }

    void aValueForAllDisplacesNothingThatAFeatureGivesOtherwise() {
        const auto takes = [](const Fields& own, Side side, const char* field, const char* value) {
            std::vector<Feature> features{featureAt(0, 47, own)};
            std::ignore = applyLineData({{side, std::nullopt, {}, {}, field, value}}, side, features);
            return features[0].attributes.has(field);
        };
        QVERIFY(!takes({{"form_i", "0.2"}}, Side::Power, "psopho_a", "0.05"));
        QVERIFY(!takes({{"kind", "pipeline"}, {"coating", "polyethylene"}}, Side::Telecom, "coat_ohmm2", "10"));
        QVERIFY(!takes({{"man_made", "pipeline"}, {"diameter", "100"}}, Side::Telecom, "diam_mm", "900"));
        QVERIFY(!takes({{"conductor", "paper-0.5"}}, Side::Telecom, "kind", "metal_free"));
        QVERIFY(takes({{"conductor", "paper-0.5"}}, Side::Telecom, "kind", "buried_cable"));
    }

    void aKindForAllTurnsNoTelecomLineIntoAPipe() {
        std::vector<Feature> features{featureAt(0, 47), featureAt(1, 48, {{"balance_db", "40"}})};
        const auto remarks =
            applyLineData({{Side::Telecom, std::nullopt, {}, {}, "kind", "pipeline"}}, Side::Telecom, features);
        QVERIFY(features[0].attributes.has("kind") && !features[1].attributes.has("kind"));
        VERIFY_CONTAINS(joined(remarks, " ").c_str(), "“balance_db” does not fit “pipeline”");
    }

    void valuesForAllDoNotDisplaceEachOther() {
        std::vector<Feature> features{featureAt(0, 47)};
        std::ignore = applyLineData({{Side::Power, std::nullopt, {}, {}, "form_i", "0.01"},
                                     {Side::Power, std::nullopt, {}, {}, "psopho_a", "5"}},
                                    Side::Power, features);
        QVERIFY(features[0].attributes.has("form_i") && features[0].attributes.has("psopho_a"));
    }

    void aLayersFieldThatOutweighsARowIsNamed() {
        std::vector<Feature> pipes{featureAt(0, 47, {{"coat_ohmm2", "10"}})};
        const auto remarks =
            applyLineData({{Side::Telecom, 0, {}, {}, "coating", "polyethylene"}}, Side::Telecom, pipes);
        VERIFY_CONTAINS(joined(remarks, " ").c_str(), "“coat_ohmm2” still counts beside coating");
    }

    void rowsThatDisagreeAreNamed() {
        std::vector<Feature> features{featureAt(0, 47)};
        const LineDatum high = currentOf(features[0], "9000");
        QVERIFY(applyLineData({high, high}, Side::Power, features).empty());
        VERIFY_CONTAINS(
            joined(applyLineData({high, currentOf(features[0], "500")}, Side::Power, features), " ").c_str(),
            "both 9000 and 500");
    }

    void aUnitMayStandInAColumnOfItsOwn() {
        const auto rows =
            readRecords(parseCsv("side,feature,field,value,unit\npower,1,load_a,1.2,kA", "sheet"), lineDataColumns);
        QCOMPARE(readLineData(rows).at(0).value, "1200");
    }

    void aSheetsFaultsAreNamedTogether() {
        const auto rows = readRecords(
            parseCsv("side,feature,field,value\npower,1 2,fault_a,high\npower,1,colour,red", "sheet"), lineDataColumns);
        const QString refusal = refusalOf([&] { std::ignore = readLineData(rows); });
        VERIFY_CONTAINS(refusal, "row 2, field “value”: “high” is not a number");
        VERIFY_CONTAINS(refusal, "“colour” is no field");
    }
};

QTEST_GUILESS_MAIN(LineDataTest)
#include "line_data_test.moc"
