"""HTML through jinja2, and PDF through WeasyPrint."""
