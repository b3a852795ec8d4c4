chapter-division = Deljenje

divide-title = Pismeno deljenje
divide-summary = Svaku cifru procenimo iz vodećih, pa je ispravimo najviše dvaput.

error-divisor = Delilac v je nula, a nulom se ne može deliti.

divide-parameter-variant = procena
divide-variant-lower = donja
divide-variant-upper = gornja
divide-variant-rounded = zaokružena
divide-variant-knuth = Knut
divide-variant-exact = tačna

divide-example-twice = Dve ispravke
divide-example-add-back = Vraćanje
divide-example-capped = Iznad osnove

divide-phase-digit = cifra { $number }

divide-event-short = deljenik kraći od delioca
divide-event-normalize = delilac koji treba skalirati
divide-event-already-normal = već normalizovan delilac
divide-event-bring-down = spuštanje cifre
divide-event-estimate = procena
divide-event-search = cifra nađena probanjem
divide-event-refine = procena smanjena Knutovim testom
divide-event-subtract = oduzimanje
divide-event-correct = ispravka
divide-event-add-back = vraćanje delioca posle Knutovog testa
divide-event-digit = cifra količnika
divide-event-unnormalize = ostatak koji treba podeliti faktorom

divide-title-divisor = Delilac
divide-title-top = Vodeća cifra
divide-title-leading = Vodeće cifre
divide-title-line = Gde mora biti prava cifra
divide-title-answer = Količnik i ostatak
divide-caption-normal = U gornjoj polovini procene su bliske
divide-caption-corrections =
    { $count ->
        [0] Zasad bez ispravki
        [one] { $count } ispravka
        [few] { $count } ispravke
       *[other] { $count } ispravki
    }
divide-note-back = vraćamo
divide-note-again = još jednom
divide-note-scrolled = raniji redovi

divide-line-short = _ako_ je `u` kraći od `v`, _vrati_ `0` i `u`
divide-line-normalize = `d ← ⌊b/(v_m + 1)⌋; u ← d·u; v ← d·v`
divide-line-loop = _za_ svaku poziciju `i`, sleva: `u′ ← r·b + u_i`
divide-line-lower = `q̂ ← ⌊u′_(m+1…m)/(v_m + 1)⌋`
divide-line-upper = `q̂ ← min(⌊u′_(m+1…m)/v_m⌋, b − 1)`
divide-line-rounded = `q̂ ← q̂_L` _ako_ `v_(m−1) ≥ b/2`, _inače_ `q̂_U`
divide-line-search = `q̂ ←` najveća cifra za koju je `q̂·v ≤ u′`
divide-line-refine = _dok_ `q̂·v_(m…m−1) > u′_(m+1…m−1)`: `q̂ ← q̂ − 1`
divide-line-subtract = `r ← u′ − q̂·v`
divide-line-add-back = _dok_ `r < 0`: `r ← r + v; q̂ ← q̂ − 1`
divide-line-raise = _dok_ `r ≥ v`: `r ← r − v; q̂ ← q̂ + 1`
divide-line-digit = `q_i ← q̂`
divide-line-return = _vrati_ `q` i `r/d`
divide-line-return-exact = _vrati_ `q` i `r`

divide-claim-normal = Delilac je normalizovan
divide-claim-scaled = Oba su skalirana, a v nije duži
divide-claim-so-far = Količnik je zasad tačan
divide-claim-fits = Sledeći količnik je jedna cifra
divide-claim-lower = Donja procena
divide-claim-upper = Gornja procena
divide-claim-largest = Veća cifra ne odgovara
divide-claim-gap = Najviše dve ispravke
divide-claim-small-gap = U maloj osnovi najviše jedna ispravka
divide-claim-bracket = Cifra je između dve procene
divide-claim-within = Procena ostaje između donje i gornje
divide-claim-test = Još jedna cifra obara prethodnu procenu
divide-claim-knuth = Posle testa greška je najviše 1
divide-claim-rare = Grešku skriva samo ostatak blizak v
divide-claim-balance = Ništa se ne gubi
divide-claim-remainder = Ostatak je u opsegu
divide-claim-divided = Ovaj deo je podeljen
divide-claim-digit = Cifra količnika je zaista cifra

divide-start =
    Delimo { $u } sa { $v }, cifru po cifru količnika. U velikoj osnovi bilo bi sporo probati sve cifre,
    pa svaku procenjujemo iz vodećih cifara i zatim ispravljamo.
divide-start-exact =
    Delimo { $u } sa { $v }, cifru po cifru količnika. Ova varijanta ne procenjuje, već proba umnoške
    celog delioca.
divide-short = { $u } ima manje cifara nego { $v }, pa se delilac ne sadrži nijednom i ceo deljenik je ostatak.
divide-normalize =
    Mala vodeća cifra daje loše procene. Kad oba broja pomnožimo sa { $d }, delilac postaje
    { $scaled }, a količnik se ne menja.
divide-already-normal =
    Vodeća cifra delioca, { $top }, u gornjoj je polovini cifara, pa će procene biti bliske i bez
    skaliranja.
divide-not-normal = Deliocu ostaje mala vodeća cifra { $top }, pa procene mogu mnogo da odstupe.
divide-first-part =
    Prvi deo koji delimo je { $part }. Manji je od delioca pomnoženog sa `b`, pa je njegov količnik
    jedna cifra.
divide-bring-down =
    Spuštamo sledeću cifru i dobijamo { $part }. Ostatak je bio manji od delioca, pa je i količnik ovog
    dela jedna cifra.
divide-estimate-lower =
    Vodeću cifru delioca zaokružujemo naviše, na { $divisor }. Time delimo { $lead } i dobijamo { $guess }.
    Delilac smo povećali, pa procena ne može biti prevelika.
divide-estimate-upper =
    Zadržavamo samo vodeću cifru delioca, { $divisor }. Njome delimo { $lead } i dobijamo { $guess }.
    Delilac smo smanjili, pa procena ne može biti premala.
divide-estimate-capped =
    Kad { $lead } podelimo sa { $divisor }, dobijamo više od najveće cifre. Pravi količnik je jedna cifra,
    pa procenu ograničavamo na { $guess }.
divide-search =
    Polovljenjem opsega cifara nalazimo { $guess }: najviše toliko puta se { $scaled } sadrži u { $part }.
    Svaka proba je prolaz kroz ceo delilac.
divide-refine =
    Već po jedna cifra više iz svakog broja pokazuje da je procena prevelika. Smanjujemo je na { $guess },
    pre ijednog dugog oduzimanja.
divide-subtract =
    { $part } − { $guess } × { $scaled } daje { $r }. { $fit ->
        [negative] To je negativno, pa je procena bila prevelika.
        [large] Delilac se u tome još sadrži, pa je procena bila premala.
       *[fits] To je manje od delioca i nije negativno, pa je procena bila tačna.
    }
divide-correct-down =
    Vraćamo { $scaled }, a procena postaje { $guess }, da se ništa ne izgubi. { $fit ->
        [negative] Ostatak { $r } je i dalje negativan, pa sledi još jedna ispravka.
        [large] Ostatak { $r } je prevelik.
       *[fits] Ostatak { $r } je sada u opsegu.
    }
divide-correct-up =
    Još jednom oduzimamo { $scaled }, a procena postaje { $guess }, da se ništa ne izgubi. { $fit ->
        [negative] Ostatak { $r } je negativan.
        [large] Delilac se još sadrži u { $r }, pa sledi još jedna ispravka.
       *[fits] Ostatak { $r } je sada u opsegu.
    }
divide-add-back =
    Procena je prošla Knutov test, a ipak je prevelika, što se dešava oko dvaput na `b` cifara. Vraćamo
    { $scaled }, a procena postaje { $guess }.
divide-digit =
    { $corrections ->
        [0] Bez ispravki,
        [one] Posle { $corrections } ispravke,
        [few] Posle { $corrections } ispravke,
       *[other] Posle { $corrections } ispravki,
    } cifra količnika na poziciji { $i } je { $guess }. Samo jedna cifra daje ostatak u opsegu, ovde { $r }.
divide-unnormalize =
    Zajedno sa brojevima i ostatak je pomnožen sa { $d }, pa ga delimo sa { $d } i dobijamo { $r }.
    Količniku to nije potrebno.
divide-done = { $u } : { $v } = { $q }, ostatak { $r }. Svaki deo je tačno podeljen, pa je i celina.
divide-stuck =
    Ni posle { $count ->
        [one] { $count } ispravke
        [few] { $count } ispravke
       *[other] { $count } ispravki
    } ostatak nije u opsegu, pa ovde prekidamo. Ispravnom postupku nikad ne treba više od dve.

divide-ask-lower = Delimo deo { $part }, a delilac je { $scaled }. Kolika je donja procena?
divide-ask-upper = Delimo deo { $part }, a delilac je { $scaled }. Kolika je gornja procena?
divide-ask-search = Koliko puta se { $scaled } sadrži u { $part }?
divide-ask-correct = Uporedimo ostatak sa deliocem { $scaled }. Šta biva sa procenom?
divide-choice-lower = Smanjuje se
divide-choice-keep = Ostaje ista
divide-choice-raise = Povećava se

divide-proof-idea =
    _Cifru po cifru._ Dosadašnji ostatak je manji od `v`, pa je sledeći deo `u′ = r·b + u_i` manji od
    `b·v`, a `⌊u′/v⌋` je jedna cifra.
divide-proof-normalize =
    _Skaliranje_ faktorom `d = ⌊b/(v_m + 1)⌋` čuva `u/v` i dužinu broja `v`, a njegovu vodeću cifru
    `v_m` podiže bar na `⌊b/2⌋`.
divide-proof-estimate =
    _Dve procene._ `v` je između `v_m·b^m` i `(v_m + 1)·b^m`, pa deljenje tim brojevima ograničava pravu
    cifru sa obe strane. Procene se razlikuju za oko `b/v_m`, posle skaliranja najviše za 2.
divide-proof-knuth =
    _Knutov test_ proverava procenu na dve cifre broja `v`. Procena koja ga prođe prevelika je najviše
    za jedan, i to samo ako je pravi ostatak bar `(1 − 2/b)·v`.
divide-proof-correct =
    _Ispravke_ menjaju `q̂` za jedan, a `r` za `v` u suprotnom smeru, pa i dalje važi `u′ = q̂·v + r`. Samo
    jedno `q̂` daje `0 ≤ r < v`.
divide-proof-end =
    _Na kraju_ delovi, svaki sa težinom `b^i`, u zbiru daju `u = q·v + r`. Samo `r` još sadrži
    faktor `d`.

divide-fault-no-normalization = Bez normalizacije
divide-fault-no-normalization-normalize = `d ← 1`
divide-fault-no-normalization-why =
    Granica od dve ispravke počiva na `v_m ≥ ⌊b/2⌋`. Bez toga procena može da odstupi za skoro pola
    osnove, a svaka jedinica košta jedan prolaz kroz `v`.
divide-fault-no-add-back = Bez vraćanja delioca
divide-fault-no-add-back-add-back = veruj proceni `q̂`, a negativno `r` neka se prelije
divide-fault-no-add-back-why =
    Dokaz garantuje samo da je procena bliska. Pravu cifru izdvaja tek uslov `0 ≤ r < v`, a njega sada
    ništa ne obezbeđuje.
divide-fault-wrong-direction = Ispravka procene u pogrešnom smeru
divide-fault-wrong-direction-raise = _dok_ `r ≥ v`: `r ← r − v; q̂ ← q̂ − 1`
divide-fault-wrong-direction-add-back = _dok_ `r < 0`: `r ← r + v; q̂ ← q̂ + 1`
divide-fault-wrong-direction-why =
    Ovo je česta omaška. `q̂` i `r` moraju se menjati u suprotnim smerovima, inače ne važi `u′ = q̂·v + r`.
divide-fault-runaway = Ispravka ostatka u pogrešnom smeru
divide-fault-runaway-raise = _dok_ `r ≥ v`: `r ← r + v; q̂ ← q̂ − 1`
divide-fault-runaway-add-back = _dok_ `r < 0`: `r ← r − v; q̂ ← q̂ + 1`
divide-fault-runaway-why =
    I dalje važi `u′ = q̂·v + r`, ali nas svaka ispravka udaljava od prave cifre. Pao je deo dokaza
    koji kaže da se petlja završava.
