# What quizgen reads: what a student may type for it. See docs/languages.md.
phrases:
  answer: resposta, a resposta é, resultado, o resultado é, opção, alternativa, letra
  about: aproximadamente, cerca de, mais ou menos, por volta de
  minus: menos
# O is west unless it is listed here.
compass:
  N: norte, de latitude norte
  S: sul, de latitude sul
  E: L, leste, este, de longitude leste
  W: oeste, de longitude oeste
  NE: NL, nordeste
  NW: noroeste
  SE: SL, sudeste, sueste
  SW: sudoeste
  of: do
angles:
  "°": grau, graus
  "'": minuto, minutos, minutos de arco
  '"': segundo, segundos, segundos de arco
  # A grado is a hundredth of a right angle here, and a degree in Spanish and Italian.
  gon: grado, grados
  rad: radiano, radianos
numbers: {0: zero, 1: "um, uma", 2: "dois, duas", 3: três, 4: quatro, 5: cinco, 6: seis, 7: sete, 8: oito, 9: nove, 10: dez, 11: onze, 12: doze}
prefixes: {k: "quilo, kilo", M: mega, h: hecto, d: deci, c: centi, m: mili, u: micro, n: nano}
metric:
  m: metro, metros
  g: grama, gramas
  s: segundo, segundos
  L: litro, litros
  W: watt, watts
  A: ampere, amperes
units:
  thousand: mil
  million: milhão, milhões
  billion: bilhão, bilhões, mil milhões
  e12: trilhão, trilhões, bilião, biliões
  per: por
  squared: quadrado, quadrados, ao quadrado
  cubed: cúbico, cúbicos, ao cubo
  "%": por cento
  ‰: por mil
  min: minuto, minutos
  h: hora, horas
  day: dia, dias
  week: semana, semanas
  month: mês, meses
  year: ano, anos
  kg: quilo, quilos
  tonne: tonelada, toneladas
  ft: pé, pés
  inch: polegada, polegadas
  "°": grau, graus
  °C: graus Celsius, graus centígrados
  rad: radiano, radianos
  rev: volta, voltas, rotações
  $: dólar, dólares
  R$: real, reais
