#!/bin/sh
# Double-click to start pmtaudit on macOS or Linux. This finds a Python, and launcher/start.py does the rest.

fail() { # Each argument is a line. The window stays open until they have been read.
  printf '%s\n' "$@" "" "Enter キーで閉じます。 Press Enter to close."
  read -r _
  exit 1
}

case $0 in */*) launcher=${0%/*}/launcher/start.py ;; *) launcher=launcher/start.py ;; esac
[ -f "$launcher" ] || fail \
  "pmtaudit のほかのファイルが見つかりません。ZIP ファイルをすべて展開し、展開先のフォルダーから起動してください。" \
  "The rest of pmtaudit is not beside this file. Extract the whole zip file, and start from the extracted folder."

japanese="Python が見つかりません。" english="Python was not found."
# The system's own python3 may be an old one, with a newer one beside it.
for python in python3 python3.15 python3.14 python3.13 python3.12 python3.11 python; do
  "$python" -c 'import sys; sys.exit(40 if sys.version_info >= (3, 11) else 41)' </dev/null >/dev/null 2>&1
  case $? in
    40) "$python" -I "$launcher" || fail; exit 0 ;;
    41) japanese="このパソコンの Python は古いため使えません。" english="The Python on this computer is too old." ;;
  esac
done
fail "${japanese}pmtaudit には Python 3.11 以降が必要です。" "$english pmtaudit needs Python 3.11 or later." "" \
  "次のページから Python（無償）をインストールし、もう一度起動してください。" \
  "Install it, free of charge, from this page. Then start again." "" "https://www.python.org/downloads/"
