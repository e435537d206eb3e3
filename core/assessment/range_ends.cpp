#include "core/assessment/range_ends.h"

namespace earthreturn {
namespace {

using Columns = SmallVector<int, 8>;

Columns everyColumnOf(Unknown unknown, const RangeTable& table) {
    Columns columns;
    for (const UnknownRange& row : table.rowsOf(unknown))
        while (columns.size() < row.words.size())
            columns.push_back(static_cast<int>(columns.size()));
    return columns;
}

Columns startingWith(int first, Columns columns) {
    std::stable_partition(columns.begin(), columns.end(), [&](int column) { return column == first; });
    return columns;
}

Columns physicalColumnsOf(Unknown unknown, Family family, Direction direction, const RangeTable& table) {
    const bool isUp = direction == Direction::Up;
    const bool inFaults = family == Family::Faults;
    Columns rising{isUp ? Pick::High : Pick::Low};
    Columns falling{isUp ? Pick::Low : Pick::High};
    Columns either = everyColumnOf(unknown, table);
    switch (unknown) {
    case Unknown::Limit:
    case Unknown::Tower:
        return {};
    case Unknown::Towers:
    case Unknown::CableType:
    case Unknown::Balance:
    case Unknown::LoopImpedance:
    case Unknown::LocalResistivity:
    case Unknown::ScreeningMetal:
        return falling;
    case Unknown::EarthWire:
        // Without one, nothing screens, but the footing limits the current into the soil. Under load, its own current
        // may add to the phases' field or cancel some of it.
        return startingWith(isUp == inFaults ? Pick::Low : Pick::High, either);
    case Unknown::BoosterKnee: // one that saturates mostly screens less
    case Unknown::Footing:     // a good one lets more of the current into the soil, and mostly that is the worse
        return {falling.front(), rising.front()};
    case Unknown::Span:          // under load, the current that the footings let into an earth wire may screen or add
    case Unknown::TelecomHeight: // and the phases' fields cancel more at some heights
        return inFaults ? rising : Columns{rising.front(), falling.front()};
    case Unknown::RailLeakage: // rails that leak little screen better, but they carry their potential farther
        return {rising.front(), falling.front()};
    case Unknown::Kind:
        // A buried cable meets no electric field, and another magnetic field of the phases. In a fault it meets the
        // soil's potential, but whoever touches it stands on that soil too.
        return inFaults ? Columns{rising.front(), falling.front()} : Columns{Pick::Low, Pick::High};
    case Unknown::PowerHeight:
        // A lower wire is nearer. But the rails screen a higher one less, and the phases' own field reaches farther.
        return inFaults ? Columns{falling.front(), rising.front()} : either;
    case Unknown::TowerWidth:
        // In a fault, the nearest phase gives no less than the centre line. Under load, a narrow tower has less field
        // of its own, but it induces more in its earth wire.
        return !inFaults ? Columns{rising.front(), falling.front()} : isUp ? rising : Columns();
    case Unknown::System: // it changes the electric field, and no current
        return inFaults ? Columns() : rising;
    case Unknown::OtherInfeeds: // a new source lowers the current of the others
        return startingWith(isUp ? Pick::High : Pick::Typical, either);
    case Unknown::Circuits:
        // The order of the phases does not matter in a fault. Under load, two circuits mostly induce more than one.
        return inFaults ? Columns{Pick::Typical, Pick::High} : startingWith(isUp ? Pick::High : Pick::Typical, either);
    case Unknown::Bonding:
    case Unknown::Phases:
    case Unknown::PipeDiameter:
    case Unknown::PipeEarth:
    case Unknown::GridRadius:
    case Unknown::Feeding:
    case Unknown::TransformerSpacing:
        return either;
    case Unknown::ReturnPath: // in a fault, nothing is worse than the rails alone
        return !isUp ? startingWith(Pick::Low, either) : inFaults ? Columns() : either;
    case Unknown::WireSide: // the worst of these is what stands in
    case Unknown::Earths:
        return isUp ? Columns() : Columns(either.begin() + 1, either.end());
    case Unknown::Ends: // `unknown` holds the worse of either end earthed, but not both earthed
        return isUp ? Columns{Pick::Typical, Pick::Low, Pick::High} : Columns(either.begin() + 1, either.end());
    case Unknown::PipeEnds: // an end that is earthed, or that continues, brings in the potential of another place
        return isUp ? either : Columns(either.begin() + 1, either.end());
    case Unknown::MaxPath: // it is tried by itself, so that lines that fail anyway can do without
        return isUp ? Columns{Pick::Typical, Pick::High} : Columns();
    case Unknown::Ways:
        return inFaults ? rising : Columns();
    default:
        return rising;
    }
}

} // namespace

SmallVector<int, 8> columnsToTry(Unknown unknown, Family family, Direction direction, const RangeTable& table) {
    const Columns all = physicalColumnsOf(unknown, family, direction, table);
    Columns distinct;
    for (const int column : all)
        if (const int own = table.differs(unknown, column) ? column : Pick::Typical;
            std::count(distinct.begin(), distinct.end(), own) == 0)
            distinct.push_back(own);
    return distinct == Columns{Pick::Typical} ? Columns() : distinct;
}

Picks cornerOf(Family family, Direction direction, const RangeTable& table) {
    Picks picks;
    for (const Unknown unknown : allUnknowns)
        if (const Columns columns = columnsToTry(unknown, family, direction, table); !columns.empty())
            picks[unknown] = {columns.front()};
    return picks;
}

} // namespace earthreturn
