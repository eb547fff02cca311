"""The `pmtaudit/1` record, which every format is read into."""
