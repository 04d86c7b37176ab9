"""What only Pyodide runs."""
