decimal_mark: ","
web_language_name: Português
page_of: Página {page} de {total}
name: Nome
student: Nome e matrícula
student_id: Matrícula
points: "{count} pontos"
points_one: "{count} ponto"
decimals: "{count} casas decimais"
decimals_one: "{count} casa decimal"
second_decimals: segundos com {count} casas decimais
second_decimals_one: segundos com {count} casa decimal
significant_digits: "{count} algarismos significativos"
significant_digits_one: "{count} algarismo significativo"
no_decimals: sem casas decimais
exact: valor exato
choose_one: escolha uma
choose_several: escolha todas as corretas; uma errada tira pontos
in_words: uma palavra ou um nome curto
in_words_exactly: uma palavra ou um nome curto; maiúsculas e acentos contam
open_answer: responda no espaço abaixo
simulated_answer: Esta resposta é simulada.
bounds: de {low} a {high}
form_bearing: rumo, como {example}
form_station: estaca, como {example}
form_time: horas, minutos e segundos, como {example}
instructions_own_numbers: Os seus dados são diferentes dos de todos os outros.
instructions_many_digits: Cada questão indica a tolerância e quantos algarismos escrever; nos passos intermediários, mantenha pelo menos 10 algarismos significativos.
instructions: Os seus dados são diferentes dos de todos os outros. Cada questão indica a tolerância e quantos algarismos escrever; nos passos intermediários, mantenha pelo menos 10 algarismos significativos.
instructions_unrounded: Cada questão indica a tolerância e quantos algarismos escrever; não arredonde nos passos intermediários.
instructions_fields: Escreva cada resposta no seu quadro.
instructions_answer_page: Passe as respostas finais para a folha de respostas, que é a que será corrigida.
hand_in_online: Entrega on-line
answer_page: Respostas
answer_page_instructions: Use caneta escura e escreva um algarismo ou letra por casa; deixe vazias as que sobrarem. A casa separada é para o sinal de menos ou o hemisfério (N, S, W; E para leste). Marque com um X as opções escolhidas. Para mudar uma resposta, risque-a com um traço longo e escreva-a de novo em “Correção”.
column_answer: Resposta
column_correction: Correção
key: Gabarito
feedback: Resultados
worked_solution: Resolução
otherwise: caso contrário
corrections: Correções
off_by: Difere do valor correto em {difference}; a tolerância é {tolerance}.
practice_sheet: Folha de treino
round: Iteração
you_wrote: você escreveu
read_as: lido como
grade_of: Nota {grade} / {top}
points_of: "{points} de {most} pontos"
points_of_one(most): "{points} de {most} ponto"
passed: aprovado
failed: não aprovado
absent: ausente
provisional: provisória
rounding_nearest: As notas são arredondadas para o múltiplo de {step} mais próximo; as metades, para cima.
rounding_nearest_one: As notas são arredondadas para o inteiro mais próximo; as metades, para cima.
rounding_up: As notas são arredondadas para cima, para um múltiplo de {step}.
rounding_down: As notas são arredondadas para baixo, para um múltiplo de {step}.
pass_rule: A aprovação exige nota arredondada de {grade}.
late_penalty: após desconto de {percent}% por atraso (−{points})
bonus_included: incluindo um bônus de {points}
figure_not_shown: Figura, não exibida aqui
plot_count: Frequência
plot_density: Densidade
desk_formula_sheet: Formulário
desk_kind_exam: Prova
desk_kind_homework: Tarefa
moodle_typing: "Digite só o número: sem unidade, sem separador de milhares e com o - do teclado como sinal de menos. O separador decimal segue o idioma dos menus do Moodle, não o da questão: 12.5 se estiverem em inglês, 12,5 se estiverem em português ou outro idioma que use vírgula."
moodle_spaced_angle: "com espaços no lugar dos símbolos e dois algarismos para minutos e segundos: 7 05 03 para 7°05′03″"
moodle_two_digits: "Minutos e segundos levam dois algarismos cada: 7 05 03, não 7 5 3."
moodle_decimal_degrees: em graus decimais
moodle_latitude: o sul é negativo
moodle_longitude: o oeste é negativo
moodle_bearing: não como rumo, mas como azimute a partir do norte, no sentido horário
moodle_station: "não como estaca, mas como simples distância: {plain} para {example}"
moodle_time: "em horas decimais: duas e meia são 2,5"
turned_into_date: "(convertida na data {date} pela planilha)"
