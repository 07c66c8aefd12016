printing_changed: "{count} sheets are new or have changed"
printing_changed_one: 1 sheet is new or has changed
printing_changed_help: If you have printed the rest, you need nothing else. Print on both sides. A changed sheet has the same numbers as the old one, which you can throw away.
printing_download: Download only these sheets
printing_download_one: Download only this sheet
printing_done: I have printed them
printing_done_one: I have printed it
printing_noted: Noted as printed.
printing_file: new sheets
printing_outdated: The PDF for the whole class is out of date
printing_all_withdrawn: Everyone who has a sheet has withdrawn, so there is nothing to print. You can reinstate a student under Class.
