#include "processing/report/overviews.h"

namespace earthreturn {

ResultTable linesOverview(const Digest& digest) {
    using Row = const LineResult&;
    const auto ofGoverning = [](auto get) {
        return [get](Row line) {
            using Value = decltype(std::optional(get(*line.governing())));
            return line.governing() ? Value(get(*line.governing())) : Value();
        };
    };
    TableOf<LineResult> table("lines");
    table.field("number", &LineResult::number)
        .field("line", &LineResult::name)
        .field("length_km", [](Row line) { return line.parts.sum("length_km"); })
        .field("power", ofGoverning(textIn("power")))
        .field("effect", ofGoverning(textIn("effect")))
        .field("value", ofGoverning(numberIn("value")))
        .field("allowed", ofGoverning(numberIn("allowed")))
        .field("unit", ofGoverning(textIn("unit")))
        .field("ratio", ofGoverning(numberIn("ratio")))
        .field("verdict", &LineResult::verdict)
        .field("line_basis", [](Row line) {
            return !line.governing() || !line.governing()->has("basis") ? ""
                   : line.restsOnTypical()                              ? "assumed"
                                                                        : "given";
        });
    if (!Selection(digest.tables, "measures").empty())
        table.field("then", &LineResult::verdictAfter);
    return table.field("line_kind", [](Row line) { return line.isMetalwork() ? line.parts[0].text("kind") : ""; })
        .filledWith(digest.lines);
}

ResultTable billOf(const Selection& measures) {
    const std::vector<std::string> sameItem{"measure", "type"};
    const auto roundedSum = [&](const char* field, double steps) {
        return [&, field, steps](const RowView& item) {
            double sum = 0;
            for (const RowView& row : measures.like(item, sameItem))
                sum += std::round(steps * row.number(field));
            return sum / steps;
        };
    };
    return TableOf<RowView>("bill")
        .field("measure", textIn("measure"))
        .field("type", textIn("type"))
        .field("quantity", // decibels on two lines do not add up, so the lines are counted
               [&](const RowView& item) {
                   return item.text("per") == "dB" ? static_cast<double>(measures.like(item, sameItem).size())
                                                   : roundedSum("quantity", 1000)(item);
               })
        .field("per", [](const RowView& item) { return item.text("per") == "dB" ? "lines" : item.text("per"); })
        .field("cost", roundedSum("cost", 100))
        .filledWith(measures.distinct(sameItem));
}

} // namespace earthreturn
