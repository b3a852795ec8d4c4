## By one digit

multiply-digit-title = Množenje cifrom
multiply-digit-summary = Jedan prolaz sa prenosom, koji je sada čitava cifra.
multiply-digit-example-nines = Najveći prenosi
multiply-digit-example-words = Mašinske reči
multiply-digit-phase-columns = kolone
multiply-digit-event-product = proizvod bez prenosa
multiply-digit-event-carry = prenos
multiply-digit-event-last-carry = prenos iz najviše kolone

multiply-digit-remark-last = nova vodeća cifra

multiply-digit-claim-column = Kolona se slaže
multiply-digit-claim-prefix = Niže cifre su zasad tačne
multiply-digit-claim-bound = Prenos je cifra, i to ne najveća
multiply-digit-claim-digit = Zapisana je jedna cifra

multiply-digit-start = Broj ⟨u⟩ množimo cifrom ⟨v⟩ zdesna, kao pri sabiranju. Samo što sada prenos može biti veći od 1.
multiply-digit-product = U koloni ⟨i⟩ je ⟨u_i·v + c_(i−1) = t⟩. To je već cifra, pa prenosa nema.
multiply-digit-carry = U koloni ⟨i⟩ je ⟨u_i·v + c_(i−1) = t⟩. Pišemo ⟨w_i⟩ i prenosimo ⟨c_i⟩, što u sledećoj koloni dodajemo posle množenja.
multiply-digit-last-carry = Za prenos ⟨c_i⟩ nema više kolona. Manji je od osnove, pa staje u jednu novu cifru.
multiply-digit-done = ⟨u·v = w⟩. I pismeno množenje i pismeno deljenje ponavljaju ovaj prolaz za svaku cifru.
multiply-digit-ask = U koloni ⟨i⟩ je ⟨u_i·v + c_(i−1)⟩. Koju cifru pišemo, a šta prenosimo?

multiply-digit-proof-idea = _Invarijanta._ Posle kolone `i`, zapisane cifre i prenos zajedno vrede `v` puta poslednjih `i + 1` cifara broja `u`.
multiply-digit-proof-column = _Kolona je čuva._ Pomnožimo jednakost kolone sa `b^i` i dodajmo je: stari prenos se poništava, a na njegovo mesto dolazi novi.
multiply-digit-proof-bound = _Prenos ostaje mali._ Ako je najviše `b − 2`, onda je `t ≤ (b − 1)^2 + b − 2 = b^2 − b − 1`, pa je i sledeći najviše `b − 2`.
multiply-digit-proof-end = _Na kraju_ invarijanta obuhvata ceo broj `u`, a poslednji prenos je najviše još jedna cifra.

multiply-digit-fault-carry-one = Prenos najviše 1
multiply-digit-fault-carry-one-why = Prečica iz sabiranja počiva na `t < 2b`. Proizvod može biti skoro `b^2`, pa ovde treba pravo deljenje.

## By a power of the base

shift-left-title = Pomeranje ulevo
shift-left-summary = Množenje stepenom osnove: cifre se samo pomeraju.
shift-left-example-far = Daleko
shift-left-phase-move = pomak
shift-left-phase-fill = nule
shift-left-event-move = pomeranje cifre
shift-left-event-fill = dopisivanje nule

shift-left-remark-move = cifra se pomera ulevo

shift-left-claim-moved = Najviše cifre su na svojim pozicijama
shift-left-claim-intact = Nepomerene cifre su netaknute
shift-left-claim-zeros = Na nižim pozicijama su zasad nule
shift-left-claim-digit = Cifra se pri pomeranju ne menja

shift-left-start = Kad ⟨u⟩ množimo sa ⟨b^p⟩, pozicija svake cifre raste za ⟨p⟩. Cifre se ne menjaju, pa ih pomeramo u istom nizu.
shift-left-move = Cifra ⟨w_(i+p)⟩ prelazi sa pozicije ⟨i⟩ na poziciju ⟨=i + p⟩. Idemo sleva, pa je ono što je tu stajalo već pomereno.
shift-left-fill = Na poziciju ⟨i⟩ ne dolazi nijedna cifra, pa tu pišemo 0.
shift-left-done = ⟨u·b^p = w⟩, bez računa sa ciframa. Zato se u brzim metodima pomeranja smatraju besplatnim.
shift-left-ask = Koja cifra dolazi na poziciju ⟨=i + p⟩?

shift-left-proof-idea = _Pozicije se sabiraju._ `u_i·b^i` puta `b^p` je `u_i·b^(i+p)`: ista cifra, `p` pozicija više.
shift-left-proof-order = _Redosled je bitan_ kad radimo u istom nizu. Cifra ide ulevo, na mesto već pomerene, pa nepomerene ostaju netaknute.
shift-left-proof-end = _Niže pozicije_ ne dobijaju nijedan sabirak, pa su 0. Sama nula ostaje prazna, jer ne sme da dobije vodeće nule.

shift-left-fault-bottom-up = Prvo se pomera najniža cifra
shift-left-fault-bottom-up-why = Cifra sada dolazi na mesto još nepomerene. Od tada se najniže cifre prepisuju iznova i iznova.

## Halving and doubling

peasant-title = Rusko množenje
peasant-summary = Polovimo i dupliramo: dovoljna je tablica množenja sa dva.
peasant-example-power = Stepen dvojke
peasant-phase-rows = redovi
peasant-event-odd = neparan red
peasant-event-even = paran red
peasant-event-halve = polovljenje i dupliranje
peasant-heading-halve = pola `x`
peasant-heading-double = duplo `y`
peasant-heading-sum = zbir `s`

peasant-remark-odd = neparan red
peasant-remark-halve = prepolovi i udvostruči

peasant-claim-kept = U zbir ulazi samo neparan red
peasant-claim-halved = Jedan se polovi, drugi duplira
peasant-claim-invariant = Ništa se ne gubi

peasant-start = Proizvod ⟨u·v⟩ se ne menja ako jedan činilac prepolovimo, a drugi dupliramo. Nešto gubi samo neparan činilac, i to skupljamo u zbir.
peasant-odd = Broj ⟨x⟩ je neparan, pa polovljenjem iz proizvoda ispada jedno ⟨y⟩. To dodajemo zbiru, koji postaje ⟨s⟩.
peasant-even = Broj ⟨x⟩ je paran, pa se polovi bez gubitka. Precrtavamo ⟨y⟩, a zbir ostaje ⟨s⟩.
peasant-halve = Polovimo ⟨x⟩ na ⟨x′⟩ i dupliramo ⟨y⟩ na ⟨y′⟩. Sa zbirom oni i dalje daju ceo proizvod.
peasant-done = Nema više šta da se polovi, pa je zbir ⟨w⟩ traženi proizvod. Zadržani redovi su jedinice u binarnom zapisu broja ⟨u⟩.
peasant-ask-sum = U ovom redu su ⟨x⟩ i ⟨y⟩, a zbir je ⟨s′⟩. Koliki je zbir posle njega?
peasant-ask-halve = Šta stoji u sledećem redu, posle ⟨x⟩ i ⟨y⟩?

peasant-proof-idea = _Invarijanta_ je `s + x·y = u·v`. Ona važi na početku, kada je `s = 0`.
peasant-proof-odd = _Neparni višak._ Neka je `x = 2·x′ + r`, gde je `r` 0 ili 1. Tada je `x·y = x′·2y + r·y`, a `r·y` odlazi u zbir.
peasant-proof-halve = _Polovljenje i dupliranje_ pretvaraju ostalo u `x′·y′`, pa invarijanta opet važi.
peasant-proof-end = _Na kraju_ je `x = 0`, pa je `s = u·v`. Svakom bitu broja `u` odgovara jedan red: ovo je pismeno množenje u osnovi 2.

peasant-fault-stop-at-one = Kraj kad je x = 1
peasant-fault-stop-at-one-why = Invarijanta je stalno važila, ali ona daje `s = u·v` tek za `x = 0`. Nedostaje poslednji red, koji je uvek neparan.
