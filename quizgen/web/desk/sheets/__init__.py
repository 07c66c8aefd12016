"""The pages on single sheets: review, open questions, and one student's marks."""
