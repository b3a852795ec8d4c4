difference-degree-title = Dužina razlike
difference-degree-summary = Koliko se cifara poništava, saznajemo pre oduzimanja.
difference-degree-figure = Dva broja po kolonama, a iznad svake vodeće kolone njen slučaj.
difference-degree-keywords = oduzimanje poništavanje stepen

difference-degree-variant-exact = tačna
difference-degree-variant-approximate = približna

difference-degree-example-lone = Sama 1
difference-degree-example-wide = Veća prednost
difference-degree-example-rough = Jedna viška

difference-degree-phase-cancel = slučaj A
difference-degree-phase-lead = prednost
difference-degree-phase-chain = lanac
difference-degree-phase-borrow = pozajmica

difference-degree-event-cancel = jednake vodeće cifre (slučaj A)
difference-degree-event-wide = prednost od dva ili više
difference-degree-event-narrow = prednost od jedan (slučaj B)
difference-degree-event-lone-one = vodeća 1 bez cifre ispod (slučaj C)
difference-degree-event-chain = 0 iznad najveće cifre
difference-degree-event-kept = prednost koja ostaje
difference-degree-event-borrowed = prednost koju odnosi pozajmica

difference-degree-remark-degree = stepen razlike
difference-degree-remark-cancel = slučaj A
difference-degree-remark-wide = inače slučaj B ili C
difference-degree-remark-carry-in = prenos u kolonu `k`

difference-degree-symbols =
    `k`: pozicija do koje je pregled stigao
    `c`: prenos u kolonu `k`: 0, ili −1 za pozajmicu
    `w`: razlika `u − v`, koja se nikad ne računa
    `degree`: odgovor koji daje algoritam

difference-degree-claim-cancel = Jednake vodeće cifre se poništavaju
difference-degree-claim-wide = Veća prednost podnosi pozajmicu
difference-degree-claim-lead = Više cifre daju jednu jedinicu na poziciji `k`
difference-degree-claim-lone = Duži broj vodi samo svojom jedinicom
difference-degree-claim-borrow = Poslednja pozajmica određuje stepen

difference-degree-start =
    Gde je vodeća cifra od ⟨u − v⟩? Ako znamo tu poziciju, stepen razlike, ne moramo da računamo vodeće nule.
difference-degree-cancel =
    ⟨?u_k = v_k⟩ Slučaj A: oba imaju ⟨u_k⟩ na poziciji ⟨k⟩, pa se to poništava. Razlika je jednaka razlici
    nižih cifara.
difference-degree-wide =
    ⟨?u_k ≥ v_k + 2⟩ Na poziciji ⟨k⟩ cifra ⟨u_k⟩ vodi pred ⟨v_k⟩ bar za dva. Pozajmica uzima najviše jedan, pa
    ta cifra razlike nije 0.
difference-degree-narrow =
    ⟨?u_k = v_k + 1⟩ Slučaj B: na poziciji ⟨k⟩ cifra ⟨u_k⟩ vodi pred ⟨v_k⟩ samo za jedan.
    ⟨?k > 0⟩ Pozajmica to može da odnese, pa su važne niže cifre.
difference-degree-lone-one =
    ⟨?ℓ(u) > ℓ(v), u_k = 1⟩ Slučaj C: `u` je duži, a vodeća cifra mu je 1. I to je prednost od jedan.
    ⟨?k > 0, v > 0⟩ Pozajmica može da je odnese.
difference-degree-chain = Na poziciji ⟨k⟩ je 0 iznad ⟨v_k⟩. Ona pozajmljuje prednost i ostaje joj ⟨b − v_k⟩, pa je prednost od jedan prešla na nju.
difference-degree-kept =
    ⟨?u_(k−1…0) ≥ v_(k−1…0)⟩ Cifre ispod pozicije ⟨k⟩ ne pozajmljuju. Prednost ostaje, kao vodeća cifra.
difference-degree-borrowed =
    ⟨?u_(k−1…0) < v_(k−1…0)⟩ Cifre ispod pozicije ⟨k⟩ pozajmljuju prednost. Sledeća cifra ne može takođe da
    nestane, jer za to treba 0 nad najvećom cifrom.
difference-degree-done =
    ⟨?u > v⟩ Stepen je ⟨degree⟩, i zaista je ⟨u − v =⟩. Nijednu cifru te razlike nismo izračunali.
    ⟨?u = v⟩ Razlika je 0. Ona nema cifara, pa joj je stepen ⟨degree⟩.
difference-degree-done-roughly =
    Odgovor je ⟨degree⟩.
    ⟨?degree = deg(u − v)⟩ To je pravi stepen, iako ova varijanta ne traži pozajmicu.
    ⟨?degree = deg(u − v) + 1⟩ To je za jedan previše, jer ova varijanta ne traži pozajmicu.

difference-degree-label-case = slučaj

difference-degree-ask = Oduzmite cifre desno od pozicije ⟨k⟩. Da li je prenos iz njih 0 ili −1?

difference-degree-theorem =
    Za `u ≥ v ≥ 0`, uz `deg(0) = −1`, algoritam vraća { $variant ->
       *[exact] `deg(u − v)`.
        [approximate] `deg(u − v)` ili za jedan više.
    } Treba mu najviše jedno sabiranje.
difference-degree-proof-begin = _Na početku_ se ništa nije poništilo. Uzimamo `k = ℓ(u)`.
    .whole = `v ≤ u`, pa nijedan nema cifru na poziciji `k` ni iznad
difference-degree-proof-cancel = _Slučaj A: jednake cifre._
    .before = invarijanta pre ovog koraka
    .after = `u_k·b^k` i `v_k·b^k` se poništavaju
difference-degree-proof-lead = _Slučajevi B i C: prednost od jedan._
    .before = invarijanta pre ovog koraka
    .one = cifre su različite, prednost nije veća, a `u_k < v_k` značilo bi `u < v`
    .after = izdvojimo poziciju `k` iz prvog reda
difference-degree-proof-chain = _Prednost se spušta za jednu poziciju._
    .before = invarijanta pre ovog koraka
    .digits = uslov petlje
    .after = `b^(k+1) − (b − 1)·b^k = b^k`
difference-degree-proof-wide = _Prednost od bar dva određuje stepen._
    .lower = oba niža dela su između 0 i `b^k − 1`
    .bounds = po invarijanti: pozicija `k` daje od `2·b^k` do `(b − 1)·b^k`
    .degree = broj između tih granica ima stepen `k`
difference-degree-proof-near = _Gde prednost stane,_ uz `k > 0`, stepen je `k` ili `k − 1`.
    .ended = sledeće cifre nisu 0 nad `b − 1`, inače bi se petlja nastavila
    .bounds = uvrstimo to u invarijantu; pozicije ispod `k − 1` menjaju je za manje od `b^(k−1)`
difference-degree-proof-borrow = _Jedna pozajmica kaže koji._
    .carry = `c` je prenos iz kolone `k − 1`
    .degree = po invarijanti je `u − v ≥ b^k` tačno onda kad je `c = 0`
difference-degree-proof-end =
    _Ostaju dva slučaja._ Ako se ponište sve pozicije, `u − v = 0`. Ako prednost od jedan stigne do pozicije
    0, `u − v = 1`.
    .exact = u svakom slučaju se vraća stepen
    .nearly = vraća se `k`, i onda kad bi pozajmica dala `k − 1`
difference-degree-proof-count =
    _Skoro bez aritmetike._ Vreme je u najgorem slučaju srazmerno sa `ℓ(u)`; za slučajne cifre je u proseku
    konstantno. Dodatni prostor je konstantan.
    .one = jedino sabiranje cifara je `v_k + 1`; račun sa indeksima se ne broji
difference-degree-proof-read =
    _Šta ova varijanta štedi._ Pošto ne traži pozajmicu, čita samo pozicije koje se poništavaju i još
    najviše dve.
    .places = pregled ne čita nijednu poziciju ispod `degree − 1`, a `degree ≥ deg(u − v)`

difference-degree-correction-place =
    Naš primerak traži prenos iz kolone `k`, a treba iz kolone `k − 1`. Kako piše, 10 − 1 ima stepen 1, a ne
    0.

difference-degree-fault-wrong-place = Pozajmica se traži u koloni k
difference-degree-fault-wrong-place-why = Česta omaška. Prednost se gubi zbog prenosa u kolonu `k`, a to je prenos iz kolone `k − 1`.
difference-degree-fault-no-chain = Zanemarena 0 iznad najveće cifre
difference-degree-fault-no-chain-why =
    Kad se lanac završi, pozajmica odnosi najviše jednu cifru. Duž lanca može da nestane proizvoljno mnogo
    cifara.
