chapter-newton = Швидке ділення

## The reciprocal

reciprocal-title = Обернене за Ньютоном
reciprocal-summary = Кожна дотична подвоює кількість правильних бітів.
reciprocal-example-sixteen = 16 бітів
reciprocal-example-odd = 10 бітів
reciprocal-example-power = Степінь двійки
reciprocal-phase-bits =
    { $number } { $number ->
        [one] біт
        [few] біти
       *[many] бітів
    }
reciprocal-event-begin = перше наближення
reciprocal-event-newton = крок Ньютона
reciprocal-event-exact = крок без поправки
reciprocal-event-correct = поправка
reciprocal-title-tangents = Нуль `1/y − v`, де `v` зведено до меншого за 1

reciprocal-remark-power = степінь двійки
reciprocal-remark-leading = старші біти
reciprocal-remark-newton = крок Ньютона
reciprocal-remark-correct = спробувати додати 4, 2, 1

reciprocal-claim-squared = Похибку піднесено до квадрата
reciprocal-claim-near = Крок трохи не дотягує
reciprocal-claim-floor = Точно для старших бітів `x`
reciprocal-claim-remainder = Остача в потрібних межах
reciprocal-claim-small = Поправка менша за 6
reciprocal-claim-step = Крок Ньютона в цілих числах

reciprocal-start =
    Число, обернене до ⟨v⟩, шукаємо з точністю до ⟨m⟩ { $m ->
        [one] біта
        [few] бітів
       *[many] бітів
    } там, де крива перетинає вісь. Дотичні ведуть туди самим множенням.
reciprocal-begin = Старший біт `v` — 1, і для цього одного біта відповідь — 2. Далі кожна ітерація подвоює кількість бітів, аж до ⟨n⟩.
reciprocal-newton =
    Беремо ⟨p⟩ { $p ->
        [one] біт
        [few] біти
       *[many] бітів
    } `v`, тобто ⟨x⟩, і йдемо по дотичній від ⟨w′⟩. Маємо ⟨w⟩. Похибка підноситься до квадрата, тож правильних бітів приблизно вдвічі більше.
reciprocal-exact = Остача ⟨r⟩ менша за ⟨x⟩, тож ⟨w⟩ — уже точний результат для взятих досі бітів `v`.
reciprocal-correct = Крок не дотягнув на ⟨k⟩. Після поправки ⟨w⟩ — точний результат для взятих досі бітів `v`.
reciprocal-uncorrected = Остача ⟨r⟩ не менша за ⟨x⟩, тож результат ⟨w⟩ замалий. Поправки немає.
reciprocal-done = Результат — ⟨w⟩. Кожна ітерація — це кілька множень своєї довжини, тож усі разом приблизно вдвічі дорожчі за останню.
reciprocal-ask-newton = Яким стане `w` після кроку Ньютона, якщо `p` = ⟨p⟩, `x` = ⟨x⟩ і `w` = ⟨w′⟩?
reciprocal-ask-correct = За якого найбільшого `w` добуток ⟨x⟩·`w` не перевищує ⟨=2^(2·p−1)⟩?

reciprocal-proof-idea = _Метод Ньютона_ для `1/y − v` дає крок `y ← y·(2 − v·y)`, у якому немає ділення. Після домноження на степені двійки він лишається в цілих числах.
reciprocal-proof-squared = _Квадрат похибки._ Якщо `y = 1/v − e`, крок дає `1/v − v·e^2`. Тож ітерації потрібні лише `p` бітів `v`, а її результат ніколи не завищений.
reciprocal-proof-correct = _Поправка._ Остача менша за `3·2^p`, а `x` не менше за `2^(p−1)`. Тож `w` бракує менш ніж 6, і поправку дають три спроби.
reciprocal-proof-cost = _Складність._ Довжини подвоюються, тож на останню ітерацію припадає щонайменше половина роботи. Обернене число коштує сталої кількості множень.

reciprocal-fault-no-correction = Довіритися дотичній
reciprocal-fault-no-correction-why = Доведення кожної ітерації виходить із точного `w`. І крок Ньютона, і відкидання бітів занижують результат, тож без поправки нестача зростає.

## Division

newton-divide-title = Ділення через обернене
newton-divide-summary = Одне обернене, два множення і щонайбільше одна поправка.
newton-divide-example-right = Без поправки
newton-divide-example-long = Довгі
newton-divide-phase-reciprocal = обернене
newton-divide-phase-product = добуток
newton-divide-phase-correct = поправка
newton-divide-event-reciprocal = обернене число
newton-divide-event-product = добуток
newton-divide-event-estimate = оцінка
newton-divide-event-remainder = остача
newton-divide-event-exact = правильна оцінка
newton-divide-event-correct = оцінка, замала на одиницю

newton-divide-remark-lengths = довжини в бітах
newton-divide-remark-reciprocal = це `⌊2^k/v⌋`
newton-divide-remark-estimate = замала щонайбільше на 1

newton-divide-claim-accurate = Обернене число досить точне
newton-divide-claim-close = Добутку бракує менш ніж 1
newton-divide-claim-cut = Оцінка — це ціла частина
newton-divide-claim-within-one = Їй бракує щонайбільше 1
newton-divide-claim-balance = Нічого не втрачено
newton-divide-claim-in-range = Остача в потрібних межах

newton-divide-start = Щоб поділити ⟨u⟩ на ⟨v⟩, множимо на обернене число. Тоді ділення таке ж швидке, як найшвидше множення.
newton-divide-reciprocal =
    З точністю до ⟨k⟩ { $k ->
        [one] біта
        [few] бітів
       *[many] бітів
    } після коми обернене до ⟨v⟩ дорівнює ⟨w/2^k⟩. Це не менше бітів, ніж має `u`.
newton-divide-product = ⟨u·w = t⟩. Похибка оберненого множиться на `u`, але лишається меншою за 1.
newton-divide-estimate =
    Відкидаємо ⟨k⟩ { $k ->
        [one] біт
        [few] біти
       *[many] бітів
    } після коми й маємо ⟨q̂⟩. Добуток міг трохи не дотягти до цілого, тож оцінка може бути замалою на одиницю.
newton-divide-remainder = Перевіряємо другим множенням: ⟨u − q̂·v = r⟩.
newton-divide-exact = Остачу ⟨r⟩ беремо без змін, а частка — ⟨q⟩.
newton-divide-correct = Дільник вміщується ще раз, тож частка — ⟨q⟩, а остача — ⟨r⟩. Двічі він не вміститься ніколи.
newton-divide-done = ⟨u = q·v + r⟩, і всі цифри частки знайдено одразу.
newton-divide-ask-estimate =
    Добуток дорівнює ⟨t⟩ і має ⟨k⟩ { $k ->
        [one] біт
        [few] біти
       *[many] бітів
    } після коми. Яка його ціла частина?
newton-divide-ask-remainder = Чому дорівнює ⟨u − q̂·v⟩?
newton-divide-ask-correct = Погляньте на остачу. Що треба зробити з оцінкою?
newton-divide-choice-keep = Лишити
newton-divide-choice-raise = Збільшити

newton-divide-proof-idea = _Множення замість ділення._ `u/v = u·(1/v)`. Цифр в оберненого числа безліч, тож питання в тому, скільки їх потрібно.
newton-divide-proof-accurate = _Обернене число_ округлено вниз до `k` знаків, тож його похибка невід’ємна й менша за `2^(−k)`.
newton-divide-proof-close = _Добутку_ тоді бракує менш ніж `u·2^(−k) < 1`. Його ціла частина дорівнює частці або на одиницю менша.
newton-divide-proof-correct = _Поправка._ Отже, остача менша за `2v`, і все вирішує одне порівняння.
newton-divide-proof-cost = _Складність._ Обернене число і два добутки коштують сталої кількості множень. Тут множимо методом Карацуби.

newton-divide-fault-no-correction = Довіритися оцінці
newton-divide-fault-no-correction-why = Хоч яке точне обернене число, його округлено вниз. Коли справжня частка ціла чи майже ціла, добуток виходить трохи меншим.
