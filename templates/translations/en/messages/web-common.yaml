not_site_address: "'{text}' is not a site's address, such as https://exams.example.edu or http://192.168.1.20:8000."
cannot_listen_port: "cannot listen on {host}, port {port}: {strerror}."
port_use_choose: "port {port} is in use. Choose another with --port."
