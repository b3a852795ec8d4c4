gcd-figure = Kvadrati odsečeni od pravougaonika, pored niza ostataka.
gcd-title = Euklidov algoritam
gcd-summary = Par zamenjujemo deliocem i ostatkom dok ostatak ne bude 0.
gcd-label-in-all = ukupno ⟨q⟩
gcd-keywords = Euklid Lame Fibonači najveći zajednički delilac NZD zlatni presek

gcd-example-fibonacci = Fibonači
gcd-example-signs = Negativni

gcd-phase-divisions = deljenja

gcd-event-swap = deljenje koje samo menja mesta
gcd-event-divide = deljenje sa ostatkom
gcd-event-exact = deljenje bez ostatka

gcd-symbols =
    `x`, `y`: trenutni par; pri deljenju deljenik i delilac
    `q`, `r`: količnik i ostatak pri deljenju `x` sa `y`
    `k`: broj dosadašnjih deljenja
    `s`: 1 ako je `|u| < |v|`, kad prvo deljenje samo zameni brojeve; inače 0
    `μ`, `λ`: manji od brojeva `|u|` i `|v|` i broj njegovih bitova
    `m`, `n`: veća i manja od dužina `ℓ(u)` i `ℓ(v)`
    `h`: `m − ℓ(w) + 1`

gcd-claim-divided = Ovo je deljenje sa ostatkom
gcd-claim-unchanged = NZD se ne menja
gcd-claim-few = Broj deljenja je najviše linearan po broju bitova

gcd-start =
    ⟨?u·v ≠ 0⟩ Najveći zajednički delilac brojeva ⟨u⟩ i ⟨v⟩ je stranica najvećeg kvadrata kojim se može
    popločati ovaj pravougaonik. Znaci nisu bitni.
    ⟨?u·v = 0, u ≠ v⟩ Svaki broj deli 0, pa je najveći zajednički delilac brojeva ⟨u⟩ i ⟨v⟩ jednak ⟨=|u + v|⟩.
    ⟨?u = 0, v = 0⟩ Po dogovoru je `gcd(0, 0) = 0`.
gcd-swap = ⟨?x < y⟩ Broj ⟨x⟩ je manji od ⟨y⟩, pa je ostatak ⟨r⟩ i brojevi samo menjaju mesta.
gcd-divide =
    ⟨x = q·y + r⟩: odsecamo kvadrate stranice ⟨y⟩. Brojevi ⟨x⟩ i ⟨y⟩ imaju iste zajedničke delioce kao ⟨y⟩ i
    ⟨r⟩, pa nastavljamo sa tim parom.
gcd-exact =
    ⟨?r = 0⟩ ⟨x = q·y⟩, bez ostatka. Zato je ⟨y⟩ najveći zajednički delilac ovog para i petlja se završava.
gcd-done = Najveći zajednički delilac je ⟨w⟩. Broj deljenja je ⟨k⟩.

gcd-ask = Koliki je ostatak pri deljenju ⟨x⟩ sa ⟨y⟩?

gcd-theorem =
    Za cele brojeve `u` i `v` algoritam vraća `w = gcd(u, v)`, uz `gcd(0, 0) = 0`. Ako nijedan nije 0, a
    manja apsolutna vrednost ima `λ` bitova, deljenja je najviše `1.4405·λ + 2`.
gcd-proof-begin = _Pre petlje_ je `x = |u|` i `y = |v|`.
    .signs = broj i njemu suprotan imaju iste delioce
gcd-proof-divide = _Deljenje čuva invarijantu._ Sledeći par čine `y` i `r`.
    .before = invarijanta pre ovog deljenja
    .divided = deljenje sa ostatkom, jer je `y > 0`
    .down = zajednički delilac brojeva `x` i `y` deli `x − q·y`
    .up = zajednički delilac brojeva `y` i `r` deli `q·y + r`
    .after = svaki NZD je zato zajednički delilac drugog para, pa nijedan nije veći
gcd-proof-falls = _Delilac se smanjuje._
    .smaller = `r` je sledeće `y`, a prirodan broj ne može beskonačno da se smanjuje
gcd-proof-end = _Posle petlje._
    .stopped = petlja traje dok je `y > 0`
    .divisor = svaki broj deli 0, pa je `gcd(x, 0) = x`
    .result = invarijanta
gcd-proof-shrink =
    _Deljenje uz_ `x ≥ y` smanjuje veličinu para `x + 0.618·y` bar `1.618` puta; to je malo manje od zlatnog
    preseka. Samo prvo deljenje može imati `x < y`.
    .quotient = `x = q·y + r`, `q ≥ 1`
    .added = obema stranama dodamo `0.618·y`
    .factor = `1.618·0.618 < 1`; zagrada je veličina sledećeg para
gcd-proof-divisions =
    _Broj deljenja,_ za `u·v ≠ 0`. Onih uz `x ≥ y` ima `k − s`. Ako je samo jedno, onda je `w = μ`. Inače prvo
    deli sa `μ` i ostavlja veličinu manju od `1.618·μ`. Poslednje ima `q ≥ 2`, pa veličinu smanjuje sa bar
    `2.618·w` na `w`.
    .shrunk = svako deljenje posle prvog daje faktor `1.618`, a poslednje dva takva, jer je `1.618^2 < 2.618`
    .bits = podelimo sa `1.618·w`; `μ` ima `λ` bitova, a `w ≥ 1`
    .ratio = direktnim računom
    .few = logaritmujemo drugi red; zatim iskoristimo treći i `s ≤ 1`
gcd-proof-operations =
    _Operacije sa ciframa._ Prema lekciji o deljenju celih brojeva, deljenje uz `x ≥ y` traži ih najviše
    `35·n·(ℓ(x) − ℓ(y) + 1)`, jer je `ℓ(y) ≤ n`. Ono uz `x < y` traži najviše `35·n`.
    .sum = svako `y` je sledeće `x`, pa razlike dužina u zbiru daju `m − ℓ(w)`
gcd-proof-quadratic =
    _Granica samo u dužinama,_ za `u·v ≠ 0`, uz `h = m − ℓ(w) + 1`. Konstanta zavisi od osnove.
    .digits = `μ < b^m`, `w ≥ b^(ℓ(w)−1)`, `b < 2^(lg(b)+1)`
    .few = kao za broj deljenja, sa ovim eksponentom umesto `λ`
    .total = uvrstimo to u broj operacija i iskoristimo `h ≥ 1` i `lg(b) ≥ 1`
gcd-proof-worst =
    _Najgori slučaj._ U fiksnoj osnovi vreme je `O(n·h)`, najviše reda jednog množenja po redovima, a prostor
    `O(m)`. Uzastopni Fibonačijevi brojevi dostižu taj red: `w = 1`, a svi količnici osim poslednjeg su 1, pa
    broj deljenja raste srazmerno `n`. U oko polovine njih delilac ima bar `n/2` cifara.

gcd-correction-swap =
    U našem primerku granici broja deljenja pre (1.8.3) nedostaje uslov `u > v`. Za `gcd(2, 3)` dopušta 2
    deljenja, a ima ih 3: prvo je samo zamena.
gcd-correction-bits =
    U našem primerku dužina je u ciframa radne osnove, a treba da bude u bitovima. U osnovi 10 granica za
    `gcd(13, 8)` dopušta 3 deljenja, a ima ih 5.
gcd-correction-lengths =
    Izvođenje u našem primerku zbir dužina količnika ograničava sa `ℓ(⌊u/w⌋)`. Za 233 i 144 u osnovi 10 taj
    zbir je 11, a granica 3. Treba dodati broj deljenja. Tada (1.8.5) važi, sa konstantom koja zavisi od
    osnove.

gcd-fault-stop-at-one = Kraj kod ostatka 1
gcd-fault-stop-at-one-why = Invarijanta daje `gcd(x, y)`, što je `x` samo za `y = 0`. Za `y = 1` to je 1.
