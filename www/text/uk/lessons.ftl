### What all lessons share. A lesson can replace any of these by putting its id in front.
###
### In every message, `backticks` enclose a formula and _underscores_ a keyword. A formula in
### ⟨angle brackets⟩ is shown with the values of the step, and ⟨=like this⟩ as what it comes to, or ⟨≈roughly⟩.
### ⟨?A guard⟩ opens a passage that is used only if the guard holds.

citation =
    { $work ->
       *[singer] Singer
        [briski] Briški
        [ivanovic] Ivanović
        [survey] Методи I
        [ours] наше
    }{ $kind ->
        [whole] { "" }
        [section] { " " }§{ $number }
       *[equation] { " " }({ $number })
        [algorithm] { " " }алг. { $number }
        [definition] { " " }озн. { $number }
        [lemma] { " " }лема { $number }
        [proposition] { " " }тв. { $number }
        [theorem] { " " }теор. { $number }
        [corollary] { " " }насл. { $number }
        [remark] { " " }заув. { $number }
    }{ $state ->
       *[printed] { "" }
        [corrected] , виправлено
    }
reference =
    { $work ->
       *[singer] S. Singer, Aritmetički i algebarski algoritmi, конспект лекцій, Загребський університет, 2007
        [briski] B. Briški, Algoritmi za brzo množenje i dijeljenje velikih prirodnih brojeva, магістерська робота, Загребський університет, 2017
        [ivanovic] A. Ivanović, Veeeeliki brojevi, Matematička gimnazija, 2016
        [survey] Методи обчислення добутку багаторозрядних чисел та їх оптимізація. Частина I, огляд, 2013
    }

parameter-u = u
parameter-v = v
parameter-base = основа
parameter-variant = варіант
parameter-cutoff = поріг
parameter-modulus = модуль
parameter-power = степінь p

example-typical = Типовий
example-binary = Основа 2

phase-start = старт
phase-carries = перенесення
phase-done = кінець

claim-result = Результат правильний
claim-cost = Кількість операцій відповідає формулі

heading-size =
    { $size ->
        [1] перестановка
       *[other] розмір { $size }
    }
station-digits = цифри
station-values = значення
station-products = добутки
station-coefficients = коефіцієнти
station-carries = перенесення
action-values = обчислити
action-products = помножити
action-coefficients = відновити
action-carries = додати
title-close = Зблизька
label-tangent = дотична
label-corrected = виправлене `w`
note-right = правильних: { $count }
event-coefficients = коефіцієнти добутку
event-carry = перенесення в наступний розряд
claim-coefficient = Коефіцієнт — це весь стовпець
claim-carry = Стовпець сходиться
claim-digit = Записано рівно одну цифру
claim-carried = Цифри й перенесення дають те саме, що й пройдені коефіцієнти
carrying =
    Коефіцієнт ⟨k⟩ і вхідне перенесення дають ⟨z_k + c_(k−1) =⟩. Ділимо на ⟨b⟩: пишемо остачу ⟨w_k⟩ і
    переносимо частку ⟨c_k⟩.
ask-carrying = У стовпці ⟨k⟩ маємо ⟨z_k + c_(k−1)⟩. Яку цифру пишемо і що переносимо?

wrong-result = Алгоритм дає { $result }, і це неправильно: не виконується `{ $values }`.
step-fails = Твердження «{ $title }» на цьому кроці хибне: не виконується `{ $values }`.
run-stopped = Виконання тут зупинено, бо воно ніколи б не завершилося: `{ $values }` не виконується.
fault-start = У цей запуск внесено помилку: «{ $fault }». Зміни позначено в алгоритмі.
fault-at-work =
    Цей крок виконує змінену частину алгоритму{ $has ->
        [values] , де `{ $values }`.
       *[nothing] { "." }
    } Жодне твердження тут не порушено.
fault-survived = Алгоритм дає { $result }. Для цих чисел це правильно, попри помилку.
unsaid =
    Цей крок виконує рядок { $line }{ $has ->
        [values] , де `{ $values }`.
       *[nothing] { "." }
    }
proof-bounded = _Цикли обмежені._ Кожен проходить діапазон позицій, заданий до його початку.
proof-straight =
    _Циклу немає._ Метод є сталою послідовністю дій над натуральними числами, і кожна з них завершується.
proof-carry-begin = _Перед першим перенесенням_ беремо `k = −1`.
    .empty = ще немає ні перенесення, ні цифри, ні коефіцієнта, тож обидві частини інваріанта дорівнюють 0
proof-carry-column = _Перенесення зберігає значення._
    .before = інваріант перед цим стовпцем
    .split = `c_k` і `w_k` — частка й остача від ділення суми на `b`
    .after = перший рядок плюс другий, помножений на `b^k`; старе перенесення скорочується
proof-carry-stop =
    _Перенесення закінчуються._ Після останнього коефіцієнта цикл триває, лише поки перенесення додатне.
    .falls = тут `z_k = 0` і `b ≥ 2`; натуральне число не може спадати нескінченно
proof-carry-end = _Після останнього перенесення._ Читаємо `z` як многочлен і підставляємо `b`.
    .written = інваріант, коли всі коефіцієнти використано, а перенесення дорівнює 0
    .product = `z` — добуток двох многочленів із цифр, значення яких у точці `b` дорівнюють `u` і `v`
    .result = поєднуємо два рядки
symbols =
    `u`, `v`, `u_i`, `v_i`: операнди та їхні цифри в розряді `i`, рахуючи від 0 справа
    `w`, `w_i`: записаний досі результат і його цифра в розряді `i`
    `b`: основа
    `i`, `j`: індекси, що починаються з 0
    `x_(i…j)`: число з цифр числа `x` від `i` вниз до `j`; якщо `i < j`, це 0
    `ℓ(x)`: довжина `x`: кількість цифр, яких у 0 немає, або кількість елементів списку
    `deg(x)`: степінь `x`: розряд старшої цифри, `ℓ(x) − 1`
    `T`: кількість додавань, віднімань, множень і ділень цифр; порівняння, копіювання й дії з індексами не враховано
    `M`: кількість множень цифри на цифру
    `⌊x⌋`: `x`, округлене вниз до цілого
    `⌈x⌉`: `x`, округлене вгору до цілого
    `x mod y`: остача від ділення `x` на `y`, не менша за 0 і менша за `y`
    `sgn(x)`: знак `x`: 1, 0 або −1
    `min(x, y)`, `max(x, y)`: найменше й найбільше зі значень
    `gcd(x, y)`: найбільший спільний дільник
    `lg(x)`: логарифм за основою 2, округлений вниз
    `log(x)`: логарифм; якщо основу не вказано, натуральний
    `O(x)`: не більше за сталу, помножену на `x`, для досить довгих операндів
    `∑_j x_j`: сума за вказаним діапазоном, а без нього за всіма позиціями
    `A ⇒ B`: якщо істинне `A`, то істинне й `B`
    `x ≡ y`: рівні за модулем; без модуля рівні з точністю до округлення
    `x ≈ y`: приблизно рівні; допуск, який перевіряється, стоїть після ±
    `x ≲ y`: не більше ніж приблизно `y`; це орієнтир, він не перевіряється
    `zeros(n)`: список з `n` нулів
    `append(a, x)`: список `a`, до кінця якого додано `x`
    `Z(b)`: внесок коефіцієнтів від 0 до `k`: сума їхніх `z_j·b^j`
