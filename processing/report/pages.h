#pragma once
#include "core/base/progress.h"

#include <QImage>
#include <QStringList>

namespace earthreturn {

/// The text area of an A4 page, in CSS pixels: 96 to the inch.
inline constexpr QSize pageBody(680, 990);

/// What goes on a page in one piece. Only a table is ever split, between its rows.
struct Block {
    QString html{};                 ///< Of a table: all before its rows.
    QStringList rows{};             ///< HTML.
    std::vector<QImage> pictures{}; ///< Side by side, over the full width.
    int spaceAbove = 5;
    bool startsPage = false;
    bool keepsWithNext = false;
};

void printPages(const QString& path, const std::vector<Block>& blocks, const QString& footer, const Progress& progress);

} // namespace earthreturn
