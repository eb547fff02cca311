# The contractor's workbench. Its script fills in $0, $1 and so on.
workbench: [workbench, 報告書作成]
to-desk: [Review desk, 照査デスクへ]
new-job: [Start a job, 新しい業務]
welcome:
  - Bring your field sheets as they are. You add what they do not say, check the picks on each curve, and download the report.
  - 現場のデータシートをそのまま読み込みます。シートにない項目を入力し、曲線上の判読位置を確認すると、報告書を作成できます。
drop-here: [Drop your field sheets here, データシートをここにドロップ]
formats: ["Excel, .ods, CSV, text or PDF. One file may hold several tests.", Excel、.ods、CSV、テキスト、PDF。1つのファイルに複数の試験があっても構いません。]
jobs: [Your jobs, 作成中の業務]
last-saved: [Last saved, 最終保存]
delete: [Delete, 削除]
forget: [Forget, 登録を解除]
kept-probes: [Kept probes, 登録済みのプローブ]
kept-probes.note: [A probe and its calibrations are offered again in the next job., 入力したプローブとキャリブレーションは、次の業務でも使えます。]
kept-layouts: [Remembered layouts, 記憶したシートの様式]
kept-layouts.note: [A sheet with the same headings is read as you corrected it., 修正した読み取り方は、同じ見出しのシートに適用します。]
confirm.delete-job: ["Delete this job, with all that was typed? What was sent to the desk stays.", この業務と入力内容を削除しますか。照査デスクに送ったものは残ります。]
confirm.forget: [Forget it for new jobs? The jobs that use it keep it., 登録を解除しますか。使用中の業務には残ります。]
confirm.delete-probe: [Take this probe and its calibrations out of this job?, このプローブとキャリブレーションを、この業務から削除しますか。]
confirm.delete-calibration: [Delete this calibration?, このキャリブレーションを削除しますか。]
confirm.replace: ["The job already has $0. Replace it?", "$0 はすでにあります。置き換えますか。"]
confirm.remove-file: ["Take $0 and its tests out of the job?", "$0 とその試験を、この業務から削除しますか。"]
confirm.send-open: [Some findings are still open. Send it as it is?, 未解決の項目があります。このまま送りますか。]

# The job's page
saving: [Saving…, 保存中…]
saved: [Saved, 保存済み]
unsaved: [Not saved yet. Keep this page open; it will try again., 未保存です。このページを閉じないでください（再試行します）。]
sent: [See it on the desk, 照査デスクで見る]
report: [Report (PDF), 報告書（PDF）]
draft-report: [Draft report (PDF), 報告書の下書き（PDF）]
report-language: [Language of the report, 報告書の言語]
submission: [Submission (zip), 提出データ（ZIP）]
send: [Send to the desk, 照査デスクに送る]
audit-again: [Audit it as corrected, この読み取りで照査]
correcting:
  - Say how the sheets are to be read. The files stay unchanged, and no result is added to them.
  - シートの読み取り方を指定します。ファイルは変更せず、試験結果も追加しません。
back-to-upload: [Back to the upload, 提出物に戻る]
html-instead:
  - This machine cannot draw a PDF, so the report is a web page. Open it and print it to PDF.
  - この環境では PDF を作成できないため、HTML 形式で出力しました。ブラウザで開いて PDF に印刷してください。
file.report: [report, 試験報告書]
file.submission: [submission, 提出データ]
tab.sheets: [Field sheets, データシート]
tab.tests: [Tests, 試験]
tab.holes: [Boreholes, 試験孔]
tab.probes: [Probes, プローブ]
tab.project: [Cover, 表紙]
tab.deviations: [Departures, 基準との相違]

# Field sheets
add-files: [Add files, ファイルを追加]
or-drop: [or drop them on this page, ドロップでも追加できます]
table: [Table $0, 表 $0]
no-table: [no readings, 測定値なし]
no-table.note:
  - No readings were found here. If it has some, click the number of its header's first row, and say what the columns are.
  - 測定値の表は見つかりませんでした。表がある場合は、見出しの最初の行の番号をクリックし、各列の内容を指定してください。
readings-found: ["$0 readings were read, from the green columns.", 緑色の列から $0 点の測定値を読み込みました。]
sheet.note: [Click a row's number if the header begins there., 見出しの行が違うときは、その行番号をクリックします。]
page.note: [Correct any column that was misread., 読み取りが違う列は、内容と単位を修正します。]
set-header: [The header begins on this row, この行から見出しが始まる]
no-header: [It has no header, 見出しなし]
confirm-columns: [These columns are right, この列の対応で確定]
as-found: [Undo my corrections, 修正を取り消す]
remembered: [It is read as you corrected another sheet like it. Check the units., 同じ様式のシートで修正した読み取り方を適用しています。単位を確認してください。]
rows-left: [$0 more rows are read but not shown., 残りの $0 行は表示を省略しています。]
column.use: [Column, 列]
column.role: [Holds, 内容]
column.unit: [Unit, 単位]
column.seconds: [At (s), 経過秒]
use.readings: [read, 測定値]
use.arithmetic: [checked, 検算用]
use.guessed: [guessed, 推定]
role.unused: [–, －]
role.step: [Step no., 段階番号]
role.time: [Elapsed time, 経過時間]
role.clock: [Time of day, 時刻]
role.date: [Date, 日付]
role.hold: [Time in step, 保持時間]
role.pressure: [Gauge pressure, 圧力]
role.net_pressure: [Corrected pressure, 補正後の圧力]
role.correction: [Pressure correction, 圧力の補正量]
role.membrane: [Membrane reaction, ゴム反力]
role.head: [Static head, 静水圧]
role.guard: [Guard cell pressure, ガードセル圧]
role.pore_pressure: [Pore pressure, 間隙水圧]
role.volume: [Volume, 注水量]
role.net_volume: [Corrected volume, 補正後の注水量]
role.creep: [Creep, クリープ量]
role.level: [Standpipe level, スタンドパイプ]
role.arms: [One arm, 方向別の変位]
role.radial: [Wall displacement, 孔壁変位]
role.radius: [Outer radius, 外半径]
role.inner_radius: [Inner radius, 内半径]
role.diameter: [Outer diameter, 外径]
role.inner_diameter: [Inner diameter, 内径]
role.diameter_change: [Diameter change, 直径の変化]
already-a-submission:
  - This is pmtaudit's own workbook, and already a submission. Send it to the review desk as it is.
  - これは pmtaudit の入力ブックで、そのまま提出できます。照査デスクに直接送ってください。
# In place of problems' words that send the user to a command line, or to edit the file.
inner-or-outer:
  - "\"{name}\" could be measured inside the rubber or at the wall. On its sheet, choose \"Inner radius\", or confirm the columns."
  - 「{name}」がゴムチューブの内側の値か孔壁側の値か判断できません。シートの画面で「内半径」を選ぶか、列の対応を確定してください。
no-unit:
  - "\"{name}\" has no unit, and none is guessed. Choose it."
  - 「{name}」に単位がありません。単位は推測しませんので、選択してください。
two-columns:
  - "\"{first}\" and \"{second}\" are read as the same quantity. Say what one of them holds, or its time into the step."
  - 「{first}」と「{second}」が同じ内容の列になっています。どちらかの「内容」または「経過秒」を修正してください。
no-logger-table: &say-columns
  - Say which column holds the pressure and which the displacement or volume, with their units.
  - 圧力の列と、変位または注水量の列について、「内容」と「単位」を指定してください。
no-pressure-column: *say-columns
no-displacement-column: *say-columns

# Tests, probes and departures
fill-down: [Fill down, 下へコピー]
undo: [Undo paste or fill, 貼り付け・コピーを戻す]
tests.note: [Yellow cells are needed. Blue text came from the sheets. You can paste a block from Excel., 黄色は入力が必要な欄、青い文字はシートから読み取った値です。Excel の範囲を貼り付けられます。]
no-tests-yet: [Tests appear here once their sheets are read., シートを読み込むと、ここに試験が並びます。]
results-column: ["Curve, state and E (MPa)", 曲線・状態・変形係数 (MPa)]
curve: [Curve, 曲線]
uncorrected: [Not yet corrected by the calibrations, キャリブレーションによる補正の前の値]
picked: [At your picks, 手動の判読による値]
automatic: [At the program's or the sheet's picks, 自動判読またはシートの値]
short.conforming: [OK, 適合]
short.conforming-with-deviations: [declared, 申告済]
short.incomplete: [open, 不足]
short.nonconforming: [fails, 不適合]
kept: ["$0 (kept)", $0（登録済み）]
paste-too-large:
  - "Nothing was pasted: the block runs past the table. Copy it without its headings, and start at its first cell."
  - 範囲が表からはみ出すため、貼り付けませんでした。見出しを除いてコピーし、先頭の欄から貼り付けてください。
hint.moment: [yyyy-mm-dd h:mm, 年/月/日 時:分]
hint.calibrations.at: [yyyy-mm-dd, 年/月/日]
hint.tests.drilled_at: ["h:mm, or with a date", 時:分（日付も可）]
hint.tests.reported.poisson_ratio: ["0.3", "0.3"]
hint.tests.water_level_m: [or dry, 水位なしも可]
hint.tests.photos: [added file's name, 追加した画像の名前]
hint.holes.location.description: [or give latitude and longitude, または緯度と経度]
hint.holes.inclination_deg: [vertical, 鉛直]
hint.probes.arm_angles_deg: ["such as 0, 120, 240", "例：0, 120, 240"]
cell.unit: [Unit (if not headed), 単位（見出しがない場合）]
cell.reading: [Second column, 2列目の内容]
cell.test: [Applies to, 対象の試験]
choice.jgs-rock: [The standard for rock, 岩盤の基準]
choice.jgs-1421: ["Soil: values, and advice on steps", 土質（値と載荷段階のみ）]
choice.values-only: [Values only, 値の整合のみ]
add-probe: [Add a probe, プローブを追加]
probes.note:
  - Probes and calibrations are kept for your next job. Choose a kept one in the table of tests.
  - プローブとキャリブレーションは次の業務に引き継がれます。登録済みのものは、試験の表で選択します。
add-calibration: [Add a later calibration, 別の日の結果を追加]
add-pipe: [Add a pipe, パイプを追加]
add-change: [Note a replaced or repaired part, 部品の交換・修理を記録]
paste.pressure-gauge: &gauge ["Paste two columns with their headings: applied, then shown.", 基準値と指示値の2列を、見出しごと貼り付けます。]
paste.displacement-gauge: *gauge
paste.membrane: ["Inflated in air. Paste the pressure and the reading, with their headings.", 無拘束で膨張させたときの圧力と読みの2列を、見出しごと貼り付けます。]
paste.compliance: [Inflated in a rigid pipe. A further pipe needs only its diameter and results., 剛なパイプ内での圧力と読みの2列です。2本目からは、内径と結果だけを入力します。]
results-read: ["{count} rows: {first}; {second}", "{count} 行：{first}、{second}"]
results-need-unit:
  - The results have no unit, and none is guessed. Paste them with their headings, or choose the unit.
  - 単位がありません。単位は推測しません。見出しごと貼り付けるか、単位を選択してください。
results-need-reading:
  - Say what the second column ({name}) holds.
  - 2列目（{name}）の内容を選択してください。
results-have-gap: ["Row {row} of the results has an empty cell.", "結果の {row} 行目に空欄があります。"]
results-not-two-columns:
  - "Paste two columns and at least two rows. Columns found: {columns}; rows: {rows}."
  - 2列、2行以上を貼り付けてください（現在は {columns} 列、{rows} 行です）。
project.note: [These stand on the report's cover., 報告書の表紙に記載します。]
choose-logo: [Choose a logo, ロゴの画像を選択]
add-deviation: [Declare a departure, 相違点を追加]
deviations.note:
  - Say once what was done otherwise than the standard says, and why. The report prints it in your words.
  - 基準と異なる方法をとった場合は、内容と理由を一度だけ記入します。報告書にそのまま記載されます。
no-clause: [(no particular clause), （条項を特定しない）]
every-test: [every test, すべての試験]
name-needed: [It needs a name., この欄は省略できません。]
constant-needed:
  - A calibration is in the instrument's own terms, and cannot be used without this. Give it as it was at that calibration.
  - キャリブレーション結果の換算に必要です。キャリブレーション時の値を入力してください。
name-too-long: [The name is too long., 名前が長すぎます。]
name-repeated: ["\"{name}\" is already taken.", "「{name}」はすでに使われています。"]
probe-needed: [Choose the probe that was used., 使用したプローブを選択してください。]
choice-needed: [Choose one., 選択してください。]
date-needed: [Give the date as well as the time., 時刻だけでなく、日付も入力してください。]
no-such-picture:
  - "No picture \"{name}\" that can be opened is among the job's files. Add it under Field sheets."
  - 画像「{name}」が見つからないか、開けません。「データシート」の画面で追加してください。

# What is left to do
hide-tasks: [Hide the list, 作業一覧を隠す]
show-tasks: [Show what is to do, 作業一覧を表示]
to-do: [To do, 残りの作業]
all-done: [Nothing is open. The report is ready for the engineer to check and sign., 未解決の項目はありません。報告書を出力し、担当技術者が内容を確認してください。]
kind.fault: [to correct, 要修正]
kind.blank: [to enter, 未入力]
kind.fail: [fails, 不適合]
kind.unknown: [not shown, 判定不能]
kind.advice: [advice, 助言]
kind.declared: [declared, 申告済み]
kind.note: [note, 参考]
show: [Show, 表示]
and-more: ["and $0 more ", "ほか $0 件 "]
declare: [Declare the departure, 相違として申告]
task.unread: [A sheet could not be read, 読み取れないシートがあります]
task.fault: [The audit could not be finished, 照査を完了できませんでした]
task.remembered: [Read by a remembered layout, 記憶した様式で読み取ったシート]
task.cover: [The cover has blanks, 表紙に未入力の欄があります]
action.result-on-sheet:
  - This result is written on the sheet, which is submitted unchanged. To report the curve's value instead, correct or delete it in Excel, and add the file again under the same name. All that you typed stays.
  - この値はシートに書かれており、シートはそのまま提出されます。曲線から求めた値を報告するには、Excel でシートの値を修正または削除し、同じ名前で追加し直してください。入力済みの内容は残ります。
action.input-read:
  - If it is a table of readings, say what its columns hold. Otherwise take it out of the file in Excel, and add the file again under the same name.
  - 測定値の表であれば、各列の内容を指定してください。そうでなければ Excel でその部分を削除し、同じ名前で追加し直してください。
action.hold-readings:
  - If each row was read at the end of its hold, give the hold's length on the sheet, as "At (s)" under the displacement's column.
  - 各行が保持終了時の読みであれば、シートの画面で、変位の列の「経過秒」に保持時間を入力してください。
task.note: [How the files and entries were taken, ファイルと入力の扱い]
task.stale: [The readings have changed since the picks were made, 判読の後で測定値が変わりました]
task.stale.action: [Open the curve and check the picks again., 曲線を開き、判読位置を確認し直してください。]

# In place of the curve editor's words for a reviewer
editor.contractor: [Sheet, シート]
editor.program: [Program, 自動判読]
editor.reviewer: [At the picks, 判読値]
editor.exclusions: [Left out, 除外する測定値]
editor.from-program: [Back to the program's picks, 自動判読に戻す]
editor.fault: ["These picks are not yet enough ($0).", "このままでは値を求められません（$0）。"]
editor.exclusion-reason: [Why they are left out, 除外の理由]
editor.own-picks: ["Your picks: $0. The rest are the program's. Each move is saved.", 手動で判読：$0。その他は自動判読です。変更はその都度保存されます。]
editor.all-automatic: [These are the program's picks. Drag any that you would place otherwise., すべて自動判読です。位置を変えるには、ハンドルをドラッグします。]
editor.sheet-stands: ["The sheet's own $0 is reported as written, and must agree with these.", シートに書かれた $0 はそのまま報告されるため、この値と一致する必要があります。]
editor.done: [Done, 完了]
