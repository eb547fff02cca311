# For data sheets that cite JGS 1421 or 1531. Those standards' own clauses are not checked.
format: pmtaudit-rules/1
name: jgs-1421
extend: values-only
basis:
  en: pmtaudit's own checks of reported values and integrity, numbered after the Japanese Geotechnical Society's 2003 public draft for rock, with advice from section 4.1.2 of the education ministry's site-investigation specification. The text of JGS 1421 and 1531 is not checked.
  ja: 報告値とデータの整合性に関する pmtaudit 独自の照査です。条項番号は地盤工学会基準案「岩盤のプレッシャーメータ試験方法」（2003 年公示案）に、載荷方法の助言は文部科学省の地盤調査の仕様書 4.1.2 によります。JGS 1421・1531 の条文は照査していません。

conventions:
  yield_net_of_p0: true
  hold_reading_times_s: [15, 30, 60]

parameters:
  usual_step_mpa: 0.03
  hold_slack_s: 15
  reading_slack_s: 3

rules:
  - id: step-size
    clause: 4.1.2
    level: advice
    group: procedure
    title: {en: "Steps are about 20 kN/m², or at most a tenth of the peak", ja: 各段階の圧力増分}
    heading: {en: A step is too large, ja: 段階の圧力増分が過大}
    applies: measured_pattern == "stepped"
    measure: step_rise_mpa
    limits:
      - at_most: max(usual_step_mpa, peak_pressure_mpa / 10)
    action:
      en: Use smaller steps, so that the straight part has enough points.
      ja: 直線部に十分な測定点が得られるよう、圧力増分を小さくしてください。

  - id: step-duration
    clause: 4.1.2
    level: advice
    group: procedure
    title: {en: Each step is held for 1 or 2 minutes, ja: 各段階の保持時間（1 分または 2 分）}
    heading: {en: A step was held for neither 1 nor 2 minutes, ja: 段階の保持時間が 1 分でも 2 分でもない}
    applies: measured_pattern == "stepped"
    measure: hold_seconds
    limits:
      - {when: value < 90, at_least: 60 - hold_slack_s, at_most: 60 + hold_slack_s}
      - {at_least: 120 - hold_slack_s, at_most: 120 + hold_slack_s}
    action:
      en: Hold every step for the same 1 or 2 minutes.
      ja: 各段階の保持時間を 1 分または 2 分に統一してください。

  - id: step-readings
    clause: 4.1.2
    level: advice
    group: procedure
    title: {en: "Each step is read at 15, 30 and 60 s", ja: 各段階の測定時刻（15・30・60 秒）}
    heading: {en: "A step lacks a reading at 15, 30 or 60 s", ja: 15・30・60 秒の読みがない段階がある}
    applies: measured_pattern == "stepped"
    measure: reading_time_miss_s
    limits: [{at_most: reading_slack_s}]
    action:
      en: Give the readings at 15, 30 and 60 s of every step.
      ja: 各段階の 15 秒、30 秒、60 秒の読みを記載してください。
