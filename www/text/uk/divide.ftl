chapter-division = Ділення

divide-title = Ділення стовпчиком
divide-summary = Кожну цифру оцінюємо за старшими й виправляємо щонайбільше двічі.

error-divisor = Дільник v дорівнює нулю, а на нуль ділити не можна.

divide-parameter-variant = оцінка
divide-variant-lower = нижня
divide-variant-upper = верхня
divide-variant-rounded = округлена
divide-variant-knuth = Кнута
divide-variant-exact = точна

divide-example-twice = Дві поправки
divide-example-add-back = Відновлення
divide-example-capped = Понад основу

divide-phase-digit = цифра { $number }

divide-event-short = ділене, коротше за дільник
divide-event-normalize = дільник, що потребує нормалізації
divide-event-already-normal = уже нормалізований дільник
divide-event-bring-down = знесення цифри
divide-event-estimate = оцінка
divide-event-search = цифра, знайдена підбором
divide-event-refine = оцінка, зменшена тестом Кнута
divide-event-subtract = віднімання
divide-event-correct = поправка
divide-event-add-back = відновлення остачі після тесту Кнута
divide-event-digit = цифра частки
divide-event-unnormalize = денормалізація остачі

divide-title-divisor = Дільник
divide-title-top = Його старша цифра
divide-title-leading = Старші цифри
divide-title-line = Де лежить справжня цифра
divide-title-answer = Частка й остача
divide-caption-normal = У верхній половині оцінки близькі
divide-caption-corrections =
    { $count ->
        [0] Поки без поправок
        [one] { $count } поправка
        [few] { $count } поправки
       *[many] { $count } поправок
    }
divide-note-back = додаємо
divide-note-again = ще раз
divide-note-scrolled = рядки вище

divide-line-short = _якщо_ `u` коротше за `v`, _повернути_ `0` і `u`
divide-line-normalize = `d ← ⌊b/(v_m + 1)⌋; u ← d·u; v ← d·v`
divide-line-loop = _для_ розрядів `i` зліва направо: `u′ ← r·b + u_i`
divide-line-lower = `q̂ ← ⌊u′_(m+1…m)/(v_m + 1)⌋`
divide-line-upper = `q̂ ← min(⌊u′_(m+1…m)/v_m⌋, b − 1)`
divide-line-rounded = `q̂ ← q̂_L`, _якщо_ `v_(m−1) ≥ b/2`, _інакше_ `q̂_U`
divide-line-search = `q̂ ←` найбільша цифра з `q̂·v ≤ u′`
divide-line-refine = _поки_ `q̂·v_(m…m−1) > u′_(m+1…m−1)`: `q̂ ← q̂ − 1`
divide-line-subtract = `r ← u′ − q̂·v`
divide-line-add-back = _поки_ `r < 0`: `r ← r + v; q̂ ← q̂ − 1`
divide-line-raise = _поки_ `r ≥ v`: `r ← r − v; q̂ ← q̂ + 1`
divide-line-digit = `q_i ← q̂`
divide-line-return = _повернути_ `q` і `r/d`
divide-line-return-exact = _повернути_ `q` і `r`

divide-claim-normal = Дільник нормалізовано
divide-claim-scaled = Обидва домножено, і v не подовжилося
divide-claim-so-far = Частка поки правильна
divide-claim-fits = Наступна частка — одна цифра
divide-claim-lower = Нижня оцінка
divide-claim-upper = Верхня оцінка
divide-claim-largest = Більша цифра не підходить
divide-claim-gap = Щонайбільше дві поправки
divide-claim-small-gap = За малої основи щонайбільше одна поправка
divide-claim-bracket = Цифра лежить між оцінками
divide-claim-within = Пробна цифра лишається між оцінками
divide-claim-test = Ще одна цифра відкидає попередню оцінку
divide-claim-knuth = Після тесту похибка не більша за 1
divide-claim-rare = Похибку приховує лише остача, близька до v
divide-claim-balance = Нічого не втрачено
divide-claim-remainder = Остача в потрібних межах
divide-claim-divided = Цю частину поділено
divide-claim-digit = Цифра частки — справді цифра

divide-start = Ділимо { $u } на { $v }, знаходячи частку цифра за цифрою. За великої основи перебирати цифри довго, тож кожну оцінюємо за старшими цифрами й виправляємо.
divide-start-exact = Ділимо { $u } на { $v }, знаходячи частку цифра за цифрою. Цей варіант обходиться без оцінок: пробуємо кратні всього дільника.
divide-short = У { $u } менше цифр, ніж у { $v }, тож дільник не вміщується жодного разу, і все ділене йде в остачу.
divide-normalize = За малої старшої цифри оцінки грубі. Множимо обидва числа на { $d }: дільник зростає до { $scaled }, а частка не змінюється.
divide-already-normal = Старша цифра дільника, { $top }, належить до верхньої половини цифр, тож оцінки будуть близькими й без нормалізації.
divide-not-normal = Старша цифра дільника, { $top }, лишається малою, тож точність оцінок ніщо не гарантує.
divide-first-part = Перше неповне ділене — { $part }. Воно менше за дільник, помножений на `b`, тож його частка — одна цифра.
divide-bring-down = Зносимо наступну цифру й маємо { $part }. Остача була менша за дільник, тож і тут частка — одна цифра.
divide-estimate-lower = Округлюємо старшу цифру дільника вгору, до { $divisor }. Ділимо на неї { $lead } і маємо { $guess }. Дільник ми збільшили, тож ця оцінка не завищена.
divide-estimate-upper = Лишаємо тільки старшу цифру дільника, { $divisor }. Ділимо на неї { $lead } і маємо { $guess }. Дільник ми зменшили, тож ця оцінка не занижена.
divide-estimate-capped = Частка від ділення { $lead } на { $divisor } більша за будь-яку цифру. Справжня частка — одна цифра, тож обмежуємо оцінку до { $guess }.
divide-search = Двійковий пошук серед цифр дає { $guess }: стільки разів { $scaled } вміщується в { $part }. Кожна спроба — це прохід по всьому дільнику.
divide-refine = Ще по одній цифрі кожного числа — і вже видно, що оцінка завелика. Зменшуємо її до { $guess }, не витрачаючись на довге віднімання.
divide-subtract =
    { $part } − { $guess } × { $scaled } дає { $r }. { $fit ->
        [negative] Остача від’ємна, тож оцінка була завелика.
        [large] Дільник ще вміщується в остачі, тож оцінка була замала.
       *[fits] Остача невід’ємна й менша за дільник, тож оцінка правильна.
    }
divide-correct-down =
    Додаємо { $scaled } назад і зменшуємо оцінку до { $guess }, щоб нічого не втратити. { $fit ->
        [negative] Остача { $r } досі від’ємна, тож потрібна ще одна поправка.
        [large] Остача { $r } завелика.
       *[fits] Тепер остача { $r } у потрібних межах.
    }
divide-correct-up =
    Віднімаємо { $scaled } ще раз і збільшуємо оцінку до { $guess }, щоб нічого не втратити. { $fit ->
        [negative] Остача { $r } від’ємна.
        [large] Дільник досі вміщується в { $r }, тож потрібна ще одна поправка.
       *[fits] Тепер остача { $r } у потрібних межах.
    }
divide-add-back = Оцінка пройшла тест Кнута, але все ж завелика; так буває приблизно двічі на `b` цифр. Додаємо { $scaled } назад і зменшуємо оцінку до { $guess }.
divide-digit =
    { $corrections ->
        [0] Без поправок
        [one] Після { $corrections } поправки
        [few] Після { $corrections } поправок
       *[many] Після { $corrections } поправок
    } маємо { $guess } у розряді { $i } частки. Лише одна цифра дає остачу в потрібних межах, тут це остача { $r }.
divide-unnormalize = Разом з операндами на { $d } помножилася й остача, тож ділимо її на { $d } і маємо { $r }. Частка цього не потребує.
divide-done = { $u } : { $v } = { $q }, остача { $r }. Кожну частину поділено правильно, а отже, і все число.
divide-stuck =
    Після { $count } { $count ->
        [one] поправки
        [few] поправок
       *[many] поправок
    } остача досі поза межами, тож зупиняємося. Правильному алгоритму завжди досить двох.

divide-ask-lower = Неповне ділене — { $part }, дільник — { $scaled }. Яка нижня оцінка?
divide-ask-upper = Неповне ділене — { $part }, дільник — { $scaled }. Яка верхня оцінка?
divide-ask-search = Скільки разів { $scaled } вміщується в { $part }?
divide-ask-correct = Порівняйте остачу з дільником { $scaled }. Що станеться з оцінкою?
divide-choice-lower = Зменшиться
divide-choice-keep = Не зміниться
divide-choice-raise = Збільшиться

divide-proof-idea = _Цифра за цифрою._ Поточна остача менша за `v`, тож наступне неповне ділене `u′ = r·b + u_i` менше за `b·v`, і `⌊u′/v⌋` — одна цифра.
divide-proof-normalize = _Множення_ на `d = ⌊b/(v_m + 1)⌋` зберігає `u/v` і довжину `v`, а його старшу цифру `v_m` піднімає щонайменше до `⌊b/2⌋`.
divide-proof-estimate = _Дві оцінки._ `v` лежить між `v_m·b^m` і `(v_m + 1)·b^m`; ділення на ці числа обмежує справжню цифру з обох боків. Оцінки різняться приблизно на `b/v_m`, а після нормалізації — щонайбільше на 2.
divide-proof-knuth = _Тест Кнута_ перевіряє оцінку за двома цифрами `v`. Оцінка, що його пройшла, завищена щонайбільше на одиницю, і лише коли справжня остача не менша за `(1 − 2/b)·v`.
divide-proof-correct = _Поправки_ змінюють `q̂` на одиницю, а `r` — на `v` у протилежний бік, тож рівність `u′ = q̂·v + r` зберігається. Лише одне `q̂` дає `0 ≤ r < v`.
divide-proof-end = _Наприкінці_ частини з вагами `b^i` дають у сумі `u = q·v + r`. Множник `d` лишається тільки в `r`.

divide-fault-no-normalization = Без нормалізації
divide-fault-no-normalization-normalize = `d ← 1`
divide-fault-no-normalization-why = Межа у дві поправки спирається на `v_m ≥ ⌊b/2⌋`. Інакше оцінка може схибити майже на половину основи, а кожна одиниця коштує проходу по `v`.
divide-fault-no-add-back = Без відновлення остачі
divide-fault-no-add-back-add-back = вірити `q̂`, а від’ємне `r` брати циклічно
divide-fault-no-add-back-why = Доведення гарантує лише, що оцінка близька. Справжню цифру визначає умова `0 ≤ r < v`, а її тепер ніщо не забезпечує.
divide-fault-wrong-direction = Виправляти оцінку не в той бік
divide-fault-wrong-direction-raise = _поки_ `r ≥ v`: `r ← r − v; q̂ ← q̂ − 1`
divide-fault-wrong-direction-add-back = _поки_ `r < 0`: `r ← r + v; q̂ ← q̂ + 1`
divide-fault-wrong-direction-why = Це поширена помилка. `q̂` і `r` мають змінюватися в протилежні боки, інакше порушиться рівність `u′ = q̂·v + r`.
divide-fault-runaway = Виправляти остачу не в той бік
divide-fault-runaway-raise = _поки_ `r ≥ v`: `r ← r + v; q̂ ← q̂ − 1`
divide-fault-runaway-add-back = _поки_ `r < 0`: `r ← r − v; q̂ ← q̂ + 1`
divide-fault-runaway-why = Рівність `u′ = q̂·v + r` зберігається, але кожна поправка віддаляє від справжньої цифри. Руйнується та половина доведення, що гарантує завершення циклу.
