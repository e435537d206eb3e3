#pragma once
#include "processing/report/wording.h"
#include "processing/results/assessment_tables.h"
#include "processing/study/live_study.h"

#include <QPointer>
#include <QSplitter>

class QLabel;
class QTreeWidget;
class QgsMapCanvas;
class QgsRubberBand;

namespace earthreturn {

class ProfileView;

/// The findings, worst first, with the curves of the chosen one.
class FindingsPanel : public QSplitter {
public:
    explicit FindingsPanel(QgsMapCanvas& canvas);
    ~FindingsPanel() override;

    /// Null empties it. The chosen finding stays chosen where it still exists.
    void display(const std::shared_ptr<const LiveStudy>& live);

private:
    [[nodiscard]] const ListedFinding* chosen() const;
    void showChosen();
    void zoomToChosen();
    void mark(const Route* route, std::optional<double> kilometre);

    QPointer<QgsMapCanvas> m_canvas;
    QPointer<QgsRubberBand> m_marker;
    QTreeWidget* m_list;
    QLabel* m_details;
    ProfileView* m_profile;
    ProfileView* m_faultCurve;
    Wording m_say{interfaceLanguage()};
    std::shared_ptr<const LiveStudy> m_live;
    std::vector<ListedFinding> m_rows;
    QString m_chosenKey;
};

} // namespace earthreturn
