chapter-fast = Швидке множення

## What the methods by convolution share

heading-size =
    { $size ->
        [1] перестановка
       *[other] розмір { $size }
    }
event-coefficients = коефіцієнти добутку
event-carry = перенесення в наступний розряд
claim-coefficient = Коефіцієнт — це весь стовпець
claim-carry = Стовпець сходиться
claim-digit = Записано рівно одну цифру
carrying = Коефіцієнт ⟨k⟩ разом із перенесенням дає ⟨z_k + c_(k−1)⟩. Пишемо ⟨w_k⟩, переносимо ⟨c_k⟩: так ми підставляємо в добуток `x = b`.
ask-carrying = У стовпці ⟨k⟩ маємо ⟨z_k + c_(k−1)⟩. Яку цифру пишемо і що переносимо?
proof-carry = _Перенесення._ Маємо коефіцієнти добутку двох многочленів. Його значення при `x = b` — це добуток чисел.

## Toom

toom-title = Метод Тоома
toom-summary = Множимо в кількох точках і інтерполюємо добуток за різницями.
toom-parameter-variant = поділ
toom-parameter-parts = частин
toom-variant-fixed = сталий
toom-variant-growing = змінний
toom-example-two = Дві частини
toom-example-zeros = Нульові частини
toom-example-long = Довгі
toom-phase-points = точки
toom-phase-differences = різниці
toom-phase-newton = форма Ньютона
toom-event-direct = пряме множення
toom-event-split = розбиття
toom-event-evaluate = обчислення значень
toom-event-product = добуток у точці
toom-event-difference = стовпець різниць
toom-event-horner = крок за формою Ньютона
toom-title-curves = Кожна у своєму масштабі

toom-remark-value = значення многочлена
toom-remark-differences = скінченні різниці
toom-remark-horner = схема Горнера
toom-remark-assumed-right = вважаємо правильним

toom-claim-split = Частини складають числа
toom-claim-values = Це значення в точці `i`
toom-claim-short = Вони ледь довші за частину
toom-claim-product = `W(i)` — добуток значень
toom-claim-difference = Це різниці порядку `i`
toom-claim-positive = Усі різниці невід’ємні
toom-claim-exact = Ділиться без остачі

toom-start = Щоб помножити ⟨u⟩ на ⟨v⟩, вважаємо їхні частини коефіцієнтами. Многочлени множаться поточково, а кілька точок визначають добуток.
toom-cutoff = Довжина одного з множників не перевищує порога, ⟨c⟩, тож ⟨u·v = w⟩ обчислюємо рядками.
toom-direct = Значення многочленів в останній точці не були б обидва коротші за довший множник, тож ⟨u·v = w⟩ обчислюємо рядками.
toom-split = Розбиваємо кожне число на частини — коефіцієнти многочлена степеня ⟨r⟩; їх ⟨=r + 1⟩. Добуток має степінь ⟨=2·r⟩, тож потрібна кількість точок — ⟨=2·r + 1⟩.
toom-evaluate = У точці ⟨i⟩ многочлени дорівнюють ⟨x_i⟩ та ⟨y_i⟩. Для цього досить множити частини на малі числа й додавати.
toom-product = ⟨x_i·y_i = z_i⟩ — значення добутку в точці ⟨i⟩. Це один виклик для коротких чисел, схований у цьому кроці.
toom-difference = Віднімаємо кожен елемент від того, що під ним. Угорі нового стовпця маємо ⟨d_i⟩ — різницю порядку ⟨i⟩ в точці 0.
toom-horner = Форма Ньютона дає значення в точці ⟨b^k⟩ без жодних коефіцієнтів: ⟨w′·(b^k − i)/(i + 1) + d_i = w⟩.
toom-done = Значення многочлена в точці `b^k` і є добутком: ⟨u·v = w⟩. Що більше частин, то менший показник у складності, зате стала швидко зростає.
toom-ask-values = Частини — це коефіцієнти `U` і `V`. Які їхні значення в точці ⟨i⟩?
toom-ask-difference = Який верхній елемент наступного стовпця різниць?

toom-proof-idea = _Многочлени._ Для частин по `k` цифр маємо `u = U(b^k)` і `v = V(b^k)`. Отже, `u·v = W(b^k)`, де `W = U·V` має степінь `2r`.
toom-proof-points = _Точки._ Многочлен степеня `2r` визначають `2r + 1` значень, а кожне `W(i) = U(i)·V(i)` потребує одного множення.
toom-proof-short = _Короткі множники._ `U(i)` довше за частину лише на сталу кількість цифр. Для дуже коротких чисел виграшу немає, тож їх множимо прямо.
toom-proof-differences = _Різниці._ У `W` немає від’ємних коефіцієнтів, і перехід до різниць це зберігає. Тож досить натуральних чисел.
toom-proof-newton = _Форма Ньютона._ `W(x)` — сума добутків `Δ^i W(0)` на `x(x − 1)…(x − i + 1)/i!`. У вкладеному записі на кожному кроці ділимо на `i + 1`, і то без остачі, бо `i!` ділить `Δ^i W(0)`.
toom-proof-cost = _Зростання._ `2r + 1` викликів для `1/(r + 1)` довжини дають показник `log(2r + 1)/log(r + 1)`: 1,585 для двох частин, 1,465 для трьох, а далі він прямує до 1.

toom-fault-short-table = Почати різниці з індексу, меншого на 1
toom-fault-short-table-why = Поширена помилка. Значень `2r + 1`, а для останнього різниць не обчислено, тож у формі Ньютона неправильний старший член.

## Residues

modular-multiply-title = Модулярне множення
modular-multiply-summary = По малому добутку на циферблат, а об’єднує їх китайська теорема про лишки.
modular-multiply-example-multiple = Нульові лишки
modular-multiply-example-longer = Довші
modular-multiply-phase-moduli = модулі
modular-multiply-phase-residues = лишки
modular-multiply-phase-lift = відновлення
modular-multiply-event-modulus = ще один модуль
modular-multiply-event-enough = останній модуль
modular-multiply-event-residues = пара лишків
modular-multiply-event-product = добуток лишків
modular-multiply-event-lift = крок відновлення за лишками

modular-multiply-remark-remaindering = китайська теорема про лишки
modular-multiply-remark-next-prime = наступне просте число

modular-multiply-claim-coprime = Модулі взаємно прості
modular-multiply-claim-enough = Разом вони перевищують добуток
modular-multiply-claim-residues = Це лишки чисел
modular-multiply-claim-product = Лишки множаться так само, як числа
modular-multiply-claim-lift = Тепер і цей циферблат правильний
modular-multiply-claim-so-far = На цих циферблатах добуток відомий

modular-multiply-start = Число можна задати самими лишками. Кожен лишок ⟨u·v⟩ потребує одного малого множення, і перенесень між ними немає.
modular-multiply-modulus = З модулем ⟨m_i⟩ циферблати розрізняють числа, менші за ⟨M⟩. Добуток може бути більшим, тож треба ще один.
modular-multiply-enough = З модулем ⟨m_i⟩ циферблати розрізняють числа, менші за ⟨M⟩, а отже, будь-який добуток чисел такої довжини.
modular-multiply-residues = На циферблаті модуля ⟨m_i⟩ два числа зупиняються на ⟨x_i⟩ та ⟨y_i⟩. Повні оберти не мають значення.
modular-multiply-product = Добуток ⟨x_i·y_i⟩ зупиняється на ⟨z_i⟩ — там само, де й повний. Інші циферблати для цього не потрібні.
modular-multiply-lift =
    Додавання кратних ⟨M′⟩ не зрушує попередніх циферблатів. Додавши це число ⟨t⟩ { $t ->
        [one] раз
        [few] рази
       *[many] разів
    }, ставимо цей на ⟨z_i⟩ і маємо ⟨w⟩.
modular-multiply-done = Такі лишки має лише одне число, менше за ⟨M⟩, тож ⟨u·v = w⟩. Найдорожче тут — перехід до лишків і назад.
modular-multiply-ask-residues = Чому дорівнюють ⟨u⟩ і ⟨v⟩ за модулем ⟨m_i⟩?
modular-multiply-ask-product = Лишки — ⟨x_i⟩ та ⟨y_i⟩. Який лишок добутку за модулем ⟨m_i⟩?

modular-multiply-proof-idea = _Китайська теорема про лишки._ Якщо два числа конгруентні за взаємно простими модулями, їхня різниця кратна добутку `M`. Якщо обидва менші за `M`, вони рівні.
modular-multiply-proof-moduli = _Модулів досить._ Різні прості числа взаємно прості, а `u·v` має щонайбільше `ℓ(u) + ℓ(v)` цифр, тож довше `M` його перевищує.
modular-multiply-proof-product = _Кожен циферблат окремо._ Якщо змінити множник на кратне `m`, добуток теж зміниться на кратне `m`.
modular-multiply-proof-lift = _Відновлення._ `M′` взаємно просте з наступним модулем, тож його кратні пробігають усі лишки, і рівно одне `t < m_i` дає потрібний.
modular-multiply-proof-cost = _Складність._ Множення лишків забирає лінійний час, а перехід — квадратичний. Лишки вигідні, коли між переходами виконують багато операцій.

modular-multiply-fault-too-few = Модулів досить лише для множників
modular-multiply-fault-too-few-why = Циферблати визначають число лише з точністю до кратного `M`. Кожен із них правильний, та добуток уже пішов на нове коло.

## Walsh

walsh-multiply-title = Три короткі згортки
walsh-multiply-summary = Суми й різниці Уолша вдвічі скорочують згортку без коренів з одиниці.
walsh-multiply-example-small = 4 точки
walsh-multiply-example-full = 16 точок
walsh-multiply-phase-calls = згортки
walsh-multiply-event-reverse = зміна порядку на зворотний
walsh-multiply-event-split = розбиття на три
walsh-multiply-event-pair = пара добутків
walsh-multiply-event-merge = злиття

walsh-multiply-remark-no-sign = цифри не мають знака
walsh-multiply-remark-neighbours = зважені суми сусідів

walsh-multiply-claim-reversed = Один операнд узято навспак
walsh-multiply-claim-halves = Суми й різниці сусідів
walsh-multiply-claim-pair = Два добутки за довжини два
walsh-multiply-claim-even = Для парних елементів треба `a` і `d`
walsh-multiply-claim-odd = Для непарних треба ще й `f`
walsh-multiply-claim-correlation = Це кореляція

walsh-multiply-start = Цифри ⟨u·v⟩ дістаємо зі згортки. Суми й різниці сусідів розбивають її на три вдвічі коротші, і все це в цілих числах.
walsh-multiply-reverse = Метод обчислює кореляцію, де обидва індекси зростають разом. Записавши `u` навспак по колу довжини ⟨n⟩, дістанемо з неї згортку.
walsh-multiply-split = Суми сусідів дають `P`, а різниці — `S`: це один крок перетворення Уолша. Далі — три кореляції половинної довжини.
walsh-multiply-pair = За довжини два добуток сум дорівнює ⟨a_0⟩, а добуток різниць — ⟨d_0⟩. Їхні півсума й піврізниця дають ⟨r_0⟩ і ⟨r_1⟩.
walsh-multiply-merge = Півсума `a` і `d` дає парні елементи. У їхній різниці один доданок зміщено на позицію; `f` повертає його на місце, і маємо непарні.
walsh-multiply-coefficients = Перший виклик повернув коефіцієнти добутку. Вони точні, бо ми нічого не округлювали.
walsh-multiply-done = ⟨u·v = w⟩. Кожне подвоєння довжини потроює кількість множень, як і в методі Карацуби.
walsh-multiply-ask-pair = Тут `x` — це ⟨x_0⟩, ⟨x_1⟩, а `y` — ⟨y_0⟩, ⟨y_1⟩. Чому дорівнюють добуток їхніх сум і добуток різниць?
walsh-multiply-ask-merge = Три короткі кореляції готові. Які перші два елементи поточної?

walsh-multiply-proof-idea = _Кореляція_ `x ⋆ y` має елементи `∑_j x_j·y_(j+t)`, де індекси йдуть по колу. Якщо `x_j = u_(−j)` і нулів досить, це стовпці добутку `u·v`.
walsh-multiply-proof-halves = _Парні й непарні._ Якщо `P = E + O` і `S = E − O`, то в сумі `a + d` лишаються доданки з індексами однакової парності, а в `a − d` — різної.
walsh-multiply-proof-merge = _Один доданок зміщено._ У непарному елементі непарне `x` множиться на парне `y` з наступної пари. Цей доданок і є `f`, тож `f_(t+1) − f_t` ставить його на місце.
walsh-multiply-proof-count = _Підрахунок._ За довжини 2 циклічний зсув `f` нічого не змінює, тож досить двох множень. На кожному вищому рівні три виклики, разом `2·3^(k−1)`.

walsh-multiply-fault-sign-slip = Відняти подвоєний зсув
walsh-multiply-fault-sign-slip-why = Поширена помилка. `f` уже містить множник 2, а зміщений доданок треба відняти, правильний же — додати, не навпаки.
walsh-multiply-fault-no-reversal = Не міняти порядку
walsh-multiply-fault-no-reversal-why = Стовпець добутку поєднує цифри, сума номерів яких дорівнює `k`. Кореляція ж поєднує ті, номери яких різняться на `k`.
