### What all lessons share. A lesson can replace any of these by putting its id in front.
###
### In every message, `backticks` enclose a formula and _underscores_ a keyword. A formula in
### ⟨angle brackets⟩ is shown with the values of the step, and ⟨=like this⟩ as what it comes to, or ⟨≈roughly⟩.

citation =
    { $work ->
       *[singer] Singer
        [briski] Briški
        [ivanovic] Ivanović
        [survey] Методи I
    }{ $kind ->
        [whole] { "" }
        [section] { " " }§{ $number }
       *[equation] { " " }({ $number })
        [algorithm] { " " }алг. { $number }
        [proposition] { " " }тв. { $number }
        [theorem] { " " }теор. { $number }
        [corollary] { " " }насл. { $number }
        [remark] { " " }заув. { $number }
    }
reference =
    { $work ->
       *[singer] S. Singer, Aritmetički i algebarski algoritmi, конспект лекцій, Загребський університет, 2007
        [briski] B. Briški, Algoritmi za brzo množenje i dijeljenje velikih prirodnih brojeva, магістерська робота, Загребський університет, 2017
        [ivanovic] A. Ivanović, Veeeeliki brojevi, Matematička gimnazija, 2016
        [survey] Методи обчислення добутку багаторозрядних чисел та їх оптимізація. Частина I, огляд, 2013
    }

parameter-u = u
parameter-v = v
parameter-base = основа
parameter-variant = варіант
parameter-cutoff = поріг
parameter-modulus = модуль
parameter-power = степінь p

example-typical = Типовий
example-binary = Основа 2

phase-start = старт
phase-carries = перенесення
phase-done = кінець


claim-result = Результат правильний
claim-cost = Складність відповідає оцінці

wrong-result = Алгоритм дає { $result }, і це неправильно.
