#include "processing/plans/backdrops.h"

#include "processing/language.h"
#include "processing/layers/inputs.h"

#include <QBuffer>
#include <qgsmaprenderercustompainterjob.h>

namespace earthreturn {
namespace {

constexpr double backdropDots = 1.6; // for each pixel of the page: about 150 to the inch
constexpr int mostBlanks = 4;        // in a row, after which a service is not waited for again

bool isWhite(const QImage& image) {
    const auto* first = reinterpret_cast<const QRgb*>(image.constBits());
    return std::all_of(first, first + image.sizeInBytes() / sizeof(QRgb), [](QRgb dot) { return dot == 0xffffffff; });
}

} // namespace

Backdrops::Backdrops(const BaseMap& map, const std::string& crs, const Datums& datums) : m_unusable(map.unusable) {
    QList<QgsMapLayer*> layers;
    for (const auto& layer : map.layers)
        layers << layer.get();
    m_settings.setLayers(layers);
    m_settings.setDestinationCrs(QgsCoordinateReferenceSystem::fromWkt(qs(crs)));
    m_settings.setTransformContext(datums.chosen);
    m_settings.setOutputDpi(96 * backdropDots);
    m_settings.setFlag(compat::drawsLabels, false); // they would lie under ours
}

QByteArray Backdrops::under(const View& view, const Progress& progress) {
    progress.check();
    QList<QgsMapLayer*> layers = m_settings.layers();
    if (layers.isEmpty())
        return {};
    QImage image(backdropDots * view.size, QImage::Format_ARGB32_Premultiplied);
    image.setDotsPerMeterX(qRound(m_settings.outputDpi() / 0.0254));
    image.setDotsPerMeterY(image.dotsPerMeterX());
    const auto [low, high] = view.box();
    m_settings.setOutputSize(image.size());
    m_settings.setExtent(QgsRectangle(low.x, low.y, high.x, high.y));
    QPainter painter(&image);
    QgsMapRendererCustomPainterJob job(m_settings, &painter);
    job.renderSynchronously();
    painter.fillRect(image.rect(), QColor(255, 255, 255, 90)); // so that the lines stand out
    painter.end();
    const bool isBlank = isWhite(image);
    m_blankCount += isBlank ? 1 : 0;
    m_blanksInARow = isBlank ? m_blanksInARow + 1 : 0;
    for (QgsMapLayer* layer : m_settings.layers()) {
        const QgsMapRendererJob::Errors errors = job.errors();
        const auto isOwn = [&](const QgsMapRendererJob::Error& error) { return error.layerID == layer->id(); };
        if (std::none_of(errors.begin(), errors.end(), isOwn) &&
            (m_blanksInARow < mostBlanks || !locationOf(*layer).path.isEmpty()))
            continue;
        m_unusable.push_back(layer->name().toStdString());
        layers.removeAll(layer);
    }
    m_settings.setLayers(layers);
    QBuffer bytes;
    if (!isBlank)
        image.save(&bytes, "JPEG", 88);
    return bytes.data();
}

QString Backdrops::credit() const {
    QStringList names;
    for (const QgsMapLayer* layer : m_settings.layers()) {
        const QString rights =
            (QStringList{compat::attributionOf(*layer)} + layer->metadata().rights()).join(' ').trimmed();
        names << layer->name() + (rights.isEmpty() ? "" : " (" + rights + ")");
    }
    return names.join(", ");
}

std::vector<std::string> Backdrops::notes() const {
    std::vector<std::string> sentences;
    sentences.reserve(m_unusable.size() + 1);
    for (const std::string& name : m_unusable)
        sentences.push_back(
            message("The base map “%1” could not be drawn, or not on every plan. Check its source and its CRS.", name));
    if (m_blankCount > 0 && m_unusable.empty())
        sentences.push_back(message("Plans on which the base map shows nothing: %1.", m_blankCount));
    return sentences;
}

} // namespace earthreturn
