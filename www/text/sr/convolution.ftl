convolution-figure = Mapa koja vodi pravo do koeficijenata, tablica proizvoda i zbirovi njenih dijagonala.
convolution-station-digits = vektori
convolution-action-coefficients = saberi direktno
convolution-title = Konvolucija
convolution-summary = Koeficijenti proizvoda i teorema po kojoj ih računa transformacija.
convolution-keywords = teorema o konvoluciji kružna proizvod polinoma Koši Furije

convolution-variant-linear = linearna
convolution-variant-cyclic = ciklična
convolution-variant-negacyclic = negaciklična

convolution-example-cyclic = Ciklična
convolution-example-negacyclic = Negaciklična

convolution-phase-entries = elementi
convolution-phase-wrap = prelivanje

convolution-event-entry = element
convolution-event-cut = rez
convolution-event-wrap = član koji se preliva

convolution-remark-cut = niži i viši elementi
convolution-remark-wrap = viši se prelivaju

convolution-symbols =
    `u`, `v`, `u_j`, `v_j`: dva vektora, shvaćena kao polinomi, i njihovi elementi; element van vektora je 0
    `w`, `w_i`, `w′`: dosadašnji rezultat, njegov element `i` i rezultat pre ovog koraka
    `y`, `y_k`: dosad izračunati deo celog proizvoda i njegov koeficijent uz `x^k`
    `h`, `h_i`, `h_(i…0)`: gornji elementi od `y`, od mesta `n` nadalje; njihov element `i`; polinom onih do `i`
    `x`: promenljiva polinoma
    `n`: dužina svakog vektora
    `N`: dužina transformacije: `2·n` za linearnu konvoluciju, a inače `n`
    `k`, `m`: indeks ili eksponent, od 0
    `f`, `l`: prvi i poslednji indeks u zbiru
    `σ`: zamena za `x^n`: 1 za cikličnu, −1 za negacikličnu; za linearnu je 0 i ništa se ne zamenjuje
    `ψ`: kompleksni koren iz jedinice: reda `n` za cikličnu, a inače reda `2·n`
    `ε`: dozvoljena greška zaokruživanja pri poređenju kompleksnih vrednosti
    `T`, `M`: broj svih operacija sa elementima i broj samih množenja

convolution-claim-entry = Zbir indeksa je `k`
convolution-claim-wrap = Gornji element se dodaje sa znakom `σ`
convolution-claim-weights = Sa težinama se dva elementa sabiraju
convolution-claim-at-root = U korenu `ψ` vrednosti se množe
convolution-claim-moved = Dodati su gornji elementi do `i`

convolution-start = Dva vektora dužine ⟨n⟩ čitamo kao polinome. Koeficijenti njihovog proizvoda su njihova konvolucija.
convolution-entry =
    Za element ⟨k⟩ množimo elemente od `u` i `v` čija mesta u zbiru daju ⟨k⟩. Zbir tih proizvoda je ⟨y_k⟩.
convolution-cut =
    ⟨?n > 1⟩ Rezultat mora da ima dužinu ⟨n⟩. Zamenjujemo `x^⟨n⟩` sa ⟨σ⟩: svaki element od mesta ⟨n⟩ nadalje
    množi se sa ⟨σ⟩ i spušta za ⟨n⟩.
    ⟨?n = 1⟩ Proizvod ima dužinu 1, pa nema gornjih elemenata.
convolution-wrap =
    ⟨?σ = 1⟩ Sa 1 umesto `x^n` stepen `x^(n+i)` postaje `x^i`. Zato element ⟨=n + i⟩ dodajemo elementu ⟨i⟩:
    ⟨y_i + y_(n+i) = w_i⟩.
    ⟨?σ = −1⟩ Sa −1 umesto `x^n` stepen `x^(n+i)` postaje `−x^i`. Zato element ⟨=n + i⟩ oduzimamo od elementa
    ⟨i⟩: ⟨y_i − y_(n+i) = w_i⟩.
convolution-done =
    ⟨?σ = 0⟩ To je ceo proizvod, dužine ⟨=2·n − 1⟩. Može se izračunati transformacijama ako oba vektora
    dopunimo nulama do dužine ⟨=2·n⟩.
    ⟨?σ = 1⟩ To je proizvod po modulu `x^⟨n⟩ − 1`. Taj vektor dobijamo kad pomnožimo dve transformacije dužine
    ⟨n⟩ i transformišemo nazad.
    ⟨?σ = −1⟩ To je proizvod po modulu `x^⟨n⟩ + 1`. Šenhage i Štrasen ga računaju transformacijama bez dopune:
    element `i` množe težinom `ψ^i`.

convolution-ask-entry = Koliki je zbir proizvoda čije pozicije u zbiru daju ⟨k⟩?
convolution-ask-wrap = Gornji element ⟨y_(n+i)⟩ prelazi na mesto na kom je ⟨y_i⟩. Šta postaje element ⟨i⟩?

convolution-theorem =
    { $variant ->
       *[linear]
            Za vektore `u` i `v` dužine `n`, shvaćene kao polinome, algoritam vraća `w = u·v`. Ako oba
            dopunimo nulama do dužine `2·n`, `w` je inverzna transformacija proizvoda njihovih transformacija
            po elementima.
        [cyclic]
            Za vektore `u` i `v` dužine `n`, shvaćene kao polinome, algoritam vraća ostatak `w` pri deljenju
            `u·v` sa `x^n − 1`. On je inverzna transformacija proizvoda po elementima njihovih transformacija
            dužine `n`.
        [negacyclic]
            Za vektore `u` i `v` dužine `n`, shvaćene kao polinome, algoritam vraća ostatak `w` pri deljenju
            `u·v` sa `x^n + 1`. Neka je `ψ^2 = ω` i `ψ^n = −1`, a element `i` svakog vektora pomnožimo težinom
            `ψ^i`. Tada je `w` sa težinama inverzna transformacija proizvoda po elementima transformacija
            operanada sa težinama.
    } To važi u svakom komutativnom prstenu u kom dužina transformacije ima inverz, a `ω` je glavni koren
    tog reda.
convolution-proof-begin =
    _Pre prvog elementa_ uzimamo `k = −1`. Invarijanta kaže da su elementi od `y` do `k` koeficijenti od
    `u·v`.
    .empty = element van vektora je 0, pa su obe strane 0
convolution-proof-entry = _Još jedan koeficijent._ U `u·v` stepen `x^k` nastaje kao `x^j` puta `x^(k−j)`.
    .range = prvo i poslednje `j` za koje su i `j` i `k − j` između 0 i `n − 1`
    .added = to algoritam sabira
    .entry = svaki drugi član ima faktor 0
convolution-proof-cut = _Pre prvog prelivanja_ uzimamo `i = −1`.
    .parts = `w` je prvih `n` elemenata od `y`, `h` su ostali, a ništa još nije dodato
convolution-proof-wrap = _Prelivanje čuva invarijantu._
    .before = invarijanta pre ovog koraka
    .added = elementu `i` dodaje se `σ·h_i`, a ostali se ne menjaju
    .after = obema stranama prvog reda dodamo `σ·h_i·x^i`
    .entry = uporedimo koeficijente uz `x^i`, uz `h_i = y_(n+i)`
convolution-proof-product = _Posle poslednjeg koraka._
    .all = `y` ima sve koeficijente, jer je stepen od `u·v` najviše `2·n − 2`
    .whole = algoritam vraća `y`
    .moved = invarijanta, kad je dodato celo `h`
    .rest = spojimo ta dva reda; stepen od `w` manji je od `n`, pa je to ostatak
convolution-proof-padded =
    _Teorema o konvoluciji._ Neka je `ω` glavni koren reda `N = 2·n`. Uzmimo bilo koje `k` i `i` manje od `N`.
    .length = `w` staje u vektor dužine `N`, pa je njegova transformacija lista vrednosti `w(ω^k)`
    .values = u `w = u·v` uvrstimo `ω^k` za `x`: transformacije se množe po elementima
    .inverse = lema o inverznoj transformaciji, za `w`
convolution-proof-cyclic =
    _Teorema o cikličnoj konvoluciji._ Neka je `ω` glavni koren reda `n`. Uzmimo bilo koje `k` i `i` manje od
    `n`.
    .root = `ω^n = 1`, pa je `ω^k` nula od `x^n − 1`
    .values = u rezultat uvrstimo `ω^k` za `x`; član sa `h` nestaje
    .inverse = lema o inverznoj transformaciji, za `w` dužine `n`
convolution-proof-weighted =
    _Teorema o negacikličnoj konvoluciji._ Neka je `ω = ψ^2` glavni koren reda `n`. Uzmimo bilo koje `k` i `i`
    manje od `n`.
    .root = `ψ^n = −1` i `ω^n = 1`, pa je `ψ·ω^k` nula od `x^n + 1`
    .values = u rezultat uvrstimo `ψ·ω^k` za `x`; član sa `h` nestaje
    .weights = ta vrednost je element `k` transformacije vektora sa težinama; isto važi za `u` i `v`
    .inverse = lema o inverznoj transformaciji, za `w` sa težinama
convolution-proof-count =
    _Kvadratno._ Ako je jedinica operacija sa elementima, vreme je srazmerno sa `n^2`, a prostor sa `n`.
    .products = svaki element od `u` jednom se množi svakim elementom od `v`
    .total = jedno sabiranje po proizvodu i jedno po elementu koji se preliva

convolution-correction-weight =
    U našem primerku dokaz koristi `ψ^n = 1`, a treba `ψ^n = −1`. Za `n = 2` i `u = v = x` element 0 mora da
    bude −1; težina sa `ψ^n = 1` daje 1.
convolution-correction-points =
    U našem primerku piše da je proizvod određen sa `2·n − 2` tačaka. Treba ih `2·n − 1`: za `n = 2` proizvod
    ima tri koeficijenta.
convolution-correction-pointwise =
    U našem primerku proizvod dve transformacije naziva se skalarnim. On je po elementima: (1, 2) i (3, 4)
    daju (3, 8), a ne 11.

convolution-fault-wrong-sign = Težina čiji je n-ti stepen 1
convolution-fault-wrong-sign-why = Česta omaška. Težina mora biti koren iz −1. Za `ψ^n = 1` ona ništa ne menja, pa prelivanje ostaje ciklično.
