#pragma once

#include "core/input/attributes.h"
#include "core/input/line_fields.h"

namespace earthreturn {

/// One value that is kept beside the layers, and goes before theirs. So a source need not be writable.
struct LineDatum {
    Side side = Side::Power;
    std::optional<long long> feature; ///< Nothing for every feature that has no value of its own.
    std::string name;                 ///< Of the feature in its layer, or of its circuit.
    std::string ends; ///< As endsOf gives them. With the name, they find a feature whose id has changed.
    std::string field;
    std::string value;

    friend bool operator==(const LineDatum&, const LineDatum&) = default;
};

/// The columns that a table of them must have. It may also have `name`, `ends`, `value` and `unit`.
inline const std::vector<std::string> lineDataColumns{"side", "feature", "field"};

/// `feature` may list several ids, and `ends` as many, or it is "*". Rows without a value are passed over, as in a
/// half-filled request sheet. A bad row is refused; with `faults`, it is only listed there.
[[nodiscard]] std::vector<LineDatum> readLineData(const std::vector<Record>& rows,
                                                  std::vector<std::string>* faults = nullptr);

/// True where applyLineData gave the feature this value, and not its layer.
[[nodiscard]] bool isFromLineData(const Record& record, std::string_view key);

/// The first and last point of a feature in degrees, to about 1 m.
[[nodiscard]] std::string endsOf(const std::array<Point, 2>& ends);
[[nodiscard]] std::string endsOf(const Feature& feature);
[[nodiscard]] bool shareAnEnd(const std::string& a, const std::string& b);

/// Finds the feature that a value was given for. Its id alone will not do, since saving a Shapefile numbers them anew.
class FeatureFinder {
public:
    /// They must outlive it.
    explicit FeatureFinder(const std::vector<Feature>& features);

    /// Its position: by both ends; by the id and one end; or by a name that no other has.
    [[nodiscard]] std::optional<std::size_t> find(const LineDatum& datum) const;

private:
    const std::vector<Feature>& m_features;
    std::map<long long, std::size_t> m_byId;
    std::multimap<std::string, std::size_t> m_byEnds;
    std::map<std::string, std::optional<std::size_t>> m_byName; // nothing where several have it
};

/// Puts the values of one side into its features, which are in degrees. Of two for one field, the later counts.
/// Returns remarks on those that find no feature, contradict each other, or are kept from some.
[[nodiscard]] std::vector<std::string> applyLineData(const std::vector<LineDatum>& data, Side side,
                                                     std::vector<Feature>& features);

} // namespace earthreturn
