web_attempt_handed_in: This attempt was handed in.
web_attempt_lapsed: This attempt has ended.
web_not_kept: "These changes were not kept:"
web_next_attempt: Go to your attempts
web_next_attempt_help: If you have another attempt, start it from your own course link, or from your course’s platform.
web_see_attempt: See this attempt
web_all_blank: You have not answered anything.
web_some_blank: "{count} answers are blank."
web_some_blank_one: 1 answer is blank.
web_blank_labels: "Blank:"
web_blanks_are_final: Handing in ends this attempt. You cannot fill them in afterwards.
web_keep_working: Keep working
web_hand_in_anyway: Hand in anyway
web_state_shut: "Hand-in is not open. Not saved: {labels}."
web_state_gone: This link no longer works, and nothing typed here reaches your instructor. Ask for your new link, and open it on this device.
web_link_gone: This link no longer works, so your changes were not kept. Ask your instructor for your new link.
