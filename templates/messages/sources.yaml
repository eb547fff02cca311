# Problems with where a submission comes from: one of pmtaudit's reports, a delivery, or an AGS file.
report-not-bound:
  - >-
    This report's pages could not be checked against the submission attached to it, which is what was audited.
    pmtaudit 0.2 and earlier did not bind the two, and some PDF programs drop the binding.
  - 添付の提出データを照査しましたが、報告書の各ページがその内容と一致するかは確認できません。pmtaudit 0.2 以前の報告書には照合用の情報がなく、PDF ソフトでの保存時に失われることもあります。
report-not-bound.to-do:
  - Save the attachment and check that, or ask for the report to be written again.
  - 添付ファイルを保存して照査するか、報告書の再作成を依頼してください。
report-pages-changed:
  - >-
    Pages that were added, exchanged, edited or annotated after pmtaudit wrote this report: {pages}.
    What they show was not audited.
  - 報告書の {pages} ページは、pmtaudit での作成後に追加・差替え・編集されたか、注釈が加えられています。その表示内容は照査していません。
report-pages-changed.to-do: &as-written
  - Ask for the report as it was written.
  - 作成時のままの報告書を取り寄せてください。
report-pages-rearranged.to-do: *as-written
report-attachments-changed.to-do: *as-written
report-viewing-changed.to-do: *as-written
report-pages-rearranged:
  - >-
    Pages were taken out, repeated or put in another order after pmtaudit wrote this report: it had {written}, and has
    {found}.
  - pmtaudit での作成後に、報告書のページが削除・複製されたか、順序が変更されています（作成時 {written} ページ、現在 {found} ページ）。
report-attachments-changed:
  - >-
    The attached files are not those that this report was written with, so its pages may show other values than were
    audited.
  - 添付ファイルが報告書の作成時と異なるため、各ページの値は照査した値と異なる可能性があります。
report-viewing-changed:
  - >-
    A script, layer or form was added after pmtaudit wrote this report, so a viewer may show other values than were
    audited.
  - pmtaudit での作成後にスクリプト、レイヤーまたはフォームが追加されているため、照査した値と異なる値が表示される可能性があります。
log-of-another-job:
  - >-
    This log names the job "{job}", and the delivery's first log names "{first}". They were audited as one delivery.
    If they are two jobs, give each its own folder.
  - この柱状図の調査名は「{job}」で、最初の柱状図の「{first}」と異なりますが、1 件の成果品として照査しました。別の業務であれば、フォルダを分けてください。
borehole-jack:
  - >-
    This is a borehole jack test (JGS 3532), which the pressuremeter's standard leaves out (clause 1 a). It is listed
    and not recomputed.
  - ボアホールジャッキ試験（JGS 3532）は、プレッシャーメータ試験の基準の適用範囲外です（条項 1 a）。一覧に載せるだけで、再計算は行っていません。
borehole-jack.to-do:
  - Check its results by other means. If it was a pressuremeter test, correct the method that it names.
  - 結果は別途確認してください。プレッシャーメータ試験であれば、試験方法の記載を訂正してください。
ags-ground-water:
  - >-
    The file does not give the level of the fluid in the hole (PMTG_PRWL), so the water pressure u0 is taken from the
    ground water's level (PMTG_WAT).
  - 孔内水位（PMTG_PRWL）の記載がないため、地下水位（PMTG_WAT）から水圧 u0 を求めました。
ags-not-carried:
  - "Not written to the AGS file: {items}. The readings were written as corrected wall values."
  - "{items}は AGS ファイルに出力していません。測定値は補正後の孔壁の値として出力しました。"
