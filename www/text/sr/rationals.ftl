chapter-rationals = Racionalni brojevi

rationals-example-smaller = Mnogo manji
rationals-example-coprime = Bez skraćivanja
rationals-phase-denominator = imenilac
rationals-phase-sum = zbir
rationals-phase-reduce = svođenje
rationals-phase-cancel = skraćivanje
rationals-phase-multiply = množenje
rationals-event-zero = operand jednak nuli
rationals-title-denominators = Imenilac
rationals-title-sizes = Cifre imenioca
rationals-bar-naive = izmnoženo
rationals-bar-ours = prvo skraćeno
rationals-claim-lowest = Razlomak je nesvodljiv
rationals-remark-parts = brojilac i imenilac
rationals-done-unreduced = Vrednost ⟨w⟩ je tačna, ali algoritam je dao ⟨w_1⟩ kroz ⟨w_2⟩, što se još može skratiti.
rationals-proof-idea = _Nesvodljiv razlomak_ je jedinstven i najkraći zapis broja. Skraćivanje tek na kraju tražilo bi NZD najvećih brojeva, pa skraćujemo što ranije.

## Sum and difference

rationals-event-common = imenioci sa zajedničkim činiocem
rationals-event-coprime = uzajamno prosti imenioci
rationals-event-expand = zajednički imenilac
rationals-event-sum = zbir brojilaca
rationals-event-cancel = zbir koji se može skratiti
rationals-event-lowest = već nesvodljiv zbir
rationals-remark-sum = zbir je `t/n`
rationals-remark-second = šta se još skraćuje
rationals-claim-common = To je sve što je imeniocima zajedničko
rationals-claim-expanded = Svaki razlomak čuva vrednost
rationals-claim-tops = Brojioci su sabrani
rationals-claim-identity = Skraćuje se samo činilac broja `d`
rationals-zero = Jedan sabirak je 0, pa je rezultat drugi, koji je već nesvodljiv.
rationals-common = Imenioci imaju zajednički činilac ⟨d⟩. U zajedničkom imeniocu treba nam samo jednom.
rationals-coprime = Imenioci su uzajamno prosti, pa je njihov proizvod najmanji zajednički imenilac i kasnije nema skraćivanja.
rationals-expand = Svaki razlomak proširujemo samo činiocem koji nedostaje njegovom imeniocu. Dobijamo ⟨n⟩, a prostim množenjem bilo bi ⟨=u_2·v_2⟩.
rationals-sum = Uz isti imenilac brojioci se sabiraju: ⟨x + y = t⟩.
rationals-cancel = Zbir i imenilac imaju zajednički činilac ⟨e⟩. Zbir različit od 0 skraćuje se samo činiocem broja ⟨d⟩, pa tražimo NZD malih brojeva.
rationals-lowest = Skratiti bi se mogao samo činilac broja ⟨d⟩, a ⟨t⟩ nema nijedan.
rationals-ask-common = Koliki je najveći zajednički delilac brojeva ⟨u_2⟩ i ⟨v_2⟩?
rationals-ask-expand = Svedimo oba na najmanji zajednički imenilac. Koliki su brojioci, a koliki taj imenilac?
rationals-ask-sum = Koliki je brojilac zbira?
rationals-ask-second = Kojim se najvećim brojem skraćuje ⟨t⟩ kroz ⟨n⟩?
rationals-proof-common = _Najmanji imenilac._ Uz `u_2 = d·u′_2` i `v_2 = d·v′_2`, oba dele `d·u′_2·v′_2`, a `u′_2` i `v′_2` su uzajamno prosti.
rationals-proof-identity = _Šta se može skratiti._ Prost činilac broja `u′_2` deli `y`, ali ne deli ni `u_1` ni `v′_2`, pa ne deli ni `t`. Isto važi za `v′_2`. Ostaje `d`.

rational-add-title = Sabiranje razlomaka
rational-add-summary = Ako prvo skratimo, svi brojevi ostaju mali.
rational-add-start = Da bismo sabrali ⟨u⟩ i ⟨v⟩, treba nam zajednički imenilac. Poslužio bi i proizvod imenilaca, ali on može biti prevelik.
rational-add-done = ⟨u + v = w⟩, nesvodljivo, a nismo tražili NZD velikih brojeva.
rational-add-fault-no-second-gcd = Bez drugog NZD-a
rational-add-fault-no-second-gcd-why = Vrednost je tačna, ali najmanji zajednički imenilac ne mora biti imenilac zbira. Kasnije operacije računaju na nesvodljivost, pa bi pogrešile.

rational-subtract-title = Oduzimanje razlomaka
rational-subtract-summary = Promenimo jedan znak, pa saberemo.
rational-subtract-event-negate = promena znaka
rational-subtract-remark-negate = dodaj suprotan broj
rational-subtract-claim-negated = Oduzeti znači dodati suprotan broj
rational-subtract-start = Da bismo od ⟨u⟩ oduzeli ⟨v⟩, dodajemo suprotan broj. Znak stoji u brojiocu.
rational-subtract-negate = Drugi brojilac postaje ⟨v_1⟩. Razlomak je i dalje nesvodljiv, a preostaje sabiranje.
rational-subtract-done = ⟨u − v = w⟩, nesvodljivo, a nismo tražili NZD velikih brojeva.
rational-subtract-fault-negate-u = Znak menja pogrešan broj
rational-subtract-fault-negate-u-why = Česta omaška. Sabiranje je ispravno, ali računa `v − u`.

## Product and quotient

rationals-event-first-cross = prvo skraćivanje
rationals-event-second-cross = drugo skraćivanje
rationals-event-top = novi brojilac
rationals-event-bottom = novi imenilac
rationals-remark-cross = skrati unakrsno
rationals-claim-cross = To je sve što se skraćuje unakrsno
rationals-claim-top = Brojioci se množe
rationals-claim-bottom = Imenioci se množe
rationals-zero-factor = Jedan činilac je 0, pa je rezultat 0, što pišemo sa imeniocem 1.
rationals-first-cross = Prvi brojilac ⟨u_1⟩ i drugi imenilac ⟨v_2⟩ imaju zajednički činilac ⟨d_1⟩. Skraćujemo sada, dok su kratki.
rationals-second-cross = Po drugoj dijagonali, ⟨v_1⟩ i ⟨u_2⟩ imaju zajednički činilac ⟨d_2⟩. Sami razlomci su već bili nesvodljivi.
rationals-top = Množimo ono što je ostalo od brojilaca: ⟨u′_1·v′_1 = w_1⟩.
rationals-bottom = Isto i sa imeniocima: ⟨u′_2·v′_2 = w_2⟩. Novi NZD nije potreban.
rationals-ask-first = Čime se skraćuju ⟨u_1⟩ i ⟨v_2⟩?
rationals-ask-other = Čime se skraćuju ⟨v_1⟩ i ⟨u_2⟩?
rationals-ask-top = Koliki je brojilac rezultata?
rationals-proof-cross = _Unakrsno._ Postoje četiri para brojioca i imenioca. Dva su od početka uzajamno prosta, pa su za ostale dovoljna dva NZD-a.
rationals-proof-lowest = _Ništa više._ Prost činilac oba proizvoda delio bi jedan brojilac i jedan imenilac, a sada su svi takvi parovi uzajamno prosti.

rational-multiply-title = Množenje razlomaka
rational-multiply-summary = Skratimo unakrsno, pa pomnožimo ono što ostane.
rational-multiply-start = Da bismo pomnožili ⟨u⟩ i ⟨v⟩, prvo skraćujemo sve što bi se kasnije skratilo. Dva kratka NZD-a jeftinija su od jednog dugog.
rational-multiply-done = ⟨u·v = w⟩. Nijedan broj usput nije bio duži od činilaca ili rezultata.
rational-multiply-fault-one-gcd = Samo jedno skraćivanje
rational-multiply-fault-one-gcd-why = Vrednost je tačna, ali jedan brojilac i jedan imenilac još imaju zajednički činilac, pa rezultat nije nesvodljiv.

rational-divide-title = Deljenje razlomaka
rational-divide-summary = Obrnemo delilac, a znak mu ostavimo u brojiocu.
rational-divide-event-invert = obrtanje delioca
rational-divide-remark-invert = recipročan broj
rational-divide-claim-inverted = To je recipročna vrednost, sa znakom gore
rational-divide-start = Da bismo podelili ⟨u⟩ sa ⟨v⟩, množimo recipročnom vrednošću. Kod razlomaka ona ništa ne košta, a ostatka nema.
rational-divide-invert = Obrnuti delilac je ⟨v_1⟩ kroz ⟨v_2⟩. Znak ostaje gore, jer je imenilac prirodan broj.
rational-divide-done = ⟨u/v = w⟩, tačno.
rational-divide-ask-invert = Koliki su brojilac i imenilac recipročne vrednosti delioca?
rational-divide-fault-lost-sign = Zamena samo apsolutnih vrednosti
rational-divide-fault-lost-sign-why = Imenilac ne može da primi znak. Znak brojioca mora preći na novi brojilac, inače se gubi.

## Comparison

rational-compare-title = Poređenje razlomaka
rational-compare-summary = Dva unakrsna proizvoda, bez deljenja.
rational-compare-example-negative = Negativni
rational-compare-example-equal = Jednaki
rational-compare-event-signs = različiti znaci
rational-compare-event-same-sign = isti znak
rational-compare-event-left = prvi unakrsni proizvod
rational-compare-event-right = drugi unakrsni proizvod
rational-compare-event-equal = jednaki unakrsni proizvodi
rational-compare-event-differ = različiti unakrsni proizvodi
rational-compare-remark-signs = uporedi znake
rational-compare-remark-cross = unakrsni proizvodi
rational-compare-claim-signs = Znaci su upoređeni
rational-compare-claim-expanded = Brojilac uz zajednički imenilac
rational-compare-claim-order = Unakrsni proizvodi su upoređeni
rational-compare-start = Šta je veće, ⟨u⟩ ili ⟨v⟩? Cifre bi mogle dugo da se poklapaju, ali dva proizvoda daju tačan odgovor.
rational-compare-signs = Brojioci su različitog znaka, a imenioci su pozitivni. To odlučuje bez ikakvog računa.
rational-compare-same-sign = Znaci su isti, pa odlučuju veličine. Zamislimo oba razlomka svedena na proizvod imenilaca.
rational-compare-left = Uz taj imenilac prvi brojilac je ⟨u_1·v_2 = x⟩.
rational-compare-right = Drugi je ⟨v_1·u_2 = y⟩. Sam imenilac je isti za oba, pa ga ne moramo računati.
rational-compare-equal = Unakrsni proizvodi su jednaki, pa su jednaki i razlomci.
rational-compare-differ = ⟨x⟩ i ⟨y⟩ imaju isti pozitivan imenilac, pa su razlomci u istom poretku kao oni.
rational-compare-done = Znak razlike ⟨u − v⟩ je ⟨sign⟩. NZD nije trebao, jer ništa ne čuvamo.
rational-compare-ask-left = Koliki je proizvod prvog brojioca i drugog imenioca?
rational-compare-ask-right = Koliki je proizvod drugog brojioca i prvog imenioca?
rational-compare-ask-order = Da li `x − y` ima znak 1, 0 ili −1?
rational-compare-proof-signs = _Znaci._ Imenilac je pozitivan, pa razlomak ima znak svog brojioca.
rational-compare-proof-cross = _Unakrsni proizvodi._ `u − v = (u_1·v_2 − v_1·u_2)/(u_2·v_2)`, a pozitivan imenilac ne menja znak.
rational-compare-fault-magnitudes-only = Poređenje apsolutnih vrednosti
rational-compare-fault-magnitudes-only-why = Unakrsni proizvodi su celi brojevi. Od dva negativna manji je onaj sa većom apsolutnom vrednošću.
