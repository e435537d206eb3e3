#include "core/input/bad_cells.h"

#include "core/input/line_data.h"
#include "core/input/power_lines.h"
#include "core/input/telecom_lines.h"

#include "core/input/owners_words.h"
#include <set>

namespace earthreturn {
namespace {

struct BadCell {
    Feature* feature;
    std::string key;
    std::string text;
    std::string refusal;
    bool isForeign;
    bool isOfLayer; ///< A value of the line data can mean nothing else than our field.
};

/// A layer's field: the layer's name, and the key.
using FieldOfLayer = std::pair<std::string, std::string>;

/// Every refusal of a cell starts with its place. Empty for any other.
std::string keyRefusedBy(std::string_view refusal, const Record& record) {
    for (const auto& entry : record.entries())
        if (refusal.starts_with(record.place(entry.first)))
            return entry.first;
    return {};
}

/// Reads the feature on a short straight route of its own. False where its cells are of no account.
bool readAlone(const Feature& feature, bool isPower, const Study& study) {
    if (cellOfRetirement(feature.attributes))
        return false;
    const JoinedFeatures alone(Route({{0, 0}, {100, 0}}), feature);
    if (isPower)
        return checkPowerFeature(alone, study);
    return !readTelecomLine(alone, study).isMetalFree();
}

/// Empties the feature's bad cells. False where its cells are of no account.
bool takeOutBadCells(Feature& feature, bool isPower, const Study& study, std::vector<BadCell>& found) {
    while (true) {
        try {
            return readAlone(feature, isPower, study);
        } catch (const InputError& error) {
            const std::string key = keyRefusedBy(error.what(), feature.attributes);
            if (key.empty())
                throw;
            found.push_back({&feature, key, feature.attributes.text(key), error.what(),
                             dynamic_cast<const ForeignWord*>(&error) != nullptr ||
                                 (isAmong(key, "screen frequency residual") && feature.attributes.fieldOf(key) != key),
                             !isFromLineData(feature.attributes, key)});
            feature.attributes.erase(key);
        }
    }
}

/// No owner has a field "fault_a" by chance, and a voltage is a voltage.
bool couldBeAnOwners(const BadCell& cell) {
    return cell.isOfLayer && cell.isForeign &&
           (!isQuantityKey(cell.key) || isAmong(cell.key, "screen footing frequency")) &&
           (cell.key.find('_') == std::string::npos || cell.key == "cable_type");
}

/// Those in which most of the different texts are none of ours.
std::set<FieldOfLayer> ownersFields(const std::vector<BadCell>& cells, const std::vector<const Feature*>& read) {
    std::map<FieldOfLayer, std::set<std::string>> foreign;
    for (const BadCell& cell : cells)
        if (couldBeAnOwners(cell))
            foreign[{cell.feature->layer, cell.key}].insert(cell.text);
    std::set<FieldOfLayer> fields;
    for (const auto& [field, texts] : foreign) {
        std::set<std::string> others;
        for (const Feature* feature : read)
            if (const std::string text = feature->attributes.text(field.second);
                feature->layer == field.first && !text.empty() && !texts.contains(text))
                others.insert(text);
        if (texts.size() > others.size())
            fields.insert(field);
    }
    return fields;
}

} // namespace

std::vector<std::string> readDespiteBadCells(std::vector<Feature>& features, bool arePower, bool mustBeSound,
                                             Study& study, const std::function<std::vector<std::string>()>& read) {
    const std::size_t earlier = study.omissions.size();
    std::vector<BadCell> cells;
    std::vector<const Feature*> counted;
    try {
        return read();
    } catch (const InputError&) {
        for (Feature& feature : features)
            if (takeOutBadCells(feature, arePower, study, cells))
                counted.push_back(&feature);
        if (cells.empty())
            throw;
    }
    study.omissions.resize(earlier);
    const std::set<FieldOfLayer> owners = ownersFields(cells, counted);
    const auto leavingOut = [&](const std::string& key) {
        return (arePower ? "POWER_FIELDS=" : "TELECOM_FIELDS=") + key + ",";
    };
    std::set<FieldOfLayer> remarked;
    std::vector<std::string> remarks;
    std::vector<std::string> faults;
    for (const BadCell& cell : cells) {
        if (const FieldOfLayer field(cell.feature->layer, cell.key);
            !couldBeAnOwners(cell) || !owners.contains(field)) {
            cell.feature->hasBadCell = true;
            faults.push_back(cell.refusal);
            study.omissions.push_back(omissionOf(*cell.feature, arePower, cell.refusal));
        } else if (remarked.insert(field).second) {
            remarks.push_back(cell.refusal + "\n" +
                              message("That field seems to mean something else, so typical values stand in for such "
                                      "cells. To leave it out, give “%1”.",
                                      leavingOut(cell.key)));
        }
    }
    if (!faults.empty() && (mustBeSound || std::all_of(features.begin(), features.end(),
                                                       [](const Feature& own) { return own.hasBadCell; }))) {
        const auto ofLayer = std::find_if(cells.begin(), cells.end(), [](const BadCell& own) { return own.isOfLayer; });
        throw InputError(
            joined({listOfFaults(faults), ofLayer == cells.end()
                                              ? ""
                                              : message("If a field means something else, leave it out, as in “%1”.",
                                                        leavingOut(ofLayer->key))},
                   "\n"));
    }
    for (std::string& remark : read())
        remarks.push_back(std::move(remark));
    return remarks;
}

} // namespace earthreturn
