peasant-figure = Dve kolone, jedna se polovi, a druga udvostručuje, sa zbirom, pored pravougaonika koji gubi neparni red i seče se napola.
peasant-title = Rusko množenje
peasant-summary = Za rusko seljačko množenje dovoljni su polovljenje, dupliranje i sabiranje.
peasant-keywords = rusko seljačko egipatsko etiopsko binarno množenje

peasant-example-power = Stepen dvojke

peasant-phase-rows = redovi

peasant-event-odd = neparan red
peasant-event-even = paran red
peasant-event-halve = polovljenje i dupliranje

peasant-remark-odd = neparan red
peasant-remark-halve = prepolovi i udvostruči

peasant-symbols =
    `x`, `y`: dva broja u redu: `x` se polovi, a `y` duplira
    `x′`, `y′`: dva broja u sledećem redu
    `s`, `s′`: zbir brojeva `y` iz dosadašnjih neparnih redova i taj zbir pre ovog reda
    `r`: ostatak pri deljenju `x` sa 2; red je neparan ako je to 1
    `w`: rezultat

peasant-claim-kept = U zbir ulazi samo neparan red
peasant-claim-halved = Jedan se polovi, drugi duplira
peasant-claim-invariant = Zbir i preostali proizvod daju `u·v`

peasant-heading-halve = pola `x`
peasant-heading-double = duplo `y`
peasant-heading-sum = zbir `s`
peasant-label-odd = u zbir
peasant-label-rest = pravougaonik
peasant-start =
    ⟨?u > 0⟩ Proizvod ⟨u·v⟩ se ne menja ako jedan činilac prepolovimo, a drugi dupliramo. Kod neparnog činioca
    ostaje ostatak, a to nadoknađuje zbir.
    ⟨?u = 0⟩ Prvi činilac je nula, pa nemamo šta da prepolovimo.
peasant-odd =
    ⟨?x mod 2 = 1⟩ Broj ⟨x⟩ je neparan, pa njegovu polovinu zaokružujemo naniže i proizvodu sledećeg reda
    nedostaje ⟨y⟩. To dodamo zbiru: ⟨s′ + y = s⟩.
peasant-even =
    ⟨?x mod 2 = 0, s = s′⟩ Broj ⟨x⟩ je paran, pa se polovi bez ostatka. Precrtamo ⟨y⟩; zbir ostaje ⟨s⟩.
peasant-halve =
    Prepolovimo ⟨x⟩ na ⟨x′⟩ i dupliramo ⟨y⟩ na ⟨y′⟩. Njihov proizvod i zbir i dalje daju ceo proizvod:
    ⟨s + x′·y′ = u·v⟩.
peasant-done =
    ⟨?x′ = 0⟩ Nemamo više šta da prepolovimo, pa je zbir traženi proizvod: ⟨u·v = w⟩.
    ⟨?u > 0⟩ Svaki neparan red odgovara jednoj jedinici u binarnom zapisu broja ⟨u⟩.

peasant-ask-sum = U ovom redu su ⟨x⟩ i ⟨y⟩, a zbir je ⟨s′⟩. Koliki je zbir posle njega?
peasant-ask-halve = Šta stoji u sledećem redu, posle ⟨x⟩ i ⟨y⟩?

peasant-theorem =
    Za `u, v ≥ 0` algoritam vraća `w = u·v`. Treba mu po jedan red za svaku binarnu cifru broja `u`.
peasant-proof-begin = _Pre prvog reda._
    .first = prvi red koda; zato su obe strane invarijante `u·v`
peasant-proof-row = _Ostatak ide u zbir._
    .before = invarijanta pre ovog reda
    .added = `y` se dodaje tačno onda kad je `x` neparan
    .after = uvrstimo `s′ = s − r·y` u prvu jednakost
peasant-proof-halve = _Polovljenje i dupliranje čuvaju invarijantu._
    .even = `x′` i `r` su količnik i ostatak pri deljenju `x` sa 2
    .same = pomnožimo sa `y` i iskoristimo `y′ = 2·y`
    .after = to uvrstimo u `s + (x − r)·y = u·v`
peasant-proof-falls = _Petlja se završava,_ jer prirodan broj ne može beskonačno da opada.
    .less = `x′ = ⌊x/2⌋`, a u petlji je `x > 0`
peasant-proof-end = _Posle poslednjeg reda._
    .ended = petlja staje tek na 0
    .sum = vraća se zbir, a preostali proizvod je 0
    .result = invarijanta
peasant-proof-count =
    _Kvadratna_ u fiksnoj osnovi: za `u > 0` vreme je `O(ℓ(u)·(ℓ(u) + ℓ(v)))`, a prostor `O(ℓ(u) + ℓ(v))`.
    Prikazani su brojevi poslednjeg reda.
    .rows = svaki red uklanja jednu binarnu cifru broja `x`, pa redova ima `lg(u) + 1`
    .size = u svakom redu je `x ≥ 1`, a po invarijanti `x·y ≤ u·v`
    .row =
        red traži jedno kratko deljenje broja `x` sa 2, koje radi i u osnovi 2, i najviše dva dodavanja
        broja `y` sa kratkim prenosom; zatim iskoristimo `x ≤ u` i granicu za `ℓ(y)`
    .total = broj redova puta granica za jedan red

peasant-fault-stop-at-one = Kraj kad je x = 1
peasant-fault-stop-at-one-why =
    Invarijanta je stalno važila, ali za zaključak `s = u·v` treba `x = 0`. Nedostaje poslednji red, koji je
    uvek neparan.
