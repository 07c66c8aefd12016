verdict_correct: Correta
verdict_follow_through: Coerente
verdict_wrong: Errada
verdict_unreadable: Ilegível
verdict_blank: Sem resposta
verdict_open: Por corrigir
verdict_marked: Corrigida pelo professor
verdict_partly: Parcialmente correta
unreadable_no_number: Não começa com um número.
unreadable_plus_minus: "“±” deixa o sinal em aberto. Escreva o valor sem ele."
unreadable_too_long: Tem mais de {limit} caracteres.
unreadable_too_large: O número é grande demais.
unreadable_separators: Os pontos, vírgulas ou espaços não formam um só número.
unreadable_several: Contém mais de um número.
unreadable_unit: "“{typed}” não é uma unidade conversível em {wanted}."
unreadable_no_unit: Este valor não tem unidade, por isso “{typed}” não foi entendido.
unreadable_angle: Não é um ângulo como 45°03′48,1″, 45,0634° ou 50,0704 gon.
unreadable_angle_order: Graus, minutos e segundos vêm uma vez cada, nessa ordem.
unreadable_angle_fraction: Só a última parte de um ângulo pode ter casas decimais.
unreadable_sixty: Minutos e segundos devem ser menores que 60.
unreadable_sign_and_hemisphere: Tem um sinal e também sul ou oeste, que se contradizem ou se repetem.
unreadable_hemisphere: O ponto cardeal {letter} não combina com este tipo de ângulo.
unreadable_ambiguous_letter: O “{letter}” final pode ser uma unidade ou um hemisfério.
unreadable_choice: "Deve ser uma destas letras: {letters}."
unreadable_choices: Deve ser uma ou mais das letras {letters}, separadas por vírgulas.
unreadable_name: "Deve ser um destes: {names}."
unreadable_ellipsoid: Deve ser um de {names}, ou parâmetros como a=6378140; 1/f=298.257.
unreadable_inequality: Dá um limite, mas pede-se um valor.
unreadable_sum: É uma conta. Resolva-a e escreva o resultado.
unreadable_minus_and_letter: Tem um sinal de menos e também {letter}, que se contradizem.
unreadable_bearing: Um rumo é N ou S, um ângulo de até 90° e depois L (E) ou O (W).
unreadable_station: Não é uma estaca como {example}.
unreadable_time: Não é um tempo como {example}.
unreadable_two_meanings: Pode significar {read} ou {other}.
unreadable_unsure: Talvez signifique {read}, mas não é certo.
unreadable_other_option: A letra é de uma opção, mas as palavras não.
two_readings: Lido como {read}; também poderia significar {other}.
wrong_notation: Esta questão pede o valor em {unit}.
wrong_notation_degrees: Esta questão pede graus decimais.
wrong_notation_dms: Esta questão pede graus, minutos e segundos.
wrong_notation_plain: Esta questão pede apenas um número.
wrong_notation_bearing: Esta questão pede um rumo, como {example}.
wrong_notation_station: Esta questão pede uma estaca, como {example}.
wrong_notation_time: Esta questão pede horas, minutos e segundos, como {example}.
follows: Correta, dadas as suas respostas a {labels}.
follows_one: Correta, dada a sua resposta a {labels}.
follows_maybe: Pode decorrer das suas respostas anteriores, mas também de um palpite. O professor decide.
given_own: É avaliada a partir das suas respostas a {labels}.
given_own_one: É avaliada a partir da sua resposta a {labels}.
slip_angle_mode: É o que a calculadora dá no modo angular errado (DEG, RAD ou GRAD).
slip_dd_mmss_given: Graus, minutos e segundos foram digitados como se fossem graus decimais.
slip_ellipsoid: É o valor no elipsoide errado ({name}).
slip_rounding: Um valor foi arredondado cedo demais. Mantenha todos os algarismos até o fim.
slip_rounding_band: Perto, mas fora da tolerância. Arredondar cedo demais tem esse efeito.
slip_few_digits: A resposta foi arredondada com poucos algarismos.
slip_sign: O sinal está errado.
slip_quadrant: O ângulo está no quadrante errado.
slip_too_large: "Erro de potência de dez: {factor} vezes maior que o correto."
slip_too_small: "Erro de potência de dez: {factor} vezes menor que o correto."
slip_power_left_out: Este número estaria correto se seguido de {power}.
slip_swapped: Trocada com a resposta a {label}.
slip_notation_degrees: Este número estaria correto em graus decimais.
slip_notation_gon: Este número estaria correto em gon.
slip_notation_radians: Este número estaria correto em radianos.
slip_notation_dd_mmss: Este número estaria correto como graus, minutos e segundos (GG,MMSS).
slip_printed: Este número está impresso no enunciado.
slip_miscopy: Parece que você usou {used} em vez de {printed}.
slip_step: Parece que você trabalhou com {used} para {symbol}.
slip_on_the_way: Um só engano no caminho explica esta resposta e outras seguintes.
slip_miscopy_any: Um dado foi copiado errado.
slip_step_any: Um passo anterior saiu errado.
slip_row: É o valor para {name}.
same_slip: Correta, exceto pelo engano já contado em {label}.
out_of_range: A direção está correta, mas a questão pede um valor {range}.
borrowed: Decorre de respostas corretas para os dados de outro aluno, por isso não pontua.
borrowed_maybe: Decorre de uma resposta correta para os dados de outro aluno. Pontua se o professor confirmar.
ticks: "Opções corretas escolhidas: {hit} de {right}. Erradas escolhidas: {slipped} de {wrong}."
other_word: Não é uma palavra que a questão espere.
overridden: "Pontuação definida pelo professor: {reason}"
override_outdated: A resposta mudou desde que essa pontuação foi definida.
voided: Esta questão foi anulada e não conta.
page_missing: A folha de respostas com esta questão não foi digitalizada.
awaits_review: A escrita à mão ainda não foi confirmada por uma pessoa.
awaits_mark: O professor ainda não corrigiu esta resposta.
read_by_machine: Isto foi lido por máquina. Se não for o que você escreveu, avise o professor.
rubric_met: "Pontos obtidos por: {criteria}."
rubric_raised: O professor acrescentou pontos a esses.
rubric_lowered: O professor descontou pontos desses.
commented: "{reason}"
accepted_too: Depois da prova, esta resposta também foi aceita.
full_marks: Todos receberam a pontuação total nesta questão.
