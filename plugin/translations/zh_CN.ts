<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="zh_CN" sourcelanguage="en">
<context>
<name>EarthReturn</name>
<message><source>%1: “%2” stands twice. Remove or rename one.</source>
<translation>%1：“%2”重复。请删除或改名其中一个。</translation></message>
<message><source>%1: two wires lie in the same place. Move or remove one.</source>
<translation>%1：两根导线位置重合。请移动或删除一根。</translation></message>
<message><source>%1: “%2” is not in the catalogue. Near matches: %3. Correct the name, or add it through CATALOGUE.</source>
<translation>%1：型录中没有“%2”。相近的有：%3。请更正名称，或通过 CATALOGUE 添加。</translation></message>
<message><source>%1: “%2” is not known. Use one of: %3.</source>
<translation>%1：无法识别“%2”。可用值：%3。</translation></message>
<message><source>%1: “%2” is no unit for this effect. Use %3.</source>
<translation>%1：“%2”不是此项影响的单位。请用 %3。</translation></message>
<message><source>%1 names a preset on some rows only. Fill in the others.</source>
<translation>%1只有部分行填写了预设名。请补齐其余各行。</translation></message>
<message><source>%1 has no preset “%2”. It has: %3. Choose one with LIMITS, or keep only one in the table.</source>
<translation>%1中没有预设“%2”，现有：%3。请用 LIMITS 选择，或在表中只保留一个。</translation></message>
<message><source>%1: an earlier row gives another limit for the same effect and time. Remove one, or fill in up_to_s.</source>
<translation>%1：前面一行对同一影响和时间给出了不同的允许值。请删除一行，或填写 up_to_s。</translation></message>
<message><source>Its attenuation at 800 Hz is over the budget.</source>
<translation>800 Hz 衰减超过限额。</translation></message>
<message><source>%1 is no AC line. Correct its fields.</source>
<translation>%1不是交流线路。请更正其字段。</translation></message>
<message><source>No combination of measures that was tried clears this route.</source>
<translation>已试算的措施组合均不能使此路由合格。</translation></message>
<message><source>Cheaper protection may exist. “Design protection” searches further.</source>
<translation>可能存在更经济的防护方案。“设计防护措施”会继续搜索。</translation></message>
<message><source>Some lines or effects could not be assessed. “Assess induction” lists them.</source>
<translation>部分线路或影响未能评估，可用“评估感应影响”列出。</translation></message>
<message><source>It enters a no-go area.</source>
<translation>进入了禁区。</translation></message>
<message><source>It crosses a line at %1°, under the least angle.</source>
<translation>以 %1° 与线路交越，小于最小交越角。</translation></message>
<message><source>%1 has no line geometry of any length. Draw or delete it.</source>
<translation>%1没有具有长度的线几何。请绘制或删除。</translation></message>
<message><source>%1 differs in its fields from another part of “%2”. Make them equal, or merge the parts.</source>
<translation>%1的字段与“%2”的另一段不同。请使其一致，或合并各段。</translation></message>
<message><source>%1: “%2” is not one line from end to end. Close its gaps, or give each candidate its own name.</source>
<translation>%1：“%2”不是一条首尾贯通的线。请连接断口，或给每个方案单独命名。</translation></message>
<message><source>The stops lie %1 km apart; the limit is %2 km. Check their CRS, or search in parts.</source>
<translation>各点相距 %1 km，上限为 %2 km。请检查坐标系，或分段搜索。</translation></message>
<message><source>The start</source>
<translation>起点</translation></message>
<message><source>The end</source>
<translation>终点</translation></message>
<message><source>Waypoint %1</source>
<translation>途经点 %1</translation></message>
<message><source>%1 lies inside a no-go area, or within %2 m of one. Move it out.</source>
<translation>%1位于禁区内或距禁区不足 %2 m。请将其移出。</translation></message>
<message><source>%1 lies on the stop before it. Move or remove it.</source>
<translation>%1与前一点重合。请移动或删除。</translation></message>
<message><source>Cheapest within the limits</source>
<translation>限值内造价最低</translation></message>
<message><source>Least induction found</source>
<translation>已找到的感应最小</translation></message>
<message><source>Shortest</source>
<translation>最短</translation></message>
<message><source>Cheapest to build</source>
<translation>建设费最低</translation></message>
<message><source>Compromise</source>
<translation>折中</translation></message>
<message><source>Cells of %1 m over %2 km² would be %3 nodes; the limit is %4. Cells of %5 m are used.</source>
<translation>以 %1 m 网格覆盖 %2 km² 需 %3 个节点，上限为 %4。现改用 %5 m 网格。</translation></message>
<message><source>No route was found that meets every limit. The best one reaches %1 times the limit on %2. The routes are ranked with their protection.</source>
<translation>未找到满足全部允许值的路由。最好的一条在 %2 上达到允许值的 %1 倍。各路由连同防护费用排序。</translation></message>
<message><source>The stops cannot be joined: no-go areas or the least crossing angle close every way. Open a gap, raise SEARCH_MARGIN, or lower CELL_SIZE.</source>
<translation>各点无法连通：禁区或最小交越角阻断了所有通路。请留出通道、增大 SEARCH_MARGIN 或减小 CELL_SIZE。</translation></message>
<message><source>%1: “%2” must end with the resistivity of the lowest layer. Write resistivity/thickness/resistivity, as in 30/40/3000.</source>
<translation>%1：“%2”须以最下层的电阻率结尾。请写成 电阻率/厚度/电阻率，如 30/40/3000。</translation></message>
<message><source>The sounding “%1” has %2 spacings, too few for %3 layers. Measure more, or fit fewer layers.</source>
<translation>测深“%1”只有 %2 个极距，不足以拟合 %3 层。请补测或减少层数。</translation></message>
<message><source>Too shallow for %1 Hz: the sounding sees to about %2 m, but the skin depth is %3 m. Widen the spacing to %3 m, or use deep geological data.</source>
<translation>对 %1 Hz 而言探测过浅：测深约达 %2 m，而透入深度为 %3 m。请将极距加大到 %3 m，或采用深部地质资料。</translation></message>
<message><source>The misfit is %1%: level layers describe this site poorly.</source>
<translation>拟合误差为 %1%：水平分层难以描述此测点。</translation></message>
<message><source>%1 power lines together.</source>
<translation>%1 条电力线路的合成值。</translation></message>
<message><source>The calculation of %1 from “%2” on “%3” gave no finite value. Check both lines' heights and conductors.</source>
<translation>“%2”对“%3”的 %1 计算未得到有限值。请检查两条线路的高度和导线。</translation></message>
<message><source>A field on “%1” has no finite value. Check its height and conductor, and those of the power lines near it.</source>
<translation>“%1”上的感应场未得到有限值。请检查该线路及其附近电力线路的高度和导线。</translation></message>
<message><source>With every substation in service: %1 V.</source>
<translation>全部变电所运行时：%1 V。</translation></message>
<message><source>The limit is still broken at %1 km, where the search ends.</source>
<translation>搜索至 %1 km 处仍超过允许值。</translation></message>
<message><source>%1: a section has over %2 lengths. Part them with the columns section and quad.</source>
<translation>%1：一个节距超过 %2 盘电缆。请用 section 和 quad 列分开。</translation></message>
<message><source>%1: “%2” does not fit the kind “%3”. Correct one of them.</source>
<translation>%1：“%2”与类型“%3”不符。请更正其中之一。</translation></message>
<message><source>%1 fits several lines. Name one in the field “line”, and put the point on it.</source>
<translation>%1对应多条线路。请在“line”字段中指明一条，并把点放在该线上。</translation></message>
<message><source>%1 lies on no line of that name. Move it onto its line, or correct the field “line”.</source>
<translation>%1不在同名线路上。请移到线路上，或更正“line”字段。</translation></message>
<message><source>Loaded, “%1” carries at most %2 Hz, and %3 Hz is asked for. Lower the frequency, or choose a lighter system.</source>
<translation>“%1”加感后最高可传输 %2 Hz，而要求为 %3 Hz。请降低频率，或选用较轻的加感程式。</translation></message>
<message><source>Only a line of one kind of metal cable is loaded. Give its conductor, or its own line_id to each kind.</source>
<translation>只对单一型号的金属电缆加感。请给出其 conductor，或给每种型号单独的 line_id。</translation></message>
<message><source>Under %1 km, a line is too short to load.</source>
<translation>线路不足 %1 km，过短，不加感。</translation></message>
<message><source>%1: a pad from %2 Ω to %3 Ω loses at least %4 dB. Raise the loss, or use a matching transformer.</source>
<translation>%1：由 %2 Ω 到 %3 Ω 的衰减器至少衰减 %4 dB。请加大衰减，或改用匹配变量器。</translation></message>
<message><source>%1: %2 sections imitate at most %3 km up to %4 Hz. Shorten the line, or lower the frequency.</source>
<translation>%1：%2 节网络在 %4 Hz 以内最多模拟 %3 km。请缩短线路或降低频率。</translation></message>
<message><source>%1: a transformer with that loss reaches at most %2 Hz. Narrow the band, or allow more loss.</source>
<translation>%1：此衰减下变量器最高可达 %2 Hz。请缩窄频带，或允许更大的衰减。</translation></message>
<message><source>%1: this network has the same impedance at both ends. Leave the second out.</source>
<translation>%1：此网络两端阻抗相同。请不要填写第二个阻抗。</translation></message>
<message><source>%1: “%2” is no index. Write different powers of two, as in 1-4-16, and keep the cell as text.</source>
<translation>%1：“%2”不是交叉指数。请写互不相同的 2 的幂，如 1-4-16，并将单元格设为文本。</translation></message>
<message><source>%1: the index %2 is too large for a section of %3 elements, which takes at most %4. Lower it, or shorten the elements.</source>
<translation>%1：指数 %2 对 %3 个间隔的交叉区过大，最大为 %4。请减小指数，或缩短间隔。</translation></message>
<message><source>%1: a circuit cannot disturb itself. Correct the numbers.</source>
<translation>%1：回路不能干扰自身。请更正编号。</translation></message>
<message><source>INDICES has no row for circuit %1. Add one, with 0 for no crossings.</source>
<translation>INDICES 中没有回路 %1。请添加一行，不交叉则填 0。</translation></message>
<message><source>Only open-wire lines are transposed.</source>
<translation>只对明线做交叉。</translation></message>
<message><source>“%1” has no two circuits that carry these frequencies: steel ones end at %2 Hz. Add a lower frequency.</source>
<translation>“%1”没有两个可传输这些频率的回路：钢线回路止于 %2 Hz。请加入较低的频率。</translation></message>
<message><source>MEASURED needs the indices that “%1” was built to. Give them in INDICES.</source>
<translation>使用 MEASURED 需要“%1”的施工交叉指数。请在 INDICES 中给出。</translation></message>
<message><source>%1: this measure is priced by “%2”. Convert the cost.</source>
<translation>%1：此措施按“%2”计价。请换算造价。</translation></message>
<message><source>Earth wire %1, bonded at every tower. A fault uses at most %2% of its short-time rating.</source>
<translation>良导体地线 %1，逐基接地。故障时最多用到其短时热稳定容量的 %2%。</translation></message>
<message><source>Return conductor, bonded to the rails.</source>
<translation>回流线，与钢轨连接。</translation></message>
<message><source>Booster transformers every %1 km, with a return conductor.</source>
<translation>每 %1 km 设吸流变压器，并设回流线。</translation></message>
<message><source>Clear every earth fault within %1 s.</source>
<translation>在 %1 s 内切除所有接地故障。</translation></message>
<message><source>Isolating transformers in every circuit. They pass no direct current.</source>
<translation>每个回路装隔离变压器。直流不能通过。</translation></message>
<message><source>Screen wire %1 beside the line, earthed at both ends with %2 Ω or less.</source>
<translation>沿线敷设屏蔽线 %1，两端接地电阻不大于 %2 Ω。</translation></message>
<message><source>Replace the line with the cable %1.</source>
<translation>将线路更换为 %1 电缆。</translation></message>
<message><source>Earth the sheath with %1 Ω or less.</source>
<translation>护套接地，电阻不大于 %1 Ω。</translation></message>
<message><source>Add a second wire, to make the circuit a balanced pair.</source>
<translation>增设一根导线，改为平衡双线回路。</translation></message>
<message><source>Improve the balance to earth to %1 dB.</source>
<translation>将对地平衡度提高到 %1 dB。</translation></message>
<message><source>Transpose the pairs at least every %1 m.</source>
<translation>线对至少每 %1 m 交叉一次。</translation></message>
<message><source>Replace the line with a metal-free cable.</source>
<translation>将线路更换为无金属光缆。</translation></message>
<message><source>Electrode: %1 × 2.5 m rod, 5 m apart, or %2 m of strip 0.8 m deep.</source>
<translation>接地体：2.5 m 接地棒 %1 根，间距 5 m；或扁钢 %2 m，埋深 0.8 m。</translation></message>
<message><source>Electrode: %1 m of strip 0.8 m deep.</source>
<translation>接地体：扁钢 %1 m，埋深 0.8 m。</translation></message>
<message><source>Electrode: %1 × 2.5 m rod, 5 m apart.</source>
<translation>接地体：2.5 m 接地棒 %1 根，间距 5 m。</translation></message>
<message><source>No rods or strip of usable size reach this resistance here.</source>
<translation>此处用实用尺寸的接地棒或扁钢达不到该电阻。</translation></message>
<message><source>Gas tubes and fuses, earth %1 Ω (typical).</source>
<translation>气体放电管和熔丝，接地电阻 %1 Ω（典型值）。</translation></message>
<message><source>Spark gaps of %1 mm, earth %2 Ω (typical).</source>
<translation>%1 mm 火花间隙，接地电阻 %2 Ω（典型值）。</translation></message>
<message><source>“%1” has no place for an earth wire. Remove the measure.</source>
<translation>“%1”没有地线位置。请删除此措施。</translation></message>
<message><source>“%1” is not rated for a fault on “%2”. Choose a heavier wire, or give its short_ka in the catalogue.</source>
<translation>“%1”不能承受“%2”的故障电流。请选用更大截面，或在型录中给出其 short_ka。</translation></message>
<message><source>“%1” is no railway that this could be added to. Remove the measure.</source>
<translation>“%1”不是可加装此措施的铁路。请删除此措施。</translation></message>
<message><source>%1: “%2” is a power cable. Choose a telecom cable.</source>
<translation>%1：“%2”是电力电缆。请选择通信电缆。</translation></message>
<message><source>“%1” has no metal sheath to earth. Remove the measure, or name its cable.</source>
<translation>“%1”没有可接地的金属护套。请删除此措施，或注明其电缆型号。</translation></message>
<message><source>An arrester protects one side of an isolating transformer. Move it a few metres to that side.</source>
<translation>放电器只保护隔离变压器的一侧。请向该侧移动几米。</translation></message>
<message><source>An isolating transformer must stand on the line. Move it a few metres in from the end.</source>
<translation>隔离变压器须位于线路上。请从端点向内移动几米。</translation></message>
<message><source>“%1” has a given screening factor, to which no screen can be added. Name its wires or cable instead.</source>
<translation>“%1”已给定屏蔽系数，不能再叠加屏蔽体。请改为注明其地线或电缆型号。</translation></message>
<message><source>%1: no line is named “%2”. Near matches: %3.</source>
<translation>%1：没有名为“%2”的线路。相近的有：%3。</translation></message>
<message><source>%1 lies over %2 m from its line. Move it onto the line, or delete it.</source>
<translation>%1距其线路超过 %2 m。请移到线路上，或删除。</translation></message>
<message><source>%1 is taken where its point lies, at km %2, and not at from_km.</source>
<translation>%1按其点位 %2 km 处计算，而非 from_km。</translation></message>
<message><source>%1: the stretch ends before it starts. Raise to_km, or move the point.</source>
<translation>%1：区段终点在起点之前。请增大 to_km，或移动该点。</translation></message>
<message><source>%1 lies on another measure of its kind. Move or delete one.</source>
<translation>%1与另一同类措施重叠。请移动或删除一个。</translation></message>
<message><source>The features of “%1” differ in %2; %3 is used.</source>
<translation>“%1”各要素的 %2 不一致，采用 %3。</translation></message>
<message><source>The features of “%1” differ in %2; it is not used.</source>
<translation>“%1”各要素的 %2 不一致，不予采用。</translation></message>
<message><source>The features of “%1” differ in %2; the highest is used.</source>
<translation>“%1”各要素的 %2 不一致，采用最大值。</translation></message>
<message><source>The features of “%1” differ in term_ohm; the one that attenuates most is used.</source>
<translation>“%1”各要素的 term_ohm 不一致，采用衰减最大者。</translation></message>
<message><source>“%1” has a budget_np that is wider than its budget_for, and goes before it.</source>
<translation>“%1”的 budget_np 比其 budget_for 宽松，以 budget_np 为准。</translation></message>
<message><source>“%1” has both %2 and %3; the one that gives more is used.</source>
<translation>“%1”同时给出了 %2 和 %3，采用结果较大者。</translation></message>
<message><source>%1: both currents are under 1 A. Enter them in amperes.</source>
<translation>%1：两个电流都小于 1 A。请以安培为单位输入。</translation></message>
<message><source>%1: an earlier row gives other currents at this km. Remove one.</source>
<translation>%1：前面一行在同一里程给出了不同的电流。请删除一行。</translation></message>
<message><source>%1: no power line is named “%2”. Near matches: %3. Correct the name, or remove the rows.</source>
<translation>%1：没有名为“%2”的电力线路。相近的有：%3。请更正名称，或删除这些行。</translation></message>
<message><source>%1: %2 separate circuits are named “%3”. Close the gaps between them, or give each its own name.</source>
<translation>%1：有 %2 条互不相连的线路名为“%3”。请连接断口，或分别命名。</translation></message>
<message><source>%1: the curve of “%2” runs from km %3 to %4, but the line is %5 km long. Give currents from its start to its end.</source>
<translation>%1：“%2”的曲线从 %3 km 到 %4 km，而线路长 %5 km。请给出从始端到末端的电流。</translation></message>
<message><source>The fault curve of “%1” runs to km %2, beyond the line's end at km %3.</source>
<translation>“%1”的故障电流曲线到 %2 km，超出了 %3 km 处的线路末端。</translation></message>
<message><source>%1: at %2 m the lowest wire of “%3” would touch the ground. Give the mean height of the live wires, or a negative depth for a cable.</source>
<translation>%1：高度为 %2 m 时“%3”的最低导线将触地。请给出带电导线的平均高度，电缆则给出负的埋深。</translation></message>
<message><source>%1: “%2” does not have the wires that the system “%3” needs. Choose another tower, or correct the system.</source>
<translation>%1：“%2”没有系统“%3”所需的导线。请另选塔型，或更正系统。</translation></message>
<message><source>%1: “%2” has no place for an earth wire. Add one to the catalogue, or leave the field empty.</source>
<translation>%1：“%2”没有地线位置。请在型录中添加，或将此字段留空。</translation></message>
<message><source>%1: “%2” is a telecom cable. Choose a power cable.</source>
<translation>%1：“%2”是通信电缆。请选择电力电缆。</translation></message>
<message><source>%1: “%2” has no wire with the role “%3”. Add one to the catalogue.</source>
<translation>%1：“%2”没有作用为“%3”的导线。请在型录中添加。</translation></message>
<message><source>%1: psopho_a is given too. Keep one of them.</source>
<translation>%1：同时给出了 psopho_a。请只保留一个。</translation></message>
<message><source>The towers of “%1” leave a gap of over %2 m, so they are not used.</source>
<translation>“%1”的杆塔之间有超过 %2 m 的空缺，故不采用。</translation></message>
<message><source>%1: %2 m does not fit the kind “%3”. Give a depth as a negative height, and an aerial line a positive one.</source>
<translation>%1：%2 m 与类型“%3”不符。埋深用负值，架空线用正值。</translation></message>
<message><source>%1: no line is named “%2”. Correct the name, or remove the row.</source>
<translation>%1：没有名为“%2”的线路。请更正名称，或删除该行。</translation></message>
<message><source>%1: “%2” is no angle. Write it as 116.5042 or as 116°30′15″.</source>
<translation>%1：“%2”不是角度。请写成 116.5042 或 116°30′15″。</translation></message>
<message><source>%1: “%2” could be a decimal or %3. Write it without a thousands separator, or add a zero to the decimals.</source>
<translation>%1：“%2”可能是小数，也可能是 %3。请不用千位分隔符，或在小数后补一个零。</translation></message>
<message><source>%1: %2 is out of range. Enter a value from %3 to %4.</source>
<translation>%1：%2 超出范围。请输入 %3 至 %4 的值。</translation></message>
<message><source>%1: “%2” is not a number. Enter a plain number.</source>
<translation>%1：“%2”不是数字。请输入数字。</translation></message>
<message><source>%1: “%2” is not a number. Enter a number in %3.</source>
<translation>%1：“%2”不是数字。请输入以 %3 为单位的数字。</translation></message>
<message><source>%1: the value is missing. Fill it in.</source>
<translation>%1：缺少数值。请填写。</translation></message>
<message><source>%1, field “%2”</source>
<translation>%1，字段“%2”</translation></message>
<message><source>%1 was written for a newer EarthReturn. Upgrade the plugin.</source>
<translation>%1由更新版本的 EarthReturn 写成。请升级插件。</translation></message>
<message><source>%1, row %2: a quotation mark is never closed. Close or remove it.</source>
<translation>%1，第 %2 行：引号未闭合。请闭合或删除。</translation></message>
<message><source>%1, row %2</source>
<translation>%1，第 %2 行</translation></message>
<message><source>%1 has more cells than the header. Put quotation marks around cells that hold the separator.</source>
<translation>%1的单元格多于表头。含分隔符的单元格请加引号。</translation></message>
<message><source>%1 has no rows below its header. Add some, or leave the table out.</source>
<translation>%1的表头下没有数据行。请添加，或不使用此表。</translation></message>
<message><source>Calculating…</source>
<translation>正在计算…</translation></message>
<message><source>Run</source>
<translation>计算</translation></message>
<message><source>Protect</source>
<translation>防护</translation></message>
<message><source>Route</source>
<translation>选线</translation></message>
<message><source>Click the start of the new telecom line on the map.</source>
<translation>请在地图上单击新通信线路的起点。</translation></message>
<message><source>Report</source>
<translation>报告</translation></message>
<message><source>Inputs</source>
<translation>输入</translation></message>
<message><source>Fields</source>
<translation>字段</translation></message>
<message><source>Findings</source>
<translation>评估结果</translation></message>
<message><source>Choose the layers, and press Run.</source>
<translation>请选择图层，然后按“计算”。</translation></message>
<message><source>This project</source>
<translation>此工程</translation></message>
<message><source>The inputs have changed. Press Run.</source>
<translation>输入已更改。请按“计算”。</translation></message>
<message><source>Fail: up to %1 times the limit.</source>
<translation>不合格：最高达允许值的 %1 倍。</translation></message>
<message><source>Pass: at most %1 of the limit.</source>
<translation>合格：最高为允许值的 %1。</translation></message>
<message><source>Incomplete: nothing fails, but parts of the study could not be assessed.</source>
<translation>不完整：没有不合格项，但部分内容未能评估。</translation></message>
<message><source>The protective measures are included.</source>
<translation>已计入防护措施。</translation></message>
<message><source>Done.</source>
<translation>完成。</translation></message>
<message><source>Click its end.</source>
<translation>请单击终点。</translation></message>
<message><source>Study folder</source>
<translation>成果文件夹</translation></message>
<message><source>Substations</source>
<translation>变电所</translation></message>
<message><source>× limit</source>
<translation>倍数</translation></message>
<message><source>The map's CRS cannot show this place.</source>
<translation>地图的坐标系无法显示此位置。</translation></message>
<message><source>Assess induction</source>
<translation>评估感应影响</translation></message>
<message><source>Layers</source>
<translation>图层</translation></message>
<message><source>Power lines</source>
<translation>电力线路</translation></message>
<message><source>Telecom lines</source>
<translation>通信线路</translation></message>
<message><source>Towers</source>
<translation>杆塔</translation></message>
<message><source>Protective measures</source>
<translation>防护措施</translation></message>
<message><source>Soil and limits</source>
<translation>土壤与允许值</translation></message>
<message><source>Resistivity (Ω·m)</source>
<translation>电阻率（Ω·m）</translation></message>
<message><source>100 is assumed</source>
<translation>默认取 100</translation></message>
<message><source>Layered earth</source>
<translation>分层大地</translation></message>
<message><source>Soil polygons</source>
<translation>土壤分区</translation></message>
<message><source>Limits (check against the edition in force)</source>
<translation>允许值（请与现行版本核对）</translation></message>
<message><source>Limits</source>
<translation>允许值</translation></message>
<message><source>Own table of limits</source>
<translation>自定义允许值表</translation></message>
<message><source>Where a line gives no value</source>
<translation>线路未给出数值时</translation></message>
<message><source>Frequency (Hz)</source>
<translation>频率（Hz）</translation></message>
<message><source>typical</source>
<translation>典型值</translation></message>
<message><source>Fault current (A)</source>
<translation>故障电流（A）</translation></message>
<message><source>Clearing time (s)</source>
<translation>切除时间（s）</translation></message>
<message><source>Fault-current curves</source>
<translation>故障电流曲线</translation></message>
<message><source>Own catalogue</source>
<translation>自定义型录</translation></message>
<message><source>Protect, route and report</source>
<translation>防护、选线与报告</translation></message>
<message><source>Own costs</source>
<translation>自定义造价</translation></message>
<message><source>Measures ruled out</source>
<translation>不采用的措施</translation></message>
<message><source>No-go areas</source>
<translation>禁区</translation></message>
<message><source>Induction study</source>
<translation>感应影响计算</translation></message>
<message><source>Open the sample study</source>
<translation>打开示例工程</translation></message>
<message><source>There is not enough memory. Clip the layers to the study area.</source>
<translation>内存不足。请将图层裁剪到计算范围。</translation></message>
<message><source>EarthReturn failed, and nothing was written: %1</source>
<translation>EarthReturn 出错，未写入任何内容：%1</translation></message>
<message><source>%1 features are not electrified, and are left out.</source>
<translation>%1 个要素未电气化，不予计算。</translation></message>
<message><source>“%1” is not assessed. %2</source>
<translation>“%1”未评估。%2</translation></message>
<message><source>Verdict: %1. The highest value is %2 times its limit.</source>
<translation>结论：%1。最大值为允许值的 %2 倍。</translation></message>
<message><source>Assessment</source>
<translation>评估</translation></message>
<message><source>Protection and routes</source>
<translation>防护与选线</translation></message>
<message><source>Input data</source>
<translation>输入数据</translation></message>
<message><source>Telecom line</source>
<translation>通信线路</translation></message>
<message><source>Verdict</source>
<translation>结论</translation></message>
<message><source>Highest share of a limit</source>
<translation>与允许值之比的最大值</translation></message>
<message><source>Find approaches and crossings</source>
<translation>查找接近段与交越点</translation></message>
<message><source>Joins the features into circuits and cuts each telecom line into parallel, oblique and crossing sections, with equivalent separations and crossing angles. It needs no electrical data.</source>
<translation>将要素连接成线路，把每条通信线路划分为平行接近、斜接近和交越段，并给出等值距离和交越角。无需电气数据。</translation></message>
<message><source>%1 pairs of lines approach or cross each other.</source>
<translation>%1 对线路相互接近或交越。</translation></message>
<message><source>Calculates every danger and noise effect of each power line or railway on each telecom line, and judges it against the limits. The fault EMF is given by the exact integral and by the handbook sum. Where an input is not given, a line passes only if it does so over that input's whole range.</source>
<translation>计算每条电力线路或铁路对每条通信线路的各项危险影响和干扰影响，并与允许值比较。故障纵电动势同时给出精确积分值和手册法累加值。若某项输入未给出，线路只有在该输入的整个范围内都合格才算合格。</translation></message>
<message><source>Protective measures to include</source>
<translation>计入的防护措施</translation></message>
<message><source>Compare routes</source>
<translation>比较路由方案</translation></message>
<message><source>Ranks your own candidate routes by verdict and cost, with the protection that each needs. Give POWER for telecom candidates, or TELECOM for power candidates. Features of one name are one candidate.</source>
<translation>按结论和造价（含所需防护）对您的候选路由排序。通信线路方案请给出 POWER，电力线路方案请给出 TELECOM。同名要素视为一个方案。</translation></message>
<message><source>Candidate routes</source>
<translation>候选路由</translation></message>
<message><source>Import routes</source>
<translation>导入路由</translation></message>
<message><source>Turns a CAD drawing, a KML, KMZ or GPX file, or a list of towers or poles in CSV or XLSX into a clean line layer. The result is in CRS where you give one; a file that names no CRS is taken to be in it too. Spans that are too long to be true are flagged. A list also gives its towers as points.</source>
<translation>把 CAD 图纸、KML、KMZ、GPX 文件或 CSV、XLSX 格式的杆塔坐标表转换为整洁的线图层。给出 CRS 时结果采用该坐标系；未注明坐标系的文件也视为该坐标系。过长的档距会被标出。杆塔清单还可输出为杆塔点。</translation></message>
<message><source>File</source>
<translation>文件</translation></message>
<message><source>CRS of the result, and of a file that names none</source>
<translation>结果的坐标系（也用于未注明坐标系的文件）</translation></message>
<message><source>CAD layers, folders or sheets to take</source>
<translation>要导入的 CAD 图层、文件夹或工作表</translation></message>
<message><source>Order of the towers</source>
<translation>杆塔顺序</translation></message>
<message><source>CRS of the file, where it differs</source>
<translation>文件的坐标系（与结果不同时）</translation></message>
<message><source>Meaning of X</source>
<translation>X 的含义</translation></message>
<message><source>Control points of a local grid (local_x, local_y, x, y)</source>
<translation>局部坐标系的控制点（local_x, local_y, x, y）</translation></message>
<message><source>Design cable loading</source>
<translation>设计电缆加感</translation></message>
<message><source>Chooses a loading system and places its coils, with half sections at the ends and building-out capacitors. It compares the loaded with the unloaded line, and finds the splices and capacitors that balance a section from measured unbalances.</source>
<translation>选择加感程式并布置线圈，两端为半节距，并给出补偿电容。比较加感前后的线路，并根据实测电容不平衡求出平衡所需的交叉接续和电容器。</translation></message>
<message><source>Loading system, as H88, or auto</source>
<translation>加感程式，如 H88，或 auto</translation></message>
<message><source>Frequencies (Hz), as 800,30000</source>
<translation>频率（Hz），如 800,30000</translation></message>
<message><source>Manholes or poles</source>
<translation>人孔或电杆</translation></message>
<message><source>Measured unbalances in pF (section, quad, k1, k2, k3)</source>
<translation>实测电容不平衡，pF（section, quad, k1, k2, k3）</translation></message>
<message><source>Design a network</source>
<translation>设计四端网络</translation></message>
<message><source>Gives the components and the response of an attenuator, a constant-k or m-derived filter, an equaliser for a line, an artificial line or a transformer. To insert one in a line, put the same values in the fields of an equipment layer.</source>
<translation>给出衰减器、定 K 式或 m 导出式滤波器、线路均衡器、仿真线或变量器的元件值和频率特性。要接入线路，请把相同的值填入设备图层的字段。</translation></message>
<message><source>Kind</source>
<translation>类型</translation></message>
<message><source>Impedance (Ω)</source>
<translation>阻抗（Ω）</translation></message>
<message><source>Impedance at the output, where it differs (Ω)</source>
<translation>输出端阻抗（不同时，Ω）</translation></message>
<message><source>Cut-off, or the edges of the band (Hz), as 300,3400</source>
<translation>截止频率或频带两端（Hz），如 300,3400</translation></message>
<message><source>Loss of a pad, or of a transformer at its band's edges (dB)</source>
<translation>衰减器的衰减，或变量器在频带两端的衰减（dB）</translation></message>
<message><source>m of a filter (1 is constant-k)</source>
<translation>滤波器的 m 值（1 为定 K 式）</translation></message>
<message><source>Wire or cable of the line to level or imitate</source>
<translation>被均衡或模拟线路的导线或电缆</translation></message>
<message><source>Length of that line (km)</source>
<translation>该线路的长度（km）</translation></message>
<message><source>Wire spacing where a line gives none (m)</source>
<translation>线路未给出时的线距（m）</translation></message>
<message><source>Frequencies in place of a sweep (Hz)</source>
<translation>代替扫频的频率（Hz）</translation></message>
<message><source>The network</source>
<translation>网络</translation></message>
<message><source>FREQUENCIES takes one or two here. Give those of the response in RESPONSE_AT.</source>
<translation>此处 FREQUENCIES 只能有一个或两个值。频率特性的频率请在 RESPONSE_AT 中给出。</translation></message>
<message><source>Design protection</source>
<translation>设计防护措施</translation></message>
<message><source>Finds the cheapest combination of measures that brings every finding within its limit, for every fault position, and lists the runners-up. You can move, add or delete measures and check them again with “Assess induction”.</source>
<translation>寻找造价最低的措施组合，使任何故障位置下的各项结果都不超过允许值，并列出备选方案。措施可以移动、增删，再用“评估感应影响”复核。</translation></message>
<message><source>Cost</source>
<translation>造价</translation></message>
<message><source>STUDY has no table “%1”. Choose the study.gpkg that “Run a whole study” wrote.</source>
<translation>STUDY 中没有表“%1”。请选择“完整计算”生成的 study.gpkg。</translation></message>
<message><source>Write the report</source>
<translation>编写报告</translation></message>
<message><source>The study's GeoPackage</source>
<translation>成果 GeoPackage</translation></message>
<message><source>%1: “%2” has the wrong ending. Use .%3.</source>
<translation>%1：“%2”的扩展名不对。请用 .%3。</translation></message>
<message><source>Find a route</source>
<translation>自动选线</translation></message>
<message><source>Finds a telecom route among the power lines, or a power route among the telecom lines: give the one layer that exists. Rank 1 is the cheapest route found that meets every limit. The shortest route is priced with its protection, and each is checked by the full assessment.</source>
<translation>在电力线路之间为通信线路选线，或在通信线路之间为电力线路选线：只给出已有的那个图层。第 1 名是所找到的满足全部允许值且造价最低的路由。最短路由连同其防护计价，每条路由都经完整评估复核。</translation></message>
<message><source>Start</source>
<translation>起点</translation></message>
<message><source>End</source>
<translation>终点</translation></message>
<message><source>Waypoints, in the layer's order</source>
<translation>途经点（按图层顺序）</translation></message>
<message><source>Fields of the new line, as kind=buried_cable; balance_db=60</source>
<translation>新线路的字段，如 kind=buried_cable; balance_db=60</translation></message>
<message><source>Cell size of the search (m)</source>
<translation>搜索网格尺寸（m）</translation></message>
<message><source>Search this far beyond the stops (m)</source>
<translation>搜索范围超出各点的距离（m）</translation></message>
<message><source>Corridor: cost above the best route (%)</source>
<translation>走廊：高出最优路由造价的比例（%）</translation></message>
<message><source>EarthReturn's field</source>
<translation>EarthReturn 字段</translation></message>
<message><source>The layer's field</source>
<translation>图层字段</translation></message>
<message><source>Power lines and railways</source>
<translation>电力线路和铁路</translation></message>
<message><source>Fields of the power layer, where their names differ</source>
<translation>电力图层中名称不同的字段</translation></message>
<message><source>Fields of the telecom layer, where their names differ</source>
<translation>通信图层中名称不同的字段</translation></message>
<message><source>List sections up to this separation (m)</source>
<translation>列出接近段的最大距离（m）</translation></message>
<message><source>Parallel: largest deviation from the mean separation (%)</source>
<translation>平行接近：与平均距离的最大偏差（%）</translation></message>
<message><source>Oblique: largest ratio of separations</source>
<translation>斜接近：两端距离的最大比值</translation></message>
<message><source>Crossing: width each side (m)</source>
<translation>交越：每侧宽度（m）</translation></message>
<message><source>Soil resistivity (Ω·m; 100 is assumed if not set)</source>
<translation>大地电阻率（Ω·m；未设置时取 100）</translation></message>
<message><source>Frequency where a line gives none (Hz)</source>
<translation>线路未给出时的频率（Hz）</translation></message>
<message><source>Earth-fault current where a line gives none (A)</source>
<translation>线路未给出时的接地故障电流（A）</translation></message>
<message><source>Clearing time where a line gives none (s)</source>
<translation>线路未给出时的切除时间（s）</translation></message>
<message><source>Fault-current curves (name, km, start_a, end_a)</source>
<translation>故障电流曲线（name, km, start_a, end_a）</translation></message>
<message><source>Method for the fault EMF</source>
<translation>故障纵电动势的计算方法</translation></message>
<message><source>Power line height where a line gives none (m)</source>
<translation>线路未给出时的电力线高度（m）</translation></message>
<message><source>Telecom line height where a line gives none (m; a depth is negative)</source>
<translation>线路未给出时的通信线高度（m；埋深为负）</translation></message>
<message><source>Telecom screening factor where a line gives none (0 to 1)</source>
<translation>线路未给出时的通信线屏蔽系数（0 至 1）</translation></message>
<message><source>Layered earth, as resistivity/thickness/resistivity</source>
<translation>分层大地：电阻率/厚度/电阻率</translation></message>
<message><source>Soil polygons (field rho or earth)</source>
<translation>土壤分区（字段 rho 或 earth）</translation></message>
<message><source>Resistivity raster (Ω·m)</source>
<translation>电阻率栅格（Ω·m）</translation></message>
<message><source>Result of “Design transposition”, for the untransposed lengths</source>
<translation>“设计明线交叉”的结果，用于不交叉长度</translation></message>
<message><source>Own catalogue tables</source>
<translation>自定义型录表</translation></message>
<message><source>Own cost table (measure, type, cost)</source>
<translation>自定义造价表（measure, type, cost）</translation></message>
<message><source>Measures to rule out: their names, power or telecom</source>
<translation>不采用的措施：措施名、power 或 telecom</translation></message>
<message><source>Design protection for at most this many lines, the worst first</source>
<translation>最多为多少条线路设计防护（从最严重的起）</translation></message>
<message><source>Search effort, as a multiple of the usual</source>
<translation>搜索量（通常值的倍数）</translation></message>
<message><source>Language of the report</source>
<translation>报告语言</translation></message>
<message><source>GeoPackages with routes or telecom line results</source>
<translation>含路由或通信线路设计结果的 GeoPackage</translation></message>
<message><source>Least crossing angle (°; the default is typical)</source>
<translation>最小交越角（°；默认为典型值）</translation></message>
<message><source>Cost of 1 km of line (the default is a placeholder)</source>
<translation>每公里线路造价（默认为占位值）</translation></message>
<message><source>Cost of a bend</source>
<translation>每个转角的造价</translation></message>
<message><source>Land-cost polygons (the field cost is a factor)</source>
<translation>用地造价分区（cost 字段为系数）</translation></message>
<message><source>Land-cost raster (factors)</source>
<translation>用地造价栅格（系数）</translation></message>
<message><source>Network to follow, such as roads</source>
<translation>沿行的网络，如道路</translation></message>
<message><source>Factor on the cost away from the network</source>
<translation>离开网络时的造价系数</translation></message>
<message><source>Weather</source>
<translation>天气</translation></message>
<message><source>Temperature (°C; if not set 20, or −10 in rime and −2 in ice)</source>
<translation>温度（°C；未设置时为 20，雾凇 −10，覆冰 −2）</translation></message>
<message><source>Wire or cable where a line names none, as Cu-4.0</source>
<translation>线路未注明时的导线或电缆，如 Cu-4.0</translation></message>
<message><source>Service, which sets the budget where a line gives none</source>
<translation>业务类别（线路未给出时决定衰减限额）</translation></message>
<message><source>Budget in place of the service's (Np)</source>
<translation>代替业务类别的衰减限额（Np）</translation></message>
<message><source>Largest loop resistance (Ω)</source>
<translation>最大环阻（Ω）</translation></message>
<message><source>Impedance at both ends (Ω; 600 if not set)</source>
<translation>两端阻抗（Ω；未设置时为 600）</translation></message>
<message><source>Networks or isolating transformers in the lines</source>
<translation>线路中的四端网络或隔离变压器</translation></message>
<message><source>Zones: length of the parallel run (km)</source>
<translation>影响区：平行接近长度（km）</translation></message>
<message><source>Zones: fields of the telecom line, as kind=buried_cable; balance_db=60</source>
<translation>影响区：通信线路的字段，如 kind=buried_cable; balance_db=60</translation></message>
<message><source>Fit soil layers to soundings</source>
<translation>由测深拟合土壤分层</translation></message>
<message><source>Fits one to three horizontal layers to Wenner soundings. The table needs spacing_m, and resistivity or resistance; name parts several sites. The field “earth” of the result can be used as EARTH_LAYERS.</source>
<translation>用温纳四极法测深数据拟合一至三层水平大地。表中须有 spacing_m 以及 resistivity 或 resistance；用 name 区分多个测点。结果的“earth”字段可用作 EARTH_LAYERS。</translation></message>
<message><source>Wenner soundings</source>
<translation>温纳法测深数据</translation></message>
<message><source>Number of layers (1 to 3; the fewest that fit if not set)</source>
<translation>层数（1 至 3；未设置时取能拟合的最少层数）</translation></message>
<message><source>Site “%1”: %2, misfit %3%.</source>
<translation>测点“%1”：%2，拟合误差 %3%。</translation></message>
<message><source>Run a whole study</source>
<translation>完整计算</translation></message>
<message><source>Own measures, in place of designed ones</source>
<translation>自定措施（代替自动设计）</translation></message>
<message><source>With the measures: %1.</source>
<translation>采取措施后：%1。</translation></message>
<message><source>Calculate transmission</source>
<translation>传输计算</translation></message>
<message><source>Gives each line's constants, operating attenuation, input impedance and loop resistance at each frequency, with a verdict against its budget, the lightest conductor that meets it, and repeater sites. A line may mix open wire, cable and inserted networks.</source>
<translation>给出每条线路在各频率下的线路参数、工作衰减、输入阻抗和环阻，并给出对衰减限额的结论、满足限额的最轻导线和增音站位置。线路可由明线、电缆和接入的网络混合组成。</translation></message>
<message><source>ELEMENTS must be a power of two. Use %1.</source>
<translation>ELEMENTS 须为 2 的幂。请用 %1。</translation></message>
<message><source>Design transposition</source>
<translation>设计明线交叉</translation></message>
<message><source>Recommends the pole head, cuts an open-wire route into transposition sections, and finds indices that meet the crosstalk limits, or judges and improves your own. From measured crosstalk it ranks the poles where a crossing may be missed or wrong.</source>
<translation>推荐杆面型式，把明线路由划分为交叉区，寻找满足串音标准的交叉指数，或校核并改进您的指数。根据实测串音，对可能漏做或错做交叉的电杆排序。</translation></message>
<message><source>Circuits of the line's own conductor</source>
<translation>本线导线的回路数</translation></message>
<message><source>Further circuits of steel</source>
<translation>另加的钢线回路数</translation></message>
<message><source>Highest frequency (Hz)</source>
<translation>最高频率（Hz）</translation></message>
<message><source>Repeater sections of the whole connection</source>
<translation>全程增音段数</translation></message>
<message><source>Own indices (circuit, index)</source>
<translation>自定交叉指数（circuit, index）</translation></message>
<message><source>Search for the fewest changes to own indices</source>
<translation>寻找对自定指数的最少改动</translation></message>
<message><source>Measured crosstalk (disturbing, disturbed, freq_hz, near_np)</source>
<translation>实测串音（disturbing, disturbed, freq_hz, near_np）</translation></message>
<message><source>Pole head</source>
<translation>杆面型式</translation></message>
<message><source>Concrete poles, or heavy ice</source>
<translation>水泥杆或重冰区</translation></message>
<message><source>Frequency plans of neighbouring systems</source>
<translation>相邻系统的频谱配置</translation></message>
<message><source>Level of copper circuits above steel ones (Np)</source>
<translation>铜线回路高于钢线回路的电平（Np）</translation></message>
<message><source>Elements in a section, at most</source>
<translation>每个交叉区的最多间隔数</translation></message>
<message><source>Length of an element, at most (m)</source>
<translation>交叉间隔的最大长度（m）</translation></message>
<message><source>Error in a pole's place (m rms; the default is typical)</source>
<translation>杆位偏差（m，均方根；默认为典型值）</translation></message>
<message><source>Draw hazard and noise zones</source>
<translation>绘制危险影响区和干扰影响区</translation></message>
<message><source>Draws the ground beside each power line in which a telecom line that runs parallel for the given length breaks a limit, and the earth-potential and step-voltage zones. A longer run needs a wider zone, so assess the route itself before you build.</source>
<translation>绘制各电力线路两侧的范围，通信线路在其中按给定长度平行接近即超过允许值；同时绘制地电位区和跨步电压区。平行越长，范围越宽，因此施工前请评估实际路由。</translation></message>
<message><source>Warning</source>
<translation>警告</translation></message>
<message><source>There is no algorithm “%1”. “earthreturn list” shows them.</source>
<translation>没有算法“%1”。可用“earthreturn list”查看。</translation></message>
<message><source>output</source>
<translation>输出</translation></message>
<message><source>default %1</source>
<translation>默认 %1</translation></message>
<message><source>required</source>
<translation>必填</translation></message>
<message><source>“%1” is no KEY=VALUE of this algorithm. Near matches: %2.</source>
<translation>“%1”不是此算法的 KEY=VALUE。相近的有：%2。</translation></message>
<message><source>%1 is given twice. Keep one.</source>
<translation>%1 给出了两次。请只保留一个。</translation></message>
<message><source>Error</source>
<translation>错误</translation></message>
<message><source>“%1”: the span from “%2” to “%3” is %4 km. Check the coordinates and the order.</source>
<translation>“%1”：从“%2”到“%3”的档距为 %4 km。请检查坐标和顺序。</translation></message>
<message><source>“%1” runs straight for %2 km. Check for a stray vertex.</source>
<translation>“%1”有长达 %2 km 的直线段。请检查是否有错位的顶点。</translation></message>
<message><source>%1 lines were copies of others, or under 10 cm long, and are left out.</source>
<translation>%1 条线与其他线重复或短于 10 cm，已略去。</translation></message>
<message><source>%1 has no layer “%2”. Near matches: %3.</source>
<translation>%1没有图层“%2”。相近的有：%3。</translation></message>
<message><source>%1 holds no lines. Choose other layers, or another file.</source>
<translation>%1中没有线。请另选图层或文件。</translation></message>
<message><source>%1 objects are no lines, and are left out: points, texts, blocks, circles and areas.</source>
<translation>%1 个对象不是线，已略去：点、文字、块、圆和面。</translation></message>
<message><source>Lines were taken from all of “%1”. Choose among them with LAYERS.</source>
<translation>已从“%1”各图层导入。可用 LAYERS 选择。</translation></message>
<message><source>%1 has layers in different CRSs. Choose among them with LAYERS.</source>
<translation>%1各图层的坐标系不同。请用 LAYERS 选择。</translation></message>
<message><source>File “%1”</source>
<translation>文件“%1”</translation></message>
<message><source>%1 has %2 MB; the limit is %3 MB. Split it.</source>
<translation>%1有 %2 MB，上限为 %3 MB。请拆分。</translation></message>
<message><source>%1: “%2” cannot be read. Check the path or the spelling.</source>
<translation>%1：无法读取“%2”。请检查路径或拼写。</translation></message>
<message><source>%1 is damaged: %2. Save it again.</source>
<translation>%1已损坏：%2。请重新保存。</translation></message>
<message><source>CONTROL_POINTS needs two different places at least. Add one.</source>
<translation>CONTROL_POINTS 至少需要两个不同的点。请添加。</translation></message>
<message><source>The control points disagree by up to %1 m. Check them, and that x is east in both pairs of columns.</source>
<translation>控制点之间相差达 %1 m。请检查控制点，并确认两组列中的 x 都是东坐标。</translation></message>
<message><source>The control points fit within %1 m, at a scale of %2.</source>
<translation>控制点残差在 %1 m 以内，比例为 %2。</translation></message>
<message><source>Two control points cannot show an error or a mirrored grid. The scale is %1.</source>
<translation>两个控制点无法发现错误或镜像。比例为 %1。</translation></message>
<message><source>X is read as north, and Y as east.</source>
<translation>X 按北坐标、Y 按东坐标读取。</translation></message>
<message><source>Degrees are read as WGS 84.</source>
<translation>经纬度按 WGS 84 读取。</translation></message>
<message><source>%1: the eastings are of zone %2, but %3 is not. Choose that zone's CRS, or give it as SOURCE_CRS.</source>
<translation>%1：东坐标属于第 %2 带，而 %3 不是。请选择该带的坐标系，或用 SOURCE_CRS 给出。</translation></message>
<message><source>The eastings start with zone %1, and are read as CGCS2000 (%2). For another datum, give SOURCE_CRS.</source>
<translation>东坐标带有带号 %1，按 CGCS2000（%2）读取。若为其他基准，请给出 SOURCE_CRS。</translation></message>
<message><source>%1 names no CRS. Give it as CRS, with CONTROL_POINTS if the grid is a local one.</source>
<translation>%1未注明坐标系。请用 CRS 给出；局部坐标系还需 CONTROL_POINTS。</translation></message>
<message><source>%1, line “%2”</source>
<translation>%1，线路“%2”</translation></message>
<message><source>CONTROL_POINTS needs a projected CRS for its x and y. Give it as CRS.</source>
<translation>CONTROL_POINTS 的 x、y 需要投影坐标系。请用 CRS 给出。</translation></message>
<message><source>%1: X could be east or north. Give AXES=x_east or AXES=x_north, or name the columns easting and northing.</source>
<translation>%1：X 可能是东坐标，也可能是北坐标。请给出 AXES=x_east 或 AXES=x_north，或把列名改为“东坐标”和“北坐标”。</translation></message>
<message><source>%1: the tower number is missing, or stands twice. Correct it, or use ORDER=row.</source>
<translation>%1：杆塔号缺失或重复。请更正，或使用 ORDER=row。</translation></message>
<message><source>“%1” is joined by tower number, which gives a shorter line than its rows do.</source>
<translation>“%1”按杆塔号连接，所得线路比按行序短。</translation></message>
<message><source>%1: “%2” has only one place. Add its other towers, or correct the name.</source>
<translation>%1：“%2”只有一个点位。请补充其余杆塔，或更正名称。</translation></message>
<message><source>The column “%1” changes along “%2”, and is left out.</source>
<translation>“%1”列沿“%2”变化，已略去。</translation></message>
<message><source>%1 has no coordinate columns, and is left out.</source>
<translation>%1没有坐标列，已略去。</translation></message>
<message><source>%1 has another kind of coordinates than the sheets before it. Import it on its own.</source>
<translation>%1的坐标类型与前面的工作表不同。请单独导入。</translation></message>
<message><source>%1 is missing. Give it: %2.</source>
<translation>缺少 %1。请给出：%2。</translation></message>
<message><source>Layer “%1”</source>
<translation>图层“%1”</translation></message>
<message><source>%1: “%2” is no point. Write it as x,y or as x,y [EPSG:4326].</source>
<translation>%1：“%2”不是点。请写成 x,y 或 x,y [EPSG:4326]。</translation></message>
<message><source>%1 needs pairs of EarthReturn's field and the layer's, as in fault_a,Ik.</source>
<translation>%1 须成对给出 EarthReturn 字段和图层字段，如 fault_a,Ik。</translation></message>
<message><source>%1 has no field “%2”. Choose another for %3.</source>
<translation>%1没有字段“%2”。请为 %3 另选字段。</translation></message>
<message><source>%1 is not a line. Choose a line layer, or join tower points with “Import routes”.</source>
<translation>%1不是线。请选择线图层，或用“导入路由”连接杆塔点。</translation></message>
<message><source>%1 is not a point. Choose a point layer.</source>
<translation>%1不是点。请选择点图层。</translation></message>
<message><source>%1 is not a polygon. Choose a polygon layer.</source>
<translation>%1不是面。请选择面图层。</translation></message>
<message><source>%1 has no CRS. Assign the one that its coordinates are in.</source>
<translation>%1没有坐标系。请指定其坐标所用的坐标系。</translation></message>
<message><source>%1 lies at %2, %3, outside the area of its CRS %4. Assign the right CRS, and check the zone number and the order of X and Y.</source>
<translation>%1位于 %2, %3，超出其坐标系 %4 的适用范围。请指定正确的坐标系，并检查带号和 X、Y 的顺序。</translation></message>
<message><source>%1, feature %2</source>
<translation>%1，要素 %2</translation></message>
<message><source>%1 has over %2 vertices. Clip it to the study area.</source>
<translation>%1的顶点超过 %2 个。请裁剪到计算范围。</translation></message>
<message><source>%1 has no features. Choose another layer, or clear its filter or selection.</source>
<translation>%1没有要素。请另选图层，或清除其过滤器或选择。</translation></message>
<message><source>%1 has no geometry. Draw or delete it.</source>
<translation>%1没有几何。请绘制或删除。</translation></message>
<message><source>%1 does not reach the routes. Check its CRS, or leave it out.</source>
<translation>%1未覆盖路由。请检查其坐标系，或不使用它。</translation></message>
<message><source>%1 has over %2 different resistivities. They are rounded up by at most 10%.</source>
<translation>%1有 %2 种以上的电阻率，已向上取整，最多 10%。</translation></message>
<message><source>EARTH_LAYERS is given, so RESISTIVITY is not used.</source>
<translation>已给出 EARTH_LAYERS，故不采用 RESISTIVITY。</translation></message>
<message><source>%1 lies %2 km from the other lines. Check the CRS of both layers.</source>
<translation>%1距其他线路 %2 km。请检查两个图层的坐标系。</translation></message>
<message><source>%1 lies over %2 km from the middle of the study. Check its coordinates and CRS, or split the study.</source>
<translation>%1距计算范围中心超过 %2 km。请检查其坐标和坐标系，或分区计算。</translation></message>
<message><source>The new route</source>
<translation>新路由</translation></message>
<message><source>%1: “%2” has no value. Write it as field=value; field=value.</source>
<translation>%1：“%2”没有值。请写成 字段=值; 字段=值。</translation></message>
<message><source>%1, sheet “%2”</source>
<translation>%1，工作表“%2”</translation></message>
<message><source>%1 has no sheet “%2” with anything on it. Correct the name.</source>
<translation>%1中没有含内容的工作表“%2”。请更正名称。</translation></message>
<message><source>%1 is no readable workbook, or is empty. Save it again as XLSX or CSV.</source>
<translation>%1不是可读的工作簿，或为空。请重新保存为 XLSX 或 CSV。</translation></message>
<message><source>%1 cannot be opened: %2. Check the path.</source>
<translation>%1无法打开：%2。请检查路径。</translation></message>
<message><source>%1 and the sheet “%2”, which may be hidden, both fit. Put the rows on one sheet, or choose one as a layer.</source>
<translation>%1和工作表“%2”（可能已隐藏）都符合。请把各行放在一张表中，或把其中一张选为图层。</translation></message>
<message><source>%1 is read. These sheets lack its headings, and are left out: %2.</source>
<translation>已读取 %1。以下工作表缺少同样的表头，未予采用：%2。</translation></message>
<message><source>%1 is an old workbook, whose formulas and merged cells may be read as empty. If it has any, save it as XLSX.</source>
<translation>%1是旧式工作簿，其中的公式和合并单元格可能被读为空。如有这些内容，请另存为 XLSX。</translation></message>
<message><source>%1 is damaged, so rows may be missing. Get a whole copy of it.</source>
<translation>%1已损坏，可能缺少数据行。请取得完整的副本。</translation></message>
<message><source>%1 has cells with #N/A, first in row %2. They count as empty: check their formulas.</source>
<translation>%1中有 #N/A 单元格，首次出现在第 %2 行。这些单元格按空值处理，请检查其公式。</translation></message>
<message><source>Give POWER for a new telecom line, or TELECOM for a new power line, but not both.</source>
<translation>新建通信线路请给出 POWER，新建电力线路请给出 TELECOM，不能同时给出。</translation></message>
<message><source>%1 more rows are in the workbook and the GeoPackage.</source>
<translation>另有 %1 行见工作簿和 GeoPackage。</translation></message>
<message><source>GDAL's header.dxf is missing</source>
<translation>缺少 GDAL 的 header.dxf</translation></message>
<message><source>Transmission</source>
<translation>传输</translation></message>
<message><source>Loading</source>
<translation>加感</translation></message>
<message><source>Unloaded</source>
<translation>未加感</translation></message>
<message><source>Transposition</source>
<translation>明线交叉</translation></message>
<message><source>Least required</source>
<translation>最低要求</translation></message>
<message><source>Worst pair of “%1”</source>
<translation>“%1”的最差回路对</translation></message>
<message><source>The telecom lines themselves</source>
<translation>通信线路本身的设计</translation></message>
<message><source>These results have verdicts of their own. They are not part of the verdict on induction.</source>
<translation>这些结果各有其结论，不计入感应影响的结论。</translation></message>
<message><source>Networks</source>
<translation>四端网络</translation></message>
<message><source>Separation (m)</source>
<translation>接近距离（m）</translation></message>
<message><source>As it is</source>
<translation>现状</translation></message>
<message><source>Total</source>
<translation>合计</translation></message>
<message><source>Crossings</source>
<translation>交越点</translation></message>
<message><source>No power line comes near enough to matter.</source>
<translation>没有距离近到有影响的电力线路。</translation></message>
<message><source>No findings are stored for it.</source>
<translation>未保存该线路的结果。</translation></message>
<message><source>All power lines together</source>
<translation>全部电力线路合成</translation></message>
<message><source>Map</source>
<translation>地图</translation></message>
<message><source>Pass: every assessed value is within its limit.</source>
<translation>合格：已评估的各项数值均不超过允许值。</translation></message>
<message><source>What must be built</source>
<translation>需建设的措施</translation></message>
<message><source>No measures were designed.</source>
<translation>未设计防护措施。</translation></message>
<message><source>No measures are stored.</source>
<translation>未保存任何措施。</translation></message>
<message><source>No assessed finding calls for a measure.</source>
<translation>已评估的各项均不需要防护措施。</translation></message>
<message><source>With these measures, every assessed value is within its limit.</source>
<translation>采取这些措施后，已评估的各项数值均不超过允许值。</translation></message>
<message><source>The limits are editable starting points: check against the edition in force. This report claims conformity with no standard.</source>
<translation>允许值只是可修改的初始值，请与现行版本核对。本报告不声明符合任何标准。</translation></message>
<message><source>Assumptions</source>
<translation>假定</translation></message>
<message><source>Soil, where no map gives another: %1 Ω·m, as given.</source>
<translation>无分区资料处的大地电阻率：%1 Ω·m（给定值）。</translation></message>
<message><source>Soil, where no map gives another: %1 Ω·m, assumed.</source>
<translation>无分区资料处的大地电阻率：%1 Ω·m（假定值）。</translation></message>
<message><source>Settings</source>
<translation>设置</translation></message>
<message><source>The chosen plans and the runners-up</source>
<translation>选定方案与备选方案</translation></message>
<message><source>Comparison of routes</source>
<translation>路由方案比较</translation></message>
<message><source>Rank 1 is recommended. The verdict is that of the bare route; the cost includes the protection that it needs.</source>
<translation>推荐第 1 名。结论针对未加防护的路由；造价包含其所需的防护。</translation></message>
<message><source>What was not assessed</source>
<translation>未评估的内容</translation></message>
<message><source>Every line and every effect that applies was assessed.</source>
<translation>所有线路及适用的各项影响均已评估。</translation></message>
<message><source>Method, version and checksums</source>
<translation>方法、版本与校验值</translation></message>
<message><source>The verdict changes within a third to three times the resistivity.</source>
<translation>电阻率在三分之一至三倍之间变化时，结论会改变。</translation></message>
<message><source>“%1” cannot be opened as a GeoPackage. Check the path, or choose another file.</source>
<translation>“%1”无法作为 GeoPackage 打开。请检查路径，或另选文件。</translation></message>
<message><source>“%1” has a layer “%2” that EarthReturn did not write. Rename it, or choose another output.</source>
<translation>“%1”中的图层“%2”不是 EarthReturn 写入的。请将其改名，或另选输出。</translation></message>
<message><source>%1: features as read</source>
<translation>%1：所读入的要素</translation></message>
<message><source>“%1” is of a format that results cannot be added to. Use .gpkg, .shp, .geojson or .csv.</source>
<translation>无法向“%1”这种格式写入结果。请用 .gpkg、.shp、.geojson 或 .csv。</translation></message>
<message><source>%1 and %2 go to the same place. Give each its own.</source>
<translation>%1 和 %2 的输出位置相同。请分别指定。</translation></message>
<message><source>A Shapefile cuts texts at 254 bytes, and %1 has longer ones. A GeoPackage keeps them.</source>
<translation>Shapefile 会把文本截为 254 字节，而 %1 中有更长的文本。GeoPackage 可完整保存。</translation></message>
<message><source>%1 more lines fail, and got no measures. Raise MAX_LINES to design for them.</source>
<translation>另有 %1 条线路不合格，未设计措施。增大 MAX_LINES 可为其设计。</translation></message>
<message><source>Costs are relative placeholders, not prices. Give your own in COSTS.</source>
<translation>造价为相对占位值，不是价格。请在 COSTS 中给出实际造价。</translation></message>
<message><source>“%1” cannot be written: %2. Close it in other programs, free some space, or choose another place.</source>
<translation>无法写入“%1”：%2。请在其他程序中关闭它、腾出空间，或另选位置。</translation></message>
<message><source>it is read-only, or a folder</source>
<translation>它是只读的或是文件夹</translation></message>
<message><source>“%1” holds no routes or telecom line results. Choose a GeoPackage that those algorithms wrote.</source>
<translation>“%1”中没有路由或通信线路设计结果。请选择由这些算法生成的 GeoPackage。</translation></message>
<message><source>Grid north</source>
<translation>坐标北</translation></message>
<message><source>The study has no lines to draw. Check the layers, and run it again.</source>
<translation>成果中没有可绘制的线路。请检查图层并重新计算。</translation></message>
<message><source>Tables</source>
<translation>表格</translation></message>
<message><source>Approach sections</source>
<translation>接近段</translation></message>
<message><source>Findings with protection</source>
<translation>防护后的评估结果</translation></message>
<message><source>Telecom stretches</source>
<translation>通信线路分段</translation></message>
<message><source>Zones</source>
<translation>影响区</translation></message>
<message><source>Voltage profiles</source>
<translation>沿线电压分布</translation></message>
<message><source>Fault-position curves</source>
<translation>故障位置曲线</translation></message>
<message><source>Protected voltage profiles</source>
<translation>防护后的沿线电压分布</translation></message>
<message><source>Protected fault-position curves</source>
<translation>防护后的故障位置曲线</translation></message>
<message><source>Lengths of the measures</source>
<translation>措施区段</translation></message>
<message><source>Graded entries</source>
<translation>分级保护</translation></message>
<message><source>Protection options</source>
<translation>防护方案</translation></message>
<message><source>Routes</source>
<translation>路由</translation></message>
<message><source>Corridor</source>
<translation>走廊</translation></message>
<message><source>Soil models</source>
<translation>土壤模型</translation></message>
<message><source>Imported routes</source>
<translation>导入的路由</translation></message>
<message><source>Junctions</source>
<translation>连接点</translation></message>
<message><source>Repeaters</source>
<translation>增音站</translation></message>
<message><source>Loading coils</source>
<translation>加感线圈</translation></message>
<message><source>Balancing</source>
<translation>平衡</translation></message>
<message><source>Crosstalk</source>
<translation>串音</translation></message>
<message><source>Transposition scheme</source>
<translation>交叉程式</translation></message>
<message><source>Transposition poles</source>
<translation>交叉杆</translation></message>
<message><source>Suspect poles</source>
<translation>可疑电杆</translation></message>
<message><source>Components</source>
<translation>元件</translation></message>
<message><source>Response</source>
<translation>频率特性</translation></message>
<message><source>Record of the run</source>
<translation>计算记录</translation></message>
<message><source>The sites leave a length over the system's spacing. Add a site there.</source>
<translation>现有点位使某一段超过加感节距。请在该处增加点位。</translation></message>
<message><source>Loading seldom pays under %1 km.</source>
<translation>不足 %1 km 时加感通常不经济。</translation></message>
<message><source>The line's top_hz lies above the cut-off. Choose lighter loading, or none.</source>
<translation>线路的 top_hz 高于截止频率。请改用较轻的加感，或不加感。</translation></message>
<message><source>The line has no loading now. The verdict holds once these coils are fitted.</source>
<translation>该线路目前未加感。装上这些线圈后，此结论才成立。</translation></message>
<message><source>A metal-free cable has no line constants.</source>
<translation>无金属光缆没有线路参数。</translation></message>
<message><source>Loaded with %1; the cut-off is %2 Hz.</source>
<translation>按 %1 加感，截止频率为 %2 Hz。</translation></message>
<message><source>The loop resistance is over its limit of %1 Ω.</source>
<translation>环阻超过其上限 %1 Ω。</translation></message>
<message><source>No number of repeaters meets the budget at all these frequencies.</source>
<translation>无论设多少增音站，都不能在所有这些频率上满足限额。</translation></message>
<message><source>The limits are missed by %1 Np. Shorten the elements, lower the top frequency, or plan fewer circuits.</source>
<translation>比标准差 %1 Np。请缩短交叉间隔、降低最高频率或减少回路数。</translation></message>
<message><source>The measurements differ by %1 Np from a sound line, and by %2 Np from one with the likeliest fault.</source>
<translation>实测值与无故障线路相差 %1 Np，与含最可能故障的线路相差 %2 Np。</translation></message>
<message><source>Power line</source>
<translation>电力线路</translation></message>
<message><source>Name</source>
<translation>名称</translation></message>
<message><source>Line</source>
<translation>线路</translation></message>
<message><source>Effect</source>
<translation>影响</translation></message>
<message><source>Value</source>
<translation>数值</translation></message>
<message><source>Handbook sum (V)</source>
<translation>手册法累加（V）</translation></message>
<message><source>Exact integral (V)</source>
<translation>精确积分（V）</translation></message>
<message><source>Unit</source>
<translation>单位</translation></message>
<message><source>Limit</source>
<translation>允许值</translation></message>
<message><source>Share of limit</source>
<translation>与允许值之比</translation></message>
<message><source>Worst of its pair</source>
<translation>本线路对最严重</translation></message>
<message><source>State</source>
<translation>状态</translation></message>
<message><source>Fault at (km)</source>
<translation>故障点（km）</translation></message>
<message><source>Fed from (km)</source>
<translation>供电点（km）</translation></message>
<message><source>Screening factor</source>
<translation>屏蔽系数</translation></message>
<message><source>Given screening factor</source>
<translation>给定屏蔽系数</translation></message>
<message><source>At ρ/3</source>
<translation>ρ/3 时</translation></message>
<message><source>At 3ρ</source>
<translation>3ρ 时</translation></message>
<message><source>Electrically induced voltage (V)</source>
<translation>静电感应电压（V）</translation></message>
<message><source>Noise (dBrnC)</source>
<translation>杂音（dBrnC）</translation></message>
<message><source>Least distance (m)</source>
<translation>最近距离（m）</translation></message>
<message><source>Pair</source>
<translation>线路对</translation></message>
<message><source>Power feature</source>
<translation>电力要素</translation></message>
<message><source>Telecom feature</source>
<translation>通信要素</translation></message>
<message><source>Line feature</source>
<translation>线路要素</translation></message>
<message><source>Features</source>
<translation>要素</translation></message>
<message><source>Assumed</source>
<translation>假定值</translation></message>
<message><source>Note</source>
<translation>说明</translation></message>
<message><source>From (km)</source>
<translation>起（km）</translation></message>
<message><source>To (km)</source>
<translation>止（km）</translation></message>
<message><source>Chainage (km)</source>
<translation>里程（km）</translation></message>
<message><source>First separation (m)</source>
<translation>始端距离（m）</translation></message>
<message><source>Last separation (m)</source>
<translation>末端距离（m）</translation></message>
<message><source>Equivalent separation (m)</source>
<translation>等值距离（m）</translation></message>
<message><source>Length (km)</source>
<translation>长度（km）</translation></message>
<message><source>Power line from (km)</source>
<translation>电力线起（km）</translation></message>
<message><source>Power line to (km)</source>
<translation>电力线止（km）</translation></message>
<message><source>Mutual impedance (Ω/km)</source>
<translation>互阻抗（Ω/km）</translation></message>
<message><source>Current (A)</source>
<translation>电流（A）</translation></message>
<message><source>EMF (V)</source>
<translation>纵电动势（V）</translation></message>
<message><source>Angle (°)</source>
<translation>交越角（°）</translation></message>
<message><source>Telecom chainage (km)</source>
<translation>通信线里程（km）</translation></message>
<message><source>Power chainage (km)</source>
<translation>电力线里程（km）</translation></message>
<message><source>Voltage to earth (V)</source>
<translation>对地电压（V）</translation></message>
<message><source>Danger: share of limit</source>
<translation>危险影响与允许值之比</translation></message>
<message><source>Noise: share of limit</source>
<translation>干扰影响与允许值之比</translation></message>
<message><source>EMF picked up (V/km)</source>
<translation>每公里纵电动势（V/km）</translation></message>
<message><source>Share of the noise limit picked up (1/km)</source>
<translation>每公里杂音与允许值之比</translation></message>
<message><source>Distance (m)</source>
<translation>距离（m）</translation></message>
<message><source>System</source>
<translation>系统</translation></message>
<message><source>Voltage (kV)</source>
<translation>电压（kV）</translation></message>
<message><source>Height (m)</source>
<translation>高度（m）</translation></message>
<message><source>Tower</source>
<translation>塔型</translation></message>
<message><source>Earth wire or sheath</source>
<translation>地线或护套</translation></message>
<message><source>Load current (A)</source>
<translation>负荷电流（A）</translation></message>
<message><source>Conductor</source>
<translation>导线</translation></message>
<message><source>Circuit</source>
<translation>回路</translation></message>
<message><source>Ends</source>
<translation>端部</translation></message>
<message><source>Test voltage (V)</source>
<translation>试验电压（V）</translation></message>
<message><source>Balance (dB)</source>
<translation>平衡度（dB）</translation></message>
<message><source>Up to (s)</source>
<translation>时间不超过（s）</translation></message>
<message><source>Confirmed</source>
<translation>是否核实</translation></message>
<message><source>Remark</source>
<translation>备注</translation></message>
<message><source>Group</source>
<translation>类别</translation></message>
<message><source>Item</source>
<translation>项目</translation></message>
<message><source>No.</source>
<translation>序号</translation></message>
<message><source>Measure</source>
<translation>措施</translation></message>
<message><source>Type</source>
<translation>型号</translation></message>
<message><source>Detail</source>
<translation>内容</translation></message>
<message><source>Quantity</source>
<translation>数量</translation></message>
<message><source>Counted in</source>
<translation>计量单位</translation></message>
<message><source>Rank</source>
<translation>名次</translation></message>
<message><source>Stage</source>
<translation>级</translation></message>
<message><source>Easting (m)</source>
<translation>东坐标（m）</translation></message>
<message><source>Northing (m)</source>
<translation>北坐标（m）</translation></message>
<message><source>Pass</source>
<translation>合格</translation></message>
<message><source>Fail</source>
<translation>不合格</translation></message>
<message><source>Not assessed</source>
<translation>未评估</translation></message>
<message><source>Any fault effect</source>
<translation>故障状态各项</translation></message>
<message><source>Any load effect</source>
<translation>负荷状态各项</translation></message>
<message><source>Fault EMF</source>
<translation>故障纵电动势</translation></message>
<message><source>Fault voltage to earth</source>
<translation>故障对地电压</translation></message>
<message><source>Voltage on the insulation</source>
<translation>绝缘承受电压</translation></message>
<message><source>Earth potential</source>
<translation>地电位</translation></message>
<message><source>Step voltage</source>
<translation>跨步电压</translation></message>
<message><source>Load EMF</source>
<translation>负荷纵电动势</translation></message>
<message><source>Load voltage to earth</source>
<translation>负荷对地电压</translation></message>
<message><source>Body current</source>
<translation>人体电流</translation></message>
<message><source>Acoustic shock</source>
<translation>音响冲击</translation></message>
<message><source>Noise EMF</source>
<translation>杂音电动势</translation></message>
<message><source>Telegraph current</source>
<translation>电报干扰电流</translation></message>
<message><source>Danger</source>
<translation>危险影响</translation></message>
<message><source>Parallel</source>
<translation>平行接近</translation></message>
<message><source>Oblique</source>
<translation>斜接近</translation></message>
<message><source>Crossing</source>
<translation>交越</translation></message>
<message><source>Earth fault</source>
<translation>接地故障</translation></message>
<message><source>Two earth faults</source>
<translation>两点接地</translation></message>
<message><source>Short circuit</source>
<translation>短路</translation></message>
<message><source>Normal</source>
<translation>正常</translation></message>
<message><source>A substation out</source>
<translation>强行供电</translation></message>
<message><source>One phase earthed</source>
<translation>单相接地</translation></message>
<message><source>Combined</source>
<translation>合成</translation></message>
<message><source>Earthed</source>
<translation>接地</translation></message>
<message><source>Isolated neutral</source>
<translation>中性点不接地</translation></message>
<message><source>Two wires and earth</source>
<translation>两线一地</translation></message>
<message><source>Single wire and earth</source>
<translation>单线一地</translation></message>
<message><source>AC railway</source>
<translation>交流电气化铁路</translation></message>
<message><source>DC</source>
<translation>直流</translation></message>
<message><source>Open wire</source>
<translation>明线</translation></message>
<message><source>Aerial cable</source>
<translation>架空电缆</translation></message>
<message><source>Buried cable</source>
<translation>埋地电缆</translation></message>
<message><source>Metal-free</source>
<translation>无金属</translation></message>
<message><source>Wire pair</source>
<translation>双线</translation></message>
<message><source>Single wire</source>
<translation>单线</translation></message>
<message><source>Unknown</source>
<translation>未知</translation></message>
<message><source>Insulated</source>
<translation>绝缘</translation></message>
<message><source>Start earthed</source>
<translation>始端接地</translation></message>
<message><source>End earthed</source>
<translation>末端接地</translation></message>
<message><source>No</source>
<translation>否</translation></message>
<message><source>Second-hand</source>
<translation>转引</translation></message>
<message><source>pieces</source>
<translation>处</translation></message>
<message><source>Conducting earth wire</source>
<translation>良导体地线</translation></message>
<message><source>Return conductor</source>
<translation>回流线</translation></message>
<message><source>Booster transformers</source>
<translation>吸流变压器</translation></message>
<message><source>Faster clearing</source>
<translation>缩短切除时间</translation></message>
<message><source>Arrester</source>
<translation>放电器</translation></message>
<message><source>Isolating transformer</source>
<translation>隔离变压器</translation></message>
<message><source>Screen wire</source>
<translation>屏蔽线</translation></message>
<message><source>Screened cable</source>
<translation>高屏蔽电缆</translation></message>
<message><source>Sheath earth</source>
<translation>护套接地</translation></message>
<message><source>Insulating duct</source>
<translation>绝缘管</translation></message>
<message><source>Drainage coil</source>
<translation>排流线圈</translation></message>
<message><source>Second wire</source>
<translation>改为双线</translation></message>
<message><source>Better balance</source>
<translation>提高平衡度</translation></message>
<message><source>Closer transposition</source>
<translation>加密交叉</translation></message>
<message><source>Metal-free cable</source>
<translation>无金属光缆</translation></message>
<message><source>Cost of building</source>
<translation>建设费</translation></message>
<message><source>Cost of protection</source>
<translation>防护费</translation></message>
<message><source>Attenuation (Np)</source>
<translation>衰减（Np）</translation></message>
<message><source>Budget (Np)</source>
<translation>衰减限额（Np）</translation></message>
<message><source>Voltage, as in OpenStreetMap</source>
<translation>电压（OpenStreetMap 写法）</translation></message>
<message><source>Frequency, as in OpenStreetMap</source>
<translation>频率（OpenStreetMap 写法）</translation></message>
<message><source>Disturbing current (A)</source>
<translation>等效干扰电流（A）</translation></message>
<message><source>Spacing (m)</source>
<translation>间距（m）</translation></message>
<message><source>Resistance (Ω/km)</source>
<translation>电阻（Ω/km）</translation></message>
<message><source>Inductance (mH/km)</source>
<translation>电感（mH/km）</translation></message>
<message><source>Capacitance (nF/km)</source>
<translation>电容（nF/km）</translation></message>
<message><source>Leakage (µS/km)</source>
<translation>电导（µS/km）</translation></message>
<message><source>Attenuation (mNp/km)</source>
<translation>衰减常数（mNp/km）</translation></message>
<message><source>Phase (mrad/km)</source>
<translation>相移常数（mrad/km）</translation></message>
<message><source>Impedance angle (°)</source>
<translation>阻抗角（°）</translation></message>
<message><source>Attenuation (dB)</source>
<translation>衰减（dB）</translation></message>
<message><source>Input impedance (Ω)</source>
<translation>输入阻抗（Ω）</translation></message>
<message><source>Input impedance angle (°)</source>
<translation>输入阻抗角（°）</translation></message>
<message><source>Loop resistance (Ω)</source>
<translation>环阻（Ω）</translation></message>
<message><source>Lightest conductor</source>
<translation>最轻导线</translation></message>
<message><source>Beyond it</source>
<translation>其后为</translation></message>
<message><source>Reflection</source>
<translation>反射系数</translation></message>
<message><source>Return loss (dB)</source>
<translation>回波损耗（dB）</translation></message>
<message><source>Coils</source>
<translation>线圈数</translation></message>
<message><source>Cut-off (Hz)</source>
<translation>截止频率（Hz）</translation></message>
<message><source>Unloaded (mNp/km)</source>
<translation>未加感（mNp/km）</translation></message>
<message><source>Unloaded (Ω)</source>
<translation>未加感（Ω）</translation></message>
<message><source>Unloaded (Np)</source>
<translation>未加感（Np）</translation></message>
<message><source>Coil (mH)</source>
<translation>线圈（mH）</translation></message>
<message><source>Coil (Ω)</source>
<translation>线圈（Ω）</translation></message>
<message><source>Least coil (mH)</source>
<translation>最小电感（mH）</translation></message>
<message><source>Largest coil (mH)</source>
<translation>最大电感（mH）</translation></message>
<message><source>Largest coil (Ω)</source>
<translation>最大电阻（Ω）</translation></message>
<message><source>Deviation (%)</source>
<translation>偏差（%）</translation></message>
<message><source>Building out (nF)</source>
<translation>补偿电容（nF）</translation></message>
<message><source>End section (m)</source>
<translation>末段（m）</translation></message>
<message><source>Building out at the end (nF)</source>
<translation>末段补偿电容（nF）</translation></message>
<message><source>Section</source>
<translation>区段</translation></message>
<message><source>Splices</source>
<translation>接续方式</translation></message>
<message><source>k1 before (pF)</source>
<translation>平衡前 k1（pF）</translation></message>
<message><source>k1 after (pF)</source>
<translation>平衡后 k1（pF）</translation></message>
<message><source>Circuits</source>
<translation>回路数</translation></message>
<message><source>Sections</source>
<translation>交叉区数</translation></message>
<message><source>Elements</source>
<translation>间隔数</translation></message>
<message><source>Element (m)</source>
<translation>间隔（m）</translation></message>
<message><source>Untransposed (m)</source>
<translation>不交叉长度（m）</translation></message>
<message><source>Margin (Np)</source>
<translation>余量（Np）</translation></message>
<message><source>Index</source>
<translation>交叉指数</translation></message>
<message><source>Existing index</source>
<translation>原有指数</translation></message>
<message><source>Offset (m)</source>
<translation>横向位置（m）</translation></message>
<message><source>Disturbing circuit</source>
<translation>主串回路</translation></message>
<message><source>Disturbed circuit</source>
<translation>被串回路</translation></message>
<message><source>Near-end attenuation (Np)</source>
<translation>近端串音衰减（Np）</translation></message>
<message><source>Near-end limit (Np)</source>
<translation>近端标准（Np）</translation></message>
<message><source>Far-end protection (Np)</source>
<translation>远端串音防卫度（Np）</translation></message>
<message><source>Far-end limit (Np)</source>
<translation>远端标准（Np）</translation></message>
<message><source>Pole</source>
<translation>电杆</translation></message>
<message><source>Circuits that cross</source>
<translation>做交叉的回路</translation></message>
<message><source>Misfit (Np)</source>
<translation>拟合误差（Np）</translation></message>
<message><source>Component</source>
<translation>元件</translation></message>
<message><source>From node</source>
<translation>始节点</translation></message>
<message><source>To node</source>
<translation>末节点</translation></message>
<message><source>Brackets</source>
<translation>弯脚</translation></message>
<message><source>Four-pin arms</source>
<translation>四线担</translation></message>
<message><source>Eight-pin arms</source>
<translation>八线担</translation></message>
<message><source>Missed crossing</source>
<translation>漏做交叉</translation></message>
<message><source>Wrong crossing</source>
<translation>错做交叉</translation></message>
<message><source>T pad</source>
<translation>T 型衰减器</translation></message>
<message><source>π pad</source>
<translation>π 型衰减器</translation></message>
<message><source>H pad</source>
<translation>H 型衰减器</translation></message>
<message><source>Low-pass filter</source>
<translation>低通滤波器</translation></message>
<message><source>High-pass filter</source>
<translation>高通滤波器</translation></message>
<message><source>Band-pass filter</source>
<translation>带通滤波器</translation></message>
<message><source>Band-stop filter</source>
<translation>带阻滤波器</translation></message>
<message><source>Equaliser</source>
<translation>均衡器</translation></message>
<message><source>Artificial line</source>
<translation>仿真线</translation></message>
<message><source>Matching transformer</source>
<translation>匹配变量器</translation></message>
<message><source>Repeating transformer</source>
<translation>转电线圈</translation></message>
<message><source>Loading coil</source>
<translation>加感线圈</translation></message>
<message><source>Loading coil, spacing out of tolerance</source>
<translation>加感线圈，节距超差</translation></message>
<message><source>Corridor near the least cost</source>
<translation>造价接近最低的走廊</translation></message>
<message><source>Crossing at 45° or more</source>
<translation>交越角不小于 45°</translation></message>
<message><source>Crossing under 45°</source>
<translation>交越角小于 45°</translation></message>
<message><source>Stage of a graded entry</source>
<translation>分级保护的一级</translation></message>
<message><source>Pair fails</source>
<translation>线路对不合格</translation></message>
<message><source>Pair passes</source>
<translation>线路对合格</translation></message>
<message><source>Route with a remark</source>
<translation>有说明的路由</translation></message>
<message><source>Junction</source>
<translation>连接点</translation></message>
<message><source>Length of a measure</source>
<translation>措施区段</translation></message>
<message><source>Other measure</source>
<translation>其他措施</translation></message>
<message><source>Transposition pole</source>
<translation>交叉杆</translation></message>
<message><source>Power cable</source>
<translation>电力电缆</translation></message>
<message><source>DC line, not assessed</source>
<translation>直流线路，未评估</translation></message>
<message><source>Repeater</source>
<translation>增音站</translation></message>
<message><source>Recommended route</source>
<translation>推荐路由</translation></message>
<message><source>Alternative that passes</source>
<translation>合格的备选路由</translation></message>
<message><source>Alternative that needs protection</source>
<translation>需防护的备选路由</translation></message>
<message><source>Parallel approach</source>
<translation>平行接近</translation></message>
<message><source>Oblique approach</source>
<translation>斜接近</translation></message>
<message><source>Crossing section</source>
<translation>交越段</translation></message>
<message><source>Danger under half the limit</source>
<translation>危险影响低于允许值一半</translation></message>
<message><source>Danger from half the limit</source>
<translation>危险影响达允许值一半</translation></message>
<message><source>Danger over the limit</source>
<translation>危险影响超过允许值</translation></message>
<message><source>Danger over twice the limit</source>
<translation>危险影响超过允许值两倍</translation></message>
<message><source>Not fully assessed</source>
<translation>未完全评估</translation></message>
<message><source>Noise over the limit</source>
<translation>干扰影响超过允许值</translation></message>
<message><source>Noise is picked up here</source>
<translation>干扰主要来自此段</translation></message>
<message><source>Likeliest pole</source>
<translation>最可疑的电杆</translation></message>
<message><source>Other suspect pole</source>
<translation>其他可疑电杆</translation></message>
<message><source>Hazard zone</source>
<translation>危险影响区</translation></message>
<message><source>Noise zone</source>
<translation>干扰影响区</translation></message>
<message><source>Earth-potential zone</source>
<translation>地电位区</translation></message>
<message><source>Step-voltage zone</source>
<translation>跨步电压区</translation></message>
<message><source>Cancelled. Nothing was written.</source>
<translation>已取消，未写入任何内容。</translation></message>
<message><source>The handbook sum passes but the exact integral does not, so the exact value governs.</source>
<translation>手册法累加值合格而精确积分不合格，故以精确值为准。</translation></message>
<message><source>A metal-free cable: nothing is induced.</source>
<translation>无金属光缆：不产生感应。</translation></message>
<message><source>The limits have no row for this effect and duration. Add one to a table in LIMITS_FILE.</source>
<translation>允许值中没有此项影响和持续时间。请在 LIMITS_FILE 的表中添加。</translation></message>
<message><source>A sheath or the soil screens the electric field.</source>
<translation>护套或土壤屏蔽了电场。</translation></message>
<message><source>The limit holds even directly under the line.</source>
<translation>即使在线路正下方也不超过允许值。</translation></message>
<message><source>A DC line: its ripple and fault transients are not calculated. Assess it separately.</source>
<translation>直流线路：未计算其纹波和故障暂态。请另行评估。</translation></message>
<message><source>Not electrified, so it induces nothing.</source>
<translation>未电气化，不产生感应。</translation></message>
<message><source>%1: %2</source>
<translation>%1：%2</translation></message>
<message><source>“%1”: %2</source>
<translation>“%1”：%2</translation></message>
<message><source>pass</source>
<translation>合格</translation></message>
<message><source>fail</source>
<translation>不合格</translation></message>
<message><source>not_assessed</source>
<translation>未评估</translation></message>
<message><source>high-reliability power line</source>
<translation>高可靠电力线路</translation></message>
<message><source>psophometric EMF</source>
<translation>杂音计电动势</translation></message>
<message><source>The metal runs on through joints beyond the %1 km that were followed. If a longer path is in use, give EXCHANGES or raise MAX_PATH.</source>
<translation>金属通路经连接点延伸到已追踪的 %1 km 之外。若实际使用更长的通路，请给出 EXCHANGES 或加大 MAX_PATH。</translation></message>
<message><source>The transformers of “%1” are spread between its own ends. Where its joints are no transformer sites, draw it as one line with its neighbours.</source>
<translation>“%1”的变压器按其自身两端之间均匀布置。若其连接点处没有变压器，请把它与相邻线路画成一条线。</translation></message>
<message><source>%1 lies at no power line, and is left out. If it feeds one, move it onto that line.</source>
<translation>%1不在任何电力线路上，未计入。若它向某条线路供电，请把它移到该线路上。</translation></message>
<message><source>%1 is taken to feed the railway beside it too. If it does not, give its kv.</source>
<translation>已假定%1也向旁边的铁路供电。若并非如此，请填写它的 kv。</translation></message>
<message><source>%1 lies over %2 m from every telecom line, and is left out. Move it onto its line.</source>
<translation>%1距所有通信线路都超过 %2 m，未计入。请把它移到所属线路上。</translation></message>
<message><source>%1 pairs of lines were assessed. Any other is under 5% of every limit, or does no more than one of these.</source>
<translation>已评估 %1 对线路。其余各对均低于每项允许值的 5%，或其影响不超过其中某一对。</translation></message>
<message><source>Further layers of power lines or railways</source>
<translation>其他电力线路或铁路图层</translation></message>
<message><source>Exchanges, at which metallic paths end</source>
<translation>局站（金属通路在此终止）</translation></message>
<message><source>Join loose ends across gaps of up to (m)</source>
<translation>连接悬空端点的最大间隙（m）</translation></message>
<message><source>Without exchanges, follow telecom lines through joints for (km)</source>
<translation>未给出局站时，经连接点追踪通信线路的长度（km）</translation></message>
<message><source>At %1 places a line ends within %2 m of another without touching it. An assessment joins them, and lists each place.</source>
<translation>有 %1 处线路端点距另一条线路不足 %2 m，但未相接。评估时会把它们连接起来，并逐处列出。</translation></message>
<message><source>%1 is neither a point nor a polygon. Choose another layer.</source>
<translation>%1既不是点也不是面。请另选图层。</translation></message>
<message><source>MORE_POWER adds to POWER, which is missing. Give the first layer as POWER.</source>
<translation>MORE_POWER 是对 POWER 的补充，但未给出 POWER。请把第一个图层作为 POWER 给出。</translation></message>
<message><source>The worst fault's path also runs through “%1”.</source>
<translation>最不利故障的通路还经过“%1”。</translation></message>
<message><source>Stretches as built</source>
<translation>各区段的结构</translation></message>
<message><source>Joints</source>
<translation>线路连接</translation></message>
<message><source>A pair is left out only when it has no crossing or section and every effect is under 5% of its limit, or when its fault acts only through other circuits and does no more than theirs. The columns ρ/3 and 3ρ give each value in soil of a third and of three times the resistivity.</source>
<translation>只有两种情况下不列出一对线路：没有交越和接近段，且各项影响均低于允许值的 5%；或其故障只经其他线路起作用，且影响不超过这些线路。ρ/3 和 3ρ 两列给出土壤电阻率为三分之一和三倍时的数值。</translation></message>
<message><source>Joined across a gap, and also taken as an end. If the lines are separate, give them different line_ids.</source>
<translation>已跨间隙连接，同时也按端点计算。若两条线路互不相连，请给它们不同的 line_id。</translation></message>
<message><source>A loose end lies near several lines. It is joined to each, and also taken as an end. Snap it to the right one.</source>
<translation>一个悬空端点靠近多条线路。已与每条连接，同时也按端点计算。请把它捕捉到正确的线路上。</translation></message>
<message><source>Two lines leave this place side by side. They are joined, and it is also taken as an end. If a substation or an exchange stands here, add it.</source>
<translation>两条线路从此处并排引出。已连接，同时也按端点计算。若此处有变电所或局站，请添加。</translation></message>
<message><source>This ring has no end, so its outermost corners are taken as ends. Add its substation or exchange.</source>
<translation>此环没有端点，因此把最外侧的转角当作端点。请添加它的变电所或局站。</translation></message>
<message><source>Not joined. If the lines are connected, snap the end or raise JOIN_GAP.</source>
<translation>未连接。若两条线路实际相连，请捕捉端点或加大 JOIN_GAP。</translation></message>
<message><source>Not joined, since their line_ids differ. If the lines are connected, give them the same.</source>
<translation>因 line_id 不同而未连接。若两条线路实际相连，请给它们相同的 line_id。</translation></message>
<message><source>Not joined. If the lines are connected, correct their voltage, frequency or system.</source>
<translation>未连接。若两条线路实际相连，请更正其电压、频率或系统类型。</translation></message>
<message><source>Joints of power lines: %1 certain, %2 guessed across a gap, %3 undecided. Near misses, not joined: %4. The layer of joints shows them.</source>
<translation>电力线路的连接点：确定 %1 处，跨间隙推定 %2 处，无法判定 %3 处。接近而未连接：%4 处。详见连接点图层。</translation></message>
<message><source>Joints of telecom lines: %1 certain, %2 guessed across a gap, %3 undecided. Near misses, not joined: %4. The layer of joints shows them.</source>
<translation>通信线路的连接点：确定 %1 处，跨间隙推定 %2 处，无法判定 %3 处。接近而未连接：%4 处。详见连接点图层。</translation></message>
<message><source>More power lines</source>
<translation>其他电力线路</translation></message>
<message><source>Exchanges</source>
<translation>局站</translation></message>
<message><source>Join gaps up to (m)</source>
<translation>连接间隙上限（m）</translation></message>
<message><source>Longest telecom path (km)</source>
<translation>最长通信通路（km）</translation></message>
<message><source>Via</source>
<translation>途经</translation></message>
<message><source>Side</source>
<translation>所属侧</translation></message>
<message><source>Status</source>
<translation>状态</translation></message>
<message><source>Reason</source>
<translation>原因</translation></message>
<message><source>First line</source>
<translation>第一条线路</translation></message>
<message><source>On the first (km)</source>
<translation>第一条线路里程（km）</translation></message>
<message><source>Second line</source>
<translation>第二条线路</translation></message>
<message><source>On the second (km)</source>
<translation>第二条线路里程（km）</translation></message>
<message><source>Gap (m)</source>
<translation>间隙（m）</translation></message>
<message><source>First line's id</source>
<translation>第一条线路编号</translation></message>
<message><source>Second line's id</source>
<translation>第二条线路编号</translation></message>
<message><source>Stretches</source>
<translation>区段数</translation></message>
<message><source>Tracks that share the return</source>
<translation>共同回流的股道数</translation></message>
<message><source>Tracks with a train</source>
<translation>有列车的股道数</translation></message>
<message><source>Overhead line</source>
<translation>架空线路</translation></message>
<message><source>Joined</source>
<translation>已连接</translation></message>
<message><source>Guessed</source>
<translation>推定连接</translation></message>
<message><source>Undecided</source>
<translation>无法判定</translation></message>
<message><source>Near miss</source>
<translation>接近而未连接</translation></message>
<message><source>They touch</source>
<translation>线路相接</translation></message>
<message><source>Shared towers</source>
<translation>同塔架设</translation></message>
<message><source>In a substation</source>
<translation>在变电所内相连</translation></message>
<message><source>Small gap</source>
<translation>间隙很小</translation></message>
<message><source>Several lines near</source>
<translation>附近有多条线路</translation></message>
<message><source>Side by side</source>
<translation>并排引出</translation></message>
<message><source>Ring without an end</source>
<translation>没有端点的环</translation></message>
<message><source>Gap too wide</source>
<translation>间隙过大</translation></message>
<message><source>Different line ids</source>
<translation>线路编号不同</translation></message>
<message><source>Different voltages</source>
<translation>电压不同</translation></message>
<message><source>Different frequencies</source>
<translation>频率不同</translation></message>
<message><source>Different systems</source>
<translation>系统类型不同</translation></message>
<message><source>Joined across a gap</source>
<translation>跨间隙连接</translation></message>
<message><source>Near miss: not joined</source>
<translation>接近而未连接</translation></message>
<message><source>A line passes close to a substation. It is joined to the lines there. If it does not enter, give it and them different line_ids.</source>
<translation>一条线路从变电所近旁经过，已与所内线路连接。若它并不进所，请给它和这些线路不同的 line_id。</translation></message>
<message><source>The metal passes close to an exchange. Paths run on here, and may also start here. If it enters the exchange, move the point onto the line.</source>
<translation>金属线路从局站近旁经过。通路在此继续，也可从此开始。若线路进入局站，请把该点移到线路上。</translation></message>
<message><source>Not joined: the line ends outside the substation. If it enters there, draw it on into the substation.</source>
<translation>未连接：线路终止于变电所之外。若它在此进所，请把它画到变电所内。</translation></message>
<message><source>Not joined, since no feature ends at this shared vertex. If the lines are connected, split one of them here.</source>
<translation>未连接：没有要素在这个公共顶点处结束。若两条线路实际相连，请在此处打断其中一条。</translation></message>
<message><source>Ends at an exchange</source>
<translation>终止于局站</translation></message>
<message><source>Passes a substation</source>
<translation>从变电所旁经过</translation></message>
<message><source>Passes an exchange</source>
<translation>从局站旁经过</translation></message>
<message><source>Ends outside a substation</source>
<translation>终止于变电所外</translation></message>
<message><source>Shared vertex only</source>
<translation>仅有公共顶点</translation></message>
<message><source>Telecom lines whose metal runs on beyond the %1 km that were followed: %2. A longer path may take more. If one is in use, give the exchanges, or follow paths further.</source>
<translation>金属通路超出所追踪的 %1 km 的通信线路：%2 条。更长的通路可能感应更多。若确有这样的通路在使用，请给出局站，或加大追踪长度。</translation></message>
<message><source>Several sections</source>
<translation>多段合计</translation></message>
<message><source>The lines form several rings, and ways that wind through them were not tried. If one is in use, assess it as a line of its own.</source>
<translation>线路构成多个环网，未计算在其中迂回的路径。如实际使用此类路径，请将其作为单独的线路评估。</translation></message>
<message><source>The metal has so many ends and rings that not every path was tried. Give EXCHANGES, so that only the paths in use count.</source>
<translation>金属线路的端点和环太多，未能逐一计算所有通路。请给出 EXCHANGES，以便只计算实际使用的通路。</translation></message>
<message><source>“%1” is joined across a gap, which also counts as a feeding point without a bond. That can double its values. Snap the ends for the true ones.</source>
<translation>“%1”跨间隙连接，该处同时按没有吸上线的供电点计算，其数值可能因此加倍。请捕捉端点以得到真实值。</translation></message>
<message><source>The soil varies around the lines. The coupling takes the higher, %1 Ω·m, which is the safe side.</source>
<translation>线路周围土壤不均匀。耦合按较高的 %1 Ω·m 计算，偏于安全。</translation></message>
<message><source>No section lies beside the line within MAX_SEPARATION, so there is no handbook value. The exact value governs.</source>
<translation>在 MAX_SEPARATION 范围内没有接近段，因此没有手册法数值。以精确值为准。</translation></message>
<message><source>Substations, with their fault levels if known</source>
<translation>变电站（如已知，附短路电流水平）</translation></message>
<message><source>With fault levels: also take each line out, and each end tripped first</source>
<translation>有短路电流水平时：同时计算每条线路停运及各端先跳闸</translation></message>
<message><source>%1: no earth-fault level reaches 1.5 times the three-phase one. Check both, and their units.</source>
<translation>%1：单相接地短路电流不可能达到三相短路电流的 1.5 倍。请检查两者及其单位。</translation></message>
<message><source>Substation “%1”</source>
<translation>变电站“%1”</translation></message>
<message><source>%1 gives both fault levels and the impedances of its infeed. Keep one of them.</source>
<translation>%1同时给出了短路电流和电源阻抗。请只保留一种。</translation></message>
<message><source>%1: its fault levels are not used, since no earthed three-phase line of its voltage ends there. Give the same kv on both.</source>
<translation>%1：没有相同电压的中性点接地三相线路接入，其短路电流未被采用。请为两者填写相同的 kv。</translation></message>
<message><source>%1: its fault levels are taken to be those at %2 kV. Give a point with its own kv for each voltage.</source>
<translation>%1：其短路电流按 %2 kV 母线采用。请为每个电压等级各给一个带 kv 的点。</translation></message>
<message><source>%1: its %2 of %3 A contradicts the other levels. The network gives %4 A there, a misfit of %5%, and that is used. Check the levels, the lines' impedances and the joints.</source>
<translation>%1：其 %2 为 %3 A，与其他短路电流矛盾。按电网算得该处为 %4 A，偏差 %5%，已按此值计算。请检查短路电流、线路阻抗和连接点。</translation></message>
<message><source>OUTAGES changes nothing, since no substation gives fault levels or an infeed.</source>
<translation>没有变电站给出短路电流或电源阻抗，OUTAGES 不起作用。</translation></message>
<message><source>No substation with fault levels and an earthed star point feeds all of “%1”. There, one fault current is fed from each end in turn.</source>
<translation>“%1”并非全线由给出短路电流且中性点接地的变电站供电。这些部分按单一故障电流依次由各端供给。</translation></message>
<message><source>Circuits that no substation with fault levels feeds: %1, such as “%2”. They fall back on FAULT_CURRENT or a typical current. Check the joints, or give more levels.</source>
<translation>有 %1 条回路没有给出短路电流的变电站供电，例如“%2”。它们改用 FAULT_CURRENT 或典型电流。请检查连接点，或补充短路电流。</translation></message>
<message><source>The breaker towards the start of “%1” has opened first.</source>
<translation>“%1”首端方向的断路器先跳闸。</translation></message>
<message><source>The breaker towards the end of “%1” has opened first.</source>
<translation>“%1”末端方向的断路器先跳闸。</translation></message>
<message><source>Another circuit or section of “%1” is out of service.</source>
<translation>“%1”的另一回或另一段停运。</translation></message>
<message><source>“%1” is out of service.</source>
<translation>“%1”停运。</translation></message>
<message><source>The fault currents are those without the added earth wire, which raises them a little. Enter it as earthwire, and assess again.</source>
<translation>故障电流未计入新增地线，新增地线会使其略有增大。请将其填入 earthwire 后重新评估。</translation></message>
<message><source>Under 2 kA</source>
<translation>2 kA 以下</translation></message>
<message><source>2 to 5 kA</source>
<translation>2 至 5 kA</translation></message>
<message><source>5 to 10 kA</source>
<translation>5 至 10 kA</translation></message>
<message><source>10 to 20 kA</source>
<translation>10 至 20 kA</translation></message>
<message><source>20 kA and more</source>
<translation>20 kA 及以上</translation></message>
<message><source>Fault levels</source>
<translation>短路电流水平</translation></message>
<message><source>Calculate fault currents</source>
<translation>计算故障电流</translation></message>
<message><source>Finds the earth-fault currents along the lines from the substations' fault levels (ik3_a, ik1_a) or infeeds. The curves have the layout of FAULT_CURVES. To assess, give the substations themselves: the currents in all the other lines then count too.</source>
<translation>根据变电站的短路电流（ik3_a、ik1_a）或电源阻抗，求出沿线的接地故障电流。曲线采用 FAULT_CURVES 的格式。评估时请直接给出变电站，这样其他各线路中的电流也会计入。</translation></message>
<message><source>No substation feeds an earth fault. Give SUBSTATIONS on the lines, with ik3_a and ik1_a, or with x1_ohm and x0_ohm. A railway's currents are given only in the findings of assess.</source>
<translation>没有变电站向接地故障供电。请在线路上给出 SUBSTATIONS，并填写 ik3_a 和 ik1_a，或 x1_ohm 和 x0_ohm。铁路的短路电流只在 assess 的结果中给出。</translation></message>
<message><source>From the start (A)</source>
<translation>首端电流（A）</translation></message>
<message><source>From the end (A)</source>
<translation>末端电流（A）</translation></message>
<message><source>Outages</source>
<translation>停运方式</translation></message>
<message><source>Total voltage to local earth</source>
<translation>对当地大地的总电压</translation></message>
<message><source>Distance to keep from a tower (m)</source>
<translation>距杆塔应保持的距离（m）</translation></message>
<message><source>The line may be fed at km %1, so a substation of typical size is taken to stand there.</source>
<translation>线路可能在 %1 km 处受电，因此按该处有一座典型规模的变电站计算。</translation></message>
<message><source>The towers' places are unknown, so one is taken to stand at the worst. Keep %1 m from each, or give TOWERS.</source>
<translation>杆塔位置未知，因此按最不利位置有一基杆塔计算。请与每基杆塔保持 %1 m，或给出 TOWERS。</translation></message>
<message><source>Held to the source's own voltage: it cannot drive the whole fault current through this path.</source>
<translation>已限制为电源自身电压：电源无法经此路径驱动全部故障电流。</translation></message>
<message><source>“%1” has a screening factor of 0, which would leave no induction at all. Leave screen empty where it is unknown.</source>
<translation>“%1”的屏蔽系数为 0，这意味着完全没有感应。如屏蔽系数未知，请将 screen 留空。</translation></message>
<message><source>The fault current of “%1”, %2 A, is too low for a line with a load of %3 A. Give fault_a, curves and levels in amperes, not kA. If it is right, set the field verified to yes.</source>
<translation>“%1”的故障电流为 %2 A，对于负荷电流 %3 A 的线路过低。fault_a、曲线和短路电流请以 A 而非 kA 填写。如确属正确，请将字段 verified 设为 yes。</translation></message>
<message><source>The clearing time of “%1” is %2 s. Give clear_s in seconds, not milliseconds. If it is right, set the field verified to yes.</source>
<translation>“%1”的切除时间为 %2 s。clear_s 请以秒而非毫秒填写。如确属正确，请将字段 verified 设为 yes。</translation></message>
<message><source>%1: %2 A is too low for a busbar. Give it in amperes, or write the unit, as in 25 kA.</source>
<translation>%1：%2 A 对母线而言过低。请以 A 填写，或写明单位，如 25 kA。</translation></message>
<message><source>Rests on</source>
<translation>依据</translation></message>
<message><source>Given data</source>
<translation>给定数据</translation></message>
<message><source>Typical values</source>
<translation>典型值</translation></message>
<message><source>%1 more inputs are as doubtful. The notes of the findings name them.</source>
<translation>另有 %1 项输入同样可疑，详见评估结果的备注。</translation></message>
<message><source>Not judged, since the limits have no row for them: %1. The verdict says nothing about these effects.</source>
<translation>以下影响因限值表中没有对应行而未作判定：%1。结论不涉及这些影响。</translation></message>
<message><source>Effects without a limit</source>
<translation>没有限值的影响</translation></message>
<message><source>The reactance of “%1” is too high for 1 km of line. Give it in Ω/km, not for the whole line.</source>
<translation>“%1”的电抗对 1 km 线路而言过高。请以 Ω/km 填写，而非全线总值。</translation></message>
<message><source>“%1” ends at a substation with fault levels that do not reach it: %2. Move that onto the line's end, and give it the line's kv. If it does not feed the line, set the line's field verified to yes.</source>
<translation>“%1”止于一座给出了短路电流的变电站，但该电流未用于此线路：%2。请将其移到线路端点并填写线路的 kv。如其确不向此线路供电，请将线路的字段 verified 设为 yes。</translation></message>
<message><source>km %2 of “%1”</source>
<translation>“%1”的 %2 km 处</translation></message>
<message><source>No levels are given at %1, so nothing feeds there. A source there would raise the results.</source>
<translation>%1未给出短路电流，因此按无电源计算。若该处有电源，结果会更高。</translation></message>
<message><source>“%1” has its own fault_a or curve, which goes before the substations' levels. The currents that its faults draw through parallel lines do not count then.</source>
<translation>“%1”有自己的 fault_a 或曲线，优先于变电站短路电流。此时其故障在并行线路中引起的电流不计入。</translation></message>
<message><source>The fault current of “%1”, %2 A, is far below the %3 A or more that the substations' levels give. Remove it. If it is right, set the field verified to yes.</source>
<translation>“%1”的故障电流 %2 A 远低于按变电站短路电流算得的至少 %3 A。请删除该值。如确属正确，请将字段 verified 设为 yes。</translation></message>
<message><source>Substations and line ends without fault levels: %1, such as %2. They are taken to feed nothing. Give the levels of any that has a source, or the results are too low.</source>
<translation>有 %1 处变电站或线路端点未给出短路电流，例如%2。它们按无电源计算。凡有电源者请给出短路电流，否则结果偏低。</translation></message>
<message><source>Circuits whose own fault_a or curve goes before the substations' levels: %1, such as “%2”. Remove those to use the levels.</source>
<translation>有 %1 条回路的 fault_a 或曲线优先于变电站短路电流，例如“%2”。如要采用变电站短路电流，请删除这些值。</translation></message>
<message><source>A curve holds one circuit's own currents. On a double circuit or in a mesh, assessing with it can give half the true value: assess with the substations instead.</source>
<translation>曲线只包含本回路自身的电流。对于双回线或环网，用曲线评估可能只得到真实值的一半：请改用变电站数据评估。</translation></message>
<message><source>The electrode stands in better soil than that around it, which is taken to reach deep. If it is shallow the potential is higher: give it as layered earth.</source>
<translation>接地极所在土壤的电阻率低于周围，并按延伸至深处计算。若该土层较浅，地电位会更高：请按分层土壤给出。</translation></message>
<message><source>Current in an arrester tube</source>
<translation>放电管电流</translation></message>
<message><source>Best route found: fails without protection</source>
<translation>找到的最佳路由：不加防护则不合格</translation></message>
<message><source>Must withstand (V)</source>
<translation>须耐受电压（V）</translation></message>
<message><source>Tube current (A)</source>
<translation>放电管电流（A）</translation></message>
<message><source>Tube rating (A)</source>
<translation>放电管额定电流（A）</translation></message>
<message><source>What fails without it</source>
<translation>缺少此措施时的超限项</translation></message>
<message><source>Cheapest with ducts</source>
<translation>加绝缘管道后最经济</translation></message>
<message><source>At km %1, where %2 tubes of the type “%3” share the current.</source>
<translation>位于 %1 km 处，由 %2 只“%3”型放电管分担电流。</translation></message>
<message><source>No route meets every limit unprotected. One does with ducts where it comes near the power lines. The routes are ranked with their protection.</source>
<translation>不加防护时没有路由能满足全部限值。有一条路由在靠近电力线处加绝缘管道后可以满足。各路由按含防护的费用排序。</translation></message>
<message><source>Arresters leave the EMF as it is. With one end earthed and the other open they hold the line to %1 V, which governs.</source>
<translation>放电器不改变电动势。在一端接地、另一端开路时，放电器把线路电压限制在 %1 V，以此值判定。</translation></message>
<message><source>A whole study takes untrans_m from the transposition scheme that it designs. Other tools take a typical value, and so give another noise. Give untrans_m to make them agree.</source>
<translation>完整研究的 untrans_m 取自其设计的交叉方案，其他工具取典型值，因此杂音结果不同。给出 untrans_m 可使两者一致。</translation></message>
<message><source>“%1” has no attenuation to spare for an isolating transformer. If repeaters serve it, raise its budget_np.</source>
<translation>“%1”没有可供隔离变压器使用的衰减余量。若线路设有增音机，请提高其 budget_np。</translation></message>
<message><source>With its measures, “%1” loses %2 Np at %3 Hz, and its budget is %4 Np.</source>
<translation>采取措施后，“%1”在 %3 Hz 的衰减为 %2 Np，而其限额为 %4 Np。</translation></message>
<message><source>With its measures, the loop of “%1” is over its limit of %2 Ω.</source>
<translation>采取措施后，“%1”的环路电阻超过 %2 Ω 的限值。</translation></message>
<message><source>“%1” has %2 isolating transformers, and the rules of practice allow %3.</source>
<translation>“%1”有 %2 处隔离变压器，而工程规则只允许 %3 处。</translation></message>
<message><source>“%1” has isolating transformers less than %2 m apart.</source>
<translation>“%1”的隔离变压器间距小于 %2 m。</translation></message>
<message><source>An earth of %1 Ω on “%2” is lower than the soil and the rules of practice allow.</source>
<translation>“%2”上 %1 Ω 的接地电阻低于土壤条件和工程规则所能达到的值。</translation></message>
<message><source>No scheme was found that transposes “%1” every %2 m within the limits on crosstalk.</source>
<translation>未找到能使“%1”每 %2 m 交叉一次且满足串音限值的方案。</translation></message>
<message><source>Arresters of the type “%1” on each of %2 wires, earth %3 Ω or less.</source>
<translation>%2 根导线各装“%1”型放电器，接地电阻不大于 %3 Ω。</translation></message>
<message><source>Replace this stretch with the cable %1.</source>
<translation>将此段更换为 %1 电缆。</translation></message>
<message><source>Replace this stretch with a metal-free cable.</source>
<translation>将此段更换为无金属光缆。</translation></message>
<message><source>Earth its sheath at both ends with %1 Ω or less.</source>
<translation>其护套两端接地，接地电阻不大于 %1 Ω。</translation></message>
<message><source>Optical converter at km %1, with its own power supply.</source>
<translation>在 %1 km 处设光电转换设备，并配独立电源。</translation></message>
<message><source>It must withstand %1 V rms.</source>
<translation>须耐受 %1 V（有效值）。</translation></message>
<message><source>Each tube carries up to %1 A, and is rated for %2 A for that long.</source>
<translation>每只放电管最多通过 %1 A，该持续时间下的额定值为 %2 A。</translation></message>
<message><source>%1: “%2” is no unit for this rule. Correct it, or leave it empty.</source>
<translation>%1：“%2”不是此规则的单位。请更正或留空。</translation></message>
<message><source>Nothing fails without it.</source>
<translation>缺少此措施也没有超限项。</translation></message>
<message><source>With no measure ruled out, “%1” would be cleared by a plan that has: %2.</source>
<translation>若不排除任何措施，含下列措施的方案可使“%1”合格：%2。</translation></message>
<message><source>The search was cut short, so a cheaper plan may exist. Raise EFFORT to search on.</source>
<translation>搜索提前结束，可能还有更经济的方案。提高 EFFORT 可继续搜索。</translation></message>
<message><source>Own rules of practice (rule, type, value)</source>
<translation>自定义工程规则（rule、type、value）</translation></message>
<message><source>Optical converter at km %1 for the line that joins there, unless that is metal-free too.</source>
<translation>在 %1 km 处为接入的线路设光电转换设备；该线路也无金属时可不设。</translation></message>
<message><source>The number of wires changes along “%1” or into a joined line, and its arresters are calculated as if all wires ran through. Assess the wires that end there as a line of their own.</source>
<translation>“%1”沿线或在与其他线路连接处导线根数有变化，而其放电器是按全部导线贯通计算的。请将中途终止的导线作为单独线路评估。</translation></message>
<message><source>Lay %1 such cables side by side, to hold all the wires.</source>
<translation>并排敷设 %1 条此型电缆，以容纳全部导线。</translation></message>
<message><source>“%1” or a line connected to it needs a path for direct current, which an isolating transformer breaks.</source>
<translation>“%1”或与其相连的线路需要直流通路，而隔离变压器会切断该通路。</translation></message>
<message><source>“%1” carries direct current, which metal-free cable does not pass. Its optical equipment must restore the line feed and the signalling.</source>
<translation>“%1”需传送直流，而无金属光缆不能通过直流。其光设备必须恢复馈电和信令。</translation></message>
<message><source>Lay the cable in an insulating duct. Move every earth of its sheath out of the duct, except those of this plan.</source>
<translation>将电缆敷设在绝缘管道中。除本方案所列者外，护套的接地均须移到管道之外。</translation></message>
<message><source>The places of its earths are unknown, so one is taken to stand at the worst. Give them in FITTINGS, in place of earth_km.</source>
<translation>该线路各接地的位置未知，故按有一处接地位于最不利位置计算。请在 FITTINGS 中给出各接地，以代替 earth_km。</translation></message>
<message><source>The current in the steel armour of “%1” does not settle, since its sheath resonates. Give its earths, or its screening factor as screen.</source>
<translation>“%1”的护套发生谐振，其钢带铠装中的电流无法收敛。请给出其接地，或以 screen 给出其屏蔽系数。</translation></message>
<message><source>%1: “%2” has no metal sheath there. Move the earth, or correct the cable's conductor.</source>
<translation>%1：“%2”在该处没有金属护套。请移动该接地，或更正电缆的 conductor。</translation></message>
<message><source>Places of the earths</source>
<translation>接地位置</translation></message>
<message><source>%1 is left out, since no pipeline, fence or sheathed cable within %2 m can take it. Move it, or correct its fields “line” and “kind”.</source>
<translation>%1 已略去，因为 %2 m 以内没有可容纳它的管道、围栏或带护套的电缆。请移动该点，或更正其字段“line”和“kind”。</translation></message>
<message><source>Its current comes from km %1.</source>
<translation>故障电流来自 %1 km 处。</translation></message>
<message><source>%1: “%2” is no phasing. Give the letters a, b and c for each circuit, in the order of the tower's positions, as in bca or abc/cba.</source>
<translation>%1：“%2”不是相序。请按杆塔挂线位置的顺序，为每一回路给出字母 a、b、c，如 bca 或 abc/cba。</translation></message>
<message><source>%1: “%2” has no three phases. Leave the field empty.</source>
<translation>%1：“%2”没有三相导线。请将该字段留空。</translation></message>
<message><source>%1: “%2” does not fit the tower “%3”. Give it in the form %4, or choose another tower.</source>
<translation>%1：“%2”与杆塔“%3”不符。请按 %4 的形式给出，或另选杆塔。</translation></message>
<message><source>Phasing</source>
<translation>相序排列</translation></message>
<message><source>One circuit out</source>
<translation>一回停运</translation></message>
<message><source>With every circuit in service: %1 %2.</source>
<translation>各回路均运行时：%1 %2。</translation></message>
<message><source>%1: “%2” does not fit this kind of line. Use one of: %3.</source>
<translation>%1：“%2”不适用于此类线路。请使用以下之一：%3。</translation></message>
<message><source>Bonding</source>
<translation>接地方式</translation></message>
<message><source>Solidly bonded</source>
<translation>两端直接接地</translation></message>
<message><source>Cross-bonded</source>
<translation>交叉互联</translation></message>
<message><source>Bonded at a single point</source>
<translation>单点接地</translation></message>
<message><source>Not connected at the substations</source>
<translation>在变电站处不连接</translation></message>
<message><source>%1: with %2 m of sag the lowest wire would touch the ground. height_m is the mean height, a third of the sag above the lowest point. Correct one of them.</source>
<translation>%1：弧垂为 %2 m 时，最低的导线将触及地面。height_m 是平均高度，比最低点高出弧垂的三分之一。请更正其中之一。</translation></message>
<message><source>Sag (m)</source>
<translation>弧垂（m）</translation></message>
<message><source>Through a transformer</source>
<translation>经变压器</translation></message>
<message><source>Transformer to (kV)</source>
<translation>变压器另一侧电压（kV）</translation></message>
<message><source>Reactance of the transformer (Ω)</source>
<translation>变压器电抗（Ω）</translation></message>
<message><source>%1: this is the substation's own voltage. Give that of the transformer's other side.</source>
<translation>%1：这是该变电站自身的电压。请给出变压器另一侧的电压。</translation></message>
<message><source>%1: its transformer is not used, since earthed three-phase lines of both its voltages do not end there. Check kv and to_kv.</source>
<translation>%1：其变压器未被采用，因为并非两侧电压都有接地的三相线路终止于此。请检查 kv 和 to_kv。</translation></message>
<message><source>Another voltage meets “%1” in a substation that gives no transformer, so no fault draws current through the lines of both. Give to_kv and xt_ohm there.</source>
<translation>“%1”在一座未给出变压器的变电站与另一电压等级相接，因此故障不会同时经两个电压等级的线路取得电流。请在该处给出 to_kv 和 xt_ohm。</translation></message>
<message><source>Substations in which voltages meet without a transformer: %1, such as at %2. Where an earthed transformer joins them, give to_kv and xt_ohm, or the results may be too low.</source>
<translation>有不同电压等级相接但未给出变压器的变电站：%1 座，例如在%2。若有接地的变压器将其连接，请给出 to_kv 和 xt_ohm，否则结果可能偏低。</translation></message>
<message><source>The transformers change nothing, since no substation gives fault levels or an infeed.</source>
<translation>没有变电站给出故障电流水平或电源阻抗，因此变压器不起作用。</translation></message>
<message><source>%1 lies on “%2”, whose return_by is “%3”. Set that to “%4”, or delete the point.</source>
<translation>%1 位于“%2”上，而该线路的 return_by 为“%3”。请将其改为“%4”，或删除该点。</translation></message>
<message><source>%1 lies at no electrified railway, and is left out. Move it onto its track.</source>
<translation>%1 不在任何电气化铁路上，已略去。请将其移到所属股道上。</translation></message>
<message><source>Railway circuits that a substation without a level may feed: %1, such as “%2”. They fall back on FAULT_CURRENT or a typical current. Give ik1_a at each of their substations.</source>
<translation>可能由未给出短路电流水平的变电所供电的铁路回路：%1 条，例如“%2”。它们改用 FAULT_CURRENT 或典型电流。请在其各变电所给出 ik1_a。</translation></message>
<message><source>Voltage across an insulating joint</source>
<translation>绝缘接头两侧电压</translation></message>
<message><source>Voltage across a transformer, a coil or a duct</source>
<translation>隔离变压器、排流线圈或绝缘管道承受的电压</translation></message>
<message><source>Across the insulating duct from km %1.</source>
<translation>起于 %1 km 处的绝缘管道所承受的电压。</translation></message>
<message><source>Across the drainage coil at km %1.</source>
<translation>%1 km 处排流线圈所承受的电压。</translation></message>
<message><source>Across the isolating transformer at km %1.</source>
<translation>%1 km 处隔离变压器所承受的电压。</translation></message>
<message><source>Across an insulating joint stands the difference of its two sides' voltages, in the same fault. Across a transformer, a coil or a duct, the highest voltages of its sides and of the soil outside it add in full:</source>
<translation>绝缘接头承受的是同一故障下其两侧电压之差。对于隔离变压器、排流线圈或绝缘管道，其两侧的最高电压与其外侧的地电位按算术和相加：</translation></message>
<message><source>from more circuits than its tower has</source>
<translation>因回路数多于杆塔回路数</translation></message>
<message><source>Side of the return or feeder or continuity wire</source>
<translation>回流线、正馈线或回流缆所在侧</translation></message>
<message><source>Left</source>
<translation>左侧</translation></message>
<message><source>Right</source>
<translation>右侧</translation></message>
<message><source>the worse one</source>
<translation>取较不利的一侧</translation></message>
<message><source>Transformers and feeders</source>
<translation>变压器与馈电点</translation></message>
<message><source>Earthed transformer</source>
<translation>中性点接地的变压器</translation></message>
<message><source>Feeding substation</source>
<translation>牵引变电所</translation></message>
<message><source>Section break</source>
<translation>电分相</translation></message>
<message><source>Where a fault of two phases to earth returns more current than a fault of one, that current counts. It can exceed the earth-fault level.</source>
<translation>两相接地故障的入地电流大于单相接地故障时，取前者。该电流可能超过单相接地短路电流水平。</translation></message>
<message><source>the soil</source>
<translation>土壤电阻率</translation></message>
<message><source>the fault current</source>
<translation>故障电流</translation></message>
<message><source>the earth wire</source>
<translation>架空地线</translation></message>
<message><source>the towers' places</source>
<translation>杆塔位置</translation></message>
<message><source>the clearing time</source>
<translation>故障切除时间</translation></message>
<message><source>the limit on the touch voltage</source>
<translation>接触电压限值</translation></message>
<message><source>a source without fault levels</source>
<translation>未给出短路水平的电源</translation></message>
<message><source>the current's way through the rings</source>
<translation>电流在环网中的路径</translation></message>
<message><source>the metal beyond the longest path</source>
<translation>超出最长路径的金属部分</translation></message>
<message><source>the kind of line</source>
<translation>线路类型</translation></message>
<message><source>the type of its wire or cable</source>
<translation>导线或电缆型号</translation></message>
<message><source>the power cable's type</source>
<translation>电力电缆型号</translation></message>
<message><source>the bonding of the power cable's sheaths</source>
<translation>电力电缆护层的接地方式</translation></message>
<message><source>the railway's return system</source>
<translation>铁路的回流方式</translation></message>
<message><source>the load current</source>
<translation>负荷电流</translation></message>
<message><source>the load's share in the earth</source>
<translation>负荷电流的入地比例</translation></message>
<message><source>the current's waveform factor</source>
<translation>电流波形系数</translation></message>
<message><source>the harmonics' share in the earth</source>
<translation>谐波的入地比例</translation></message>
<message><source>the voltage's waveform factor</source>
<translation>电压波形系数</translation></message>
<message><source>the pair's balance</source>
<translation>线对的对地平衡度</translation></message>
<message><source>the longest length without a transposition</source>
<translation>最长未交叉段长度</translation></message>
<message><source>the phasing</source>
<translation>相序排列</translation></message>
<message><source>the number of circuits</source>
<translation>回路数</translation></message>
<message><source>the earthing of the star point</source>
<translation>中性点接地方式</translation></message>
<message><source>the power line's voltage</source>
<translation>电力线电压</translation></message>
<message><source>the pipe's coating</source>
<translation>管道防腐层</translation></message>
<message><source>the soil against the pipe</source>
<translation>管道周围的土壤电阻率</translation></message>
<message><source>the earthing of the affected line's ends</source>
<translation>受影响线路两端的接地方式</translation></message>
<message><source>the pipe's diameter</source>
<translation>管径</translation></message>
<message><source>the fence's posts</source>
<translation>围栏立柱</translation></message>
<message><source>the screening pipe or rails</source>
<translation>起屏蔽作用的管道或钢轨</translation></message>
<message><source>a transformer between the voltages</source>
<translation>电压等级之间的变压器</translation></message>
<message><source>the busbar's earth-fault level</source>
<translation>母线的单相接地短路水平</translation></message>
<message><source>the power line's impedance</source>
<translation>电力线阻抗</translation></message>
<message><source>the footing resistance</source>
<translation>杆塔接地电阻</translation></message>
<message><source>the span</source>
<translation>档距</translation></message>
<message><source>the size of the substation's earth grid</source>
<translation>变电站接地网的大小</translation></message>
<message><source>the type of tower</source>
<translation>杆塔型式</translation></message>
<message><source>the power line's height</source>
<translation>电力线高度</translation></message>
<message><source>the sag</source>
<translation>弧垂</translation></message>
<message><source>the frequency</source>
<translation>频率</translation></message>
<message><source>the rails' leakage</source>
<translation>钢轨漏泄电导</translation></message>
<message><source>the number of trains side by side</source>
<translation>并行列车数</translation></message>
<message><source>the railway's feeding</source>
<translation>铁路的供电方式</translation></message>
<message><source>the spacing of the railway's transformers</source>
<translation>铁路变压器的间距</translation></message>
<message><source>the boosters' saturation voltage</source>
<translation>吸流变压器的饱和电压</translation></message>
<message><source>the side of the return conductor</source>
<translation>回流线所在的一侧</translation></message>
<message><source>the line's height</source>
<translation>线路高度</translation></message>
<message><source>the places of its earths</source>
<translation>各接地点的位置</translation></message>
<message><source>the resistance of its earths</source>
<translation>各接地点的接地电阻</translation></message>
<message><source>the coating's thickness</source>
<translation>防腐层厚度</translation></message>
<message><source>the spacing of its wires</source>
<translation>线距</translation></message>
<message><source>the circuit's impedance</source>
<translation>回路阻抗</translation></message>
<message><source>the spacing of its posts</source>
<translation>立柱间距</translation></message>
<message><source>Measure the soil.</source>
<translation>请测量土壤电阻率。</translation></message>
<message><source>Measure the soil against the pipe.</source>
<translation>请测量管道周围的土壤电阻率。</translation></message>
<message><source>Choose a limit for pipelines.</source>
<translation>请为管道选择限值。</translation></message>
<message><source>Give the fault levels of every substation.</source>
<translation>请给出每座变电站的短路水平。</translation></message>
<message><source>Draw a gap at each normally open point, or give the substations' fault levels.</source>
<translation>请在环网的开环点处留出断口，或给出各变电站的短路水平。</translation></message>
<message><source>Give the exchanges, at which its paths end.</source>
<translation>请给出作为路径终点的局站。</translation></message>
<message><source>Find out %1.</source>
<translation>请查明%1。</translation></message>
<message><source>Passes in soil up to %1 Ω·m. %2</source>
<translation>土壤电阻率不超过 %1 Ω·m 时合格。%2</translation></message>
<message><source>Passes in soil up to %1 Ω·m, if the other typical values hold. %2</source>
<translation>若其他典型值属实，土壤电阻率不超过 %1 Ω·m 时合格。%2</translation></message>
<message><source>%1 is at least %2</source>
<translation>%1不低于 %2</translation></message>
<message><source>%1 is at most %2</source>
<translation>%1不超过 %2</translation></message>
<message><source>Passes if %1. %2</source>
<translation>%1 时合格。%2</translation></message>
<message><source>Passes if %1, and the other typical values hold. %2</source>
<translation>若其他典型值属实，%1 时合格。%2</translation></message>
<message><source>%1, together with other unknown inputs,</source>
<translation>%1连同其他未知输入</translation></message>
<message><source>Passes on typical values, but %1 could make it fail. %2</source>
<translation>按典型值合格，但%1可能使其超标。%2</translation></message>
<message><source>Fails on typical values, but %1 could make it pass. %2</source>
<translation>按典型值超标，但%1可能使其合格。%2</translation></message>
<message><source>“%1” is open. %2</source>
<translation>“%1”待定。%2</translation></message>
<message><source>%1 lines are open, and “%2” is nearest to a limit. %3</source>
<translation>%1 条线路待定，其中“%2”最接近限值。%3</translation></message>
<message><source>%1: “%2” is no unit for this input. Use %3.</source>
<translation>%1：“%2”不是该输入的单位。请使用 %3。</translation></message>
<message><source>%1: the typical value of this input is always %2. Leave the cell empty.</source>
<translation>%1：该输入的典型值固定为 %2。请将此单元格留空。</translation></message>
<message><source>%1: the typical %2 of %3 does not lie between the low %4 and the high %5. Give all three.</source>
<translation>%1：%2 的典型值 %3 不在下限 %4 与上限 %5 之间。请三者都给出。</translation></message>
<message><source>%1: limits have no range here. Give them in LIMITS_FILE.</source>
<translation>%1：此表不设限值的范围。请在 LIMITS_FILE 中给出限值。</translation></message>
<message><source>%1: the built-in table has no row of %2 for “%3”. Leave the cell empty, or copy one of its rows.</source>
<translation>%1：内置表中 %2 没有适用于“%3”的行。请将此单元格留空，或复制内置表的一行。</translation></message>
<message><source>The towers' places are not given. Keep %1 m from each, or give TOWERS.</source>
<translation>未给出杆塔位置。请与每基杆塔保持 %1 m，或给出 TOWERS。</translation></message>
<message><source>No limit for pipelines is chosen, so that for telecom lines stands in. It passes only under the touch voltage of EN 50522.</source>
<translation>未选择管道限值，暂以通信线路的限值代替。只有低于 EN 50522 的接触电压才算合格。</translation></message>
<message><source>No levels are given at %1, so the value takes no source there.</source>
<translation>%1 处未给出短路水平，因此该值未计入那里的电源。</translation></message>
<message><source>Substations and line ends without fault levels: %1, such as %2. Any may be a source. Give its levels, or where nothing feeds there, set the line's field verified to yes.</source>
<translation>未给出短路水平的变电站和线路末端：%1 处，例如 %2。它们都可能是电源。请给出其短路水平；若该处没有电源，请将线路的 verified 字段设为 yes。</translation></message>
<message><source>No limit is chosen for the touch voltage on pipelines and fences in a fault. It passes under the curve of EN 50522, and fails over the limit for telecom lines.</source>
<translation>未选择故障时管道和围栏的接触电压限值。低于 EN 50522 曲线为合格，超过通信线路的限值为超标。</translation></message>
<message><source>Telecom lines whose metal runs on beyond the %1 km that were followed: %2. They pass only if they do so on paths of up to %3 km. Give the exchanges, at which the paths end.</source>
<translation>金属部分延伸到所追踪的 %1 km 以外的通信线路：%2 条。只有在最长 %3 km 的路径上也合格，它们才算合格。请给出作为路径终点的局站。</translation></message>
<message><source>Own typical values and ranges (unknown, typical, low, high)</source>
<translation>自定义典型值和范围（unknown、typical、low、high）</translation></message>
<message><source>Own typical values and ranges</source>
<translation>自定义典型值和范围</translation></message>
<message><source>Lines that are open</source>
<translation>待定的线路</translation></message>
<message><source>a separate list, with coordinates</source>
<translation>另附清单（含坐标）</translation></message>
<message><source>Open: nothing fails on typical values, but %1 of %2 lines could.</source>
<translation>待定：按典型值没有超标，但 %2 条线路中有 %1 条可能超标。</translation></message>
<message><source>What is open</source>
<translation>待定的线路及其原因</translation></message>
<message><source>Further lines that are open: %1. The next chapter lists every line.</source>
<translation>其他待定的线路：%1 条。下一章列出全部线路。</translation></message>
<message><source>With these measures nothing fails on typical values, but %1 of %2 lines are open: %3.</source>
<translation>采取这些措施后，按典型值没有超标，但 %2 条线路中有 %1 条待定：%3。</translation></message>
<message><source>Find out these, the most decisive first: %1.</source>
<translation>请查明以下各项（最关键的在前）：%1。</translation></message>
<message><source>With the measures it is open.</source>
<translation>采取措施后该线路待定。</translation></message>
<message><source>Write --require=no-fail or --require=pass.</source>
<translation>请写作 --require=no-fail 或 --require=pass。</translation></message>
<message><source>“%1” gives no verdict. Leave out --require.</source>
<translation>“%1”不给出结论。请去掉 --require。</translation></message>
<message><source>TOWERS: the file has drawn lines, and no list of towers. Leave TOWERS out.</source>
<translation>TOWERS：该文件只有绘制的线，没有杆塔清单。请去掉 TOWERS。</translation></message>
<message><source>Open lines: %1.</source>
<translation>待定的线路：%1 条。</translation></message>
<message><source>With the unknown inputs, the value may lie between %1 and %2 %3.</source>
<translation>考虑未知输入，该值可能在 %1 至 %2 %3 之间。</translation></message>
<message><source>Make towers from the vertices or the span</source>
<translation>按折点或档距生成杆塔</translation></message>
<message><source>They then count as given, so move each tower near a telecom line to its true place.</source>
<translation>生成的杆塔视为已知，因此请把通信线路附近的每基杆塔移到实际位置。</translation></message>
<message><source>%1 towers were made, and count as given. Move each one near a telecom line to its true place.</source>
<translation>已生成 %1 基杆塔，并视为已知。请把通信线路附近的每基杆塔移到实际位置。</translation></message>
<message><source>Open: could exceed a limit</source>
<translation>待定：可能超过限值</translation></message>
<message><source>Pair is open</source>
<translation>线路对待定</translation></message>
<message><source>Open</source>
<translation>待定</translation></message>
<message><source>Korea: Presidential Decree 34672</source>
<translation>韩国：第 34672 号总统令</translation></message>
<message><source>Switzerland: SR 734.1</source>
<translation>瑞士：SR 734.1</translation></message>
<message><source>ProRail: RLN00398</source>
<translation>ProRail：RLN00398</translation></message>
<message><source>CCITT; pipelines by EN 50522</source>
<translation>CCITT；管道按 EN 50522</translation></message>
<message><source>CCITT; pipelines by Spain's ITC-RAT 13</source>
<translation>CCITT；管道按西班牙 ITC-RAT 13</translation></message>
<message><source>at the vertices</source>
<translation>位于折点</translation></message>
<message><source>evenly spaced</source>
<translation>等距布置</translation></message>
<message><source>Lowest value</source>
<translation>最低值</translation></message>
<message><source>Highest value</source>
<translation>最高值</translation></message>
<message><source>Lowest limit</source>
<translation>最低限值</translation></message>
<message><source>Turns on</source>
<translation>取决于</translation></message>
<message><source>Advice</source>
<translation>建议</translation></message>
<message><source>Distance at worst (m)</source>
<translation>最不利时的距离（m）</translation></message>
<message><source>Limit on the touch voltage</source>
<translation>接触电压限值</translation></message>
<message><source>Way through the rings</source>
<translation>环网中的路径</translation></message>
<message><source>Metal beyond the longest path</source>
<translation>超出最长路径的金属部分</translation></message>
<message><source>Tower's width</source>
<translation>杆塔宽度</translation></message>
<message><source>A table of your own typical values and ranges for the inputs that are not given. A row replaces the built-in cells that it fills.</source>
<translation>自定义表格，给出未提供的输入量的典型值和范围。每一行中填写的单元格将替换内置值。</translation></message>
<message><source>Drainage coil from the wires to earth, of %1 Ω or less with its earth (typical).</source>
<translation>导线对地装设排流线圈，连同接地电阻不大于 %1 Ω（典型值）。</translation></message>
<message><source>%1 on “%2” reaches %3 or more, and %4 is allowed.</source>
<translation>“%2”的%1达到 %3 或更高，而允许值为 %4。</translation></message>
<message><source>No plan clears “%1”. %2 remains at %3, and %4 is allowed.</source>
<translation>没有方案能使“%1”合格。%2仍为 %3，而允许值为 %4。</translation></message>
<message><source>%1: “%2” is no voltage. Write it as 110 kV, or as 220;110 kV for several.</source>
<translation>%1：“%2”不是电压。请写成 110 kV；有多个电压时写成 220;110 kV。</translation></message>
<message><source>%1 has two columns for “%2”. Remove one, or choose one with COLUMNS.</source>
<translation>%1 有两列都表示“%2”。请删除一列，或用 COLUMNS 指定一列。</translation></message>
<message><source>%1 has %2 rows and %3 cells; the limits are %4 and %5. Split it.</source>
<translation>%1 有 %2 行、%3 个单元格，上限为 %4 行、%5 个。请将其拆分。</translation></message>
<message><source>%1 has no header row with the columns %2. Add or rename them, or map them with COLUMNS.</source>
<translation>%1 没有包含 %2 各列的表头行。请添加或改名，或用 COLUMNS 指定对应的列。</translation></message>
<message><source>At least %1 more are like these.</source>
<translation>另有至少 %1 处同类问题。</translation></message>
<message><source>%1: “%2” is no pair of angles. Write it as 47.6 N 14.3 E, or use two columns.</source>
<translation>%1：“%2”不是一对经纬度。请写成 47.6 N 14.3 E，或分成两列。</translation></message>
<message><source>The column “%1” is read as the hemisphere.</source>
<translation>“%1”列按南北纬或东西经的标志读取。</translation></message>
<message><source>%1: O could be east (Ost) or west (oeste, ouest). Write E or W.</source>
<translation>%1：O 可能表示东（Ost），也可能表示西（oeste、ouest）。请写 E 或 W。</translation></message>
<message><source>%1: “%2” belongs to the other coordinate. Swap the columns.</source>
<translation>%1：“%2”属于另一个坐标。请对调两列。</translation></message>
<message><source>“%1”: the tower numbers start again at “%2”. A separate line starts there. If it is one line, use ORDER=row.</source>
<translation>“%1”：杆塔号从“%2”起重新编号，已从该处另起一条线路。如果是同一条线路，请使用 ORDER=row。</translation></message>
<message><source>“%1”: the tower number “%2” stands twice. The rows are joined as they come.</source>
<translation>“%1”：杆塔号“%2”出现两次。已按行的顺序连接。</translation></message>
<message><source>“%1”: the towers from “%2” to “%3” are drawn as a tap.</source>
<translation>“%1”：从“%2”到“%3”的杆塔已按分支线绘制。</translation></message>
<message><source>  %1 kV and less: %2 km</source>
<translation>  %1 kV 及以下：%2 km</translation></message>
<message><source>  %1 kV: %2 km</source>
<translation>  %1 kV：%2 km</translation></message>
<message><source>  Voltage unknown, and taken as typical: %1 km</source>
<translation>  电压未知，按典型值计：%1 km</translation></message>
<message><source>  DC, not assessed: %1 km</source>
<translation>  直流，未评估：%1 km</translation></message>
<message><source>Power lines and railways read: %1, %2 km, from %3 features.</source>
<translation>已读取电力线路和铁路 %1 条，共 %2 km，来自 %3 个要素。</translation></message>
<message><source>Telecom lines read: %1, %2 km, from %3 features.</source>
<translation>已读取通信线路 %1 条，共 %2 km，来自 %3 个要素。</translation></message>
<message><source>The layer of “%1” lies %2 km from the telecom lines. Most likely one of them has the CRS of another zone, or X and Y swapped. If both are right, set the telecom lines' field verified to yes.</source>
<translation>“%1”所在图层距通信线路 %2 km。很可能其中一个图层的坐标系带号有误，或 X、Y 颠倒。如果两者都正确，请把通信线路的 verified 字段设为 yes。</translation></message>
<message><source>%1: “%2” could be in V or kV, and is read in %3. Features read so: %4. If that is wrong, write the unit in the cell.</source>
<translation>%1：“%2”的单位可能是 V，也可能是 kV，现按 %3 读取。这样读取的要素有 %4 个。如有误，请在单元格中写明单位。</translation></message>
<message><source>%1: “%2” is too low for amperes, and is read in kA. Features read so: %3. If that is wrong, write the unit in the cell.</source>
<translation>%1：“%2”作为安培数过小，现按 kA 读取。这样读取的要素有 %3 个。如有误，请在单元格中写明单位。</translation></message>
<message><source>The fault curve of “%1” gives currents from one end only, so the other feeds none.</source>
<translation>“%1”的短路电流曲线只给出一端的电流，另一端按不供电计。</translation></message>
<message><source>“%1” is not assessed, since a cell of it cannot be read. Its values rest on a typical one.</source>
<translation>“%1”有单元格无法读取，因此未评估。其数值依据典型值算出。</translation></message>
<message><source>That field seems to mean something else, so typical values stand in for such cells. To leave it out, give “%1”.</source>
<translation>该字段似乎另有含义，这类单元格改用典型值。如要忽略该字段，请给出“%1”。</translation></message>
<message><source>%1, field “%2”: cells that say “no data” count as empty: %3.</source>
<translation>%1，字段“%2”：表示“无数据”的单元格按空值处理，共 %3 个。</translation></message>
<message><source>Layer “%1” is one folder of its file. The others are not read; “Import routes” takes them all.</source>
<translation>图层“%1”只是其文件中的一个文件夹，其余未读取；“导入路由”可读取全部。</translation></message>
<message><source>%1 holds objects that cannot be read: “%2”. Explode any that are routes, and save it again.</source>
<translation>%1 含有无法读取的对象：“%2”。其中如有路由，请分解后重新保存。</translation></message>
<message><source>%1 is no whole DXF drawing. Save it again.</source>
<translation>%1 不是完整的 DXF 图纸。请重新保存。</translation></message>
<message><source>%1 links to other files. Those outside it are not read.</source>
<translation>%1 链接到其他文件，其中位于该文件之外的未读取。</translation></message>
<message><source>%1 does not name its true encoding. It is read as %2.</source>
<translation>%1 未注明其实际编码，现按 %2 读取。</translation></message>
<message><source>%1: “%2” is damaged, or of no format that GDAL reads: %3. Save it again as a GeoPackage.</source>
<translation>%1：“%2”已损坏，或不是 GDAL 能读取的格式：%3。请另存为 GeoPackage。</translation></message>
<message><source>%1 also holds the table “%2”, which is not read. Give it on its own if you need it.</source>
<translation>%1 中还有表格“%2”，未读取。如有需要，请单独给出。</translation></message>
<message><source>%1: “%2” holds no map data, or is damaged. Unpack it, and give the file with the lines.</source>
<translation>%1：“%2”不含地图数据，或已损坏。请解压后给出含线路的文件。</translation></message>
<message><source>%1: “%2” holds several layers: “%3”. Name one, as in file.gpkg|layername=power.</source>
<translation>%1：“%2”含有多个图层：“%3”。请指定一个，如 file.gpkg|layername=power。</translation></message>
<message><source>%1: of the layers of “%2”, only “%3” has the right shapes, and is read.</source>
<translation>%1：“%2”的各图层中只有“%3”的几何类型相符，已读取该图层。</translation></message>
<message><source>Coordinates cannot be transformed from “%1” to “%2”. Check both CRSs, and the project's datum transformations and their grids.</source>
<translation>无法把坐标从“%1”转换到“%2”。请检查两个坐标系，以及工程的基准转换及其格网文件。</translation></message>
<message><source>QGIS has lost the definition of the CRS “%1”. Save the project, and restart QGIS.</source>
<translation>QGIS 丢失了坐标系“%1”的定义。请保存工程并重启 QGIS。</translation></message>
<message><source>COLUMNS: no table has a column “%1”. Choose another for %2.</source>
<translation>COLUMNS：没有哪个表格含有“%1”列。请为 %2 另选一列。</translation></message>
<message><source>%1 has nothing whose OpenStreetMap tags fit %2. Choose another file.</source>
<translation>%1 中没有 OpenStreetMap 标签符合 %2 的要素。请另选文件。</translation></message>
<message><source>%1: features whose OpenStreetMap tags make them something else are left out: %2.</source>
<translation>%1：按 OpenStreetMap 标签属于其他地物的要素已略去，共 %2 个。</translation></message>
<message><source>%1: points and areas among the lines are left out: %2.</source>
<translation>%1：混在线中的点和面已略去，共 %2 个。</translation></message>
<message><source>%1: features of other shapes are left out: %2.</source>
<translation>%1：其他几何类型的要素已略去，共 %2 个。</translation></message>
<message><source>The next run in this folder puts the remaining files in place.</source>
<translation>下次在此文件夹中运行时，将把其余文件放到位。</translation></message>
<message><source>“%1” is locked by another program. Close it there.</source>
<translation>“%1”被其他程序锁定。请在该程序中关闭它。</translation></message>
<message><source>it is cut short</source>
<translation>文件不完整</translation></message>
<message><source>“%1” may have held work of yours. It is kept as “%2”.</source>
<translation>“%1”中可能有您的成果，已另存为“%2”。</translation></message>
<message><source>“%1” is the input %2 or a part of it, and would be overwritten. Choose another output.</source>
<translation>“%1”是输入 %2 或其一部分，会被覆盖。请另选输出位置。</translation></message>
<message><source>Lines imported: %1, %2 km.</source>
<translation>已导入线路 %1 条，共 %2 km。</translation></message>
<message><source>  “%1”: %2 km</source>
<translation>  “%1”：%2 km</translation></message>
<message><source>Columns of the tables, where their names differ</source>
<translation>表格的列（名称不同时）</translation></message>
<message><source>CSV results: plain, or for Excel with decimal points or commas</source>
<translation>CSV 结果：普通格式，或供 Excel 使用（小数点或小数逗号）</translation></message>
<message><source>The table “%1” was changed after the study ran, and the other tables do not show its effect. Run the study again.</source>
<translation>表“%1”在研究运行之后被改动，其他各表未反映其影响。请重新运行研究。</translation></message>
<message><source>Site “%1” has both %2 and %3 Ω·m at a spacing of %4 m. If these are two sites, name them in a column “site”, or map one with COLUMNS.</source>
<translation>测点“%1”在极距 %4 m 处同时有 %2 和 %3 Ω·m 两个值。如果是两个测点，请在“site”列中注明名称，或用 COLUMNS 指定该列。</translation></message>
<message><source>The column “%1” is read as north or east, although the table says “%2”. For south or west, write (S) or (W) in its heading.</source>
<translation>表中写有“%2”，但“%1”列按北纬或东经读取。如为南纬或西经，请在表头写上 (S) 或 (W)。</translation></message>
<message><source>%1: “%2” is read as the name of the line below it.</source>
<translation>%1：“%2”按其下方线路的名称读取。</translation></message>
<message><source>Lines whose field verified says yes, so that no value of theirs is doubted: %1.</source>
<translation>verified 字段为 yes、其数值不再质疑的线路：%1 条。</translation></message>
<message><source>The layer of “%1” lies %2 km from the telecom lines. Their field verified says that this is right.</source>
<translation>“%1”所在图层距通信线路 %2 km。通信线路的 verified 字段表明这没有错。</translation></message>
<message><source>The fault curve of “%1” starts at km %2, which is taken as the line's start.</source>
<translation>“%1”的短路电流曲线从 %2 km 开始，该处按线路起点计。</translation></message>
<message><source>The metal has too many ends to solve each as it is earthed. Each end is taken as the only earth in turn, which is on the safe side.</source>
<translation>金属线路的端头太多，无法按各端的实际接地情况逐一求解。现依次把每一端当作唯一的接地点，结果偏于安全。</translation></message>
<message><source>%1 is one of more than %2 lines that meet in one point, or within JOIN_GAP of it. Delete the copies, draw lines that share a trench as one, or lower JOIN_GAP.</source>
<translation>%1 所在处有 %2 条以上的线路交于一点，或与该点的距离在 JOIN_GAP 以内。请删除重复的要素，把同沟敷设的线路画成一条，或减小 JOIN_GAP。</translation></message>
<message><source>“%1” has a spectrum, so %2 is not used. Give all its features the same source of noise.</source>
<translation>“%1”已给出频谱，因此未采用 %2。请为其所有要素指定同一杂音源。</translation></message>
<message><source>“%1” is read as %2 kV, but its name or another field says %3 kV. Correct one. If it is right, set the field verified to yes.</source>
<translation>“%1”按 %2 kV 读取，但其名称或另一字段写的是 %3 kV。请改正其一。如果无误，请把 verified 字段设为 yes。</translation></message>
<message><source>If a field means something else, leave it out, as in “%1”.</source>
<translation>如果某字段另有含义，可将其忽略，如“%1”。</translation></message>
<message><source>%1: lines that lack some of their nodes, and so are straightened or lost: %2, the first being way %3. Download the area again with whole ways and their nodes.</source>
<translation>%1：有 %2 条线缺少部分节点，因而被拉直或丢失，第一条是路径 %3。请重新下载该区域，并包含完整的路径及其节点。</translation></message>
<message><source>“%1” has nothing in the column “%2”. If it shares a merged cell with the line above, write the value out.</source>
<translation>“%1”的“%2”列为空。如果它与上一条线路共用合并单元格，请把数值填写出来。</translation></message>
<message><source>%1 says that its unit is %2 m, but is read in that of the CRS, %3 m. If it is right, give SOURCE_CRS or CONTROL_POINTS.</source>
<translation>%1 注明的单位为 %2 m，但现按坐标系的单位 %3 m 读取。如果图纸所注无误，请给出 SOURCE_CRS 或 CONTROL_POINTS。</translation></message>
<message><source>“%1” is in edit mode, and would be replaced. Save or discard the edits, and leave edit mode.</source>
<translation>“%1”正处于编辑状态，且会被替换。请保存或放弃编辑，并退出编辑状态。</translation></message>
<message><source>An earlier run in “%1” was stopped while it saved. Its files are now put in place.</source>
<translation>“%1”中先前的一次运行在保存时中断，其文件现已放到位。</translation></message>
<message><source>The table “%1” is from another run than the rest of the study. Run the study again.</source>
<translation>表“%1”与研究的其余部分不是同一次运行的结果。请重新运行研究。</translation></message>
<message><source>Laid</source>
<translation>敷设方式</translation></message>
<message><source>Cable type</source>
<translation>电缆型号</translation></message>
<message><source>Tower footing (Ω)</source>
<translation>杆塔接地电阻 (Ω)</translation></message>
<message><source>Span (m)</source>
<translation>档距 (m)</translation></message>
<message><source>Return of the current</source>
<translation>回流方式</translation></message>
<message><source>Feeding</source>
<translation>供电方式</translation></message>
<message><source>Transformer spacing (km)</source>
<translation>变压器间距 (km)</translation></message>
<message><source>Booster's knee voltage (V)</source>
<translation>吸流变压器饱和电压 (V)</translation></message>
<message><source>Leakage of the rails (S/km)</source>
<translation>钢轨泄漏电导 (S/km)</translation></message>
<message><source>Share of the load in the earth</source>
<translation>负荷电流的入地比例</translation></message>
<message><source>Harmonic spectrum</source>
<translation>谐波频谱</translation></message>
<message><source>Waveform factor of the current</source>
<translation>电流波形系数</translation></message>
<message><source>Waveform factor of the voltage</source>
<translation>电压波形系数</translation></message>
<message><source>Share of harmonics in the earth</source>
<translation>谐波的入地比例</translation></message>
<message><source>Unusual values are checked</source>
<translation>异常数值已核实</translation></message>
<message><source>Number of wires</source>
<translation>导线根数</translation></message>
<message><source>Spacing of sheath earths (km)</source>
<translation>护层接地间距 (km)</translation></message>
<message><source>Must pass direct current</source>
<translation>须通过直流</translation></message>
<message><source>Three-phase fault level (A)</source>
<translation>三相短路电流 (A)</translation></message>
<message><source>Earth-fault level (A)</source>
<translation>单相接地短路电流 (A)</translation></message>
<message><source>R/X of the infeed</source>
<translation>电源的 R/X</translation></message>
<message><source>Radius of the earth grid (m)</source>
<translation>接地网半径 (m)</translation></message>
<message><source>Soil resistivity (Ω·m)</source>
<translation>土壤电阻率 (Ω·m)</translation></message>
<message><source>Places of the towers</source>
<translation>杆塔位置</translation></message>
<message><source>Places of the substations</source>
<translation>变电站位置</translation></message>
<message><source>Height of the power line (m)</source>
<translation>电力线路高度 (m)</translation></message>
<message><source>Height of the telecom line (m)</source>
<translation>通信线路高度 (m)</translation></message>
<message><source>Wires touched</source>
<translation>触及的导线数</translation></message>
<message><source>Line impedance</source>
<translation>线路阻抗</translation></message>
<message><source>Other infeeds</source>
<translation>其他电源</translation></message>
<message><source>Zero-sequence reactance (Ω)</source>
<translation>零序电抗 (Ω)</translation></message>
<message><source>Termination (Ω)</source>
<translation>终端阻抗 (Ω)</translation></message>
<message><source>Before</source>
<translation>防护前</translation></message>
<message><source>After</source>
<translation>防护后</translation></message>
<message><source>Wire</source>
<translation>导线</translation></message>
<message><source>Source</source>
<translation>来源</translation></message>
<message><source>Preset</source>
<translation>预设</translation></message>
<message><source>Use</source>
<translation>用途</translation></message>
<message><source>Diameter (mm)</source>
<translation>直径 (mm)</translation></message>
<message><source>DC resistance (Ω/km)</source>
<translation>直流电阻 (Ω/km)</translation></message>
<message><source>Relative permeability</source>
<translation>相对磁导率</translation></message>
<message><source>Geometric mean radius (mm)</source>
<translation>几何平均半径 (mm)</translation></message>
<message><source>Current for 1 s (kA)</source>
<translation>1 s 允许电流 (kA)</translation></message>
<message><source>Temperature coefficient (1/K)</source>
<translation>温度系数 (1/K)</translation></message>
<message><source>Steel core (mm)</source>
<translation>钢芯直径 (mm)</translation></message>
<message><source>Mass (kg/km)</source>
<translation>质量 (kg/km)</translation></message>
<message><source>Wire diameter (mm)</source>
<translation>线径 (mm)</translation></message>
<message><source>Pairs</source>
<translation>对数</translation></message>
<message><source>Pair capacitance (nF/km)</source>
<translation>工作电容 (nF/km)</translation></message>
<message><source>Loop resistance (Ω/km)</source>
<translation>环路电阻 (Ω/km)</translation></message>
<message><source>Sheath resistance (Ω/km)</source>
<translation>护层电阻 (Ω/km)</translation></message>
<message><source>Inductance of the armour (mH/km)</source>
<translation>铠装电感 (mH/km)</translation></message>
<message><source>Armour's best current (A)</source>
<translation>铠装最佳电流 (A)</translation></message>
<message><source>Yes</source>
<translation>是</translation></message>
<message><source>none</source>
<translation>无</translation></message>
<message><source>Underground cable</source>
<translation>地下电缆</translation></message>
<message><source>Through the rails</source>
<translation>经钢轨</translation></message>
<message><source>Autotransformers</source>
<translation>自耦变压器</translation></message>
<message><source>From one side</source>
<translation>单边供电</translation></message>
<message><source>From both sides</source>
<translation>双边供电</translation></message>
<message><source>anywhere</source>
<translation>任意位置</translation></message>
<message><source>at either end</source>
<translation>任一端</translation></message>
<message><source>either one earthed</source>
<translation>任一端接地</translation></message>
<message><source>without a sheath</source>
<translation>无护层</translation></message>
<message><source>star point not earthed</source>
<translation>中性点不接地</translation></message>
<message><source>Earth wire</source>
<translation>地线</translation></message>
<message><source>Contact</source>
<translation>接触网</translation></message>
<message><source>Rail</source>
<translation>钢轨</translation></message>
<message><source>Return</source>
<translation>回流线</translation></message>
<message><source>Feeder</source>
<translation>正馈线</translation></message>
<message><source>CCITT Directives</source>
<translation>CCITT 导则</translation></message>
<message><source>China: GB 6830 of 1986</source>
<translation>中国：GB 6830-86</translation></message>
<message><source>ITU-T K.68: typical situations</source>
<translation>ITU-T K.68：一般情况</translation></message>
<message><source>ITU-T K.68: severe situations</source>
<translation>ITU-T K.68：严酷情况</translation></message>
<message><source>ITU-T K.68: damage to equipment</source>
<translation>ITU-T K.68：设备损坏</translation></message>
<message><source>from the name</source>
<translation>取自名称</translation></message>
<message><source>from its other features</source>
<translation>取自其其他要素</translation></message>
<message><source>from its substations</source>
<translation>取自其变电站</translation></message>
<message><source>from the transposition scheme</source>
<translation>取自交叉方案</translation></message>
<message><source>Search effort</source>
<translation>搜索力度</translation></message>
<message><source>Longest telecom path</source>
<translation>最长通信路径</translation></message>
<message><source>Join gaps up to</source>
<translation>连接间隙上限</translation></message>
<message><source>Most lines to design for</source>
<translation>设计线路数上限</translation></message>
<message><source>Widest separation of a section</source>
<translation>接近段的最大间距</translation></message>
<message><source>Fault current</source>
<translation>故障电流</translation></message>
<message><source>Clearing time</source>
<translation>切除时间</translation></message>
<message><source>Frequency</source>
<translation>频率</translation></message>
<message><source>Resistivity</source>
<translation>电阻率</translation></message>
<message><source>Margin of the search</source>
<translation>搜索范围</translation></message>
<message><source>Cell size</source>
<translation>网格大小</translation></message>
<message><source>Kind of a new line</source>
<translation>新建线路的类型</translation></message>
<message><source>The lines that induce. Their voltage, currents and towers come from their fields or the line data; typical values stand in for the rest.</source>
<translation>产生感应的线路。其电压、电流和塔型取自字段或线路数据，其余用典型值。</translation></message>
<message><source>Further sources, such as a railway beside the grid. All act together.</source>
<translation>其他干扰源，如电网旁的铁路。各干扰源共同作用。</translation></message>
<message><source>The metallic lines to protect. A line of unknown kind counts as open wire, the most exposed.</source>
<translation>需要防护的金属线路。类型未知时按最易受影响的明线计。</translation></message>
<message><source>As for the power layer.</source>
<translation>与电力图层相同。</translation></message>
<message><source>Only the list of sections and the handbook sum stop here. The exact value counts every distance.</source>
<translation>只有接近段列表和手册法求和到此为止，精确值计入所有距离。</translation></message>
<message><source>A section counts as parallel while its separation stays this close to its mean.</source>
<translation>间距与平均值的偏差不超过此值时，按平行接近段计。</translation></message>
<message><source>An oblique section is cut where its separation has changed by this factor.</source>
<translation>间距变化达到此倍数时，斜接近段被分段。</translation></message>
<message><source>The strip on each side of a power line that counts as the crossing.</source>
<translation>电力线路两侧按交叉跨越计的宽度。</translation></message>
<message><source>Your own towers, conductors and cables, laid out like the built-in tables.</source>
<translation>自定义的塔型、导线和电缆，格式同内置表。</translation></message>
<message><source>Choose one of the Excel styles if you will open a CSV result by double-click.</source>
<translation>如要双击打开 CSV 结果，请选择 Excel 格式之一。</translation></message>
<message><source>Of the deep soil, down to some hundred metres. A higher value raises every effect.</source>
<translation>深层土壤（深达数百米）的电阻率。数值越高，各项影响越大。</translation></message>
<message><source>The permissible values. The presets are starting points, and no standard's own text was at hand.</source>
<translation>允许值。各预设仅供起步，编制时未见标准原文。</translation></message>
<message><source>The frequency of the power system, or for a filter its cut-off.</source>
<translation>电力系统的频率；对滤波器则为截止频率。</translation></message>
<message><source>The current that returns through the earth in a fault. Ask the power utility for it.</source>
<translation>故障时经大地返回的电流。请向电力部门索取。</translation></message>
<message><source>How long a fault lasts. A shorter time allows a higher voltage.</source>
<translation>故障持续时间。时间越短，允许电压越高。</translation></message>
<message><source>Values that go before those of the layers. The dock's forms write this table, and a filled request sheet is one too.</source>
<translation>优先于图层字段的数值。该表由面板中的表单写入；填好的资料索取表也可直接使用。</translation></message>
<message><source>The currents from each end for a fault at each kilometre, as the utility gives them.</source>
<translation>电力部门提供的各里程处故障时来自两端的电流。</translation></message>
<message><source>Which of the two values governs: the exact integral, or the sum over sections.</source>
<translation>以哪个数值为准：精确积分，或分段求和。</translation></message>
<message><source>The mean height of the live wires.</source>
<translation>带电导线的平均高度。</translation></message>
<message><source>A negative value makes lines of unknown kind buried cables.</source>
<translation>取负值时，类型未知的线路按埋地电缆计。</translation></message>
<message><source>The share of the EMF that the sheath lets through. It replaces the computed factor.</source>
<translation>护层屏蔽后剩余的电动势比例，用以代替计算值。</translation></message>
<message><source>For example 30/40/3000: 30 Ω·m for 40 m, over 3,000 Ω·m.</source>
<translation>例如 30/40/3000：上层 30 Ω·m、厚 40 m，下层 3000 Ω·m。</translation></message>
<message><source>Where these polygons lie, their soil goes before the raster and the single value.</source>
<translation>多边形范围内的土壤优先于栅格和单一数值。</translation></message>
<message><source>Where it has a value, that goes before the single resistivity.</source>
<translation>有值之处优先于单一电阻率。</translation></message>
<message><source>Points or outlines. With fault levels, the currents along the lines are computed from them. A point can also be a railway's booster, autotransformer or section break.</source>
<translation>点或轮廓。给出短路电流水平时，据此计算沿线电流。点也可以是铁路的吸流变压器、自耦变压器或电分相。</translation></message>
<message><source>A weaker network can send more current along one line. Trying each outage takes several times as long.</source>
<translation>电网减弱时，某条线路的电流可能更大。逐一计算停运需要数倍时间。</translation></message>
<message><source>A metallic path ends at each. Without them, paths are followed for a fixed length.</source>
<translation>金属路径在此终止。未给出时按固定长度追踪路径。</translation></message>
<message><source>Ends that nearly meet count as connected. The layer of joints shows each.</source>
<translation>几乎相接的端点按相连计，连接点图层逐一显示。</translation></message>
<message><source>A longer metallic path collects more voltage. Raise this if such paths are in use.</source>
<translation>金属路径越长，感应电压越高。如有更长的路径在用，请调大此值。</translation></message>
<message><source>Without them, towers stand at typical places, and a line passes only if it does so with a tower at the worst place.</source>
<translation>未提供时，杆塔取典型位置；只有杆塔处于最不利位置时仍合格，线路才判为合格。</translation></message>
<message><source>Open wires are then assessed for noise with the crossings that you designed.</source>
<translation>明线的杂音将按您设计的交叉方案评估。</translation></message>
<message><source>A table with an effect and its limit in each row. It replaces the preset.</source>
<translation>每行给出一种影响及其限值的表格，用以代替预设。</translation></message>
<message><source>Points such as “Design protection” writes. You may move, add or delete them.</source>
<translation>与“设计防护措施”输出相同的点，可以移动、添加或删除。</translation></message>
<message><source>A row for each column that is not recognised: our name on the left, the heading on the right.</source>
<translation>每个未被识别的列占一行：左为本插件的名称，右为表头。</translation></message>
<message><source>Your own routes. Features of one name are one candidate.</source>
<translation>您自己的路由。同名要素算作一个方案。</translation></message>
<message><source>No route enters these polygons.</source>
<translation>路由不得进入这些多边形。</translation></message>
<message><source>No route crosses a line at a flatter angle.</source>
<translation>路由与线路的交角不得小于此值。</translation></message>
<message><source>In the currency of your costs for measures, so that a detour can be weighed against them.</source>
<translation>与防护措施费用使用同一货币，以便比较绕行与防护。</translation></message>
<message><source>A higher cost gives straighter routes.</source>
<translation>费用越高，路由越直。</translation></message>
<message><source>Building costs this many times as much inside them.</source>
<translation>其范围内的建设费用为此倍数。</translation></message>
<message><source>Building costs this many times as much in each cell.</source>
<translation>各像元内的建设费用为此倍数。</translation></message>
<message><source>Routes prefer to follow these lines.</source>
<translation>路由优先沿这些线敷设。</translation></message>
<message><source>The higher it is, the more closely routes keep to the network.</source>
<translation>数值越高，路由越贴近该网络。</translation></message>
<message><source>Your prices. The built-in ones are only placeholders.</source>
<translation>您的价格。内置价格仅为占位值。</translation></message>
<message><source>Your rules for what a crew may build, such as the least distance between transformers.</source>
<translation>施工规则，如变压器之间的最小距离。</translation></message>
<message><source>For example power, where you may not change the power lines.</source>
<translation>例如不能改动电力线路时填 power。</translation></message>
<message><source>Raise it where the result says that the search was cut short.</source>
<translation>结果提示搜索被截断时，请调大此值。</translation></message>
<message><source>A drawing, a map file, a ZIP or a list of towers.</source>
<translation>图纸、地图文件、ZIP 或杆塔表。</translation></message>
<message><source>Drawings and tables seldom name their CRS. Ask whoever made the file.</source>
<translation>图纸和表格很少注明坐标系，请询问文件的提供者。</translation></message>
<message><source>Names parted by commas for a file; for a sounding, how many layers of soil to fit.</source>
<translation>对文件：以逗号分隔的名称；对测深：拟合的土壤层数。</translation></message>
<message><source>By default, the order that gives the shorter line.</source>
<translation>默认采用使线路较短的顺序。</translation></message>
<message><source>It goes before the CRS that the file names.</source>
<translation>优先于文件注明的坐标系。</translation></message>
<message><source>Surveyors in many countries write X for north.</source>
<translation>许多国家的测量人员以 X 表示北向。</translation></message>
<message><source>Three or more places known in both grids.</source>
<translation>在两个坐标系中均已知的三个或更多点。</translation></message>
<message><source>A name from the catalogue.</source>
<translation>目录中的名称。</translation></message>
<message><source>Between the two wires of an open-wire pair.</source>
<translation>明线回路两根导线之间的距离。</translation></message>
<message><source>Damp, rime and ice raise the attenuation of open wire.</source>
<translation>潮湿、霜凇和覆冰会增大明线的衰减。</translation></message>
<message><source>Of the wires. Their resistance rises with it.</source>
<translation>导线的温度。温度越高，电阻越大。</translation></message>
<message><source>The coils' inductance and spacing, by the name in the catalogue.</source>
<translation>加感线圈的电感和节距，以目录中的名称给出。</translation></message>
<message><source>Several are parted by commas.</source>
<translation>多个频率以逗号分隔。</translation></message>
<message><source>Coils are then placed only at these.</source>
<translation>加感线圈只设在这些位置。</translation></message>
<message><source>From these, the splices that balance the cable are found.</source>
<translation>据此求出使电缆平衡的接续方式。</translation></message>
<message><source>It sets the attenuation that a line may have.</source>
<translation>决定线路允许的衰减。</translation></message>
<message><source>The attenuation that a line may have. 1 Np is 8.686 dB.</source>
<translation>线路允许的衰减。1 Np 等于 8.686 dB。</translation></message>
<message><source>The most that the exchange's signalling allows.</source>
<translation>交换机信令允许的最大值。</translation></message>
<message><source>Of the equipment at the line's ends.</source>
<translation>线路两端设备的阻抗。</translation></message>
<message><source>Points on the lines. Their loss is added.</source>
<translation>线路上的点，其损耗计入总衰减。</translation></message>
<message><source>The pad, filter or other network to design.</source>
<translation>要设计的衰减器、滤波器或其他网络。</translation></message>
<message><source>That the network works between.</source>
<translation>网络两侧的阻抗。</translation></message>
<message><source>For a pad or transformer that matches two impedances.</source>
<translation>用于匹配两种阻抗的衰减器或变压器。</translation></message>
<message><source>The attenuation to design for.</source>
<translation>设计所要求的衰减。</translation></message>
<message><source>A lower value gives a steeper edge.</source>
<translation>数值越小，边缘越陡。</translation></message>
<message><source>Of the line that is to be equalised or imitated.</source>
<translation>需要均衡或仿真的线路长度。</translation></message>
<message><source>Use it to save time on a large network.</source>
<translation>网络很大时可用以节省时间。</translation></message>
<message><source>The study.gpkg that “Run a whole study” wrote.</source>
<translation>“完整计算”写出的 study.gpkg。</translation></message>
<message><source>Their results are added to the report.</source>
<translation>其中的结果将加入报告。</translation></message>
<message><source>A stored study can be reported again in the other language.</source>
<translation>已保存的研究可以再用另一种语言出报告。</translation></message>
<message><source>Click it on the map.</source>
<translation>请在地图上点取。</translation></message>
<message><source>Every route passes these points.</source>
<translation>每条路由都经过这些点。</translation></message>
<message><source>The search or the zones are made for a line of this kind.</source>
<translation>按此类型的线路进行搜索或绘制影响区。</translation></message>
<message><source>Only for further fields than the kind.</source>
<translation>仅用于类型以外的其他字段。</translation></message>
<message><source>Smaller cells find narrower gaps, and take longer.</source>
<translation>网格越小，越能找到狭窄的通道，但耗时更长。</translation></message>
<message><source>Raise it to allow wider detours.</source>
<translation>调大此值可允许更远的绕行。</translation></message>
<message><source>The corridor holds every place that a route this much dearer can reach.</source>
<translation>走廊包含费用高出此比例的路由所能到达的所有位置。</translation></message>
<message><source>A row for each electrode spacing.</source>
<translation>每个极距占一行。</translation></message>
<message><source>A telecom line that runs parallel for this long, outside the zone, is within the limits.</source>
<translation>在影响区之外平行此长度的通信线路不超过限值。</translation></message>
<message><source>How many pairs the poles carry.</source>
<translation>杆路上的回路数。</translation></message>
<message><source>They take the remaining places on the arms.</source>
<translation>它们占用横担上的其余位置。</translation></message>
<message><source>Crosstalk is worst there, and sets the length of an element.</source>
<translation>串音在该频率最严重，并决定单位段的长度。</translation></message>
<message><source>The more there are, the less crosstalk each may have.</source>
<translation>增音段越多，每段允许的串音越小。</translation></message>
<message><source>The crossings of an existing line, to check or to improve.</source>
<translation>既有线路的交叉指数，用于校核或改进。</translation></message>
<message><source>Else your indices are only checked.</source>
<translation>不选则只校核您的指数。</translation></message>
<message><source>From it, poles with a missed or wrong crossing are found.</source>
<translation>据此查找漏做或错做交叉的电杆。</translation></message>
<message><source>How the wires are arranged on a pole.</source>
<translation>导线在电杆上的排列方式。</translation></message>
<message><source>The wires then go on arms.</source>
<translation>此时导线架在横担上。</translation></message>
<message><source>Staggered or inverted bands make crosstalk less audible.</source>
<translation>频带参差或倒置可使串音不易听懂。</translation></message>
<message><source>A difference in level raises the crosstalk into the weaker circuit.</source>
<translation>电平差会增大对较弱回路的串音。</translation></message>
<message><source>A power of two.</source>
<translation>须为 2 的幂。</translation></message>
<message><source>Crossings stand at multiples of it.</source>
<translation>交叉点位于其整数倍处。</translation></message>
<message><source>Uneven spans leave some crosstalk uncancelled.</source>
<translation>杆距不均会使部分串音无法抵消。</translation></message>
<message><source>Leave it empty if you do not need it. A GeoPackage keeps its style, and the other layers in that file.</source>
<translation>不需要时请留空。GeoPackage 会保存其样式，并保留文件中的其他图层。</translation></message>
<message><source>%1: “%2” is no field of the forms. Correct it, or delete the row.</source>
<translation>%1：“%2”不是表单中的字段。请改正，或删除该行。</translation></message>
<message><source>Request sheet</source>
<translation>资料索取表</translation></message>
<message><source>Before and after</source>
<translation>防护前后</translation></message>
<message><source>Line data from the forms, or a filled request sheet</source>
<translation>表单中的线路数据，或填好的资料索取表</translation></message>
<message><source>Own rules of practice</source>
<translation>自定义施工规则</translation></message>
<message><source>Missing value</source>
<translation>缺少的数值</translation></message>
<message><source>Of</source>
<translation>所属</translation></message>
<message><source>Verdicts at stake</source>
<translation>可能改变的结论数</translation></message>
<message><source>Save a request sheet…</source>
<translation>保存资料索取表…</translation></message>
<message><source>Read a filled sheet…</source>
<translation>读入填好的表…</translation></message>
<message><source>Typical values stand in for these, and the true ones could turn a verdict. Click one to enter it, or ask the power utility with a request sheet.</source>
<translation>以下各项目前用典型值代替，真实值可能改变结论。点击某项即可输入，也可用资料索取表向电力部门索取。</translation></message>
<message><source>the study</source>
<translation>整个计算</translation></message>
<message><source>power lines: %1</source>
<translation>电力线路 %1 条</translation></message>
<message><source>telecom lines: %1</source>
<translation>通信线路 %1 条</translation></message>
<message><source>Lines that fail on given data: %1. On typical values: %2.</source>
<translation>按给定数据不合格的线路：%1 条；按典型值不合格的：%2 条。</translation></message>
<message><source>Lines whose pass rests on typical values: %1.</source>
<translation>合格结论依赖典型值的线路：%1 条。</translation></message>
<message><source>Cancel</source>
<translation>取消</translation></message>
<message><source>This replaces the earlier results, and “%1”. Files that you have changed are kept as copies.</source>
<translation>将替换先前的结果以及“%1”。您改动过的文件会保留副本。</translation></message>
<message><source>Write</source>
<translation>生成</translation></message>
<message><source>Replace</source>
<translation>替换</translation></message>
<message><source>Plan</source>
<translation>方案</translation></message>
<message><source>Runners-up</source>
<translation>备选方案</translation></message>
<message><source>Press Protect to design measures for the failing lines.</source>
<translation>点击“防护”，为不合格的线路设计措施。</translation></message>
<message><source>Measures: %1. Their cost, as designed: %2.</source>
<translation>措施 %1 项，设计费用 %2。</translation></message>
<message><source>Adopt</source>
<translation>采用</translation></message>
<message><source>Show all %1</source>
<translation>显示全部 %1 条</translation></message>
<message><source>Notes</source>
<translation>说明</translation></message>
<message><source>Along the line</source>
<translation>沿线分布</translation></message>
<message><source>By fault place</source>
<translation>按故障位置</translation></message>
<message><source>All lines</source>
<translation>全部线路</translation></message>
<message><source>Failing</source>
<translation>不合格</translation></message>
<message><source>Failing on given data</source>
<translation>按给定数据不合格</translation></message>
<message><source>Failing on typical values</source>
<translation>按典型值不合格</translation></message>
<message><source>Passing on typical values</source>
<translation>按典型值合格</translation></message>
<message><source>Name of a line</source>
<translation>线路名称</translation></message>
<message><source>Data of the telecom line</source>
<translation>通信线路的数据</translation></message>
<message><source>Data of the power line</source>
<translation>电力线路的数据</translation></message>
<message><source>A new plan replaces the present measures, and any changes that you made to them.</source>
<translation>新方案将替换现有措施以及您对其所做的修改。</translation></message>
<message><source>The telecom layer cannot be edited. Export it to a GeoPackage, and choose that copy.</source>
<translation>通信图层不可编辑。请把它导出为 GeoPackage，并选用该副本。</translation></message>
<message><source>New route %1</source>
<translation>新路由 %1</translation></message>
<message><source>Draw in the new layers. They are saved with the project.</source>
<translation>请在新图层中绘制，它们随工程一起保存。</translation></message>
<message><source>A layer is chosen for each. Empty a choice to get a new one.</source>
<translation>各项均已选定图层。清空某一项即可为其新建图层。</translation></message>
<message><source>Line data</source>
<translation>线路数据</translation></message>
<message><source>To find out</source>
<translation>待查资料</translation></message>
<message><source>Design</source>
<translation>设计</translation></message>
<message><source>The measures, routes and line data are not saved. Choose a study folder, and save again.</source>
<translation>措施、路由和线路数据尚未保存。请选择成果文件夹后再次保存。</translation></message>
<message><source>Make new, empty layers</source>
<translation>新建空白图层</translation></message>
<message><source>Browse the catalogue and the limits</source>
<translation>浏览目录和限值</translation></message>
<message><source>Everything in service</source>
<translation>全部在运</translation></message>
<message><source>Also each line out</source>
<translation>另计每条线路停运</translation></message>
<message><source>Fields of the power layer</source>
<translation>电力图层的字段</translation></message>
<message><source>Fields of the telecom layer</source>
<translation>通信图层的字段</translation></message>
<message><source>All on power lines</source>
<translation>电力线路侧的全部措施</translation></message>
<message><source>All on telecom lines</source>
<translation>通信线路侧的全部措施</translation></message>
<message><source>From the stored study:</source>
<translation>来自已保存的计算：</translation></message>
<message><source>Drop these</source>
<translation>不再使用</translation></message>
<message><source>Catalogue and limits</source>
<translation>目录和限值</translation></message>
<message><source>Railways</source>
<translation>铁路</translation></message>
<message><source>Conductors</source>
<translation>导线</translation></message>
<message><source>Cables</source>
<translation>电缆</translation></message>
<message><source>Arresters</source>
<translation>放电器</translation></message>
<message><source>Copy and change</source>
<translation>复制并修改</translation></message>
<message><source>This entry is yours. Double-click a cell to change it.</source>
<translation>这是您自己的条目。双击单元格即可修改。</translation></message>
<message><source>GB 6830 has a 2025 edition, in force since November 2026, whose values EarthReturn lacks. Copy this preset, and enter them.</source>
<translation>GB 6830 已有 2025 年版，自 2026 年 11 月起实施，EarthReturn 没有其数值。请复制此预设并填入。</translation></message>
<message><source>No standard's own text was at hand. Check these values against the edition in force.</source>
<translation>编制时未见标准原文。请对照现行版本核对这些数值。</translation></message>
<message><source>You have limits of your own already. They are first in the list.</source>
<translation>您已有自定义限值，位于列表首位。</translation></message>
<message><source>own</source>
<translation>自定义</translation></message>
<message><source>From %1 to %2</source>
<translation>%1 至 %2</translation></message>
<message><source>The selected ones</source>
<translation>所选要素</translation></message>
<message><source>All that give no value</source>
<translation>所有未给出数值的要素</translation></message>
<message><source>Select</source>
<translation>选择</translation></message>
<message><source>Pick a circuit</source>
<translation>点选回路</translation></message>
<message><source>Undo</source>
<translation>撤销</translation></message>
<message><source>Redo</source>
<translation>重做</translation></message>
<message><source>These values hold wherever a feature gives none. Pipelines and fences among telecom lines take only the fields that are theirs alone: select them to enter the rest.</source>
<translation>要素未给出数值时，采用以下数值。与通信线路同在一个图层的管道和围栏只采用其专用字段，其余字段请选中后另行输入。</translation></message>
<message><source>Select features on the map, or pick a circuit.</source>
<translation>请在地图上选择要素，或点选一个回路。</translation></message>
<message><source>Selected features: %1. The first is of “%2”.</source>
<translation>已选要素 %1 个，第一个属于“%2”。</translation></message>
<message><source>various</source>
<translation>各不相同</translation></message>
<message><source>given</source>
<translation>给定</translation></message>
<message><source>Effect and cause</source>
<translation>影响及其来源</translation></message>
<message><source>To be filled in:</source>
<translation>待填写：</translation></message>
<message><source>Have the utility fill in the column “value”, and then read the sheet back.</source>
<translation>请电力部门填写“value”列，然后读入该表。</translation></message>
<message><source>Written:</source>
<translation>已生成：</translation></message>
<message><source>Values read: %1. Left out, for want of their line: %2.</source>
<translation>已读入 %1 个值；找不到线路而略去 %2 个。</translation></message>
<message><source>Values of the line data whose feature is gone, and that are not used: %1. The first is %2, for “%3”.</source>
<translation>线路数据中有 %1 个值的要素已不存在，未被使用。第一个是“%3”的 %2。</translation></message>
<message><source>%1: the line data give both %2 and %3, and the later is used. Delete one row.</source>
<translation>%1：线路数据同时给出了 %2 和 %3，采用后者。请删除其中一行。</translation></message>
<message><source>These values for all features go to the telecom lines, and not to the pipelines and fences among them: %1. Give those their own.</source>
<translation>以下用于全部要素的值只用于通信线路，未用于其中的管道和围栏：%1。请为它们单独给值。</translation></message>
<message><source>%1 still counts beside %2 of the line data. Empty it, unless both are meant.</source>
<translation>%1 与线路数据中的 %2 同时生效。如非本意，请清空该字段。</translation></message>
<message><source>%1 does not fit “%2”, the kind for all features. This one stays a telecom line.</source>
<translation>%1 与为全部要素指定的类型“%2”不符，该要素仍按通信线路计算。</translation></message>
<message><source>Press Run to assess the chosen layers.</source>
<translation>点击“计算”，评估所选图层。</translation></message>
<message><source>The layers “%1” are empty, since “%2” lacks them. Put the study folder back and open the project again, or remove them.</source>
<translation>图层“%1”为空，因为“%2”中没有它们。请恢复成果文件夹后重新打开工程，或移除这些图层。</translation></message>
<message><source>Adopted. Save the telecom layer's edits to keep it.</source>
<translation>已采用。请保存通信图层的编辑以保留它。</translation></message>
<message><source>This route needs measures. Press Protect to design them.</source>
<translation>此路由需要防护措施。请点击“防护”进行设计。</translation></message>
<message><source>%1: no line is named “%2”, so it counts for “%3”, on which it lies.</source>
<translation>%1：没有名为“%2”的线路，因此按其所在的“%3”计。</translation></message>
<message><source>of tower %1</source>
<translation>按塔型 %1 计</translation></message>
<message><source>Writes a stored study as a report in PDF and DOCX, a workbook and a CAD drawing, in English or Chinese. Route comparisons and telecom line results are included if they are in the study's GeoPackage, or in those that you add.</source>
<translation>把已保存的计算成果写成中文或英文的 PDF 和 DOCX 报告、工作簿及 CAD 图。成果 GeoPackage 或所附文件中的路由比较和通信线路设计结果一并写入。</translation></message>
<message><source>Chapters only for the lines of so many of the worst pairs</source>
<translation>只为最严重的这么多对线路所涉及的线路单列章节</translation></message>
<message><source>No file was asked for. Give PDF, DOCX, XLSX or DXF.</source>
<translation>未要求输出任何文件。请指定 PDF、DOCX、XLSX 或 DXF。</translation></message>
<message><source>Logo</source>
<translation>徽标</translation></message>
<message><source>Base map under the plans</source>
<translation>平面图的底图</translation></message>
<message><source>Assesses the lines, draws the zones, designs protection for the failing lines and writes the report. The folder gets study.gpkg, the project study.qgz, map.png, report.pdf, report.docx, report.xlsx and study.dxf.</source>
<translation>评估各线路，绘制影响区，为不合格线路设计防护并编写报告。文件夹中将生成 study.gpkg、工程 study.qgz、map.png、report.pdf、report.docx、report.xlsx 和 study.dxf。</translation></message>
<message><source>What these results assume</source>
<translation>这些结果所依据的假定</translation></message>
<message><source>Attenuation near 800 Hz, or where it fails</source>
<translation>800 Hz 附近或不合格频率处的衰减</translation></message>
<message><source>Attenuation by frequency</source>
<translation>衰减的频率特性</translation></message>
<message><source>Loading near 800 Hz, or where it fails</source>
<translation>800 Hz 附近或不合格频率处的加感结果</translation></message>
<message><source>Attenuation with and without loading</source>
<translation>加感前后的衰减</translation></message>
<message><source>Crosstalk by frequency</source>
<translation>串音的频率特性</translation></message>
<message><source>Fault current %1 A, or a curve with that peak</source>
<translation>故障电流 %1 A，或以此为峰值的曲线</translation></message>
<message><source>Given fault-current curves</source>
<translation>给定的故障电流曲线</translation></message>
<message><source>Substations that feed the computed faults, as given</source>
<translation>向所算故障供电的变电站（给定值）</translation></message>
<message><source>Lines that change along their length. The tables above give their longest stretch</source>
<translation>沿线结构有变化的线路。以上各表给出其最长的一段</translation></message>
<message><source>The catalogue's figures. A wire's place is its offset and its height, before the line's own height is applied</source>
<translation>型录数据。导线位置为其横向偏距和高度，尚未按线路自身的高度调整</translation></message>
<message><source>Joints that are not certain</source>
<translation>不确定的连接点</translation></message>
<message><source>Inputs and their origin</source>
<translation>输入数据及其来源</translation></message>
<message><source>A given value comes from the layers, the line data or the settings. A typical one is from no standard, and should be confirmed.</source>
<translation>给定值来自图层、线路数据或设置。典型值并非出自任何标准，应予核实。</translation></message>
<message><source>This study was stored without its curves, its railways' feeding and the steps of its calculations. Run it again to show them.</source>
<translation>此成果保存时未含电流曲线、铁路供电方式和计算步骤。重新计算后即可列出。</translation></message>
<message><source>Only the circuits that lead in some line's verdict are listed. The workbook has all.</source>
<translation>这里只列出对某条线路的结论起决定作用的回路，全部回路见工作簿。</translation></message>
<message><source>Inputs of the power lines and railways</source>
<translation>电力线路和铁路的输入数据</translation></message>
<message><source>Construction and joints</source>
<translation>线路结构与连接点</translation></message>
<message><source>Limits and settings</source>
<translation>允许值与设置</translation></message>
<message><source>The limits of “%1”. Check against the edition in force</source>
<translation>“%1”的允许值。请与现行版本核对</translation></message>
<message><source>The highest value of each effect on “%1”</source>
<translation>“%1”上各项影响的最大值</translation></message>
<message><source>%1 with the measures</source>
<translation>采取措施后的%1</translation></message>
<message><source>On the %1: %2</source>
<translation>关于%1：%2</translation></message>
<message><source>Governing fault</source>
<translation>控制性故障</translation></message>
<message><source>With the measures</source>
<translation>采取措施后</translation></message>
<message><source>No measure clears it.</source>
<translation>没有措施能使其合格。</translation></message>
<message><source>With the measures it still fails: the %1 is %2 times its limit.</source>
<translation>采取措施后仍不合格：%1为允许值的 %2 倍。</translation></message>
<message><source>With the measures it passes: the %1 comes nearest, at %2 times its limit.</source>
<translation>采取措施后合格：最接近允许值的是%1，为允许值的 %2 倍。</translation></message>
<message><source>With the measures nothing fails, but parts of it could not be assessed.</source>
<translation>采取措施后没有不合格项，但有部分内容未能评估。</translation></message>
<message><source>Line %1: %2</source>
<translation>线路 %1：%2</translation></message>
<message><source>This feature has %1 separate parts. The chainage of each starts at 0.</source>
<translation>此要素由 %1 个分离的部分组成，各部分的里程均从 0 起算。</translation></message>
<message><source>Plan of “%1” at 1:%2, sheet %3 of %4</source>
<translation>“%1”平面图，比例 1:%2，第 %3 幅，共 %4 幅</translation></message>
<message><source>The effect of “%1”</source>
<translation>“%1”的影响</translation></message>
<message><source>The approach to “%1” and its faults, and the highest voltage along the line</source>
<translation>与“%1”的接近情况、其故障，以及沿线的最高电压</translation></message>
<message><source>The approach to “%1”, and its faults</source>
<translation>与“%1”的接近情况及其故障</translation></message>
<message><source>Measures on “%1”</source>
<translation>“%1”上的防护措施</translation></message>
<message><source>Two parallel wires at the heights h₁ and h₂, a apart, over soil of resistivity ρ, have Carson's mutual impedance. R₁ and R₂ are the distances to the wire and to its mirror image:</source>
<translation>高度为 h₁ 和 h₂、相距 a 的两根平行导线，在电阻率为 ρ 的大地上具有 Carson 互阻抗。R₁ 和 R₂ 分别为到导线及其镜像的距离：</translation></message>
<message><source>The fault EMF of a section sheet is the sum below. A section's length l is its signed projection on the power line. Its equivalent separation a is the mean where it is parallel, √(a₁·a₂) where it is oblique, and 0.6 of the width each side where it crosses. The exact value integrates Sunde's coupling of wire elements over both routes instead, for every place of the fault:</source>
<translation>接近段计算表中的故障纵电动势按下式累加。接近段长度 l 为其在电力线路上带符号的投影。等值距离 a：平行接近取平均值，斜接近取 √(a₁·a₂)，交越取每侧宽度的 0.6 倍。精确值则对每个故障位置，沿两条路由对 Sunde 线元耦合进行积分：</translation></message>
<message><source>The voltage to earth at B is the EMF from an earthed end A to there. Where the ends are unknown, either is taken as earthed. Leakage, sheaths and arresters act through the same ladder:</source>
<translation>B 点的对地电压等于从接地端 A 到该点的纵电动势。端部状态未知时，分别按任一端接地计算。泄漏、护套和放电器通过同一链形网络起作用：</translation></message>
<message><source>The total voltage adds the earth potentials of all towers and substations to the EMF of the same fault, as phasors. It is held to the source's own voltage. Insulation takes the higher of the two voltages, and is allowed 60% of its DC test voltage:</source>
<translation>总电压是所有杆塔和变电站的地电位与同一故障的纵电动势的相量和，以电源自身的电压为上限。绝缘承受两种电压中的较高者，允许值为其直流试验电压的 60%：</translation></message>
<message><source>The current I to earth at a site of arresters is shared by the tubes of its n wires:</source>
<translation>放电器安装点的入地电流 I 由 n 根导线的放电管分担：</translation></message>
<message><source>The load EMF adds the part of the current in the earth, Iₑ, and that of the phases in full. A railway has a train at the worst place of each feeding section, also with each substation out:</source>
<translation>负荷纵电动势由入地电流 Iₑ 的作用与各相电流的作用直接相加。铁路按每个供电区段的最不利位置有一列车计算，并计入各牵引变电所退出的情况：</translation></message>
<message><source>The electric field puts the potential V on open wires of the capacitance C, by Maxwell's coefficients. The body current and the energy of an acoustic shock are:</source>
<translation>按 Maxwell 电位系数，电场在电容为 C 的明线上感应出电位 V。人体电流和音响冲击能量为：</translation></message>
<message><source>The noise EMF weights each harmonic with p. The sensitivity η is 10^(−balance/20), E is the EMF along the line, and d and u are what the magnetic and the electric field put straight into the pair:</source>
<translation>杂音电动势对各次谐波乘以衡重系数 p。敏感系数 η 为 10^(−平衡度/20)，E 为纵电动势，d 和 u 分别为磁场和电场在线对中直接感应的电动势：</translation></message>
<message><source>A telegraph circuit of the resistance R takes the load EMF, and a capacitive current:</source>
<translation>电阻为 R 的电报回路承受负荷纵电动势和电容电流：</translation></message>
<message><source>All values are rms. Steady effects of several power lines add in full at one frequency, and as squares at different ones. Noise adds in full along joined circuits, and else as squares. A railway's trains count once.</source>
<translation>所有数值均为有效值。多条电力线路的稳态影响，同频率的直接相加，不同频率的按平方和相加。杂音沿相连的回路直接相加，其余按平方和相加。同一铁路的列车只计一次。</translation></message>
<message><source>Shares of a limit are rounded upwards.</source>
<translation>与允许值之比向上取整。</translation></message>
<message><source>Calculated with EarthReturn %1, from inputs with these checksums</source>
<translation>由 EarthReturn %1 计算，输入数据的校验和如下</translation></message>
<message><source>The lines and their verdicts</source>
<translation>各线路及其结论</translation></message>
<message><source>The lines before any measure, numbered as in the table below</source>
<translation>采取措施前的各线路，编号同下表</translation></message>
<message><source>Every line, with the finding that is nearest to its limit or furthest beyond</source>
<translation>全部线路及其最接近或超出允许值最多的一项结果</translation></message>
<message><source>A line without a value has no power line near enough to matter.</source>
<translation>没有数值的线路，其附近没有足以产生影响的电力线路。</translation></message>
<message><source>No. %1: %2</source>
<translation>第 %1 号：%2</translation></message>
<message><source>This report was limited to the worst pairs. Failing lines without a chapter: %1.</source>
<translation>本报告只详述最严重的几对线路。未单列章节的不合格线路：%1 条。</translation></message>
<message><source>Each measure stands in the chapter of its line.</source>
<translation>各项措施见其所在线路的章节。</translation></message>
<message><source>These measures come on top of those in the lines' own chapters.</source>
<translation>除各线路章节所列措施外，还需采取以下措施。</translation></message>
<message><source>Measures on power lines, and on lines without a chapter</source>
<translation>电力线路上及未单列章节的线路上的措施</translation></message>
<message><source>Entries of open wire that should get graded protection against surges: %1. The workbook lists their places.</source>
<translation>应设置分级过电压保护的明线引入端：%1 处，位置见工作簿。</translation></message>
<message><source>Typical practice at such an entry. It is not calculated or priced, and no verdict rests on it</source>
<translation>此类引入端的典型做法。未经计算和计价，结论不以其为依据</translation></message>
<message><source>Measures and notes for each route</source>
<translation>各路由的措施与说明</translation></message>
<message><source>Reservations, and what was not assessed</source>
<translation>保留事项与未评估的内容</translation></message>
<message><source>This study checks the danger and the interference that power lines and AC railways cause in metallic lines near them.</source>
<translation>本报告校核电力线路和交流电气化铁路对邻近金属线路的危险影响和干扰影响。</translation></message>
<message><source>The limits are those of “%1”.</source>
<translation>允许值采用“%1”。</translation></message>
<message><source>Fail: limits are exceeded on %1 of %2 lines.</source>
<translation>不合格：%2 条线路中有 %1 条超过允许值。</translation></message>
<message><source>No verdict: the tables were changed after the study ran. Run the study again.</source>
<translation>无结论：研究运行后表格被改动。请重新运行研究。</translation></message>
<message><source>What fails, and why</source>
<translation>不合格项及其原因</translation></message>
<message><source>What comes nearest to a limit</source>
<translation>最接近允许值的项目</translation></message>
<message><source>Further lines that fail: %1. The next chapter lists every line.</source>
<translation>另有 %1 条线路不合格。全部线路见下一章。</translation></message>
<message><source>Lines that could not be assessed, and so do not pass: %1 (%2).</source>
<translation>未能评估、因而不能判为合格的线路：%1 条（%2）。</translation></message>
<message><source>Measures in the plan: %1. Together they cost %2.</source>
<translation>方案共有 %1 项措施，费用合计 %2。</translation></message>
<message><source>Bill of the measures</source>
<translation>防护措施工程量及费用表</translation></message>
<message><source>With these measures, %1 of %2 lines still fail: %3.</source>
<translation>采取这些措施后，%2 条线路中仍有 %1 条不合格：%3。</translation></message>
<message><source>With these measures nothing fails, but parts of the study could not be assessed.</source>
<translation>采取这些措施后没有不合格项，但有部分内容未能评估。</translation></message>
<message><source>What is still assumed</source>
<translation>仍属假定的内容</translation></message>
<message><source>Where a value was not given, a typical one stands in; the chapter on the inputs names each.</source>
<translation>未给定的数值以典型值代替，输入数据一章逐项列出。</translation></message>
<message><source>The soil's resistivity was not given: %1 Ω·m is assumed where no soil map applies.</source>
<translation>未给定大地电阻率：没有土壤图的地方假定为 %1 Ω·m。</translation></message>
<message><source>The findings that could turn rest on these, which should be confirmed: %1.</source>
<translation>可能改变的结果取决于以下数值，应予核实：%1。</translation></message>
<message><source>Further reservations: %1. They have a chapter of their own.</source>
<translation>另有 %1 条保留事项，见专门的一章。</translation></message>
<message><source>The %1 reaches %2, where %3 is allowed.</source>
<translation>%1达到 %2，允许值为 %3。</translation></message>
<message><source>The %1 reaches %2, and has no limit.</source>
<translation>%1达到 %2，没有规定允许值。</translation></message>
<message><source>The cause is “%1” (state: %2).</source>
<translation>影响源为“%1”（状态：%2）。</translation></message>
<message><source>Several power lines add up, led by “%1”.</source>
<translation>多条电力线路的影响叠加，以“%1”为主。</translation></message>
<message><source>Also over a limit: %1.</source>
<translation>同样超过允许值的还有：%1。</translation></message>
<message><source>Summary</source>
<translation>摘要</translation></message>
<message><source>No part of the line lies beside this power line within the listed separation, so there is no section sheet. The exact integral gives an EMF of %1 V.</source>
<translation>在所列距离内，该线路没有任何部分与此电力线路相邻，因此没有接近段计算表。精确积分得到的纵电动势为 %1 V。</translation></message>
<message><source>The fault with the highest EMF lies at km %1 of “%2”, and lasts %3 s.</source>
<translation>电动势最高的故障位于“%2”的 %1 km 处，持续 %3 s。</translation></message>
<message><source>The line's curve, with 1/I linear between its points, gives %1 A from the start and %2 A from the end. Sections beyond the fault carry the second, with the opposite sign.</source>
<translation>按该线路的电流曲线（各点之间 1/I 线性插值），始端供给 %1 A，末端供给 %2 A。故障点以远的接近段流过后者，符号相反。</translation></message>
<message><source>From the substations' levels, it draws %1 A. Each section carries the part that flows past it.</source>
<translation>按各变电站的短路水平，故障电流为 %1 A。各接近段取流经该段的部分。</translation></message>
<message><source>The sheet gives the current in each section.</source>
<translation>各接近段的电流见计算表。</translation></message>
<message><source>Its %1 A flow through the earth to a second fault.</source>
<translation>其 %1 A 电流经大地流向第二个故障点。</translation></message>
<message><source>All of its %1 A come from the side that induces most. Sections beyond the fault carry none.</source>
<translation>其 %1 A 电流全部来自感应最强的一侧，故障点以远的接近段没有电流。</translation></message>
<message><source>%1 smaller ones</source>
<translation>其余 %1 个较小的段</translation></message>
<message><source>Section sheet of “%1” on “%2”</source>
<translation>“%1”对“%2”的接近段计算表</translation></message>
<message><source>The mutual impedance |z| is Carson's at the equivalent separation, for %1 Hz, soil of %2 Ω·m, and heights of %3 m and %4 m.</source>
<translation>互阻抗 |z| 为等值距离处的 Carson 互阻抗，频率 %1 Hz，大地电阻率 %2 Ω·m，高度分别为 %3 m 和 %4 m。</translation></message>
<message><source>Other stretches and circuits take their own heights and soil.</source>
<translation>其他区段和回路取各自的高度和土壤。</translation></message>
<message><source>The largest row is %1 A × %2 × %3 Ω/km × %4 km = %5 V.</source>
<translation>最大的一行为 %1 A × %2 × %3 Ω/km × %4 km = %5 V。</translation></message>
<message><source>Handbook sum: %1 V. Exact integral: %2 V.</source>
<translation>手册法累加：%1 V。精确积分：%2 V。</translation></message>
<message><source>The exact value governs.</source>
<translation>以精确值为准。</translation></message>
<message><source>The handbook sum governs, as was chosen.</source>
<translation>按所选方法，以手册法累加值为准。</translation></message>
<message><source>The %1 is highest at km %2, with %3.</source>
<translation>%1在 %2 km 处最高，为 %3。</translation></message>
<message><source>The %1 is %2.</source>
<translation>%1为 %2。</translation></message>
<message><source>It is the EMF between an earthed end and that place, in a fault at km %1.</source>
<translation>它是 %1 km 处发生故障时，从接地端到该处的纵电动势。</translation></message>
<message><source>For the electrode at km %1 of the power line, φ = %2 × %3 A × %4 Ω·m / (2π × %5 m) × asin(%5 m / %6 m).</source>
<translation>对电力线路 %1 km 处的接地体，φ = %2 × %3 A × %4 Ω·m / (2π × %5 m) × asin(%5 m / %6 m)。</translation></message>
<message><source>It is the fall of φ over 0.8 m.</source>
<translation>它是 φ 在 0.8 m 上的电位降。</translation></message>
<message><source>There a fault of %1 A at km %2 induces %3 V, and the earth potentials make %4 V. The two add as phasors.</source>
<translation>%2 km 处 %1 A 的故障在该处感应出 %3 V，地电位产生 %4 V，两者按相量相加。</translation></message>
<message><source>Its limit is 0.6 × %1 V of test voltage.</source>
<translation>其允许值为试验电压 %1 V 的 0.6 倍。</translation></message>
<message><source>The load EMF is %1 A × %2 Ω = %3 V (state: %4).</source>
<translation>负荷纵电动势为 %1 A × %2 Ω = %3 V（状态：%4）。</translation></message>
<message><source>That coupling comes from the phases' real places, and from the share of the load that flows in the earth.</source>
<translation>该耦合阻抗取决于各相导线的实际位置和负荷电流中的入地部分。</translation></message>
<message><source>As a check, Σ k · |z| · l over the sheet is %1 Ω for one current all along.</source>
<translation>作为校核，按全线同一电流，计算表的 Σ k · |z| · l 为 %1 Ω。</translation></message>
<message><source>The body current is 2π × %1 Hz × %2 nF × %3 V = %4 mA.</source>
<translation>人体电流为 2π × %1 Hz × %2 nF × %3 V = %4 mA。</translation></message>
<message><source>The energy of the discharge is %1 nF × (%2 V)² = %3 mJ.</source>
<translation>放电能量为 %1 nF × (%2 V)² = %3 mJ。</translation></message>
<message><source>At %1 Hz, %2 A in the earth and %3 A in each phase induce %4 mV along the line.</source>
<translation>在 %1 Hz，%2 A 的入地电流和每相 %3 A 的电流沿线感应出 %4 mV。</translation></message>
<message><source>The noise EMF is %1 × √((%2 × %3 mV)² + (%4 mV)² + (%5 mV)²) = %6 mV.</source>
<translation>杂音电动势为 %1 × √((%2 × %3 mV)² + (%4 mV)² + (%5 mV)²) = %6 mV。</translation></message>
<message><source>The other harmonics add %1 mV as squares, which makes %2 mV.</source>
<translation>其余谐波的 %1 mV 按平方和相加，共为 %2 mV。</translation></message>
<message><source>It is the load EMF over %1 Ω, with the capacitive current added as squares.</source>
<translation>它是负荷纵电动势除以 %1 Ω，再与电容电流按平方和相加。</translation></message>
<message><source>With the other power lines, of which the next give %1, it comes to %2.</source>
<translation>计入其他电力线路（其后各条依次为 %1），共为 %2。</translation></message>
<message><source>Plans</source>
<translation>平面图</translation></message>
<message><source>Crossing angle</source>
<translation>交越角</translation></message>
<message><source>Over a limit</source>
<translation>超过允许值</translation></message>
<message><source>Chainage</source>
<translation>里程</translation></message>
<message><source>Separation</source>
<translation>接近距离</translation></message>
<message><source>Plan sheets</source>
<translation>平面图分幅</translation></message>
<message><source>Legend</source>
<translation>图例</translation></message>
<message><source>Metres in %1; north is up</source>
<translation>单位为米，坐标系 %1；上方为北</translation></message>
<message><source>%1: “%2” cannot be read as a picture. Choose a PNG, JPEG or SVG file.</source>
<translation>%1：“%2”无法作为图片读取。请选择 PNG、JPEG 或 SVG 文件。</translation></message>
<message><source>Signature and date</source>
<translation>签名及日期</translation></message>
<message><source>Date</source>
<translation>日期</translation></message>
<message><source>Calculated on</source>
<translation>计算日期</translation></message>
<message><source>Base map: %1</source>
<translation>底图：%1</translation></message>
<message><source>Plans and coordinates are in %1. The scales hold on A4 paper, printed at full size.</source>
<translation>平面图和坐标采用 %1。比例按 A4 纸原尺寸打印。</translation></message>
<message><source>A zone is the ground in which a line that runs parallel for %1 km breaks a limit.</source>
<translation>影响区是指平行接近 %1 km 的线路会超过允许值的范围。</translation></message>
<message><source>Contents</source>
<translation>目录</translation></message>
<message><source>Section sheets</source>
<translation>接近段计算表</translation></message>
<message><source>Each EMF is current × screening factor × mutual impedance × length. Change a factor, and the sums follow. The mutual impedance does not follow the separation.</source>
<translation>各段纵电动势 = 电流 × 屏蔽系数 × 互阻抗 × 长度。修改任一因数，合计随之更新。互阻抗不随距离更新。</translation></message>
<message><source>Verdict by line</source>
<translation>各线路结论</translation></message>
<message><source>The base map “%1” could not be drawn, or not on every plan. Check its source and its CRS.</source>
<translation>底图“%1”未能绘制，或未能在每幅平面图上绘制。请检查其数据源和坐标系。</translation></message>
<message><source>Plans on which the base map shows nothing: %1.</source>
<translation>底图上没有内容的平面图：%1 幅。</translation></message>
<message><source>Within the limits</source>
<translation>未超过允许值</translation></message>
<message><source>Table</source>
<translation>表</translation></message>
<message><source>None of them fails.</source>
<translation>其中没有不合格项。</translation></message>
<message><source>Figure</source>
<translation>图</translation></message>
<message><source>Infeeds</source>
<translation>电源</translation></message>
<message><source>Towers, wires and cables</source>
<translation>杆塔、导线和电缆</translation></message>
<message><source>Workings</source>
<translation>计算步骤</translation></message>
<message><source>Marks on the plans</source>
<translation>平面图标注</translation></message>
<message><source>%1 Ω/km, %2 mm across, relative permeability %3</source>
<translation>%1 Ω/km，直径 %2 mm，相对磁导率 %3</translation></message>
<message><source>%1 wires of %2 Ω/km</source>
<translation>%1 根导线，每根 %2 Ω/km</translation></message>
<message><source>Sheath %1 Ω/km, %2 mm across, armour %3 mH/km, leakage %4 S/km</source>
<translation>护套 %1 Ω/km，直径 %2 mm，铠装 %3 mH/km，泄漏 %4 S/km</translation></message>
<message><source>Phases</source>
<translation>相线</translation></message>
<message><source>%1 at %2 m</source>
<translation>%1位于 %2 m</translation></message>
<message><source>Project</source>
<translation>项目</translation></message>
<message><source>Client</source>
<translation>委托单位</translation></message>
<message><source>Author</source>
<translation>编制</translation></message>
<message><source>Checked by</source>
<translation>校核</translation></message>
<message><source>Revision</source>
<translation>版次</translation></message>
<message><source>Base map</source>
<translation>底图</translation></message>
<message><source>Height of the power lines</source>
<translation>电力线路高度</translation></message>
<message><source>Height of the telecom lines</source>
<translation>通信线路高度</translation></message>
<message><source>Screening factor of the telecom lines</source>
<translation>通信线路屏蔽系数</translation></message>
<message><source>Tolerance of a parallel section</source>
<translation>平行接近段的容差</translation></message>
<message><source>Largest ratio in an oblique section</source>
<translation>斜接近段的最大距离比</translation></message>
<message><source>Width of a crossing on each side</source>
<translation>交越段每侧宽度</translation></message>
<message><source>Parallel run for the zones</source>
<translation>影响区所取的平行长度</translation></message>
<message><source>Kind of line for the zones</source>
<translation>影响区所取的线路类型</translation></message>
<message><source>Line for the zones</source>
<translation>影响区所取的线路</translation></message>
<message><source>Equipment</source>
<translation>设备</translation></message>
<message><source>Soil raster</source>
<translation>土壤栅格</translation></message>
<message><source>Added results</source>
<translation>附加的成果</translation></message>
<message><source>Names of columns</source>
<translation>列名</translation></message>
<message><source>It stands on the cover, in the footer and in the drawings' title blocks.</source>
<translation>显示在封面、页脚和图纸的标题栏中。</translation></message>
<message><source>For the title block.</source>
<translation>用于标题栏。</translation></message>
<message><source>For the title block, beside a place to sign.</source>
<translation>用于标题栏，旁边留有签名处。</translation></message>
<message><source>For the title block and the footer.</source>
<translation>用于标题栏和页脚。</translation></message>
<message><source>A picture for the cover.</source>
<translation>封面上的图片。</translation></message>
<message><source>Layers to draw under the plans, topmost first. No map is fetched unless you choose it here.</source>
<translation>绘在平面图下面的图层，最上层在前。只有在这里选定的地图才会被获取。</translation></message>
<message><source>Leave it empty to give every failing line its chapter.</source>
<translation>留空则每条不合格线路各占一章。</translation></message>
<message><source>Place</source>
<translation>位置</translation></message>
<message><source>What to build</source>
<translation>施工内容</translation></message>
<message><source>Why</source>
<translation>原因</translation></message>
<message><source>Given</source>
<translation>给定值</translation></message>
<message><source>Computed</source>
<translation>计算值</translation></message>
<message><source>Typical</source>
<translation>典型值</translation></message>
<message><source>Origin</source>
<translation>来源</translation></message>
<message><source>Figures</source>
<translation>数据</translation></message>
<message><source>Substation</source>
<translation>变电站</translation></message>
<message><source>Resistance (Ω)</source>
<translation>电阻（Ω）</translation></message>
<message><source>Reactance (Ω)</source>
<translation>电抗（Ω）</translation></message>
<message><source>Zero-sequence resistance (Ω)</source>
<translation>零序电阻（Ω）</translation></message>
<message><source>Projected length (km)</source>
<translation>投影长度（km）</translation></message>
<message><source>Step</source>
<translation>步骤</translation></message>
<message><source>Soil (Ω·m)</source>
<translation>土壤（Ω·m）</translation></message>
<message><source>Substations at (km)</source>
<translation>变电站位置（km）</translation></message>
<message><source>Harmonics</source>
<translation>谐波数</translation></message>
<message><source>Transposition cycle (km)</source>
<translation>换位周期（km）</translation></message>
<message><source>Earthed wires</source>
<translation>接地导线数</translation></message>
<message><source>Among trees</source>
<translation>位于树木间</translation></message>
<message><source>Fault of the section sheet at (km)</source>
<translation>计算表所取故障位置（km）</translation></message>
<message><source>Highest at (km)</source>
<translation>最大值位置（km）</translation></message>
<message><source>Factor for the earth wires and neighbouring towers</source>
<translation>架空地线和相邻杆塔的系数</translation></message>
<message><source>Apparent resistivity (Ω·m)</source>
<translation>视在电阻率（Ω·m）</translation></message>
<message><source>Voltage from the earth potential (V)</source>
<translation>地电位产生的电压（V）</translation></message>
<message><source>Current in the earth (A)</source>
<translation>入地电流（A）</translation></message>
<message><source>Current in each phase (A)</source>
<translation>每相电流（A）</translation></message>
<message><source>EMF along the line (mV)</source>
<translation>纵电动势（mV）</translation></message>
<message><source>Sensitivity</source>
<translation>敏感系数</translation></message>
<message><source>Magnetic induction into the pair (mV)</source>
<translation>线对中的磁感应（mV）</translation></message>
<message><source>Electric induction (mV)</source>
<translation>电感应（mV）</translation></message>
<message><source>Psophometric weight</source>
<translation>衡重系数</translation></message>
<message><source>Other harmonics (mV)</source>
<translation>其余谐波（mV）</translation></message>
<message><source>Sheets</source>
<translation>幅数</translation></message>
<message><source>Scale</source>
<translation>比例</translation></message>
<message><source>Label</source>
<translation>标注</translation></message>
<message><source>From a given curve</source>
<translation>按给定曲线</translation></message>
<message><source>From the substations' levels</source>
<translation>按变电站短路水平</translation></message>
<message><source>One current</source>
<translation>单一电流</translation></message>
<message><source>Exact integral</source>
<translation>精确积分</translation></message>
<message><source>Handbook sum</source>
<translation>手册法累加</translation></message>
<message><source>Each line out in turn</source>
<translation>各线路依次退出</translation></message>
<message><source>Fault currents</source>
<translation>故障电流</translation></message>
<message><source>Apart from induction, lines that fail in their own transmission: %1, such as “%2”.</source>
<translation>除感应影响外，传输性能不合格的线路有 %1 条，如“%2”。</translation></message>
<message><source>and more</source>
<translation>以及其他</translation></message>
<message><source>The power lines that fail “%1” alone, each with its gravest effect</source>
<translation>单独即可使“%1”超限的电力线及其最严重的影响</translation></message>
<message><source>Further power lines that fail it, by less: %1. The workbook lists them.</source>
<translation>另有 %1 条电力线使其超限，但程度较轻，详见工作簿。</translation></message>
<message><source>No measures were designed for it.</source>
<translation>未对该线路设计防护措施。</translation></message>
<message><source>The screening factor k is given, or comes from a ladder network of the earth wires, rails and sheaths with their earths. The fault's current enters that network at the fault, and leaves it at each source. The factor is the highest EMF with them over the highest without. For one screen s that is earthed all along, between the lines 1 and 2, it is:</source>
<translation>屏蔽系数 k 为给定值，或由地线、钢轨、护套及其接地构成的梯形网络算出。故障电流在故障点流入该网络，在各电源处流出。该系数即有屏蔽时的最高电动势与无屏蔽时的最高电动势之比。对于线路 1 与 2 之间全线接地的单根屏蔽体 s：</translation></message>
<message><source>An electrode of radius r raises the soil at the distance x. The factor s holds what the earth wires carry back and what all other electrodes add. The current I is cut so that no electrode rises above 1.1 times the source's voltage to earth. The step voltage is the fall over 0.8 m:</source>
<translation>半径为 r 的接地体使距离 x 处的地电位升高。系数 s 计入地线的回流和其他所有接地体的贡献。电流 I 受到限制，使任何接地体的电位不超过电源对地电压的 1.1 倍。跨步电压为 0.8 m 内的电位降：</translation></message>
<message><source>No. %1 “%2”</source>
<translation>第 %1 号“%2”</translation></message>
<message><source>Lines in the study: %1, together %2 km long. Power and railway circuits: %3, together %4 km long.</source>
<translation>本研究的线路共 %1 条，总长 %2 km。电力与铁路回路共 %3 个，总长 %4 km。</translation></message>
<message><source>The tables were changed after the study ran, so it is not known what these measures do. Run the study again with them.</source>
<translation>研究运行之后结果表被修改过，因此这些措施的效果未知。请带上这些措施重新运行研究。</translation></message>
<message><source>Lines whose verdict could turn on typical values: %1 (%2).</source>
<translation>结论可能因典型值而改变的线路：%1 条（%2）。</translation></message>
<message><source>Other power lines that fail it: %1, led by “%2”.</source>
<translation>另有 %1 条电力线使其超限，其中以“%2”为最。</translation></message>
<message><source>It draws %1 A. The handbook sum is highest for another fault, at km %2, and the sheet shows that one.</source>
<translation>其电流为 %1 A。手册求和法的最大值出现在 %2 km 处的另一故障，计算表所列即该故障。</translation></message>
<message><source>The exact value, of the fault at km %1, governs.</source>
<translation>以 %1 km 处故障的精确值为准。</translation></message>
<message><source>That current is the fault's as far as the source can drive it through this electrode, which then stands at %1 V.</source>
<translation>该电流是电源能够驱动流过此接地体的那部分故障电流，此时接地体的电位为 %1 V。</translation></message>
<message><source>Of the failing lines, %1 got no measures, since the design was limited to the worst. Raise MAX_LINES to design for them.</source>
<translation>超限线路中有 %1 条未设计措施，因为设计仅限于最严重的线路。提高 MAX_LINES 可为它们设计。</translation></message>
<message><source>piece(s)</source>
<translation>个</translation></message>
<message><source>Value with the measures</source>
<translation>采取措施后的值</translation></message>
<message><source>Limit with the measures</source>
<translation>采取措施后的限值</translation></message>
<message><source>Verdict rests on</source>
<translation>结论依据</translation></message>
<message><source>Fault current of the sheet (A)</source>
<translation>计算表的故障电流（A）</translation></message>
<message><source>Potential of the electrode (V)</source>
<translation>接地体电位（V）</translation></message>
<message><source>line(s)</source>
<translation>条线路</translation></message>
<message><source>%1 is no catalogue table. Beside “name” it needs the column ohm_km (conductors), wire_mm (cables), role (towers), order (spectra), coil_mh (loading), tube_a (arresters) or coat_ohmm2 (coatings).</source>
<translation>%1 不是型号库表。除“name”外，还须有 ohm_km（导线）、wire_mm（电缆）、role（杆塔）、order（频谱）、coil_mh（加感）、tube_a（放电器）或 coat_ohmm2（防腐层）列。</translation></message>
<message><source>For information. Leakage lowers it, and the voltages are what is judged.</source>
<translation>仅供参考。泄漏会使其降低，判定依据是电压。</translation></message>
<message><source>No figure for pipelines is at hand, so the limit for telecom lines stands in. Give your own in LIMITS_FILE.</source>
<translation>手头没有适用于管道的数值，因此以通信线路的限值代替。请在 LIMITS_FILE 中给出自己的限值。</translation></message>
<message><source>The limit for telecom lines stands in for fences.</source>
<translation>围栏以通信线路的限值代替。</translation></message>
<message><source>Taken only where the pipe can be touched: at its fittings, at its ends and above ground. Whoever digs it up meets the coating stress.</source>
<translation>仅在可触及管道之处取值：附件处、端部和地上段。开挖管道的人员承受的是防腐层电压。</translation></message>
<message><source>The study's soil stands in for that against the pipe, which is often lower. The density rises as that falls: give rho_local.</source>
<translation>以研究所用的土壤代替紧贴管道的土壤，而后者的电阻率往往更低。电阻率越低，电流密度越高：请给出 rho_local。</translation></message>
<message><source>Steel posts in the soil are assumed. On wooden posts or insulators it is much higher: give post_ohm.</source>
<translation>假定为打入土中的钢立柱。采用木立柱或绝缘子时数值会高得多：请给出 post_ohm。</translation></message>
<message><source>Nothing is taken to be induced beyond a continuing end. Draw the line as far as power lines are near it.</source>
<translation>延续端以外按没有感应计算。请把附近有电力线的管段全部画出。</translation></message>
<message><source>Earth the pipe with %1 Ω or less, through a DC decoupler.</source>
<translation>经直流去耦合器将管道接地，接地电阻不大于 %1 Ω。</translation></message>
<message><source>Bury zinc ribbon beside the pipe, 0.8 m deep or more. Bond it through DC decouplers at both ends, and at least every 300 m. It must not bridge an insulating joint.</source>
<translation>沿管道埋设锌带，埋深不小于 0.8 m。在两端以及至少每 300 m 经直流去耦合器与管道连接。不得跨接绝缘接头。</translation></message>
<message><source>Gradient mat of %1 m radius where people stand, bonded to the pipe through a DC decoupler.</source>
<translation>在人员站立处敷设半径 %1 m 的均压垫，经直流去耦合器与管道连接。</translation></message>
<message><source>Insulating joint, covered so that nobody can bridge it. Each side needs its own cathodic protection.</source>
<translation>绝缘接头，应加以遮护，使人无法同时触及两侧。两侧各需独立的阴极保护。</translation></message>
<message><source>Insulating panel in the fence, too wide for a person to bridge.</source>
<translation>在围栏中设置绝缘段，其宽度应使人无法同时触及两侧。</translation></message>
<message><source>It carries up to %1 A in a fault, and %2 A steadily.</source>
<translation>故障时流过的电流最大为 %1 A，持续电流为 %2 A。</translation></message>
<message><source>This measure does not suit the kind of “%1”. Remove it, or name its line in the field “line”.</source>
<translation>该措施不适用于“%1”的类型。请删除它，或在字段“line”中写明所属线路。</translation></message>
<message><source>“%1” has an earth on the insulating joint at km %2. Move the earth a few metres to its side.</source>
<translation>“%1”在 %2 km 处的绝缘接头上有接地。请把接地移到其所在一侧几米处。</translation></message>
<message><source>A mat protects one place, and no valve or test post of “%1” is known. Give them in FITTINGS.</source>
<translation>均压垫只保护一处，而“%1”的阀门和测试桩未知。请在 FITTINGS 中给出。</translation></message>
<message><source>%1: “%2” has an earth there already. Keep one, with the resistance of both together.</source>
<translation>%1：“%2”在该处已有接地。请只保留一个，并填写两者并联的电阻。</translation></message>
<message><source>Of these, pipelines and fences: %1.</source>
<translation>其中管道和围栏：%1 条。</translation></message>
<message><source>%1: %2 m does not fit “%3”. Give a depth as a negative height.</source>
<translation>%1：%2 m 与“%3”不符。埋深请用负的高度表示。</translation></message>
<message><source>%1: a wall of %2 mm does not fit a pipe of %3 mm. Give both in millimetres.</source>
<translation>%1：%2 mm 的壁厚与 %3 mm 的管径不符。两者都请以毫米给出。</translation></message>
<message><source>“%1” is a plastic pipe. A tracer wire along it must be drawn as a line of its own.</source>
<translation>“%1”是塑料管。沿管敷设的示踪线须另画为一条线路。</translation></message>
<message><source>%1: only a pipeline or a fence can be continuing. Draw the rest of this line.</source>
<translation>%1：只有管道或围栏的端部可以是延续端。请画出该线路的其余部分。</translation></message>
<message><source>%1 is to screen, but is neither a pipe nor rails. Set its kind to pipeline or rails.</source>
<translation>%1 被用作屏蔽体，但既不是管道也不是钢轨。请将其 kind 设为 pipeline 或 rails。</translation></message>
<message><source>“%1” is taken to screen this line. That holds only while it stays there, and stays unbroken metal.</source>
<translation>计入了“%1”对本线路的屏蔽。仅当它保持在原位且金属连续时才成立。</translation></message>
<message><source>Pipes or rails are taken to screen %1 km of “%2”. Its verdict holds only while they stay.</source>
<translation>计入了管道或钢轨对“%2”中 %1 km 的屏蔽。其结论仅在它们保持不变时成立。</translation></message>
<message><source>No pipe or rails screen any line. They count within %1 m of it, and only where every power line is ten times as far away.</source>
<translation>没有管道或钢轨对任何线路起屏蔽作用。它们须在线路 %1 m 以内，且所有电力线都在该距离的十倍以外才计入。</translation></message>
<message><source>Telecom lines, pipelines and fences</source>
<translation>通信线路、管道和围栏</translation></message>
<message><source>Fittings: earths of pipes and cables, insulating joints, bonds, valves, test posts</source>
<translation>附件：管道和电缆的接地、绝缘接头、跨接、阀门、测试桩</translation></message>
<message><source>Pipes or rails that may screen telecom lines</source>
<translation>可屏蔽通信线路的管道或钢轨</translation></message>
<message><source>Kind of the new line</source>
<translation>新线路的类型</translation></message>
<message><source>Inputs of the lines that are assessed</source>
<translation>受评估线路的输入</translation></message>
<message><source>Fittings that are there already</source>
<translation>既有附件</translation></message>
<message><source>A pipeline or a fence is a ladder with the series impedance z and the leakage y, and its touch voltage is that to the soil beside it. A continuing end has the impedance Z₀. In an even field E over the length l, each insulated end has:</source>
<translation>管道或围栏是串联阻抗为 z、泄漏导纳为 y 的梯形网络，其接触电压是对旁边土壤的电压。延续端的阻抗为 Z₀。在长度 l 上的均匀电场 E 中，每个绝缘端的电压为：</translation></message>
<message><source>A pipe has the diameter D, and steel of ρₛ = 1.7e-7 Ω·m and μᵣ = 300, both typical. Its coating has the resistance r and the thickness t, and leaks no more than a bare pipe. The coating stress is the total voltage wherever it is buried:</source>
<translation>管道直径为 D，钢材的 ρₛ = 1.7e-7 Ω·m、μᵣ = 300，均为典型值。防腐层的面电阻为 r、厚度为 t，其泄漏不大于裸管。防腐层电压即埋地段各处的总电压：</translation></message>
<message><source>At a coating fault of 1 cm², which is d = 11.3 mm across, in local soil of resistivity ρ:</source>
<translation>在面积 1 cm²（直径 d = 11.3 mm）的防腐层破损点，局部土壤电阻率为 ρ 时：</translation></message>
<message><source>Outside the method: DC lines, lightning and switching surges, corona, cathodic protection and DC stray current, arcs through the soil, metal that is not drawn, and equipment inside buildings.</source>
<translation>不在本方法范围内：直流线路、雷电和操作过电压、电晕、阴极保护和直流杂散电流、土壤中的电弧、未画出的金属体，以及建筑物内的设备。</translation></message>
<message><source>There z = %1 + j%2 Ω/km and y = %3 + j%4 S/km, so that 1/|γ| is %5 km and |Z₀| is %6 Ω.</source>
<translation>该处 z = %1 + j%2 Ω/km，y = %3 + j%4 S/km，因此 1/|γ| 为 %5 km，|Z₀| 为 %6 Ω。</translation></message>
<message><source>It is 8 × %1 V / (%2 Ω·m × π × 0.0113 m).</source>
<translation>即 8 × %1 V / (%2 Ω·m × π × 0.0113 m)。</translation></message>
<message><source>Pipeline zone</source>
<translation>管道影响区</translation></message>
<message><source>Earths and fittings</source>
<translation>接地与附件</translation></message>
<message><source>Other line</source>
<translation>其他线路</translation></message>
<message><source>For pipelines and fences in a fault no figure is at hand, so limits for telecom lines stand in. Give rows for pipe_fault and coating_stress in LIMITS_FILE.</source>
<translation>手头没有适用于故障时管道和围栏的数值，因此以通信线路的限值代替。请在 LIMITS_FILE 中给出 pipe_fault 和 coating_stress 的限值。</translation></message>
<message><source>%1 × %2 mm</source>
<translation>%1 × %2 mm</translation></message>
<message><source>%1 Ω·m², %2 mm thick, relative permittivity %3</source>
<translation>%1 Ω·m²，厚 %2 mm，相对介电常数 %3</translation></message>
<message><source>The soil sets the leakage.</source>
<translation>泄漏由土壤决定。</translation></message>
<message><source>A pipeline or a fence carries no signal.</source>
<translation>管道或围栏不传输信号。</translation></message>
<message><source>Telecom lines, pipes</source>
<translation>通信线路、管道</translation></message>
<message><source>Screening metal</source>
<translation>屏蔽金属体</translation></message>
<message><source>Coatings</source>
<translation>防腐层</translation></message>
<message><source>Pipeline or fence</source>
<translation>管道或围栏</translation></message>
<message><source>AC current density (A/m²)</source>
<translation>交流电流密度（A/m²）</translation></message>
<message><source>Pipe diameter (mm)</source>
<translation>管径（mm）</translation></message>
<message><source>Pipe wall (mm)</source>
<translation>壁厚（mm）</translation></message>
<message><source>Coating</source>
<translation>防腐层</translation></message>
<message><source>Coating resistance (Ω·m²)</source>
<translation>防腐层面电阻（Ω·m²）</translation></message>
<message><source>Coating thickness (mm)</source>
<translation>防腐层厚度（mm）</translation></message>
<message><source>Relative permittivity</source>
<translation>相对介电常数</translation></message>
<message><source>Soil against the pipe (Ω·m)</source>
<translation>管周土壤电阻率（Ω·m）</translation></message>
<message><source>Spacing of the posts (m)</source>
<translation>立柱间距（m）</translation></message>
<message><source>Earth of each post (Ω)</source>
<translation>每根立柱的接地电阻（Ω）</translation></message>
<message><source>Height of the pipe (m)</source>
<translation>管道高度（m）</translation></message>
<message><source>Height of the fence (m)</source>
<translation>围栏高度（m）</translation></message>
<message><source>Ends of the pipe or fence</source>
<translation>管道或围栏的端部</translation></message>
<message><source>Each earth of the pipe or fence (Ω)</source>
<translation>管道或围栏的每处接地电阻（Ω）</translation></message>
<message><source>Figures of the screening metal</source>
<translation>屏蔽金属体的参数</translation></message>
<message><source>Series resistance (Ω/km)</source>
<translation>串联电阻（Ω/km）</translation></message>
<message><source>Series reactance (Ω/km)</source>
<translation>串联电抗（Ω/km）</translation></message>
<message><source>Leakage conductance (S/km)</source>
<translation>泄漏电导（S/km）</translation></message>
<message><source>Leakage susceptance (S/km)</source>
<translation>泄漏电纳（S/km）</translation></message>
<message><source>Pipeline</source>
<translation>管道</translation></message>
<message><source>Fence</source>
<translation>围栏</translation></message>
<message><source>Continuing</source>
<translation>延续</translation></message>
<message><source>Coating stress</source>
<translation>防腐层电压</translation></message>
<message><source>AC current density</source>
<translation>交流电流密度</translation></message>
<message><source>Induced touch voltage in a fault</source>
<translation>故障时的感应接触电压</translation></message>
<message><source>Total touch voltage in a fault</source>
<translation>故障时的总接触电压</translation></message>
<message><source>Touch voltage under load</source>
<translation>负荷下的接触电压</translation></message>
<message><source>Touch voltage of a pipeline in a fault</source>
<translation>故障时管道的接触电压</translation></message>
<message><source>Touch voltage of a pipeline under load</source>
<translation>负荷下管道的接触电压</translation></message>
<message><source>AC earth</source>
<translation>交流排流接地</translation></message>
<message><source>Zinc ribbon</source>
<translation>锌带</translation></message>
<message><source>Gradient mat</source>
<translation>均压垫</translation></message>
<message><source>Insulating joint</source>
<translation>绝缘接头</translation></message>
<message><source>Valve or test post</source>
<translation>阀门或测试桩</translation></message>
<message><source>Bond</source>
<translation>跨接</translation></message>
<message><source>Polyethylene</source>
<translation>聚乙烯</translation></message>
<message><source>Bitumen</source>
<translation>沥青</translation></message>
<message><source>Bare</source>
<translation>裸管</translation></message>
<message><source>that of the study's soil</source>
<translation>取研究所用的土壤</translation></message>
<message><source>that of a steel post</source>
<translation>按钢立柱计</translation></message>
<message><source>insulated, or any one earthed</source>
<translation>绝缘，或任一端接地</translation></message>
<message><source>The metallic lines to protect. A line of unknown kind counts as open wire, the most exposed. Pipelines and fences go here too.</source>
<translation>需要防护的金属线路。类型未知的线路按最易受影响的明线计。管道和围栏也放在这里。</translation></message>
<message><source>Points on pipelines and fences. Their field kind is insulating_joint, earth, bond, valve or test_post. An earth needs its resistance. Away from pipes, it earths a cable's sheath.</source>
<translation>管道和围栏上的点。其字段 kind 为 insulating_joint、earth、bond、valve 或 test_post。接地须给出电阻。附近没有管道时，该接地为电缆护套的接地。</translation></message>
<message><source>Give only metal that will stay. Without this layer, no pipe or rails get any credit.</source>
<translation>只给出将长期保留的金属体。没有此图层时，任何管道或钢轨都不计屏蔽作用。</translation></message>
<message><source>Isolating transformer or joint</source>
<translation>隔离变压器或绝缘接头</translation></message>
<message><source>Wire, cable, duct or ribbon from here</source>
<translation>由此开始的导线、电缆、套管或锌带</translation></message>
<message><source>The power line's earth wire is unknown. Under load its current can double this value: give earthwire.</source>
<translation>电力线的地线未知。负荷下地线电流可使该值加倍：请给出 earthwire。</translation></message>
<message><source>Resistance of each earth (Ω)</source>
<translation>每处接地电阻（Ω）</translation></message>
<message><source>Earth the fence with %1 Ω or less; an electric one through a filter that passes only the power frequency.</source>
<translation>将围栏接地，接地电阻不大于 %1 Ω；电围栏须经仅通过工频的滤波器接地。</translation></message>
<message><source>%1 is a bond, but lies at no insulating joint, nor within %2 m of two pipelines or fences. It is left out. Move or delete it.</source>
<translation>%1 是跨接点，但既不在绝缘接头处，也不在两条管道或围栏的 %2 m 范围内，已略去。请移动或删除它。</translation></message>
<message><source>%1 is left out, but may belong to “%2”, which therefore does not pass. Move or delete it, or set the line's field verified to yes.</source>
<translation>%1 已略去，但它可能属于“%2”，因此该线路不判为合格。请移动或删除它，或将该线路的字段 verified 设为 yes。</translation></message>
<message><source>“%1” meets plastic pipe at km %2, and is taken as insulated there. Give any earth there in FITTINGS.</source>
<translation>“%1”在 %2 km 处与塑料管相接，该处按绝缘计。该处如有接地，请在 FITTINGS 中给出。</translation></message>
<message><source>“%1” ends at km %2 close to another that it does not join, so that end is taken as unknown. Give any earth there in FITTINGS.</source>
<translation>“%1”在 %2 km 处终止，靠近另一条与其不相连的线路，因此该端按未知计。该处如有接地，请在 FITTINGS 中给出。</translation></message>
<message><source>Touch in a fault</source>
<translation>故障时的接触电压</translation></message>
<message><source>that of an insulator</source>
<translation>按绝缘子计</translation></message>
<message><source>Earth or drainage coil</source>
<translation>接地或排流线圈</translation></message>
<message><source>  “%1” gives %2, in %3.</source>
<translation>  “%1”用作 %2，单位为 %3。</translation></message>
<message><source>  “%1” gives %2.</source>
<translation>  “%1”用作 %2。</translation></message>
<message><source>  Read as they are named: “%1”.</source>
<translation>  按列名读取：“%1”。</translation></message>
<message><source>  Not used: “%1”.</source>
<translation>  未使用：“%1”。</translation></message>
<message><source>%1 has these columns:</source>
<translation>%1的各列如下：</translation></message>
<message><source>The voltage of “%1” is written “%2”, and not all of that is understood. Write it as 110 kV, and give system=dc for direct current. If it is an AC line of %3 kV, set the field verified to yes.</source>
<translation>“%1”的电压写作“%2”，其中有无法识别的内容。请写成 110 kV 的形式；直流线路请给出 system=dc。如果它确是 %3 kV 交流线路，请将字段 verified 设为 yes。</translation></message>
<message><source>Substations read: %1, of which %2 have fault levels.</source>
<translation>已读取变电站 %1 座，其中 %2 座给出了短路水平。</translation></message>
<message><source>“%1” is left out as out of service, since its field “%2” says “%3”.</source>
<translation>“%1”的字段“%2”为“%3”，按已停运处理，不参与计算。</translation></message>
<message><source>“%1” is a fibre cable, but it may have a metal armour, and so it is assessed. If it has no metal, give it the kind metal_free.</source>
<translation>“%1”是光缆，但可能带金属铠装，因此仍予评估。如果不含金属，请将其类型设为 metal_free。</translation></message>
<message><source>%1: “%2” could be in inches or in millimetres. Write the unit in the cell, or give it as in “%3”.</source>
<translation>%1：“%2”既可能是英寸，也可能是毫米。请在单元格中写明单位，或按“%3”的形式指定。</translation></message>
<message><source>%1 is no readable text, is cut short, or is in an encoding that cannot be told. Save it again in UTF-8, or give ENCODING.</source>
<translation>%1不是可读的文本、内容不完整，或其编码无法判断。请另存为 UTF-8，或给出 ENCODING。</translation></message>
<message><source>%1 does not name its true encoding. It is read as %2. If names look wrong, give ENCODING, or save it as UTF-8.</source>
<translation>%1未正确标明编码，现按 %2 读取。如果名称显示有误，请给出 ENCODING，或另存为 UTF-8。</translation></message>
<message><source>%1 is a DWG. GDAL loses objects of such a drawing without a word, so it is not read. Save it as DXF in a CAD program, and give that.</source>
<translation>%1是 DWG 文件。GDAL 读取此类图纸时会丢失对象且不作提示，因此不予读取。请在 CAD 软件中另存为 DXF 后再提供。</translation></message>
<message><source>%1 is damaged, or cannot be read to its end: %2. Load a whole copy of it.</source>
<translation>%1已损坏或无法读完：%2。请载入一份完整的副本。</translation></message>
<message><source>it gave only %1 of its %2 features</source>
<translation>共有 %2 个要素，只读到 %1 个</translation></message>
<message><source>%1 is a network: “%2” has no geometry of its own, and its lines lie in “%3”, which all its kinds of line share. Join the two in QGIS and save the result as a GeoPackage, or ask the owner for a layer with both.</source>
<translation>%1是网络模型：“%2”本身没有几何，其线形存放在各类线路共用的“%3”中。请在 QGIS 中连接这两个图层并另存为 GeoPackage，或向产权单位索取同时含几何和属性的图层。</translation></message>
<message><source>%1 was written by a program whose kind of XLSX GDAL cannot read. Open it in Excel or LibreOffice, and save it again.</source>
<translation>%1由某个程序生成，GDAL 无法读取这种 XLSX。请用 Excel 或 LibreOffice 打开后重新保存。</translation></message>
<message><source>%1 has comments or merged cells, which GDAL misreads in an ODS. Save it as XLSX, and give that.</source>
<translation>%1含有批注或合并单元格，GDAL 读取 ODS 时会读错这些内容。请另存为 XLSX 后再提供。</translation></message>
<message><source>%1 is no whole geometry. A spreadsheet cuts long cells short, so export the lines as a GeoPackage.</source>
<translation>%1不是完整的几何。电子表格会截断过长的单元格，请将线路导出为 GeoPackage。</translation></message>
<message><source>%1 has lines in different CRSs. Export them in one.</source>
<translation>%1中的线路使用了不同的坐标系。请用同一坐标系导出。</translation></message>
<message><source>%1 lies at a latitude of %2°. Lines from %3° on are too near a pole to be assessed. Check its coordinates, or leave it out.</source>
<translation>%1位于纬度 %2°。纬度达到 %3° 的线路离极点太近，无法评估。请检查其坐标，或将其排除。</translation></message>
<message><source>%1 holds its geometries as WKT, but names no CRS. Turn it into a layer with “Import routes”, and give the CRS there.</source>
<translation>%1以 WKT 形式给出几何，但未标明坐标系。请用“导入路由”将其转为图层，并在其中给出坐标系。</translation></message>
<message><source>%1 is a table without longitudes and latitudes. Map its columns, or make it a layer in QGIS or with “Import routes”.</source>
<translation>%1是不含经纬度的表格。请指定其各列，或在 QGIS 中或用“导入路由”将其转为图层。</translation></message>
<message><source>%1 has over %2 features. Clip it to the study area.</source>
<translation>%1的要素超过 %2 个。请将其裁剪到研究范围。</translation></message>
<message><source>%1 is clipped to the study: %2 of its features lie over %3 km from the other lines, and are left out.</source>
<translation>%1已按研究范围裁剪：其中 %2 个要素距其他线路超过 %3 km，未参与计算。</translation></message>
<message><source>ENCODING: “%1” is not known. Give a name such as GBK, Shift_JIS or windows-1252.</source>
<translation>ENCODING：无法识别“%1”。请给出 GBK、Shift_JIS 或 windows-1252 之类的名称。</translation></message>
<message><source>Encoding of the files that are not in Unicode, such as GBK</source>
<translation>非 Unicode 文件的编码，例如 GBK</translation></message>
<message><source>Fields of the substations, where their names differ</source>
<translation>变电站图层的字段（名称不同时）</translation></message>
<message><source>Fields of the fittings, where their names differ</source>
<translation>附件图层的字段（名称不同时）</translation></message>
<message><source>Fields of the substations</source>
<translation>变电站图层的字段</translation></message>
<message><source>Fields of the fittings</source>
<translation>附件图层的字段</translation></message>
<message><source>Encoding</source>
<translation>文件编码</translation></message>
<message><source>A row for each field that is not recognised: ours on the left, yours on the right. Ours may carry a unit, as in fault_a (kA). With unused on the left, your field is dismissed. An empty right side leaves ours unread.</source>
<translation>每个未被识别的字段占一行：左边是本插件的字段，右边是您的字段。左边可带单位，如 fault_a (kA)。左边填 unused 表示排除您的该字段；右边留空表示不读取本插件的该字段。</translation></message>
<message><source>Give it where names come out garbled. It holds for every table, Shapefile and drawing of the run that is not in Unicode.</source>
<translation>名称出现乱码时请给出。它适用于本次运行中所有非 Unicode 的表格、Shapefile 和图纸。</translation></message>
<message><source>Not used</source>
<translation>未使用</translation></message>
<message><source>Column</source>
<translation>列</translation></message>
<message><source>Example</source>
<translation>示例</translation></message>
<message><source>What it gives</source>
<translation>用作</translation></message>
<message><source>As its name says</source>
<translation>按列名识别</translation></message>
<message><source>Nothing: dismiss it</source>
<translation>不使用：排除此列</translation></message>
<message><source>This column looks like an input, but it is not used. Choose what it gives, or dismiss it.</source>
<translation>此列看起来是一项输入，但未被使用。请选择它的用途，或将其排除。</translation></message>
<message><source>Columns of the power layers</source>
<translation>电力线图层的各列</translation></message>
<message><source>Columns of the telecom layer</source>
<translation>通信线图层的各列</translation></message>
<message><source>Columns of the substations</source>
<translation>变电站图层的各列</translation></message>
<message><source>Columns of the fittings</source>
<translation>附件图层的各列</translation></message>
<message><source>Encoding of old files</source>
<translation>旧文件的编码</translation></message>
<message><source>detected</source>
<translation>自动识别</translation></message>
<message><source>Longitude</source>
<translation>经度</translation></message>
<message><source>Latitude</source>
<translation>纬度</translation></message>
<message><source>the disk did not take all of it</source>
<translation>磁盘未能写入全部内容</translation></message>
<message><source>%1: “%2” is a power, and it is not known at which voltage and number of phases. Give the feature one voltage in kv, or give the current in amperes.</source>
<translation>%1：“%2”是容量，但不知道对应的电压和相数。请在 kv 中为该要素给出唯一的电压，或改用安培给出电流。</translation></message>
<message><source>%1: the columns “%2” and “%3” could both give %4, and they differ. Map the one that counts, as in “%5”.</source>
<translation>%1：列“%2”和“%3”都可能给出 %4，但二者不一致。请指定以哪一列为准，例如“%5”。</translation></message>
<message><source>%1: the column “%2” is not used, but it looks like that of a pipeline, and the lines are taken for telecom lines. They cannot pass until you map their diameter to diam_mm in %3, give their kind, or dismiss the column with “%4”.</source>
<translation>%1：列“%2”未被使用，但它看起来属于管道，而这些线路目前按通信线处理。在 %3 中将管径指定为 diam_mm、给出其类型，或用“%4”排除该列之前，它们不能判为合格。</translation></message>
<message><source>%1: the column “%2” is not used, but it looks as if it gives %3, for which another value stands in. Its lines cannot pass until you map it in %4, or dismiss it with “%5”.</source>
<translation>%1：列“%2”未被使用，但它看起来给出了 %3，而该项目前用的是替代值。在 %4 中指定该列，或用“%5”将其排除之前，相关线路不能判为合格。</translation></message>
</context>
</TS>
