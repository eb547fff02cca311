"""The contractor's workbench: from field sheets and typed cells to a record, its findings and its report."""
