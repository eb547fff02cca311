"""A table of readings that stands alone: a logger's file, a spreadsheet of the contractor's own, or a printed sheet."""

from pmtaudit.files.folders import Reader
from pmtaudit.formats.probe_size import ProbeSize, with_probe_size
from pmtaudit.formats.registry import Format, register
from pmtaudit.record.submission import Draft


def read_table(reader: Reader, name: str, probe: ProbeSize) -> Draft:
    from pmtaudit.formats.loose_tables import table_alone
    from pmtaudit.formats.tables.series.selection import Apparatus

    apparatus = Apparatus(has_standpipe_area=bool(probe.standpipe_area_cm2))
    return with_probe_size(table_alone(reader, name, apparatus), probe)


register(Format("table", (".csv", ".tsv", ".txt", ".dat", ".pdf"), read_table))
