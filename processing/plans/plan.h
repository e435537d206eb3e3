#pragma once

#include "processing/plans/sheets.h"
#include "processing/printing/content.h"
#include "processing/report/wording.h"

namespace earthreturn {

/// What is on a plan, in the pixels of its frame. It needs no table any more, so any thread can draw it.
struct SitePlan {
    /// In the order of drawing and of the legend.
    enum class Ink {
        NoiseZone,
        HazardZone,
        PipelineZone,
        PotentialZone,
        Parallel,
        Oblique,
        CrossingSection,
        OtherTelecom,
        Extent,
        Power,
        PowerCable,
        Railway,
        Route,
        Passing,
        Open,
        Unassessed,
        Failing,
        Separation,
        Chainage,
        Crossing,
        Fitting,
        Measure,
        Fault
    };
    struct Label {
        QString text;
        std::vector<QPointF> anchors;
        Ink ink;
    };

    View view;
    std::map<Ink, std::vector<QPolygonF>> shapes{};
    std::vector<Label> labels{}; ///< Those that matter most come first. Any that finds no room is left out.
    QByteArray backdrop{};       ///< JPEG
    QString credit{};            ///< For the backdrop.
};

/// With its legend, scale bar and north arrow.
[[nodiscard]] Figure figureOf(SitePlan plan, const Wording& say);

} // namespace earthreturn
