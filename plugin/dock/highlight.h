#pragma once

#include "processing/layers/study_reader.h"
#include "processing/results/assessment_tables.h"

#include <QPointer>
#include <qgsmapcanvas.h>
#include <qgsrubberband.h>

namespace earthreturn {

/// What a finding is about, drawn over the map: both lines, the rest of the worst path, and the fault's place.
class Highlight {
public:
    explicit Highlight(QgsMapCanvas& canvas);
    Highlight(const Highlight&) = delete;
    Highlight& operator=(const Highlight&) = delete;
    ~Highlight();

    /// Null clears it.
    void show(const PlacedStudy* placed, const ListedFinding* row);
    /// A dot at `place`, in the study's plane; nothing clears it.
    void mark(const PlacedStudy* placed, std::optional<Point> place);
    /// False where the map's CRS cannot show the place.
    bool zoomTo(const PlacedStudy& placed, const ListedFinding& row);

private:
    enum Band { Path, Power, Telecom, Fault, Cursor };
    void add(Band band, const PlacedStudy& placed, Polyline points);

    QPointer<QgsMapCanvas> m_canvas;
    std::array<QPointer<QgsRubberBand>, 5> m_bands;
};

} // namespace earthreturn
