did_you_mean: "Did you mean '{name}'?"
choose_from: "Choose from: {names}."
error: "error: {cause}"
