"""Everything on a sheet or page that is not its table of readings."""
