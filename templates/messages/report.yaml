# The reports. The Japanese follows the standard's own terms.
colon: [": ", ：]
semicolon: ["; ", ／]
stop: [., 。]
in-brackets: [" ({text})", "（{text}）"]
none: [None., なし。]
not-given: [not given, 記載なし]
test: [Test, 試験]
tests: [Tests, 試験]
status: [Status, 判定]
clause: [Clause, 条項]
rule: [Rule, ルール]
finding: [Finding, 指摘事項]
finding-and-reason: [Finding and reason, 内容と理由]
why: [Why, 理由]
value: [Value, 項目]
reported: [Reported, 報告値]
recomputed-short: [Recomp., 再計算値]
result: [Result, 結果]
interval: [95% interval, 95%区間]
method: [Method, 手法]
assumes: [Assumes, 仮定]
inputs: [Input, 入力値]
result-and-fit: [Result (95% interval) and fit, 結果（95%区間）と当てはまり]
name: [Name, 氏名]
date: [Date, 日付]
signature: [Signature, 署名・押印]
sign-off: [Sign-off, 署名]
provenance: [Input and rules, 照査の対象と条件]
submission: [Submission, 提出物]
rule-set: [Rule set, ルールセット]
text-used: [Text used, 準拠]
program: [Program, プログラム]
convention: [Modulus, 剛性率の算定]
convention.r0:
  - G = Δp/(2Δεc), with strain on the initial radius r0
  - G = Δp/(2Δεc)。孔壁ひずみは初期の半径 r0 に対する値
convention.mid-range:
  - G = rm·Δp/(2Δr), with rm the radius at the middle of the range
  - G = rm·Δp/(2Δr)。rm は算定範囲の中央の半径
values-only:
  - Rule set {name} checks reported values and integrity. The apparatus, procedure and report were not checked against the standard.
  - ルールセット {name} は報告値とデータの整合性を照査するもので、試験装置・試験方法・報告事項の基準への適合は照査していません。
more-findings: ["{count} more are in the body of the report.", "ほか {count} 件は本文に示します。"]
no-values: ["No value: {reason}.", "値は得られません（{reason}）。"]
uncorrected:
  - "The recomputed values are not corrected for: {items}."
  - 再計算値には次の補正が含まれていません：{items}。
set-aside: [Set aside, 除外した測定値]
stuck-arm: ["arm {number} (stuck)", "変位計 {number}（固着）"]
readings-aside: ["no. {rows} ({reason})", "No. {rows}（{reason}）"]
arm-anisotropy:
  - The arms suggest E1 = {e1} MPa at {axis}°, and E2 = {e2} MPa across it.
  - 方向別の変位から、E1 = {e1} MPa（{axis}° 方向）、これと直交する E2 = {e2} MPa と推定されます。
group.apparatus: [Apparatus, 装置・準備]
group.procedure: [Procedure, 試験方法]
group.report: [Report, 報告事項]
group.values: [Values, 報告値]
group.integrity: [Integrity, 整合性]
group.assessments: [Assessment, 評価]
group.other: [Other, その他]
modulus.initial-tangent: ["G, first loading", G 新規載荷部]
modulus.unload-reload: ["G, loop {number}", "G ループ {number}"]
modulus.unload-reload-secant: ["G, loop {number} secant", "G ループ {number} 割線"]
modulus.unload-reload-tangent: ["G, loop {number} tangent", "G ループ {number} 接線"]
cause.unit-kgf: ["kgf/cm² for MPa?", kgf/cm² と MPa の取り違えか]
cause.unit-kilo: ["factor of 1000?", 単位の 1000 倍の違いか]
cause.diameter-for-radius: ["diameter for radius?", 直径と半径の取り違えか]
cause.young-for-shear: ["E for G?", E と G の取り違えか]
cause.no-compliance: ["compliance correction?", コンプライアンスの補正か]
cause.no-membrane: ["membrane correction?", ゴムチューブの補正か]
cause.net-of-p0: ["net of p0?", 初期圧力の差引きか]

# The audit report
audit-title: [Pressuremeter test audit, プレッシャーメータ試験 照査報告書]
verdict: ["{verdict}", "総合判定：{verdict}"]
verdict-column: [Verdict, 判定]
short-deviations: [with deviations, 条件付き適合]
verdict.nonconforming:
  - At least one rule fails and is neither declared nor waived.
  - 申告も承認もされていない不適合があります。
verdict.incomplete:
  - Nothing fails, but the submission lacks what some rules need.
  - 不適合はありませんが、判定に必要な情報が不足しています。
verdict.conforming-with-deviations:
  - Every rule passes, or is declared or waived.
  - 申告または承認された事項を除き、すべてのルールに適合しています。
verdict.conforming: [Every rule that applies passes on the evidence., 該当するすべてのルールに適合しています。]
key-findings: [What matters, 主な指摘事項]
no-findings: ["No rule fails, and none lacks evidence.", 不適合および未確認の事項はありません。]
overview: [Tests against rule groups, 試験ごとの判定]
marks:
  - × fails　? cannot be judged　△ declared or waived　○ passes　* advice　– does not apply. A number counts the rules.
  - × 不適合　? 未確認　△ 申告済み・承認済み　○ 適合　* 助言あり　– 対象外。数字はルールの数。
more-lines:
  - The worst are shown; {count} more follow in section 2.
  - 判定の悪いものを示しました。ほか {count} 件は 2 章に示します。
queries: [Queries to the contractor, 調査業者への照会事項]
missing-information: [Missing information, 情報の不足]
optional: [advice, 助言]
all-tests: [All tests, 全試験]
likewise: ["Likewise: {names}.", "同様の指摘：{names}。"]
each-test: [Each test, 試験ごとの照査結果]
comparison-note:
  - Recomputed values come from the readings alone, over the program's own ranges. ○ and × judge each reported value over the contractor's range, so the two figures may differ and still agree.
  - 再計算値は測定値のみから独立に求めた値です。○×は調査業者の算定範囲で報告値を検算した結果のため、両者に差があっても○となる場合があります。
accepted-departures: [Declared deviations and waivers, 申告された相違点と承認事項]
not-assessed: [What could not be assessed, 判定できなかった事項]
manual-checks: [The reviewer's own checks, 照査者が確認する事項]
manual-checks-note: [No record can prove these, 記録からは確認できない事項]
no-manual-checks: [This rule set lists none., このルールセットには該当する事項がありません。]
confirmed-by: [Confirmed by, 確認者]
reviewer: [Reviewed by, 照査者]
approver: [Approved by, 承認者]

# The test report
test-title: [Pressuremeter test report, プレッシャーメータ試験 報告書]
state.conforming: [Follows the standard, 基準に適合]
state.conforming-with-deviations: ["Follows the standard, with departures", 基準に適合（一部異なる方法あり）]
state.nonconforming: ["Not compliant: open failures", 不適合：未解決の事項があります]
state.incomplete: ["Not shown to comply: information is missing", 適合未確認：情報が不足しています]
state.limited: [Compliance not assessed, 基準への適合は未照査]
state-note.conforming:
  - Every rule that applies was checked against the readings and the record.
  - 該当するすべてのルールを、測定値と記録に基づいて照査しました。
state-note.conforming-with-deviations:
  - The departures and their reasons are listed under 6(6).
  - 基準と異なる方法とその理由を 6(6) に示します。
state-note.nonconforming:
  - Do not use this as a compliant report until the items below are resolved. All are listed under 6(6).
  - 下記が解決するまで、基準に適合した報告書として使用しないでください。全項目を 6(6) に示します。
state-note.incomplete:
  - Do not use this as a compliant report until the items below are supplied. All are listed under 6(6).
  - 下記の情報を補うまで、基準に適合した報告書として使用しないでください。全項目を 6(6) に示します。
state-note.limited:
  - Items that the input does not hold are marked "not given".
  - 入力にない報告事項は「記載なし」と表示しています。
contents: ["Contents, by clause of the standard", 目次（基準の報告事項の順）]
section.location: [Test location, 試験箇所の情報]
section.ground: [Ground at the test location, 試験箇所の岩盤の状況]
section.method: [Test method, 試験の方法]
section.results: [Test results, 試験の結果]
section.calibration: [Calibration results, キャリブレーションの結果]
section.departures: [Departures from the standard, 本基準と部分的に異なる方法]
section.remarks: [Other remarks, その他、特記すべき事項]
section.readings: ["Appendix: readings", 付録　測定値]
tested-by: [Tested by, 試験者]
checked-by: [Checked by, 確認者]
test-depths: [Test depths, 試験深度]
probe: ["Probe {name}", "プローブ {name}"]
apparatus: [Apparatus, 試験装置]
control.pressure: [pressure control, 圧力制御]
control.displacement: [displacement control, 変位制御]
approach.index: [index test, 指標型]
approach.property: [property test, 物性測定型]
summary: [Summary, 結果の一覧]
summary-note:
  - Figures in [ ] are recomputed for reference and not reported; * is extrapolated. The depth profiles show recomputed values.
  - "[ ] は報告値がなく参考に示した再計算値、* は外挿値です。深度分布図は再計算値によります。"
water-unknown: ["not given, so taken as zero", 記載がないため 0 とした]
water-net: [already taken off, 差引き済み]
correction: [Correction obtained, 得られた補正の関係]
scale-note.arms:
  - "r: wall radius (mm); x: reading (mm); p: pressure (MPa)"
  - r：孔半径 (mm)、x：変位の読み (mm)、p：圧力 (MPa)
scale-note.volume:
  - "r: wall radius (mm); ΔV: reading (cm³); p: pressure (MPa)"
  - r：孔半径 (mm)、ΔV：容積の読み (cm³)、p：圧力 (MPa)
not-used: [Not used for any test., 試験の補正には使用していません。]
membrane-note:
  - The pressure in air at the same expansion is taken off.
  - 同じ膨張量での無拘束時の圧力を差し引く。
gauge-note: [None applied. The error is plotted below., 補正なし。指示誤差を下図に示す。]
head-added: [Head added to the gauge pressure, 圧力計の読みに加えた水頭差]
came-corrected: [The readings were supplied already corrected., 測定値は補正済みの値として提出されています。]
thinned:
  - One reading in {every} is listed. The submission holds them all.
  - "{every} 点ごとに示します。全測定値は提出物に含まれています。"
column.number: [No., No.]
column.time: [Time, 経過時間]
column.hold: [Hold, 保持時間]
column.gauge: [Gauge, 圧力の読み]
column.displacement: [Reading, 変位の読み]
column.volume: [Volume, 容積の読み]
column.wall: [Wall p, 孔壁圧力]
column.radius: [Radius, 孔半径]
column.strain: [Strain, 孔壁ひずみ]

# Back-analysis and assessments
back-analysis: [Back-analysis (5.3), 物性測定型の試験としての解釈（5.3）]
back-analysis-warning:
  - These methods were made for soil, and the standard warns that their fitness for rock is not established. They assume different drainage, so they cannot all hold.
  - これらは土質地盤を対象に提案された手法であり、基準も岩盤への適用性は未確立としています。仮定する排水条件が異なるため、すべてが同時に成り立つことはありません。
method.gibson_anderson: [Gibson and Anderson, Gibson & Anderson の方法]
method.palmer: [Palmer, Palmer の方法]
method.hughes_wroth_windle: ["Hughes, Wroth and Windle", Hughes らの方法]
method.consolidation: [Pore-pressure decay, 過剰間隙水圧の消散]
assumes.gibson_anderson: ["Undrained; elastic, then perfectly plastic", 非排水、弾完全塑性体]
assumes.palmer: [Undrained; any stress-strain law, 非排水、応力とひずみの関係は任意]
assumes.hughes_wroth_windle: [Drained; no cohesion; constant dilation, 排水、非粘着性、ダイレイタンシー角一定]
assumes.consolidation:
  - Radial flow around a sealed cavity of fixed radius
  - 半径一定・非排水の孔壁まわりの放射流
about.strength-from-yield:
  - After Takeuchi and Suzuki. Yield pressure is taken as σ1 and the horizontal overburden stress as σ3, in one uniform layer without cracks.
  - 武内・鈴木の方法。割れ目のない均質な層で、降伏圧力を最大主応力、土かぶり圧の水平成分を最小主応力とみなす。
about.jack-anisotropy:
  - After Oka, Kawakami and Hirashima. The rock is taken as elastic and orthotropic in the section of a circular opening.
  - 岡・川上・平島の方法。円孔の断面内で岩盤を直交異方性弾性体とみなす。
about.chamber-anisotropy:
  - After Oka, Kawakami and Hirashima. An elastic lining is taken as bonded to orthotropic rock, in plane strain.
  - 岡・川上・平島の方法。弾性の覆工が直交異方性岩盤に密着した平面ひずみ状態とみなす。
about.friction-test:
  - After Xu, Maeda, Ochiai, Yasufuku and Sakate. The strength is that of the interface; stiffnesses are means of the stages.
  - 徐・前田・落合・安福・坂手の方法。強度は接触面の値、剛性は各段階の平均値。
about.crack-reduction:
  - After Nakai and Kitani. Core strength is reduced by factors read for the crack coefficient. N-value and rock-class estimates are for comparison.
  - 中井・木谷の方法。岩石の強度を亀裂係数に応じた係数で低減する。N 値と岩級による値は比較のための参考値。

# Figures
figure.wall: [Wall pressure against displacement, 孔壁圧力と孔壁変位の関係]
figure.curve: [Pressuremeter curve, プレッシャーメータ曲線]
figure.loop: ["Loop {number}", "ループ {number} の拡大図"]
figure.time: [Pressure against time, 孔壁圧力の経時変化]
figure.sequence: [Pressure in the order read (no clock), 測定順の孔壁圧力（時刻の記録なし）]
figure.creep: ["Change in each step, from 30 s to its end", 各段階のクリープ（30秒から保持終了まで）]
figure.profile-shear-modulus: ["{name}: shear modulus against depth", "{name}：せん断剛性率の深度分布"]
figure.profile-pressure: ["{name}: pressures against depth", "{name}：各圧力の深度分布"]
figure.yield-depth: [Yield pressure against depth, 降伏圧力の深度分布]
figure.mohr: [Mohr circles at yield, 降伏時のモールの応力円]
figure.polar: [Radial displacement (mm) by direction, 方向別の半径方向変位 (mm)]
figure.stages: [Shearing at each normal stress, 各垂直応力でのせん断応力と変位]
figure.strength-line: ["Strength line ({basis})", "摩擦強度（{basis}）"]
figure.comparison: [Strength lines compared, 強度定数の比較]
axis.displacement: [Wall displacement (mm), 孔壁変位 (mm)]
axis.radius: [Wall radius (mm), 孔半径 (mm)]
axis.wall-pressure: [Wall pressure (MPa), 孔壁圧力 (MPa)]
axis.effective-pressure: [Effective pressure (MPa), 有効孔壁圧力 (MPa)]
axis.strain: [Cavity strain (%), 孔壁ひずみ (%)]
axis.time: [Time (min), 経過時間 (分)]
axis.reading: [Reading no., 測定番号]
axis.creep: [Creep (mm), クリープ量 (mm)]
axis.relaxation: [Relaxation (MPa), 圧力の低下 (MPa)]
axis.pressure: [Pressure (MPa), 圧力 (MPa)]
axis.volume: [Volume change (cm³), 容積変化 (cm³)]
axis.reading-mm: [Displacement read (mm), 変位の読み (mm)]
axis.gauge-error: ["Error ({unit})", "指示誤差 ({unit})"]
axis.depth: [Depth (m), 深度 (m)]
axis.shear-modulus: [Shear modulus (MPa), せん断剛性率 (MPa)]
axis.yield-pressure: [Yield pressure (MPa), 降伏圧力 (MPa)]
axis.normal-stress: [Normal stress (MPa), 垂直応力 (MPa)]
axis.shear-stress: [Shear stress (MPa), せん断応力 (MPa)]
axis.shear-strain: [Shear strain (%), せん断ひずみ (%)]
axis.shear-displacement: [Shear displacement (mm), せん断変位 (mm)]
legend.readings: [Readings, 測定値]
legend.recomputed: [Recomputed, 再計算]
legend.reported: [Reported, 報告値]
legend.set-aside: [Set aside, 除外]
legend.yield: [Yield, 降伏圧力]
legend.limit: [Limit, 極限圧力]
legend.initial: [First loading, 新規載荷部]
legend.loops: [Loops, 繰返し載荷部]
legend.loop: ["G = {value} MPa", "G = {value} MPa"]
legend.secant: ["Secant {value} MPa", "割線 {value} MPa"]
legend.tangent: ["Tangent {value} MPa", "接線 {value} MPa"]
legend.fit: [Fit, 当てはめ]
legend.pipe: ["Pipe {diameter} mm", "パイプ内径 {diameter} mm"]
legend.circles: [Circles, 応力円]
legend.triaxial: [Triaxial, 三軸試験]
legend.n-value: [From N-value, N 値による推定]
legend.class: [Rock class, 岩級の参考値]
legend.adopted: [Adopted, 採用値]
requirement: ["Requirement: ", ""]
counted: ["Tests and assessments: ", 内訳：]
own-limits:
  - † marks a limit of the rule set, not of the standard.
  - † は基準ではなくルールセットの設定値です。
