karatsuba-title = Карацуба
karatsuba-summary = Три добутки половинної довжини замість чотирьох.

karatsuba-parameter-variant = добутки
karatsuba-variant-three = три
karatsuba-variant-four = чотири

karatsuba-example-odd = Непарна довжина
karatsuba-example-grown = Довші суми

karatsuba-phase-high = старші
karatsuba-phase-low = молодші
karatsuba-phase-sums = суми
karatsuba-phase-low-high = мол. × ст.
karatsuba-phase-high-low = ст. × мол.
karatsuba-phase-combine = збирання

karatsuba-event-split = розбиття
karatsuba-event-call = рекурсивний виклик
karatsuba-event-grown-sum = сума, довша за половини
karatsuba-event-direct = пряме множення
karatsuba-event-middle = середня частина
karatsuba-event-combine = збирання добутку

karatsuba-part-high = ст.
karatsuba-part-low = мол.
karatsuba-part-sums = суми
karatsuba-part-low-high = `U_0V_1`
karatsuba-part-high-low = `U_1V_0`
karatsuba-note-depth = рівень { $depth }
karatsuba-bar-so-far = множень досі
karatsuba-bar-square = стовпчиком, `n^2`
karatsuba-bar-school = стовпчиком

karatsuba-line-direct = _якщо_ `u` чи `v` коротке, _повернути_ `u·v` рядками
karatsuba-line-split = `k ← ⌊n/2⌋`; розбити `u` і `v` по розряду `k`
karatsuba-line-high = `t_3 ← U_1·V_1`
karatsuba-line-low = `t_2 ← U_0·V_0`
karatsuba-line-sums = `t_1 ← (U_1 + U_0)·(V_1 + V_0)`
karatsuba-line-low-high = `t_1 ← U_0·V_1`
karatsuba-line-high-low = `t_0 ← U_1·V_0`
karatsuba-line-middle = `m ← t_1 − t_2 − t_3`
karatsuba-line-middle-four = `m ← t_1 + t_0`
karatsuba-line-combine = _повернути_ `t_3·b^(2k) + m·b^k + t_2`

karatsuba-claim-split = Половини складають числа
karatsuba-claim-sums = Третій виклик отримує суми
karatsuba-claim-half = Виклик для x, y приблизно вдвічі коротший
karatsuba-claim-saving = Трьох добутків досить
karatsuba-claim-middle = Середня частина — те, що лишилося
karatsuba-claim-crossed = Середня частина — перехресні добутки
karatsuba-claim-combine = Кожна частина на своєму місці
karatsuba-claim-product = Виклик повертає свій добуток

karatsuba-start =
    Щоб помножити { $u } на { $v }, розбиваємо обидва числа навпіл. { $products ->
        [3] Розкривши дужки, ми мали б чотири добутки половин; методу Карацуби досить трьох.
       *[4] Розкривши дужки, маємо чотири добутки половин. Тут обчислимо всі й побачимо, що саме розбиття нічого не заощаджує.
    }
karatsuba-direct =
    Один із множників має щонайбільше { $cutoff ->
        [one] { $cutoff } цифру
        [few] { $cutoff } цифри
       *[many] { $cutoff } цифр
    }, тож далі не розбиваємо: { $u } × { $v } = { $w }.
karatsuba-split =
    Розрізаємо { $u } і { $v } в тому самому місці, відділяючи справа { $k ->
        [one] { $k } цифру
        [few] { $k } цифри
       *[many] { $k } цифр
    }. Тепер це двоцифрові числа за основою `b^{ $k }`.
karatsuba-call =
    { $part ->
        [high] Спершу старші половини: { $u } × { $v }. Їхній добуток — старша частина результату.
        [low] Далі молодші половини: { $u } × { $v }. Їхній добуток — молодша частина результату.
        [sums] Додаємо половини кожного числа й множимо суми: { $u } × { $v }. Цей один добуток містить усі чотири добутки половин.
        [low-high] Для середньої частини потрібні два перехресні добутки. Перший — { $u } × { $v }.
       *[high-low] Другий перехресний добуток — { $u } × { $v }. Саме цього четвертого виклику уникає метод Карацуби.
    }
karatsuba-grown-sum = Суми половин — { $u } і { $v }; через перенесення одна з них довша за половину. Зайва цифра завжди лише одна, тож рекурсія все одно завершиться.
karatsuba-middle = Для середньої частини четвертий добуток не потрібен. Від добутку сум віднімаємо молодший і старший: { $third } − { $low } − { $high } = { $middle }.
karatsuba-middle-four = Сума двох перехресних добутків — це середня частина: { $third } + { $fourth } = { $middle }.
karatsuba-combine =
    Зсуваємо { $high } на { $shift ->
        [one] { $shift } розряд
        [few] { $shift } розряди
       *[many] { $shift } розрядів
    }, { $middle } — на { $k } і додаємо { $low }. Зсуви не потребують обчислень; виклик для { $u } × { $v } повертає { $w }.
karatsuba-done =
    { $u } × { $v } = { $w }: { $count ->
        [one] { $count } множення
        [few] { $count } множення
       *[many] { $count } множень
    } цифр, тоді як стовпчиком — { $school }. { $products ->
        [3] Виграш зростає з кожним рівнем, тож найпомітніший він на довгих числах.
       *[4] Чотири виклики половинної довжини — це стільки ж роботи, як і раніше.
    }

karatsuba-ask-direct = Ці числа досить короткі для прямого множення. Чому дорівнює { $u } × { $v }?
karatsuba-ask-middle = Усі добутки для { $u } × { $v } готові. Чому дорівнює середня частина?
karatsuba-ask-combine = Поставте { $high }, { $middle } і { $low } на свої місця. Що поверне цей виклик?

karatsuba-proof-split = _Розбиття навпіл._ Якщо `u = U_1·b^k + U_0` і `v = V_1·b^k + V_0`, то добуток має старшу частину `U_1·V_1`, середню `U_0·V_1 + U_1·V_0` і молодшу `U_0·V_0`.
karatsuba-proof-calls = _Індукція._ Кожен виклик отримує менші числа, приблизно вдвічі коротші, тож його добуток можна вважати правильним. Короткі числа множимо рядками.
karatsuba-proof-middle = _Виграш._ `(U_1 + U_0)·(V_1 + V_0)` — це сума всіх трьох частин. Старша й молодша потрібні й так, тож, віднявши їх, дістаємо середню одним множенням замість двох.
karatsuba-proof-combine = _Збирання._ Ваги частин — `b^(2k)`, `b^k` і 1. Старша вага дорівнює `b^(2k)`, навіть коли довжина `n` непарна.
karatsuba-proof-cost = _Зростання._ Подвоєння довжини потроює кількість множень і додає лише лінійну роботу, тож складність зростає як `n^(lg 3) ≈ n^1.585`. З чотирма добутками знову було б `n^2`.

karatsuba-fault-wrong-shift = Зсунути старший добуток на n
karatsuba-fault-wrong-shift-combine = _повернути_ `t_3·b^n + m·b^k + t_2`
karatsuba-fault-wrong-shift-why = Вага кожної старшої половини — `b^k`, тож вага їхнього добутку — `b^(2k)`. Це дорівнює `b^n` лише за парної довжини, тому помилка й проходить чимало тестів.
