# Errors and notices. In every file of this folder, an entry is its English and then its Japanese.

# Files
file-not-found: [No such file., ファイルが見つかりません。]
not-a-file: [This is not an ordinary file., 通常のファイルではありません。]
cannot-read:
  - The file cannot be read ({reason}). If Excel has it open, close it.
  - ファイルを読み込めません（{reason}）。Excel で開いている場合は閉じてください。
not-tracked:
  - git cannot list this folder's files ({reason}).
  - git でこのフォルダーのファイル一覧を取得できません（{reason}）。
file-not-added:
  - git does not track this file, so a checkout would lack it. Add it with git add.
  - このファイルは git の管理外のため、チェックアウトに含まれません。git add で追加してください。
nothing-tracked:
  - git tracks no submission here, so nothing was checked.
  - git の管理下に提出物がないため、照査は行っていません。
no-pango:
  - |-
    WeasyPrint cannot draw a PDF, because the Pango library was not found. An HTML report works without it (-o report.html). To install Pango:
      Windows: install MSYS2 in C:\msys64, run `pacman -S mingw-w64-ucrt-x86_64-pango`, and leave WEASYPRINT_DLL_DIRECTORIES unset, since setting it hides that install. For ARM, see docs/reports.md.
      macOS: brew install pango
      Debian, Ubuntu: apt install libpango-1.0-0 libpangoft2-1.0-0 libharfbuzz-subset0
      Fedora: dnf install pango
    The other engine (--engine plutoprint) needs no Pango, but does not give PDF/A. `pip install plutoprint` works on Windows x64, Linux x64 with glibc, and macOS 15 or later on ARM.
  - |-
    Pango ライブラリが見つからないため、WeasyPrint で PDF を作成できません。HTML の報告書は Pango なしで作成できます（-o report.html）。Pango の導入方法：
      Windows: MSYS2 を C:\msys64 に導入し、`pacman -S mingw-w64-ucrt-x86_64-pango` を実行してください。環境変数 WEASYPRINT_DLL_DIRECTORIES を設定すると見つからなくなるため、設定しないでください。ARM 版は docs/reports.md を参照してください。
      macOS: brew install pango
      Debian、Ubuntu: apt install libpango-1.0-0 libpangoft2-1.0-0 libharfbuzz-subset0
      Fedora: dnf install pango
    もう一つのエンジン（--engine plutoprint）に Pango は不要ですが、PDF/A にはなりません。Windows x64、Linux x64（glibc）、ARM の macOS 15 以降では `pip install plutoprint` で導入できます。
no-plutoprint:
  - PlutoPrint could not be loaded ({reason}). `pip install plutoprint` works on Windows x64, Linux x64 with glibc, and macOS 15 or later on ARM. Elsewhere, install Pango and use --engine weasyprint. An HTML report works without either (-o report.html).
  - PlutoPrint を読み込めません（{reason}）。Windows x64、Linux x64（glibc）、ARM の macOS 15 以降では `pip install plutoprint` で導入できます。その他の環境では Pango を導入し、--engine weasyprint を指定してください。HTML の報告書はどちらもなしで作成できます（-o report.html）。
unknown-engine:
  - '"{value}" is not a PDF engine. Use one of: {known}.'
  - 「{value}」という PDF エンジンはありません。{known} のいずれかを指定してください。
cannot-write:
  - The file cannot be written ({reason}). If it is open in another program, close it.
  - ファイルに書き込めません（{reason}）。他のプログラムで開いている場合は閉じてください。
empty-file: [The file is empty., ファイルが空です。]
binary-file: ["This is a binary file, not text.", テキストではなくバイナリファイルです。]
truncated-text:
  - "The file is cut short or damaged: it is not valid {encoding}."
  - ファイルが途中で切れているか破損しています（{encoding} として不正）。
stray-bytes:
  - Some bytes are neither UTF-8 nor Shift_JIS, and were read as Windows Latin-1. Check the text here.
  - UTF-8 でも Shift_JIS でもないバイトがあり、Windows Latin-1 として読みました。この行の文字を確認してください。
unknown-format:
  - Files ending in "{suffix}" are not read. Use .json, .xlsx, .xls, .ods, .ags, .xml, .zip, .pdf or .csv.
  - 拡張子「{suffix}」には対応していません。.json、.xlsx、.xls、.ods、.ags、.xml、.zip、.pdf、.csv のいずれかを指定してください。
no-tests:
  - "There is nothing to check: no pressuremeter test or assessment was found."
  - 照査の対象がありません。プレッシャーメータ試験（孔内載荷試験）のデータも、設計値の評価も見つかりませんでした。
passed-over:
  - "{count} job(s) or file(s) here hold no pressuremeter test, and were passed over."
  - 孔内載荷試験を含まない業務・ファイル {count} 件は、照査の対象外としました。
outside-folder:
  - "\"{name}\" is outside the submission's folder. Put the file in that folder, and name it from there."
  - 「{name}」は提出物のフォルダの外にあります。フォルダ内に置き、相対パスで指定してください。
linked-file-not-found:
  - The file "{name}" is not beside the record.
  - ファイル「{name}」が記録と同じフォルダにありません。
broken-archive:
  - The zip archive is damaged or cut short, or is not a zip.
  - ZIP ファイルが破損しているか、途中で切れているか、ZIP 形式ではありません。
encrypted:
  - The file is protected by a password. Save a copy without one.
  - パスワードで保護されています。保護を解除して保存し直してください。
zip-method:
  - This compression method is not read. Make an ordinary (deflate) zip.
  - この圧縮方式には対応していません。通常の ZIP（Deflate）で作成してください。
repeated-file: ["Two files are named \"{name}\".", "同じ名前のファイル「{name}」が複数あります。"]
zip-holds-several:
  - The zip holds several submissions ({names}). Unpack it and check the folder.
  - ZIP に複数の提出物が含まれています（{names}）。展開してフォルダを指定してください。
limit-file-megabytes:
  - The file is larger than the limit of {limit} MB.
  - ファイルが上限の {limit} MB を超えています。
limit-unpacked-megabytes:
  - Unpacked, the submission is larger than the limit of {limit} MB.
  - 展開後のサイズが上限の {limit} MB を超えています。
limit-xml-megabytes:
  - The XML file is larger than the limit of {limit} MB.
  - XML ファイルが上限の {limit} MB を超えています。
limit-photo-megabytes:
  - The photo is larger than the limit of {limit} MB.
  - 写真が上限の {limit} MB を超えています。
limit-archive-files:
  - The archive holds more than the limit of {limit} files.
  - ZIP 内のファイル数が上限の {limit} 個を超えています。
limit-nesting:
  - The data is nested deeper than the limit of {limit} levels.
  - 入れ子の深さが上限の {limit} 段を超えています。
limit-json-values:
  - The file holds more than the limit of {limit} values.
  - 値の数が上限の {limit} 個を超えています。
limit-json-members:
  - The file holds more than the limit of {limit} objects, lists and names.
  - オブジェクト・配列・項目の数が上限の {limit} 個を超えています。
limit-cells:
  - The table covers more than the limit of {limit} cells. Look for a stray value far from the rest.
  - 表の範囲が上限の {limit} セルを超えています。離れた位置に不要な値がないか確認してください。
limit-tests:
  - There are more than the limit of {limit} tests. Split the submission.
  - 試験数が上限の {limit} 件を超えています。提出物を分割してください。
limit-readings:
  - There are more than the limit of {limit} readings. Split the submission.
  - 測定値の数が上限の {limit} 点を超えています。提出物を分割してください。
out-of-memory:
  - There was not enough memory to audit this submission.
  - メモリが不足したため照査できませんでした。
crashed:
  - pmtaudit failed on this submission, which was not audited ({reason}). Please report this.
  - pmtaudit の内部エラーにより照査できませんでした（{reason}）。開発元へお知らせください。
rule-crashed:
  - Rule {name} could not be applied ({reason}).
  - ルール {name} を適用できませんでした（{reason}）。
worker-lost:
  - The process that was auditing this submission died.
  - この提出物を照査していたプロセスが異常終了しました。

# Values
not-a-number: ["\"{value}\" is not a number.", "「{value}」は数値として読み取れません。"]
not-finite:
  - "\"{value}\" is not a finite number of usual size."
  - 「{value}」は大きすぎるか、数値として扱えません。
ambiguous-number:
  - The comma in "{value}" could be a decimal mark or a thousands separator. Write the number without it.
  - 「{value}」のカンマが小数点か桁区切りか判断できません。カンマを使わずに記入してください。
mixed-decimal-marks:
  - "\"{value}\" does not use the same decimal mark as the rest of the table."
  - 「{value}」の小数点記号が表の他の数値と異なります。
not-a-date:
  - "\"{value}\" is not a date. Write it like 2026-05-11 09:00."
  - 「{value}」は日時として読めません。2026-05-11 09:00 の形式で記入してください。
ambiguous-date:
  - In "{value}" the day and month could be either way round. Write the year first, like 2026-05-11.
  - 「{value}」は月と日の順序を判断できません。2026-05-11 のように年から記入してください。
ambiguous-duration:
  - "\"{value}\" could be h:mm or m:ss. Put (mm:ss) or (hh:mm) in the heading."
  - 「{value}」が時:分か分:秒か判断できません。見出しに (mm:ss) または (hh:mm) を付けてください。
not-a-water-level:
  - "\"{value}\" is not a water level. Give a depth in metres, or \"dry\"."
  - 「{value}」は孔内水位として読めません。深度（m）または「水位なし」を記入してください。
no-unit:
  - "\"{name}\" has no unit, and none is guessed. State one of: {known}."
  - 「{name}」に単位がありません。単位は推測しません。次のいずれかを記載してください：{known}
unknown-unit:
  - "The unit \"{unit}\" of \"{name}\" is not one of: {known}."
  - 「{name}」の単位「{unit}」には対応していません。使用できる単位：{known}
unit-overruled:
  - "\"{name}\" was read in {unit}, as the record says, and not in the unit of its heading."
  - 「{name}」は、見出しの単位ではなく、記録で指定された {unit} として読み込みました。
no-such-table:
  - "There is no table {number} there: the tables found number {count}."
  - "{number} 番目の表はありません（見つかった表の数：{count}）。"
units-conflict:
  - The heading "{name}" states another unit than the record's "{unit}".
  - 見出し「{name}」の単位が、記録で指定された「{unit}」と異なります。

# The record
broken-json:
  - This is not valid JSON, at column {column}, near "{found}".
  - JSON の書式に誤りがあります（{column} 桁目、「{found}」付近）。
truncated-json:
  - "The file is truncated: the JSON stops before it is complete."
  - ファイルが途中で切れています（JSON が閉じていません）。
repeated-key:
  - The key "{name}" is repeated, so one of its values would be lost.
  - キー「{name}」が重複しています。
not-a-record:
  - "This is not a record that this version reads: its \"format\" is \"{value}\", and should be \"{wanted}\"."
  - この版で読める記録ではありません。format は「{wanted}」にしてください（現在の値：{value}）。
unknown-field:
  - Unknown field "{name}". The nearest known is "{nearest}".
  - 「{name}」という項目はありません。最も近い項目は「{nearest}」です。
field-missing: ["The field \"{name}\" is needed here.", "項目「{name}」が必要です。"]
kind-missing: [The field "kind" is needed here., 項目「kind」が必要です。]
not-a-choice:
  - "\"{value}\" is not allowed for {name}. Use one of: {choices}."
  - 「{name}」に「{value}」は指定できません。次の中から選んでください：{choices}
too-small:
  - "{name} is {value}, and cannot be below {limit}."
  - 「{name}」は {limit} 以上の値にしてください（入力値：{value}）。
too-large:
  - "{name} is {value}, and cannot be above {limit}."
  - 「{name}」は {limit} 以下の値にしてください（入力値：{value}）。
not-positive:
  - "{name} is {value}, and must be above zero."
  - 「{name}」は正の値にしてください（入力値：{value}）。
not-whole:
  - "{name} is {value}, and must be a whole number."
  - 「{name}」は整数にしてください（入力値：{value}）。
not-a-list: ["{name} must be a list.", "{name} は配列で記述してください。"]
not-a-range: ["{name} needs two numbers, from and to.", "{name} には下限と上限の2つの数値が必要です。"]
too-many-items:
  - "{name} can have at most {limit} items."
  - "{name} の要素は {limit} 個までです。"
not-an-object:
  - "{name} must hold named fields, not \"{value}\"."
  - "{name} には「{value}」ではなく項目の組を記述してください。"
not-text: ["{name} must be text.", "{name} は文字列で記述してください。"]
text-too-long:
  - "{name} is longer than {limit} characters."
  - "{name} が {limit} 文字を超えています。"
not-yes-or-no:
  - "{name} must be true or false, not \"{value}\"."
  - "{name} には「{value}」ではなく true か false を指定してください。"
invalid-value:
  - "\"{value}\" is not valid for {name}."
  - "{name} の値「{value}」は正しくありません。"
unequal-lengths:
  - "These lists must be of one length: {lengths}."
  - 次の項目でデータの個数が一致していません：{lengths}
empty-arm: [An arm has no readings., 測定値のない変位計があります。]
readings-twice:
  - The readings are given both here and as a file. Keep one.
  - 測定値が記録内とファイルの両方で指定されています。どちらか一方にしてください。
repeated-id: ["The id \"{name}\" is used twice.", "ID「{name}」が重複しています。"]
unknown-probe:
  - "There is no probe \"{name}\". The record has: {known}."
  - プローブ「{name}」がありません。記録にあるプローブ：{known}
deviation-unknown:
  - The deviation names "{name}", which is no rule. The nearest is "{nearest}".
  - 基準と異なる方法として指定された「{name}」というルールはありません。最も近いのは「{nearest}」です。
deviation-without-reason:
  - The deviation from {name} gives no reason, so it excuses nothing.
  - "{name} について理由が記載されていないため、申告として扱いません。"
mixed-zones:
  - Only one of the drilling and start times has a time zone. Both were taken in that zone.
  - 削孔終了と載荷開始の一方にのみタイムゾーンがあります。同じタイムゾーンとして扱いました。

# Tables
broken-csv:
  - The line cannot be split into cells ({reason}).
  - 行をセルに分割できません（{reason}）。
open-quote: [A quotation mark opens here and is never closed., この行の引用符が閉じられていません。]
truncated-table:
  - "The file is truncated: its last row is incomplete."
  - ファイルが途中で切れています（最終行が不完全です）。
row-length:
  - The row has {found} cells under {wanted} headings. Look for a missing cell or an unquoted comma.
  - 見出し {wanted} 列に対し、この行は {found} 列です。セルの欠落や余分なカンマがないか確認してください。
repeated-heading: ["The heading \"{name}\" is repeated.", "見出し「{name}」が重複しています。"]
two-columns:
  - "\"{first}\" and \"{second}\" could be the same quantity, and only one is to be used."
  - 「{first}」と「{second}」のどちらを使うか判断できません。
column-not-found: ["There is no column \"{name}\".", "列「{name}」が見つかりません。"]
column-not-read: ["These columns were not used: {name}.", "次の列は使用していません：{name}"]
columns-taken: ["The readings were taken from the columns: {names}.", "測定値は次の列から読み取りました：{names}"]
constants-taken:
  - "The probe's constants were taken from the sheet's text: {values}."
  - プローブの定数はシートの記載から読み取りました：{values}
no-pressure-column:
  - "The table has no column of pressure (not understood: {headings})."
  - 表に圧力の列がありません（認識できない見出し：{headings}）。
no-displacement-column:
  - "The table has no column of displacement, radius, volume or standpipe level (not understood: {headings})."
  - 表に変位・半径・注水量・スタンドパイプの読みのいずれの列もありません（認識できない見出し：{headings}）。
remedy-alone:
  - "{cause} In the file, head one column like \"Pressure (MPa)\" and one like \"Displacement (mm)\"."
  - "{cause}ファイル内で、使用する列の見出しを1列ずつ「圧力 (MPa)」「変位 (mm)」のように直してください。"
remedy-record:
  - "{cause} Head the columns like \"Pressure (MPa)\" and \"Displacement (mm)\", or map them under the test's readings.columns."
  - "{cause}見出しを「圧力 (MPa)」「変位 (mm)」のようにするか、試験の「列の対応」（readings.columns）で指定してください。"
remedy-printed:
  - "{cause} Give the spreadsheet that the PDF was printed from, with headings like \"Pressure (MPa)\" and \"Displacement (mm)\"."
  - "{cause}PDF の元になった表計算ファイルを、見出しを「圧力 (MPa)」「変位 (mm)」のようにして提出してください。"
inner-or-outer:
  - "\"{name}\" could be measured at the rubber's inner radius or at the wall, and the two give different moduli. If at the wall, head it \"Wall displacement (mm)\" or \"Outer radius (mm)\". If inside, give the inner radius itself, with any offset added back, under \"Inner radius (mm)\"."
  - 「{name}」がゴムチューブの内半径側の値か孔壁側の値か判断できません（どちらかで変形係数が変わります）。孔壁側であれば見出しを「孔壁変位 (mm)」または「外半径 (mm)」にしてください。内側であれば、初期値を加えた内半径そのものを「内半径 (mm)」として記入してください。
more-bad-cells:
  - "{count} more cells under \"{name}\" cannot be read either, from this one on."
  - 列「{name}」には、このセル以降にも読み取れないセルが {count} 個あります。
written-once:
  - "\"{name}\" is written once for several rows, and was taken to hold for each of them."
  - 「{name}」は複数の行に対して1回だけ記入されているため、同じ段階の各行にその値を用いました。
second-table:
  - Another test's table seems to start here. Write each test's depth above its table, or give it a sheet of its own.
  - ここから別の試験の表が始まっているようです。各表の上に試験深度を記入するか、試験ごとにシートを分けてください。
needs-standpipe-area:
  - "\"{name}\" is a standpipe's level, which gives no volume without the standpipe's area. Give it as the probe's \"{field}\", or with --standpipe-area."
  - 「{name}」から注水量を求めるには、スタンドパイプの断面積が必要です。プローブの「{field}」に記入するか、--standpipe-area で指定してください。
needs-first-level:
  - "\"{name}\" is a standpipe's level, which gives no volume without its first level. Give it as \"{field}\" of the probe or the readings, or with --first-level."
  - 「{name}」から注水量を求めるには、初期スタンドパイプ水位が必要です。プローブまたは試験の「{field}」に記入するか、--first-level で指定してください。
needs-rubber-area:
  - "\"{name}\" is the rubber's inner radius, which gives no outer radius without the rubber's section area. Give it as the probe's \"{field}\", or with --rubber-area."
  - 「{name}」から外半径を求めるには、ゴムチューブの断面積が必要です。プローブの「{field}」に記入するか、--rubber-area で指定してください。
inner-terms:
  - These displacements fit the rubber's inner radius, not its outer. Give the calibrations' inner radii themselves, as inner_radius_mm.
  - この変位は、ゴムチューブの外半径ではなく内半径の変化量とみられます。キャリブレーションの値は、内半径そのものを「ゴムチューブの内半径」（inner_radius_mm）に記入してください。
period-too-short:
  - A step cannot take {period} s, since it is read for {hold} s.
  - 各段階で {hold} 秒まで測定しているため、1段階の所要時間を {period} 秒とすることはできません。
no-logger-table:
  - "No header with a pressure and a displacement or volume was found (saw: {headings})."
  - 圧力と変位（または容積）の見出しが見つかりません（見つかった見出し：{headings}）。
no-rows: [There are no readings under this header., 見出しの下に測定値がありません。]
rows-skipped:
  - "{count} row(s) with a blank reading were left out. The first is here."
  - 空欄のある {count} 行を除外しました。最初の行はここです。
many-blanks:
  - "{count} rows have a blank reading. Fill them in, or remove the column."
  - 空欄のある行が {count} 行あります。値を記入するか、その列を削除してください。
which-sheet:
  - The file has several tables of readings ({sheets}), and the test's hole and depth do not single one out. Name its sheet as readings.sheet, or write its depth above its table.
  - 測定値の表が複数あり（{sheets}）、孔名と深度からは特定できません。readings.sheet でシートを指定するか、表の上に試験深度を記入してください。
sheet-not-found:
  - "There is no sheet \"{name}\". The file has: {sheets}."
  - シート「{name}」がありません。ファイル内のシート：{sheets}
probe-size-needed:
  - The file does not give the probe's size, which its readings need. Write it above the table, like "Probe diameter 70 mm" or "Cell volume 535 cm3", or add {option}, or give the probe in a record.
  - 測定値の換算に必要なプローブの寸法がファイルにありません。表の上に「プローブ径 70 mm」「セル容積 535 cm3」のように記入するか、{option} を指定するか、記録にプローブの寸法を記入してください。

# What a sheet or a page shows beside its readings
picture-not-read:
  - A picture here may show results, and figures are never read from pictures. Take it out, or have a reviewer look at it and waive this.
  - ここにある画像に結果が含まれている可能性がありますが、画像の数値は読み取りません。画像を削除するか、照査者が内容を確認して承認してください。
letterhead-not-read:
  - A picture in the margin was taken for a letterhead, and was not read.
  - 余白の画像はロゴなどとみなし、読み込んでいません。
cells-covered:
  - A shape or a text box lies over figures here, so the sheet may show other than its cells hold. Move it or take it out.
  - 図形またはテキストボックスが数値に重なっており、表示とセルの値が異なるおそれがあります。移動するか削除してください。
figure-in-a-box:
  - A text box or a comment here shows {text}, and does not say of what. Put the figure in a cell, beside its name.
  - テキストボックスまたはコメントに {text} とありますが、何の値か分かりません。項目名とともにセルに記入してください。
modulus-in-a-note:
  - "A text box or a comment here states a modulus, and is not one of the form's fields: {text}. Enter it in Tests or Moduli, and take it out."
  - テキストボックスまたはコメントに変形係数などの記載があります（{text}）。「試験」または「剛性率」に記入し、この記載は削除してください。
cell-shown-otherwise:
  - The cell's number format ({value}) shows digits that are not its value's. Give it a plain format.
  - セルの表示形式（{value}）により、値と異なる数字が表示されます。標準の表示形式にしてください。
cells-struck-through:
  - "What is struck through was left out, in these rows: {rows}."
  - 取消線のある値は除外しました（行：{rows}）。
text-struck-through: ["This is struck through, and was left out: {text}", "取消線のある次の記載は除外しました：{text}"]
text-out-of-sight:
  - "The page holds text that cannot be seen, which was left out: {text}"
  - ページに表示されない文字があり、除外しました：{text}
cells-out-of-sight:
  - "These cells hold text that is too faint or too small to see, which was left out: {text}"
  - 次のセルには、色やサイズのため見えない文字があり、除外しました：{text}
text-not-seen:
  - "Text that is too faint or too small to see holds or alters a reading, a figure or a result here ({text}). Make it visible, or delete it."
  - 色やサイズのため見えない文字が、測定値・数値または結果に含まれています（{text}）。見えるようにするか、削除してください。
conditional-format:
  - "A conditional format or a background may show this cell ({text}) other than it is read. Clear any rule that sets a number format, hides text or strikes it through."
  - 条件付き書式または背景により、このセル（{text}）の表示が読み取った内容と異なる可能性があります。表示形式の変更、文字の非表示、取消線を伴うルールを解除してください。
result-hidden:
  - "A hidden row or column holds or alters a result ({text}), so the sheet does not show what was checked. Show it, or delete it."
  - 非表示の行または列に結果（{text}）の全部または一部があり、表示内容と照査内容が一致しません。再表示するか削除してください。
result-cut-off:
  - "The column is too narrow to show all the digits of this result ({text}). Widen it."
  - 列幅が狭く、結果（{text}）の桁がすべて表示されていません。列幅を広げてください。
rows-hidden:
  - "These rows are hidden, and were read like the others: {rows}."
  - 次の行は非表示ですが、他の行と同様に読み込みました：{rows}
columns-hidden:
  - "These columns are hidden, and were read like the others: {columns}."
  - 次の列は非表示ですが、他の列と同様に読み込みました：{columns}
hidden-sheet: ["The sheet \"{name}\" is hidden, and was not used.", "シート「{name}」は非表示のため、使用していません。"]
hidden-sheet-read:
  - The readings were taken from the sheet "{name}", which is hidden.
  - 測定値は非表示のシート「{name}」から読み取りました。
hidden-results:
  - The hidden sheet "{name}" states results, which were not checked. Show the sheet, or delete it.
  - 非表示のシート「{name}」に結果の記載があり、照査していません。シートを再表示するか削除してください。
calibration-not-used:
  - "\"{name}\" is headed as a calibration, and its figures were not used. Calibrations are taken from a record's probe."
  - 「{name}」はキャリブレーションの表とみなし、数値は使用していません。キャリブレーションは記録のプローブ欄から読み込みます。
table-of-no-test:
  - "\"{name}\" has a table of readings that no test names. Add its test to the record, or take it out of the file."
  - 「{name}」に測定値の表がありますが、どの試験からも参照されていません。記録に試験を追加するか、ファイルから削除してください。
test-not-listed:
  - This page has another test's readings, and the delivery does not list that test. List it, or take the page out.
  - このページに別の試験の測定値がありますが、管理ファイルに記載がありません。管理ファイルに追加するか、ページを削除してください。
result-of-no-test:
  - "A result stands here ({text}), and it is not clear which test's it is. Write that test's hole and depth beside it, or take it out."
  - 結果の記載（{text}）がありますが、どの試験のものか特定できません。孔名と試験深度を併記するか、削除してください。
figures-not-read:
  - The table of figures that begins here was not understood, and may hold readings or results. Head its columns with their names and units, or take it out.
  - ここから始まる数値の表は内容を判別できず、測定値や結果を含む可能性があります。列に項目名と単位を記入するか、表を削除してください。
figure-without-name:
  - A figure stands here without a name, and elsewhere a modulus is named without a figure. Put each result beside its name.
  - ここに項目名のない数値があり、別の箇所には数値のない変形係数の欄があります。結果は項目名の横に記入してください。
working-in-doubt:
  - "The column \"{name}\" has moduli that do not bear out the stated result, or one of them is singled out. State the one that is meant as the result, or take the column out."
  - 列「{name}」の係数が記載された結果と合わないか、その中の値が採用値とされています。採用する値を結果として記載するか、この列を削除してください。
figure-not-understood:
  - "A figure stands here ({text}) that was not understood, and may be a result or change one. Give it its full name and unit, or take it out."
  - 内容を判別できない数値（{text}）があり、結果またはその修正値の可能性があります。正式な項目名と単位を記入するか、削除してください。
modulus-not-understood:
  - "A modulus is spoken of here ({text}), and no figure for it was understood. Write it in digits with its unit, or take it out."
  - 変形係数などの記載（{text}）がありますが、数値を読み取れません。算用数字と単位で記入するか、削除してください。
result-changed-in-words:
  - "These words ({text}) may scale a result, give it another unit, or take it back. State the result that holds, in digits with its unit, and take them out."
  - この記載（{text}）は、結果の倍率・単位の変更または取消しを示す可能性があります。有効な結果を算用数字と単位で記入し、この記載を削除してください。
result-struck-out:
  - "A result is struck through here ({text}), and none stands in its place. Write the one that holds beside its name and unit."
  - 結果（{text}）に取消線があり、代わりの値がありません。有効な値を項目名・単位とともに記入してください。
remark-on-results:
  - "These words stand by a result or speak of the value to be used, and were not audited: {text}"
  - 次の記載は結果の近くにあるか、採用値に触れていますが、内容は照査していません：{text}
words-on-results:
  - "These words point at a result, and what they say of it was not understood: {text}. If they change it, state the result that holds; otherwise take them out, or have a reviewer waive this."
  - 次の記載は結果に触れていますが、内容を判別できません：{text}。結果を変更する記載であれば有効な結果を記入し、そうでなければ削除するか、照査者の判断を受けてください。
remarks-not-audited:
  - "These remarks were not audited. Read them in case they bear on a result: {text}"
  - 次の記載の内容は照査していません。結果に関わらないか確認してください：{text}
figures-passed-over:
  - "These figures were taken for names, numbers or site details, and not for results: {text}"
  - 次の数値は名称・番号・現場の情報とみなし、結果としては扱っていません：{text}
too-much-text:
  - From here on there is more beside the readings than is read. Take out what the test does not need.
  - ここから先は、測定値以外の記載が多すぎるため読み込んでいません。試験に不要な記載を削除してください。

# PDFs
broken-pdf: ["The PDF is damaged or cut short, or is not a PDF.", PDF が破損しているか、途中で切れているか、PDF 形式ではありません。]
pdf-scanned:
  - The PDF is a picture, or its text cannot be read. Figures are never guessed, so send the readings as a spreadsheet, or as a PDF saved from one.
  - この PDF は画像であるか、文字情報を読み取れません。数値の推測は行わないため、表計算ファイル、またはそこから直接出力した PDF を提出してください。
pdf-pages-scanned:
  - Page {pages} is a picture, or its text cannot be read, and it may show results. Send a PDF saved from the spreadsheet, or have a reviewer look at the page and waive this.
  - "{pages} ページは画像であるか文字情報を読み取れず、結果を含む可能性があります。表計算ファイルから直接出力した PDF を提出するか、照査者が内容を確認して承認してください。"
pdf-annotation:
  - "An annotation lies over the page ({text}), so it may show other than its text says. Correct the sheet itself, and save the PDF again."
  - ページに注釈（{text}）が重ねられており、表示と文字情報が異なるおそれがあります。元のシートを修正し、PDF を出力し直してください。
pdf-text-drawn:
  - Some words on this page seem to be drawn as shapes, and cannot be read. Save the PDF again with its text as text.
  - このページの一部の文字は図形（アウトライン）として描かれているとみられ、読み取れません。文字情報を残して PDF を出力し直してください。
pdf-text-illegible:
  - Some text on this page is in a font that does not say which letters it shows. Save the PDF again from the spreadsheet.
  - このページの一部の文字は、フォントに文字情報がなく読み取れません。表計算ファイルから PDF を出力し直してください。
pdf-hidden-layers:
  - The PDF has layers that are switched off, so it may show other than its text says. Save it again without layers.
  - PDF に非表示のレイヤーがあり、表示と文字情報が異なるおそれがあります。レイヤーなしで出力し直してください。
pdf-no-table: [No table of readings was found in the PDF., PDF に測定値の表が見つかりません。]
pdf-row-unclear:
  - The figures of this row do not stand under the table's columns, so the table was not read.
  - この行の数値と表の列との対応を判断できないため、表を読み込んでいません。
pdf-heading-unclear:
  - A column of figures has no heading over it, so the headings may not belong where they seem to, and the table was not read.
  - 見出しのない数値の列があり、見出しと列の対応を判断できないため、表を読み込んでいません。
pdf-rows-missing:
  - The steps' numbers jump here, so rows may have been missed, and the table was not read.
  - ここで段階の番号が飛んでおり、行の読み落としのおそれがあるため、表を読み込んでいません。
pdf-sums-fail:
  - In {count} rows the columns do not follow from each other, so they may have been misread, and the table was not used.
  - "{count} 行で列どうしの計算が合わず、列の読み違いのおそれがあるため、表を使用していません。"
pdf-sheet-scanned:
  - The data sheet {name} is a picture, and figures are never guessed. Open it, or send its readings as XML, a spreadsheet, or a PDF saved from one.
  - データシート {name} は画像のため、測定値を読み取れません。内容を直接確認するか、測定値を XML、表計算ファイル、またはそこから直接出力した PDF で提出してください。
pdf-sheet-in-doubt:
  - The table of {name} could not be read with certainty. Open it, or send its readings as XML or a spreadsheet.
  - データシート {name} の表を確実には読み取れません。内容を直接確認するか、測定値を XML または表計算ファイルで提出してください。
read-from-attachment:
  - This is one of pmtaudit's reports. The submission attached to it was audited, and not its printed pages.
  - pmtaudit が作成した報告書です。印刷面ではなく、添付されている提出データを照査しました。
limit-pdf-pages:
  - The PDF has more than the limit of {limit} pages. Give the test's data sheet by itself.
  - PDF が上限の {limit} ページを超えています。試験のデータシートだけの PDF を指定してください。
limit-pdf-page-megabytes:
  - A page of the PDF holds more than the limit of {limit} MB of text and drawing.
  - PDF の1ページの文字・図形データが上限の {limit} MB を超えています。
limit-pdf-page-marks:
  - A page of the PDF has more than the limit of {limit} letters, lines and shapes.
  - PDF の1ページの文字・線・図形の数が上限の {limit} 個を超えています。
limit-pdf-unpacked-megabytes:
  - Unpacked, the PDF's fonts and pages are larger than the limit of {limit} MB. Print the data sheet to a new PDF.
  - PDF のフォントとページの展開後のサイズが上限の {limit} MB を超えています。データシートを PDF に出力し直してください。
limit-pdf-object-megabytes:
  - Unpacked, the PDF's objects and character maps are larger than the limit of {limit} MB. Print the data sheet to a new PDF.
  - PDF のオブジェクトと文字対応表の展開後のサイズが上限の {limit} MB を超えています。データシートを PDF に出力し直してください。
limit-pdf-font-letters:
  - The PDF's fonts list more than the limit of {limit} letters. Print the data sheet to a new PDF.
  - PDF のフォントに定義された文字数が上限の {limit} 字を超えています。データシートを PDF に出力し直してください。
limit-pdf-seconds:
  - The PDF was not read within the limit of {limit} s.
  - PDF の読込みが上限の {limit} 秒以内に終わりませんでした。

# Workbooks
not-a-workbook: ["This is not an Excel or OpenDocument spreadsheet, whatever its name.", Excel 形式または OpenDocument 形式のファイルではありません。]
broken-workbook: [The workbook is damaged or cut short., ブックが破損しているか、途中で切れています。]
error-cell: ["The cell holds the error {value}.", "セルがエラー値 {value} になっています。"]
uncalculated-formula:
  - The cell holds a formula that was never calculated. Open the file in Excel and save it.
  - セルの数式が計算されていません。Excel で開いて保存し直してください。
became-date:
  - Excel has made a date of {name}. Format the cell as text or a number, and type it again.
  - 「{name}」が Excel で日付に変換されています。セルの書式を文字列または数値にして入力し直してください。
marker-missing:
  - The sheet has lost its marker cell "{marker}". Put it back at the head of the field names.
  - シートの識別セル「{marker}」がありません。項目名の先頭に戻してください。
cell-not-read:
  - This cell has no field name beside its label, so it was not read.
  - このセルには対応する項目名がないため、読み込んでいません。
unknown-owner:
  - "There is no {name} \"{value}\" for this entry to belong to. There are: {known}."
  - "{name}「{value}」は登録されていません。登録済み：{known}"
nothing-to-repeat:
  - There is no value before this "{value}" for it to repeat.
  - 「{value}」の前に、繰り返す値がありません。
time-without-date:
  - This time has no date, and nor has the test's other time. Write it like 2026-05-11 09:00.
  - 時刻に日付がなく、同じ試験の他の欄からも補えません。2026/5/11 9:00 の形式で記入してください。
not-for-this-kind:
  - "{name} is not used by this method. Clear the cell, or choose another method."
  - 「{name}」はこの手法では使用しません。セルを空欄にするか、手法を変更してください。
sheet-of-no-test:
  - The sheet "{name}" holds readings, and no test names it. Put its name in a test's "Readings sheet", or delete it.
  - シート「{name}」に測定値がありますが、どの試験からも参照されていません。試験の「測定値のシート」にシート名を記入するか、シートを削除してください。
sheet-not-used:
  - The sheet "{name}" holds a table of figures, and was not read. If they are readings, put its name in a test's "Readings sheet". If not, take it out.
  - シート「{name}」に数値の表がありますが、読み込んでいません。測定値であれば試験の「測定値のシート」にシート名を記入し、そうでなければシートを削除してください。
sheet-of-results:
  - The sheet "{name}" seems to state moduli, and is not one that is read. Enter them in Tests or Moduli, and take the sheet out.
  - シート「{name}」に変形係数などの結果があるようですが、このシートは読み込みません。結果は「試験」または「剛性率」に記入し、このシートは削除してください。
gap-in-series:
  - There is a blank above this value, so the columns would not pair up.
  - この値の上に空欄があり、他の列と対応が取れません。
two-values: ["{name} was already given another value.", "「{name}」には、すでに別の値が入力されています。"]
too-big-for-excel:
  - "The record does not fit in a workbook: a sheet or a cell would pass Excel's limits."
  - Excel のシートまたはセルの上限を超えるため、ブックに保存できません。

# Deliveries and AGS
broken-xml: ["This is not well-formed XML ({reason}).", "XML の書式に誤りがあります（{reason}）。"]
truncated-xml:
  - "The file is truncated: the XML stops before it is complete."
  - ファイルが途中で切れています（XML が閉じていません）。
xml-entity:
  - The XML declares or uses the entity "{name}". Entities are never resolved.
  - XML でエンティティ「{name}」が宣言または参照されています。エンティティは展開しません。
unknown-xml:
  - <{name}> is neither a pressuremeter data sheet nor a boring log.
  - <{name}> は孔内載荷試験のデータシートでもボーリング交換用データでもありません。
no-sheet:
  - The log states results, and no data sheet goes with them. Send this test's data sheet, as XML (TEST/BRGnnnn/TSnnnnnn.XML) or as a PDF with text.
  - 試験結果に対応するデータシートがありません。この試験のデータシートを、XML（TEST/BRGnnnn/TSnnnnnn.XML）または文字情報のある PDF で提出してください。
sheet-absent:
  - The index lists {name}, which is not in the delivery. Send that file.
  - 管理ファイルに記載された {name} が成果品に含まれていません。このファイルを提出してください。
sheet-not-read:
  - "{name} is listed as a pressuremeter test's, and was not read. Open it, or send its readings as an XML data sheet or a spreadsheet."
  - "{name} は孔内載荷試験の資料として記載されていますが、読み込んでいません。内容を直接確認するか、測定値を XML のデータシートまたは表計算ファイルで提出してください。"
sheet-without-readings:
  - The data sheet {name} has no pressures with displacements. Send it again with its readings.
  - データシート {name} に圧力と変位の測定値がありません。測定値を記入して再提出してください。
modulus-of-no-test:
  - The log mentions a modulus here ({name} {value} MPa) that is not among the tests' results. Say which test it belongs to.
  - 柱状図のこの箇所に、どの試験の結果とも一致しない係数（{name} {value} MPa）の記載があります。どの試験の値かを明記してください。
detail-not-read:
  - "{name} \"{value}\" could not be read, and was left out."
  - "{name}「{value}」は読み取れないため、除外しました。"
not-ags:
  - "This is not an AGS file: it does not start with a group."
  - AGS ファイルではありません（先頭にグループがありません）。
ags-row-kind:
  - A row cannot start with "{value}". AGS 4 has GROUP, HEADING, UNIT, TYPE and DATA.
  - 行の先頭が「{value}」です。AGS 4 で使えるのは GROUP、HEADING、UNIT、TYPE、DATA です。
ags-row-length:
  - The row has {found} fields, and group {group} has {wanted} headings. It may be truncated, or hold a quote that was not doubled.
  - グループ {group} の見出しは {wanted} 個ですが、この行は {found} 個です。行が途中で切れているか、引用符（"）の書き方に誤りがある可能性があります。
ags-repeated-row: [This row has the same key as an earlier one., この行のキー項目が、前の行と重複しています。]
ags-group-missing:
  - These headings follow another group's rows. The GROUP line before them is missing.
  - 別のグループのデータ行の直後に見出しがあります。直前の GROUP 行が欠落しています。
ags-group-not-read:
  - Group {group} was not read, and may hold pressuremeter results. Check its GROUP line, or put the results in the standard groups.
  - グループ {group} は読み込んでいません。試験結果を含む可能性があります。GROUP 行を確認するか、結果を標準のグループに記載してください。
columns-of-zeros:
  - "These columns hold only zeros, and were taken as not measured: {names}."
  - 次の列は値がすべて 0 のため、未測定として扱いました：{names}
ags-no-hole: ["This row of {group} names no hole.", "{group} のこの行に孔番号がありません。"]
unit-inherited:
  - "{name} has no unit. It was read in {unit}, the unit of the columns that it is the mean of."
  - "{name} に単位がないため、平均の元になる列と同じ {unit} として読みました。"
ags-needs:
  - "AGS cannot hold test {name} without: {items}."
  - 試験 {name} を AGS に出力するには次が必要です：{items}
ags-uncorrected:
  - Test {name} lacks a calibration or its head correction. AGS readings are taken as corrected, so it cannot be written.
  - 試験 {name} はキャリブレーションまたは水頭差の補正が不足しています。AGS の測定値は補正済みとして扱われるため、出力できません。
ags-not-ascii:
  - AGS allows only ASCII, so {name} "{value}" was written as "{written}".
  - AGS は ASCII 文字しか扱えないため、{name}「{value}」は「{written}」として出力しました。
ags-effective:
  - Test {name} has effective pressures and no water level. AGS wants total pressure, and PMTD_TPC holds the effective one.
  - 試験 {name} は有効圧力で記録され、孔内水位が不明です。PMTD_TPC は全圧力の欄ですが、有効圧力のまま出力しました。
statements-not-converted:
  - "These results have no field, and are not in the new file: {names}. Audit the original, so that they are accounted for."
  - 次の結果は該当する欄がないため、出力していません：{names}。これらを含めて照査するには、元のファイルを使用してください。
not-converted:
  - "A record cannot hold the boring log's second figures or the sheet's derived columns. Keep the delivery: sources-agree and sheet-arithmetic need it."
  - 記録には柱状図側の値とデータシートの計算列を保存できません。sources-agree と sheet-arithmetic の照査には元の電子成果品が必要です。
not-filled:
  - "Test {name} has no values to fill in: {reason}"
  - 試験 {name} は記入できる値がありません：{reason}
filled-over:
  - The reported values of test {name} were replaced by the recomputed ones.
  - 試験 {name} の報告値を再計算値で置き換えました。
photo-not-read: ["The photo \"{name}\" could not be used.", "写真「{name}」は使用できませんでした。"]
photos-elsewhere:
  - The record names photos. Copy them beside the new file.
  - 記録は写真を参照しています。新しいファイルと同じフォルダに写真をコピーしてください。

# Rule, review and schema files
broken-yaml: ["This is not valid YAML ({reason}).", "YAML の書式に誤りがあります（{reason}）。"]
yaml-alias:
  - YAML aliases are not read. Write the value out.
  - YAML のエイリアスは使用できません。値を直接記述してください。
unknown-rule-set:
  - "\"{name}\" is neither a rule file nor a built-in set ({known})."
  - 「{name}」はルールファイルでも組込みのルールセット（{known}）でもありません。
circular-extend:
  - The rule files extend each other in a circle.
  - ルールファイルの extend が循環しています。
reserved-name:
  - "\"{name}\" is a built-in set's name. Give yours its own, so that results cannot be mistaken."
  - 「{name}」は組込みルールセットの名前です。結果を取り違えないよう別の名前にしてください。
unknown-rule:
  - There is no rule "{name}". The nearest is "{nearest}".
  - ルール「{name}」はありません。最も近いのは「{nearest}」です。
unknown-rule-to-change:
  - There is no rule "{name}" to change (the nearest is "{nearest}"). A new rule needs a title.
  - 変更対象のルール「{name}」がありません（最も近いのは「{nearest}」）。新しいルールには title が必要です。
rule-incomplete: ["\"{name}\" needs {field}.", "「{name}」には {field} が必要です。"]
limit-incomplete:
  - A limit needs either bounds (at_least, at_most) or "is", and not both.
  - 許容条件には範囲（at_least、at_most）か is のどちらか一方が必要です。
limit-empty:
  - at_least is above at_most, so nothing could pass.
  - at_least が at_most より大きいため、適合する値がありません。
unused-parameter:
  - No rule uses the parameter "{name}". The nearest known is "{nearest}".
  - パラメータ「{name}」を使うルールがありません。最も近いのは「{nearest}」です。
no-rules:
  - The set has no required or standard rule, so it could not give a verdict.
  - required または standard のルールがないため、判定できません。
broken-expression:
  - "\"{value}\" is not an expression that rules allow. Use facts, numbers, + - * /, comparisons, and, or, not, min, max and abs."
  - 「{value}」はルールで使える式ではありません。使えるのは計測項目、数値、+ - * /、比較、and、or、not、min、max、abs です。
unknown-heading:
  - 'This rule cannot fail as "{name}". Its headings can be for: {known}.'
  - このルールに「{name}」という不適合はありません。見出しを付けられるのは {known} です。
unknown-fact:
  - There is no fact "{name}". The nearest is "{nearest}"; `pmtaudit rules --facts` lists them.
  - 計測項目「{name}」はありません。最も近いのは「{nearest}」です（一覧は pmtaudit rules --facts）。
many-valued-fact:
  - "{name} has several values in a test, so it can only stand alone as a measure."
  - "{name} は1試験に複数の値を持つため、measure に単独でのみ指定できます。"
mixed-kinds:
  - "\"{value}\" mixes numbers, text and true-or-false values, or is not the kind needed here."
  - 「{value}」は数値・文字列・真偽値が混在しているか、ここで必要な型と異なります。
mixed-scopes:
  - Rule "{name}" uses facts of both tests and assessments.
  - ルール「{name}」は試験と評価の計測項目を混用しています。
not-a-hash:
  - "\"{value}\" is not a SHA-256. Copy the submission's from the output of check."
  - 「{value}」は SHA-256 ではありません。check の出力にある提出物の値を転記してください。
waiver-unused:
  - The waiver of {name} on {test} matches no failure or gap.
  - "{test} の {name} は「不適合」でも「判定不能」でもないため、特認は適用していません。"
waiver-ambiguous:
  - "The waiver of {name} was not applied: several holes have a test {test}. Write it as HOLE/{test}."
  - 試験 {test} が複数の孔にあるため、{name} の特認は適用していません。「孔番号/{test}」の形で指定してください。
waiver-earlier-hash:
  - The waiver of {name} for {test} was applied, but its hash {hash}... covers only the delivery's BED and TS XML files, and more were audited. Confirm it, and put in the hash that check prints.
  - "{test} の {name} に対する特認を適用しましたが、ハッシュ {hash}... は BED・TS の XML だけを対象としており、今回はほかのファイルも照査しています。内容を確認のうえ、check が出力するハッシュに書き換えてください。"
waiver-other-hash:
  - "The waiver of {name} on {test} was not applied: no submission has the hash {hash}..., so the files have changed or are not in this run."
  - "{test} の {name} に対する特認は適用していません。ハッシュ {hash}... の提出物がなく、ファイルが変更されたか今回の対象外です。"
broken-schema:
  - This is not a valid JSON Schema ({reason}).
  - 正しい JSON Schema ではありません（{reason}）。
schema-reference:
  - The schema refers to "{name}". Nothing is fetched, so put it in the same file.
  - スキーマが「{name}」を参照しています。外部は読み込まないため、同じファイルに含めてください。
schema-not-applied:
  - The rule set {name} has no client-schema rule, so the schema would not be applied.
  - ルールセット {name} に client-schema ルールがないため、スキーマを適用できません。

# Commands
wrong-suffix:
  - "The output's name must end in one of: {known}."
  - 出力ファイルの拡張子は次のいずれかにしてください：{known}
output-is-input:
  - The output would overwrite the input. Choose another name.
  - 出力先が入力ファイルと同じです。別の名前を指定してください。
output-exists:
  - The file exists. Choose another name, or add --force.
  - ファイルがすでにあります。別の名前にするか --force を付けてください。
one-submission:
  - This holds {count} submissions. Name one of them, or give a folder as the output of report.
  - "{count} 件の提出物が含まれています。1件を指定するか、report では出力先にフォルダを指定してください。"
no-cluster-extra:
  - "--cluster needs Dask. In the project's folder, run: pip install \".[cluster]\""
  - --cluster には Dask が必要です。プロジェクトのフォルダで pip install ".[cluster]" を実行してください。
cluster-unreachable:
  - No cluster with workers answers at this address ({reason}).
  - このアドレスにワーカーのあるクラスタがありません（{reason}）。
cluster-failed:
  - The cluster failed ({reason}). Every worker needs this version of pmtaudit.
  - クラスタでの処理に失敗しました（{reason}）。全ワーカーに同じ版の pmtaudit が必要です。
not-audited: ["No report was written. {reason}", "報告書は作成していません。{reason}"]

# The review desk
unknown-database:
  - Give the path of an SQLite file, or a URL that starts with sqlite:/// or postgresql://.
  - SQLite ファイルのパス、または sqlite:/// か postgresql:// で始まる URL を指定してください。
no-postgres-extra:
  - "PostgreSQL needs its driver. In the project's folder, run: pip install \".[postgres]\""
  - PostgreSQL にはドライバが必要です。プロジェクトのフォルダで pip install ".[postgres]" を実行してください。
newer-database:
  - The database was written by a newer pmtaudit. Upgrade this one.
  - このデータベースは新しい版の pmtaudit で作成されています。pmtaudit を更新してください。
cannot-open-database:
  - The database cannot be opened ({reason}).
  - データベースを開けません（{reason}）。
reviewers-needed:
  - "Other machines could reach the desk, so it needs named reviewers' tokens. Add one with: pmtaudit reviewer add NAME"
  - 他の端末から接続できる設定のため、照査者のトークンが必要です。pmtaudit reviewer add 氏名 で登録してください。
cannot-listen:
  - The desk cannot listen here ({reason}). Try another --port.
  - このアドレスでは起動できません（{reason}）。別の --port を指定してください。
unknown-reviewer: ["There is no reviewer \"{name}\".", "照査者「{name}」は登録されていません。"]
took-too-long:
  - The work was stopped after the limit of {seconds} s. Use the command line for this submission.
  - 処理が上限の {seconds} 秒を超えたため中止しました。この提出物はコマンドラインで処理してください。
