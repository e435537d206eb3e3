#include "core/corridor/route_loss.h"
#include "processing/algorithms/algorithm.h"
#include "processing/algorithms/algorithms.h"
#include "processing/algorithms/shared_parameters.h"
#include "processing/layers/design_reader.h"
#include "processing/layers/terrain_reader.h"
#include "processing/results/route_tables.h"

namespace earthreturn {
namespace {

class CompareAlgorithm : public AlgorithmOf<CompareAlgorithm> {
    [[nodiscard]] Description describe() const override {
        return {
            "compare", Group::Design, message("Compare routes"),
            message(
                "Ranks your own candidate routes by verdict and cost, with the protection that each needs. Give POWER "
                "for telecom candidates, or TELECOM for power candidates. Features of one name are one candidate.")};
    }

    void declare(Form& form) const override {
        form.addLayer("CANDIDATES", message("Candidate routes"), compat::lineSource, Need::Required);
        addPower(form, Need::Optional);
        addTelecom(form, Need::Optional);
        addTerrain(form);
        addSettings(form);
        form.addResult("ROUTES", "routes", compat::lineSource);
        form.addVerdict();
    }

    void compute(Job& job) const override {
        const Inputs& inputs = job.inputs;
        static_cast<void>(existingLines(inputs));
        const LayerSnapshot& layer = *inputs.layer("CANDIDATES");
        const std::vector<Feature> features = layer.lines();
        Polyline points;
        for (const Feature& feature : features)
            for (const Polyline& part : feature.parts)
                points.insert(points.end(), part.begin(), part.end());
        PlacedStudy placed = job.readStudy(points);
        placed.crs = layer.crs();
        placed.plane->fromDegrees(points);
        const Box area = boxOf(points).grown(100);
        const TerrainRules rules = readTerrain(inputs, *placed.plane, area);
        const Terrain terrain(rules, {}, area);
        const Costs costs = readCosts(inputs);
        const RouteJudge judge(placed.study);
        const DesignRules design = readDesignRules(inputs);
        std::vector<RouteOption> options = candidatesOf(inPlane(features, *placed.plane), placed.study);
        parallelFor(options.size(), job.progress,
                    [&](std::size_t k) { judge.price(options[k], terrain, costs, design, job.progress.nested()); });
        rank(options);
        addAttenuation(options, placed.study);
        job.offer("ROUTES", placed, [&] { return routesTable(options); });
        job.conclude(options.front().overall());
    }
};

} // namespace

QgsProcessingAlgorithm* newCompare() {
    return new CompareAlgorithm;
}

} // namespace earthreturn
