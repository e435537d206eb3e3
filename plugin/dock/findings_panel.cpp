#include "plugin/dock/findings_panel.h"

#include "plugin/dock/profile_view.h"
#include "plugin/forms/widgets.h"

#include <QComboBox>
#include <QGridLayout>
#include <QTabWidget>
#include <qgsfilterlineedit.h>

namespace earthreturn {
namespace {

Plot plotOf(const Finding* finding, Curve Finding::*curve, const QString& xTitle, const QString& yTitle) {
    Polyline points;
    for (std::size_t k = 0; finding && k < (finding->*curve).values.size(); ++k)
        points.push_back({(finding->*curve).positions[k] / 1e3, (finding->*curve).values[k]});
    return {xTitle, yTitle, {{{}, {points}}}, finding ? finding->allowed : std::nullopt};
}

} // namespace

FindingsPanel::FindingsPanel(QgsMapCanvas& canvas, OpenForm openForm)
    : QSplitter(Qt::Vertical), m_openForm(std::move(openForm)), m_highlight(canvas) {
    const auto cursorOn = [this](bool onPower) {
        return [this, onPower](std::optional<double> kilometre) {
            const ListedFinding* row = m_tree->chosen();
            const bool shows = kilometre && row && row->pair;
            const auto routeOf = [&](const Study& study) -> const Route& {
                return onPower ? study.power[row->pair->power].route : study.telecom[row->pair->telecom].route;
            };
            m_highlight.mark(shows ? &m_live->placed : nullptr,
                             shows ? std::optional(routeOf(m_live->placed.study).at(1e3 * *kilometre)) : std::nullopt);
        };
    };
    m_details->setObjectName("details");
    m_details->setWordWrap(true);
    m_details->setAlignment(Qt::AlignTop);
    m_details->setMargin(4);
    auto* below = new QTabWidget;
    below->setObjectName("aboutFinding");
    below->addTab(scrolling(m_details), ui("Notes"));
    below->addTab(m_profile = new ProfileView("profile", cursorOn(false)), ui("Along the line"));
    below->addTab(m_faultCurve = new ProfileView("faultCurve", cursorOn(true)), ui("By fault place"));
    addWidget(buildList());
    addWidget(below);
    setSizes({300, 170});
    connect(m_details, &QLabel::linkActivated, this, [this](const QString& link) { follow(link); });
    connect(m_tree, &QTreeWidget::currentItemChanged, this, [this] { showChosen(); });
    for (const auto signal : {&QTreeWidget::itemClicked, &QTreeWidget::itemActivated})
        connect(m_tree, signal, this, [this] {
            m_highlight.show(&m_live->placed, m_tree->chosen());
            if (m_tree->chosen() && !m_highlight.zoomTo(m_live->placed, *m_tree->chosen()))
                m_details->setText(ui("The map's CRS cannot show this place."));
        });
}

QWidget* FindingsPanel::buildList() {
    auto* filter = new QComboBox;
    filter->setObjectName("findingsFilter");
    filter->addItems({ui("All lines"), ui("Failing"), ui("Failing on given data"), ui("Failing on typical values"),
                      m_say.text("verdict", "open"), ui("Not assessed")});
    auto* search = new QgsFilterLineEdit;
    search->setObjectName("findingsSearch");
    search->setShowSearchIcon(true);
    search->setPlaceholderText(ui("Name of a line"));
    const auto narrow = [=, this] {
        m_tree->narrow(static_cast<FindingsTree::Filter>(filter->currentIndex()), search->text());
    };
    connect(filter, qOverload<int>(&QComboBox::currentIndexChanged), this, narrow);
    connect(search, &QLineEdit::textChanged, this, narrow);
    auto* list = new QWidget;
    auto* grid = new QGridLayout(list);
    grid->setContentsMargins(0, 4, 0, 0);
    grid->addWidget(filter, 0, 0);
    grid->addWidget(search, 0, 1);
    grid->addWidget(m_tree, 1, 0, 1, 2);
    return list;
}

void FindingsPanel::display(const std::shared_ptr<const LiveStudy>& live) {
    m_highlight.show(nullptr, nullptr);
    m_tree->setCurrentItem(nullptr);
    m_live = live;
    m_tree->display(live);
    showChosen();
}

void FindingsPanel::showChosen() {
    const ListedFinding* row = m_tree->chosen();
    const Finding* finding = row ? row->finding : nullptr;
    const auto ofPair = [&](Effect effect) {
        return row && row->pair ? findEffect(row->pair->findings, effect) : nullptr;
    };
    const bool underLoad = finding && finding->effect == Effect::LoadEmf;
    const Finding* profiled =
        finding && !finding->profile.empty() ? finding : ofPair(underLoad ? Effect::LoadVoltage : Effect::FaultVoltage);
    m_profile->display(plotOf(profiled, &Finding::profile, m_say.heading("km"),
                              profiled ? m_say.effect(nameOf(effectNames, profiled->effect), row->lineKind != nullptr) +
                                             " (" + nameOf(effectUnits, profiled->effect) + ")"
                                       : QString()));
    m_faultCurve->display(
        plotOf(ofPair(Effect::FaultEmf), &Finding::faultCurve, m_say.heading("fault_km"), m_say.heading("emf_v")));
    showDetails(row);
}

void FindingsPanel::showDetails(const ListedFinding* row) {
    const Finding* finding = row ? row->finding : nullptr;
    QStringList links;
    if (row && row->telecomId)
        links << "<a href='telecom'>" + ui("Data of the telecom line") + "</a>";
    if (row && row->powerId)
        links << "<a href='power'>" + ui("Data of the power line") + "</a>";
    QString text = row ? m_say.text("advice", row->advice) : QString();
    if (finding && finding->spread && finding->spread->low < finding->spread->high)
        text += "\n" + ui(message("With the unknown inputs, the value may lie between %1 and %2 %3.",
                                  finding->spread->low, finding->spread->high, nameOf(effectUnits, finding->effect)));
    if (finding && !finding->turnsOn.empty())
        text += "\n" + m_say.heading("turns_on") + ": " + m_say.text("turns_on", turnsOnOf(*finding));
    if (const std::string notes = finding ? notesOf(*finding) : row ? row->reason : ""; !notes.empty())
        text += "\n" + m_say.text("note", notes);
    if (const std::string via = finding ? viaOf(*finding, m_live->placed.study) : ""; !via.empty())
        text += "\n" + m_say.heading("via") + ": " + qs(via);
    if (finding && !finding->assumed.empty())
        text += "\n" + m_say.heading("assumed") + ": " + m_say.text("assumed", finding->assumed);
    m_details->setText("<p>" + links.join(" · ") + "</p>" + tooltipOf(text.trimmed()));
}

void FindingsPanel::follow(const QString& link) {
    const ListedFinding* row = m_tree->chosen();
    if (!row)
        return;
    const Study& study = m_live->placed.study;
    if (link == "power")
        m_openForm(Side::Power, row->pair ? study.power[row->pair->power].featureIds : std::vector{*row->powerId}, {});
    else
        m_openForm(Side::Telecom, row->telecom ? study.telecom[*row->telecom].featureIds : std::vector{*row->telecomId},
                   {});
}

} // namespace earthreturn
