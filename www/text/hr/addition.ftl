### What the lessons on addition and subtraction share.

chapter-addition = Zbrajanje i oduzimanje

addition-variant-plain = obično
addition-variant-short-carry = kratki prijenos

addition-phase-both = oba broja
addition-phase-beyond = izvan v

addition-event-column = stupac bez prijenosa
addition-event-copy = znamenke koje se samo prepisuju

addition-line-over-u = _za_ svaki stupac `i` broja `u`, zdesna
addition-line-over-v = _za_ svaki stupac `i` broja `v`, zdesna
addition-line-while-carry = _dok_ `c ≠ 0` i `u` ima iduću znamenku `u_i`
addition-line-divide = `w_i ← t mod b; c ← ⌊t/b⌋`
addition-line-copy = prepiši ostalo iz `u` u `w`

addition-claim-column = Vrijedi jednakost stupca
addition-claim-prefix = Donje su znamenke dosad točne
addition-claim-digit = Zapisana je jedna znamenka
addition-claim-unchanged = Bez prijenosa znamenka ostaje ista
addition-claim-copy = Bez prijenosa ostalo se ne mijenja

addition-copy =
    Prijenosa nema, a `v` više nema znamenki, pa se daljnji stupci ne mijenjaju.
    { $count ->
        [1] Znamenku { $digits }
       *[other] Znamenke { $digits }
    } prepisujemo, bez ikakva računanja.
