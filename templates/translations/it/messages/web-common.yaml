not_site_address: "'{text}' non è l’indirizzo di un sito, come https://esami.example.edu o http://192.168.1.20:8000."
cannot_listen: "impossibile restare in ascolto su {host}, porta {port}: {cause}."
port_in_use: "la porta {port} è occupata. Scegline un’altra con --port."
port_in_use_on_page: "la porta {port} è occupata. Scegline un’altra."
