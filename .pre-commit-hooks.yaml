- id: pmtaudit
  name: pmtaudit
  description: Audit pressuremeter submissions
  entry: pmtaudit check
  language: python
  # Other projects' JSON and workbooks would be refused, so only those in a submissions folder are taken.
  files: (?i)(\.ags|\.pmt\.json|(^|/)submissions/.*\.(json|xlsx|xls|zip))$
  require_serial: true # one run sees every file, and so can find a curve copied between two
