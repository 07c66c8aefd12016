no_pint: "units cannot be converted, because the package pint does not load ({error}). Repair it with: pip install --force-reinstall pint"
