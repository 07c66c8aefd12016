title: Rilievo topografico
subtitle: Angoli in gradi centesimali · tempo 2 ore
date: 2027-02-19
language: it
angles: gon
exercises:
  - {use: angles-to-sexagesimal, points: 4}
  - {use: plane-azimuth, points: 4}
  - {use: forward-intersection, points: 10}
  - {use: trigonometric-levelling, points: 4}
  - {use: distance-reduction, points: 4}
  - {use: repeated-measurements, points: 4}
grade: {out_of: 30, pass: 18, round_to: 1}
