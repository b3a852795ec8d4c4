### What the lessons on addition and subtraction share.

chapter-addition = Додавання і віднімання

addition-variant-plain = простий
addition-variant-short-carry = рання зупинка

addition-phase-both = обидва числа
addition-phase-beyond = поза v

addition-event-column = стовпець без перенесення
addition-event-copy = цифри, які лише копіюються

addition-line-over-u = _для_ стовпців `i` числа `u` справа наліво
addition-line-over-v = _для_ стовпців `i` числа `v` справа наліво
addition-line-while-carry = _поки_ `c ≠ 0` і в `u` є наступна цифра `u_i`
addition-line-divide = `w_i ← t mod b; c ← ⌊t/b⌋`
addition-line-copy = скопіювати решту `u` у `w`

addition-claim-column = Стовпець сходиться
addition-claim-prefix = Молодші цифри вже правильні
addition-claim-digit = Записано рівно одну цифру
addition-claim-unchanged = Без перенесення цифра та сама
addition-claim-copy = Без перенесення решта та сама

addition-copy =
    Перенесення немає, а цифри `v` скінчилися, тож далі стовпці не зміняться.
    { $count ->
        [1] Цифру { $digits }
       *[other] Цифри { $digits }
    } копіюємо без жодних обчислень.
