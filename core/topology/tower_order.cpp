#include "core/topology/tower_order.h"

#include <algorithm>
#include <numeric>
#include <set>

namespace earthreturn {
namespace {

using Chains = std::vector<TowerChain>;

constexpr std::size_t keyDigits = 12;

/// Sorts N2 before N10, and 12 before 12+1 and 12A. What stands before the first digit tells the type, not the place.
std::string sortKey(const std::string& number) {
    std::string key;
    for (std::size_t at = number.find_first_of("0123456789"); at < number.size();) {
        const std::size_t end = std::min(number.find_first_not_of("0123456789", at), number.size());
        if (end > at)
            key.append(keyDigits - std::min(keyDigits, end - at), '0').append(number, at, end - at);
        else
            key += lowered(number.substr(at, 1));
        at = std::max(end, at + 1);
    }
    return key;
}

double spanOf(const ListedTower& a, const ListedTower& b) {
    return norm(a.place - b.place);
}

double totalOf(const Chains& chains) {
    return std::accumulate(chains.begin(), chains.end(), 0.0,
                           [](double sum, const TowerChain& own) { return sum + lengthOf(own); });
}

/// A tower that stands in the list again starts a branch from there, or closes a ring.
Chains alongRows(const TowerChain& rows) {
    Chains chains(1);
    std::set<std::pair<double, double>> passed;
    for (const ListedTower& tower : rows) {
        const bool isNew = passed.emplace(tower.place.x, tower.place.y).second;
        if (!isNew && tower.place == chains.back().back().place)
            continue;
        if (!isNew && !(&tower == &rows.back() && chains.size() == 1 && tower.place == rows.front().place))
            chains.emplace_back();
        chains.back().push_back(tower);
    }
    chains.erase(std::remove_if(chains.begin() + 1, chains.end(), [](const TowerChain& own) { return own.size() < 2; }),
                 chains.end());
    return chains;
}

/// Towers such as 2-1 and 2-2 are a tap from tower 2 where they lead away from the next, and else stand before it.
Chains withTaps(const std::map<std::string, ListedTower>& byNumber) {
    Chains chains(1);
    for (auto next = byNumber.begin(); next != byNumber.end();) {
        const auto& [key, base] = *next++;
        TowerChain branch{base};
        for (; next != byNumber.end() && next->first.starts_with(key); ++next)
            branch.push_back(next->second);
        const bool isTap = next != byNumber.end() && spanOf(branch.back(), next->second) > spanOf(base, next->second);
        chains.front().insert(chains.front().end(), branch.begin(), isTap ? branch.begin() + 1 : branch.end());
        if (isTap)
            chains.push_back(branch);
    }
    return chains;
}

/// Nothing where a number is missing or stands for two places; `refused` is then that row.
std::optional<std::map<std::string, ListedTower>> byNumberOf(const TowerChain& rows, const Record*& refused) {
    std::map<std::string, ListedTower> byNumber;
    for (const ListedTower& tower : rows) {
        const std::string key = sortKey(tower.number);
        refused = tower.row;
        if (key.empty() || byNumber.emplace(key, tower).first->second.place != tower.place)
            return std::nullopt;
    }
    return byNumber;
}

/// Towers without a number, such as gantries, go to the nearer end.
std::optional<Chains> alongNumbers(const TowerChain& rows) {
    const auto isNumbered = [](const ListedTower& tower) { return hasDigit(tower.number); };
    TowerChain numbered;
    std::copy_if(rows.begin(), rows.end(), std::back_inserter(numbered), isNumbered);
    const Record* refused = nullptr;
    const auto byNumber = byNumberOf(numbered, refused);
    if (!byNumber || numbered.size() < 2 || rows.size() > numbered.size() + 4)
        return std::nullopt;
    Chains chains = withTaps(*byNumber);
    TowerChain& main = chains.front();
    for (const ListedTower& tower : rows)
        if (!isNumbered(tower))
            main.insert(spanOf(tower, main.front()) < spanOf(tower, main.back()) ? main.begin() : main.end(), tower);
    return chains;
}

/// Parts the rows where a number comes again, and the span before it leads back along the line or far away.
Chains partsOfList(const std::string& line, const TowerChain& rows, std::vector<std::string>& remarks) {
    Chains parts(1);
    std::map<std::string, std::size_t> positions; // in `rows`, since the last repeat
    std::size_t windowStart = 0;
    std::size_t partStart = 0;
    for (std::size_t k = 0; k < rows.size(); ++k) {
        const std::string key = sortKey(rows[k].number);
        const std::size_t earlier = key.empty() ? k : positions.emplace(key, k).first->second;
        if (rows[earlier].place == rows[k].place)
            continue;
        std::size_t jump = k; // the row after the longest span
        for (std::size_t row = earlier + 1; row < k; ++row)
            jump = spanOf(rows[row - 1], rows[row]) > spanOf(rows[jump - 1], rows[jump]) ? row : jump;
        const auto at = [&](std::size_t row) { return rows.begin() + static_cast<std::ptrdiff_t>(row); };
        const auto nearest = std::min_element(at(windowStart), at(jump), [&](const auto& a, const auto& b) {
            return spanOf(a, rows[jump]) < spanOf(b, rows[jump]);
        });
        const double usual = lengthOf(TowerChain(at(windowStart), at(jump))) /
                             static_cast<double>(std::max<std::size_t>(jump - windowStart, 2) - 1);
        const bool isSameNumber = rows[earlier].number == rows[k].number;
        if (jump > windowStart + 1 && (nearest + 1 != at(jump) || spanOf(rows[jump - 1], rows[jump]) > 5 * usual)) {
            parts.back().insert(parts.back().end(), at(partStart), at(jump));
            parts.emplace_back();
            partStart = jump;
            if (!isSameNumber && spanOf(*nearest, rows[jump]) < 2 * usual) // a tap with a letter of its own
                parts.back().push_back({nearest->row, nearest->place, "0"});
            remarks.push_back(message("“%1”: the tower numbers start again at “%2”. A separate line starts there. If "
                                      "it is one line, use ORDER=row.",
                                      line, rows[jump].number));
        } else if (isSameNumber) {
            remarks.push_back(message("“%1”: the tower number “%2” stands twice. The rows are joined as they come.",
                                      line, rows[k].number));
        }
        positions = {{key, k}};
        windowStart = jump;
    }
    parts.back().insert(parts.back().end(), rows.begin() + static_cast<std::ptrdiff_t>(partStart), rows.end());
    return parts;
}

void remarkOnTaps(const std::string& line, const Chains& chains, std::vector<std::string>& remarks) {
    for (std::size_t k = 1; k < chains.size(); ++k)
        remarks.push_back(message("“%1”: the towers from “%2” to “%3” are drawn as a tap.", line,
                                  chains[k].front().number, chains[k].back().number));
}

} // namespace

double lengthOf(const TowerChain& chain) {
    double length = 0;
    for (std::size_t k = 1; k < chain.size(); ++k)
        length += spanOf(chain[k - 1], chain[k]);
    return length;
}

std::vector<TowerChain> chainsOf(const std::string& line, const TowerChain& rows, TowerOrder order,
                                 std::vector<std::string>& remarks) {
    if (order == TowerOrder::Row)
        return {rows};
    Chains chains;
    if (order == TowerOrder::Number) {
        const Record* refused = nullptr;
        const auto byNumber = byNumberOf(rows, refused);
        if (!byNumber)
            throw InputError(message("%1: the tower number is missing, or stands twice. Correct it, or use ORDER=row.",
                                     refused->place()));
        chains = withTaps(*byNumber);
        remarkOnTaps(line, chains, remarks);
    }
    for (const TowerChain& part : order == TowerOrder::Auto ? partsOfList(line, rows, remarks) : Chains()) {
        Chains own = alongRows(part);
        if (std::optional<Chains> sorted = alongNumbers(part); sorted && totalOf(*sorted) < 0.999999 * totalOf(own)) {
            remarks.push_back(
                message("“%1” is joined by tower number, which gives a shorter line than its rows do.", line));
            own = std::move(*sorted);
        }
        remarkOnTaps(line, own, remarks);
        std::move(own.begin(), own.end(), std::back_inserter(chains));
    }
    return chains;
}

} // namespace earthreturn
