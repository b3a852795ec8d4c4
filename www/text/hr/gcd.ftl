gcd-figure = Kvadrati odrezani od pravokutnika, a pokraj ljestve ostataka.
gcd-title = Euklidov algoritam
gcd-summary = Par zamjenjujemo djeliteljem i ostatkom dok ostatak ne bude 0.
gcd-label-in-all = ukupno ⟨q⟩
gcd-keywords = Euklid Lamé Fibonacci najveća zajednička mjera djelitelj NZM NZD zlatni rez

gcd-example-fibonacci = Fibonacci
gcd-example-signs = Negativni

gcd-phase-divisions = dijeljenja

gcd-event-swap = dijeljenje koje je samo zamjena
gcd-event-divide = dijeljenje s ostatkom
gcd-event-exact = dijeljenje bez ostatka

gcd-symbols =
    `x`, `y`: trenutni par; pri dijeljenju djeljenik i djelitelj
    `q`, `r`: kvocijent i ostatak pri dijeljenju `x` s `y`
    `k`: broj dosadašnjih dijeljenja
    `s`: 1 ako je `|u| < |v|`, kad prvo dijeljenje samo zamijeni brojeve; inače 0
    `μ`, `λ`: manji od brojeva `|u|` i `|v|` te broj njegovih bitova
    `m`, `n`: veća i manja od duljina `ℓ(u)` i `ℓ(v)`
    `h`: `m − ℓ(w) + 1`

gcd-claim-divided = To je dijeljenje s ostatkom
gcd-claim-unchanged = NZM se ne mijenja
gcd-claim-few = Broj dijeljenja najviše je linearan u broju bitova

gcd-start =
    ⟨?u·v ≠ 0⟩ Najveća zajednička mjera (NZM) brojeva ⟨u⟩ i ⟨v⟩ stranica je najvećeg kvadrata koji popločava
    ovaj pravokutnik. Predznaci nisu važni.
    ⟨?u·v = 0, u ≠ v⟩ Svaki broj dijeli 0, pa je najveća zajednička mjera brojeva ⟨u⟩ i ⟨v⟩ jednaka
    ⟨=|u + v|⟩.
    ⟨?u = 0, v = 0⟩ Po dogovoru je `gcd(0, 0) = 0`.
gcd-swap = ⟨?x < y⟩ ⟨x⟩ je manje od ⟨y⟩, pa je ostatak ⟨r⟩ i brojevi samo zamijene mjesta.
gcd-divide =
    ⟨x = q·y + r⟩: odrežemo kvadrate stranice ⟨y⟩. Brojevi ⟨x⟩ i ⟨y⟩ imaju iste zajedničke djelitelje kao ⟨y⟩
    i ⟨r⟩, pa nastavljamo s tim parom.
gcd-exact = ⟨?r = 0⟩ ⟨x = q·y⟩, bez ostatka. Zato je ⟨y⟩ najveća zajednička mjera ovog para i petlja završava.
gcd-done = Najveća zajednička mjera je ⟨w⟩. Broj dijeljenja je ⟨k⟩.

gcd-ask = Koliki je ostatak kad ⟨x⟩ podijelimo brojem ⟨y⟩?

gcd-theorem =
    Za cijele brojeve `u` i `v` algoritam vraća `w = gcd(u, v)`, uz `gcd(0, 0) = 0`. Ako nijedan nije 0, a
    manja apsolutna vrijednost ima `λ` bitova, dijeljenja je najviše `1.4405·λ + 2`.
gcd-proof-begin = _Prije petlje_ je `x = |u|` i `y = |v|`.
    .signs = broj i njemu suprotan imaju iste djelitelje
gcd-proof-divide = _Dijeljenje čuva invarijantu._ Sljedeći par čine `y` i `r`.
    .before = invarijanta prije ovog dijeljenja
    .divided = dijeljenje s ostatkom, jer je `y > 0`
    .down = zajednički djelitelj od `x` i `y` dijeli `x − q·y`
    .up = zajednički djelitelj od `y` i `r` dijeli `q·y + r`
    .after = svaka je NZM zato zajednički djelitelj drugog para, pa nijedna nije veća
gcd-proof-falls = _Djelitelj se smanjuje._
    .smaller = `r` je sljedeći `y`, a prirodni se broj ne može smanjivati beskonačno
gcd-proof-end = _Nakon petlje._
    .stopped = petlja traje dok je `y > 0`
    .divisor = svaki broj dijeli 0, pa je `gcd(x, 0) = x`
    .result = invarijanta
gcd-proof-shrink =
    _Dijeljenje uz_ `x ≥ y` smanjuje veličinu para `x + 0.618·y` barem `1.618` puta; to je malo manje od
    zlatnog reza. Samo prvo dijeljenje može imati `x < y`.
    .quotient = `x = q·y + r`, `q ≥ 1`
    .added = objema stranama dodamo `0.618·y`
    .factor = `1.618·0.618 < 1`; zagrada je veličina sljedećeg para
gcd-proof-divisions =
    _Broj dijeljenja,_ za `u·v ≠ 0`. Onih uz `x ≥ y` ima `k − s`. Ako je samo jedno, onda je `w = μ`. Inače
    prvo dijeli s `μ` i ostavlja veličinu manju od `1.618·μ`. Zadnje ima `q ≥ 2`, pa veličinu smanjuje s barem
    `2.618·w` na `w`.
    .shrunk = svako dijeljenje nakon prvoga daje faktor `1.618`, a zadnje dva takva, jer je `1.618^2 < 2.618`
    .bits = podijelimo s `1.618·w`; `μ` ima `λ` bitova, a `w ≥ 1`
    .ratio = izravnim računom
    .few = logaritmiramo drugi redak; zatim iskoristimo treći i `s ≤ 1`
gcd-proof-operations =
    _Operacije sa znamenkama._ Prema lekciji o dijeljenju cijelih brojeva, dijeljenje uz `x ≥ y` traži ih
    najviše `35·n·(ℓ(x) − ℓ(y) + 1)`, jer je `ℓ(y) ≤ n`. Ono uz `x < y` traži najviše `35·n`.
    .sum = svaki `y` je sljedeći `x`, pa razlike duljina u zbroju daju `m − ℓ(w)`
gcd-proof-quadratic = _Ograda samo u duljinama,_ za `u·v ≠ 0`, uz `h = m − ℓ(w) + 1`. Konstanta ovisi o bazi.
    .digits = `μ < b^m`, `w ≥ b^(ℓ(w)−1)`, `b < 2^(lg(b)+1)`
    .few = kao za broj dijeljenja, s ovim eksponentom umjesto `λ`
    .total = uvrstimo to u broj operacija i iskoristimo `h ≥ 1` i `lg(b) ≥ 1`
gcd-proof-worst =
    _Najgori slučaj._ U fiksnoj bazi vrijeme je `O(n·h)`, najviše reda jednog množenja po recima, a prostor
    `O(m)`. Uzastopni Fibonaccijevi brojevi dostižu taj red: `w = 1`, a svi kvocijenti osim zadnjeg su 1, pa
    broj dijeljenja raste razmjerno `n`. U oko polovine njih djelitelj ima barem `n/2` znamenki.

gcd-correction-swap =
    U našem primjerku ogradi broja dijeljenja prije (1.8.3) nedostaje uvjet `u > v`. Za `gcd(2, 3)` dopušta
    2 dijeljenja, a ima ih 3: prvo je samo zamjena.
gcd-correction-bits =
    U našem je primjerku duljina u znamenkama radne baze, a treba biti u bitovima. U bazi 10 ograda za
    `gcd(13, 8)` dopušta 3 dijeljenja, a ima ih 5.
gcd-correction-lengths =
    Izvod u našem primjerku zbroj duljina kvocijenata ograđuje s `ℓ(⌊u/w⌋)`. Za 233 i 144 u bazi 10 taj je
    zbroj 11, a ograda 3. Treba dodati broj dijeljenja. Tada (1.8.5) vrijedi, s konstantom koja ovisi o
    bazi.

gcd-fault-stop-at-one = Stani kod ostatka 1
gcd-fault-stop-at-one-why = Invarijanta daje `gcd(x, y)`, što je `x` tek za `y = 0`. Za `y = 1` to je 1.
