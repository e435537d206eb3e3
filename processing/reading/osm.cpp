#include "processing/reading/osm.h"

#include "core/base/errors.h"
#include "processing/reading/virtual_files.h"

#include <QFileInfo>
#include <osmium/io/pbf_input.hpp>
#include <osmium/io/xml_input.hpp>
#include <unordered_set>

namespace earthreturn {
namespace {

template <typename Object, typename Visit>
void forEachInMap(const osmium::io::File& file, const Progress& progress, Visit visit) {
    osmium::thread::Pool pool(1); // the library's own would outlive the plugin
    osmium::io::Reader reader(file, pool, osmium::osm_entity_bits::from_item_type(Object::itemtype),
                              osmium::io::read_meta::no);
    while (const osmium::memory::Buffer buffer = reader.read()) {
        progress.check();
        for (const Object& object : buffer.select<Object>())
            visit(object);
    }
    reader.close();
}

bool isLineOfOurs(const osmium::TagList& tags) {
    return tags.has_key("power") || tags.has_key("railway") || tags.has_key("communication") ||
           tags.has_key("telecom") || tags.has_tag("man_made", "pipeline");
}

std::vector<RawFeature> waysLackingNodes(const osmium::io::File& file, const Progress& progress) {
    std::vector<std::pair<RawFeature, std::vector<long long>>> ways; // with their nodes
    std::unordered_set<long long> lacking;
    forEachInMap<osmium::Way>(file, progress, [&](const osmium::Way& way) {
        if (!isLineOfOurs(way.tags()))
            return;
        auto& [feature, nodes] = ways.emplace_back(RawFeature{way.id(), "lines"}, std::vector<long long>());
        for (const osmium::Tag& tag : way.tags())
            feature.cells.push_back({tag.key(), tag.value()});
        for (const osmium::NodeRef& node : way.nodes())
            lacking.insert(nodes.emplace_back(node.ref()));
    });
    forEachInMap<osmium::Node>(file, progress, [&](const osmium::Node& node) { lacking.erase(node.id()); });
    std::vector<RawFeature> broken;
    for (auto& [way, nodes] : ways)
        if (std::any_of(nodes.begin(), nodes.end(), [&](long long node) { return lacking.contains(node); }))
            broken.push_back(std::move(way));
    return broken;
}

} // namespace

std::vector<RawFeature> brokenWaysIn(const QString& path, Reading& reading) {
    constexpr long long largestInArchive = 1LL << 30; // bytes
    const std::string place = message("File “%1”", QFileInfo(path).fileName().toStdString());
    const std::string format = QFileInfo(path).suffix().toLower().toStdString();
    const bool isPacked = !QFileInfo::exists(path);
    const QByteArray bytes = isPacked ? readBytes(path, largestInArchive) : QByteArray();
    std::vector<RawFeature> broken;
    try {
        broken = waysLackingNodes(isPacked ? osmium::io::File(bytes.constData(), bytes.size(), format)
                                           : osmium::io::File(QFileInfo(path).absoluteFilePath().toStdString(), format),
                                  reading.progress);
    } catch (const Cancelled&) {
        throw;
    } catch (const std::runtime_error& error) {
        throw InputError(message("%1 is damaged: %2. Save it again.", place, error.what()));
    }
    if (!broken.empty())
        reading.remark(message("%1: lines that lack some of their nodes, and so are straightened or lost: %2, the "
                               "first being way %3. Download the area again with whole ways and their nodes.",
                               place, broken.size(), broken.front().id));
    return broken;
}

} // namespace earthreturn
