#include "core/assessment/grading.h"

namespace earthreturn {
namespace {

constexpr double finestPiece = 50; // m
constexpr int mostPieces = 2000;

/// An EMF that the voltage to earth already shows, place by place, need not colour the whole line.
bool shownByVoltage(const Finding& finding, const std::vector<Finding>& findings) {
    if (finding.effect != Effect::FaultEmf && finding.effect != Effect::LoadEmf)
        return false;
    const Finding* voltage =
        findEffect(findings, finding.effect == Effect::FaultEmf ? Effect::FaultVoltage : Effect::LoadVoltage);
    return voltage && voltage->ratio >= 0.99 * *finding.ratio && voltage->verdict >= finding.verdict;
}

void addFinding(const Finding& finding, bool gradesLine, std::vector<GradedStretch>& pieces) {
    const double length = pieces.back().to;
    const std::vector<double> values = finding.profile.peaksIn(length, pieces.size());
    const std::vector<double> pickUps = finding.pickUp.peaksIn(length, pieces.size());
    for (std::size_t k = 0; k < pieces.size(); ++k) {
        GradedStretch& piece = pieces[k];
        if (finding.effect == Effect::FaultVoltage || finding.effect == Effect::LoadVoltage)
            piece.voltage = std::max(piece.voltage, values[k]);
        if (finding.effect == Effect::FaultEmf)
            piece.emfPickUp = std::max(piece.emfPickUp, pickUps[k]);
        if (!gradesLine)
            continue;
        if (finding.effect == Effect::Noise)
            piece.noisePickUp = std::max(piece.noisePickUp, pickUps[k] / *finding.allowed);
        const double ratio = finding.profile.empty() ? *finding.ratio : values[k] / *finding.allowed;
        double& family = isInterference(finding.effect) ? piece.noise : piece.hazard;
        family = std::max(family, ratio);
        if (ratio > piece.standing.ratio)
            piece.standing = {ratio, ratio > 1 ? Verdict::Fail : piece.standing.verdict, finding.effect};
    }
}

/// Stretches of one grade differ by a factor of √2 at most, and never straddle 0.5, 1 or 2.
int gradeOf(double ratio) {
    return static_cast<int>(std::ceil(2 * std::log2(std::max(ratio, 0.1))));
}

bool gradedAlike(const GradedStretch& a, const GradedStretch& b) {
    const auto pickUpGrade = [](double perMetre) {
        return static_cast<int>(std::ceil(std::log10(std::max(perMetre * 1e3, 0.01))));
    };
    return a.standing.effect == b.standing.effect && gradeOf(a.hazard) == gradeOf(b.hazard) &&
           pickUpGrade(a.noisePickUp) == pickUpGrade(b.noisePickUp);
}

std::vector<GradedStretch> gradeLine(std::size_t telecom, double length,
                                     const std::vector<const std::vector<Finding>*>& sources) {
    const int count = sources.empty() ? 1 : std::clamp(static_cast<int>(length / finestPiece), 1, mostPieces);
    std::vector<GradedStretch> pieces(count);
    for (int k = 0; k < count; ++k) {
        pieces[k].telecom = telecom;
        pieces[k].from = length * k / count;
        pieces[k].to = length * (k + 1) / count;
    }
    Verdict least = Verdict::Pass; // a finding that is open or not assessed is so all along
    for (const std::vector<Finding>* findings : sources) {
        for (const Finding& finding : *findings) {
            if (finding.verdictForLine() != Verdict::Fail)
                least = std::max(least, finding.verdictForLine());
            addFinding(finding, finding.ratio && !shownByVoltage(finding, *findings), pieces);
        }
    }
    std::vector<GradedStretch> stretches;
    for (GradedStretch& piece : pieces) {
        piece.standing.verdict = std::max(piece.standing.verdict, least);
        if (stretches.empty() || !gradedAlike(stretches.back(), piece)) {
            stretches.push_back(piece);
            continue;
        }
        GradedStretch& last = stretches.back();
        last.to = piece.to;
        last.standing.ratio = std::max(last.standing.ratio, piece.standing.ratio);
        for (const auto member :
             {&GradedStretch::voltage, &GradedStretch::hazard, &GradedStretch::emfPickUp, &GradedStretch::noisePickUp})
            last.*member = std::max(last.*member, piece.*member);
    }
    return stretches;
}

} // namespace

std::vector<GradedStretch> gradeStretches(std::span<const TelecomLine> lines, const Assessment& assessment,
                                          const Progress& progress) {
    const auto sources = assessment.byTelecom(lines.size());
    std::vector<std::vector<GradedStretch>> byLine(lines.size());
    parallelFor(lines.size(), progress,
                [&](std::size_t k) { byLine[k] = gradeLine(k, lines[k].route.length(), sources[k]); });
    std::vector<GradedStretch> stretches;
    for (const std::vector<GradedStretch>& own : byLine)
        stretches.insert(stretches.end(), own.begin(), own.end());
    return stretches;
}

} // namespace earthreturn
