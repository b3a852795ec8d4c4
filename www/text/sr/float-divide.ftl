float-divide-title = Deljenje u pokretnom zarezu
float-divide-summary = Pismeno deljenje uz spuštanje nula, ili recipročna vrednost Njutnovom metodom.
float-divide-keywords = realni količnik recipročna Njutn Rafson zaokruživanje greška

float-divide-variant-long = pismeno
float-divide-variant-newton = Njutn

float-divide-example-below = Vodeća nula
float-divide-example-newton = Dupliranje

float-divide-phase-reciprocal = 1/y

float-divide-event-digit = cifra količnika
float-divide-event-guess = prva recipročna vrednost
float-divide-event-double = dupliranje preciznosti
float-divide-event-product = množenje recipročnom vrednošću

float-divide-remark-bring-down = spusti nulu
float-divide-remark-spare = zaštitne cifre
float-divide-remark-guess = prva aproksimacija
float-divide-remark-product = recipročna vrednost odozgo

float-divide-symbols =
    `t`: u pismenom deljenju delimični deljenik; u Njutnovoj metodi recipročna vrednost od `y/b^n` na `p` mesta, kao ceo broj
    `r`: ostatak
    `p`: broj mesta recipročne vrednosti iza zareza
    `h`: broj zaštitnih cifara: 2 u osnovama 2 i 3, inače 1
    `t′`, `p′`: `t` i `p` pre ovog koraka
    `E`: greška broja `t′`: `b^(n+p′)/y − t′`
    `N`: novo `t` pre zaokruživanja naniže: `t′·(2·b^(n+p′) − y·t′)/b^(n+h)`
    `L`: granica za dužine dva činioca

float-divide-claim-result = Greška operacije je u granici
float-divide-claim-divided = Ovaj deo je podeljen
float-divide-claim-so-far = Količnik je zasad tačan
float-divide-claim-close = Recipročna vrednost odstupa manje od dve jedinice poslednjeg mesta
float-divide-claim-near = Količnik odstupa manje od jedinice

float-divide-note-places = iza zareza: ⟨p⟩
float-divide-title-tangents = `1/t − y`, uz `y` skalirano na `y/b^n`
float-divide-start =
    Da bismo podelili ⟨u⟩ sa ⟨v⟩, delimo mantise i oduzimamo eksponente. Količnik može da počne nulom, pa
    računamo jednu dodatnu cifru.
float-divide-digit =
    ⟨t⟩ podeljeno sa ⟨y⟩ daje cifru ⟨z_i⟩ i ostatak ⟨r⟩.
    ⟨?i > 0⟩ Deljenik nema više cifara, pa zatim spuštamo 0.
    ⟨?i = 0⟩ To je poslednja cifra, pa ostatak odbacujemo.
float-divide-guess = Jedno pismeno deljenje daje recipročnu vrednost broja `0.`⟨y⟩, do mesta ⟨p⟩ iza zareza.
float-divide-double =
    ⟨?0 ≤ b^(n+p)/y − t < 2⟩ Njutnov korak približno kvadrira grešku. Ona je sada manja od 2 jedinice na mestu
    ⟨p⟩ iza zareza.
float-divide-product =
    ⟨?t + 2 > b^(n+p)/y⟩ Pomnožimo `x` sa `t + 2` i odbacimo niže cifre, što daje ⟨z⟩. Dodata dvojka diže
    recipročnu vrednost iznad prave, pa tačan količnik ne promašimo.

float-divide-ask-digit = Koliko puta se ⟨y⟩ sadrži u ⟨t⟩?

float-divide-theorem =
    Neka su `U` i `V ≠ 0` operandi odsečeni na `n ≥ 1` cifara u osnovi `b ≥ 2` i `R = U/V`. Rezultat `w` je 0
    ako je `R = 0`. Inače je normalizovan i `|w − R| < |R|·b^(1−n)`. { $variant ->
       *[long] Jednak je odsečenom `R`.
        [newton] Mantisa mu je kao kod odsečenog `R` ili za 1 veća.
    }
float-divide-proof-quotient = _Traženi količnik._ Uzmimo `k = e − f − n`.
    .exact = formulu za `U` podelimo formulom za `V`
    .below = `b^(n−1) ≤ x ≤ y − 1` i `y < b^n`
    .above = `y ≤ x ≤ b^n − 1` i `y ≥ b^(n−1)`
float-divide-proof-guess = _Prva recipročna vrednost zadovoljava invarijantu._
    .spare = izbor brojeva `h` i `p`
    .floor = `t` je količnik zaokružen naniže
float-divide-proof-digit = _Cifra čuva invarijantu._
    .part = za `i = n` obe strane su `x`; kasnije invarijantu za `i + 1` pomnožimo sa `b`
    .divided = deljenje sa ostatkom
    .digit = na početku je `t = x < b^n ≤ b·y`; kasnije je `t` ostatak pomnožen sa `b`
    .after = drugi red uvrstimo u prvi
float-divide-proof-double =
    _Njutnov korak čuva invarijantu._ `E` je stara greška, a `N` novo `t` pre zaokruživanja.
    .before = invarijanta pre ovog koraka
    .square = razvijemo `y·E^2` i iskoristimo `p = 2·p′ − h`
    .small = `y < b^n`, `E < 2`, `b^h ≥ 4`
    .floor = `t = ⌊N⌋`
    .after = saberemo poslednja dva reda
float-divide-proof-doubling =
    _Petlja se završava,_ jer `p − h` kreće od 1 i duplira se dok ne premaši `n`. Broj koraka je `lg(n) + 1`.
    .grows = `p = 2·p′ − h`, a korak se izvodi samo za `p′ − h ≤ n`
float-divide-proof-floor = _Posle poslednje cifre._
    .floor = invarijanta za `i = 0`, uz `0 ≤ r < y`; za `x = 0` `z` ostaje 0
float-divide-proof-product = _Proizvod sa recipročnom vrednošću._ Petlja je završena, pa je `p ≥ n + h + 1`.
    .above = invarijantu pomnožimo sa `x/b^p`
    .small = `x < b^n`, `p ≥ n + h + 1`
    .floor = `z` je srednji član prvog reda, zaokružen naniže
    .near = `A − 1 < ⌊A⌋`
float-divide-proof-length = _Količnik je dovoljno dug._
    .length = `⌊A⌋ ≤ z < A + 1`, pa granice za `A` daju `l = n` za `x < y`, a inače `l = n + 1`
float-divide-proof-nearly =
    _Unutar jedinice poslednjeg mesta._ Pomnožen sa `b^k`, treći red poredi `|R|` sa `m·b^(g−n)`.
    .cut = poslednjih `l − n` cifara broja `z` odbacujemo
    .unit = prethodni red, uz `A − 1 < z < A + 1`
    .relative = `A ≥ b^(l−1)`
    .mantissa = `z` je `⌊A⌋` ili za 1 veće, i iste je dužine; zato je leva strana mantisa odsečenog `R`
float-divide-proof-long =
    _Kvadratno._ Vreme je srazmerno sa `n^2`, a prostor sa `n`. Pismeno deljenje sa `y` traži najviše
    `10·n + 21` operacija po poziciji količnika: 15 za procenu, `4·n` za množenje i `6·n + 6` za oduzimanje i
    vraćanje. Brojimo samo deljenje mantisa.
    .digits =
        `n + 1` deljenja, svako sa najviše dve pozicije i najviše `12·n + 6` operacija za skaliranje operanada
        i ostatka
    .total = sredimo izraz
float-divide-proof-newton =
    _Nekoliko proizvoda._ Brojimo samo množenja cifara, a činioci dužine najviše `L` traže ih najviše `L^2`.
    Granica je gruba, jer je `t` u prvim koracima kratko. Vreme je najviše srazmerno toj granici, a prostor sa
    `n`.
    .lengths = `p − h ≤ 2·n` i `t ≤ b^(p+1)`; u petlji nijedan činilac nije duži od `n + p′ + 2 ≤ 2·n + 4`
    .total =
        dva proizvoda u svakom od `lg(n) + 1` koraka i jedan na kraju; prvo deljenje traži `n + 7` za svaku od
        najviše pet pozicija i `3·n + 4` za skaliranje

float-divide-fault-one-short = Računa se samo n cifara
float-divide-fault-one-short-why = Za `x < y` prva cifra je 0 i nije značajna. Normalizacija tada dopisuje 0 tamo gde treba prava cifra.
