several_fields: "'{name}' has {size} fields. Give them all between semicolons, or one as {name}.1."
no_question: "{id} has no question '{name}'.{advice}"
