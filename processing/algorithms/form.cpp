#include "processing/algorithms/form.h"

#include "processing/layers/inputs.h"
#include "processing/results/styles.h"
#include "processing/results/table_file.h"

namespace earthreturn {

void Form::add(QgsProcessingParameterDefinition* parameter, Need need) {
    if (need != Need::Required)
        parameter->setFlags(parameter->flags() | compat::optional);
    if (need == Need::Advanced)
        parameter->setFlags(parameter->flags() | compat::advanced);
    parameters.emplace_back(parameter);
}

void Form::addLayer(const char* key, const std::string& label, compat::SourceType type, Need need) {
    add(new LayerParameter(key, ui(label), {static_cast<int>(type)}), need);
}

void Form::addTable(const char* key, const std::string& label, Need need) {
    add(new TableParameter(key, ui(label), false), need);
}

void Form::addMapping(const char* key, const std::string& label) {
    add(new ReadByInputs<QgsProcessingParameterMatrix>(key, ui(label), 1, false,
                                                       {ui("EarthReturn's field"), ui("The layer's field")}),
        Need::Advanced);
}

void Form::addSharedOptions() {
    const auto takes = [&](const char* type) {
        return std::any_of(parameters.begin(), parameters.end(), [&](const auto& own) { return own->type() == type; });
    };
    if (takes("vector"))
        addMapping("COLUMNS", message("Columns of the tables, where their names differ"));
    if (takes("vector") || takes("source"))
        addText("ENCODING", message("Encoding of the files that are not in Unicode, such as GBK"), Need::Advanced);
    if (!tableNames.empty())
        addChoice("CSV_STYLE", message("CSV results: plain, or for Excel with decimal points or commas"),
                  {csvStyleNames.begin(), csvStyleNames.end()}, Need::Advanced);
}

void Form::addNumber(const char* key, const std::string& label, Need need, const QVariant& initial) {
    add(new ReadByInputs<QgsProcessingParameterNumber>(key, ui(label), compat::real, initial), need);
}

void Form::addText(const char* key, const std::string& label, Need need, const QVariant& initial) {
    add(new QgsProcessingParameterString(key, ui(label), initial), need);
}

void Form::addChoice(const char* key, const std::string& label, const std::vector<std::string>& names, Need need) {
    QStringList options;
    for (const std::string& name : names)
        options << qs(name);
    add(new ReadByInputs<QgsProcessingParameterEnum>(key, ui(label), options, false, options.front(), false, true),
        need);
}

void Form::addResult(const char* key, const std::string& table, compat::SourceType type, Need need) {
    tableNames[key] = table;
    parameters.emplace_back(
        new QgsProcessingParameterFeatureSink(key, ui(titleOf(table)), type, {}, true, need != Need::Advanced));
}

void Form::addVerdict() {
    values.emplace_back(new QgsProcessingOutputString("NOT_JUDGED", ui("Effects without a limit")));
    values.emplace_back(new QgsProcessingOutputString("OPEN", ui("Lines that are open")));
    values.emplace_back(new QgsProcessingOutputString("VERDICT", ui("Verdict")));
    values.emplace_back(new QgsProcessingOutputNumber("RATIO", ui("Highest share of a limit")));
}

} // namespace earthreturn
