#pragma once

#include "core/base/progress.h"
#include "core/tables/headings.h"
#include "processing/reading/transform.h"

#include <mutex>
#include <set>

namespace earthreturn {

/// What the readers of one run share: how to stop, and what they have to tell. Any thread may use it.
class Reading {
public:
    Datums datums;
    Progress progress;

    /// Says what was corrected, guessed or left out. Each remark is kept once, however often a layer is read.
    void remark(const std::string& text) {
        const std::lock_guard guard(m_lock);
        if (m_known.insert(text).second)
            m_remarks.push_back(text);
    }
    /// These of COLUMNS were found in some table.
    void noteMapped(const FieldMap& found) {
        const std::lock_guard guard(m_lock);
        m_mapped.insert(found.begin(), found.end());
    }
    [[nodiscard]] FieldMap mapped() const {
        const std::lock_guard guard(m_lock);
        return m_mapped;
    }
    [[nodiscard]] std::vector<std::string> remarks() const {
        const std::lock_guard guard(m_lock);
        return m_remarks;
    }

private:
    mutable std::mutex m_lock;
    std::vector<std::string> m_remarks;
    std::set<std::string> m_known;
    FieldMap m_mapped;
};

} // namespace earthreturn
