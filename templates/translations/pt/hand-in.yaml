web_unknown_link: Este link não é desta prova. Verifique se foi copiado por inteiro.
web_phase_unscheduled: A entrega não está aberta.
web_phase_upcoming: A entrega ainda não abriu.
web_phase_open: A entrega está aberta.
web_phase_closed: A entrega está encerrada.
web_phase_released: Os resultados foram divulgados.
web_opens_at: Abre em {time}; esta página recarrega sozinha.
web_closes_at: Encerra em {time}.
web_time_left: "Tempo: {time}"
web_saves_itself: As respostas são salvas enquanto você digita.
web_press_save: "Clique em Salvar com frequência: só contam as respostas salvas."
web_save: Salvar
web_state_saved: Tudo salvo
web_state_saving: Salvando…
web_state_offline: "Não salvo: {labels}. Mantenha esta página aberta; tentando de novo…"
web_state_conflict: "Não salvo: {labels}. Escolha qual resposta manter."
web_state_closed: A entrega está encerrada. Contam as suas respostas salvas.
web_state_late: "A entrega está encerrada. Em atraso: {labels}. O professor decide se as respostas atrasadas contam."
web_state_unreachable: As suas respostas estão salvas, mas não há conexão para o comprovante. Tente de novo.
web_state_shut: "A entrega não está aberta. Não salvo: {labels}."
web_state_gone: Este link não funciona mais, e nada do que for digitado aqui chega ao professor. Peça o seu novo link e abra-o neste aparelho.
web_link_gone: Este link não funciona mais, por isso as alterações não foram salvas. Peça o seu novo link ao professor.
web_field_saved: "✓ salva"
web_field_unsaved: ainda não salva
web_conflict: "Outra aba ou aparelho salvou depois:"
web_keep_mine: Manter o que está aqui
web_keep_other: Usar a que foi salva
web_refused: "Não foi salvo nem entregue: houve mudança em {labels} em outra aba ou aparelho. Confira abaixo e salve de novo para manter o que está aqui."
web_too_late: A entrega não está aberta, por isso estas alterações não foram salvas.
web_late_kept: Estas respostas chegaram atrasadas. Ficam guardadas, e o professor decide se contam.
web_answered: "Respondidas: {count} de {total}."
web_open_exam: corrigida pelo professor; até {limit} caracteres
web_hand_in: Entregar
web_hand_in_help: Ao entregar, você recebe um comprovante. Ainda pode mudar as respostas até o encerramento.
desk_hand_in_is_final: Entregar encerra esta tentativa e mostra a sua pontuação na hora.
web_handed_in_at: Entregue em {time}.
web_receipt: Comprovante
web_changed_since: Você mudou respostas depois deste comprovante. Contam as mais recentes, abaixo.
web_back_to_exam: Mudar as respostas
web_feedback_later: A sua pontuação aparecerá neste link quando for divulgada.
web_stored_answers: As suas respostas salvas
web_absent: Não há respostas suas registradas nesta prova.
web_feedback_pdf: Baixar em PDF
web_handwriting: A escrita à mão
web_attempt_handed_in: Esta tentativa foi entregue.
web_attempt_lapsed: Esta tentativa terminou.
web_not_kept: "Estas alterações não foram salvas:"
web_next_attempt: Ir para as suas tentativas
web_next_attempt_help: Se você tiver outra tentativa, comece-a pelo seu link do curso ou pela plataforma do curso.
web_see_attempt: Ver esta tentativa
web_all_blank: Você não respondeu nada.
web_some_blank: Há {count} respostas em branco.
web_some_blank_one: Há {count} resposta em branco.
web_blank_labels: "Em branco:"
web_blanks_are_final: Entregar encerra esta tentativa. Depois não será possível preenchê-las.
web_keep_working: Continuar
web_hand_in_anyway: Entregar mesmo assim
late_work: Entrega com atraso
late_by: com atraso, −{percent}%
late_now: Este trabalho está atrasado. Uma alteração agora custa {percent}% dos pontos que você obtiver nele.
late_taken_until: Entregas atrasadas são aceitas até {time}.
late_was_taken_until: Está encerrado. Entregas atrasadas foram aceitas até {time}.
late_costs_day: Cada dia iniciado custa {percent}% dos pontos obtidos.
late_costs_hour: Cada hora iniciada custa {percent}% dos pontos obtidos.
late_costs_once: Custa {percent}% dos pontos obtidos.
late_cap: Custa no máximo {percent}%.
late_grace: Não há desconto até {time}.
marks_solutions_from: As soluções aparecerão aqui em {time}, quando ninguém mais puder entregar.
desk_use_own_link: Abra o link que o professor lhe deu e verifique se foi copiado por inteiro. Se antes funcionava, pergunte ao professor; ele pode ter sido substituído.
web_entrance: Você tem a sua própria página
web_entrance_own_link: As suas tarefas, resultados e treinos estão todos lá. Abra o link pessoal que o professor lhe deu.
web_entrance_platform: Você também pode acessá-la pelo seu curso no Moodle ou Canvas.
web_entrance_lost: Se você perdeu o link, peça-o ao professor.
web_many_answers: "{count} respostas"
desk_keep_link: Este link é só seu. Não o compartilhe.
desk_nothing_to_do: Ainda não há nada a fazer.
desk_due_at: "Prazo: {time}."
desk_was_due: O prazo era {time}.
desk_opens_at: Abre em {time}.
desk_attempts_left: Restam {count} tentativas.
desk_attempts_left_one: Resta {count} tentativa.
desk_best_counts: Conta a melhor.
desk_last_counts: Conta a última.
desk_use_counts: conta
desk_attempt: Tentativa {number}
desk_begin: Começar
desk_continue: Continuar
desk_try_again: Tentar de novo, com dados novos
desk_open_exam: Abrir a prova
desk_all_attempts: As suas tentativas e outros trabalhos
lti_refused: Não foi possível abrir. Volte à página do curso e clique de novo no link.
lti_other_course: Este link não está ligado ao seu curso. Avise o professor.
lti_only_instructors: Só os professores do curso podem adicionar links.
lti_only_students: Só os alunos do curso têm trabalhos aqui.
lti_gone: O que este link abria não está mais no curso.
lti_withdrawn: Você não está mais nesta turma. Fale com o professor.
lti_who_are_you: O professor precisa primeiro confirmar quem você é. Avise-o e tente de novo.
lti_nothing_here: Isto não está aberto para você. Se deveria estar, fale com o professor.
