divide-title = Pismeno deljenje
divide-summary = Svaku cifru procenimo iz vodećih, pa je ispravimo najviše dvaput.
divide-title-divisor = Delilac
divide-title-top = Vodeća cifra
divide-title-leading = Vodeće cifre
divide-title-line = Gde mora biti prava cifra
divide-title-answer = Količnik i ostatak
divide-figure = Pismeno deljenje kao na papiru, vodeće cifre koje se koriste i brojevna prava sa procenama.
divide-keywords =
    pismeno pisano klasično deljenje količnik ostatak modulo Knut Knuth algoritam D Pope Stein Cox Luther
    Krishnamurthy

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

divide-remark-normalize = normalizuj
divide-remark-bring-down = spusti cifru
divide-remark-search = prepolovi opseg
divide-remark-wrap = zadrži niže cifre
divide-remark-unnormalize = poništi skaliranje

divide-symbols =
    `u`, `v`, `u_i`, `v_i`: deljenik i delilac i njihove cifre na mestu `i`; unutar petlje oba su pomnožena sa `d`
    `U`, `V`: zadati deljenik i delilac
    `u′`, `u′_i`: delimični deljenik, koji daje jednu cifru količnika, i njegova cifra na mestu `i`
    `d`: faktor koji normalizuje delilac
    `n`: dužina zadatog deljenika; ni nakon skaliranja on nema cifara iznad mesta `n`
    `x`: broj koji čine cifre broja `u′` na mestima `m + 1` i `m`
    `y`: broj koji čine cifre broja `u′` na mestima od `m + 1` do `m − 1`
    `r̂`: ono što procena ostavlja od cifara broja `u′` na mestima `m + 1` i `m`
    `s`: prava cifra količnika, `⌊u′/v⌋`
    `t`: vodeća cifra delioca; u traženju cifra koja se isprobava
    `h`: u traženju vrednost za koju znamo da je prevelika
    `N`: broj cifara količnika koje se računaju, `ℓ(u) − ℓ(v) + 1`
    `C`: gornja granica broja operacija za jednu cifru količnika
    `S`: gornja granica broja operacija za skaliranje i njegovo poništavanje

divide-claim-normal = Delilac je normalizovan
divide-claim-scaled = Oba broja su skalirana, a `v` zadržava dužinu
divide-claim-so-far = Količnik je zasad tačan
divide-claim-fits = Sledeći količnik je jedna cifra
divide-claim-lower = Donja procena
divide-claim-upper = Gornja procena
divide-claim-largest = Veća cifra ne odgovara
divide-claim-gap = Procene se razlikuju najviše za 2
divide-claim-small-gap = U maloj osnovi procene se razlikuju najviše za 1
divide-claim-bracket = Prava cifra je između procena
divide-claim-within = Procena ostaje između donje i gornje
divide-claim-test = Još jedna cifra obara prethodnu procenu
divide-claim-knuth = Posle testa greška je najviše 1
divide-claim-rare = Greška je moguća samo uz ostatak blizu `v`
divide-claim-balance = Procena i ostatak daju delimični deljenik
divide-claim-remainder = Ostatak je u opsegu
divide-claim-divided = Ovaj deo je podeljen
divide-claim-digit = Cifra količnika je zaista cifra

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
divide-note-negative = negativno
divide-note-scrolled = raniji redovi
divide-start =
    Delimo ⟨u⟩ sa ⟨v⟩, cifru po cifru količnika. Svaku procenimo iz vodećih cifara, pa je po potrebi
    ispravimo.
divide-start-exact =
    Delimo ⟨u⟩ sa ⟨v⟩, cifru po cifru količnika. Ova varijanta ne procenjuje, već proba umnoške
    celog delioca.
divide-short = ⟨?ℓ(u) < ℓ(v)⟩ Broj ⟨u⟩ ima manje cifara nego ⟨v⟩, pa je količnik 0, a deljenik je ostatak.
divide-normalize =
    ⟨?V_m < ⌊b/2⌋⟩ Mala vodeća cifra može dati loše procene. Pomnožimo li oba broja sa ⟨d⟩, delilac postaje
    ⟨v⟩, a količnik se ne menja.
divide-already-normal =
    ⟨?v_m ≥ ⌊b/2⌋⟩ Vodeća cifra delioca, ⟨v_m⟩, iznosi bar ⟨=⌊b/2⌋⟩, pa će procene biti dobre i bez
    skaliranja.
divide-first-part =
    ⟨?u′ < b·v⟩ Prvi delimični deljenik je ⟨u′⟩. Manji je od delioca pomnoženog sa `b`, pa mu je količnik
    jedna cifra.
divide-bring-down =
    Spustimo sledeću cifru i dobijemo ⟨u′⟩.
    ⟨?⌊u′/b⌋ < v⟩ Ostatak je bio manji od delioca, pa je količnik opet jedna cifra.
divide-estimate-lower =
    Podelimo ⟨u′_(m+1…m)⟩ sa ⟨=v_m + 1⟩, vodećom cifrom delioca uvećanom za 1. Procena je ⟨q̂⟩.
    ⟨?q̂·v ≤ u′⟩ Delilac je time povećan, pa procena ne može biti prevelika.
divide-estimate-upper =
    Podelimo ⟨u′_(m+1…m)⟩ sa ⟨v_m⟩, vodećom cifrom delioca. Procena je ⟨q̂⟩.
    ⟨?u′ < (q̂ + 1)·v⟩ Delilac je zaokružen naniže, pa procena ne može biti premala.
divide-estimate-capped =
    ⟨?u′_(m+1…m) ≥ b·v_m⟩ Deljenje ⟨u′_(m+1…m)⟩ sa ⟨v_m⟩ daje više od svake cifre, pa je procena najveća
    cifra, ⟨q̂⟩.
divide-search =
    ⟨?q̂·v ≤ u′ < (q̂ + 1)·v⟩ Prepolavljanjem opsega cifara nalazimo ⟨q̂⟩, najveću cifru čiji proizvod sa ⟨v⟩
    ne prelazi ⟨u′⟩. Svaki pokušaj množi ceo delilac.
divide-refine =
    ⟨?m > 0⟩ Još po jedna cifra svakog broja pokazuje da je procena prevelika:
    ⟨(q̂ + 1)·v_(m…m−1) > u′_(m+1…m−1)⟩. Smanjimo je na ⟨q̂⟩, pre dugog oduzimanja.
divide-subtract =
    ⟨u′ − q̂·v = r⟩.
    ⟨?r < 0⟩ To je negativno, pa je procena prevelika.
    ⟨?r ≥ v⟩ To nije manje od delioca, pa je procena premala.
    ⟨?0 ≤ r < v⟩ To je manje od delioca i nije negativno, pa je ⟨q̂⟩ prava cifra.
divide-correct-down =
    Vratimo ⟨v⟩ i smanjimo procenu na ⟨q̂⟩.
    ⟨?r < 0⟩ Ostatak ⟨r⟩ još je negativan, pa sledi nova ispravka.
    ⟨?0 ≤ r < v⟩ Ostatak ⟨r⟩ sada je u granicama.
divide-correct-up =
    ⟨?q̂ = 1⟩ Uz procenu 0 ostatak je sam ⟨u′⟩, što nije manje od delioca. Oduzmemo ⟨v⟩ i povećamo procenu na 1.
    ⟨?q̂ > 1⟩ Još jednom oduzmemo ⟨v⟩ i povećamo procenu na ⟨q̂⟩.
    ⟨?r ≥ v⟩ Ostatak ⟨r⟩ još nije manji od delioca, pa sledi nova ispravka.
    ⟨?0 ≤ r < v⟩ Ostatak ⟨r⟩ sada je u granicama.
divide-add-back =
    ⟨?(q̂ + 1)·v_(m…m−1) ≤ u′_(m+1…m−1)⟩ Procena je prošla Knutov test, a ipak je bila prevelika.
    ⟨?v_m ≥ ⌊b/2⌋⟩ Za to pravi ostatak mora biti bar `(1 − 2/b)·v`.
    ⟨?⟩ Vratimo ⟨v⟩ i smanjimo procenu na ⟨q̂⟩.
divide-digit =
    ⟨?0 ≤ r < v⟩ Zapišemo ⟨q_i⟩ na mesto ⟨i⟩ količnika. To je jedina cifra koja ostavlja ostatak u granicama,
    ovde ⟨r⟩.
divide-unnormalize =
    Ostatak je s operandima pomnožen sa ⟨d⟩, pa ga podelimo sa ⟨d⟩ i dobijemo ⟨r⟩. Skaliranje nije promenilo
    količnik.
divide-done = Količnik je ⟨q⟩, a ostatak ⟨r⟩: ⟨u = q·v + r⟩.
divide-choice-lower = Smanjuje se
divide-choice-keep = Ostaje ista
divide-choice-raise = Povećava se

divide-ask-lower = Delimični deljenik je ⟨u′⟩, a delilac ⟨v⟩. Kolika je donja procena?
divide-ask-upper = Delimični deljenik je ⟨u′⟩, a delilac ⟨v⟩. Kolika je gornja procena?
divide-ask-search = Koliko puta se ⟨v⟩ sadrži u ⟨u′⟩?
divide-ask-correct = Uporedimo ostatak sa deliocem ⟨v⟩. Šta biva sa procenom?

divide-theorem =
    Za `u ≥ 0` i `v > 0` algoritam vraća cifre brojeva `q` i `r` za koje je `u = q·v + r` i `0 ≤ r < v`. { $variant ->
       *[lower] Svaka cifra količnika traži najviše dve ispravke.
        [knuth] Nakon testa svaka cifra količnika traži najviše jednu ispravku.
        [exact] Svaka cifra količnika nalazi se prepolavljanjem.
    }
divide-proof-scale = _Skaliranje normalizuje delilac._ Oba reda dokazuje lekcija „Normalizacija delioca”.
    .scaled = `d·(V_m + 1) ≤ b`, pa delilac ne dobija novu cifru
    .normal = `v_m ≥ d·V_m ≥ ⌊b/2⌋` za `d = ⌊b/(V_m + 1)⌋`
divide-proof-begin =
    _Pre prve cifre_ uzmimo `i = max(n − m, 0)`, `q = 0` i `r = u_(n…i)`. Bez skaliranja je `d = 1`.
    .empty = količnik još nema cifara, pa su obe strane `r`
    .small = `u < d·b^n` i `r ≤ u/b^(n−m)`; pre skaliranja delilac je bio bar `b^m`
divide-proof-down = _Spuštanje cifre čuva invarijantu._ Prethodni ostatak je `r′`.
    .before = invarijanta i granica ostatka, od prethodne cifre ili s početka
    .part = sledeću cifru dopišemo ostatku
    .after = invarijantu pomnožimo sa `b` i dodamo `u_i`
    .fits = `u′ ≤ (v − 1)·b + b − 1`
divide-proof-search =
    _Prepolavljanje nalazi cifru._ Ono čuva `q̂·v ≤ u′ < h·v`, što na početku važi za `q̂ = 0` i `h = b`.
    .largest =
        pokušaj leži strogo između `q̂` i `h` i zamenjuje onaj broj čiju nejednakost zadovoljava; zato
        `h − q̂` pada na 1
divide-proof-digit = _Zapisivanje cifre čuva invarijantu._
    .divided =
        `u′ = q̂·v + r` je očuvano, a ispravke ili traženje staju tek na pravoj cifri, gde je `r` u granicama
    .digit = `0 ≤ u′ < b·v`
    .after = u invarijanti `u′` zamenimo prema prvom redu
divide-proof-loops =
    _Spoljašnja petlja se završava._ Izvodi se jednom za svako mesto od `n − m − 1` do 0, a svaki prolaz nalazi
    cifru u konačno mnogo koraka.
divide-proof-twice =
    _Najviše dve ispravke po cifri._ Skalirani delilac je normalizovan, pa je raspon najviše 2, a raspon
    ograničava broj ispravki.
divide-proof-once =
    _Najviše jedna ispravka po cifri._ Skalirani delilac je normalizovan, pa posle najviše dva smanjenja
    procena prolazi test. Njena greška je tada najviše 1, a za `m = 0` je 0.
divide-proof-short = _Kratak deljenik_ ne traži računanje, pa je `T = 0`.
    .less = `u` ima najviše `deg(v)` cifara
divide-proof-unscale =
    _Poništavanje skaliranja._ Ovde su `u` i `v` zadati brojevi, a `r′` je ostatak nakon petlje.
    .whole = invarijanta za `i = 0`, za skalirane operande
    .multiple = `r′ = d·(u − q·v)`, pa je deljenje sa `d` bez ostatka i `r < v`
divide-proof-end = _Na kraju_ je `i = 0`, a `u` i `v` su zadati brojevi.
    .result = invarijanta sada obuhvata sve cifre, ostatak je u granicama, a skaliranje je poništeno
divide-proof-guessed =
    _Kvadratna._ Treba naći `N = ℓ(u) − ℓ(v) + 1` cifara. Vreme je srazmerno sa `N·ℓ(v)`, a prostor sa `ℓ(u)`.
    .digit = procena i proizvod `q̂·v`; zatim oduzimanje i najviše dve ispravke, svako najviše `3·ℓ(v) + 2`
    .scaling = nalaženje faktora `d`, množenje `u` i `v` njime i deljenje ostatka njime
    .total = saberemo po ciframa i sredimo izraz
divide-proof-tested =
    _Kvadratna._ Treba naći `N = ℓ(u) − ℓ(v) + 1` cifara. Vreme je srazmerno sa `N·ℓ(v)`, a prostor sa `ℓ(u)`.
    .digit =
        procena, dva testa od najviše 6 operacija i proizvod; zatim oduzimanje i najviše jedna ispravka, svako
        najviše `3·ℓ(v) + 2`
    .scaling = nalaženje faktora `d`, množenje `u` i `v` njime i deljenje ostatka njime
    .total = saberemo po ciframa i sredimo izraz
divide-proof-searched =
    _Kvadratna, i sporija u velikoj osnovi._ Treba naći `N = ℓ(u) − ℓ(v) + 1` cifara. Vreme je srazmerno sa
    `N·ℓ(v)·lg(b)`, a prostor sa `ℓ(u)`. Nalaženje sredine se ne broji.
    .digit =
        najviše `lg(b) + 1` pokušaja, svaki množenje `v` cifrom; zatim proizvod `q̂·v` i njegovo oduzimanje
    .total = saberemo po ciframa i sredimo izraz

divide-correction-direction =
    U našem primerku ispravka smanjuje `q_i`, a treba da poveća `q_i`, jer je procena donja granica. Inače
    100 podeljeno sa 50 daje 0.
divide-correction-leading =
    U proceni treba deliti sa `v_m + 1`, uzetim posle skaliranja. U našem primerku taj broj se postavlja pre
    skaliranja, pa 100 podeljeno sa 25 daje negativan ostatak.
divide-correction-unset =
    U našem primerku `d` nije postavljen za već normalizovan delilac, poput 50, a treba da bude 1. Za kratak
    deljenik ostatak se postavlja na `v` umesto na `u`. Primer: 5 podeljeno sa 123.
divide-correction-count =
    Najgori slučaj u našem primerku izostavlja skaliranje broja `u`, koje traži `4·ℓ(u)` operacija. Po našem
    brojanju 99 podeljeno sa 19 traži 48, a tamo je granica 43. Naša granica dodaje taj član. I male
    konstante u njoj su naše: brojimo još nekoliko operacija, na primer one iznad vodećeg mesta delioca.

divide-fault-no-normalization = Bez normalizacije
divide-fault-no-normalization-why =
    Normalizacija služi brzini: rezultat je tačan i bez nje. Ali granica od dve ispravke počiva na
    `v_m ≥ ⌊b/2⌋`. Inače procena može da odstupi i do pola osnove, a svaka ispravka košta jedan prolaz
    kroz `v`.
divide-fault-no-add-back = Bez vraćanja delioca
divide-fault-no-add-back-why =
    Za procenu znamo samo da je blizu. Prava je cifra ona za koju je `0 ≤ r < v`, a bez vraćanja delioca to
    ništa ne osigurava.
divide-fault-wrong-direction = Ispravka procene u pogrešnom smeru
divide-fault-wrong-direction-why =
    Ovo je česta omaška. `q̂` i `r` moraju se menjati u suprotnim smerovima, inače ne važi `u′ = q̂·v + r`.
divide-fault-runaway = Ispravka ostatka u pogrešnom smeru
divide-fault-runaway-why =
    `u′ = q̂·v + r` i dalje važi, ali svaka ispravka udaljava procenu od prave cifre. Dokaz zaustavljanja
    pada: petlja se nikad ne bi završila, pa se izvođenje prekida.
