rational-compare-figure = Dva razlomka, red po red svedena na isti imenilac, a ispod dve trake njihovih dužina.
rational-compare-title = Poređenje razlomaka
rational-compare-summary = Dva unakrsna proizvoda, bez deljenja.
rational-compare-title-ends = Njihovi krajevi, uvećani
rational-compare-keywords = racionalni poredak manji veći unakrsno množenje

rational-compare-example-negative = Negativni
rational-compare-example-equal = Jednaki

rational-compare-event-signs = različiti znaci
rational-compare-event-same-sign = isti znak
rational-compare-event-left = prvi unakrsni proizvod
rational-compare-event-right = drugi unakrsni proizvod
rational-compare-event-equal = jednaki unakrsni proizvodi
rational-compare-event-differ = različiti unakrsni proizvodi

rational-compare-remark-signs = uporedi znake
rational-compare-remark-cross = unakrsni proizvodi

rational-compare-symbols =
    `s`: do sada nađeni poredak: 1, 0 ili −1
    `sign`: rezultat: 1 za `u > v`, 0 za `u = v`, −1 za `u < v`

rational-compare-claim-signs = Znaci su upoređeni
rational-compare-claim-expanded = Brojilac uz zajednički imenilac
rational-compare-claim-order = Unakrsni proizvodi su upoređeni

rational-compare-start =
    Da bismo uporedili ⟨u⟩ i ⟨v⟩, prvo gledamo znake. Ako oni ne odluče, odlučiće dva proizvoda.
rational-compare-signs =
    ⟨?sgn(u_1) ≠ sgn(v_1)⟩ Brojioci su različitog znaka, a imenioci su pozitivni. Zato znaci određuju poredak.
rational-compare-same-sign =
    ⟨?sgn(u_1) = sgn(v_1)⟩ Znaci su isti, pa oba razlomka svodimo na proizvod imenilaca.
rational-compare-left = Uz taj imenilac prvi brojilac je ⟨u_1·v_2 = x⟩.
rational-compare-right = Drugi brojilac je ⟨v_1·u_2 = y⟩. Zajednički imenilac ne moramo računati.
rational-compare-equal = ⟨?x = y⟩ Unakrsni proizvodi su jednaki, pa su jednaki i razlomci.
rational-compare-differ =
    ⟨?x < y⟩ ⟨x < y⟩, a zajednički imenilac je pozitivan, pa je ⟨u < v⟩.
    ⟨?x > y⟩ ⟨x > y⟩, a zajednički imenilac je pozitivan, pa je ⟨u > v⟩.
rational-compare-done = Znak razlike ⟨u − v⟩ je ⟨sign⟩. NZD nije trebao, jer ne vraćamo razlomak.

rational-compare-ask-left = Koliki je proizvod prvog brojioca i drugog imenioca?
rational-compare-ask-right = Koliki je proizvod drugog brojioca i prvog imenioca?
rational-compare-ask-order = Da li `x − y` ima znak 1, 0 ili −1?

rational-compare-theorem =
    Za razlomke `u` i `v` sa pozitivnim imeniocima algoritam vraća `sgn(u − v)`, uz najviše dva množenja celih
    brojeva.
rational-compare-proof-cross = _Unakrsni proizvodi su u istom poretku kao razlomci._
    .times = `u = u_1/u_2`, `v = v_1/v_2`
    .goal = činilac `u_2·v_2` je pozitivan, pa čuva znak
rational-compare-proof-signs = _Različiti znaci odlučuju._
    .top = imenioci su pozitivni
    .after = od dva broja različitog znaka veći je onaj sa većim znakom
rational-compare-proof-left = _Prvi proizvod._
    .after = invarijanta, uz `x = u_1·v_2`
rational-compare-proof-right = _Drugi proizvod._
    .after = invarijanta, uz `y = v_1·u_2`
rational-compare-proof-order = _Poredimo proizvode._
    .sign = poredimo ih kao cele brojeve, sa znacima
    .after = uvrstimo `s` u invarijantu
rational-compare-proof-end = _Poredak je poznat._
    .result = pokazano i za različite i za iste znake
rational-compare-proof-products =
    _Najviše dva proizvoda._ Vreme je kvadratno, a prostor linearan po `L`. Iznad 64 cifre može se koristiti
    Karacubin metod, pa je broj samo orijentacioni.
    .rows = množenje po redovima traži 5 operacija za svaki par cifara i još 2

rational-compare-fault-magnitudes-only = Poređenje apsolutnih vrednosti
rational-compare-fault-magnitudes-only-why =
    Unakrsni proizvodi su celi brojevi. Od dva negativna manji je onaj sa većom apsolutnom vrednošću.
