did_you_mean: "Intendevi '{name}'?"
choose_from: "Scegli tra: {names}."
error: "errore: {cause}"
