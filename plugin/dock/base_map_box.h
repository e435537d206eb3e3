#pragma once

#include <QListWidget>
#include <functional>

namespace earthreturn {

/// The project's layers, of which the planner ticks those that are to lie under the plans. None is ticked unasked,
/// since drawing one may fetch it from a server.
class BaseMapBox : public QListWidget {
public:
    explicit BaseMapBox(const std::function<void()>& onChange);

    /// The layers' ids, topmost first.
    [[nodiscard]] QStringList chosen() const;
    void choose(const QStringList& ids);

protected:
    void showEvent(QShowEvent* event) override;
};

} // namespace earthreturn
