"""Sets pmtaudit up on first use, starts its server, and opens the workbench in the browser.

`start.bat` and `start.command` run this with the machine's own Python, so it uses only the standard library.
"""

import ctypes
import hashlib
import io
import os
import re
import shutil
import socket
import subprocess
import sys
import tempfile
import time
import webbrowser
from collections.abc import Callable, Iterator
from contextlib import contextmanager, suppress
from dataclasses import dataclass
from pathlib import Path

SOURCE = Path(__file__).resolve().parent.parent
# What pip builds the program from.
BUILT_FROM = ("pyproject.toml", "README.md", "LICENSE", "checker", "interpret", "schemas", "templates")
HOST = "127.0.0.1"
USUAL_PORT = 8421  # the same each day where it is free, so that a bookmark keeps working
WINDOWS_JAPANESE = 0x11  # the primary language in a Windows language id
LOG_LINES_SHOWN = 6
READING_TIME_S = 6  # for a last message, since a window that ends well closes itself

MESSAGES = {
    "work": ("Your work is kept in {folder}", "作業内容の保存先：{folder}"),
    "first-use": (
        "Setting up pmtaudit. This needs the internet, and takes a few minutes.",
        "pmtaudit をセットアップします。インターネットへの接続が必要で、数分かかります。",
    ),
    "changed": (
        "This folder holds another version of pmtaudit. Setting it up; your work is kept.",
        "このフォルダーの pmtaudit は前回と異なる版です。作業内容はそのままで、セットアップし直します。",
    ),
    "environment": ("  Preparing a Python environment of its own...", "  専用の Python 環境を作成しています..."),
    "looking": ("  Finding what it needs...", "  必要なパッケージを調べています..."),
    "fetching": ("  Fetching {name}", "  {name} を取得しています"),
    "installing": ("  Installing. This is the longest step...", "  インストールしています。しばらくお待ちください..."),
    "starting": (
        "Starting. If no browser opens, go to {address}\nKeep this window open while you work. Close it to stop.",
        "起動しています。ブラウザーが開かない場合は {address} を開いてください。\n"
        "作業中はこのウィンドウを開いたままにしてください。閉じると終了します。",
    ),
    "running": (
        "pmtaudit is already running, at {address}",
        "pmtaudit はすでに起動しています：{address}",
    ),
    "running-another": (
        "That is another version. To use this one, close the other pmtaudit window and start again.",
        "起動中のものは別の版です。この版を使うには、もう一方のウィンドウを閉じてから起動し直してください。",
    ),
    "starting-elsewhere": (
        "pmtaudit is starting in another window, which will open the browser when it is ready.",
        "別のウィンドウで pmtaudit を起動しています。準備ができるとブラウザーが開きます。",
    ),
    "incomplete": (
        "This folder lacks {name}. Extract the whole zip file, and start from the extracted folder.",
        "このフォルダーには {name} がありません。ZIP ファイルをすべて展開し、展開先のフォルダーから起動してください。",
    ),
    "no-environment": (
        "This Python could not make an environment. Install Python from https://www.python.org/downloads/\n"
        "(on Debian or Ubuntu, the package python3-venv), and start again. The details are in {log}",
        "この Python では専用の環境を作成できませんでした。https://www.python.org/downloads/ の Python\n"
        "（Debian・Ubuntu では python3-venv パッケージ）をインストールし、起動し直してください。詳細：{log}",
    ),
    "not-installed": (
        "Setup did not finish. Check the internet connection and the free disk space, and start again.\n"
        "If it fails again, show this file to whoever looks after your computer: {log}",
        "セットアップを完了できませんでした。インターネット接続とディスクの空き容量を確認し、起動し直してください。\n"
        "解決しない場合は、次のファイルをシステム管理者にお見せください：{log}",
    ),
    "stopped": (
        "pmtaudit stopped with an error. Your work is kept. If it stops again, delete the folder below\n"
        "and start again, which sets it up afresh: {folder}",
        "pmtaudit がエラーで停止しました。作業内容は保存されています。繰り返し停止する場合は、\n"
        "次のフォルダーを削除してから起動すると、セットアップをやり直します：{folder}",
    ),
    "system": ("pmtaudit could not start: {reason}", "pmtaudit を起動できませんでした：{reason}"),
}


class CannotStart(Exception):
    """Its text is for the user."""


@dataclass(frozen=True)
class Home:
    """The user's folder, which outlives any one download of the program."""

    folder: Path

    @property
    def database(self) -> Path:
        return self.folder / "pmtaudit.db"

    @property
    def environment(self) -> Path:
        return self.folder / "environment"

    @property
    def python(self) -> Path:
        return self.environment / ("Scripts/python.exe" if sys.platform == "win32" else "bin/python")

    @property
    def receipt(self) -> Path:
        """The digest of the installed code. It is written last, so a setup that was cut short has none."""
        return self.environment / "installed.txt"

    @property
    def log(self) -> Path:
        return self.folder / "setup.log"

    @property
    def port_file(self) -> Path:
        return self.folder / "port.txt"


def users_folder() -> Path:
    if chosen := os.environ.get("PMTAUDIT_HOME"):
        return Path(chosen).absolute()
    if sys.platform == "win32":
        # Not AppData: what the Microsoft Store's Python writes there is diverted, and deleted with that Python.
        return Path.home() / "pmtaudit-data"
    if sys.platform == "darwin":
        return Path.home() / "Library/Application Support/pmtaudit"
    return Path(os.environ.get("XDG_DATA_HOME") or Path.home() / ".local/share").absolute() / "pmtaudit"


def language() -> str:
    if (chosen := os.environ.get("PMTAUDIT_LANG")) in ("en", "ja"):
        return str(chosen)
    if sys.platform == "win32":
        return "ja" if ctypes.windll.kernel32.GetUserDefaultUILanguage() & 0x3FF == WINDOWS_JAPANESE else "en"
    names = (os.environ.get(name) for name in ("LANGUAGE", "LC_ALL", "LC_MESSAGES", "LANG"))
    return "ja" if next(filter(None, names), "").startswith("ja") else "en"


def worded(key: str, **details: object) -> str:
    english, japanese = MESSAGES[key]
    return (japanese if language() == "ja" else english).format(**details)


def say(key: str, **details: object) -> None:
    print(worded(key, **details), flush=True)


def text_of(file: Path) -> str:
    """Empty if there is no such file."""
    return file.read_text("utf-8", "replace") if file.is_file() else ""


# Setting up


def source_files(source: Path) -> Iterator[Path]:
    """Relative to `source`, and without what Python or a file manager leaves beside them."""
    for name in BUILT_FROM:
        if not (source / name).exists():
            raise CannotStart(worded("incomplete", name=name))
        for file in sorted([source / name, *(source / name).rglob("*")]):
            inner = file.relative_to(source)
            if file.is_file() and not any(part.startswith(".") or part == "__pycache__" for part in inner.parts):
                yield inner


def code_digest(source: Path) -> str:
    digest = hashlib.sha256()
    for file in source_files(source):
        digest.update(os.fsencode(file.as_posix()) + hashlib.sha256((source / file).read_bytes()).digest())
    return digest.hexdigest()


def own_variables() -> dict[str, str]:
    """Another program's Python settings would put its packages in place of the environment's."""
    return {name: value for name, value in os.environ.items() if name not in ("PYTHONPATH", "PYTHONHOME")}


def environment_runs(home: Home) -> bool:
    """It does not once the Python that it was made from has been removed, or replaced by a later one."""
    try:
        tried = subprocess.run([home.python, "-I", "-c", "import pmtaudit"], capture_output=True, check=False)
    except OSError:
        return False
    return tried.returncode == 0


def run_logged(command: list[str | Path], home: Home, failure: str, on_line: Callable[[str], None] | None) -> None:
    """A tool's own output goes to the log, and only its last lines are shown if it fails."""
    variables = own_variables() | {"PYTHONIOENCODING": "utf-8", "PYTHONUNBUFFERED": "1"}
    with (
        home.log.open("a", encoding="utf-8", buffering=1) as log,
        subprocess.Popen(
            command,
            cwd=home.folder,
            env=variables,
            stdin=subprocess.DEVNULL,
            stdout=subprocess.PIPE,
            stderr=subprocess.STDOUT,
            encoding="utf-8",
            errors="replace",
        ) as tool,
    ):
        for line in tool.stdout or ():
            log.write(line)
            if on_line:
                on_line(line)
    if tool.returncode:
        last_lines = text_of(home.log).strip().splitlines()[-LOG_LINES_SHOWN:]
        raise CannotStart("\n".join([*last_lines, "", worded(failure, log=home.log)]))


def tell_progress(pips_line: str) -> None:
    if package := re.match(r"Collecting ([\w.-]+)", pips_line):
        say("fetching", name=package[1])
    elif pips_line.startswith("Installing collected packages"):
        say("installing")


def make_environment(home: Home) -> None:
    say("environment")
    run_logged([sys.executable, "-I", "-m", "venv", "--clear", home.environment], home, "no-environment", None)


def install(source: Path, home: Home) -> None:
    """From a copy: pip builds in the folder that it is given, which may be read-only or hold an earlier build."""
    say("looking")
    with tempfile.TemporaryDirectory(prefix="pmtaudit-", ignore_cleanup_errors=True) as copy:
        for file in source_files(source):
            (copy / file).parent.mkdir(parents=True, exist_ok=True)
            shutil.copyfile(source / file, copy / file)
        # Users have no compiler, so an older wheel is better than a newer source.
        options = ["--prefer-binary", "--no-input", "--disable-pip-version-check", "--progress-bar=off"]
        run_logged([home.python, "-m", "pip", "install", *options, copy], home, "not-installed", tell_progress)


def set_up(source: Path, home: Home) -> None:
    """Does nothing, and needs no network, if this very code is installed."""
    wanted, installed = code_digest(source), text_of(home.receipt)
    is_sound = bool(installed) and environment_runs(home)
    if is_sound and installed == wanted:
        return
    say("changed" if is_sound else "first-use")
    home.receipt.unlink(missing_ok=True)
    home.log.unlink(missing_ok=True)
    if not is_sound:
        make_environment(home)
    install(source, home)
    home.receipt.write_text(wanted, "utf-8")


# Running


@contextmanager
def sole_use(home: Home) -> Iterator[bool]:
    """Whether no other launcher is at work. The system frees the lock however its holder ends."""
    with (home.folder / "running.lock").open("ab") as file:
        try:
            if sys.platform == "win32":
                import msvcrt

                msvcrt.locking(file.fileno(), msvcrt.LK_NBLCK, 1)
            else:
                import fcntl

                fcntl.flock(file, fcntl.LOCK_EX | fcntl.LOCK_NB)
            is_alone = True
        except (BlockingIOError, PermissionError):
            is_alone = False
        yield is_alone


def free_port() -> int:
    """Another program may have the usual one."""
    with suppress(OSError), socket.create_server((HOST, USUAL_PORT)):
        return USUAL_PORT
    with socket.create_server((HOST, 0)) as listener:
        return int(listener.getsockname()[1])


def is_listening(port: int) -> bool:
    with suppress(OSError), socket.create_connection((HOST, port), timeout=2):
        return True
    return False


def workbench_at(port: int) -> str:
    return f"http://{HOST}:{port}/prepare"


def serve(home: Home) -> None:
    port = free_port()
    home.port_file.write_text(str(port), "utf-8")
    say("starting", address=workbench_at(port))
    options = ["--open", "--prepare", f"--port={port}", f"--database={home.database}", f"--lang={language()}"]
    with subprocess.Popen(
        [home.python, "-m", "pmtaudit", "serve", *options], cwd=home.folder, env=own_variables()
    ) as server:
        try:
            server.wait()
        except KeyboardInterrupt:  # the server has had it too, and is finishing what it was writing
            server.wait()
            return
    if server.returncode:
        raise CannotStart(worded("stopped", folder=home.environment))


def join_the_running_one(source: Path, home: Home) -> None:
    port = text_of(home.port_file)
    if port.isdecimal() and is_listening(int(port)):
        say("running", address=workbench_at(int(port)))
        webbrowser.open(workbench_at(int(port)))
        if text_of(home.receipt) != code_digest(source):
            raise CannotStart(worded("running-another"))
    else:
        say("starting-elsewhere")
    if sys.stdout.isatty():
        time.sleep(READING_TIME_S)


def start(source: Path, home: Home) -> None:
    home.folder.mkdir(parents=True, exist_ok=True)
    say("work", folder=home.folder)
    with sole_use(home) as is_alone:
        if not is_alone:
            join_the_running_one(source, home)
            return
        home.port_file.unlink(missing_ok=True)  # the last run's port may be another program's by now
        set_up(source, home)
        serve(home)


def main() -> int:
    """With any exit code but 0, the scripts keep the window open."""
    if isinstance(sys.stdout, io.TextIOWrapper):
        sys.stdout.reconfigure(errors="replace")  # a folder's name may be beyond the console's encoding
    try:
        start(SOURCE, Home(users_folder()))
    except CannotStart as error:
        print(f"\n{error}")
        return 1
    except OSError as error:
        say("system", reason=error)
        return 1
    except KeyboardInterrupt:
        pass
    return 0


if __name__ == "__main__":
    sys.exit(main())
