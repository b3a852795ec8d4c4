rationals-figure = Razlomci red po red, sa precrtanim skraćenim činiocima, isti razlomci kao dužine ili površina i stubići za veličinu imenioca.
chapter-rationals = Racionalni brojevi
rationals-title-denominators = Imenilac
rationals-title-sizes = Cifre imenioca
rationals-title-area = Površina je apsolutna vrednost proizvoda

rationals-example-smaller = Mnogo manji
rationals-example-coprime = Bez skraćivanja

rationals-phase-denominator = imenilac
rationals-phase-sum = zbir
rationals-phase-reduce = svođenje
rationals-phase-cancel = skraćivanje
rationals-phase-multiply = množenje

rationals-event-zero = operand jednak nuli
rationals-event-common = imenioci sa zajedničkim činiocem
rationals-event-coprime = uzajamno prosti imenioci
rationals-event-expand = zajednički imenilac
rationals-event-sum = zbir brojilaca
rationals-event-cancel = zbir koji se može skratiti
rationals-event-lowest = već nesvodljiv zbir
rationals-event-first-cross = prvo skraćivanje
rationals-event-second-cross = drugo skraćivanje
rationals-event-top = novi brojilac
rationals-event-bottom = novi imenilac

rationals-remark-parts = brojilac i imenilac
rationals-remark-sum = zbir je `t/n`
rationals-remark-second = šta se još skraćuje
rationals-remark-cross = skrati unakrsno

rationals-symbols =
    `u`, `v`: operandi: nesvodljivi razlomci
    `u_1`, `u_2`: brojilac prvog razlomka, sa znakom, i njegov imenilac
    `v_1`, `v_2`: brojilac drugog razlomka, sa znakom, i njegov imenilac
    `w`, `w_1`, `w_2`: rezultat, njegov brojilac i imenilac
    `num(u)`, `den(u)`: brojilac i imenilac razlomka `u`
    `u′_1`, `u′_2`, `v′_1`, `v′_2`: šta ostane od `u_1`, `u_2`, `v_1` i `v_2` posle deljenja sa NZD
    `d`: NZD dva imenioca
    `d_1`, `d_2`: NZD brojeva `u_1` i `v_2` i NZD brojeva `v_1` i `u_2`
    `x`, `y`: dva brojioca uz zajednički imenilac
    `n`: najmanji zajednički imenilac
    `t`: brojilac zbira uz imenilac `n`
    `e`: činilac kojim skraćujemo `t/n`
    `N`: imenilac koji bismo dobili bez skraćivanja
    `L`: najveća dužina među brojiocima i imeniocima operanada
    `K`: dužina kraćeg operanda; dužina razlomka je dužina njegovog dužeg dela
    `G`: konstanta u složenosti Euklidovog algoritma, `70·(lg(b) + 2)`
    `Mul(K)`: složenost množenja dva broja dužine `K`

rationals-claim-lowest = Razlomak je nesvodljiv
rationals-claim-common = `d` je NZD imenilaca
rationals-claim-expanded = Svaki razlomak čuva vrednost
rationals-claim-tops = Brojioci su sabrani
rationals-claim-identity = `e` je sve što može da se skrati i deli `d`
rationals-claim-cross = NZD brojioca i imenioca drugog razlomka
rationals-claim-top = Brojioci se množe
rationals-claim-bottom = Imenioci se množe
rationals-claim-goal = Ono što ostaje da se izračuna jednako je cilju

rationals-bar-naive = izmnoženo
rationals-bar-ours = prvo skraćeno
rationals-zero =
    ⟨?u_1·v_1 = 0, gcd(w_1, w_2) = 1⟩ Jedan sabirak je 0, pa je rezultat drugi, koji je već nesvodljiv.
rationals-common =
    ⟨?d > 1⟩ Najveći zajednički delilac imenilaca je ⟨d⟩. U zajedničkom imeniocu taj činilac treba samo
    jednom.
rationals-coprime =
    ⟨?d = 1⟩ Imenioci su uzajamno prosti, pa je njihov proizvod najmanji zajednički imenilac i kasnije nema
    skraćivanja.
rationals-expand =
    ⟨?⟩ Uz zajednički imenilac ⟨n⟩ brojioci su ⟨x⟩ i ⟨y⟩.
    ⟨?n < u_2·v_2⟩ Proizvod imenilaca bio bi veći: ⟨=u_2·v_2⟩.
rationals-sum = Sabiramo brojioce: ⟨x + y = t⟩.
rationals-cancel =
    ⟨?t ≠ 0, e > 1⟩ Razlomak ⟨t⟩ kroz ⟨n⟩ može se skratiti samo činiocem broja `d`. Kako je ⟨gcd(t, d) = e⟩,
    skraćujemo ga sa ⟨e⟩.
    ⟨?t = 0⟩ Zbir je 0, što pišemo sa imeniocem 1.
rationals-lowest =
    ⟨?gcd(t, d) = 1⟩ Skratiti bi se mogao samo činilac broja `d`, a ⟨gcd(t, d) = 1⟩. Zbir je već nesvodljiv.
rationals-zero-factor = ⟨?u_1·v_1 = 0⟩ Jedan činilac je 0, pa je rezultat 0, što pišemo sa imeniocem 1.
rationals-first-cross =
    ⟨?⟩ Za prvi brojilac i drugi imenilac je ⟨gcd(u_1, v_2) = d_1⟩.
    ⟨?d_1 > 1⟩ Oba delimo sa ⟨d_1⟩.
    ⟨?d_1 = 1⟩ Tu se ništa ne skraćuje.
rationals-second-cross =
    ⟨?⟩ Za drugi brojilac i prvi imenilac je ⟨gcd(v_1, u_2) = d_2⟩.
    ⟨?d_2 > 1⟩ Oba delimo sa ⟨d_2⟩.
    ⟨?d_2 = 1⟩ Tu se ništa ne skraćuje.
rationals-top = Množimo ono što je ostalo od brojilaca: ⟨u′_1·v′_1 = w_1⟩.
rationals-bottom =
    ⟨?⟩ Množimo ono što je ostalo od imenilaca: ⟨u′_2·v′_2 = w_2⟩.
    ⟨?gcd(w_1, w_2) = 1⟩ Rezultat je nesvodljiv, bez novog NZD.

rationals-ask-common = Koliki je najveći zajednički delilac brojeva ⟨u_2⟩ i ⟨v_2⟩?
rationals-ask-expand = Svedimo oba na najmanji zajednički imenilac. Koliki su brojioci, a koliki taj imenilac?
rationals-ask-sum = Koliki je brojilac zbira?
rationals-ask-second = Kojim se najvećim brojem skraćuje ⟨t⟩ kroz ⟨n⟩?
rationals-ask-first = Koliki je najveći zajednički delilac brojeva ⟨u_1⟩ i ⟨v_2⟩?
rationals-ask-other = Koliki je najveći zajednički delilac brojeva ⟨v_1⟩ i ⟨u_2⟩?
rationals-ask-top = Koliki je brojilac rezultata?

rationals-proof-divided =
    _Dva broja podeljena svojim NZD uzajamno su prosta._ Kad bi količnici imali zajednički činilac veći od 1,
    taj činilac puta NZD bio bi veći zajednički delilac.
rationals-proof-coprime =
    _Uzajamno prost činilac ne menja NZD._ Pomnožimo jedan od dva broja činiocem uzajamno prostim sa drugim.
    Nijedan prost činilac drugog ne deli taj činilac, pa su zbog jedinstvenosti faktorizacije zajednički
    stepeni prostih brojeva isti kao pre.
rationals-proof-begin = _Na početku._
    .given = operandi su nesvodljivi
    .goal = `u = u_1/u_2`, `v = v_1/v_2`
rationals-proof-term = _Jedan sabirak je 0._
    .after = zbir je drugi sabirak
    .lowest = taj sabirak je nesvodljiv
rationals-proof-common = _Zajednički činilac_ je `d = gcd(u_2, v_2)`.
    .parts = `d` deli oba imenioca
    .coprime = dva broja podeljena svojim NZD uzajamno su prosta
    .after = uvrstimo prvi red u invarijantu
rationals-proof-expand = _Zajednički imenilac,_ uz `x = u_1·v′_2` i `y = v_1·u′_2`.
    .bottom = `u_2 = d·u′_2`, `v_2 = d·v′_2`
    .values = prvi skratimo sa `v′_2`, a drugi sa `u′_2`
    .after = saberemo ta dva razlomka
rationals-proof-sum = _Šta može da se skrati_ u zbiru, čiji je brojilac `t = u_1·v′_2 + v_1·u′_2`.
    .after = `t = x + y`
    .first =
        umnožak broja `u′_2` smemo da izostavimo, kao u Euklidovom algoritmu; činilac `v′_2` je uzajamno
        prost sa `u′_2`, a to je i `u_1`, jer `u′_2` deli `u_2`
    .second = isto, uz zamenu dva razlomka
    .only = `n = d·u′_2·v′_2`, a činilac uzajamno prost sa `t` ne menja NZD
rationals-proof-reduce = _Skraćivanje,_ na `w_1 = t/e` i `w_2 = n/e`.
    .second = algoritam računa `gcd(t, d)`, a skratiti se može samo činilac broja `d`
    .zero = svaki broj deli 0
    .after = oba dela razlomka `t/n` podeljena su sa `e`
    .lowest = dva broja podeljena svojim NZD uzajamno su prosta
rationals-proof-end = _Rezultat je u traženom obliku._
    .result = invarijanta
    .lowest = pokazano u svakom slučaju; `w_2` nastaje od pozitivnih brojeva množenjem i tačnim deljenjem
rationals-proof-count =
    _Kvadratno vreme, linearan prostor._ Prema lekcijama o celim brojevima, NZD traži najviše `G` operacija
    za svaki par cifara svojih operanada, deljenje 35, a množenje 7. Iznad 64 cifre može se koristiti
    Karacubin metod, pa je broj samo orijentacioni.
    .parts =
        `ℓ(t) ≤ 3·L` i `ℓ(n) ≤ 2·L`, pa dva NZD brojimo `1 + 3` puta, a četiri deljenja `1 + 1 + 3 + 2`
        puta; množenja su tri, a sabiranje traži najviše `6·L + 1`
    .total = uvrstimo `G` i zaokružimo naviše
rationals-proof-product =
    _Kvadratno vreme, linearan prostor._ Prema lekcijama o celim brojevima, NZD traži najviše `G` operacija
    za svaki par cifara svojih operanada, deljenje 35, a množenje 7. Iznad 64 cifre može se koristiti
    Karacubin metod, pa je broj samo orijentacioni.
    .parts = dva NZD, četiri deljenja i dva množenja, sve na brojevima sa najviše `L` cifara
    .total = uvrstimo `G` i zaokružimo naviše
rationals-proof-quoted =
    _Uz brzo množenje._ Za zbir Singer navodi najgori slučaj od oko `ℓ(L)·L·Mul(K)/K`, prema Kolinsu,
    Minjotu i Vinkleru, a isto daje za razliku, proizvod i količnik. To je `L/K` množenja dužine `K`, puta
    `ℓ(L)`, koje raste kao `log(L)`. To ne dokazujemo. Da bi brzo množenje pomoglo, potreban je brži
    algoritam za NZD od Euklidovog, koji ostaje kvadratan kako god množili.
rationals-proof-factor = _Jedan činilac je 0._
    .after = proizvod je 0, zapisan kao `0/1`
    .lowest = `gcd(0, 1) = 1`
rationals-proof-first = _Prvo skraćivanje,_ sa `d_1 = gcd(u_1, v_2)`.
    .after = i brojilac i imenilac podeljeni su sa `d_1`
    .coprime = dva broja podeljena svojim NZD uzajamno su prosta
rationals-proof-second = _Drugo skraćivanje,_ sa `d_2 = gcd(v_1, u_2)`.
    .after = i brojilac i imenilac podeljeni su sa `d_2`
    .coprime = dva broja podeljena svojim NZD uzajamno su prosta
rationals-proof-top = _Brojilac je uzajamno prost sa oba imenioca._
    .after = `w_1 = u′_1·v′_1`
    .within = oba razlomka su bila nesvodljiva, a delioci uzajamno prostih brojeva uzajamno su prosti
    .first = uzajamno prost činilac `u′_1` ne menja NZD; zatim iskoristimo drugo skraćivanje
    .second = uzajamno prost činilac `v′_1` ne menja NZD; zatim iskoristimo prvo skraćivanje
rationals-proof-bottom = _Više se ništa ne skraćuje._
    .after = `w_2 = u′_2·v′_2`
    .lowest = oba činioca broja `w_2` uzajamno su prosta sa `w_1`, a takav činilac ne menja NZD
