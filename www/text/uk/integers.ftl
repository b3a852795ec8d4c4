chapter-integers = Цілі числа

integers-example-like = Один знак
integers-example-zero = Нуль
integers-phase-magnitude = модуль
integers-phase-sign = знак
integers-event-like = однакові знаки
integers-event-unlike = різні знаки
integers-event-difference = різниця модулів
integers-event-cancel = взаємне знищення модулів
integers-event-sign = вибір знака
integers-event-magnitude = дія над модулями
integers-remark-signed = знак і модуль
integers-remark-natural = над натуральними числами
integers-remark-like = однакові знаки
integers-remark-compare = порівняти модулі
integers-ask-magnitude = Чому дорівнює модуль результату?
integers-ask-sign = Який знак результату: 1, 0 чи −1?

## Sum and difference

integers-claim-like = За однакових знаків модулі додаються
integers-claim-larger = Модулі порівняно
integers-claim-unlike = За різних — віднімаються
integers-claim-sign = Це справді знак суми
integers-like = Стрілки ⟨u′⟩ і ⟨v′⟩ напрямлені однаково, тож їхні довжини додаються: ⟨m⟩.
integers-unlike = Стрілки ⟨u′⟩ і ⟨v′⟩ напрямлені по-різному. У натуральних числах можна віднімати лише менше від більшого, тож спершу порівнюємо модулі.
integers-difference = Коротша стрілка забирає частину довшої, і лишається довжина ⟨m⟩.
integers-cancel = Модулі рівні, тож друга стрілка повертає нас точно в 0.
integers-sign = Знак результату — ⟨σ⟩: це знак довшої стрілки або 0, якщо нічого не лишилося. Нуль має лише один запис.
integers-proof-idea = _Знак і модуль._ Ціле число — це `sgn(u)·|u|`. Тож кожна операція зводиться до правила знаків і дії над натуральними числами.
integers-proof-like = _Однаковий знак_ можна винести за дужки: `σ·|u| + σ·|v| = σ·(|u| + |v|)`.
integers-proof-unlike = _Різні знаки_ дають різницю. Якщо винести знак числа з більшим модулем, вона стане натуральним числом.
integers-proof-sign = _Знак_ — той, який винесли. За нульового модуля він має бути 0, інакше було б два нулі, не рівні між собою.

integer-add-title = Додавання цілих
integer-add-summary = За однакових знаків додаємо, за різних перемагає більший модуль.
integer-add-start = Щоб додати ⟨u⟩ і ⟨v⟩, відкладаємо другу стрілку від кінця першої. Знаки вказують, додавати довжини чи віднімати.
integer-add-done = ⟨u + v = w⟩. Усі дії з цифрами виконано над натуральними числами.
integer-add-fault-first-sign = Лишити знак u
integer-add-fault-first-sign-why = Модулі віднято у зворотному порядку, бо модуль `v` більший. Отже, за дужки винесено саме знак `v`.

integer-subtract-title = Віднімання цілих
integer-subtract-summary = Змінюємо знак другого числа й додаємо.
integer-subtract-event-negate = зміна знака
integer-subtract-claim-negated = Відняти — це додати протилежне
integer-subtract-start = Щоб відняти ⟨v⟩ від ⟨u⟩, окремий алгоритм не потрібен. Серед цілих чисел більшим може бути будь-яке з двох.
integer-subtract-negate = Розвертаємо другу стрілку й маємо ⟨v′⟩. Змінився тільки знак, і лишається додати.
integer-subtract-done = ⟨u − v = w⟩. Усі дії з цифрами виконано над натуральними числами.
integer-subtract-fault-negate-u = Змінити знак не того числа
integer-subtract-fault-negate-u-why = Додавання правильне, але обчислює воно `v − u`. Знак змінює лише від’ємник.

## Product

integer-multiply-title = Множення цілих
integer-multiply-summary = Знаки й модулі множимо окремо.
integer-multiply-event-zero = нульовий множник
integer-multiply-claim-signs = Знаки перемножуються
integer-multiply-claim-magnitudes = Модулі перемножуються
integer-multiply-start = Щоб помножити ⟨u⟩ на ⟨v⟩, розтягуємо стрілку з коефіцієнтом, рівним модулю `v`, і розвертаємо, якщо `v` від’ємне.
integer-multiply-like = Знаки однакові, тож добуток додатний: два розвороти — те саме, що жодного.
integer-multiply-unlike = Рівно один множник від’ємний, тож і добуток від’ємний.
integer-multiply-zero = Один множник — нуль, і його знак — 0. Такий самий знак добутку, тож від’ємний нуль не виникне.
integer-multiply-magnitude = ⟨|u|·|v| = m⟩, будь-яким методом для натуральних чисел.
integer-multiply-done = ⟨u·v = w⟩. Знак нічого не коштував.
integer-multiply-proof-sign = _Знаки_ — це числа 1, 0 і −1, і множаться вони як числа. Нуль має власний знак, тому окремий випадок не потрібен.
integer-multiply-proof-magnitude = _Модулі_ лишаються після перестановки множників: `u·v = sgn(u)·sgn(v)·|u|·|v|`.
integer-multiply-fault-stay-negative = Від’ємне u дає від’ємний добуток
integer-multiply-fault-stay-negative-why = Обидва знаки — множники добутку, а `(−1)·(−1) = 1`.

## Quotient

integer-divide-title = Ділення цілих
integer-divide-summary = До нуля чи вниз: для від’ємних це не те саме.
integer-divide-event-quotient = частка, що збігається з округленою вниз
integer-divide-event-truncate = частка, більша за округлену вниз
integer-divide-event-remainder = знак остачі
integer-divide-row-magnitudes = модулі
integer-divide-row-truncated = до нуля
integer-divide-row-floored = а якщо вниз
integer-divide-remark-truncated = округлено до нуля
integer-divide-claim-divided = Модулі поділено
integer-divide-claim-quotient = Частка має знак добутку
integer-divide-claim-floor = Вона на 1 більша за округлену вниз
integer-divide-claim-remainder = Остача має знак `u`
integer-divide-start = Щоб поділити ⟨u⟩ на ⟨v⟩, ідемо від 0 до `u` цілими кроками завдовжки з дільник, не переступаючи його.
integer-divide-magnitude = Знаки поки відкладемо: ⟨|u| = m·|v| + n⟩.
integer-divide-quotient = Частка має той самий знак, що й добуток, тож це ⟨q⟩. Тут округлення вниз дає те саме.
integer-divide-truncate = Знаки різні, тож частка — ⟨q⟩. Її округлено до нуля; округливши вниз, до ⟨=⌊u/v⌋⟩, ми переступили б `u`.
integer-divide-remainder = Решта шляху так само веде до `u`, тож остача — ⟨r⟩.
integer-divide-done = ⟨u = q·v + r⟩. Так ділять Rust і C; Python округлює вниз, і тоді остача має знак дільника.
integer-divide-ask-magnitude = Які частка й остача від ділення модулів?
integer-divide-ask-quotient = Чому дорівнює частка зі знаком?
integer-divide-ask-remainder = Чому дорівнює остача зі знаком?
integer-divide-proof-sign = _Знаки._ Помножимо `|u| = m·|v| + n` на `sgn(u)`. Дістанемо `u = q·v + r`, де `r` має знак `u` і за модулем менше за `v`.
integer-divide-proof-floor = _Це не округлення вниз._ Нецілу від’ємну частку округлення до нуля збільшує. Поширена помилка — позначати результат `⌊u/v⌋`.
integer-divide-fault-quotient-sign = Дати остачі знак частки
integer-divide-fault-quotient-sign-why = У `q·v` знак `v` входить двічі й зникає. В остачі множника `v` немає, тож цей знак на неї взагалі не впливає.

## Greatest common divisor

gcd-title = Алгоритм Евкліда
gcd-summary = Відрізаємо від прямокутника квадрати, доки він не скінчиться.
gcd-example-fibonacci = Фібоначчі
gcd-example-signs = Від’ємні
gcd-phase-divisions = ділення
gcd-event-swap = ділення, що лише міняє числа місцями
gcd-event-divide = ділення з остачею
gcd-event-exact = ділення без остачі
gcd-claim-divided = Це ділення з остачею
gcd-claim-unchanged = НСД не змінився
gcd-claim-few = Ділень мало, якщо в меншому `λ` бітів
gcd-start = Найбільший спільний дільник ⟨u⟩ і ⟨v⟩ — це сторона найбільшого квадрата, яким можна замостити цей прямокутник. Знаки не важливі.
gcd-swap = ⟨x⟩ менше за ⟨y⟩, тож усе йде в остачу, і числа просто міняються місцями.
gcd-divide = ⟨x = q·y + r⟩: відрізаємо квадрати зі стороною ⟨y⟩. Плитка, що замощує прямокутник, замощує і їх, а отже, й смугу, що лишилася.
gcd-exact = ⟨x = q·y⟩, без остачі. Ці квадрати замощують останню смугу, а отже, й усі попередні квадрати.
gcd-done = Найбільший спільний дільник — ⟨w⟩, кількість ділень — ⟨k⟩. Найбільше їх потребують сусідні числа Фібоначчі, бо їхні частки дорівнюють 1.
gcd-ask = Яка остача від ділення ⟨x⟩ на ⟨y⟩?
gcd-proof-idea = _Спільні дільники_ не залежать від знаків, а 0 ділиться на будь-яке число. Тож `gcd(x, 0) = x`.
gcd-proof-unchanged = _Інваріант._ Якщо `x = q·y + r`, то спільний дільник `y` й одного з чисел `x` і `r` ділить і друге. Отже, спільні дільники обох пар однакові.
gcd-proof-end = _Алгоритм завершується_, бо остачі спадають і не бувають від’ємними. Остання додатна остача і є відповіддю.
gcd-proof-count = _Підрахунок._ Якщо читати з кінця, остачі зростають не повільніше за числа Фібоначчі, приблизно в 1,618 раза. Тож на біт припадає до 1,44 ділення.
gcd-fault-stop-at-one = Зупинитися на остачі 1
gcd-fault-stop-at-one-why = Інваріант дає `gcd(x, y)`, а це дорівнює `x` лише при `y = 0`. При `y = 1` це 1.
