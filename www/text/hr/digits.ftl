digits-figure = Ljestve dijeljenja bazom, žetoni u punim redovima sa znamenkom kao ostatkom i redak znamenaka.
digits-title = Znamenke
digits-summary = Uzastopnim dijeljenjem do znamenki u bilo kojoj bazi, a Hornerovom shemom natrag.
digits-title-digits = Znamenke u bazi ⟨b⟩
digits-title-rows = Žetoni: { $all }, u redovima po { $b }
digits-title-back = Redovi po ⟨b⟩ i znamenka na vrhu
digits-keywords = binarni heksadekadski oktalni pretvorba baze Horner

digits-example-bytes = Bajtovi

digits-phase-divide = dijeljenje
digits-phase-length = duljina
digits-phase-back = Horner

digits-event-divide = dijeljenje bazom
digits-event-length = brojenje znamenki
digits-event-horner = korak Hornerove sheme

digits-remark-back = Hornerova shema

digits-symbols =
    `u`: broj koji pretvaramo, zapisan dekadski
    `ℓ(x)`: broj dekadskih znamenki od `x`, ili broj članova ako je to niz
    `q`, `q′`: kvocijent prije i poslije ovog dijeljenja
    `d`, `digits`: znamenke u bazi `b`, od najniže; `digits(b)` je njihova vrijednost
    `n`: broj znamenki u bazi `b`
    `h`, `h′`: vrijednost znamenki koje je Hornerova shema dosad pročitala, poslije i prije ovog koraka
    `λ`: `log_b 10`, odrezan na tri decimale

digits-claim-split = Dijeljenje odvaja jednu znamenku
digits-claim-place = To je znamenka ovog mjesta
digits-claim-horner = Hornerova shema vraća kvocijente
digits-claim-length = Duljina je logaritam
digits-claim-ratio = Duljine su razmjerne, `λ ≈ log_b 10`
digits-claim-quotient = Kvocijent je `u` bez donjih znamenki

digits-start = Da zapišemo ⟨u⟩ u bazi ⟨b⟩, uzastopno dijelimo brojem ⟨b⟩. Svaki je ostatak znamenka, počevši od najniže.
digits-divide =
    ⟨q = q′·b + d_i⟩. Svako više mjesto vrijedi višekratnik broja ⟨b⟩, pa je ostatak ⟨d_i⟩ znamenka na mjestu
    ⟨i⟩.
digits-length =
    ⟨?q′ = 0⟩ Kvocijent je 0, pa je duljina u bazi ⟨b⟩ jednaka ⟨n⟩.
    ⟨?u ≥ 10, b ≠ 10⟩ Dekadska je ⟨ℓ(u)⟩: promjena baze množi duljine približno konstantom.
digits-horner =
    Sada natrag: ⟨h′·b + d_i = h⟩. Množenje bazom oslobađa mjesto za sljedeću znamenku, pa se kvocijenti
    vraćaju obrnutim redom.
digits-done =
    ⟨?u > 0⟩ Hornerova je shema vratila ⟨u⟩. Nijedan drugi niz znamenki u bazi ⟨b⟩ nema tu vrijednost, osim s
    vodećim nulama.
    ⟨?u = 0⟩ Nulu ne treba dijeliti, pa ona nema znamenki. Duljina joj je 0 u svakoj bazi.

digits-ask-divide = Podijelimo ⟨q⟩ brojem ⟨b⟩. Koliki su kvocijent i znamenka?
digits-ask-horner = Vrijednost je dosad ⟨h′⟩, a sljedeća znamenka ⟨d_i⟩. Kolika je nova vrijednost?

digits-theorem =
    Neka je `b ≥ 2`. Svaki cijeli broj `u ≥ 0` jednak je `∑_j d_j·b^j` za točno jedan niz znamenki s
    `0 ≤ d_j < b` bez vodeće nule. Uzastopno dijeljenje nalazi taj niz.
digits-proof-begin = _Prije prvog dijeljenja_ uzimamo `i = −1`.
    .first = prvi dijelimo sam broj `u`
digits-proof-divide = _Dijeljenje čuva invarijantu_ i nalazi jedinu moguću znamenku.
    .before = invarijanta prije ovog koraka
    .split = dijeljenje s ostatkom
    .after = dvaput zaokružiti naniže isto je što i jednom
    .unique =
        u svakom zapisu broja `u` niže znamenke nestaju zaokruživanjem, a više modulo `b`, pa znamenka `i`
        mora biti ova
digits-proof-length = _Duljina._ Petlja je obavila `n` dijeljenja.
    .stopped = petlja staje kad je kvocijent 0
    .leading = prethodni kvocijent nije bio 0, a on je zadnji ostatak
    .length = prethodna dva retka, bez zaokruživanja
digits-proof-horner = _Hornerova shema_ čita ista dijeljenja unatrag. Počinje od `h = 0`, a to je `⌊u/b^n⌋`.
    .before = invarijanta prije ovog koraka
    .after = to je dijeljenje koje je dalo znamenku `i`
digits-proof-smaller =
    _Kvocijenti padaju,_ pa dolaze do 0. Hornerova shema zatim ima po korak za svaku znamenku.
    .halved = `b ≥ 2` i `q > 0`
digits-proof-end = _Znamenke daju broj._ Kad se izmnoži, `h` je `∑_j d_j·b^j`.
    .whole = invarijanta za `i = 0`
digits-proof-count =
    _Kvadratna u duljini._ Za fiksni `b` vrijeme je razmjerno s `ℓ(u)^2`, a prostor s `ℓ(u)`. Brojimo
    operacije s dekadskim znamenkama; u kratkom dijeljenju `b` se računa kao jedna znamenka.
    .passes =
        svaka od `n` znamenki traži kratko dijeljenje, a pri povratku množenje s `b` i zbrajanje; `q` i `h`
        nikad nisu dulji od `u`
    .total = sredimo izraz
digits-proof-bases = _Baza mijenja duljinu za ograničen faktor,_ pa ne mijenja red veličine složenosti.
    .ratio =
        svaka je duljina veća od svog logaritma za najviše 1, a omjer logaritama je `λ`; za `u ≥ 10`
        dekadski je logaritam barem polovica od `ℓ(u)`

digits-fault-stop-early = Stani kad je kvocijent manji od baze
digits-fault-stop-early-why = Jednakosti zajedno daju `u` tek kad je kvocijent 0. Zadnji je kvocijent vodeća znamenka, a ona nije zapisana.
