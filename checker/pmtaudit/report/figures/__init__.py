"""The plots of both reports and the desk."""
