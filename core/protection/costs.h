#pragma once
#include "core/protection/electrodes.h"
#include "core/protection/measure.h"

#include <set>

namespace earthreturn {

/// Prices in any one currency, and the measures that may be used.
class Costs {
public:
    /// The built-in relative placeholders, overridden by `rows` with `measure`, `cost` and perhaps `type`.
    /// A row without a type prices every type of that measure.
    explicit Costs(const std::vector<Record>& rows = {});

    /// By a measure's name, or "power" or "telecom" for all on that line. Throws InputError for any other word.
    void ruleOut(const std::string& word);
    void ruleOut(MeasureKind kind) { m_ruledOut.insert(kind); }
    void allowAll() { m_ruledOut.clear(); }
    [[nodiscard]] bool allowsAll() const { return m_ruledOut.empty(); }
    [[nodiscard]] bool allows(MeasureKind kind) const { return !m_ruledOut.contains(kind); }

    /// With its earths and converters. Infinite where they cannot be built.
    [[nodiscard]] double of(const Measure& measure, const Study& study) const;
    [[nodiscard]] double of(const Measures& measures, const Study& study) const;
    /// Of one of the units that the measure is priced by.
    [[nodiscard]] double unitPrice(MeasureKind kind, const std::string& type = {}) const;
    /// Of the cheaper form; infinite without any.
    [[nodiscard]] double of(const ElectrodeDesign& design) const;
    [[nodiscard]] double ofConverter() const;
    /// The conductors or cables that have a price for this measure, and so are tried.
    [[nodiscard]] std::vector<std::string> typesOf(MeasureKind kind) const;
    /// False only when the user's table prices all of them.
    [[nodiscard]] bool usesPlaceholders(const Measures& measures, const Study& study) const;

private:
    struct Price {
        std::string type;
        double cost = 0;
        bool placeholder = true;
    };
    [[nodiscard]] const Price& priceOf(const std::string& item, const std::string& type) const;

    std::map<std::string, std::vector<Price>> m_prices;
    std::set<MeasureKind> m_ruledOut;
};

/// How many of the units that the measure is priced by.
[[nodiscard]] double quantityOf(const Measure& measure, const Study& study);

} // namespace earthreturn
