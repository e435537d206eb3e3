#include "processing/reading/feature_source.h"

#include "core/base/errors.h"
#include "processing/language.h"
#include "processing/reading/members.h"

#include <QDir>
#include <qgsogrutils.h>

namespace earthreturn {
namespace {

/// One layer of a member.
struct FilePart {
    const Member* member;
    OGRLayer* layer;
    std::string name;
};

/// Some formats sort one map into folders or layers; the others hold separate layers.
bool isOneMap(const Member& member) {
    return member.groupField || member.isOf("GPX OSM DGN");
}

bool isKml(const Member& member) {
    return member.groupField && !member.isOf("DXF");
}

/// QGIS 3.22's own conversion loses collections with heights.
QgsGeometry geometryOf(const OGRGeometry& shape) {
    QByteArray bytes(static_cast<int>(shape.WkbSize()), 0);
    shape.exportToWkb(wkbNDR, reinterpret_cast<unsigned char*>(bytes.data()), wkbVariantIso);
    QgsGeometry geometry;
    geometry.fromWkb(bytes);
    return geometry;
}

std::vector<FilePart> partsOf(const std::vector<Member>& members) {
    std::vector<FilePart> parts;
    for (const Member& member : members) {
        for (OGRLayer* layer : member.dataset->GetLayers()) {
            const std::string name =
                !member.encoding.isEmpty() || isKml(member) ? member.name.toStdString() : layer->GetName();
            const bool repeatsOthers = (member.isOf("GPX") && name.ends_with("_points")) ||
                                       (member.isOf("DXF") && name == "blocks") ||
                                       (member.isOf("OSM") && isAmong(name, "multilinestrings other_relations"));
            if (!repeatsOthers && name != "layer_styles")
                parts.push_back({&member, layer, name});
        }
    }
    return parts;
}

bool canHave(const FilePart& part, const std::vector<compat::GeometryType>& shapes) {
    const auto type = QgsOgrUtils::ogrGeometryTypeToQgsWkbType(wkbFlatten(part.layer->GetGeomType()));
    return shapes.empty() || type == compat::WkbType::Unknown ||
           std::count(shapes.begin(), shapes.end(), QgsWkbTypes::geometryType(type)) > 0;
}

std::vector<std::string> namesOf(const std::vector<FilePart>& parts) {
    std::vector<std::string> names;
    names.reserve(parts.size());
    for (const FilePart& part : parts)
        names.push_back(part.name);
    return names;
}

std::string textOf(const OGRFeature& feature, int index, const Member& member) {
    const OGRFieldDefn& field = *feature.GetFieldDefnRef(index);
    std::string text = member.decoded(feature.GetFieldAsString(index));
    if (field.GetType() == OFTStringList || field.GetType() == OFTIntegerList || field.GetType() == OFTInteger64List ||
        field.GetType() == OFTRealList)
        return replaced(text.substr(text.find(':') + 1, text.size() - text.find(':') - 2), ",", ";"); // from "(2:a,b)"
    const auto* domain =
        field.GetDomainName().empty()
            ? nullptr
            : dynamic_cast<const OGRCodedFieldDomain*>(member.dataset->GetFieldDomain(field.GetDomainName()));
    for (const OGRCodedValue* coded = domain && !standsForItself(text) ? domain->GetEnumeration() : nullptr;
         coded && coded->pszCode; ++coded)
        if (coded->pszValue && (text == coded->pszCode || (field.GetType() == OFTReal &&
                                                           CPLAtof(coded->pszCode) == feature.GetFieldAsDouble(index))))
            return coded->pszValue;
    return domain && !standsForItself(text) ? unlistedCode(text) : text;
}

class FileSource : public FeatureSource {
public:
    FileSource(const std::string& key, const QString& path, FileChoice choice, Reading& reading)
        : m_place(message("File “%1”", QFileInfo(QDir::cleanPath(path)).fileName().toStdString())),
          m_choice(std::move(choice)), m_members(openMembers(key, path, reading)) {
        const ReadingOptions options;
        fileNames << QFileInfo(QDir::cleanPath(path)).completeBaseName();
        for (const Member& member : m_members)
            fileNames << member.name;
        name = (m_choice.groups.size() == 1 ? m_choice.groups.front() : fileNames.front().toStdString());
        choose(key, partsOf(m_members), reading);
        onlyLayer = m_parts.size() == 1 ? qs(m_parts.front().name) : QString();
        count = 0;
        for (const FilePart& part : m_parts)
            describe(part);
    }

    void forEach(const Visit& visit) const override {
        const std::lock_guard guard(m_lock);
        const ReadingOptions options;
        std::set<std::string> groups;
        long long counted = 0;
        const auto take = [&](const FilePart& part, const OGRFeature& feature) {
            const char* field = part.member->groupField;
            const std::vector<std::string> path =
                split(field && feature.GetFieldIndex(field) >= 0 ? feature.GetFieldAsString(field) : "", '\\');
            RawFeature raw{m_parts.size() > 1 && !isOpenStreetMap ? ++counted : feature.GetFID(),
                           path.back().empty() ? part.name : path.back()};
            groups.insert(path.begin(), path.end());
            if (!isChosen(part.name) &&
                std::none_of(path.begin(), path.end(), [&](const std::string& own) { return isChosen(own); }))
                return;
            fill(raw, feature, *part.member);
            visit(raw);
        };
        for (const Member& member : m_members) {
            read(member, take);
            for (RawFeature way : isChosen("lines") ? member.brokenWays : std::vector<RawFeature>())
                visit(way);
        }
        for (const std::string& layer : namesOf(m_parts))
            groups.insert(layer);
        checkChoice({groups.begin(), groups.end()});
    }

private:
    [[nodiscard]] bool isChosen(const std::string& group) const {
        return m_choice.groups.empty() ||
               std::any_of(m_choice.groups.begin(), m_choice.groups.end(),
                           [&](const std::string& own) { return lowered(own) == lowered(group); });
    }

    void checkChoice(const std::vector<std::string>& groups) const {
        for (const std::string& wanted : m_choice.groups)
            if (std::none_of(groups.begin(), groups.end(),
                             [&](const std::string& own) { return lowered(own) == lowered(wanted); }))
                throw InputError(
                    message("%1 has no layer “%2”. Near matches: %3.", m_place, wanted, nearMatches(wanted, groups)));
    }

    /// In a utility network of INSPIRE, pipes and cables hold the values, and refer to links that hold the lines.
    void refuseSharedLinks(const std::vector<FilePart>& all) const {
        const auto hasNoShape = [](const FilePart& part) { return part.layer->GetGeomType() == wkbNone; };
        const auto links = std::find_if(all.begin(), all.end(), [&](const FilePart& part) {
            return part.member->isOf("GML") && part.name.ends_with("Link") && !hasNoShape(part);
        });
        const auto bare = std::find_if(all.begin(), all.end(),
                                       [&](const FilePart& part) { return hasNoShape(part) && isChosen(part.name); });
        if (links != all.end() && bare != all.end())
            throw InputError(message("%1 is a network: “%2” has no geometry of its own, and its lines lie in “%3”, "
                                     "which all its kinds of line share. Join the two in QGIS and save the result as a "
                                     "GeoPackage, or ask the owner for a layer with both.",
                                     m_place, bare->name, links->name));
    }

    void choose(const std::string& key, const std::vector<FilePart>& all, Reading& reading) {
        const auto hasGroups = [](const FilePart& part) { return part.member->groupField != nullptr; };
        if (std::none_of(all.begin(), all.end(), hasGroups)) // those show only when it is read
            checkChoice(namesOf(all));
        refuseSharedLinks(all);
        std::copy_if(all.begin(), all.end(), std::back_inserter(m_parts),
                     [&](const FilePart& part) { return hasGroups(part) || isChosen(part.name); });
        const auto isOfOneMap = [&](const FilePart& part) {
            return isOneMap(*part.member) && (m_members.size() == 1 || isKml(*part.member));
        };
        if (m_parts.size() < 2 || !m_choice.groups.empty() || std::all_of(m_parts.begin(), m_parts.end(), isOfOneMap))
            return;
        std::erase_if(m_parts, [&](const FilePart& part) { return !canHave(part, m_choice.shapes); });
        if (m_choice.takesAll)
            return;
        if (m_parts.size() != 1)
            throw InputError(message("%1: “%2” holds several layers: “%3”. Name one, as in file.gpkg|layername=power.",
                                     key, name, joined(namesOf(all), ", ")));
        reading.remark(message("%1: of the layers of “%2”, only “%3” has the right shapes, and is read.", key, name,
                               m_parts.front().name));
    }

    void describe(const FilePart& part) {
        isOpenStreetMap = isOpenStreetMap || part.member->isOf("OSM");
        hasFolders = hasFolders || isOneMap(*part.member);
        unit = unit ? unit : part.member->unit;
        isDrawing = isDrawing || part.member->isOf("DXF DGN");
        const long long own = part.layer->GetFeatureCount(FALSE);
        count = count < 0 || own < 0 ? -1 : count + own;
        const OGRFeatureDefn& definition = *part.layer->GetLayerDefn();
        for (int k = 0; k < definition.GetFieldCount(); ++k)
            if (const QString field = qs(part.member->decoded(definition.GetFieldDefn(k)->GetNameRef()));
                !fields.contains(field))
                fields << field;
        if (part.layer->GetGeomType() == wkbNone)
            return;
        const OGRSpatialReference* reference = part.layer->GetSpatialRef();
        if (m_described && (m_reference && reference ? m_reference->IsSame(reference) == 0 : m_reference != reference))
            throw InputError(message("%1 has layers in different CRSs. Choose among them with LAYERS.", m_place));
        if (!std::exchange(m_described, true) && reference)
            crs = living(QgsOgrUtils::OGRSpatialReferenceToCrs(
                OGRSpatialReference::ToHandle(const_cast<OGRSpatialReference*>(reference))));
        m_reference = reference;
    }

    void read(const Member& member, const std::function<void(const FilePart&, const OGRFeature&)>& take) const {
        const auto whole = [&](OGRFeature* next) {
            OGRFeatureUniquePtr feature(next);
            if (CPLGetLastErrorType() >= CE_Failure)
                throw InputError(message("%1 is damaged: %2. Save it again.", m_place, lastGdalError()));
            return feature;
        };
        if (member.isOf("OSM")) { // its layers come mixed, and would pile up unread
            member.dataset->ResetReading();
            OGRLayer* layer = nullptr;
            for (CPLErrorReset();
                 const auto feature = whole(member.dataset->GetNextFeature(&layer, nullptr, nullptr, nullptr));
                 CPLErrorReset())
                for (const FilePart& part : m_parts)
                    if (part.layer == layer)
                        take(part, *feature);
            return;
        }
        for (const FilePart& part : m_parts) {
            if (part.member != &member)
                continue;
            part.layer->ResetReading();
            for (CPLErrorReset(); const auto feature = whole(part.layer->GetNextFeature()); CPLErrorReset())
                take(part, *feature);
        }
    }

    static void fill(RawFeature& raw, const OGRFeature& feature, const Member& member) {
        for (int k = 0; k < feature.GetFieldCount(); ++k) {
            const OGRFieldDefn& field = *feature.GetFieldDefnRef(k);
            if (!feature.IsFieldSetAndNotNull(k))
                continue;
            const bool isReal = field.GetType() == OFTReal && field.GetDomainName().empty();
            raw.cells.push_back({member.decoded(field.GetNameRef()),
                                 isReal ? QString::number(feature.GetFieldAsDouble(k), 'g', 15).toStdString()
                                        : textOf(feature, k, member),
                                 isReal});
        }
        if (const OGRGeometry* shape = feature.GetGeometryRef())
            raw.geometry = geometryOf(*shape);
    }

    std::string m_place;
    FileChoice m_choice;
    std::vector<Member> m_members;
    std::vector<FilePart> m_parts;
    bool m_described = false;
    const OGRSpatialReference* m_reference = nullptr; // of the parts
    mutable std::mutex m_lock;
};

} // namespace

std::shared_ptr<FeatureSource> openFile(const std::string& key, const QString& path, const FileChoice& choice,
                                        Reading& reading) {
    if (!QFileInfo::exists(path))
        throw InputError(message("%1: “%2” cannot be read. Check the path or the spelling.", key, path.toStdString()));
    return std::make_shared<FileSource>(key, path, choice, reading);
}

} // namespace earthreturn
