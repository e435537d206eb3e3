#include "processing/algorithms/algorithm.h"
#include "processing/provider.h"

#include <QJsonDocument>
#include <QRegularExpression>
#include <QSettings>
#include <QTemporaryDir>
#include <csignal>
#include <iostream>
#include <qgsapplication.h>
#include <qgsprocessingcontext.h>
#include <qgsprocessingfeedback.h>
#include <qgsprocessingoutputs.h>
#include <qgsproviderregistry.h>
#ifdef Q_OS_WIN
#include <io.h>
#else
#include <qgsexception.h>
#include <unistd.h>
#endif

using namespace earthreturn;

namespace {

constexpr const char* usage = "Usage: earthreturn list\n"
                              "       earthreturn help ALGORITHM\n"
                              "       earthreturn run ALGORITHM KEY=VALUE... [--json] [--require=no-fail|pass]\n"
                              "       earthreturn --version\n";

std::ostream& operator<<(std::ostream& stream, const QString& text) {
    return stream << text.toStdString();
}

/// Messages go to standard error, so that standard output holds the results alone. On a terminal, the last line shows
/// the progress.
class Console : public QgsProcessingFeedback {
public:
    Console() : QgsProcessingFeedback(false) {
        if (isatty(fileno(stderr)) != 0)
            connect(this, &QgsFeedback::progressChanged,
                    [this](double percent) { show(QString::number(percent, 'f', 1) + '%'); });
    }
    void pushInfo(const QString& text) override { print(text); }
    void pushWarning(const QString& text) override {
        warnings << text;
        print(ui("Warning") + ": " + text);
    }
    void reportError(const QString& text, bool) override { print(text); }
    /// Writes over the progress that is shown.
    void show(const QString& progress) {
        if (progress != m_shown)
            std::cerr << progress.leftJustified(m_shown.size()) << '\r';
        m_shown = progress;
    }

    QStringList warnings;

private:
    void print(const QString& text) {
        show({});
        std::cerr << text << '\n';
    }

    QString m_shown;
};

Console* interruptible = nullptr;

const QgsProcessingAlgorithm& algorithmNamed(const Provider& provider, QString name) {
    if (const QgsProcessingAlgorithm* algorithm = provider.algorithm(name.remove("earthreturn:")))
        return *algorithm;
    throw InputError(message("There is no algorithm “%1”. “earthreturn list” shows them.", name.toStdString()));
}

void printHelp(const QgsProcessingAlgorithm& algorithm) {
    std::cout << algorithm.name() << ": " << algorithm.displayName() << "\n\n" << algorithm.shortHelpString() << "\n\n";
    for (const QgsProcessingParameterDefinition* parameter : algorithm.parameterDefinitions()) {
        QStringList traits;
        if (parameter->isDestination())
            traits << ui("output");
        if (const auto* choice = dynamic_cast<const QgsProcessingParameterEnum*>(parameter))
            traits << choice->options().join(" | ");
        if (parameter->defaultValue().isValid())
            traits << ui(message("default %1", parameter->defaultValue().toString().toStdString()));
        else if (!parameter->flags().testFlag(compat::optional))
            traits << ui("required");
        std::cout << "  " << parameter->name().leftJustified(20) << parameter->description()
                  << (traits.isEmpty() ? QString() : " [" + traits.join("; ") + "]") << '\n';
    }
}

QVariantMap parametersOf(const QgsProcessingAlgorithm& algorithm, const QStringList& arguments) {
    std::vector<std::string> known;
    for (const QgsProcessingParameterDefinition* parameter : algorithm.parameterDefinitions())
        known.push_back(parameter->name().toStdString());
    QVariantMap parameters;
    for (const QString& argument : arguments) {
        const QString key = argument.section('=', 0, 0);
        const QString value = argument.section('=', 1);
        if (!argument.contains('=') || std::count(known.begin(), known.end(), key.toStdString()) == 0)
            throw InputError(message("“%1” is no KEY=VALUE of this algorithm. Near matches: %2.",
                                     argument.toStdString(), nearMatches(key.toStdString(), known)));
        if (parameters.contains(key) && algorithm.parameterDefinition(key)->type() != "multilayer")
            throw InputError(message("%1 is given twice. Keep one.", key.toStdString()));
        parameters[key] = parameters.contains(key) ? parameters[key].toString() + ";" + value : value;
    }
    return parameters;
}

/// Returns the exit status: that for a verdict where one is required and not met, and else 0.
int run(const QgsProcessingAlgorithm& algorithm, QStringList arguments) {
    constexpr int failStatus = 3;
    constexpr int noPassStatus = 4;
    const bool json = arguments.removeAll("--json") > 0;
    const bool requiresPass = arguments.removeAll("--require=pass") > 0;
    const bool requiresNoFail = arguments.removeAll("--require=no-fail") > 0 || requiresPass;
    if (!arguments.filter(QRegularExpression("^--require")).isEmpty())
        throw InputError(message("Write --require=no-fail or --require=pass."));
    if (requiresNoFail && !algorithm.outputDefinition("VERDICT"))
        throw InputError(message("“%1” gives no verdict. Leave out --require.", algorithm.name().toStdString()));
    QgsProcessingContext context;
    static Console console;
    interruptible = &console;
    for (const int signal : {SIGINT, SIGTERM})
        std::signal(signal, [](int) { interruptible->cancel(); });
    const QVariantMap parameters = parametersOf(algorithm, arguments);
    if (QString reason; !algorithm.checkParameterValues(parameters, context, &reason))
        throw QgsProcessingException(reason);
    const QVariantMap results = algorithm.run(parameters, context, &console, nullptr, {}, false);
    console.show({});
    if (json)
        std::cout << QJsonDocument::fromVariant(QVariantMap{{"results", results}, {"warnings", console.warnings}})
                         .toJson()
                         .constData();
    for (auto result = results.begin(); !json && result != results.end(); ++result)
        std::cout << result.key() << ": " << result->toString() << '\n';
    const QString verdict = results.value("VERDICT").toString();
    return requiresNoFail && verdict == "fail" ? failStatus : requiresPass && verdict != "pass" ? noPassStatus : 0;
}

int dispatch(const QStringList& arguments) {
    Provider provider;
    provider.refreshAlgorithms();
    const QString command = arguments.value(0);
    if (command == "list" && arguments.size() == 1) {
        for (const QgsProcessingAlgorithm* algorithm : provider.algorithms())
            std::cout << algorithm->name().leftJustified(16) << algorithm->displayName() << '\n';
    } else if (command == "help" && arguments.size() == 2) {
        printHelp(algorithmNamed(provider, arguments[1]));
    } else if (command == "run" && arguments.size() >= 2) {
        return run(algorithmNamed(provider, arguments[1]), arguments.mid(2));
    } else if (command == "--version") {
        std::cout << "EarthReturn " EARTHRETURN_VERSION ", QGIS " << Qgis::version() << '\n';
    } else {
        const bool asked = command == "--help" || command == "help";
        (asked ? std::cout : std::cerr) << usage;
        return asked ? 0 : 2;
    }
    return 0;
}

QStringList argumentsOf(int argc, char** argv) {
#ifdef Q_OS_WIN // there argv is in the local code page, and Qt asks the system for the whole text
    const QCoreApplication reader(argc, argv);
    return QCoreApplication::arguments().mid(1);
#else
    QStringList arguments;
    for (int k = 1; k < argc; ++k)
        arguments << QString::fromUtf8(argv[k]);
    return arguments;
#endif
}

} // namespace

int main(int argc, char** argv) {
    qputenv("QT_QPA_PLATFORM", "offscreen");
    qInstallMessageHandler([](QtMsgType type, const QMessageLogContext&, const QString& text) {
        if (type == QtCriticalMsg || type == QtFatalMsg)
            std::cerr << text << '\n';
    });
    const QStringList arguments = argumentsOf(argc, argv);
    int ownArguments = 1;  // Qt would take some of ours for its own
    QTemporaryDir profile; // QGIS would put its own files into the working folder
    for (const char* name : {"TMPDIR", "TMP", "QGIS_CUSTOM_CONFIG_PATH"}) // so that they all go with it
        qputenv(name, QFile::encodeName(profile.path()));
    QSettings::setPath(QSettings::NativeFormat, QSettings::UserScope, profile.path());
    const QgsApplication application(ownArguments, argv, true, profile.path(), "external");
    QgsApplication::setPrefixPath(QGIS_PREFIX, true);
    if (QgsApplication::qgisSettingsDirPath().isEmpty()) // 3.22 has not taken the profile yet
        QgsApplication::init(profile.path());
    // Files need only the providers that are built in, and loading the others takes a tenth of a second.
    if (arguments.join(' ').contains(QRegularExpression("://|dbname="))) {
        QgsApplication::initQgis();
    } else {
        qputenv("QGIS_PROVIDER_FILE", "^$");
        QgsProviderRegistry::instance(QgsApplication::pluginPath());
    }
    int status = 1;
    try {
        status = dispatch(arguments);
    } catch (...) {
        std::cerr << ui("Error") << ": " << currentErrorText() << '\n';
    }
    std::cout.flush();
    profile.remove();
    std::quick_exit(status); // every file is closed by now, and QGIS takes long to tidy its memory
}
