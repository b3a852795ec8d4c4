fft-multiply-title = Множення через ШПФ
fft-multiply-summary = Знаходимо значення в коренях з одиниці, множимо їх і перетворюємо назад.

error-mantissa = За таких великих цифр 53 біти мантиси не гарантують правильного добутку: похибка округлення може сягнути ½. Виберіть меншу основу.
error-few-bits = За розрядності мантиси { $bits } цей добуток виходить неправильним. Додайте бітів або пройдіть кроки, щоб побачити, де саме.

fft-multiply-parameter-bits = біти мантиси

fft-multiply-example-small = 4 точки
fft-multiply-example-nines = Дев’ятки
fft-multiply-example-coarse = 10 бітів

fft-multiply-phase-of-u = ШПФ для u
fft-multiply-phase-of-v = ШПФ для v
fft-multiply-phase-pointwise = множення
fft-multiply-phase-inverse = обернене
fft-multiply-phase-round = округлення

fft-multiply-event-pad = доповнення нулями
fft-multiply-event-reorder = біт-реверсна перестановка
fft-multiply-event-butterfly = метелик
fft-multiply-event-pointwise = поточковий добуток
fft-multiply-event-round = округлення
fft-multiply-event-carry = перенесення

fft-multiply-title-roots =
    { $n } { $n ->
        [one] корінь
        [few] корені
       *[many] коренів
    } `x^{ $n } = 1`
fft-multiply-title-round = Найближче ціле
fft-multiply-caption-points = точки обчислення
fft-multiply-caption-point = один добуток на точку
fft-multiply-caption-butterfly = метелик { $number } із { $count }
fft-multiply-caption-error = похибка { $error }

fft-multiply-line-pad = доповнити `u` і `v` нулями до довжини `n = 2^p`
fft-multiply-line-forward = `û ← FFT(u); v̂ ← FFT(v)`
fft-multiply-line-pointwise = _для_ всіх `k`: `ŵ_k ← û_k·v̂_k`
fft-multiply-line-inverse = перетворити `ŵ` з `ω^(−1)` замість `ω`
fft-multiply-line-round = _для_ всіх `k`: поділити на `n`, округлити до `z_k`
fft-multiply-line-carry = звести `z_k` до цифр і _повернути_ їх
fft-multiply-line-reorder = _FFT:_ переставити в біт-реверсному порядку
fft-multiply-line-stages = _для_ блоків розміру `2h = 2, 4, …, n` і `k < h`
fft-multiply-line-butterfly = `t ← ω^k·y; (x, y) ← (x + t, x − t)`

fft-multiply-claim-room = Добутку вистачає місця
fft-multiply-claim-butterfly = Один добуток, два результати
fft-multiply-claim-top = Блок — це ДПФ своїх входів a
fft-multiply-claim-bottom = Так само й через пів оберту
fft-multiply-claim-pointwise = Значення перемножено
fft-multiply-claim-value = Це значення добутку
fft-multiply-claim-close = Похибка округлення менша за ½
fft-multiply-claim-coefficient = Коефіцієнт — елемент згортки
fft-multiply-claim-carry = Стовпець сходиться
fft-multiply-claim-final = Молодші цифри остаточні
fft-multiply-claim-digit = Записано рівно одну цифру

fft-multiply-start = Вважаємо цифри { $u } і { $v } коефіцієнтами двох многочленів. Їхні значення множаться поточково, а це набагато дешевше, ніж множити кожну цифру на кожну.
fft-multiply-pad =
    Добуток має { $count ->
        [one] { $count } коефіцієнт
        [few] { $count } коефіцієнти
       *[many] { $count } коефіцієнтів
    }, тож стільки само потрібно й значень. Перетворення раз у раз ділить довжину навпіл, тому доповнюємо обидва числа до довжини { $n }.
fft-multiply-reorder =
    { $transform ->
       *[of-u] Щоб обчислити `u` в усіх коренях степеня { $n }, раз у раз відділяємо парні коефіцієнти від непарних. Індекси стають у біт-реверсному порядку.
        [of-v] Значення `u` готові. Та сама перестановка й ті самі метелики тепер обчислюють `v` у тих самих коренях степеня { $n }.
        [inverse] Значення в коренях степеня { $n } визначають добуток. Та сама схема, обходячи коло в інший бік, повертає їх до коефіцієнтів.
    }
fft-multiply-butterfly =
    { $k ->
        [0] Тут корінь — 1, тож { $odd } просто додаємо до { $even } і віднімаємо від нього. Маємо { $x } і { $y } — значення блока в точках 1 і −1.
       *[other] Множимо { $odd } на `ω^{ $k }` = { $root } лише раз. Додавши до { $even }, маємо { $x } — значення в точці `ω^{ $k }`; віднявши, маємо { $y } — значення в протилежному корені.
    }
fft-multiply-pointwise = У точці `ω^{ $k }` многочлени дорівнюють { $left } і { $right }, тож їхній добуток — { $product }. На цю точку досить одного множення.
fft-multiply-round =
    Обернене перетворення лишає множник { $n }; ділимо на нього й маємо { $x }. { $fit ->
        [exact] Коефіцієнт має бути цілим, і тут вийшло рівно { $z }.
       *[near] Коефіцієнт має бути цілим, тож решта — похибка округлення; беремо { $z }.
    }
fft-multiply-carry = Коефіцієнт може бути більшим за цифру. У стовпці { $k } маємо { $z } + { $before }: лишаємо { $digit }, переносимо { $carry }.
fft-multiply-done =
    { $u } × { $v } = { $w }. { $n ->
        [0] Один із множників — нуль, тож перетворювати було нічого.
       *[other] Кожне перетворення коштує близько `n·lg n`, а для довгих чисел це краще за `n^2`.
    }

fft-multiply-ask-butterfly = Метелик отримує `x′` = { $even } і `y′` = { $odd }, а `ω^k` = { $root }. Що буде на виходах?
fft-multiply-ask-carry = У стовпці { $k } маємо { $z } + { $before }. Яку цифру лишаємо і що переносимо?

fft-multiply-proof-idea = _Числа — це значення многочленів_ у точці `b`. Перемножимо многочлени, а перенесення знову зроблять із коефіцієнтів добутку цифри.
fft-multiply-proof-pad = _Доповнення._ У коренях степеня `n` з одиниці `x^n = 1`, тож коефіцієнт із номером `n` чи більшим наклався б на молодший. При `n ≥ ℓ(u) + ℓ(v) − 1` таких немає.
fft-multiply-proof-butterfly = _Метелики._ Запишемо `p(x) = p_0(x^2) + x·p_1(x^2)`. Квадрати протилежних коренів однакові, тож по одному значенню `p_0` і `p_1` дають два значення `p`. За індукцією кожен блок — перетворення своїх входів.
fft-multiply-proof-pointwise = _Згортка._ Добуток значень — це значення добутку. Сума степенів будь-якого кореня, крім 1, нульова, тож перетворення з `ω^(−1)` повертає коефіцієнти, помножені на `n`.
fft-multiply-proof-round = _Округлення._ Справжні коефіцієнти цілі, тож похибка, менша за ½, зникає під час округлення. Вона зростає з величиною цифр і довжиною та спадає з кожним бітом мантиси.
fft-multiply-proof-carry = _Перенесення_ зберігають значення `∑ z_k·b^k`. На перетворення припадає `(n/2)·lg n` метеликів, тож загальна складність має порядок `n·lg n`.

fft-multiply-fault-no-padding = Не доповнювати нулями
fft-multiply-fault-no-padding-pad = взяти найменшу довжину `n = 2^p`, що вміщує `u` і `v`
fft-multiply-fault-no-padding-why = Перетворення множить за модулем `x^n − 1`. Коли точок замало, старші коефіцієнти йдуть по колу й накладаються на молодші.
fft-multiply-fault-few-bits = Лише шість бітів мантиси
fft-multiply-fault-few-bits-butterfly = `t ← ω^k·y; (x, y) ← (x + t, x − t)`, до 6 бітів
fft-multiply-fault-few-bits-why = Кожен крок уклався у свій допуск, але разом похибки сягнули ½, і округлення дало не те ціле число.
