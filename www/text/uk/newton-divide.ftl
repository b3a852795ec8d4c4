newton-divide-figure = Числа у двійковому записі, дотичні Ньютона на шляху до оберненого та числова пряма біля частки.
newton-divide-title = Ділення через обернене
newton-divide-summary = Одне обернене, два множення і щонайбільше одна поправка.
newton-divide-keywords = Ньютон Рафсон швидке ділення обернене двійкове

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

newton-divide-symbols =
    `u`, `v`: ділене й дільник
    `y`: на графіку — невідоме
    `n`: кількість бітів `u`
    `k`: кількість двійкових знаків, з якою знайдено `1/v`
    `e`: кількість нулів, дописаних до `v`, щоб отримати стільки знаків
    `w`: обернене, помножене на `2^k` й округлене вниз
    `t`: добуток `u·w`
    `q̂`, `q`: оцінка частки й частка
    `r`: остача
    `reciprocal(x)`: `⌊2^(2·ℓ(x)−1)/x⌋`, за попереднім уроком

newton-divide-claim-accurate = Обернене число досить точне
newton-divide-claim-close = Добутку бракує менш ніж 1
newton-divide-claim-cut = Оцінка — це ціла частина
newton-divide-claim-within-one = Оцінка замала щонайбільше на один
newton-divide-claim-balance = Остача менша за подвоєний дільник
newton-divide-claim-in-range = Остача в потрібних межах

newton-divide-start =
    Щоб поділити ⟨u⟩ на ⟨v⟩, множимо на обернене до дільника. Тоді ділення коштує не більше за сталу кількість множень.
newton-divide-reciprocal =
    Округлене вниз, обернене до ⟨v⟩ дорівнює ⟨w/2^k⟩.
    ⟨?k ≥ n⟩ Двійкових знаків у ньому не менше, ніж бітів у `u`.
newton-divide-product =
    ⟨u·w = t⟩.
    ⟨?u/v − t/2^k < 1⟩ Похибка оберненого множиться на `u` і все ж лишається меншою за 1.
newton-divide-estimate =
    Відкинувши біти після коми, маємо ⟨q̂⟩.
    ⟨?t/2^k ≤ u/v⟩ Обернене округлено вниз, тож ця оцінка може бути на один замалою, але не завеликою.
newton-divide-remainder = Перевіряємо оцінку другим множенням: ⟨u − q̂·v = r⟩.
newton-divide-exact = ⟨?r < v⟩ Остача ⟨r⟩ менша за ⟨v⟩, тож оцінка ⟨q⟩ і є часткою.
newton-divide-correct =
    ⟨?q = q̂ + 1, r < v⟩ Дільник уміщується ще раз, тож частка дорівнює ⟨q⟩, а остача ⟨r⟩. Друга поправка
    ніколи не потрібна.
newton-divide-done = ⟨u = q·v + r⟩, і всі цифри частки знайдено одразу.
newton-divide-choice-keep = Лишити
newton-divide-choice-raise = Збільшити

newton-divide-ask-estimate = Добуток дорівнює ⟨t⟩ і означає ⟨t/2^k⟩. Яка його ціла частина?
newton-divide-ask-remainder = Чому дорівнює ⟨u − q̂·v⟩?
newton-divide-ask-correct = Остача дорівнює ⟨=u − q̂·v⟩, а дільник — ⟨v⟩. Що треба зробити з оцінкою?

newton-divide-theorem =
    Для `u ≥ 0` і `v ≥ 1` одне обернене, два добутки й щонайбільше одна поправка дають `q` і `r`, для яких
    `u = q·v + r` і `0 ≤ r < v`.
newton-divide-proof-begin = _Ділення є множенням._
    .same = зі справжнім оберненим оцінка не мала б похибки
newton-divide-proof-reciprocal = _Обернене досить точне._
    .floor = обернене до `v·2^e`, що має `m + e` бітів; `k = 2·m + e − 1`
    .accurate = округлення вниз втрачає менше за 1, а `k ≥ n`
newton-divide-proof-product = _Добутку бракує менш ніж 1._
    .scaled = множимо похибку оберненого на `u`, менше за `2^n`
newton-divide-proof-estimate = _Ціла частина замала щонайбільше на один._
    .close = попередній крок, де `t = u·w`
    .floor = округлюємо всі три вниз
newton-divide-proof-remainder = _Остача показує, чи правильна оцінка._
    .split = `r = u − q̂·v` і `u = ⌊u/v⌋·v + (u mod v)`
    .range = за інваріантом другий доданок дорівнює 0 або `v`
newton-divide-proof-end = _Однієї поправки досить._
    .tested = `r` було меншим за `2·v`, а `v` віднімається, якщо вміщується
    .result = додавання 1 до частки компенсує віднімання `v` від `r`
newton-divide-proof-count =
    _Ділення коштує не більше за сталу кількість множень._ Воно потребує щонайбільше
    `Rec(2·k) + 2·Mul(k) + O(k)`. Попередній урок обмежує `Rec(2·k)` величиною `5·Mul(2·k) + O(k)`, а розбиття кожного множника на дві частини дає `Mul(2·k) ≤ 4·Mul(k) + O(k)`. Рядок нижче рахує добутки 32-бітних слів, як за
    множення стовпчиком.
    .total =
        межа для оберненого щонайбільше з `2·k` бітів і два добутки з множниками щонайбільше по `k/32 + 1`
        слів

newton-divide-fault-no-correction = Довіритися оцінці
newton-divide-fault-no-correction-why =
    Обернене округлено вниз. Якщо `u/v` ціле або трохи більше за ціле, добуток може опинитися нижче цього
    числа, і оцінка буде на один замалою.
