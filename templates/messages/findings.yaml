# The sentences that findings are built from, and the terminal's output.
comma: [", ", 、]
space: [" ", ""]
between: ["{least} to {most}", "{least}～{most}"]
of-calibration: ["{field} ({kind})", "{kind}の{field}"]
not-applicable: [Does not apply here., 対象外です。]
present: [Given., 記載されています。]
absent: ["Missing: {items}.", "記載がありません：{items}。"]
lacking: ["Cannot be judged without: {items}.", "次の情報がないため判定できません：{items}。"]
no-place:
  - "Cannot be judged from this format, which does not give: {items}."
  - この形式には次の情報がないため判定できません：{items}。
enter: ["Add to the record: {items}.", "{items}を記録に追記してください。"]
enter-in-cell: ["Enter in the cell named here: {items}.", "上記のセルに{items}を記入してください。"]
supply-record:
  - Write a workbook with `pmtaudit convert`, and add it there.
  - "`pmtaudit convert` でワークブックに変換し、追記してください。"
measured:
  - "{about}: {value} (limit {limit}){rows}."
  - "{about}：{value}（許容 {limit}）{rows}。"
flag: ["{about}: {value}{rows}.", "{about}：{value}{rows}。"]
seen: ["{about}{rows}.", "{about}{rows}。"]
in-rows: [", in {count} places", "（{count} 箇所）"]
compared:
  - "{about}: reported {reported}, recomputed {recomputed}; {value} apart (limit {limit})."
  - "{about}：報告値 {reported}、再計算値 {recomputed}、差 {value}（許容 {limit}）。"
compared-ratio:
  - "{about}: reported {reported}, recomputed {recomputed}; ratio {value} (limit {limit})."
  - "{about}：報告値 {reported}、再計算値 {recomputed}、比 {value}（許容 {limit}）。"
restated:
  - "{about}: stated {reported}, where the other columns give {recomputed}{rows}."
  - "{about}：記載値 {reported} に対し、他の列からは {recomputed}{rows}。"
log-against-sheet.against:
  - "{about}: {reported} in the boring log, {recomputed} on the data sheet."
  - "{about}：柱状図は {reported}、データシートは {recomputed}。"
yield-against-peak.against:
  - "{about}: reported {reported}, peak effective pressure {recomputed}; ratio {value} (limit {limit})."
  - "{about}：報告値 {reported}、有効孔壁圧力の最大値 {recomputed}、比 {value}（許容 {limit}）。"
limit-against-peak.against:
  - "{about}: reported {reported}, peak effective pressure {recomputed}; ratio {value} (limit {limit})."
  - "{about}：報告値 {reported}、有効孔壁圧力の最大値 {recomputed}、比 {value}（許容 {limit}）。"
yield-against-usual.against:
  - "{about}: reported {reported}, usual for this E {recomputed}; ratio {value} (limit {limit})."
  - "{about}：報告値 {reported}、このヤング率での一般的な値 {recomputed}、比 {value}（許容 {limit}）。"
p0-above-peak.against:
  - "{about}: reported {reported}, above the peak of {recomputed}."
  - "{about}：報告値 {reported} が最大圧力 {recomputed} を超えています。"
p0-pick.against:
  - "{about}: reported {reported}, picked independently {recomputed}; {value} of the peak outside its interval (limit {limit})."
  - "{about}：報告値 {reported}、独立判読値 {recomputed}、区間からの差は最大圧力の {value}（許容 {limit}）。"
p0-against-peak.against:
  - "{about}: {value} (limit {limit}). Reported {reported}, picked independently {recomputed}."
  - "{about}の比は {value}（許容 {limit}）です。報告値は {reported}、独立に判読した値は {recomputed} です。"
young-against-blows.against:
  - "{about}: reported {reported}, about {recomputed} by the nearby N-values; ratio {value} (limit {limit})."
  - "{about}：報告値 {reported}、近傍の N 値からの推定値 {recomputed}、比 {value}（許容 {limit}）。"
adopted-value.against:
  - "{about}: {reported} against {recomputed} for this site; {value} higher (limit {limit})."
  - "{about}：{reported} に対し調査地の値は {recomputed}、超過 {value}（許容 {limit}）。"
and-more: ["{count} more like this.", "ほか {count} 件。"]
own-limit:
  - † This limit is the rule set's, not the standard's.
  - † この許容値は基準ではなくルールセットの設定値です。
cannot-declare:
  - It was declared, but a required rule cannot be declared away.
  - 申告されていますが、必須のルールは申告では免除されません。
cause.unit-kgf:
  - "Likely cause: kgf/cm² mixed up with MPa (10.197) or kN/m² (98.07)."
  - 推定原因：kgf/cm² と MPa（10.197倍）または kN/m²（98.07倍）の取り違え。
cause.unit-kilo:
  - "Likely cause: kN/m² and MN/m² mixed up (1000)."
  - 推定原因：kN/m² と MN/m² の取り違え（1000倍）。
cause.diameter-for-radius:
  - "Likely cause: diameter and radius mixed up (2)."
  - 推定原因：直径と半径の取り違え（2倍）。
cause.young-for-shear:
  - "Likely cause: E and G mixed up, a factor of 2(1 + ν)."
  - 推定原因：ヤング率とせん断剛性率の取り違え（2(1 + ν)倍）。
cause.no-compliance:
  - "Likely cause: the compliance correction was left out, or made twice."
  - 推定原因：システム・コンプライアンスの補正漏れ、または二重補正。
cause.no-membrane:
  - "Likely cause: the membrane correction was left out, or made twice."
  - 推定原因：ゴムチューブの張力の補正漏れ、または二重補正。
cause.net-of-p0:
  - "Likely cause: p0 was taken off, or added to, the pressure."
  - 推定原因：初期圧力を差し引いた（または加えた）値。
rules.chosen: [chosen by the user, 利用者が指定]
rules.record: ["named by the record, or its default", 記録の指定または既定値]
rules.ags: [an AGS file claims no JGS standard, AGS ファイルは JGS 基準を指定していないため]
rules.delivery: [by the standard that the data sheets cite, データシートの基準番号による]
rules.logger: [a logger file holds readings only, ロガーのファイルは測定値のみのため]

# The terminal
rules-line: ["rules {name} ({reason})", "ルールセット {name}（{reason}）"]
rule-heading: ["{name} (clause {clause})", "{name}（条項 {clause}）"]
clause: ["clause {clause}", "条項 {clause}"]
error: [error, エラー]
notice: [note, 注記]
to-do: ["To do: {action}", "対応：{action}"]
reason-given: ["Reason: {reason}", "理由：{reason}"]
waived-by: ["Waived by {name}: {reason}", "{name} が特認：{reason}"]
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
measures: [Measures, 計測項目]
when: [when, 条件]
parameters: [Figures that are not the standard's own, 基準にない設定値]
put-right: [To put it right, 不適合時の対応]
basis: [Follows, 準拠]
in-sets: [In sets, ルールセット]
several: [several values, 複数の値]

# SARIF's descriptions of rules
about-rule: ["{title}. Clause {clause}; level: {level}.", "{title}（条項 {clause}、区分：{level}）"]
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
column.young_modulus_mpa: [young_modulus_mpa, ヤング率 (MPa)]
column.yield_pressure_mpa: [yield_pressure_mpa, 降伏圧力 (MPa)]
column.limit_pressure_mpa: [limit_pressure_mpa, 極限圧力 (MPa)]
column.loop_moduli_mpa: [loop_moduli_mpa, ループの剛性率 (MPa)]
column.failed: [failed, 不適合のルール]
column.unknown: [unknown, 判定不能のルール]
column.claims: [reported_values_confirmed, 一致した報告値]
column.remarks: [remarks, 備考]
