difference-degree-title = Duljina razlike
difference-degree-summary = Koliko se znamenki krati, saznajemo prije oduzimanja.
difference-degree-figure = Dva potpisana broja, a iznad svakog vodećeg stupca njegov slučaj.
difference-degree-keywords = oduzimanje kraćenje stupanj

difference-degree-variant-exact = točno
difference-degree-variant-approximate = približno

difference-degree-example-lone = Sama 1
difference-degree-example-wide = Veća prednost
difference-degree-example-rough = Jedan previše

difference-degree-phase-cancel = slučaj A
difference-degree-phase-lead = prednost
difference-degree-phase-chain = lanac
difference-degree-phase-borrow = posudba

difference-degree-event-cancel = jednake vodeće znamenke (slučaj A)
difference-degree-event-wide = prednost od barem 2
difference-degree-event-narrow = prednost od 1 (slučaj B)
difference-degree-event-lone-one = vodeća 1 iznad praznine (slučaj C)
difference-degree-event-chain = 0 iznad najveće znamenke
difference-degree-event-kept = prednost koja ostaje
difference-degree-event-borrowed = prednost koju uzme posudba

difference-degree-remark-degree = stupanj razlike
difference-degree-remark-cancel = slučaj A
difference-degree-remark-wide = inače slučaj B ili C
difference-degree-remark-carry-in = prijenos u stupac `k`

difference-degree-symbols =
    `k`: mjesto do kojeg je pregled došao
    `c`: prijenos u stupac `k`: 0, ili −1 za posudbu
    `w`: razlika `u − v`, koja se nikad ne računa
    `degree`: odgovor koji daje algoritam

difference-degree-claim-cancel = Jednake se vodeće znamenke krate
difference-degree-claim-wide = Veća prednost podnosi posudbu
difference-degree-claim-lead = Više znamenke daju jednu jedinicu na mjestu `k`
difference-degree-claim-lone = Dulji broj vodi samo svojom jedinicom
difference-degree-claim-borrow = Zadnja posudba određuje stupanj

difference-degree-start =
    Gdje je vodeća znamenka od ⟨u − v⟩? Znamo li to mjesto, stupanj razlike, ne moramo računati vodeće nule.
difference-degree-cancel =
    ⟨?u_k = v_k⟩ Slučaj A: oba imaju ⟨u_k⟩ na mjestu ⟨k⟩, pa se to krati. Razlika je jednaka razlici nižih
    znamenki.
difference-degree-wide =
    ⟨?u_k ≥ v_k + 2⟩ Na mjestu ⟨k⟩ znamenka ⟨u_k⟩ vodi pred ⟨v_k⟩ barem za dva. Posudba uzima najviše jedan,
    pa ta znamenka razlike nije 0.
difference-degree-narrow =
    ⟨?u_k = v_k + 1⟩ Slučaj B: na mjestu ⟨k⟩ znamenka ⟨u_k⟩ vodi pred ⟨v_k⟩ samo za jedan.
    ⟨?k > 0⟩ Posudba to može odnijeti, pa su važne niže znamenke.
difference-degree-lone-one =
    ⟨?ℓ(u) > ℓ(v), u_k = 1⟩ Slučaj C: `u` je dulji, a vodeća mu je znamenka 1. I to je prednost od jedan.
    ⟨?k > 0, v > 0⟩ Posudba je može odnijeti.
difference-degree-chain = Na mjestu ⟨k⟩ je 0 iznad ⟨v_k⟩. Ono posudi prednost i ostane mu ⟨b − v_k⟩, pa se prednost od 1 spustila na njega.
difference-degree-kept =
    ⟨?u_(k−1…0) ≥ v_(k−1…0)⟩ Znamenke ispod mjesta ⟨k⟩ ne posuđuju. Prednost ostaje, kao vodeća znamenka.
difference-degree-borrowed =
    ⟨?u_(k−1…0) < v_(k−1…0)⟩ Znamenke ispod mjesta ⟨k⟩ posuđuju prednost. Sljedeća znamenka ne može također
    nestati, jer za to treba 0 nad najvećom znamenkom.
difference-degree-done =
    ⟨?u > v⟩ Stupanj je ⟨degree⟩, i doista je ⟨u − v =⟩. Nijednu znamenku te razlike nismo izračunali.
    ⟨?u = v⟩ Razlika je 0. Ona nema znamenki, pa joj je stupanj ⟨degree⟩.
difference-degree-done-roughly =
    Odgovor je ⟨degree⟩.
    ⟨?degree = deg(u − v)⟩ To je pravi stupanj, iako ova varijanta ne traži posudbu.
    ⟨?degree = deg(u − v) + 1⟩ To je za jedan previše, jer ova varijanta ne traži posudbu.

difference-degree-label-case = slučaj

difference-degree-ask = Oduzmite znamenke desno od mjesta ⟨k⟩. Je li prijenos iz njih 0 ili −1?

difference-degree-theorem =
    Za `u ≥ v ≥ 0`, uz `deg(0) = −1`, algoritam vraća { $variant ->
       *[exact] `deg(u − v)`.
        [approximate] `deg(u − v)` ili za jedan više.
    } Treba mu najviše jedno zbrajanje.
difference-degree-proof-begin = _Na početku_ se ništa nije skratilo. Uzimamo `k = ℓ(u)`.
    .whole = `v ≤ u`, pa nijedan nema znamenku na mjestu `k` ni iznad
difference-degree-proof-cancel = _Slučaj A: jednake znamenke._
    .before = invarijanta prije ovog koraka
    .after = `u_k·b^k` i `v_k·b^k` se krate
difference-degree-proof-lead = _Slučajevi B i C: prednost od jedan._
    .before = invarijanta prije ovog koraka
    .one = znamenke su različite, prednost nije veća, a `u_k < v_k` značilo bi `u < v`
    .after = izdvojimo mjesto `k` iz prvog retka
difference-degree-proof-chain = _Prednost se spušta za jedno mjesto._
    .before = invarijanta prije ovog koraka
    .digits = uvjet petlje
    .after = `b^(k+1) − (b − 1)·b^k = b^k`
difference-degree-proof-wide = _Prednost od barem dva određuje stupanj._
    .lower = oba su donja dijela između 0 i `b^k − 1`
    .bounds = po invarijanti: mjesto `k` daje od `2·b^k` do `(b − 1)·b^k`
    .degree = broj između tih granica ima stupanj `k`
difference-degree-proof-near = _Gdje prednost stane,_ uz `k > 0`, stupanj je `k` ili `k − 1`.
    .ended = sljedeće znamenke nisu 0 nad `b − 1`, inače bi se petlja nastavila
    .bounds = uvrstimo to u invarijantu; mjesta ispod `k − 1` mijenjaju je za manje od `b^(k−1)`
difference-degree-proof-borrow = _Jedna posudba kaže koji._
    .carry = `c` je prijenos iz stupca `k − 1`
    .degree = po invarijanti je `u − v ≥ b^k` točno onda kad je `c = 0`
difference-degree-proof-end =
    _Ostaju dva slučaja._ Ako se skrate sva mjesta, `u − v = 0`. Ako prednost od jedan dođe do mjesta 0,
    `u − v = 1`.
    .exact = u svakom se slučaju vraća stupanj
    .nearly = vraća se `k`, i onda kad bi posudba dala `k − 1`
difference-degree-proof-count =
    _Gotovo bez aritmetike._ Vrijeme je u najgorem slučaju razmjerno s `ℓ(u)`; za slučajne je znamenke u
    prosjeku konstantno. Dodatni je prostor konstantan.
    .one = jedino je zbrajanje znamenki `v_k + 1`; račun s indeksima se ne broji
difference-degree-proof-read =
    _Što ova varijanta štedi._ Kako ne traži posudbu, čita samo mjesta koja se krate i još najviše dva.
    .places = pregled ne čita nijedno mjesto ispod `degree − 1`, a `degree ≥ deg(u − v)`

difference-degree-correction-place =
    Naš primjerak traži prijenos iz stupca `k`, a treba iz stupca `k − 1`. Kako piše, 10 − 1 ima stupanj 1,
    a ne 0.

difference-degree-fault-wrong-place = Posudba se traži kod k
difference-degree-fault-wrong-place-why = Čest previd. Prednost se gubi zbog prijenosa u stupac `k`, a to je prijenos iz stupca `k − 1`.
difference-degree-fault-no-chain = Zanemarena 0 iznad najveće znamenke
difference-degree-fault-no-chain-why =
    Kad lanac završi, posudba odnosi najviše jednu znamenku. Duž lanca može nestati bilo koliko znamenki.
