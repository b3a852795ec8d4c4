modular-multiply-title = Množenje ostataka
modular-multiply-summary = Po jedan mali produkt za svaki modul, a spaja ih kineski teorem o ostacima.
modular-multiply-title-candidates = Brojevi manji od { $bound } s tim ostacima
modular-multiply-label-candidates = (ostaje: { $count })
modular-multiply-figure = Za svaki modul brojčanik s kazaljkom za svaki ostatak, tablica koja ih spaja i kandidati koje svaki modul ostavlja.
modular-multiply-keywords = kineski teorem o ostacima CRT Garner ostaci modulo prosti brojevi

modular-multiply-example-multiple = Ostaci nula
modular-multiply-example-longer = Dulji

modular-multiply-phase-moduli = moduli
modular-multiply-phase-residues = ostaci
modular-multiply-phase-lift = spajanje

modular-multiply-event-modulus = još jedan modul
modular-multiply-event-enough = zadnji modul
modular-multiply-event-residues = par ostataka
modular-multiply-event-product = produkt ostataka
modular-multiply-event-lift = korak spajanja

modular-multiply-remark-remaindering = kineski teorem o ostacima
modular-multiply-remark-next-prime = sljedeći prosti broj

modular-multiply-symbols =
    `m`, `m_i`, `p`: lista modula, prostih brojeva od 7 nadalje; modul `i`; sljedeći prost broj
    `n`: broj modula
    `M`, `M′`: produkt dosad izabranih modula, i onih prije `m_i`
    `Q`: produkt modula čiji su ostaci spojeni u `w`; na početku 1
    `x`, `y`, `z`, `x_i`, `y_i`, `z_i`: ostaci od `u`, `v` i `u·v` modulo `m_i`
    `w`, `w′`: broj sastavljen iz ostataka, nakon i prije ovog koraka; na početku 0
    `t`: koliko puta dodajemo `M′`
    `L`: ukupna duljina operanada
    `T`: broj operacija nad znamenkama i ostacima; ne brojimo traženje prostih brojeva ni računanje `t` iz ostataka
    `next(m)`, `prime(p)`: prost broj iza zadnjeg elementa od `m`; je li `p` prost
    `residue(x, p)`: `x` kao ostatak modulo `p`; dijeljenje njime je množenje inverzom

modular-multiply-claim-coprime = Moduli su relativno prosti
modular-multiply-claim-enough = Produkt modula veći je od `u·v`
modular-multiply-claim-residues = To su ostaci
modular-multiply-claim-product = Ostaci se množe kao i brojevi
modular-multiply-claim-lift = I novi ostatak je točan
modular-multiply-claim-so-far = `w` je točan za dosad spojene module

modular-multiply-start =
    ⟨u·v⟩ nalazimo iz ostataka modulo mali prosti brojevi. Za svaki ostatak treba jedan mali produkt, a
    prijenosa među njima nema.
modular-multiply-modulus =
    ⟨?ℓ(M) ≤ ℓ(u) + ℓ(v)⟩ Uz ⟨m_i⟩ produkt modula je ⟨M⟩. Nema više znamenki od oba operanda zajedno, pa
    dodajemo još jedan modul.
modular-multiply-enough =
    ⟨?ℓ(M) > ℓ(u) + ℓ(v)⟩ Uz ⟨m_i⟩ produkt modula je ⟨M⟩. Ima više znamenki od oba operanda zajedno, pa je
    veći od `u·v`.
modular-multiply-residues = Oba operanda podijelimo s ⟨m_i⟩. Ostaci su ⟨x_i⟩ i ⟨y_i⟩.
modular-multiply-product = Pomnožimo ostatke: ⟨x_i·y_i mod m_i = z_i⟩. To je i ostatak od `u·v` modulo ⟨m_i⟩.
modular-multiply-lift =
    ⟨?i = 0⟩ Počinjemo prvim ostatkom: ⟨w⟩ je točan modulo ⟨m_i⟩.
    ⟨?i > 0⟩ Dodavanje višekratnika od ⟨M′⟩ čuva ranije ostatke. Biramo ga tako da ⟨w′ + t·M′ = w⟩ ima ostatak
    ⟨z_i⟩ modulo ⟨m_i⟩.
modular-multiply-done =
    ⟨?u·v < Q⟩ Samo jedan nenegativan cijeli broj manji od ⟨Q⟩ ima te ostatke, a `u·v` je ispod te granice.
    Zato je ⟨u·v = w⟩.

modular-multiply-ask-residues = Koliko su ⟨u⟩ i ⟨v⟩ modulo ⟨m_i⟩?
modular-multiply-ask-product = Ostaci su ⟨x_i⟩ i ⟨y_i⟩. Koliki je ostatak produkta modulo ⟨m_i⟩?

modular-multiply-theorem =
    Za `u, v ≥ 0` uzmimo različite proste brojeve čiji je produkt veći od `u·v`. Produkti ostataka od `u` i
    `v` određuju `u·v`, a algoritam vraća `w = u·v`.
modular-multiply-proof-coprime = _Svaki modul je relativno prost s ranijima._
    .coprime = prost broj ne dijeli produkt manjih prostih brojeva
modular-multiply-proof-enough = _Modula ima dovoljno._
    .length = petlja je stala
    .power = ta potencija je najmanji broj s više od `ℓ(u) + ℓ(v)` znamenki
    .enough = `u < b^(ℓ(u))`, `v < b^(ℓ(v))`
modular-multiply-proof-residues = _Ostaci se množe kao i brojevi._
    .multiples = `x_i` i `y_i` su ostaci
    .expand = raspišemo desnu stranu
    .agree = oba člana su djeljiva s `m_i`
modular-multiply-proof-product = _Jedan ostatak produkta._
    .product = brojevi čija je razlika djeljiva s `m_i` imaju isti ostatak
modular-multiply-proof-begin = _Dok nijedan ostatak nije spojen,_ `w = 0` i `Q = 1`.
    .empty = svaki ostatak pri dijeljenju s 1 je 0
modular-multiply-proof-lift =
    _Spajanje ostatka čuva invarijantu._ Ovdje je `w = w′ + t·M′` i `Q = M′·m_i`; to je Garnerov postupak.
    .before = invarijanta prije ovog koraka
    .lift = `M′` je relativno prost s `m_i`, pa ima inverz; `t` je `z_i − w′` puta taj inverz, modulo `m_i`
    .old = prvi redak, a `w − w′` je djeljiv s `M′`
    .new = i `w` i `u·v` imaju ostatak `z_i`
    .range = `w′ < M′`, `t < m_i`
    .after =
        dva relativno prosta broja dijele `u·v − w`, pa ga dijeli i njihov produkt `Q`; uz to je `0 ≤ w < Q`
modular-multiply-proof-grows =
    _Petlje završavaju._ Sljedeći prost broj uvijek postoji, jer ih je beskonačno mnogo. Zadnje dvije petlje
    imaju fiksne granice.
    .grows = svaki modul je barem 7, pa `M` prelazi svaku fiksnu duljinu
modular-multiply-proof-end = _Svi ostaci su spojeni._
    .known = invarijanta
    .below = `Q` je sada produkt svih modula, a njih ima dovoljno
    .result = nenegativan broj manji od `Q` sam je svoj ostatak
modular-multiply-proof-count =
    _Prevladavaju pretvorbe._ Uz `L = ℓ(u) + ℓ(v)` i fiksnu bazu produkti ostataka traže `O(L)` operacija.
    Po Čebiševljevoj ocjeni, koju ne dokazujemo, prvih `O(L)` prostih brojeva ima po `O(log(L))` znamenki.
    Zato je `T` reda `O(L^2·log(L))`. Prostor je `O(L)` znamenki i ostataka.
    .moduli = svaki modul je barem 7, a petlja nije stala na `M′`; modula je zato `O(L)`
    .length = `Q = M′·m_i`
    .total =
        za svaki modul: tri produkta s najviše `5·ℓ(Q)·ℓ(m_i) + 2` operacija, ostaci s ukupno najviše
        `12·ℓ(Q)`, zbroj s najviše `3·ℓ(Q) + 1` i 2 za `z_i`

modular-multiply-fault-too-few = Modula dovoljno samo za faktore
modular-multiply-fault-too-few-why =
    Ostaci određuju broj samo do na višekratnik od `M`. Svaki ostatak je točan, ali produkt ne mora biti
    manji od `M`, a rezultat je samo `u·v mod M`.
