dft-figure = Karta s mjestom transformacije u množenju, a ispod njezina trenutačna faza i kružnica s korijenima iz jedinice.
dft-title = Fourierova transformacija
dft-summary = Vrijednosti polinoma u korijenima iz jedinice, na pet načina.
dft-title-input = Elementi
dft-title-output = Apsolutne vrijednosti
dft-keywords = DFT FFT brza Fourierova Cooley Tukey leptir spektar korijeni iz jedinice interpolacija

dft-parameter-inverse = inverz
dft-parameter-root = korijen
dft-variant-recursive = rekurzivno
dft-variant-iterative = iterativno
dft-variant-matrix = matrica
dft-variant-remainders = ostaci
dft-variant-copying = s kopijama

dft-example-exact = Modulo 17
dft-example-inverse = Inverz

dft-phase-calls = pozivi
dft-phase-halves = polovice po { $number }
dft-phase-rows = redci

dft-event-pad = dopuna
dft-event-split = podjela na parne i neparne
dft-event-row = redak matrice
dft-event-remainder = par ostataka
dft-event-collect = skupljanje vrijednosti
dft-event-scale = dijeljenje s n

dft-remark-block = blok duljine `2h` od `o`
dft-remark-even = prva polovica: parni
dft-remark-odd = druga polovica: neparni
dft-remark-low = `r mod (x^h − z)`
dft-remark-high = `r mod (x^h + z)`
dft-remark-printed = RECURSIVE-DFT

dft-symbols =
    `u`, `u_j`: zadani vektor i njegov element `j`
    `p`, `p_j`: `u` dopunjen nulama i shvaćen kao polinom te njegov element `j`; na slici podjele `p_0` i `p_1` označavaju parnu i neparnu polovicu
    `w`, `w_k`: rezultat i njegov element `k`
    `x`: varijabla polinoma
    `z`: potencija od `ω` koju ovaj korak koristi
    `t`, `t_j`: produkt sa `z` ili lista takvih produkata
    `e`: u kodu redni broj faze; u formuli za `ω` baza prirodnog logaritma
    `r`, `r_j`, `R`, `R_o`: ostatak od `p` za ovaj blok i njegovi koeficijenti; `R` čuva ostatke svih blokova
    `l`, `g`, `l_j`: ostaci od `r` modulo `x^h − z` i `x^h + z` te jedan koeficijent
    `α`, `β`: točke u kojima se polinomi izvrednjavaju; to su potencije od `ω`
    `A`, `B`, `X`, `Y`, `X_k`, `Y_k`: kopije elemenata poziva s parnim i s neparnim indeksom; njihove transformacije; i njihov element `k`
    `â`, `â_k`, `ω_n`: transformacija koju poziv vraća, njezin element `k` i korijen iz jedinice tog poziva
    `P`, `Q`: element `k` transformacije parnih, odnosno neparnih elemenata
    `m`, `d`: eksponent koji nije višekratnik od `n` i potencija na koju `ω^m` daje −1
    `σ`: `n` za inverznu transformaciju, a inače 1
    `T`, `M`, `M′`: broj svih operacija s elementima, a to su kompleksni brojevi ili ostaci, ne bitovi; samih množenja; množenja u jednom pozivu upola manje duljine. Potencije od `ω` i dijeljenje s `n` ne broje se
    `unity(n)`: kompleksni korijen iz jedinice na `1/n` punog kruga
    `re(a)`, `im(a)`: realni i imaginarni dijelovi elemenata
    `modulus`, `root`, `inverse`: parametri: modul, koji kod čita kao 0 ako nije zadan; korijen iz jedinice za taj modul; je li transformacija inverzna
    `π`: pola kruga, u radijanima; uz njega je `i` imaginarna jedinica
    `a′_0`: element 0 prije dijeljenja s `n`

dft-claim-row = Element je vrijednost u `ω^k`
dft-claim-parted = Dvije polovice čine polinom ovog poziva
dft-claim-pair = To su vrijednosti polinoma ovog poziva
dft-claim-remainder = Svaki se ostatak slaže s `p` u jednom korijenu svog modula
dft-claim-low = `x^h` vrijedi kao `z`
dft-claim-goal = Preostaje izračunati upravo transformaciju od `u`
dft-claim-scaled = Svaka je vrijednost podijeljena s `n`

dft-station-digits = koeficijenti
dft-start = Vektor čitamo kao koeficijente polinoma `p`. Transformacija je niz njegovih vrijednosti u potencijama korijena iz jedinice.
dft-start-inverse =
    Čitamo vektor kao vrijednosti polinoma u potencijama korijena iz jedinice. Koeficijente dobivamo
    transformacijom s inverznim korijenom i dijeljenjem duljinom.
dft-pad =
    ⟨?ℓ(u) < n⟩ Vektor dopunjujemo nulama.
    ⟨?n > 1⟩ Duljina je ⟨n⟩, potencija od 2. Za korijen vrijedi `ω^(n/2) ≡ −1`, pa je druga polovica njegovih
    potencija suprotna prvoj.
    ⟨?n = 1⟩ Duljina je 1. Polinom je konstanta, i ona je njegova transformacija.
dft-pad-inverse =
    ⟨?ℓ(u) < n⟩ Za vrijednosti koje nedostaju uzimamo 0.
    ⟨?⟩ Duljina je ⟨n⟩, potencija od 2. Odsad `ω` označava inverz korijena.
dft-split =
    ⟨?a_o ≡ p_f, a_(o+h) ≡ p_(f+s)⟩ Ovaj blok ima duljinu ⟨=2·h⟩. Parni su mu elementi u prvoj polovici, a
    neparni u drugoj. Najprije transformiramo svaku polovicu.
dft-join =
    Obje su polovice transformirane. Sada ih spajaju leptiri, po jedan za svaki par korijena `z` i `−z`.
dft-part =
    ⟨?A_0 ≡ a_0, B_0 ≡ a_1⟩ Ovaj poziv ima duljinu ⟨=2·h⟩. Elemente s parnim indeksom kopiramo u `A`, a one
    s neparnim u `B`. Svaki se od tih vektora transformira zasebnim pozivom, s kvadratom korijena.
dft-pair =
    Množimo ⟨y′⟩ sa `z`, a to je ⟨z⟩. Dodamo li taj produkt na ⟨x′⟩, dobivamo ⟨â_k⟩, vrijednost u `z`.
    Oduzmemo li ga, dobivamo ⟨â_(k+h)⟩, vrijednost u `−z`.
    ⟨?modulus > 0⟩ Sve računamo modulo ⟨modulus⟩.
dft-returned = Prvi poziv vraća vrijednosti u potencijama od `ω`, po redu.
dft-row =
    Redak ⟨k⟩ Vandermondeove matrice sadrži potencije od `ω^⟨k⟩`. Svaku množimo njezinim koeficijentom i
    zbrajamo: zbroj je ⟨a_k⟩.
    ⟨?modulus > 0⟩ Sve računamo modulo ⟨modulus⟩.
dft-remainder =
    Ovdje je `z` jednak ⟨z⟩. Za ostatak modulo `x^⟨h⟩ − z` donjoj polovici od `r` dodajemo gornju pomnoženu sa
    `z`. Za ostatak modulo `x^⟨h⟩ + z` taj produkt oduzimamo.
dft-collect = Ostatak modulo `x − ω^k` je vrijednost u `ω^k`. U listovima su te vrijednosti poredane po obrnutim bitovima.
dft-scale = Transformacija s inverznim korijenom daje svaki koeficijent pomnožen s ⟨n⟩, pa dijelimo s ⟨n⟩.
dft-done =
    Ove vrijednosti određuju polinom: inverzna transformacija vraća njegove koeficijente. Vrijednosti produkta
    su produkti vrijednosti.
dft-done-inverse = Ovo su koeficijenti polinoma koji ima zadane vrijednosti.

dft-ask-row = Kolika je vrijednost polinoma u `ω^⟨k⟩`?
dft-ask-remainder = Uvrstimo ⟨z⟩ umjesto `x^⟨h⟩`. Koliki je slobodni član ostatka?

dft-theorem =
    Neka je `p` vektor `u` dopunjen nulama do duljine `n` koja je potencija od 2. U komutativnom prstenu u
    kojem 2 ima inverz neka je `ω^(n/2) = −1`, odnosno `ω = 1` za `n = 1`. Algoritam vraća vrijednosti
    `p(ω^k)` za `0 ≤ k < n`. S inverznim korijenom i dijeljenjem s `n` vraća koeficijente polinoma stupnja
    manjeg od `n` čije su vrijednosti elementi od `p`. Za kompleksne brojeve to vrijedi do na zaokruživanje.
    Ivanović i Metody I koriste kompleksne brojeve, a prsten koristi Briški.
dft-proof-principal = _Korijen je glavni._ Neka je `ω^(n/2) ≡ −1` i neka `m` nije višekratnik od `n`.
    .powers = korijen iz jedinice zove se glavni ako je ovaj zbroj 0 za svaki takav `m`
    .minus = `n` je potencija od 2, pa je `d` cijeli broj, a `d·m` neparan višekratnik od `n/2`
    .shift = `ω^n ≡ 1`, pa faktor `ω^(d·m)` samo ciklički pomiče članove zbroja za `d` mjesta
    .zero = `2·S ≡ 0`, a 2 ima inverz
dft-proof-slides =
    _RECURSIVE-DFT, kako ga navodi Ivanović._ Ako je `n = 1`, vratimo `p`. Inače parne elemente kopiramo u
    jedan vektor, a neparne u drugi, i svaki transformiramo pozivom duljine `n/2`. Neka su `P` i `Q`
    elementi `k` tih dvaju rezultata. Za `k` od 0 do `n/2 − 1` element `k` postaje `P + ω^k·Q`, element
    `k + n/2` postaje `P − ω^k·Q`, a `ω^k` množimo s `ω` za sljedeći `k`. Naš kod potencije od `ω` uzima kao
    poznate. Sve kopira unaprijed, obrtanjem bitova, a zatim iste leptire računa na mjestu.
    .halves = indukcijom po duljini; ta dva poziva imaju korijen `ω^2`
    .sum = `P` sadrži članove od `p(ω^k)` s parnim indeksom, a `ω^k·Q` one s neparnim
    .difference = `ω^(n/2) ≡ −1`, pa predznak mijenjaju samo članovi s neparnim indeksom
dft-proof-begin = _Dopuna čuva polinom._ Još nije izračunata nijedna vrijednost.
    .goal = nule kao najviši koeficijenti ne mijenjaju nijednu vrijednost
dft-proof-call = _Poziv zatječe svoje elemente na mjestu._ Raniji su pozivi mijenjali samo druge blokove.
    .placed = obrnuti bitovi od `o` daju `f`, a oni od `o + h` daju `f + s`
dft-proof-parting =
    _Parne i neparne potencije._ Shvatimo `a`, `A` i `B` kao polinome. Tada je `a(x) = A(x^2) + x·B(x^2)`.
    Ivanović korijen poziva računa iz njegove duljine; ovdje se on prosljeđuje, pa može biti ostatak ili inverz.
    .parted = u korijenu poziva `ω^s`; `A` sadrži članove s parnom potencijom, a `B` one s neparnom
dft-proof-returned = _Oba su poziva završila._ Svaki ima upola manju duljinu i korijen `ω^(2·s)`.
    .ready = indukcijom po duljini, `X` i `Y` su transformacije od `A` i `B`; element 0 je vrijednost u 1
dft-proof-combined = _Dvije vrijednosti iz dviju polovica._ `z` je `k` puta pomnožen korijenom poziva, pa je jednak `α`.
    .halves = element `k` od `X` i od `Y`
    .butterfly = ono što ta dva retka računaju
    .values = `a(x) = A(x^2) + x·B(x^2)` u `α` i u `−α`, a to je `ω^((k+h)·s)`
dft-proof-first = _Prvi poziv ima cijeli `p`._
    .values = korijen mu je `ω`, a petlja je postavila svaki element; jedan je element sam svoja transformacija
dft-proof-twice =
    _Gotovo linearno._ Vrijeme je razmjerno s `n·lg(n)` operacija s elementima, a prostor s `n`. Ivanović daje
    taj red veličine; točan je broj naš.
    .total = ima `lg(n)` razina poziva, a u tiskanom obliku svaki element razine traži svoje množenje
    .all = svaki se produkt jednom dodaje ili oduzima
dft-proof-row = _Još jedna vrijednost._ Elementi prije `k` su točni i ne mijenjaju se.
    .value = redak `k` matrice puta `p`; to je `p(ω^k)` po definiciji
dft-proof-remainder =
    _Ostatak čuva vrijednosti._ Invarijanta kaže da se `r` slaže s `p` u točkama `ω^(k+j·n/(2·h))`; na početku
    je `r` upravo `p`. Neka je `α` takva točka s parnim `j`, pa je `α^h ≡ z`, a `β` točka s neparnim `j`, pa
    je `β^h ≡ −z`.
    .before = invarijanta za ovaj blok
    .low = `l` je `r` sa `z` umjesto `x^h`, što u `α` ništa ne mijenja
    .high = `g` je `r` s `−z` umjesto `x^h`, što u `β` ništa ne mijenja
    .after = spojimo retke; ta su dva eksponenta mjesta `o` i `o + h` s obrnutim bitovima
dft-proof-halving =
    _Blokovi se raspolavljaju._ Nakon `lg(n)` razina duljina im je 1, a svaka petlja unutar razine ima zadan
    raspon.
dft-proof-leaves = _Zadnji su ostaci konstante._
    .values = po invarijanti je konstanta na mjestu `rev(k, n)` jednaka `p(ω^k)`
dft-proof-scale = _Inverzna transformacija dijeli duljinom._
    .scaled = u `a` je bila transformacija, a `n` kao potencija od 2 ima inverz
dft-proof-end = _Izračunate su sve vrijednosti._
    .result = invarijanta, sada za cijeli vektor; inverzna je transformacija još podijelila sa `σ = n`
dft-proof-undone =
    _Rezultat ima zadane vrijednosti._ Ovdje je `ω` inverzni korijen, također glavni, pa je `ω^(n−i)`
    potencija `i` izvornog korijena.
    .given = `w_k` je `p(ω^k)/n`, pa je lijeva strana `G/n` iz leme o inverznoj transformaciji
dft-proof-recurrence =
    _Rekurzivna relacija._ Vrijeme je razmjerno s `n·lg(n)` operacija s elementima, a prostor s `n`. Ivanović
    daje taj red veličine; točan je broj naš.
    .half = pretpostavka indukcije, za duljinu `n/2`
    .twice = dva poziva upola manje duljine i `n/2` leptira s po jednim množenjem
    .total = prvi redak uvrstimo u drugi; za duljinu 1 nema množenja
    .all = svaki se produkt jednom dodaje i jednom oduzima
dft-proof-levels =
    _Gotovo linearno._ Vrijeme je razmjerno s `n·lg(n)` operacija s elementima, a prostor s `n`.
    .total = razina ima `lg(n)`, a svaka traži jedno množenje na dva elementa
    .all = svaki se produkt jednom dodaje i jednom oduzima
dft-proof-rows =
    _Kvadratno._ Vrijeme je razmjerno s `n^2` operacija s elementima. Matrica se ne sprema, pa je prostor
    razmjeran s `n`.
    .total = `n` redaka s po `n` množenja
    .all = svaki se produkt dodaje zbroju svog retka

dft-fault-no-reorder = Bez preslagivanja
dft-fault-no-reorder-why =
    Leptiru trebaju parni elementi u jednoj polovici bloka, a neparni u drugoj. Bez preslagivanja polovice
    sadrže prve i zadnje elemente.
dft-fault-no-scaling = Bez dijeljenja s n
dft-fault-no-scaling-why =
    Transformacija s `ω`, a zatim s `ω^(−1)`, množi svaki element s `n`. To poništava tek dijeljenje.
dft-ask-scaled =
    Transformacija inverznim korijenom ima duljinu ⟨n⟩, a njezin element 0 je ⟨a′_0⟩. Koliki je element 0
    rezultata?
