"""Practice as static files: the engine itself runs in the browser, under Pyodide."""
