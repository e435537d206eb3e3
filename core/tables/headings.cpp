#include "core/tables/headings.h"

#include "core/base/text.h"

#include <map>

namespace earthreturn {
namespace {

/// Each line gives a key, then the other names that planners use for it.
constexpr std::string_view synonyms = R"(name 名称 线路名称 线路名 线路 line_name bezeichnung leitung leitungsname
voltage 电压 电压等级 额定电压 spannung nennspannung
frequency 频率 frequenz
fault_a 短路电流 故障电流 fault_current kurzschlussstrom fehlerstrom
clear_s 切除时间 故障切除时间 clearing_time abschaltzeit
load_a 负荷电流 load_current betriebsstrom
height_m 导线高度 架设高度
tower 塔型 杆塔型式 masttyp
earthwire 地线 地线型号 earth_wire erdseil
screen 屏蔽系数 screening_factor reduktionsfaktor
conductor 导线型号 电缆型号 leiter kabeltyp
test_v 试验电压 test_voltage prüfspannung
km 里程 公里 chainage kilometer
start_a 首端电流 始端电流 strom_anfang
end_a 末端电流 strom_ende
spacing_m 极距 间距 spacing abstand
resistivity 电阻率 土壤电阻率 大地电阻率 视电阻率 rho rho_a apparent_resistivity spezifischer_widerstand
resistance 电阻 widerstand
preset 预设 vorgabe
effect 影响 影响类型 wirkung
up_to_s 持续时间 dauer
allowed 允许值 limit grenzwert
unit 单位 einheit
measure 措施 maßnahme massnahme
cost 单价 费用 造价 price kosten preis
type 型号 typ
longitude 经度 东经 lon long lng länge laenge längengrad
latitude 纬度 北纬 lat breite breitengrad
easting 东坐标 横坐标 east e rechtswert ostwert
northing 北坐标 纵坐标 north n hochwert nordwert
x x坐标 坐标x
y y坐标 坐标y
number 杆塔号 杆塔编号 塔号 杆号 桩号 编号 no no. nr nr. tower_no tower_number pole pole_no pole_number mast mastnummer mastnr mast_nr mast_nr.
source 来源 quelle
remark 备注 bemerkung)";

const std::map<std::string, std::string>& keyBySynonym() {
    static const std::map<std::string, std::string> keys = [] {
        std::map<std::string, std::string> result;
        for (const std::string& line : split(synonyms, '\n')) {
            const std::vector<std::string> words = split(line, ' ');
            for (const std::string& word : words)
                result[word] = words.front();
        }
        return result;
    }();
    return keys;
}

} // namespace

Heading parseHeading(std::string_view text) {
    std::string name = replaced(replaced(trimmed(text), "（", "("), "）", ")");
    Heading heading;
    if (const std::size_t open = name.find_first_of("(["); open != std::string::npos && open > 0) {
        heading.unit = trimmed(name.substr(open + 1, name.find_first_of(")]", open) - open - 1));
        name.resize(open);
    }
    heading.key = keyword(name);
    if (const auto found = keyBySynonym().find(heading.key); found != keyBySynonym().end())
        heading.key = found->second;
    return heading;
}

} // namespace earthreturn
