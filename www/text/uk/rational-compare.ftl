rational-compare-figure = Два дроби, рядок за рядком зведені до одного знаменника, а нижче дві смужки їхніх довжин.
rational-compare-title = Порівняння дробів
rational-compare-summary = Два перехресні добутки й жодного ділення.
rational-compare-title-ends = Їхні кінці, збільшено
rational-compare-keywords = раціональні порядок менше більше множення навхрест

rational-compare-example-negative = Від’ємні
rational-compare-example-equal = Рівні

rational-compare-event-signs = різні знаки
rational-compare-event-same-sign = однакові знаки
rational-compare-event-left = перший перехресний добуток
rational-compare-event-right = другий перехресний добуток
rational-compare-event-equal = рівні перехресні добутки
rational-compare-event-differ = різні перехресні добутки

rational-compare-remark-signs = порівняти знаки
rational-compare-remark-cross = перехресні добутки

rational-compare-symbols =
    `s`: знайдений досі порядок: 1, 0 або −1
    `sign`: результат: 1 для `u > v`, 0 для `u = v`, −1 для `u < v`

rational-compare-claim-signs = Знаки порівняно
rational-compare-claim-expanded = Чисельник при спільному знаменнику
rational-compare-claim-order = Перехресні добутки порівняно

rational-compare-start =
    Щоб порівняти ⟨u⟩ і ⟨v⟩, спершу дивимося на знаки. Якщо їх не досить, відповідь дадуть два добутки.
rational-compare-signs =
    ⟨?sgn(u_1) ≠ sgn(v_1)⟩ Знаки чисельників різні, а знаменники додатні. Тож порядок визначають знаки.
rational-compare-same-sign =
    ⟨?sgn(u_1) = sgn(v_1)⟩ Знаки однакові, тож зводимо обидва дроби до добутку знаменників.
rational-compare-left = За такого знаменника перший чисельник — ⟨u_1·v_2 = x⟩.
rational-compare-right = Другий чисельник — ⟨v_1·u_2 = y⟩. Спільний знаменник обчислювати не треба.
rational-compare-equal = ⟨?x = y⟩ Перехресні добутки рівні, отже, рівні й дроби.
rational-compare-differ =
    ⟨?x < y⟩ ⟨x < y⟩, а спільний знаменник додатний, тож ⟨u < v⟩.
    ⟨?x > y⟩ ⟨x > y⟩, а спільний знаменник додатний, тож ⟨u > v⟩.
rational-compare-done = Знак ⟨u − v⟩ дорівнює ⟨sign⟩. НСД не знадобився, бо ми не повертаємо дріб.

rational-compare-ask-left = Чому дорівнює добуток першого чисельника на другий знаменник?
rational-compare-ask-right = Чому дорівнює добуток другого чисельника на перший знаменник?
rational-compare-ask-order = Який знак має `x − y`: 1, 0 чи −1?

rational-compare-theorem =
    Для дробів `u` і `v` з додатними знаменниками алгоритм повертає `sgn(u − v)`, виконавши щонайбільше два
    множення цілих.
rational-compare-proof-cross = _Перехресні добутки впорядковані так само, як дроби._
    .times = `u = u_1/u_2`, `v = v_1/v_2`
    .goal = множник `u_2·v_2` додатний, тож зберігає знак
rational-compare-proof-signs = _Різні знаки визначають порядок._
    .top = знаменники додатні
    .after = із двох чисел різних знаків більше те, у якого більший знак
rational-compare-proof-left = _Перший добуток._
    .after = інваріант, де `x = u_1·v_2`
rational-compare-proof-right = _Другий добуток._
    .after = інваріант, де `y = v_1·u_2`
rational-compare-proof-order = _Порівнюємо добутки._
    .sign = порівнюємо їх як цілі числа, зі знаками
    .after = підставляємо `s` в інваріант
rational-compare-proof-end = _Порядок відомий._
    .result = доведено і для різних, і для однакових знаків
rational-compare-proof-products =
    _Щонайбільше два добутки._ Час квадратичний, а пам’ять лінійна за `L`. Понад 64 цифри може працювати метод
    Карацуби, і оцінка лише орієнтовна.
    .rows = множення рядками потребує 5 операцій на кожну пару цифр і ще 2

rational-compare-fault-magnitudes-only = Порівнювати модулі
rational-compare-fault-magnitudes-only-why =
    Перехресні добутки — цілі числа. З двох від’ємних менше те, у якого більший модуль.
