#include "core/topology/path_tree.h"

namespace earthreturn {

PathTree::PathTree(const MetallicPath& path) : startsAtRoot(true) {
    const Leg& first = path.legs.front();
    steps.reserve(path.legs.size() + 1);
    steps.push_back({-1, {first.line, first.from, first.from}, path.terminals[0], path.carriesEmf});
    for (const Leg& leg : path.legs)
        steps.push_back({static_cast<int>(steps.size()) - 1, leg});
    steps.back().terminal = path.terminals[1];
    steps.back().endsEmf = path.carriesEmf;
}

MetallicPath PathTree::pathBetween(int first, int second) const {
    std::array<int, 2> reached{first, second};
    std::array<Legs, 2> inwards;
    while (reached[0] != reached[1]) {
        const std::size_t side = reached[0] > reached[1] ? 0 : 1;
        const Step& step = steps[reached[side]];
        extend(inwards[side], {step.leg.line, step.leg.to, step.leg.from});
        reached[side] = step.parent;
    }
    const auto endsEmf = [&](int step) { return steps[step].terminal && steps[step].endsEmf; };
    return {inwards[0] + reversed(inwards[1]),
            {steps[first].terminal.value_or(Terminal::None), steps[second].terminal.value_or(Terminal::None)},
            endsEmf(first) && endsEmf(second)};
}

double PathTree::diameter() const {
    std::vector<double> longestBeyond(steps.size());
    double longest = 0;
    for (std::size_t k = steps.size(); k-- > 1;) {
        const double arm = longestBeyond[k] + steps[k].leg.length();
        double& atParent = longestBeyond[steps[k].parent];
        longest = std::max(longest, atParent + arm);
        atParent = std::max(atParent, arm);
    }
    return longest;
}

} // namespace earthreturn
