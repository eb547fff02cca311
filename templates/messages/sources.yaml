# Problems with where a submission comes from: one of pmtaudit's reports, a delivery, or an AGS file.
report-not-bound:
  - >-
    This report's pages could not be checked against the submission attached to it, which is what was audited.
    pmtaudit 0.2 and earlier did not bind the two, and some PDF programs drop the binding.
    Save the attachment and check that, or ask for the report to be written again.
  - 添付の提出データを照査しましたが、報告書の各ページがその内容と一致するかは確認できません。pmtaudit 0.2 以前の報告書には照合用の情報がなく、PDF ソフトでの保存時に失われることもあります。添付ファイルを保存して照査するか、報告書の再作成を依頼してください。
report-pages-changed:
  - >-
    Pages that were added, exchanged, edited or annotated after pmtaudit wrote this report: {pages}.
    What they show was not audited. Ask for the report as it was written.
  - 報告書の {pages} ページは、pmtaudit での作成後に追加・差替え・編集されたか、注釈が加えられています。その表示内容は照査していません。作成時のままの報告書を取り寄せてください。
report-pages-rearranged:
  - >-
    Pages were taken out, repeated or put in another order after pmtaudit wrote this report: it had {written}, and has
    {found}. Ask for the report as it was written.
  - pmtaudit での作成後に、報告書のページが削除・複製されたか、順序が変更されています（作成時 {written} ページ、現在 {found} ページ）。作成時のままの報告書を取り寄せてください。
report-attachments-changed:
  - >-
    The attached files are not those that this report was written with, so its pages may show other values than were
    audited. Ask for the report as it was written.
  - 添付ファイルが報告書の作成時と異なるため、各ページの値は照査した値と異なる可能性があります。作成時のままの報告書を取り寄せてください。
report-viewing-changed:
  - >-
    A script, layer or form was added after pmtaudit wrote this report, so a viewer may show other values than were
    audited. Ask for the report as it was written.
  - pmtaudit での作成後にスクリプト、レイヤーまたはフォームが追加されているため、照査した値と異なる値が表示される可能性があります。作成時のままの報告書を取り寄せてください。
