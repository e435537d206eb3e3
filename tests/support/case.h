#pragma once

#include "tests/support/workspace.h"

namespace earthreturn::test {

/// A copy of one folder of tests/cases, such as "faults/worst-phase".
struct Case : Workspace {
    explicit Case(const std::string& name, const QStringList& studyArguments = {}) {
        m_studyArguments = studyArguments;
        execute("cp", {"-r", QString::fromStdString(SOURCE_FOLDER "/tests/cases/" + name + "/."), "."});
    }

    /// `settings` are fields of the power line, as "knee_v=4000 load_a=0".
    Outcome assess(QStringList arguments = {}, const QString& settings = {}) const {
        for (const QString usual : {"POWER=power.geojson", "TELECOM=telecom.geojson", "RESISTIVITY=100"})
            if (arguments.filter(QRegularExpression("^" + usual.section('=', 0, 0) + "=")).isEmpty())
                arguments << usual;
        const QString file = arguments.filter(QRegularExpression("^POWER=")).first().mid(6);
        for (const QString& setting : settings.split(' ', Qt::SkipEmptyParts)) {
            const QString key = '"' + setting.section('=', 0, 0) + '"';
            write(file, QString(read(file))
                            .replace(key, "\"replaced\"")
                            .replace("\"name\":", key + ":\"" + setting.section('=', 1) + "\",\"name\":")
                            .toUtf8());
        }
        return run("assess", arguments << "FINDINGS=out.gpkg");
    }

    /// The worst of that effect.
    [[nodiscard]] QVariantMap finding(const QString& effect) const {
        QVariantMap worst = where(rows("out.gpkg"), "effect", effect).value(0);
        for (const QVariantMap& row : where(rows("out.gpkg"), "effect", effect))
            worst = row["ratio"].toDouble() > worst["ratio"].toDouble() ? row : worst;
        return worst;
    }
};

} // namespace earthreturn::test
