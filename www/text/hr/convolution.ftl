convolution-figure = Karta koja vodi ravno do koeficijenata, tablica produkata i elementi koje daju zbrojevi njezinih dijagonala.
convolution-station-digits = vektori
convolution-action-coefficients = zbroji izravno
convolution-title = Konvolucija
convolution-summary = Koeficijenti produkta i teorem po kojem ih računa transformacija.
convolution-keywords = teorem konvolucije omotana kružna produkt polinoma Cauchy Fourier

convolution-variant-linear = linearna
convolution-variant-cyclic = ciklička
convolution-variant-negacyclic = negaciklička

convolution-example-cyclic = Ciklička
convolution-example-negacyclic = Negaciklička

convolution-phase-entries = elementi
convolution-phase-wrap = omatanje

convolution-event-entry = element
convolution-event-cut = rez
convolution-event-wrap = član koji se omata

convolution-remark-cut = donji i gornji elementi
convolution-remark-wrap = gornji se omataju

convolution-symbols =
    `u`, `v`, `u_j`, `v_j`: dva vektora, shvaćena kao polinomi, i njihovi elementi; element izvan vektora je 0
    `w`, `w_i`, `w′`: dosadašnji rezultat, njegov element `i` i rezultat prije ovog koraka
    `y`, `y_k`: dosad izračunati dio cijelog produkta i njegov koeficijent uz `x^k`
    `h`, `h_i`, `h_(i…0)`: gornji elementi od `y`, od mjesta `n` nadalje; njihov element `i`; polinom onih do `i`
    `x`: varijabla polinoma
    `n`: duljina svakog vektora
    `N`: duljina transformacije: `2·n` za linearnu konvoluciju, a inače `n`
    `k`, `m`: indeks ili eksponent, od 0
    `f`, `l`: prvi i zadnji indeks u zbroju
    `σ`: zamjena za `x^n`: 1 za cikličku, −1 za negacikličku; za linearnu je 0 i ništa se ne zamjenjuje
    `ψ`: kompleksni korijen iz jedinice: reda `n` za cikličku, a inače reda `2·n`
    `ε`: dopuštena pogreška zaokruživanja pri usporedbi kompleksnih vrijednosti
    `T`, `M`: broj svih operacija s elementima i broj samih množenja

convolution-claim-entry = Zbroj indeksa je `k`
convolution-claim-wrap = Gornji se element dodaje s predznakom `σ`
convolution-claim-weights = Uz težine se dva elementa zbrajaju
convolution-claim-at-root = U korijenu `ψ` vrijednosti se množe
convolution-claim-moved = Dodani su gornji elementi do `i`

convolution-start = Dva vektora duljine ⟨n⟩ čitamo kao polinome. Koeficijenti produkta čine njihovu konvoluciju.
convolution-entry =
    Za element ⟨k⟩ množimo elemente od `u` i `v` čija mjesta u zbroju daju ⟨k⟩. Zbroj tih produkata je ⟨y_k⟩.
convolution-cut =
    ⟨?n > 1⟩ Rezultat mora imati duljinu ⟨n⟩. Zamjenjujemo `x^⟨n⟩` s ⟨σ⟩: svaki se element od mjesta ⟨n⟩
    nadalje množi s ⟨σ⟩ i spušta za ⟨n⟩.
    ⟨?n = 1⟩ Produkt ima duljinu 1, pa nema gornjih elemenata.
convolution-wrap =
    ⟨?σ = 1⟩ Uz 1 umjesto `x^n` potencija `x^(n+i)` postaje `x^i`. Zato element ⟨=n + i⟩ dodajemo elementu
    ⟨i⟩: ⟨y_i + y_(n+i) = w_i⟩.
    ⟨?σ = −1⟩ Uz −1 umjesto `x^n` potencija `x^(n+i)` postaje `−x^i`. Zato element ⟨=n + i⟩ oduzimamo od
    elementa ⟨i⟩: ⟨y_i − y_(n+i) = w_i⟩.
convolution-done =
    ⟨?σ = 0⟩ To je cijeli produkt, duljine ⟨=2·n − 1⟩. Može se izračunati transformacijama ako oba vektora
    dopunimo nulama do duljine ⟨=2·n⟩.
    ⟨?σ = 1⟩ To je produkt modulo `x^⟨n⟩ − 1`. Taj vektor dobivamo kad pomnožimo dvije transformacije duljine
    ⟨n⟩ i transformiramo natrag.
    ⟨?σ = −1⟩ To je produkt modulo `x^⟨n⟩ + 1`. Schönhage i Strassen računaju ga transformacijama bez dopune:
    element `i` množe težinom `ψ^i`.

convolution-ask-entry = Koliki je zbroj produkata čija mjesta zbrojena daju ⟨k⟩?
convolution-ask-wrap = Gornji element ⟨y_(n+i)⟩ prelazi na mjesto na kojem je ⟨y_i⟩. Što postaje element ⟨i⟩?

convolution-theorem =
    { $variant ->
       *[linear]
            Za vektore `u` i `v` duljine `n`, shvaćene kao polinome, algoritam vraća `w = u·v`. Dopunimo li
            oba nulama do duljine `2·n`, `w` je inverzna transformacija produkta njihovih transformacija po
            elementima.
        [cyclic]
            Za vektore `u` i `v` duljine `n`, shvaćene kao polinome, algoritam vraća ostatak `w` pri
            dijeljenju `u·v` s `x^n − 1`. On je inverzna transformacija produkta po elementima njihovih
            transformacija duljine `n`.
        [negacyclic]
            Za vektore `u` i `v` duljine `n`, shvaćene kao polinome, algoritam vraća ostatak `w` pri
            dijeljenju `u·v` s `x^n + 1`. Neka je `ψ^2 = ω` i `ψ^n = −1`, a element `i` svakog vektora
            pomnožimo težinom `ψ^i`. Tada je `w` s težinama inverzna transformacija produkta po elementima
            transformacija operanada s težinama.
    } To vrijedi u svakom komutativnom prstenu u kojem duljina transformacije ima inverz, a `ω` je glavni
    korijen tog reda.
convolution-proof-begin =
    _Prije prvog elementa_ uzimamo `k = −1`. Invarijanta kaže da su elementi od `y` do `k` koeficijenti od
    `u·v`.
    .empty = element izvan vektora je 0, pa su obje strane 0
convolution-proof-entry = _Još jedan koeficijent._ U `u·v` potencija `x^k` nastaje kao `x^j` puta `x^(k−j)`.
    .range = prvi i zadnji `j` za koji su i `j` i `k − j` između 0 i `n − 1`
    .added = to algoritam zbraja
    .entry = svaki drugi član ima faktor 0
convolution-proof-cut = _Prije prvog omatanja_ uzimamo `i = −1`.
    .parts = `w` je prvih `n` elemenata od `y`, `h` su ostali, a ništa još nije dodano
convolution-proof-wrap = _Omatanje čuva invarijantu._
    .before = invarijanta prije ovog koraka
    .added = elementu `i` dodaje se `σ·h_i`, a ostali se ne mijenjaju
    .after = objema stranama prvog retka dodamo `σ·h_i·x^i`
    .entry = usporedimo koeficijente uz `x^i`, uz `h_i = y_(n+i)`
convolution-proof-product = _Nakon zadnjeg koraka._
    .all = `y` ima sve koeficijente, jer je stupanj od `u·v` najviše `2·n − 2`
    .whole = algoritam vraća `y`
    .moved = invarijanta, kad je dodan cijeli `h`
    .rest = spojimo ta dva retka; stupanj od `w` manji je od `n`, pa je to ostatak
convolution-proof-padded =
    _Teorem konvolucije._ Neka je `ω` glavni korijen reda `N = 2·n`. Uzmimo bilo koje `k` i `i` manje od `N`.
    .length = `w` stane u vektor duljine `N`, pa je njegova transformacija lista vrijednosti `w(ω^k)`
    .values = u `w = u·v` uvrstimo `ω^k` za `x`: transformacije se množe po elementima
    .inverse = lema o inverznoj transformaciji, za `w`
convolution-proof-cyclic =
    _Teorem cikličke konvolucije._ Neka je `ω` glavni korijen reda `n`. Uzmimo bilo koje `k` i `i` manje od `n`.
    .root = `ω^n = 1`, pa je `ω^k` nultočka od `x^n − 1`
    .values = u rezultat uvrstimo `ω^k` za `x`; član s `h` nestaje
    .inverse = lema o inverznoj transformaciji, za `w` duljine `n`
convolution-proof-weighted =
    _Teorem negacikličke konvolucije._ Neka je `ω = ψ^2` glavni korijen reda `n`. Uzmimo bilo koje `k` i `i`
    manje od `n`.
    .root = `ψ^n = −1` i `ω^n = 1`, pa je `ψ·ω^k` nultočka od `x^n + 1`
    .values = u rezultat uvrstimo `ψ·ω^k` za `x`; član s `h` nestaje
    .weights = ta je vrijednost element `k` transformacije vektora s težinama; isto vrijedi za `u` i `v`
    .inverse = lema o inverznoj transformaciji, za `w` s težinama
convolution-proof-count =
    _Kvadratno._ Ako je jedinica operacija s elementima, vrijeme je razmjerno s `n^2`, a prostor s `n`.
    .products = svaki se element od `u` jednom množi svakim elementom od `v`
    .total = jedno zbrajanje po produktu i jedno po omotanom elementu

convolution-correction-weight =
    U našem primjerku dokaz koristi `ψ^n = 1`, a treba `ψ^n = −1`. Za `n = 2` i `u = v = x` element 0 mora
    biti −1; težina s `ψ^n = 1` daje 1.
convolution-correction-points =
    U našem primjerku piše da je produkt određen s `2·n − 2` točaka. Treba ih `2·n − 1`: za `n = 2` produkt ima
    tri koeficijenta.
convolution-correction-pointwise =
    U našem se primjerku produkt dviju transformacija zove skalarnim. On je po elementima: (1, 2) i (3, 4)
    daju (3, 8), a ne 11.

convolution-fault-wrong-sign = Težina čija je n-ta potencija 1
convolution-fault-wrong-sign-why = Čest previd. Težina mora biti korijen iz −1. Uz `ψ^n = 1` ona ništa ne mijenja, pa omatanje ostaje cikličko.
