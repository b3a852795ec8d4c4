ntt-multiply-title = NTT množenje
ntt-multiply-summary = Množenje transformacijama po prostom modulu, bez zaokruživanja.
ntt-multiply-keywords = brojevna transformacija Polard konačno polje Galoa prost broj tačan FFT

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

ntt-multiply-remark-field = dužina, prost broj, koren

ntt-multiply-symbols =
    `P`: prost broj; u transformacijama se računa po modulu `P`
    `û`, `v̂`, `û_k`, `v̂_k`: transformacije cifara od `u` i `v` i njihovi elementi
    `ŵ`, `ŵ_k`: proizvod dve transformacije po elementima i njegov element `k`
    `ω′`: koren pre invertovanja
    `z`, `z_k`: u leptiru njegov stepen od `ω`; posle transformacija lista koeficijenata proizvoda i njen element `k`
    `x`: promenljiva polinoma
    `y`: pravi koeficijent proizvoda na mestu `k`
    `c_k`, `c`: prenos iz kolone `k`; u kodu je `c` poslednji prenos
    `t`: u kodu proizvod u leptiru; u dokazu broj transformisanih operanada
    `l`, `m`: u kodu dužine lista; u dokazu je `m` eksponent koji nije deljiv sa `n`
    `g`: ostatak koji se isprobava; prvi koji nije kvadrat daje koren
    `e`: redni broj faze
    `prime(P)`: da li je `P` prost
    `T`, `M`: broj svih operacija sa ostacima i prenosima i broj samih množenja ostataka. Potraga za `P`, stepeni od `ω` i deljenje sa `n` se ne broje

ntt-multiply-claim-bound = Nijedan koeficijent ne dostiže prost broj
ntt-multiply-claim-value = Činioci su vrednosti u `ω^k`
ntt-multiply-claim-inverse = Koren je invertovan
ntt-multiply-claim-scaled = Faktor `n` je uklonjen
ntt-multiply-claim-product = Sačuvane liste predstavljaju proizvod `u` i `v`

ntt-multiply-start =
    ⟨?u > 0, v > 0⟩ Da pomnožimo ⟨u⟩ i ⟨v⟩, njihove cifre čitamo kao koeficijente dva polinoma. Transformacije
    računamo po prostom modulu, pa se ništa ne zaokružuje.
    ⟨?u·v = 0⟩ Jedan činilac je nula, pa transformacija nije potrebna.
ntt-multiply-field =
    ⟨?min(ℓ(u), ℓ(v))·(b − 1)^2 < P⟩ Dužina transformacija je ⟨n⟩. Nijedan koeficijent ne prelazi
    ⟨=min(ℓ(u), ℓ(v))·(b − 1)^2⟩, a prost broj ⟨P⟩ je veći. Po tom modulu ⟨ω⟩ je koren iz jedinice reda ⟨n⟩.
ntt-multiply-transformed =
    ⟨?t = 1⟩ Ovo su vrednosti polinoma od `u` u stepenima od ⟨ω⟩, po modulu ⟨P⟩.
    ⟨?t = 2⟩ Ovo su vrednosti polinoma od `v` u istim tačkama, po modulu ⟨P⟩.
ntt-multiply-pointwise =
    Množimo dve vrednosti u `ω^⟨k⟩`: ⟨û_k·v̂_k⟩ je ⟨ŵ_k⟩ po modulu ⟨P⟩. To je vrednost proizvoda polinoma u
    toj tački.
ntt-multiply-turn-back =
    Da se od vrednosti vratimo koeficijentima, transformišemo korenom ⟨ω⟩, inverzom od ⟨ω′⟩ po modulu ⟨P⟩.
ntt-multiply-coefficients =
    Deljenje sa ⟨n⟩ daje koeficijente po modulu ⟨P⟩.
    ⟨?min(ℓ(u), ℓ(v))·(b − 1)^2 < P⟩ Svaki koeficijent je manji od ⟨P⟩, pa su ti ostaci upravo koeficijenti.
ntt-multiply-done =
    ⟨?u > 0, v > 0⟩ ⟨u·v = w⟩. Računali smo samo sa celim brojevima, pa nema greške zaokruživanja.
    ⟨?u·v = 0⟩ Jedan činilac je nula, pa je ⟨u·v = w⟩.

ntt-multiply-ask-pointwise = Koliko je ⟨û_k·v̂_k⟩ po modulu ⟨P⟩?

ntt-multiply-theorem =
    Za `u, v ≥ 0` u osnovi `b ≥ 2` algoritam vraća cifre od `w = u·v`. Primenjuje teoremu o konvoluciji
    (Briški, teorema 4.1.1) po prostom modulu `P` većem od svakog koeficijenta proizvoda. Rad Metody I
    napominje da se može uzeti konačno polje; izbor prostog broja je naš.
ntt-multiply-proof-begin = _Brojevi kao liste cifara._ Neka je `n` bar dužina svakog operanda.
    .padded = sve cifre od mesta `n` nadalje su 0
ntt-multiply-proof-field = _Dužina, prost broj i koren._
    .room = `n` se udvostručuje dok ne primi sve koeficijente proizvoda
    .bound = potraga za prostim brojem počinje iznad te granice
    .divides = svaki kandidat je za 1 veći od umnoška od `n`; zato `n` ima inverz po modulu `P`
    .principal =
        `ω ≡ g^((P − 1)/n)`, a potraga za `g` staje kad je `g^((P − 1)/2) ≡ −1`; zato red od `ω` deli `n`,
        stepen dvojke, ali ne i `n/2`, pa je jednak `n`
ntt-multiply-proof-transformed =
    _Transformacija je završena._ Njen poslednji blok je ceo vektor, uz `f = 0` i `s = 1`. Da leptiri čuvaju
    svoju invarijantu, dokazano je niže.
    .first = invarijanta leptira; u `p` su cifre od `u`
    .second = invarijanta leptira; u `p` su cifre od `v`
ntt-multiply-proof-pointwise = _Transformacija proizvoda._
    .values = element `k` dve transformacije
    .times = to ovaj korak računa
    .product =
        vrednost proizvoda polinoma u `ω^k`; on ima najviše `n` koeficijenata, pa je `ŵ` njegova
        transformacija
ntt-multiply-proof-back = _Leptirima odgovara i inverzni koren._
    .inverse = novi koren je stepen `n − 1` starog, čiji je red `n`
    .principal = inverz od −1 je −1
    .product = `ŵ` se ne menja, a poslednji element mu je vrednost u novom korenu
ntt-multiply-proof-exact = _Ostaci su koeficijenti._ Uzmimo bilo koje mesto `k` proizvoda.
    .wanted = koeficijent proizvoda polinoma
    .inverse =
        lema o inverznoj transformaciji, za proizvod polinoma: `ŵ` je njegova transformacija, a `a` je `ŵ`
        transformisan inverznim korenom
    .scaled = deljenje sa `n`, koje ima inverz; zato je `z_k ≡ y`
    .small = najviše jedan član po cifri kraćeg operanda, svaki proizvod dve cifre
    .equal = oba su između 0 i `P − 1`, a kongruentni su
ntt-multiply-proof-search =
    _Pretrage se završavaju._ Po Dirihleovoj teoremi ima beskonačno mnogo prostih brojeva za 1 većih od
    umnoška od `n`. Po Ojlerovom kriterijumu polovina ostataka `g` različitih od nule zadovoljava
    `g^((P − 1)/2) ≡ −1`. Udvostručavanjem `n` dostiže svaku dužinu, a petlje transformacija imaju zadate
    opsege.
ntt-multiply-proof-zero = _Jedan činilac je nula._
    .zero = algoritam odmah vraća 0
ntt-multiply-proof-count =
    _Skoro linearno._ Kad su prost broj i koren nađeni, vreme je srazmerno sa `n·lg(n)` operacija sa ostacima,
    a prostor sa `n` ostataka. To nije broj operacija sa bitovima: `P` je veći od granice koeficijenata, pa
    ostaci postaju duži sa operandima i osnovom.
    .length = `n` je 2 ili je njegova polovina bila prekratka
    .total = tri transformacije sa `lg(n)` faza po `n/2` leptira i `n` proizvoda u tačkama

ntt-multiply-fault-small-prime = Prost broj tek veći od cifara
ntt-multiply-fault-small-prime-why = Transformacije su tačne po svakom takvom prostom modulu. Ali ostatak je jednak koeficijentu samo ako je koeficijent manji od modula.
ntt-multiply-ask-root =
    Direktne transformacije dužine ⟨n⟩ koristile su koren ⟨ω′⟩ po modulu ⟨P⟩. Koji koren, od 0 do ⟨=P − 1⟩,
    vraća vrednosti u koeficijente?
