float-compare-figure = Два числа, таблиця їхніх знаків, порядків і мантис та їхні місця на числовій прямій.
float-compare-title = Порівняння з рухомою комою
float-compare-summary = Знак, потім порядок, потім мантиса.
float-compare-title-line = Кожен порядок має свій відрізок (не в масштабі)
float-compare-caption-reversed = ⟨?U < 0, V < 0, s ≠ 0⟩ Від’ємні, тож навпаки:
float-compare-keywords = дійсні менше більше дорівнює мантиса порядок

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

float-compare-symbols =
    `s`: знак `U − V` за вже порівняними частинами; 0, якщо вони однакові
    `sign`: результат: 1, 0 або −1
    `R`: точна різниця `U − V`, якої ми не обчислюємо

float-compare-claim-signs = Знаки порівняно
float-compare-claim-exponents = Порядки і знак визначають більше число
float-compare-claim-mantissas = Мантиси і знак визначають більше число
float-compare-claim-goal = Те, що лишилося порівняти, дає відповідь

float-compare-start = Що більше: ⟨u⟩ чи ⟨v⟩? Нормалізовані числа можна порівнювати частинами, без віднімання.
float-compare-signs = ⟨?sgn(U) ≠ sgn(V)⟩ Знаки різні, тож більшим є число з більшим знаком.
float-compare-same-sign =
    ⟨?U = V = 0⟩ Обидва числа — нулі, тож вони рівні.
    ⟨?U > 0, V > 0⟩ Обидва числа додатні, тож вирішують модулі.
    ⟨?U < 0, V < 0⟩ Обидва числа від’ємні, тож вирішують модулі, але навпаки.
float-compare-exponents =
    ⟨?e ≠ f⟩ Порядки — ⟨e⟩ і ⟨f⟩. Провідних нулів у мантисах немає, тож більший порядок означає більший
    модуль.
    ⟨?U < 0⟩ Операнди від’ємні, тож нерівність протилежна.
float-compare-same-exponent = ⟨?e = f⟩ Обидва порядки дорівнюють ⟨e⟩, тож розряди вже суміщено.
float-compare-mantissas =
    Порівнюємо ⟨x⟩ і ⟨y⟩ як натуральні числа.
    ⟨?U < 0⟩ Операнди від’ємні, тож нерівність протилежна.
float-compare-done =
    ⟨?sign = sgn(u − v)⟩ Знак різниці — ⟨sign⟩, і для усічених, і для введених чисел.
    ⟨?sign = 0, u ≠ v⟩ Усічені числа рівні, тож результат — 0. Введені числа різняться, але лише відкинутими
    цифрами.

float-compare-ask = Судячи лише з цієї частини, який знак має `U − V`: 1, −1 чи поки що 0?

float-compare-theorem =
    Нехай `U` і `V` — операнди, усічені до `n ≥ 1` цифр за основою `b ≥ 2` й нормалізовані. Алгоритм повертає
    `sgn(U − V)`.
float-compare-proof-signs = _Різні знаки._
    .differ = розглядуваний випадок
    .order = від’ємне число менше за 0, а 0 менший за додатне
float-compare-proof-same-sign = _Однаковий знак._
    .factor = віднімаємо формули для `U` і `V` та виносимо знак
    .order = беремо знак кожного множника
    .zero = перший множник дорівнює 0
float-compare-proof-exponents = _Різні порядки_ за однакового ненульового знака.
    .above = `x ≥ b^(n−1)`, `y < b^n`
    .below = `x < b^n`, `y ≥ b^(n−1)`
    .order = в обох випадках `x·b^e − y·b^f` має знак `e − f`
float-compare-proof-same-exponent = _Однаковий порядок_ і однаковий знак.
    .factor = `e = f`
    .order = `b^e > 0`
float-compare-proof-mantissas = _Вирішують мантиси._
    .order = `s` набуває значення `sgn(U)·sgn(x − y)`
float-compare-proof-answer = _Усі випадки розглянуто._
    .result = кожен випадок завершується рівністю `s = sgn(R)`, і повертається `s`
float-compare-proof-none =
    _Без арифметики._ Порівнюємо щонайбільше `n` пар цифр, тож час щонайбільше пропорційний `n`. Додаткова
    пам’ять стала. Усічення операндів не враховано.
    .none = кожен знак різниці знаходимо порівнянням, а його не враховано

float-compare-correction-flip =
    Для від’ємних чисел наш примірник змінює нерівність на протилежну лише за рівних порядків. Це треба робити
    для кожної їх пари. Спробуйте −10 і −1.

float-compare-fault-no-flip = Враховувати знак лише за рівних порядків
float-compare-fault-no-flip-why =
    Поширена помилка. За порядками порівнюють модулі, а з двох від’ємних чисел менше те, у якого модуль
    більший.
