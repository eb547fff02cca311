"""Making a report, and reading it back."""

import io
from html.parser import HTMLParser

from pypdf import PdfReader

from pmtaudit.engine.examination import Options
from pmtaudit.report.rendering import ReportOptions, gather, render
from tests.support.helpers import run, source_of, written
from tests.support.simulator import Site

SMALL = Site().but(points=24)
_INLINE = ("a", "span", "sub", "tspan")


class Page(HTMLParser):
    """`rows` holds the cells' text of every table row, and `labels` the text in every figure."""

    def __init__(self, html):
        super().__init__()
        self.html, self.tags, self.links, self.rows, self.labels = html, [], [], [], []
        self.text, self._start = "", 0
        self.feed(html)

    def handle_starttag(self, tag, attributes):
        self.tags.append(tag)
        self.links += [value for name, value in attributes if name in ("src", "href")]
        self.text += "" if tag in _INLINE else " "
        if tag == "tr":
            self.rows.append([])
        elif tag in ("td", "th", "text"):
            self._start = len(self.text)

    def handle_endtag(self, tag):
        if tag in ("td", "th", "text"):
            (self.labels if tag == "text" else self.rows[-1]).append(self.text[self._start :].strip())

    def handle_data(self, data):
        if self.tags[-1:] != ["style"]:
            self.text += data.replace("\u00a0", " ")

    def between(self, first, after):
        """The part from one anchor to another."""
        return Page(self.html[self.html.index(f'<span id="{first}"') : self.html.index(f'<span id="{after}"')])

    def row(self, start):
        [row] = [row for row in self.rows if row[0].startswith(start)]
        return row


def reported(folder, data, *options, name="site.json", suffix="html"):
    """By the command line."""
    done = run("report", written(folder / name, data), "-o", folder / f"out.{suffix}", *options)
    assert done.exit_code == 0, done.stderr
    made = (folder / f"out.{suffix}").read_bytes()
    return Page(made.decode()) if suffix == "html" else PdfReader(io.BytesIO(made))


def drawn(data, kind="test", language="en", name="site.json", **options):
    """As the desk makes one."""
    options = ReportOptions(kind, "html", Options(language), **options)
    return Page(render(gather(source_of(data, name), options), options)[0].decode())
