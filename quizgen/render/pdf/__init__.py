"""From documents to PDF files: laying blocks out once, stacking them on pages, and binding."""
