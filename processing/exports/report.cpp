#include "processing/exports/report.h"

#include "processing/chapters/chapters.h"
#include "processing/exports/drawing.h"
#include "processing/exports/workbook.h"
#include "processing/layers/study_plane.h"
#include "processing/plans/backdrops.h"
#include "processing/plans/draughtsman.h"
#include "processing/plans/plan_tables.h"
#include "processing/printing/docx.h"
#include "processing/printing/pdf.h"
#include "processing/results/study_map.h"

#include <QDate>
#include <QImageReader>

namespace earthreturn {
namespace {

constexpr int longestTitle = 200;

QImage logoOf(const Inputs& inputs) {
    for (const Inputs::Source& source : inputs.sources()) {
        if (source.key != "LOGO")
            continue;
        QImageReader reader(source.location.path);
        reader.setDecideFormatFromContent(true);
        reader.setAutoTransform(true);
        if (const QSize size = reader.size();
            size.isValid() && (reader.format().startsWith("svg") || size.width() * 1LL * size.height() > 1'000'000))
            reader.setScaledSize(size.scaled(4 * logoSpace, Qt::KeepAspectRatio).expandedTo({1, 1}));
        QImage logo = reader.read();
        if (logo.isNull())
            throw InputError(message("%1: “%2” cannot be read as a picture. Choose a PNG, JPEG or SVG file.", "LOGO",
                                     source.location.path.toStdString()));
        return logo;
    }
    return {};
}

Cover coverOf(const Digest& digest, const ReportOptions& options) {
    const Wording say(options.language);
    const auto titleOf = [&](const char* key) {
        return (options.titles.contains(key) ? options.titles.at(key) : qs(digest.setting(key)))
            .simplified()
            .left(longestTitle);
    };
    Cover cover{say(message("Induction study")), titleOf("PROJECT_NAME"), options.logo};
    for (const char* key : titleKeys) {
        cover.titleBlock.push_back({say(*termFor("parameter", key)), titleOf(key)});
        if (isAmong(key, "AUTHOR CHECKER"))
            cover.titleBlock.back() << say(message("Signature and date"));
    }
    const QString today = QDate::currentDate().toString(Qt::ISODate);
    const QString revision =
        titleOf("REVISION").isEmpty() ? QString() : say(*termFor("parameter", "REVISION")) + " " + titleOf("REVISION");
    QStringList footer{cover.title, cover.subtitle, revision, today};
    footer.removeAll({});
    cover.footer = footer.join(" · ");
    cover.author = titleOf("AUTHOR");
    cover.titleBlock.push_back({say(message("Date")), today});
    cover.titleBlock.push_back({say(message("Calculated on")), qs(resultOf(digest.tables, "date"))});
    return cover;
}

} // namespace

ReportOptions::ReportOptions(const Inputs& inputs)
    : language(inputs.choice<Language>("LANGUAGE", languageNames)), logo(logoOf(inputs)) {
    if (const std::optional<double> count = inputs.number("DETAILED_PAIRS", {"", 0, 1e6}))
        detailedPairs = static_cast<std::size_t>(*count);
    for (const char* key : titleKeys)
        if (inputs.has(key))
            titles[key] = qs(inputs.text(key));
}

StudyTables readyToReport(StudyTables tables, const Datums& datums) {
    const QgsCoordinateReferenceSystem crs = drawingCrs(tables);
    for (auto& [name, table] : tables) {
        if (table.shape == Shape::None)
            continue;
        const Transform transform(QgsCoordinateReferenceSystem::fromWkt(qs(table.crs)), crs, datums);
        table.movePoints([&](Polyline& points) { transform.apply(points); });
        table.crs = crs.toWkt(compat::preferredWkt).toStdString();
        if (name != "measures")
            continue;
        table.columns.insert(table.columns.end(), {{"x", CellType::Real}, {"y", CellType::Real}});
        for (ResultTable::Row& row : table.rows)
            for (const auto axis : {&Point::x, &Point::y})
                row.cells.push_back(row.geometry.empty() ? Cell() : Cell(row.geometry[0][0][0].*axis));
    }
    return tables;
}

Report::Report(StudyTables tables, ReportOptions options, const Inputs& inputs)
    : m_inputs(inputs), m_options(std::move(options)), m_tables(readyToReport(std::move(tables), inputs.datums())),
      m_digest(m_tables, m_options.detailedPairs), m_cover(coverOf(m_digest, m_options)) {
    for (ResultTable& table : planTables(m_digest)) {
        const std::string name = table.name;
        m_tables[name] = std::move(table);
    }
}

std::future<void> Report::startExports(const QString& workbook, const QString& drawing,
                                       const Progress& progress) const {
    return std::async(std::launch::async, [this, workbook, drawing, quiet = progress.nested()] {
        if (!workbook.isEmpty())
            writeWorkbook(workbook, m_digest, m_cover, m_options.language, quiet);
        if (!drawing.isEmpty())
            writeDrawing(drawing, m_tables, m_cover, m_options.language, quiet);
    });
}

Content Report::content(const Progress& progress) const {
    Document document(m_options.language);
    const Wording& say = document.say;
    const Draughtsman draughtsman(m_digest);
    const std::string& crs = m_tables.at("power").crs;
    Backdrops backdrops(m_inputs.baseMap(), crs, m_inputs.datums());
    const QString credit = backdrops.credit();
    const auto backed = [&](SitePlan plan) {
        plan.backdrop = backdrops.under(plan.view, progress);
        plan.credit = plan.backdrop.isEmpty() ? QString() : say(message("Base map: %1"), credit);
        return plan;
    };
    addSummary(document, m_digest);
    const std::optional<SitePlan> overview = draughtsman.overview();
    addOverview(document, m_digest, overview ? std::optional(backed(*overview)) : std::nullopt);
    const auto system = QgsCoordinateReferenceSystem::fromWkt(qs(crs));
    document.note(say(message("Plans and coordinates are in %1. The scales hold on A4 paper, printed at full size."),
                      (system.description() + " " + system.authid()).trimmed()));
    if (const Selection zones =
            Selection(m_tables, "zones").where([](const RowView& row) { return row.has("length_km"); });
        !zones.empty())
        document.note(say(message("A zone is the ground in which a line that runs parallel for %1 km breaks a limit."),
                          zones[0].number("length_km")));
    for (const LineResult& line : m_digest.lines) {
        if (!line.hasChapter)
            continue;
        std::vector<SitePlan> sheets;
        for (const View& view : sheetsOf(line, m_digest))
            sheets.push_back(backed(draughtsman.sheet(line, view)));
        addLineChapter(document, m_digest, line, std::move(sheets));
    }
    addFurtherMeasures(document, m_digest);
    addRoutes(document, m_tables);
    addInputs(document, m_digest);
    addLineEngineering(document, m_tables);
    addReservations(document, m_digest, backdrops.notes());
    addMethod(document, m_digest);
    for (const std::string& note : backdrops.notes())
        m_inputs.reading()->remark(note);

    Content& content = document.content;
    content.cover = m_cover;
    content.contentsTitle = say(message("Contents"));
    content.language = m_options.language == Language::Chinese ? "zh-CN" : "en-GB";
    return std::move(content);
}

void Report::writeDocuments(const QString& pdf, const QString& docx, const Progress& progress) const {
    if (pdf.isEmpty() && docx.isEmpty())
        return;
    const Content whole = content(progress);
    if (!pdf.isEmpty())
        writePdf(pdf, whole, progress);
    if (!docx.isEmpty())
        writeDocx(docx, whole, progress.part(1, 1));
}

} // namespace earthreturn
