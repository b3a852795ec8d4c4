karatsuba-figure = Stablo poziva i broj produkata, a ispod pravokutnik od četiri produkta polovica i znamenke trenutačnog poziva.
karatsuba-title = Karatsuba
karatsuba-summary = Tri produkta upola manje duljine obave posao četiriju.
karatsuba-keywords = Karatsuba Karacuba Ofman podijeli pa vladaj rekurzija brzo množenje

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

karatsuba-remark-middle = srednji dio

karatsuba-symbols =
    `u`, `v`: operandi trenutačnog poziva
    `w`: ono što trenutačni poziv vraća
    `n`: duljina duljeg operanda
    `k`: mjesto reza, `⌊n/2⌋`
    `U_1`, `V_1`, `U_0`, `V_0`: gornje (1) i donje (0) polovice od `u` i `v`
    `x`, `y`: operandi sljedećeg poziva
    `t_3`, `t_2`: produkt gornjih i produkt donjih polovica
    `t_1`, `t_0`: rezultati trećeg poziva i, uz četiri produkta, četvrtog
    `m`: srednji dio, koji se množi s `b^k`
    `cutoff`: ako operand ima najviše ovoliko znamenki, poziv množi izravno
    `h`: broj raspolavljanja: najmanji `h ≥ 0` za koji je `n ≤ 2^h + 2`
    `R(h)`: najveći `T` za operande s najviše `2^h + 2` znamenki
    `C`: konstanta koja ne ovisi o duljini
    `Karatsuba(u, v)`: poziv ove procedure

karatsuba-claim-split = Polovice zajedno daju brojeve
karatsuba-claim-sums = Treći poziv množi zbrojeve
karatsuba-claim-half = Sljedeći operandi su najviše za znamenku dulji od polovica
karatsuba-claim-saving = Dovoljna su tri produkta
karatsuba-claim-middle = Srednji dio dobivamo oduzimanjem
karatsuba-claim-crossed = Srednji dio je zbroj unakrsnih produkata
karatsuba-claim-combine = Svaki dio je pomaknut na svoje mjesto
karatsuba-claim-product = Rezultat ovog poziva je `u·v`

karatsuba-part-high = gornji
karatsuba-part-low = donji
karatsuba-part-sums = zbroj
karatsuba-part-low-high = `U_0V_1`
karatsuba-part-high-low = `U_1V_0`
karatsuba-note-depth = dubina { $depth }
karatsuba-title-products = Produkti znamenaka
karatsuba-bar-so-far = dosad
karatsuba-bar-fewer = { $count } manje
karatsuba-bar-as-many = jednako
karatsuba-bar-more = { $count } više
karatsuba-bar-school = klasično
karatsuba-bar-no-zeros = … bez nula
karatsuba-start =
    Množimo ⟨u⟩ i ⟨v⟩. Duge operande režemo nadvoje, što daje četiri produkta polovica. { $variant ->
        [three] Karatsubina metoda nalazi rezultat iz tri produkta.
       *[four] Ova varijanta računa sva četiri.
    }
karatsuba-direct =
    ⟨?min(ℓ(u), ℓ(v)) ≤ cutoff⟩ Duljina jednog operanda ne prelazi prag, ⟨cutoff⟩, pa ovaj poziv množi
    izravno: ⟨u·v = w⟩.
karatsuba-split =
    Oba operanda režemo na mjestu ⟨k⟩, brojeći zdesna: ⟨u = U_1·b^k + U_0⟩ i ⟨v = V_1·b^k + V_0⟩.
karatsuba-call =
    { $choice ->
        [high] Prvo gornje polovice, ⟨x⟩ × ⟨y⟩. Njihov je produkt gornji dio rezultata.
        [low] Zatim donje polovice, ⟨x⟩ × ⟨y⟩. Njihov je produkt donji dio rezultata.
        [sums] Zbrojimo polovice svakog broja i pomnožimo zbrojeve, ⟨x⟩ × ⟨y⟩. Taj jedan produkt sadrži sva četiri produkta polovica.
        [low-high] Za srednji dio trebaju dva unakrsna produkta. Prvi je ⟨x⟩ × ⟨y⟩.
       *[high-low] Drugi unakrsni produkt je ⟨x⟩ × ⟨y⟩: četvrti poziv, koji Karatsubina metoda izbjegava.
    }
karatsuba-grown-sum =
    ⟨?max(ℓ(x), ℓ(y)) > n − k, x + y < u + v⟩ Zatim zbrojevi polovica, ⟨x⟩ × ⟨y⟩. Zbog prijenosa je barem
    jedan zbroj dulji od polovica. Rekurzija ipak završava, jer zbroj operanada pada: ⟨x + y < u + v⟩.
karatsuba-middle =
    Za srednji dio ne treba četvrti produkt. Od produkta zbrojeva oduzmemo donji i gornji produkt:
    ⟨t_1 − t_2 − t_3 = m⟩.
karatsuba-middle-four = Zbroj dvaju unakrsnih produkata je srednji dio: ⟨t_1 + t_0 = m⟩.
karatsuba-combine =
    Pomaknemo gornji produkt i srednji dio pa dodamo donji produkt. Poziv vraća
    ⟨t_3·b^(2·k) + m·b^k + t_2 = w⟩.
karatsuba-done =
    ⟨u·v = w⟩. Broj množenja znamenki je ⟨M⟩.
    ⟨?M < school⟩ To je manje nego u klasičnom množenju, gdje ih je ⟨school⟩.
    ⟨?M = school⟩ Toliko ih ima i klasično množenje.
    ⟨?M > school⟩ To je više nego u klasičnom množenju, gdje ih je ⟨school⟩: ušteda dolazi kad su oba operanda
    duga.

karatsuba-ask-direct = Ovaj je poziv dovoljno kratak za izravno množenje. Koliko je ⟨u⟩ × ⟨v⟩?
karatsuba-ask-middle = Imamo sve produkte za ⟨u⟩ × ⟨v⟩. Koliki je srednji dio?
karatsuba-ask-combine = Stavimo ⟨t_3⟩, ⟨m⟩ i ⟨t_2⟩ na njihova mjesta. Što vraća ovaj poziv?

karatsuba-theorem =
    Za `u, v ≥ 0`, bazu `b ≥ 2` i `cutoff ≥ 1` rekurzija završava i vraća `w = u·v`. Uz fiksan prag i operande
    s najviše `n` znamenki treba { $variant ->
        [three] `O(n^(log(3)/log(2)))` operacija nad znamenkama; eksponent je oko 1,585.
       *[four] `O(n^2)` operacija nad znamenkama, kao i za klasično množenje.
    } Dokaz ide indukcijom po `u + v`.
karatsuba-proof-expand = _Produkt izražen polovicama._
    .split = polovice su kvocijent i ostatak pri dijeljenju s `b^k`
    .expand = pomnožimo dvije jednakosti
karatsuba-proof-direct = _Kratak operand._ Poziv nema daljih poziva.
    .short = uvjet na početku poziva
    .product = klasično množenje je točno, što dokazuje njegova lekcija
karatsuba-proof-saving =
    _Dovoljna su tri produkta._ Svaki unutarnji poziv ima manji zbroj operanada, pa po indukciji vraća njihov
    produkt.
    .outer = prva dva poziva
    .sums = treći poziv
    .saving = raspišemo `t_1`; dva od četiri člana su `t_2` i `t_3`
    .middle = `m` je ta razlika; uvrstimo `t_3`, `m` i `t_2` u produkt izražen polovicama
karatsuba-proof-crossed =
    _Četiri produkta._ Svaki unutarnji poziv ima manji zbroj operanada, pa po indukciji vraća njihov produkt.
    .outer = prva dva poziva
    .inner = druga dva poziva
    .crossed = kod postavlja `m = t_1 + t_0`
    .middle = uvrstimo `t_3`, `m` i `t_2` u produkt izražen polovicama
karatsuba-proof-combine = _Poziv vraća svoj produkt._
    .before = invarijanta, kad je srednji dio poznat
    .combine = vraćena vrijednost; pomak je `2·k` i kad je `n` neparan
    .product = desne strane su iste
karatsuba-proof-smaller =
    _Rekurzija završava._ Duljina ne mora pasti: zbroj polovica od 99 je 18. Ali zbroj operanada pada.
    .cut = poziv dijeli samo ako je `n > cutoff ≥ 1`, a `k = ⌊n/2⌋`
    .high = dulji operand ima više od `k` znamenki
    .parts = svaki novi operand je jedna polovica ili zbroj obiju
    .loss = `U_1 + U_0 = u − U_1·(b^k − 1)`, i isto tako za `v`
    .smaller = oba faktora su barem 1; prirodan broj ne može padati bez kraja
karatsuba-proof-end = _Prvi poziv je završio._
    .result = po indukciji svaki poziv vraća produkt svojih operanada
karatsuba-proof-half =
    _Rekurzivna relacija._ Poziv za `n` znamenki ima tri poziva za najviše `⌈n/2⌉ + 1` znamenki. Raspolavlja
    se dakle `n − 2`, a ne `n`.
    .halves = gornja polovica ima najviše `n − k` znamenki, donja najviše `k`, a `k ≤ n − k`
    .half = zbroj dva broja ima najviše jednu znamenku više
    .excess = `n − k = ⌈n/2⌉`; poziv s `h ≥ 1` raspolavljanja zato ima pozive s najviše `h − 1`
karatsuba-proof-short =
    _Najviše tri znamenke._ Ovdje je `k = 1` i relacija ne skraćuje operande. Zato množenja znamenki brojimo
    po slučajevima, uz prag 1.
    .two = zbroj dvije znamenke
    .carry =
        ako takav poziv dijeli, svaka gornja polovica je 1, a donja najviše `b − 2`; zato ima najviše 3
        množenja, a za bilo koje dvije znamenke treba ih najviše 1 + 1 + 3
    .three = broj s dvije znamenke plus jedna znamenka
    .again =
        zbroj polovica takvog broja je najviše `2·b − 2`; takav poziv ima najviše 5 + 1 + 5 množenja, pa ih za
        tri znamenke treba najviše 5 + 1 + 11, to jest 17
karatsuba-proof-products =
    _Množenja znamenki,_ uz prag 1. Uz veći prag isti dokaz daje ovu ogradu pomnoženu pragom.
    .levels = `h` je najmanji eksponent za koji je `n − 2 ≤ 2^h`
    .count =
        indukcijom po `h`: najviše 17 za `h = 0`, a svako raspolavljanje utrostručuje ogradu; izravan poziv
        ima ih najviše `n ≤ 3·2^h`
    .power = potenciramo `2^h < 2·n` eksponentom `log(3)/log(2)`, koji od 2 daje 3
karatsuba-proof-recurrence =
    _Sve operacije._ Za neku konstantu `C` je `R(0) ≤ C` i `R(h) ≤ 3·R(h − 1) + C·2^h` za `h ≥ 1`.
    Indukcijom po `h` pokazujemo `R(h) ≤ C·(3^(h+1) − 2^(h+1))`. Ista ograda vrijedi za vrijeme. Prostor je
    `O(n)`, jer je svaki nedovršeni poziv otprilike upola kraći od svog pozivatelja.
    .length =
        `n ≤ 2^h + 2`; sam poziv računa šest zbrojeva ili razlika s najviše `2·n` znamenki, ili jedan
        produkt s kratkim operandom, što je najviše `C·2^h`
    .base = za `h = 0` ograda je dakle `C`; po gornjim slučajevima, za tri znamenke broj poziva je ograničen
    .step = uvrstimo ogradu za `h − 1` u relaciju i izlučimo faktor `C`
    .power = iz `2^h < 2·n`; time je dokazana ograda (1.6.16)
karatsuba-proof-extend =
    _Nekoliko znamenki više traži samo linearan posao._ Ovdje je rez na konstantnom mjestu `k`, a ne u
    sredini. Svaki algoritam za `n − k` znamenki daje algoritam za `n` znamenki s `O(n)` operacija više:
    njime računamo `U_1·V_1`, a ostala tri produkta klasično. Brojevi su za rez iz ove lekcije.
    .high = dani algoritam zato računa `U_1·V_1`
    .cross = množenja znamenki u klasičnom množenju; donja polovica ima najviše `k` znamenki
    .low = konstanta; i pomaci i zbrajanja su linearni
karatsuba-proof-lengths =
    _Četiri poziva općenito ne štede ništa._ Po indukciji broj množenja znamenki u svakom ne prelazi produkt
    duljina njegovih operanada.
    .first = polovice dijele znamenke od `u` i mogu izgubiti vodeće nule
    .second = isto tako za `v`
    .calls = pomnožimo dva retka; lijeva strana je zbroj ograda za četiri poziva
karatsuba-proof-square =
    _Kvadratno._ Na dubini `j` ima najviše `4^j` poziva, svaki s linearnim poslom na oko `n/2^j` znamenki, pa
    je vrijeme `O(n^2)`. Prostor je `O(n)`.
    .count =
        izravan poziv ima ih točno toliko, a podjela čuva ogradu; ako nijedna znamenka nije 0, polovice ne
        gube znamenke, pa se ograda dostiže

karatsuba-correction-extend =
    Naš primjerak navodi ogradu za bilo koji algoritam. Dokaz iz danog algoritma gradi novi, i ograda
    vrijedi za novi. Za dani ne mora vrijediti: „Tri kratke konvolucije” dopunjuju do potencije broja 2, pa
    utrostruče broj množenja između 64 i 65 znamenki, i tako iza svake potencije broja 2.

karatsuba-fault-wrong-shift = Pomak gornjeg produkta za n
karatsuba-fault-wrong-shift-why =
    Svaka gornja polovica množi se s `b^k`, pa njihov produkt treba množiti s `b^(2·k)`. To je `b^n` samo za
    parnu duljinu, pa mnogi testovi ne otkriju ovu grešku.
