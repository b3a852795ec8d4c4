chapter-polynomials = Многочлени

polynomials-example-cancel = Знищення
polynomials-example-modular = За модулем
polynomials-phase-coefficients = коефіцієнти
polynomials-phase-power = степінь { $number }
polynomials-title-polynomials = Як многочлени
polynomials-title-numbers = Як числа, при `x = 10`
polynomials-event-coefficient = степінь, що є в обох
polynomials-event-copy = степінь, що є лише в одному
polynomials-event-trim = знищення старшого члена

polynomials-line-powers = _для_ степенів `i` в будь-якому порядку
polynomials-line-trim = відкинути провідні нулі `w`

polynomials-claim-coefficient = Степені незалежні
polynomials-claim-zero = Відкинуто лише нуль
polynomials-claim-degree = Степінь не зростає
polynomials-claim-at-ten = При `x = 10` це арифметика чисел

polynomials-trim = Коефіцієнт при `x^⟨l⟩` став нулем. Старший коефіцієнт нульовим не буває, тож степінь знижується.
polynomials-ask = Який коефіцієнт при `x^⟨i⟩`?

polynomials-proof-idea = _Подібні члени._ Многочлен — це рядок коефіцієнтів, як число — рядок цифр. Але коефіцієнт може бути яким завгодно великим.
polynomials-proof-apart = _Без перенесень._ Нічого не треба вводити в межі, тож степені не впливають один на одного. Їх можна обробити всі одночасно.
polynomials-proof-degree = _Степінь_ знижується, лише коли старший коефіцієнт стає нулем. Щоб це побачити, досить самих старших членів.
polynomials-proof-numbers = _Числа — це значення._ Підстановка `x = b` зберігає суми, різниці й добутки. Тож арифметика чисел — це арифметика многочленів із подальшими перенесеннями.

## Addition

poly-add-title = Додавання многочленів
poly-add-summary = Додавання стовпчиком без перенесень.
poly-add-line-coefficient = `w_i ← u_i + v_i`
poly-add-start = Щоб додати ⟨u⟩ і ⟨v⟩, записуємо однакові степені один під одним, як розряди двох чисел.
poly-add-coefficient = При `x^⟨i⟩` маємо ⟨u_i + v_i ≡ w_i⟩. Коефіцієнт не мусить бути цифрою, тож перенесень не буває.
poly-add-copy = Член з `x^⟨i⟩` є лише в одному многочлені, тож коефіцієнт — ⟨w_i⟩. Жодне перенесення його не змінить.
poly-add-done = Сума — ⟨w⟩. У чисел суми стовпців ті самі, а потім перенесення роблять із них цифри.
poly-add-fault-carry = Лишати тільки останню цифру
poly-add-fault-carry-coefficient = `w_i ← (u_i + v_i) mod 10`
poly-add-fault-carry-why = Десять одиниць одного степеня дають одиницю наступного, лише коли `x` дорівнює 10. У многочлені `x` невідоме, тож коефіцієнт треба зберігати повністю.

## Subtraction

poly-subtract-title = Віднімання многочленів
poly-subtract-summary = Від’ємний коефіцієнт замінює позику.
poly-subtract-line-coefficient = `w_i ← u_i − v_i`
poly-subtract-claim-cancels = Степінь знижується лише за збігу членів
poly-subtract-start = Щоб відняти ⟨v⟩ від ⟨u⟩, записуємо однакові степені один під одним. Котрий більший, не важливо.
poly-subtract-coefficient = При `x^⟨i⟩` маємо ⟨u_i − v_i ≡ w_i⟩. Коефіцієнт не мусить бути цифрою, тож позик не буває.
poly-subtract-copy = Член з `x^⟨i⟩` є лише в одному многочлені. В іншому беремо 0, тож ⟨u_i − v_i ≡ w_i⟩.
poly-subtract-done = Різниця — ⟨w⟩. У чисел стовпці дають те саме, а потім позики роблять із них цифри.
poly-subtract-fault-no-negation = Копіювати старші члени без змін
poly-subtract-fault-no-negation-coefficient = `w_i ← u_i − v_i`, а поза `u` — `v_i`
poly-subtract-fault-no-negation-why = У сумі можна копіювати те, що є лише в одному доданку. У різниці члени, які є лише у `v`, віднімаються від 0 і змінюють знак.

## Multiplication

poly-multiply-title = Множення многочленів
poly-multiply-summary = Таблиця добутків і суми її діагоналей.
poly-multiply-variant-rows = рядки
poly-multiply-variant-columns = стовпці
poly-multiply-phase-row = рядок { $number }
poly-multiply-event-product = не останній добуток діагоналі
poly-multiply-event-complete = останній добуток діагоналі
poly-multiply-note-carried = з перенесенням

poly-multiply-line-begin = усім `w_k` присвоїти `0`
poly-multiply-line-rows = _для_ коефіцієнтів `v_j`
poly-multiply-line-in-row = _для_ коефіцієнтів `u_i`, де `k = i + j`
poly-multiply-line-powers = _для_ степенів `k`
poly-multiply-line-in-diagonal = _для_ всіх пар з `i + j = k`
poly-multiply-line-gather = `w_k ← w_k + u_i·v_j`

poly-multiply-claim-gather = Добуток іде до свого степеня
poly-multiply-claim-diagonal = Коефіцієнт — сума всієї діагоналі

poly-multiply-start = Кожен член ⟨u⟩ множимо на кожен член ⟨v⟩ і дістаємо таблицю. Добутки одного степеня лежать на одній діагоналі.
poly-multiply-product = Добуток ⟨u_i·v_j⟩ належить до степеня ⟨i + j = k⟩, коефіцієнт при якому тепер ⟨w_k⟩. Діагональ ще не завершено.
poly-multiply-complete = ⟨u_i·v_j⟩ — останній добуток на діагоналі `x^⟨k⟩`. Коефіцієнт ⟨w_k⟩ остаточний, бо перенесень не буде.
poly-multiply-done = Добуток — ⟨w⟩. Множення стовпчиком утворює ті самі діагоналі, а потім виконує перенесення.
poly-multiply-ask = Коефіцієнт при `x^⟨k⟩` поки дорівнює ⟨w′⟩. Яким він стане після ⟨u_i·v_j⟩?

poly-multiply-proof-grid = _Розкриємо дужки._ Добуток — це сума всіх `u_i·v_j·x^(i+j)`. Варіанти різняться лише порядком додавання.
poly-multiply-proof-diagonal = _Зведемо подібні._ Коефіцієнт при `x^k` — це сума за всіма `i + j = k`. Такі суми утворюють згортку, а швидкі методи — це способи дешево її обчислити.
poly-multiply-proof-degree = _Степені додаються_, якщо добуток старших коефіцієнтів не нуль. Нулем він буває лише за складеним модулем.

poly-multiply-fault-overwrite = Замінювати, а не додавати
poly-multiply-fault-overwrite-gather = `w_k ← u_i·v_j`
poly-multiply-fault-overwrite-why = Кілька пар мають однакове `i + j`. Тепер кожна стирає попередню, і від діагоналі лишається тільки останній добуток.

## Division

poly-divide-title = Ділення многочленів
poly-divide-summary = Схоже на ділення стовпчиком, але без оцінок і з іншими відповідями.
poly-divide-example-fractions = Дроби
poly-divide-example-exact = Без остачі
poly-divide-event-short = ділене нижчого степеня
poly-divide-event-term = член частки
poly-divide-event-subtract = віднімання

poly-divide-line-begin = `q ← 0; r ← u; m ← deg(v)`
poly-divide-line-powers = _для_ `j` від `deg(u) − m` до `0`
poly-divide-line-term = `q_j ← r_(j+m)/v_m`
poly-divide-line-subtract = `r ← r − q_j·x^j·v`
poly-divide-line-return = _повернути_ `q` і `r`

poly-divide-claim-term = Член частки дає старший коефіцієнт
poly-divide-claim-balance = Нічого не втрачено
poly-divide-claim-falls = Степінь остачі знижується

poly-divide-start = Щоб поділити ⟨u⟩ на ⟨v⟩, раз у раз знищуємо старший член, доки степінь остачі не стане нижчим за степінь дільника.
poly-divide-short = Степінь діленого вже нижчий за степінь дільника. Частка — 0, а все ділене йде в остачу.
poly-divide-term = Старші коефіцієнти дають член частки точно: ⟨r_(j+m)/v_m = q_j⟩. Він може бути від’ємним чи дробовим, тож поправки не потрібні.
poly-divide-subtract = Віднімаємо дільник, помножений на ⟨q_j⟩ і на `x^⟨j⟩`. Старший член знищується, лишається ⟨r⟩.
poly-divide-done = Частка — ⟨q⟩, остача — ⟨r⟩. При `x = 10` рівність теж правильна, але низький степінь не означає малого числа, тож із діленням чисел це може не збігатися.
poly-divide-ask = Старший коефіцієнт остачі — ⟨r_(j+m)⟩, а дільника — ⟨v_m⟩. Який коефіцієнт при `x^⟨j⟩` у частці?

poly-divide-proof-idea = _Інваріант:_ `u = q·v + r`. На початку, коли `q = 0` і `r = u`, він виконується.
poly-divide-proof-term = _Точний член._ Коефіцієнти можна ділити, тож `q_j·v_m` дорівнює старшому коефіцієнту остачі. Цифри так не діляться, тому для чисел потрібні оцінки.
poly-divide-proof-falls = _Степінь знижується_ з кожним відніманням, а те, що втрачає `r`, здобуває `q·v`. Цикл завершується, коли `deg(r) < deg(v)`.
poly-divide-proof-numbers = _Для чисел це не так._ Підстановка `x = b` зберігає рівність, але не умову `0 ≤ r < v`, а частка може бути й нецілою. З чотирьох дій лише ділення не переноситься на числа.

poly-divide-fault-monic = Вважати старший коефіцієнт дільника одиницею
poly-divide-fault-monic-term = `q_j ← r_(j+m)`
poly-divide-fault-monic-why = Старший член відкидають без перевірки, бо він мав би знищитися. Але це так, лише коли `q_j·v_m` дорівнює його коефіцієнту.
