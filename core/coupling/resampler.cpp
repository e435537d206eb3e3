#include "core/coupling/resampler.h"

#include "core/base/curve.h"

#include <span>

namespace earthreturn {

Resampler::Resampler(const std::vector<double>& cuts, const std::vector<double>& places)
    : m_taps(places.size() / 2 + 1, boost::container::default_init) {
    std::size_t k = intervalOf(cuts, places.front());
    const auto tapAt = [&](std::size_t index) {
        const double place = places[std::min(index, places.size() - 1)];
        while (k + 2 < cuts.size() && cuts[k + 1] <= place)
            ++k;
        return std::pair(static_cast<int>(k),
                         static_cast<float>(place - cuts[k]) / static_cast<float>(cuts[k + 1] - cuts[k]));
    };
    for (std::size_t pair = 0; pair < m_taps.size(); ++pair) {
        const auto [first, firstShare] = tapAt(2 * pair);
        const auto [second, secondShare] = tapAt(2 * pair + 1);
        m_taps[pair] = {{first, second}, {firstShare, firstShare, secondShare, secondShare}};
    }
}

[[gnu::always_inline]] inline Eigen::Array4f Resampler::Taps::valuesIn(const Single* sums) const {
    const Single* first = sums + intervals[0];
    const Single* second = sums + intervals[1];
#ifdef EIGEN_VECTORIZE_SSE2 // compilers build the plain form piece by piece in memory, which is far slower
    Eigen::Array4f low;
    Eigen::Array4f high;
    _mm_store_ps(low.data(), _mm_movelh_ps(_mm_loadu_ps(floatsOf(first)), _mm_loadu_ps(floatsOf(second))));
    _mm_store_ps(high.data(), _mm_movehl_ps(_mm_loadu_ps(floatsOf(second)), _mm_loadu_ps(floatsOf(first))));
#else
    const Eigen::Array4f low(first[0].real(), first[0].imag(), second[0].real(), second[0].imag());
    const Eigen::Array4f high(first[1].real(), first[1].imag(), second[1].real(), second[1].imag());
#endif
    return low + Eigen::Map<const Eigen::Array4f>(shares.data()) * (high - low);
}

void Resampler::add(std::span<const Term> terms, Single* target, Index count) const {
    const auto [first, last] = range();
    if (terms.size() < 2 || last - first > 8 * std::ssize(m_taps)) {
        for (const Term& term : terms)
            add(term, target, count);
        return;
    }
    // Where the places are about as many as the cuts, it is faster to add the terms up first.
    SmallVector<float, 1024> sums(2 * (last + 1), boost::container::default_init);
    const auto partOf = [&, start = first](const Term& term) {
        return term.weight *
               Eigen::Map<const Eigen::ArrayXf>(floatsOf(term.sums + start), std::ssize(sums) - 2 * start);
    };
    Eigen::Map<Eigen::ArrayXf> sum(&sums[2 * first], std::ssize(sums) - 2 * first);
    sum = partOf(terms[0]) + partOf(terms[1]);
    for (const Term& term : terms.subspan(2))
        sum += partOf(term);
    add(Term{reinterpret_cast<const Single*>(sums.data()), 1}, target, count);
}

void Resampler::add(Term term, Single* target, Index count) const {
    const auto [sums, weight] = term;
    const Single* end = target + count;
    const Eigen::Array4f atFirst = m_taps.front().valuesIn(sums);
    const Eigen::Array4f start(atFirst[0], atFirst[1], atFirst[0], atFirst[1]);
    for (const Taps& taps : std::span(m_taps.data(), m_taps.size() - 1)) {
        Eigen::Map<Eigen::Array4f>(floatsOf(target)) += weight * (taps.valuesIn(sums) - start);
        target += 2;
    }
    const Eigen::Array4f whole = weight * (m_taps.back().valuesIn(sums) - start);
    for (; end - target >= 2; target += 2)
        Eigen::Map<Eigen::Array4f>(floatsOf(target)) += whole;
    if (target < end)
        *target += Single(whole[0], whole[1]);
}

} // namespace earthreturn
