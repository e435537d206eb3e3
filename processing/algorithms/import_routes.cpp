#include "processing/algorithms/algorithm.h"
#include "processing/algorithms/algorithms.h"
#include "processing/importing/clean_routes.h"
#include "processing/reading/table_files.h"

namespace earthreturn {
namespace {

Imported readFile(const Inputs& inputs) {
    const QString path = qs(inputs.text("INPUT"));
    return isTableFile(path) ? readTowerLists(path, inputs) : readDrawing(path, inputs);
}

class ImportRoutesAlgorithm : public AlgorithmOf<ImportRoutesAlgorithm> {
    [[nodiscard]] Description describe() const override {
        return {"importroutes", Group::Data, message("Import routes"),
                message("Turns a CAD drawing, a KML, KMZ or GPX file, or a list of towers or poles in CSV or XLSX into "
                        "a clean line layer. The result is in CRS where you give one; a file that names no CRS is "
                        "taken to be in it too. Spans that are too long to be true are flagged. A list also gives its "
                        "towers as points.")};
    }

    void declare(Form& form) const override {
        form.add(new QgsProcessingParameterFile("INPUT", ui("File")), Need::Required);
        form.add(new QgsProcessingParameterCrs("CRS", ui("CRS of the result, and of a file that names none")),
                 Need::Optional);
        form.addText("LAYERS", message("CAD layers, folders or sheets to take"), Need::Optional);
        form.addChoice("ORDER", message("Order of the towers"), {towerOrderNames.begin(), towerOrderNames.end()},
                       Need::Optional);
        form.add(new QgsProcessingParameterCrs("SOURCE_CRS", ui("CRS of the file, where it differs")), Need::Advanced);
        form.addChoice("AXES", message("Meaning of X"), {axesNames.begin(), axesNames.end()}, Need::Advanced);
        form.addTable("CONTROL_POINTS", message("Control points of a local grid (local_x, local_y, x, y)"),
                      Need::Advanced);
        form.addResult("OUTPUT", "imported", compat::lineSource);
        form.addResult("TOWERS", "towers", compat::pointSource, Need::Optional);
    }

    void compute(Job& job) const override {
        Imported imported = readFile(job.inputs);
        job.progress.check();
        georeference(imported, job.inputs);
        const StudyPlane plane(imported.lines[imported.lines.size() / 2].points.front(), job.inputs.datums());
        tidy(imported, plane);
        for (const std::string& remark : imported.remarks)
            job.warn(remark);
        for (const std::string& sentence : summaryOf(imported.lines, plane.plane()))
            job.inform(sentence);
        const QgsCoordinateReferenceSystem crs = job.inputs.has("CRS") ? job.inputs.crs("CRS") : imported.crs;
        job.outputs.add("OUTPUT", placedIn(crs, plane, importedTable(imported.lines, plane.plane())));
        if (job.outputs.wanted("TOWERS"))
            job.outputs.add("TOWERS", placedIn(crs, plane, listedTowersTable(imported.lines)));
    }
};

} // namespace

QgsProcessingAlgorithm* newImportRoutes() {
    return new ImportRoutesAlgorithm;
}

} // namespace earthreturn
