digits-figure = Lestvica deljenja osnovom, žetoni u punim redovima sa cifrom kao ostatkom i red cifara.
digits-title = Cifre
digits-summary = Uzastopnim deljenjem do cifara u bilo kojoj osnovi, a nazad Hornerovom šemom.
digits-title-digits = Cifre u osnovi ⟨b⟩
digits-title-rows = Žetoni: { $all }, u redovima po { $b }
digits-title-back = Redovi po ⟨b⟩ i cifra na vrhu
digits-keywords = binarni heksadekadni oktalni pretvaranje osnove Horner

digits-example-bytes = Bajtovi

digits-phase-divide = deljenje
digits-phase-length = dužina
digits-phase-back = Horner

digits-event-divide = deljenje osnovom
digits-event-length = brojanje cifara
digits-event-horner = korak Hornerove šeme

digits-remark-back = Hornerova šema

digits-symbols =
    `u`: broj koji pretvaramo, zapisan dekadno
    `ℓ(x)`: broj dekadnih cifara od `x`, ili broj članova ako je to niz
    `q`, `q′`: količnik pre i posle ovog deljenja
    `d`, `digits`: cifre u osnovi `b`, od najniže; `digits(b)` je njihova vrednost
    `n`: broj cifara u osnovi `b`
    `h`, `h′`: vrednost cifara koje je Hornerova šema do sada pročitala, posle i pre ovog koraka
    `λ`: `log_b 10`, odsečen na tri decimale

digits-claim-split = Deljenje odvaja jednu cifru
digits-claim-place = To je cifra na ovoj poziciji
digits-claim-horner = Hornerova šema vraća količnike
digits-claim-length = Dužina je logaritam
digits-claim-ratio = Dužine su srazmerne, `λ ≈ log_b 10`
digits-claim-quotient = Količnik je `u` bez nižih cifara

digits-start = Da bismo zapisali ⟨u⟩ u osnovi ⟨b⟩, uzastopno delimo sa ⟨b⟩. Svaki ostatak je cifra, počev od najniže.
digits-divide =
    ⟨q = q′·b + d_i⟩. Svaka viša pozicija vredi umnožak broja ⟨b⟩, pa je ostatak ⟨d_i⟩ cifra na poziciji ⟨i⟩.
digits-length =
    ⟨?q′ = 0⟩ Količnik je 0, pa je dužina u osnovi ⟨b⟩ jednaka ⟨n⟩.
    ⟨?u ≥ 10, b ≠ 10⟩ Dekadna je ⟨ℓ(u)⟩: promena osnove množi dužine približno konstantom.
digits-horner =
    Sada nazad: ⟨h′·b + d_i = h⟩. Množenje osnovom pravi mesto za sledeću cifru, pa se količnici vraćaju
    obrnutim redom.
digits-done =
    ⟨?u > 0⟩ Hornerova šema je vratila ⟨u⟩. Nijedan drugi niz cifara u osnovi ⟨b⟩ nema tu vrednost, osim sa
    vodećim nulama.
    ⟨?u = 0⟩ Nulu ne treba deliti, pa ona nema cifara. Dužina joj je 0 u svakoj osnovi.

digits-ask-divide = Delimo ⟨q⟩ sa ⟨b⟩. Koliki je količnik i koja je cifra?
digits-ask-horner = Dosadašnja vrednost je ⟨h′⟩, a sledeća cifra ⟨d_i⟩. Kolika je nova vrednost?

digits-theorem =
    Neka je `b ≥ 2`. Svaki ceo broj `u ≥ 0` jednak je `∑_j d_j·b^j` za tačno jedan niz cifara sa `0 ≤ d_j < b`
    bez vodeće nule. Uzastopno deljenje nalazi taj niz.
digits-proof-begin = _Pre prvog deljenja_ uzimamo `i = −1`.
    .first = prvo delimo sam broj `u`
digits-proof-divide = _Deljenje čuva invarijantu_ i nalazi jedinu moguću cifru.
    .before = invarijanta pre ovog koraka
    .split = deljenje sa ostatkom
    .after = dvaput zaokružiti naniže isto je što i jednom
    .unique =
        u svakom zapisu broja `u` niže cifre nestaju zaokruživanjem, a više po modulu `b`, pa cifra `i` mora
        biti ova
digits-proof-length = _Dužina._ Petlja je obavila `n` deljenja.
    .stopped = petlja staje kad je količnik 0
    .leading = prethodni količnik nije bio 0, a on je poslednji ostatak
    .length = prethodna dva reda, bez zaokruživanja
digits-proof-horner = _Hornerova šema_ čita ista deljenja unazad. Počinje od `h = 0`, a to je `⌊u/b^n⌋`.
    .before = invarijanta pre ovog koraka
    .after = to je deljenje koje je dalo cifru `i`
digits-proof-smaller = _Količnici opadaju,_ pa stižu do 0. Hornerova šema zatim ima po korak za svaku cifru.
    .halved = `b ≥ 2` i `q > 0`
digits-proof-end = _Cifre daju broj._ Kad se izmnoži, `h` je `∑_j d_j·b^j`.
    .whole = invarijanta za `i = 0`
digits-proof-count =
    _Kvadratna po dužini._ Za fiksno `b` vreme je srazmerno sa `ℓ(u)^2`, a prostor sa `ℓ(u)`. Brojimo
    operacije nad dekadnim ciframa; u kratkom deljenju `b` se računa kao jedna cifra.
    .passes =
        svaka od `n` cifara traži kratko deljenje, a pri povratku množenje sa `b` i sabiranje; `q` i `h`
        nikad nisu duži od `u`
    .total = sredimo izraz
digits-proof-bases = _Osnova menja dužinu za ograničen faktor,_ pa ne menja red rasta složenosti.
    .ratio =
        svaka dužina je veća od svog logaritma za najviše 1, a odnos logaritama je `λ`; za `u ≥ 10` dekadni
        logaritam je bar polovina od `ℓ(u)`

digits-fault-stop-early = Kraj čim je količnik manji od osnove
digits-fault-stop-early-why = Jednakosti zajedno daju `u` tek kad je količnik 0. Poslednji količnik je vodeća cifra, a ona nije zapisana.
