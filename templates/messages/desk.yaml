# The review desk.
desk: [review desk, 照査デスク]
other-language: [日本語, English]
listening: ["The review desk is at {address}", "照査デスクを {address} で起動しました"]
log-in: [Log in, ログイン]
log-out: [Log out, ログアウト]
token: [Token, トークン]
token-hint:
  - "Whoever runs this desk makes your token with: pmtaudit reviewer add NAME"
  - トークンは管理者が pmtaudit reviewer add 氏名 で発行します。
refused: [That could not be done, 処理できませんでした]
no-answer:
  - The desk did not answer. What you typed is kept; try again.
  - サーバーが応答しません。入力した内容は残っています。もう一度お試しください。
comma: [", ", 、]
none: [None., ありません。]
loading: [Loading…, 読み込み中…]
cancel: [Cancel, キャンセル]
save: [Save, 保存]
test: [Test, 試験]
rule: [Rule, 照査項目]
finding: [Finding, 指摘内容]
status: [Status, 判定]
verdict: [Verdict, 判定]
depth: [Depth (m), 深度 (m)]
caveat-short: [standard not checked, 基準適合は照査対象外]
own-limits: ["† marks a limit of the rule set, not of the standard.", † は基準ではなくルールセットで定めた許容値です。]

# The inbox
shelf.inbox: [Inbox, 受付一覧]
shelf.archive: [Archive, 保管済み]
shelf.all: [Every revision, すべての版]
search: [Search, 検索]
search-hint: ["Project, file, borehole or sender", 調査名、ファイル名、孔番号、登録者]
all-projects: [All projects, すべての調査]
all-verdicts: [All verdicts, すべての判定]
submission: [Submission, 提出物]
count-of-tests: [Tests, 試験数]
received: [Received, 受付日時]
revision: ["revision {number}", "第 {number} 版"]
auditing: [being audited, 照査中]
unsigned: [unsigned, 未署名]
superseded: [superseded, 旧版]
archive: [Archive, 保管する]
unarchive: [Restore, 受付一覧に戻す]
previous-page: [Previous page, 前のページ]
next-page: [Next page, 次のページ]
no-submissions: [No submissions here., 該当する提出物はありません。]

# Uploads
new-submission: [New submission, 提出物の登録]
new-revision: [Submit a revision, 改訂版の登録]
drop-here: ["Drop files, a folder or a zip here", ファイル、フォルダ、ZIP をドロップ]
choose-files: [Choose files, ファイルを選択]
choose-folder: [Choose a folder, フォルダを選択]
formats:
  - Records, workbooks, AGS, electronic deliveries, PDF data sheets and logger files
  - 記録（JSON）、Excel ブック、AGS、電子成果品、データシート（PDF）、ロガーのファイル
chosen: ["Chosen:", 選択中：]
rule-set: [Rules, ルールセット]
automatic: [as the submission says, 提出物の指定に従う]
send: [Audit, 照査する]
send-revision: [Audit the revision, 改訂版を照査する]
logger-options: ["Probe size, if the files do not give it", プローブの寸法（ファイルに記載がない場合）]
upload-failed:
  - The upload did not arrive. It may be too large, or the desk may have stopped.
  - 送信できませんでした。サイズが大きすぎるか、サーバーが停止している可能性があります。
probe-needed: [The probe's size is needed, プローブの寸法が必要です]
probe-note:
  - The file does not give it, and the readings make no curve without it. Give each figure for the uninflated probe.
  - ファイルに記載がないため、測定値から曲線を作成できません。膨張前のプローブの値を入力してください。
entered: ["Entered with the upload:", 登録時の入力値：]
audit-again: [Audit with this size, この寸法で照査する]
correct-layout: [See how the sheets were read and correct it, シートの読み取りを確認・修正]
to-workbench: [Prepare a report, 報告書の作成へ]
unreadable: [The submission could not be read, 提出物を読み込めませんでした]
workbook-note:
  - Correct the file, or have the tests entered in the workbook, and submit that as a revision.
  - ファイルを修正するか、入力用の Excel ブックに転記して、改訂版として登録してください。
get-workbook: [Download the entry workbook (Excel), 入力用ブック（Excel）をダウンロード]

working: [Auditing the submission, 照査しています]
stage.stored: [Files stored, ファイルを保存]
stage.waiting: [Waiting for its turn, 順番待ち]
stage.auditing: [Recomputing and applying the rules, 再計算とルールの適用]
stage.comparing: [Comparing with earlier curves, 過去の曲線との照合]
waited:
  - "{seconds} s so far. You can leave this page: the audit goes on."
  - 経過 {seconds} 秒。このページを閉じても照査は続きます。

# The review screen
your-name: [Your name, 照査者の氏名]
also-uploaded: ["Uploaded with {count} more", "同時に登録された提出物 {count} 件"]
has-revision:
  - A later revision has replaced this one, so nothing more can be decided here.
  - 改訂版が登録されているため、この版では判断や署名ができません。
open-revision: ["Open revision {number}", "第 {number} 版を開く"]
sent-before:
  - "Tests here were also in an earlier submission ({count}). This is not its revision, so nothing was compared."
  - 試験 {count} 件は以前の提出物にも含まれています。改訂版として登録されていないため、試験の削除や測定値の変更は照合していません。
open-other: [Open it, 以前の提出物を開く]
make-revision: [Audit as its revision, その改訂版として照査する]
old-audit:
  - Another version of pmtaudit made this audit. The audit report prints it as it stands. This version may find more.
  - 別のバージョンの pmtaudit による照査結果です。照査報告書にはこの結果をそのまま掲載します。再照査すると指摘が増えることがあります。
audit-afresh: [Audit again as a revision, 改訂版として再照査する]
others-decided:
  - "Decisions by others since you opened this page: $0 ($1). Read them under History before you sign."
  - このページを開いた後に $1 が $0 件の判断を追加しました。署名の前に履歴を確認してください。
report.audit: [Audit report (PDF), 照査報告書（PDF）]
report.test: [Test report (PDF), 試験報告書（PDF）]
values: ["Values:", 設計用の値：]
as-signed: [Report as signed, 署名時の報告書]
report.waiting: [Waiting behind $0…, 順番待ち（前に $0 件）]
report.drawing: [Drawing… $0 s, 作成中… $0 秒]
tab.findings: [Findings, 指摘事項]
tab.tests: [Tests, 試験一覧]
tab.queries: [Queries, 照会]
tab.checks: [Checks, 確認事項]
tab.changes: [Changes, 変更点]
tab.history: [History, 履歴]
tab.files: [Files and revisions, ファイル・改訂]
count.open: ["{count} open", "未処理 {count}"]
count.decided: ["{count} decided", "処理済み {count}"]
count.declared: ["{count} declared", "申告 {count}"]
count.drafts: ["{count} unsent", "下書き {count}"]
count.chosen: [$0 chosen, $0 件を選択中]
left: ["{count} to go", "残り {count} 件"]
nothing-left: [Nothing is open, 未処理なし]

shown: [Findings to show, 表示する指摘]
shown.all: [All, すべて]
shown.open: [Open, 未処理]
shown.fail: [Failures, 不適合]
shown.unknown: [Gaps, 判定不能]
shown.declared: [Declared, 試験者の申告]
shown.decided: [Decided, 処理済み]
filter: [Filter by test or word, 試験名・語句で絞込み]
choose-shown: [Choose all, すべて選択]
choose-all: [Choose all, すべて選択]
fold: [Fold or unfold, 開閉]
has-draft: [draft, 入力途中]
whole-submission: [Whole submission, 提出物全体]
open-original: ["Open the original, {name}", "一致した試験 {name} を開く"]
said: ["{name}: {text}", "{name}：{text}"]
declared: ["The contractor's reason: {text}", "申告された理由：{text}"]
answered: ["Answer to no. {number}: {text}", "照会 No. {number} への回答：{text}"]
no-findings: [The audit found nothing to decide., 判断が必要な指摘はありません。]
advice: ["Advice, which holds nothing up ({count})", "助言 {count} 件（判定には影響しません）"]
notices: ["Notes on how the files were read ({count})", "読み込み時の注記 {count} 件"]
reason-or-query: ["Reason for the waiver, or the query to the contractor", 特認の理由、または調査業者への照会事項]
to-curve: [Curve, 曲線へ]
clear: [Clear, 選択解除]
do.waive: [Waive, 特認する]
do.query: [Draft a query, 照会を作成]
do.set-aside: [Set the test aside, 試験を不採用にする]
do.set-aside-several: [Set all $0 tests aside, 試験 $0 件をすべて不採用にする]
do.withdraw: [Withdraw the waiver, 特認を取り消す]
do.retract: [Retract the finding, 指摘を取り下げる]
keys: [Keyboard, キーボード操作]
key.step: [Next and previous finding, 次の指摘、前の指摘]
key.next-rule: [Choose the next open rule, 次の未処理の照査項目を選択]
key.tick: [Tick or untick this finding, この指摘を選択・解除]
key.tick-rule: [Choose all of this rule, 同じ照査項目をまとめて選択]
key.reason: [Write the reason, 理由を入力]
key.waive: [Waive, 特認する]
key.query: [Draft a query, 照会を作成]
key.leave: ["Leave the text, or clear the choice", 入力欄から出る、選択を解除]
key.test: [Previous and next test, 前の試験、次の試験]
key.editor: [Open the curve editor, 曲線エディタを開く]
key.filter: [Filter, 絞込み]
key.sign: [Sign, 署名]

no-queries:
  - No queries yet. Choose findings, write the question, and draft a query.
  - 照会はまだありません。指摘を選択して照会事項を入力し、「照会を作成」を押してください。
send-drafts: ["Mark drafts sent ({count}) and download", "下書き {count} 件を送付済みにして出力"]
queries-workbook: [Workbook (Excel), 指摘事項一覧（Excel）]
import-answers: [Import answers, 回答を取り込む]
answer: ["Answer: {text}", "回答：{text}"]
do.send-query: [Mark as sent, 送付済みにする]
do.ask-again: [Ask again, 再照会する]
do.close-query: [Close, 完了にする]
do.withdraw-query: [Withdraw, 取り下げる]
do.edit-query: [Edit the query, 照会事項を修正]
do.answer-query: [Enter the answer, 回答を入力]

checks-note:
  - No record can prove these. Confirm them from site notes, photographs or the contractor.
  - 記録からは判定できない事項です。野帳、写真、調査業者への聞取りなどで確認してください。
note: [Note (optional), 備考（任意）]
confirmed-by: ["confirmed by {name}", "{name} が確認"]
do.check: [Confirm, 確認済みにする]
do.uncheck: [Unconfirm, 確認を取り消す]

sign: [Sign…, 署名…]
sign-title: ["Sign {name}, revision {number}", "{name}（第 {number} 版）への署名"]
sign-summary:
  - "Tests: {tests}. Waivers: {waivers}. Checks confirmed: {checks}."
  - 試験 {tests} 件、特認 {waivers} 件、確認済みの事項 {checks} 件です。
marks-signed: ["Checked at a reviewer's marks: {names}.", "{names} は照査者が指定した区間で照合しています。"]
waived-by: ["{count} waived by {names}", "特認 {count} 件（{names}）"]
obstacles: ["It cannot be accepted yet:", 次の事項が残っているため、まだ受理できません。]
obstacle.findings-open: ["open findings: {count}", "未処理の指摘 {count} 件"]
obstacle.queries-open: ["queries sent and not closed: {count}", "完了していない照会 {count} 件"]
obstacle.checks-open: ["checks not confirmed: {count}", "確認が済んでいない事項 {count} 件"]
obstacle.unreadable: [What could not be read cannot be accepted., 読み込めない提出物は受理できません。]
unsent-drafts: ["Draft queries that have not been sent: {count}.", "送付していない照会の下書きが {count} 件あります。"]
drafts-left: ["Queries that were never marked as sent stayed on:", 送付済みにしていない照会が旧版に残っています：]
sign-reason: ["Note, or the reason for rejecting", 備考（差戻しの場合は理由）]
accept: ["Sign: accept", 署名して受理]
reject: ["Sign: reject", 署名して差戻し]
signed.accepted: ["Accepted by {name}", "{name} が受理"]
signed.rejected: ["Rejected by {name}", "{name} が差戻し"]
reopen: [Reopen…, 照査を再開…]
reopen-title: [Reopen the review, 照査の再開]
reopen-note:
  - The review will be unsigned again. This signature stays in the history and in the audit report.
  - 再開すると未署名に戻ります。この署名は履歴と照査報告書に残ります。
reopen-reason: [Reason for reopening, 再開の理由]
do.reopen: [Reopen, 再開する]

date: [Time, 日時]
name: [Name, 氏名]
decision: [Decision, 判断]
subject: [Subject, 対象]
reason: [Reason or text, 理由・内容]
no-decisions: [Nothing has been decided on this revision., この版での判断はまだありません。]
kind.waive: [Waiver, 特認]
kind.withdraw: [Waiver withdrawn, 特認の取消し]
kind.query: [Query drafted, 照会の作成]
kind.edit-query: [Query edited, 照会の修正]
kind.send-query: [Query sent, 照会の送付]
kind.answer-query: [Answer entered, 回答の登録]
kind.close-query: [Query closed, 照会の完了]
kind.withdraw-query: [Query withdrawn, 照会の取下げ]
kind.raise: [Finding raised, 指摘の追加]
kind.retract: [Finding retracted, 指摘の取下げ]
kind.mark: [Place marked, 区間の指定]
kind.unmark: [Mark taken back, 区間の指定の取消し]
kind.adopt: [Own reading adopted, 照査者の値の採用]
kind.set-aside: [Test set aside, 試験の不採用]
kind.unadopt: [Adoption taken back, 採否の取消し]
kind.check: [Check confirmed, 確認]
kind.uncheck: [Check unconfirmed, 確認の取消し]
kind.sign-off: [Sign-off, 署名]
kind.reopen: [Reopened, 照査の再開]

files: [Files as received, 受け付けたファイル]
for-programs: [For programs, プログラム用のファイル]
review-file: [Review file for CI, CI 用の照査ファイル]
result-file: [Result (JSON), 照査結果（JSON）]
revisions: [Revisions, 改訂の履歴]

# One test
no-test: [This submission has no pressuremeter test., この提出物にはプレッシャーメータ試験がありません。]
previous-test: [Previous test, 前の試験]
next-test: [Next test, 次の試験]
curve: [Pressuremeter curve, プレッシャーメータ曲線]
drag-to: [Drag to, 曲線をドラッグして]
measure: [measure G, G を算定]
zoom: [zoom, 拡大]
whole-curve: [Reset, 元に戻す]
type-range: [Type a range of wall pressure, 孔壁圧力の範囲を数値で指定]
branch: [Branch, 対象区間]
branch.loading: [First loading, 新規載荷部]
branch.unloading: [Final unloading, 最終除荷部]
branch.loading-of-loop: ["Reloading of loop {number}", "第 {number} ループの再載荷部"]
branch.unloading-of-loop: ["Unloading of loop {number}", "第 {number} ループの除荷部"]
from: [From, 下限]
up-to: [Up to, 上限]
to: [to, ～]
recompute: [Recompute, 再計算]
your-range: [Your range, 指定した範囲]
range-answer:
  - "$7: G = $0 MPa ($1 to $2), over $3 to $4 MPa wall pressure and $5 to $6% strain"
  - $7：G = $0 MPa（$1～$2）、孔壁圧力 $3～$4 MPa、孔壁ひずみ $5～$6%
raise: [Raise a finding of your own, この試験に指摘を追加]
raise-hint: [What is wrong with this test, 指摘の内容]
do.raise: [Raise the finding, 指摘を追加する]
with-range: [The range above goes with it., 上で指定した範囲も記録します。]
own-finding: [Raised by a reviewer, 照査者による指摘]
raised-by: ["{text} ({name})", "{text}（{name}）"]
raised-range:
  - " {branch}, {low} to {high} MPa: G = {g} MPa."
  - "　{branch}の孔壁圧力 {low}～{high} MPa では G = {g} MPa。"
reported: [Reported, 報告値]
recomputed: [Recomputed, 再計算値]
own-pick: [Own pick, 独立判読値]
interval: [95% interval, 95%区間]
confirmed-column: [Confirmed, 一致]
plausible-column: [Plausible, 妥当]
no-claims: [No values are reported for this test., この試験には報告値がありません。]
predates-claims:
  - An earlier version of pmtaudit made this audit, and did not list reported values. Its findings compare them.
  - 以前の pmtaudit による照査のため、報告値の一覧はありません。照合の結果は各照査項目に記載しています。
independent-values: [Values from the readings alone, 測定値のみから求めた値]
loop-modulus.unload-reload: ["G of loop {number}", "第 {number} ループの G"]
loop-modulus.unload-reload-secant: ["Secant G of loop {number}", "第 {number} ループの割線 G"]
unclear: [unclear, 不明瞭]
extrapolated: [extrapolated, 外挿]
set-aside: ["Readings {rows} were set aside: {reason}", "測定値 No. {rows} を除外：{reason}"]
uncorrected: ["Not corrected for: {items}", "未補正：{items}"]
uncorrected-note: [‡ marks a value that lacks a correction., ‡ は未補正の値です。]
some-uncorrected: [Some values lack a correction., 未補正の値を含みます。]
creep: [Creep curve, クリープ曲線]
depths: [G against depth, G の深度分布]
depths-note:
  - A circle is recomputed, and its bar ends at the reported value. Filled ones have open findings.
  - 丸は再計算値、短い縦線は報告値です。塗りつぶしは未処理の指摘がある試験です。
every-rule: [Every rule that applies to this test, この試験のすべての照査項目]

# Revisions
can-carry:
  - "Earlier decisions whose evidence is unchanged: waivers {waivers}, checks {checks}"
  - 根拠が変わっていない旧版の判断があります（特認 {waivers} 件、確認 {checks} 件）
carry: [Carry them forward, この版に引き継ぐ]
carried-from: ["(from revision {number}, {name})", "（第 {number} 版の {name} の判断を引継ぎ）"]
test-removed.title: [Tests removed by a revision, 改訂による試験の削除]
test-removed.message:
  - "Tests that were submitted earlier are missing ({count}): {names}."
  - 旧版にあった試験 {count} 件がなくなっています：{names}。
readings-altered.title: [Raw readings altered by a revision, 改訂による測定値の変更]
readings-altered.message:
  - "The raw readings differ from those of revision {number}: {changes}."
  - 測定値が第 {number} 版と異なります：{changes}。
calibration-altered.title: [Calibrations altered by a revision, 改訂によるキャリブレーションの変更]
calibration-altered.message:
  - "Calibration readings that were submitted earlier are altered or missing: {names}."
  - 旧版にあったキャリブレーションの測定値が変更または削除されています：{names}。
scale-altered.title: [Readings converted differently by a revision, 改訂による換算条件の変更]
scale-altered.message:
  - "The same readings now give another curve. {changes}."
  - 同じ測定値から得られる曲線が旧版と異なります。{changes}。
scale-changed: ["{label}: {before} → {now} ({tests})", "{label}：{before} → {now}（{tests}）"]
rules-weakened.title: [Rules weakened by a revision, 改訂によるルールセットの変更]
rules-weakened.message:
  - Revision {number} was audited under {before}. These files ask for {now}, which leaves the standard unchecked.
  - 第 {number} 版は {before} で照査しましたが、この版は基準への適合を照査しない {now} になっています。
facts-altered.title: [Facts altered by a revision, 改訂による実施記録の変更]
facts-altered.message:
  - "What was first submitted has been changed. {changes}."
  - 当初の提出内容から変更されています。{changes}。
fact-changed: ["{label}: {before} → {now}", "{label}：{before} → {now}"]
calibration-date: ["Date of calibration ({kind})", "キャリブレーション実施日（{kind}）"]
change-date: ["Date of replacement ({kind})", "交換・修理の日時（{kind}）"]
result-withdrawn: ["{label}: {count} withdrawn", "{label}：{count} 件を削除"]
sent-again.title: [Sent again as a new submission, 新規の提出物としての再提出]
sent-again.rejected:
  - "These tests are in a submission that stands rejected ({other}, received {day}): {names}. Make this its revision, or waive this with a reason."
  - 差戻し中の提出物（{other}、{day} 受付）と同じ試験が含まれています：{names}。その改訂版として照査するか、理由を付けて特認してください。
sent-again.queried:
  - "These tests are in a submission that has an open query ({other}, received {day}): {names}. Make this its revision, or waive this with a reason."
  - 照会が完了していない提出物（{other}、{day} 受付）と同じ試験が含まれています：{names}。その改訂版として照査するか、理由を付けて特認してください。
series-changed:
  - "{label} in {count} of {all} (no. {number} was {before}, now {now})"
  - "{label}は {all} 点中 {count} 点（No. {number} は {before} → {now}）"
series-length: ["{label} had {before} readings and now has {now}", "{label}の点数 {before} → {now}"]
series.time_s: [time, 経過時間]
series.hold_s: [time in the step, 保持時間]
series.pressure_mpa: [pressure, 圧力]
series.volume_cm3: [volume, 容積]
series.radial_mm: [displacement, 変位]
series.radius_mm: [radius, 半径]
series.level_cm: [standpipe's level, スタンドパイプ水位]
series.inner_radius_mm: [inner radius, 内半径]
series.pore_pressure_mpa: [pore pressure, 間隙水圧]
series.arms_mm: ["arm {number}", "変位計 {number}"]
changes: [What this revision changed, 改訂による変更点]
open-earlier: [Open the revision that it replaces, 改訂前の版を開く]
changed-readings: [Raw readings that changed, 変更された測定値]
changed-entries: [Other entries that changed, 変更された記入内容]
entry: [Entry, 項目]
before-and-after: [Before → now, 改訂前 → 改訂後]
series: [Series, 測定項目]
count-changed: [Changed / readings, 変更数 / 測定点数]
first-changes: [First changes, 変更の例]
tests_added: [Tests added, 追加された試験]
tests_removed: [Tests removed, 削除された試験]
change.new: [New findings, 新たな指摘]
change.still_open: [Found again, 引き続き残る指摘]
change.dropped:
  - No longer judged, because the test, the value or the rule has gone
  - 試験・報告値・照査項目がなくなり、判定されなくなった指摘
change.mended: [Mended (as they stood before), 解消された指摘（改訂前の内容）]

refusal.not-found: [There is no such page or submission., ページまたは提出物が見つかりません。]
refusal.bad-request: [The request is not valid., 送信された内容が正しくありません。]
refusal.unknown-host:
  - The desk is not known by this host name. Whoever runs it can add one with --allow-host.
  - このホスト名では接続できません。管理者が --allow-host で追加できます。
refusal.other-origin:
  - The request came from another site's page.
  - 他のサイトのページからの送信は受け付けません。
refusal.token-needed: [A reviewer's valid token is needed., 有効な照査者のトークンが必要です。]
refusal.too-large:
  - The request is larger than the limit of {megabytes} MB.
  - 送信サイズが上限の {megabytes} MB を超えています。
refusal.too-slow: [The upload took too long., 送信に時間がかかりすぎたため中止しました。]
refusal.no-files: [Choose at least one file., ファイルを選択してください。]
refusal.bad-name:
  - The file name "{name}" is not a plain relative name.
  - ファイル名「{name}」は使用できません。相対パスで指定してください。
refusal.repeated-name:
  - Two files are named "{name}". Send their folder or a zip.
  - 同じ名前のファイル「{name}」が複数あります。フォルダか ZIP で登録してください。
refusal.not-audited-yet: [The audit is still being made., 照査がまだ終わっていません。]
refusal.unreadable:
  - The submission could not be read, so it has no report.
  - 提出物を読み込めなかったため、報告書は作成できません。
refusal.read-otherwise:
  - This version of pmtaudit reads these files otherwise than the one that audited them. Submit them as a revision.
  - 照査した時点の pmtaudit とはファイルの読み方が異なります。同じファイルを改訂版として登録してください。
refusal.not-a-revision: [This submission revises no other., この提出物は改訂版ではありません。]
refusal.curve-not-ready:
  - This test has no curve yet. Its sheet must be read, and its probe's size entered.
  - この試験の曲線はまだ描けません。シートの読み取りと、プローブの寸法の入力を済ませてください。
refusal.job-not-whole:
  - Something that you gave would be left out. Settle the items marked "to correct" first.
  - このままでは入力内容の一部が反映されません。先に「要修正」の項目を直してください。
refusal.not-a-field-sheet:
  - "Nothing was added, because these are neither field sheets nor pictures: {names}. Give Excel, .ods, CSV, text or PDF files, and unpack a zip first."
  - "次のファイルはデータシートでも画像でもないため、何も追加していません：{names}。Excel、.ods、CSV、テキスト、PDF を指定してください（ZIP は展開してください）。"
refusal.names-alike:
  - Two files' names differ only in capitals. Rename one.
  - 大文字と小文字だけが異なるファイル名があります。どちらかの名前を変えてください。
refusal.too-many-rows: ["A job can have at most {most} of these.", "1つの業務に登録できるのは {most} 件までです。"]
refusal.no-curve: [This test has no curve., この試験には曲線がありません。]
refusal.range-off-curve:
  - That range does not lie on this branch of the curve, or the wall does not move in it.
  - 指定した範囲がこの区間の曲線上にないか、変位が生じていません。
refusal.name-needed: [Give your name., 氏名を入力してください。]
refusal.reason-needed: [Write the reason or the text first., 理由または内容を入力してください。]
refusal.no-reason: ['"{text}" is not a reason. Say why.', "「{text}」は理由になりません。具体的な理由を入力してください。"]
refusal.outcome-needed: [Say whether it is accepted or rejected., 受理か差戻しかを指定してください。]
refusal.nothing-chosen: [Choose at least one item., 対象を1つ以上選択してください。]
refusal.unknown-finding:
  - No single finding has that rule and test.
  - その照査項目と試験に該当する指摘を特定できません。
refusal.unknown-check: [The rule set has no such manual check., そのような確認事項はありません。]
refusal.cannot-waive:
  - Only a failure or a gap can be waived.
  - 特認できるのは不適合または判定不能の指摘のみです。
refusal.cannot-withdraw: [That finding has no waiver., その指摘は特認されていません。]
refusal.findings-open:
  - It cannot be accepted while findings are open. Waive them, or reject it.
  - 未解決の指摘があるため受理できません。特認するか、差し戻してください。
refusal.checks-open:
  - It cannot be accepted until every manual check is confirmed.
  - 確認事項をすべて確認するまで受理できません。
refusal.queries-open:
  - It cannot be accepted while a query that was sent is not closed.
  - 送付した照会をすべて完了にするまで受理できません。
refusal.stale:
  - Someone has decided something since you last looked, so this was not recorded. Read the history, then decide again.
  - 表示した後に判断が追加されたため、記録していません。履歴を確認してから、もう一度操作してください。
refusal.review-begun:
  - Its review has begun, so it cannot become another's revision. Submit the files under the other one.
  - 照査が始まっているため、別の提出物の改訂版にはできません。以前の提出物の画面から改訂版として登録してください。
refusal.superseded:
  - A later revision has replaced this one. Decide on that.
  - 改訂版が登録されています。最新の版で操作してください。
refusal.signed:
  - The review is signed. Reopen it, with a reason, before deciding more.
  - 署名済みです。判断を追加するには、理由を入力して照査を再開してください。
refusal.old-audit:
  - Another version of pmtaudit made this audit. Audit it again as a revision before marking or adopting.
  - 別のバージョンによる照査結果です。区間の指定や判読値の採用の前に、改訂版として再照査してください。
refusal.mark-needed: [Say which modulus is marked and at which readings., 対象の剛性率と測定値の範囲を指定してください。]
refusal.nothing-to-take-back: [That test has no such mark or adoption., その試験には、該当する区間の指定や採否がありません。]
refusal.no-values: ["This submission has no test, and so no values.", この提出物には試験がないため、値を出力できません。]
refusal.not-signed: [The review is not signed., この照査は署名されていません。]
refusal.unknown-test: [No single test has that name., その名前の試験を特定できません。]
refusal.cannot-retract:
  - Only a reviewer's own finding can be retracted.
  - 取り下げられるのは照査者が追加した指摘のみです。
refusal.too-long: ["The text is longer than {most} characters.", "{most} 文字以内で入力してください。"]
refusal.unknown-query: [No query has that number., その番号の照会はありません。]
refusal.query-moved-on:
  - Query no. {number} is not in a state that allows this.
  - 照会 No. {number} は、この操作ができる状況ではありません。
refusal.query-repeated: [That query has already been made., 同じ照会がすでにあります。]
refusal.no-queries-sheet:
  - '"{file}" has no table of queries with the columns No., Query and Answer. Send back the workbook that the desk wrote.'
  - 「{file}」に No.、照会事項、回答の列を持つ表がありません。このデスクで出力した指摘事項一覧を使用してください。
refusal.answer-without-query:
  - "{place}: this answer's number and query are not those of a query on this submission. Nothing was imported."
  - "{place}：この回答の No. と照会事項が、この提出物の照会と一致しません。何も取り込んでいません。"
refusal.answered-twice:
  - "{place}: this query has another answer in an earlier row. Nothing was imported."
  - "{place}：同じ照会に別の回答があります。何も取り込んでいません。"
refusal.no-new-answers: [The workbook holds no new answer., 新しい回答はありませんでした。]
refusal.damaged-file:
  - A stored file no longer matches its hash. Restore the database from a backup.
  - 保存されたファイルがハッシュと一致しません。バックアップから復元してください。
refusal.database:
  - The database is not answering. Nothing was acknowledged; try again.
  - データベースが応答しません。受け付けは完了していないため、もう一度お試しください。
