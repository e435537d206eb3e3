// What the loader calls.
#include "processing/provider.h"

#include <QPointer>
#include <qgsapplication.h>
#include <qgsprocessingregistry.h>

namespace {

QPointer<QgsProcessingProvider> provider;

} // namespace

extern "C" Q_DECL_EXPORT void earthreturnAddProvider() {
    if (provider)
        return;
    provider = new earthreturn::Provider;
    QgsApplication::processingRegistry()->addProvider(provider);
}

extern "C" Q_DECL_EXPORT void earthreturnAddInterface(QObject*) {}

extern "C" Q_DECL_EXPORT void earthreturnUnload() {
    if (provider)
        QgsApplication::processingRegistry()->removeProvider(provider);
}
