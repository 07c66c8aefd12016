# What quizgen reads: what a student may type for it. See docs/languages.md.
phrases:
  answer: respuesta, la respuesta es, resultado, el resultado es, opción, la opción
  about: aproximadamente, alrededor de, cerca de, más o menos, unos, unas
  minus: menos
  and: y
# O is west unless it is listed here.
compass:
  N: norte, latitud norte
  S: sur, latitud sur
  E: este, longitud este
  W: oeste, longitud oeste
  NE: noreste, nordeste
  NW: noroeste
  SE: sureste, sudeste
  SW: suroeste, sudoeste
  a: al
  of: del
angles:
  "°": grado, grados, grados sexagesimales
  "'": minuto, minutos, minutos de arco
  '"': segundo, segundos, segundos de arco
  gon: gones, gonios, grados centesimales
  rad: radián, radianes
numbers: {0: cero, 1: "uno, una, un", 2: dos, 3: tres, 4: cuatro, 5: cinco, 6: seis, 7: siete, 8: ocho, 9: nueve, 10: diez, 11: once, 12: doce}
prefixes: {k: "kilo, quilo", M: mega, h: hecto, d: deci, c: centi, m: mili, u: micro, n: nano}
metric:
  m: metro, metros
  g: gramo, gramos
  s: segundo, segundos
  L: litro, litros
  N: newton, newtons
  J: julio, julios
  W: vatio, vatios
  V: voltio, voltios
  A: amperio, amperios
  Ω: ohmio, ohmios
  Hz: hercio, hercios
  Pa: pascal, pascales
  F: faradio, faradios
units:
  thousand: mil
  million: millón, millones
  billion: mil millones, millardo, millardos
  e12: billón, billones
  per: por
  squared: cuadrado, cuadrados, al cuadrado
  cubed: cúbico, cúbicos, al cubo
  "%": por ciento
  ‰: por mil
  min: minuto, minutos
  h: hora, horas
  day: día, días
  week: semana, semanas
  month: mes, meses
  year: año, años
  ha: hectárea, hectáreas
  tonne: tonelada, toneladas
  ft: pie, pies
  inch: pulgada, pulgadas
  mol: moles
  "°": grado, grados
  °C: grados centígrados, grados Celsius
  rad: radián, radianes
  rev: vuelta, vueltas, revoluciones
  $: dólar, dólares
