reciprocal-figure = Krivulja s dosadašnjim Newtonovim tangentama i uvećana okolina nultočke, a ispod bitovi broja, aproksimacije i točne recipročne vrijednosti.
reciprocal-title = Recipročna vrijednost
reciprocal-summary = Svaki krug Newtonove metode udvostručuje broj bitova.
reciprocal-keywords = Newton Raphson inverz tangenta iteracija binarno

reciprocal-example-sixteen = 16 bitova
reciprocal-example-odd = 10 bitova
reciprocal-example-power = Potencija od 2

reciprocal-phase-bits =
    { $number ->
        [one] { $number } bit
        [few] { $number } bita
       *[other] { $number } bitova
    }

reciprocal-event-begin = prva aproksimacija
reciprocal-event-newton = Newtonov korak
reciprocal-event-exact = korak bez korekcije
reciprocal-event-correct = korekcija

reciprocal-remark-power = potencija broja 2
reciprocal-remark-leading = vodeći bitovi
reciprocal-remark-newton = Newtonov korak
reciprocal-remark-correct = pokušaj dodati 4, 2, 1

reciprocal-symbols =
    `v`, `V`: broj koji invertiramo, i isti broj dopunjen nulama do `n` bitova
    `n`: najmanja potencija broja dva koja je barem `m`
    `p`: broj bitova u ovom krugu
    `x`: vodećih `p` bitova od `V`
    `y`, `z`: gornja i donja polovica od `x`; na grafu je `y` nepoznanica
    `w`, `w′`, `W`: recipročna vrijednost kao cijeli broj: sada, nakon prethodnog kruga i nakon zadnjeg kruga
    `s`: rezultat Newtonova koraka prije rezanja na `w`
    `r`, `r′`: ostatak koji ostavlja `w`, poslije i prije ovog koraka
    `δ`: koliko `w′` odstupa od recipročne vrijednosti cijelog `x`: `2^(3·p/2−1) − x·w′`
    `e`, `e′`: pogreška aproksimacije za `1/x`, prije i poslije Newtonova koraka; relativna je pogreška `x·e`
    `k`: koliko korekcija dodaje broju `w`

reciprocal-claim-squared = Relativna se pogreška kvadrira
reciprocal-claim-near = Newtonov korak malo podbacuje
reciprocal-claim-floor = Recipročna vrijednost vodećih bitova ispravno je zaokružena naniže
reciprocal-claim-remainder = Ostatak je u granicama
reciprocal-claim-small = Korekcija je manja od 6
reciprocal-claim-step = Newtonov korak u cijelim brojevima

reciprocal-start =
    Tražimo recipročnu vrijednost od ⟨v⟩ kao cijeli broj: `⌊2^(2·m−1)/v⌋`, gdje `v` ima `m` bitova.
    Newtonova metoda tangentama ide prema točki u kojoj krivulja siječe os, bez klasičnog dijeljenja.
reciprocal-begin =
    Vodeći bit od `v` je `x = 1`. Za taj jedan bit odgovor je `w = ⌊2/x⌋ = 2`.
    ⟨?n > 1⟩ Svaki krug sada udvostručuje broj bitova, do ⟨n⟩.
reciprocal-newton =
    Sada je `p` jednak ⟨p⟩, a vodeći bitovi `x` su ⟨x⟩. Newtonov korak iz ⟨w′⟩ slijedi tangentu na krivulju
    za `x`. Kvadrira relativnu pogrešku i nakon zaokruživanja naniže daje ⟨w⟩.
reciprocal-exact =
    ⟨?r < x⟩ Ostatak ⟨r⟩ manji je od ⟨x⟩, pa je ⟨w⟩ već točan za `x`, dosad uzete bitove od `v`.
    ⟨?w > ⌊2^(n+p−1)/V⌋⟩ Na toliko bi mjesta cijeli `v` dao ⟨=⌊2^(n+p−1)/V⌋⟩.
reciprocal-correct =
    ⟨?k > 0, r < x⟩ Newtonov je korak podbacio za ⟨k⟩. Kad to dodamo, ⟨w⟩ je točan za `x`, dosad uzete bitove
    od `v`.
    ⟨?w > ⌊2^(n+p−1)/V⌋⟩ Na toliko bi mjesta cijeli `v` dao ⟨=⌊2^(n+p−1)/V⌋⟩.
reciprocal-done =
    Rezultat je ⟨⌊2^(2·m−1)/v⌋ = w⟩.
    ⟨?n > 2⟩ Zadnji je krug radio s više bitova nego svi raniji zajedno.

reciprocal-ask-newton =
    Sada je `p` jednak ⟨p⟩, `x` je ⟨x⟩, a `w` je ⟨w′⟩. Koliki je `w` nakon Newtonova koraka?
reciprocal-ask-correct = Koji je najveći `w` za koji je ⟨x⟩·`w` najviše ⟨=2^(2·p−1)⟩?

reciprocal-theorem =
    Za `v ≥ 1` od `m` bitova algoritam vraća `w = ⌊2^(2·m−1)/v⌋`, a dijeli samo potencijama broja dva.
reciprocal-proof-begin = _Jedan bit._
    .first = vodeći je bit 1, a `⌊2^1/1⌋ = 2`
reciprocal-proof-newton =
    _Newtonov korak ostavlja pogrešku manju od 5._ Pišemo `x = y·2^(p/2) + z` i `y·w′ = 2^(p−1) − r′`.
    .before = invarijanta za `y`, koji ima `p/2` bitova; zato je `y ≥ 2^(p/2−1)`, što ograđuje `w′`
    .defect = uvrstimo obje jednakosti u `δ = 2^(3·p/2−1) − x·w′`
    .small = svaki od dva člana je barem 0 i manji od `2^p`
    .square = pomnožimo `s = w′·2^(3·p/2) − x·w′^2` s `x` i dopunimo do kvadrata
    .near = podijelimo s `2^(p−1)`; `δ^2 < 2^(2·p)`
    .cut = rezanjem na `w` gubi se manje od 1, a `x ≥ 2^(p−1)`
reciprocal-proof-correct =
    _Korekcija vraća invarijantu._ Newtonov je korak ostavio ostatak `r′` manji od `5·x`.
    .trials = isprobavanje 4, 2 i 1 dijeli s `x` svaki `r′ < 8·x`
    .small = `k·x ≤ r′ < 5·x`, pa je čak `k ≤ 4`
    .remainder = `w` je narastao za `k`; to znači da je `w = ⌊2^(2·p−1)/x⌋`
reciprocal-proof-rounds = _Krugova ima_ `lg(n)`.
    .doubled = `p` se udvostručuje od 1, a `n` je potencija broja dva
reciprocal-proof-end = _Uklanjanje dopune._
    .last = invarijanta za `p = n`, gdje je `x = V`
    .padded = `V = v·2^(n−m)`, a dvaput zaokružiti naniže isto je što i jednom
reciprocal-proof-count =
    _Ograda u riječima od 32 bita._ Karatsubina metoda duge produkte računa jeftinije od toga. Prostor je
    razmjeran s `n`.
    .rounds = krug s `p = 2^j` ima tri produkta, s faktorima od najviše `p/32 + 1` riječi
    .total = `(p/32 + 1)^2 ≤ 2·(p/32)^2 + 2`, a kvadrati čine geometrijski niz
reciprocal-proof-products =
    _Recipročna vrijednost stoji najviše pet produkata,_ uz linearan dodatak. Neka je `Mul(p/2) ≤ Mul(p)/2`
    za svaki `p ≥ 2`. Krug ima jedan produkt od `p/2` bitova i dva od `p` bitova, a dodatni bit u faktoru
    dodaje samo `O(p)`. Složenost kruga zato je najviše `5·Mul(p)/2 + O(p)`, a pretpostavka daje
    `Mul(p) ≤ p·Mul(n)/n`.
    .halves = to je zbroj svih `p` po krugovima, geometrijski niz; zato je `Rec(n) ≤ 5·Mul(n) + O(n)`

reciprocal-fault-no-correction = Vjeruj tangenti
reciprocal-fault-no-correction-why =
    Dokaz svakog kruga polazi od točnog `w`. Newtonov korak može podbaciti, a zaokruživanjem naniže gubi se
    još. Bez korekcije taj manjak ostaje, pa rezultat može biti premalen.
