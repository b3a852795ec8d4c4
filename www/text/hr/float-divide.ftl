float-divide-title = Dijeljenje s pomičnom točkom
float-divide-summary = Klasično dijeljenje uz spuštanje nula ili recipročna vrijednost Newtonovom metodom.
float-divide-keywords = realni kvocijent recipročna Newton Raphson zaokruživanje pogreška

float-divide-variant-long = klasično
float-divide-variant-newton = Newton

float-divide-example-below = Vodeća nula
float-divide-example-newton = Udvostručenje

float-divide-phase-reciprocal = recipročna

float-divide-event-digit = znamenka kvocijenta
float-divide-event-guess = prva recipročna vrijednost
float-divide-event-double = udvostručenje točnosti
float-divide-event-product = produkt s recipročnom vrijednošću

float-divide-remark-bring-down = spusti nulu
float-divide-remark-spare = zaštitne znamenke
float-divide-remark-guess = prva aproksimacija
float-divide-remark-product = recipročna vrijednost odozgo

float-divide-symbols =
    `t`: u klasičnom dijeljenju djelomični djeljenik; u Newtonovoj metodi recipročna vrijednost od `y/b^n` na `p` mjesta, kao cijeli broj
    `r`: ostatak
    `p`: broj mjesta recipročne vrijednosti iza točke
    `h`: broj zaštitnih znamenki: 2 u bazama 2 i 3, inače 1
    `t′`, `p′`: `t` i `p` prije ovog koraka
    `E`: pogreška od `t′`: `b^(n+p′)/y − t′`
    `N`: novi `t` prije zaokruživanja nadolje: `t′·(2·b^(n+p′) − y·t′)/b^(n+h)`
    `L`: ograda za duljine dvaju faktora

float-divide-claim-result = Pogreška operacije unutar je ograde
float-divide-claim-divided = Ovaj je dio podijeljen
float-divide-claim-so-far = Kvocijent je dosad točan
float-divide-claim-close = Recipročna vrijednost odstupa manje od dvije jedinice zadnjeg mjesta
float-divide-claim-near = Kvocijent odstupa manje od jedinice

float-divide-note-places = iza zareza: ⟨p⟩
float-divide-title-tangents = `1/t − y`, uz `y` skaliran na `y/b^n`
float-divide-start =
    Da podijelimo ⟨u⟩ brojem ⟨v⟩, podijelimo mantise i oduzmemo eksponente. Kvocijent može počinjati nulom, pa
    računamo jednu dodatnu znamenku.
float-divide-digit =
    Podijelimo ⟨t⟩ brojem ⟨y⟩ i dobijemo znamenku ⟨z_i⟩ i ostatak ⟨r⟩.
    ⟨?i > 0⟩ Djeljenik više nema znamenki, pa dalje spuštamo 0.
    ⟨?i = 0⟩ To je zadnja znamenka, pa ostatak odbacujemo.
float-divide-guess = Jedno klasično dijeljenje daje recipročnu vrijednost od `0.`⟨y⟩, do mjesta ⟨p⟩ iza točke.
float-divide-double =
    ⟨?0 ≤ b^(n+p)/y − t < 2⟩ Newtonov korak približno kvadrira pogrešku. Ona je sada manja od 2 jedinice na
    mjestu ⟨p⟩ iza točke.
float-divide-product =
    ⟨?t + 2 > b^(n+p)/y⟩ Pomnožimo `x` s `t + 2` i odbacimo niže znamenke, što daje ⟨z⟩. Dodana dvojka diže
    recipročnu vrijednost iznad prave, pa egzaktan kvocijent ne promašimo.

float-divide-ask-digit = Koliko puta ⟨y⟩ stane u ⟨t⟩?

float-divide-theorem =
    Neka su `U` i `V ≠ 0` operandi odrezani na `n ≥ 1` znamenki u bazi `b ≥ 2` i `R = U/V`. Rezultat `w` je 0
    ako je `R = 0`. Inače je normaliziran i `|w − R| < |R|·b^(1−n)`. { $variant ->
       *[long] Jednak je odrezanom `R`.
        [newton] Mantisa mu je kao kod odrezanog `R` ili za 1 veća.
    }
float-divide-proof-quotient = _Traženi kvocijent._ Uzmimo `k = e − f − n`.
    .exact = formulu za `U` podijelimo formulom za `V`
    .below = `b^(n−1) ≤ x ≤ y − 1` i `y < b^n`
    .above = `y ≤ x ≤ b^n − 1` i `y ≥ b^(n−1)`
float-divide-proof-guess = _Prva recipročna vrijednost zadovoljava invarijantu._
    .spare = izbor brojeva `h` i `p`
    .floor = `t` je kvocijent zaokružen nadolje
float-divide-proof-digit = _Znamenka čuva invarijantu._
    .part = za `i = n` obje su strane `x`; poslije invarijantu za `i + 1` pomnožimo s `b`
    .divided = dijeljenje s ostatkom
    .digit = na početku je `t = x < b^n ≤ b·y`; poslije je `t` ostatak pomnožen s `b`
    .after = drugi redak uvrstimo u prvi
float-divide-proof-double =
    _Newtonov korak čuva invarijantu._ `E` je stara pogreška, a `N` novi `t` prije zaokruživanja.
    .before = invarijanta prije ovog koraka
    .square = raspišemo `y·E^2` i iskoristimo `p = 2·p′ − h`
    .small = `y < b^n`, `E < 2`, `b^h ≥ 4`
    .floor = `t = ⌊N⌋`
    .after = zbrojimo zadnja dva retka
float-divide-proof-doubling =
    _Petlja završava,_ jer `p − h` kreće od 1 i udvostručuje se dok ne premaši `n`. Broj koraka je
    `lg(n) + 1`.
    .grows = `p = 2·p′ − h`, a korak se izvodi samo za `p′ − h ≤ n`
float-divide-proof-floor = _Nakon zadnje znamenke._
    .floor = invarijanta za `i = 0`, uz `0 ≤ r < y`; za `x = 0` `z` ostaje 0
float-divide-proof-product = _Produkt s recipročnom vrijednošću._ Petlja je završila, pa je `p ≥ n + h + 1`.
    .above = invarijantu pomnožimo s `x/b^p`
    .small = `x < b^n`, `p ≥ n + h + 1`
    .floor = `z` je srednji član prvog retka, zaokružen nadolje
    .near = `A − 1 < ⌊A⌋`
float-divide-proof-length = _Kvocijent je dovoljno dug._
    .length = `⌊A⌋ ≤ z < A + 1`, pa ograde za `A` daju `l = n` za `x < y`, a inače `l = n + 1`
float-divide-proof-nearly =
    _Unutar jedinice zadnjeg mjesta._ Pomnožen s `b^k`, treći redak uspoređuje `|R|` s `m·b^(g−n)`.
    .cut = zadnjih `l − n` znamenki od `z` odbacujemo
    .unit = prethodni redak, uz `A − 1 < z < A + 1`
    .relative = `A ≥ b^(l−1)`
    .mantissa = `z` je `⌊A⌋` ili za 1 veći, i iste je duljine; zato je lijeva strana mantisa odrezanog `R`
float-divide-proof-long =
    _Kvadratno._ Vrijeme je razmjerno s `n^2`, a prostor s `n`. Klasično dijeljenje s `y` traži najviše
    `10·n + 21` operacija po mjestu kvocijenta: 15 za procjenu, `4·n` za množenje i `6·n + 6` za oduzimanje i
    vraćanje. Brojimo samo dijeljenje mantisa.
    .digits =
        `n + 1` dijeljenja, svako s najviše dva mjesta i najviše `12·n + 6` operacija za skaliranje operanada
        i ostatka
    .total = sredimo izraz
float-divide-proof-newton =
    _Nekoliko produkata._ Brojimo samo množenja znamenki, a faktori duljine najviše `L` traže ih najviše
    `L^2`. Ograda je gruba, jer je `t` u prvim koracima kratak. Vrijeme je najviše razmjerno toj ogradi, a
    prostor s `n`.
    .lengths = `p − h ≤ 2·n` i `t ≤ b^(p+1)`; u petlji nijedan faktor nije dulji od `n + p′ + 2 ≤ 2·n + 4`
    .total =
        dva produkta u svakom od `lg(n) + 1` koraka i jedan na kraju; prvo dijeljenje traži `n + 7` za svako
        od najviše pet mjesta i `3·n + 4` za skaliranje

float-divide-fault-one-short = Samo n znamenki
float-divide-fault-one-short-why = Za `x < y` prva je znamenka 0 i nije značajna. Normalizacija tada dopisuje 0 na mjesto prave znamenke.
