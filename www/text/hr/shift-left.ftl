shift-left-figure = Znamenke dok skaču na viša mjesta, a ispod vrijednost svake prije i poslije.
shift-left-title = Pomak ulijevo
shift-left-summary = Množenje potencijom baze: znamenke se samo pomiču.
shift-left-title-terms = Pomak povećava eksponent za ⟨p⟩
shift-left-keywords = potencija od deset dopisivanje nula binarno

shift-left-example-far = Daleko

shift-left-phase-move = pomak
shift-left-phase-fill = nule

shift-left-event-move = pomak znamenke
shift-left-event-fill = dopisana nula

shift-left-remark-move = znamenka se pomiče ulijevo

shift-left-symbols =
    `p`, `power`: eksponent: za koliko se mjesta znamenke pomiču
    `n`: mjesto vodeće znamenke broja `u`
    `k`, `k′`: najniže mjesto broja `u` čija je znamenka pomaknuta, nakon ovog koraka i prije njega; na početku `n + 1`
    `w`, `w_i`: niz koji je na početku `u`, a na kraju rezultat, i njegova znamenka na mjestu `i`
    `w′`, `w′_i`: isto to prije ovog koraka
    `T`: broj aritmetičkih operacija; kopiranje znamenke se ne broji

shift-left-claim-moved = Gornje su znamenke na svom mjestu
shift-left-claim-intact = Nepomaknute su znamenke netaknute
shift-left-claim-zeros = Na donjim su mjestima dosad nule
shift-left-claim-digit = Pomak ne mijenja znamenku
shift-left-claim-whole = Pomaknute i nepomaknute znamenke čine `u`

shift-left-start =
    ⟨?u > 0⟩ Množenje broja ⟨u⟩ s ⟨b^p⟩ povisuje mjesto svake znamenke za ⟨p⟩. Znamenke se ne mijenjaju, a pomičemo ih u istom nizu.
    ⟨?u = 0⟩ Broj je nula, pa nema znamenki za pomicanje.
shift-left-move =
    ⟨?p = 0⟩ Eksponent je nula, pa znamenka ⟨w_i⟩ ostaje na mjestu ⟨i⟩.
    ⟨?p > 0⟩ Znamenka ⟨w_(i+p)⟩ ide s mjesta ⟨i⟩ na mjesto ⟨=i + p⟩.
    ⟨?p > 0, i + p ≤ n⟩ Znamenka koja je ondje bila već je pomaknuta.
    ⟨?i + p > n⟩ To je mjesto bilo prazno.
shift-left-fill = ⟨?i < p, w_i = 0⟩ Na mjesto ⟨i⟩ ne dolazi nijedna znamenka, pa pišemo 0.
shift-left-done = ⟨u·b^p = w⟩. Pomak ne traži računanje sa znamenkama, ali njihovo kopiranje troši vrijeme.

shift-left-ask = Koja znamenka dolazi na mjesto ⟨=i + p⟩?

shift-left-theorem =
    Za `u ≥ 0` i `p ≥ 0` u bazi `b ≥ 2` algoritam vraća znamenke broja `w = u·b^p`. Može raditi u nizu u kojem je `u`, ako u njemu ima mjesta za još `p` znamenki.
shift-left-proof-begin = _Prije prvog pomaka_ uzimamo `k = n + 1`.
    .copy = nijedna znamenka nije pomaknuta, a `w` je na početku `u`
shift-left-proof-move =
    _Pomak čuva invarijantu._ Prije njega su znamenke od mjesta `k′` naviše pomaknute, a ostale
    nepromijenjene.
    .order = petlja ide naniže, pa uzima najvišu nepomaknutu znamenku
    .read = mjesto `i` je ispod `k′`, pa je na njemu još znamenka broja `u`
    .moved = ranije pomaknute znamenke leže iznad mjesta `i + p`
    .intact = piše se samo na mjesto `i + p`, a `i + p ≥ i`
    .whole = `b^k` puta treći redak, plus četvrti
shift-left-proof-fill = _Upis nule čuva invarijantu._ Sve su znamenke pomaknute, pa je `k = 0`.
    .kept = nula se piše ispod pomaknutih znamenki
    .zeros = niža su mjesta obrisana ranije, a mjesto `i` sada
shift-left-proof-end = _Nakon obiju petlji_ je `k = 0`.
    .high = invarijanta
    .low = druga je petlja obrisala sva mjesta ispod `p`
    .result = `w` je `b^p` puta prvi redak, plus drugi
shift-left-proof-count =
    _Nema računanja sa znamenkama._ Za `u > 0` vrijeme i prostor ipak su razmjerni s `ℓ(u) + p`.
    .total = broji se samo zbrajanje `n + p`, koje daje stupanj rezultata različitog od 0

shift-left-fault-bottom-up = Prvo najniža znamenka
shift-left-fault-bottom-up-why =
    Znamenka sada može prebrisati još nepomaknutu. Petlja zatim čita kopiju, pa se najniže znamenke
    ponavljaju.
