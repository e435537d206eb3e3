#pragma once

#include "processing/report/wording.h"

#include <QLabel>
#include <QTabWidget>
#include <QTableWidget>
#include <qgsvectorlayer.h>

namespace earthreturn {

/// The plan that Protect made, and the candidates that Route found, from their layers in the project.
class DesignPanel : public QTabWidget {
public:
    enum Page { Plan, Gains, RunnersUp, Routes };

    /// `adopt` gets the feature of a candidate.
    explicit DesignPanel(std::function<void(const QgsFeature&)> adopt);

    /// `measures` may be null.
    void refresh(const QgsVectorLayer* measures);

private:
    void showRoutes();

    std::function<void(const QgsFeature&)> m_adopt;
    std::array<QTableWidget*, 4> m_tables{};
    QLabel* m_total;
    Wording m_say{interfaceLanguage()};
};

} // namespace earthreturn
