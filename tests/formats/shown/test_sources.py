"""Where two statements of a value differ, the finding says where each stands."""

import json

from tests.formats.shown.sheets import as_csv, readings
from tests.support.changes import changed
from tests.support.helpers import audited, finding
from tests.support.samples import delivery, log, zipped
from tests.support.simulator import Site, record


def message(files):
    return finding(audited(zipped(files), "a.zip"), "sources-agree").message


def test_a_linked_sheet_against_its_record():
    linking = changed(record(Site().but(points=12)), {"test/readings": {"file": "a.csv"}})
    table = as_csv([["Pressure (kPa)", "Radius (mm)"], *readings(), [], ["E = 1500 MPa"]])
    said = message({"a.json": json.dumps(linking).encode(), "a.csv": table.encode()})
    assert "1500 MPa on the sheet of readings" in said and said.endswith("in the record.")


def test_a_log_against_its_sheet():
    files = delivery(log_text=log([(5.5, "100.0", "250.0", "1.09E+04")]))
    assert "5.5 m in the boring log, 5 m on the data sheet" in message(files)


def test_a_log_against_itself():
    said = message({"DATA/BED0001.XML": log(free_text="E=109000kN/m2").encode()})
    assert "first stated at" in said and "data sheet" not in said
