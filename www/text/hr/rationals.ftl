rationals-figure = Razlomci redak po redak s precrtanim skraćenim faktorima, isti razlomci kao duljine ili površina i stupići za veličinu nazivnika.
chapter-rationals = Racionalni brojevi
rationals-title-denominators = Nazivnik
rationals-title-sizes = Duljina nazivnika
rationals-title-area = Površina je apsolutna vrijednost produkta

rationals-example-smaller = Mnogo manji
rationals-example-coprime = Bez kraćenja

rationals-phase-denominator = nazivnik
rationals-phase-sum = zbroj
rationals-phase-reduce = kraćenje
rationals-phase-cancel = kraćenje
rationals-phase-multiply = množenje

rationals-event-zero = operand nula
rationals-event-common = nazivnici sa zajedničkim faktorom
rationals-event-coprime = relativno prosti nazivnici
rationals-event-expand = zajednički nazivnik
rationals-event-sum = zbroj brojnika
rationals-event-cancel = zbroj koji se može skratiti
rationals-event-lowest = već neskrativ zbroj
rationals-event-first-cross = prvo kraćenje
rationals-event-second-cross = drugo kraćenje
rationals-event-top = novi brojnik
rationals-event-bottom = novi nazivnik

rationals-remark-parts = brojnik i nazivnik
rationals-remark-sum = zbroj je `t/n`
rationals-remark-second = što se još krati
rationals-remark-cross = krati unakrsno

rationals-symbols =
    `u`, `v`: operandi: neskrativi razlomci
    `u_1`, `u_2`: brojnik prvog razlomka, s predznakom, i njegov nazivnik
    `v_1`, `v_2`: brojnik drugog razlomka, s predznakom, i njegov nazivnik
    `w`, `w_1`, `w_2`: rezultat, njegov brojnik i nazivnik
    `num(u)`, `den(u)`: brojnik i nazivnik od `u`
    `u′_1`, `u′_2`, `v′_1`, `v′_2`: što ostane od `u_1`, `u_2`, `v_1` i `v_2` nakon dijeljenja s NZM
    `d`: NZM dvaju nazivnika
    `d_1`, `d_2`: NZM od `u_1` i `v_2` te NZM od `v_1` i `u_2`
    `x`, `y`: dva brojnika uz zajednički nazivnik
    `n`: najmanji zajednički nazivnik
    `t`: brojnik zbroja uz nazivnik `n`
    `e`: faktor kojim kratimo `t/n`
    `N`: nazivnik koji bismo dobili bez kraćenja
    `L`: najveća duljina među brojnicima i nazivnicima operanada
    `K`: duljina kraćeg operanda; duljina razlomka je duljina njegova duljeg dijela
    `G`: konstanta u složenosti Euklidova algoritma, `70·(lg(b) + 2)`
    `Mul(K)`: složenost množenja dvaju brojeva duljine `K`

rationals-claim-lowest = Razlomak je neskrativ
rationals-claim-common = `d` je NZM nazivnika
rationals-claim-expanded = Razlomci ne mijenjaju vrijednost
rationals-claim-tops = Brojnici su zbrojeni
rationals-claim-identity = `e` je sve što se može skratiti i dijeli `d`
rationals-claim-cross = NZM brojnika i nazivnika drugog razlomka
rationals-claim-top = Brojnici se množe
rationals-claim-bottom = Nazivnici se množe
rationals-claim-goal = Ono što preostaje izračunati jednako je cilju

rationals-bar-naive = izmnoženo
rationals-bar-ours = prvo skraćeno
rationals-zero =
    ⟨?u_1·v_1 = 0, gcd(w_1, w_2) = 1⟩ Jedan je član 0, pa je rezultat drugi, koji je već neskrativ.
rationals-common =
    ⟨?d > 1⟩ Najveća zajednička mjera nazivnika je ⟨d⟩. U zajedničkom nazivniku taj faktor treba samo jednom.
rationals-coprime =
    ⟨?d = 1⟩ Nazivnici su relativno prosti, pa je njihov produkt najmanji zajednički nazivnik i poslije se
    ništa neće kratiti.
rationals-expand =
    ⟨?⟩ Uz zajednički nazivnik ⟨n⟩ brojnici su ⟨x⟩ i ⟨y⟩.
    ⟨?n < u_2·v_2⟩ Produkt nazivnika bio bi veći: ⟨=u_2·v_2⟩.
rationals-sum = Zbrojimo brojnike: ⟨x + y = t⟩.
rationals-cancel =
    ⟨?t ≠ 0, e > 1⟩ Razlomak ⟨t⟩ kroz ⟨n⟩ može se kratiti samo faktorom od `d`. Kako je ⟨gcd(t, d) = e⟩,
    kratimo ga s ⟨e⟩.
    ⟨?t = 0⟩ Zbroj je 0, što pišemo s nazivnikom 1.
rationals-lowest =
    ⟨?gcd(t, d) = 1⟩ Kratiti bi se mogao samo faktor od `d`, a ⟨gcd(t, d) = 1⟩. Zbroj je već neskrativ.
rationals-zero-factor = ⟨?u_1·v_1 = 0⟩ Jedan je faktor 0, pa je rezultat 0, s nazivnikom 1.
rationals-first-cross =
    ⟨?⟩ Za prvi brojnik i drugi nazivnik je ⟨gcd(u_1, v_2) = d_1⟩.
    ⟨?d_1 > 1⟩ Oba podijelimo s ⟨d_1⟩.
    ⟨?d_1 = 1⟩ Tu se ništa ne krati.
rationals-second-cross =
    ⟨?⟩ Za drugi brojnik i prvi nazivnik je ⟨gcd(v_1, u_2) = d_2⟩.
    ⟨?d_2 > 1⟩ Oba podijelimo s ⟨d_2⟩.
    ⟨?d_2 = 1⟩ Tu se ništa ne krati.
rationals-top = Pomnožimo što je ostalo od brojnika: ⟨u′_1·v′_1 = w_1⟩.
rationals-bottom =
    ⟨?⟩ Pomnožimo što je ostalo od nazivnika: ⟨u′_2·v′_2 = w_2⟩.
    ⟨?gcd(w_1, w_2) = 1⟩ Rezultat je neskrativ, bez nove NZM.

rationals-ask-common = Kolika je najveća zajednička mjera brojeva ⟨u_2⟩ i ⟨v_2⟩?
rationals-ask-expand = Svedimo oba na najmanji zajednički nazivnik. Koliki su brojnici, a koliki taj nazivnik?
rationals-ask-sum = Koliki je brojnik zbroja?
rationals-ask-second = Kojim se najvećim faktorom krati ⟨t⟩ kroz ⟨n⟩?
rationals-ask-first = Kolika je najveća zajednička mjera brojeva ⟨u_1⟩ i ⟨v_2⟩?
rationals-ask-other = Kolika je najveća zajednička mjera brojeva ⟨v_1⟩ i ⟨u_2⟩?
rationals-ask-top = Koliki je brojnik rezultata?

rationals-proof-divided =
    _Dva broja podijeljena svojom NZM relativno su prosta._ Kad bi kvocijenti imali zajednički faktor veći od
    1, taj faktor puta NZM bio bi veći zajednički djelitelj.
rationals-proof-coprime =
    _Relativno prost faktor ne mijenja NZM._ Pomnožimo jedan od dvaju brojeva faktorom relativno prostim s
    drugim. Nijedan prosti faktor drugoga ne dijeli taj faktor, pa su zbog jedinstvenosti rastava zajedničke
    potencije prostih brojeva iste kao prije.
rationals-proof-begin = _Na početku._
    .given = operandi su neskrativi
    .goal = `u = u_1/u_2`, `v = v_1/v_2`
rationals-proof-term = _Jedan je član 0._
    .after = zbroj je drugi član
    .lowest = taj je član neskrativ
rationals-proof-common = _Zajednički faktor_ je `d = gcd(u_2, v_2)`.
    .parts = `d` dijeli oba nazivnika
    .coprime = dva broja podijeljena svojom NZM relativno su prosta
    .after = uvrstimo prvi redak u invarijantu
rationals-proof-expand = _Zajednički nazivnik,_ uz `x = u_1·v′_2` i `y = v_1·u′_2`.
    .bottom = `u_2 = d·u′_2`, `v_2 = d·v′_2`
    .values = prvi skratimo s `v′_2`, a drugi s `u′_2`
    .after = zbrojimo ta dva razlomka
rationals-proof-sum = _Što se može kratiti_ u zbroju, čiji je brojnik `t = u_1·v′_2 + v_1·u′_2`.
    .after = `t = x + y`
    .first =
        višekratnik od `u′_2` smijemo izostaviti, kao u Euklidovu algoritmu; faktor `v′_2` relativno je
        prost s `u′_2`, a to je i `u_1`, jer `u′_2` dijeli `u_2`
    .second = isto, uz zamjenu dvaju razlomaka
    .only = `n = d·u′_2·v′_2`, a faktor relativno prost s `t` ne mijenja NZM
rationals-proof-reduce = _Kraćenje,_ na `w_1 = t/e` i `w_2 = n/e`.
    .second = algoritam računa `gcd(t, d)`, a kratiti se može samo faktor od `d`
    .zero = svaki broj dijeli 0
    .after = oba dijela od `t/n` podijeljena su s `e`
    .lowest = dva broja podijeljena svojom NZM relativno su prosta
rationals-proof-end = _Rezultat je u traženom obliku._
    .result = invarijanta
    .lowest = pokazano u svakom slučaju; `w_2` nastaje iz pozitivnih brojeva množenjem i egzaktnim dijeljenjem
rationals-proof-count =
    _Kvadratno vrijeme, linearan prostor._ Prema lekcijama o cijelim brojevima, NZM traži najviše `G`
    operacija za svaki par znamenki svojih operanada, dijeljenje 35, a množenje 7. Iznad 64 znamenke može se
    koristiti Karatsubina metoda, pa je broj samo orijentacijski.
    .parts =
        `ℓ(t) ≤ 3·L` i `ℓ(n) ≤ 2·L`, pa dvije NZM brojimo `1 + 3` puta, a četiri dijeljenja `1 + 1 + 3 + 2`
        puta; množenja su tri, a zbrajanje traži najviše `6·L + 1`
    .total = uvrstimo `G` i zaokružimo naviše
rationals-proof-product =
    _Kvadratno vrijeme, linearan prostor._ Prema lekcijama o cijelim brojevima, NZM traži najviše `G`
    operacija za svaki par znamenki svojih operanada, dijeljenje 35, a množenje 7. Iznad 64 znamenke može se
    koristiti Karatsubina metoda, pa je broj samo orijentacijski.
    .parts = dvije NZM, četiri dijeljenja i dva množenja, sve na brojevima s najviše `L` znamenki
    .total = uvrstimo `G` i zaokružimo naviše
rationals-proof-quoted =
    _Uz brzo množenje._ Za zbroj Singer navodi najgori slučaj od oko `ℓ(L)·L·Mul(K)/K`, prema Collinsu,
    Mignotteu i Winkleru, a isto daje za razliku, produkt i kvocijent. To je `L/K` množenja duljine `K`,
    puta `ℓ(L)`, koji raste kao `log(L)`. To ne dokazujemo. Da bi brzo množenje pomoglo, potreban je brži
    algoritam za NZM od Euklidova, koji ostaje kvadratan kako god množili.
rationals-proof-factor = _Jedan je faktor 0._
    .after = produkt je 0, zapisan kao `0/1`
    .lowest = `gcd(0, 1) = 1`
rationals-proof-first = _Prvo kraćenje,_ s `d_1 = gcd(u_1, v_2)`.
    .after = i brojnik i nazivnik podijeljeni su s `d_1`
    .coprime = dva broja podijeljena svojom NZM relativno su prosta
rationals-proof-second = _Drugo kraćenje,_ s `d_2 = gcd(v_1, u_2)`.
    .after = i brojnik i nazivnik podijeljeni su s `d_2`
    .coprime = dva broja podijeljena svojom NZM relativno su prosta
rationals-proof-top = _Brojnik je relativno prost s oba nazivnika._
    .after = `w_1 = u′_1·v′_1`
    .within = oba su razlomka bila neskrativa, a djelitelji relativno prostih brojeva relativno su prosti
    .first = relativno prost faktor `u′_1` ne mijenja NZM; zatim iskoristimo drugo kraćenje
    .second = relativno prost faktor `v′_1` ne mijenja NZM; zatim iskoristimo prvo kraćenje
rationals-proof-bottom = _Više se ništa ne krati._
    .after = `w_2 = u′_2·v′_2`
    .lowest = oba faktora od `w_2` relativno su prosta s `w_1`, a takav faktor ne mijenja NZM
