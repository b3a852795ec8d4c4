karatsuba-figure = Stablo poziva i broj proizvoda, a ispod pravougaonik od četiri proizvoda polovina i cifre tekućeg poziva.
karatsuba-title = Karacuba
karatsuba-summary = Tri upola kraća proizvoda rade posao četiri.
karatsuba-keywords = Karatsuba Karacuba Ofman podeli pa vladaj rekurzija brzo množenje

karatsuba-parameter-variant = proizvoda
karatsuba-variant-three = tri
karatsuba-variant-four = četiri

karatsuba-example-odd = Neparna dužina
karatsuba-example-grown = Duži zbir

karatsuba-phase-high = viši
karatsuba-phase-low = niži
karatsuba-phase-sums = zbirovi
karatsuba-phase-low-high = niži × viši
karatsuba-phase-high-low = viši × niži
karatsuba-phase-combine = spajanje

karatsuba-event-split = podela
karatsuba-event-call = rekurzivni poziv
karatsuba-event-grown-sum = zbir duži od svojih polovina
karatsuba-event-direct = direktan proizvod
karatsuba-event-middle = srednji deo
karatsuba-event-combine = spajanje

karatsuba-remark-middle = srednji deo

karatsuba-symbols =
    `u`, `v`: operandi tekućeg poziva
    `w`: ono što tekući poziv vraća
    `n`: dužina dužeg operanda
    `k`: mesto reza, `⌊n/2⌋`
    `U_1`, `V_1`, `U_0`, `V_0`: više (1) i niže (0) polovine od `u` i `v`
    `x`, `y`: operandi sledećeg poziva
    `t_3`, `t_2`: proizvod viših i proizvod nižih polovina
    `t_1`, `t_0`: rezultati trećeg poziva i, uz četiri proizvoda, četvrtog
    `m`: srednji deo, koji se množi s `b^k`
    `cutoff`: ako operand ima najviše ovoliko cifara, poziv množi direktno
    `h`: broj polovljenja: najmanji `h ≥ 0` za koji je `n ≤ 2^h + 2`
    `R(h)`: najveći `T` za operande s najviše `2^h + 2` cifara
    `C`: konstanta koja ne zavisi od dužine
    `Karatsuba(u, v)`: poziv ove procedure

karatsuba-claim-split = Polovine zajedno daju brojeve
karatsuba-claim-sums = Treći poziv dobija zbirove
karatsuba-claim-half = Sledeći operandi su najviše za cifru duži od polovina
karatsuba-claim-saving = Tri proizvoda su dovoljna
karatsuba-claim-middle = Srednji deo dobijamo oduzimanjem
karatsuba-claim-crossed = Srednji deo je zbir unakrsnih proizvoda
karatsuba-claim-combine = Svaki deo je pomeren na svoje mesto
karatsuba-claim-product = Rezultat ovog poziva je `u·v`

karatsuba-part-high = viši
karatsuba-part-low = niži
karatsuba-part-sums = zbirovi
karatsuba-part-low-high = `U_0V_1`
karatsuba-part-high-low = `U_1V_0`
karatsuba-note-depth = dubina { $depth }
karatsuba-title-products = Proizvodi cifara
karatsuba-bar-so-far = dosad
karatsuba-bar-fewer = { $count } manje
karatsuba-bar-as-many = isto toliko
karatsuba-bar-more = { $count } više
karatsuba-bar-school = školski
karatsuba-bar-no-zeros = … bez nula
karatsuba-start =
    Množimo ⟨u⟩ i ⟨v⟩. Duge operande sečemo nadvoje, što daje četiri proizvoda polovina. { $variant ->
        [three] Karacubin metod nalazi rezultat iz tri proizvoda.
       *[four] Ova varijanta računa sva četiri.
    }
karatsuba-direct =
    ⟨?min(ℓ(u), ℓ(v)) ≤ cutoff⟩ Dužina jednog operanda ne prelazi prag, ⟨cutoff⟩, pa ovaj poziv množi
    direktno: ⟨u·v = w⟩.
karatsuba-split = Oba operanda sečemo na mestu ⟨k⟩, brojeći zdesna: ⟨u = U_1·b^k + U_0⟩ i ⟨v = V_1·b^k + V_0⟩.
karatsuba-call =
    { $choice ->
        [high] Prvo više polovine, ⟨x⟩ × ⟨y⟩. Njihov proizvod je viši deo rezultata.
        [low] Zatim niže polovine, ⟨x⟩ × ⟨y⟩. Njihov proizvod je niži deo rezultata.
        [sums] Saberemo polovine svakog broja i pomnožimo zbirove, ⟨x⟩ × ⟨y⟩. Taj jedan proizvod sadrži sva četiri proizvoda polovina.
        [low-high] Za srednji deo trebaju dva unakrsna proizvoda. Prvi je ⟨x⟩ × ⟨y⟩.
       *[high-low] Drugi unakrsni proizvod je ⟨x⟩ × ⟨y⟩: to je četvrti poziv, koji Karacubin metod izbegava.
    }
karatsuba-grown-sum =
    ⟨?max(ℓ(x), ℓ(y)) > n − k, x + y < u + v⟩ Zatim zbirovi polovina, ⟨x⟩ × ⟨y⟩. Zbog prenosa je bar jedan
    zbir duži od polovina. Rekurzija se ipak završava, jer zbir operanada pada: ⟨x + y < u + v⟩.
karatsuba-middle =
    Za srednji deo ne treba četvrti proizvod. Od proizvoda zbirova oduzmemo niži i viši proizvod:
    ⟨t_1 − t_2 − t_3 = m⟩.
karatsuba-middle-four = Zbir dva unakrsna proizvoda je srednji deo: ⟨t_1 + t_0 = m⟩.
karatsuba-combine =
    Pomerimo viši proizvod i srednji deo pa dodamo niži proizvod. Poziv vraća ⟨t_3·b^(2·k) + m·b^k + t_2 = w⟩.
karatsuba-done =
    ⟨u·v = w⟩. Broj množenja cifara je ⟨M⟩.
    ⟨?M < school⟩ To je manje nego u klasičnom množenju, gde ih je ⟨school⟩.
    ⟨?M = school⟩ Toliko ih ima i klasično množenje.
    ⟨?M > school⟩ To je više nego u klasičnom množenju, gde ih je ⟨school⟩: ušteda dolazi kad su oba operanda
    duga.

karatsuba-ask-direct = Ovaj poziv je dovoljno kratak za direktno množenje. Koliko je ⟨u⟩ × ⟨v⟩?
karatsuba-ask-middle = Imamo sve proizvode za ⟨u⟩ × ⟨v⟩. Koliki je srednji deo?
karatsuba-ask-combine = Stavimo ⟨t_3⟩, ⟨m⟩ i ⟨t_2⟩ na njihova mesta. Šta vraća ovaj poziv?

karatsuba-theorem =
    Za `u, v ≥ 0`, osnovu `b ≥ 2` i `cutoff ≥ 1` rekurzija se završava i vraća `w = u·v`. Uz fiksan prag i
    operande s najviše `n` cifara treba { $variant ->
        [three] `O(n^(log(3)/log(2)))` operacija nad ciframa; eksponent je oko 1,585.
       *[four] `O(n^2)` operacija nad ciframa, kao i za klasično množenje.
    } Dokaz ide indukcijom po `u + v`.
karatsuba-proof-expand = _Proizvod izražen polovinama._
    .split = polovine su količnik i ostatak pri deljenju s `b^k`
    .expand = pomnožimo dve jednakosti
karatsuba-proof-direct = _Kratak operand._ Poziv nema daljih poziva.
    .short = uslov na početku poziva
    .product = klasično množenje je tačno, što dokazuje njegova lekcija
karatsuba-proof-saving =
    _Dovoljna su tri proizvoda._ Svaki unutrašnji poziv ima manji zbir operanada, pa po indukciji vraća njihov
    proizvod.
    .outer = prva dva poziva
    .sums = treći poziv
    .saving = razvijemo `t_1`; dva od četiri člana su `t_2` i `t_3`
    .middle = `m` je ta razlika; uvrstimo `t_3`, `m` i `t_2` u proizvod izražen polovinama
karatsuba-proof-crossed =
    _Četiri proizvoda._ Svaki unutrašnji poziv ima manji zbir operanada, pa po indukciji vraća njihov
    proizvod.
    .outer = prva dva poziva
    .inner = druga dva poziva
    .crossed = kod postavlja `m = t_1 + t_0`
    .middle = uvrstimo `t_3`, `m` i `t_2` u proizvod izražen polovinama
karatsuba-proof-combine = _Poziv vraća svoj proizvod._
    .before = invarijanta, kad je srednji deo poznat
    .combine = vraćena vrednost; pomeraj je `2·k` i kad je `n` neparan
    .product = desne strane su iste
karatsuba-proof-smaller =
    _Rekurzija se završava._ Dužina ne mora pasti: zbir polovina od 99 je 18. Ali zbir operanada pada.
    .cut = poziv deli samo ako je `n > cutoff ≥ 1`, a `k = ⌊n/2⌋`
    .high = duži operand ima više od `k` cifara
    .parts = svaki novi operand je jedna polovina ili zbir obe
    .loss = `U_1 + U_0 = u − U_1·(b^k − 1)`, i isto tako za `v`
    .smaller = oba faktora su barem 1; prirodan broj ne može padati bez kraja
karatsuba-proof-end = _Prvi poziv je završio._
    .result = po indukciji svaki poziv vraća proizvod svojih operanada
karatsuba-proof-half =
    _Rekurentna relacija._ Poziv za `n` cifara ima tri poziva za najviše `⌈n/2⌉ + 1` cifara. Polovi se dakle
    `n − 2`, a ne `n`.
    .halves = viša polovina ima najviše `n − k` cifara, niža najviše `k`, a `k ≤ n − k`
    .half = zbir dva broja ima najviše jednu cifru više
    .excess = `n − k = ⌈n/2⌉`; poziv s `h ≥ 1` polovljenja zato ima pozive s najviše `h − 1`
karatsuba-proof-short =
    _Najviše tri cifre._ Ovde je `k = 1` i relacija ne skraćuje operande. Zato množenja cifara brojimo po
    slučajevima, uz prag 1.
    .two = zbir dve cifre
    .carry =
        ako takav poziv deli, svaka viša polovina je 1, a niža najviše `b − 2`; zato ima najviše 3 množenja,
        a za bilo koje dve cifre treba ih najviše 1 + 1 + 3
    .three = broj s dve cifre plus jedna cifra
    .again =
        zbir polovina takvog broja je najviše `2·b − 2`; takav poziv ima najviše 5 + 1 + 5 množenja, pa ih za
        tri cifre treba najviše 5 + 1 + 11, to jest 17
karatsuba-proof-products =
    _Množenja cifara,_ uz prag 1. Uz veći prag isti dokaz daje ovu granicu pomnoženu pragom.
    .levels = `h` je najmanji eksponent za koji je `n − 2 ≤ 2^h`
    .count =
        indukcijom po `h`: najviše 17 za `h = 0`, a svako polovljenje utrostručuje granicu; direktan poziv ima
        ih najviše `n ≤ 3·2^h`
    .power = stepenujemo `2^h < 2·n` eksponentom `log(3)/log(2)`, koji od 2 daje 3
karatsuba-proof-recurrence =
    _Sve operacije._ Za neku konstantu `C` je `R(0) ≤ C` i `R(h) ≤ 3·R(h − 1) + C·2^h` za `h ≥ 1`.
    Indukcijom po `h` pokazujemo `R(h) ≤ C·(3^(h+1) − 2^(h+1))`. Ista granica važi za vreme. Prostor je
    `O(n)`, jer je svaki nedovršeni poziv otprilike upola kraći od svog pozivaoca.
    .length =
        `n ≤ 2^h + 2`; sam poziv računa šest zbirova ili razlika s najviše `2·n` cifara, ili jedan proizvod
        s kratkim operandom, što je najviše `C·2^h`
    .base = za `h = 0` granica je dakle `C`; po gornjim slučajevima, za tri cifre broj poziva je ograničen
    .step = uvrstimo granicu za `h − 1` u relaciju i izvučemo faktor `C`
    .power = iz `2^h < 2·n`; time je dokazana granica (1.6.16)
karatsuba-proof-extend =
    _Nekoliko cifara više traži samo linearan posao._ Ovde je rez na konstantnom mestu `k`, a ne u sredini.
    Svaki algoritam za `n − k` cifara daje algoritam za `n` cifara s `O(n)` operacija više: njime računamo
    `U_1·V_1`, a ostala tri proizvoda klasično. Brojevi su za rez iz ove lekcije.
    .high = dati algoritam zato računa `U_1·V_1`
    .cross = množenja cifara u klasičnom množenju; niža polovina ima najviše `k` cifara
    .low = konstanta; i pomeranja i sabiranja su linearna
karatsuba-proof-lengths =
    _Četiri poziva u opštem slučaju ne štede ništa._ Po indukciji broj množenja cifara u svakom ne prelazi
    proizvod dužina njegovih operanada.
    .first = polovine dele cifre od `u` i mogu da izgube vodeće nule
    .second = isto tako za `v`
    .calls = pomnožimo dva reda; leva strana je zbir granica za četiri poziva
karatsuba-proof-square =
    _Kvadratno._ Na dubini `j` ima najviše `4^j` poziva, svaki s linearnim poslom na oko `n/2^j` cifara, pa je
    vreme `O(n^2)`. Prostor je `O(n)`.
    .count =
        direktan poziv ima ih tačno toliko, a podela čuva granicu; ako nijedna cifra nije 0, polovine ne
        gube cifre, pa se granica dostiže

karatsuba-correction-extend =
    Naš primerak navodi granicu za bilo koji algoritam. Dokaz iz datog algoritma gradi novi, i granica važi
    za novi. Za dati ne mora da važi: „Tri kratke konvolucije” dopunjuju do stepena broja 2, pa utrostruče
    broj množenja između 64 i 65 cifara, i tako iza svakog stepena broja 2.

karatsuba-fault-wrong-shift = Viši proizvod pomeren za n
karatsuba-fault-wrong-shift-why =
    Svaka viša polovina množi se s `b^k`, pa njihov proizvod treba množiti s `b^(2·k)`. To je `b^n` samo za
    parnu dužinu, pa mnogi testovi ne otkriju ovu grešku.
