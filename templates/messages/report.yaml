# The reports. The Japanese follows the standard's own terms, and its sentences end in です・ます as findings do.
colon: [": ", ：]
semicolon: ["; ", ／]
comma: [",", 、]
stop: [., 。]
in-brackets: [" ({text})", "（{text}）"]
none: [None., 該当なし]
not-given: [not given, 記載なし]
absent: ["Not given: {items}.", "記載なし：{items}"]
test: [Test, 試験]
tests: [Tests, 試験]
all-tests: [All tests, 全試験]
status: [Status, 判定]
clause: [Clause, 条項]
rule: [Rule, 照査項目]
finding: [Finding, 指摘事項]
value: [Value, 項目]
reported: [Reported, 報告値]
result: [Result, 結果]
interval: [95% interval, 95%区間]
method: [Method, 手法]
assumes: [Assumes, 仮定]
inputs: [Input, 入力値]
result-and-fit: [Result (95% interval) and fit, 結果（95%区間）と適合度]
name: [Name, 氏名]
date: [Date, 日付]
signature: [Signature, 署名・押印]
sign-off: [Sign-off, 署名]
contents: [Contents, 目次]
page: [Page, 頁]
figure: ["Figure {number}", "図-{number}"]
provenance: [Input and rules, 照査の対象と条件]
submission: [Submission, 提出物]
rule-set: [Rule set, ルールセット]
text-used: [Checked against, 照査の基準]
program: [Program, プログラム]
convention: [Modulus, 剛性率の算定]
convention.r0:
  - G = Δp/(2Δεc), with strain on the initial radius r0
  - G = Δp/(2Δεc)（孔壁ひずみは初期の半径 r0 に対する値）
convention.mid-range:
  - G = rm·Δp/(2Δr), with rm the radius at the middle of the range
  - G = rm·Δp/(2Δr)（rm は算定区間の中間半径）
values-only:
  - Rule set {name} checks reported values and integrity. The apparatus, procedure and report were not checked against the standard.
  - ルールセット {name} は報告値とデータの整合性を照査するもので、試験装置・試験方法・報告事項の基準への適合は照査していません。
caveat-short: [standard not checked, 基準への適合は照査対象外]
no-values: ["No value: {reason}.", "値は得られていません（{reason}）。"]
uncorrected: ["{mark} Not corrected for: {items}.", "{mark} {items}の補正を行っていません。"]
extrapolated: ["{mark} Extrapolated.", "{mark} 外挿値です。"]
set-aside: [Readings passed over, 除外した測定値]
stuck-arm: ["arm {number} (stuck)", "変位計 {number}（固着）"]
excluded: [Excluded by the contractor, 試験者が除外した測定値]
excluded-by-reviewer: [Excluded by the reviewer, 照査者が除外した測定値]
excluded-arm: ["arm {number}", "変位計 {number}"]
excluded-readings: ["no. {rows}", "No. {rows}"]
no-reason: [no reason given, 理由の記載なし]
readings-aside: ["no. {rows} ({reason})", "No. {rows}（{reason}）"]
own-limits:
  - † marks a limit of the rule set, not of the standard.
  - † は基準の規定ではなく、ルールセットで設定した許容値です。
group.apparatus: [Apparatus, 装置・準備]
group.procedure: [Procedure, 試験方法]
group.report: [Reporting, 記載事項]
group.values: [Values, 数値]
group.integrity: [Integrity, 整合性]
group.assessments: [Assessment, 評価]
group.other: [Other, その他]

# Values. Their symbols are added by the program.
name.p0_mpa: [Initial pressure, 初期圧力]
name.r0_mm: [Initial radius, 初期の半径]
name.v0_cm3: [Initial volume, 初期の容積]
name.mid_radius_mm: [Mid-range radius, 中間半径]
name.water_pressure_mpa: [Water pressure, 孔内水圧]
name.yield_pressure_mpa: [Yield pressure, 降伏圧力]
name.limit_pressure_mpa: [Limit pressure, 極限圧力]
name.shear_modulus_mpa: [Shear modulus, せん断剛性率]
name.young_modulus_mpa: [Young's modulus, 変形係数]
name.young-moduli: [Young's modulus, 変形係数・弾性係数]
name.loop-young: [Young's modulus of loops, 弾性係数]
name.menard_modulus_mpa: [Ménard modulus, メナードの弾性剛性]
name.reaction: [Reaction coefficient, 地盤係数]
loop: ["Loop {number}", "第 {number} ループ"]
of-arms: [" (arms {arms})", "（変位計 {arms}）"]
stretch.initial-tangent: [First loading, 新規載荷部]
stretch.unload-reload: ["Loop {number}", "第 {number} ループ"]
stretch.unload-reload-secant: ["Loop {number} secant", "第 {number} ループの割線"]
stretch.unload-reload-tangent: ["Loop {number} tangent", "第 {number} ループの接線"]
cause.unit-kgf: ["kgf/cm² for MPa?", kgf/cm² と MPa の取り違えの疑い]
cause.unit-kilo: ["factor of 1000?", 単位（1000 倍）の取り違えの疑い]
cause.diameter-for-radius: ["diameter for radius?", 直径と半径の取り違えの疑い]
cause.young-for-shear: ["E for G?", E と G の取り違えの疑い]
cause.no-compliance: ["compliance correction?", コンプライアンス補正の誤りの疑い]
cause.no-membrane: ["membrane correction?", ゴムチューブの張力補正の誤りの疑い]
cause.net-of-p0: ["net of p0?", 初期圧力を差し引いた値の疑い]

# A review's outcome
outcome.accepted: [Accepted by the reviewer, 照査結果：受理]
outcome.rejected: [Rejected by the reviewer, 照査結果：差戻し]
superseded: [A later revision has taken the place of this one., この提出物は旧版です。後の改訂版をご確認ください。]
by-the-rules: ["By the rules: {verdict}", "ルールによる判定：{verdict}"]
no-zone: [zone not recorded, タイムゾーン不明]
outcome: [Outcome, 照査結果]
time: [Time, 日時]
reason: [Reason, 理由]
stands: [stands, 有効]
replaced: [no longer stands, 取消し済み]
carried: ["Carried forward from revision {revision}: {who}", "第 {revision} 版から引継ぎ：{who}"]
waived-by: ["Waived by {who}: ", "特認（{who}）："]
declared: ["Contractor's reason: ", 申告された理由：]
queries: [The reviewer's queries, 照査者からの照会事項]
query: [Query, 照会内容]
answer: [Answer, 回答]
query-state: [State, 状況]
query.draft: [draft, 下書き]
query.sent: [sent, 回答待ち]
query.answered: [answered, 回答済み]
query.closed: [closed, 完了]
query.withdrawn: [withdrawn, 取下げ]

# The audit report
audit-title: [Pressuremeter test audit, プレッシャーメータ試験 照査報告書]
verdict: ["{verdict}", "総合判定：{verdict}"]
verdict-column: [Verdict, 判定]
short-deviations: [with deviations, 条件付き適合]
verdict.nonconforming:
  - At least one rule fails and is neither declared nor waived.
  - 申告も特認もされていない不適合があります。
verdict.incomplete:
  - Nothing fails, but the submission lacks what some rules need.
  - 不適合はありませんが、判定に必要な情報が不足しています。
verdict.conforming-with-deviations:
  - Every rule passes, or is declared or waived.
  - 申告または特認された事項を除き、すべての照査項目に適合しています。
verdict.conforming: [Every rule that applies passes on the evidence., 該当するすべての照査項目に適合しています。]
counted: ["Tests: ", 内訳：]
counted-with-assessments: ["Tests and assessments: ", 内訳：]
tally-rest: ["{contradicted} contradicted, {unchecked} unchecked", "不一致 {contradicted} 件、未照合 {unchecked} 件"]
no-claims: [No result is reported, 報告値はありません]
confirmed-column: [Confirmed, 一致]
plausible-column: [Plausible, 妥当]
key-findings: [What matters, 主な指摘事項]
no-findings: ["No rule fails, and none lacks evidence.", 不適合および判定不能の事項はありません。]
more-findings: ["{count} more follow in section 1.", "ほか {count} 件は第 1 章に示します。"]
all-rules: ["The rules concerned: ", 該当する照査項目：]
overview: [Tests against rule groups, 試験ごとの判定]
marks:
  - × fails　? cannot be judged　△ declared or waived　○ passes　* advice　– does not apply. A number counts the rules.
  - × 不適合　? 判定不能　△ 申告済み・特認　○ 適合　* 助言あり　– 対象外　（数字は該当する照査項目の数）
more-lines:
  - The worst are shown; {count} more follow with their values.
  - 判定の悪いものを抜粋しています。ほか {count} 件は「試験ごとの照査結果」に示します。
findings: [Findings, 指摘事項]
history: [History, 経緯]
as-stored:
  - This is the audit that pmtaudit {audited_by} made, as it was stored. Version {version} has only printed it, and draws no curves for it.
  - pmtaudit {audited_by} による照査結果を、保存されたとおりに掲載しています。バージョン {version} では再照査していないため、曲線は掲載していません。
standing.fail: [Failures, 不適合]
standing.unknown: [What could not be judged, 判定不能の事項]
standing.accepted: [Declared deviations and waivers, 申告された相違点と特認事項]
standing.advice: [Advice, 助言]
advice-note: [Advice does not change the verdict., 助言は判定に影響しません。]
likewise: ["Likewise: {names}.", "同様の指摘：{names}"]
see-findings: ["Findings: ", 指摘事項：]
entry: ["No. {number} ({status})", "No. {number}（{status}）"]
each-test: [Each test, 試験ごとの照査結果]
recomputed: [Recomputed, 再計算値]
own-pick: [Own pick, 独立判読値]
comparison-note:
  - A reported value is judged against one recomputed from the readings, over the contractor's range where one is stated. The program's own pick uses nothing that was reported, so it may differ from a sound value.
  - 再計算値は、報告された算定区間があればその区間で測定値から求めた値で、報告値はこれと照合しています。独立判読値は報告値を参照せずに判読した参考値で、正しい報告値とも差が生じることがあります。
unchecked-others: ["? Unchecked ({reason}): ", "? 未照合（{reason}）："]
claim-marks: ["○ confirmed by arithmetic　◇ a judgement, and plausible　× contradicted　? unchecked　= the program's own pick", "○ 計算で一致　◇ 判読値として妥当　× 不一致　? 未照合　= 自動判読のまま"]
outside-standard: ["Outside the standard, and not counted: ", 基準の対象外の値（件数に含めず）：]
arm-anisotropy:
  - The arms suggest E1 = {e1} MPa at {axis}°, and E2 = {e2} MPa across it.
  - 方向別の変位から、E1 = {e1} MPa（{axis}° 方向）、これと直交する E2 = {e2} MPa と推定されます。
manual-checks: [The reviewer's own checks, 照査者が確認する事項]
manual-checks-note: [No record can prove these, 記録からは確認できない事項]
no-manual-checks: [This rule set lists none., このルールセットには該当する事項がありません。]
confirmed-by: [Confirmed by, 確認者]
reviewer: [Reviewed by, 照査者]
approver: [Approved by, 責任者]

# The test report
test-title: [Pressuremeter test report, プレッシャーメータ試験 報告書]
report-date: [Date of report, 報告年月日]
period: [Tested, 試験期間]
quantity: [Scope, 数量]
quantities: ["Boreholes: {holes}; tests: {tests}", "{holes} 孔、{tests} 箇所"]
assessment-count: ["; assessments: {count}", "、評価 {count} 件"]
not-checked: [Not checked, 照査していない事項]
not-checked.editions:
  - The standard's published editions, JGS 1421 and JGS 1531, and site work that no record can show.
  - 制定後の基準、JGS 1421・JGS 1531 の条文、および記録に残らない現場作業
not-checked.standard:
  - "The apparatus, the procedure and the report, against any standard: neither the draft for rock, nor JGS 1421 or JGS 1531."
  - 試験装置・試験方法・報告事項の基準への適合（岩盤の基準案、JGS 1421、JGS 1531 のいずれについても）
agreement: [Results against readings, 結果と測定値の照合]
partly-automatic: ["Read from the curve by pmtaudit: {labels}.", "pmtaudit の自動判読による値：{labels}"]
some-automatic: ["Some values were read from the curve by pmtaudit. The test's sheet says which.", 一部の値は pmtaudit の自動判読によります。内容は各データシートに示します。]
draft: [DRAFT, 未定稿]
method-followed: [Method, 準拠基準]
worked-out: [The results were worked out from the readings by pmtaudit., 結果は pmtaudit により測定値から算定しています。]
state.conforming: [Follows the standard, 基準に適合]
state.conforming-with-deviations: ["Follows the standard, with departures", 基準に適合（一部異なる方法あり）]
state.nonconforming: ["DRAFT: open failures", 未定稿：未解決の不適合があります]
state.incomplete: ["DRAFT: information is missing", 未定稿：判定に必要な情報が不足しています]
state.limited: [Compliance not assessed, 基準への適合は照査対象外]
state-note.conforming:
  - Every rule that applies was checked against the readings and the record.
  - 該当するすべての項目を、測定値と記録に基づいて照査しています。
state-note.conforming-with-deviations:
  - Departures from its method, and their reasons, are listed in chapter 6.
  - 基準と異なる方法とその理由は第 6 章に示します。
state-note.open:
  - These points are open. The audit report gives each in full.
  - 次の事項が未解決です。詳細は照査報告書に示します。
state-note.limited:
  - Items that the input does not hold are marked "not given".
  - 記録にない報告事項は「記載なし」と表示しています。
open.fail: ["Not met: ", 不適合：]
open.unknown: ["Could not be judged: ", 判定不能：]
quoted: ["“{text}”", "{text}"]
waived-points: ["Waived by the reviewer: {items}.", "照査者が特認した事項：{items}"]
more-points: ["There are {count} more.", "ほかに {count} 件あります。"]
of-clause: ["clause 6({number})", "基準 6({number})"]
section.location: [Test location, 試験箇所の情報]
section.ground: [Ground at the test location, 試験箇所の地盤の状況]
section.method: [Test method, 試験の方法]
section.results: [Test results, 試験の結果]
section.sheets: [Data sheets, 試験結果データシート]
section.interpretation: [Ground properties, 地盤物性の評価]
section.calibration: [Calibration results, キャリブレーションの結果]
section.departures: [Departures from the standard, 基準と部分的に異なる方法]
section.remarks: [Other remarks, その他特記すべき事項]
section.close-ups: [Whole records and loops, 全測定記録とループの拡大図]
section.readings: [Readings, 測定値]
section.provenance: [Data and basis of this report, 使用したデータと作成条件]
appendix: ["Appendix {letter}", "付録 {letter}"]
how: [Method, 方法]
tested-by: [Tested by, 試験者]
checked-by: [Engineer in charge, 担当技術者]
ground-type.rock: [Rock type, 岩種]
ground-type.soil: [Soil type, 土質]
ground-type.either: [Rock or soil type, 岩種・土質]
test-depths: [Test depths along the hole (m), 試験深度（孔口から、m）]
water-depth: [Depth to water (m), 孔内水位（孔口から、m）]
below-collar: ["{depth} m from the collar", "孔口から {depth} m"]
inclination.vertical: [90° below horizontal, 鉛直（水平から下向き 90°）]
inclination.level: [horizontal, 水平]
inclination.overhead: [90° above horizontal, 鉛直（水平から上向き 90°）]
inclination.down: ["{angle}° below horizontal", "水平から下向き {angle}°"]
inclination.up: ["{angle}° above horizontal", "水平から上向き {angle}°"]
probe: ["Probe {name}", "プローブ {name}"]
probe-column: [Probe, プローブ]
apparatus: [Instrument, 試験装置]
resolution: [Resolution, 分解能]
pressure-gauge: [Pressure gauge, 圧力計]
displacement-gauge: [Displacement gauge, 変位計・容積計]
measures.arms: [measures radius, 孔径変化を計測]
measures.volume: [measures volume, 容積変化を計測]
loading: [Loading, 載荷方法]
large-cycles: [large cycles, 大きな繰返し載荷]
control.pressure: [pressure control, 圧力制御]
control.displacement: [displacement control, 変位制御]
approach.index: [index test, 指標型]
approach.property: [property test, 物性測定型]
summary: [Summary, 試験結果一覧]
loops: [Loops, ループ]
some-uncorrected:
  - "{mark} Rests on readings that lack a correction. The test's sheet says which."
  - "{mark} 補正の一部を行っていない測定値による値です。内容は各データシートに示します。"
correction: [Result and correction, 結果と補正の関係]
scale-note.arms:
  - "r: wall radius (mm); x: reading (mm); p: pressure (MPa)"
  - r：孔半径 (mm)、x：変位の読み (mm)、p：圧力 (MPa)
scale-note.volume:
  - "r: wall radius (mm); ΔV: reading (cm³); p: pressure (MPa)"
  - r：孔半径 (mm)、ΔV：容積の読み (cm³)、p：圧力 (MPa)
not-used: [Not used for any test., 試験の補正には使用していません。]
gauge-note:
  - Readings are corrected to {slope} × shown {offset} MPa.
  - 読みを「{slope} × 指示値 {offset} MPa」で補正しています。
sensor-note:
  - Readings are corrected by a factor of {slope}, which any formula for compliance includes.
  - 読みを {slope} 倍に補正しています。コンプライアンスの補正式がある場合は、その係数に含まれます。
membrane-note:
  - The pressure in air at the same expansion is taken off.
  - 同じ膨張量での無拘束時の圧力を差し引いています。
head-added: [Head added to the gauge pressure, 圧力計の読みに加えた水頭差]
came-corrected: [The readings were recorded already corrected., 測定値は補正済みの値として記録されています。]
standard-asks: [The standard's requirement, 基準の規定]
done-and-why: ["What was done, and why", 実施した方法と理由]
no-reason: [No reason is given., 理由の記載はありません。]
departures-unchecked:
  - The method was not compared with a standard.
  - 試験方法と基準との照合は行っていません。
no-departures: [No departure is recorded., 記録されている相違点はありません。]
log-attached:
  - All {count} readings are in the attached file {name}.
  - 全測定値（{count} 点）は添付ファイル {name} に収録しています。
as-read:
  - As on the field sheet. The corrected values are in the attached file {name}.
  - 測定記録のとおりに掲載しています。補正後の値は添付ファイル {name} に収録しています。
step-ends-as-read:
  - The end of each step, as on the field sheet. All {count} readings are in the attached file {name}.
  - 各段階の最終値を測定記録のとおりに掲載しています。全測定値（{count} 点）は添付ファイル {name} に収録しています。
start: [start, 開始時]
end: [end, 終了時]
column.number: [No., No.]
column.time: [Time, 経過時間]
column.hold: [Hold, 保持時間]
column.gauge: [Gauge, 圧力の読み]
column.displacement: [Reading, 変位の読み]
column.volume: [Volume, 容積の読み]
column.wall: [Wall pressure, 孔壁圧力]
column.radius: [Radius, 孔半径]
column.strain: [Strain, 孔壁ひずみ]
column.creep: [Creep, クリープ量]
column.relaxation: [Relaxation, 圧力低下量]

# A data sheet
sheet-title: [Pressuremeter test data sheet, プレッシャーメータ試験 データシート]
sheet.depth: [Depth, 試験深度]
sheet.date: [Date, 試験日時]
sheet.ground: [Ground, 地盤]
sheet.probe-after: [Probe after test, 試験後のプローブ]
sheet.stretch: [Part of the curve, 算定区間]
sheet.pressures: [Wall pressure, 孔壁圧力の範囲]
sheet.strains: [Cavity strain, 孔壁ひずみの範囲]
sheet.no-moduli: [No modulus is reported., 剛性率・変形係数の記載はありません。]
sheet.more-moduli: ["{count} more moduli are in Appendix A.", "ほか {count} 件の剛性率は付録 A に示します。"]
sheet.formulae:
  - E = 2(1 + ν)G with ν = {ratio}; K = Δp/Δr = 2G/{radius}.
  - G と E の関係は E = 2(1 + ν)G（ν = {ratio}）、地盤係数は K = Δp/Δr = 2G/{radius} としています。
sheet.wrong:
  - "{mark} Disagrees with the readings, or follows from a value that does."
  - "{mark} 測定値と一致しない値、またはその値から算定した値です。"
sheet.unchecked:
  - "{mark} Could not be checked against the readings, or follows from a value that could not."
  - "{mark} 測定値と照合できていない値、またはその値から算定した値です。"
sheet.net-yield: [The yield pressure is the rise above the initial pressure., 降伏圧力は初期圧力からの増分です。]
sheet.others: ["Also reported: ", その他の報告値：]
sheet.ratio-assumed: ["Poisson's ratio was not given, and is assumed.", ポアソン比は記載がないため仮定した値です。]
sheet.not-found: ["{name}: not obtained ({reason}).", "{name}は得られていません（{reason}）。"]
sheet.departures: ["It departs, as chapter 6 explains, from these requirements: ", 基準と異なる方法（第 6 章参照）：]
no-curve: ["There is no pressuremeter curve ({reason}).", "プレッシャーメータ曲線は得られていません（{reason}）。"]
water-unknown: [not taken off, 差引きなし]
water-net: [already taken off, 差引き済み]
as-wall-pressure: [" (wall)", （孔壁圧力）]
above-p0: [" above {symbol}", "（{symbol} からの増分）"]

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
  - 武内・鈴木の方法。割れ目のない均質な層で、降伏圧力を最大主応力、土かぶり圧の水平成分を最小主応力とみなしています。
about.jack-anisotropy:
  - After Oka, Kawakami and Hirashima. The rock is taken as elastic and orthotropic in the section of a circular opening.
  - 岡・川上・平島の方法。円孔の断面内で岩盤を直交異方性弾性体とみなしています。
about.chamber-anisotropy:
  - After Oka, Kawakami and Hirashima. An elastic lining is taken as bonded to orthotropic rock, in plane strain.
  - 岡・川上・平島の方法。弾性の覆工が直交異方性岩盤に密着した平面ひずみ状態とみなしています。
about.friction-test:
  - After Xu, Maeda, Ochiai, Yasufuku and Sakate. The strength is that of the interface; stiffnesses are means of the stages.
  - 徐・前田・落合・安福・坂手の方法。強度は接触面の値、剛性は各段階の平均値です。
about.crack-reduction:
  - After Nakai and Kitani. Core strength is reduced by factors read for the crack coefficient. N-value and rock-class estimates are for comparison.
  - 中井・木谷の方法。岩石の強度を亀裂係数に応じた係数で低減しています。N 値と岩級による値は比較のための参考値です。

# Figures
figure.wall: [Wall pressure against displacement, 孔壁圧力と孔壁変位の関係]
figure.whole: [Whole record, 全測定記録]
figure.curve: [Pressuremeter curve, プレッシャーメータ曲線]
figure.curve-and-creep:
  - Pressuremeter curve, and each step's change from 30 s to its end
  - プレッシャーメータ曲線とクリープ曲線（各段階の 30 秒から保持終了までの変化）
figure.curve-and-time: [Pressuremeter curve and loading history, プレッシャーメータ曲線と載荷履歴]
figure.curve-and-sequence: [Pressuremeter curve and the order of the readings, プレッシャーメータ曲線と載荷順序]
figure.loop: ["Loop {number}", "第 {number} ループ"]
figure.creep: ["Change in each step, from 30 s to its end", 各段階のクリープ（30 秒から保持終了まで）]
figure.depth: [Results against depth, 試験結果の深度分布]
figure.membrane: [Membrane in air, ゴムチューブの張力]
figure.compliance: [Compliance in rigid pipes, システム・コンプライアンス]
figure.yield-depth: [Yield pressure against depth, 降伏圧力の深度分布]
figure.mohr: [Mohr circles at yield, 降伏時のモールの応力円]
figure.polar: [Radial displacement (mm) by direction, 方向別の半径方向変位 (mm)]
figure.stages: [Shearing at each normal stress, 各垂直応力でのせん断応力と変位]
figure.strength-line: ["Strength line ({basis})", "摩擦強度（{basis}）"]
figure.comparison: [Strength lines compared, 強度定数の比較]
# These take the report's unit of pressure.
axis.wall-pressure: [Wall pressure p, 孔壁圧力 p]
axis.effective-pressure: [Effective pressure p′, 有効孔壁圧力 p′]
axis.relaxation: [Relaxation, 圧力低下量]
axis.pressure: [Pressure, 圧力]
# These have their own.
axis.displacement: [Wall displacement (mm), 孔壁変位 (mm)]
axis.radius: [Wall radius r (mm), 孔半径 r (mm)]
axis.strain: [Cavity strain (%), 孔壁ひずみ (%)]
axis.time: [Time (min), 経過時間 (分)]
axis.reading: [Reading no., 測定番号]
axis.creep: [Creep (mm), クリープ量 (mm)]
axis.volume: [Volume change (cm³), 容積変化 (cm³)]
axis.reading-mm: [Reading (mm), 変位の読み (mm)]
axis.depth: [Depth (m), 深度 (m)]
axis.yield-pressure: [Yield pressure (MPa), 降伏圧力 (MPa)]
axis.normal-stress: [Normal stress (MPa), 垂直応力 (MPa)]
axis.shear-stress: [Shear stress (MPa), せん断応力 (MPa)]
axis.shear-strain: [Shear strain (%), せん断ひずみ (%)]
axis.shear-displacement: [Shear displacement (mm), せん断変位 (mm)]
legend.readings: [Readings, 測定値]
legend.own: [Own pick, 独立判読]
legend.calculated: [Calculated, 算定値]
legend.reported: [Reported, 報告値]
legend.slope: [Slope of a modulus, 剛性率・変形係数の勾配]
legend.range: [Ends of its range, 算定区間の両端]
legend.step-ends: [End of a step, 各段階の最終値]
legend.wrong: [Disagrees with the readings, 測定値と不一致]
legend.unchecked: [Not checked, 未照合]
legend.uncorrected: [uncorrected, 未補正]
legend.set-aside: [Set aside, 異常値]
legend.excluded: [Excluded, 除外]
legend.every-arm: [With every arm, 全変位計の平均]
legend.yield: [Yield, 降伏圧力]
depths.initial: [First loading, 変形係数]
depths.loops: [Loops, 弾性係数]
legend.fit: [Fit, 近似線]
legend.pipe: ["Pipe {diameter} mm", "パイプ内径 {diameter} mm"]
legend.circles: [Circles, 応力円]
legend.triaxial: [Triaxial, 三軸試験]
legend.n-value: [From N-value, N 値による推定]
legend.class: [Rock class, 岩級の参考値]
legend.adopted: [Adopted, 採用値]
