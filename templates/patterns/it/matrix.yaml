title: Un sistema di due equazioni

given:
  A: {count: [2, 2], range: [-9, 9]}  # due righe e due colonne di numeri interi
  b: {count: 2, range: [10, 40]}

# Un’estrazione che viola una condizione viene rifatta.
require:
  - abs(det(A)) >= 10

statement: |
  Risolvere $A x = b$, dove

  $$A = {{ A }}, \qquad b = {{ matrix(b) }}$$

steps:
  D:
    ask: Determinante di $A$
    formula: det(A)
    tolerance: 0  # un numero intero, da dare esatto
  x:
    ask: La soluzione
    formula: solve(A, b)
    tolerance: 0.01
    points: 2
