no_pint: "le unità non si possono convertire, perché il pacchetto pint non si carica ({error}). Riparalo con: pip install --force-reinstall pint"
