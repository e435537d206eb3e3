#pragma once

#include <QImage>
#include <QMap>
#include <QPainter>
#include <QStringList>
#include <functional>
#include <variant>

namespace earthreturn {

/// The text area of an A4 page, in CSS pixels: 96 to the inch. Every size in this folder is in those.
inline constexpr QSize pageBody(680, 1000);
inline constexpr QPoint pageMargin(57, 52);

struct Headline {
    int level = 1; ///< Levels 1 and 2 are numbered, and stand in the contents.
    QString number;
    QString text;
    bool startsPage = false;
};

struct Paragraph {
    enum class Style { Body, Note, Formula, Banner };
    QString text;
    Style style = Style::Body;
    QColor shade{};
};

struct Caption {
    QString kind; ///< "Table" or "Figure".
    int number = 0;
    QString text;

    [[nodiscard]] QString label() const { return kind + " " + QString::number(number); }
    [[nodiscard]] QString whole() const { return label() + "\u2002" + text; }
};

struct PrintedTable {
    struct Column {
        QString heading;
        bool holdsNumbers = false; ///< They stand to the right, and never wrap.
    };
    struct Row {
        QStringList cells;
        bool isTotal = false;
        QMap<int, QColor> shades{}; ///< By column.
    };
    Caption caption;
    std::vector<Column> columns{};
    std::vector<Row> rows{};
};

struct Figure {
    Caption caption;
    QSize size;
    /// Into the rectangle of that size at the origin. Any thread may call it.
    std::function<void(QPainter&)> draw;
    bool hasPhoto = false;
};

using Block = std::variant<Headline, Paragraph, PrintedTable, Figure>;

struct Cover {
    QString title;
    QString subtitle;
    QImage logo;
    std::vector<QStringList> titleBlock{}; ///< Rows of a label and its entry, and perhaps a label for a signature.
    QString footer{};                      ///< Of every other page.
    QString author{};
};

/// What a report says, in no format. Every text is plain text.
struct Content {
    Cover cover;
    QString contentsTitle;
    QString language; ///< As in "en-GB".
    std::vector<Block> blocks;
};

inline constexpr QSize logoSpace(240, 110);

} // namespace earthreturn
