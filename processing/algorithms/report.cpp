#include "processing/exports/report.h"
#include "processing/algorithms/algorithm.h"
#include "processing/algorithms/algorithms.h"
#include "processing/algorithms/shared_parameters.h"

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

class ReportAlgorithm : public AlgorithmOf<ReportAlgorithm> {
    [[nodiscard]] Description describe() const override {
        return {"report", Group::Design, message("Write the report"),
                message("Writes a stored study as a report in PDF and DOCX, a workbook and a CAD drawing, in English "
                        "or Chinese. "
                        "Route comparisons and telecom line results are included if they are in the study's "
                        "GeoPackage, or in those that you add.")};
    }

    void declare(Form& form) const override {
        form.add(new ReadByInputs<QgsProcessingParameterFile>("STUDY", ui("The study's GeoPackage"), compat::plainFile,
                                                              {}, {}, false, "GeoPackage (*.gpkg)"),
                 Need::Required);
        addAdditions(form);
        addReportOptions(form);
        form.addNumber("DETAILED_PAIRS", message("Chapters only for the lines of so many of the worst pairs"),
                       Need::Advanced);
        for (const QString format : {"PDF", "DOCX", "XLSX", "DXF"})
            form.parameters.emplace_back(new QgsProcessingParameterFileDestination(
                format, format, format + " (*." + format.toLower() + ")", {}, true, true));
    }

    void compute(Job& job) const override {
        const ReportOptions options(job.inputs);
        const auto staged = [&](const char* key) {
            if (job.pathOf(key).isEmpty())
                return QString();
            const QFileInfo file(QFileInfo(job.pathOf(key)).absoluteFilePath());
            job.outputs.delivery().expect(file.filePath());
            if (file.suffix().compare(key, Qt::CaseInsensitive) != 0)
                throw InputError(message("%1: “%2” has the wrong ending. Use .%3.", key, file.fileName().toStdString(),
                                         lowered(key)));
            job.results[key] = file.filePath();
            return job.outputs.delivery().staged(file.filePath());
        };
        const Report report(readTables(job.inputs), options, job.inputs);
        const std::array paths{staged("PDF"), staged("DOCX"), staged("XLSX"), staged("DXF")};
        std::future<void> exports = report.startExports(paths[2], paths[3], job.progress);
        report.writeDocuments(paths[0], paths[1], job.progress);
        exports.get();
        if (job.results.isEmpty())
            job.warn(message("No file was asked for. Give PDF, DOCX, XLSX or DXF."));
    }
};

} // namespace

QgsProcessingAlgorithm* newReport() {
    return new ReportAlgorithm;
}

} // namespace earthreturn
