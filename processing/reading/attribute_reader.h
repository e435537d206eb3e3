#pragma once

#include "core/tables/field_map.h"
#include "core/tables/record.h"
#include "processing/reading/feature_source.h"

namespace earthreturn {

/// Turns the cells of features into records, whatever file or layer they come from. It unpacks OpenStreetMap's
/// `other_tags` and the tables in KML balloons, and leaves out codes for no data.
class AttributeReader {
public:
    AttributeReader(const FeatureSource& source, const FieldMap& mapped, std::shared_ptr<ColumnAccount> account);

    [[nodiscard]] Record recordOf(RawFeature& feature);
    /// Remarks on the codes left out.
    void conclude(Reading& reading) const;

private:
    struct Field {
        Heading heading;
        bool goesFirst = false; ///< It is mapped or has our own name, and so counts before a synonym.
        std::size_t codes = 0;
        std::shared_ptr<Column> column{};
    };

    std::shared_ptr<ColumnAccount> m_account;
    bool m_isOpenStreetMap;
    FieldMap m_mapped;
    std::map<std::string, Field> m_fields; // by the user's name
};

/// True for a circle, a dimension or the like of a drawing, which is no route.
[[nodiscard]] bool isOrnament(const Record& record);

/// Whether a feature is one that the parameter `key` asks for, by its OpenStreetMap tags. Outside a whole map, only
/// what is plainly something else is not.
[[nodiscard]] bool isWantedAs(std::string_view key, const Record& record, bool ofWholeMap);

} // namespace earthreturn
