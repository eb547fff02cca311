# What a rule can lack that is no field of the record, and under `.to-do` what would settle it.
derived.reported-modulus: [A reported modulus, 剛性率の報告値]
derived.reported-modulus.to-do:
  - Report the moduli that were taken from the readings.
  - 測定値から求めた剛性率を報告してください。
derived.initial-modulus: [The shear modulus of first loading, 新規載荷部のせん断剛性率]
derived.rule-for-modulus: [A rule that sets this modulus against the readings, この剛性率を測定値と照合するルール]
derived.rule-for-modulus.to-do:
  - Keep modulus-arithmetic in the rule set, at a level that counts.
  - ルールセットに「報告された剛性率と測定値の整合」を、判定に数える区分で含めてください。
derived.understood-result: [A result in a form that can be checked, 照合できる形の報告値]
derived.understood-result.to-do:
  - State the result with its name, unit and range, or check it by hand and waive this.
  - 名称・単位・算定範囲を付けて報告するか、手計算で確認して特認してください。
derived.readable-input: [Input that can be read, 読み取れる形式のデータ]
derived.readable-input.to-do:
  - Send it in a form that can be read, or take it out of the submission.
  - 読み取れる形式で再提出するか、提出物から除いてください。
derived.wider-range: [A range over which the wall moved clearly more than the noise, ばらつきより十分大きな変位を含む算定範囲]
derived.wider-range.to-do:
  - Take the modulus over a wider range, or send the readings with all their digits.
  - より広い範囲で剛性率を算定するか、丸める前の測定値を提出してください。
derived.usable-membrane: [A membrane calibration that gives a correction, 補正に使えるゴムチューブのキャリブレーション]
derived.usable-membrane.to-do:
  - Give pressures in air with readings that rise, of the kind that the test has (mm or cm³).
  - 大気中での圧力と、それに応じて増加する測定値を、試験と同じ量（mm または cm³）で記入してください。
derived.usable-compliance: [A compliance calibration that gives a correction, 補正に使えるパイプ中でのキャリブレーション]
derived.usable-compliance.to-do:
  - Give each pipe's bore, with rising pressures and their readings. A wider pipe must read higher.
  - 各パイプの内径と、加圧時の圧力および測定値を記入してください。内径が大きいほど測定値も大きくなるはずです。
derived.named-arms: [The readings of the arms that the modulus names, 剛性率の算定に用いた変位計の測定値]
derived.named-arms.to-do:
  - Send a column for each of those arms.
  - 該当する各変位計の測定値の列を提出してください。
derived.p0-on-curve: [A corner or lift-off near the reported p0, 報告された初期圧力付近の折れ点（またはリフトオフ）]
derived.p0-on-curve.to-do:
  - Mark p0 on the curve, and confirm its unit.
  - 初期圧力を曲線上に示し、単位を確認してください。
derived.bend: [A bend at the reported yield pressure with loading well past it, 報告された降伏圧力を裏付ける曲線の折れ]
derived.bend.to-do:
  - Mark the yield point on the curve, or report that none was reached.
  - 降伏点を曲線上に示すか、降伏に達していないと報告してください。
derived.plastic-part: [Enough plastic expansion to extrapolate the limit pressure, 極限圧力を外挿できるだけの塑性域]
derived.plastic-part.to-do:
  - Show the extrapolation, or report that the limit pressure was not reached.
  - 外挿の根拠を示すか、極限圧力に達していないと報告してください。
derived.curve.to-do:
  - Send the complete readings, or report the test as failed.
  - 完全な測定値を提出するか、試験不成立として報告してください。
derived.straight-part.to-do:
  - Send closer readings of first loading, or report that it has no straight part.
  - 新規載荷部のより細かい測定値を提出するか、直線部がないと報告してください。
derived.more-readings.to-do:
  - Send every reading of first loading, with its time.
  - 新規載荷部のすべての測定値を、経過時間とともに提出してください。
derived.hold-readings.to-do:
  - Give two or more readings of each hold, each with its time.
  - 各段階について、経過時間付きの測定値を 2 点以上記入してください。
derived.range-on-curve.to-do:
  - Correct the range, which is in wall pressure and in MPa.
  - 算定範囲（孔壁圧力、MPa）を訂正してください。
derived.loop.to-do:
  - Mark the loop, by giving the first and last of the readings that its modulus was taken on.
  - 剛性率の算定に用いた最初と最後の測定値の番号を示し、ループの位置を特定してください。
derived.named-readings: [Named readings that the test has and that are not set aside, 指定された番号に対応する有効な測定値]
derived.named-readings.to-do:
  - Give two different readings of this test, counted from 1. A chord cannot end on one that is excluded or a spike.
  - この試験の異なる 2 つの測定値の番号（1 から）を記入してください。除外した測定値や異常値は割線の端点にできません。
derived.readings-on-first-loading: [Named readings that lie on first loading, 新規載荷部にある測定値の指定]
derived.readings-on-first-loading.to-do:
  - Mark readings that rise above all earlier pressure, or correct the kind of modulus.
  - それまでの最大圧力を超えて載荷している区間の測定値を指定するか、剛性率の種類を訂正してください。
derived.readings-on-loop: [Named readings that lie on a loop, ループ上にある測定値の指定]
derived.readings-on-loop.to-do:
  - Mark readings that lie below an earlier peak of pressure, or correct the kind of modulus.
  - 除荷前の圧力より低い区間の測定値を指定するか、剛性率の種類を訂正してください。
derived.picked-modulus: [A modulus with its readings or its range, 測定値の番号または算定範囲を指定した剛性率]
derived.pressures-in-order: ["p0, yield and limit pressure in that order, the first two on first loading", 新規載荷部にあり、初期・降伏・極限の順に大きい圧力]
derived.back-analysis: [A curve that meets the assumptions of the back-analysis, 逆解析の仮定を満たす曲線]
derived.back-analysis.to-do:
  - Show the method and the part of the curve that it was fitted to, or withdraw the value.
  - 解析法と解析に用いた区間を示すか、この値の報告を取り下げてください。
derived.assessment-result.to-do:
  - Complete or correct the assessment's input.
  - 評価の入力値を補うか訂正してください。
readings.time_s.to-do:
  - Add a column of elapsed time to the readings. For a sheet of steps, give the step period instead.
  - 測定値に経過時間の列を加えてください。段階ごとの表では、代わりに 1 段階の所要時間を記入できます。
derived.arm-directions: [The directions in which the arms measure, 変位計の計測方向]
derived.arm-directions.to-do:
  - Enter the angles of the probe's arms, or add a column to the readings for each arm.
  - プローブの変位計の方向（角度）を記入するか、測定値に変位計ごとの列を加えてください。
readings.arms_mm.to-do:
  - Add a column to the readings for each arm.
  - 測定値に、変位計ごとの列を加えてください。
test.readings.to-do:
  - "Send the readings: the data sheet, the logger's file or the field notes."
  - 測定値（データシート、ロガーのファイルまたは野帳）を提出してください。
picks-not-computed:
  - There are picks, but no modulus has been computed from them (--keep-picks).
  - 判読値はありますが、そこから剛性率がまだ算定されていません（--keep-picks）。
keep-picks.to-do:
  - "`pmtaudit convert --fill --keep-picks` keeps your picks, and computes the rest from them."
  - "`pmtaudit convert --fill --keep-picks` で、記入した判読値と区間はそのままに、残りを算定できます。"
fill.to-do:
  - The results are blank. `pmtaudit convert --fill` writes them from the readings.
  - 結果が空欄です。`pmtaudit convert --fill` で測定値から記入できます。
