// What the loader calls.
#include "plugin/front_door.h"
#include "processing/provider.h"

#include <QPointer>
#include <qgisinterface.h>
#include <qgsapplication.h>
#include <qgsprocessingregistry.h>

namespace {

QPointer<QgsProcessingProvider> provider;
QPointer<earthreturn::FrontDoor> front;

} // namespace

extern "C" Q_DECL_EXPORT void earthreturnAddProvider() {
    if (provider)
        return;
    provider = new earthreturn::Provider;
    QgsApplication::processingRegistry()->addProvider(provider);
}

extern "C" Q_DECL_EXPORT void earthreturnAddInterface(QObject* iface, const char* folder) {
    front = new earthreturn::FrontDoor(*static_cast<QgisInterface*>(iface), QString::fromUtf8(folder));
}

extern "C" Q_DECL_EXPORT void earthreturnUnload() {
    delete front;
    if (provider)
        QgsApplication::processingRegistry()->removeProvider(provider);
}
