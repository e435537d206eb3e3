#pragma once
#include "core/effects/finding.h"

#include "processing/algorithms/form.h"
#include "processing/layers/study_reader.h"
#include "processing/results/outputs.h"

#include <any>

namespace earthreturn {

/// One run of an algorithm.
struct Job {
    const Inputs& inputs;
    Outputs& outputs;
    Progress progress;
    std::function<void(const std::string&)> inform;
    std::function<void(const std::string&)> warn;
    /// The path of a file or folder output; empty where it is not asked for.
    std::function<QString(const char*)> pathOf;
    QVariantMap results{};
    bool hasToldColumns = false;

    /// Reads the study, and passes on its remarks and what it leaves out.
    [[nodiscard]] PlacedStudy readStudy(const Polyline& alsoCovers = {}) const;
    /// Calls `make` only if that layer was asked for.
    void offer(const char* key, const PlacedStudy& placed, const std::function<ResultTable()>& make);

    /// Each table goes to the output that was declared for it.
    void offerAll(const std::map<std::string, ResultTable>& tables, const PlacedStudy* placed);
    /// Says once what was read from each column. That is known only when the work is done.
    void tellColumns();
    /// Sets VERDICT, RATIO and NOT_JUDGED.
    /// `openLines` is the sentence on those, if there are any.
    void conclude(const Standing& standing, const std::string& openLines = {});
};

/// Where the pages of the manual lie. The plugin sets it when it is loaded.
[[nodiscard]] QString& manualFolder();

/// Frees plain values in the background. A national study has millions.
void discard(std::any spent);

/// The message for the exception being handled, in the interface's language. Call it inside a catch block.
[[nodiscard]] QString currentErrorText();

/// Runs a Job for Processing, and turns every exception into one that Processing understands.
class Algorithm : public QgsProcessingAlgorithm {
public:
    enum class Group { Assess, Design, Data, TelecomLine };
    /// Texts are in English.
    struct Description {
        const char* name;
        Group group;
        std::string title;
        std::string help;
        const char* page = nullptr; ///< Of the manual, where it is not that of the group.
    };

    [[nodiscard]] QString name() const final { return describe().name; }
    [[nodiscard]] QString displayName() const final { return ui(describe().title); }
    [[nodiscard]] QString shortHelpString() const final { return ui(describe().help); }
    [[nodiscard]] QString helpUrl() const final;
    [[nodiscard]] QString group() const final;
    [[nodiscard]] QString groupId() const final;
    /// Processing's own check, with our reason for a refusal where we have one.
    bool checkParameterValues(const QVariantMap& parameters, QgsProcessingContext& context,
                              QString* reason) const final;

protected:
    [[nodiscard]] virtual Description describe() const = 0;
    virtual void declare(Form& form) const = 0;
    virtual void compute(Job& job) const = 0;

private:
    void initAlgorithm(const QVariantMap&) final;
    bool prepareAlgorithm(const QVariantMap& parameters, QgsProcessingContext& context, QgsProcessingFeedback*) final;
    QVariantMap processAlgorithm(const QVariantMap& parameters, QgsProcessingContext& context,
                                 QgsProcessingFeedback* feedback) final;

    QVariantMap postProcessAlgorithm(QgsProcessingContext& context, QgsProcessingFeedback*) final;

    std::map<QString, std::string> m_tableNames;
    QStringList m_delivered;
    std::optional<Inputs> m_inputs;
    QString m_refusal;
};

/// Gives `Concrete` its createInstance.
template <typename Concrete>
class AlgorithmOf : public Algorithm {
    [[nodiscard]] QgsProcessingAlgorithm* createInstance() const final { return new Concrete; }
};

} // namespace earthreturn
