chapter-multiplication = Množenje

multiply-title = Klasično množenje
multiply-summary = Svaka znamenka sa svakom, u četiri različita redoslijeda.

multiply-variant-rows = redci
multiply-variant-horner = Horner
multiply-variant-columns = stupci
multiply-variant-carry-last = kasni prijenos

multiply-example-nines = Devetke
multiply-example-polynomial = Kao polinomi
multiply-example-words = Strojne riječi

multiply-phase-row = redak { $number }
multiply-phase-column = stupac { $number }

multiply-event-row = novi redak
multiply-event-product = produkt bez prijenosa
multiply-event-carry = produkt s prijenosom
multiply-event-row-end = kraj retka
multiply-event-shift = pomak u Hornerovoj shemi
multiply-event-partial = cijeli redak odjednom
multiply-event-sum = redak dodan u Hornerovoj shemi
multiply-event-gather = produkt dodan svom stupcu
multiply-event-settle = rastav stupca na znamenku i prijenos

multiply-note-before = prije ovog retka
multiply-note-carries = prijenosi
multiply-note-columns = zbroj stupca

multiply-line-begin = `w ← 0; c ← 0`
multiply-line-rows = _za_ svaku znamenku `v_j`, zdesna
multiply-line-digits = _za_ svaku znamenku `u_i`, zdesna
multiply-line-total = `t ← w_(i+j) + u_i·v_j + c`
multiply-line-split = `w_(i+j) ← t mod b; c ← ⌊t/b⌋`
multiply-line-row-end = `w_(ℓ(u)+j) ← c; c ← 0`
multiply-line-rows-down = _za_ svaku znamenku `v_j`, slijeva
multiply-line-shift = `w ← w·b`
multiply-line-partial = `p ← u·v_j`
multiply-line-sum = `w ← w + p`
multiply-line-columns = _za_ svaki stupac `k`, zdesna
multiply-line-from-carry = `z_k ← c`
multiply-line-gather = _za_ sve `i + j = k`: `z_k ← z_k + u_i·v_j`
multiply-line-settle = `w_k ← z_k mod b; c ← ⌊z_k/b⌋`
multiply-line-rows-z = _za_ svaku znamenku `v_j`
multiply-line-gather-z = _za_ svaki `u_i`: `z_(i+j) ← z_(i+j) + u_i·v_j`
multiply-line-settle-z = `t ← z_k + c; w_k ← t mod b; c ← ⌊t/b⌋`

multiply-claim-product = Vrijedi jednakost stupca
multiply-claim-prefix = Redak je dosad točan
multiply-claim-word = Dvije su znamenke dovoljne
multiply-claim-row = Redak je dodan
multiply-claim-rows-before = Svi su raniji redci dodani
multiply-claim-rows-so-far = Donje znamenke od v su obrađene
multiply-claim-shifted = Pomak je množenje bazom
multiply-claim-partial = Redak je broj u puta znamenka
multiply-claim-sum = Redak je dodan
multiply-claim-horner = Gornje znamenke od v su obrađene
multiply-claim-gather = Produkt ulazi u svoj stupac
multiply-claim-settle = Stupac sadrži sve svoje produkte
multiply-claim-final = Donje su znamenke konačne
multiply-claim-digit = Zapisana je jedna znamenka

multiply-start =
    { $count ->
        [0] Jedan je faktor nula, pa nema produkata znamenki.
        [1] { $u } × { $v } je samo jedan produkt znamenki.
        [one] { $u } × { $v } je zbroj od { $count } produkta znamenki, a `u_i·v_j` pripada stupcu `i + j`.
        [few] { $u } × { $v } je zbroj od { $count } produkta znamenki, a `u_i·v_j` pripada stupcu `i + j`.
       *[other] { $u } × { $v } je zbroj od { $count } produkata znamenki, a `u_i·v_j` pripada stupcu `i + j`.
    } { $variant ->
       *[rows] Ova varijanta dodaje redak po redak, ravno u rezultat.
        [horner] Hornerova shema uzima retke slijeva i između njih pomiče zbroj.
        [columns] Ova varijanta dovrši stupac prije nego što počne sljedeći.
        [carry-last] Ova varijanta prvo sve zbroji, a prenosi tek na kraju.
    }
multiply-row =
    Redak { $j } množi `u` znamenkom { $factor }. Njezina je težina `b^{ $j }`, pa redak počinje
    u stupcu { $j }{ $variant ->
        [carry-last] , a produkti ulaze u stupce cijeli.
       *[rows] , a znamenke desno od njega su konačne.
    }
multiply-product =
    Stupac { $k } zbraja staru znamenku, novi produkt i prijenos: { $sum } = { $t }. To je manje od
    { $b }, pa prijenosa nema.
multiply-carry =
    Stupac { $k } zbraja staru znamenku, novi produkt i prijenos: { $sum } = { $t }. Pišemo { $digit }
    i prenosimo { $carry }; i prijenos je uvijek samo jedna znamenka.
multiply-row-end = Zadnji prijenos retka ide u još prazan stupac, pa ne može izazvati novi prijenos. Zbroj je dosad { $w }.
multiply-shift =
    { $done ->
        [0] Zbroj kreće od nule, a prva je na redu vodeća znamenka od `v`, { $factor }.
       *[other] Uz sljedeću znamenku, { $factor }, težina dosadašnjih znamenki od `v` množi se bazom { $b }. Dopišemo nulu i zbroj postaje { $w }.
    }
multiply-partial = Jedan prolaz kroz `u` daje cijeli redak: { $u } × { $factor } = { $p }.
multiply-sum = Dodamo redak i zbroj postaje { $w }, a to je `u` puta dio broja `v` od vodećeg mjesta do mjesta { $j }.
multiply-gather =
    Mjesta { $i } i { $j } sastaju se u stupcu { $k }, koji sada daje { $sum } = { $t }. Još ne prenosimo,
    pa zbroj može prerasti znamenku.
multiply-settle =
    Stupac { $k } je potpun i s prijenosom daje { $t }. Pišemo { $digit } i prenosimo { $carry };
    kasniji produkti tu znamenku ne mijenjaju.
multiply-done = { $u } × { $v } = { $w }. Svaki produkt znamenki dodan je točno jednom, u svom stupcu.

multiply-ask-product = Stupac { $k } daje { $sum }. Koju znamenku pišemo, a što prenosimo?
multiply-ask-partial = Koliki je redak { $u } × { $factor }?
multiply-ask-sum = Koliki je zbroj kad dodamo ovaj redak?
multiply-ask-settle = Stupac { $k } daje { $sum }. Koju znamenku pišemo, a što prenosimo?

multiply-proof-idea =
    _Izmnožimo_ `u = ∑ u_i·b^i` i `v = ∑ v_j·b^j`: `u·v` je zbroj svih `u_i·v_j·b^(i+j)`. Varijante se
    razlikuju samo po redoslijedu zbrajanja.
multiply-proof-digit =
    _Unutar retka_ svaki korak bez gubitka rastavlja `t` na znamenku i prijenos. Indukcijom po `i`,
    zapisane znamenke i prijenos vrijede koliko stare znamenke plus `v_j·u_(i…0)`.
multiply-proof-row =
    _Redak po redak._ Na kraju retka `j` zbroj je narastao za `v_j·u·b^j`, pa iznosi `u` puta zadnjih
    `j + 1` znamenki od `v`.
multiply-proof-word =
    _Nema preljeva._ Znamenka, produkt i prijenos daju najviše
    `(b − 1) + (b − 1)^2 + (b − 1) = b^2 − 1`. Zato je i sljedeći prijenos znamenka, a dovoljna je riječ u
    koju stane `b^2 − 1`.
multiply-proof-horner = _Slijeva,_ uz korak `w ← w·b + u·v_j`, `w` je uvijek `u` puta dosad pročitani dio od `v`.
multiply-proof-columns =
    _Po stupcima,_ produkti za koje je `i + j = k` čine koeficijent produkta polinoma. Prijenosi pretvaraju
    koeficijente u znamenke. Stupac može narasti do oko `ℓ(v)·b^2`, pa traži širu riječ.
multiply-proof-end = _Na kraju_ je svaki par znamenki uračunat jednom, pa je `w = u·v`.

multiply-fault-small-word = Riječ premala za b² − 1
multiply-fault-small-word-total = `t ← w_(i+j) + u_i·v_j + c`, uz bit manje
multiply-fault-small-word-gather = _za_ sve `i + j = k`: `z_k ← z_k + u_i·v_j`, uz preljev
multiply-fault-small-word-gather-z = _za_ svaki `u_i`: `z_(i+j) ← z_(i+j) + u_i·v_j`, uz preljev
multiply-fault-small-word-why =
    Dokaz pretpostavlja da je zbroj u stupcu egzaktan. Ovoj riječi nedostaje jedan bit za `b^2 − 1` (Singer,
    Prop. 1.4.3), pa velik zbroj neprimjetno gubi najviši bit.
