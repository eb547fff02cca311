"""A small PDF cannot unpack to any size."""

import io
import struct
import tracemalloc
import zlib

import pikepdf
import pytest
from pikepdf import Dictionary, Name

from pmtaudit.files.limits import LIMITS, MEGABYTE
from tests.formats.shown.sheets import TRUE, form, printed, text
from tests.support.helpers import audited, refusal

LAST_CODE = 0xFFFFFFF0


def edited(edit, **saving):
    with pikepdf.open(io.BytesIO(printed([form(), text(TRUE)]))) as document:
        font = next(each for each in document.pages[0].Resources.Font.values() if "/DescendantFonts" in each)
        edit(document, font, font.DescendantFonts[0])
        document.save(stream := io.BytesIO(), stream_decode_level=pikepdf.StreamDecodeLevel.none, **saving)
    return stream.getvalue()


def large_font(document, font, descendant):
    packer = zlib.compressobj(1)
    packed = b"".join(packer.compress(bytes(MEGABYTE)) for _ in range(300)) + packer.flush()
    descendant.FontDescriptor.FontFile2 = document.make_stream(zlib.compress(packed), Filter=[Name.FlateDecode] * 2)


def endless_widths(document, font, descendant):
    descendant.W = [0, 2**31 - 1, 500]


def endless_map(document, font, descendant):
    font.ToUnicode = document.make_stream(b"begincmap 1 beginbfrange <00000000> <%X> <0000> endbfrange" % LAST_CODE)


def endless_program(document, font, descendant):
    table = struct.pack(">HHHHL", 0, 1, 3, 10, 12) + struct.pack(">H10xLLLL", 12, 1, 0, LAST_CODE, 0)
    program = struct.pack(">4sH6x4sLLL", b"true", 1, b"cmap", 0, 28, len(table)) + table
    descendant.FontDescriptor.FontFile2 = document.make_stream(program)
    descendant.CIDSystemInfo.Ordering = "Identity"


def large_objects(document, font, descendant):
    font.Padding = document.make_indirect(Dictionary(Text="a" * (LIMITS["pdf-object-megabytes"] + 1) * MEGABYTE))


@pytest.mark.parametrize(
    ("edit", "limit"),
    [
        (large_font, "pdf-unpacked-megabytes"),
        (endless_widths, "pdf-font-letters"),
        (endless_map, "pdf-font-letters"),
        (endless_program, "pdf-font-letters"),
        (large_objects, "pdf-object-megabytes"),
    ],
)
def test_it_is_refused_by_its_limit_in_little_memory(edit, limit, monkeypatch):
    monkeypatch.setitem(LIMITS, "pdf-font-letters", 100_000)
    data = edited(edit, object_stream_mode=pikepdf.ObjectStreamMode.generate)
    tracemalloc.start()
    try:
        code, peak = refusal(data, "a.pdf").code, tracemalloc.get_traced_memory()[1]
    finally:
        tracemalloc.stop()
    assert code == f"limit-{limit}"
    assert len(data) < MEGABYTE and peak < 100 * MEGABYTE


@pytest.mark.parametrize("encryption", [None, pikepdf.Encryption(owner="owner", user="")])
def test_packed_objects_within_the_limits_are_read(encryption):
    with pikepdf.open(io.BytesIO(printed([form(), text(TRUE)]))) as document:
        packed = pikepdf.ObjectStreamMode.generate
        document.save(stream := io.BytesIO(), object_stream_mode=packed, encryption=encryption)
    assert audited(stream.getvalue(), "a.pdf").verdict == "conforming"
