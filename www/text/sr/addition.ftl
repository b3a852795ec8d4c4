### What the lessons on addition and subtraction share.

chapter-addition = Sabiranje i oduzimanje

addition-variant-plain = obična
addition-variant-short-carry = kratak prenos

addition-phase-both = oba broja
addition-phase-beyond = iza v

addition-event-column = kolona bez prenosa
addition-event-copy = cifre koje se samo prepisuju

addition-line-over-u = _za_ svaku kolonu `i` broja `u`, zdesna
addition-line-over-v = _za_ svaku kolonu `i` broja `v`, zdesna
addition-line-while-carry = _dok_ `c ≠ 0` i `u` ima sledeću cifru `u_i`
addition-line-divide = `w_i ← t mod b; c ← ⌊t/b⌋`
addition-line-copy = prepiši ostale cifre iz `u` u `w`

addition-claim-column = Kolona se slaže
addition-claim-prefix = Niže cifre su zasad tačne
addition-claim-digit = Zapisana je jedna cifra
addition-claim-unchanged = Bez prenosa cifra ostaje ista
addition-claim-copy = Bez prenosa se ostalo ne menja

addition-copy =
    Prenosa nema, a `v` nema više cifara, pa se dalje kolone ne menjaju.
    { $count ->
        [1] Cifru { $digits }
       *[other] Cifre { $digits }
    } samo prepisujemo, bez ikakvog računa.
