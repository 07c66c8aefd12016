# yaml-language-server: $schema=.schemas/exam.json
title: My first exam
subtitle: Surveying · 45 minutes
language: en          # or it
paper: A4             # or Letter
exercises:
  - my-exercise.yaml  # a file beside this one
  - {use: survey-vertex, points: 4}   # one of `quizgen list`
grade: {out_of: 30, pass: 18, round_to: 1}
