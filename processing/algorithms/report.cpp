#include "processing/report/report.h"
#include "processing/algorithms/algorithm.h"
#include "processing/algorithms/algorithms.h"
#include "processing/algorithms/shared_parameters.h"
#include "processing/results/study_map.h"
#include "processing/study/study_folder.h"

namespace earthreturn {
namespace {

StudyTables readTables(const Inputs& inputs) {
    const QString path = qs(inputs.text("STUDY"));

    StudyTables tables = readStoredStudy(QFileInfo(path).isDir() ? path + "/study.gpkg" : path, *inputs.reading());
    readAdditions(inputs, tables);
    for (const char* name : {"run", "findings", "power", "telecom", "sections", "limits"})
        if (!tables.contains(name))
            throw InputError(
                message("STUDY has no table “%1”. Choose the study.gpkg that “Run a whole study” wrote.", name));
    return tables;
}

QImage mapOf(const StudyTables& tables, Language language, const Inputs& inputs) {
    const QTemporaryDir scratch;
    Delivery unsent(inputs);
    return StudyMap(unsent.addStudy(scratch.filePath("map.gpkg"), tables, language), tables, language, inputs.datums())
        .picture();
}

class ReportAlgorithm : public AlgorithmOf<ReportAlgorithm> {
    [[nodiscard]] Description describe() const override {
        return {"report", Group::Design, message("Write the report"),
                message("Writes a stored study as a PDF report, a workbook and a CAD drawing, in English or Chinese. "
                        "Route comparisons and telecom line results are included if they are in the study's "
                        "GeoPackage, or in those that you add.")};
    }

    void declare(Form& form) const override {
        form.add(new QgsProcessingParameterFile("STUDY", ui("The study's GeoPackage"), compat::plainFile, {}, {}, false,
                                                "GeoPackage (*.gpkg)"),
                 Need::Required);
        addAdditions(form);
        addLanguage(form);
        form.addNumber("DETAILED_PAIRS", message("Pairs shown in detail, the worst first"), Need::Optional,
                       static_cast<int>(usualDetailedPairs));
        for (const QString format : {"PDF", "XLSX", "DXF"})
            form.parameters.emplace_back(new QgsProcessingParameterFileDestination(
                format, format, format + " (*." + format.toLower() + ")", {}, true, true));
    }

    void compute(Job& job) const override {
        const auto language = job.inputs.choice<Language>("LANGUAGE", languageNames);
        const auto detailed = static_cast<std::size_t>(job.inputs.number("DETAILED_PAIRS", {"", 0, 50}).value());
        const StudyTables tables = readyToReport(readTables(job.inputs), job.inputs.datums());
        const auto write = [&](const char* key, const std::function<void(const QString&)>& writer) {
            if (job.pathOf(key).isEmpty())
                return;
            const QFileInfo file(QFileInfo(job.pathOf(key)).absoluteFilePath());
            job.outputs.delivery().expect(file.filePath());
            if (file.suffix().compare(key, Qt::CaseInsensitive) != 0)
                throw InputError(message("%1: “%2” has the wrong ending. Use .%3.", key, file.fileName().toStdString(),
                                         lowered(key)));
            writer(job.outputs.delivery().staged(file.filePath()));
            job.results[key] = file.filePath();
        };
        write("PDF", [&](const QString& path) {
            writePdf(path, tables, mapOf(tables, language, job.inputs), detailed, language, job.progress);
        });
        write("XLSX", [&](const QString& path) { writeWorkbook(path, tables, language, job.progress); });
        write("DXF", [&](const QString& path) { writeDrawing(path, tables, language, job.progress); });
        if (job.results.isEmpty())
            job.warn(message("No file was asked for. Give PDF, XLSX or DXF."));
    }
};

} // namespace

QgsProcessingAlgorithm* newReport() {
    return new ReportAlgorithm;
}

} // namespace earthreturn
