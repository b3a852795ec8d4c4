## By one digit

multiply-digit-title = Множення на цифру
multiply-digit-summary = Один прохід із перенесенням, яке тепер саме є цифрою.
multiply-digit-example-nines = Макс. перенесення
multiply-digit-example-words = Машинні слова
multiply-digit-phase-columns = стовпці
multiply-digit-event-product = добуток без перенесення
multiply-digit-event-carry = перенесення
multiply-digit-event-last-carry = перенесення зі старшого розряду

multiply-digit-remark-last = нова старша цифра

multiply-digit-claim-column = Стовпець сходиться
multiply-digit-claim-prefix = Молодші цифри вже правильні
multiply-digit-claim-bound = Перенесення — цифра, і не найбільша
multiply-digit-claim-digit = Записано рівно одну цифру

multiply-digit-start = Множимо ⟨u⟩ на цифру ⟨v⟩ справа наліво, як і додавали. Тільки тепер перенесення може перевищувати 1.
multiply-digit-product = У стовпці ⟨i⟩ маємо ⟨u_i·v + c_(i−1) = t⟩. Це вже цифра, тож переносити нічого.
multiply-digit-carry = У стовпці ⟨i⟩ маємо ⟨u_i·v + c_(i−1) = t⟩. Пишемо ⟨w_i⟩, переносимо ⟨c_i⟩: це додамо до добутку в наступному стовпці.
multiply-digit-last-carry = Для перенесення ⟨c_i⟩ стовпця вже немає. Воно менше за основу, тож досить однієї нової цифри.
multiply-digit-done = ⟨u·v = w⟩. І множення, і ділення стовпчиком повторюють цей прохід для кожної цифри.
multiply-digit-ask = У стовпці ⟨i⟩ маємо ⟨u_i·v + c_(i−1)⟩. Яку цифру пишемо і що переносимо?

multiply-digit-proof-idea = _Інваріант._ Після стовпця `i` записані цифри разом із перенесенням дорівнюють добутку `v` на останні `i + 1` цифр `u`.
multiply-digit-proof-column = _Стовпець його зберігає._ Помножимо рівність стовпця на `b^i` і додамо: старе перенесення зникне, а нове стане на його місце.
multiply-digit-proof-bound = _Перенесення лишається малим._ Якщо воно не більше за `b − 2`, то `t ≤ (b − 1)^2 + b − 2 = b^2 − b − 1`, тож і наступне не більше за `b − 2`.
multiply-digit-proof-end = _Наприкінці_ інваріант охоплює все `u`, а останнє перенесення дає щонайбільше ще одну цифру.

multiply-digit-fault-carry-one = Переносити не більш як 1
multiply-digit-fault-carry-one-why = Спрощення в додаванні спирається на `t < 2b`. Добуток же сягає майже `b^2`, тож тут потрібне справжнє ділення.

## By a power of the base

shift-left-title = Зсув уліво
shift-left-summary = Множення на степінь основи: цифри лише пересуваються.
shift-left-example-far = Далеко
shift-left-phase-move = зсув
shift-left-phase-fill = нулі
shift-left-event-move = пересування цифри
shift-left-event-fill = дописування нуля

shift-left-remark-move = цифра зсувається ліворуч

shift-left-claim-moved = Старші цифри на своїх місцях
shift-left-claim-intact = Ще не зсунуті цифри не зіпсовано
shift-left-claim-zeros = Заповнені молодші розряди — нулі
shift-left-claim-digit = Зсув не змінює самої цифри

shift-left-start = Множення ⟨u⟩ на ⟨b^p⟩ підвищує розряд кожної цифри на ⟨p⟩. Самі цифри не змінюються, тож зсуваємо їх на місці.
shift-left-move = Цифра ⟨w_(i+p)⟩ переходить із розряду ⟨i⟩ в розряд ⟨=i + p⟩. Ми йдемо зліва, тож те, що там стояло, вже зсунуто.
shift-left-fill = У розряд ⟨i⟩ не потрапляє жодна цифра, тож пишемо 0.
shift-left-done = ⟨u·b^p = w⟩, без обчислень над цифрами. Тому у швидких методах зсуви вважають безкоштовними.
shift-left-ask = Яка цифра потрапить у розряд ⟨=i + p⟩?

shift-left-proof-idea = _Номери розрядів додаються._ Добуток `u_i·b^i` на `b^p` — це `u_i·b^(i+p)`: та сама цифра, на `p` розрядів вище.
shift-left-proof-order = _Порядок важливий_, коли зсуваємо на місці. Цифра йде вліво, на місце вже зсунутої, тож ті, що чекають черги, не псуються.
shift-left-proof-end = _Молодші розряди_ не отримують доданків, тож у них нулі. Запис самого нуля лишається порожнім, бо провідних нулів бути не може.

shift-left-fault-bottom-up = Почати зсув із молодшої цифри
shift-left-fault-bottom-up-why = Тепер цифра затирає ще не зсунуту. Відтак молодші цифри копіюються знову й знову.

## Halving and doubling

peasant-title = Метод подвоєння
peasant-summary = Для «селянського» множення досить уміти множити й ділити на два.
peasant-example-power = Степінь двійки
peasant-phase-rows = рядки
peasant-event-odd = непарний рядок
peasant-event-even = парний рядок
peasant-event-halve = ділення навпіл і подвоєння
peasant-heading-halve = `x` навпіл
peasant-heading-double = `y` удвічі
peasant-heading-sum = сума `s`

peasant-remark-odd = непарний рядок
peasant-remark-halve = поділити навпіл і подвоїти

peasant-claim-kept = До суми йде лише непарний рядок
peasant-claim-halved = Одне поділено навпіл, друге подвоєно
peasant-claim-invariant = Нічого не втрачено

peasant-start = Якщо один множник у ⟨u·v⟩ поділити навпіл, а другий подвоїти, добуток не зміниться. Втрати дає лише непарний множник, і їх збираємо в суму.
peasant-odd = Число ⟨x⟩ непарне, тож після ділення навпіл добуток втратить ⟨y⟩. Додаємо це до суми й маємо ⟨s⟩.
peasant-even = Число ⟨x⟩ парне й ділиться навпіл без втрат. Викреслюємо ⟨y⟩, сума лишається ⟨s⟩.
peasant-halve = Ділимо ⟨x⟩ навпіл — маємо ⟨x′⟩; подвоюємо ⟨y⟩ — маємо ⟨y′⟩. Разом із сумою це той самий добуток.
peasant-done = Ділити більше нічого, тож сума ⟨w⟩ і є добутком. Невикреслені рядки — це одиниці у двійковому записі ⟨u⟩.
peasant-ask-sum = У цьому рядку ⟨x⟩ і ⟨y⟩, а сума — ⟨s′⟩. Якою вона стане після нього?
peasant-ask-halve = Що стоїть у наступному рядку після ⟨x⟩ і ⟨y⟩?

peasant-proof-idea = _Інваріант:_ `s + x·y = u·v`. На початку, коли `s = 0`, він виконується.
peasant-proof-odd = _Зайва одиниця._ Запишемо `x = 2·x′ + r`, де `r` — 0 або 1. Тоді `x·y = x′·2y + r·y`, і саме `r·y` іде в суму.
peasant-proof-halve = _Ділення навпіл і подвоєння_ перетворюють решту на `x′·y′`, тож інваріант знову виконується.
peasant-proof-end = _Наприкінці_ `x = 0`, тож `s = u·v`. Кожному біту `u` відповідає один рядок: це множення стовпчиком за основою 2.

peasant-fault-stop-at-one = Зупинитися при x = 1
peasant-fault-stop-at-one-why = Інваріант виконувався весь час, але `s = u·v` він дає лише при `x = 0`. Бракує останнього рядка, а той завжди непарний.
