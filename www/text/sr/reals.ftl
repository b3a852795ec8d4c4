reals-figure = Mantise u kolonama sa eksponentima i brojevne prave sa operandima ili tačnim rezultatom između najbližih zapisivih brojeva.
reals-title-neighbours = Oznake su najbliži brojevi koji se mogu zapisati
reals-label-typed = uneti operandi daju
chapter-reals = Pokretni zarez

reals-parameter-precision = cifara n

reals-example-absorption = Apsorpcija
reals-example-cancellation = Poništavanje
reals-example-tenth = 0,1 binarno
reals-example-negligible = Premali umanjilac

reals-phase-align = ravnanje
reals-phase-columns = kolone
reals-phase-normalize = normalizacija
reals-phase-digits = cifre

reals-event-chop = odsecanje operanada
reals-event-normalize = normalizacija
reals-event-vanish = rezultat jednak nuli
reals-event-order = ređanje po veličini
reals-event-zero = operand jednak nuli
reals-event-negligible = zanemarljivo mali umanjilac
reals-event-align = poravnanje
reals-event-absorb = apsorpcija
reals-event-column = kolona
reals-event-overflow = prenos iz mantise
reals-event-cancellation = poništavanje dve ili više vodećih cifara

reals-remark-split = mantisa i eksponent
reals-remark-leading = `n` vodećih cifara
reals-remark-signs = oduzmi za `s < 0`
reals-remark-guard = zaštitna cifra

reals-symbols =
    `u`, `v`: operandi kako su uneti
    `U`, `V`: operandi odsečeni na `n` značajnih cifara
    `n`, `precision`: preciznost: broj cifara mantise
    `x`, `y`, `y_j`: mantise operanada kao celi brojevi i cifra broja `y`
    `e`, `f`: eksponenti uz `x` i `y`
    `R`: tačan rezultat operacije nad `U` i `V`
    `R′`: tačan rezultat operacije nad `u` i `v`
    `w`: izračunati rezultat
    `σ`, `m`, `g`: znak, mantisa kao ceo broj i eksponent rezultata
    `z`, `z_i`: akumulator, koji čuva cifre rezultata pre normalizacije, i njegova cifra na poziciji `i`
    `l`: dužina akumulatora, bez vodećih nula
    `A`: `|R|/b^k`, tačan rezultat u jedinicama poslednje pozicije akumulatora
    `k`: poslednja pozicija akumulatora vredi `b^k`
    `δ`: relativna greška broja `w` prema `R`
    `δ′`: relativna greška broja `w` prema `R′`
    `s`: 1 ako se apsolutne vrednosti sabiraju, −1 ako se oduzimaju, a 0 ako je neki operand 0
    `d`: pomak, `e − f`
    `x′`, `y′`, `x′_i`, `y′_i`: poravnate mantise sa zaštitnom cifrom na poziciji 0 i njihove cifre
    `c`, `c_i`: prenosi i prenos u kolonu `i`; pozajmica je −1
    `t`: zbir kolone
    `chop(u, n)`: `u` bez svih cifara posle prvih `n` značajnih
    `num(u)`, `den(u)`: brojilac i imenilac skraćenog razlomka `u`

reals-claim-chopped = Operandi su odsečeni na `U` i `V`
reals-claim-normal = Mantisa nema vodeću nulu
reals-claim-kept = Rezultat je tačan rezultat `R`, odsečen
reals-claim-vanished = I tačan rezultat je nula
reals-claim-digit = Zapisana je jedna cifra
reals-claim-ordered = Prva apsolutna vrednost nije manja od druge
reals-claim-negligible = Drugi operand je zanemarljivo mali
reals-claim-aligned = Druga mantisa je poravnata, uz jednu zaštitnu cifru
reals-claim-column = Kolona se slaže
reals-claim-accumulated = U akumulatoru je zbir
reals-claim-goal = Tačan rezultat iz dosadašnjih vrednosti
reals-claim-prefix = Niže cifre su zasad tačne

reals-chop =
    ⟨?U = u, V = v⟩ Svaki operand rastavljamo na znak, mantisu i eksponent. Oba staju u dužinu ⟨n⟩, pa se
    nijedna cifra ne gubi.
    ⟨?|U − u| + |V − v| > 0⟩ Dužina mantise je ⟨n⟩, pa operande odsecamo na ⟨U⟩ i ⟨V⟩. Dalje cifre se gube još
    pre operacije.
reals-normalize =
    ⟨?l ≥ n⟩ Mantisa ⟨m⟩ počinje prvom cifrom akumulatora koja nije 0. Dužina mantise je ⟨n⟩, a eventualne dalje
    cifre odsecamo. Eksponent je ⟨g⟩.
reals-vanish =
    ⟨?z = 0⟩ Akumulator je 0, što se ne može normalizovati. Nulu čuvamo sa znakom, mantisom i eksponentom 0.
reals-done =
    ⟨?R′ = R, w = R⟩ Rezultat ⟨w⟩ je tačan.
    ⟨?R′ = R, w ≠ R⟩ Rezultat je ⟨w⟩, a tačna vrednost ⟨R⟩. Relativna greška je ⟨≈δ⟩, a njena granica
    ⟨≈b^(1−n)⟩.
    ⟨?R′ ≠ R, w = R⟩ Rezultat ⟨w⟩ je tačan za odsečene operande.
    ⟨?R′ ≠ R, w ≠ R⟩ Rezultat je ⟨w⟩, sa relativnom greškom ⟨≈δ⟩ za odsečene operande.
    ⟨?R′ ≠ R, R′ ≠ 0⟩ Uneti operandi daju ⟨R′⟩, a u odnosu na to relativna greška je ⟨≈δ′⟩.
    Granica ⟨≈b^(1−n)⟩ obuhvata operaciju, ali ne i odsecanje operanada.
reals-order =
    ⟨?x·b^e ≥ y·b^f⟩ Operande ređamo po apsolutnoj vrednosti, tako da prvi ne bude manji od drugog.
    ⟨?s < 0⟩ Uz ove znake apsolutne vrednosti se oduzimaju.
    ⟨?s > 0⟩ Uz ove znake apsolutne vrednosti se sabiraju.
reals-zero = ⟨?y = 0⟩ Druga mantisa je 0, pa rezultat ima mantisu i eksponent prvog broja.
reals-negligible =
    ⟨?e − f ≥ n + 2⟩ Eksponenti su ⟨e⟩ i ⟨f⟩. Drugi broj je manji od dozvoljene greške, pa rezultat ima
    mantisu i eksponent prvog.
reals-align =
    ⟨?d = 0⟩ Eksponenti su jednaki, pa pomeranje nije potrebno. Svaka mantisa dobija zaštitnu cifru 0.
    ⟨?d > 0⟩ Pomeramo `y` udesno za ⟨d⟩, da se iste pozicije poklope, i čuvamo jednu dodatnu, zaštitnu cifru.
    ⟨?c_0 < 0⟩ Iza nje se gubi cifra koja nije 0, pa počinjemo pozajmicom.
reals-absorb =
    ⟨?d ≥ n, s > 0⟩ Pomeren udesno za ⟨d⟩, `y` nema nijednu cifru unutar mantise. Manji broj je apsorbovan:
    dodavanje neće promeniti veći.
reals-column =
    ⟨?i = 0⟩ Zaštitna kolona daje cifru ⟨z_i⟩ i prenos ⟨c_(i+1)⟩.
    ⟨?i = 0, s < 0⟩ Cifru čuvamo za slučaj da se vodeće ponište.
    ⟨?i > 0⟩ Kolona ⟨i⟩ daje cifru ⟨z_i⟩ i prenos ⟨c_(i+1)⟩, kao kod celih brojeva.
reals-overflow =
    ⟨?c_(n+1) = 1⟩ Najviša kolona ostavlja prenos. On postaje vodeća cifra, pa ćemo zdesna odseći još jednu.
reals-cancellation =
    ⟨?l < n, z = A⟩ Vodeće cifre su se poništile, pa pomeramo ulevo i dopisujemo nule. Korak je tačan, ali
    eventualna greška operanada sada je veća u odnosu na rezultat.


reals-ask-normalize = Kolika je mantisa rezultata, kao ceo broj dužine ⟨n⟩, a koliki eksponent?
reals-ask-column = Koju cifru daje označena kolona, a koji prenos?

reals-theorem =
    Neka su `U` i `V` operandi odsečeni na `n ≥ 1` cifara u osnovi `b ≥ 2`, a `R` njihov tačan zbir ili
    razlika. Rezultat `w` je 0 ako je `R = 0`. Inače je normalizovan i `|w − R| < |R|·b^(1−n)`. Jednak je
    odsečenom `R`, osim kad se oduzimaju apsolutne vrednosti čiji se eksponenti razlikuju bar za `n + 2`.
reals-proof-operands =
    _Cilj._ Operacija radi sa odsečenim operandima. Eksponenti su celi brojevi bez ograničenja.
    .held = definicija brojeva `U` i `V`
    .goal = definicija broja `R`
reals-proof-split = _Mantisa i eksponent._ Za operand 0 oboje je 0.
    .exponent = dužine brojioca i imenioca ostavljaju dve vrednosti za `e`, a jedno poređenje odlučuje
    .mantissa = `x` čini prvih `n` značajnih cifara broja `u`
    .normal = pomnožimo granice za `|u|` sa `b^(n−e)` i zaokružimo naniže
    .second = `v` rastavljamo na isti način
    .also = kao za `x`
reals-proof-normalize = _Normalizacija_ akumulatora `z > 0`, čija poslednja pozicija vredi `b^k`.
    .length = `l` je dužina broja `z`
    .shift = pomerimo `z` na dužinu `n`, a eksponent to nadoknađuje
    .normal = prvi red puta `b^(n−l)`, zaokruženo naniže
reals-proof-chopping = _Tačan rezultat, odsečen._ Imamo `z = ⌊A⌋`, kao i `l ≥ n` ili `z = A`.
    .once =
        za `l ≥ n` delilac `b^(l−n)` je ceo, pa je dvaput zaokružiti naniže isto što i jednom; inače je
        `z = A`
    .kept = `A·b^(n−l) = |R|/b^(g−n)`, a `m` je ceo deo toga
    .relative = prethodni red, uz `m ≥ b^(n−1)`
reals-proof-vanish = _Akumulator je 0._
    .zero = `A` je ceo broj ili bar 1, a `z ≥ ⌊A⌋`
reals-proof-end =
    _Greška._ Svaki slučaj je uporedio `m·b^(g−n)` sa `|R|`, pa ostaje samo znak. Stvarni procesori obično
    ne odsecaju, nego zaokružuju na najbliži broj, što granicu prepolovljava.
    .sign = zbir ima znak sabirka veće apsolutne vrednosti; u proizvodu i količniku znaci se množe
    .error = znaci su isti, pa granicu za apsolutne vrednosti podelimo sa `|R|`
    .zero = tada je `σ = 0`
reals-proof-order = _Veća apsolutna vrednost ide prva._
    .larger = inače smo ih zamenili
    .exponents = obe mantise imaju dužinu `n`
    .size = izvučemo znak prvog člana; po prvom redu ono što ostaje nije negativno
reals-proof-align = _Poravnanje,_ uz `k = e − n − 1`. Pre prve kolone obe strane invarijante kolona su `c_0`.
    .shift = dopišemo zaštitnu cifru i odbacimo poslednjih `d` cifara
    .exact = formulu za `|R|` podelimo sa `b^k`; `x′ = x·b`
    .floor =
        odbačeni deo je manji od 1; ceo deo smanjuje samo ako se oduzima i nije 0, a baš tada je `c_0 = −1`
reals-proof-column = _Kolona čuva invarijantu._
    .before = invarijanta pre ove kolone
    .split = `c_(i+1)` i `z_i` su količnik i ostatak zbira pri deljenju sa `b`
    .after = prvi red plus `b^i` puta drugi; stari prenos se potire
reals-proof-alone = _Jedan operand je 0._
    .exact = 0 je druga po redu, a `m = x`, `g = e`, pa greške nema
reals-proof-negligible =
    _Zanemarljiv operand._ Ovde je `s = −1` i `e − f ≥ n + 2`, a rezultat ima `m = x`, `g = e`.
    .small = greška je `y·b^(f−n)`, a `0 < y < b^n`
    .large = prethodni red, uz `m ≥ b^(n−1)`
    .relative = po ta dva reda greška je manja čak i od `|R|/b^n`
reals-proof-filled = _Posle poslednje kolone._
    .whole = invarijanta za `i = n`, gde joj je desna strana `x′ + s·y′ + c_0`
    .top = `A ≤ 2·x′`, a poslednji prenos je `⌊A/b^(n+1)⌋`
    .floor = poslednji prenos zapisujemo kao cifru
reals-proof-guard = _Jedna zaštitna cifra je dovoljna._
    .near = `y·b/b^d` je ceo broj, pa ništa nije odbačeno
    .far = `x′ ≥ b^n` i `y·b/b^d < b^(n−1)`
    .either = u drugom slučaju je `l ≥ n`, pa je ovo prvi
reals-proof-typed =
    _Prema unetim operandima_ relativna greška nema takvu granicu. Ako se vodeće cifre ponište, `|R′|` može biti mnogo manje od
    `|u| + |v|`.
    .operands =
        odsecanje menja `u ≠ 0` za manje od `b^(e−n) ≤ |u|·b^(1−n)`, gde je `e` njegov eksponent; isto i `v`
    .total = dodamo grešku same operacije
reals-proof-columns =
    _Linearno._ Vreme i prostor su srazmerni sa `n`. Odsecanje operanada i normalizaciju ne brojimo.
    .total = jedno oduzimanje eksponenata i najviše tri operacije u svakoj od `n + 1` kolona

reals-correction-carry =
    U našem primerku kolona sa prenosom čuva zbir umanjen za 1, a treba ga umanjiti za `b`; neki indeksi su
    pomereni za jedan. Probajte 0,15 + 0,17 sa dve cifre.
reals-correction-guard =
    U našem primerku indeksi su pobrkani. Misli se na jednu zaštitnu cifru i pozajmicu ako neka kasnija
    cifra manjeg broja nije 0. Probajte 1,000 − 0,009999 sa četiri cifre.
reals-correction-signs =
    U našem primerku svaki zbir brojeva istog znaka je pozitivan, a porede se brojevi umesto apsolutnih
    vrednosti. Probajte −1 + (−1) i 1 + (−2).
