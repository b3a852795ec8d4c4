ntt-multiply-title = Množenje NTT-om
ntt-multiply-summary = Množenje transformacijama modulo prost broj, bez zaokruživanja.
ntt-multiply-keywords = brojevna transformacija Pollard konačno Galoisovo polje prost broj egzaktni FFT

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

ntt-multiply-remark-field = duljina, prosti broj, korijen

ntt-multiply-symbols =
    `P`: prosti broj; u transformacijama se računa modulo `P`
    `û`, `v̂`, `û_k`, `v̂_k`: transformacije znamenki od `u` i `v` te njihovi elementi
    `ŵ`, `ŵ_k`: produkt dviju transformacija po elementima i njegov element `k`
    `ω′`: korijen prije invertiranja
    `z`, `z_k`: u leptiru njegova potencija od `ω`; nakon transformacija lista koeficijenata produkta i njezin element `k`
    `x`: varijabla polinoma
    `y`: pravi koeficijent produkta na mjestu `k`
    `c_k`, `c`: prijenos iz stupca `k`; u kodu je `c` zadnji prijenos
    `t`: u kodu produkt u leptiru; u dokazu broj transformiranih operanada
    `l`, `m`: u kodu duljine lista; u dokazu je `m` eksponent koji nije višekratnik od `n`
    `g`: ostatak koji se isprobava; prvi koji nije kvadrat daje korijen
    `e`: redni broj faze
    `prime(P)`: je li `P` prost
    `T`, `M`: broj svih operacija s ostacima i prijenosima te broj samih množenja ostataka. Potraga za `P`, potencije od `ω` i dijeljenje s `n` ne broje se

ntt-multiply-claim-bound = Koeficijenti ne dosežu prosti broj
ntt-multiply-claim-value = Faktori su vrijednosti u `ω^k`
ntt-multiply-claim-inverse = Korijen je invertiran
ntt-multiply-claim-scaled = Faktor `n` je uklonjen
ntt-multiply-claim-product = Spremljene liste predstavljaju produkt od `u` i `v`

ntt-multiply-start =
    ⟨?u > 0, v > 0⟩ Da pomnožimo ⟨u⟩ i ⟨v⟩, njihove znamenke čitamo kao koeficijente dvaju polinoma.
    Transformacije računamo modulo prost broj, pa se ništa ne zaokružuje.
    ⟨?u·v = 0⟩ Jedan je faktor nula, pa transformacija nije potrebna.
ntt-multiply-field =
    ⟨?min(ℓ(u), ℓ(v))·(b − 1)^2 < P⟩ Duljina transformacija je ⟨n⟩. Nijedan koeficijent ne prelazi
    ⟨=min(ℓ(u), ℓ(v))·(b − 1)^2⟩, a prosti broj ⟨P⟩ je veći. Modulo taj broj ⟨ω⟩ je korijen iz jedinice reda
    ⟨n⟩.
ntt-multiply-transformed =
    ⟨?t = 1⟩ Ovo su vrijednosti polinoma od `u` u potencijama od ⟨ω⟩, modulo ⟨P⟩.
    ⟨?t = 2⟩ Ovo su vrijednosti polinoma od `v` u istim točkama, modulo ⟨P⟩.
ntt-multiply-pointwise =
    Množimo dvije vrijednosti u `ω^⟨k⟩`: ⟨û_k·v̂_k⟩ je ⟨ŵ_k⟩ modulo ⟨P⟩. To je vrijednost produkta polinoma u
    toj točki.
ntt-multiply-turn-back =
    Da se od vrijednosti vratimo koeficijentima, transformiramo korijenom ⟨ω⟩, inverzom od ⟨ω′⟩ modulo ⟨P⟩.
ntt-multiply-coefficients =
    Dijeljenje s ⟨n⟩ daje koeficijente modulo ⟨P⟩.
    ⟨?min(ℓ(u), ℓ(v))·(b − 1)^2 < P⟩ Svaki je koeficijent manji od ⟨P⟩, pa su ti ostaci upravo koeficijenti.
ntt-multiply-done =
    ⟨?u > 0, v > 0⟩ ⟨u·v = w⟩. Računali smo samo s cijelim brojevima, pa nema pogreške zaokruživanja.
    ⟨?u·v = 0⟩ Jedan je faktor nula, pa je ⟨u·v = w⟩.

ntt-multiply-ask-pointwise = Koliko je ⟨û_k·v̂_k⟩ modulo ⟨P⟩?

ntt-multiply-theorem =
    Za `u, v ≥ 0` u bazi `b ≥ 2` algoritam vraća znamenke od `w = u·v`. Primjenjuje teorem konvolucije
    (Briški, teorem 4.1.1) modulo prost broj `P` veći od svakog koeficijenta produkta. Rad Metody I napominje
    da se može uzeti konačno polje; izbor prostog broja je naš.
ntt-multiply-proof-begin = _Brojevi kao liste znamenki._ Neka je `n` barem duljina svakog operanda.
    .padded = sve su znamenke od mjesta `n` nadalje 0
ntt-multiply-proof-field = _Duljina, prosti broj i korijen._
    .room = `n` se udvostručuje dok ne primi sve koeficijente produkta
    .bound = potraga za prostim brojem počinje iznad te ograde
    .divides = svaki je kandidat za 1 veći od višekratnika od `n`; zato `n` ima inverz modulo `P`
    .principal =
        `ω ≡ g^((P − 1)/n)`, a potraga za `g` staje kad je `g^((P − 1)/2) ≡ −1`; zato red od `ω` dijeli `n`,
        potenciju od 2, ali ne i `n/2`, pa je jednak `n`
ntt-multiply-proof-transformed =
    _Transformacija je gotova._ Njezin je zadnji blok cijeli vektor, uz `f = 0` i `s = 1`. Da leptiri čuvaju
    svoju invarijantu, dokazano je niže.
    .first = invarijanta leptira; u `p` su znamenke od `u`
    .second = invarijanta leptira; u `p` su znamenke od `v`
ntt-multiply-proof-pointwise = _Transformacija produkta._
    .values = element `k` dviju transformacija
    .times = to ovaj korak računa
    .product =
        vrijednost produkta polinoma u `ω^k`; on ima najviše `n` koeficijenata, pa je `ŵ` njegova
        transformacija
ntt-multiply-proof-back = _Leptirima odgovara i inverzni korijen._
    .inverse = novi je korijen potencija `n − 1` starog, čiji je red `n`
    .principal = inverz od −1 je −1
    .product = `ŵ` se ne mijenja, a zadnji mu je element vrijednost u novom korijenu
ntt-multiply-proof-exact = _Ostaci su koeficijenti._ Uzmimo bilo koje mjesto `k` produkta.
    .wanted = koeficijent produkta polinoma
    .inverse =
        lema o inverznoj transformaciji, za produkt polinoma: `ŵ` je njegova transformacija, a `a` je `ŵ`
        transformiran inverznim korijenom
    .scaled = dijeljenje s `n`, koji ima inverz; zato je `z_k ≡ y`
    .small = najviše jedan član po znamenki kraćeg operanda, svaki produkt dviju znamenki
    .equal = oba su između 0 i `P − 1`, a kongruentni su
ntt-multiply-proof-search =
    _Pretrage završavaju._ Po Dirichletovu teoremu beskonačno je mnogo prostih brojeva za 1 većih od
    višekratnika od `n`. Po Eulerovu kriteriju polovica ostataka `g` različitih od nule zadovoljava
    `g^((P − 1)/2) ≡ −1`. Udvostručavanjem `n` doseže svaku duljinu, a petlje transformacija imaju zadane
    raspone.
ntt-multiply-proof-zero = _Jedan je faktor nula._
    .zero = algoritam odmah vraća 0
ntt-multiply-proof-count =
    _Gotovo linearno._ Kad su prosti broj i korijen nađeni, vrijeme je razmjerno s `n·lg(n)` operacija s
    ostacima, a prostor s `n` ostataka. To nije broj operacija s bitovima: `P` je veći od ograde
    koeficijenata, pa ostaci postaju dulji s operandima i bazom.
    .length = `n` je 2 ili je njegova polovica bila prekratka
    .total = tri transformacije s `lg(n)` faza po `n/2` leptira i `n` produkata u točkama

ntt-multiply-fault-small-prime = Prost broj tek iznad znamenki
ntt-multiply-fault-small-prime-why = Transformacije su točne modulo svaki takav prost broj. No ostatak je jednak koeficijentu samo ako je koeficijent manji od tog broja.
ntt-multiply-ask-root =
    Direktne transformacije duljine ⟨n⟩ koristile su korijen ⟨ω′⟩ modulo ⟨P⟩. Koji korijen, od 0 do ⟨=P − 1⟩,
    vraća vrijednosti u koeficijente?
