# What quizgen reads: what a student may type for it. See docs/languages.md.
phrases:
  answer: Antwort, die Antwort ist, Ergebnis, das Ergebnis ist, Lösung
  about: etwa, ungefähr, rund, zirka, gerundet
  and: und
compass:
  N: Nord, Norden, nördlich, nördlicher Breite, nördl. Breite, n. Br.
  S: Süd, Sued, Süden, südlich, südlicher Breite, südl. Breite, s. Br.
  E: O, Ost, Osten, östlich, oestlich, östlicher Länge, östl. Länge, ö. L.
  W: West, Westen, westlich, westlicher Länge, westl. Länge, w. L.
  NE: NO, Nordost, Nordosten
  NW: Nordwest, Nordwesten
  SE: SO, Südost, Südosten
  SW: Südwest, Südwesten
  of: von
angles:
  "°": Grad, Altgrad
  "'": Minute, Minuten, Bogenminute, Bogenminuten, Winkelminuten
  '"': Sekunde, Sekunden, Bogensekunde, Bogensekunden, Winkelsekunden
  gon: Neugrad
  mgon: Milligon
  rad: Radiant
numbers: {0: "null", 1: "eins, ein, eine", 2: zwei, 3: drei, 4: vier, 5: fünf, 6: sechs, 7: sieben, 8: acht, 9: neun, 10: zehn, 11: elf, 12: zwölf}
prefixes: {k: Kilo, M: Mega, h: Hekto, d: Dezi, c: Zenti, m: Milli, u: Mikro, n: Nano}
metric:
  m: Meter, Metern
  g: Gramm
  s: Sekunde, Sekunden
  L: Liter, Litern
  N*m: Newtonmeter
  Wh: Wattstunde, Wattstunden
units:
  thousand: Tausend
  billion: Milliarde, Milliarden
  e12: Billion, Billionen
  per: pro, je
  squared: Quadrat, zum Quadrat
  m^2: Quadratmeter
  mm^2: Quadratmillimeter
  cm^2: Quadratzentimeter
  km^2: Quadratkilometer
  m^3: Kubikmeter
  cm^3: Kubikzentimeter
  s^2: Quadratsekunde
  "%": Prozent
  ‰: Promille
  min: Minute, Minuten
  h: Stunde, Stunden
  km/h: Stundenkilometer
  day: Tag, Tage, Tagen
  week: Woche, Wochen
  month: Monat, Monate, Monaten
  year: Jahr, Jahre, Jahren
  ha: Hektar
  tonne: Tonnen
  ft: Fuß
  inch: Zoll
  "°": Grad
  °C: Grad Celsius
  rad: Radiant
  rev: Umdrehung, Umdrehungen
  CHF: Franken
