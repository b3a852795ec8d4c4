chapter-rationals = Раціональні числа

rationals-example-smaller = Значно менше
rationals-example-coprime = Без скорочень
rationals-phase-denominator = знаменник
rationals-phase-sum = сума
rationals-phase-reduce = скорочення
rationals-phase-cancel = скорочення
rationals-phase-multiply = множення
rationals-event-zero = нульовий операнд
rationals-title-denominators = Знаменник
rationals-title-sizes = Цифр у знаменнику
rationals-bar-naive = без скорочення
rationals-bar-ours = зі скороченням
rationals-claim-lowest = Дріб нескоротний
rationals-remark-parts = чисельник і знаменник
rationals-done-unreduced = Значення ⟨w⟩ правильне, але алгоритм дав дріб із чисельником ⟨w_1⟩ і знаменником ⟨w_2⟩, який ще можна скоротити.
rationals-proof-idea = _Нескоротний дріб_ — єдиний і найкоротший запис числа. Якщо скорочувати лише наприкінці, знадобиться НСД найбільших чисел, тому скорочуємо якомога раніше.

## Sum and difference

rationals-event-common = знаменники зі спільним множником
rationals-event-coprime = взаємно прості знаменники
rationals-event-expand = спільний знаменник
rationals-event-sum = сума чисельників
rationals-event-cancel = сума, яку можна скоротити
rationals-event-lowest = нескоротна сума
rationals-remark-sum = сума дорівнює `t/n`
rationals-remark-second = що ще скорочується
rationals-claim-common = Це все спільне у знаменників
rationals-claim-expanded = Значення дробів не змінилися
rationals-claim-tops = Чисельники додано
rationals-claim-identity = Скоротитися може лише дільник `d`
rationals-zero = Один доданок — 0, тож результат — другий, а він уже нескоротний.
rationals-common = Знаменники мають спільний множник ⟨d⟩. У спільний знаменник він входить лише раз.
rationals-coprime = Знаменники взаємно прості, тож їхній добуток — найменший спільний знаменник, і далі нічого не скоротиться.
rationals-expand = Кожен дріб домножуємо лише на те, чого бракує його знаменнику. Виходить ⟨n⟩, тоді як добуток знаменників — ⟨=u_2·v_2⟩.
rationals-sum = Знаменник спільний, тож додаємо чисельники: ⟨x + y = t⟩.
rationals-cancel = Сума і знаменник мають спільний множник ⟨e⟩. Ненульову суму можна скоротити лише на дільник числа ⟨d⟩, тож це НСД малих чисел.
rationals-lowest = Скоротитися міг би лише дільник числа ⟨d⟩, а ⟨t⟩ з ним взаємно просте.
rationals-ask-common = Який найбільший спільний дільник ⟨u_2⟩ і ⟨v_2⟩?
rationals-ask-expand = Зведіть дроби до найменшого спільного знаменника. Які вийдуть два чисельники і знаменник?
rationals-ask-sum = Який чисельник суми?
rationals-ask-second = На яке найбільше число скорочується дріб із чисельником ⟨t⟩ і знаменником ⟨n⟩?
rationals-proof-common = _Найменший знаменник._ Якщо `u_2 = d·u′_2` і `v_2 = d·v′_2`, то обидва ділять `d·u′_2·v′_2`, а `u′_2` і `v′_2` взаємно прості.
rationals-proof-identity = _Що може скоротитися._ Простий дільник `u′_2` ділить `y`, але не ділить ні `u_1`, ні `v′_2`, а отже, і `t`. Те саме для `v′_2`. Лишається `d`.

rational-add-title = Додавання дробів
rational-add-summary = Якщо спершу скоротити, усі числа лишаються малими.
rational-add-start = Щоб додати ⟨u⟩ і ⟨v⟩, потрібен спільний знаменник. Підійшов би добуток знаменників, але він буває завеликим.
rational-add-done = ⟨u + v = w⟩. Дріб нескоротний, а НСД великих чисел не знадобився.
rational-add-fault-no-second-gcd = Пропустити другий НСД
rational-add-fault-no-second-gcd-why = Значення правильне, але знаменник суми може бути меншим за найменший спільний. Наступні операції покладаються на нескоротність і схибили б.

rational-subtract-title = Віднімання дробів
rational-subtract-summary = Змінюємо один знак і додаємо.
rational-subtract-event-negate = зміна знака
rational-subtract-remark-negate = додати протилежне число
rational-subtract-claim-negated = Відняти — це додати протилежне
rational-subtract-start = Щоб відняти ⟨v⟩ від ⟨u⟩, додаємо протилежне число. Знак зберігається в чисельнику.
rational-subtract-negate = Другий чисельник тепер ⟨v_1⟩. Дріб так само нескоротний, і лишається додати.
rational-subtract-done = ⟨u − v = w⟩. Дріб нескоротний, а НСД великих чисел не знадобився.
rational-subtract-fault-negate-u = Змінити знак не того числа
rational-subtract-fault-negate-u-why = Поширена помилка. Додавання правильне, але обчислює воно `v − u`.

## Product and quotient

rationals-event-first-cross = перше скорочення
rationals-event-second-cross = друге скорочення
rationals-event-top = новий чисельник
rationals-event-bottom = новий знаменник
rationals-remark-cross = скоротити навхрест
rationals-claim-cross = Це все, що скорочується навхрест
rationals-claim-top = Чисельники перемножуються
rationals-claim-bottom = Знаменники перемножуються
rationals-zero-factor = Один множник — 0, тож і результат — 0; записуємо його зі знаменником 1.
rationals-first-cross = НСД першого чисельника ⟨u_1⟩ і другого знаменника ⟨v_2⟩ — ⟨d_1⟩. Скорочуємо зараз, поки числа короткі.
rationals-second-cross = На іншій діагоналі НСД чисел ⟨v_1⟩ і ⟨u_2⟩ — ⟨d_2⟩. Усередині кожного дробу скорочувати було нічого.
rationals-top = Множимо те, що лишилося від чисельників: ⟨u′_1·v′_1 = w_1⟩.
rationals-bottom = Так само й знаменники: ⟨u′_2·v′_2 = w_2⟩. Шукати НСД більше не треба.
rationals-ask-first = На що скорочуються ⟨u_1⟩ і ⟨v_2⟩?
rationals-ask-other = На що скорочуються ⟨v_1⟩ і ⟨u_2⟩?
rationals-ask-top = Який чисельник результату?
rationals-proof-cross = _Навхрест._ Є чотири пари «чисельник — знаменник». Дві взаємно прості від початку, тож для решти досить двох НСД.
rationals-proof-lowest = _І більше нічого._ Спільний простий дільник обох добутків ділив би якийсь чисельник і якийсь знаменник, а всі такі пари тепер взаємно прості.

rational-multiply-title = Множення дробів
rational-multiply-summary = Скорочуємо навхрест і множимо те, що лишилося.
rational-multiply-start = Щоб помножити ⟨u⟩ на ⟨v⟩, спершу скорочуємо все, що скоротилося б потім. Два короткі НСД дешевші за один довгий.
rational-multiply-done = ⟨u·v = w⟩. Жодне проміжне число не було довшим за операнди чи результат.
rational-multiply-fault-one-gcd = Скоротити лише одну пару
rational-multiply-fault-one-gcd-why = Значення правильне, але в однієї пари «чисельник — знаменник» лишився спільний множник, тож результат скоротний.

rational-divide-title = Ділення дробів
rational-divide-summary = Перевертаємо дільник, лишаючи знак угорі.
rational-divide-event-invert = обернення дільника
rational-divide-remark-invert = обернений дріб
rational-divide-claim-inverted = Це обернений дріб зі знаком угорі
rational-divide-start = Щоб поділити ⟨u⟩ на ⟨v⟩, множимо на обернене число. Для дробів воно нічого не коштує, а остачі не буває.
rational-divide-invert = Перевернутий дільник має чисельник ⟨v_1⟩ і знаменник ⟨v_2⟩. Знак лишається вгорі, бо знаменник натуральний.
rational-divide-done = ⟨u/v = w⟩, і це точно.
rational-divide-ask-invert = Які чисельник і знаменник дробу, оберненого до дільника?
rational-divide-fault-lost-sign = Переставити лише модулі
rational-divide-fault-lost-sign-why = Знаменник знака не має. Знак чисельника треба передати новому чисельнику, інакше він загубиться.

## Comparison

rational-compare-title = Порівняння дробів
rational-compare-summary = Два перехресні добутки й жодного ділення.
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
rational-compare-claim-signs = Знаки порівняно
rational-compare-claim-expanded = Чисельник при спільному знаменнику
rational-compare-claim-order = Перехресні добутки порівняно
rational-compare-start = Що більше: ⟨u⟩ чи ⟨v⟩? Цифри можуть довго збігатися, а два добутки дають точну відповідь.
rational-compare-signs = Знаки чисельників різні, а знаменники додатні. Це вирішує справу без обчислень.
rational-compare-same-sign = Знаки однакові, тож вирішують величини. Подумки зводимо обидва дроби до добутку знаменників.
rational-compare-left = За такого знаменника перший чисельник — ⟨u_1·v_2 = x⟩.
rational-compare-right = Другий — ⟨v_1·u_2 = y⟩. Сам знаменник в обох однаковий, і обчислювати його не треба.
rational-compare-equal = Перехресні добутки рівні, отже, рівні й дроби.
rational-compare-differ = Чисельники ⟨x⟩ і ⟨y⟩ мають той самий додатний знаменник, тож дроби впорядковані так само.
rational-compare-done = Знак ⟨u − v⟩ дорівнює ⟨sign⟩. НСД не знадобився, бо ми нічого не зберігаємо.
rational-compare-ask-left = Чому дорівнює добуток першого чисельника на другий знаменник?
rational-compare-ask-right = Чому дорівнює добуток другого чисельника на перший знаменник?
rational-compare-ask-order = Який знак має `x − y`: 1, 0 чи −1?
rational-compare-proof-signs = _Знаки._ Знаменник додатний, тож дріб має знак чисельника.
rational-compare-proof-cross = _Перехресні добутки._ `u − v = (u_1·v_2 − v_1·u_2)/(u_2·v_2)`, а додатний знаменник знака не змінює.
rational-compare-fault-magnitudes-only = Порівнювати модулі
rational-compare-fault-magnitudes-only-why = Перехресні добутки — цілі числа. З двох від’ємних менше те, у якого модуль більший.
