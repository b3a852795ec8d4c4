newton-divide-figure = Brojevi u binarnom zapisu, Njutnove tangente na putu do recipročne vrednosti i brojevna prava oko količnika.
newton-divide-title = Njutnovo deljenje
newton-divide-summary = Jedna recipročna vrednost, dva proizvoda i najviše jedna ispravka.
newton-divide-keywords = Njutn Rafson brzo deljenje inverz binarno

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

newton-divide-symbols =
    `u`, `v`: deljenik i delilac
    `y`: na grafiku nepoznata
    `n`: broj bitova od `u`
    `k`: broj binarnih mesta na koja se računa `1/v`
    `e`: broj nula dopisanih broju `v` da se dobije toliko mesta
    `w`: recipročna vrednost puta `2^k`, zaokružena naniže
    `t`: proizvod `u·w`
    `q̂`, `q`: procena količnika i količnik
    `r`: ostatak
    `reciprocal(x)`: `⌊2^(2·ℓ(x)−1)/x⌋`, prema prethodnoj lekciji

newton-divide-claim-accurate = Recipročna vrednost je dovoljno tačna
newton-divide-claim-close = Proizvod podbacuje za manje od 1
newton-divide-claim-cut = Procena je ceo deo
newton-divide-claim-within-one = Procena je premala najviše za jedan
newton-divide-claim-balance = Ostatak je manji od dvostrukog delioca
newton-divide-claim-in-range = Ostatak je u opsegu

newton-divide-start =
    Da podelimo ⟨u⟩ sa ⟨v⟩, množimo recipročnom vrednošću delioca. Deljenje tada ne traži više od stalnog broja
    množenja.
newton-divide-reciprocal =
    Zaokružena naniže, recipročna vrednost od ⟨v⟩ je ⟨w/2^k⟩.
    ⟨?k ≥ n⟩ Ima bar toliko binarnih mesta koliko `u` ima bitova.
newton-divide-product =
    ⟨u·w = t⟩.
    ⟨?u/v − t/2^k < 1⟩ Greška recipročne vrednosti množi se sa `u`, a ipak ostaje manja od 1.
newton-divide-estimate =
    Kad odbacimo bitove iza zareza, ostaje ⟨q̂⟩.
    ⟨?t/2^k ≤ u/v⟩ Recipročna vrednost je zaokružena naniže, pa ta procena može biti za jedan premala, ali nikad
    prevelika.
newton-divide-remainder = Procenu proveravamo drugim proizvodom: ⟨u − q̂·v = r⟩.
newton-divide-exact = ⟨?r < v⟩ Ostatak ⟨r⟩ je manji od ⟨v⟩, pa je procena ⟨q⟩ upravo količnik.
newton-divide-correct =
    ⟨?q = q̂ + 1, r < v⟩ Delilac staje još jednom, pa je količnik ⟨q⟩, a ostatak ⟨r⟩. Druga ispravka nikad
    nije potrebna.
newton-divide-done = ⟨u = q·v + r⟩, a sve cifre količnika našli smo odjednom.
newton-divide-choice-keep = Zadržati
newton-divide-choice-raise = Povećati

newton-divide-ask-estimate = Proizvod je ⟨t⟩ i predstavlja ⟨t/2^k⟩. Koliki mu je ceo deo?
newton-divide-ask-remainder = Koliko je ⟨u − q̂·v⟩?
newton-divide-ask-correct = Ostatak je ⟨=u − q̂·v⟩, a delilac ⟨v⟩. Šta treba uraditi sa procenom?

newton-divide-theorem =
    Za `u ≥ 0` i `v ≥ 1` jedna recipročna vrednost, dva proizvoda i najviše jedna ispravka daju `q` i `r` za
    koje je `u = q·v + r` i `0 ≤ r < v`.
newton-divide-proof-begin = _Deljenje je množenje._
    .same = sa pravom recipročnom vrednošću procena ne bi imala grešku
newton-divide-proof-reciprocal = _Recipročna vrednost je dovoljno tačna._
    .floor = recipročna vrednost od `v·2^e`, koji ima `m + e` bitova; `k = 2·m + e − 1`
    .accurate = zaokruživanjem naniže gubi se manje od 1, a `k ≥ n`
newton-divide-proof-product = _Proizvod podbacuje za manje od 1._
    .scaled = grešku recipročne vrednosti pomnožimo sa `u`, koje je manje od `2^n`
newton-divide-proof-estimate = _Ceo deo podbacuje najviše za jedan._
    .close = prethodni korak, uz `t = u·w`
    .floor = sva tri zaokružimo naniže
newton-divide-proof-remainder = _Ostatak pokazuje da li je procena tačna._
    .split = `r = u − q̂·v` i `u = ⌊u/v⌋·v + (u mod v)`
    .range = po invarijanti je drugi član 0 ili `v`
newton-divide-proof-end = _Jedna ispravka je dovoljna._
    .tested = `r` je bilo manje od `2·v`, a `v` se oduzima ako staje
    .result = dodavanje 1 količniku nadoknađuje oduzimanje `v` od `r`
newton-divide-proof-count =
    _Složenost deljenja je najviše konstanta puta složenost množenja._ Ona je najviše
    `Rec(2·k) + 2·Mul(k) + O(k)`. Prethodna lekcija ograničava `Rec(2·k)` sa `5·Mul(2·k) + O(k)`, a
    podela svakog činioca na dva dela daje `Mul(2·k) ≤ 4·Mul(k) + O(k)`. Donji red broji proizvode 32-bitnih reči kao
    kod pismenog množenja.
    .total =
        granica za recipročnu vrednost od najviše `2·k` bitova i dva proizvoda sa činiocima od najviše
        `k/32 + 1` reči

newton-divide-fault-no-correction = Procena bez ispravke
newton-divide-fault-no-correction-why =
    Recipročna vrednost je zaokružena naniže. Ako je `u/v` ceo broj ili tek malo veći, proizvod može pasti
    ispod tog broja, pa je procena za jedan premala.
