#include "processing/algorithms/algorithm.h"

#include "core/input/inventory.h"
#include "processing/reading/lasting_thread.h"
#include "processing/results/caveats.h"
#include "processing/results/joints_table.h"

#include <QThreadPool>
#include <QUrl>
#include <qgsexception.h>
#include <qgsprocessingcontext.h>
#include <qgsprocessingfeedback.h>
#include <set>

namespace earthreturn {

QString currentErrorText() {
    try {
        throw;
    } catch (const InputError& error) {
        return ui(error.what());
    } catch (const Cancelled& error) {
        return ui(error.what());
    } catch (const QgsException& error) {
        return error.what();
    } catch (const std::bad_alloc&) {
        return ui("There is not enough memory. Clip the layers to the study area.");
    } catch (const std::exception& error) {
        return ui(message("EarthReturn failed, and nothing was written: %1", error.what()));
    }
}

QString& manualFolder() {
    static QString folder;
    return folder;
}

void discard(std::any spent) {
    QThreadPool::globalInstance()->start([kept = std::make_shared<std::any>(std::move(spent))] { kept->reset(); });
}

PlacedStudy Job::readStudy(const Polyline& alsoCovers) const {
    PlacedStudy placed = earthreturn::readStudy(inputs, progress, alsoCovers);
    for (const std::string& remark : placed.allRemarks())
        warn(remark);
    for (const std::string& doubt : doubtWarningsOf(placed.study))
        warn(doubt);
    for (const std::string& sentence : inventoryOf(placed.study))
        inform(sentence);
    if (const std::string omitted = omissionWarningOf(placed.study); !omitted.empty())
        warn(omitted);
    for (const PowerLine& line : placed.study.power)
        if (!line.notAssessed.empty())
            warn(message("“%1” is not assessed. %2", line.name, line.notAssessed));
    for (const JointSummary& summary : inputs.has("JOIN_GAP") ? summariesOf(placed.study) : std::vector<JointSummary>())
        (summary.needsCheck ? warn : inform)(summary.text);
    return placed;
}

void Job::offer(const char* key, const PlacedStudy& placed, const std::function<ResultTable()>& make) {
    progress.check();
    if (outputs.wanted(key))
        outputs.add(key, placedIn(placed.crs, *placed.plane, make()));
}

void Job::offerAll(const std::map<std::string, ResultTable>& tables, const PlacedStudy* placed) {
    for (const auto& [name, table] : tables) {
        outputs.add(outputs.keyOf(name).toUtf8(), placed ? placedIn(placed->crs, *placed->plane, table) : table);
        std::set<Cell> notes;
        for (const ResultTable::Row& row : table.rows)
            if (const auto* note = table.cell(row, "note").text();
                note && !note->empty() && notes.size() < 20 && notes.insert(*note).second)
                for (const std::string& line : split(*note, '\n'))
                    warn(message("“%1”: %2", *table.cell(row, "telecom").text(), line));
    }
}

void Job::tellColumns() {
    if (std::exchange(hasToldColumns, true))
        return;
    for (const auto& [parameter, account] : inputs.reading()->accounts())
        if (const std::string text = account->text(); !text.empty())
            inform(text);
}

void Job::conclude(const Standing& standing, const std::string& openLines) {
    tellColumns();
    results["VERDICT"] = nameOf(verdictNames, standing.verdict);
    results["RATIO"] = standing.ratio;
    inform(message("Verdict: %1. The highest value is %2 times its limit.", nameOf(verdictNames, standing.verdict),
                   standing.ratio));
    if (!openLines.empty()) {
        results["OPEN"] = ui(openLines);
        inform(openLines);
    }
    if (standing.unjudged.any())
        results["NOT_JUDGED"] = qs(joined(unjudgedEffectsOf(standing), ", "));
}

QString Algorithm::group() const {
    return std::array{ui("Assessment"), ui("Protection and routes"), ui("Input data"),
                      ui("Telecom line")}[static_cast<int>(describe().group)];
}

QString Algorithm::helpUrl() const {
    constexpr std::array pages{"inputs", "protection-and-routes", "files", "telecom-line"};
    const Description own = describe();
    return QUrl::fromLocalFile(manualFolder() + "/" + (own.page ? own.page : pages[static_cast<int>(own.group)]) +
                               ".md")
        .toString();
}

QString Algorithm::groupId() const {
    return std::array{"assessment", "design", "data", "telecomline"}[static_cast<int>(describe().group)];
}

void Algorithm::initAlgorithm(const QVariantMap&) {
    Form form;
    declare(form);
    form.addSharedOptions();
    for (auto& parameter : form.parameters) {
        if (const std::string* help =
                termFor("help", parameter->isDestination() ? "output" : parameter->name().toStdString()))
            parameter->setHelp(ui(*help));
        addParameter(parameter.release());
    }
    for (auto& value : form.values)
        addOutput(value.release());
    m_tableNames = form.tableNames;
}

bool Algorithm::checkParameterValues(const QVariantMap& parameters, QgsProcessingContext& context,
                                     QString* reason) const {
    if (QgsProcessingAlgorithm::checkParameterValues(parameters, context, reason))
        return true;
    try {
        static_cast<void>(Inputs(*this, parameters, context));
    } catch (...) {
        if (reason)
            *reason = currentErrorText();
    }
    return false;
}

bool Algorithm::prepareAlgorithm(const QVariantMap& parameters, QgsProcessingContext& context, QgsProcessingFeedback*) {
    try {
        m_inputs.emplace(*this, parameters, context);
    } catch (...) {
        m_refusal = currentErrorText(); // thrown from here, Processing would replace it with a message of its own
    }
    return true;
}

QVariantMap Algorithm::processAlgorithm(const QVariantMap& parameters, QgsProcessingContext& context,
                                        QgsProcessingFeedback* feedback) {
    if (!m_inputs)
        throw QgsProcessingException(m_refusal);
    std::set<std::string> warned; // so that the readers' remarks are given once
    const auto warn = [&](const std::string& text) {
        if (warned.insert(text).second)
            feedback->pushWarning(ui(text));
    };
    try {
        Reading& reading = *m_inputs->reading();
        reading.progress.cancelled = [feedback] { return feedback->isCanceled(); };
        Outputs outputs(*this, m_tableNames, parameters, context, *m_inputs);
        Job job{*m_inputs,
                outputs,
                {[feedback](double done) { feedback->setProgress(100 * done); }, reading.progress.cancelled},
                [feedback](const std::string& text) { feedback->pushInfo(ui(text)); },
                warn,
                [&](const char* key) {
                    return parameters.value(key).isNull() ? QString() : parameterAsFileOutput(parameters, key, context);
                }};
        onLastingThread([&] { compute(job); });
        for (const std::string& remark : reading.remarks())
            job.warn(remark);
        job.tellColumns();
        m_inputs->checkColumnsWereFound("COLUMNS");
        job.progress.check();
        job.results.insert(outputs.write(job.warn));
        m_delivered = outputs.delivery().delivered();
        discard(outputs.takeTables());
        return job.results;
    } catch (...) {
        for (const std::string& remark : m_inputs->reading()->remarks()) // one of them may be the cause
            warn(remark);
        throw QgsProcessingException(currentErrorText());
    }
}

/// A layer that has a replaced file open would go on showing the earlier result.
QVariantMap Algorithm::postProcessAlgorithm(QgsProcessingContext& context, QgsProcessingFeedback*) {
    QList<QgsMapLayer*> layers = context.temporaryLayerStore()->mapLayers().values();
    if (context.project())
        layers += context.project()->mapLayers().values();
    for (QgsMapLayer* layer : layers) {
        const QString path = locationOf(*layer).path;
        if (!path.isEmpty() && layer->thread() == QThread::currentThread() && !layer->isEditable() &&
            m_delivered.contains(resolved(path))) {
            layer->reload();
            layer->triggerRepaint();
        }
    }
    return {};
}

} // namespace earthreturn
