karatsuba-title = Karatsuba
karatsuba-summary = Tri produkta upola manje duljine obave posao četiriju.

karatsuba-parameter-variant = produkti
karatsuba-variant-three = tri
karatsuba-variant-four = četiri

karatsuba-example-odd = Neparna duljina
karatsuba-example-grown = Zbroj raste

karatsuba-phase-high = gornji
karatsuba-phase-low = donji
karatsuba-phase-sums = zbrojevi
karatsuba-phase-low-high = donji × gornji
karatsuba-phase-high-low = gornji × donji
karatsuba-phase-combine = spajanje

karatsuba-event-split = podjela
karatsuba-event-call = rekurzivni poziv
karatsuba-event-grown-sum = zbroj dulji od polovica
karatsuba-event-direct = izravni produkt
karatsuba-event-middle = srednji dio
karatsuba-event-combine = spajanje

karatsuba-part-high = gornji
karatsuba-part-low = donji
karatsuba-part-sums = zbroj
karatsuba-part-low-high = `U_0V_1`
karatsuba-part-high-low = `U_1V_0`
karatsuba-note-depth = dubina { $depth }
karatsuba-bar-so-far = produkti dosad
karatsuba-bar-square = klasično, `n^2`
karatsuba-bar-school = klasično

karatsuba-line-direct = _ako_ je `u` ili `v` kratak, _vrati_ `u·v` po redcima
karatsuba-line-split = `k ← ⌊n/2⌋`; razreži `u` i `v` na mjestu `k`
karatsuba-line-high = `t_3 ← U_1·V_1`
karatsuba-line-low = `t_2 ← U_0·V_0`
karatsuba-line-sums = `t_1 ← (U_1 + U_0)·(V_1 + V_0)`
karatsuba-line-low-high = `t_1 ← U_0·V_1`
karatsuba-line-high-low = `t_0 ← U_1·V_0`
karatsuba-line-middle = `m ← t_1 − t_2 − t_3`
karatsuba-line-middle-four = `m ← t_1 + t_0`
karatsuba-line-combine = _vrati_ `t_3·b^(2k) + m·b^k + t_2`

karatsuba-claim-split = Polovice zajedno daju brojeve
karatsuba-claim-sums = Treći poziv množi zbrojeve
karatsuba-claim-half = Poziv za x, y je otprilike upola kraći
karatsuba-claim-saving = Dovoljna su tri produkta
karatsuba-claim-middle = Srednji je dio ono što preostane
karatsuba-claim-crossed = Srednji dio čine unakrsni produkti
karatsuba-claim-combine = Svaki je dio na svom mjestu
karatsuba-claim-product = Ovaj poziv vraća svoj produkt

karatsuba-start =
    Da pomnožimo { $u } i { $v }, oba razrežemo napola. { $products ->
        [3] Obično množenje tražilo bi četiri produkta polovica; Karatsubinoj su metodi dovoljna tri.
       *[4] Obično množenje traži četiri produkta polovica. Ova ih varijanta računa sve, da se vidi kako sama podjela ništa ne štedi.
    }
karatsuba-direct =
    { $cutoff ->
        [one] Jedan faktor ima najviše { $cutoff } znamenku,
        [few] Jedan faktor ima najviše { $cutoff } znamenke,
       *[other] Jedan faktor ima najviše { $cutoff } znamenki,
    } pa dalje ne režemo: { $u } × { $v } = { $w }.
karatsuba-split =
    Razrežemo { $u } i { $v } na istom mjestu, { $k ->
        [one] { $k } znamenku
        [few] { $k } znamenke
       *[other] { $k } znamenki
    } zdesna. Svaki je sada dvoznamenkast broj u bazi `b^{ $k }`.
karatsuba-call =
    { $part ->
        [high] Prvo gornje polovice, { $u } × { $v }. Njihov je produkt gornji dio rezultata.
        [low] Zatim donje polovice, { $u } × { $v }. Njihov je produkt donji dio rezultata.
        [sums] Zbrojimo polovice svakog broja i pomnožimo zbrojeve, { $u } × { $v }. Taj jedan produkt sadrži sva četiri produkta polovica.
        [low-high] Za srednji dio trebaju dva unakrsna produkta. Prvi je { $u } × { $v }.
       *[high-low] Drugi unakrsni produkt je { $u } × { $v }: četvrti poziv, koji Karatsubina metoda izbjegava.
    }
karatsuba-grown-sum =
    Zbrojevi polovica su { $u } i { $v }, a jedan je zbog prijenosa dulji od polovice. Višak je uvijek
    samo jedna znamenka, pa rekurzija ipak staje.
karatsuba-middle =
    Za srednji dio ne treba četvrti produkt. Od produkta zbrojeva oduzmemo donji i gornji:
    { $third } − { $low } − { $high } = { $middle }.
karatsuba-middle-four = Zbroj dvaju unakrsnih produkata je srednji dio: { $third } + { $fourth } = { $middle }.
karatsuba-combine =
    Pomaknemo { $high } za { $shift ->
        [one] { $shift } mjesto
       *[other] { $shift } mjesta
    }, { $middle } za { $k } i dodamo { $low }. Pomaci ne traže računanje, a poziv za { $u } × { $v } vraća { $w }.
karatsuba-done =
    { $u } × { $v } = { $w }, uz { $count ->
        [one] { $count } produkt
        [few] { $count } produkta
       *[other] { $count } produkata
    } znamenki, dok ih klasična metoda treba { $school }. { $products ->
        [3] Ušteda raste sa svakom razinom, pa se najbolje vidi na dugim brojevima.
       *[4] Četiri poziva upola manje duljine isti su posao kao prije.
    }

karatsuba-ask-direct = Ovaj je poziv dovoljno kratak za izravno množenje. Koliko je { $u } × { $v }?
karatsuba-ask-middle = Imamo sve produkte za { $u } × { $v }. Koliki je srednji dio?
karatsuba-ask-combine = Stavimo { $high }, { $middle } i { $low } na njihova mjesta. Što vraća ovaj poziv?

karatsuba-proof-split =
    _Podjela._ Uz `u = U_1·b^k + U_0` i `v = V_1·b^k + V_0` produkt ima gornji dio
    `U_1·V_1`, srednji dio `U_0·V_1 + U_1·V_0` i donji dio `U_0·V_0`.
karatsuba-proof-calls =
    _Indukcija._ Svaki poziv dobiva manje brojeve, otprilike upola kraće, pa smijemo uzeti da mu je produkt
    točan. Kratke faktore množimo po redcima.
karatsuba-proof-middle =
    _Ušteda._ `(U_1 + U_0)·(V_1 + V_0)` je zbroj svih triju dijelova. Gornji i donji ionako trebamo, pa
    njihovim oduzimanjem dobivamo srednji uz jedan produkt umjesto dva.
karatsuba-proof-combine =
    _Spajanje._ Težine dijelova su `b^(2k)`, `b^k` i 1. Najveća je `b^(2k)` i onda kad je
    duljina `n` neparna.
karatsuba-proof-cost =
    _Rast._ Dvostruka duljina znači triput više produkata i još samo linearan posao, pa složenost raste kao
    `n^(lg 3) ≈ n^1.585`. S četiri produkta opet bi bila `n^2`.

karatsuba-fault-wrong-shift = Pomak gornjeg produkta za n
karatsuba-fault-wrong-shift-combine = _vrati_ `t_3·b^n + m·b^k + t_2`
karatsuba-fault-wrong-shift-why =
    Svaka gornja polovica ima težinu `b^k`, a njihov produkt `b^(2k)`. To je `b^n` samo za parnu
    duljinu, pa ovaj previd prolazi mnoge testove.
