#include "plugin/front_door.h"

#include "plugin/dock/dock.h"
#include "processing/algorithms/algorithm.h"
#include "processing/language.h"
#include "processing/provider.h"

#include <QAction>
#include <qgisinterface.h>

namespace earthreturn {
namespace {

const char* const menu = "&EarthReturn";

} // namespace

FrontDoor::FrontDoor(QgisInterface& qgis, const QString& folder)
    : QObject(qgis.mainWindow()), m_qgis(qgis), m_dock(new Dock(qgis)) {
    manualFolder() = folder + "/docs";
    qgis.addDockWidget(Qt::RightDockWidgetArea, m_dock);
    m_dock->hide();
    auto* toggle = new QAction(Provider().icon(), ui("Induction study"), this);
    toggle->setObjectName("earthreturnDockAction");
    m_dock->setToggleVisibilityAction(toggle);
    auto* sample = new QAction(ui("Open the sample study"), this);
    sample->setObjectName("earthreturnSampleAction");
    connect(sample, &QAction::triggered, m_dock, [this, folder] { m_dock->openSample(folder + "/sample_data"); });
    m_actions = {toggle, sample};
    qgis.addToolBarIcon(toggle);
    for (QAction* action : m_actions)
        qgis.addPluginToMenu(menu, action);
}

FrontDoor::~FrontDoor() {
    m_qgis.removeToolBarIcon(m_actions.front());
    for (QAction* action : m_actions)
        m_qgis.removePluginMenu(menu, action);
    if (m_dock)
        m_qgis.removeDockWidget(m_dock);
    delete m_dock;
}

} // namespace earthreturn
