"""What the desk refuses."""

import html
import re
import time

import pytest

from tests.support.desk import SHORT, WAIVER, content, serving
from tests.support.helpers import EXAMPLES, run


@pytest.fixture(scope="module")
def desk(tmp_path_factory):
    limits = "--upload-megabytes", "0.1", "--upload-seconds", "4"
    with serving(tmp_path_factory.mktemp("desk") / "desk.db", *limits) as served:
        yield served


def test_an_unknown_host_is_refused(desk):
    statuses = [desk.client.get("/", headers={"Host": host}).status_code for host in ("localhost:1", "other.invalid")]
    assert statuses == [200, 400]


@pytest.mark.parametrize(
    "headers",
    [
        {"Origin": "http://other.invalid"},
        {"Origin": "null"},
        {"Referer": "http://other.invalid/a"},
        {"Sec-Fetch-Site": "same-site"},
    ],
)
def test_a_post_from_another_origin_is_refused(desk, headers):
    def status(sent):
        return desk.client.post("/api/v1/check", files={"files": ("a.json", b"{}")}, headers=sent).status_code

    assert (status({"Origin": desk.url[:-1]}), status(headers)) == (200, 403)


def streamed(desk, pieces, pause=0.0):
    def body():
        yield b'--b\r\nContent-Disposition: form-data; name="files"; filename="a.json"\r\n\r\n'
        for piece in pieces:
            time.sleep(pause)
            yield piece
        yield b"\r\n--b--\r\n"

    return desk.client.post(
        "/api/v1/check", content=body(), headers={"Content-Type": "multipart/form-data; boundary=b"}
    )


def test_an_upload_is_limited_in_size_whether_or_not_it_declares_one(desk):
    assert [desk.upload(bytes(size), "check").status_code for size in (99_000, 101_000)] == [200, 413]
    assert [streamed(desk, [bytes(size)]).status_code for size in (99_000, 101_000)] == [200, 413]


def test_an_upload_is_limited_in_time(desk):
    assert streamed(desk, [b"{"], pause=5).status_code == 408


def test_an_upload_can_name_no_path_and_no_rule_file(desk):
    assert [desk.upload({name: b"{}"}).status_code for name in ("../a.json", "/a.json")] == [400, 400]
    assert (
        desk.upload({"site.json": content(1), "rules.yaml": b"extend: values-only"}, rules="rules.yaml").status_code
        == 422
    )
    for file in (str(EXAMPLES / "logger" / "T1.csv"), "examples/logger/T1.csv"):
        assert desk.stored(content(1, {"test/readings": {"file": file}}))["verdict"] == "unreadable"


@pytest.mark.parametrize("option", [("--host", "0.0.0.0"), ("--allow-host", "desk.invalid")])
def test_it_does_not_start_beyond_loopback_without_reviewers(tmp_path, monkeypatch, option):
    monkeypatch.setattr("socket.create_server", lambda *_, **__: pytest.fail("it went on to listen"))
    done = run("serve", "--database", tmp_path / "desk.db", *option)
    assert done.exit_code == 2 and "reviewer add" in done.stderr


def test_tokens_are_stored_hashed_name_the_reviewer_and_can_be_ended(tmp_path):
    database = "--database", tmp_path / "desk.db"
    token = run("reviewer", "add", "照査者 B", *database).stdout.strip()
    assert run("reviewer", "list", *database).stdout == "照査者 B\n"
    assert not any(token.encode() in path.read_bytes() for path in tmp_path.iterdir())
    with serving(tmp_path / "desk.db", "--allow-host", "desk.invalid") as desk:
        assert (desk.upload(content(1)).status_code, desk.client.get("/").headers["location"]) == (401, "/login")
        assert [desk.client.post("/login", data={"token": each}).status_code for each in ("wrong", token)] == [401, 303]
        assert desk.client.get("/").status_code == 200
        desk.client.cookies.clear()
        desk.client.headers["Authorization"] = f"Bearer {token}"
        stored = desk.stored(content(1, SHORT))
        assert desk.decide(stored, WAIVER).json()["name"] == "照査者 B"
        run("reviewer", "remove", "照査者 B", *database)
        assert desk.get(stored).status_code == 401


def test_login_returns_to_the_link_that_was_followed_but_only_on_this_desk(tmp_path):
    token = run("reviewer", "add", "A", "--database", tmp_path / "desk.db").stdout.strip()
    with serving(tmp_path / "desk.db") as desk:
        form = desk.client.get("/submissions/abc?part=1&test=B-1%2FT1", follow_redirects=True).text
        [wanted] = map(html.unescape, re.findall(r'name="next" value="(.*?)"', form))
        assert wanted == "/submissions/abc?part=1&test=B-1%2FT1"
        elsewhere = ("//other.invalid", "/\\other.invalid", "http://other.invalid/", "/\t/other.invalid")
        answers = [desk.client.post("/login", data={"token": token, "next": each}) for each in (wanted, *elsewhere)]
        assert [each.headers["location"] for each in answers] == [wanted, "/", "/", "/", "/"]
