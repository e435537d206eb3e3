#pragma once
#include "tests/support/scene.h"

#include <QTemporaryDir>

namespace earthreturn::test {

using Rows = QList<QVariantMap>;

struct Outcome {
    int status = -1;
    QString output;
    QString errors;

    /// Of a run with --json.
    [[nodiscard]] QVariant result(const QString& key) const;
};

/// A temporary folder in which the product runs as a user would run it.
class Workspace {
public:
    [[nodiscard]] QString path(const QString& name = {}) const { return m_folder.filePath(name); }
    QString write(const QString& name, const QByteArray& bytes) const;
    [[nodiscard]] QByteArray read(const QString& name) const;
    /// A GeoJSON file from features given as WKT with attributes. An empty WKT gives no geometry.
    QString writeLayer(const QString& name, const QList<std::pair<QString, QVariantMap>>& features,
                       const QString& crs = "EPSG:32650") const;

    Outcome execute(const QString& program, const QStringList& arguments, const QStringList& environment = {}) const;
    /// `earthreturn run`. Throws with its message when it fails.
    Outcome run(const QString& algorithm, const QStringList& arguments) const;
    /// The message of a run that fails; empty when it succeeds.
    [[nodiscard]] QString refusal(const QString& algorithm, const QStringList& arguments) const;
    /// LibreOffice without a window, and with a profile of its own.
    void office(const QStringList& arguments) const {
        execute("soffice", QStringList{"-env:UserInstallation=file://" + path("office"), "--headless"} + arguments);
    }
    /// A layer as GDAL reads it, with the geometry as WKT under "wkt". Throws when there is none.
    [[nodiscard]] Rows rows(const QString& file, const QString& layer = {}) const;

protected:
    QStringList m_studyArguments; ///< `run` adds these for each algorithm that reads a study.

private:
    QTemporaryDir m_folder;
};

/// A workspace whose runs take the table of `bareRangesText`.
class BareWorkspace : public Workspace {
public:
    BareWorkspace() { m_studyArguments << bareRangesArgument(); }
    [[nodiscard]] static QString bareRangesArgument();
};

[[nodiscard]] Rows where(const Rows& rows, const QString& field, const QVariant& value);
[[nodiscard]] double largest(const Rows& rows, const QString& field);
/// Metres from a place in UTM zone 50 N.
[[nodiscard]] QString lineWkt(const Polyline& points);
[[nodiscard]] QString pointText(Point point);
inline constexpr Point origin{500000, 4200000};
[[nodiscard]] inline QString sample(const QString& name) {
    return SOURCE_FOLDER "/sample_data/" + name;
}
/// The arguments of the sample study.
[[nodiscard]] QStringList sampleInputs();
[[nodiscard]] inline QString realData(const QString& name) {
    return qEnvironmentVariable("EARTHRETURN_REAL_DATA") + "/" + name;
}
inline constexpr const char* command = BUILD_FOLDER "/bin/earthreturn";

} // namespace earthreturn::test
