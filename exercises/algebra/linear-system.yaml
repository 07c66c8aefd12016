title: {en: A system of linear equations, it: Sistema di equazioni lineari,
        es: Un sistema de ecuaciones lineales,
        fr: Un système d’équations linéaires,
        de: Ein lineares Gleichungssystem,
        pt: Um sistema de equações lineares}

given:
  A: {count: [3, 3], range: [-6, 6]}
  whole: {count: len(A), range: [-9, 9], hidden: true}
  b: {formula: A @ whole, decimals: 0}

require:
  - 10 <= abs(D) <= 200
  - sum(A == 0) <= 1 and whole != 0

assume:
  - that: abs(det(A)) > 0
    otherwise:
      en: The matrix is singular, so the system has no single solution.
      it: La matrice è singolare, quindi il sistema non ha una soluzione unica.
      es: La matriz es singular, así que el sistema no tiene solución única.
      fr: 'La matrice est singulière : le système n’a pas de solution unique.'
      de: Die Matrix ist singulär, das System also nicht eindeutig lösbar.
      pt: A matriz é singular, logo o sistema não tem solução única.

statement:
  en: |
    Solve the system $A x = b$, where

    $$A = {{ A }}, \qquad b = {{ matrix(b) }}$$
  it: |
    Risolvere il sistema $A x = b$, dove

    $$A = {{ A }}, \qquad b = {{ matrix(b) }}$$
  es: |
    Resuelve el sistema $A x = b$, donde

    $$A = {{ A }}, \qquad b = {{ matrix(b) }}$$
  fr: |
    Résolvez le système $A x = b$, où

    $$A = {{ A }}, \qquad b = {{ matrix(b) }}$$
  de: |
    Lösen Sie das System $A x = b$ mit

    $$A = {{ A }}, \qquad b = {{ matrix(b) }}$$
  pt: |
    Resolva o sistema $A x = b$, em que

    $$A = {{ A }}, \qquad b = {{ matrix(b) }}$$

steps:
  D:
    ask: {en: Determinant of $A$, it: Determinante di $A$,
          es: Determinante de $A$,
          fr: Déterminant de $A$,
          de: Determinante von $A$,
          pt: Determinante de $A$}
    formula: det(A)
    tolerance: 0
    hint:
      en: Expand along a row, with alternating signs.
      it: Sviluppa lungo una riga, a segni alterni, oppure usa la regola di Sarrus.
      es: Desarrolla por una fila, alternando los signos.
      fr: Développez selon une ligne, en alternant les signes.
      de: Entwickeln Sie nach einer Zeile, mit wechselnden Vorzeichen.
      pt: Desenvolva por uma linha, alternando os sinais.
    explain:
      en: It is not zero, so there is exactly one solution.
      it: Non è nullo, quindi la soluzione esiste ed è unica.
      es: No es cero, así que hay exactamente una solución.
      fr: 'Il est non nul : il y a exactement une solution.'
      de: Sie ist nicht null, also gibt es genau eine Lösung.
      pt: Não é zero, logo há exatamente uma solução.
  D_x:
    symbol: D_i
    formula: det(A) * solve(A, b)
    display: \det A_i
    decimals: 0
    explain:
      en: For Cramer’s rule, $A_i$ is $A$ with $b$ in place of its column $i$.
      it: Per la regola di Cramer, $A_i$ è la matrice $A$ con $b$ al posto della colonna $i$.
      es: En la regla de Cramer, $A_i$ es $A$ con $b$ en lugar de su columna $i$.
      fr: Dans la règle de Cramer, $A_i$ est $A$ avec $b$ à la place de sa colonne $i$.
      de: In der Cramerschen Regel ist $A_i$ die Matrix $A$ mit $b$ anstelle der Spalte $i$.
      pt: Na regra de Cramer, $A_i$ é $A$ com $b$ no lugar da coluna $i$.
  x:
    ask: {en: Solution, it: Soluzione, es: Solución, fr: Solution, de: Lösung, pt: Solução}
    formula: D_x / D
    tolerance: 0.01
    decimals: 2
    points: 3
    hint:
      en: Eliminate one unknown at a time, or use Cramer’s rule. Check by putting your values back in.
      it: Elimina un’incognita alla volta, oppure usa la regola di Cramer. Controlla sostituendo i valori trovati.
      es: Elimina las incógnitas una a una o usa la regla de Cramer. Comprueba sustituyendo tus valores.
      fr: Éliminez les inconnues une à une, ou utilisez la règle de Cramer. Vérifiez en reportant vos valeurs.
      de: Eliminieren Sie die Unbekannten nacheinander oder nutzen Sie die Cramersche Regel. Machen Sie die Probe.
      pt: Elimine uma incógnita por vez ou use a regra de Cramer. Confira substituindo os seus valores.
    mistakes:
      - formula: solve(transpose(A), b)
        when: max(abs(solve(transpose(A), b) - solve(A, b))) > 0.02
        hint:
          en: Each equation is a row of $A$, not a column.
          it: Ogni equazione è una riga di $A$, non una colonna.
          es: Cada ecuación es una fila de $A$, no una columna.
          fr: Chaque équation est une ligne de $A$, pas une colonne.
          de: Jede Gleichung ist eine Zeile von $A$, keine Spalte.
          pt: Cada equação é uma linha de $A$, não uma coluna.

examples:
  - source: numpy.linalg.lstsq, and the triple product of the rows
    given: {A: [[0, 6, -4], [-5, -1, -2], [6, -4, 5]], b: [-58, -46, 102]}
    expect: {D: -26, x: [9.00, -7.00, 4.00]}
