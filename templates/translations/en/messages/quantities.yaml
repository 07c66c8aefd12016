units_cannot_converted: "units cannot be converted, because the package pint does not load ({error}). Repair it with: pip install --force-reinstall pint"
