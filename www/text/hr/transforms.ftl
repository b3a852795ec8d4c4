chapter-transforms = Množenje transformacijama

transforms-event-reorder = preslagivanje po obrnutim bitovima
transforms-event-stage = sloj leptira
transforms-event-butterfly = leptir
transforms-event-transformed = gotova transformacija
transforms-event-pointwise = produkt u točki
transforms-remark-fft = vrijednosti u potencijama od `ω`
transforms-remark-reorder = po obrnutim bitovima
transforms-remark-stage = spaja polovice duljine `h`
transforms-remark-blocks = svaki blok
transforms-remark-forward = izvrednjavanje
transforms-remark-inverse = inverzna transformacija
transforms-claim-butterfly = `p(x) = p_0(x^2) + x·p_1(x^2)`, za `z` i `−z`
transforms-claim-block = `a_i` je element `k` transformacije bloka
transforms-claim-principal = Korijen je glavni
transforms-claim-pointwise = Vrijednosti su pomnožene
transforms-reorder = Svaki element stavimo na mjesto čiji su bitovi obrnuti bitovi njegova indeksa. Tada su u svakom bloku prvo parni elementi, a zatim neparni.
transforms-stage = Svaka polovica duljine ⟨h⟩ transformacija je svojih elemenata. Leptiri ih sada u parovima spajaju u blokove duljine ⟨=2·h⟩.
transforms-butterfly = Jednom pomnožimo ⟨y′⟩ korijenom ⟨z⟩. Dodano broju ⟨x′⟩, to daje ⟨a_i⟩, vrijednost u tom korijenu; oduzeto daje ⟨a_(i+h)⟩, vrijednost u suprotnom.
transforms-ask-butterfly = Ovaj leptir prima ⟨x′⟩ i ⟨y′⟩, a korijen mu je ⟨z⟩. Koja su mu dva izlaza?
transforms-proof-butterfly = _Parni i neparni._ Vrijedi `p(x) = p_0(x^2) + x·p_1(x^2)`, a korijeni dolaze u parovima `z` i `−z` s istim kvadratom. Zato dvije upola kraće transformacije daju sve vrijednosti, uz jedan produkt po paru.

## Convolution

convolution-title = Konvolucija
convolution-summary = Koeficijenti produkta i dva načina da ih omotamo.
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
error-unequal = Vektori moraju biti iste duljine, ali vektor u ima duljinu { $u }, a vektor v duljinu { $v }. Kraći dopunite nulama.

convolution-remark-cut = donji i gornji elementi
convolution-remark-wrap = gornji se omataju

convolution-claim-entry = Zbroj indeksa je `k`
convolution-claim-wrap = Omata se s predznakom `σ = x^n`
convolution-claim-weights = Uz težine se omata ciklički
convolution-claim-at-root = U korijenu iz 1 vrijednosti se množe

convolution-start = Dva vektora duljine ⟨n⟩ čitamo kao polinome. Koeficijenti produkta čine njihovu konvoluciju.
convolution-entry = Element ⟨k⟩ sparuje označene elemente od `u` s elementima od `v` obrnutim redom, tako da je zbroj mjesta ⟨k⟩. Ukupno daju ⟨y_k⟩.
convolution-cut = U transformaciji duljine ⟨n⟩ nema mjesta za više potencije. Za nju je `x^⟨n⟩` isto što i ⟨σ⟩, pa se gornji elementi omataju na početak.
convolution-wrap =
    { $variant ->
       *[cyclic] U ovim su korijenima `x^⟨=n + i⟩` i `x^⟨i⟩` jednaki, pa im se elementi zbrajaju: ⟨y_i + y_(n+i) = w_i⟩.
        [negacyclic] Uz težine `ψ^i` element ⟨=n + i⟩ je pola kruga od elementa ⟨i⟩, pa ga oduzimamo: ⟨y_i − y_(n+i) = w_i⟩.
    }
convolution-done =
    { $variant ->
       *[linear] Ostaju svi elementi, ukupno ⟨=2·n − 1⟩. Da ih dobijemo transformacijom, vektore dopunimo do dvostruke duljine.
        [cyclic] To je produkt modulo `x^⟨n⟩ − 1`: ono što daje množenje dviju transformacija bez dopune.
        [negacyclic] To je produkt modulo `x^⟨n⟩ + 1`, koji Schönhage i Strassen dobivaju bez dopune, pomoću težina.
    }
convolution-ask-entry = Koliki je zbroj produkata čija mjesta zbrojena daju ⟨k⟩?
convolution-ask-wrap = ⟨y_(n+i)⟩ se omata na ⟨y_i⟩. Koliki je element ⟨i⟩?

convolution-proof-idea = _Produkt._ `u_j·x^j` puta `v_(k−j)·x^(k−j)` višekratnik je od `x^k`, pa je element `k` zbroj takvih članova.
convolution-proof-wrap = _Omatanje._ Modulo `x^n − σ` potencija `x^(n+i)` jednaka je `σ·x^i`. Ciklička (pozitivno omotana) konvolucija ima `σ = 1`, a negaciklička (negativno omotana) `σ = −1`.
convolution-proof-weights = _Težine._ Ako je `ψ^n = −1`, uvrštavanje `ψ·x` umjesto `x` pretvara `x^n + 1` u višekratnik od `x^n − 1`. Uz težinu `ψ^i` na elementu `i` negaciklička konvolucija zato postaje ciklička.
convolution-proof-values = _Teorem konvolucije._ U korijenu modula i omotani produkt ima vrijednost `u·v`. Zato se transformacije množe po elementima.

convolution-fault-wrong-sign = Težina za koju je ψⁿ = 1
convolution-fault-wrong-sign-why = Čest previd. Težina mora biti korijen iz −1. Uz `ψ^n = 1` ona ništa ne mijenja, pa omatanje ostaje cikličko.

## The transform

dft-title = Fourierova transformacija
dft-summary = Vrijednosti polinoma u korijenima iz jedinice, na četiri načina.
dft-parameter-inverse = inverz
dft-parameter-root = korijen
dft-variant-recursive = rekurzivno
dft-variant-iterative = iterativno
dft-variant-matrix = matrica
dft-variant-remainders = ostaci
dft-example-exact = Modulo 17
dft-example-inverse = Inverz
dft-phase-calls = pozivi
dft-phase-halves = polovice po { $number }
dft-phase-rows = redci
dft-event-pad = dopuna
dft-event-split = podjela na parne i neparne
dft-event-row = redak matrice
dft-event-remainder = par ostataka
dft-event-collect = čitanje listova
dft-event-scale = dijeljenje s n
dft-title-roots = Korijeni od `x^⟨n⟩ = 1`
dft-caption-residue = `ω` = ⟨ω⟩ modulo ⟨modulus⟩

error-even-modulus = Za paran modul 2 nema inverz, pa se transformacija ne bi mogla invertirati. Uzmite neparan, na primjer 17.
error-no-root-of-unity = To nije korijen iz jedinice reda { $n }: na tu potenciju daje { $power }, a ne 1.
error-not-principal = Taj korijen nije glavni za duljinu { $n }: na potenciju { $half } daje { $power }, a ne −1.
error-no-root = Za taj modul nema glavnog korijena reda { $n }, jer njegov prosti faktor { $prime } nije za 1 veći od višekratnika broja { $n }.
error-root-alone = Uz korijen treba zadati modul. Bez njega je korijen kompleksan.
error-float-range = Neki element vektora u prelazi granicu od 900 bitova za kompleksne vrijednosti. Zadajte modul.

dft-remark-block = blok duljine `2h` od `o`
dft-remark-even = prva polovica: parni
dft-remark-odd = druga polovica: neparni
dft-remark-low = `r mod (x^h − z)`
dft-remark-high = `r mod (x^h + z)`

dft-claim-row = To je vrijednost u `ω^k`
dft-claim-remainder = Svaki se ostatak slaže s `p` u jednom korijenu svog modula
dft-claim-low = `x^h` vrijedi kao `z`

dft-start = Vektor čitamo kao koeficijente polinoma `p`. Transformacija je niz njegovih vrijednosti u potencijama korijena iz jedinice.
dft-start-inverse = Vektor čitamo kao vrijednosti polinoma u potencijama korijena iz jedinice. Inverzna transformacija nalazi njegove koeficijente: to je ista transformacija s inverznim korijenom, a zatim dijeljenje.
dft-pad = Duljina je ⟨n⟩, potencija od 2, pa se može raspolavljati do kraja. Na pola kruga potencije korijena stižu do −1, a dalje se ponavljaju sa suprotnim predznakom.
dft-pad-inverse = Duljina je ⟨n⟩, potencija od 2, pa se može raspolavljati do kraja. Odsad je `ω` inverz korijena, pa njegove potencije kruže u suprotnom smjeru.
dft-split = Ovaj je poziv duljine ⟨=2·h⟩. Preslagivanje služi tome da mu parni elementi, `p_0`, budu u prvoj polovici, a neparni, `p_1`, u drugoj. Svaku polovicu trebamo samo u kvadratima korijena.
dft-join = Obje su polovice transformirane. Elementi im se sada sastaju u leptirima, po jednom za svaki par suprotnih korijena.
dft-row =
    Redak ⟨k⟩ Vandermondeove matrice sadrži potencije od `ω^⟨k⟩`. Pomnožen koeficijentima daje ⟨a_k⟩, uz { $n ->
        [one] ⟨n⟩ produkt
        [few] ⟨n⟩ produkta
       *[other] ⟨n⟩ produkata
    }.
dft-remainder = Za ostatak modulo `x^⟨h⟩ − z` uvrstimo `z` = ⟨z⟩ umjesto `x^⟨h⟩`: gornju polovicu, pomnoženu sa `z`, dodamo donjoj. Za `x^⟨h⟩ + z` je oduzmemo.
dft-collect = Ostatak modulo `x − ω^k` je vrijednost u `ω^k`. U listovima su te vrijednosti poredane po obrnutim bitovima.
dft-scale = Obilazak s inverznim korijenom daje svaki koeficijent s faktorom ⟨n⟩, pa dijelimo brojem ⟨n⟩.
dft-title-input = Elementi
dft-title-output = Iznosi vrijednosti
dft-done = Ove vrijednosti određuju polinom jednako kao koeficijenti. U ovom se obliku dva polinoma množe po elementima.
dft-done-inverse = Ovo su dobiveni koeficijenti. Točni su ako njihov polinom ima zadane vrijednosti.
dft-ask-row = Kolika je vrijednost polinoma u `ω^⟨k⟩`?
dft-ask-remainder = Uvrstimo ⟨z⟩ umjesto `x^⟨h⟩`. Koliki je slobodni član ostatka?

dft-proof-idea = _Vrijednosti._ Element `k` transformacije je `p(ω^k)`. Preko matrice potencija `ω^(j·k)` za to treba `n^2` produkata.
dft-proof-root = _Glavni korijen_ ima potencije `ω^(j·k)` čiji je zbroj po `j` jednak 0, za svaki `0 < k < n`. Za potenciju od 2 to jamči `ω^(n/2) = −1`, i među kompleksnim brojevima i među ostacima.
dft-proof-remainders = _Ostaci._ Vrijedi `x^(2h) − z^2 = (x^h − z)·(x^h + z)`, a ostatak modulo polinom čuva vrijednosti u njegovim korijenima. Svaka razina traži `n/2` produkata.
dft-proof-inverse = _Inverz._ Ponovna transformacija uz `ω^(−1)` zbraja potencije korijena. Svi se zbrojevi poništavaju osim jednog, koji daje `n·p_j`.

dft-fault-no-reorder = Bez preslagivanja
dft-fault-no-reorder-why = Leptir spaja transformacije parnih i neparnih elemenata. U izvornom poretku polovice bloka čine prvi i zadnji elementi.
dft-fault-no-scaling = Bez dijeljenja s n
dft-fault-no-scaling-why = Produkt tih dviju matrica nije jedinična matrica, nego `n` puta jedinična.

## In a prime field

ntt-multiply-title = Množenje NTT-om
ntt-multiply-summary = Isti leptiri na ostacima modulo prost broj, bez zaokruživanja.
ntt-multiply-example-eight = Osam točaka
ntt-multiply-phase-transform =
    { $number ->
        [0] NTT od u
        [1] NTT od v
        [2] množenje
       *[3] inverz
    }
ntt-multiply-event-field = izbor prostog broja
ntt-multiply-event-turn-back = prijelaz na inverzni korijen
error-prime = U ovoj bi bazi prosti broj prešao granicu od 2⁶². Uzmite manju bazu.

ntt-multiply-remark-field = duljina, prosti broj, korijen

ntt-multiply-claim-bound = Koeficijenti ne dosežu prosti broj
ntt-multiply-claim-value = To su vrijednosti u `ω^k`
ntt-multiply-claim-inverse = Korijen je invertiran
ntt-multiply-claim-scaled = Faktor `n` je uklonjen

ntt-multiply-start = Da transformacijama pomnožimo ⟨u⟩ i ⟨v⟩, dobar je svaki prsten s korijenima iz jedinice. Ostaci modulo prost broj ih imaju, a egzaktni su.
ntt-multiply-field = Transformacije su duljine ⟨n⟩. ⟨P⟩ je najmanji prost broj koji ima takve korijene i veći je od svakog mogućeg koeficijenta, a ⟨ω⟩ je korijen.
ntt-multiply-transformed = Ovo su vrijednosti od { $t ->
        [1] `u`
       *[2] `v`
    } u potencijama od ⟨ω⟩, egzaktne modulo ⟨P⟩.
ntt-multiply-pointwise = U točki `ω^⟨k⟩` produkt ⟨û_k·v̂_k⟩ daje ⟨ŵ_k⟩ modulo ⟨P⟩. To je ondje vrijednost produkta polinoma.
ntt-multiply-turn-back = Od vrijednosti se vraćamo koeficijentima još jednom transformacijom, uz ⟨ω⟩, inverz od ⟨ω′⟩.
ntt-multiply-coefficients = Dijeljenje brojem ⟨n⟩ daje koeficijente modulo ⟨P⟩. Svi su manji od ⟨P⟩, pa su ti ostaci upravo koeficijenti.
ntt-multiply-done = ⟨u·v = w⟩. Nije trebalo ocjenjivati pogrešku: veličina prostog broja ima ulogu koju u kompleksnom FFT-u ima mantisa.
ntt-multiply-ask-pointwise = Koliko je ⟨û_k·v̂_k⟩ modulo ⟨P⟩?

ntt-multiply-proof-idea = _Brojevi su polinomi_ izvrednjeni u `b`. Ako je duljina `n` barem `ℓ(u) + ℓ(v) − 1`, nijedan se koeficijent produkta ne omata.
ntt-multiply-proof-field = _Polje._ Ostaci različiti od 0 čine cikličku grupu reda `P − 1`, pa glavni korijen postoji točno onda kad `n` dijeli `P − 1`.
ntt-multiply-proof-pointwise = _Vrijednosti se množe_, a inverzna transformacija daje koeficijente modulo `P`. Svaki je zbroj najviše `min(ℓ(u), ℓ(v))` produkata znamenki, pa je manji od `P`.

ntt-multiply-fault-small-prime = Prost broj tek iznad znamenki
ntt-multiply-fault-small-prime-why = Transformacije su točne modulo svaki takav prost broj. No ostatak je jednak koeficijentu samo ako je koeficijent manji od tog broja.

## Schönhage–Strassen

schonhage-strassen-title = Schönhage–Strassen
schonhage-strassen-summary = Transformacije od samih pomaka, modulo potencija od 2 uvećana za 1.
schonhage-strassen-parameter-width = širina modula
schonhage-strassen-variant-product = produkt
schonhage-strassen-variant-modular = modularno
schonhage-strassen-example-wrapping = Omatanje
schonhage-strassen-example-minus-one = −1
schonhage-strassen-example-deep = Duboko
schonhage-strassen-example-short = Ispod praga
schonhage-strassen-phase-transform = DFT
schonhage-strassen-phase-products = produkti
schonhage-strassen-phase-back = ostaci
schonhage-strassen-phase-join = spajanje
schonhage-strassen-event-width = izbor širine
schonhage-strassen-event-direct = izravni produkt
schonhage-strassen-event-minus-one = operand jednak −1
schonhage-strassen-event-split = podjela na blokove
schonhage-strassen-event-weigh = množenje težinama
schonhage-strassen-event-inverse = inverzna transformacija
schonhage-strassen-event-packed = pakirani produkt
schonhage-strassen-event-coefficient = nenegativan koeficijent
schonhage-strassen-event-negative = negativan koeficijent
schonhage-strassen-event-assemble = završni zbroj
schonhage-strassen-title-ring = Modulo ⟨m⟩
schonhage-strassen-title-twiddle = Modulo ⟨m⟩; korijen ⟨z⟩ je pomak za ⟨=2·g·k·s⟩
schonhage-strassen-heading-shift = pomak
schonhage-strassen-label-width =
    { $n ->
        [one] { $n } bit
        [few] { $n } bita
       *[other] { $n } bitova
    }
error-power-of-two = Širina mora biti potencija od 2, na primjer 16, 32 ili 64.

schonhage-strassen-remark-multiply = produkt modulo `2^n + 1`
schonhage-strassen-remark-large = koeficijenti modulo `m`
schonhage-strassen-remark-weigh = težine
schonhage-strassen-remark-small = koeficijenti modulo `b`
schonhage-strassen-remark-join = točni koeficijenti

schonhage-strassen-claim-reduced = Operandi su ostaci
schonhage-strassen-claim-room = Produkt se ne omata
schonhage-strassen-claim-split = Blokovi zajedno daju brojeve
schonhage-strassen-claim-root = Potencija od 2 je korijen iz −1
schonhage-strassen-claim-weighed = Težine uvrštavaju `ψ·x` umjesto `x`
schonhage-strassen-claim-transformed = Oba su transformirana
schonhage-strassen-claim-inverse = Transformacija i težine su poništene
schonhage-strassen-claim-packed = Jedan produkt sadrži sve zbrojeve stupaca `S_j`
schonhage-strassen-claim-residues = Oba ostatka pripadaju koeficijentu `W`
schonhage-strassen-claim-joined = Dva su ostatka spojena
schonhage-strassen-claim-range = Raspon određuje koeficijent
schonhage-strassen-claim-assembled = Svaki je koeficijent na svom mjestu

schonhage-strassen-start = Modulo `2^n + 1` broj 2 je korijen iz jedinice. Transformaciji za ⟨u·v⟩ zato trebaju samo pomaci i zbrajanja, bez zaokruživanja.
schonhage-strassen-width =
    { $variant ->
       *[product] Metoda radi modulo `2^n + 1`. Uz `n` = ⟨n⟩ cijeli je produkt manji od toga, pa je jednak svom ostatku.
        [modular] Tražimo produkt modulo `2^⟨n⟩ + 1`. U tom obliku metoda poziva samu sebe.
    }
schonhage-strassen-direct = Širina ⟨n⟩ ne prelazi prag; do 8 bitova blokovi se ne bi ni smanjili. Izravno množenje daje ostatak ⟨w⟩.
schonhage-strassen-minus-one = Jedan je operand `2^⟨n⟩` i ima bit previše za blokove. No on je ovdje −1, pa je produkt suprotan drugom operandu: ⟨w⟩.
schonhage-strassen-split =
    Svaki broj režemo na { $b ->
        [one] ⟨b⟩ blok
        [few] ⟨b⟩ bloka
       *[other] ⟨b⟩ blokova
    } po { $l ->
        [one] ⟨l⟩ bit
        [few] ⟨l⟩ bita
       *[other] ⟨l⟩ bitova
    }. Zbog `2^n = −1` sve što prijeđe vrh omata se s minusom: to je negaciklička konvolucija.
schonhage-strassen-weigh = Korak 1. Modulo ⟨m⟩, `ψ` = ⟨ψ⟩ je korijen iz −1. Pomak bloka `i` za ⟨g⟩·`i` bitova daje mu težinu, pa konvolucija postaje ciklička.
schonhage-strassen-transformed = Isti leptiri transformiraju drugi operand. Nijednom od njih nije trebalo pravo množenje.
schonhage-strassen-pointwise = Korak 2. ⟨û_i·v̂_i⟩ daje ⟨ŵ_i⟩ modulo ⟨m⟩. To je isti ovaj problem, ali širine samo ⟨=2·l⟩.
schonhage-strassen-inverse = Korak 3. Transformiramo natrag i pomacima uklonimo težine. Dobivamo koeficijente modulo ⟨m⟩, a raspon im je veći za faktor ⟨b⟩.
schonhage-strassen-packed = Korak 4. Blokove zapišemo modulo ⟨b⟩, svaki u ⟨=3·lg(b)⟩-bitno polje. Jedan kratki produkt tada sadrži zbrojeve svih stupaca, pa i koeficijente modulo ⟨b⟩.
schonhage-strassen-coefficient = Korak 5. Ostaci ⟨y_i⟩ i ⟨r_i⟩ spojeni daju ⟨e⟩. Koeficijent ⟨i⟩ može biti toliki, pa to ostaje.
schonhage-strassen-negative = Korak 5. Ostaci ⟨y_i⟩ i ⟨r_i⟩ spojeni daju ⟨e⟩, previše za koeficijent ⟨i⟩. On je dakle negativni broj iz te klase, ⟨c_i⟩.
schonhage-strassen-assemble = Korak 6. Svaki koeficijent pomaknemo do njegova bloka i sve zbrojimo, modulo `2^⟨n⟩ + 1`. Dobivamo ⟨w⟩.
schonhage-strassen-done = Rezultat je ⟨w⟩. Svaka razina svodi širinu otprilike na njezin drugi korijen, pa razina ima samo oko `lg lg n`.
schonhage-strassen-ask-join = Koji nenegativan broj manji od ⟨b·m⟩ daje ⟨y_i⟩ modulo ⟨m⟩ i ⟨r_i⟩ modulo ⟨b⟩?

schonhage-strassen-proof-idea = _Blokovi._ Uz `x = 2^l` modul je `x^b + 1`. Koeficijenti produkta zato su negaciklička konvolucija blokova i dopuna ne treba.
schonhage-strassen-proof-shifts = _Pomaci._ Modulo `m = 2^(2l) + 1` za `ψ = 2^(2l/b)` vrijedi `ψ^b = −1`. Težine, korijeni i dijeljenje s `b` sve su potencije od 2.
schonhage-strassen-proof-calls = _Rekurzija._ Imamo `b` produkata po `2l` bitova, ukupno `2n` bitova, a svaka razina stoji `n·lg n`. To daje `n·lg n·lg lg n`. Harvey i van der Hoeven objavili su 2019. složenost `n·lg n`.
schonhage-strassen-proof-packed = _Modulo b._ Zbroj stupca ostataka manji je od `b^3`, pa uz po `3·lg b` bitova jedan produkt drži stupce odvojenima. Zanemarivo je kratak.
schonhage-strassen-proof-join = _Spajanje._ Koeficijent `i` dodaje `i + 1` produkata i oduzima njih `b − 1 − i`, svaki manji od `2^(2l)`. Taj je raspon kraći od `b·m`, pa dva ostatka određuju koeficijent.

schonhage-strassen-fault-never-negative = Svi koeficijenti kao pozitivni
schonhage-strassen-fault-never-negative-why = Čest previd. Omotani se članovi oduzimaju, pa koeficijent može biti negativan, a ostaci ga tada daju prevelikog za `b·m`.
