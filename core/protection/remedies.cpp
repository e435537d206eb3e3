#include "core/protection/remedies.h"

#include "core/base/sorting.h"
#include "core/ladder/wires.h"
#include "core/model/typical.h"

namespace earthreturn {
namespace {

constexpr std::array screenEarths{10.0, 4.0, 2.0, 1.0, 0.5};    // Ω
constexpr std::array arresterEarths{30.0, 10.0, 4.0, 2.0, 1.0}; // Ω
constexpr std::array arresterCounts{2, 3, 4, 5, 6, 7, 8, 10, 12, 14, 16, 20, 24};
constexpr std::array bareShares{0.0, 0.08, 0.16, 0.24, 0.32, 0.4, 0.46}; // of the limit, on each side of a screen
constexpr std::size_t screenStride = 4; // places between those that a screened length may end at
constexpr std::size_t arresterStride = 16;
constexpr double clearOfCut = 10; // m from a transformer or converter to an earth
constexpr double siteReach = 150; // m that an earth is moved away from a tower
constexpr double noiseHarmonic = 16;
constexpr double bestScreening = 0.025;

/// The highest voltage on earths of `resistance` at these sites, with 1 V shared out equally between them, and the
/// first one earthed solidly.
double voltageOnEarths(const std::vector<double>& sites, Complex perMetre, double resistance) {
    const double emf = 1.0 / static_cast<double>(sites.size() - 1);
    std::vector<std::array<Complex, 2>> terms; // V = first + second · V of the next site
    Complex before = 0;                        // S, of the span before
    for (std::size_t k = 0; k < sites.size(); ++k) {
        const Complex after = k + 1 < sites.size() ? 1.0 / (perMetre * std::abs(sites[k + 1] - sites[k])) : 0;
        const std::array<Complex, 2> last = k > 0 ? terms.back() : std::array<Complex, 2>();
        const Complex sum = 1 / (k == 0 ? 1e-3 : resistance) + before * (1.0 - last[1]) + after;
        terms.push_back({(emf * (before - after) + before * last[0]) / sum, after / sum});
        before = after;
    }
    double highest = 0;
    Complex voltage = 0;
    for (; !terms.empty(); terms.pop_back()) {
        voltage = terms.back()[0] + terms.back()[1] * voltage;
        highest = std::max(highest, magnitude(voltage));
    }
    return highest;
}

} // namespace

Remedies::Remedies(const Means& means, const Burden& burden, double mostLeft)
    : m_means(means), m_burden(burden), m_spans(burden), m_mostLeft(mostLeft) {
    const TelecomLine& line = means.telecom();
    const TelecomStretch& usual = line.at(burden.length() / 2);
    for (const auto& [kind, cure] :
         {std::pair{MeasureKind::ScreenedCable, Cure::ScreenedCable}, {MeasureKind::ScreenWire, Cure::ScreenWire}})
        for (const std::string& type : means.costs.allows(kind) && burden.connected <= means.practice.longestWithScreens
                                           ? means.costs.typesOf(kind)
                                           : std::vector<std::string>())
            if (const Cable* cable =
                    cure == Cure::ScreenWire ? nullptr : &means.study.catalogue.cables.at(type, "COSTS");
                !cable || (cable->sheath && !cable->forPower))
                m_screens.push_back(screenOf(cure, type, usual));
    if (means.costs.allows(MeasureKind::SheathEarth) && usual.hasSheath())
        m_screens.push_back(screenOf(Cure::SheathEarths, usual.cable->name, usual));
    for (const TelecomStretch& stretch : line.stretches)
        m_leftAlready.push_back(stretch.hasSheath() ? leftBy(screenOf(Cure::SheathEarths, stretch.cable->name, stretch),
                                                             stretch.to - stretch.from, stretch.earthResistance,
                                                             m_spans(0, burden.last()) * burden.volts)
                                                    : 1);
    m_picked.add(0, 0);
    for (std::size_t k = 1; k <= burden.last(); ++k)
        m_picked.add(burden.places[k], m_picked.values.back() + m_spans(k - 1, k) + 1e-6);
    m_placeByPicked = {m_picked.values, m_picked.positions};
    Conductor wires = usual.cable ? usual.cable->wires : usual.wire;
    wires.count = line.wiresAt(burden.length() / 2);
    m_wires = seriesImpedance({{{0, usual.height, wires}}}, *means.study.kernels,
                              {line.returnSoilAt(burden.length() / 2), 1, burden.frequency})(0, 0);
    if (!means.costs.allows(MeasureKind::Arrester) || burden.connected > means.practice.longestWithArresters ||
        !hasEvenWires(means.study, means.line))
        return;
    for (const std::string& name : means.study.catalogue.arresters.names())
        if (const ArresterType* type = means.study.catalogue.arresters.find(name);
            !m_arrester || type->current > m_arrester->current)
            m_arrester = type;
}

Remedies::Screen Remedies::screenOf(Cure cure, const std::string& type, const TelecomStretch& stretch) const {
    const Catalogue& catalogue = m_means.study.catalogue;
    const Cable* cable = cure == Cure::ScreenWire ? nullptr : &catalogue.cables.at(type, "COSTS");
    const Wire core{0, stretch.height, cable ? cable->wires : stretch.cable ? stretch.cable->wires : stretch.wire};
    const Wire screen{cable ? 0 : typical::screenWireGap + core.conductor.radius, stretch.height,
                      cable ? *cable->sheath : catalogue.conductors.at(type, "COSTS")};
    const ComplexMatrix z = seriesImpedance({{core}, {screen}}, *m_means.study.kernels,
                                            {m_means.telecom().returnSoilAt(stretch.from), 1, m_burden.frequency});
    const double price =
        cure == Cure::SheathEarths
            ? 0
            : m_means.costs.unitPrice(cable ? MeasureKind::ScreenedCable : MeasureKind::ScreenWire, type) / 1e3;
    const double leakage = cable ? cable->leakage : typical::buriedWireLeak;
    const int count =
        cure == Cure::ScreenedCable
            ? cablesFor({MeasureKind::ScreenedCable, m_means.line, 0, m_burden.length(), 0, type}, m_means.study)
            : 1;
    return {cure, type, count * price, z(1, 1), z(0, 1), cable, stretch.kind == TelecomKind::BuriedCable ? leakage : 0};
}

double Remedies::leftBy(const Screen& screen, double length, double resistance, double volts, double harmonic) const {
    const auto raised = [&](Complex own) { return Complex(own.real(), harmonic * own.imag()); };
    const Complex own = raised(screen.own);
    // What leaks along the screen acts as one more earth at each end.
    const double leak =
        screen.leakage > 0 ? 1 / std::sqrt(square(6 / (screen.leakage * length)) + magnitude(own) / screen.leakage) : 0;
    const Complex loop = own * length + 2 / (1 / resistance + leak);
    const Complex perHenry = jOmega(harmonic * m_burden.frequency) * length;
    double armour = screen.cable ? screen.cable->armourAt(0) : 0;
    for (int round = 0; round < 5 && armour > 0; ++round)
        armour = std::sqrt(armour * screen.cable->armourAt(volts / magnitude(loop + perHenry * armour)));
    return magnitude(loop - raised(screen.mutual) * length) / magnitude(loop + perHenry * armour);
}

double Remedies::earthCost(double chainage, double resistance) {
    const auto [entry, isNew] = m_earthCosts.try_emplace({m_means.telecom().soils.at(chainage), resistance}, infinity);
    if (isNew)
        if (const ElectrodeDesign design = designElectrode(m_means.study, m_means.telecom(), chainage, resistance);
            m_means.practice.allowsEarth(design, resistance))
            entry->second = m_means.costs.of(design);
    return entry->second;
}

double Remedies::siteNear(double chainage, double lowest, double highest) const {
    constexpr double worthMoving = 0.05; // of the limit
    const auto potentialAt = [&](double place) { return m_burden.potential[m_burden.binAt(place)]; };
    double best = chainage = std::clamp(10 * std::round(chainage / 10), lowest, highest);
    for (int step = 1; step * 10 <= siteReach && potentialAt(best) > worthMoving; ++step)
        for (const double place : {chainage - 10 * step, chainage + 10 * step})
            if (place >= lowest && place <= highest && potentialAt(place) < potentialAt(best) - worthMoving)
                best = place;
    return best;
}

std::array<double, 2> Remedies::boundsOf(std::size_t from, std::size_t to) const {
    return {m_burden.places[from] + (from > 0 ? clearOfCut : 0),
            m_burden.places[to] - (to < m_burden.last() ? clearOfCut : 0)};
}

Remedy Remedies::none(std::size_t from, std::size_t to) const {
    // Never nothing, so that a length which fails for a reason that is unknown here can still be made shorter.
    const double least = 0.05 * (m_burden.places[to] - m_burden.places[from]) / m_burden.length();
    return {.induced = std::max({least, m_spans(from, to), m_burden.steady[to] - m_burden.steady[from]}),
            .noise = m_burden.noise[to] - m_burden.noise[from]};
}

const std::vector<Remedy>& Remedies::of(std::size_t from, std::size_t to) {
    static const std::vector<Remedy> nothing;
    const auto fits = [&](std::size_t stride) {
        return (from <= 1 || from % stride == 1) && (to + 1 >= m_burden.last() || to % stride == 1);
    };
    if (!fits(screenStride) ||
        m_burden.places[to] - m_burden.places[from] < m_means.practice.shortestStretch + 2 * clearOfCut ||
        bestScreening * m_spans(from, to) > m_mostLeft)
        return nothing;
    const auto [entry, isNew] = m_known.try_emplace({from, to});
    std::vector<Remedy>& remedies = entry->second;
    if (!isNew)
        return remedies;
    addScreens(from, to, remedies);
    if (fits(arresterStride) && m_arrester != nullptr)
        addArresters(from, to, remedies);
    sortStably(remedies.begin(), remedies.end(), [](const Remedy& a, const Remedy& b) { return a.cost < b.cost; });
    return remedies;
}

void Remedies::addScreens(std::size_t from, std::size_t to, std::vector<Remedy>& remedies) {
    const auto [lowest, highest] = boundsOf(from, to);
    std::size_t first = from;
    std::size_t last = to;
    for (const double share : bareShares) {
        const std::array before{first, last};
        while (share > 0 && first + 1 < last && none(from, first + 1).induced <= share)
            ++first;
        while (share > 0 && first + 1 < last && none(last - 1, to).induced <= share)
            --last;
        if (share > 0 && before == std::array{first, last})
            continue;
        const double start =
            siteNear(m_burden.places[first], lowest, std::max(lowest, m_burden.places[first] + siteReach));
        const double end = siteNear(last == m_burden.last() ? highest + 5 : m_burden.places[last],
                                    std::min(highest, m_burden.places[last] - siteReach), highest);
        if (end - start < m_means.practice.shortestStretch || hasGivenScreen(m_means.telecom(), start, end))
            continue;
        for (const Screen& screen : m_screens)
            if (share == 0 || screen.cure != Cure::SheathEarths)
                addScreen(screen, {from, first, last, to}, {start, end}, remedies);
    }
}

/// `places` are the length's start, the screen's ends, and the length's end. `earths` are chainages near the screen's
/// ends.
void Remedies::addScreen(const Screen& screen, const std::array<std::size_t, 4>& places,
                         const std::array<double, 2>& earths, std::vector<Remedy>& remedies) {
    const auto [from, first, last, to] = places;
    const auto [start, end] = earths;
    const TelecomLine& line = m_means.telecom();
    if (screen.cure == Cure::SheathEarths && !(line.at(start).hasSheath() && line.at(end).hasSheath()))
        return;
    const double already = m_leftAlready[stretchAt(line.stretches, (start + end) / 2)];
    const Remedy before = none(from, first);
    const Remedy under = none(first, last);
    const Remedy after = none(last, to);
    const double contact = std::max(m_burden.potential[m_burden.binAt(start)], m_burden.potential[m_burden.binAt(end)]);
    const double fixed =
        screen.price * (end - start) +
        (screen.cure == Cure::SheathEarths ? 2 * m_means.costs.unitPrice(MeasureKind::SheathEarth) : 0);
    for (const double resistance : screenEarths) {
        const double cost = fixed + earthCost(start, resistance) + earthCost(end, resistance);
        if (cost == infinity || contact > m_mostLeft)
            break;
        double left = leftBy(screen, end - start, resistance, under.induced * m_burden.volts / already);
        // A wire acts beside the old sheath, and the others take its place.
        left = screen.cure == Cure::ScreenWire ? 1 / (1 + already * (1 / left - 1)) : left / already;
        const double induced = before.induced + left * under.induced + after.induced;
        if (left < 0.95 && induced <= m_mostLeft)
            remedies.push_back(
                {screen.cure, cost, induced, contact,
                 before.noise + after.noise +
                     under.noise * (already < 1 ? left : leftBy(screen, end - start, resistance, 0, noiseHarmonic)),
                 start, end, resistance, &screen.type});
    }
}

/// They share out the pick-up equally.
std::vector<double> Remedies::arresterSites(double from, double to, int count) const {
    const double first = m_picked.at(from);
    const double step = (m_picked.at(to) - first) / (count - 1);
    std::vector<double> sites;
    for (int k = 0; k < count; ++k) {
        const double even = k == 0 ? from : k + 1 == count ? to + 5 : m_placeByPicked.at(first + k * step);
        sites.push_back(
            siteNear(even, sites.empty() ? from : std::min(to, sites.back() + m_means.practice.arresterSpacing), to));
        if (k > 0 && sites[k] - sites[k - 1] < m_means.practice.arresterSpacing)
            return {};
    }
    return sites;
}

void Remedies::addArresters(std::size_t from, std::size_t to, std::vector<Remedy>& remedies) {
    const auto [lowest, highest] = boundsOf(from, to);
    const Remedy bare = none(from, to);
    const double floor = std::max(m_burden.steady[to] - m_burden.steady[from], typical::sparkOver / m_burden.volts);
    const double rating =
        m_means.telecom().wiresAt((lowest + highest) / 2) * m_arrester->allowedFor(m_burden.seconds); // A at a site
    for (const int count : arresterCounts) {
        const std::vector<double> sites = arresterSites(lowest, highest, count);
        if (sites.empty() || floor > m_mostLeft)
            return;
        double contact = 0;
        for (const double site : sites)
            contact = std::max(contact, m_burden.potential[m_burden.binAt(site)]);
        for (const double resistance : arresterEarths) {
            double cost = count * m_means.costs.unitPrice(MeasureKind::Arrester, m_arrester->name);
            for (const double site : sites)
                cost += earthCost(site, resistance);
            const double voltage =
                m_spans(from, to) * std::max(voltageOnEarths(sites, m_wires, resistance),
                                             voltageOnEarths({sites.rbegin(), sites.rend()}, m_wires, resistance));
            const double induced = std::max({floor, voltage, voltage * m_burden.volts / resistance / rating});
            if (cost < infinity && induced <= m_mostLeft && induced < bare.induced)
                remedies.push_back({Cure::Arresters, cost, induced, contact, bare.noise, lowest, highest, resistance,
                                    &m_arrester->name, count});
        }
    }
}

Measures Remedies::measuresOf(const Remedy& remedy) const {
    const std::size_t line = m_means.line;
    if (remedy.cure == Cure::ScreenedCable || remedy.cure == Cure::ScreenWire)
        return {{remedy.cure == Cure::ScreenWire ? MeasureKind::ScreenWire : MeasureKind::ScreenedCable, line,
                 remedy.from, remedy.to, remedy.resistance, *remedy.type}};
    Measures measures;
    if (remedy.cure == Cure::SheathEarths)
        for (const double site : {remedy.from, remedy.to})
            measures.push_back({MeasureKind::SheathEarth, line, site, site, remedy.resistance});
    if (remedy.cure == Cure::Arresters)
        for (const double site : arresterSites(remedy.from, remedy.to, remedy.count))
            measures.push_back({MeasureKind::Arrester, line, site, site, remedy.resistance, *remedy.type});
    return measures;
}

} // namespace earthreturn
