rational-compare-figure = Dva razlomka, redak po redak svedena na isti nazivnik, a ispod dvije trake njihovih duljina.
rational-compare-title = Usporedba razlomaka
rational-compare-summary = Dva unakrsna produkta, bez dijeljenja.
rational-compare-title-ends = Njihovi krajevi, uvećani
rational-compare-keywords = racionalni poredak manji veći unakrsno množenje

rational-compare-example-negative = Negativni
rational-compare-example-equal = Jednaki

rational-compare-event-signs = različiti predznaci
rational-compare-event-same-sign = isti predznak
rational-compare-event-left = prvi unakrsni produkt
rational-compare-event-right = drugi unakrsni produkt
rational-compare-event-equal = jednaki unakrsni produkti
rational-compare-event-differ = različiti unakrsni produkti

rational-compare-remark-signs = usporedi predznake
rational-compare-remark-cross = unakrsni produkti

rational-compare-symbols =
    `s`: dosad nađeni poredak: 1, 0 ili −1
    `sign`: rezultat: 1 za `u > v`, 0 za `u = v`, −1 za `u < v`

rational-compare-claim-signs = Predznaci su uspoređeni
rational-compare-claim-expanded = Brojnik uz zajednički nazivnik
rational-compare-claim-order = Unakrsni su produkti uspoređeni

rational-compare-start =
    Da usporedimo ⟨u⟩ i ⟨v⟩, prvo pogledamo predznake. Ako oni ne odluče, odlučit će dva produkta.
rational-compare-signs =
    ⟨?sgn(u_1) ≠ sgn(v_1)⟩ Brojnici imaju različite predznake, a nazivnici su pozitivni. Zato predznaci
    određuju poredak.
rational-compare-same-sign =
    ⟨?sgn(u_1) = sgn(v_1)⟩ Predznaci su isti, pa oba razlomka svedemo na produkt nazivnika.
rational-compare-left = Uz taj nazivnik prvi brojnik je ⟨u_1·v_2 = x⟩.
rational-compare-right = Drugi brojnik je ⟨v_1·u_2 = y⟩. Zajednički nazivnik ne treba računati.
rational-compare-equal = ⟨?x = y⟩ Unakrsni su produkti jednaki, pa su jednaki i razlomci.
rational-compare-differ =
    ⟨?x < y⟩ ⟨x < y⟩, a zajednički je nazivnik pozitivan, pa je ⟨u < v⟩.
    ⟨?x > y⟩ ⟨x > y⟩, a zajednički je nazivnik pozitivan, pa je ⟨u > v⟩.
rational-compare-done = Predznak od ⟨u − v⟩ je ⟨sign⟩. NZM nije trebala, jer ne vraćamo razlomak.

rational-compare-ask-left = Koliki je produkt prvog brojnika i drugog nazivnika?
rational-compare-ask-right = Koliki je produkt drugog brojnika i prvog nazivnika?
rational-compare-ask-order = Je li predznak od `x − y` jednak 1, 0 ili −1?

rational-compare-theorem =
    Za razlomke `u` i `v` s pozitivnim nazivnicima algoritam vraća `sgn(u − v)`, uz najviše dva množenja
    cijelih brojeva.
rational-compare-proof-cross = _Unakrsni su produkti u istom poretku kao razlomci._
    .times = `u = u_1/u_2`, `v = v_1/v_2`
    .goal = faktor `u_2·v_2` je pozitivan, pa čuva predznak
rational-compare-proof-signs = _Različiti predznaci odlučuju._
    .top = nazivnici su pozitivni
    .after = od dvaju brojeva različitih predznaka veći je onaj s većim predznakom
rational-compare-proof-left = _Prvi produkt._
    .after = invarijanta, uz `x = u_1·v_2`
rational-compare-proof-right = _Drugi produkt._
    .after = invarijanta, uz `y = v_1·u_2`
rational-compare-proof-order = _Uspoređujemo produkte._
    .sign = uspoređujemo ih kao cijele brojeve, s predznacima
    .after = uvrstimo `s` u invarijantu
rational-compare-proof-end = _Poredak je poznat._
    .result = pokazano i za različite i za iste predznake
rational-compare-proof-products =
    _Najviše dva produkta._ Vrijeme je kvadratno, a prostor linearan u `L`. Iznad 64 znamenke može se
    koristiti Karatsubina metoda, pa je broj samo orijentacijski.
    .rows = množenje po recima traži 5 operacija za svaki par znamenki i još 2

rational-compare-fault-magnitudes-only = Usporedba apsolutnih vrijednosti
rational-compare-fault-magnitudes-only-why =
    Unakrsni su produkti cijeli brojevi. Od dvaju negativnih manji je onaj veće apsolutne vrijednosti.
