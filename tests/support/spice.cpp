#include "tests/support/spice.h"

#include <QProcess>
#include <QRegularExpression>
#include <QTemporaryFile>

namespace earthreturn::test {
namespace {

QString exactly(double value) {
    return QString::number(value, 'e', 12);
}

} // namespace

QString Spice::add(char kind, const QString& from, const QString& to, double value) {
    QString name = fresh(QString(kind));
    m_lines << QStringList{name, from, to, exactly(value)}.join(' ');
    return name;
}

QStringList Spice::addSeries(const QStringList& from, const QStringList& to, const ComplexMatrix& impedance,
                             Complex emf) {
    QStringList ammeters;
    QStringList coils;
    for (int i = 0; i < from.size(); ++i)
        ammeters << fresh("v");
    for (int i = 0; i < from.size(); ++i) {
        QString node = fresh("n");
        m_lines << QStringList{ammeters[i],
                               from[i],
                               node,
                               "dc 0 ac",
                               exactly(std::abs(emf)),
                               exactly(std::arg(-emf) * 180 / pi)}
                       .join(' ');
        for (int j = 0; j < from.size(); ++j) {
            const QString next = fresh("n");
            if (i == j)
                add('R', node, next, impedance(i, i).real());
            else
                m_lines << QStringList{fresh("h"), node, next, ammeters[j], exactly(impedance(i, j).real())}.join(' ');
            node = next;
        }
        coils << add('L', node, to[i], impedance(i, i).imag() / omega());
        for (int j = 0; j < i; ++j) {
            const double factor = impedance(i, j).imag() / std::sqrt(impedance(i, i).imag() * impedance(j, j).imag());
            m_lines << QStringList{fresh("k"), coils[i], coils[j], exactly(factor)}.join(' ');
        }
    }
    return ammeters;
}

std::vector<Complex> Spice::solve(const QStringList& probes) const {
    QStringList text{"circuit"};
    text << m_lines << ".options noopac"
         << ".control"
         << "set numdgt=10" << QString("ac lin 1 %1 %1").arg(m_frequency);
    for (const QString& probe : probes)
        text << "print " + probe;
    text << "quit"
         << ".endc"
         << ".end"
         << "";
    QTemporaryFile netlist;
    if (!netlist.open())
        throw std::runtime_error("no file can be made for ngspice");
    netlist.write(text.join('\n').toUtf8());
    netlist.close();
    QProcess process;
    process.setProcessChannelMode(QProcess::MergedChannels);
    process.start("ngspice", {"-b", netlist.fileName()});
    process.waitForFinished(-1);
    const QString output = process.readAll();
    std::vector<Complex> values;
    for (auto matches = QRegularExpression(R"(\) = (\S+),(\S+))").globalMatch(output); matches.hasNext();) {
        const QRegularExpressionMatch match = matches.next();
        values.emplace_back(match.captured(1).toDouble(), match.captured(2).toDouble());
    }
    if (std::ssize(values) != probes.size())
        throw std::runtime_error("ngspice failed: " + output.left(2000).toStdString());
    return values;
}

} // namespace earthreturn::test
