#pragma once

#include "core/base/progress.h"
#include "core/base/text.h"
#include "core/tables/column_account.h"
#include "processing/reading/encoding.h"
#include "processing/reading/transform.h"

#include <mutex>
#include <set>

namespace earthreturn {

/// Each with the parameter that its table or layer was given for.
using Accounts = std::vector<std::pair<std::string, std::shared_ptr<ColumnAccount>>>;

/// What the readers of one run share: how to stop, and what they have to tell. Any thread may use it.
class Reading {
public:
    Datums datums;
    Progress progress;
    QByteArray encoding; ///< That the user has chosen for texts that are not in Unicode; or empty.

    /// Says what was corrected, guessed or left out. Each remark is kept once, however often a layer is read.
    void remark(const std::string& text) {
        const std::lock_guard guard(m_lock);
        if (m_known.insert(text).second)
            m_remarks.push_back(text);
    }
    /// The encoding of a file's text, with a remark where that had to be detected.
    [[nodiscard]] QByteArray encodingFor(const QByteArray& bytes, const QByteArray& declared,
                                         const std::string& place) {
        const Encoding found = encodingOf(bytes, encoding, declared, place);
        if (found.isDetected)
            remark(message("%1 does not name its true encoding. It is read as %2. If names look wrong, give ENCODING, "
                           "or save it as UTF-8.",
                           place, found.name.toStdString()));
        return found.name;
    }
    /// That of a table or layer which was given for a parameter. It is made when it is first asked for.
    [[nodiscard]] std::shared_ptr<ColumnAccount> accountOf(const std::string& parameter, const std::string& place) {
        const std::lock_guard guard(m_lock);
        for (const auto& [key, account] : m_accounts)
            if (key == parameter && account->place() == place)
                return account;
        return m_accounts.emplace_back(parameter, std::make_shared<ColumnAccount>(place)).second;
    }
    [[nodiscard]] Accounts accounts() const {
        const std::lock_guard guard(m_lock);
        return m_accounts;
    }
    [[nodiscard]] std::vector<std::string> remarks() const {
        const std::lock_guard guard(m_lock);
        return m_remarks;
    }

private:
    mutable std::mutex m_lock;
    std::vector<std::string> m_remarks;
    std::set<std::string> m_known;
    Accounts m_accounts;
};

} // namespace earthreturn
