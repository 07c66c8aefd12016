# The desk: a full disk, limits, and a folder that has moved.
desk_disk_full: "This could not be saved: the disk is full. Free some space and try again."
desk_nothing_saved: Nothing was saved. Go back to correct the form.
desk_file_too_large: "{file} would grow beyond its limit of {limit} MB, so it was not changed."
desk_file_would_break: "{file} could not be read with this in it, so it was not changed: {cause}"
desk_backup_too_large: This backup is too large to be restored from this page. To use it, unzip it into a new folder, and open that folder with quizgen.
desk_launcher_lost: This course was moved or renamed. Open it in its new folder, and make a new shortcut in its Settings.
desk_upload_not_kept: "The file could not be kept: {cause}"
