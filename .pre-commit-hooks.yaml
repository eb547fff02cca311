- id: pmtaudit
  name: pmtaudit
  description: Audit pressuremeter submissions
  entry: pmtaudit check --tracked
  language: python
  # A verdict hangs on linked files and on other submissions, and pre-commit would not name a deleted file.
  always_run: true
  pass_filenames: false
