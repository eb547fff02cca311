# What each fact measures.
displacement_by: [Displacement measured by, 孔壁変位の計測方式]
probe_slenderness: [Probe length over diameter, 加圧部の長さと直径の比]
radial_resolution_mm: [Resolution in radius, 半径に換算した分解能]
arm_directions: [Directions measured, 計測方向の数]
calibration_records: [Each calibration has its method and results, キャリブレーションの方法と結果]
calibration_is_current:
  - Each calibration follows the last change of parts and precedes the test
  - 部品の交換後、試験の前にキャリブレーションを行ったか
gauge_error_percent: [Gauge's error over its range, 測定範囲に対する指示誤差]
membrane_inflations: [Inflations before the membrane's calibration, キャリブレーション前の膨張回数]
pipe_diameters: [Pipe diameters used, キャリブレーションに用いたパイプ径の数]
compliance_share_percent: [Compliance correction over the movement read, 読み取った変位に占める補正量の割合]
beyond_calibration_percent: [Excess over the calibrated range, キャリブレーションの範囲を超えた割合]
hole_over_probe: [Stated hole diameter over the probe's, 記載された孔径と加圧部の直径の比]
cavity_over_probe: [Diameter at p0 on the curve over the probe's, 曲線から求めた初期の孔径と加圧部の直径の比]
spacing_in_probe_lengths: [Spacing in probe lengths, 試験間隔と加圧部の長さの比]
minutes_from_drilling_to_loading: [Time from drilling to loading, 削孔終了から載荷開始までの時間]
tested_deepest_first: [No deeper pocket stood open and untested, 削孔済みの箇所を深い順に試験したか]
probe_was_free: [The probe was in no other test, プローブの使用時間が試験ごとに分かれているか]
peak_pressure_mpa: [Peak wall pressure, 孔壁圧力の最大値]
peak_over_design: [Peak wall pressure over design pressure, 最大孔壁圧力と対象とする応力レベルの比]
highest_pressure_mpa: [Highest pressure, 到達した圧力]
largest_diameter_mm: [Largest diameter reached, 到達した直径]
share_of_probe_limit_percent:
  - Share of the probe's pressure or expansion limit reached
  - 耐圧性能または最大膨張量に対する到達率
loop_drop_percent: [Loop's drop over the pressure before it, 除荷直前の圧力に対する除荷量の割合]
creep_before_unloading_percent:
  - Creep rate before unloading over the loading rate
  - 載荷速度に対する除荷直前のクリープ速度の割合
readings_before_p0: [Readings before p0, 初期圧力までの測定点数]
measured_control: [Control that the readings show, 測定値から判別した載荷方式]
loading_is_as_stated: [The loading was as stated, 載荷方法の記載と測定値の一致]
measured_pattern: [Loading pattern that the readings show, 測定値から判別した載荷パターン]
step_count: [Steps of first loading, 新規載荷の段階数]
pressure_levels: [Pressure levels up to the peak, 最大圧力までの測定点数]
hold_seconds: [Length of each hold, 各段階の保持時間]
step_rise_mpa: [Rise of each step, 各段階の圧力増分]
reading_time_miss_s: [Time from each wanted reading to the nearest one, 所定の測定時刻からのずれ]
pressure_rate: [Rate of pressure on each branch, 載荷・除荷区間ごとの圧力の変化速度]
strain_rate: [Rate of strain on each branch, 載荷・除荷区間ごとのひずみ速度]
rate_off_median_percent: [Each third's rate off the median, 新規載荷部を 3 等分した各区間の速度と中央値との差]
hole_position: [The hole has coordinates or a described position, 試験孔の位置]
core_taken: [Core was taken, コアを採取したか]
gauge_instruments: [Each gauge's type and specification is given, 計測器の種類と仕様]
readings_given: [Readings are given, 測定値]
initial_size_reported: [r0 or V0 is reported, 初期の半径または容積]
shear_modulus_reported: [A shear modulus is reported, せん断剛性率]
modulus_ranges: [Each modulus has its two ranges, 剛性率の算定範囲]
meets_client_schema: [The client's schema is met, 発注者指定のスキーマを満たしているか]
ranged_modulus_gap:
  - Gap of the initial modulus over its stated range
  - 新規載荷部の剛性率と、記載された範囲での再計算値との差
unranged_modulus_gap:
  - Gap of an initial modulus with no range to the nearest stretch
  - 範囲の記載がない剛性率と、最も近い区間の値との差
young_modulus_gap:
  - Gap of E between the reported p0 and yield pressure
  - 変形係数と、初期圧力から降伏圧力までの再計算値との差
loop_modulus_gap: [Gap of each loop's modulus, 各ループの剛性率と再計算値との差]
range_off_first_loading_percent:
  - Part of the stated range that is off first loading
  - 算定範囲のうち新規載荷部を外れる割合
range_modulus_gap: [Gap between G over the stated range and the independent G, 記載された範囲の G と独立判読値との差]
chosen_arms_excess_percent:
  - G of the chosen arms above that of all the arms
  - 算定に用いた変位計の G が全変位計の平均の G を上回る割合
young_from_shear_gap: [Gap between E and 2(1 + ν)G, E と 2(1 + ν)G の差]
stiffest_over_softest_direction: [Modulus of the stiffest direction over the softest, 方向別の剛性率の最大と最小の比]
initial_radius_gap: [Gap between the reported r0 and the curve at p0, 初期の半径と、初期圧力での曲線上の半径との差]
yield_over_peak: [Yield pressure over the peak, 降伏圧力と最大圧力の比]
yield_over_independent: [Yield pressure over the independent one, 降伏圧力と独立判読値の比]
p0_gap_percent_of_peak: [Gap of p0 over the peak, 初期圧力と独立判読値との差（最大圧力に対する割合）]
limit_pressure_gap: [Gap of a limit pressure that was reached, 到達した極限圧力と再計算値との差]
unreached_limit_over_peak: [Unreached limit pressure over the peak, 未到達の極限圧力と最大圧力の比]
stated_poisson_ratio: [Poisson's ratio, ポアソン比]
yield_over_usual: [Yield pressure over the usual one for this E, 降伏圧力と、変形係数から見た一般的な値との比]
curve_usable: [The readings give a curve, 測定値から曲線が得られるか]
time_runs_forward: [Time runs forward, 経過時間が測定順に進んでいるか]
readings_sound: [No fault was seen in the readings, 測定値は正常か]
log_differs_from_sheet: [Difference between two statements of a value, 同じ値の記載どうしの差]
sheet_column_error: [Error in a derived column, 計算列の誤差]
curve_is_own: [No other test has these readings, 測定値がこの試験に固有のものか]
results_are_own: [No other test reports these values, 報告値がこの試験に固有のものか]
assessment_kind: [Assessment's method, 評価の手法]
assessment_gives_result: [The input gives a result, 入力値から結果が求まるか]
assessment_gap: [Gap of each reported value, 各報告値と再計算値との差]
fit_r_squared: [R² of the line, 回帰直線の決定係数]
assessed_friction_angle_deg: [Friction angle, 摩擦角]
anisotropy_misfit_percent: [Misfit over the mean displacement, 平均変位に対する残差の割合]
anisotropy_ratio: [Ratio E1/E2, 主弾性係数比 E1/E2]
friction_stage_count: [Normal stresses tested, 垂直応力の段階数]
shear_rise_at_end_percent: [Rise of shear stress at the end of each stage, 各段階の終盤におけるせん断応力の増加率]
friction_stress_basis: [Stresses, 応力の表示]
pile_eta: [Correction factor η, 補正係数 η]
friction_soil: [Soil, 土質]
reduction_factor: [Each reduction factor, 各低減係数]
adopted_above_result_percent: [Adopted value above the result, 採用値が算定値を上回る割合]
initial_modulus_reported: [The initial modulus is reported, 新規載荷部のせん断剛性率]
moduli_accounted_for: [Each reported modulus was read and met by a rule, 報告された剛性率をすべて照合できたか]
input_was_read: [Everything that may hold results was read, 結果を含みうる部分をすべて読み取れたか]
calibration_age_days: [Age of each calibration at the test, 各キャリブレーションから試験までの日数]
reported_loops_were_run: [Each reported loop is in the readings, 報告されたループがすべて測定値にあるか]
large_cycle_reported_as_small:
  - A large cycle is reported as a small loop
  - 大きな繰返し載荷を微小なループとして報告しているか
strain_range_gap: [Gap between each strain range and the curve, 記載されたひずみ範囲と曲線との差]
initial_over_independent: [Initial modulus over the independent one, 新規載荷部の剛性率と独立判読値の比]
other_initial_size_gap:
  - Gap between the curve and a second reported size (r0 or V0)
  - 併記された初期の半径・容積と曲線との差
p0_over_peak: [p0 over the peak, 初期圧力と最大圧力の比]
curve_bends_at_yield: [The curve bends at the reported yield pressure, 報告された降伏圧力で曲線が折れているか]
extrapolated_limit_gap: [Gap of a limit pressure to its extrapolation, 極限圧力と外挿値との差]
ground_is_rock: [The ground is given as rock, 地盤の区分が岩盤か]
stated_young_modulus_mpa: [Reported E, 報告された変形係数]
stated_yield_with_p0_mpa: [Reported yield pressure with p0 added, 報告された降伏圧力（初期圧力を加えた値）]
young_over_blows: [E over 700·N kN/m², 変形係数と N 値からの推定値（700N kN/m²）の比]
reported_digits: [Significant digits of all reported results, 報告値の有効数字の合計桁数]
depth_in_probe_lengths: [Depth in probe lengths, 試験深度と加圧部の長さの比]
depth_past_end_of_hole_m: [Depth past the end of the hole, 試験深度が孔底を超える長さ]
loaded_cavity_over_probe:
  - Diameter at which the wall takes the load over the probe's
  - 孔壁が荷重を受け始める孔径と加圧部の直径の比
cell_over_cylinder: [Cell volume over that of the probe's cylinder, 測定セルの容積と加圧部の体積の比]
rated_expansion: [Largest rated diameter over the probe's, 最大膨張時の直径と加圧部の直径の比]
pipe_over_probe: [Pipe's inner diameter over the probe's, パイプの内径と加圧部の直径の比]
calibration_factor: [Factor of each calibration, 各キャリブレーションの補正倍率]
membrane_share_percent: [Membrane's share of the peak pressure, 最大圧力に占めるゴムチューブの張力の割合]
water_over_peak: [Water pressure over the peak wall pressure, 孔内水圧と最大孔壁圧力の比]
mean_outside_arms_percent:
  - Gap between the given mean's movement and the nearest arm's
  - 記載された平均変位と、最も近い変位計の値との差
hold_off_clock_s: [Gap between the times in a hold and the clock, 保持中の経過時間と記録された時刻との差]
calibrations_are_own: [The calibrations are not the starter's, キャリブレーションを記入例から実測値に書き換えたか]
conventions_kept: [Signs and datums look as intended, 符号と基準面の取り方は正しいか]
gauge_range_over_test: [Calibrated range over the range of the test, キャリブレーション範囲と試験の範囲の比]
pore_over_peak: [Highest pore pressure over the peak wall pressure, 最大間隙水圧と最大孔壁圧力の比]

# Which of several things was measured, or what was seen.
age-of: ["Age of the {kind} calibration", "{kind}のキャリブレーションから試験までの日数"]
factor-of: ["Factor of the {kind} calibration", "{kind}のキャリブレーションによる補正倍率"]
loop_spanned_percent: [Share of its loop that a loop's modulus spans, ループの振幅に対する算定区間の割合]
loop-spanned: ["Share of loop {number} that its modulus spans", "第 {number} ループの振幅に対する算定区間の割合"]
range_off_readings_percent: [Gap between the stated pressures and the named readings, 記載された圧力の範囲と指定された測定値との差]
undrained_strength_gap: [Gap of the undrained strength, 非排水せん断強さと再計算値との差]
friction_angle_gap_deg: [Gap of the friction angle, 摩擦角と再計算値との差]
consolidation_over_recomputed: [Coefficient of consolidation over the recomputed one, 圧密係数と再計算値の比]
strength_method_unnamed: [The strengths come from a file that names no method, 解析法の記載がない形式の強度か]
nothing_excluded: [No reading or arm is excluded, 除外した測定値・変位計がないか]
excluded: ["Excluded: {what}. No value moves", "{what} が除外されています。値への影響はありません"]
excluded-and-moved:
  - "Excluded: {what}. With them → without: {moved}"
  - "{what} が除外されています。除外前→除外後の値は、{moved} です"
excluded-arm: ["arm {number}", "変位計 {number}"]
excluded-readings: ["reading no. {numbers}", "測定値 No. {numbers}"]
moved: ["{name} {with_them} → {without}", "{name} {with_them} → {without}"]
at-stated-place: ["{name} at its stated place", "{name}（記載の区間）"]
loop-not-run:
  - A modulus is reported for loop {number}, which the readings do not have
  - 第 {number} ループの剛性率が報告されていますが、測定値にそのループはありません
strain-range-width: [Width of the strain range, ひずみ範囲の幅]
strain-range-middle: [Middle of the strain range, ひずみ範囲の中央]
p0-against-peak: ["Initial pressure over the peak of {peak} MPa", "初期圧力と最大圧力（{peak} MPa）"]
bend-seen: [The curve bends at the reported yield pressure, 報告された降伏圧力で曲線が折れています]
limit-extrapolated: ["Limit pressure, by extrapolation", 極限圧力（外挿値と比較）]
young-against-blows: [Young's modulus, 変形係数]
past-end-of-hole: ["Depth past the end of a hole {length} m long", "試験深度が孔底（{length} m）を超える長さ"]
starters-calibration:
  - The {kind} calibration is the starter's simulated one, but the readings are not the starter's
  - "{kind}のキャリブレーションが記入例の模擬データのままですが、測定値は記入例のものではありません"
water-above-collar:
  - The water level is negative, which puts it above the collar
  - 孔内水位が負の値のため、水位が孔口より上にあることになります
water-in-flat-hole:
  - The hole is horizontal or rising by its inclination, yet it has a water level
  - 傾斜は水平孔または上向き孔を示していますが、孔内水位が記入されています
position-zero: [The latitude or longitude is 0, 緯度または経度が 0 です]
rqd-as-fraction: ["RQD is below 1, though it is in percent", RQD は百分率で記入しますが、1 未満の値になっています]
arms-identical: [Two arms have the very same readings, 2 つの変位計の測定値がすべて同じです]
angles-not-arms: [The probe lists more or fewer angles than there are arms, 変位計の角度の数と測定値の列の数が異なります]
range-of-gauge: ["Calibrated range over the test's, {kind}", "キャリブレーション範囲と試験の範囲の比（{kind}）"]
pipes-shrink: [The readings in the pipes fall as the pressure rises, パイプ中の測定値が加圧とともに減少しています]
p0-within-range:
  - The reported p0 lies well inside the range of the initial modulus
  - 報告された初期圧力が、新規載荷部の剛性率の算定範囲の内側にあります
loop-number-unused: [A modulus has a higher loop number than there are loops, 実施したループ数より大きいループ番号の剛性率があります]
hole-without-test: ["Hole {name} has no test", "試験孔 {name} に試験がありません"]
step-of-readings: ["Step between the readings, in radius", 測定値の刻み（半径換算）]
calibrated-after-test:
  - The {kind} calibration of {at} comes after the test
  - "{kind}のキャリブレーション（{at}）が試験より後です"
calibration-voided:
  - The {kind} calibration predates the change of {part} on {at}
  - "{kind}のキャリブレーションが、{part}の交換（{at}）より前です"
gauge-error: ["Error of the {kind}", "{kind}の指示誤差"]
beyond-membrane: [Expansion beyond the membrane's calibration, 膨張量がゴムチューブのキャリブレーション範囲を超えた割合]
beyond-pipes: [Pressure beyond the compliance calibration, 圧力がパイプ中でのキャリブレーション範囲を超えた割合]
spacing-to: ["Distance to {name} in probe lengths", "{name} との間隔と加圧部の長さの比"]
deeper-pocket-waited:
  - The deeper pocket of {name} stood open and was tested later
  - 削孔済みでより深い {name} が、この試験より後に行われています
probe-in-use:
  - The same probe was in test {name} at this time
  - 同じ時間帯に同じプローブが {name} で使われています
drop-of-loop: ["Drop of loop {number} over the pressure before it", "第 {number} ループの除荷量（直前の圧力に対する割合）"]
no-pause:
  - Creep over the loading rate before unloading {number}, which had no pause
  - 保持せずに行った {number} 回目の除荷直前のクリープ速度（載荷速度に対する割合）
creep-before:
  - Creep over the loading rate before unloading {number}
  - "{number} 回目の除荷直前のクリープ速度（載荷速度に対する割合）"
loading-differs:
  - The record says "{stated}", but the readings show "{shown}"
  - 記録では「{stated}」ですが、測定値は「{shown}」を示しています
hold-of-step: ["Hold of step {number}", "第 {number} 段階の保持時間"]
rise-of-step: ["Rise of step {number}", "第 {number} 段階の圧力増分"]
reading-of-step:
  - Time from {seconds} s to the nearest reading in step {number}
  - 第 {number} 段階の測定時刻と所定の {seconds} 秒とのずれ
rate-of-loading: ["Rate of first loading, stretch {number}", "新規載荷部（第 {number} 区間）の載荷速度"]
rate-of-unloading: ["Rate of unloading in loop {number}", "第 {number} ループの除荷速度"]
rate-of-reloading: ["Rate of reloading in loop {number}", "第 {number} ループの再載荷速度"]
rate-of-final-unloading: [Rate of the final unloading, 最終除荷の速度]
rate-of-third:
  - Gap between the rate in part {number} of 3 of first loading and the median rate
  - 新規載荷部を 3 等分した第 {number} 区間の速度と中央値との差
schema-fault: ["At {pointer}: {message}", "{pointer} がスキーマを満たしていません（{message}）"]
initial-modulus: [Initial shear modulus, 新規載荷部のせん断剛性率]
young-modulus: [Young's modulus, 変形係数]
loop-modulus: ["Shear modulus of loop {number}", "第 {number} ループのせん断剛性率"]
young-from-shear: [Young's modulus against 2(1 + ν)G, 変形係数（2(1 + ν)G と比較）]
young-from-assumed-ratio: ["Young's modulus against 2(1 + ν)G, with ν assumed to be 0.3", 変形係数（ν = 0.3 と仮定した 2(1 + ν)G と比較）]
p0-pick: [Initial pressure, 初期圧力]
initial-radius: [Radius at p0, 初期の半径]
initial-volume: [Volume at p0 (the gap is in radius), 初期の容積（差は半径に換算）]
yield-against-peak: [Yield pressure, 降伏圧力]
yield-against-usual: [Yield pressure, 降伏圧力]
yield-pressure: [Yield pressure, 降伏圧力]
limit-pressure: [Limit pressure, 極限圧力]
limit-against-peak: ["Limit pressure, which the test did not reach", 極限圧力（未到達）]
no-curve: ["No curve can be interpreted: {reason}", "曲線を解釈できません（{reason}）"]
time-backward:
  - Time runs backwards at reading {number}
  - "{number} 番目の測定値で経過時間が逆行しています"
stuck-arm:
  - Arm {number} stood still while the others moved
  - 他の変位計が動いている間も、変位計 {number} が止まっています
set-aside: ["Readings from no. {number} were set aside as {reason}", "{number} 番目からの測定値を除外しました（{reason}）"]
log-against-sheet: ["{field}", "{field}"]
sheet-against-record: ["{field}", "{field}"]
stated-twice: ["{field}, first stated at {place}", "{field}（最初の記載：{place}）"]
sheet-pressure: [Probe pressure (gauge less correction), 測定管載荷圧力（指示圧力－補正圧力）]
sheet-creep: [Creep (last reading less the 30 s reading), クリープ量（最終の読み－30 秒の読み）]
sheet-stale-column:
  - Creep (it ignores the last timed column, which seems left over from another sheet and was not used)
  - クリープ量（別のシートの残りとみられ、不使用とした最終時刻の列と比較）
sheet-level: [Net standpipe level, スタンドパイプの正味の読み]
sheet-radius: [Radius from the standpipe level, スタンドパイプの読みから求めた半径]
sheet-depth: [Test depth against the middle of its section, 測定深度（上端と下端の中央と比較）]
same-noise:
  - The readings have the same fine irregularities as those of {name}
  - 測定値の細かなばらつきが {name} と一致しています
same-results: ["The same values are reported for {name}", "{name} と同じ値が報告されています"]
no-result: ["The method gives no result: {reason}", "結果が得られません（{reason}）"]
rise-of-stage:
  - Shear stress still gained at the end of stage {number}
  - 第 {number} 段階の終盤におけるせん断応力の増加率
adopted-value: ["{field} adopted", "{field}の採用値"]
