several_fields: "«{name}» ha {size} campi. Indicali tutti separati da punto e virgola, oppure uno solo come {name}.1."
no_question: "{id} non ha la domanda «{name}».{advice}"
