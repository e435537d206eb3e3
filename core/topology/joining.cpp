#include "core/topology/joining.h"

#include "core/base/disjoint_sets.h"
#include "core/base/sorting.h"
#include "core/geometry/geos.h"

#include <tuple>

namespace earthreturn {
namespace {

constexpr std::size_t unset = static_cast<std::size_t>(-1);

/// End 2k is the start of fragment k, and end 2k + 1 its finish.
class Joiner {
public:
    explicit Joiner(const std::vector<Fragment>& fragments)
        : m_fragments(fragments), m_partner(2 * fragments.size(), unset), m_original(fragments.size(), unset),
          m_group(fragments.size()) {
        for (const Fragment& fragment : fragments)
            m_identity.push_back(fragment.identity);
        const std::vector<Meeting> meetings = findMeetings();
        for (const Meeting& meeting : meetings)
            markIfDuplicate(meeting.first / 2, meeting.second / 2);
        for (const Meeting& meeting : meetings)
            if (meeting.angle <= sharpestJoin && isFree(meeting.first) && isFree(meeting.second) &&
                unite(meeting.first / 2, meeting.second / 2)) {
                m_partner[meeting.first] = meeting.second;
                m_partner[meeting.second] = meeting.first;
            }
    }

    std::vector<Circuit> circuits() {
        std::vector<Circuit> result;
        std::vector<std::size_t> circuitOfGroup(m_fragments.size(), unset);
        for (std::size_t k = 0; k < m_fragments.size(); ++k) {
            std::size_t& circuit = circuitOfGroup[m_group.setOf(k)];
            if (circuit == unset) {
                circuit = result.size();
                result.push_back(chainThrough(k));
            }
            result[circuit].fragments.push_back(k);
            if (m_original[k] == unset)
                continue;
            ++result[circuit].duplicates;
            for (Circuit::Link& link : result[circuit].links)
                if (std::count(link.fragments.begin(), link.fragments.end(), m_original[k]) > 0)
                    link.fragments.push_back(k);
        }
        return result;
    }

private:
    struct Meeting {
        double gapClass; // 0 where the ends coincide, so that fragments under 1 m long are not jumped over
        double angle;
        bool changesName;
        std::size_t first;
        std::size_t second;
    };

    [[nodiscard]] Point placeOf(std::size_t end) const {
        const Polyline& points = m_fragments[end / 2].points;
        return end % 2 == 0 ? points.front() : points.back();
    }

    /// The direction in which the fragment leaves this end, over at least 5 m where it is that long.
    [[nodiscard]] Point heading(std::size_t end) const {
        const Polyline& points = m_fragments[end / 2].points;
        Point step;
        for (std::size_t k = 1; k < points.size() && norm(step) < 5; ++k)
            step = points[end % 2 == 0 ? k : points.size() - 1 - k] - placeOf(end);
        return step;
    }

    [[nodiscard]] bool isShort(std::size_t end) const { return norm(heading(end)) <= joinTolerance; }

    [[nodiscard]] std::vector<Meeting> findMeetings() const {
        std::vector<Box> boxes;
        for (std::size_t end = 0; end < m_partner.size(); ++end)
            boxes.push_back({placeOf(end), placeOf(end)});
        const BoxIndex index(boxes);
        std::vector<Meeting> meetings;
        for (std::size_t end = 0; end < boxes.size(); ++end) {
            const std::vector<std::size_t> others = index.find(boxes[end].grown(joinTolerance));
            if (others.size() > mostLinesInOnePoint)
                throw CrowdedPoint(end / 2);
            for (const std::size_t other : others) {
                const double gap = norm(placeOf(end) - placeOf(other));
                const bool throughStub = gap < 0.02 && (isShort(end) || isShort(other));
                if (other / 2 > end / 2 && gap <= joinTolerance)
                    meetings.push_back({throughStub ? 0. : 1., turn(-1 * heading(end), heading(other)),
                                        m_fragments[end / 2].name != m_fragments[other / 2].name, end, other});
            }
        }
        sortStably(meetings.begin(), meetings.end(), [](const Meeting& a, const Meeting& b) {
            return std::tie(a.gapClass, a.angle, a.changesName) < std::tie(b.gapClass, b.angle, b.changesName);
        });
        return meetings;
    }

    void markIfDuplicate(std::size_t first, std::size_t second) {
        const Polyline& a = m_fragments[first].points;
        const Polyline& b = m_fragments[second].points;
        const auto same = [](Point p, Point q) { return norm(p - q) < 0.01; };
        if (m_original[second] == unset && m_original[first] == unset &&
            m_fragments[first].content == m_fragments[second].content &&
            (std::equal(a.begin(), a.end(), b.begin(), b.end(), same) ||
             std::equal(a.begin(), a.end(), b.rbegin(), b.rend(), same)) &&
            unite(first, second))
            m_original[second] = first;
    }

    [[nodiscard]] bool isFree(std::size_t end) const { return m_partner[end] == unset && m_original[end / 2] == unset; }

    /// Compares whole groups, so that a silent fragment cannot bridge two that disagree. Rings stay open.
    bool unite(std::size_t first, std::size_t second) {
        const auto [a, b] = std::minmax({m_group.setOf(first), m_group.setOf(second)});
        const auto agree = [](const std::string& p, const std::string& q) { return p.empty() || q.empty() || p == q; };
        if (a == b || !std::equal(m_identity[a].begin(), m_identity[a].end(), m_identity[b].begin(), agree))
            return false;
        for (std::size_t k = 0; k < m_identity[a].size(); ++k)
            if (m_identity[a][k].empty())
                m_identity[a][k] = m_identity[b][k];
        return m_group.unite(a, b);
    }

    [[nodiscard]] Circuit chainThrough(std::size_t fragment) const {
        std::size_t entry = 2 * fragment;
        while (m_partner[entry] != unset)
            entry = m_partner[entry] ^ 1U;
        Circuit chain;
        Polyline& points = chain.points;
        for (; entry != unset; entry = m_partner[entry ^ 1U]) {
            const Polyline& part = m_fragments[entry / 2].points;
            const std::ptrdiff_t shared = points.empty() ? 0 : 1;
            if (entry % 2 == 0)
                points.insert(points.end(), part.begin() + shared, part.end());
            else
                points.insert(points.end(), part.rbegin() + shared, part.rend());
            chain.links.push_back({points.size() - 1, {entry / 2}, entry % 2 == 1});
        }
        return chain;
    }

    const std::vector<Fragment>& m_fragments;
    std::vector<std::size_t> m_partner;
    std::vector<std::size_t> m_original;
    DisjointSets m_group;
    std::vector<std::vector<std::string>> m_identity;
};

} // namespace

std::vector<Circuit> joinFragments(const std::vector<Fragment>& fragments) {
    return Joiner(fragments).circuits();
}

} // namespace earthreturn
