# The results that a submission states, and what became of each.
initial-tangent: [Initial shear modulus, 新規載荷部のせん断剛性率]
unload-reload: [Unload-reload modulus, 繰返し載荷部のせん断剛性率]
unload-reload-secant: [Secant modulus, 繰返し載荷部の割線せん断剛性率]
unload-reload-tangent: [Tangent modulus, 繰返し載荷部の接線せん断剛性率]
of-loop: ["{label} of loop {number}", "{label}（第{number}ループ）"]
confirmed: [confirmed, 一致]
contradicted: [contradicted, 不一致]
unchecked: [unchecked, 未照合]
tally: ["{confirmed} of {count} reported values confirmed", "報告値 {count} 件のうち {confirmed} 件が一致"]
lacking: ["needs: {items}", "不足：{items}"]
no-rule: [no rule of this set compares it with the readings, 測定値と照合するルールがない]
outside-standard: [not a value of the standard, 基準が定める特性値ではない]
not-understood: [its meaning or unit could not be read, 意味または単位を読み取れない]
not-recomputable: [the submission gives too little to recompute it, 再計算に必要な情報がない]
caveat:
  - The standard was not checked, only reported values and integrity.
  - 照査したのは報告値とデータの整合性のみで、基準への適合は照査していません。
