#include "processing/reading/members.h"

#include "core/base/errors.h"
#include "processing/reading/dxf.h"
#include "processing/reading/encoding.h"
#include "processing/reading/kml.h"
#include "processing/reading/osm.h"

#include <QDir>
#include <QRegularExpression>
#include <QTextCodec>

namespace earthreturn {
namespace {

constexpr long long largestMended = 1LL << 30; // bytes

bool endsIn(const QString& path, std::string_view suffixes) {
    return isAmong(QFileInfo(path).suffix().toLower().toStdString(), suffixes);
}

std::string placeOf(const QString& path) {
    return message("File “%1”", QFileInfo(path).fileName().toStdString());
}

QByteArray wholeFile(const QString& path) {
    if (sizeOf(path) > largestMended)
        throw InputError(message("%1 has %2 MB; the limit is %3 MB. Split it.", placeOf(path), sizeOf(path) >> 20,
                                 largestMended >> 20));
    return readBytes(path, largestMended);
}

/// The names in a ZIP from Windows are in that computer's code page, which GDAL takes for 437.
QString trueName(const QString& name, const Reading& reading) {
    if (!name.contains(QRegularExpression("[\\x{2310}-\\x{25a0}]")))
        return name;
    const std::unique_ptr<char, decltype(&VSIFree)> bytes(CPLRecode(name.toUtf8(), CPL_ENC_UTF8, "CP437"), VSIFree);
    try {
        return QString::fromStdString(decodeText(bytes.get(), encodingOf(bytes.get(), reading.encoding, {}, {}).name));
    } catch (const InputError&) {
        return name; // nothing rests on it
    }
}

/// XML or JSON in UTF-8, which is all that GDAL reads of them. Nothing where the file is so already.
std::optional<QByteArray> inUtf8(const QString& path, Reading& reading) {
    static const QRegularExpression declaration(R"(^\s*<\?xml[^>]*encoding=["']([^"']+)["'][^>]*>)");
    if (sizeOf(path) > largestMended)
        return std::nullopt;
    const QByteArray bytes = wholeFile(path);
    const QByteArray declared =
        declaration.match(QString::fromLatin1(bytes.left(200))).captured(1).toLatin1().toUpper();
    const QByteArray encoding = reading.encodingFor(bytes, encodingNamed(declared), placeOf(path));
    if (encoding == "UTF-8" && (declared.isEmpty() || declared == encoding))
        return std::nullopt;
    return QTextCodec::codecForName(encoding)
        ->toUnicode(bytes)
        .replace(declaration, R"(<?xml version="1.0" encoding="UTF-8"?>)")
        .toUtf8();
}

Member openMember(const std::string& key, const QString& path, Reading& reading) {
    if (endsIn(path, "dwg"))
        refuseDwg(placeOf(path));
    Member member{trueName(QFileInfo(path).completeBaseName(), reading)};
    std::optional<QByteArray> mended = endsIn(path, "kml gpx gml geojson json") ? inUtf8(path, reading) : std::nullopt;
    if (endsIn(path, "dxf")) {
        mended = plainDxf(wholeFile(path), placeOf(path), reading);
        member.groupField = "Layer";
        member.unit = unitOfDxf(*mended);
    } else if (endsIn(path, "kml")) {
        mended = kmlAsGeoJson(mended ? *mended : wholeFile(path), member.name, placeOf(path), reading);
        member.groupField = "folder";
    } else if (endsIn(path, "osm pbf")) {
        member.brokenWays = brokenWaysIn(path, reading);
    }
    if (mended)
        member.mended = std::make_unique<MemoryFolder>();
    if (endsIn(path, "shp dbf"))
        member.encoding = encodingOfShapefile(path, reading);
    const GdalOption undecoded("SHAPE_ENCODING", member.encoding.isEmpty() ? nullptr : "");
    CPLErrorReset();
    member.dataset = openVector(
        mended ? member.mended->write(QFileInfo(path).fileName() + (endsIn(path, "kml") ? ".geojson" : ""), *mended)
               : path);
    if (!member.dataset)
        throw InputError(
            message("%1: “%2” is damaged, or of no format that GDAL reads: %3. Save it again as a GeoPackage.", key,
                    path.toStdString(), lastGdalError()));
    if (member.isOf("CAD DWG"))
        refuseDwg(placeOf(path));
    static_cast<void>(member.dataset->GetLayerCount()); // opens a Shapefile while its option holds
    return member;
}

void addMembers(const std::string& key, const QString& path, int depth, Reading& reading,
                std::vector<Member>& members) {
    constexpr int deepest = 3; // archives in archives
    const bool isArchive = endsIn(path, "zip kmz shz") && depth < deepest;
    if (!isArchive && (!QFileInfo(path).isDir() || endsIn(path, "gdb")))
        return members.push_back(openMember(key, path, reading));
    const QString folder = isArchive ? "/vsizip/{" + path + "}" : path;
    const QStringList entries = listBelow(folder);
    if (entries.contains("gdb")) // the inside of a geodatabase
        return members.push_back(openMember(key, path, reading));
    const std::size_t before = members.size();
    for (QString entry : entries) {
        const bool isFolder = entry.endsWith('/');
        entry.chop(isFolder ? 1 : 0);
        if (entry.contains("__MACOSX") || QFileInfo(entry).fileName().startsWith('.') ||
            entry.contains(".gdb/", Qt::CaseInsensitive))
            continue;
        if (endsIn(entry, isFolder ? "gdb" : "shp kml kmz zip geojson gpkg gml dxf dgn gpx tab mif osm pbf fgb") ||
            (endsIn(entry, "json") && readBytes(folder + "/" + entry, 1000).contains("eature")))
            addMembers(key, folder + "/" + entry, depth + 1, reading, members);
        else if (endsIn(entry, "dwg") && !entries.contains(entry.chopped(3) + "dxf", Qt::CaseInsensitive))
            refuseDwg(placeOf(entry));
        else if (endsIn(entry, "csv xlsx xls ods"))
            reading.remark(
                message("%1 also holds the table “%2”, which is not read. Give it on its own if you need it.",
                        placeOf(path), trueName(entry, reading).toStdString()));
    }
    if (members.size() == before && depth == 0)
        throw InputError(
            message("%1: “%2” holds no map data, or is damaged. Unpack it, and give the file with the lines.", key,
                    path.toStdString()));
}

} // namespace

void refuseDwg(const std::string& place) {
    throw InputError(
        message("%1 is a DWG. GDAL loses objects of such a drawing without a word, so it is not read. Save "
                "it as DXF in a CAD program, and give that.",
                place));
}

std::string Member::decoded(const char* text) const {
    return encoding.isEmpty()
               ? text
               : QTextCodec::codecForName(encoding)->toUnicode(text).remove(QChar::ReplacementCharacter).toStdString();
}

ReadingOptions::ReadingOptions() {
    options.emplace_back("OGR_ARC_STEPSIZE", "1");
    options.emplace_back("OGR_GEOJSON_DATE_AS_STRING", "YES");
    options.emplace_back("DXF_INLINE_BLOCKS", "FALSE");
    options.emplace_back("DXF_ENCODING", "UTF-8");
    options.emplace_back("OSM_USE_CUSTOM_INDEXING", "NO"); // it needs rising ids, which editors do not keep
    options.emplace_back("GML_DOWNLOAD_WFS_SCHEMA", "NO");
    options.emplace_back("CPL_TMPDIR", QDir::tempPath().toUtf8());
}

std::vector<Member> openMembers(const std::string& key, const QString& path, Reading& reading) {
    const ReadingOptions options;
    std::vector<Member> members;
    addMembers(key, QDir::cleanPath(QFileInfo(path).absoluteFilePath()), 0, reading, members);
    return members;
}

QByteArray encodingOfShapefile(const QString& path, Reading& reading) {
    const auto sibling = [stem = path.chopped(3)](const QString& ending, long long most) {
        return readBytes(stem + (sizeOf(stem + ending) >= 0 ? ending : ending.toUpper()), most);
    };
    const QByteArray table = sibling("dbf", 8 << 20);
    // Without a .cpg, a byte of the table may name the code page. The Western ones are mostly a mere default.
    static const QMap<int, QByteArray> pagesOfByte{
        {0x13, "932"},  {0x26, "866"},  {0x4d, "936"},  {0x4e, "949"},  {0x4f, "950"}, {0x64, "852"},
        {0x65, "866"},  {0x78, "950"},  {0x79, "949"},  {0x7a, "936"},  {0x7b, "932"}, {0x7c, "874"},
        {0xc8, "1250"}, {0xc9, "1251"}, {0xca, "1254"}, {0xcb, "1253"}, {0xcc, "1257"}};
    QByteArray declared = encodingNamed(sibling("cpg", 100));
    if (declared.isEmpty() && table.size() > 29)
        declared = encodingNamed(pagesOfByte.value(static_cast<unsigned char>(table[29])));
    const QByteArray text = textOfDbf(table);
    const bool isAscii = std::none_of(text.begin(), text.end(), [](char byte) { return (byte & 0x80) != 0; });
    return isAscii ? declared : reading.encodingFor(text, declared, placeOf(trueName(path, reading)));
}

QStringList filesOf(const QString& path) {
    static const QRegularExpression inArchive(R"(^/vsi(?:zip|gzip|tar)/\{?(.+?\.(?:zip|kmz|gz|tar|tgz)))",
                                              QRegularExpression::CaseInsensitiveOption);
    if (const QRegularExpressionMatch archive = inArchive.match(path); archive.hasMatch())
        return {archive.captured(1)};
    QStringList files{path};
    if (!QFileInfo(path).isFile() || !endsIn(path, "shp shx dbf tab mif mid vrt tif tiff img asc"))
        return files;
    const QuietGdal quiet;
    const GDALDatasetUniquePtr dataset = openVector(path, GDAL_OF_RASTER);
    const CPLStringList listed(dataset ? dataset->GetFileList() : nullptr);
    for (int k = 0; k < listed.size(); ++k)
        files << listed[k];
    return files;
}

} // namespace earthreturn
