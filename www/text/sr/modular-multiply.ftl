modular-multiply-title = Množenje ostataka
modular-multiply-summary = Po jedan mali proizvod za svaki modul, a spaja ih kineska teorema o ostacima.
modular-multiply-title-candidates = Brojevi manji od { $bound } sa tim ostacima
modular-multiply-label-candidates = (ostaje: { $count })
modular-multiply-figure = Za svaki modul brojčanik sa kazaljkom za svaki ostatak, tabela koja ih spaja i kandidati koje svaki modul ostavlja.
modular-multiply-keywords = kineska teorema o ostacima CRT Garner ostaci modulo prosti brojevi

modular-multiply-example-multiple = Ostaci 0
modular-multiply-example-longer = Duži

modular-multiply-phase-moduli = moduli
modular-multiply-phase-residues = ostaci
modular-multiply-phase-lift = spajanje

modular-multiply-event-modulus = još jedan modul
modular-multiply-event-enough = poslednji modul
modular-multiply-event-residues = par ostataka
modular-multiply-event-product = proizvod ostataka
modular-multiply-event-lift = korak spajanja ostataka

modular-multiply-remark-remaindering = kineska teorema o ostacima
modular-multiply-remark-next-prime = sledeći prost broj

modular-multiply-symbols =
    `m`, `m_i`, `p`: lista modula, prostih brojeva od 7 nadalje; modul `i`; sledeći prost broj
    `n`: broj modula
    `M`, `M′`: proizvod dosad izabranih modula, i onih pre `m_i`
    `Q`: proizvod modula čiji su ostaci spojeni u `w`; na početku 1
    `x`, `y`, `z`, `x_i`, `y_i`, `z_i`: ostaci od `u`, `v` i `u·v` modulo `m_i`
    `w`, `w′`: broj sastavljen iz ostataka, nakon i pre ovog koraka; na početku 0
    `t`: koliko puta dodajemo `M′`
    `L`: ukupna dužina operanada
    `T`: broj operacija nad ciframa i ostacima; ne brojimo traženje prostih brojeva ni računanje `t` iz ostataka
    `next(m)`, `prime(p)`: prost broj posle poslednjeg elementa od `m`; da li je `p` prost
    `residue(x, p)`: `x` kao ostatak modulo `p`; deljenje njime je množenje inverzom

modular-multiply-claim-coprime = Moduli su uzajamno prosti
modular-multiply-claim-enough = Proizvod modula veći je od `u·v`
modular-multiply-claim-residues = To su ostaci
modular-multiply-claim-product = Ostaci se množe kao i brojevi
modular-multiply-claim-lift = I novi ostatak je tačan
modular-multiply-claim-so-far = `w` je tačan za dosad spojene module

modular-multiply-start =
    ⟨u·v⟩ nalazimo iz ostataka modulo mali prosti brojevi. Za svaki ostatak treba jedan mali proizvod, a
    prenosa među njima nema.
modular-multiply-modulus =
    ⟨?ℓ(M) ≤ ℓ(u) + ℓ(v)⟩ Uz ⟨m_i⟩ proizvod modula je ⟨M⟩. Nema više cifara od oba operanda zajedno, pa
    dodajemo još jedan modul.
modular-multiply-enough =
    ⟨?ℓ(M) > ℓ(u) + ℓ(v)⟩ Uz ⟨m_i⟩ proizvod modula je ⟨M⟩. Ima više cifara od oba operanda zajedno, pa je veći
    od `u·v`.
modular-multiply-residues = Oba operanda podelimo s ⟨m_i⟩. Ostaci su ⟨x_i⟩ i ⟨y_i⟩.
modular-multiply-product = Pomnožimo ostatke: ⟨x_i·y_i mod m_i = z_i⟩. To je i ostatak od `u·v` modulo ⟨m_i⟩.
modular-multiply-lift =
    ⟨?i = 0⟩ Počinjemo prvim ostatkom: ⟨w⟩ je tačan modulo ⟨m_i⟩.
    ⟨?i > 0⟩ Dodavanje umnoška od ⟨M′⟩ čuva ranije ostatke. Biramo ga tako da ⟨w′ + t·M′ = w⟩ ima ostatak
    ⟨z_i⟩ modulo ⟨m_i⟩.
modular-multiply-done =
    ⟨?u·v < Q⟩ Samo jedan nenegativan ceo broj manji od ⟨Q⟩ ima te ostatke, a `u·v` je ispod te granice. Zato
    je ⟨u·v = w⟩.

modular-multiply-ask-residues = Koliki su ⟨u⟩ i ⟨v⟩ po modulu ⟨m_i⟩?
modular-multiply-ask-product = Ostaci su ⟨x_i⟩ i ⟨y_i⟩. Koliki je ostatak proizvoda po modulu ⟨m_i⟩?

modular-multiply-theorem =
    Za `u, v ≥ 0` uzmimo različite proste brojeve čiji je proizvod veći od `u·v`. Proizvodi ostataka od `u` i
    `v` određuju `u·v`, a algoritam vraća `w = u·v`.
modular-multiply-proof-coprime = _Svaki modul je uzajamno prost s ranijima._
    .coprime = prost broj ne deli proizvod manjih prostih brojeva
modular-multiply-proof-enough = _Modula ima dovoljno._
    .length = petlja je stala
    .power = taj stepen je najmanji broj s više od `ℓ(u) + ℓ(v)` cifara
    .enough = `u < b^(ℓ(u))`, `v < b^(ℓ(v))`
modular-multiply-proof-residues = _Ostaci se množe kao i brojevi._
    .multiples = `x_i` i `y_i` su ostaci
    .expand = razvijemo desnu stranu
    .agree = oba člana su deljiva s `m_i`
modular-multiply-proof-product = _Jedan ostatak proizvoda._
    .product = brojevi čija je razlika deljiva s `m_i` imaju isti ostatak
modular-multiply-proof-begin = _Dok nijedan ostatak nije spojen,_ `w = 0` i `Q = 1`.
    .empty = svaki ostatak pri deljenju s 1 je 0
modular-multiply-proof-lift =
    _Spajanje ostatka čuva invarijantu._ Ovde je `w = w′ + t·M′` i `Q = M′·m_i`; to je Garnerov postupak.
    .before = invarijanta pre ovog koraka
    .lift = `M′` je uzajamno prost s `m_i`, pa ima inverz; `t` je `z_i − w′` puta taj inverz, modulo `m_i`
    .old = prvi red, a `w − w′` je deljiv s `M′`
    .new = i `w` i `u·v` imaju ostatak `z_i`
    .range = `w′ < M′`, `t < m_i`
    .after = dva uzajamno prosta broja dele `u·v − w`, pa ga deli i njihov proizvod `Q`; uz to je `0 ≤ w < Q`
modular-multiply-proof-grows =
    _Petlje se završavaju._ Sledeći prost broj uvek postoji, jer ih je beskonačno mnogo. Poslednje dve petlje
    imaju fiksne granice.
    .grows = svaki modul je barem 7, pa `M` prelazi svaku fiksnu dužinu
modular-multiply-proof-end = _Svi ostaci su spojeni._
    .known = invarijanta
    .below = `Q` je sada proizvod svih modula, a njih ima dovoljno
    .result = nenegativan broj manji od `Q` sam je svoj ostatak
modular-multiply-proof-count =
    _Preovlađuju pretvaranja._ Uz `L = ℓ(u) + ℓ(v)` i fiksnu osnovu proizvodi ostataka traže `O(L)`
    operacija. Po Čebiševljevoj oceni, koju ne dokazujemo, prvih `O(L)` prostih brojeva ima po `O(log(L))`
    cifara. Zato je `T` reda `O(L^2·log(L))`. Prostor je `O(L)` cifara i ostataka.
    .moduli = svaki modul je barem 7, a petlja nije stala na `M′`; modula je zato `O(L)`
    .length = `Q = M′·m_i`
    .total =
        za svaki modul: tri proizvoda s najviše `5·ℓ(Q)·ℓ(m_i) + 2` operacija, ostaci s ukupno najviše
        `12·ℓ(Q)`, zbir s najviše `3·ℓ(Q) + 1` i 2 za `z_i`

modular-multiply-fault-too-few = Modula dovoljno samo za činioce
modular-multiply-fault-too-few-why =
    Ostaci određuju broj samo do na umnožak od `M`. Svaki ostatak je tačan, ali proizvod ne mora biti manji
    od `M`, a rezultat je samo `u·v mod M`.
