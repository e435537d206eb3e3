#include "tests/support/workspace.h"

#include <QTcpServer>

using namespace earthreturn::test;

/// Against a server of its own, on loopback.
class PostgisTest : public QObject {
    Q_OBJECT

    Workspace m_space;
    QString m_port;

    /// PostgreSQL refuses to run as root.
    [[nodiscard]] Outcome server(const QString& program, const QStringList& arguments) const {
        const QDir versions("/usr/lib/postgresql");
        const QStringList line =
            QStringList{versions.filePath(versions.entryList(QDir::Dirs | QDir::NoDotAndDotDot).constLast() + "/bin/" +
                                          program)} +
            arguments;
        const bool root = m_space.execute("id", {"-u"}).output.trimmed() == "0";
        return root ? m_space.execute("runuser", QStringList{"-u", "postgres", "--"} + line)
                    : m_space.execute("env", line);
    }

private slots:
    void initTestCase() {
        QTcpServer probe;
        QVERIFY(probe.listen(QHostAddress::LocalHost));
        m_port = QString::number(probe.serverPort());
        probe.close();
        m_space.execute("chmod", {"1777", m_space.path()});
        QCOMPARE(server("initdb", {"-D", "data", "-U", "planner", "-A", "trust", "-E", "UTF8", "--no-sync"}).status, 0);
        QCOMPARE(server("pg_ctl", {"-D", "data", "-l", "log", "-o", "-h 127.0.0.1 -k '' -p " + m_port, "-w", "start"})
                     .status,
                 0);
    }

    void layersInADatabaseGiveTheSameFindings() {
        QCOMPARE(server("psql", {"-h", "127.0.0.1", "-p", m_port, "-U", "planner", "-c", "create extension postgis",
                                 "postgres"})
                     .status,
                 0);
        const QString connection = "dbname='postgres' host=127.0.0.1 user='planner' port=" + m_port;
        QStringList arguments{"FINDINGS=database.gpkg"};
        for (const QString name : {"power", "telecom"}) {
            QCOMPARE(m_space
                         .execute("ogr2ogr", {"-nln", name, "-lco", "GEOMETRY_NAME=geom", "PG:" + connection,
                                              sample(name + ".geojson")})
                         .status,
                     0);
            arguments << QString("%1=postgres://%2 key='ogc_fid' table=\"public\".\"%3\" (geom)")
                             .arg(name.toUpper(), connection, name);
        }
        m_space.run("assess", arguments);
        m_space.run("assess", {"POWER=" + sample("power.geojson"), "TELECOM=" + sample("telecom.geojson"),
                               "FINDINGS=files.gpkg"});
        const Rows expected = m_space.rows("files.gpkg");
        const Rows actual = m_space.rows("database.gpkg");
        QVERIFY(expected.size() > 20 && actual.size() == expected.size());
        for (int k = 0; k < expected.size(); ++k)
            COMPARE_WITHIN(actual[k]["value"].toDouble(), expected[k]["value"].toDouble(), 1e-9);
    }

    void cleanupTestCase() { std::ignore = server("pg_ctl", {"-D", "data", "-m", "immediate", "stop"}); }
};

QTEST_GUILESS_MAIN(PostgisTest)
#include "postgis_test.moc"
