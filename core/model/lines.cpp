#include "core/model/lines.h"

namespace earthreturn {

void Line::assume(unsigned bearing, const std::string& text, std::optional<Unknown> unknown, double number) {
    const auto isSame = [&](const Assumption& own) {
        return own.bearing == bearing && own.text == text && own.unknown == unknown;
    };
    if (std::none_of(assumed.begin(), assumed.end(), isSame))
        assumed.push_back({bearing, text, unknown, number});
}

const Assumption* Line::assumptionOn(Unknown unknown) const {
    const auto found = std::find_if(assumed.begin(), assumed.end(),
                                    [&](const Assumption& own) { return own.unknown == unknown && own.bearing != 0; });
    return found == assumed.end() ? nullptr : &*found;
}

bool Line::isAssumed(std::string_view key) const {
    return std::any_of(assumed.begin(), assumed.end(), [&](const Assumption& own) { return own.key() == key; });
}

void Line::note(const std::string& text) {
    if (std::find(notes.begin(), notes.end(), text) == notes.end())
        notes.push_back(text);
}

} // namespace earthreturn
