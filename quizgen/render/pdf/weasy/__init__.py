"""All that knows WeasyPrint. The rest of quizgen calls only `press`, which gives plain values."""
