#include "processing/reading/dxf.h"

#include "core/base/errors.h"
#include "core/base/text.h"
#include "core/geometry/spline.h"
#include "processing/reading/encoding.h"

#include <QBuffer>
#include <QDataStream>
#include <QRegularExpression>
#include <QTextCodec>

namespace earthreturn {
namespace {

struct DxfGroup {
    int code = 0;
    QByteArray value;
};
using DxfGroups = std::vector<DxfGroup>;

/// The text of a value of a binary DXF, whose type follows from its code, as Autodesk's DXF reference lists them.
QByteArray readBinaryValue(QDataStream& stream, int code) {
    const auto within = [code](std::initializer_list<std::array<int, 2>> ranges) {
        return std::any_of(ranges.begin(), ranges.end(),
                           [code](const auto& own) { return code >= own[0] && code <= own[1]; });
    };
    const auto next = [&stream](auto value) {
        stream >> value;
        return value;
    };
    if (within({{10, 59}, {110, 149}, {210, 239}, {460, 469}, {1010, 1059}}))
        return QByteArray::number(next(0.0), 'g', 17);
    if (within({{60, 79}, {170, 179}, {270, 289}, {370, 389}, {400, 409}, {1060, 1070}}))
        return QByteArray::number(next(qint16()));
    if (within({{90, 99}, {420, 429}, {440, 459}, {1071, 1071}}))
        return QByteArray::number(next(qint32()));
    if (within({{160, 169}}))
        return QByteArray::number(next(qint64()));
    if (within({{290, 299}}))
        return QByteArray::number(next(quint8()));
    if (within({{310, 319}, {1004, 1004}}))
        return stream.device()->read(next(quint8())).toHex();
    QByteArray text;
    for (quint8 letter = next(quint8()); letter != 0; letter = next(quint8()))
        text += static_cast<char>(letter == '\n' ? ' ' : letter);
    return text;
}

QByteArray asText(const QByteArray& bytes) {
    constexpr int sentinel = 22; // bytes
    if (!bytes.startsWith("AutoCAD Binary DXF") || bytes.size() < sentinel + 2)
        return bytes;
    const bool hasShortCodes = bytes[sentinel + 1] != '\0' && bytes[sentinel] == '\0'; // release 12
    QDataStream stream(bytes);
    stream.setByteOrder(QDataStream::LittleEndian);
    stream.skipRawData(sentinel);
    QByteArray text;
    while (!stream.atEnd()) {
        quint8 first = 255;
        if (hasShortCodes)
            stream >> first;
        quint16 code = first;
        if (first == 255)
            stream >> code;
        text += QByteArray::number(code) + '\n' + readBinaryValue(stream, code) + '\n';
    }
    return text;
}

QByteArray headerValue(const QByteArray& text, const char* variable) {
    const int at = text.indexOf(variable);
    return at < 0 ? QByteArray() : text.mid(at, 100).split('\n').value(2).trimmed();
}

/// \U+901A is a character of Unicode, and \M+5CDA8 one of a double-byte code page.
QByteArray unescaped(const QByteArray& value) {
    static const QRegularExpression escape(R"(\\(?:[Uu]\+|[Mm]\+([1-5]))([0-9A-Fa-f]{4}))");
    constexpr std::array pages{"932", "950", "949", "949", "936"};
    QString text = value;
    for (auto match = escape.match(text); match.hasMatch(); match = escape.match(text, match.capturedStart() + 1)) {
        const QTextCodec* page = match.captured(1).isEmpty()
                                     ? nullptr
                                     : QTextCodec::codecForName(encodingNamed(pages[match.captured(1).toInt() - 1]));
        text.replace(match.capturedStart(), match.capturedLength(),
                     page ? page->toUnicode(QByteArray::fromHex(match.captured(2).toLatin1()))
                          : QString(QChar(std::max(32, match.captured(2).toInt(nullptr, 16)))));
    }
    return text.toUtf8();
}

Polyline pointsIn(const DxfGroups& entity, int xCode) {
    Polyline points;
    for (const DxfGroup& group : entity) {
        if (group.code == xCode)
            points.push_back({group.value.toDouble(), 0});
        else if (group.code == xCode + 10 && !points.empty())
            points.back().y = group.value.toDouble();
    }
    return points;
}

/// As an entity of another type through `points`, on the same layer and in the same space.
DxfGroups recast(const DxfGroups& entity, const char* type, const Polyline& points) {
    DxfGroups result{{0, type}};
    std::copy_if(entity.begin(), entity.end(), std::back_inserter(result),
                 [](const DxfGroup& own) { return own.code == 8 || own.code == 67; });
    result.push_back({90, QByteArray::number(static_cast<int>(points.size()))});
    for (const Point point : points)
        result.insert(result.end(),
                      {{10, QByteArray::number(point.x, 'g', 17)}, {20, QByteArray::number(point.y, 'g', 17)}});
    return result;
}

DxfGroups readable(DxfGroups entity) {
    const QByteArray& type = entity.front().value;
    if (type == "CIRCLE")
        return recast(entity, "POINT", pointsIn(entity, 10));
    if (type != "SPLINE" || !pointsIn(entity, 10).empty())
        return entity;
    Polyline fitted = pointsIn(entity, 11);
    const auto isClosed = [](const DxfGroup& own) { return own.code == 70 && own.value.toInt() % 2 == 1; };
    if (!fitted.empty() && std::any_of(entity.begin(), entity.end(), isClosed))
        fitted.push_back(fitted.front());
    const auto tangent = [&](int code) {
        return pointsIn(entity, code).empty() ? Point() : pointsIn(entity, code).front();
    };
    return recast(entity, fitted.size() < 2 ? "POINT" : "LWPOLYLINE",
                  splineThrough(fitted, {tangent(12), tangent(13)}));
}

/// GDAL passes over the others without a word.
bool isReadByGdal(std::string_view type) {
    return isAmong(
        type, "POINT LINE LWPOLYLINE POLYLINE VERTEX SEQEND ARC ELLIPSE SPLINE MLINE CIRCLE TEXT MTEXT ATTDEF ATTRIB "
              "INSERT DIMENSION HATCH 3DFACE SOLID TRACE LEADER MLEADER MULTILEADER VIEWPORT SECTION ENDSEC");
}

} // namespace

std::optional<double> unitOfDxf(const QByteArray& plain) {
    static const std::map<int, double> units{{1, 0.0254}, {2, 0.3048}, {4, 1e-3},          {5, 1e-2},
                                             {6, 1},      {7, 1e3},    {21, 1200.0 / 3937}};
    const auto found = units.find(headerValue(plain, "$INSUNITS").toInt());
    return found == units.end() ? std::nullopt : std::optional(found->second);
}

QByteArray plainDxf(const QByteArray& bytes, const std::string& place, Reading& reading) {
    const QByteArray given = asText(bytes);
    const bool isUnicode = headerValue(given, "$ACADVER") >= "AC1021";
    const QByteArray declared = isUnicode ? "UTF-8" : encodingNamed(headerValue(given, "$DWGCODEPAGE"));
    // Many programs leave the template's Western code page in a Chinese drawing.
    const QByteArray encoding = reading.encodingFor(given, declared == "windows-1252" ? QByteArray() : declared, place);
    const QTextCodec& codec = *QTextCodec::codecForName(encoding);
    QBuffer lines;
    lines.setData(given.startsWith("\xef\xbb\xbf") ? given.mid(3) : given);
    lines.open(QIODevice::ReadOnly);
    QByteArray plain;
    DxfGroups entity;
    bool inEntities = false;
    std::set<std::string> unknown;
    while (!lines.atEnd()) {
        DxfGroup group{lines.readLine().trimmed().toInt(), {}};
        group.value = lines.readLine().trimmed();
        if (std::any_of(group.value.begin(), group.value.end(),
                        [](char letter) { return letter == '\\' || (letter & 0x80) != 0; }))
            group.value = unescaped(codec.toUnicode(group.value).toUtf8());
        if (group.code == 0 && !entity.empty()) {
            reading.progress.check();
            if (entity.front().value == "SECTION")
                inEntities = entity.size() > 1 && entity[1].value == "ENTITIES";
            if (inEntities && !isReadByGdal(entity.front().value.toStdString()))
                unknown.insert(entity.front().value.toStdString());
            for (const DxfGroup& own : readable(std::exchange(entity, {})))
                plain += QByteArray::number(own.code) + '\n' + own.value + '\n';
        }
        if (group.code == 0 && group.value == "EOF") {
            if (!unknown.empty())
                reading.remark(message(
                    "%1 holds objects that cannot be read: “%2”. Explode any that are routes, and save it again.",
                    place, joined({unknown.begin(), unknown.end()}, ", ")));
            return plain + "0\nEOF\n";
        }
        entity.push_back(std::move(group));
    }
    throw InputError(message("%1 is no whole DXF drawing. Save it again.", place));
}

} // namespace earthreturn
