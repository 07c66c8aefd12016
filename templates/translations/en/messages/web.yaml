address: "address {remote_addr}"
student: "student {position}"
