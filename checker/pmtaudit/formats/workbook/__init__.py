"""The record as a workbook."""
