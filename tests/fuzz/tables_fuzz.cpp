// The table reader and the value parsers under libFuzzer; scripts/fuzz builds and runs it.
// Any input must give a value in range or an InputError.
#include "core/catalogue/catalogue.h"
#include "core/catalogue/limits.h"
#include "core/earth/sounding_table.h"
#include "core/input/fault_curves.h"
#include "core/input/power_tags.h"
#include "core/tables/angle.h"
#include "processing/reading/encoding.h"

using namespace earthreturn;

namespace {

void attempt(const std::function<void()>& parse) {
    try {
        parse();
    } catch (const InputError& error) {
        if (*error.what() == '\0')
            std::abort();
    }
}

void require(bool condition) {
    if (!condition)
        std::abort();
}

} // namespace

extern "C" int LLVMFuzzerTestOneInput(const char* data, std::size_t size) {
    const std::string bytes(data, size);
    for (const DecimalMark mark : {DecimalMark::Point, DecimalMark::Comma, DecimalMark::Unknown})
        attempt([&] { require(std::abs(parseQuantity(bytes, {"A", -1e6, 1e6}, "cell", mark)) <= 1e6); });
    attempt([&] { require(std::abs(parseAngle(bytes, "cell").degrees) <= 362); });
    attempt([&] { require(!Earth::parse(bytes, "cell").resistivities.empty()); });
    attempt([&] {
        const QByteArray file = QByteArray::fromStdString(bytes);
        require(textOfDbf(file).size() <= 2 * file.size());
        const Sheet sheet = parseCsv(decodeText(file, encodingOf(file, {}, {}, "file").name), "file");
        attempt([&] { require(!Limits::read(sheet, "ccitt").rows.empty()); });
        attempt([&] { Catalogue().extend({sheet}); });
        attempt([&] { const FaultCurves curves(readRecords(sheet, {"name", "km"})); });
        attempt([&] { require(readSoundings({sheet}, {}).size() <= bytes.size()); });
        for (const Record& row : readRecords(sheet, {"name"}))
            attempt([&] { require(readPowerTags(row).voltage.value_or(0) <= 1.5e6); });
    });
    return 0;
}
