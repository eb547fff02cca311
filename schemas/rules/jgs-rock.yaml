# The Japanese Geotechnical Society's 2003 public draft for pressuremeter tests on rock.
#
# A rule's level follows the wording of its clause, except in four places. ground-in-scope, calibration-current and
# within-probe-limits are required, because no declaration makes such a test valid. compliance-small is advice,
# because its clause gives no figure.
format: pmtaudit-rules/1
name: jgs-rock
extend: values-only
basis:
  en: Japanese Geotechnical Society, Method for Pressuremeter Test on Rocks, public draft of 2003. Published editions may differ.
  ja: 地盤工学会基準案「岩盤のプレッシャーメータ試験方法」（2003 年公示案）によります。制定後の版とは異なる場合があります。

conventions:
  strain_radius: r0

# pmtaudit's reading of words such as "about". A finding that rests on one says so.
parameters:
  improved_ground_capacity_mpa: 10
  soft_rock_resolution_mm: 0.01
  hard_rock_resolution_mm: 0.001
  improved_ground_resolution_mm: 0.01
  gauge_error_limit_percent: 1
  calibration_lasts_days: 366
  compliance_share_limit_percent: 50
  extrapolation_percent: 20
  cavity_over_probe_limit: 1.12
  near_probe_limit_percent: 95
  settled_creep_percent: 10
  least_seating_readings: 3
  shortest_hold_s: 45
  longest_hold_s: 90
  rate_spread_percent: 30

rules:
  - id: ground-in-scope
    clause: "1.2"
    level: required
    group: apparatus
    title: {en: The ground is rock or improved ground, ja: 適用範囲（岩盤または改良地盤）}
    heading: {en: The ground is outside the standard's scope, ja: 地盤が基準の適用範囲外}
    measure: ground_class
    limits: [{is: [soft-rock, hard-rock, improved]}]
    action:
      en: Report a test in soil under JGS 1421.
      ja: 土質地盤の試験は JGS 1421 に従って報告してください。

  - id: rotary-drilling
    clause: 1.2, 3.2
    level: standard
    group: apparatus
    title: {en: The hole was rotary drilled, ja: ロータリーボーリングによる削孔}
    heading: {en: The hole was not rotary drilled, ja: ロータリーボーリング以外による削孔}
    measure: borehole_drilling
    limits: [{is: rotary}]
    action:
      en: Declare the drilling method, with evidence that the wall was smooth and undisturbed.
      ja: 基準と異なる削孔方法であることを明記し、孔壁が乱れていない根拠を示してください。

  - id: self-boring-soft-rock
    clause: "1.2"
    level: advice
    group: apparatus
    title: {en: A self-boring test is in soft rock, ja: セルフボーリング型の対象岩盤}
    heading: {en: A self-boring probe was used outside soft rock, ja: 軟岩以外でセルフボーリング型を使用}
    applies: probe_type == "self-boring"
    measure: ground_class
    limits: [{is: [soft-rock, improved]}]
    action:
      en: Show that the probe bored this ground without disturbing it.
      ja: 孔壁を乱さずに削孔できたことを示してください。

  - id: probe-slenderness
    clause: 2.3 a
    level: standard
    group: apparatus
    title: {en: The probe is long enough for plane strain, ja: 加圧部の長さと直径の比}
    heading: {en: The probe is too short for its diameter, ja: 加圧部の長さが直径に対して不足}
    measure: probe_slenderness
    limits: [{at_least: 6}]
    action:
      en: Use a longer probe, or declare the departure. A short one overstates the modulus.
      ja: 加圧部の長いプローブを用いるか、基準と異なる旨を明記してください。短いと剛性率が過大になります。

  - id: probe-diameter
    clause: 2.3 a
    level: standard
    group: apparatus
    title: {en: The probe is wide enough, ja: 加圧部の直径}
    heading: {en: The probe is too narrow, ja: 加圧部の直径が不足}
    measure: probe_diameter_mm
    limits: [{at_least: 56}]
    action:
      en: Use a wider probe, or declare the departure with its reason.
      ja: 径の大きいプローブを用いるか、基準と異なる旨を理由とともに明記してください。

  - id: probe-three-cells
    clause: 2.3 b
    level: advice
    group: apparatus
    title: {en: A volume probe has three cells, ja: 容積計測型プローブの三室構造}
    heading: {en: The volume probe does not have three cells, ja: 容積計測型プローブが三室構造でない}
    applies: displacement_by == "volume"
    measure: probe_cells
    limits: [{is: 3}]
    action:
      en: Say how the restraint at the cell's ends was allowed for.
      ja: 加圧部両端の拘束の影響をどう考慮したか説明してください。

  - id: probe-no-gas
    clause: 2.4 a
    level: advice
    group: apparatus
    title: {en: Gas does not fill the probe, ja: 加圧部の圧力媒体}
    heading: {en: Gas fills the probe, ja: 加圧部の圧力媒体が気体}
    measure: probe_medium
    limits: [{is: [water, oil]}]
    action:
      en: Prefer water or oil, since compressed gas is dangerous in a burst.
      ja: 破裂時に危険なため、加圧部には水または油を用いることを検討してください。

  - id: pressure-capacity
    clause: 2.4 b
    level: standard
    group: apparatus
    title: {en: The apparatus can reach the pressure that the rock needs, ja: 試験装置の載荷能力}
    heading: {en: The apparatus has too little capacity for this ground, ja: 試験装置の載荷能力が不足}
    measure: probe_capacity_mpa
    limits:
      - {when: ground_class == "soft-rock", at_least: 10}
      - {when: ground_class == "hard-rock", at_least: 20}
      - {when: ground_class == "improved", at_least: improved_ground_capacity_mpa}
    action:
      en: Use an apparatus of higher capacity, or declare the departure with its reason.
      ja: 載荷能力の高い装置を用いるか、基準と異なる旨を理由とともに明記してください。

  - id: displacement-resolution
    clause: 2.5 a
    level: standard
    group: apparatus
    title: {en: Displacement is read finely enough, ja: 孔壁変位の分解能}
    heading: {en: Displacement is read too coarsely, ja: 孔壁変位の分解能が不足}
    measure: radial_resolution_mm
    limits:
      - {when: ground_class == "soft-rock", at_most: soft_rock_resolution_mm}
      - {when: ground_class == "hard-rock", at_most: hard_rock_resolution_mm}
      - {when: ground_class == "improved", at_most: improved_ground_resolution_mm}
    action:
      en: Send the readings with all their digits, use a finer gauge, or declare the departure.
      ja: 丸める前の測定値を提出するか、分解能の高い計測器を用いるか、基準と異なる旨を明記してください。

  - id: head-correction
    clause: 2.5 b
    level: required
    group: apparatus
    title: {en: A gauge at the surface has its height recorded, ja: 水頭差の補正}
    heading: {en: The height of the surface gauge is missing, ja: 圧力計の設置高さの記載漏れ}
    applies: probe_gauge_at == "surface"
    requires: [gauge_height_m]
    action:
      en: Give the gauge's height above the collar, and correct the pressures for the head.
      ja: 孔口からの圧力計の設置高さを記載し、水頭差を補正してください。

  - id: arm-directions
    clause: 2.5 d
    level: standard
    group: apparatus
    title: {en: Arms measure more than one direction, ja: 孔径変化の計測方向数}
    heading: {en: The arms measure too few directions, ja: 孔径変化の計測方向数が不足}
    applies: displacement_by == "arms"
    measure: arm_directions
    limits: [{at_least: 2}]
    action:
      en: Send every arm's readings, or declare that one direction alone was measured.
      ja: 全方向の測定値を提出するか、1 方向のみの計測であることを明記してください。

  - id: calibration-present
    clause: 3.1(2), 6(5)
    level: required
    group: apparatus
    title: {en: All four calibrations are recorded, ja: キャリブレーションの実施と記録}
    heading: {en: A calibration is missing or incomplete, ja: キャリブレーションの記録が不足}
    requires: [calibration_records]
    action:
      en: Send the method and results of the pressure gauge, displacement gauge, membrane and compliance calibrations.
      ja: 圧力計、変位計（容積計）、ゴムチューブの張力、システム・コンプライアンスのキャリブレーションの方法と結果を提出してください。

  - id: calibration-current
    clause: 3.1(3), (4), d
    level: required
    group: apparatus
    title: {en: The calibrations are current for this test, ja: キャリブレーションの実施時期}
    heading: {en: A calibration is not valid for this test, ja: この試験に有効でないキャリブレーション}
    headings:
      calibration_age_days: {en: A calibration is too old, ja: キャリブレーションが古い}
    measure: calibration_is_current
    limits: [{is: true}]
    checks:
      - {measure: calibration_age_days, limits: [{at_most: calibration_lasts_days}]}
    action:
      en: Send a calibration made after the last change of parts and in the year before the test, or repeat the test.
      ja: 部品の交換後かつ試験前 1 年以内に行ったキャリブレーションの結果を提出するか、再試験してください。

  - id: gauges-accurate
    clause: 3.1(2)
    level: advice
    group: apparatus
    title: {en: The gauges showed the applied values, ja: 計測器の指示誤差}
    heading: {en: A gauge's error is too large, ja: 計測器の指示誤差が過大}
    measure: gauge_error_percent
    limits: [{at_most: gauge_error_limit_percent}]
    action:
      en: Adjust the gauge. The recomputed values are corrected for its error, and the reported ones must be too.
      ja: 計測器を調整してください。再計算値は指示誤差を補正済みです。報告値も同様に補正してください。

  - id: membrane-exercised
    clause: 3.1 f
    level: standard
    group: apparatus
    title: {en: The membrane was exercised before its calibration, ja: ゴムチューブの事前の膨張回数}
    heading:
      en: The membrane was inflated too few times before its calibration
      ja: ゴムチューブの事前の膨張回数が不足
    measure: membrane_inflations
    limits: [{at_least: 3}]
    action:
      en: Inflate the membrane fully three times and calibrate it again, or declare the departure.
      ja: 最大膨張範囲まで 3 回以上膨張させてから再度キャリブレーションを行うか、基準と異なる旨を明記してください。

  - id: compliance-pipes
    clause: 3.1 e
    level: advice
    group: apparatus
    title: {en: Compliance was measured in pipes of several diameters, ja: キャリブレーションに用いたパイプ径の数}
    heading: {en: Compliance was measured in too few pipe diameters, ja: キャリブレーションに用いたパイプ径の数が不足}
    measure: pipe_diameters
    limits: [{at_least: 2}]
    action:
      en: Calibrate in a second pipe, so that the thinning of the membrane can be corrected.
      ja: ゴムチューブの厚さの変化を補正できるよう、径の異なるパイプでも実施してください。

  - id: compliance-small
    clause: 3.1 a
    level: advice
    group: apparatus
    title: {en: The system deforms little compared with the rock, ja: システム・コンプライアンスの大きさ}
    heading: {en: The system deforms too much compared with the rock, ja: システム・コンプライアンスが過大}
    measure: compliance_share_percent
    limits: [{at_most: compliance_share_limit_percent}]
    action:
      en: Use a stiffer system. The modulus now depends more on the calibration than on the rock.
      ja: 剛性率が補正量に大きく左右されます。より剛性の高い計測系の使用を検討してください。

  - id: calibration-covers-test
    clause: "3.1"
    level: advice
    group: apparatus
    title: {en: No correction is extrapolated far, ja: キャリブレーションの範囲}
    heading: {en: The test went well beyond its calibration, ja: 試験がキャリブレーションの範囲を超過}
    measure: beyond_calibration_percent
    limits: [{at_most: extrapolation_percent}]
    action:
      en: Calibrate up to the pressure and expansion that the test reached.
      ja: 試験で到達した圧力・膨張量までキャリブレーションを行ってください。

  - id: hole-diameter
    clause: 3.2(1) b
    level: standard
    group: apparatus
    title: {en: The hole fits the probe, ja: 試験孔の仕上がり孔径}
    heading: {en: The hole is too wide for the probe, ja: 試験孔の孔径が過大}
    headings:
      hole_over_probe.low: {en: The hole is narrower than the probe, ja: 試験孔の孔径がプローブより小さい}
    applies: probe_type == "pre-bored"
    checks:
      - {measure: hole_over_probe, limits: [{at_least: 1, at_most: 1.1}]}
      - {measure: cavity_over_probe, limits: [{at_most: cavity_over_probe_limit}]}
    action:
      en: Repeat the test in a closer-fitting pocket, or declare the oversize and its effect.
      ja: 適切な孔径の試験孔で再試験するか、孔径が過大である旨とその影響を明記してください。

  - id: hole-inspected
    clause: 3.2(1) c
    level: advice
    group: apparatus
    title: {en: The pocket was inspected, ja: 孔内状況の確認}
    heading: {en: No inspection of the pocket is recorded, ja: 孔内状況を確認した記録がない}
    applies: probe_type == "pre-bored"
    requires: [ground_inspected_by]
    action:
      en: Check the pocket by core, camera or caliper, and say which.
      ja: コア観察、ボアホール TV 観察、キャリパー検層のいずれかで孔内を確認し、その方法を記載してください。

  - id: drilling-logged
    clause: 3.2(2) b
    level: advice
    group: apparatus
    title: {en: Self-boring has a drilling log, ja: セルフボーリングの掘削記録}
    heading: {en: The self-boring log is missing, ja: セルフボーリングの掘削記録がない}
    applies: probe_type == "self-boring"
    requires: [drilling_log]
    action:
      en: Report how the boring went, such as its advance, thrust and return flow.
      ja: 掘進速度、給圧、排水状況などの掘削の状況を報告してください。

  - id: test-spacing
    clause: 3.3 a
    level: standard
    group: apparatus
    title: {en: Tests in one hole are far enough apart, ja: 試験箇所の間隔}
    heading: {en: Tests in one hole are too close together, ja: 試験箇所の間隔が不足}
    measure: spacing_in_probe_lengths
    limits: [{at_least: 1.5}]
    action:
      en: Confirm the depths. If they are right, declare that the later test was in loaded ground.
      ja: 深度を確認してください。誤りがなければ、隣接する載荷の影響がありうることを明記してください。

  - id: start-delay
    clause: "4.1"
    level: standard
    group: procedure
    title: {en: Loading starts soon after drilling, ja: 削孔から載荷開始までの時間}
    heading: {en: Loading started too long after drilling, ja: 削孔から載荷開始までの時間が超過}
    headings:
      minutes_from_drilling_to_loading.low: {en: Loading started too early, ja: 載荷開始が早すぎる}
    measure: minutes_from_drilling_to_loading
    limits:
      - {when: probe_type == "pre-bored", at_least: 0, at_most: 60}
      - {when: probe_type == "self-boring", at_least: 30, at_most: 60}
    action:
      en: Confirm both times. If they are right, declare the departure and the state of the wall.
      ja: 削孔終了と載荷開始の時刻を確認してください。誤りがなければ、基準と異なる旨と孔壁の状況を明記してください。

  - id: test-order
    clause: 4.1(1)
    level: standard
    group: procedure
    title: {en: Open pockets are tested deepest first, ja: 同じ孔での試験の順序}
    heading: {en: A deeper pocket was left open and tested later, ja: 深い箇所を後回しにして試験}
    measure: tested_deepest_first
    limits: [{is: true}]
    action:
      en: Confirm the times, or declare the order and why it was chosen.
      ja: 時刻を確認するか、この順序で実施したことを理由とともに明記してください。

  - id: peak-pressure
    clause: "4.2"
    level: standard
    group: procedure
    title: {en: The peak is 2 to 3 times the design pressure, ja: 載荷圧力の最大値}
    heading: {en: The peak is too high for the design pressure, ja: 載荷圧力の最大値が過大}
    headings:
      peak_over_design.low: {en: The peak is too low for the design pressure, ja: 載荷圧力の最大値が不足}
    measure: peak_over_design
    limits:
      - {when: value < 2 and share_of_probe_limit_percent >= near_probe_limit_percent, at_most: 3}
      - {at_least: 2, at_most: 3}
    action:
      en: Confirm the design pressure, or declare why the test stopped where it did.
      ja: 対象とする応力レベルを確認するか、この圧力で載荷を終えた理由を明記してください。

  - id: within-probe-limits
    clause: "4.2"
    level: required
    group: procedure
    title: {en: The probe's limits were not passed, ja: 耐圧性能と最大膨張量の遵守}
    heading: {en: The probe's limits were passed, ja: プローブの使用限界を超過}
    headings:
      highest_pressure_mpa: {en: The pressure passed the probe's capacity, ja: 圧力が耐圧性能を超過}
      largest_diameter_mm: {en: The probe expanded past its limit, ja: 膨張量が最大膨張量を超過}
    checks:
      - {measure: highest_pressure_mpa, limits: [{at_most: probe_capacity_mpa}]}
      - {measure: largest_diameter_mm, limits: [{at_most: probe_max_diameter_mm}]}
    action:
      en: Confirm the probe's ratings. Inspect and recalibrate it, and use no reading past them.
      ja: 装置の仕様を確認してください。装置を点検して再度キャリブレーションを行い、限界を超えた測定値は用いないでください。

  - id: loop-amplitude
    clause: 4.3 c
    level: standard
    group: procedure
    title: {en: Loops stay in the elastic range, ja: 繰返し載荷の大きさ}
    heading: {en: A loop unloads too far, ja: 繰返し載荷の除荷量が過大}
    applies: not loading_large_cycles or large_cycle_reported_as_small
    measure: loop_drop_percent
    limits: [{at_most: 50}]
    action:
      en: Report the loop as a large cycle, with its secant and tangent moduli, or declare the departure.
      ja: 大きな繰返し載荷として割線・接線せん断剛性率を報告するか、基準と異なる旨を明記してください。

  - id: hold-before-reversal
    clause: 4.3 d
    level: advice
    group: procedure
    title: {en: Creep has died down before each unloading, ja: 除荷前のクリープの収束}
    heading: {en: Unloading began before creep had died down, ja: クリープの収束前に除荷}
    measure: creep_before_unloading_percent
    limits: [{at_most: settled_creep_percent}]
    action:
      en: Pause before unloading until the readings settle. Creep makes a loop look stiffer.
      ja: 除荷の前に測定値が落ち着くまで保持してください。クリープが残ると繰返し載荷部の剛性率が過大になります。

  - id: loading-as-stated
    clause: 4.4, 6(3)
    level: advice
    group: procedure
    title: {en: The readings show the stated control and pattern, ja: 載荷方式・載荷パターンの記載と測定値の整合}
    heading:
      en: The readings show another control or pattern than is stated
      ja: 載荷方式・載荷パターンの記載が測定値と不一致
    measure: loading_is_as_stated
    limits: [{is: true}]
    action:
      en: Confirm the control and the pattern. Steps and rates were judged by what the readings show.
      ja: 載荷方式と載荷パターンの記載を確認してください。段階数と速度は、測定値から判別した方法で照査しています。

  - id: seating-readings
    clause: 4.4(1) a
    level: advice
    group: procedure
    title: {en: The approach to the wall is read closely, ja: 孔壁に密着するまでの測定点数}
    heading: {en: There are too few readings before the wall is reached, ja: 孔壁に密着するまでの測定点数が不足}
    applies: probe_type == "pre-bored"
    measure: readings_before_p0
    limits: [{at_least: least_seating_readings}]
    action:
      en: Use small increments and close readings until the membrane touches the wall.
      ja: ゴムチューブが孔壁に密着するまでは、増分を小さくして密に測定してください。

  - id: step-count
    clause: "4.4"
    level: standard
    group: procedure
    title: {en: First loading has enough steps, ja: 載荷の段階数}
    heading: {en: First loading has too few steps, ja: 載荷の段階数が不足}
    applies: measured_pattern == "stepped"
    measure: step_count
    limits: [{at_least: 10}]
    action:
      en: Repeat the test with smaller steps, or declare the departure with its reason.
      ja: 増分を小さくして再試験するか、基準と異なる旨を理由とともに明記してください。

  - id: step-hold
    clause: 4.4, 4.5 c
    level: standard
    group: procedure
    title: {en: Each step is held for about a minute, ja: 各段階の保持時間}
    heading: {en: A step was held too long, ja: 段階の保持時間が超過}
    headings:
      hold_seconds.low: {en: A step was held too briefly, ja: 段階の保持時間が不足}
    applies: measured_pattern == "stepped"
    measure: hold_seconds
    limits:
      - {when: before_unloading, at_least: shortest_hold_s}
      - {at_least: shortest_hold_s, at_most: longest_hold_s}
    action:
      en: Declare the holding time that was used, with its reason.
      ja: 実施した保持時間を理由とともに明記してください。

  - id: pressure-rate
    clause: 4.5 a
    level: standard
    group: procedure
    title: {en: Pressure changes at the standard rate, ja: 圧力制御の載荷・除荷速度}
    heading: {en: Pressure changed too fast, ja: 載荷・除荷速度が過大（圧力制御）}
    headings:
      pressure_rate.low: {en: Pressure changed too slowly, ja: 載荷・除荷速度が過小（圧力制御）}
    applies: measured_control == "pressure"
    measure: pressure_rate
    limits: [{at_least: 0.1, at_most: 1}]
    action:
      en: Declare the rate that was used, with its reason and its likely effect on the moduli.
      ja: 実施した速度を、理由および剛性率への影響とともに明記してください。

  - id: strain-rate
    clause: 4.5 b
    level: standard
    group: procedure
    title: {en: Strain changes at the standard rate, ja: 変位制御の載荷・除荷速度}
    heading: {en: Strain changed too fast, ja: 載荷・除荷速度が過大（変位制御）}
    headings:
      strain_rate.low: {en: Strain changed too slowly, ja: 載荷・除荷速度が過小（変位制御）}
    applies: measured_control == "displacement"
    measure: strain_rate
    limits: [{at_least: 0.05, at_most: 0.5}]
    action:
      en: Declare the rate that was used, with its reason and its likely effect on the moduli.
      ja: 実施した速度を、理由および剛性率への影響とともに明記してください。

  - id: rate-constant
    clause: 4.5(1)
    level: standard
    group: procedure
    title: {en: The loading rate is constant, ja: 載荷速度の変動}
    heading: {en: The loading rate varies too much, ja: 載荷速度の変動が過大}
    measure: rate_off_median_percent
    limits: [{at_most: rate_spread_percent}]
    action:
      en: Declare the change of rate, with its reason.
      ja: 載荷速度を途中で変えたことを理由とともに明記してください。

  - id: reading-count
    clause: 4.6 a
    level: standard
    group: procedure
    title: {en: There are enough readings up to the peak, ja: 最大圧力までの測定点数}
    heading: {en: There are too few readings up to the peak, ja: 最大圧力までの測定点数が不足}
    measure: pressure_levels
    limits: [{at_least: 10}]
    action:
      en: Send every reading that was taken, or declare the departure.
      ja: すべての測定値を提出するか、基準と異なる旨を明記してください。

  - id: report-location
    clause: 6(1)
    level: required
    group: report
    title: {en: The report gives position and depth, ja: 試験位置と深度の記載}
    heading: {en: The position or the depth is missing, ja: 試験位置または深度の記載漏れ}
    requires: [hole_position, depth_m]
    action:
      en: Add the hole's position and the test's depth.
      ja: 試験孔の位置と試験深度を記載してください。

  - id: report-ground
    clause: 6(2) a, b
    level: required
    group: report
    title: {en: The report describes the ground, ja: 岩盤の状況の記載}
    heading: {en: The description of the ground is incomplete, ja: 岩盤の状況の記載漏れ}
    requires: [ground_rock_type, ground_quality, ground_discontinuities, water_level_m, ground_wall]
    action:
      en: Add the missing description from the core and the daily report.
      ja: コア観察結果と作業日報に基づき、不足している事項を記載してください。

  - id: report-rqd
    clause: 6(2) c
    level: required
    group: report
    title: {en: The report gives RQD where core was taken, ja: RQD の記載}
    heading: {en: RQD is missing, ja: RQD の記載漏れ}
    applies: core_taken
    requires: [ground_rqd_percent]
    action:
      en: Add the RQD of the test section.
      ja: 試験区間の RQD を記載してください。

  - id: report-method
    clause: 6(3)
    level: required
    group: report
    title: {en: The report describes the method, ja: 試験方法の記載}
    heading: {en: The description of the method is incomplete, ja: 試験方法の記載漏れ}
    requires:
      - hole_diameter_mm
      - probe_model
      - probe_type
      - probe_diameter_mm
      - probe_length_mm
      - gauge_instruments
      - loading_control
      - loading_pattern
    action:
      en: Add the missing details of the apparatus and the loading.
      ja: 試験装置と載荷方法について、不足している事項を記載してください。

  - id: report-probe-condition
    clause: 4.7(2), 6(4) a
    level: required
    group: report
    title: {en: The report gives the probe's condition afterwards, ja: 試験後のプローブの状態の記載}
    heading: {en: The probe's condition after the test is missing, ja: 試験後のプローブの状態の記載漏れ}
    requires: [probe_after_test]
    action:
      en: Add what was seen on the membrane when the probe came out.
      ja: 回収時のゴムチューブの観察結果を記載してください。

  - id: report-results
    clause: 6(4)
    level: required
    group: report
    title: {en: The report gives the results, ja: 試験結果の記載}
    heading: {en: A result is missing, ja: 試験結果の記載漏れ}
    requires: [readings_given, reported_p0_mpa, initial_size_reported, shear_modulus_reported, initial_modulus_reported]
    action:
      en: Add the readings, p0, r0 or V0, and the shear moduli.
      ja: 測定値、初期圧力、初期の半径（または容積）、せん断剛性率を記載してください。

  - id: report-modulus-range
    clause: 6(4) b
    level: required
    group: report
    title: {en: Each modulus has its ranges, ja: 算定範囲の記載}
    heading: {en: A modulus lacks its range, ja: 剛性率の算定範囲の記載漏れ}
    requires: [modulus_ranges]
    action:
      en: Add the range of wall pressure and of cavity strain to each modulus.
      ja: 各せん断剛性率に、算定した孔壁圧力と孔壁ひずみの範囲を併記してください。

manual_checks:
  - id: hose-bore
    clause: "2.6"
    title:
      en: The hose is stiff and wide enough to lose no pressure, and the cables are watertight.
      ja: ホースは膨張が小さく圧力損失のない太さで、ケーブルには耐圧性と耐水性があること
  - id: apparatus-inspected
    clause: 3.1(1), b, g
    title:
      en: The apparatus was checked for damage and leaks, and bled of air, before the test.
      ja: 試験前に装置の損傷・漏れを点検し、エア抜きを行っていること
  - id: round-hole
    clause: 1.2, 3.2
    title:
      en: The pocket was round, smooth and self-supporting, and the probe was not forced in.
      ja: 試験孔は真円で孔壁が滑らかに自立し、プローブを無理に押し込んでいないこと
  - id: location-suits-purpose
    clause: 1.1(2), 3.3
    title:
      en: The test sections, and the choice of an index or a property test, suit the design.
      ja: 試験箇所と、指標型・物性測定型の選択が試験の目的に合っていること
  - id: wall-sound-for-several
    clause: 4.1(1)
    title:
      en: Where several tests share one drilling, the wall was sound enough for it.
      ja: 同じ孔で続けて試験を行った場合、孔壁の乱れが少ないこと
  - id: pressure-control-to-contact
    clause: 4.4(2)
    title:
      en: Under displacement control, pressure was controlled until contact or lift-off.
      ja: 変位制御の場合、密着またはリフトオフまでは圧力制御で加圧していること
  - id: prompt-recovery
    clause: 4.7(1)
    title:
      en: The probe was recovered promptly after the test.
      ja: 試験終了後、速やかにプローブを回収していること
