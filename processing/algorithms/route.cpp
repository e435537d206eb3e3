#include "core/corridor/route_loss.h"
#include "core/corridor/router.h"
#include "processing/algorithms/algorithm.h"
#include "processing/algorithms/algorithms.h"
#include "processing/algorithms/shared_parameters.h"
#include "processing/layers/design_reader.h"
#include "processing/layers/terrain_reader.h"
#include "processing/results/route_tables.h"

namespace earthreturn {
namespace {

class RouteAlgorithm : public AlgorithmOf<RouteAlgorithm> {
    [[nodiscard]] Description describe() const override {
        return {"route", Group::Design, message("Find a route"),
                message("Finds a telecom route among the power lines, or a power route among the telecom lines: give "
                        "the one layer that exists. Rank 1 is the cheapest route found that meets every limit. The "
                        "shortest route is priced with its protection, and each is checked by the full assessment.")};
    }

    void declare(Form& form) const override {
        addPower(form, Need::Optional);
        addTelecom(form, Need::Optional);
        form.add(new QgsProcessingParameterPoint("START", ui("Start")), Need::Required);
        form.add(new QgsProcessingParameterPoint("END", ui("End")), Need::Required);
        form.addLayer("WAYPOINTS", message("Waypoints, in the layer's order"), compat::pointSource, Need::Optional);
        addLineKind(form);
        form.addText("NEW_LINE", message("Fields of the new line, as kind=buried_cable; balance_db=60"),
                     Need::Advanced);
        addTerrain(form);
        addSettings(form);
        form.addNumber("CELL_SIZE", message("Cell size of the search (m)"), Need::Advanced);
        form.addNumber("SEARCH_MARGIN", message("Search this far beyond the stops (m)"), Need::Advanced);
        form.addNumber("CORRIDOR_MARGIN", message("Corridor: cost above the best route (%)"), Need::Advanced, 3);
        form.addResult("ROUTES", "routes", compat::lineSource);
        form.addResult("CORRIDOR", "corridor", compat::polygonSource);
        form.addVerdict();
    }

    void compute(Job& job) const override {
        const Inputs& inputs = job.inputs;
        static_cast<void>(existingLines(inputs));
        RouteRequest request{readStops(inputs), readAttributes(inputs, "NEW_LINE")};
        const PlacedStudy placed = job.readStudy(request.stops);
        placed.plane->fromDegrees(request.stops);
        request.terrain = readTerrain(inputs, *placed.plane, boxOf(request.stops).grown(roomToRoute));
        request.cell = inputs.number("CELL_SIZE", {"m", 0.1, 2000});
        request.margin = inputs.number("SEARCH_MARGIN", {"m", 100, 500e3});
        request.corridorShare = inputs.number("CORRIDOR_MARGIN", {"%", 0.1, 100}).value() / 100;
        request.design = readDesignRules(inputs);
        RouteResult result = findRoutes(placed.study, request, readCosts(inputs), job.progress);
        addAttenuation(result.options, placed.study);
        job.offer("ROUTES", placed, [&] { return routesTable(result.options); });
        job.offer("CORRIDOR", placed, [&] { return corridorTable(result.corridor, request.corridorShare); });
        for (const std::string& warning : result.warnings)
            job.warn(warning);
        job.conclude(result.options.front().overall());
    }
};

} // namespace

QgsProcessingAlgorithm* newRoute() {
    return new RouteAlgorithm;
}

} // namespace earthreturn
