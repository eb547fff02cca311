# The workbook. Headings under "column." must be ones that the logger reader recognises.
guide-title: [Pressuremeter test record, プレッシャーメータ試験 記録用ブック]
guide-steps:
  - "Fill the cream cells, and replace any example values with your own. Leave blank what you do not have: a gap becomes a finding, not an error.\nProbes, Boreholes, Tests and Assessments take one column for each item. The other sheets take rows; a blank id or number repeats the one above.\nPaste each test's readings on a sheet of its own, with the unit in each heading, and put that sheet's name in Tests. Or name a logger's CSV file there instead.\nTo enter another unit, such as kPa or kgf/cm2, change the unit cell. Write times like 2026-05-11 09:00.\nKeep the small grey field names: the program finds values by them. Sheets may be renamed, and unused ones deleted.\nCheck the file with:  pmtaudit check FILE.xlsx      Make the report with:  pmtaudit report FILE.xlsx --kind test -o report.pdf"
  - "クリーム色のセルに入力します。記入例の値は実際の値に置き換えてください。不明な項目は空欄のままで構いません（エラーではなく指摘事項になります）。\n「プローブ」「試験孔」「試験」「評価」は1件につき1列、その他のシートは行ごとに入力します。番号が空欄の行は上の行の続きになります。\n測定値は試験ごとに別のシートへ貼り付け、見出しに単位を付けて、シート名を「試験」に記入します。ロガーの CSV ファイル名を記入することもできます。\nkPa や kgf/cm2 など別の単位で入力するときは、単位のセルを書き換えます。日時は 2026/5/11 9:00 や 令和8年5月11日 9:00 のように入力します。\n灰色の小さな項目名は値の読み取りに使うため、消さないでください。シート名の変更や、使わないシートの削除はできます。\n照査： pmtaudit check ファイル名.xlsx --lang ja　　報告書： pmtaudit report ファイル名.xlsx --kind test --lang ja -o 報告書.pdf"
label: [Item, 項目]
hint: [Note, 説明]
unit: [Unit, 単位]
reported: ["Reported: ", 報告値：]
triaxial: ["Triaxial: ", 三軸試験：]
adopted: ["Adopted: ", 採用値：]
readings: [Readings, 測定値]
sheet.guide: [Guide, 使い方]
sheet.project: [Project, 調査件名]
sheet.probes: [Probes, プローブ]
sheet.changes: [Part changes, 部品交換]
sheet.calibrations: [Calibrations, キャリブレーション]
sheet.pipes: [Pipes, パイプ試験]
sheet.boreholes: [Boreholes, 試験孔]
sheet.tests: [Tests, 試験]
sheet.moduli: [Moduli, 剛性率]
sheet.deviations: [Deviations, 基準との相違]
sheet.assessments: [Assessments, 評価]
sheet.points: [Yield points, 降伏圧力の深度分布]
sheet.stages: [Friction stages, 摩擦試験の段階]
about.project: ["The job, and the rule set to check it against.", 調査の概要と、照査に用いるルールセット。]
about.probes: [One column for each probe., プローブ1台につき1列。]
about.changes: [One row for each replacement or repair of a part., 部品の交換・修理1回につき1行。]
about.calibrations:
  - "Four kinds for each probe. Gauges: applied and shown. Membrane: pressure and expansion in air. Compliance: see Pipes."
  - プローブごとに4種類。計測器は基準値と指示値、ゴムチューブは無拘束での圧力と膨張量。コンプライアンスの値は「パイプ試験」へ。
about.pipes:
  - The inflation in each rigid pipe, under the number of its compliance calibration.
  - 剛なパイプ中での加圧結果。システム・コンプライアンスのキャリブレーション番号を記入。
about.boreholes: [One column for each hole., 試験孔1本につき1列。]
about.tests: [One column for each test., 試験1回につき1列。]
about.moduli:
  - Your shear moduli, each with its ranges. To have them worked out, empty this and the Reported rows of Tests.
  - 報告するせん断剛性率と算定範囲。このシートと「試験」の報告値を空欄にすると、測定値から算定します。
about.deviations:
  - Where you departed from the standard, and why (clause 1 b).
  - 基準と部分的に異なる方法を用いた場合の内容と理由（1 b）。
about.assessments:
  - "Optional: one column for each design assessment. Fill the rows that its method uses."
  - 任意：設計値の評価1件につき1列。手法に該当する行のみ入力。
about.points:
  - "Optional: the points of a strength-from-yield assessment."
  - 任意：「降伏圧力による強度定数」に用いる点。
about.stages: ["Optional: the stages of a friction test.", 任意：原位置摩擦試験の各段階。]
column.time_s: [Time, 経過時間]
column.hold_s: [Hold time, 保持時間]
column.pressure_mpa: [Pressure, 圧力]
column.volume_cm3: [Volume, 容積変化]
column.radial_mm: [Displacement, 変位]
column.radius_mm: [Radius, 半径]
column.level_cm: [Standpipe level, スタンドパイプ読み]
column.inner_radius_mm: [Inner radius, 内半径]
column.pore_pressure_mpa: [Pore pressure, 間隙水圧]
column.arm: ["Arm ", 変位計]
hint.moment: [Like 2026-05-11 09:00, 例：2026/5/11 9:00]
hint.numbers: ["Several, with commas between", 複数の値はカンマで区切る]
hint.texts: [One on each line (Alt+Enter), 1行に1件（Alt+Enter で改行）]
hint.record.format: [Leave as it is, 変更しない]
hint.record.standard: [jgs-rock checks every clause, jgs-rock は全条項を照査]
hint.probe.id: ["Any short name, such as P1", 任意の略称（例：P1）]
hint.probe.diameter_mm: ["Expanding section, uninflated", 無膨張時の値]
hint.probe.length_mm: [Expanding section, ゴムチューブが膨張する区間]
hint.probe.volume_cm3: ["Volume probes only, uninflated", 容積計測型のみ。無膨張時の値]
hint.probe.resolution_mm: ["Arm probes only, such as 0.001", 孔径計測型のみ（例：0.001）]
hint.probe.resolution_cm3: ["Volume probes only, such as 0.05", 容積計測型のみ（例：0.05）]
hint.probe.capacity_mpa: ["Of the apparatus, not the test", 試験ではなく装置の最大圧力]
hint.probe.arm_angles_deg: ["Optional, such as 0, 60, 120", "任意（例：0, 60, 120）"]
hint.calibration.no: ["1, 2, ... for each probe", "プローブごとに 1, 2, …"]
hint.calibration.instrument: [Gauges only, 計測器のみ]
hint.calibration.inflations: [Membrane only, ゴムチューブのみ]
hint.calibration.applied: ["MPa, mm or cm³", MPa、mm、cm³]
hint.calibration.shown: ["MPa, mm or cm³", MPa、mm、cm³]
hint.calibration.pressure_mpa: [Membrane only, ゴムチューブのみ]
hint.calibration.radial_mm: [Arm probes, 孔径計測型]
hint.calibration.volume_cm3: [Volume probes, 容積計測型]
hint.borehole.inclination_deg: [Below horizontal; blank is vertical, 水平からの角度。空欄は鉛直]
hint.location.latitude: [Decimal degrees, 十進度]
hint.location.longitude: [Decimal degrees, 十進度]
hint.location.description: ["Enough by itself, without coordinates", 緯度・経度の代わりに記入可]
hint.test.probe: [Its id on the Probes sheet, 「プローブ」のプローブ番号]
hint.test.depth_m: [To the probe's centre, 加圧部の中央までの深度]
hint.test.water_level_m: ["A depth, or dry", 孔口からの深度、または「水位なし」]
hint.test.gauge_height_m:
  - Above the collar, if the gauge is at the surface
  - 圧力計が地上の場合、孔口からの高さ
hint.test.design_pressure_mpa: [The stress level that the test is for, 設計で対象とする応力]
hint.test.constant_volume_friction_deg: [Property tests only; blank is 35, 物性測定型のみ。空欄は 35]
hint.test.drilling_log: [Self-boring only, セルフボーリング型のみ]
hint.test.photos:
  - File names in this workbook's folder, one on each line
  - ブックと同じフォルダのファイル名。1行に1件
hint.ground.inspected_by:
  - Any of core, camera, caliper, with commas between
  - コア観察、ボアホールTV、キャリパー検層（複数可）
hint.readings.corrected: ["No, if they are as the gauges showed", 計測器の指示値のままなら「いいえ」]
hint.readings.file: [Only if they are in a file beside this one, 別ファイルの場合のみ]
hint.readings.sheet: [The sheet that holds them, 測定値を貼り付けたシートの名前]
hint.readings.columns: [Only for headings that are not recognised, 見出しが認識されない場合のみ]
hint.reported.p0_mpa: [Wall pressure, 孔壁圧力]
hint.reported.yield_pressure_mpa: [Effective pressure, 有効孔壁圧力]
hint.reported.limit_pressure_mpa: [Effective pressure, 有効孔壁圧力]
hint.modulus.loop: [From 1, 1 から]
hint.deviation.rule: [As the check names it, 照査結果に表示される ID]
