not_site_address: "'{text}' is not a site's address, such as https://exams.example.edu or http://192.168.1.20:8000."
cannot_listen: "cannot listen on {host}, port {port}: {cause}."
port_in_use: "port {port} is in use. Choose another with --port."
port_in_use_on_page: "port {port} is in use. Choose another."
