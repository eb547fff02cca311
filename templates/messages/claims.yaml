# The results that a submission states, and what became of each.
initial-tangent: [Initial shear modulus, 新規載荷部のせん断剛性率]
unload-reload: [Unload-reload modulus, 繰返し載荷部のせん断剛性率]
unload-reload-secant: [Secant modulus, 繰返し載荷部の割線せん断剛性率]
unload-reload-tangent: [Tangent modulus, 繰返し載荷部の接線せん断剛性率]
of-loop: ["{label} of loop {number}", "{label}（第 {number} ループ）"]
confirmed: [confirmed, 一致]
plausible: [plausible, 妥当]
automatic: [program's pick, 自動判読]
contradicted: [contradicted, 不一致]
unchecked: [unchecked, 未照合]
tally: ["{confirmed} of {count} calculated values confirmed", "計算値 {count} 件のうち {confirmed} 件が一致"]
tally-undivided: ["{confirmed} of {count} reported values confirmed", "報告値 {count} 件のうち {confirmed} 件が一致"]
tally-judgements: ["{plausible} of {count} judgements plausible", "判読値 {count} 件のうち {plausible} 件が妥当"]
outside-named: ["outside the standard, not counted: {names}", "基準の対象外（件数に含めず）：{names}"]
outside-folded: ["{count} values outside the standard, not counted", "基準の対象外の値 {count} 件（件数に含めず）"]
another-method: ["the usual method gives another value, and the file does not name its own", 一般的な解析法の値と異なり、解析法の記載なし]
taken-as-net: [taken as the rise above p0, 初期圧力からの増分と解釈]
ratio-stated: ["ν = {ratio}", "ν = {ratio}"]
ratio-assumed: ["ν = {ratio} assumed", "ν = {ratio} と仮定"]
ratio-implied: ["ν = {ratio}, as the stated K implies", "記載の K 値から ν = {ratio} と推定"]
in-situ-stress: [In-situ horizontal stress, 初期水平地圧]
infinite-expansion: [Pressure at infinite expansion, 無限膨張時の圧力]
total-yield-stress: [Total yield stress, 降伏応力（全応力）]
dilation-angle: [Dilation angle, ダイレイタンシー角]
lacking: ["needs: {items}", "{items}なし"]
no-rule: [no rule of this set compares it with the readings, 照合する照査項目なし]
outside-standard: [not a value of the standard, 基準の対象外の値]
not-understood: [its meaning or unit could not be read, 意味または単位が不明]
not-recomputable: [the submission gives too little to recompute it, 再計算に必要な情報の不足]
caveat:
  - The standard was not checked, only reported values and integrity.
  - 照査したのは報告値とデータの整合性のみで、基準への適合は照査していません。
caveat-of-tests:
  - "The standard was not checked for {names}, only reported values and integrity."
  - "{names} で照査したのは報告値とデータの整合性のみで、基準への適合は照査していません。"
place-not-computed:
  - "A place in test {name} gives no modulus, and was left blank. It needs: {items}."
  - "試験 {name} に剛性率を算定できない区間があり、空欄のままにしました。必要なもの：{items}。"
caveat-own:
  - The standard was not checked, only this rule set's own rules.
  - 照査したのはこのルールセット独自のルールのみで、基準への適合は照査していません。
on-arms: ["{label}, arms {arms}", "{label}（変位計 {arms}）"]
rests-on: ["it follows from: {label}", "{label}から求めた値"]
against-readings: [the readings rule it out, 測定値と矛盾]
claim-not-understood:
  - "A stated result could not be understood, and may be a modulus: {name} {value}"
  - 「{name} {value}」は剛性率の可能性がありますが、意味または単位を読み取れません。
claim-not-recomputable:
  - "A stated modulus cannot be recomputed from what was sent: {name} {value}"
  - 「{name} {value}」は、提出された情報からは再計算できません。
simulated:
  - The readings of {name} are the starter's simulated ones, not a real test's.
  - "{name} の測定値は記入例の模擬データで、実際の試験のものではありません。"
taken-as-corrected:
  - "Readings marked as corrected are taken on trust, and no calibration was applied to them: {names}."
  - "補正済みとされた測定値はそのまま用い、キャリブレーションによる補正は行っていません：{names}。"

# A reviewer's marks and adoptions
marked: ["at the place marked by {name}", "{name} が指定した区間で照合"]
place: ["{construction}, readings {first}–{last}", "{construction}、測定値 No. {first}～{last}"]
mark-told:
  - "{what} was checked at readings {first}–{last}, as marked by {name}: {reason}"
  - "{what}は、{name} が指定した測定値 No. {first}～{last} で照合しました：{reason}"
adopted: [read afresh, 照査者の判読]
set-aside: [not to be used, 不採用]
adopted-told: ["The values read by {name} stand for this test: {reason}", "この試験は {name} の判読値を採用します：{reason}"]
set-aside-told: ["Set aside by {name}, and not to be used: {reason}", "この試験は {name} の判断により不採用とします：{reason}"]
adopted-tests: ["The reviewer's own reading stands for {names}.", "{names} は照査者の判読値を採用しています。"]
set-aside-tests: ["Not to be used: {names}.", "{names} は不採用です。"]
settles: ["This settles: {titles}", "これにより処理済みとした照査項目：{titles}"]
adopted-column: [Adopted, 採用値]
replaced-column: ["Reported, replaced", 報告値（不使用）]
no-such-test:
  - A mark or an adoption names "{test}", which is not one test of this submission. It was not applied.
  - 区間の指定または採否の対象「{test}」に該当する試験を 1 つに特定できないため、適用していません。
adopted-twice:
  - "{test} has more than one adoption in the review file. The last one stands."
  - "{test} の採否が照査ファイルに複数あるため、最後のものを適用しています。"
mark-unused:
  - "A mark on {test} names a modulus that the contractor did not state (loop: {loop}). It was not applied."
  - "{test} の区間の指定は、報告されていない剛性率（ループ：{loop}）に対するもののため、適用していません。"
adoption-not-computed:
  - "The reviewer's reading of {test} was not adopted, and settles nothing. It needs: {items}."
  - "{test} の照査者の判読値は算定できないため、採用していません。必要なもの：{items}。"
marks-other-hash:
  - These marks and adoptions are for other files (SHA-256 {hash}…), and were not applied.
  - この区間の指定と採否は別の内容の提出物（SHA-256 {hash}…）に対するもののため、適用していません。

# Exclusions that cannot be applied
exclusion-unclear:
  - An exclusion names either its readings or one arm.
  - 除外には、測定値の範囲か変位計の番号のどちらか一方を記入してください。
no-such-reading:
  - Reading {number} is excluded, but the test has only {count}. Readings are counted from 1.
  - 測定値 No. {number} が除外されていますが、この試験の測定値は {count} 点です。番号は 1 から数えます。
no-such-arm:
  - Arm {number} is excluded, but the readings have {count} arms.
  - 変位計 {number} が除外されていますが、測定値にある変位計は {count} 本です。
every-arm-excluded:
  - Every arm is excluded, which leaves no curve. Report the test as failed instead.
  - すべての変位計が除外されているため、曲線が得られません。試験不成立として報告してください。

# Declarations that had no effect
in-words:
  - The departure "{name}" names no clause or rule, so it is reported but changes no finding.
  - 申告「{name}」は条項もルールも指定していないため、報告書に記載されますが判定は変わりません。
in-words-excusable:
  - The departure "{name}" names no clause or rule, so it excuses nothing. This test departs from {clauses}.
  - 申告「{name}」は条項もルールも指定していないため、判定は変わりません。この試験が基準と異なる条項は {clauses} です。
declared-needlessly:
  - The declaration of "{name}" had no effect, because nothing fails under it.
  - 「{name}」に不適合はないため、この申告は判定に影響していません。
declared-unknown:
  - The declaration of "{name}" had no effect. The rule could not be judged, and a declaration excuses only a failure.
  - 「{name}」は判定不能のため、この申告は判定に影響していません。申告の対象は不適合のみです。

# The terminal: what was reported, and after the arrow what the readings give
reported: [reported, 報告値]
compared: [reported → recomputed, 報告値→再計算値]
beside-own: [reported → own pick, 報告値→独立判読値]
line: ["{what}, {status}: {items}", "{what}（{status}）：{items}"]
line-with-reason: ["{what}, {status}: {items} ({reason})", "{what}（{status}）：{items}［{reason}］"]
arms-only: ["{name} (arms {arms})", "{name}（変位計 {arms}）"]
caveat-of-some: ["In {count} of them: {caveat}", "うち {count} 件：{caveat}"]
