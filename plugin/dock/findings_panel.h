#pragma once

#include "plugin/dock/findings_tree.h"
#include "plugin/dock/highlight.h"

#include <QLabel>
#include <QSplitter>

namespace earthreturn {

class ProfileView;

/// Opens the form of these features, at the field `key` if that is not empty.
using OpenForm = std::function<void(Side, const std::vector<long long>&, const std::string& key)>;

/// The findings, with the notes and curves of the chosen one.
class FindingsPanel : public QSplitter {
public:
    FindingsPanel(QgsMapCanvas& canvas, OpenForm openForm);

    /// Null empties it.
    void display(const std::shared_ptr<const LiveStudy>& live);

private:
    [[nodiscard]] QWidget* buildList();
    void showChosen();
    void showDetails(const ListedFinding* row);
    void follow(const QString& link);

    OpenForm m_openForm;
    Highlight m_highlight;
    FindingsTree* m_tree = new FindingsTree;
    QLabel* m_details = new QLabel;
    ProfileView* m_profile;
    ProfileView* m_faultCurve;
    Wording m_say{interfaceLanguage()};
    std::shared_ptr<const LiveStudy> m_live;
};

} // namespace earthreturn
