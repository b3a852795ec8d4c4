## By one digit

multiply-digit-title = Množenje znamenkom
multiply-digit-summary = Jedan prolaz s prijenosom, koji je sada i sam znamenka.
multiply-digit-example-nines = Najveći prijenos
multiply-digit-example-words = Strojne riječi
multiply-digit-phase-columns = stupci
multiply-digit-event-product = produkt bez prijenosa
multiply-digit-event-carry = prijenos
multiply-digit-event-last-carry = prijenos iz vodećeg stupca

multiply-digit-remark-last = nova vodeća znamenka

multiply-digit-claim-column = Vrijedi jednakost stupca
multiply-digit-claim-prefix = Donje su znamenke dosad točne
multiply-digit-claim-bound = Prijenos je znamenka, i to ne najveća
multiply-digit-claim-digit = Zapisana je jedna znamenka

multiply-digit-start = Broj ⟨u⟩ množimo znamenkom ⟨v⟩ zdesna, kao kod zbrajanja. Samo što prijenos sada može biti veći od 1.
multiply-digit-product = Stupac ⟨i⟩ daje ⟨u_i·v + c_(i−1) = t⟩. To je već znamenka, pa prijenosa nema.
multiply-digit-carry = Stupac ⟨i⟩ daje ⟨u_i·v + c_(i−1) = t⟩. Pišemo ⟨w_i⟩ i prenosimo ⟨c_i⟩, što u sljedećem stupcu dodajemo nakon množenja.
multiply-digit-last-carry = Za prijenos ⟨c_i⟩ više nema stupca. Manji je od baze, pa stane u jednu novu znamenku.
multiply-digit-done = ⟨u·v = w⟩. Klasično množenje i dijeljenje ponavljaju ovaj prolaz za svaku znamenku.
multiply-digit-ask = Stupac ⟨i⟩ daje ⟨u_i·v + c_(i−1)⟩. Koju znamenku pišemo, a što prenosimo?

multiply-digit-proof-idea = _Invarijanta._ Nakon stupca `i` zapisane znamenke i prijenos zajedno vrijede `v` puta zadnjih `i + 1` znamenki od `u`.
multiply-digit-proof-column = _Stupac je čuva._ Jednakost stupca pomnožimo s `b^i` i dodamo: stari se prijenos krati, a novi dolazi na njegovo mjesto.
multiply-digit-proof-bound = _Prijenos ostaje malen._ Ako je najviše `b − 2`, onda je `t ≤ (b − 1)^2 + b − 2 = b^2 − b − 1`, pa je i sljedeći najviše `b − 2`.
multiply-digit-proof-end = _Na kraju_ invarijanta obuhvaća cijeli `u`, a zadnji prijenos daje najviše još jednu znamenku.

multiply-digit-fault-carry-one = Prijenos najviše 1
multiply-digit-fault-carry-one-why = Prečac iz zbrajanja oslanja se na `t < 2b`. Produkt može biti gotovo `b^2`, pa ovdje treba pravo dijeljenje.

## By a power of the base

shift-left-title = Pomak ulijevo
shift-left-summary = Množenje potencijom baze: znamenke se samo pomiču.
shift-left-example-far = Daleko
shift-left-phase-move = pomak
shift-left-phase-fill = nule
shift-left-event-move = pomak znamenke
shift-left-event-fill = dopisana nula

shift-left-remark-move = znamenka se pomiče ulijevo

shift-left-claim-moved = Gornje su znamenke na svom mjestu
shift-left-claim-intact = Nepomaknute su znamenke netaknute
shift-left-claim-zeros = Na donjim su mjestima dosad nule
shift-left-claim-digit = Pomak ne mijenja znamenku

shift-left-start = Množenje broja ⟨u⟩ potencijom ⟨b^p⟩ povisuje mjesto svake znamenke za ⟨p⟩. Znamenke se ne mijenjaju, pa ih pomičemo u istom nizu.
shift-left-move = Znamenka ⟨w_(i+p)⟩ seli s mjesta ⟨i⟩ na mjesto ⟨=i + p⟩. Idemo slijeva, pa je ono što je ondje bilo već pomaknuto.
shift-left-fill = Na mjesto ⟨i⟩ ne dolazi nijedna znamenka, pa pišemo 0.
shift-left-done = ⟨u·b^p = w⟩, bez računanja sa znamenkama. Zato brze metode pomake smatraju besplatnima.
shift-left-ask = Koja znamenka dolazi na mjesto ⟨=i + p⟩?

shift-left-proof-idea = _Mjesta se zbrajaju._ `u_i·b^i` puta `b^p` je `u_i·b^(i+p)`: ista znamenka, `p` mjesta više.
shift-left-proof-order = _Redoslijed je važan_ kad radimo u istom nizu. Znamenka ide ulijevo, na mjesto već pomaknute, pa su sve nepomaknute netaknute.
shift-left-proof-end = _Donja mjesta_ ne dobivaju nijedan član, pa su 0. Sama nula ostaje prazan niz, jer ne smije dobiti vodeće nule.

shift-left-fault-bottom-up = Prvo najniža znamenka
shift-left-fault-bottom-up-why = Znamenka sada dolazi na mjesto još nepomaknute. Otad se najniže znamenke uvijek iznova prepisuju.

## Halving and doubling

peasant-title = Raspolovi i udvostruči
peasant-summary = Za rusko seljačko množenje dovoljno je znati množiti i dijeliti s dva.
peasant-example-power = Potencija od 2
peasant-phase-rows = redci
peasant-event-odd = neparni redak
peasant-event-even = parni redak
peasant-event-halve = raspolavljanje i udvostručenje
peasant-heading-halve = pola `x`
peasant-heading-double = dvaput `y`
peasant-heading-sum = zbroj `s`

peasant-remark-odd = neparan redak
peasant-remark-halve = prepolovi i udvostruči

peasant-claim-kept = U zbroj ulazi samo neparni redak
peasant-claim-halved = Jedan je raspolovljen, drugi udvostručen
peasant-claim-invariant = Ništa se ne gubi

peasant-start = Raspolovimo li jedan faktor u ⟨u·v⟩, a drugi udvostručimo, produkt ostaje isti. Samo neparan faktor nešto gubi, a to skupljamo u zbroj.
peasant-odd = Broj ⟨x⟩ je neparan, pa raspolavljanjem produkt gubi jedan pribrojnik ⟨y⟩. Dodamo ga zbroju, koji postaje ⟨s⟩.
peasant-even = Broj ⟨x⟩ je paran, pa se raspolavlja bez gubitka. Precrtamo ⟨y⟩, a zbroj ostaje ⟨s⟩.
peasant-halve = Raspolovimo ⟨x⟩ na ⟨x′⟩ i udvostručimo ⟨y⟩ na ⟨y′⟩. Zajedno sa zbrojem i dalje daju cijeli produkt.
peasant-done = Nemamo više što raspoloviti, pa je zbroj ⟨w⟩ traženi produkt. Zadržani redci su jedinice u binarnom zapisu od ⟨u⟩.
peasant-ask-sum = U ovom su retku ⟨x⟩ i ⟨y⟩, a zbroj je ⟨s′⟩. Koliki je zbroj nakon njega?
peasant-ask-halve = Što stoji u retku ispod ⟨x⟩ i ⟨y⟩?

peasant-proof-idea = _Invarijanta_ je `s + x·y = u·v`. Vrijedi na početku, kad je `s = 0`.
peasant-proof-odd = _Neparni višak._ Neka je `x = 2·x′ + r`, gdje je `r` 0 ili 1. Tada je `x·y = x′·2y + r·y`, a `r·y` ide u zbroj.
peasant-proof-halve = _Raspolavljanje i udvostručenje_ pretvara ostalo u `x′·y′`, pa invarijanta opet vrijedi.
peasant-proof-end = _Na kraju_ je `x = 0`, pa je `s = u·v`. Svakom bitu od `u` pripada jedan redak: to je klasično množenje u bazi 2.

peasant-fault-stop-at-one = Stani kad je x = 1
peasant-fault-stop-at-one-why = Invarijanta je stalno vrijedila, ali `s = u·v` daje tek za `x = 0`. Nedostaje zadnji redak, koji je uvijek neparan.
