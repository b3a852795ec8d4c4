reciprocal-figure = Kriva sa dosadašnjim Njutnovim tangentama i uvećana okolina nule, a ispod bitovi broja, aproksimacije i tačne recipročne vrednosti.
reciprocal-title = Recipročna vrednost
reciprocal-summary = Svaki krug Njutnove metode duplira broj bitova.
reciprocal-keywords = Njutn Rafson inverz tangenta iteracija binarno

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

reciprocal-remark-power = stepen broja 2
reciprocal-remark-leading = vodeći bitovi
reciprocal-remark-newton = Njutnov korak
reciprocal-remark-correct = probaj da dodaš 4, 2, 1

reciprocal-symbols =
    `v`, `V`: broj koji invertujemo, i isti broj dopunjen nulama do `n` bitova
    `n`: najmanji stepen dvojke koji je bar `m`
    `p`: broj bitova u ovom krugu
    `x`: vodećih `p` bitova od `V`
    `y`, `z`: viša i niža polovina od `x`; na grafiku je `y` nepoznata
    `w`, `w′`, `W`: recipročna vrednost kao ceo broj: sada, posle prethodnog kruga i posle poslednjeg kruga
    `s`: rezultat Njutnovog koraka pre odsecanja na `w`
    `r`, `r′`: ostatak koji ostavlja `w`, posle i pre ovog koraka
    `δ`: koliko `w′` odstupa od recipročne vrednosti celog `x`: `2^(3·p/2−1) − x·w′`
    `e`, `e′`: greška aproksimacije za `1/x`, pre i posle Njutnovog koraka; relativna greška je `x·e`
    `k`: koliko ispravka dodaje broju `w`

reciprocal-claim-squared = Relativna greška se kvadrira
reciprocal-claim-near = Njutnov korak malo podbacuje
reciprocal-claim-floor = Recipročna vrednost vodećih bitova je ispravno zaokružena naniže
reciprocal-claim-remainder = Ostatak je u opsegu
reciprocal-claim-small = Ispravka je manja od 6
reciprocal-claim-step = Njutnov korak, u celim brojevima

reciprocal-start =
    Tražimo recipročnu vrednost broja ⟨v⟩ kao ceo broj: `⌊2^(2·m−1)/v⌋`, gde `v` ima `m` bitova. Njutnova
    metoda tangentama ide ka tački u kojoj kriva seče osu, bez pismenog deljenja.
reciprocal-begin =
    Vodeći bit od `v` je `x = 1`. Za taj jedan bit odgovor je `w = ⌊2/x⌋ = 2`.
    ⟨?n > 1⟩ Svaki krug sada udvostručuje broj bitova, do ⟨n⟩.
reciprocal-newton =
    Sada je `p` jednako ⟨p⟩, a vodeći bitovi `x` su ⟨x⟩. Njutnov korak iz ⟨w′⟩ prati tangentu na krivu za
    `x`. Kvadrira relativnu grešku i posle zaokruživanja naniže daje ⟨w⟩.
reciprocal-exact =
    ⟨?r < x⟩ Ostatak ⟨r⟩ je manji od ⟨x⟩, pa je ⟨w⟩ već tačno za `x`, do sada uzete bitove od `v`.
    ⟨?w > ⌊2^(n+p−1)/V⌋⟩ Na toliko mesta celo `v` bi dalo ⟨=⌊2^(n+p−1)/V⌋⟩.
reciprocal-correct =
    ⟨?k > 0, r < x⟩ Njutnov korak je podbacio za ⟨k⟩. Kad to dodamo, ⟨w⟩ je tačno za `x`, do sada uzete bitove
    od `v`.
    ⟨?w > ⌊2^(n+p−1)/V⌋⟩ Na toliko mesta celo `v` bi dalo ⟨=⌊2^(n+p−1)/V⌋⟩.
reciprocal-done =
    Rezultat je ⟨⌊2^(2·m−1)/v⌋ = w⟩.
    ⟨?n > 2⟩ Poslednji krug je radio sa više bitova nego svi raniji zajedno.

reciprocal-ask-newton =
    Sada je `p` jednako ⟨p⟩, `x` je ⟨x⟩, a `w` je ⟨w′⟩. Koliko je `w` posle Njutnovog koraka?
reciprocal-ask-correct = Koje je najveće `w` za koje je ⟨x⟩·`w` najviše ⟨=2^(2·p−1)⟩?

reciprocal-theorem =
    Za `v ≥ 1` od `m` bitova algoritam vraća `w = ⌊2^(2·m−1)/v⌋`, a deli samo stepenima dvojke.
reciprocal-proof-begin = _Jedan bit._
    .first = vodeći bit je 1, a `⌊2^1/1⌋ = 2`
reciprocal-proof-newton =
    _Njutnov korak ostavlja grešku manju od 5._ Pišemo `x = y·2^(p/2) + z` i `y·w′ = 2^(p−1) − r′`.
    .before = invarijanta za `y`, koji ima `p/2` bitova; zato je `y ≥ 2^(p/2−1)`, što ograničava `w′`
    .defect = uvrstimo obe jednakosti u `δ = 2^(3·p/2−1) − x·w′`
    .small = svaki od dva člana je bar 0 i manji od `2^p`
    .square = pomnožimo `s = w′·2^(3·p/2) − x·w′^2` sa `x` i dopunimo do kvadrata
    .near = podelimo sa `2^(p−1)`; `δ^2 < 2^(2·p)`
    .cut = odsecanjem na `w` gubi se manje od 1, a `x ≥ 2^(p−1)`
reciprocal-proof-correct =
    _Ispravka vraća invarijantu._ Njutnov korak je ostavio ostatak `r′` manji od `5·x`.
    .trials = isprobavanje 4, 2 i 1 deli sa `x` svako `r′ < 8·x`
    .small = `k·x ≤ r′ < 5·x`, pa je čak `k ≤ 4`
    .remainder = `w` je poraslo za `k`; to znači da je `w = ⌊2^(2·p−1)/x⌋`
reciprocal-proof-rounds = _Krugova ima_ `lg(n)`.
    .doubled = `p` se udvostručuje od 1, a `n` je stepen dvojke
reciprocal-proof-end = _Uklanjanje dopune._
    .last = invarijanta za `p = n`, gde je `x = V`
    .padded = `V = v·2^(n−m)`, a dvaput zaokružiti naniže isto je što i jednom
reciprocal-proof-count =
    _Granica u rečima od 32 bita._ Karacubina metoda duge proizvode računa jeftinije od toga. Prostor je
    srazmeran sa `n`.
    .rounds = krug sa `p = 2^j` ima tri proizvoda, sa činiocima od najviše `p/32 + 1` reči
    .total = `(p/32 + 1)^2 ≤ 2·(p/32)^2 + 2`, a kvadrati čine geometrijski niz
reciprocal-proof-products =
    _Recipročna vrednost traži najviše pet proizvoda,_ uz linearan dodatak. Neka je `Mul(p/2) ≤ Mul(p)/2` za
    svako `p ≥ 2`. Krug ima jedan proizvod od `p/2` bitova i dva od `p` bitova, a dodatni bit u činiocu
    dodaje samo `O(p)`. Složenost kruga je zato najviše `5·Mul(p)/2 + O(p)`, a pretpostavka daje
    `Mul(p) ≤ p·Mul(n)/n`.
    .halves = to je zbir svih `p` po krugovima, geometrijski niz; zato je `Rec(n) ≤ 5·Mul(n) + O(n)`

reciprocal-fault-no-correction = Tangenta bez ispravke
reciprocal-fault-no-correction-why =
    Dokaz svakog kruga polazi od tačnog `w`. Njutnov korak može da podbaci, a zaokruživanjem naniže gubi se
    još. Bez ispravke taj manjak ostaje, pa rezultat može biti premali.
