# What a newer class list changes, and removing a student.
changes: What this list changes
changes_help: What you tick is applied. The rest stays as it is in the class.
change_email: "{student}: the email becomes {new}, instead of {old}"
change_name: "{student}: the name becomes {new}"
change_back: "{student} was withdrawn: take back into the class"
doubtful: "This row is {name}, who may be another person. The answers and marks stay with the id."
applied: "{count} changes were applied."
applied_one: 1 change was applied.
remove: Remove from the class
remove_confirm: "Remove {student} from the class and from every assessment? Sheets that were already printed for this student can then no longer be marked."
removed: "{student} was removed."
has_work: "{student} has answers or marks in {title}, and so cannot be removed. Tick Withdrawn instead."
only_sitter: "{student} is the only student of {title}. Remove that first, or add its students."
settle_list_first: First settle what the Class page says about the file class.csv.
