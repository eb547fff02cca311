# The workbook. Headings under "column." must be ones that the logger reader recognises.
guide-title: [Pressuremeter test record, プレッシャーメータ試験 記録用ブック]
guide-steps:
  - "Fill the cream cells, and replace any example values with your own. Leave blank what you do not have: a gap becomes a finding, not an error.\nProbes, Boreholes, Tests and Assessments take one column for each item. The other sheets take rows; a blank id or number repeats the one above.\nPaste each test's readings on a sheet of its own, with the unit in each heading, and put that sheet's name in Tests. Or copy one of the three forms, or name a logger's CSV file or a PDF.\nTo enter another unit, such as kPa or kgf/cm2, change the unit cell. Write times like 2026-05-11 09:00.\nKeep the small grey field names: the program finds values by them. Sheets may be renamed, and unused ones deleted.\nCheck the file with:  pmtaudit check FILE.xlsx      Make the report with:  pmtaudit report FILE.xlsx --kind test -o report.pdf"
  - "クリーム色のセルに入力します。記入例の値は実際の値に置き換えてください。不明な項目は空欄のままで構いません（エラーではなく指摘事項になります）。\n「プローブ」「試験孔」「試験」「評価」は1件につき1列、その他のシートは行ごとに入力します。番号が空欄の行は上の行の続きになります。\n測定値は試験ごとに別のシートへ貼り付け、見出しに単位を付けて、シート名を「試験」に記入します。「様式」のシートをコピーして使うことも、ロガーの CSV や PDF のファイル名を記入することもできます。\nkPa や kgf/cm2 など別の単位で入力するときは、単位のセルを書き換えます。日時は 2026/5/11 9:00 や 令和8年5月11日 9:00 のように入力します。\n灰色の小さな項目名は値の読み取りに使うため、消さないでください。シート名の変更や、使わないシートの削除はできます。\n照査： pmtaudit check ファイル名.xlsx --lang ja　　報告書： pmtaudit report ファイル名.xlsx --kind test --lang ja -o 報告書.pdf"
label: [Item, 項目]
hint: [Note, 説明]
unit: [Unit, 単位]
reported: ["Reported: ", 報告値：]
triaxial: ["Triaxial: ", 三軸試験：]
adopted: ["Adopted: ", 採用値：]
readings: [Readings, 測定値]
further-moduli: [Further moduli of one loading or loop, 同じ載荷部の2つ目以降の剛性率]
sheet.guide: [Guide, 使い方]
sheet.project: [Project, 調査件名]
sheet.probes: [Probes, プローブ]
sheet.changes: [Part changes, 部品交換]
sheet.calibrations: [Calibrations, キャリブレーション]
sheet.pipes: [Pipes, パイプ試験]
sheet.boreholes: [Boreholes, 試験孔]
sheet.tests: [Tests, 試験]
sheet.moduli: [Moduli, 剛性率]
sheet.exclusions: [Exclusions, 除外]
sheet.deviations: [Deviations, 基準との相違]
sheet.assessments: [Assessments, 評価]
sheet.points: [Yield points, 降伏圧力の深度分布]
sheet.stages: [Friction stages, 摩擦試験の段階]
sheet.standpipe: [Form for a standpipe, 様式 スタンドパイプ式]
sheet.caliper: [Form for a caliper, 様式 キャリパー式]
sheet.three-cell: [Form for three cells, 様式 3室型]
sheet.headings: [Known headings, 見出し一覧]
columns.standpipe:
  - Step | Clock | Cell pressure P (kN/m²) | Standpipe level 15 s (cm) | Standpipe level 30 s (cm) | Standpipe level 60 s (cm) | Standpipe level 120 s (cm) | Rubber reaction PG (kN/m²) | Static head PS (kN/m²) | Effective pressure Pe (kN/m²)
  - 段階 | 開始時刻 | セル水圧 P (kN/m²) | スタンドパイプ 15秒 (cm) | スタンドパイプ 30秒 (cm) | スタンドパイプ 60秒 (cm) | スタンドパイプ 120秒 (cm) | ゴム反力 PG (kN/m²) | 静水圧 PS (kN/m²) | 有効圧力 Pe (kN/m²)
columns.caliper:
  - Step | Clock | Pressure (MPa) | Inner radius 0 s (mm) | Inner radius 15 s (mm) | Inner radius 30 s (mm) | Inner radius 60 s (mm)
  - 段階 | 開始時刻 | 圧力 (MPa) | 内半径 0秒 (mm) | 内半径 15秒 (mm) | 内半径 30秒 (mm) | 内半径 60秒 (mm)
columns.three-cell:
  - Step | Clock | Main cell pressure (MPa) | Guard cell pressure (MPa) | V15 (cm³) | V30 (cm³) | V60 (cm³)
  - 段階 | 開始時刻 | メインセル圧力 (MPa) | ガードセル圧力 (MPa) | V15 (cm³) | V30 (cm³) | V60 (cm³)
about.standpipe:
  - For an LLT. Copy this sheet for each test, and name the copy in Tests. Give the standpipe's area and first level in Probes. The clock, PG, PS and Pe may be left empty.
  - LLT 用。試験ごとにこのシートをコピーし、シート名を「試験」に記入します。スタンドパイプの断面積と初期水位は「プローブ」に記入します。開始時刻、PG、PS、Pe は空欄でも構いません。
about.caliper:
  - For an Elastmeter. Copy this sheet for each test, and name the copy in Tests. Give the rubber's section area in Probes or, if you read the outer radius, change "Inner" to "Outer".
  - エラストメータ用。試験ごとにこのシートをコピーし、シート名を「試験」に記入します。ゴムチューブの断面積は「プローブ」に記入します。外半径を記録した場合は、見出しを「外半径」に書き換えます。
about.three-cell:
  - For a Ménard probe. Copy this sheet for each test, and name the copy in Tests. Give the measuring cell's volume in Probes.
  - メナード型用。試験ごとにこのシートをコピーし、シート名を「試験」に記入します。メインセルの容積は「プローブ」に記入します。
about.headings:
  - Your own sheet can be pasted in as it is. A heading is a name or a symbol, its unit, and perhaps a time into the step, as in "Volume 30 s (cm³)" or "V30 (cm³)". These names are known, with others like them.
  - お手持ちのシートをそのまま貼り付けられます。見出しは名称または記号と単位からなり、「注水量 30秒 (cm³)」「V30 (cm³)」のように保持時間も付けられます。次の名称と、これに類する表記を認識します。
# The meaning, and then examples.
known.time: ["Time since the test began = Time, Elapsed time, Pass time", 試験開始からの時間 = 経過時間、測定時間、Pass time]
known.clock: ["Time of day = Clock, Timestamp, Start time", 時刻 = 時刻、開始時刻、測定日時]
known.hold: ["Time since the step was reached = Hold time, Time in step", 各段階での時間 = 保持時間、段階内経過時間]
known.pressure:
  - Pressure as the gauge shows = Pressure, Cell pressure, Main cell pressure, P
  - 圧力計の指示値 = 圧力、セル水圧、メーター指示圧力、メインセル圧力、P
known.net_pressure:
  - The sheet's own corrected pressure = Effective pressure, Corrected pressure, Pe
  - 補正後の圧力 = 有効圧力、測定管載荷圧力、補正後圧力、Pe
known.correction: ["All that is taken off the gauge's pressure = Correction, PG-PS", 圧力の補正量 = 補正圧力、補正値、PG-PS]
known.membrane: ["The rubber's reaction = Rubber reaction, Membrane correction, PG", ゴムチューブの反力 = ゴム反力、ゴム張力、PG]
known.head: ["The static head = Static head, Hydrostatic pressure, PS", 静水圧 = 静水圧、水頭圧、PS]
known.pore_pressure: ["Pore pressure = Pore pressure, u", 間隙水圧 = 間隙水圧、u]
known.volume: ["Volume injected = Volume, Injected volume, V", 注水量 = 注水量、容積変化、体積、V]
known.net_volume: ["The sheet's own corrected volume = Corrected volume", 補正後の注水量 = 補正体積、補正後注水量]
known.level: ["A standpipe's level = Standpipe level, Water level, H", スタンドパイプの読み = スタンドパイプ読み、水位、H]
known.creep: ["Creep within a step = Creep, V60-V30, ΔH", 各段階のクリープ量 = クリープ量、V60-V30、ΔH]
known.arms: ["Each arm's displacement = Arm 1, Displacement 2", 方向別の変位 = 変位計1、変位2、X方向変位]
known.radial: ["Mean radial displacement = Displacement, Radius change, Δr", 半径方向の平均変位 = 変位、半径変化量、Δr]
known.radius: ["The outer radius = Radius, Outer radius, R", 外半径 = 半径、外半径、R]
known.inner_radius: ["The rubber's inner radius = Inner radius, Ri", ゴムチューブの内半径 = 内半径、Ri]
known.diameter: ["The diameter = Diameter, Hole diameter", 直径 = 直径、孔径、外径]
known.diameter_change: ["Change of diameter = Diameter change, ΔD", 直径の変化 = 直径変化量、ΔD]
about.project: ["The job, and the rule set to check it against.", 調査の概要と、照査に用いるルールセット。]
about.probes: [One column for each probe., プローブ1台につき1列。]
about.changes: [One row for each replacement or repair of a part., 部品の交換・修理1回につき1行。]
about.calibrations:
  - "Four kinds for each probe. Gauges: applied and shown. Membrane: pressure and expansion in air. Compliance: see Pipes."
  - プローブごとに4種類。計測器は基準値と指示値、ゴムチューブは無拘束での圧力と膨張量。コンプライアンスの値は「パイプ試験」へ。
about.pipes:
  - The inflation in each rigid pipe, under the number of its compliance calibration.
  - 剛性の高いパイプ内での加圧結果。システム・コンプライアンスのキャリブレーション番号を記入。
about.boreholes: [One column for each hole., 試験孔1本につき1列。]
about.tests: [One column for each test., 試験1回につき1列。]
about.moduli:
  - Your shear moduli, each with its ranges. To have them worked out, empty this and the Reported rows of Tests.
  - 報告するせん断剛性率と算定範囲。このシートと「試験」の報告値を空欄にすると、測定値から算定します。
about.exclusions:
  - Readings, or an arm, that no value is to rest on. Give a row to each, with its reason.
  - 解析に用いない測定値または変位計を、理由とともに 1 行ずつ記入します。
about.deviations:
  - Where you departed from the standard, and why (clause 1 b). Rows at the top that name no hole or test are for every test.
  - 基準と部分的に異なる方法を用いた場合に、その内容と理由を記入（1 b）。孔番号・試験番号が空欄の先頭の行は、全試験に適用します。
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
hint.location.latitude: ["Degrees, or degrees, minutes and seconds", 十進度または度分秒]
hint.location.longitude: ["Degrees, or degrees, minutes and seconds", 十進度または度分秒]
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
hint.modulus.readings.from: [Optional; the table's first reading is 1, 任意。測定値の表の先頭が 1]
hint.modulus.construction: [Optional; chord or fitted line, 任意。割線または回帰直線]
hint.exclusion.readings.from: [The table's first reading is 1, 測定値の表の先頭が 1]
hint.exclusion.arm: [In place of readings; from 1, 測定値の代わりに記入。1 から]
hint.test.standard: [Only if it differs from the project's, 調査全体と異なる場合のみ]
hint.reported.automatic: [Written by --fill. Remove a name once you set that value yourself., --fill が記入します。自分で値を決めた項目は削除]
hint.modulus.automatic: [Written by --fill. Clear it once you choose the place yourself., --fill が記入します。自分で区間を決めた場合は消去]
hint.deviation.rule:
  - A clause such as 4.5 a, a rule's id, or your own words. May be blank.
  - 条項（例：4.5 a）、ルール ID、または自由記述。空欄も可
hint.probe.standpipe_area_cm2: [Only for readings of a standpipe's level, スタンドパイプの読みで記録する場合のみ]
hint.probe.first_level_cm: [With the probe uninflated, 無膨張時の読み]
hint.probe.rubber_area_cm2: [Only for readings of the inner radius, 内半径で記録する場合のみ]
hint.calibration.level_cm: [In place of a volume, 容積変化の代わりに記入可]
hint.calibration.inner_radius_mm: [In place of a displacement, 変位の代わりに記入可]
hint.pipe.level_cm: [In place of a volume, 容積変化の代わりに記入可]
hint.pipe.inner_radius_mm: [In place of a displacement, 変位の代わりに記入可]
hint.readings.first_level_cm: [Only if it differs from the probe's, 「プローブ」の値と異なる場合のみ]
hint.readings.step_period_s: ["Raising and holding, if the sheet has no clock", 昇圧と保持の合計。時刻の記録がない場合]
