#pragma once
#include "core/transmission/circuit.h"
#include "core/transmission/scheme_search.h"

namespace earthreturn {

struct TranspositionRequest {
    std::optional<int> circuits{}; ///< Of the line's own conductor, where its field `circuits` is silent.
    int steelCircuits = 0;         ///< Further ones of 4 mm steel, where its field `steel` is silent.
    PoleHead head = PoleHead::Auto;
    bool bracketsSuit = true;
    double topFrequency = 30e3;        ///< Hz, where its field `top_hz` is silent.
    std::vector<double> frequencies{}; ///< In place of a sweep up to the top.
    unsigned sectionElements = 128;
    double elementLength = 100; ///< m
    double poleError = 2;       ///< m rms, typical
    CrosstalkRules rules{};
    std::vector<Record> indices{};      ///< `circuit` and `index`; `line` where they are not for every line.
    bool improves = false;              ///< Searches for changes to `indices` that fail.
    std::vector<Record> measurements{}; ///< For findSuspects; `line` as above.
};

struct TranspositionPlan {
    PoleHead head = PoleHead::Auto;
    PoleLine line{};
    std::optional<Scheme> existing{};
    Scheme scheme{};
    std::vector<CrosstalkFinding> findings{};
    std::vector<Suspect> suspects{}; ///< The likeliest few.
    double soundMisfit = 0;
    std::string assumed{};

    [[nodiscard]] double margin() const;
};

/// Why the circuit cannot be transposed; empty when it can.
[[nodiscard]] std::string obstacleToTransposition(const TelecomCircuit& circuit);
[[nodiscard]] TranspositionPlan planTransposition(const TelecomCircuit& circuit, const TranspositionRequest& request,
                                                  const Study& study, const Climate& climate, const Progress& progress);

} // namespace earthreturn
