chapter-transforms = Множення через перетворення

transforms-event-reorder = біт-реверсна перестановка
transforms-event-stage = етап метеликів
transforms-event-butterfly = метелик
transforms-event-transformed = завершене перетворення
transforms-event-pointwise = поточковий добуток
transforms-remark-fft = значення в степенях `ω`
transforms-remark-reorder = біт-реверсний порядок
transforms-remark-stage = з’єднує половини розміру `h`
transforms-remark-blocks = кожен блок
transforms-remark-forward = обчислення значень
transforms-remark-inverse = обернене перетворення
transforms-claim-butterfly = `p(x) = p_0(x^2) + x·p_1(x^2)` у точках `z` і `−z`
transforms-claim-block = `a_i` — елемент `k` перетворення блока
transforms-claim-principal = Корінь головний
transforms-claim-pointwise = Значення перемножено
transforms-reorder = Ставимо кожен елемент на позицію, біти якої — це біти його індексу навспак. Тоді в кожному блоці спершу йдуть парні елементи, а потім непарні.
transforms-stage = Кожна половина розміру ⟨h⟩ — перетворення своїх елементів. Тепер метелики попарно з’єднують їх у блоки розміру ⟨=2·h⟩.
transforms-butterfly = Множимо ⟨y′⟩ на корінь ⟨z⟩ лише раз. Додавши до ⟨x′⟩, маємо ⟨a_i⟩ — значення в цьому корені; віднявши, маємо ⟨a_(i+h)⟩ — значення в протилежному.
transforms-ask-butterfly = Метелик отримує ⟨x′⟩ і ⟨y′⟩, його корінь — ⟨z⟩. Що буде на двох виходах?
transforms-proof-butterfly = _Парні й непарні._ `p(x) = p_0(x^2) + x·p_1(x^2)`, а корені утворюють пари `z` і `−z` з однаковим квадратом. Тож два перетворення половинної довжини дають усі значення, по одному множенню на пару.

## Convolution

convolution-title = Згортка
convolution-summary = Коефіцієнти добутку і два способи замкнути їх у коло.
convolution-variant-linear = лінійна
convolution-variant-cyclic = циклічна
convolution-variant-negacyclic = негациклічна
convolution-example-cyclic = Циклічна
convolution-example-negacyclic = Негациклічна
convolution-phase-entries = елементи
convolution-phase-wrap = накладання
convolution-event-entry = елемент
convolution-event-cut = розріз
convolution-event-wrap = накладання члена по колу
error-unequal = Вектори мають бути однакової довжини, але довжина u — { $u }, а v — { $v }. Доповніть коротший нулями.

convolution-remark-cut = молодші та старші елементи
convolution-remark-wrap = старші накладаються по колу

convolution-claim-entry = Сума індексів дорівнює `k`
convolution-claim-wrap = Накладається зі знаком `σ = x^n`
convolution-claim-weights = З вагами накладання циклічне
convolution-claim-at-root = У корені з одиниці значення множаться

convolution-start = Вважаємо два вектори довжини ⟨n⟩ многочленами. Коефіцієнти їхнього добутку — це згортка векторів.
convolution-entry = Для елемента ⟨k⟩ множимо позначені елементи `u` на елементи `v` у зворотному порядку, щоб сума індексів була ⟨k⟩. Разом маємо ⟨y_k⟩.
convolution-cut = У перетворенні довжини ⟨n⟩ немає місця для вищих степенів. Воно замінює `x^⟨n⟩` на ⟨σ⟩, тож старші елементи переходять на початок.
convolution-wrap =
    { $variant ->
       *[cyclic] У цих коренях `x^⟨=n + i⟩` та `x^⟨i⟩` збігаються, тож їхні елементи додаються: ⟨y_i + y_(n+i) = w_i⟩.
        [negacyclic] З вагами `ψ^i` елемент ⟨=n + i⟩ лежить за пів оберту від елемента ⟨i⟩, тож його віднімаємо: ⟨y_i − y_(n+i) = w_i⟩.
    }
convolution-done =
    { $variant ->
       *[linear] Збережено всі елементи, їх ⟨=2·n − 1⟩. Щоб дістати їх перетворенням, вектори доповнюють до подвійної довжини.
        [cyclic] Це добуток за модулем `x^⟨n⟩ − 1`: саме його дає множення двох перетворень без доповнення нулями.
        [negacyclic] Це добуток за модулем `x^⟨n⟩ + 1`, який Шенхаге і Штрассен дістають без доповнення, завдяки вагам.
    }
convolution-ask-entry = Чому дорівнює сума добутків, у яких сума індексів — ⟨k⟩?
convolution-ask-wrap = ⟨y_(n+i)⟩ накладається на ⟨y_i⟩. Чому дорівнює елемент ⟨i⟩?

convolution-proof-idea = _Добуток._ Множачи `u_j·x^j` на `v_(k−j)·x^(k−j)`, дістаємо член з `x^k`, тож елемент `k` — сума таких добутків.
convolution-proof-wrap = _Накладання._ За модулем `x^n − σ` степінь `x^(n+i)` дорівнює `σ·x^i`. Для циклічної згортки `σ = 1`, а для негациклічної `σ = −1`.
convolution-proof-weights = _Ваги._ Якщо `ψ^n = −1`, то підстановка `ψ·x` замість `x` перетворює `x^n + 1` на кратне `x^n − 1`. Тож вага `ψ^i` при елементі `i` робить негациклічну згортку циклічною.
convolution-proof-values = _Теорема про згортку._ У корені модуля добуток і після накладання має значення `u·v`. Тож перетворення множаться поелементно.

convolution-fault-wrong-sign = Взяти вагу з ψⁿ = 1
convolution-fault-wrong-sign-why = Поширена помилка. Вага має бути коренем з −1. При `ψ^n = 1` вона нічого не змінює, і згортка лишається циклічною.

## The transform

dft-title = Перетворення Фур’є
dft-summary = Значення многочлена в коренях з одиниці чотирма способами.
dft-parameter-inverse = обернене
dft-parameter-root = корінь
dft-variant-recursive = рекурсія
dft-variant-iterative = ітерації
dft-variant-matrix = матриця
dft-variant-remainders = остачі
dft-example-exact = Модуль 17
dft-example-inverse = Обернене
dft-phase-calls = виклики
dft-phase-halves = половини по { $number }
dft-phase-rows = рядки
dft-event-pad = доповнення нулями
dft-event-split = поділ на парні й непарні
dft-event-row = рядок матриці
dft-event-remainder = пара остач
dft-event-collect = читання листків
dft-event-scale = ділення на n
dft-title-roots = Корені `x^⟨n⟩ = 1`
dft-caption-residue = `ω` = ⟨ω⟩ за модулем ⟨modulus⟩

error-even-modulus = За парним модулем 2 не має оберненого, тож перетворення не можна було б обернути. Візьміть непарний, наприклад 17.
error-no-root-of-unity = Це не корінь степеня { $n } з одиниці: у цьому степені він дає { $power }, а не 1.
error-not-principal = Цей корінь не головний для довжини { $n }: у степені { $half } він дає { $power }, а не −1.
error-no-root = За цим модулем немає головного кореня степеня { $n }, бо його простий дільник { $prime } не дає остачі 1 при діленні на { $n }.
error-root-alone = Щоб задати корінь, потрібен модуль. Без нього корінь комплексний.
error-float-range = Елемент u перевищує межу в 900 бітів для комплексних значень. Задайте модуль.

dft-remark-block = блок розміру `2h` від `o`
dft-remark-even = перша половина: парні
dft-remark-odd = друга половина: непарні
dft-remark-low = `r mod (x^h − z)`
dft-remark-high = `r mod (x^h + z)`

dft-claim-row = Це значення в точці `ω^k`
dft-claim-remainder = Кожна остача збігається з `p` в одному з коренів свого модуля
dft-claim-low = `x^h` замінено на `z`

dft-start = Вважаємо вектор коефіцієнтами многочлена `p`. Його перетворення — це список значень у степенях кореня з одиниці.
dft-start-inverse = Вважаємо вектор значеннями многочлена у степенях кореня з одиниці. Обернене перетворення знаходить його коефіцієнти: це те саме перетворення з оберненим коренем, а потім ділення.
dft-pad = Довжина ⟨n⟩ — степінь двійки, тож її можна ділити навпіл до кінця. За пів оберту степені кореня доходять до −1, а далі повторюються з протилежним знаком.
dft-pad-inverse = Довжина ⟨n⟩ — степінь двійки, тож її можна ділити навпіл до кінця. Відтепер `ω` — обернений корінь, тож його степені обходять коло в протилежний бік.
dft-split = Цей виклик має довжину ⟨=2·h⟩. Перестановка потрібна, щоб парні елементи, `p_0`, стояли в першій половині, а непарні, `p_1`, — у другій. Значення кожної половини потрібні лише у квадратах коренів.
dft-join = Обидві половини перетворено. Тепер їхні елементи сходяться в метеликах, по одному на пару протилежних коренів.
dft-row =
    Рядок ⟨k⟩ матриці Вандермонда містить степені `ω^⟨k⟩`. Його добуток на коефіцієнти дає ⟨a_k⟩ за ⟨n⟩ { $n ->
        [one] множення
        [few] множення
       *[many] множень
    }.
dft-remainder = Щоб звести за модулем `x^⟨h⟩ − z`, замінюємо `x^⟨h⟩` на `z` = ⟨z⟩: старшу половину, помножену на `z`, додаємо до молодшої. Для `x^⟨h⟩ + z` — віднімаємо.
dft-collect = Остача від ділення на `x − ω^k` — це значення в точці `ω^k`. У листках вони стоять у біт-реверсному порядку.
dft-scale = Обхід з оберненим коренем дає кожен коефіцієнт, помножений на ⟨n⟩, тож ділимо на ⟨n⟩.
dft-title-input = Елементи
dft-title-output = Модулі значень
dft-done = Ці значення визначають многочлен так само, як і коефіцієнти. У такому вигляді многочлени множаться поелементно.
dft-done-inverse = Це знайдені коефіцієнти. Вони правильні, якщо їхній многочлен має задані значення.
dft-ask-row = Яке значення многочлена в точці `ω^⟨k⟩`?
dft-ask-remainder = Підставте ⟨z⟩ замість `x^⟨h⟩`. Який вільний член остачі?

dft-proof-idea = _Значення._ Елемент `k` перетворення — це `p(ω^k)`. Множення на матрицю степенів `ω^(j·k)` потребує `n^2` добутків.
dft-proof-root = _Головний корінь_ — такий, що сума степенів `ω^(j·k)` за `j` нульова для кожного `0 < k < n`. Для степеня двійки це забезпечує умова `ω^(n/2) = −1` — і в комплексних числах, і в лишках.
dft-proof-remainders = _Остачі._ `x^(2h) − z^2 = (x^h − z)·(x^h + z)`, а зведення за модулем многочлена зберігає значення в його коренях. На кожен рівень іде `n/2` множень.
dft-proof-inverse = _Обернене перетворення._ Повторне перетворення з `ω^(−1)` дає суми степенів коренів; усі вони нульові, крім однієї, що дає `n·p_j`.

dft-fault-no-reorder = Без перестановки
dft-fault-no-reorder-why = Метелик з’єднує перетворення парних і непарних елементів. А без перестановки половини блока — це перші й останні елементи.
dft-fault-no-scaling = Забути поділити на n
dft-fault-no-scaling-why = Добуток двох матриць — не одинична матриця, а одинична, помножена на `n`.

## In a prime field

ntt-multiply-title = Множення через NTT
ntt-multiply-summary = Теоретико-числове перетворення: ті самі метелики на лишках, без округлень.
ntt-multiply-example-eight = 8 точок
ntt-multiply-phase-transform =
    { $number ->
        [0] NTT для u
        [1] NTT для v
        [2] множення
       *[3] обернене
    }
ntt-multiply-event-field = вибір простого модуля
ntt-multiply-event-turn-back = перехід до оберненого кореня
error-prime = За цієї основи простий модуль перевищив би межу 2⁶². Візьміть меншу основу.

ntt-multiply-remark-field = довжина, простий модуль, корінь

ntt-multiply-claim-bound = Жоден коефіцієнт не сягає модуля
ntt-multiply-claim-value = Це значення в точках `ω^k`
ntt-multiply-claim-inverse = Корінь обернено
ntt-multiply-claim-scaled = Множник `n` вилучено

ntt-multiply-start = Щоб помножити ⟨u⟩ на ⟨v⟩ через перетворення, годиться будь-яке кільце з коренями з одиниці. Вони є серед лишків за простим модулем, а лишки точні.
ntt-multiply-field = Довжина перетворень — ⟨n⟩. Найменший простий модуль, що має такі корені й перевищує всі можливі коефіцієнти, — ⟨P⟩; корінь — ⟨ω⟩.
ntt-multiply-transformed =
    Це значення { $t ->
        [1] `u`
       *[2] `v`
    } у степенях числа ⟨ω⟩, точні за модулем ⟨P⟩.
ntt-multiply-pointwise = У точці `ω^⟨k⟩` добуток ⟨û_k·v̂_k⟩ дає ⟨ŵ_k⟩ за модулем ⟨P⟩. Це значення добутку в ній.
ntt-multiply-turn-back = Щоб від значень повернутися до коефіцієнтів, перетворюємо ще раз із коренем ⟨ω⟩, оберненим до ⟨ω′⟩.
ntt-multiply-coefficients = Ділення на ⟨n⟩ дає коефіцієнти за модулем ⟨P⟩. Усі вони менші за ⟨P⟩, тож ці лишки — самі коефіцієнти.
ntt-multiply-done = ⟨u·v = w⟩. Оцінювати похибку не довелося: розмір модуля відіграє ту саму роль, що мантиса в комплексному ШПФ.
ntt-multiply-ask-pointwise = Чому дорівнює ⟨û_k·v̂_k⟩ за модулем ⟨P⟩?

ntt-multiply-proof-idea = _Числа — це значення многочленів_ у точці `b`. Якщо довжина `n` не менша за `ℓ(u) + ℓ(v) − 1`, коефіцієнти добутку не накладаються.
ntt-multiply-proof-field = _Поле._ Ненульові лишки утворюють циклічну групу порядку `P − 1`, тож головний корінь існує саме тоді, коли `n` ділить `P − 1`.
ntt-multiply-proof-pointwise = _Значення множаться_, а обернене перетворення дає коефіцієнти за модулем `P`. Кожен — сума щонайбільше `min(ℓ(u), ℓ(v))` добутків цифр, тож він менший за `P`.

ntt-multiply-fault-small-prime = Модуль ледь більший за цифри
ntt-multiply-fault-small-prime-why = Перетворення правильні за будь-яким таким простим модулем. Але лишок дорівнює коефіцієнту, лише коли той менший за модуль.

## Schönhage–Strassen

schonhage-strassen-title = Шенхаге–Штрассен
schonhage-strassen-summary = Перетворення із самих зсувів за модулем «степінь двійки плюс один».
schonhage-strassen-parameter-width = бітів модуля
schonhage-strassen-variant-product = добуток
schonhage-strassen-variant-modular = за модулем
schonhage-strassen-example-wrapping = Накладання
schonhage-strassen-example-minus-one = −1
schonhage-strassen-example-deep = Углиб
schonhage-strassen-example-short = Нижче порога
schonhage-strassen-phase-transform = ШПФ
schonhage-strassen-phase-products = добутки
schonhage-strassen-phase-back = лишки
schonhage-strassen-phase-join = збирання
schonhage-strassen-event-width = вибір розрядності
schonhage-strassen-event-direct = пряме множення
schonhage-strassen-event-minus-one = операнд, що дорівнює −1
schonhage-strassen-event-split = розбиття на блоки
schonhage-strassen-event-weigh = множення на ваги
schonhage-strassen-event-inverse = обернене перетворення
schonhage-strassen-event-packed = упакований добуток
schonhage-strassen-event-coefficient = невід’ємний коефіцієнт
schonhage-strassen-event-negative = від’ємний коефіцієнт
schonhage-strassen-event-assemble = остаточна сума
schonhage-strassen-title-ring = Модуль ⟨m⟩
schonhage-strassen-title-twiddle = Модуль ⟨m⟩; корінь ⟨z⟩ — зсув на ⟨=2·g·k·s⟩
schonhage-strassen-heading-shift = зсув
schonhage-strassen-label-width =
    { $n } { $n ->
        [one] біт
        [few] біти
       *[many] бітів
    }
error-power-of-two = Розрядність має бути степенем двійки, наприклад 16, 32 або 64.

schonhage-strassen-remark-multiply = добуток за модулем `2^n + 1`
schonhage-strassen-remark-large = коефіцієнти за модулем `m`
schonhage-strassen-remark-weigh = ваги
schonhage-strassen-remark-small = коефіцієнти за модулем `b`
schonhage-strassen-remark-join = точні коефіцієнти

schonhage-strassen-claim-reduced = Операнди — лишки
schonhage-strassen-claim-room = Добуток не сягає модуля
schonhage-strassen-claim-split = Блоки складають числа
schonhage-strassen-claim-root = Степінь двійки — корінь з −1
schonhage-strassen-claim-weighed = Ваги замінюють `x` на `ψ·x`
schonhage-strassen-claim-transformed = Обидва перетворено
schonhage-strassen-claim-inverse = Перетворення обернено, ваги знято
schonhage-strassen-claim-packed = Один добуток містить усі суми стовпців `S_j`
schonhage-strassen-claim-residues = Обидва лишки — лишки коефіцієнта `W`
schonhage-strassen-claim-joined = Два лишки об’єднано
schonhage-strassen-claim-range = Межі визначають коефіцієнт
schonhage-strassen-claim-assembled = Кожен коефіцієнт на своєму місці

schonhage-strassen-start = За модулем `2^n + 1` число 2 — корінь з одиниці. Тож перетворенню для ⟨u·v⟩ потрібні лише зсуви й додавання, без жодних округлень.
schonhage-strassen-width =
    { $variant ->
       *[product] Метод працює за модулем `2^n + 1`. При `n` = ⟨n⟩ весь добуток менший за модуль, тож його лишок — це сам добуток.
        [modular] Шукаємо добуток за модулем `2^⟨n⟩ + 1`. Саме в такому вигляді метод викликає сам себе.
    }
schonhage-strassen-direct = Розрядність ⟨n⟩ не перевищує порога; до 8 бітів блоки навіть не меншали б. Множимо прямо й маємо лишок ⟨w⟩.
schonhage-strassen-minus-one = Один операнд — `2^⟨n⟩`, і для блоків у ньому зайвий біт. Але тут це −1, тож добуток протилежний до другого операнда: ⟨w⟩.
schonhage-strassen-split =
    Розбиваємо кожне число на ⟨b⟩ { $b ->
        [one] блок
        [few] блоки
       *[many] блоків
    } по ⟨l⟩ { $l ->
        [one] біту
        [few] біти
       *[many] бітів
    }. Оскільки `2^n = −1`, усе, що виходить за край, повертається з мінусом: це негациклічна згортка.
schonhage-strassen-weigh = Крок 1. За модулем ⟨m⟩ число `ψ` = ⟨ψ⟩ — корінь з −1. Зсув блока `i` на ⟨g⟩·`i` бітів множить його на вагу, і згортка стає циклічною.
schonhage-strassen-transformed = Ті самі метелики перетворюють другий операнд. Жоден із них не потребував справжнього множення.
schonhage-strassen-pointwise = Крок 2. Добуток ⟨û_i·v̂_i⟩ дає ⟨ŵ_i⟩ за модулем ⟨m⟩. Це та сама задача, але розрядність лише ⟨=2·l⟩.
schonhage-strassen-inverse =
    Крок 3. Перетворюємо назад і зсувами знімаємо ваги. Маємо коефіцієнти за модулем ⟨m⟩, але їхній діапазон у ⟨b⟩ { $b ->
        [one] раз
        [few] рази
       *[many] разів
    } ширший.
schonhage-strassen-packed = Крок 4. Записуємо блоки за модулем ⟨b⟩ у поля розрядності ⟨=3·lg(b)⟩. Тоді один короткий добуток містить усі суми стовпців, а отже, й коефіцієнти за модулем ⟨b⟩.
schonhage-strassen-coefficient = Крок 5. Лишки ⟨y_i⟩ та ⟨r_i⟩ разом дають ⟨e⟩. Коефіцієнт ⟨i⟩ може бути таким, тож це він і є.
schonhage-strassen-negative = Крок 5. Лишки ⟨y_i⟩ та ⟨r_i⟩ разом дають ⟨e⟩ — забагато для коефіцієнта ⟨i⟩. Отже, це від’ємне число з того самого класу, ⟨c_i⟩.
schonhage-strassen-assemble = Крок 6. Зсуваємо кожен коефіцієнт до його блока й додаємо за модулем `2^⟨n⟩ + 1`. Маємо ⟨w⟩.
schonhage-strassen-done = Результат — ⟨w⟩. Кожен рівень зводить розрядність приблизно до її квадратного кореня, тож рівнів лише близько `lg lg n`.
schonhage-strassen-ask-join = Яке невід’ємне число, менше за ⟨b·m⟩, дає ⟨y_i⟩ за модулем ⟨m⟩ і ⟨r_i⟩ за модулем ⟨b⟩?

schonhage-strassen-proof-idea = _Блоки._ При `x = 2^l` модуль дорівнює `x^b + 1`. Тож коефіцієнти добутку — негациклічна згортка блоків, і доповнювати нулями не треба.
schonhage-strassen-proof-shifts = _Зсуви._ За модулем `m = 2^(2l) + 1` для `ψ = 2^(2l/b)` маємо `ψ^b = −1`. Ваги, корені й ділення на `b` — усе це степені двійки.
schonhage-strassen-proof-calls = _Рекурсія._ Маємо `b` добутків по `2l` бітів, разом `2n` бітів, і кожен рівень коштує `n·lg n`. Звідси `n·lg n·lg lg n`. У 2019 році Гарві й ван дер Гувен оголосили про `n·lg n`.
schonhage-strassen-proof-packed = _За модулем b._ Сума стовпця лишків менша за `b^3`, тож із полями по `3·lg b` бітів стовпці в одному добутку не змішуються. Він закороткий, щоб впливати на складність.
schonhage-strassen-proof-join = _Об’єднання._ У коефіцієнті `i` додаються `i + 1` добутків і віднімаються `b − 1 − i`, кожен менший за `2^(2l)`. Цей діапазон коротший за `b·m`, тож два лишки визначають коефіцієнт.

schonhage-strassen-fault-never-negative = Вважати всі коефіцієнти додатними
schonhage-strassen-fault-never-negative-why = Поширена помилка. Накладені члени віднімаються, тож коефіцієнт буває від’ємним, і тоді лишки завищують його на `b·m`.
