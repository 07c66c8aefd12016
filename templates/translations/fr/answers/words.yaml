# What quizgen reads: what a student may type for it. See docs/languages.md.
phrases:
  answer: réponse, la réponse est, résultat, le résultat est
  about: environ, à peu près, approximativement
  minus: moins
  and: et
# O is west unless it is listed here.
compass:
  N: nord, de latitude nord
  S: sud, de latitude sud
  E: est, de longitude est
  W: ouest, de longitude ouest
angles:
  "°": degré, degrés
  "'": minute, minutes, minutes d'arc
  '"': seconde, secondes, secondes d'arc
  gon: grade, grades, gr
numbers: {0: zéro, 1: "un, une", 2: deux, 3: trois, 4: quatre, 5: cinq, 6: six, 7: sept, 8: huit, 9: neuf, 10: dix, 11: onze, 12: douze}
prefixes: {k: kilo, M: méga, h: hecto, d: déci, c: centi, m: milli, u: micro, n: nano}
metric:
  m: mètre, mètres
  g: gramme, grammes
  s: seconde, secondes
  A: ampère, ampères
  Wh: wattheure, wattheures
units:
  thousand: mille
  billion: milliard, milliards, Md, Mds
  e12: billion, billions
  per: par
  squared: carré, carrés, carrée, au carré
  cubed: cube, cubes, au cube
  "%": pour cent
  ‰: pour mille
  min: mn
  h: heure, heures
  km/h: kilomètres heure, kilomètres à l'heure
  day: jour, jours
  week: semaine, semaines
  month: mois
  year: an, ans, année, années
  ft: pied, pieds
  inch: pouce, pouces
  "°": degré, degrés
  °C: degré Celsius, degrés Celsius
  rev: tour, tours
  €: d'euros
