#include "core/earth/sounding_table.h"
#include "processing/algorithms/algorithm.h"
#include "processing/algorithms/algorithms.h"
#include "processing/reading/table_files.h"

namespace earthreturn {
namespace {

struct Site {
    std::string name;
    SoilFit fit;
};

ResultTable soilTable(const std::vector<Site>& sites) {
    const auto entry = [](std::vector<double> Earth::*list, std::size_t k) {
        return [=](const Site& site) {
            return k < (site.fit.earth.*list).size() ? std::optional((site.fit.earth.*list)[k]) : std::nullopt;
        };
    };
    return TableOf<Site>("soil")
        .field("name", &Site::name)
        .field("earth", [](const Site& site) { return site.fit.earth.describe(); })
        .field("layers", [](const Site& site) { return site.fit.earth.resistivities.size(); })
        .field("rho1", entry(&Earth::resistivities, 0))
        .field("h1_m", entry(&Earth::thicknesses, 0))
        .field("rho2", entry(&Earth::resistivities, 1))
        .field("h2_m", entry(&Earth::thicknesses, 1))
        .field("rho3", entry(&Earth::resistivities, 2))
        .field("misfit_pct", [](const Site& site) { return 100 * site.fit.misfit; })
        .field("rho_50hz", [](const Site& site) { return site.fit.earth.equivalentResistivity(50); })
        .field("rho_800hz", [](const Site& site) { return site.fit.earth.equivalentResistivity(800); })
        .field("depth_m", [](const Site& site) { return site.fit.depthSeen; })
        .field("note", [](const Site& site) { return joined(site.fit.warnings, "\n"); })
        .filledWith(sites);
}

class SoilAlgorithm : public AlgorithmOf<SoilAlgorithm> {
    [[nodiscard]] Description describe() const override {
        return {"soil", Group::Data, message("Fit soil layers to soundings"),
                message("Fits one to three horizontal layers to Wenner soundings. The table needs spacing_m, and "
                        "resistivity or resistance; name parts several sites. The field “earth” of the result can be "
                        "used as EARTH_LAYERS."),
                "inputs"};
    }

    void declare(Form& form) const override {
        form.addTable("SOUNDINGS", message("Wenner soundings"), Need::Required);
        form.addNumber("LAYERS", message("Number of layers (1 to 3; the fewest that fit if not set)"), Need::Optional);
        form.addResult("OUTPUT", "soil", compat::tableSource);
    }

    void compute(Job& job) const override {
        const auto layers = static_cast<int>(job.inputs.number("LAYERS", {"", 1, 3}).value_or(0));
        const std::vector<Sounding> soundings = readSoundings(
            sheetsThat(holdsSoundings, job.inputs.sheets("SOUNDINGS"), *job.inputs.reading()), job.progress);
        std::vector<Site> sites(soundings.size());
        parallelFor(sites.size(), job.progress, [&](std::size_t k) {
            sites[k] = {soundings[k].name, fitSoil(soundings[k], layers)};
        });
        for (const Site& site : sites) {
            job.inform(
                message("Site “%1”: %2, misfit %3%.", site.name, site.fit.earth.describe(), 100 * site.fit.misfit));
            for (const std::string& warning : site.fit.warnings)
                job.warn(warning);
        }
        job.outputs.add("OUTPUT", soilTable(sites));
    }
};

} // namespace

QgsProcessingAlgorithm* newSoil() {
    return new SoilAlgorithm;
}

} // namespace earthreturn
