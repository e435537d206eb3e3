#pragma once
#include <QObject>
#include <QPointer>
#include <vector>

class QAction;
class QgisInterface;

namespace earthreturn {

class Dock;

/// The dock, its toolbar button and the menu. The destructor takes them all out of QGIS again.
class FrontDoor : public QObject {
public:
    /// `folder` is the plugin's own.
    FrontDoor(QgisInterface& qgis, const QString& folder);
    ~FrontDoor() override;

private:
    QgisInterface& m_qgis;
    QPointer<Dock> m_dock;
    std::vector<QAction*> m_actions;
};

} // namespace earthreturn
