title: Geodesy midterm
subtitle: The ellipsoid, datums and map grids · 2 hours
date: 2027-02-12
language: en
instructions: A pocket calculator is allowed; notes are not.
exercises:
  - {pick: 1, from: [ellipsoid-parameters, auxiliary-latitudes], points: 4}
  - {pick: 1, from: [meridian-arc, parallel-arc], points: 4}
  - {use: geodesic-vertex, points: 6}
  - {pick: 1, from: [helmert, geocentric-to-local], points: 5}
  - {pick: 1, from: [utm-zone, utm-coordinates], points: 6}
grade: {out_of: 100, pass: 60, round_to: 1}
