subtract-title = Віднімання
subtract-summary = Позика — це перенесення −1, а старші цифри можуть знищитися.

subtract-variant-needed-digits = потрібні цифри

subtract-example-zeros = Через нулі
subtract-example-cancel = Знищення цифр
subtract-example-needed = Спершу довжина

subtract-phase-trim = нулі

subtract-event-degree = довжина, знайдена наперед
subtract-event-column = стовпець без позики
subtract-event-borrow = позика
subtract-event-ripple = позика, що йде далі за межами v
subtract-event-absorb = позика, що згасає за межами v
subtract-event-trim = відкидання провідного нуля

subtract-line-begin = `c ← 0`
subtract-line-degree = `k ← ℓ(u − v)`, порівнянням цифр
subtract-line-over-needed = _для_ стовпців `i < k` числа `v` справа наліво
subtract-line-while-needed = _поки_ `c ≠ 0` і наступне `i` менше за `k`
subtract-line-total = `t ← u_i − v_i + c`
subtract-line-compare = _якщо_ `t < 0`: `w_i ← t + b; c ← −1` _інакше_ `w_i ← t; c ← 0`
subtract-line-ripple = _якщо_ `u_i = 0`: `w_i ← b − 1` _інакше_ `w_i ← u_i − 1; c ← 0`
subtract-line-copy-needed = скопіювати з `u` решту цифр нижче `k`
subtract-line-trim = відкинути провідні нулі `w`

subtract-claim-carry = Позика — 0 або −1
subtract-claim-total = Однієї позики завжди досить
subtract-claim-ripple = Нуль передає позику далі
subtract-claim-absorb = Будь-яка інша цифра її гасить
subtract-claim-length = Довжина відома наперед

subtract-start = Віднімаємо { $v } від { $u }, починаючи справа. Стовпець, якому бракує, позичає в наступного; записуємо це як перенесення −1.
subtract-degree =
    Порівняння цифр зі старших показує, що різниця має { $length ->
        [one] { $length } цифру
        [few] { $length } цифри
       *[many] { $length } цифр
    }, тоді як `u` — { $of }. Старші стовпці обчислювати не треба.
subtract-column = У стовпці { $i } маємо { $sum } = { $t }. Число невід’ємне, тож це і є цифра; позичати не треба.
subtract-borrow = У стовпці { $i } маємо { $sum } = { $t }, менше від нуля. Позичаємо { $b } у наступного стовпця й дістаємо { $digit }; перенесення — { $carry }.
subtract-ripple = Цифри `v` скінчилися, але позика натрапляє на { $top }, де взяти нічого. Пишемо { $digit }, перенесення — { $carry }.
subtract-absorb = Цифра { $top } покриває позику, лишається { $digit }. За межами `v` нова вже не виникне.
subtract-trim = У стовпці { $i } вийшов провідний нуль, тож відкидаємо його. Різниця буває значно коротшою за операнди.
subtract-done = { $u } − { $v } = { $w }. Оскільки `u ≥ v`, усі позики погашено.

subtract-ask-column = У стовпці { $i } маємо { $sum }. Яку цифру пишемо і яке перенесення: 0 чи −1?

subtract-proof-idea = _Інваріант._ Після стовпця `i` записані цифри разом із перенесенням дорівнюють різниці чисел, утворених останніми `i + 1` цифрами `u` і `v`. До першого стовпця обидві частини — нулі.
subtract-proof-column = _Стовпець його зберігає._ Суму стовпця `t` подаємо як `c_i·b + w_i` — так само, як у додаванні, але з `−v_i` замість `v_i`. Старе перенесення зникає, а нове стає на його місце.
subtract-proof-bound = _Перенесення — 0 або −1._ З таким перенесенням стовпець дає від `−b` до `b − 1`, тож однієї позики `b` завжди досить, щоб вийшла цифра. Ділення можна замінити перевіркою знака `t`.
subtract-proof-beyond = _За межами коротшого числа_ позика проходить крізь нулі, згасає на першій іншій цифрі й більше не виникає. Решту копіюємо.
subtract-proof-length = _Старші цифри знищуються_, коли вони рівні, а перевагу в 1 забирає кожен наступний 0 над `b − 1`. Тож довжину `u − v` дають самі порівняння.
subtract-proof-end = _Наприкінці_ перенесення −1 зробило б ліву частину інваріанта від’ємною. Оскільки `u ≥ v`, воно дорівнює 0, і `w = u − v`.

subtract-fault-stop-at-zero = Позика зупиняється на нулі
subtract-fault-stop-at-zero-divide = `w_i ← t mod b; c ← ⌊t/b⌋`, але 0 після позики в нуля
subtract-fault-stop-at-zero-compare = _якщо_ `t < 0`: `w_i ← t + b; c ← −1`, але 0 після позики в нуля
subtract-fault-stop-at-zero-ripple = `w_i ← (u_i − 1) mod b; c ← 0`
subtract-fault-stop-at-zero-why = У нуля взяти нічого, тож він мусить позичати сам. Без цього перенесення його стовпець дістає `b` нізвідки, і крок індукції не проходить.
