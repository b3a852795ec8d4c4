newton-divide-figure = Brojevi u binarnom zapisu, Newtonove tangente na putu do recipročne vrijednosti i brojevni pravac oko kvocijenta.
newton-divide-title = Dijeljenje množenjem
newton-divide-summary = Jedna recipročna vrijednost, dva produkta i najviše jedna korekcija.
newton-divide-keywords = Newton Raphson brzo dijeljenje inverz binarno

newton-divide-example-right = Bez korekcije
newton-divide-example-long = Dugi

newton-divide-phase-reciprocal = recipročna
newton-divide-phase-product = produkt
newton-divide-phase-correct = korekcija

newton-divide-event-reciprocal = recipročna vrijednost
newton-divide-event-product = produkt
newton-divide-event-estimate = procjena
newton-divide-event-remainder = ostatak
newton-divide-event-exact = točna procjena
newton-divide-event-correct = procjena premala za 1

newton-divide-remark-lengths = duljine u bitovima
newton-divide-remark-reciprocal = to je `⌊2^k/v⌋`
newton-divide-remark-estimate = premala najviše za 1

newton-divide-symbols =
    `u`, `v`: djeljenik i djelitelj
    `y`: na grafu nepoznanica
    `n`: broj bitova od `u`
    `k`: broj binarnih mjesta na koja se računa `1/v`
    `e`: broj nula dopisanih broju `v` da se dobije toliko mjesta
    `w`: recipročna vrijednost puta `2^k`, zaokružena naniže
    `t`: produkt `u·w`
    `q̂`, `q`: procjena kvocijenta i kvocijent
    `r`: ostatak
    `reciprocal(x)`: `⌊2^(2·ℓ(x)−1)/x⌋`, prema prethodnoj lekciji

newton-divide-claim-accurate = Recipročna je vrijednost dovoljno točna
newton-divide-claim-close = Produkt podbacuje za manje od 1
newton-divide-claim-cut = Procjena je cijeli dio
newton-divide-claim-within-one = Procjena je premala najviše za jedan
newton-divide-claim-balance = Ostatak je manji od dvostrukog djelitelja
newton-divide-claim-in-range = Ostatak je u granicama

newton-divide-start =
    Da podijelimo ⟨u⟩ s ⟨v⟩, množimo recipročnom vrijednošću djelitelja. Dijeljenje tada ne stoji više od stalnog broja
    množenja.
newton-divide-reciprocal =
    Zaokružena naniže, recipročna vrijednost od ⟨v⟩ je ⟨w/2^k⟩.
    ⟨?k ≥ n⟩ Ima barem toliko binarnih mjesta koliko `u` ima bitova.
newton-divide-product =
    ⟨u·w = t⟩.
    ⟨?u/v − t/2^k < 1⟩ Pogreška recipročne vrijednosti množi se s `u`, a ipak ostaje manja od 1.
newton-divide-estimate =
    Kad odbacimo bitove iza točke, ostaje ⟨q̂⟩.
    ⟨?t/2^k ≤ u/v⟩ Recipročna je vrijednost zaokružena naniže, pa ta procjena može biti za jedan premala, ali nikad
    prevelika.
newton-divide-remainder = Procjenu provjerimo drugim produktom: ⟨u − q̂·v = r⟩.
newton-divide-exact = ⟨?r < v⟩ Ostatak ⟨r⟩ manji je od ⟨v⟩, pa je procjena ⟨q⟩ upravo kvocijent.
newton-divide-correct =
    ⟨?q = q̂ + 1, r < v⟩ Djelitelj stane još jednom, pa je kvocijent ⟨q⟩, a ostatak ⟨r⟩. Druga korekcija nikad
    ne treba.
newton-divide-done = ⟨u = q·v + r⟩, a sve znamenke kvocijenta našli smo odjednom.
newton-divide-choice-keep = Zadržati
newton-divide-choice-raise = Povećati

newton-divide-ask-estimate = Produkt je ⟨t⟩ i predstavlja ⟨t/2^k⟩. Koliki mu je cijeli dio?
newton-divide-ask-remainder = Koliko je ⟨u − q̂·v⟩?
newton-divide-ask-correct = Ostatak je ⟨=u − q̂·v⟩, a djelitelj ⟨v⟩. Što treba učiniti s procjenom?

newton-divide-theorem =
    Za `u ≥ 0` i `v ≥ 1` jedna recipročna vrijednost, dva produkta i najviše jedna korekcija daju `q` i `r` za
    koje je `u = q·v + r` i `0 ≤ r < v`.
newton-divide-proof-begin = _Dijeljenje je množenje._
    .same = s pravom recipročnom vrijednošću procjena ne bi imala pogreške
newton-divide-proof-reciprocal = _Recipročna je vrijednost dovoljno točna._
    .floor = recipročna vrijednost od `v·2^e`, koji ima `m + e` bitova; `k = 2·m + e − 1`
    .accurate = zaokruživanjem naniže gubi se manje od 1, a `k ≥ n`
newton-divide-proof-product = _Produkt podbacuje za manje od 1._
    .scaled = pogrešku recipročne vrijednosti pomnožimo s `u`, koji je manji od `2^n`
newton-divide-proof-estimate = _Cijeli dio podbacuje najviše za jedan._
    .close = prethodni korak, uz `t = u·w`
    .floor = sva tri zaokružimo naniže
newton-divide-proof-remainder = _Ostatak pokazuje je li procjena točna._
    .split = `r = u − q̂·v` i `u = ⌊u/v⌋·v + (u mod v)`
    .range = po invarijanti je drugi član 0 ili `v`
newton-divide-proof-end = _Jedna je korekcija dovoljna._
    .tested = `r` je bio manji od `2·v`, a `v` se oduzima ako stane
    .result = dodavanje 1 kvocijentu nadoknađuje oduzimanje `v` od `r`
newton-divide-proof-count =
    _Dijeljenje stoji najviše konstantu puta množenje._ Traži najviše `Rec(2·k) + 2·Mul(k) + O(k)`.
    Prethodna lekcija ograđuje `Rec(2·k)` s `5·Mul(2·k) + O(k)`, a rastav svakog faktora na dva dijela daje
    `Mul(2·k) ≤ 4·Mul(k) + O(k)`. Donji redak broji produkte 32-bitnih riječi kao kod klasičnog množenja.
    .total =
        ograda za recipročnu vrijednost od najviše `2·k` bitova i dva produkta s faktorima od najviše
        `k/32 + 1` riječi

newton-divide-fault-no-correction = Vjeruj procjeni
newton-divide-fault-no-correction-why =
    Recipročna je vrijednost zaokružena naniže. Ako je `u/v` cijeli broj ili tek malo veći, produkt može pasti
    ispod tog broja, pa je procjena za jedan premala.
