reals-figure = Mantise u stupcima s eksponentima i brojevni pravci s operandima ili točnim rezultatom između najbližih prikazivih brojeva.
reals-title-neighbours = Oznake su najbliži brojevi koji se mogu spremiti
reals-label-typed = upisani operandi daju
chapter-reals = Pomična točka

reals-parameter-precision = duljina n

reals-example-absorption = Apsorpcija
reals-example-cancellation = Kraćenje
reals-example-tenth = 0,1 binarno
reals-example-negligible = Zanemariv umanjitelj

reals-phase-align = poravnanje
reals-phase-columns = stupci
reals-phase-normalize = normalizacija
reals-phase-digits = znamenke

reals-event-chop = rezanje operanada
reals-event-normalize = normalizacija
reals-event-vanish = rezultat nula
reals-event-order = određivanje poretka
reals-event-zero = operand nula
reals-event-negligible = zanemarivo malen umanjitelj
reals-event-align = poravnanje
reals-event-absorb = apsorpcija
reals-event-column = stupac
reals-event-overflow = prijenos iz mantise
reals-event-cancellation = kraćenje dviju ili više vodećih znamenki

reals-remark-split = mantisa i eksponent
reals-remark-leading = vodećih `n` znamenki
reals-remark-signs = oduzmi za `s < 0`
reals-remark-guard = zaštitna znamenka

reals-symbols =
    `u`, `v`: operandi kako su upisani
    `U`, `V`: operandi odrezani na `n` značajnih znamenki
    `n`, `precision`: točnost: broj znamenki mantise
    `x`, `y`, `y_j`: mantise operanada kao cijeli brojevi i znamenka od `y`
    `e`, `f`: eksponenti uz `x` i `y`
    `R`: egzaktni rezultat operacije na `U` i `V`
    `R′`: egzaktni rezultat operacije na `u` i `v`
    `w`: izračunati rezultat
    `σ`, `m`, `g`: predznak, mantisa kao cijeli broj i eksponent rezultata
    `z`, `z_i`: akumulator, koji drži znamenke rezultata prije normalizacije, i njegova znamenka na mjestu `i`
    `l`: duljina akumulatora, bez vodećih nula
    `A`: `|R|/b^k`, egzaktni rezultat u jedinicama zadnjeg mjesta akumulatora
    `k`: zadnje mjesto akumulatora vrijedi `b^k`
    `δ`: relativna pogreška od `w` prema `R`
    `δ′`: relativna pogreška od `w` prema `R′`
    `s`: 1 ako se apsolutne vrijednosti zbrajaju, −1 ako se oduzimaju, a 0 ako je neki operand 0
    `d`: pomak, `e − f`
    `x′`, `y′`, `x′_i`, `y′_i`: poravnate mantise sa zaštitnom znamenkom na mjestu 0 i njihove znamenke
    `c`, `c_i`: prijenosi i prijenos u stupac `i`; posudba je −1
    `t`: zbroj stupca
    `chop(u, n)`: `u` bez svih znamenki iza prvih `n` značajnih
    `num(u)`, `den(u)`: brojnik i nazivnik skraćenog razlomka `u`

reals-claim-chopped = Operandi su odrezani na `U` i `V`
reals-claim-normal = Mantisa nema vodeću nulu
reals-claim-kept = Rezultat je odrezani egzaktni rezultat `R`
reals-claim-vanished = I egzaktni je rezultat nula
reals-claim-digit = Zapisana je jedna znamenka
reals-claim-ordered = Prva apsolutna vrijednost nije manja od druge
reals-claim-negligible = Drugi je operand zanemarivo malen
reals-claim-aligned = Druga je mantisa poravnata, uz jednu zaštitnu znamenku
reals-claim-column = Vrijedi jednakost stupca
reals-claim-accumulated = U akumulatoru je zbroj
reals-claim-goal = Egzaktni rezultat iz dosadašnjih vrijednosti
reals-claim-prefix = Niže su znamenke dosad točne

reals-chop =
    ⟨?U = u, V = v⟩ Svaki operand rastavljamo na predznak, mantisu i eksponent. Oba stanu u duljinu ⟨n⟩, pa se
    nijedna znamenka ne gubi.
    ⟨?|U − u| + |V − v| > 0⟩ Duljina mantise je ⟨n⟩, pa operande režemo na ⟨U⟩ i ⟨V⟩. Daljnje se znamenke gube
    već prije operacije.
reals-normalize =
    ⟨?l ≥ n⟩ Mantisa ⟨m⟩ počinje prvom znamenkom akumulatora koja nije 0. Duljina je mantise ⟨n⟩, a moguće daljnje
    znamenke režemo. Eksponent je ⟨g⟩.
reals-vanish =
    ⟨?z = 0⟩ Akumulator je 0, što se ne može normalizirati. Nulu pamtimo s predznakom, mantisom i eksponentom
    0.
reals-done =
    ⟨?R′ = R, w = R⟩ Rezultat ⟨w⟩ je egzaktan.
    ⟨?R′ = R, w ≠ R⟩ Rezultat je ⟨w⟩, a egzaktna vrijednost ⟨R⟩. Relativna je pogreška ⟨≈δ⟩, a njezina ograda
    ⟨≈b^(1−n)⟩.
    ⟨?R′ ≠ R, w = R⟩ Rezultat ⟨w⟩ egzaktan je za odrezane operande.
    ⟨?R′ ≠ R, w ≠ R⟩ Rezultat je ⟨w⟩, s relativnom pogreškom ⟨≈δ⟩ za odrezane operande.
    ⟨?R′ ≠ R, R′ ≠ 0⟩ Upisani operandi daju ⟨R′⟩, a u odnosu na to relativna je pogreška ⟨≈δ′⟩.
    Ograda ⟨≈b^(1−n)⟩ obuhvaća operaciju, ali ne i rezanje operanada.
reals-order =
    ⟨?x·b^e ≥ y·b^f⟩ Operande poredamo po apsolutnoj vrijednosti, tako da prvi ne bude manji od drugoga.
    ⟨?s < 0⟩ Uz ove se predznake apsolutne vrijednosti oduzimaju.
    ⟨?s > 0⟩ Uz ove se predznake apsolutne vrijednosti zbrajaju.
reals-zero = ⟨?y = 0⟩ Druga je mantisa 0, pa rezultat ima mantisu i eksponent prvog broja.
reals-negligible =
    ⟨?e − f ≥ n + 2⟩ Eksponenti su ⟨e⟩ i ⟨f⟩. Drugi je broj manji od dopuštene pogreške, pa rezultat ima
    mantisu i eksponent prvoga.
reals-align =
    ⟨?d = 0⟩ Eksponenti su jednaki, pa pomak ne treba. Svaka mantisa dobiva zaštitnu znamenku 0.
    ⟨?d > 0⟩ Pomaknemo `y` udesno za ⟨d⟩, da se ista mjesta poklope, i čuvamo jednu dodatnu, zaštitnu
    znamenku.
    ⟨?c_0 < 0⟩ Iza nje se gubi znamenka koja nije 0, pa počinjemo posudbom.
reals-absorb =
    ⟨?d ≥ n, s > 0⟩ Pomaknut udesno za ⟨d⟩, `y` nema nijednu znamenku unutar mantise. Manji je broj
    apsorbiran: pribrajanje neće promijeniti veći.
reals-column =
    ⟨?i = 0⟩ Zaštitni stupac daje znamenku ⟨z_i⟩ i prijenos ⟨c_(i+1)⟩.
    ⟨?i = 0, s < 0⟩ Znamenku čuvamo za slučaj da se vodeće
    pokrate.
    ⟨?i > 0⟩ Stupac ⟨i⟩ daje znamenku ⟨z_i⟩ i prijenos ⟨c_(i+1)⟩, kao kod cijelih brojeva.
reals-overflow =
    ⟨?c_(n+1) = 1⟩ Najviši stupac ostavlja prijenos. On postaje vodeća znamenka, pa ćemo zdesna odrezati još
    jednu.
reals-cancellation =
    ⟨?l < n, z = A⟩ Vodeće su se znamenke pokratile, pa pomičemo ulijevo i dopisujemo nule. Korak je egzaktan,
    ali moguća pogreška operanada sada je veća u odnosu na rezultat.


reals-ask-normalize = Kolika je mantisa rezultata, kao cijeli broj duljine ⟨n⟩, a koliki eksponent?
reals-ask-column = Koju znamenku i koji prijenos daje označeni stupac?

reals-theorem =
    Neka su `U` i `V` operandi odrezani na `n ≥ 1` znamenki u bazi `b ≥ 2`, a `R` njihov egzaktni zbroj ili
    razlika. Rezultat `w` je 0 ako je `R = 0`. Inače je normaliziran i `|w − R| < |R|·b^(1−n)`. Jednak je
    odrezanom `R`, osim kad se oduzimaju apsolutne vrijednosti čiji se eksponenti razlikuju barem za `n + 2`.
reals-proof-operands =
    _Cilj._ Operacija radi s odrezanim operandima. Eksponenti su cijeli brojevi bez ograničenja.
    .held = definicija brojeva `U` i `V`
    .goal = definicija broja `R`
reals-proof-split = _Mantisa i eksponent._ Za operand 0 oboje je 0.
    .exponent = duljine brojnika i nazivnika ostavljaju dvije vrijednosti za `e`, a jedna usporedba odlučuje
    .mantissa = `x` čini prvih `n` značajnih znamenki broja `u`
    .normal = pomnožimo ograde za `|u|` s `b^(n−e)` i zaokružimo nadolje
    .second = `v` rastavljamo na isti način
    .also = kao za `x`
reals-proof-normalize = _Normalizacija_ akumulatora `z > 0`, čije zadnje mjesto vrijedi `b^k`.
    .length = `l` je duljina od `z`
    .shift = pomaknemo `z` na duljinu `n`, a eksponent to nadoknađuje
    .normal = prvi redak puta `b^(n−l)`, zaokruženo nadolje
reals-proof-chopping = _Odrezani egzaktni rezultat._ Imamo `z = ⌊A⌋`, te `l ≥ n` ili `z = A`.
    .once =
        za `l ≥ n` djelitelj `b^(l−n)` je cijeli, pa je dvaput zaokružiti nadolje isto što i jednom; inače je
        `z = A`
    .kept = `A·b^(n−l) = |R|/b^(g−n)`, a `m` je cijeli dio toga
    .relative = prethodni redak, uz `m ≥ b^(n−1)`
reals-proof-vanish = _Akumulator je 0._
    .zero = `A` je cijeli broj ili barem 1, a `z ≥ ⌊A⌋`
reals-proof-end =
    _Pogreška._ Svaki je slučaj usporedio `m·b^(g−n)` s `|R|`, pa ostaje samo predznak. Stvarni procesori
    obično ne režu, nego zaokružuju na najbliži broj, što ogradu prepolovljuje.
    .sign =
        zbroj ima predznak pribrojnika veće apsolutne vrijednosti; u produktu i kvocijentu predznaci se množe
    .error = predznaci su isti, pa ogradu za apsolutne vrijednosti podijelimo s `|R|`
    .zero = tada je `σ = 0`
reals-proof-order = _Veća apsolutna vrijednost ide prva._
    .larger = inače smo ih zamijenili
    .exponents = obje mantise imaju duljinu `n`
    .size = izlučimo predznak prvog člana; po prvom retku ono što ostaje nije negativno
reals-proof-align =
    _Poravnanje,_ uz `k = e − n − 1`. Prije prvog stupca obje su strane invarijante stupaca `c_0`.
    .shift = dopišemo zaštitnu znamenku i odbacimo zadnjih `d` znamenki
    .exact = formulu za `|R|` podijelimo s `b^k`; `x′ = x·b`
    .floor =
        odbačeni je dio manji od 1; cijeli dio smanjuje samo ako se oduzima i nije 0, a upravo je tada
        `c_0 = −1`
reals-proof-column = _Stupac čuva invarijantu._
    .before = invarijanta prije ovog stupca
    .split = `c_(i+1)` i `z_i` su kvocijent i ostatak zbroja pri dijeljenju s `b`
    .after = prvi redak plus `b^i` puta drugi; stari se prijenos krati
reals-proof-alone = _Jedan je operand 0._
    .exact = 0 je druga po redu, a `m = x`, `g = e`, pa pogreške nema
reals-proof-negligible =
    _Zanemariv operand._ Ovdje je `s = −1` i `e − f ≥ n + 2`, a rezultat ima `m = x`, `g = e`.
    .small = pogreška je `y·b^(f−n)`, a `0 < y < b^n`
    .large = prethodni redak, uz `m ≥ b^(n−1)`
    .relative = po ta dva retka pogreška je manja čak i od `|R|/b^n`
reals-proof-filled = _Nakon zadnjeg stupca._
    .whole = invarijanta za `i = n`, gdje joj je desna strana `x′ + s·y′ + c_0`
    .top = `A ≤ 2·x′`, a zadnji je prijenos `⌊A/b^(n+1)⌋`
    .floor = zadnji prijenos zapisujemo kao znamenku
reals-proof-guard = _Jedna je zaštitna znamenka dovoljna._
    .near = `y·b/b^d` je cijeli broj, pa ništa nije odbačeno
    .far = `x′ ≥ b^n` i `y·b/b^d < b^(n−1)`
    .either = u drugom je slučaju `l ≥ n`, pa je ovo prvi
reals-proof-typed =
    _Prema upisanim operandima_ relativna pogreška nema takve ograde. Ako se vodeće znamenke pokrate, `|R′|` može biti mnogo
    manji od `|u| + |v|`.
    .operands =
        rezanje mijenja `u ≠ 0` za manje od `b^(e−n) ≤ |u|·b^(1−n)`, gdje je `e` njegov eksponent; isto i `v`
    .total = dodamo pogrešku same operacije
reals-proof-columns =
    _Linearno._ Vrijeme i prostor razmjerni su s `n`. Rezanje operanada i normalizaciju ne brojimo.
    .total = jedno oduzimanje eksponenata i najviše tri operacije u svakom od `n + 1` stupaca

reals-correction-carry =
    U našem primjerku stupac s prijenosom sprema zbroj umanjen za 1, a treba ga umanjiti za `b`; neki su
    indeksi pomaknuti za jedan. Pokušajte 0,15 + 0,17 s dvije znamenke.
reals-correction-guard =
    U našem su primjerku indeksi pobrkani. Misli se na jednu zaštitnu znamenku i posudbu ako neka kasnija
    znamenka manjeg broja nije 0. Pokušajte 1,000 − 0,009999 s četiri znamenke.
reals-correction-signs =
    U našem je primjerku svaki zbroj brojeva istog predznaka pozitivan, a uspoređuju se brojevi umjesto
    apsolutnih vrijednosti. Pokušajte −1 + (−1) i 1 + (−2).
