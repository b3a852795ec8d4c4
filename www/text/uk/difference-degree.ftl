difference-degree-title = Довжина різниці
difference-degree-summary = Скільки цифр знищиться, видно ще до віднімання.
difference-degree-figure = Два числа у стовпчик; над кожним зі старших стовпців указано його випадок.
difference-degree-keywords = віднімання скорочення степінь

difference-degree-variant-exact = точно
difference-degree-variant-approximate = наближено

difference-degree-example-lone = Самотня 1
difference-degree-example-wide = Велика перевага
difference-degree-example-rough = На 1 більше

difference-degree-phase-cancel = випадок A
difference-degree-phase-lead = перевага
difference-degree-phase-chain = ланцюг
difference-degree-phase-borrow = позика

difference-degree-event-cancel = рівні старші цифри (випадок A)
difference-degree-event-wide = перевага у дві одиниці й більше
difference-degree-event-narrow = перевага в одиницю (випадок B)
difference-degree-event-lone-one = старша 1 над порожнім місцем (випадок C)
difference-degree-event-chain = 0 над найбільшою цифрою
difference-degree-event-kept = перевага, що зберігається
difference-degree-event-borrowed = перевага, яку забирає позика

difference-degree-remark-degree = степінь різниці
difference-degree-remark-cancel = випадок A
difference-degree-remark-wide = інакше випадок B або C
difference-degree-remark-carry-in = перенесення у стовпець `k`

difference-degree-symbols =
    `k`: розряд, до якого дійшов перегляд
    `c`: перенесення в стовпець `k`: 0 або −1 у разі позики
    `w`: різниця `u − v`, яку ми не обчислюємо
    `degree`: відповідь алгоритму

difference-degree-claim-cancel = Рівні старші цифри знищуються
difference-degree-claim-wide = Велика перевага витримує позику
difference-degree-claim-lead = Старші цифри дають одну одиницю розряду `k`
difference-degree-claim-lone = Довше число переважає лише своєю 1
difference-degree-claim-borrow = Остання позика визначає степінь

difference-degree-start =
    Де старша цифра ⟨u − v⟩? Знаючи цей розряд, тобто степінь, можна не обчислювати старших нулів.
difference-degree-cancel =
    ⟨?u_k = v_k⟩ Випадок A: обидва мають ⟨u_k⟩ у розряді ⟨k⟩, і це скорочується. Різниця дорівнює різниці
    молодших цифр.
difference-degree-wide =
    ⟨?u_k ≥ v_k + 2⟩ У розряді ⟨k⟩ цифра ⟨u_k⟩ переважає ⟨v_k⟩ щонайменше на два. Позика забирає щонайбільше
    один, тож ця цифра різниці не 0.
difference-degree-narrow =
    ⟨?u_k = v_k + 1⟩ Випадок B: у розряді ⟨k⟩ цифра ⟨u_k⟩ переважає ⟨v_k⟩ лише на один.
    ⟨?k > 0⟩ Позика може це забрати, тож молодші цифри важливі.
difference-degree-lone-one =
    ⟨?ℓ(u) > ℓ(v), u_k = 1⟩ Випадок C: `u` довше, а його старша цифра дорівнює 1. Це теж перевага на один.
    ⟨?k > 0, v > 0⟩ Позика може її забрати.
difference-degree-chain = У розряді ⟨k⟩ маємо 0 над ⟨v_k⟩. Він позичає перевагу, і лишається ⟨b − v_k⟩: перевага в одиницю перейшла до нього.
difference-degree-kept =
    ⟨?u_(k−1…0) ≥ v_(k−1…0)⟩ Цифри нижче розряду ⟨k⟩ не позичають. Перевага лишається і стає старшою цифрою.
difference-degree-borrowed =
    ⟨?u_(k−1…0) < v_(k−1…0)⟩ Цифри нижче розряду ⟨k⟩ позичають перевагу. Наступна цифра вже не зникне, бо для
    цього потрібен 0 над найбільшою цифрою.
difference-degree-done =
    ⟨?u > v⟩ Степінь дорівнює ⟨degree⟩, і справді ⟨u − v =⟩. Жодної цифри цієї різниці ми не обчислили.
    ⟨?u = v⟩ Різниця дорівнює 0. Цифр у неї немає, тож її степінь дорівнює ⟨degree⟩.
difference-degree-done-roughly =
    Відповідь: ⟨degree⟩.
    ⟨?degree = deg(u − v)⟩ Це справжній степінь, хоча цей варіант не шукає позики.
    ⟨?degree = deg(u − v) + 1⟩ Це на один більше, ніж треба, бо цей варіант не шукає позики.

difference-degree-label-case = вип.

difference-degree-ask = Відніміть цифри праворуч від розряду ⟨k⟩. Яке перенесення вони дають, 0 чи −1?

difference-degree-theorem =
    Для `u ≥ v ≥ 0`, де `deg(0) = −1`, алгоритм повертає { $variant ->
       *[exact] `deg(u − v)`.
        [approximate] `deg(u − v)` або на один більше.
    } Він потребує щонайбільше одного додавання.
difference-degree-proof-begin = _На початку_ нічого не скоротилося. Беремо `k = ℓ(u)`.
    .whole = `v ≤ u`, тож жодне не має цифр у розряді `k` чи вище
difference-degree-proof-cancel = _Випадок A: рівні цифри._
    .before = інваріант перед цим кроком
    .after = `u_k·b^k` і `v_k·b^k` скорочуються
difference-degree-proof-lead = _Випадки B і C: перевага на один._
    .before = інваріант перед цим кроком
    .one = цифри різні, перевага не більша, а `u_k < v_k` означало б `u < v`
    .after = виділяємо розряд `k` з першого рядка
difference-degree-proof-chain = _Перевага спускається на один розряд._
    .before = інваріант перед цим кроком
    .digits = умова циклу
    .after = `b^(k+1) − (b − 1)·b^k = b^k`
difference-degree-proof-wide = _Перевага щонайменше на два визначає степінь._
    .lower = обидві молодші частини лежать від 0 до `b^k − 1`
    .bounds = за інваріантом: розряд `k` дає від `2·b^k` до `(b − 1)·b^k`
    .degree = число між цими межами має степінь `k`
difference-degree-proof-near = _Де перевага зупиняється,_ за `k > 0`, степінь дорівнює `k` або `k − 1`.
    .ended = наступні цифри не є 0 над `b − 1`, інакше цикл тривав би
    .bounds = підставляємо це в інваріант; розряди нижче `k − 1` змінюють його менш ніж на `b^(k−1)`
difference-degree-proof-borrow = _Одна позика показує, який саме._
    .carry = `c` є перенесенням зі стовпця `k − 1`
    .degree = за інваріантом `u − v ≥ b^k` саме тоді, коли `c = 0`
difference-degree-proof-end =
    _Лишаються два випадки._ Якщо скоротилися всі розряди, `u − v = 0`. Якщо перевага на один дійшла до
    розряду 0, `u − v = 1`.
    .exact = у кожному випадку повертається степінь
    .nearly = повертається `k`, навіть коли позика дала б `k − 1`
difference-degree-proof-count =
    _Майже без арифметики._ У найгіршому разі час пропорційний `ℓ(u)`; для випадкових цифр він у середньому
    сталий. Додаткова пам’ять стала.
    .one = єдине додавання цифр: `v_k + 1`; дій з індексами не враховуємо
difference-degree-proof-read =
    _Що заощаджує цей варіант._ Не шукаючи позики, він читає лише розряди, які скорочуються, і ще
    щонайбільше два.
    .places = перегляд не читає розрядів нижче `degree − 1`, а `degree ≥ deg(u − v)`

difference-degree-correction-place =
    У нашій копії запитано перенесення зі стовпця `k`, а треба зі стовпця `k − 1`. Як написано, 10 − 1 має
    степінь 1, а не 0.

difference-degree-fault-wrong-place = Шукати позику в стовпці k
difference-degree-fault-wrong-place-why = Поширена помилка. Перевагу забирає перенесення у стовпець `k`, тобто зі стовпця `k − 1`.
difference-degree-fault-no-chain = Не зважати на 0 над найбільшою цифрою
difference-degree-fault-no-chain-why =
    Коли ланцюг скінчився, позика забирає щонайбільше одну цифру. Уздовж ланцюга може зникнути скільки
    завгодно цифр.
