# What a newer class list changes, and removing a student.
changes: What this list changes
changes_help: What you tick is applied. The rest stays as it is in the class.
change_email: "{student}: the email becomes {new}, instead of {old}"
change_name: "{student}: the name becomes {new}"
change_back: "{student} was withdrawn: take back into the class"
doubtful: "This row is {name}, who may be another person. The answers and marks stay with the id."
applied: "{count} changes were applied."
applied_one: 1 change was applied.
