chapter-transforms = Množenje pomoću transformacija

transforms-event-reorder = preuređivanje po obrnutim bitovima
transforms-event-stage = etapa leptira
transforms-event-butterfly = leptir
transforms-event-transformed = završena transformacija
transforms-event-pointwise = proizvod u tački
transforms-remark-fft = vrednosti u stepenima od `ω`
transforms-remark-reorder = po obrnutim bitovima
transforms-remark-stage = spaja polovine dužine `h`
transforms-remark-blocks = svaki blok
transforms-remark-forward = računanje vrednosti
transforms-remark-inverse = inverzna transformacija
transforms-claim-butterfly = `p(x) = p_0(x^2) + x·p_1(x^2)`, u `z` i `−z`
transforms-claim-block = `a_i` je element `k` transformacije bloka
transforms-claim-principal = Koren je glavni
transforms-claim-pointwise = Vrednosti su pomnožene
transforms-reorder = Svaki element ide na poziciju koju daju bitovi njegovog indeksa čitani unazad. Tada su u svakom bloku prvo parni elementi, pa neparni.
transforms-stage = Svaka polovina dužine ⟨h⟩ je transformacija svojih elemenata. Leptiri ih sada spajaju po dve, u blokove dužine ⟨=2·h⟩.
transforms-butterfly = Jednom množimo ⟨y′⟩ korenom ⟨z⟩. Dodato na ⟨x′⟩, to daje ⟨a_i⟩, vrednost u tom korenu; oduzeto daje ⟨a_(i+h)⟩, vrednost u suprotnom.
transforms-ask-butterfly = Ovaj leptir dobija ⟨x′⟩ i ⟨y′⟩, a koren mu je ⟨z⟩. Koja su njegova dva izlaza?
transforms-proof-butterfly = _Parni i neparni._ Važi `p(x) = p_0(x^2) + x·p_1(x^2)`, a koreni čine parove `z` i `−z` sa istim kvadratom. Zato dve upola kraće transformacije daju sve vrednosti, uz jedan proizvod po paru.

## Convolution

convolution-title = Konvolucija
convolution-summary = Koeficijenti proizvoda i dva načina da se preliju na početak.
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
error-unequal = Vektori moraju biti iste dužine, a vektor u ima dužinu { $u }, dok v ima dužinu { $v }. Dopunite kraći nulama.

convolution-remark-cut = niži i viši elementi
convolution-remark-wrap = viši se prelivaju

convolution-claim-entry = Zbir indeksa je `k`
convolution-claim-wrap = Preliva se sa znakom `σ = x^n`
convolution-claim-weights = Sa težinama se preliva ciklično
convolution-claim-at-root = U korenu iz jedinice vrednosti se množe

convolution-start = Dva vektora dužine ⟨n⟩ čitamo kao polinome. Koeficijenti njihovog proizvoda su njihova konvolucija.
convolution-entry = Element ⟨k⟩ uparuje označene elemente vektora `u` sa elementima vektora `v` unazad, tako da zbir pozicija bude ⟨k⟩. Ukupno je ⟨y_k⟩.
convolution-cut = U transformaciji dužine ⟨n⟩ nema mesta za više stepene. Za nju je `x^⟨n⟩` isto što i ⟨σ⟩, pa se viši elementi prelivaju na početak.
convolution-wrap =
    { $variant ->
       *[cyclic] `x^⟨=n + i⟩` i `x^⟨i⟩` su u ovim korenima jednaki, pa im se elementi sabiraju: ⟨y_i + y_(n+i) = w_i⟩.
        [negacyclic] Uz težine `ψ^i`, element ⟨=n + i⟩ je pola kruga od elementa ⟨i⟩, pa se oduzima: ⟨y_i − y_(n+i) = w_i⟩.
    }
convolution-done =
    { $variant ->
       *[linear] Ostaju svi elementi, ukupno ⟨=2·n − 1⟩. Da bismo ih dobili transformacijom, vektore dopunjujemo do dvostruke dužine.
        [cyclic] Ovo je proizvod po modulu `x^⟨n⟩ − 1`: to daje množenje dve transformacije, ako nema dopune nulama.
        [negacyclic] Ovo je proizvod po modulu `x^⟨n⟩ + 1`, koji Šenhage i Štrasen dobijaju bez dopune, pomoću težina.
    }
convolution-ask-entry = Koliki je zbir proizvoda čije pozicije u zbiru daju ⟨k⟩?
convolution-ask-wrap = ⟨y_(n+i)⟩ se preliva na ⟨y_i⟩. Koliki je element ⟨i⟩?

convolution-proof-idea = _Proizvod._ `u_j·x^j` puta `v_(k−j)·x^(k−j)` je član uz `x^k`, pa je element `k` zbir takvih.
convolution-proof-wrap = _Prelivanje._ Po modulu `x^n − σ` stepen `x^(n+i)` jednak je `σ·x^i`. Za cikličnu konvoluciju je `σ = 1`, a za negacikličnu `σ = −1`.
convolution-proof-weights = _Težine._ Ako je `ψ^n = −1`, smena `ψ·x` umesto `x` pretvara `x^n + 1` u umnožak polinoma `x^n − 1`. Zato težina `ψ^i` uz element `i` pretvara negacikličnu konvoluciju u cikličnu.
convolution-proof-values = _Teorema o konvoluciji._ U korenu modula proizvod i posle prelivanja ima vrednost `u·v`. Zato se transformacije množe element po element.

convolution-fault-wrong-sign = Težina za koju je ψⁿ = 1
convolution-fault-wrong-sign-why = Česta omaška. Težina mora biti koren iz −1. Za `ψ^n = 1` ona ništa ne menja, pa prelivanje ostaje ciklično.

## The transform

dft-title = Furijeova transformacija
dft-summary = Vrednosti polinoma u korenima iz jedinice, na četiri načina.
dft-parameter-inverse = inverzna
dft-parameter-root = koren
dft-variant-recursive = rekurzivna
dft-variant-iterative = iterativna
dft-variant-matrix = matrica
dft-variant-remainders = ostaci
dft-example-exact = Modul 17
dft-example-inverse = Inverzna
dft-phase-calls = pozivi
dft-phase-halves = polovine po { $number }
dft-phase-rows = vrste
dft-event-pad = dopuna nulama
dft-event-split = podela na parne i neparne
dft-event-row = vrsta matrice
dft-event-remainder = par ostataka
dft-event-collect = čitanje listova
dft-event-scale = deljenje sa n
dft-title-roots = Koreni `x^⟨n⟩ = 1`
dft-caption-residue = `ω` = ⟨ω⟩ po modulu ⟨modulus⟩

error-even-modulus = Po parnom modulu 2 nema inverz, pa transformacija ne bi mogla da se invertuje. Uzmite neparan, na primer 17.
error-no-root-of-unity = Ovo nije koren iz jedinice reda { $n }: dignut na taj stepen daje { $power }, a ne 1.
error-not-principal = Ovaj koren nije glavni za dužinu { $n }: dignut na stepen { $half } daje { $power }, a ne −1.
error-no-root = Po ovom modulu nema glavnog korena reda { $n }, jer njegov prost činilac { $prime } ne daje ostatak 1 pri deljenju sa { $n }.
error-root-alone = Uz koren treba zadati i modul. Bez njega je koren kompleksan.
error-float-range = Jedan element vektora u prelazi granicu od 900 bita za kompleksne vrednosti. Zadajte modul.

dft-remark-block = blok dužine `2h` od `o`
dft-remark-even = prva polovina: parni
dft-remark-odd = druga polovina: neparni
dft-remark-low = `r mod (x^h − z)`
dft-remark-high = `r mod (x^h + z)`

dft-claim-row = To je vrednost u `ω^k`
dft-claim-remainder = Svaki ostatak se slaže sa `p` u jednom korenu svog modula
dft-claim-low = `x^h` se računa kao `z`

dft-start = Vektor čitamo kao koeficijente polinoma `p`. Transformacija je niz njegovih vrednosti u stepenima jednog korena iz jedinice.
dft-start-inverse = Vektor čitamo kao vrednosti polinoma u stepenima jednog korena iz jedinice. Inverzna transformacija nalazi njegove koeficijente: to je ista transformacija sa inverznim korenom, a zatim deljenje.
dft-pad = Dužina je ⟨n⟩, stepen dvojke, pa se može poloviti do kraja. Na pola kruga stepeni korena stižu do −1, a odatle se ponavljaju sa suprotnim znakom.
dft-pad-inverse = Dužina je ⟨n⟩, stepen dvojke, pa se može poloviti do kraja. Od sada je `ω` inverz korena, pa njegovi stepeni kruže u suprotnom smeru.
dft-split = Ovaj poziv je dužine ⟨=2·h⟩. Preuređivanje služi da mu parni elementi, `p_0`, budu u prvoj polovini, a neparni, `p_1`, u drugoj. Svaka polovina nam treba samo u kvadratima korena.
dft-join = Obe polovine su transformisane. Njihovi elementi sada ulaze u leptire, po jedan za svaki par suprotnih korena.
dft-row = Vrsta ⟨k⟩ Vandermondove matrice sadrži stepene broja `ω^⟨k⟩`. Pomnožena koeficijentima daje ⟨a_k⟩, po cenu od ⟨n⟩ proizvoda.
dft-remainder = Po modulu `x^⟨h⟩ − z` umesto `x^⟨h⟩` stavljamo `z` = ⟨z⟩: višu polovinu, pomnoženu sa `z`, dodajemo nižoj. Za `x^⟨h⟩ + z` je oduzimamo.
dft-collect = Ostatak pri deljenju sa `x − ω^k` je vrednost u `ω^k`. U listovima su te vrednosti poređane po obrnutim bitovima.
dft-scale = Obilazak sa inverznim korenom daje svaki koeficijent pomnožen sa ⟨n⟩, pa delimo sa ⟨n⟩.
dft-title-input = Elementi
dft-title-output = Veličina svake vrednosti
dft-done = Ove vrednosti određuju polinom, baš kao i koeficijenti. U ovom obliku dva polinoma se množe element po element.
dft-done-inverse = Ovo su dobijeni koeficijenti. Tačni su ako njihov polinom ima zadate vrednosti.
dft-ask-row = Kolika je vrednost polinoma u `ω^⟨k⟩`?
dft-ask-remainder = Stavimo ⟨z⟩ umesto `x^⟨h⟩`. Koliki je slobodan član ostatka?

dft-proof-idea = _Vrednosti._ Element `k` transformacije je `p(ω^k)`. Preko matrice stepena `ω^(j·k)` za to treba `n^2` proizvoda.
dft-proof-root = _Glavni koren_ ima stepene `ω^(j·k)` čiji je zbir po `j` jednak 0, za svako `0 < k < n`. Za stepen dvojke to obezbeđuje uslov `ω^(n/2) = −1`, i među kompleksnim brojevima i među ostacima.
dft-proof-remainders = _Ostaci._ Važi `x^(2h) − z^2 = (x^h − z)·(x^h + z)`, a svođenje po modulu polinoma čuva vrednosti u njegovim korenima. Svaki nivo traži `n/2` proizvoda.
dft-proof-inverse = _Inverzna transformacija._ Nova transformacija sa `ω^(−1)` daje zbirove stepena korena, koji se svi poništavaju osim jednog, a on daje `n·p_j`.

dft-fault-no-reorder = Bez preuređivanja
dft-fault-no-reorder-why = Leptir spaja transformacije parnih i neparnih elemenata. U polaznom redosledu polovine bloka su, umesto toga, prvi i poslednji elementi.
dft-fault-no-scaling = Bez deljenja sa n
dft-fault-no-scaling-why = Proizvod te dve matrice nije jedinična matrica, već jedinična pomnožena sa `n`.

## In a prime field

ntt-multiply-title = NTT množenje
ntt-multiply-summary = Isti leptiri nad ostacima po prostom modulu, bez zaokruživanja.
ntt-multiply-example-eight = Osam tačaka
ntt-multiply-phase-transform =
    { $number ->
        [0] NTT(u)
        [1] NTT(v)
        [2] množenje
       *[3] inverzna
    }
ntt-multiply-event-field = izbor prostog broja
ntt-multiply-event-turn-back = prelazak na inverzni koren
error-prime = U ovoj osnovi prost broj bi prešao granicu od 2⁶². Uzmite manju osnovu.

ntt-multiply-remark-field = dužina, prost broj, koren

ntt-multiply-claim-bound = Nijedan koeficijent ne dostiže prost broj
ntt-multiply-claim-value = To su vrednosti u `ω^k`
ntt-multiply-claim-inverse = Koren je invertovan
ntt-multiply-claim-scaled = Faktor `n` je uklonjen

ntt-multiply-start = Brojeve ⟨u⟩ i ⟨v⟩ možemo množiti transformacijama u svakom prstenu sa korenima iz jedinice. Ostaci po prostom modulu ih imaju i tačni su.
ntt-multiply-field = Transformacije su dužine ⟨n⟩. ⟨P⟩ je najmanji prost broj koji ima takve korene i veći je od svakog mogućeg koeficijenta, a ⟨ω⟩ je koren.
ntt-multiply-transformed = Ovo su vrednosti polinoma { $t ->
        [1] `u`
       *[2] `v`
    } u stepenima broja ⟨ω⟩, tačne po modulu ⟨P⟩.
ntt-multiply-pointwise = U tački `ω^⟨k⟩`, ⟨û_k·v̂_k⟩ daje ⟨ŵ_k⟩ po modulu ⟨P⟩. To je vrednost proizvoda u njoj.
ntt-multiply-turn-back = Da bismo se od vrednosti vratili na koeficijente, transformišemo još jednom, sa ⟨ω⟩, inverzom broja ⟨ω′⟩.
ntt-multiply-coefficients = Deljenjem sa ⟨n⟩ dobijamo koeficijente po modulu ⟨P⟩. Svi su manji od ⟨P⟩, pa su ovi ostaci sami koeficijenti.
ntt-multiply-done = ⟨u·v = w⟩. Grešku nismo morali da ocenjujemo: veličina prostog broja ima ulogu koju u kompleksnom FFT-u ima mantisa.
ntt-multiply-ask-pointwise = Koliko je ⟨û_k·v̂_k⟩ po modulu ⟨P⟩?

ntt-multiply-proof-idea = _Brojevi su polinomi_ izračunati u tački `b`. Ako je dužina `n` bar `ℓ(u) + ℓ(v) − 1`, nijedan koeficijent proizvoda se ne preliva.
ntt-multiply-proof-field = _Polje._ Ostaci različiti od 0 čine cikličnu grupu reda `P − 1`, pa glavni koren postoji ako i samo ako `n` deli `P − 1`.
ntt-multiply-proof-pointwise = _Vrednosti se množe_, a inverzna transformacija daje koeficijente po modulu `P`. Svaki je zbir najviše `min(ℓ(u), ℓ(v))` proizvoda cifara, pa je manji od `P`.

ntt-multiply-fault-small-prime = Prost broj tek veći od cifara
ntt-multiply-fault-small-prime-why = Transformacije su tačne po svakom takvom prostom modulu. Ali ostatak je jednak koeficijentu samo ako je koeficijent manji od modula.

## Schönhage–Strassen

schonhage-strassen-title = Šenhage–Štrasen
schonhage-strassen-summary = Transformacije od samih pomeranja, po modulu stepena dvojke plus jedan.
schonhage-strassen-parameter-width = širina modula
schonhage-strassen-variant-product = proizvod
schonhage-strassen-variant-modular = po modulu
schonhage-strassen-example-wrapping = Prelivanje
schonhage-strassen-example-minus-one = −1
schonhage-strassen-example-deep = Duboko
schonhage-strassen-example-short = Ispod praga
schonhage-strassen-phase-transform = transf.
schonhage-strassen-phase-products = proizvodi
schonhage-strassen-phase-back = ostaci
schonhage-strassen-phase-join = spajanje
schonhage-strassen-event-width = izbor širine
schonhage-strassen-event-direct = direktan proizvod
schonhage-strassen-event-minus-one = činilac jednak −1
schonhage-strassen-event-split = podela na blokove
schonhage-strassen-event-weigh = množenje težinama
schonhage-strassen-event-inverse = inverzna transformacija
schonhage-strassen-event-packed = spakovani proizvod
schonhage-strassen-event-coefficient = nenegativan koeficijent
schonhage-strassen-event-negative = negativan koeficijent
schonhage-strassen-event-assemble = završni zbir
schonhage-strassen-title-ring = Modul ⟨m⟩
schonhage-strassen-title-twiddle = Modul ⟨m⟩; koren ⟨z⟩ je pomak za ⟨=2·g·k·s⟩
schonhage-strassen-heading-shift = pomak
schonhage-strassen-label-width =
    { $n ->
        [one] { $n } bit
        [few] { $n } bita
       *[other] { $n } bita
    }
error-power-of-two = Širina mora biti stepen dvojke, na primer 16, 32 ili 64.

schonhage-strassen-remark-multiply = proizvod po modulu `2^n + 1`
schonhage-strassen-remark-large = koeficijenti po modulu `m`
schonhage-strassen-remark-weigh = težine
schonhage-strassen-remark-small = koeficijenti po modulu `b`
schonhage-strassen-remark-join = tačni koeficijenti

schonhage-strassen-claim-reduced = Činioci su ostaci
schonhage-strassen-claim-room = Proizvod se ne preliva
schonhage-strassen-claim-split = Blokovi zajedno daju brojeve
schonhage-strassen-claim-root = Stepen dvojke je koren iz −1
schonhage-strassen-claim-weighed = Težine stavljaju `ψ·x` umesto `x`
schonhage-strassen-claim-transformed = Oba su transformisana
schonhage-strassen-claim-inverse = Transformacija i težine su poništene
schonhage-strassen-claim-packed = Jedan proizvod sadrži sve zbirove kolona `S_j`
schonhage-strassen-claim-residues = Oba su ostaci koeficijenta `W`
schonhage-strassen-claim-joined = Dva ostatka su spojena
schonhage-strassen-claim-range = Opseg određuje koeficijent
schonhage-strassen-claim-assembled = Svaki koeficijent je na svom mestu

schonhage-strassen-start = Po modulu `2^n + 1` broj 2 je koren iz jedinice. Zato transformaciji za ⟨u·v⟩ trebaju samo pomeranja i sabiranja, bez zaokruživanja.
schonhage-strassen-width =
    { $variant ->
       *[product] Metod radi po modulu `2^n + 1`. Za `n` = ⟨n⟩ ceo proizvod je manji od modula, pa je jednak svom ostatku.
        [modular] Traži se proizvod po modulu `2^⟨n⟩ + 1`. U ovom obliku metod poziva sam sebe.
    }
schonhage-strassen-direct = Širina od ⟨n⟩ bita ne prelazi prag; do 8 se blokovi ne bi ni smanjili. Direktnim množenjem dobijamo ostatak ⟨w⟩.
schonhage-strassen-minus-one = Jedan činilac je `2^⟨n⟩` i ima bit viška za blokove. Ali on je ovde −1, pa je proizvod suprotan drugom činiocu: ⟨w⟩.
schonhage-strassen-split =
    Svaki broj sečemo na ⟨b⟩ { $b ->
        [one] blok
        [few] bloka
       *[other] blokova
    } od ⟨l⟩ bita. Pošto je `2^n = −1`, sve što pređe vrh preliva se sa minusom: to je negaciklična konvolucija.
schonhage-strassen-weigh = Korak 1. Po modulu ⟨m⟩, `ψ` = ⟨ψ⟩ je koren iz −1. Blok `i` dobija težinu pomeranjem za ⟨g⟩·`i` bita, pa konvolucija postaje ciklična.
schonhage-strassen-transformed = Isti leptiri transformišu i drugi činilac. Nijednom nije trebalo pravo množenje.
schonhage-strassen-pointwise = Korak 2. ⟨û_i·v̂_i⟩ daje ⟨ŵ_i⟩ po modulu ⟨m⟩. To je isti ovaj zadatak, širine samo ⟨=2·l⟩ bita.
schonhage-strassen-inverse = Korak 3. Transformišemo nazad i pomeranjem skidamo težine. Dobijamo koeficijente po modulu ⟨m⟩, kome do njihovog opsega nedostaje faktor ⟨b⟩.
schonhage-strassen-packed = Korak 4. Blokove pišemo po modulu ⟨b⟩, svaki u polju od ⟨=3·lg(b)⟩ bita. Jedan kratak proizvod tada sadrži sve zbirove kolona, pa i koeficijente po modulu ⟨b⟩.
schonhage-strassen-coefficient = Korak 5. Spajanjem ostataka ⟨y_i⟩ i ⟨r_i⟩ dobijamo ⟨e⟩. To je u opsegu koeficijenta ⟨i⟩, pa ostaje.
schonhage-strassen-negative = Korak 5. Spajanjem ostataka ⟨y_i⟩ i ⟨r_i⟩ dobijamo ⟨e⟩, previše za koeficijent ⟨i⟩. On mora biti negativan broj iz iste klase, ⟨c_i⟩.
schonhage-strassen-assemble = Korak 6. Svaki koeficijent pomeramo do njegovog bloka i sve sabiramo po modulu `2^⟨n⟩ + 1`. Dobijamo ⟨w⟩.
schonhage-strassen-done = Rezultat je ⟨w⟩. Svaki nivo svodi širinu približno na njen kvadratni koren, pa nivoa ima samo oko `lg lg n`.
schonhage-strassen-ask-join = Koji nenegativan broj manji od ⟨b·m⟩ daje ⟨y_i⟩ po modulu ⟨m⟩, a ⟨r_i⟩ po modulu ⟨b⟩?

schonhage-strassen-proof-idea = _Blokovi._ Za `x = 2^l` modul je `x^b + 1`. Zato su koeficijenti proizvoda negaciklična konvolucija blokova, i dopuna nije potrebna.
schonhage-strassen-proof-shifts = _Pomeranja._ Po modulu `m = 2^(2l) + 1`, za `ψ = 2^(2l/b)` važi `ψ^b = −1`. Težine, koreni i deljenje sa `b` svode se na stepene dvojke.
schonhage-strassen-proof-calls = _Rekurzija._ Imamo `b` proizvoda od `2l` bita, ukupno `2n` bita, a svaki nivo košta `n·lg n`. To daje `n·lg n·lg lg n`. Harvi i Van der Huven objavili su `n·lg n` 2019. godine.
schonhage-strassen-proof-packed = _Po modulu b._ Zbir kolone ostataka manji je od `b^3`, pa uz `3·lg b` bita po koloni one u jednom proizvodu ostaju razdvojene. On je prekratak da bi uticao na cenu.
schonhage-strassen-proof-join = _Spajanje._ U koeficijentu `i` dodaje se `i + 1` proizvoda, a oduzima `b − 1 − i`, svaki manji od `2^(2l)`. Taj opseg je kraći od `b·m`, pa dva ostatka određuju koeficijent.

schonhage-strassen-fault-never-negative = Svaki koeficijent uzet kao pozitivan
schonhage-strassen-fault-never-negative-why = Česta omaška. Preliveni članovi se oduzimaju, pa koeficijent može biti negativan, a ostaci ga tada prikazuju većim za `b·m`.
