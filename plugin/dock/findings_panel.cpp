#include "plugin/dock/findings_panel.h"

#include "plugin/dock/profile_view.h"

#include <QHeaderView>
#include <QLabel>
#include <QScrollArea>
#include <QTreeWidget>
#include <qgsmapcanvas.h>
#include <qgsrubberband.h>

namespace earthreturn {
namespace {

constexpr std::size_t longestList = 500;

QString keyOf(const ListedFinding& row) {
    return qs(row.powerName + "\n" + row.telecomName + "\n" +
              (row.finding ? nameOf(effectNames, row.finding->effect) : ""));
}

Verdict verdictOf(const ListedFinding& row) {
    return row.finding ? row.finding->verdict : Verdict::NotAssessed;
}

Plot plotOf(const Finding* finding, Curve Finding::*curve, const QString& xTitle, const QString& yTitle) {
    Polyline points;
    for (std::size_t k = 0; finding && k < (finding->*curve).values.size(); ++k)
        points.push_back({(finding->*curve).positions[k] / 1e3, (finding->*curve).values[k]});
    return {xTitle, yTitle, {{{}, {points}}}, finding ? finding->allowed : std::nullopt};
}

} // namespace

FindingsPanel::FindingsPanel(QgsMapCanvas& canvas)
    : QSplitter(Qt::Vertical), m_canvas(&canvas), m_marker(new QgsRubberBand(&canvas, compat::points)),
      m_list(new QTreeWidget), m_details(new QLabel) {

    m_marker->setIconSize(16);
    m_marker->setWidth(2);
    m_marker->setStrokeColor(Qt::black);
    m_marker->setFillColor(QColor(0xf0e442));
    m_list->setObjectName("findings");
    m_list->setRootIsDecorated(false);
    m_list->setUniformRowHeights(true);
    m_list->header()->setMinimumSectionSize(30);
    m_list->header()->setMaximumSectionSize(220);
    m_list->header()->setSectionResizeMode(QHeaderView::ResizeToContents);
    m_list->setHeaderLabels({ui("× limit"), m_say.heading("effect"), m_say.heading("value"), m_say.heading("telecom"),
                             m_say.heading("power")});
    m_list->header()->moveSection(3, 1); // a narrow dock still shows which line it is
    m_details->setTextFormat(Qt::PlainText);
    m_details->setWordWrap(true);
    m_details->setAlignment(Qt::AlignTop);
    auto* details = new QScrollArea;
    details->setWidget(m_details);
    details->setWidgetResizable(true);
    m_profile = new ProfileView("profile", [this](std::optional<double> kilometre) {
        mark(chosen() && chosen()->telecom ? &m_live->placed.study.telecom[*chosen()->telecom].route : nullptr,
             kilometre);
    });
    m_faultCurve = new ProfileView("faultCurve", [this](std::optional<double> kilometre) {
        mark(chosen() && chosen()->pair ? &m_live->placed.study.power[chosen()->pair->power].route : nullptr,
             kilometre);
    });
    for (QWidget* part : std::initializer_list<QWidget*>{m_list, details, m_profile, m_faultCurve})
        addWidget(part);
    setSizes({260, 70, 190, 190});
    connect(m_list, &QTreeWidget::currentItemChanged, this, [this] { showChosen(); });
    connect(m_list, &QTreeWidget::itemClicked, this, [this] { zoomToChosen(); });
    connect(m_list, &QTreeWidget::itemActivated, this, [this] { zoomToChosen(); });
}

FindingsPanel::~FindingsPanel() {
    delete m_marker;
}

void FindingsPanel::display(const std::shared_ptr<const LiveStudy>& live) {
    const QString wanted = m_chosenKey;
    mark(nullptr, std::nullopt);
    m_rows.clear();
    m_list->clear();
    m_live = live;
    if (live)
        m_rows = listFindings(live->placed.study, live->assessment);
    const auto concern = [](const ListedFinding& row) {
        return row.finding ? std::pair(row.finding->verdictForLine(), row.finding->ratio.value_or(0))
                           : std::pair(Verdict::Pass, 0.0);
    };
    std::stable_sort(m_rows.begin(), m_rows.end(),
                     [&](const ListedFinding& a, const ListedFinding& b) { return concern(a) > concern(b); });
    const std::size_t all = m_rows.size();
    m_rows.resize(std::min(all, longestList));
    QList<QTreeWidgetItem*> items;
    for (const ListedFinding& row : m_rows) {
        const Finding finding =
            row.finding
                ? Finding{.effect = row.finding->effect, .value = row.finding->value, .ratio = row.finding->ratio}
                : Finding();
        items << new QTreeWidgetItem(
            {finding.ratio ? m_say.cell("ratio", *finding.ratio) : m_say.text("verdict", "not_assessed"),
             row.finding ? m_say.text("effect", nameOf(effectNames, finding.effect)) : QString(),
             finding.value ? m_say.cell("value", *finding.value) + " " + nameOf(effectUnits, finding.effect)
                           : QString(),
             qs(row.telecomName), m_say.text("power", row.powerName)});
        items.back()->setBackground(0,
                                    QColor(std::array{0xd6e9f5, 0xe4e4e4, 0xf8d9c4}[static_cast<int>(verdictOf(row))]));
        items.back()->setForeground(0, Qt::black);
    }
    m_list->addTopLevelItems(items);
    if (all > m_rows.size())
        m_list->setFirstColumnSpanned(
            m_list->indexOfTopLevelItem(new QTreeWidgetItem(
                m_list, {ui(message("%1 lesser findings are in the layer.", all - m_rows.size()))})),
            {}, true);

    const auto same =
        std::find_if(m_rows.begin(), m_rows.end(), [&](const ListedFinding& row) { return keyOf(row) == wanted; });
    m_list->setCurrentItem(m_list->topLevelItem(same == m_rows.end() ? 0 : static_cast<int>(same - m_rows.begin())));
    showChosen();
}

const ListedFinding* FindingsPanel::chosen() const {
    const int row = m_list->currentIndex().row();
    return row >= 0 && row < std::ssize(m_rows) ? &m_rows[row] : nullptr;
}

void FindingsPanel::showChosen() {
    const ListedFinding* row = chosen();
    const Finding* finding = row ? row->finding : nullptr;
    const auto ofPair = [&](Effect effect) {
        return row && row->pair ? findEffect(row->pair->findings, effect) : nullptr;
    };
    const bool underLoad = finding && finding->effect == Effect::LoadEmf;
    const Finding* profiled =
        finding && !finding->profile.empty() ? finding : ofPair(underLoad ? Effect::LoadVoltage : Effect::FaultVoltage);
    m_profile->display(plotOf(profiled, &Finding::profile, m_say.heading("telecom_km"),
                              profiled ? m_say.text("effect", nameOf(effectNames, profiled->effect)) + " (" +
                                             nameOf(effectUnits, profiled->effect) + ")"
                                       : QString()));
    m_faultCurve->display(
        plotOf(ofPair(Effect::FaultEmf), &Finding::faultCurve, m_say.heading("fault_km"), m_say.heading("emf_v")));
    QString text = row ? m_say.text("note", finding ? notesOf(*finding) : row->reason) : QString();
    if (const std::string via = finding ? viaOf(*finding, m_live->placed.study) : ""; !via.empty())
        text += "\n" + m_say.heading("via") + ": " + qs(via);
    if (finding && !finding->assumed.empty())
        text += "\n" + m_say.heading("assumed") + ": " + qs(finding->assumed);
    m_details->setText(text.trimmed());
    if (row)
        m_chosenKey = keyOf(*row);
}

void FindingsPanel::zoomToChosen() {
    const ListedFinding* row = chosen();
    if (!row || !row->place || !m_canvas)
        return;
    earthreturn::Box box{*row->place, *row->place};
    for (const Section& section : row->pair ? row->pair->sections : std::vector<Section>())
        for (const double end : {section.from, section.to})
            box.include(m_live->placed.study.telecom[*row->telecom].route.at(end));
    box = box.grown(500 + 0.1 * norm(box.high - box.low) + (row->pair ? row->pair->closest.distance : 0));
    try {
        const Polyline corners =
            m_live->placed.plane->to(m_canvas->mapSettings().destinationCrs(), {box.low, box.high});
        m_canvas->setExtent(QgsRectangle(corners[0].x, corners[0].y, corners[1].x, corners[1].y));
        m_canvas->refresh();
    } catch (const QgsCsException&) {
        m_details->setText(ui("The map's CRS cannot show this place."));
    }
}

void FindingsPanel::mark(const Route* route, std::optional<double> kilometre) {
    if (!m_marker)
        return;
    m_marker->reset(compat::points);
    if (!route || !kilometre)
        return;
    Polyline place{route->at(1e3 * *kilometre)};
    m_live->placed.plane->toDegrees(place);
    m_marker->setToGeometry(QgsGeometry::fromPointXY({place[0].x, place[0].y}), wgs84());
}

} // namespace earthreturn
