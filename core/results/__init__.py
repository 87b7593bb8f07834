"""Events and fields as tables, files and reports."""
