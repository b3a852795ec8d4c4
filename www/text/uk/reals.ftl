chapter-reals = Рухома кома

reals-parameter-precision = цифр n
reals-example-absorption = Поглинання
reals-example-cancellation = Знищення цифр
reals-example-tenth = Двійкове 0,1
reals-example-negligible = Замалий від’ємник
reals-phase-align = зсув
reals-phase-columns = стовпці
reals-phase-normalize = нормалізація
reals-phase-digits = цифри
reals-event-chop = усічення операндів
reals-event-normalize = нормалізація
reals-event-vanish = нульовий результат
reals-label-result = результат
reals-label-next = його сусід
reals-label-exact = точне

reals-remark-split = мантиса й порядок
reals-remark-leading = старші `n` цифр

reals-claim-chopped = Операнди усічено до `U` і `V`
reals-claim-normal = У мантиси немає провідного нуля
reals-claim-kept = Це усічений точний результат `R`
reals-claim-vanished = Точний результат — теж нуль
reals-claim-digit = Записано рівно одну цифру
float-add-claim-result = Відносна похибка в допустимих межах
float-subtract-claim-result = Відносна похибка в допустимих межах
float-multiply-claim-result = Відносна похибка в допустимих межах
float-divide-claim-result = Відносна похибка в допустимих межах

reals-chop =
    Машина зберігає ⟨n⟩ { $n ->
        [one] значущу цифру
        [few] значущі цифри
       *[many] значущих цифр
    } і порядок. Тож вона працює з ⟨U⟩ і ⟨V⟩, а подальші цифри втрачено ще до початку.
reals-normalize =
    Лишаємо ⟨n⟩ { $n ->
        [one] цифру
        [few] цифри
       *[many] цифр
    }, починаючи з першої ненульової, решту відкидаємо. Її позиція визначає порядок: ⟨g⟩.
reals-vanish = Усі цифри — нулі, тож старшої немає. Нуль має окремий запис.
reals-done = Результат — ⟨w⟩, а точне значення — ⟨R⟩. Відносна похибка становить ⟨≈δ⟩, її межа — ⟨≈b^(1−n)⟩.
reals-done-zero = Результат — точно 0, тож похибки немає.
reals-ask-normalize =
    Які мантиса результату (ціле число з ⟨n⟩ { $n ->
        [one] цифри
        [few] цифр
       *[many] цифр
    }) і його порядок?

reals-proof-idea = _Формат із рухомою комою_ зберігає `n` цифр, починаючи з першої ненульової. Тож за будь-якого порядку відносна відстань до сусіднього числа не перевищує `b^(1−n)`.
reals-proof-normalize = _Нормалізація_ зсуває акумулятор, доки старша цифра не стане першою. Зсув управо відкидає цифри, зсув уліво дописує нулі.
reals-proof-error = _Похибка_ менша за одиницю останнього збереженого розряду, а результат містить щонайменше `b^(n−1)` таких одиниць. Тож відносна похибка менша за `b^(1−n)`.

## Sum and difference

reals-event-order = упорядкування
reals-event-zero = нульовий операнд
reals-event-negligible = нехтовно малий від’ємник
reals-event-align = вирівнювання порядків
reals-event-absorb = поглинання
reals-event-column = стовпець
reals-event-overflow = перенесення за межі мантиси
reals-event-cancellation = знищення старших цифр
reals-remark-signs = відняти за `s < 0`
reals-remark-guard = захисна цифра
reals-claim-ordered = Перше число більше за модулем
reals-claim-negligible = Меншим числом можна знехтувати
reals-claim-aligned = Однакові розряди суміщено
reals-claim-column = Стовпець сходиться
reals-claim-accumulated = Акумулятор містить суму
reals-order =
    Першим ставимо більше за модулем: воно задає знак і порядок. { $s ->
        [-1] З огляду на знаки модулі треба відняти.
       *[other] Модулі треба додати.
    }
reals-zero = Другий операнд — 0, тож результатом є перший.
reals-negligible = Порядки — ⟨e⟩ і ⟨f⟩. За такого розриву менше число не сягає допустимої похибки, тож повертаємо більше без змін.
reals-align = Зсуваємо менше число на ⟨d⟩, щоб сумістити розряди, і лишаємо за мантисою одну захисну цифру. У відніманні все відкинуте далі позичає в неї.
reals-absorb = Після зсуву на ⟨d⟩ жодна цифра меншого числа не лишається в мантисі. Його буде поглинуто: сума дорівнюватиме більшому.
reals-column =
    { $i ->
        [0] Захисний стовпець дає ⟨z_i⟩ і перенесення ⟨c_(i+1)⟩. Він потрібен на випадок знищення старших цифр.
       *[other] Цей стовпець дає ⟨z_i⟩ і перенесення ⟨c_(i+1)⟩, як і для цілих чисел.
    }
reals-overflow = Перенесення вийшло за межі мантиси. Воно стає старшою цифрою, тож з іншого кінця відкинемо ще одну.
reals-cancellation = Старші цифри знищилися, тож зсуваємо вліво й дописуємо нулі. Цей крок точний, але похибка операндів тепер опиняється у старших розрядах.
reals-ask-column = Яку цифру і яке перенесення дає позначений стовпець?
reals-proof-align = _Вирівнювання._ Додавати можна лише цифри однакових розрядів. Зсув меншого числа відкидає тільки цифри, молодші за останню цифру результату.
reals-proof-guard = _Одна захисна цифра._ Якщо порядки різняться щонайбільше на 1, за неї нічого не виходить, і різниця точна. Інакше знищується щонайбільше одна старша цифра, і її заступає захисна.

float-add-title = Додавання з рухомою комою
float-add-summary = Вирівняти, додати, нормалізувати; і як поглинається мале число.
float-add-start = Щоб додати ⟨u⟩ і ⟨v⟩ з мантисами довжини ⟨n⟩, спершу треба записати кому під комою.
float-add-fault-no-alignment = Додати мантиси без зсуву
float-add-fault-no-alignment-why = Вага цифри мантиси — це вага її розряду, помножена на `b^e` чи `b^f`. Без зсуву у стовпці додаються цифри різної ваги.

float-subtract-title = Віднімання з рухомою комою
float-subtract-summary = Знищення старших цифр і одна захисна цифра, що від нього рятує.
float-subtract-example-borrow = Позика за відкинуте
float-subtract-start = Щоб відняти ⟨v⟩ від ⟨u⟩ з мантисами довжини ⟨n⟩, пишемо кому під комою. Старші цифри можуть знищитися, тож тримаємо одну про запас.
float-subtract-fault-no-guard = Без захисної цифри
float-subtract-fault-no-guard-why = Відкинута цифра мала проти операндів. Та після знищення старших цифр вона порівнянна із самим результатом.

## Product

float-multiply-title = Множення з рухомою комою
float-multiply-summary = Мантиси множимо, порядки додаємо, половину цифр відкидаємо.
float-multiply-example-full = Без нуля спереду
float-multiply-example-third = Тричі третина
float-multiply-phase-rows = рядки
float-multiply-event-row = рядок добутку
float-multiply-remark-row = додати рядок
float-multiply-claim-rows = Акумулятор містить суму пройдених рядків
float-multiply-start = Щоб помножити ⟨u⟩ на ⟨v⟩, нічого вирівнювати не треба. Мантиси множимо, а порядки додаємо.
float-multiply-row = Рядок цифри ⟨y_j⟩ додаємо до акумулятора подвійної довжини. Молодші цифри відкинемо, але перенесення з них важливі.
float-multiply-proof-rows = _Акумулятор_ отримує точний добуток. Кожна мантиса не менша за `1/b`, тож у добутку щонайбільше один провідний нуль.
float-multiply-fault-fixed-cut = Завжди брати старшу половину
float-multiply-fault-fixed-cut-why = Добуток може починатися з нуля. Тоді усічення до зсуву лишає тільки `n − 1` правильних цифр, а останньою стає 0.

## Quotient

float-divide-title = Ділення з рухомою комою
float-divide-summary = Ділення стовпчиком зі знесенням нулів або подвоєння точності за Ньютоном.
float-divide-variant-long = стовпчик
float-divide-variant-newton = Ньютон
float-divide-example-below = Нуль спереду
float-divide-example-newton = Подвоєння
float-divide-phase-reciprocal = обернене
float-divide-event-digit = цифра частки
float-divide-event-guess = перше наближення оберненого
float-divide-event-double = подвоєння точності
float-divide-event-product = множення на обернене
float-divide-note-places =
    ⟨p⟩ { $p ->
        [one] знак
        [few] знаки
       *[many] знаків
    }
float-divide-remark-bring-down = знести нуль
float-divide-remark-spare = захисні цифри
float-divide-remark-guess = перше наближення
float-divide-remark-product = обернене з надлишком
float-divide-claim-divided = Цю частину поділено
float-divide-claim-so-far = Частка поки правильна
float-divide-claim-close = Похибка оберненого менша за дві одиниці останнього розряду
float-divide-claim-near = Похибка частки в межах одиниці
float-divide-start = Щоб поділити ⟨u⟩ на ⟨v⟩, ділимо мантиси й віднімаємо порядки. Частка може починатися з 0, тож потрібна ще одна цифра.
float-divide-digit = Ділення ⟨t⟩ на ⟨y⟩ дає цифру ⟨z_i⟩ й остачу ⟨r⟩. Цифри діленого скінчилися, тож далі зносимо 0.
float-divide-last-digit = Ділення ⟨t⟩ на ⟨y⟩ дає останню цифру, ⟨z_i⟩. Остачу ⟨r⟩ відкидаємо.
float-divide-guess =
    Коротке ділення дає ⟨p⟩ { $p ->
        [one] перший знак
        [few] перші знаки
       *[many] перших знаків
    } числа, оберненого до `0.`⟨y⟩.
float-divide-double =
    Крок Ньютона підносить похибку до квадрата, тож тепер маємо ⟨p⟩ { $p ->
        [one] знак
        [few] знаки
       *[many] знаків
    }, і неточним може бути лише останній.
float-divide-product = Добуток мантиси на обернене — ⟨z⟩. Обернене округлено вгору, тому частка, що вміщується в мантису, виходить точною.
float-divide-ask-digit = Скільки разів ⟨y⟩ вміщується в ⟨t⟩?
float-divide-proof-long = _Ділення стовпчиком із масштабом._ Частка двох мантис лежить між `1/b` і `b`, тож серед `n + 1` цифр щонайменше `n` значущих, і вони точні.
float-divide-proof-newton = _Спосіб Ньютона_ перевищує усічену частку щонайбільше на одиницю. Тож остання цифра може бути не такою, як у діленні стовпчиком, але межа похибки та сама.
float-divide-fault-one-short = Знайти лише n цифр
float-divide-fault-one-short-why = При `x < y` перша цифра — незначущий 0. Тоді нормалізація дописує 0 там, де мала б стояти справжня цифра.

## Comparison

float-compare-title = Порівняння з рухомою комою
float-compare-summary = Знак, потім порядок, потім мантиса.
float-compare-example-exponents = За порядком
float-compare-example-equal = Усічені рівні
float-compare-phase-signs = знак
float-compare-phase-exponents = порядок
float-compare-phase-mantissas = мантиса
float-compare-event-signs = різні знаки
float-compare-event-same-sign = однакові знаки
float-compare-event-exponents = різні порядки
float-compare-event-same-exponent = однакові порядки
float-compare-event-mantissas = порівняння мантис
float-compare-remark-signs = за знаком
float-compare-remark-exponents = за порядком
float-compare-remark-mantissas = за мантисою
float-compare-claim-signs = Знаки порівняно
float-compare-claim-exponents = Порядки визначають більший модуль
float-compare-claim-mantissas = Мантиси визначають більший модуль
float-compare-start = Що більше: ⟨u⟩ чи ⟨v⟩? Нормалізовані числа можна порівнювати частинами, без віднімання.
float-compare-signs = Знаки різні, і це вирішує справу.
float-compare-same-sign = Знаки однакові. Якщо це не два нулі, вирішують модулі, причому для від’ємних — навпаки.
float-compare-exponents = Порядки — ⟨e⟩ і ⟨f⟩. Провідних нулів у мантисах немає, тож більший порядок означає більший модуль.
float-compare-same-exponent = Обидва порядки дорівнюють ⟨e⟩, тож розряди вже суміщено.
float-compare-mantissas = Порівнюємо ⟨x⟩ і ⟨y⟩ як натуральні числа. Для від’ємних чисел нерівність протилежна.
float-compare-done = Знак різниці — ⟨sign⟩. Це точно для усічених чисел, а вони можуть бути рівними, навіть коли введені різнилися.
float-compare-ask = Судячи лише з цієї частини, який знак має `U − V`: 1, −1 чи поки що 0?
float-compare-proof-signs = _Знаки._ Від’ємне число менше за нуль, а нуль менший за додатне.
float-compare-proof-exponents = _Порядки._ Модуль нормалізованого числа не менший за `b^(e−1)` і менший за `b^e`. Для різних порядків ці проміжки не перетинаються.
float-compare-proof-mantissas = _Мантиси._ За однакових знака й порядку різниця чисел — це різниця мантис, помножена на число того самого знака.
float-compare-fault-no-flip = Враховувати знак лише за рівних порядків
float-compare-fault-no-flip-why = Поширена помилка. За порядками порівнюють модулі, а з двох від’ємних чисел менше те, у якого модуль більший.

## The digits of a real number

real-digits-title = Цифри після коми
real-digits-summary = Періоди, сусіди і чому десять разів по 0,1 — це не 1.
real-digits-parameter-variant = кома
real-digits-variant-floating = рухома
real-digits-variant-fixed = фіксована
real-digits-example-sevenths = Сьомі
real-digits-example-exact = Точне двійкове
real-digits-event-scale = вибір порядку
real-digits-event-whole = ціла частина
real-digits-event-digit = цифра
real-digits-event-period = період
real-digits-event-ends = остання цифра
real-digits-event-tenfold = сума десяти доданків
real-digits-remark-scale = пересунути кому
real-digits-remark-whole = ціла частина
real-digits-remark-tenfold = перевірка: сума десяти копій
real-digits-remark-exact = перевірка: точна сума десяти копій
real-digits-remark-cut = усікти кожну суму
real-digits-claim-scaled = Перша цифра буде ненульовою
real-digits-claim-whole = Ціла частина і правильний дріб
real-digits-claim-next = Множення на основу дає одну цифру
real-digits-claim-place = Це цифра саме цього розряду
real-digits-claim-short = Усічення нічого не додає
real-digits-claim-relative = Відносна похибка в допустимих межах
real-digits-claim-result = Це сусід із боку нуля
real-digits-start = За основою ⟨b⟩ цифри числа ⟨u⟩ можуть ніколи не скінчитися. Машина зберігає лише ⟨n⟩.
real-digits-scale = Пересуваємо кому, доки перша цифра після неї не стане ненульовою. Порядок ⟨e⟩ пам’ятає зсув; лишається дріб: ⟨r⟩, поділене на ⟨D⟩.
real-digits-whole = Кома стоїть на місці. Перед нею ⟨h⟩, і лишається дріб: ⟨r⟩, поділене на ⟨D⟩.
real-digits-digit = Множимо на ⟨b⟩, і наступна цифра виходить перед кому: ⟨r′·b = d_i·D + r⟩.
real-digits-period = Цифра — ⟨d_i⟩, а остача ⟨r⟩ уже траплялася. Отже, цифри повторюються без кінця з періодом довжини ⟨k⟩.
real-digits-ends = Цифра — ⟨d_i⟩, і нічого не лишається. За цією основою число записується точно, а далі йдуть нулі.
real-digits-tenfold = Сума десяти таких чисел — ⟨s⟩, а не ⟨=10·u⟩. У ній бракує всього, що відкинуто від числа та від проміжних сум.
real-digits-tenfold-exact = Сума десяти таких чисел — точно ⟨s⟩, бо відкидати нічого не довелося.
real-digits-done =
    Машина зберігає ⟨w⟩, похибка становить ⟨≈|u − w|⟩. { $variant ->
       *[floating] Рухома кома обмежує відносну похибку.
        [fixed] Фіксована кома обмежує абсолютну похибку, хоч яким малим є число.
    }
real-digits-ask = Помножте на ⟨b⟩ дріб із чисельником ⟨r′⟩ і знаменником ⟨D⟩. Які вийдуть цифра й нова остача?
real-digits-proof-idea = _Кожне дійсне число_ має рівно один запис цифрами без `b − 1` у періоді. Машина зберігає сталу кількість цифр: після коми або починаючи з першої ненульової.
real-digits-proof-digit = _Одна цифра._ Якщо `r/D < 1`, то `b·r/D < b`. Ціла частина цього числа — цифра, а дробова містить усі наступні.
real-digits-proof-period = _Період._ Остач лише `D`, тож якась повториться. Вона нульова саме тоді, коли всі прості дільники знаменника нескоротного дробу ділять основу. Тому двійковий запис числа 0,1 нескінченний, адже 5 не ділить 2.
real-digits-proof-bound = _Похибка._ Відкинута частина менша за одиницю останнього збереженого розряду.
real-digits-proof-tenfold = _Похибки накопичуються._ Усічення завжди зміщує число до нуля, тож у сумі похибки не компенсуються.
real-digits-fault-keep-remainder = Забути вилучити першу цифру
real-digits-fault-keep-remainder-why = Кожну цифру дістають із того, що лишили попередні. Зі старою остачею перша цифра з’являється двічі, а решта запізнюється на розряд.
