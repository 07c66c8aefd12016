title: {en: Repaying a loan, it: Ammortamento di un prestito,
        es: Amortización de un préstamo,
        fr: Remboursement d’un emprunt,
        de: Tilgung eines Darlehens,
        pt: Amortização de um empréstimo}

given:
  C: {range: [8000, 60000], step: 500, unit: €}
  rate: {symbol: r, range: [2.5, 9.5], step: 0.05, unit: "%"}
  n: 5

statement:
  en: |
    A loan of $C$ = {{ C }} is repaid in $n$ = {{ n }} equal payments, one at the end of each year. Interest
    is $r$ = {{ rate }} a year, on what is still owed.
  it: |
    Un prestito di $C$ = {{ C }} è rimborsato con $n$ = {{ n }} rate annue costanti posticipate (ammortamento
    francese), al tasso annuo $r$ = {{ rate }}.
  es: |
    Un préstamo de $C$ = {{ C }} se devuelve en $n$ = {{ n }} cuotas iguales, una al final de cada
    año. El interés es $r$ = {{ rate }} anual sobre el capital pendiente.
  fr: |
    Un emprunt de $C$ = {{ C }} est remboursé en $n$ = {{ n }} annuités constantes, versées en fin
    d’année. Le taux d’intérêt est $r$ = {{ rate }} par an, sur le capital restant dû.
  de: |
    Ein Darlehen von $C$ = {{ C }} wird in $n$ = {{ n }} gleichen Annuitäten getilgt, jeweils am
    Jahresende. Der Zinssatz beträgt $r$ = {{ rate }} pro Jahr auf die Restschuld.
  pt: |
    Um empréstimo de $C$ = {{ C }} é pago em $n$ = {{ n }} prestações iguais, uma no fim de cada ano.
    Os juros são de $r$ = {{ rate }} ao ano sobre o saldo devedor.

figures:
  interest:
    description: {en: The interest in each payment., it: La quota interessi di ogni rata.,
                  es: Los intereses de cada cuota.,
                  fr: Les intérêts de chaque annuité.,
                  de: Der Zinsanteil jeder Annuität.,
                  pt: Os juros de cada prestação.}
    height: 45 mm
    x: {en: Year, it: Anno, es: Año, fr: Année, de: Jahr, pt: Ano}
    y: {title: {en: Interest, it: Quota interessi,
                es: Intereses,
                fr: Intérêts,
                de: Zinsen,
                pt: Juros}, unit: €}
    plot: [{bars: "i * join(C, D)"}]

steps:
  i: {formula: rate / 100, decimals: 4}
  R:
    ask: {en: Yearly payment, it: Rata, es: Cuota anual, fr: Annuité, de: Annuität, pt: Prestação anual}
    formula: C * i / (1 - (1 + i)^(-n))
    unit: €
    tolerance: 0.02
    decimals: 2
    points: 2
    hint:
      en: The payments, each discounted to today, must add up to the loan.
      it: Il valore attuale delle rate deve essere uguale al prestito.
      es: Las cuotas, descontadas a hoy, deben sumar el préstamo.
      fr: La somme des annuités actualisées doit égaler l’emprunt.
      de: Die auf heute abgezinsten Annuitäten müssen zusammen das Darlehen ergeben.
      pt: As prestações, trazidas a valor presente, devem somar o empréstimo.
    explain:
      en: The loan is the present value of the payments.
      it: Il prestito è il valore attuale della rendita formata dalle rate.
      es: El préstamo es el valor actual de las cuotas.
      fr: L’emprunt est la valeur actuelle des annuités.
      de: Das Darlehen ist der Barwert der Annuitäten.
      pt: O empréstimo é o valor presente das prestações.
    mistakes:
      - formula: C / n + C * i
        hint:
          en: Interest is due only on what is still owed, which falls each year.
          it: Gli interessi si pagano solo sul debito residuo, che cala ogni anno.
          es: Solo genera intereses el capital pendiente, que baja cada año.
          fr: Les intérêts ne portent que sur le capital restant dû, qui baisse chaque année.
          de: Zinsen fallen nur auf die Restschuld an, die jedes Jahr sinkt.
          pt: Os juros só incidem sobre o saldo devedor, que cai a cada ano.
      - formula: C * i / (1 - (1 + i)^(-n)) / (1 + i)
        credit: 50%
        hint:
          en: That is for payments at the start of each year.
          it: Questa è la rata anticipata.
          es: Eso vale para cuotas al principio de cada año.
          fr: Cela vaut pour des versements en début d’année.
          de: Das gilt für vorschüssige Zahlungen, am Jahresanfang.
          pt: Isso vale para prestações no início de cada ano.
  D:
    ask:
      en: Balance after each payment but the last
      it: Debito residuo dopo ogni rata, tranne l’ultima
      es: Capital pendiente tras cada cuota, salvo la última
      fr: Capital restant dû après chaque annuité, sauf la dernière
      de: Restschuld nach jeder Annuität außer der letzten
      pt: Saldo devedor após cada prestação, exceto a última
    formula: C * (1 + i)^seq(n - 1) - R * ((1 + i)^seq(n - 1) - 1) / i
    display: D_{k-1} (1 + i) - R
    also:
      - join(C, D[:n - 2]) * (1 + i) - R
      - R * (1 - (1 + i)^(seq(n - 1) - n)) / i
    unit: €
    tolerance: 0.1
    decimals: 2
    points: 3
    hint:
      en: Each year, add the interest on the balance and take off the payment.
      it: Ogni anno somma al debito gli interessi e togli la rata.
      es: Cada año, suma los intereses del capital pendiente y resta la cuota.
      fr: Chaque année, ajoutez les intérêts du capital restant dû et retranchez l’annuité.
      de: Addieren Sie jedes Jahr die Zinsen auf die Restschuld und ziehen Sie die Annuität ab.
      pt: A cada ano, some os juros do saldo e subtraia a prestação.
    explain:
      en: Starting from $D_0 = C$, the balance earns a year’s interest and falls by one payment.
      it: A partire da $D_0 = C$, il debito matura un anno di interessi e cala di una rata.
      es: Desde $D_0 = C$, el capital pendiente genera un año de intereses y baja en una cuota.
      fr: À partir de $D_0 = C$, le capital restant dû produit un an d’intérêts et baisse d’une annuité.
      de: Ausgehend von $D_0 = C$ wird die Restschuld ein Jahr verzinst und sinkt um eine Annuität.
      pt: A partir de $D_0 = C$, o saldo rende um ano de juros e diminui de uma prestação.
    mistakes:
      - formula: C - R * seq(n - 1)
        hint:
          en: Part of each payment is interest, and does not lower the balance.
          it: Solo la quota capitale riduce il debito, non la quota interessi.
          es: Parte de cada cuota son intereses y no reduce la deuda.
          fr: Une partie de chaque annuité paie les intérêts et ne réduit pas la dette.
          de: Ein Teil jeder Annuität sind Zinsen und mindert die Restschuld nicht.
          pt: Parte de cada prestação são juros e não reduz o saldo.
  I:
    ask: {en: The interest paid in all is, it: Gli interessi pagati in tutto sono,
          es: El total de intereses pagados es,
          fr: Le total des intérêts payés est,
          de: Die gezahlten Zinsen betragen insgesamt,
          pt: O total de juros pagos é}
    formula: n * R - C
    also:
      - i * (C + sum(D))
    unit: €
    options: 4
    decimals: 0
    hint:
      en: Compare all that is paid with what was borrowed.
      it: Confronta il totale delle rate con il prestito.
      es: Compara todo lo pagado con lo prestado.
      fr: Comparez le total versé à la somme empruntée.
      de: Vergleichen Sie die Summe der Zahlungen mit dem Darlehen.
      pt: Compare o total pago com o valor emprestado.
    explain:
      en: All that is paid, less the loan. Each year’s interest falls with the balance. ![](interest)
      it: Il totale delle rate, meno il prestito. La quota interessi cala con il debito residuo. ![](interest)
      es: Todo lo pagado, menos el préstamo. Los intereses de cada año bajan con la deuda. ![](interest)
      fr: Le total versé, moins l’emprunt. Les intérêts annuels baissent avec la dette. ![](interest)
      de: Alle Zahlungen abzüglich des Darlehens. Die jährlichen Zinsen sinken mit der Restschuld. ![](interest)
      pt: O total pago, menos o empréstimo. Os juros de cada ano caem com o saldo. ![](interest)
    mistakes:
      - formula: n * C * i
        hint:
          en: That is interest on the whole loan for the whole time.
          it: Questi sono gli interessi sull’intero prestito per tutta la durata.
          es: Esos son los intereses de todo el préstamo durante todo el plazo.
          fr: Ce sont les intérêts de tout l’emprunt sur toute la durée.
          de: Das sind Zinsen auf das ganze Darlehen für die ganze Laufzeit.
          pt: Esses são os juros de todo o empréstimo por todo o prazo.

examples:
  - source: scipy.optimize.brentq, on the year-by-year balance
    given: {C: 21000, rate: 7.60}
    expect: {R: 5204.25, D: [17391.75, 13509.26, 9331.71, 4836.67]}
