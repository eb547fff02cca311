# Reported values and integrity: what can be checked in any submission, whichever standard it follows.
# These checks are pmtaudit's own. Each names the nearest clause of the JGS draft for rock.
format: pmtaudit-rules/1
name: values-only
basis:
  en: pmtaudit's own checks of reported values and integrity. Clauses are those of the Japanese Geotechnical Society's 2003 public draft, Method for Pressuremeter Test on Rocks; published editions may differ.
  ja: 報告値とデータの整合性に関する pmtaudit 独自の照査です。条項番号は地盤工学会基準案「岩盤のプレッシャーメータ試験方法」（2003 年公示案）によります。制定後の版とは異なる場合があります。

conventions:
  strain_radius: mid-range

parameters:
  # The more a modulus says about where it was taken, the tighter its limit.
  constructed_modulus_percent: 3
  fitted_line_percent: 4
  ranged_modulus_percent: 5
  ranged_loop_percent: 10
  open_loop_percent: 12
  ranged_modulus_standard_errors: 3
  widest_modulus_percent: 15
  loop_modulus_percent: 15
  young_modulus_percent: 10
  unranged_modulus_percent: 15
  # A modulus that is less sure than the first of these, over less of its branch than the second, confirms nothing.
  coarse_modulus_percent: 15
  least_range_percent: 15
  most_rounding_percent: 25
  # How closely a stated place must fit the curve for a value to be checked there.
  range_off_curve_percent: 50
  hold_sag_percent: 3
  loop_overrun_percent: 25
  loop_range_fit_percent: 25
  strain_origin_doubt_mm: 0.005
  lowest_yield_percent_of_peak: 10
  # The stretches of first loading that a modulus with no range may stand for.
  shortest_stretch_percent: 10
  softest_stretch_percent: 50
  least_loop_span_percent: 40
  origin_strain_percent: 0.5
  origin_scale_percent: 25
  range_overhang_percent: 5
  range_off_readings_limit_percent: 10
  range_modulus_percent: 25
  strain_range_percent: 25
  young_from_shear_percent: 2
  initial_radius_percent: 0.5
  p0_lowest_percent: 50
  p0_highest_percent_of_peak: 15
  yield_factor: 2
  # A yield pressure lies on the bend. The ratios are of the wall's compliance to that of the straight part.
  earliest_yield_percent: 50
  departed_ratio: 1.15
  flowing_ratio: 5
  beyond_yield_percent: 10
  bent_ratio: 1.2
  undrained_strength_percent: 25
  friction_angle_gap_limit_deg: 5
  consolidation_factor: 3
  limit_pressure_percent: 5
  extrapolated_limit_percent: 20
  initial_modulus_factor: 1.25
  p0_pick_percent_of_peak: 10
  yield_pick_factor: 1.5
  lowest_poisson_ratio: 0.1
  highest_soft_rock_poisson_ratio: 0.4
  highest_hard_rock_poisson_ratio: 0.3
  lowest_yield_over_usual: 0.125
  highest_yield_over_usual: 4
  blows_factor: 20
  nearby_penetration_m: 1.5
  refusal_blows: 50
  least_r0_over_probe: 0.99
  self_boring_r0_over_probe: 1.02
  telling_digits: 6
  isotropy_ratio: 1.5
  assessment_percent: 3
  least_r_squared: 0.8
  highest_friction_angle_deg: 60
  anisotropy_misfit_limit_percent: 5
  highest_anisotropy_ratio: 10
  least_friction_stages: 3
  shear_still_rising_percent: 5
  chart_reading_error: 0.02

rules:
  - id: values-checked
    clause: 6(4) b
    level: required
    group: values
    title: {en: "A modulus is reported, and each one is checked", ja: 剛性率の報告と全数の照合}
    heading: {en: A reported modulus went unchecked, ja: 照合されていない剛性率がある}
    headings:
      unknown:
        en: No modulus is reported, or a stated result went unchecked
        ja: 剛性率の報告がない、または未照合の報告値がある
    measure: moduli_accounted_for
    limits: [{is: true}]
    action:
      en: Report each modulus with its kind and unit.
      ja: 各剛性率を、種類と単位を明記して報告してください。

  - id: modulus-arithmetic
    clause: 5.2(1)
    level: required
    group: values
    title: {en: Reported moduli follow from the readings, ja: 報告された剛性率と測定値の整合}
    heading: {en: A reported modulus does not follow from the readings, ja: 報告された剛性率が測定値と不整合}
    headings:
      reported_loops_were_run:
        en: A modulus is reported for a loop that was not run
        ja: 測定値にないループの剛性率を報告
    checks:
      - measure: ranged_modulus_gap
        limits:
          - when: has_construction
            at_most: >-
              max(min(constructed_modulus_percent, ranged_modulus_percent),
                  min(ranged_modulus_standard_errors * standard_error_percent, widest_modulus_percent))
          # A line hangs less than a chord on which reading is taken at each end.
          - when: not is_chord
            at_most: >-
              max(min(fitted_line_percent, ranged_modulus_percent),
                  min(ranged_modulus_standard_errors * standard_error_percent, widest_modulus_percent))
          - at_most: >-
              max(ranged_modulus_percent,
                  min(ranged_modulus_standard_errors * standard_error_percent, widest_modulus_percent))
      - {measure: reported_loops_were_run, limits: [{is: true}]}
      - measure: loop_modulus_gap
        limits:
          - {when: not has_place, at_most: loop_modulus_percent}
          - when: has_construction
            at_most: >-
              min(max(constructed_modulus_percent, ranged_modulus_standard_errors * standard_error_percent),
                  loop_modulus_percent)
          - when: is_small_or_logged and has_range
            at_most: >-
              min(max(ranged_loop_percent, ranged_modulus_standard_errors * standard_error_percent),
                  loop_modulus_percent)
          - when: is_small_or_logged
            at_most: >-
              min(max(open_loop_percent, ranged_modulus_standard_errors * standard_error_percent),
                  loop_modulus_percent)
          - at_most: >-
              min(max(ranged_modulus_percent, ranged_modulus_standard_errors * standard_error_percent),
                  loop_modulus_percent)
      - {measure: young_modulus_gap, limits: [{at_most: young_modulus_percent}]}
      - {measure: unranged_modulus_gap, limits: [{at_most: unranged_modulus_percent}]}
    action:
      en: Recalculate the modulus, and show its range, corrections and units.
      ja: 算定範囲・補正・単位を確認して再計算し、算定根拠を提示してください。

  - id: modulus-range
    clause: 5.2(1) c
    level: standard
    group: values
    title: {en: The moduli's ranges fit the curve, ja: 剛性率の算定範囲と曲線の整合}
    heading: {en: A modulus's range does not fit the curve, ja: 剛性率の算定範囲が曲線と不整合}
    headings:
      loop_spanned_percent: {en: A loop's modulus spans too little of the loop, ja: ループの剛性率の算定区間が短い}
    checks:
      - {measure: range_off_first_loading_percent, limits: [{at_most: range_overhang_percent}]}
      - {measure: range_modulus_gap, limits: [{at_most: range_modulus_percent}]}
      - {measure: range_off_readings_percent, limits: [{at_most: range_off_readings_limit_percent}]}
      - {measure: loop_spanned_percent, limits: [{at_least: least_loop_span_percent}]}
      - {measure: strain_range_gap, limits: [{at_most: strain_range_percent}]}
    action:
      en: Take the initial modulus on the straight part, with strains that match its pressures, or declare why not.
      ja: 新規載荷部は直線部で算定し、圧力とひずみの範囲を対応させてください。異なる範囲を用いた場合は理由を明記してください。

  - id: young-modulus
    clause: 5.2(1) b
    level: required
    group: values
    title: {en: E follows from G and ν, ja: 変形係数とせん断剛性率の整合}
    heading: {en: E does not follow from G and ν, ja: 変形係数がせん断剛性率と不整合}
    measure: young_from_shear_gap
    limits: [{at_most: young_from_shear_percent}]
    action:
      en: Recalculate E = 2(1 + ν)G, and state the ν used.
      ja: E = 2(1 + ν)G を再計算し、用いたポアソン比を明記してください。

  - id: initial-state
    clause: 5.1(2)
    level: required
    group: values
    title: {en: The reported p0 and r0 lie on the curve, ja: 初期圧力・半径と曲線の整合}
    heading: {en: The reported p0 and r0 do not lie on the curve, ja: 初期圧力・半径が曲線と不整合}
    measure: initial_radius_gap
    limits: [{at_most: initial_radius_percent}]
    checks:
      - {measure: other_initial_size_gap, limits: [{at_most: initial_radius_percent}]}
      - {measure: p0_over_peak, limits: [{at_least: -0.02, at_most: 1}]}
    action:
      en: Take r0 as the wall's radius at p0, not the probe's, and recalculate the strains.
      ja: 初期の半径にはプローブの半径ではなく初期圧力時の孔半径を用い、孔壁ひずみを再計算してください。

  - id: yield-pressure
    clause: 5.2(2) a
    level: required
    group: values
    title: {en: The reported yield pressure fits the curve, ja: 降伏圧力と曲線の整合}
    heading: {en: The reported yield pressure does not fit the curve, ja: 降伏圧力が曲線と不整合}
    headings:
      yield_over_peak.high: {en: The reported yield pressure is above the peak, ja: 降伏圧力が最大圧力を超過}
    checks:
      - {measure: yield_over_independent, limits: [{at_least: 1 / yield_factor, at_most: yield_factor}]}
      - {measure: yield_over_peak, limits: [{at_least: 0, at_most: 1}]}
      - {measure: curve_bends_at_yield, limits: [{is: true}]}
    action:
      en: Mark the yield point on the curve, and confirm its unit and that it is an effective pressure.
      ja: 降伏点を曲線上に示し、単位および有効孔壁圧力であることを確認してください。

  - id: limit-pressure
    clause: 5.2(2) b
    level: required
    group: values
    title: {en: The reported limit pressure fits the curve, ja: 極限圧力と曲線の整合}
    heading: {en: The reported limit pressure does not fit the curve, ja: 極限圧力が曲線と不整合}
    checks:
      - {measure: limit_pressure_gap, limits: [{at_most: limit_pressure_percent}]}
      - {measure: unreached_limit_over_peak, limits: [{at_least: 1}]}
      - {measure: extrapolated_limit_gap, limits: [{at_most: extrapolated_limit_percent}]}
    action:
      en: Give the effective pressure at twice the initial volume, and say whether it was extrapolated.
      ja: 容積が初期の 2 倍となるときの有効孔壁圧力を示し、外挿の有無を明記してください。

  - id: back-analysis
    clause: "5.3"
    level: required
    group: values
    title: {en: The reported strengths fit the curve, ja: 逆解析の報告値と曲線の整合}
    heading: {en: A back-analysed value does not fit the curve, ja: 逆解析の報告値が曲線と不整合}
    applies: not strength_method_unnamed
    checks:
      - {measure: undrained_strength_gap, limits: [{at_most: undrained_strength_percent}]}
      - {measure: friction_angle_gap_deg, limits: [{at_most: friction_angle_gap_limit_deg}]}
      - measure: consolidation_over_recomputed
        limits: [{at_least: 1 / consolidation_factor, at_most: consolidation_factor}]
    action:
      en: Show the method and the part of the curve that it was fitted to, and confirm the unit.
      ja: 解析法と解析に用いた区間を示し、単位を確認してください。

  # An AGS file does not name its method, and sound methods differ by more than these limits.
  - id: strengths-agree
    clause: "5.3"
    level: advice
    group: values
    title: {en: The file's strengths are near those of the usual methods, ja: 報告された強度と一般的な解析法による値の比較}
    heading: {en: A strength is far from that of the usual method, ja: 報告された強度が一般的な解析法による値と相違}
    applies: strength_method_unnamed
    checks:
      - {measure: undrained_strength_gap, limits: [{at_most: undrained_strength_percent}]}
      - {measure: friction_angle_gap_deg, limits: [{at_most: friction_angle_gap_limit_deg}]}
    action:
      en: Ask which method was used, and on which part of the curve.
      ja: 用いた解析法と区間を確認してください。

  - id: picks-agree
    clause: 5.1(2), 5.2(2) a
    level: advice
    group: values
    title: {en: "p0, yield pressure and G are near the independent picks", ja: 報告値と独立判読値の比較}
    heading: {en: A reported value is far from the independent pick, ja: 報告値が独立判読値と相違}
    headings:
      p0_gap_percent_of_peak: {en: p0 is far from the independent pick, ja: 初期圧力が独立判読値と相違}
      yield_over_independent: {en: The yield pressure is far from the independent pick, ja: 降伏圧力が独立判読値と相違}
      chosen_arms_excess_percent:
        en: The chosen arms give a higher G than all the arms
        ja: 選んだ変位計による剛性率が全変位計の値より大きい
      initial_over_independent: {en: G is well above the independent pick, ja: 剛性率が独立判読値より大きい}
    checks:
      - {measure: p0_gap_percent_of_peak, limits: [{at_most: p0_pick_percent_of_peak}]}
      - {measure: yield_over_independent, limits: [{at_least: 1 / yield_pick_factor, at_most: yield_pick_factor}]}
      - {measure: chosen_arms_excess_percent, limits: [{at_most: range_modulus_percent}]}
      - {measure: initial_over_independent, limits: [{at_most: initial_modulus_factor}]}
    action:
      en: Show how the points were picked, with the creep curve if there is one.
      ja: 判読の根拠を、クリープ曲線があればそれとともに示してください。

  - id: values-plausible
    clause: 5.2(1) d
    level: advice
    group: values
    title: {en: The values are usual for the ground, ja: 報告値と一般的な値の比較}
    heading: {en: A value is unusual for the ground, ja: 報告値が一般的な範囲外}
    headings:
      stated_poisson_ratio: {en: Poisson's ratio is unusual for the ground, ja: ポアソン比が一般的な範囲外}
    checks:
      # A high ratio makes E higher than the standard's own 0.2 for hard rock, or 0.4 for soft, would.
      - measure: stated_poisson_ratio
        limits:
          - when: ground_is_rock and ground_class == "hard-rock"
            at_least: lowest_poisson_ratio
            at_most: highest_hard_rock_poisson_ratio
          - {when: ground_is_rock, at_least: lowest_poisson_ratio, at_most: highest_soft_rock_poisson_ratio}
          - {at_least: lowest_poisson_ratio, at_most: 0.5}
      - measure: young_over_blows
        limits: [{at_least: 1 / blows_factor, at_most: blows_factor}]
      - measure: stated_yield_with_p0_mpa
        limits:
          - {when: ground_is_rock, at_least: 0.2, at_most: 200}
          - {at_least: 0.035, at_most: 60}
      - measure: stated_young_modulus_mpa
        limits:
          - {when: ground_is_rock, at_least: 5, at_most: 150000}
          - {at_least: 0.3, at_most: 150000}
      - {measure: yield_over_usual, limits: [{at_least: lowest_yield_over_usual, at_most: highest_yield_over_usual}]}
    action:
      en: Confirm the values and their units.
      ja: 数値と単位を確認してください。

  - id: isotropy
    clause: 1.1 b
    level: advice
    group: values
    title: {en: The modulus is similar in every direction, ja: 方向による剛性率の差}
    heading: {en: The modulus differs with direction, ja: 方向による剛性率の差が大きい}
    measure: stiffest_over_softest_direction
    limits: [{at_most: isotropy_ratio}]
    action:
      en: Report the modulus of each direction, and say whether the rock or a shift of the probe explains the difference.
      ja: 方向別の剛性率を示し、差が岩盤の異方性によるものかプローブの移動によるものかを説明してください。

  - id: readings-usable
    clause: "5.1"
    level: required
    group: integrity
    title: {en: The readings give a curve, ja: 曲線を解釈できる測定値}
    heading: {en: The readings give no curve, ja: 測定値から曲線を解釈できない}
    headings:
      time_runs_forward: {en: Time runs backwards in the readings, ja: 測定値の経過時間が逆行}
    checks:
      - {measure: curve_usable, limits: [{is: true}]}
      - {measure: time_runs_forward, limits: [{is: true}]}
    action:
      en: Send the complete readings in the order taken, or report the test as failed.
      ja: すべての測定値を測定順に提出するか、試験不成立として報告してください。

  - id: readings-complete
    clause: 5.1(1), 6(6)
    level: standard
    group: integrity
    title: {en: Excluded readings and arms, ja: 測定値・変位計の除外}
    heading: {en: Readings or arms were excluded, ja: 除外された測定値・変位計がある}
    measure: nothing_excluded
    limits: [{is: true}]
    action:
      en: Give the reason for each exclusion, or put the readings back.
      ja: 除外の理由を記載するか、除外を取り消してください。

  - id: readings-clean
    clause: 3.1 b, 4.7(2)
    level: advice
    group: integrity
    title: {en: "No stuck arm, leak, burst or spike", ja: 測定中の異常（変位計の固着、漏れ、破裂、異常値）}
    heading: {en: The readings show a fault, ja: 測定中に異常が発生}
    headings:
      readings_sound.stuck-arm: {en: An arm was stuck, ja: 変位計が固着}
      readings_sound.spike: {en: The readings have a spike, ja: 測定値に異常値がある}
      readings_sound.leak: {en: "Pressure was lost, as in a leak", ja: 漏れとみられる圧力低下}
      readings_sound.burst: {en: "Pressure was lost suddenly, as in a burst", ja: 破裂とみられる急激な圧力低下}
      readings_sound.end-of-travel: {en: The arms reached the end of their travel, ja: 変位計が測定限界に到達}
    measure: readings_sound
    limits: [{is: true}]
    action:
      en: Say what happened, and how the analysis allowed for it.
      ja: 発生した事象と、解析での取扱いを説明してください。

  - id: input-read
    clause: "6"
    level: required
    group: integrity
    title: {en: "Every test, sheet and group was read", ja: すべての試験・シートの読取り}
    heading: {en: Part of the submission was not read, ja: 読み取れていない部分がある}
    headings:
      unknown: {en: Part of the submission was not read, ja: 読み取れていない部分がある}
    measure: input_was_read
    limits: [{is: true}]
    action:
      en: Send it in a form that can be read, or take it out of the submission.
      ja: 読み取れる形式で再提出するか、提出物から除いてください。

  # The bare figures here are what no apparatus or ground can have, so they are no one's to choose.
  - id: record-consistent
    clause: "6"
    level: required
    group: integrity
    title: {en: The record is physically possible and consistent, ja: 記録の矛盾やありえない値}
    heading: {en: "An entry is impossible, or contradicts another", ja: 記録に矛盾またはありえない値がある}
    headings:
      calibrations_are_own:
        en: A calibration is still the simulated example's
        ja: キャリブレーションが記入例の模擬データのまま
    checks:
      - {measure: calibrations_are_own, if_given: true, limits: [{is: true}]}
      - measure: cavity_over_probe
        if_given: true
        limits: [{at_least: least_r0_over_probe, at_most: 2}]
      - measure: loaded_cavity_over_probe
        if_given: true
        limits: [{when: probe_type == "self-boring", at_most: self_boring_r0_over_probe}]
      - {measure: hole_over_probe, if_given: true, limits: [{at_least: least_r0_over_probe, at_most: 5}]}
      - {measure: pipe_over_probe, if_given: true, limits: [{at_least: least_r0_over_probe, at_most: 2}]}
      - {measure: depth_in_probe_lengths, if_given: true, limits: [{at_least: 0.5}]}
      - {measure: depth_past_end_of_hole_m, if_given: true, limits: [{at_most: 0}]}
      - {measure: depth_m, if_given: true, limits: [{at_most: 5000}]}
      - {measure: probe_diameter_mm, if_given: true, limits: [{at_least: 20, at_most: 500}]}
      - {measure: probe_slenderness, if_given: true, limits: [{at_least: 1, at_most: 40}]}
      - {measure: probe_capacity_mpa, if_given: true, limits: [{at_most: 200}]}
      - {measure: rated_expansion, if_given: true, limits: [{at_least: 1, at_most: 4}]}
      - {measure: cell_over_cylinder, if_given: true, limits: [{at_least: 0.1, at_most: 2}]}
      - {measure: calibration_factor, if_given: true, limits: [{at_least: 0.5, at_most: 2}]}
      - {measure: membrane_share_percent, if_given: true, limits: [{at_least: -1, at_most: 100}]}
      - {measure: water_over_peak, if_given: true, limits: [{at_most: 1}]}
      - {measure: hold_off_clock_s, if_given: true, limits: [{at_most: 5}]}
      - {measure: recomputed_young_modulus_mpa, if_given: true, limits: [{at_most: 210000}]}
      - measure: mean_outside_arms_percent
        if_given: true
        limits:
          - {when: maybe_some_arms, at_most: 40}
          - {at_most: 10}
    action:
      en: Check the entry, its unit and its column against the field notes and the calibration sheets.
      ja: 野帳およびキャリブレーション記録と照合し、数値・単位・記入欄を確認してください。

  - id: record-usual
    clause: "6"
    level: advice
    group: integrity
    title: {en: "No sign, datum or unit looks mistaken", ja: 符号・基準面・単位の取り違え}
    heading: {en: "A sign, datum or unit looks mistaken", ja: 符号・基準面・単位の取り違えの疑い}
    checks:
      - {measure: conventions_kept, limits: [{is: true}]}
      - {measure: depth_m, if_given: true, limits: [{at_least: 0.3, at_most: 1000}]}
      - {measure: water_level_m, if_given: true, limits: [{at_most: 500}]}
      - {measure: gauge_height_m, if_given: true, limits: [{at_least: -2, at_most: 5}]}
      - {measure: location_elevation_m, if_given: true, limits: [{at_least: -500, at_most: 5000}]}
      - {measure: probe_capacity_mpa, if_given: true, limits: [{at_most: 70}]}
      - {measure: gauge_range_over_test, if_given: true, limits: [{at_least: 0.1, at_most: 500}]}
      - {measure: pore_over_peak, if_given: true, limits: [{at_most: 1.2}]}
      - {measure: mean_outside_arms_percent, if_given: true, limits: [{at_most: 10}]}
      # Softer rock has looser limits on the apparatus.
      - measure: recomputed_young_modulus_mpa
        if_given: true
        limits: [{when: ground_class != "hard-rock", at_most: 10000}]
    action:
      en: Confirm the entry. Depths are positive downward, and a vertical hole is 90°.
      ja: 記入内容を確認してください。深度は下向きを正とし、鉛直孔の傾斜は 90° とします。

  - id: sources-agree
    clause: 6(1), 6(4)
    level: required
    group: integrity
    title: {en: A value is the same wherever it is stated, ja: 資料間の記載値の整合}
    heading: {en: A value differs from one document to another, ja: 資料間で記載値が不一致}
    measure: log_differs_from_sheet
    limits: [{at_most: 0}]
    action:
      en: Say which is right, and correct the other.
      ja: どちらが正しいかを確認し、他方を訂正してください。

  - id: sheet-arithmetic
    clause: 5.1(1)
    level: advice
    group: integrity
    title: {en: The sheet's columns follow from its readings, ja: データシート内の計算の整合}
    heading: {en: A column of the sheet does not follow from its readings, ja: データシート内の計算が不整合}
    measure: sheet_column_error
    limits: [{at_most: 0}]
    action:
      en: Check the sheet against the field notes, and reissue it.
      ja: 野帳と照合し、データシートを再提出してください。

  - id: duplicate-curve
    clause: 6(4) a
    level: required
    group: integrity
    title: {en: No test repeats another's readings, ja: 他の試験との測定値の重複}
    heading: {en: The readings repeat another test's, ja: 測定値が他の試験と重複}
    measure: curve_is_own
    limits: [{is: true}]
    action:
      en: Send the original logger files or field notes of both tests.
      ja: 両試験のロガーの元データまたは野帳を提出してください。

  - id: duplicate-results
    clause: 6(4) b
    level: advice
    group: integrity
    title: {en: No two tests report the same values, ja: 他の試験との報告値の重複}
    heading: {en: The reported values repeat another test's, ja: 報告値が他の試験と重複}
    applies: reported_digits >= telling_digits
    measure: results_are_own
    limits: [{is: true}]
    action:
      en: Confirm that each test's own results were entered.
      ja: それぞれの試験の結果が記入されているか確認してください。

  - id: probe-timeline
    clause: "4.1"
    level: required
    group: integrity
    title: {en: No probe is in two tests at once, ja: プローブの使用時間の重複}
    heading: {en: One probe is in two tests at once, ja: プローブの使用時間が他の試験と重複}
    measure: probe_was_free
    limits: [{is: true}]
    action:
      en: Check the start times and the probe's id against the daily report.
      ja: 載荷開始日時とプローブ番号を作業日報と照合してください。

  - id: client-schema
    clause: "-"
    level: required
    group: integrity
    title: {en: The record meets the client's schema, ja: 発注者指定スキーマへの適合}
    heading: {en: The record does not meet the client's schema, ja: 記録が発注者指定スキーマに不適合}
    measure: meets_client_schema
    limits: [{is: true}]
    action:
      en: Change the record to meet the client's schema.
      ja: 発注者指定のスキーマに合わせて記録を修正してください。

  - id: assessment-usable
    clause: 6(4) b
    level: required
    group: assessments
    title: {en: The assessment's input gives a result, ja: 評価に用いた入力値の妥当性}
    heading: {en: The assessment's input gives no result, ja: 評価の入力値から結果が得られない}
    measure: assessment_gives_result
    limits: [{is: true}]
    action:
      en: Check the input. If it is right, the method does not hold here and its result should not be used.
      ja: 入力値を確認してください。誤りがなければこの手法は適用できないため、結果を用いないでください。

  - id: assessment-arithmetic
    clause: 6(4) b
    level: required
    group: assessments
    title: {en: The assessment's reported values follow from its input, ja: 評価の報告値と入力値の整合}
    heading: {en: A reported value does not follow from the assessment's input, ja: 評価の報告値が入力値と不整合}
    measure: assessment_gap
    limits: [{at_most: assessment_percent}]
    action:
      en: Recalculate the value, and show the working.
      ja: 再計算し、計算過程を提示してください。

  - id: strength-line-fit
    clause: 6(4) b
    level: advice
    group: assessments
    title: {en: The points lie on one line, ja: 回帰直線の当てはまり}
    heading: {en: The points scatter widely about the line, ja: 回帰直線からのばらつきが大きい}
    applies: assessment_kind in ["strength-from-yield", "friction-test"]
    measure: fit_r_squared
    limits: [{at_least: least_r_squared}]
    action:
      en: Check that the points come from one uniform layer, and divide it if they do not.
      ja: 均質な一つの層の値であるかを確認し、必要なら層を区分してください。

  - id: strength-plausible
    clause: 6(4) b
    level: advice
    group: assessments
    title: {en: The friction angle from yield pressures is usual for rock, ja: 降伏圧力から求めた内部摩擦角の妥当性}
    heading: {en: The friction angle from yield pressures is too high for rock, ja: 降伏圧力から求めた内部摩擦角が過大}
    applies: assessment_kind == "strength-from-yield"
    measure: assessed_friction_angle_deg
    limits: [{at_most: highest_friction_angle_deg}]
    action:
      en: Compare with triaxial tests. Rock that gets stronger with depth shows as too high an angle.
      ja: 三軸圧縮試験の結果と比較してください。深度とともに岩質が良くなる層では角度が過大になります。

  - id: anisotropy-valid
    clause: 6(4) b
    level: advice
    group: assessments
    title: {en: An orthotropic rock explains the displacements, ja: 直交異方性モデルの適用性}
    heading: {en: An orthotropic rock does not explain the displacements, ja: 直交異方性モデルで変位を説明できない}
    headings:
      anisotropy_ratio: {en: The anisotropy is implausibly strong, ja: 主弾性係数比が過大}
    applies: assessment_kind in ["jack-anisotropy", "chamber-anisotropy"]
    checks:
      - {measure: anisotropy_misfit_percent, limits: [{at_most: anisotropy_misfit_limit_percent}]}
      - {measure: anisotropy_ratio, limits: [{at_most: highest_anisotropy_ratio}]}
    action:
      en: Look for an open joint or a loosened zone in the direction that stands out.
      ja: 変位の大きい方向に開口割れ目やゆるみ域がないか確認してください。

  - id: friction-stages
    clause: 6(4) b
    level: advice
    group: assessments
    title: {en: "The friction test has enough stages, each sheared to its peak", ja: 摩擦試験の段階数とピークの確認}
    heading: {en: The friction test has too few stages, ja: 摩擦試験の段階数が不足}
    headings:
      shear_rise_at_end_percent:
        en: A stage of the friction test stopped before its peak
        ja: 摩擦試験にピーク未到達の段階がある
    checks:
      - {measure: friction_stage_count, limits: [{at_least: least_friction_stages}]}
      - {measure: shear_rise_at_end_percent, limits: [{at_most: shear_still_rising_percent}]}
    action:
      en: Treat the strength as approximate, or repeat the test with more stages and longer travel.
      ja: 強度は参考値とするか、段階数とせん断変位を増やして再試験してください。

  - id: friction-effective
    clause: 6(4) b
    level: advice
    group: assessments
    title: {en: The friction strength is in effective stress, ja: 摩擦強度の有効応力表示}
    heading: {en: The friction strength is not in effective stress, ja: 摩擦強度が有効応力表示でない}
    measure: friction_stress_basis
    limits: [{is: effective}]
    action:
      en: Give the pore pressure of every stage, or use the result as a total-stress strength only.
      ja: 全段階の間隙水圧を示すか、全応力表示の強度としてのみ用いてください。

  - id: pile-scaling
    clause: 6(4) b
    level: advice
    group: assessments
    title: {en: η is within the range measured in this soil, ja: 杭への換算に用いる補正係数の範囲}
    heading: {en: η is outside the range measured in this soil, ja: 杭への換算に用いる補正係数が実測の範囲外}
    measure: pile_eta
    limits:
      - {when: friction_soil == "shirasu", at_least: 0.6, at_most: 1.0}
      - {when: friction_soil == "silt", at_least: 0.4, at_most: 1.6}
    action:
      en: Support the factor with a pile load test.
      ja: 杭の載荷試験により補正係数の根拠を示してください。

  - id: reduction-factors
    clause: 6(4) b
    level: advice
    group: assessments
    title: {en: Kc and Kφ fit the crack coefficient, ja: 低減係数と亀裂係数の整合}
    heading: {en: Kc or Kφ does not fit the crack coefficient, ja: 低減係数が亀裂係数と不整合}
    measure: reduction_factor
    limits: [{at_least: chart_least - chart_reading_error, at_most: chart_most + chart_reading_error}]
    action:
      en: Show where the factors were read on the chart.
      ja: 低減係数を読み取った位置を図上に示してください。

  - id: adopted-strength
    clause: 6(4) b
    level: advice
    group: assessments
    title: {en: The adopted strength is not on the unsafe side, ja: 採用した強度定数の安全性}
    heading: {en: The adopted strength is on the unsafe side, ja: 採用した強度定数が危険側}
    measure: adopted_above_result_percent
    limits: [{at_most: assessment_percent}]
    action:
      en: Adopt the strength found for this site, or justify the higher value.
      ja: 調査地で求めた強度定数を採用するか、大きい値を採用する根拠を示してください。
