# The workbook of queries. Answers are found by the headings of number, query and answer, so those must stay readable.
title: [Review queries, 照査指摘事項一覧]
project: ["Project: {name}", "調査名：{name}"]
submission: ["Submission: {path} (SHA-256 {hash})", "提出物：{path}（SHA-256 {hash}）"]
guide:
  - Write each answer in the yellow column, and send this file back. Leave the numbers and the queries as they are.
  - 黄色の欄に回答を記入して返送してください。No. と照会事項は変更しないでください。
column.number: [No., No.]
column.tests: [Tests, 対象の試験]
column.item: [Item, 照査項目]
column.finding: [Finding, 指摘内容]
column.query: [Query, 照会事項]
column.asked: [Asked by, 照会者・日付]
column.state: [State, 状況]
column.answer: [Answer, 回答]
of-test: ["{test}: {text}", "{test}：{text}"]
explain: ["Explain this, or correct it.", 理由を説明するか、修正してください。]
state.draft: [draft, 下書き]
state.sent: [sent, 回答待ち]
state.answered: [answered, 回答済み]
state.closed: [closed, 完了]
state.withdrawn: [withdrawn, 取下げ]
