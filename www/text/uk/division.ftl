### What the lessons on division share, and the four that lead up to long division.

division-parameter-variant = оцінка
division-variant-lower = нижня
division-variant-upper = верхня
division-variant-rounded = округлена
division-variant-knuth = Кнута
division-remark-lower = не завищена
division-remark-upper = не занижена
division-remark-test = тест Кнута
division-remark-too-small = оцінка замала
division-remark-add-back = відновити остачу
division-title-gap = Найбільший розрив `q̂_U − q̂_L`
division-axis-leading = старша цифра дільника

## By a power of the base

shift-right-title = Зсув управо
shift-right-summary = Ділення на степінь основи: один розріз дає частку й остачу.
shift-right-example-exact = Без остачі
shift-right-example-short = Закоротке
shift-right-phase-low = остача
shift-right-phase-high = частка
shift-right-event-cut = розріз між цифрами
shift-right-event-short = число, коротше за зсув
shift-right-event-trim = провідний нуль остачі
shift-right-event-low = цифра остачі
shift-right-event-high = цифра частки

shift-right-remark-cut = цифри нижче розрізу

shift-right-claim-length = Остача — це молодші цифри
shift-right-claim-low = Остача поки правильна
shift-right-claim-high = Частка поки правильна
shift-right-claim-digit = Це цифра, вища на `p` розрядів

shift-right-start = Щоб поділити ⟨u⟩ на ⟨b^p⟩, ділення не потрібне. Розряди, починаючи з ⟨p⟩, кратні дільнику, а молодші — замалі.
shift-right-cut = Розрізаємо праворуч від розряду ⟨p⟩. Ліворуч лишається частка, праворуч — остача.
shift-right-short = Жодна цифра не сягає розряду ⟨p⟩, тож частка — 0, а все число йде в остачу.
shift-right-trim = У розряді ⟨l⟩ стоїть 0, з якого почалася б остача. Відкидаємо його, інакше не можна буде порівнювати довжини.
shift-right-low = Цифра ⟨r_i⟩ стоїть праворуч від розрізу, тож лишається в розряді ⟨i⟩ остачі.
shift-right-high = Цифра ⟨q_i⟩ стояла в розряді ⟨=i + p⟩. Після ділення на ⟨b^p⟩ вона в розряді ⟨i⟩ частки.
shift-right-done = Частка — ⟨q⟩, остача — ⟨r⟩, і все самим копіюванням.
shift-right-ask = Яка цифра стоїть у розряді ⟨i⟩ частки?

shift-right-proof-idea = _Розіб’ємо суму_ всіх `u_i·b^i` там, де `i = p`. Старша частина кратна `b^p`, а молодша менша за `b^p`.
shift-right-proof-low = _Остача_ — це молодша частина. Вона може починатися з нулів або складатися лише з них, тож пошук її старшої цифри має зупинитися на розряді 0.
shift-right-proof-high = _Частка_ — це старша частина, з якої винесено `b^p`. Частка й остача єдині, отже, це вони.

shift-right-fault-off-by-one = Почати на розряд вище
shift-right-fault-off-by-one-why = Розряди нумерують з 0, тож перша цифра після `p` відрізаних — це `u_p`. Тут вона не потрапляє ні в частку, ні в остачу.

## By one digit

divide-digit-title = Ділення на цифру
divide-digit-summary = Зліва направо, з остачею замість перенесення.
divide-digit-example-sevenths = Сьомі
divide-digit-example-words = Машинні слова
divide-digit-phase-columns = стовпці
divide-digit-event-digit = ненульова цифра частки
divide-digit-event-too-small = нульова цифра частки
divide-digit-note-remainders = остачі

divide-digit-claim-step = Цей стовпець поділено
divide-digit-claim-so-far = Старші цифри вже поділено
divide-digit-claim-fits = Його частка — одна цифра

divide-digit-start = Ділимо ⟨u⟩ на цифру ⟨v⟩, починаючи зліва. Остача стовпця переходить у наступний, помножена на ⟨b⟩.
divide-digit-digit = У стовпці ⟨i⟩ маємо ⟨c_(i+1)·b + u_i = t⟩; ділення на ⟨v⟩ дає ⟨q_i⟩ й остачу ⟨c_i⟩. Машина вміє ділити дві цифри на одну, тож оцінки не потрібні.
divide-digit-too-small = У стовпці ⟨i⟩ лише ⟨t⟩, а це менше за ⟨v⟩. Пишемо 0, і все переходить далі.
divide-digit-done = В останньому стовпці лишається ⟨r⟩. Передати це нікуди, тож це остача, а частка — ⟨q⟩.
divide-digit-ask = У стовпці ⟨i⟩ маємо ⟨c_(i+1)·b + u_i⟩. Які частка й остача від ділення на ⟨v⟩?

divide-digit-proof-idea = _Інваріант._ Після стовпця `i` прочитана частина `u` дорівнює добутку `v` на записану частину `q` плюс `c`.
divide-digit-proof-column = _Стовпець його зберігає._ Помножимо інваріант на `b` і додамо `u_i`. З’являється `t`, яке подаємо як `q_i·v + c`.
divide-digit-proof-fits = _По одній цифрі._ Оскільки `c ≤ v − 1`, маємо `t ≤ (v − 1)·b + b − 1 < v·b`. Отже, `q_i < b`, а `t` вміщується у дві цифри.
divide-digit-proof-end = _Наприкінці_ інваріант дає `u = q·v + c`, де `c < v`, а це й є означення ділення з остачею.

divide-digit-fault-forget-remainder = Ділити цифри окремо
divide-digit-fault-forget-remainder-why = Остача стовпця — це все ще частина `u`. Інваріант передає її далі, помноживши на `b`, а тут її відкинуто.

## One quotient digit

quotient-digit-title = Оцінка цифри частки
quotient-digit-summary = Чотири оцінки проти справжньої цифри, і чим корисна велика старша цифра.
quotient-digit-example-worst = Похибка 4
quotient-digit-example-normal = Нормалізовано
quotient-digit-example-large = Старша 9
quotient-digit-phase-estimates = чотири оцінки
quotient-digit-phase-subtract = різниця
quotient-digit-phase-correct = поправки
quotient-digit-event-lower = нижня оцінка
quotient-digit-event-upper = верхня оцінка
quotient-digit-event-rounded = округлена оцінка
quotient-digit-event-knuth = оцінка Кнута
quotient-digit-event-subtract = віднімання
quotient-digit-event-raise = замала оцінка
quotient-digit-event-reduce = завелика оцінка
quotient-digit-title-line = Чотири оцінки ⟨u/v⟩
quotient-digit-label-true = справжня цифра

error-not-one-digit = u не менше за добуток v на основу, тож у частці більш ніж одна цифра. Для таких чисел є ділення стовпчиком.
error-corrections = Ця оцінка потребує забагато поправок: близько { $count }, а межа — { $most }. Візьміть дільник із більшою старшою цифрою або оцінку Кнута.

quotient-digit-claim-lower = Нижня оцінка
quotient-digit-claim-upper = Верхня оцінка
quotient-digit-claim-bracket = Справжня цифра лежить між ними
quotient-digit-claim-gap = Що більше `v_m`, то менший розрив
quotient-digit-claim-normal = Після нормалізації розрив не більший за 2
quotient-digit-claim-top = Для найбільших цифр розрив не більший за 1
quotient-digit-claim-rounded = Округлена оцінка лежить між ними
quotient-digit-claim-knuth = Ще одна цифра — і похибка не більша за 1
quotient-digit-claim-balance = Нічого не втрачено
quotient-digit-claim-few = Поправок не більше, ніж розрив
quotient-digit-claim-remainder = Остача в потрібних межах

quotient-digit-start = Частка від ділення ⟨u⟩ на ⟨v⟩ менша за ⟨b⟩, але яка саме? Машина ділить лише дві цифри на одну, тож мусить оцінювати за ⟨u_(m+1…m)⟩ і ⟨v_m⟩.
quotient-digit-lower = Округлюємо дільник угору, до ⟨=v_m + 1⟩ з нулями. Більший дільник дає меншу частку, тож оцінка ⟨q̂_L⟩ не завищена.
quotient-digit-upper = Округлюємо дільник униз, до ⟨v_m⟩ з нулями. Тоді оцінка ⟨q̂_U⟩ не занижена. Розрив ⟨=q̂_U − q̂_L⟩ виникає, бо невідомо, де саме між цими межами лежить дільник.
quotient-digit-rounded = Наступна цифра дільника, ⟨v_(m−1)⟩, підказує ближче округлення. Маємо оцінку ⟨q̂_R⟩: часто вона краща, але може схибити в обидва боки.
quotient-digit-knuth =
    Тест Кнута враховує ще по одній цифрі кожного числа й не потребує ділення. Оцінку ⟨q̂_U⟩ зменшуємо, доки
    вона не пройде тест, і маємо ⟨q̂_K⟩. За двома цифрами дільника похибка не перевищує одиниці.
quotient-digit-subtract = Перевіряємо вибрану оцінку на повних числах: ⟨u − q̂·v⟩ дає ⟨r⟩. Вона правильна саме тоді, коли остача невід’ємна й менша за ⟨v⟩.
quotient-digit-reduce = Остача від’ємна, тож оцінка завелика. Додаємо ⟨v⟩ назад і зменшуємо оцінку до ⟨q̂⟩. Це поправка № ⟨k⟩, і кожна коштує проходу по дільнику.
quotient-digit-raise = Дільник ще вміщувався, тож оцінка замала. Знову віднімаємо ⟨v⟩ і збільшуємо її до ⟨q̂⟩. Це поправка № ⟨k⟩, і кожна коштує проходу по дільнику.
quotient-digit-done-small = Цифра — ⟨q⟩, остача — ⟨r⟩. За такої малої старшої цифри, як ⟨v_m⟩, розрив буває великим. Домноживши обидва числа, ми перейшли б до низьких стовпчиків праворуч.
quotient-digit-done = Цифра — ⟨q⟩, остача — ⟨r⟩. За такої великої старшої цифри, як ⟨v_m⟩, похибка жодної оцінки не перевищує двох.
quotient-digit-ask-lower = Поділіть ⟨u_(m+1…m)⟩ на старшу цифру ⟨v_m⟩, збільшену на одиницю. Яка нижня оцінка?
quotient-digit-ask-upper = Поділіть ⟨u_(m+1…m)⟩ на старшу цифру ⟨v_m⟩, не виходячи за межі цифри. Яка верхня оцінка?
quotient-digit-ask-correct = Погляньте на остачу. Що треба зробити з оцінкою?
quotient-digit-choice-lower = Зменшити
quotient-digit-choice-keep = Лишити
quotient-digit-choice-raise = Збільшити

quotient-digit-proof-idea = _Старші цифри._ Дільник лежить між `v_m·b^m` і `(v_m + 1)·b^m`. Ділення на кожну з цих меж — це одне машинне ділення.
quotient-digit-proof-bracket = _Оцінки з двох боків._ Верхня межа може лише зменшити частку, а нижня — лише збільшити. Отже, `q̂_L ≤ q ≤ q̂_U`.
quotient-digit-proof-gap = _Розрив._ Межі різняться на одну частину з `v_m + 1`, і так само оцінки, менші за `b`. Тож розрив — близько `b/(v_m + 1)`: до половини основи при `v_m = 1` і 2 при `v_m ≥ ⌊b/2⌋`.
quotient-digit-proof-better = _Ще одна цифра_ визначає дільник із точністю щонайменше до однієї частини з `b`, тож похибка не перевищує 1.
quotient-digit-proof-correct = _Поправки_ зберігають `u = q̂·v + r` і наближають `r` на `v` до потрібних меж. Лише справжня цифра дає `0 ≤ r < v`.

quotient-digit-fault-two-corrections = Щонайбільше дві поправки
quotient-digit-fault-two-corrections-why = Двох поправок досить лише для нормалізованого дільника. За малої старшої цифри розрив більший.

## Normalization

normalize-title = Нормалізація дільника
normalize-summary = Одне множення піднімає старшу цифру, і оцінки зближуються.
normalize-parameter-variant = множники
normalize-variant-single = один
normalize-variant-double = кілька
normalize-example-barely = На межі
normalize-example-double = До верху
normalize-example-bytes = Байти
normalize-phase-round = множник { $number }
normalize-event-factor = перший множник
normalize-event-scale = перше домноження
normalize-event-wide-factor = наступний множник
normalize-event-rescale = наступне домноження

normalize-remark-leading = старша цифра
normalize-remark-factor = не додає цифри
normalize-remark-twice = ще два множники

normalize-claim-largest = Найбільший безпечний множник
normalize-claim-wide = Найбільший, що додає лише одну цифру
normalize-claim-same-length = Дільник не подовжився
normalize-claim-normal = Його старша цифра у верхній половині
normalize-claim-grown = Дільник довший на одну цифру
normalize-claim-top = Його старша цифра — одна з двох найбільших

normalize-start = Стовпчики показують можливий розрив між оцінками цифри частки. Старша цифра числа ⟨v⟩ — ⟨t⟩. Якщо домножити ділене й дільник, частка не зміниться, тож можна вибрати кращий стовпчик.
normalize-factor = Дільник менший за ⟨=t + 1⟩ з нулями, тож після множення на ⟨d⟩ він не подовжиться. Із більшим множником такої гарантії немає.
normalize-factor-unsafe =
    Дільник менший за ⟨=t + 1⟩ з нулями, але після множення на ⟨d⟩ ця межа не вміщується в його довжину. У
    добутку може з’явитися нова цифра.
normalize-scale = ⟨d·v = w⟩. Старша цифра, ⟨w_m⟩, — у верхній половині, тож похибка оцінок не перевищує двох.
normalize-scale-longer = ⟨d·v = w⟩. Це на одну цифру довше, а старша цифра — лише ⟨w_m⟩.
normalize-wide-factor = Одноцифровий множник надто грубий, щоб підняти ⟨t⟩ вище. Множник ⟨d⟩ цілить у верхню межу наступного розряду.
normalize-rescale = ⟨d·w′ = w⟩. Дільник довший на одну цифру й починається з ⟨w_m⟩.
normalize-done =
    Після множення на ⟨factor⟩ старша цифра дільника — ⟨w_m⟩. { $variant ->
       *[single] На те саме число множимо ділене, а наприкінці ділимо на нього остачу.
        [double] Тепер похибка оцінки не більша за одиницю, але довші числа з’їдають увесь виграш.
    }
normalize-ask-factor = Старша цифра — ⟨t⟩. Який найбільший множник напевно не додасть цифри?
normalize-ask-wide = Старша цифра — ⟨t⟩. Який найбільший множник напевно додасть лише одну цифру?

normalize-proof-idea = _Домножувати можна._ З `u = q·v + r` маємо `d·u = q·(d·v) + d·r`: частка та сама, а остача ділиться на `d`.
normalize-proof-fits = _Нової цифри немає._ `v < (t + 1)·b^m` і `d·(t + 1) ≤ b`, тож `d·v < b^(m+1)`.
normalize-proof-rises = _Цифра зростає_ щонайменше до `d·t`. Якщо `t` у верхній половині, вона не змінюється; інакше `t·⌊b/(t + 1)⌋` не менше за `⌊b/2⌋`.
normalize-proof-double = _Ще двічі._ Множник, близький до `b^2/(t + 1)`, не добирає приблизно одну частину з `t`. Два такі множники доводять старшу цифру щонайменше до `b − 2`.

normalize-fault-no-plus-one = Ділити на саму старшу цифру
normalize-fault-no-plus-one-why = Молодші цифри можуть наблизити дільник майже до `t + 1`. Без цього запасу в добутку з’являється нова старша цифра 1, найгірша з усіх.
