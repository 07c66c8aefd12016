title: Topografia A
subtitle: Esercizi di geodesia · tempo 2 ore
date: 2027-01-15
language: it
exercises:
  - {use: pole-radii, points: 2}
  - {use: equator-radii, points: 2}
  - point-radii
  - {use: clairaut, points: 6}
  - geodetic-to-cartesian
  - {use: cartesian-to-geodetic, points: 6}
  - survey-vertex
grade: {out_of: 30, pass: 18, round_to: 1}
marking:
  follow_through: 100%
  early_rounding: {within: 10, credit: 50%}
