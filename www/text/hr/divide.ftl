divide-title = Klasično dijeljenje
divide-summary = Svaku znamenku procijenimo iz vodećih, pa je najviše dvaput korigiramo.
divide-title-divisor = Djelitelj
divide-title-top = Vodeća znamenka
divide-title-leading = Vodeće znamenke
divide-title-line = Gdje mora biti prava znamenka
divide-title-answer = Kvocijent i ostatak
divide-figure = Dijeljenje kao na papiru, vodeće znamenke koje se koriste i brojevni pravac s procjenama.
divide-keywords =
    pisano klasično dijeljenje kvocijent ostatak modulo Knuth algoritam D Pope Stein Cox Luther Krishnamurthy

divide-variant-exact = točna

divide-example-twice = Dvije korekcije
divide-example-add-back = Vraćanje
divide-example-capped = Iznad baze

divide-phase-digit = mjesto { $number }

divide-event-short = djeljenik kraći od djelitelja
divide-event-normalize = djelitelj koji treba skalirati
divide-event-already-normal = već normaliziran djelitelj
divide-event-bring-down = spuštanje znamenke
divide-event-estimate = procjena
divide-event-search = znamenka nađena isprobavanjem
divide-event-refine = procjena smanjena Knuthovim testom
divide-event-subtract = oduzimanje
divide-event-correct = korekcija
divide-event-add-back = vraćanje nakon Knuthova testa
divide-event-digit = znamenka kvocijenta
divide-event-unnormalize = ostatak koji treba skalirati natrag

divide-remark-normalize = normaliziraj
divide-remark-bring-down = spusti znamenku
divide-remark-search = raspolovi raspon
divide-remark-wrap = zadrži niže znamenke
divide-remark-unnormalize = poništi skaliranje

divide-symbols =
    `u`, `v`, `u_i`, `v_i`: djeljenik i djelitelj te njihove znamenke na mjestu `i`; unutar petlje oba su pomnožena sa `d`
    `U`, `V`: zadani djeljenik i djelitelj
    `u′`, `u′_i`: djelomični djeljenik, koji daje jednu znamenku kvocijenta, i njegova znamenka na mjestu `i`
    `d`: faktor koji normalizira djelitelj
    `n`: duljina zadanog djeljenika; ni nakon skaliranja on nema znamenaka iznad mjesta `n`
    `x`: broj koji čine znamenke broja `u′` na mjestima `m + 1` i `m`
    `y`: broj koji čine znamenke broja `u′` na mjestima od `m + 1` do `m − 1`
    `r̂`: ono što procjena ostavlja od znamenaka broja `u′` na mjestima `m + 1` i `m`
    `s`: prava znamenka kvocijenta, `⌊u′/v⌋`
    `t`: vodeća znamenka djelitelja; u traženju znamenka koja se isprobava
    `h`: u traženju vrijednost za koju znamo da je prevelika
    `N`: broj znamenaka kvocijenta koje se računaju, `ℓ(u) − ℓ(v) + 1`
    `C`: gornja granica broja operacija za jednu znamenku kvocijenta
    `S`: gornja granica broja operacija za skaliranje i njegovo poništavanje

divide-claim-normal = Djelitelj je normaliziran
divide-claim-scaled = Oba su broja skalirana, a `v` zadržava duljinu
divide-claim-so-far = Kvocijent je dosad točan
divide-claim-fits = Idući je kvocijent jedna znamenka
divide-claim-lower = Donja procjena
divide-claim-upper = Gornja procjena
divide-claim-largest = Veća znamenka ne stane
divide-claim-gap = Procjene se razlikuju najviše za 2
divide-claim-small-gap = U maloj bazi procjene se razlikuju najviše za 1
divide-claim-bracket = Prava znamenka je između procjena
divide-claim-within = Procjena ostaje između donje i gornje
divide-claim-test = Još jedna znamenka ruši prošlu procjenu
divide-claim-knuth = Nakon testa odstupa najviše za 1
divide-claim-rare = Pogreška je moguća samo uz ostatak blizu `v`
divide-claim-balance = Procjena i ostatak daju djelomični djeljenik
divide-claim-remainder = Ostatak je u granicama
divide-claim-divided = Ovaj je dio podijeljen
divide-claim-digit = Dobivena je doista znamenka

divide-caption-normal = U gornjoj polovici procjene su dobre
divide-caption-corrections =
    { $count ->
        [0] Dosad bez korekcije
        [one] { $count } korekcija
        [few] { $count } korekcije
       *[other] { $count } korekcija
    }
divide-note-back = vraćanje
divide-note-again = još jednom
divide-note-negative = negativno
divide-note-scrolled = raniji redci
divide-start =
    Dijelimo ⟨u⟩ sa ⟨v⟩, znamenku po znamenku kvocijenta. Svaku procijenimo iz vodećih znamenaka, pa je po
    potrebi korigiramo.
divide-start-exact =
    Dijelimo ⟨u⟩ brojem ⟨v⟩, znamenku po znamenku kvocijenta. Ova varijanta ne procjenjuje, nego
    isprobava višekratnike cijelog djelitelja.
divide-short =
    ⟨?ℓ(u) < ℓ(v)⟩ Broj ⟨u⟩ ima manje znamenaka nego ⟨v⟩, pa je kvocijent 0, a djeljenik je ostatak.
divide-normalize =
    ⟨?V_m < ⌊b/2⌋⟩ Mala vodeća znamenka može dati loše procjene. Pomnožimo li oba broja sa ⟨d⟩, djelitelj
    postaje ⟨v⟩, a kvocijent se ne mijenja.
divide-already-normal =
    ⟨?v_m ≥ ⌊b/2⌋⟩ Vodeća znamenka djelitelja, ⟨v_m⟩, iznosi bar ⟨=⌊b/2⌋⟩, pa će procjene biti dobre i bez
    skaliranja.
divide-first-part =
    ⟨?u′ < b·v⟩ Prvi djelomični djeljenik je ⟨u′⟩. Manji je od djelitelja pomnoženog sa `b`, pa mu je
    kvocijent jedna znamenka.
divide-bring-down =
    Spustimo sljedeću znamenku i dobijemo ⟨u′⟩.
    ⟨?⌊u′/b⌋ < v⟩ Ostatak je bio manji od djelitelja, pa je kvocijent opet jedna znamenka.
divide-estimate-lower =
    Podijelimo ⟨u′_(m+1…m)⟩ sa ⟨=v_m + 1⟩, vodećom znamenkom djelitelja uvećanom za 1. Procjena je ⟨q̂⟩.
    ⟨?q̂·v ≤ u′⟩ Djelitelj je time povećan, pa procjena ne može biti prevelika.
divide-estimate-upper =
    Podijelimo ⟨u′_(m+1…m)⟩ sa ⟨v_m⟩, vodećom znamenkom djelitelja. Procjena je ⟨q̂⟩.
    ⟨?u′ < (q̂ + 1)·v⟩ Djelitelj je zaokružen naniže, pa procjena ne može biti premala.
divide-estimate-capped =
    ⟨?u′_(m+1…m) ≥ b·v_m⟩ Dijeljenje ⟨u′_(m+1…m)⟩ sa ⟨v_m⟩ daje više od svake znamenke, pa je procjena najveća
    znamenka, ⟨q̂⟩.
divide-search =
    ⟨?q̂·v ≤ u′ < (q̂ + 1)·v⟩ Prepolavljanjem raspona znamenaka nalazimo ⟨q̂⟩, najveću znamenku čiji umnožak
    sa ⟨v⟩ ne prelazi ⟨u′⟩. Svaki pokušaj množi cijeli djelitelj.
divide-refine =
    ⟨?m > 0⟩ Još po jedna znamenka svakog broja pokazuje da je procjena prevelika:
    ⟨(q̂ + 1)·v_(m…m−1) > u′_(m+1…m−1)⟩. Smanjimo je na ⟨q̂⟩, prije dugog oduzimanja.
divide-subtract =
    ⟨u′ − q̂·v = r⟩.
    ⟨?r < 0⟩ To je negativno, pa je procjena prevelika.
    ⟨?r ≥ v⟩ To nije manje od djelitelja, pa je procjena premala.
    ⟨?0 ≤ r < v⟩ To je manje od djelitelja i nije negativno, pa je ⟨q̂⟩ prava znamenka.
divide-correct-down =
    Vratimo ⟨v⟩ i smanjimo procjenu na ⟨q̂⟩.
    ⟨?r < 0⟩ Ostatak ⟨r⟩ još je negativan, pa slijedi nova korekcija.
    ⟨?0 ≤ r < v⟩ Ostatak ⟨r⟩ sada je u granicama.
divide-correct-up =
    ⟨?q̂ = 1⟩ Uz procjenu 0 ostatak je sam ⟨u′⟩, što nije manje od djelitelja. Oduzmemo ⟨v⟩ i povećamo
    procjenu na 1.
    ⟨?q̂ > 1⟩ Još jednom oduzmemo ⟨v⟩ i povećamo procjenu na ⟨q̂⟩.
    ⟨?r ≥ v⟩ Ostatak ⟨r⟩ još nije manji od djelitelja, pa slijedi nova korekcija.
    ⟨?0 ≤ r < v⟩ Ostatak ⟨r⟩ sada je u granicama.
divide-add-back =
    ⟨?(q̂ + 1)·v_(m…m−1) ≤ u′_(m+1…m−1)⟩ Procjena je prošla Knuthov test, a ipak je bila prevelika.
    ⟨?v_m ≥ ⌊b/2⌋⟩ Za to pravi ostatak mora biti bar `(1 − 2/b)·v`.
    ⟨?⟩ Vratimo ⟨v⟩ i smanjimo procjenu na ⟨q̂⟩.
divide-digit =
    ⟨?0 ≤ r < v⟩ Zapišemo ⟨q_i⟩ na mjesto ⟨i⟩ kvocijenta. To je jedina znamenka koja ostavlja ostatak u
    granicama, ovdje ⟨r⟩.
divide-unnormalize =
    Ostatak je s operandima pomnožen sa ⟨d⟩, pa ga podijelimo sa ⟨d⟩ i dobijemo ⟨r⟩. Skaliranje nije
    promijenilo kvocijent.
divide-done = Kvocijent je ⟨q⟩, a ostatak ⟨r⟩: ⟨u = q·v + r⟩.
divide-choice-lower = Smanjuje se
divide-choice-keep = Ostaje
divide-choice-raise = Povećava se

divide-ask-lower = Djelomični djeljenik je ⟨u′⟩, a djelitelj ⟨v⟩. Kolika je donja procjena?
divide-ask-upper = Djelomični djeljenik je ⟨u′⟩, a djelitelj ⟨v⟩. Kolika je gornja procjena?
divide-ask-search = Koliko puta ⟨v⟩ stane u ⟨u′⟩?
divide-ask-correct = Usporedimo ostatak s djeliteljem ⟨v⟩. Što se događa s procjenom?

divide-theorem =
    Za `u ≥ 0` i `v > 0` algoritam vraća znamenke brojeva `q` i `r` za koje je `u = q·v + r` i `0 ≤ r < v`.
    { $variant ->
       *[lower] Svaka znamenka kvocijenta traži najviše dvije korekcije.
        [knuth] Nakon testa svaka znamenka kvocijenta traži najviše jednu korekciju.
        [exact] Svaka znamenka kvocijenta nalazi se prepolavljanjem.
    }
divide-proof-scale =
    _Skaliranje normalizira djelitelj._ Oba retka dokazuje lekcija „Normalizacija djelitelja”.
    .scaled = `d·(V_m + 1) ≤ b`, pa djelitelj ne dobiva novu znamenku
    .normal = `v_m ≥ d·V_m ≥ ⌊b/2⌋` za `d = ⌊b/(V_m + 1)⌋`
divide-proof-begin =
    _Prije prve znamenke_ uzmimo `i = max(n − m, 0)`, `q = 0` i `r = u_(n…i)`. Bez skaliranja je `d = 1`.
    .empty = kvocijent još nema znamenaka, pa su obje strane `r`
    .small = `u < d·b^n` i `r ≤ u/b^(n−m)`; prije skaliranja djelitelj je bio bar `b^m`
divide-proof-down = _Spuštanje znamenke čuva invarijantu._ Prethodni ostatak je `r′`.
    .before = invarijanta i granica ostatka, od prethodne znamenke ili s početka
    .part = sljedeću znamenku dopišemo ostatku
    .after = invarijantu pomnožimo sa `b` i dodamo `u_i`
    .fits = `u′ ≤ (v − 1)·b + b − 1`
divide-proof-search =
    _Prepolavljanje nalazi znamenku._ Ono čuva `q̂·v ≤ u′ < h·v`, što na početku vrijedi za `q̂ = 0` i
    `h = b`.
    .largest =
        pokušaj leži strogo između `q̂` i `h` i zamjenjuje onaj broj čiju nejednakost zadovoljava; zato
        `h − q̂` pada na 1
divide-proof-digit = _Zapisivanje znamenke čuva invarijantu._
    .divided =
        `u′ = q̂·v + r` je očuvano, a korekcije ili traženje staju tek na pravoj znamenci, gdje je `r` u
        granicama
    .digit = `0 ≤ u′ < b·v`
    .after = u invarijanti `u′` zamijenimo prema prvom retku
divide-proof-loops =
    _Vanjska petlja završava._ Izvodi se jednom za svako mjesto od `n − m − 1` do 0, a svaki prolaz nalazi
    znamenku u konačno mnogo koraka.
divide-proof-twice =
    _Najviše dvije korekcije po znamenci._ Skalirani je djelitelj normaliziran, pa je razmak najviše 2, a
    razmak ograničava broj korekcija.
divide-proof-once =
    _Najviše jedna korekcija po znamenci._ Skalirani je djelitelj normaliziran, pa nakon najviše dva
    smanjenja procjena prolazi test. Njezina je pogreška tada najviše 1, a za `m = 0` je 0.
divide-proof-short = _Kratak djeljenik_ ne traži računanje, pa je `T = 0`.
    .less = `u` ima najviše `deg(v)` znamenaka
divide-proof-unscale =
    _Poništavanje skaliranja._ Ovdje su `u` i `v` zadani brojevi, a `r′` je ostatak nakon petlje.
    .whole = invarijanta za `i = 0`, za skalirane operande
    .multiple = `r′ = d·(u − q·v)`, pa je dijeljenje sa `d` bez ostatka i `r < v`
divide-proof-end = _Na kraju_ je `i = 0`, a `u` i `v` su zadani brojevi.
    .result = invarijanta sada obuhvaća sve znamenke, ostatak je u granicama, a skaliranje je poništeno
divide-proof-guessed =
    _Kvadratna._ Treba naći `N = ℓ(u) − ℓ(v) + 1` znamenaka. Vrijeme je razmjerno s `N·ℓ(v)`, a prostor sa
    `ℓ(u)`.
    .digit = procjena i umnožak `q̂·v`; zatim oduzimanje i najviše dvije korekcije, svako najviše `3·ℓ(v) + 2`
    .scaling = nalaženje faktora `d`, množenje `u` i `v` njime i dijeljenje ostatka njime
    .total = zbrojimo po znamenkama i sredimo izraz
divide-proof-tested =
    _Kvadratna._ Treba naći `N = ℓ(u) − ℓ(v) + 1` znamenaka. Vrijeme je razmjerno s `N·ℓ(v)`, a prostor sa
    `ℓ(u)`.
    .digit =
        procjena, dva testa od najviše 6 operacija i umnožak; zatim oduzimanje i najviše jedna korekcija,
        svako najviše `3·ℓ(v) + 2`
    .scaling = nalaženje faktora `d`, množenje `u` i `v` njime i dijeljenje ostatka njime
    .total = zbrojimo po znamenkama i sredimo izraz
divide-proof-searched =
    _Kvadratna, i sporija u velikoj bazi._ Treba naći `N = ℓ(u) − ℓ(v) + 1` znamenaka. Vrijeme je razmjerno s
    `N·ℓ(v)·lg(b)`, a prostor sa `ℓ(u)`. Nalaženje sredine se ne broji.
    .digit =
        najviše `lg(b) + 1` pokušaja, svaki množenje `v` znamenkom; zatim umnožak `q̂·v` i njegovo oduzimanje
    .total = zbrojimo po znamenkama i sredimo izraz

divide-correction-direction =
    U našem primjerku korekcija smanjuje `q_i`, a treba povećati `q_i`, jer je procjena donja granica. Inače
    100 podijeljeno sa 50 daje 0.
divide-correction-leading =
    U procjeni treba dijeliti sa `v_m + 1`, uzetim nakon skaliranja. U našem primjerku taj se broj postavlja
    prije skaliranja, pa 100 podijeljeno sa 25 daje negativan ostatak.
divide-correction-unset =
    U našem primjerku `d` nije postavljen za već normaliziran djelitelj, poput 50, a treba biti 1. Za kratak
    djeljenik ostatak se postavlja na `v` umjesto na `u`. Primjer: 5 podijeljeno sa 123.
divide-correction-count =
    Najgori slučaj u našem primjerku izostavlja skaliranje broja `u`, koje traži `4·ℓ(u)` operacija. Po
    našem brojanju 99 podijeljeno sa 19 traži 48, a ondje je granica 43. Naša granica dodaje taj član. I
    male konstante u njoj su naše: brojimo još nekoliko operacija, na primjer one iznad vodećeg mjesta
    djelitelja.

divide-fault-no-normalization = Bez normalizacije
divide-fault-no-normalization-why =
    Normalizacija služi brzini: rezultat je točan i bez nje. No granica od dvije korekcije oslanja se na
    `v_m ≥ ⌊b/2⌋`. Inače procjena može promašiti i do pola baze, a svaka korekcija stoji jedan prolaz
    kroz `v`.
divide-fault-no-add-back = Bez vraćanja
divide-fault-no-add-back-why =
    Za procjenu znamo samo da je blizu. Prava je znamenka ona za koju je `0 ≤ r < v`, a bez vraćanja
    djelitelja to ništa ne osigurava.
divide-fault-wrong-direction = Obrnuta korekcija procjene
divide-fault-wrong-direction-why = Čest previd. `q̂` i `r` moraju se mijenjati u suprotnim smjerovima, inače ne vrijedi `u′ = q̂·v + r`.
divide-fault-runaway = Obrnuta korekcija ostatka
divide-fault-runaway-why =
    `u′ = q̂·v + r` i dalje vrijedi, ali svaka korekcija udaljava procjenu od prave znamenke. Dokaz
    zaustavljanja pada: petlja nikad ne bi završila, pa se izvođenje prekida.
