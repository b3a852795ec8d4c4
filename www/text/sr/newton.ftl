chapter-newton = Brzo deljenje

## The reciprocal

reciprocal-title = Recipročna vrednost
reciprocal-summary = Svaka tangenta duplira broj tačnih bitova.
reciprocal-example-sixteen = Šesnaest bita
reciprocal-example-odd = Deset bita
reciprocal-example-power = Stepen dvojke
reciprocal-phase-bits =
    { $number ->
        [one] { $number } bit
        [few] { $number } bita
       *[other] { $number } bita
    }
reciprocal-event-begin = prva aproksimacija
reciprocal-event-newton = Njutnov korak
reciprocal-event-exact = korak kome ne treba ispravka
reciprocal-event-correct = ispravka
reciprocal-title-tangents = Nula funkcije `1/y − v`, uz `v` skalirano ispod 1

reciprocal-remark-power = stepen broja 2
reciprocal-remark-leading = vodeći bitovi
reciprocal-remark-newton = Njutnov korak
reciprocal-remark-correct = probaj da dodaš 4, 2, 1

reciprocal-claim-squared = Greška se kvadrira
reciprocal-claim-near = Korak malo podbacuje
reciprocal-claim-floor = Tačno za vodeće bitove `x`
reciprocal-claim-remainder = Ostatak je u opsegu
reciprocal-claim-small = Ispravka je manja od 6
reciprocal-claim-step = Njutnov korak, u celim brojevima

reciprocal-start = Recipročna vrednost broja ⟨v⟩, sa tačnošću od ⟨m⟩ bita, tamo je gde kriva seče osu. Tangente vode do nje samo množenjem.
reciprocal-begin = Vodeći bit broja `v` je 1, a za taj jedan bit rezultat je 2. Svaka iteracija sada duplira broj bitova, do ⟨n⟩.
reciprocal-newton = Uzimamo početak broja `v` od ⟨p⟩ bita, ⟨x⟩, i pratimo tangentu iz ⟨w′⟩. Dobijamo ⟨w⟩. Greška se kvadrira, pa je tačno oko dvaput više bitova.
reciprocal-exact = Ostatak ⟨r⟩ je manji od ⟨x⟩, pa je ⟨w⟩ već tačno za dosad uzete bitove broja `v`.
reciprocal-correct = Korak je podbacio za ⟨k⟩. Kad to dodamo, ⟨w⟩ je tačno za dosad uzete bitove broja `v`.
reciprocal-uncorrected = Ostatak ⟨r⟩ nije manji od ⟨x⟩, pa je ⟨w⟩ premalo. Ispravke nema.
reciprocal-done = Rezultat je ⟨w⟩. Svaka iteracija košta nekoliko proizvoda svoje dužine, pa sve zajedno koštaju oko dvaput koliko poslednja.
reciprocal-ask-newton = Za `p` = ⟨p⟩, `x` = ⟨x⟩ i `w` = ⟨w′⟩, koliko je `w` posle Njutnovog koraka?
reciprocal-ask-correct = Koje je najveće `w` za koje je ⟨x⟩·`w` najviše ⟨=2^(2·p−1)⟩?

reciprocal-proof-idea = _Njutnov metod_ za `1/y − v` daje korak `y ← y·(2 − v·y)`, u kome nema deljenja. Skaliran stepenima dvojke, ostaje u celim brojevima.
reciprocal-proof-squared = _Greška se kvadrira._ Ako je `y = 1/v − e`, korak daje `1/v − v·e^2`. Zato iteraciji treba samo `p` bita broja `v`, a rezultat nikad nije prevelik.
reciprocal-proof-correct = _Ispravka._ Ostatak je manji od `3·2^p`, a `x` je bar `2^(p−1)`. Zato `w` podbacuje za manje od 6, što se nalazi u tri probe.
reciprocal-proof-cost = _Cena._ Dužine se dupliraju, pa na poslednju iteraciju odlazi bar pola posla. Recipročna vrednost košta koliko konstantan broj proizvoda.

reciprocal-fault-no-correction = Tangenta bez ispravke
reciprocal-fault-no-correction-why = Dokaz svake iteracije polazi od tačnog `w`. I Njutnov korak i odsecanje zaokružuju naniže, pa bez ispravke manjak raste.

## Division

newton-divide-title = Njutnovo deljenje
newton-divide-summary = Jedna recipročna vrednost, dva proizvoda i najviše jedna ispravka.
newton-divide-example-right = Bez ispravke
newton-divide-example-long = Dugi
newton-divide-phase-reciprocal = 1/v
newton-divide-phase-product = proizvod
newton-divide-phase-correct = ispravka
newton-divide-event-reciprocal = recipročna vrednost
newton-divide-event-product = proizvod
newton-divide-event-estimate = procena
newton-divide-event-remainder = ostatak
newton-divide-event-exact = tačna procena
newton-divide-event-correct = procena manja za jedan

newton-divide-remark-lengths = dužine u bitovima
newton-divide-remark-reciprocal = to je `⌊2^k/v⌋`
newton-divide-remark-estimate = manja najviše za 1

newton-divide-claim-accurate = Recipročna vrednost je dovoljno tačna
newton-divide-claim-close = Proizvod podbacuje za manje od 1
newton-divide-claim-cut = Procena je ceo deo
newton-divide-claim-within-one = Manja je najviše za jedan
newton-divide-claim-balance = Ništa se ne gubi
newton-divide-claim-in-range = Ostatak je u opsegu

newton-divide-start = Da bismo podelili ⟨u⟩ sa ⟨v⟩, množimo recipročnom vrednošću. Tada je deljenje brzo koliko i najbrže množenje.
newton-divide-reciprocal =
    Na ⟨k⟩ { $k ->
        [one] binarno mesto
        [few] binarna mesta
       *[other] binarnih mesta
    }, recipročna vrednost broja ⟨v⟩ je ⟨w/2^k⟩. Mesta ima bar koliko `u` ima bitova.
newton-divide-product = ⟨u·w = t⟩. Greška recipročne vrednosti množi se sa `u`, a ipak ostaje manja od 1.
newton-divide-estimate = Odbacujemo bitove iza zareza, njih ⟨k⟩, i ostaje ⟨q̂⟩. Proizvod je možda pao tik ispod celog broja, pa ovo može biti za jedan premalo.
newton-divide-remainder = Proveravamo drugim proizvodom: ⟨u − q̂·v = r⟩.
newton-divide-exact = Ostatak ⟨r⟩ uzimamo kakav jeste, a količnik je ⟨q⟩.
newton-divide-correct = Delilac se sadrži još jednom, pa je količnik ⟨q⟩, a ostatak ⟨r⟩. Dvaput se nikad ne može sadržati.
newton-divide-done = ⟨u = q·v + r⟩, a sve cifre količnika našli smo odjednom.
newton-divide-ask-estimate =
    Proizvod je ⟨t⟩ i ima ⟨k⟩ { $k ->
        [one] bit
        [few] bita
       *[other] bita
    } iza zareza. Koliki je njegov ceo deo?
newton-divide-ask-remainder = Koliko je ⟨u − q̂·v⟩?
newton-divide-ask-correct = Pogledajmo ostatak. Šta treba uraditi sa procenom?
newton-divide-choice-keep = Zadržati
newton-divide-choice-raise = Povećati

newton-divide-proof-idea = _Proizvod umesto količnika._ `u/v = u·(1/v)`. Recipročna vrednost ima beskonačno cifara, pa je pitanje koliko ih treba.
newton-divide-proof-accurate = _Recipročna vrednost_ je zaokružena naniže na `k` mesta, pa je njena greška bar 0, a manja od `2^(−k)`.
newton-divide-proof-close = _Proizvod_ tada podbacuje za manje od `u·2^(−k) < 1`. Njegov ceo deo je količnik ili broj za jedan manji.
newton-divide-proof-correct = _Ispravka._ Ostatak je zato manji od `2v`, pa odlučuje jedno poređenje.
newton-divide-proof-cost = _Cena._ Recipročna vrednost i dva proizvoda koštaju koliko konstantan broj proizvoda. Ovde množimo Karacubinim metodom.

newton-divide-fault-no-correction = Procena bez ispravke
newton-divide-fault-no-correction-why = Ma koliko tačna, recipročna vrednost je zaokružena naniže. Kad je pravi količnik ceo ili skoro ceo, proizvod pada tik ispod njega.
