#pragma once
#include "core/base/matrix.h"

#include <QStandardPaths>
#include <QStringList>

/// Begins a test that needs ngspice. Elsewhere than on Windows the scripts install it, so there its lack is a failure.
#ifdef Q_OS_WIN
#define SKIP_WITHOUT_SPICE()                                                                                           \
    if (QStandardPaths::findExecutable("ngspice").isEmpty())                                                           \
    QSKIP("ngspice is not on the path")
#else
#define SKIP_WITHOUT_SPICE() static_cast<void>(0)
#endif

namespace earthreturn::test {

/// A circuit at one frequency, solved by ngspice. Node "0" is remote earth.
class Spice {
public:
    explicit Spice(double frequency) : m_frequency(frequency) {}

    /// `kind` is R, L or C, with `value` in Ω, H or F. Returns the element's name.
    QString add(char kind, const QString& from, const QString& to, double value);
    void addLine(const QString& line) { m_lines << line; }
    /// Coupled series branches, each with an EMF that drives from `from` to `to`. Returns their ammeters.
    QStringList addSeries(const QStringList& from, const QStringList& to, const ComplexMatrix& impedance, Complex emf);
    /// The values of probes such as "v(a1)" and "i(v3)". Throws when ngspice gives none.
    [[nodiscard]] std::vector<Complex> solve(const QStringList& probes) const;

    [[nodiscard]] double omega() const { return 2 * pi * m_frequency; }
    [[nodiscard]] QString fresh(const QString& prefix) { return prefix + "_" + QString::number(++m_count); }

private:
    double m_frequency;
    int m_count = 0;
    QStringList m_lines;
};

} // namespace earthreturn::test
