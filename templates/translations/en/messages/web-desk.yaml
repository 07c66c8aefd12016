folder_gone: "this folder was moved, renamed or removed, so its desk has ended. Open the course in its new place."
desk_just_starting: "this desk is just starting, or is open in another window."
desk_still_running: "a desk is still running under this folder's earlier name. Close its window, and open the course again."
