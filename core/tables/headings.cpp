#include "core/tables/headings.h"

#include "core/base/text.h"
#include "core/tables/angle.h"
#include "core/tables/quantity.h"
#include <map>
#include <set>

namespace earthreturn {
namespace {

/// Each line gives a key, then the other names that planners use for it.
constexpr std::string_view quantities = R"(kv
voltage 电压 电压等级 额定电压 電圧 電壓 전압 spannung nennspannung spannungsebene volt volts voltage_level nominal_voltage rated_voltage operating_voltage op_voltage tension tensión tensao tensão tensione voltaje spanning napięcie Напряжение напряжение
frequency 频率 周波数 frequenz freq fréquence frecuencia
freq_hz
fault_a 短路电流 故障电流 单相短路电流 fault_current short_circuit_current earth_fault_current kurzschlussstrom fehlerstrom
clear_s 切除时间 故障切除时间 clearing_time abschaltzeit
load_a 负荷电流 load_current betriebsstrom
height_m 导线高度 架设高度
screen 屏蔽系数 screening_factor reduktionsfaktor
test_v 试验电压 test_voltage prüfspannung
ik1_a
ik3_a 三相短路电流
span_m
sag_m 弧垂 sag durchhang
radius_m
x_m
footing
earth_ohm
diam_mm 管径 pipe_diameter rohrdurchmesser
diameter nominal_diameter outside_diameter outer_diameter pipe_size nps dn durchmesser nennweite diamètre diámetro diametro
wall_mm 壁厚 wall_thickness wanddicke
balance_db
km 里程 公里 chainage kilometer
start_a 首端电流 始端电流 strom_anfang
end_a 末端电流 strom_ende
spacing_m 极距 间距 电极间距 极距a spacing electrode_spacing probe_spacing pin_spacing spacing_a abstand elektrodenabstand sondenabstand
resistivity 电阻率 土壤电阻率 大地电阻率 视电阻率 视电阻率ρ ρ ρa ρ_a ρs rho rhoa rho_a apparent_resistivity soil_resistivity spezifischer_widerstand
resistance 电阻 widerstand
up_to_s 持续时间 dauer
allowed 允许值 limit grenzwert
longitude 经度 东经 西经 経度 東経 西経 經度 경도 lon long lng länge laenge längengrad longitud longitudine lengtegraad Долгота долгота
latitude 纬度 北纬 南纬 緯度 北緯 南緯 위도 lat breite breitengrad latitud latitudine breedtegraad Широта широта
easting 东坐标 横坐标 east e rechtswert ostwert este point_x utm_e utm_x x_easting easting_x
northing 北坐标 纵坐标 north n hochwert nordwert norte point_y utm_n utm_y y_northing northing_y
x x坐标 坐标x x_coord xcoord coord_x x_coordinate
y y坐标 坐标y y_coord ycoord coord_y y_coordinate)";

constexpr std::string_view labels =
    R"(name 名称 线路名称 线路名 线路 line_name bezeichnung leitung leitungsname nombre nome
line feeder linia línea linea linha ligne lijn 線路名 Линия
tower 塔型 杆塔型式 masttyp
earthwire 地线 地线型号 earth_wire erdseil
conductor 导线型号 电缆型号 leiter kabeltyp
coating 防腐层 umhüllung
preset 预设 vorgabe
effect 影响 影响类型 wirkung
unit 单位 einheit
measure 措施 maßnahme massnahme
cost 单价 费用 造价 price kosten preis
type 型号 typ
number 杆塔号 杆塔编号 塔号 杆号 鉄塔番号 tower_no tower_no. tower_number tower_id tower_name pole pole_no pole_no. pole_number pole_id structure structure_no structure_number mast mastnummer mastnr mast_nr mast_nr. torre apoyo estructura estrutura pylône pylone Опора
stake 桩号 里程桩号
serial 序号 编号 no no. nr nr. # s/n s.no sl._no. lfd._nr. lfd_nr №
site 测点 测点号 测点编号 测点名称 地点 site_name site_id sounding messpunkt messstelle standort
coordinates coordinate coords koordinaten coordenadas coordonnées 坐标 经纬度 gps lat_lon lat_long lon_lat lat/lon lat/long lon/lat
status operational_status operating_status lifecycle_status current_status betriebsstatus 状态 运行状态
source 来源 quelle
remark 备注 bemerkung)";

using Synonyms = std::map<std::string, std::string, std::less<>>;

Synonyms synonymsIn(std::string_view list) {
    Synonyms keys;
    for (const std::string& line : split(list, '\n')) {
        const std::vector<std::string> words = split(line, ' ');
        for (const std::string& word : words)
            keys[compactHeading(word)] = words.front();
    }
    return keys;
}

const Synonyms& quantityKeys() {
    static const Synonyms keys = synonymsIn(quantities);
    return keys;
}

std::optional<std::string> keyFor(const std::string& word) {
    static const Synonyms labelKeys = synonymsIn(labels);
    for (const Synonyms* keys : {&quantityKeys(), &labelKeys})
        if (const auto found = keys->find(compactHeading(word)); found != keys->end())
            return found->second;
    return std::nullopt;
}

bool isAngle(std::string_view key) {
    return key == "longitude" || key == "latitude";
}

constexpr std::string_view minuteWords = "min m minutes minuten 分 ' ′";
constexpr std::string_view secondWords = "sec s seconds sek sekunden 秒 \" ″";

/// Of a quantity; that of the others stands at the end of their keys.
std::string unitOfKey(const std::string& key) {
    static const std::map<std::string, std::string> units{{"kv", "V"},         {"voltage", "V"},      {"allowed", "V"},
                                                          {"frequency", "Hz"}, {"screen", "%"},       {"footing", "Ω"},
                                                          {"resistance", "Ω"}, {"resistivity", "Ω·m"}};
    return units.contains(key)                  ? units.at(key)
           : key.find('_') == std::string::npos ? "m"
                                                : key.substr(key.rfind('_') + 1);
}

/// The key of a name whose unit stands behind it, as in "Spacing, m", or in place of our own, as in "fault_ka".
std::optional<std::string> keyBefore(const std::string& stem, const std::string& unit) {
    if (const auto found = quantityKeys().find(compactHeading(stem)); found != quantityKeys().end()) {
        const bool qualifiesAngle = isAngleUnit(unit) || hemisphereOf(unit) || isAmong(lowered(unit), "wgs84 84");
        if (isAngle(found->second) ? qualifiesAngle : fitsUnit(found->second, unit))
            return found->second;
    }
    // A fault level counts only with its unit, since a bare one could be in amperes or in MVA.
    const std::string level = replaced(compactHeading(stem), "sk", "ik");
    for (const char* own : {"a", "m", "mm", "s", "v", "ohm", "db"})
        if (const std::string key = (isAmong(level, "ik1 ik3") ? level : stem) + "_" + own;
            isQuantityKey(key) && fitsUnit(key, unit))
            return key;
    return std::nullopt;
}

/// Tries the shortest ending first.
std::optional<Heading> withUnitBehind(const std::string& name) {
    constexpr const char* separators = "/,_ \n";
    for (std::size_t end = name.find_last_of(separators); end != std::string::npos && end > 0;
         end = name.find_last_of(separators, end - 1)) {
        const std::string unit = trimmed(name.substr(end + 1));
        std::string stem = keyword(name.substr(0, name.find_last_not_of(separators, end) + 1));
        if (stem.ends_with("_in"))
            stem.resize(stem.size() - 3);
        if (const std::optional<std::string> key = keyBefore(stem, unit))
            return Heading{*key, unit};
    }
    return std::nullopt;
}

} // namespace

std::string compactHeading(std::string_view text) {
    std::string word = replaced(keyword(text), "″", "");
    std::erase_if(word, [](char letter) { return letter == '_' || letter == '\'' || letter == '"'; });
    return word;
}

std::vector<std::string> wordsOfHeading(std::string_view text) {
    const auto isLower = [](char letter) { return letter >= 'a' && letter <= 'z'; };
    const auto isUpper = [](char letter) { return letter >= 'A' && letter <= 'Z'; };
    std::string spaced;
    for (std::size_t k = 0; k < text.size(); ++k) {
        const bool followsPrefix = k > 0 && text[k - 1] == 'k' && (text[k] == 'A' || text[k] == 'V'); // kA, kV
        if (k > 0 &&
            (isDigit(text[k - 1]) != isDigit(text[k]) || (isLower(text[k - 1]) && isUpper(text[k]) && !followsPrefix)))
            spaced += ' ';
        spaced += text[k] == '\'' || text[k] == '"' || text[k] == '.' ? ' ' : text[k];
    }
    return wordsOf(spaced);
}

/// A current may be given as the apparent power that it stands for.
bool fitsUnit(const std::string& key, std::string_view unit) {
    return isUnit(unit) && (unitFactor(unit, unitOfKey(key)) || (unitOfKey(key) == "a" && unitFactor(unit, "VA")));
}

bool isQuantityKey(std::string_view key) {
    static const std::set<std::string, std::less<>> keys = [] {
        std::set<std::string, std::less<>> all;
        for (const auto& entry : quantityKeys())
            all.insert(entry.second);
        return all;
    }();
    return keys.contains(key);
}

bool isKnownKey(const std::string& key) {
    return keyFor(key) == key;
}

bool isAngleUnit(std::string_view text) {
    const std::string word = keyword(text);
    return isAmong(word, "deg d degree degrees grad ° º 度 dd decimal decimal_degrees dms d.ms dd.mmss 度分秒 °′″") ||
           isAmong(word, minuteWords) || isAmong(word, secondWords);
}

Heading parseHeading(std::string_view text) {
    constexpr std::size_t longest = 120; // bytes; more is a title or a remark
    std::string name = replaced(replaced(trimmed(text), "（", "("), "）", ")");
    Heading heading;
    if (const std::size_t open = name.find_first_of("(["); open != std::string::npos && open > 0) {
        heading.unit = trimmed(name.substr(open + 1, name.find_first_of(")]", open) - open - 1));
        name.resize(name.find_last_not_of("/, ", open - 1) + 1);
    }
    heading.key = keyword(name);
    if (const std::optional<std::string> key = keyFor(heading.key))
        heading.key = *key;
    else if (const std::optional<std::string> measured = keyBefore(heading.key, heading.unit))
        heading.key = *measured;
    else if (const auto parted = name.size() < longest ? withUnitBehind(name) : std::nullopt)
        heading = {parted->key, heading.unit.empty() ? parted->unit : heading.unit};
    const std::string unit = keyword(heading.unit);
    // "Latitude (S)" is the hemisphere; a table with minutes tells it from the seconds.
    if (isAngle(heading.key) && unit != "s")
        heading.key += isAmong(unit, minuteWords) ? "_min" : isAmong(unit, secondWords) ? "_sec" : "";
    return heading;
}

} // namespace earthreturn
