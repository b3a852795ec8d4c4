peasant-figure = Dva stupca, jedan se raspolavlja, a drugi udvostručuje, sa zbrojem, a pokraj pravokutnik koji gubi neparni redak i reže se napola.
peasant-title = Raspolovi i udvostruči
peasant-summary = Za rusko seljačko množenje dovoljni su raspolavljanje, udvostručavanje i zbrajanje.
peasant-keywords = rusko seljačko egipatsko etiopsko binarno množenje

peasant-example-power = Potencija od 2

peasant-phase-rows = redci

peasant-event-odd = neparni redak
peasant-event-even = parni redak
peasant-event-halve = raspolavljanje i udvostručenje

peasant-remark-odd = neparan redak
peasant-remark-halve = prepolovi i udvostruči

peasant-symbols =
    `x`, `y`: dva broja u retku: `x` se raspolavlja, a `y` udvostručuje
    `x′`, `y′`: dva broja u sljedećem retku
    `s`, `s′`: zbroj brojeva `y` iz dosadašnjih neparnih redaka i taj zbroj prije ovog retka
    `r`: ostatak pri dijeljenju `x` s 2; redak je neparan ako je to 1
    `w`: rezultat

peasant-claim-kept = U zbroj ulazi samo neparni redak
peasant-claim-halved = Jedan je raspolovljen, drugi udvostručen
peasant-claim-invariant = Zbroj i preostali produkt daju `u·v`

peasant-heading-halve = pola `x`
peasant-heading-double = dvaput `y`
peasant-heading-sum = zbroj `s`
peasant-label-odd = u zbroj
peasant-label-rest = pravokutnik
peasant-start =
    ⟨?u > 0⟩ Raspolovimo li jedan faktor u ⟨u·v⟩, a drugi udvostručimo, produkt ostaje isti. Kod neparnog
    faktora ostaje ostatak, a to nadoknađuje zbroj.
    ⟨?u = 0⟩ Prvi je faktor nula, pa nemamo što raspoloviti.
peasant-odd =
    ⟨?x mod 2 = 1⟩ Broj ⟨x⟩ je neparan, pa njegovu polovinu zaokružujemo naniže i produktu sljedećeg retka
    nedostaje ⟨y⟩. To dodamo zbroju: ⟨s′ + y = s⟩.
peasant-even =
    ⟨?x mod 2 = 0, s = s′⟩ Broj ⟨x⟩ je paran, pa se raspolavlja bez ostatka. Precrtamo ⟨y⟩; zbroj ostaje ⟨s⟩.
peasant-halve =
    Raspolovimo ⟨x⟩ na ⟨x′⟩ i udvostručimo ⟨y⟩ na ⟨y′⟩. Njihov produkt i zbroj i dalje daju cijeli produkt:
    ⟨s + x′·y′ = u·v⟩.
peasant-done =
    ⟨?x′ = 0⟩ Nemamo više što raspoloviti, pa je zbroj traženi produkt: ⟨u·v = w⟩.
    ⟨?u > 0⟩ Svaki neparni redak odgovara jednoj jedinici u binarnom zapisu broja ⟨u⟩.

peasant-ask-sum = U ovom su retku ⟨x⟩ i ⟨y⟩, a zbroj je ⟨s′⟩. Koliki je zbroj nakon njega?
peasant-ask-halve = Što stoji u retku ispod ⟨x⟩ i ⟨y⟩?

peasant-theorem =
    Za `u, v ≥ 0` algoritam vraća `w = u·v`. Treba mu po jedan redak za svaku binarnu znamenku broja `u`.
peasant-proof-begin = _Prije prvog retka._
    .first = prvi redak koda; zato su obje strane invarijante `u·v`
peasant-proof-row = _Ostatak ide u zbroj._
    .before = invarijanta prije ovog retka
    .added = `y` se dodaje točno onda kad je `x` neparan
    .after = uvrstimo `s′ = s − r·y` u prvu jednakost
peasant-proof-halve = _Raspolavljanje i udvostručavanje čuvaju invarijantu._
    .even = `x′` i `r` su kvocijent i ostatak pri dijeljenju `x` s 2
    .same = pomnožimo s `y` i iskoristimo `y′ = 2·y`
    .after = to uvrstimo u `s + (x − r)·y = u·v`
peasant-proof-falls = _Petlja završava,_ jer se prirodan broj ne može beskonačno smanjivati.
    .less = `x′ = ⌊x/2⌋`, a u petlji je `x > 0`
peasant-proof-end = _Nakon zadnjeg retka._
    .ended = petlja staje tek na 0
    .sum = vraća se zbroj, a preostali je produkt 0
    .result = invarijanta
peasant-proof-count =
    _Kvadratna_ u fiksnoj bazi: za `u > 0` vrijeme je `O(ℓ(u)·(ℓ(u) + ℓ(v)))`, a prostor `O(ℓ(u) + ℓ(v))`.
    Prikazani su brojevi zadnjeg retka.
    .rows = svaki redak uklanja jednu binarnu znamenku broja `x`, pa redaka ima `lg(u) + 1`
    .size = u svakom je retku `x ≥ 1`, a po invarijanti `x·y ≤ u·v`
    .row =
        redak traži jedno kratko dijeljenje broja `x` s 2, koje radi i u bazi 2, i najviše dva dodavanja
        broja `y` s kratkim prijenosom; zatim iskoristimo `x ≤ u` i ogradu na `ℓ(y)`
    .total = broj redaka puta ograda za jedan redak

peasant-fault-stop-at-one = Stani kad je x = 1
peasant-fault-stop-at-one-why =
    Invarijanta je stalno vrijedila, ali za zaključak `s = u·v` treba `x = 0`. Nedostaje zadnji redak, koji je
    uvijek neparan.
