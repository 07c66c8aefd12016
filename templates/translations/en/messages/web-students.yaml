address: "address {remote_addr}"
