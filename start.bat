@echo off
rem Double-click to start pmtaudit. This finds a Python, and launcher\start.py does the rest.
rem The folder's name may hold ampersands or parentheses, so it is always quoted and never stands inside a block.
setlocal EnableExtensions DisableDelayedExpansion
title pmtaudit
set "PMTAUDIT_BATCH=%~f0"
set "PMTAUDIT_LAUNCHER=%~dp0launcher\start.py"

rem Inside a zip, Explorer takes out only the file that was clicked.
set "TROUBLE=zip"
if not exist "%PMTAUDIT_LAUNCHER%" goto explain

set "TROUBLE=missing"
set "FOUND="
call :try py -3
if not defined FOUND call :try python
if not defined FOUND call :try python3
if not defined FOUND goto explain

rem A Python may itself be a batch file, which would not return here without a cmd of its own. That one expands the name.
cmd /d /c %FOUND% -I "%%PMTAUDIT_LAUNCHER%%"
if "%errorlevel%"=="0" exit /b 0
goto wait

:try
rem Only a real Python gives one of these codes. The Microsoft Store's stub gives 9009, as a missing command does.
cmd /d /c %* -c "import sys; sys.exit(40 if sys.hexversion // 65536 in range(0x30B, 0x400) else 41)" <nul >nul 2>nul
if "%errorlevel%"=="41" set "TROUBLE=old"
if "%errorlevel%"=="40" set "FOUND=%*"
exit /b 0

:explain
chcp 65001 >nul
rem With eol=f the loops skip their own lines, which Wine would expand without end.
for /f "usebackq eol=f tokens=1,*" %%a in ("%PMTAUDIT_BATCH%") do if "%%a"=="#%TROUBLE%" echo.%%b
if "%TROUBLE%"=="zip" goto wait
for /f "usebackq eol=f tokens=1,*" %%a in ("%PMTAUDIT_BATCH%") do if "%%a"=="#get" echo.%%b

:wait
echo.
pause
exit /b 1

rem The messages, in UTF-8. They are read as data and never run, since cmd misreads such lines on a cp932 console.
#zip pmtaudit のほかのファイルが見つかりません。ZIP ファイルの中からは起動できません。
#zip ZIP ファイルを右クリックして「すべて展開」を選び、展開先の start.bat をダブルクリックしてください。
#zip
#zip The rest of pmtaudit is not beside this file. It cannot start from inside a zip file.
#zip Right-click the zip file, choose Extract All, and double-click start.bat in the extracted folder.
#missing Python が見つかりません。pmtaudit には Python 3.11 以降が必要です。
#missing Python was not found. pmtaudit needs Python 3.11 or later.
#old このパソコンの Python は古いため使えません。pmtaudit には Python 3.11 以降が必要です。
#old The Python on this computer is too old. pmtaudit needs Python 3.11 or later.
#get
#get 次のページから Python（無償）をインストールし、もう一度 start.bat をダブルクリックしてください。
#get Install it, free of charge, from this page. Then double-click start.bat again.
#get
#get https://www.python.org/downloads/
