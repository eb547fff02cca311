# The sentences that findings are built from, and the terminal's output.
comma: [", ", 、]
semicolon: ["; ", ；]
space: [" ", ""]
between: ["{least} to {most}", "{least}～{most}"]
of-calibration: ["{field} ({kind})", "{kind}の{field}"]
not-met: ["Not met: “{title}”", "「{title}」を満たしていない"]
not-judged: ["Not judged: “{title}”", "「{title}」を判定できない"]
not-applicable: [Does not apply here., 対象外です。]
present: [Given., 記載されています。]
absent: ["Missing: {items}.", "{items}の記載がありません。"]
lacking: ["Cannot be judged without: {items}.", "{items}がないため、判定できません。"]
no-place:
  - "Cannot be judged from this format, which does not give: {items}."
  - この形式には{items}の情報がないため、判定できません。
enter: ["Add to the record: {items}.", "{items}を記録に追記してください。"]
enter-in-cell: ["Enter in the cell named here: {items}.", "上記のセルに{items}を記入してください。"]
supply-record:
  - Write a workbook with `pmtaudit convert`, and add it there.
  - "`pmtaudit convert` で Excel ブックに変換し、追記してください。"
measured: ["{about}: {value} (limit {limit}){rows}.", "{about}は {value} です（許容値 {limit}）{rows}。"]
flag: ["{about}: {value}{rows}.", "「{about}」の確認結果は「{value}」です{rows}。"]
seen: ["{about}{rows}.", "{about}{rows}。"]
in-rows: [", in {count} places", "（{count} 箇所）"]
compared:
  - "{about}: reported {reported}, recomputed {recomputed}; {value} apart (limit {limit})."
  - "{about}は報告値 {reported}、再計算値 {recomputed} で、差は {value} です（許容値 {limit}）。"
compared-ratio:
  - "{about}: reported {reported}, picked independently {recomputed}; ratio {value} (limit {limit})."
  - "{about}は報告値 {reported}、独立判読値 {recomputed} で、比は {value} です（許容値 {limit}）。"
restated:
  - "{about}: stated {reported}, where the other columns give {recomputed}{rows}."
  - "{about}の記載は {reported} ですが、他の列から計算すると {recomputed} になります{rows}。"
log-against-sheet.against:
  - "{about}: {reported} in the boring log, {recomputed} on the data sheet."
  - "{about}が、柱状図では {reported}、データシートでは {recomputed} になっています。"
sheet-against-record.against:
  - "{about}: {reported} on the sheet of readings, {recomputed} in the record."
  - "{about}が、測定値のシートでは {reported}、記録では {recomputed} になっています。"
stated-twice.against:
  - "{about}: {recomputed} there, {reported} here."
  - "{about}が、最初の記載では {recomputed}、この箇所では {reported} になっています。"
yield-against-peak.against:
  - "{about}: reported {reported}, peak effective pressure {recomputed}; ratio {value} (limit {limit})."
  - "{about}の報告値 {reported} は、有効孔壁圧力の最大値 {recomputed} の {value} 倍です（許容値 {limit}）。"
limit-against-peak.against:
  - "{about}: reported {reported}, peak effective pressure {recomputed}; ratio {value} (limit {limit})."
  - "{about}の報告値 {reported} は、有効孔壁圧力の最大値 {recomputed} の {value} 倍です（許容値 {limit}）。"
yield-against-usual.against:
  - "{about}: reported {reported}, usual for this E {recomputed}; ratio {value} (limit {limit})."
  - "{about}の報告値 {reported} は、変形係数から見た一般的な値 {recomputed} の {value} 倍です（許容値 {limit}）。"
p0-pick.against:
  - "{about}: reported {reported}, picked independently {recomputed}; {value} of the peak outside its interval (limit {limit})."
  - "{about}は報告値 {reported}、独立判読値 {recomputed} で、判読の幅から最大圧力の {value} だけ外れています（許容値 {limit}）。"
p0-against-peak.against:
  - "{about}: {value} (limit {limit}). Reported {reported}, picked independently {recomputed}."
  - "{about}の比は {value} です（許容値 {limit}）。報告値は {reported}、独立判読値は {recomputed} です。"
young-against-blows.against:
  - "{about}: reported {reported}, about {recomputed} by the nearby N-values; ratio {value} (limit {limit})."
  - "{about}の報告値 {reported} は、近傍の N 値からの推定値 {recomputed} の {value} 倍です（許容値 {limit}）。"
adopted-value.against:
  - "{about}: {reported} against {recomputed} for this site; {value} higher (limit {limit})."
  - "{about} {reported} と調査地の算定値 {recomputed} を比べると、超過は {value} です（許容値 {limit}）。"
and-more: ["{count} more like this.", "同様のものがほかに {count} 件あります。"]
own-limit:
  - † This limit is the rule set's, not the standard's.
  - † は基準の規定ではなく、ルールセットで設定した許容値です。
cannot-declare:
  - It was declared, but a required rule cannot be declared away.
  - 申告がありますが、必須の項目は申告では免除されません。
cause.unit-kgf:
  - "Likely cause: kgf/cm² mixed up with MPa (10.197) or kN/m² (98.07)."
  - kgf/cm² を MPa（10.197 倍）または kN/m²（98.07 倍）と取り違えた可能性があります。
cause.unit-kilo:
  - "Likely cause: kN/m² and MN/m² mixed up, a factor of 1000."
  - kN/m² と MN/m² を取り違えた可能性があります（1000 倍）。
cause.diameter-for-radius:
  - "Likely cause: diameter and radius mixed up, a factor of 2."
  - 直径と半径を取り違えた可能性があります（2 倍）。
cause.young-for-shear:
  - "Likely cause: E and G mixed up, a factor of 2(1 + ν)."
  - 変形係数 E とせん断剛性率 G を取り違えた可能性があります（2(1 + ν) 倍）。
cause.no-compliance:
  - "Likely cause: the compliance correction was left out, or made twice."
  - システム・コンプライアンスの補正漏れか、二重補正の可能性があります。
cause.no-membrane:
  - "Likely cause: the membrane correction was left out, or made twice."
  - ゴムチューブの張力の補正漏れか、二重補正の可能性があります。
cause.net-of-p0:
  - "Likely cause: p0 was taken off, or added to, the pressure."
  - 初期圧力を差し引いた値か、加えた値の可能性があります。
rules.chosen: [chosen by the user, 利用者が指定]
rules.record: [named by the record, 記録での指定]
rules.default: ["the default, as the record names none", 記録に指定がないため既定]
rules.ags: [an AGS file claims no JGS standard, AGS ファイルには JGS 基準の指定がないため]
rules.delivery: ["by the standard that the delivery cites, if any", 電子成果品に記載された基準番号の有無と種類による]
rules.format: [the default for this format, この形式での既定]
rules.logger: [a logger file holds readings only, ロガーのファイルには測定値しかないため]

# The terminal
labelled: ["{label}: {text}", "{label}：{text}"]
with-aside: ["{text} ({aside})", "{text}（{aside}）"]
rules-line: ["rules {name} ({reason})", "ルールセット {name}（{reason}）"]
rule-heading: ["{name} (clause {clause})", "{name}（条項 {clause}）"]
more-rules: ["{heading}, and {count} more", "{heading}（ほか {count} 項目）"]
as-sentence: ["{heading}.", "{heading}。"]
clause: ["clause {clause}", "条項 {clause}"]
error: [error, エラー]
notice: [note, 注記]
to-do: ["To do: {action}", "対応：{action}"]
reason-given: ["Reason: {reason}", "理由：{reason}"]
waived-by: ["Waived by {name}: {reason}", "特認（{name}）：{reason}"]
more-tests: ["{names} and {count} more", "{names} ほか {count} 件"]
recomputed: [Recomputed, 再計算値]
loops: [loops, ループ]
extrapolated: [extrapolated, 外挿]
unclear: [unclear, 不明瞭]
uncorrected: ["not corrected for: {items}", "未補正：{items}"]
summary: ["Verdict: {verdict} ({counts})", "総合判定：{verdict}（{counts}）"]
count: ["{count} {verdict}", "{verdict} {count} 件"]
working: [Auditing, 照査中]
wrote: ["Wrote {path}", "{path} を作成しました"]
applies: [Applies when, 適用条件]
requires: [Needs, 必須の記載]
measures: [Measures, 判定に用いる値]
when: [when, 条件]
parameters: [Figures that are not the standard's own, 基準にない設定値]
headed: [Findings are headed, 指摘の見出し]
put-right: [To put it right, 不適合時の対応]
basis: [Follows, 根拠]
in-sets: [In sets, ルールセット]
several: [several values, 複数の値]

# The summary of a run of many
run.heading: ["Summary of {count} submissions, worst first", "提出物 {count} 件のまとめ（判定の悪い順）"]
run.findings: ["Findings, with like ones counted together", 指摘事項（同種のものを集計）]
run.more: ["and {count} more, shown above", "ほか {count} 件（上記を参照）"]
run.lacks: ["needs {items}", "{items}の不足"]
run.tests-in: ["tests: {tests}, submissions: {submissions}", "試験 {tests} 件、提出物 {submissions} 件"]
run.in: ["submissions: {submissions}", "提出物 {submissions} 件"]

# SARIF's descriptions of rules
about-rule: ["{title}. Clause {clause}; level: {level}.", "{title}（条項 {clause}、{level}）"]
about-help:
  - "`pmtaudit rules {id}` gives this rule's limits, and how to put a failure right."
  - "このルールの許容値と対応方法は `pmtaudit rules {id}` で確認できます。"
about-input:
  - A message about how the input was read, or about what the audit covers. It says what to change.
  - 入力の読み取り、または照査の範囲に関するメッセージです。対応方法は本文に記載しています。

# CSV headings. The English ones are the result's field names.
column.path: [path, ファイル]
column.borehole: [borehole, 孔番号]
column.test: [test, 試験番号]
column.depth_m: [depth_m, 深度 (m)]
column.verdict: [verdict, 判定]
column.p0_mpa: [p0_mpa, 初期圧力 (MPa)]
column.r0_mm: [r0_mm, 初期の半径 (mm)]
column.shear_modulus_mpa: [shear_modulus_mpa, せん断剛性率 (MPa)]
column.young_modulus_mpa: [young_modulus_mpa, 変形係数 (MPa)]
column.yield_pressure_mpa: [yield_pressure_mpa, 降伏圧力 (MPa)]
column.limit_pressure_mpa: [limit_pressure_mpa, 極限圧力 (MPa)]
column.loop_moduli_mpa: [loop_moduli_mpa, ループの剛性率 (MPa)]
column.failed: [failed, 不適合の項目]
column.unknown: [unknown, 判定不能の項目]
column.claims: [reported_values_confirmed, 一致した報告値]
column.reported_p0_mpa: [reported_p0_mpa, 初期圧力の報告値 (MPa)]
column.reported_r0_mm: [reported_r0_mm, 初期の半径の報告値 (mm)]
column.reported_shear_modulus_mpa: [reported_shear_modulus_mpa, せん断剛性率の報告値 (MPa)]
column.reported_young_modulus_mpa: [reported_young_modulus_mpa, 変形係数の報告値 (MPa)]
column.reported_yield_pressure_mpa: [reported_yield_pressure_mpa, 降伏圧力の報告値 (MPa)]
column.reported_limit_pressure_mpa: [reported_limit_pressure_mpa, 極限圧力の報告値 (MPa)]
column.reported_loop_moduli_mpa: [reported_loop_moduli_mpa, ループの剛性率の報告値 (MPa)]
column.remarks: [remarks, 備考]
