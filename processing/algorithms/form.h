#pragma once
#include "processing/compat.h"
#include "processing/language.h"

#include <map>
#include <qgsprocessingoutputs.h>

namespace earthreturn {

enum class Need { Required, Optional, Advanced };

/// The parameters and outputs of an algorithm, in the order in which its dialog shows them. Labels are in English.
struct Form {
    std::vector<std::unique_ptr<QgsProcessingParameterDefinition>> parameters;
    std::vector<std::unique_ptr<QgsProcessingOutputDefinition>> values; ///< Results that are no layer or file.
    std::map<QString, std::string> tableNames;                          ///< Of each result layer, by its key.

    void addLayer(const char* key, const std::string& label, compat::SourceType type, Need need);
    void addTable(const char* key, const std::string& label, Need need);
    /// Pairs of our field and the user's.
    void addMapping(const char* key, const std::string& label);
    /// Those that every algorithm with tables or result layers has. Call it last.
    void addSharedOptions();
    void addNumber(const char* key, const std::string& label, Need need, const QVariant& initial = {});
    void addText(const char* key, const std::string& label, Need need, const QVariant& initial = {});
    /// The first name is the default.
    void addChoice(const char* key, const std::string& label, const std::vector<std::string>& names, Need need);
    /// Takes ownership.
    void add(QgsProcessingParameterDefinition* parameter, Need need);
    /// With Need::Advanced, the dialog skips it unless asked.
    void addResult(const char* key, const std::string& table, compat::SourceType type, Need need = Need::Optional);
    void addVerdict();
};

} // namespace earthreturn
