### The page around the lessons.

site-title = Longhand: арифметика багаторозрядних чисел крок за кроком
site-about = Як комп’ютер додає, множить і ділить багаторозрядні числа та чому це правильно. Введіть свої числа й пройдіть алгоритм крок за кроком, а поруч перевірятимуться твердження з його доведення.
site-offline = Завантажити Longhand одним файлом для роботи офлайн
site-course = Зразок сторінки курсу
site-slides = Зразок слайдів
page-title = { $title } · Longhand
lessons = Уроки
language = Мова

site-search = Пошук за назвою, автором чи теоремою
site-no-match = Таких уроків не знайдено.
earlier-lesson = Попередній урок: { $title }
later-lesson = Наступний урок: { $title }
open = Відкрити «{ $title }»
link-ignored = У посиланні не враховано:
opened-from = Це розгорнутий крок { $step } уроку «{ $title }».
return = Назад

## Inputs

without-modulus = немає
without-root = будь-який
without-cutoff = авто
examples = Приклади
menu = Меню
numbers = Числа
type-digits = ввід цифрами
out-of-date = Застаріло: показано останній вдалий запуск
progress-recording =
    { $steps ->
        [0] Триває запис…
       *[other] Триває запис, кроків: { $steps }…
    }
progress-indexing = Читання кроків…
cancel-work = Скасувати
close = Закрити

## Panels

panel-inputs = Дані
panel-figure = Рисунок
figure-values = Рядок за рядком: { $values }
panel-narration = Пояснення
panel-code = Алгоритм
panel-claims = Твердження
panel-controls = Керування
heading-code = Алгоритм
heading-claims = Цей крок
heading-proof = Усе доведення
heading-symbols = Позначення
heading-theorem = Теорема
heading-correction = Виправлення
heading-corrections = Виправлення
corrections-about =
    Наші копії джерел — це переписані тексти, і в них є такі описки. У друкованих виданнях їх може не бути.
invariant = Інваріант
stage-lemma = Лема
stage-base = База
stage-step = Крок
stage-termination = Завершення
stage-conclusion = Висновок
stage-cost = Складність
proof-breaks = Тут доведення руйнується
proof-broken = Доведення зруйнувалося на кроці { $step }, і цей рядок теж хибний
numbers-of = Числа взято з кроку { $step }
heading-steps = Покроково
holds = істинне
fails = хибне
changed = змінено
removed = вилучено
of-variant = Цього рядка немає в першому варіанті.
show-procedure = Показати процедуру в рядку { $line }
tally = Наразі операцій: { $total } (додавань { $add }, множень { $multiply }, ділень { $divide })
tally-cost = `{ $cost }`

## Controls

previous = Крок назад
short-previous = Назад
next = Крок далі
short-next = Далі
over = Через виклик або цикл
short-over = Через
out = Вихід із виклику або циклу
short-out = Вихід
play = Пуск
pause = Пауза
play-or-pause = Пуск або пауза
first = Перший крок
last = Останній крок
step = Крок
step-number = Крок { $step }
position = Крок { $step } із { $last }, { $phase }
speed = Темп
more-controls = Інші кнопки керування
keys = Клавіші
present = Показ
leave = Вийти
panels = Панелі
qr-code = QR-код
ask-class = Що далі?
ask-later = Запитання буде на кроці { $step }.
ask-none = На подальших кроках запитань немає.

## Breaking

break-it = Зламати
break-it-about = Внесіть в алгоритм помилку. Він виконається на ваших числах, і перше хибне твердження покаже, де руйнується доведення.
no-fault = Без помилки
mend = Виправити
audit-waiting = Перевірка всіх кроків…
audit-survived = На ваших числах помилка не виявилася: усі твердження істинні.
audit-expose = Числа, що її виявлять
audit-wrong = Виходить `{ $wrong }`, а має бути `{ $right }`.
audit-lucky = Результат має правильне значення, `{ $right }`, але дорогою порушується твердження.
audit-endless = Алгоритм ніколи б не завершився, тож його зупинено. Правильний результат — `{ $right }`.
audit-go = Перший збій: крок { $step }

## Finding

find = Знайти приклад…
find-title = Пошук прикладу
find-event = Подія
find-length = Цифр
find-seed = Зерно
find-one = Знайти
find-another = Знайти інший
find-show = До цього кроку
find-found = Підставлено { $numbers }.
find-found-elsewhere = У вибраному варіанті прикладу не знайшлося. Підставлено { $numbers } у варіанті «{ $variant }».
find-none = Тисячі спроб нічого не дали: за цих параметрів подія дуже рідкісна або неможлива. Візьміть більше цифр чи іншу основу.

## Predicting

predict = Передбачити
check = Перевірити
give-up = Відповідь
next-question =
    { $answered ->
        [0] Перше питання
       *[other] Наступне питання
    }
standing =
    { $answered ->
        [0] Усього { $total ->
            [one] { $total } питання.
            [few] { $total } питання.
           *[many] { $total } питань.
        }
       *[other] Відповідей: { $answered } із { $total }, правильних з першої спроби: { $correct }.
    }
answer-right = Правильно.
answer-read = Прочитано як { $reading }.
answer-wrong = Не зовсім. Спробуйте ще.
answer-breaks = Не зовсім: тоді порушується твердження «{ $claim }».
answer-consider = Не зовсім. Погляньте на «{ $claim }».
score =
    { $total ->
        [0] У цих кроках нічого передбачати.
       *[other] Правильно з першої спроби: { $correct } із { $total }.
    }
restart = Ще раз
new-numbers = Нові числа
offer = У цьому браузері збережено відповіді до цієї вправи.
offer-take = Це мої, продовжити

## Sharing

share = Поділитися
share-link = Посилання на цей крок
share-local = Це посилання відкриває файл лише на цьому комп’ютері.
share-code = QR-код посилання
share-enlarge = Збільшити
share-no-code = Це посилання задовге для QR-коду.
share-embed = Вставити на сторінку
share-element = Як елемент, де скрипти дозволено
share-frame = Як iframe, де їх заборонено
share-preview = Перегляд
copy-text = Копіювати
copied = Скопійовано.
not-copied = Виділено. Скопіюйте з клавіатури.
export = Зберегти
export-svg = Рисунок (SVG)
export-png = Рисунок (PNG)
export-tex = Розв’язок (LaTeX)
export-html = Версія для друку
export-json = Траса (JSON)
export-offline = Офлайн-файл із цим кроком (HTML)
export-failed = Браузер відмовився створити файл. Можливо, це забороняє політика безпеки сторінки.
export-unreachable = Не вдалося отримати офлайн-файл із сайту. Перевірте з’єднання та спробуйте ще раз.
solution-cut =
    Пропущено ще { $count ->
        [one] { $count } крок
        [few] { $count } кроки
       *[many] { $count } кроків
    }. Задайте діапазон параметрами «from» і «to».

lab-title = Лабораторія складності
lab-loading = Завантаження лабораторії…
lab-failed = Не вдалося завантажити лабораторію. Перевірте з’єднання й відкрийте її знову.
