forms:
  - &refund
    id: refund_cooling_off
    name: Уведомление о возврате премии при отказе в период охлаждения
    annex: refund_cooling_off
    periods: first
    title: Уведомление о прекращении договора страхования № {{ number }}
    header: "{{ insurer.name }}"
    template: contract
    content:
      - use: refund

  - <<: *refund
    id: refund_repaid
    name: Уведомление о возврате премии после погашения долга
    annex: refund_repaid

  - <<: *refund
    id: refund_risk_ceased
    name: Уведомление о возврате премии, когда отпал страховой риск
    annex: refund_risk_ceased

  - <<: *refund
    id: refund_cancelled
    name: Уведомление о прекращении договора без возврата премии
    annex: refund_cancelled

terms:
  refund_ground:
    variants:
      - when: {document: contract}
        variants:
          - when: {form.annex: refund_cooling_off}
            text: пункты {{ clause["money.cooling_off"] }} и {{ clause["termination.cooling_off"] }} Договора
          - {when: {form.annex: refund_repaid}, text: 'пункт {{ clause["termination.repaid"] }} Договора'}
          - {when: {form.annex: refund_risk_ceased}, text: 'пункт {{ clause["term.risk_ceased"] }} Договора'}
          - {when: {form.annex: refund_cancelled}, text: 'пункт {{ clause["termination.cancellation"] }} Договора'}
      - when: {document: policy}
        variants:
          - {when: {form.annex: refund_cooling_off}, text: "пункт {{ rules.cooling_off }} Правил страхования"}
          - when: {form.annex: refund_repaid}
            text: пункт {{ rules.repaid }} Правил страхования и пункт {{ clause["policy.expense_load"] }} полиса
          - {when: {form.annex: refund_risk_ceased}, text: "пункт {{ rules.risk_ceased }} Правил страхования"}
          - {when: {form.annex: refund_cancelled}, text: "пункт {{ rules.cancellation }} Правил страхования"}

  refund_term_ground:
    variants:
      - when: {document: contract, form.annex: refund_cooling_off}
        text: ' (пункт {{ clause["money.cooling_off_refund"] }} Договора)'
      - {when: {document: policy, form.annex: refund_cooling_off}, text: ""}
      - {when: {form.annex: [refund_repaid, refund_risk_ceased]}, text: ""}

clauses:
  - id: refund
    content:
      - {style: title, paragraph: УВЕДОМЛЕНИЕ О ПРЕКРАЩЕНИИ СТРАХОВАНИЯ}
      - {style: subtitle, paragraph: "по {{ later_of_contract }}"}
      - tabular: [3, 7]
        content:
          - use: later.parties
          - {use: later.period, when: {form.annex: [refund_cooling_off, refund_repaid, refund_risk_ceased]}}
          - {row: День прекращения, content: ["**{{ event.date | date }}**"]}
      - {style: caption, paragraph: Основание и расчет}
      - variants:
          - when: {form.annex: refund_cooling_off}
            paragraph: >-
              Заявление Страхователя об отказе получено в срок, в который отказ дает право на возврат премии
              ({{ refund_ground }}), и событий с признаками страхового случая за это время не было.
              {% if event.date > start %}Страхование уже действовало, поэтому возвращается часть премии за неистекшие
              дни.{% else %}Страхование не успело начаться, поэтому премия возвращается целиком.{% endif %}
          - when: {form.annex: refund_repaid}
            paragraph: >-
              Долг по {{ loan_agreement | dative }} погашен полностью, и Страхователь заявил об отказе от страхования.
              Ему возвращается плата за неистекшие дни оплаченного периода, из которой вычитаются расходы Страховщика
              на ведение дела ({{ refund_ground }}).
          - when: {form.annex: refund_risk_ceased}
            paragraph: >-
              Страховой случай больше не может наступить: риск отпал по причине, которая сама страховым случаем
              не является. Плата за неистекшие дни оплаченного периода возвращается Страхователю ({{ refund_ground }}).
          - when: {form.annex: refund_cancelled}
            paragraph: >-
              Страхователь отказался от страхования, когда срок для отказа с возвратом премии уже истек. Уплаченная
              премия в этом случае остается у Страховщика ({{ refund_ground }}). К возврату причитается
              **{{ event.amount | money }}**.
      - when: {form.annex: [refund_cooling_off, refund_repaid, refund_risk_ceased]}
        content:
          - table:
              each: {part: event.parts}
              total: Итого
              columns:
                - {title: За что уплачено, value: "{{ part.title }}", align: left}
                - {title: Уплачено (рублей), value: "{{ part.paid | money_digits }}", total: "{{ event.paid | money_digits }}"}
                - {title: Дней в периоде, value: "{{ part.days }}"}
                - {title: Из них не истекло, value: "{{ part.days_left }}"}
                - title: За неистекшие дни (рублей)
                  value: "{{ part.unexpired | money_digits }}"
                  total: "{{ event.unexpired | money_digits }}"
          - when: {form.annex: refund_repaid}
            paragraph: >-
              Расходы на ведение дела составляют {{ insurer.expense_load | percent | accusative }} этой суммы, или
              {{ event.expenses | money_digits }} руб.
          - >-
            Страховщик возвращает Страхователю **{{ event.amount | money | accusative }}** в течение
            {{ event.working_days | working_days | genitive }} со дня прекращения{{ refund_term_ground }}, то есть
            не позднее **{{ event.due | date }}**.
      - use: later.insurer_signs
