#include "processing/reading/osm.h"

#include "core/base/text.h"

#include <QXmlStreamReader>
#include <unordered_set>

namespace earthreturn {

std::vector<RawFeature> brokenWaysIn(const QByteArray& xml, const std::string& place, Reading& reading) {
    std::unordered_set<long long> nodes;
    std::vector<std::pair<RawFeature, std::vector<long long>>> ways; // with their nodes
    const auto isLine = [](const RawFeature::Cell& tag) {
        return isAmong(tag.field, "power railway communication telecom") ||
               (tag.field == "man_made" && tag.text == "pipeline");
    };
    bool inWay = false;
    for (QXmlStreamReader reader(xml); !reader.atEnd(); reader.readNext()) {
        const auto is = [&](const char* name) { return reader.name() == QLatin1String(name); };
        const auto attribute = [&](const char* name) { return reader.attributes().value(name).toString(); };
        if (reader.isEndElement() && is("way") && inWay) {
            reading.progress.check();
            inWay = false;
            if (std::none_of(ways.back().first.cells.begin(), ways.back().first.cells.end(), isLine))
                ways.pop_back();
        }
        if (!reader.isStartElement())
            continue;
        if (is("node")) {
            nodes.insert(attribute("id").toLongLong());
        } else if (is("way")) {
            inWay = true;
            ways.push_back({{attribute("id").toLongLong(), "lines"}, {}});
        } else if (inWay && is("nd")) {
            ways.back().second.push_back(attribute("ref").toLongLong());
        } else if (inWay && is("tag")) {
            ways.back().first.cells.push_back({attribute("k").toStdString(), attribute("v").toStdString()});
        }
    }
    std::vector<RawFeature> broken;
    for (auto& [way, own] : ways)
        if (!std::all_of(own.begin(), own.end(), [&](long long node) { return nodes.contains(node); }))
            broken.push_back(std::move(way));
    if (!broken.empty())
        reading.remark(message("%1: lines that lack some of their nodes, and so are straightened or lost: %2, the "
                               "first being way %3. Download the area again with whole ways and their nodes.",
                               place, broken.size(), broken.front().id));
    return broken;
}

} // namespace earthreturn
