chapter-multiplication = Množenje

multiply-title = Pismeno množenje
multiply-summary = Svaka cifra sa svakom, u četiri različita redosleda.

multiply-variant-rows = redovi
multiply-variant-horner = Horner
multiply-variant-columns = kolone
multiply-variant-carry-last = kasni prenos

multiply-example-nines = Sve devetke
multiply-example-polynomial = Kao polinomi
multiply-example-words = Mašinske reči

multiply-phase-row = red { $number }
multiply-phase-column = kolona { $number }

multiply-event-row = novi red
multiply-event-product = proizvod bez prenosa
multiply-event-carry = proizvod sa prenosom
multiply-event-row-end = kraj reda
multiply-event-shift = pomeranje u Hornerovoj šemi
multiply-event-partial = ceo red odjednom
multiply-event-sum = dodavanje reda u Hornerovoj šemi
multiply-event-gather = dodavanje proizvoda koloni
multiply-event-settle = podela kolone na cifru i prenos

multiply-note-before = pre ovog reda
multiply-note-carries = prenosi
multiply-note-columns = zbir kolone

multiply-line-begin = `w ← 0; c ← 0`
multiply-line-rows = _za_ svaku cifru `v_j`, zdesna
multiply-line-digits = _za_ svaku cifru `u_i`, zdesna
multiply-line-total = `t ← w_(i+j) + u_i·v_j + c`
multiply-line-split = `w_(i+j) ← t mod b; c ← ⌊t/b⌋`
multiply-line-row-end = `w_(ℓ(u)+j) ← c; c ← 0`
multiply-line-rows-down = _za_ svaku cifru `v_j`, sleva
multiply-line-shift = `w ← w·b`
multiply-line-partial = `p ← u·v_j`
multiply-line-sum = `w ← w + p`
multiply-line-columns = _za_ svaku kolonu `k`, zdesna
multiply-line-from-carry = `z_k ← c`
multiply-line-gather = _za_ sve `i + j = k`: `z_k ← z_k + u_i·v_j`
multiply-line-settle = `w_k ← z_k mod b; c ← ⌊z_k/b⌋`
multiply-line-rows-z = _za_ svaku cifru `v_j`
multiply-line-gather-z = _za_ svako `u_i`: `z_(i+j) ← z_(i+j) + u_i·v_j`
multiply-line-settle-z = `t ← z_k + c; w_k ← t mod b; c ← ⌊t/b⌋`

multiply-claim-product = Kolona se slaže
multiply-claim-prefix = Red je zasad tačan
multiply-claim-word = Dve cifre su dovoljne
multiply-claim-row = Red je dodat
multiply-claim-rows-before = Svi raniji redovi su dodati
multiply-claim-rows-so-far = Niže cifre broja v su obrađene
multiply-claim-shifted = Pomeranje množi osnovom
multiply-claim-partial = Red je broj u puta jedna cifra
multiply-claim-sum = Red je dodat
multiply-claim-horner = Više cifre broja v su obrađene
multiply-claim-gather = Proizvod je dodat svojoj koloni
multiply-claim-settle = Kolona sadrži sve svoje proizvode
multiply-claim-final = Niže cifre su konačne
multiply-claim-digit = Zapisana je jedna cifra

multiply-start =
    { $count ->
        [0] Jedan činilac je nula, pa nema cifara za množenje.
        [1] { $u } × { $v } je samo jedan proizvod cifara.
       *[other] { $u } × { $v } je zbir { $count } proizvoda cifara, a `u_i·v_j` ide u kolonu `i + j`.
    } { $variant ->
       *[rows] Ova varijanta sabira red po red, pravo u rezultat.
        [horner] Hornerova šema uzima redove sleva i između njih pomera zbir.
        [columns] Ova varijanta završava jednu kolonu pre nego što počne sledeću.
        [carry-last] Ova varijanta prvo sve sabere, a prenosi tek na kraju.
    }
multiply-row =
    U redu { $j } množimo `u` cifrom { $factor }. Njena težina je `b^{ $j }`, pa red počinje u koloni
    { $j }{ $variant ->
        [carry-last] , a njegovi proizvodi ulaze u kolone celi.
       *[rows] , a cifre desno od nje su konačne.
    }
multiply-product =
    U koloni { $k } sabiramo staru cifru, novi proizvod i prenos: { $sum } = { $t }. To je manje od
    { $b }, pa prenosa nema.
multiply-carry =
    U koloni { $k } sabiramo staru cifru, novi proizvod i prenos: { $sum } = { $t }. Pišemo { $digit }
    i prenosimo { $carry }; i prenos uvek staje u jednu cifru.
multiply-row-end =
    Poslednji prenos reda ide u još praznu kolonu, pa ne može da izazove novi. Dosadašnji zbir je { $w }.
multiply-shift =
    { $done ->
        [0] Zbir kreće od nule, a prva dolazi vodeća cifra broja `v`, { $factor }.
       *[other] Uz sledeću cifru, { $factor }, težina dosadašnjih cifara broja `v` množi se sa { $b }. Dopisujemo nulu i zbir postaje { $w }.
    }
multiply-partial = Jedan prolaz kroz `u` daje ceo red: { $u } × { $factor } = { $p }.
multiply-sum = Sa ovim redom zbir je { $w }, a to je `u` puta cifre broja `v` naniže do pozicije { $j }.
multiply-gather =
    Pozicije { $i } i { $j } sreću se u koloni { $k }, gde je sada { $sum } = { $t }. Još ništa ne
    prenosimo, pa zbir može da preraste cifru.
multiply-settle =
    Kolona { $k } je gotova i sa prenosom iznosi { $t }. Pišemo { $digit } i prenosimo { $carry };
    nijedan kasniji proizvod ne menja ovu cifru.
multiply-done = { $u } × { $v } = { $w }. Svaki proizvod cifara dodat je tačno jednom, u svojoj koloni.

multiply-ask-product = U koloni { $k } je { $sum }. Koja cifra ostaje, a šta prenosimo?
multiply-ask-partial = Koliko iznosi red { $u } × { $factor }?
multiply-ask-sum = Koliki je zbir kad dodamo ovaj red?
multiply-ask-settle = U koloni { $k } je { $sum }. Koja cifra ostaje, a šta prenosimo?

multiply-proof-idea =
    _Izmnožimo_ `u = ∑ u_i·b^i` i `v = ∑ v_j·b^j`: proizvod `u·v` je zbir svih `u_i·v_j·b^(i+j)`.
    Varijante se razlikuju samo po redosledu sabiranja.
multiply-proof-digit =
    _Unutar reda_ svaki korak rastavlja `t` na cifru i prenos, bez gubitka. Indukcijom po `i`,
    zapisane cifre i prenos vrede koliko stare cifre plus `v_j·u_(i…0)`.
multiply-proof-row =
    _Red po red._ Na kraju reda `j` zbir je porastao za `v_j·u·b^j`, pa iznosi `u` puta poslednjih
    `j + 1` cifara broja `v`.
multiply-proof-word =
    _Nema prekoračenja._ Cifra, proizvod i prenos daju najviše
    `(b − 1) + (b − 1)^2 + (b − 1) = b^2 − 1`. Zato je i sledeći prenos cifra, a dovoljna je reč u koju
    staje `b^2 − 1`.
multiply-proof-horner =
    _Sleva,_ uz `w ← w·b + u·v_j`, broj `w` je stalno jednak `u` puta dosad pročitane cifre broja `v`.
multiply-proof-columns =
    _Po kolonama,_ proizvodi sa `i + j = k` čine koeficijent proizvoda polinoma. Prenosi pretvaraju
    koeficijente u cifre. Kolona može da dostigne oko `ℓ(v)·b^2`, pa joj treba šira reč.
multiply-proof-end = _Na kraju_ je svaki par cifara uračunat jednom, pa je `w = u·v`.

multiply-fault-small-word = Reč premala za b² − 1
multiply-fault-small-word-total = `t ← w_(i+j) + u_i·v_j + c`, uz bit manje
multiply-fault-small-word-gather = _za_ sve `i + j = k`: `z_k ← z_k + u_i·v_j`, uz prekoračenje
multiply-fault-small-word-gather-z = _za_ svako `u_i`: `z_(i+j) ← z_(i+j) + u_i·v_j`, uz prekoračenje
multiply-fault-small-word-why =
    Dokaz pretpostavlja da je zbir u koloni tačan. Ovoj reči nedostaje jedan bit za `b^2 − 1` (Singer,
    Prop. 1.4.3), pa veliki zbir neprimetno gubi najviši deo.
