dft-figure = Mapa sa mestom transformacije u množenju, a ispod njena tekuća etapa i kružnica sa korenima iz jedinice.
dft-title = Furijeova transformacija
dft-summary = Vrednosti polinoma u korenima iz jedinice, na pet načina.
dft-title-input = Elementi
dft-title-output = Apsolutne vrednosti
dft-keywords = DFT FFT brza Furijeova Kuli Tjuki leptir spektar koreni iz jedinice interpolacija

dft-parameter-inverse = inverzna
dft-parameter-root = koren
dft-variant-recursive = rekurzivna
dft-variant-iterative = iterativna
dft-variant-matrix = matrica
dft-variant-remainders = ostaci
dft-variant-copying = sa kopijama

dft-example-exact = Modul 17
dft-example-inverse = Inverzna

dft-phase-calls = pozivi
dft-phase-halves = polovine po { $number }
dft-phase-rows = vrste

dft-event-pad = dopuna nulama
dft-event-split = podela na parne i neparne
dft-event-row = vrsta matrice
dft-event-remainder = par ostataka
dft-event-collect = sakupljanje vrednosti
dft-event-scale = deljenje sa n

dft-remark-block = blok dužine `2h` od `o`
dft-remark-even = prva polovina: parni
dft-remark-odd = druga polovina: neparni
dft-remark-low = `r mod (x^h − z)`
dft-remark-high = `r mod (x^h + z)`
dft-remark-printed = RECURSIVE-DFT

dft-symbols =
    `u`, `u_j`: zadati vektor i njegov element `j`
    `p`, `p_j`: `u` dopunjen nulama i shvaćen kao polinom i njegov element `j`; na slici podele `p_0` i `p_1` označavaju parnu i neparnu polovinu
    `w`, `w_k`: rezultat i njegov element `k`
    `x`: promenljiva polinoma
    `z`: stepen od `ω` koji ovaj korak koristi
    `t`, `t_j`: proizvod sa `z` ili lista takvih proizvoda
    `e`: u kodu redni broj faze; u formuli za `ω` osnova prirodnog logaritma
    `r`, `r_j`, `R`, `R_o`: ostatak od `p` za ovaj blok i njegovi koeficijenti; `R` čuva ostatke svih blokova
    `l`, `g`, `l_j`: ostaci od `r` po modulima `x^h − z` i `x^h + z` i jedan koeficijent
    `α`, `β`: tačke u kojima se računaju vrednosti polinoma; to su stepeni od `ω`
    `A`, `B`, `X`, `Y`, `X_k`, `Y_k`: kopije elemenata poziva sa parnim i sa neparnim indeksom; njihove transformacije; i njihov element `k`
    `â`, `â_k`, `ω_n`: transformacija koju poziv vraća, njen element `k` i koren iz jedinice tog poziva
    `P`, `Q`: element `k` transformacije parnih, odnosno neparnih elemenata
    `m`, `d`: eksponent koji nije deljiv sa `n` i stepen na koji `ω^m` daje −1
    `σ`: `n` za inverznu transformaciju, a inače 1
    `T`, `M`, `M′`: broj svih operacija sa elementima, a to su kompleksni brojevi ili ostaci, ne bitovi; samih množenja; množenja u jednom pozivu upola manje dužine. Stepeni od `ω` i deljenje sa `n` se ne broje
    `unity(n)`: kompleksni koren iz jedinice na `1/n` punog kruga
    `re(a)`, `im(a)`: realni i imaginarni delovi elemenata
    `modulus`, `root`, `inverse`: parametri: modul, koji kod čita kao 0 ako nije zadat; koren iz jedinice za taj modul; da li je transformacija inverzna
    `π`: pola kruga, u radijanima; uz njega je `i` imaginarna jedinica
    `a′_0`: element 0 pre deljenja sa `n`

dft-claim-row = Element je vrednost u `ω^k`
dft-claim-parted = Dve polovine čine polinom ovog poziva
dft-claim-pair = To su vrednosti polinoma ovog poziva
dft-claim-remainder = Svaki ostatak se slaže sa `p` u jednom korenu svog modula
dft-claim-low = `x^h` se računa kao `z`
dft-claim-goal = Preostaje da se izračuna upravo transformacija od `u`
dft-claim-scaled = Svaka vrednost je podeljena sa `n`

dft-station-digits = koeficijenti
dft-start = Vektor čitamo kao koeficijente polinoma `p`. Transformacija je niz njegovih vrednosti u stepenima jednog korena iz jedinice.
dft-start-inverse =
    Čitamo vektor kao vrednosti polinoma u stepenima korena iz jedinice. Koeficijente dobijamo transformacijom
    sa inverznim korenom i deljenjem dužinom.
dft-pad =
    ⟨?ℓ(u) < n⟩ Vektor dopunjujemo nulama.
    ⟨?n > 1⟩ Dužina je ⟨n⟩, stepen dvojke. Za koren važi `ω^(n/2) ≡ −1`, pa je druga polovina njegovih stepena
    suprotna prvoj.
    ⟨?n = 1⟩ Dužina je 1. Polinom je konstanta, i ona je njegova transformacija.
dft-pad-inverse =
    ⟨?ℓ(u) < n⟩ Za vrednosti koje nedostaju uzimamo 0.
    ⟨?⟩ Dužina je ⟨n⟩, stepen dvojke. Od sada `ω` označava inverz korena.
dft-split =
    ⟨?a_o ≡ p_f, a_(o+h) ≡ p_(f+s)⟩ Ovaj blok ima dužinu ⟨=2·h⟩. Parni elementi su mu u prvoj polovini, a
    neparni u drugoj. Prvo transformišemo svaku polovinu.
dft-join = Obe polovine su transformisane. Sada ih spajaju leptiri, po jedan za svaki par korena `z` i `−z`.
dft-part =
    ⟨?A_0 ≡ a_0, B_0 ≡ a_1⟩ Ovaj poziv ima dužinu ⟨=2·h⟩. Elemente sa parnim indeksom kopiramo u `A`, a one
    sa neparnim u `B`. Svaki od tih vektora se transformiše zasebnim pozivom, sa kvadratom korena.
dft-pair =
    Množimo ⟨y′⟩ sa `z`, a to je ⟨z⟩. Ako taj proizvod dodamo na ⟨x′⟩, dobijamo ⟨â_k⟩, vrednost u `z`. Ako
    ga oduzmemo, dobijamo ⟨â_(k+h)⟩, vrednost u `−z`.
    ⟨?modulus > 0⟩ Sve računamo po modulu ⟨modulus⟩.
dft-returned = Prvi poziv vraća vrednosti u stepenima od `ω`, redom.
dft-row =
    Vrsta ⟨k⟩ Vandermondove matrice sadrži stepene od `ω^⟨k⟩`. Svaki množimo njegovim koeficijentom i
    sabiramo: zbir je ⟨a_k⟩.
    ⟨?modulus > 0⟩ Sve računamo po modulu ⟨modulus⟩.
dft-remainder =
    Ovde je `z` jednako ⟨z⟩. Za ostatak po modulu `x^⟨h⟩ − z` donjoj polovini od `r` dodajemo gornju pomnoženu
    sa `z`. Za ostatak po modulu `x^⟨h⟩ + z` taj proizvod oduzimamo.
dft-collect = Ostatak pri deljenju sa `x − ω^k` je vrednost u `ω^k`. U listovima su te vrednosti poređane po obrnutim bitovima.
dft-scale = Transformacija sa inverznim korenom daje svaki koeficijent pomnožen sa ⟨n⟩, pa delimo sa ⟨n⟩.
dft-done =
    Ove vrednosti određuju polinom: inverzna transformacija vraća njegove koeficijente. Vrednosti proizvoda su
    proizvodi vrednosti.
dft-done-inverse = Ovo su koeficijenti polinoma koji ima zadate vrednosti.

dft-ask-row = Kolika je vrednost polinoma u `ω^⟨k⟩`?
dft-ask-remainder = Stavimo ⟨z⟩ umesto `x^⟨h⟩`. Koliki je slobodan član ostatka?

dft-theorem =
    Neka je `p` vektor `u` dopunjen nulama do dužine `n` koja je stepen dvojke. U komutativnom prstenu u kom
    2 ima inverz neka je `ω^(n/2) = −1`, odnosno `ω = 1` za `n = 1`. Algoritam vraća vrednosti `p(ω^k)` za
    `0 ≤ k < n`. Sa inverznim korenom i deljenjem sa `n` vraća koeficijente polinoma stepena manjeg od `n`
    čije su vrednosti elementi od `p`. Za kompleksne brojeve to važi do na zaokruživanje. Ivanović i Metody I
    koriste kompleksne brojeve, a prsten koristi Briški.
dft-proof-principal = _Koren je glavni._ Neka je `ω^(n/2) ≡ −1` i neka `m` nije deljivo sa `n`.
    .powers = koren iz jedinice zove se glavni ako je ovaj zbir 0 za svako takvo `m`
    .minus = `n` je stepen dvojke, pa je `d` ceo broj, a `d·m` neparan umnožak od `n/2`
    .shift = `ω^n ≡ 1`, pa faktor `ω^(d·m)` samo ciklično pomera članove zbira za `d` mesta
    .zero = `2·S ≡ 0`, a 2 ima inverz
dft-proof-slides =
    _RECURSIVE-DFT, kako ga navodi Ivanović._ Ako je `n = 1`, vratimo `p`. Inače parne elemente kopiramo u
    jedan vektor, a neparne u drugi, i svaki transformišemo pozivom dužine `n/2`. Neka su `P` i `Q` elementi
    `k` ta dva rezultata. Za `k` od 0 do `n/2 − 1` element `k` postaje `P + ω^k·Q`, element `k + n/2`
    postaje `P − ω^k·Q`, a `ω^k` množimo sa `ω` za sledeće `k`. Naš kod stepene od `ω` uzima kao poznate.
    Sve kopira unapred, obrtanjem bitova, a zatim iste leptire računa u mestu.
    .halves = indukcijom po dužini; ta dva poziva imaju koren `ω^2`
    .sum = `P` sadrži članove od `p(ω^k)` sa parnim indeksom, a `ω^k·Q` one sa neparnim
    .difference = `ω^(n/2) ≡ −1`, pa znak menjaju samo članovi sa neparnim indeksom
dft-proof-begin = _Dopuna čuva polinom._ Još nije izračunata nijedna vrednost.
    .goal = nule kao najviši koeficijenti ne menjaju nijednu vrednost
dft-proof-call = _Poziv zatiče svoje elemente na mestu._ Raniji pozivi su menjali samo druge blokove.
    .placed = obrnuti bitovi od `o` daju `f`, a oni od `o + h` daju `f + s`
dft-proof-parting =
    _Parni i neparni stepeni._ Shvatimo `a`, `A` i `B` kao polinome. Tada je `a(x) = A(x^2) + x·B(x^2)`.
    Ivanović koren poziva računa iz njegove dužine; ovde se on prosleđuje, pa može biti ostatak ili inverz.
    .parted = u korenu poziva `ω^s`; `A` sadrži članove sa parnim stepenom, a `B` one sa neparnim
dft-proof-returned = _Oba poziva su završena._ Svaki ima upola manju dužinu i koren `ω^(2·s)`.
    .ready = indukcijom po dužini, `X` i `Y` su transformacije od `A` i `B`; element 0 je vrednost u 1
dft-proof-combined = _Dve vrednosti iz dve polovine._ `z` je `k` puta pomnoženo korenom poziva, pa je jednako `α`.
    .halves = element `k` od `X` i od `Y`
    .butterfly = ono što ta dva reda računaju
    .values = `a(x) = A(x^2) + x·B(x^2)` u `α` i u `−α`, a to je `ω^((k+h)·s)`
dft-proof-first = _Prvi poziv ima ceo `p`._
    .values = koren mu je `ω`, a petlja je postavila svaki element; jedan element je sam svoja transformacija
dft-proof-twice =
    _Skoro linearno._ Vreme je srazmerno sa `n·lg(n)` operacija sa elementima, a prostor sa `n`. Ivanović daje
    taj red veličine; tačan broj je naš.
    .total = ima `lg(n)` nivoa poziva, a u štampanom obliku svaki element nivoa traži svoje množenje
    .all = svaki proizvod se jednom dodaje ili oduzima
dft-proof-row = _Još jedna vrednost._ Elementi pre `k` su tačni i ne menjaju se.
    .value = vrsta `k` matrice puta `p`; to je `p(ω^k)` po definiciji
dft-proof-remainder =
    _Ostatak čuva vrednosti._ Invarijanta kaže da se `r` slaže sa `p` u tačkama `ω^(k+j·n/(2·h))`; na početku
    je `r` upravo `p`. Neka je `α` takva tačka sa parnim `j`, pa je `α^h ≡ z`, a `β` tačka sa neparnim `j`, pa
    je `β^h ≡ −z`.
    .before = invarijanta za ovaj blok
    .low = `l` je `r` sa `z` umesto `x^h`, što u `α` ništa ne menja
    .high = `g` je `r` sa `−z` umesto `x^h`, što u `β` ništa ne menja
    .after = spojimo redove; ta dva eksponenta su mesta `o` i `o + h` sa obrnutim bitovima
dft-proof-halving =
    _Blokovi se polove._ Posle `lg(n)` nivoa dužina im je 1, a svaka petlja unutar nivoa ima zadat opseg.
dft-proof-leaves = _Poslednji ostaci su konstante._
    .values = po invarijanti je konstanta na mestu `rev(k, n)` jednaka `p(ω^k)`
dft-proof-scale = _Inverzna transformacija deli dužinom._
    .scaled = u `a` je bila transformacija, a `n` kao stepen dvojke ima inverz
dft-proof-end = _Izračunate su sve vrednosti._
    .result = invarijanta, sada za ceo vektor; inverzna transformacija je još podelila sa `σ = n`
dft-proof-undone =
    _Rezultat ima zadate vrednosti._ Ovde je `ω` inverzni koren, takođe glavni, pa je `ω^(n−i)` stepen `i`
    polaznog korena.
    .given = `w_k` je `p(ω^k)/n`, pa je leva strana `G/n` iz leme o inverznoj transformaciji
dft-proof-recurrence =
    _Rekurentna jednačina._ Vreme je srazmerno sa `n·lg(n)` operacija sa elementima, a prostor sa `n`.
    Ivanović daje taj red veličine; tačan broj je naš.
    .half = induktivna pretpostavka, za dužinu `n/2`
    .twice = dva poziva upola manje dužine i `n/2` leptira sa po jednim množenjem
    .total = prvi red uvrstimo u drugi; za dužinu 1 nema množenja
    .all = svaki proizvod se jednom dodaje i jednom oduzima
dft-proof-levels =
    _Skoro linearno._ Vreme je srazmerno sa `n·lg(n)` operacija sa elementima, a prostor sa `n`.
    .total = nivoa ima `lg(n)`, a svaki traži jedno množenje na dva elementa
    .all = svaki proizvod se jednom dodaje i jednom oduzima
dft-proof-rows =
    _Kvadratno._ Vreme je srazmerno sa `n^2` operacija sa elementima. Matrica se ne čuva, pa je prostor
    srazmeran sa `n`.
    .total = `n` vrsta sa po `n` množenja
    .all = svaki proizvod se dodaje zbiru svoje vrste

dft-fault-no-reorder = Bez preuređivanja
dft-fault-no-reorder-why =
    Leptiru trebaju parni elementi u jednoj polovini bloka, a neparni u drugoj. Bez preuređivanja polovine
    sadrže prve i poslednje elemente.
dft-fault-no-scaling = Bez deljenja sa n
dft-fault-no-scaling-why =
    Transformacija sa `ω`, a zatim sa `ω^(−1)`, množi svaki element sa `n`. To poništava tek deljenje.
dft-ask-scaled =
    Transformacija inverznim korenom ima dužinu ⟨n⟩, a njen element 0 je ⟨a′_0⟩. Koliki je element 0 rezultata?
