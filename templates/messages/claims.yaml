# The results that a submission states, and what became of each.
initial-tangent: [Initial shear modulus, 新規載荷部のせん断剛性率]
unload-reload: [Unload-reload modulus, 繰返し載荷部のせん断剛性率]
unload-reload-secant: [Secant modulus, 繰返し載荷部の割線せん断剛性率]
unload-reload-tangent: [Tangent modulus, 繰返し載荷部の接線せん断剛性率]
of-loop: ["{label} of loop {number}", "{label}（第 {number} ループ）"]
confirmed: [confirmed, 一致]
contradicted: [contradicted, 不一致]
unchecked: [unchecked, 未照合]
tally: ["{confirmed} of {count} reported values confirmed", "報告値 {count} 件のうち {confirmed} 件が一致"]
lacking: ["needs: {items}", "{items}なし"]
no-rule: [no rule of this set compares it with the readings, 照合する照査項目なし]
outside-standard: [not a value of the standard, 基準の対象外の値]
not-understood: [its meaning or unit could not be read, 意味または単位が不明]
not-recomputable: [the submission gives too little to recompute it, 再計算に必要な情報の不足]
caveat:
  - The standard was not checked, only reported values and integrity.
  - 照査したのは報告値とデータの整合性のみで、基準への適合は照査していません。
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
line: ["{what}, {status}: {items}", "{what}（{status}）：{items}"]
line-with-reason: ["{what}, {status}: {items} ({reason})", "{what}（{status}）：{items}［{reason}］"]
arms-only: ["{name} (arms {arms})", "{name}（変位計 {arms}）"]
caveat-of-some: ["In {count} of them: {caveat}", "うち {count} 件：{caveat}"]
