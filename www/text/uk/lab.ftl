### The complexity lab. An experiment can replace any `lab-` message by putting its id after `lab-`.

lab-title = Лабораторія складності
lab-summary = Перевірте оцінки складності з джерел на тому самому коді, що працює в уроках.
lab-loading = Завантаження лабораторії…
lab-failed = Не вдалося завантажити лабораторію. Перевірте з’єднання й відкрийте її знову.
lab-experiments = Досліди
lab-group-counts = Підрахунки
lab-group-growth = Зростання
lab-group-theory = Теорія
lab-group-published = Звірка з джерелами
lab-group-statistics = Статистика
lab-methods = Методи
lab-presets = Набори
lab-run = Повторити
lab-progress = Вимірювання: { $done } із { $total }
lab-stopped = Зупинено достроково. На графіку те, що встигли виміряти.
lab-left-out = «{ $method }»: зупинено достроково. { $reason }
lab-wrong = «{ $method }»: добуток неправильний, тож час не показано.
lab-no-method = Виберіть хоча б один метод.
lab-hint = Щоб побачити значення, наведіть вказівник на графік або перейдіть на нього й натискайте стрілки.
lab-reading = { $series }: { $y } при { $x }
lab-what-to-notice = Зверніть увагу
lab-table = Таблиця значень
lab-export-csv = Дані (CSV)
lab-export-svg = Графік (SVG)
lab-copy-link = Копіювати посилання
lab-not-copied = Скопіюйте його з адресного рядка.
lab-formula = { $source }: `{ $formula }`
lab-published = { $what }, у джерелі
lab-in-base = основа { $base }

lab-parameter-length = цифр, до
lab-parameter-bits = бітів, до
lab-parameter-count = лічити
lab-parameter-seed = зерно
lab-parameter-samples = спроб
lab-parameter-method = метод
lab-parameter-estimate = оцінка
lab-count-products = множення цифр
lab-count-all = усі операції
lab-axis-digits = довжина `n` у цифрах
lab-axis-bits = довжина в бітах
lab-axis-products = множення цифр `M`
lab-axis-all = операції `T`
lab-axis-share = відносна частота

lab-method-rows = Рядки
lab-method-horner = Горнер
lab-method-columns = Стовпці
lab-method-carry-last = Спершу суми
lab-method-peasant = Метод подвоєння
lab-method-karatsuba = Карацуба
lab-method-four = Чотири добутки
lab-method-toom = Тоом, 3 частини
lab-method-growing = Тоом–Кук
lab-method-modular = Лишки
lab-method-walsh = Уолш
lab-method-fft = ШПФ
lab-method-ntt = NTT
lab-method-strassen = Шенхаге–Штрассен
lab-method-lower = Нижня оцінка
lab-method-upper = Верхня оцінка
lab-method-rounded = Округлена оцінка
lab-method-knuth = Оцінка Кнута
lab-method-exact = Двійковий пошук
lab-method-newton = Ньютон
lab-method-native = BigInt браузера

## Counts

lab-crossover = Приблизно з `n = { $n }` метод «{ $method }» випереджає метод «{ $other }».
lab-in-words = Метод «{ $method }» за будь-якої основи лічить операції над 32-бітовими словами, тож порівнюйте його за основи 2³².
lab-multiplication-title = Множення
lab-multiplication-notice = У цих осях степінь `n` — пряма, а її нахил — показник. Швидкий метод починає вище, але зростає повільніше, тож виграє лише після точки, позначеної кільцем. Якщо лічити всі операції, кільця зсунуться вправо.
lab-division-title = Ділення
lab-division-notice = Число з `2n` цифр ділимо на число з `n` цифр. Оцінки різняться лише сталим множником, а підбір коштує ще одного множення на кожен біт основи. Менший нахил має тільки метод Ньютона.

## Growth

lab-doubling-title = Подвоєння
lab-doubling-notice = Якщо складність зростає як `n^a`, то подвоєння `n` множить її на `2^a` незалежно від сталої (Singer, додаток B). Метод Тоома ділить числа на три частини, тож його відношення коливається навколо цього рівня.
lab-doubling-axis = відношення `f(2n)/f(n)`
lab-doubling-exponent = { $method }: останні подвоєння дають показник { $measured }, а теорія — `{ $expected }`.
lab-bases-title = Інша основа
lab-bases-notice = Довжини за двома основами різняться сталим множником (Singer, теор. 1.1.2). Тому прямі паралельні: більша основа зменшує сталу, але не змінює показника.
lab-bases-finding = За основи { $base } показник дорівнює { $measured }, а відношення кількості операцій до їх кількості за найбільшої основи — { $factor }.

## Theory

lab-parameter-a = викликів a
lab-parameter-d = поділ на d
lab-parameter-c = робота c
lab-parameter-k = рівнів k
lab-recurrence-title = Рекурентність
lab-recurrence-notice = Кожен прямокутник — один виклик у `T(n) = a·T(n/d) + c·n`, а його ширина — власна робота виклику. Робота рівня — це робота попереднього, помножена на `a/d`, тож це відношення й вирішує, що дорожче: корінь чи листки.
lab-recurrence-axis-level = рівень
lab-recurrence-axis-work = робота рівня
lab-recurrence-total = При `n = { $n }` рівні дають у сумі { $total }.
lab-recurrence-leaves = Листки переважують решту, тож показник — `log_d a` = { $exponent }. Формула з джерела { $source } дає { $closed }.
lab-recurrence-even = Робота на всіх рівнях однакова, тож складність зростає як `n·lg(n)`.
lab-recurrence-root = Корінь переважує решту, тож складність зростає як `n`.
lab-preset-karatsuba = Карацуба
lab-preset-four = Чотири добутки
lab-preset-toom = Тоом
lab-preset-fft = ШПФ

lab-parameter-f = f(n)
lab-parameter-g = g(n)
lab-ratio-title = Порядки зростання
lab-ratio-notice = Дві функції порівнюють за їхнім відношенням (Singer, додаток A). Поведінка за малих `n` нічого не вирішує й може дуже довго вводити в оману.
lab-ratio-axis = відношення `f(n)/g(n)`
lab-ratio-smaller = Відношення прямує до 0, тож `f = o(g)`. Тоді й `f = O(g)`, але не `f = Θ(g)`.
lab-ratio-larger = Відношення необмежене, тож `g = o(f)`, а `f = O(g)` не виконується.
lab-ratio-alike = Відношення прямує до { $limit }, тож `f = Θ(g)` і `f = O(g)`, але не `f ∼ g`.
lab-ratio-same = Відношення прямує до 1, тож `f ∼ g`. Тоді також `f = Θ(g)` і `f = O(g)`.

## Against the sources

lab-race-title = Перегони на час
lab-race-notice = Час враховує те, чого не видно з кількості операцій: пам’ять, виклики й розрядність слова. BigInt — це машинний код самого браузера з удвічі ширшими словами. Кожен добуток перевіряємо, перш ніж показати час.
lab-race-axis = мілісекунди
lab-race-finding = За найбільшої довжини відношення часу методу «{ $method }» до часу BigInt — { $factor }.
lab-race-gain = Там прискорення методу Карацуби проти множення рядками — { $factor }. Briški для 80 000 бітів на Java наводить від 1,26 до 1,55.
lab-preset-thesis = Briški: 80 000 бітів
lab-preset-survey = Довжини з огляду
lab-preset-million = Мільйон бітів

lab-survey-title = Таблиця з огляду
lab-survey-notice = Наші підрахунки для 16-бітових цифр наведено поруч із таблицею 1 огляду. Відтворити вдається лише стовпець методу Уолша. Опубліковані числа для методу Карацуби щорядка зростають учетверо, а складність самого методу — утричі.
lab-survey-agrees = { $method }: наш підрахунок збігається з опублікованим у кожному рядку.
lab-survey-differs = { $method }: в останньому рядку в нас { $ours }, а в таблиці — { $published }.

## Statistics

lab-estimates-title = Оцінки
lab-estimates-notice = За нормалізованого дільника похибка оцінки не перевищує 2, та й такою буває рідко. Без нормалізації за малої старшої цифри вона може бути порядку основи.
lab-estimates-axis = похибка оцінки
lab-estimates-normalized = з нормалізацією
lab-estimates-raw = без нормалізації
lab-estimates-worst = Найбільша виявлена похибка: { $normalized } з нормалізацією і { $raw } без неї.

lab-add-back-title = Відновлення остачі
lab-add-back-notice = Тест Кнута пропускає хибну цифру, лише коли остачі бракує до дільника не більш як `2/b` його величини. За основи 2³² випадкові тести на це ніколи не натраплять, тож такий приклад треба будувати навмисно.
lab-add-back-axis = основа `b`
lab-add-back-measured = цифри з відновленням остачі
lab-add-back-finding = У середньому частота становить `{ $factor }/b`.

lab-carries-title = Перенесення
lab-carries-notice = У перший стовпець перенесення не надходить, тож і з нього воно виходить трохи рідше. Далі перенесення дає половина стовпців, за будь-якої основи.
lab-carries-axis = стовпець
lab-carries-finding = За основи { $base } частота перенесення з останнього стовпця — { $share }.

lab-rounding-title = Похибка округлення
lab-rounding-notice = Похибка ШПФ зростає з квадратом основи та з довжиною. Щойно вона перевищить половину, округлення дасть хибну цифру. Доведена межа значно обережніша, ніж потрібно для випадкових цифр.
lab-rounding-axis = найбільша похибка коефіцієнта
lab-rounding-bound = доведена межа, основа { $base }
lab-rounding-limit = половина
lab-rounding-wrong = За основи { $base } добуток неправильний при `n = { $n }`.
