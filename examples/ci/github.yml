# Copy to .github/workflows/, and set the variable PMTAUDIT_SOURCE to pmtaudit's git URL, as git+URL@TAG.
name: Audit submissions
on: [push, pull_request]
jobs:
  audit:
    runs-on: ubuntu-latest
    steps:
      - uses: actions/checkout@v4
      - uses: actions/setup-python@v5
        with:
          python-version: "3.11"
      - run: pip install "$SOURCE"
        env:
          SOURCE: ${{ vars.PMTAUDIT_SOURCE }}
      - run: pmtaudit check submissions --format github
      # GitHub shows ten annotations of a kind for each step. The summary has every finding, indented to stay text.
      - if: ${{ !cancelled() }}
        run: pmtaudit check submissions | sed 's/^/    /' >> "$GITHUB_STEP_SUMMARY"
