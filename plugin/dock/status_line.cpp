#include "plugin/dock/status_line.h"

#include "plugin/forms/widgets.h"
#include "processing/report/plain_words.h"

#include <QApplication>
#include <QTimer>
#include <qgsmessagebar.h>
#include <qgsmessagelog.h>

namespace earthreturn {
namespace {

const char* const logTag = "EarthReturn";

/// The message bar shows rich text, and beside a dock it has room for a few words.
QString firstLineOf(const QString& text) {
    return QFontMetrics(QApplication::font()).elidedText(text.simplified(), Qt::ElideRight, 260).toHtmlEscaped();
}

} // namespace

StatusLine::StatusLine(QgisInterface& qgis, std::vector<Background*> work)
    : m_qgis(qgis), m_work(std::move(work)), m_text(plainLabel("activity")) {
    auto* row = new QHBoxLayout(this);
    row->setContentsMargins({});
    m_text->setWordWrap(false);
    m_text->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Preferred);
    m_bar->setObjectName("progress");
    m_bar->setMaximumWidth(130);
    row->addWidget(m_text, 1);
    row->addWidget(m_bar);
    m_cancel = addButton(*row, "cancel", ui("Cancel"), [this] {
        for (Background* own : m_work)
            own->interrupt();
    });
    setFixedHeight(m_cancel->sizeHint().height()); // so that the list above never jumps
    auto* timer = new QTimer(this);
    connect(timer, &QTimer::timeout, this, [this] { follow(); });
    timer->start(200);
    follow();
}

void StatusLine::follow() {
    std::optional<double> done;
    for (const Background* own : m_work)
        done = done ? done : own->progress();
    const int percent = static_cast<int>(done.value_or(0));
    m_bar->setVisible(done.has_value());
    m_cancel->setVisible(done.has_value());
    m_bar->setRange(0, 0); // it moves even while one step takes long
    m_cancel->setText(percent > 0 ? ui("Cancel") + QString(" (%1%)").arg(percent) : ui("Cancel"));
}

void StatusLine::say(const QString& state, const QString& text) {
    const QString plain = withoutKeys(text, Wording(interfaceLanguage()));
    m_text->setProperty("state", state);
    m_text->setText(fontMetrics().elidedText(plain.simplified(), Qt::ElideRight, std::max(width(), 400)));
    m_text->setToolTip(tooltipOf(plain));
    if (state != "error")
        return;
    QgsMessageLog::logMessage(plain.toHtmlEscaped(), logTag, Qgis::MessageLevel::Critical, false);
    m_qgis.messageBar()->pushMessage(logTag, firstLineOf(plain), tooltipOf(plain), Qgis::MessageLevel::Critical, 20);
}

void StatusLine::warn(const QStringList& warnings) {
    if (std::exchange(m_warned, warnings) == warnings)
        return;
    if (m_warningItem)
        m_qgis.messageBar()->popWidget(m_warningItem);
    if (warnings.isEmpty())
        return;
    const QString plain = withoutKeys(warnings.join('\n'), Wording(interfaceLanguage()));
    QgsMessageLog::logMessage(plain.toHtmlEscaped(), logTag, Qgis::MessageLevel::Warning, false);
    m_warningItem = QgsMessageBar::createMessage(logTag, firstLineOf(plain));
    addButton(*m_warningItem->layout(), "showLog", ui(message("Show all %1", warnings.size())),
              [this] { m_qgis.openMessageLog(); });
    m_qgis.messageBar()->pushWidget(m_warningItem, Qgis::MessageLevel::Warning, 20);
}

void StatusLine::announceFiles(const QString& text, const QStringList& paths) {
    QStringList links;
    for (const QString& path : paths)
        links << "<a href='" + QString(QUrl::fromLocalFile(path).toEncoded()).replace('\'', "%27") + "'>" +
                     QFileInfo(path).fileName().toHtmlEscaped() + "</a>";
    m_qgis.messageBar()->pushMessage(logTag, text.toHtmlEscaped() + " " + links.join(" · "),
                                     Qgis::MessageLevel::Success, 0);
}

} // namespace earthreturn
