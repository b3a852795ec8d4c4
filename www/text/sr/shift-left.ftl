shift-left-figure = Cifre dok skaču na viša mesta, a ispod vrednost svake pre i posle.
shift-left-title = Pomeranje ulevo
shift-left-summary = Množenje stepenom osnove: cifre se samo pomeraju.
shift-left-title-terms = Pomeranje povećava eksponent za ⟨p⟩
shift-left-keywords = stepen desetke dopisivanje nula binarno

shift-left-example-far = Daleko

shift-left-phase-move = pomak
shift-left-phase-fill = nule

shift-left-event-move = pomeranje cifre
shift-left-event-fill = dopisivanje nule

shift-left-remark-move = cifra se pomera ulevo

shift-left-symbols =
    `p`, `power`: izložilac: za koliko pozicija se cifre pomeraju
    `n`: pozicija vodeće cifre broja `u`
    `k`, `k′`: najniža pozicija broja `u` čija je cifra pomerena, posle ovog koraka i pre njega; na početku `n + 1`
    `w`, `w_i`: niz koji je na početku `u`, a na kraju rezultat, i njegova cifra na poziciji `i`
    `w′`, `w′_i`: isto to pre ovog koraka
    `T`: broj aritmetičkih operacija; kopiranje cifre se ne broji

shift-left-claim-moved = Najviše cifre su na svojim pozicijama
shift-left-claim-intact = Nepomerene cifre su netaknute
shift-left-claim-zeros = Na nižim pozicijama su zasad nule
shift-left-claim-digit = Cifra se pri pomeranju ne menja
shift-left-claim-whole = Pomerene i nepomerene cifre čine `u`

shift-left-start =
    ⟨?u > 0⟩ Kad ⟨u⟩ množimo sa ⟨b^p⟩, pozicija svake cifre raste za ⟨p⟩. Cifre se ne menjaju, a pomeramo ih u istom nizu.
    ⟨?u = 0⟩ Broj je nula, pa nema cifara za pomeranje.
shift-left-move =
    ⟨?p = 0⟩ Izložilac je nula, pa cifra ⟨w_i⟩ ostaje na poziciji ⟨i⟩.
    ⟨?p > 0⟩ Cifra ⟨w_(i+p)⟩ ide sa pozicije ⟨i⟩ na poziciju ⟨=i + p⟩.
    ⟨?p > 0, i + p ≤ n⟩ Cifra koja je tu bila već je pomerena.
    ⟨?i + p > n⟩ Ta pozicija je bila prazna.
shift-left-fill = ⟨?i < p, w_i = 0⟩ Na poziciju ⟨i⟩ ne dolazi nijedna cifra, pa pišemo 0.
shift-left-done = ⟨u·b^p = w⟩. Pomeranje ne traži računanje sa ciframa, ali njihovo kopiranje troši vreme.

shift-left-ask = Koja cifra dolazi na poziciju ⟨=i + p⟩?

shift-left-theorem =
    Za `u ≥ 0` i `p ≥ 0` u osnovi `b ≥ 2` algoritam vraća cifre broja `w = u·b^p`. Može da radi u nizu u kome je `u`, ako u njemu ima mesta za još `p` cifara.
shift-left-proof-begin = _Pre prvog pomeranja_ uzimamo `k = n + 1`.
    .copy = nijedna cifra nije pomerena, a `w` je na početku `u`
shift-left-proof-move =
    _Pomeranje čuva invarijantu._ Pre njega su cifre od pozicije `k′` naviše pomerene, a ostale nepromenjene.
    .order = petlja ide naniže, pa uzima najvišu nepomerenu cifru
    .read = pozicija `i` je ispod `k′`, pa je na njoj još cifra broja `u`
    .moved = ranije pomerene cifre su iznad pozicije `i + p`
    .intact = piše se samo na poziciju `i + p`, a `i + p ≥ i`
    .whole = `b^k` puta treći red, plus četvrti
shift-left-proof-fill = _Upis nule čuva invarijantu._ Sve cifre su pomerene, pa je `k = 0`.
    .kept = nula se piše ispod pomerenih cifara
    .zeros = niže pozicije su obrisane ranije, a pozicija `i` sada
shift-left-proof-end = _Posle obe petlje_ je `k = 0`.
    .high = invarijanta
    .low = druga petlja je obrisala sve pozicije ispod `p`
    .result = `w` je `b^p` puta prvi red, plus drugi
shift-left-proof-count =
    _Nema računanja sa ciframa._ Za `u > 0` vreme i prostor su ipak srazmerni sa `ℓ(u) + p`.
    .total = broji se samo sabiranje `n + p`, koje daje stepen rezultata različitog od 0

shift-left-fault-bottom-up = Prvo se pomera najniža cifra
shift-left-fault-bottom-up-why =
    Cifra sada može da prebriše još nepomerenu. Petlja zatim čita kopiju, pa se najniže cifre ponavljaju.
