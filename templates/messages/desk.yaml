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

new-submission: [New submission, 提出物の登録]
drop-here: ["Drop files, a folder or a zip here", ファイル、フォルダ、ZIP をここにドロップ]
choose-files: [Choose files, ファイルを選択]
choose-folder: [Choose a folder, フォルダを選択]
formats:
  - Records, workbooks, AGS, electronic deliveries and logger files
  - 記録（JSON）、Excel ブック、AGS、電子成果品、ロガーのファイル
chosen: ["Chosen:", 選択中：]
automatic: [as the submission says, 提出物の指定に従う]
send: [Audit, 照査する]
send-revision: [Audit the revision, 改訂版を照査する]
logger-options: [For a logger file by itself, ロガーのファイルのみの場合]
upload-failed:
  - The upload did not arrive. It may be too large, or the desk may have stopped.
  - 送信できませんでした。サイズが大きすぎるか、サーバーが停止している可能性があります。
submissions: [Submissions, 提出物の一覧]
all: [all, すべて]
filter: [Filter, 絞り込む]
received: [Received, 受付日時]
revision: ["revision {number}", "第 {number} 版"]
newer: [Newer, 新しい提出物]
older: [Older, 古い提出物]
no-submissions: [No submissions here yet., 該当する提出物はありません。]

working: [Auditing the submission, 照査しています]
stage.stored: [Files stored, ファイルを保存]
stage.waiting: [Waiting for its turn, 順番待ち]
stage.auditing: [Recomputing and applying the rules, 再計算とルールの適用]
stage.comparing: [Comparing with earlier curves, 過去の曲線との照合]
waited:
  - "{seconds} s so far. You can leave this page: the audit goes on."
  - 経過 {seconds} 秒。このページを閉じても照査は続きます。

has-revision: [A later revision has been submitted →, 改訂版が提出されています →]
also-uploaded: ["Uploaded with it:", 同時に登録された提出物：]
report.audit: [Audit report (PDF), 照査報告書（PDF）]
report.test: [Test report (PDF), 試験報告書（PDF）]
preparing: [Preparing…, 作成中…]
review-file: [Review file for CI, CI 用の照査ファイル]
result-file: [Result (JSON), 照査結果（JSON）]
findings: ["Findings, worst first", 指摘事項（重大な順）]
decide: [Waive or query, 承認・照会]
reason: [Reason, 理由・内容]
note: [Note, 備考]
queried:
  - "Queried by {name} on {test}: {reason}"
  - "{name} が {test} について照会：{reason}"
kind.waive: [Waive, 承認する]
kind.withdraw: [Withdraw the waiver, 承認を取り消す]
kind.query: [Query, 照会する]
kind.check: [Confirm, 確認済みにする]
kind.uncheck: [Unconfirm, 確認を取り消す]
kind.sign-off: [Sign-off, 署名]
confirmed: ["confirmed by {name}", "{name} が確認"]
open-a-test: [Open a test to see its curve., 試験名をクリックすると曲線を表示します。]
sign-off-note:
  - To accept, every open finding must be waived and every check confirmed. A later decision reopens the review.
  - 受理するには、未解決の指摘をすべて承認し、確認事項をすべて確認済みにする必要があります。署名後に判断を追加すると未署名に戻ります。
accept: ["Sign: accept", 署名して受理]
reject: ["Sign: reject", 署名して差戻し]
history: [Decisions, 判断の履歴]
decision: [Decision, 判断]
files: [Files as received, 受け付けたファイル]
new-revision: [Submit a revision, 改訂版の登録]

previous-test: [Previous test, 前の試験]
next-test: [Next test, 次の試験]
drag-to: ["Drag on the curve to:", ドラッグの操作：]
measure: [measure G, G を算定]
zoom: [zoom, 拡大]
whole-curve: [Whole curve, 全体を表示]
branch: [Branch, 対象区間]
reloading-of: ["Reloading of loop {number}", "ループ {number} の再載荷"]
to: [to, ～]
recompute: [Recompute, 再計算]
your-range: [Your range, 指定した範囲]
range-answer:
  - G = $0 MPa ($1 to $2), over $3 to $4 MPa and $5 to $6% strain
  - G = $0 MPa（$1～$2）　孔壁圧力 $3～$4 MPa、孔壁ひずみ $5～$6%
every-rule: [Every rule that applies, 該当するすべてのルール]

changes: [What this revision changed, 改訂による変更点]
changed-readings: [Raw readings that changed, 変更された測定値]
readings-warning:
  - Raw readings should not change between revisions. Ask why they did.
  - 測定値は改訂で変わるものではありません。変更の理由を確認してください。
series: [Series, 系列]
count-of-readings: [Readings, 測定点数]
count-changed: [Changed, 変更数]
first-changes: [First changes, 変更の例]
tests_added: [Tests added, 追加された試験]
tests_removed: [Tests removed, 削除された試験]
change.new: [New findings, 新たな指摘]
change.still_open: [Still open, 未解決の指摘]
change.dropped:
  - No longer judged, because the test, the value or the rule has gone
  - 試験・報告値・ルールがなくなり、判定されなくなった指摘
change.mended: [Mended (as they stood before), 解消された指摘（改訂前の内容）]

refusal.not-found: [There is no such page or submission., ページまたは提出物が見つかりません。]
refusal.bad-request: [The request is not valid., リクエストの内容が正しくありません。]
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
refusal.not-a-revision: [This submission revises no other., この提出物は改訂版ではありません。]
refusal.no-curve: [This test has no curve., この試験には曲線がありません。]
refusal.range-off-curve:
  - That range does not lie on this branch of the curve, or the wall does not move in it.
  - 指定した範囲がこの区間の曲線上にないか、変位が生じていません。
refusal.name-needed: [Give your name., 氏名を入力してください。]
refusal.reason-needed: [Give a reason., 理由を入力してください。]
refusal.outcome-needed: [Say whether it is accepted or rejected., 受理か差戻しかを指定してください。]
refusal.nothing-chosen: [Tick at least one item., 対象を1つ以上選択してください。]
refusal.unknown-finding:
  - No single finding has that rule and test.
  - そのルールと試験に該当する指摘を特定できません。
refusal.unknown-check: [The rule set has no such manual check., そのような確認事項はありません。]
refusal.cannot-waive:
  - Only a failure or a gap can be waived.
  - 承認できるのは不適合または未確認の事項のみです。
refusal.cannot-withdraw: [That finding has no waiver., その指摘は承認されていません。]
refusal.findings-open:
  - It cannot be accepted while findings are open. Waive them, or reject it.
  - 未解決の指摘があるため受理できません。承認するか、差し戻してください。
refusal.checks-open:
  - It cannot be accepted until every manual check is confirmed.
  - 確認事項をすべて確認するまで受理できません。
refusal.damaged-file:
  - A stored file no longer matches its hash. Restore the database from a backup.
  - 保存されたファイルがハッシュと一致しません。バックアップから復元してください。
refusal.database:
  - The database is not answering. Nothing was acknowledged; try again.
  - データベースが応答しません。受け付けは完了していないため、もう一度お試しください。
