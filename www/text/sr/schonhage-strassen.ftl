schonhage-strassen-figure = Mapa etapa, a ispod tekuća: trake bitova koje se seku, pomeraju ili sabiraju, leptiri ili brojevna prava.
schonhage-strassen-title = Šenhage–Štrasen
schonhage-strassen-summary = Transformacije od samih pomeranja, po modulu stepena dvojke plus jedan.
schonhage-strassen-title-ring = Modul ⟨m⟩
schonhage-strassen-title-twiddle = Modul ⟨m⟩; koren ⟨z⟩ je pomak za ⟨=2·g·k·s⟩
schonhage-strassen-title-pointwise = Isti problem na širini ⟨=2·l⟩, po modulu ⟨m⟩
schonhage-strassen-title-packed = Svaki blok po modulu ⟨b⟩, sa razmakom za zbirove
schonhage-strassen-title-meeting = Ostatak ⟨y_i⟩ po modulu ⟨m⟩ i ostatak ⟨r_i⟩ po modulu ⟨b⟩
schonhage-strassen-title-sum = Koeficijenti se preklapaju, po modulu `2^⟨n⟩ + 1`
schonhage-strassen-keywords =
    Fermaov broj prsten negaciklična konvolucija kineska teorema o ostacima pomeranja binarno

schonhage-strassen-parameter-width = širina modula
schonhage-strassen-variant-product = proizvod
schonhage-strassen-variant-modular = po modulu

schonhage-strassen-example-wrapping = Prelivanje
schonhage-strassen-example-minus-one = −1
schonhage-strassen-example-deep = Duboko
schonhage-strassen-example-short = Ispod praga

schonhage-strassen-phase-transform = transf.
schonhage-strassen-phase-products = proizvodi
schonhage-strassen-phase-back = ostaci
schonhage-strassen-phase-join = spajanje

schonhage-strassen-event-width = izbor širine
schonhage-strassen-event-direct = direktan proizvod
schonhage-strassen-event-minus-one = činilac jednak −1
schonhage-strassen-event-split = podela na blokove
schonhage-strassen-event-weigh = množenje težinama
schonhage-strassen-event-inverse = inverzna transformacija
schonhage-strassen-event-packed = spakovani proizvod
schonhage-strassen-event-coefficient = nenegativan koeficijent
schonhage-strassen-event-negative = negativan koeficijent
schonhage-strassen-event-assemble = završni zbir

schonhage-strassen-remark-multiply = proizvod po modulu `2^n + 1`
schonhage-strassen-remark-large = koeficijenti po modulu `m`
schonhage-strassen-remark-weigh = težine
schonhage-strassen-remark-small = koeficijenti po modulu `b`
schonhage-strassen-remark-join = tačni koeficijenti

schonhage-strassen-symbols =
    `b`: broj blokova, stepen dvojke; u ovoj lekciji to nije osnova
    `n`, `width`: širina u bitovima, stepen dvojke; unutar procedure FFT `n` je dužina niza
    `N`: spoljašnji modul, `2^n + 1`
    `l`: broj bitova u bloku, `n/b`
    `m`: modul transformacija, `2^(2·l) + 1`
    `κ`, `cutoff`: najveća širina koja se množi direktno; `κ` je bar 8
    `u`, `v`: činioci
    `u′`, `v′`: ostaci činilaca po modulu `2^n + 1`; njihova mesta su bitovi
    `w`: rezultat
    `U`, `V`, `U_j`, `V_j`: nizovi blokova, koje čitamo i kao polinome, i njihovi blokovi `j`
    `U′`, `V′`: blokovi pomnoženi težinama, po modulu `m`
    `ψ`: težina `2^g`, čiji je stepen `b` jednak −1 po modulu `m`
    `g`: pomeranje koje množi sa `ψ`, `2·l/b` bitova
    `ω`: `ψ^2`, glavni koren iz jedinice reda `b` po modulu `m`
    `û`, `v̂`, `ŵ`, `û_i`, `v̂_i`, `ŵ_i`: transformacije od `U′` i `V′`, niz njihovih proizvoda i elementi `i`
    `t`, `t_i`: inverzna transformacija, još sa težinama; u leptiru je `t` proizvod `z·y′`
    `W`, `W_j`: pravi koeficijenti `i` i `j` negaciklične konvolucije blokova
    `y`, `y_i`: koeficijenti po modulu `m`
    `r`, `r_i`: koeficijenti po modulu `b`
    `c`, `c_i`: koeficijenti kako ih algoritam nalazi, sa znacima
    `e`: koeficijent `i` po modulu `b·m`; unutar procedure FFT redni broj faze
    `X`, `Y`: blokovi svakog činioca po modulu `b`, spakovani u jedan broj
    `Z`: proizvod `X·Y`
    `S`, `S_j`: zbirovi kolona u proizvodu blokova uzetih po modulu `b`
    `P`, `Q`: koeficijenti `i` i `i + b` od `U·V`
    `F`: vrednost polinoma pravih koeficijenata u `z`, po modulu `m`
    `z`: koren leptira; u teoremi o konvoluciji `ψ·ω^i`
    `d`: rastojanje dva člana koji se poništavaju
    `x`: promenljiva polinoma
    `ℓ(x)`: broj bitova od `x`, ili broj elemenata ako je niz
    `x ≡ y`: jednako po modulu `m`; za nizove po elementima
    `T`: broj sabiranja, oduzimanja, množenja i deljenja reči od 32 bita; pomeranja se ne broje
    `M`: broj množenja jedne reči od 32 bita drugom

schonhage-strassen-claim-reduced = Činioci su ostaci
schonhage-strassen-claim-room = Proizvod je manji od modula
schonhage-strassen-claim-split = Blokovi zajedno daju brojeve
schonhage-strassen-claim-root = Stepen dvojke je koren iz −1
schonhage-strassen-claim-weighed = Težine stavljaju `ψ·x` umesto `x`
schonhage-strassen-claim-transformed = Oba su transformisana
schonhage-strassen-claim-inverse = Transformacija i težine su poništene
schonhage-strassen-claim-packed = Jedan proizvod sadrži sve zbirove kolona `S_j`
schonhage-strassen-claim-residues = Oba su ostaci koeficijenta `W`
schonhage-strassen-claim-joined = Dva ostatka su spojena
schonhage-strassen-claim-range = Koeficijent je u svom opsegu i tačan je
schonhage-strassen-claim-assembled = Svaki koeficijent je na svom mestu
schonhage-strassen-claim-goal = Po modulu `N` ovo je traženi proizvod
schonhage-strassen-claim-value = Po modulu `m` ovo je vrednost polinoma proizvoda

schonhage-strassen-start =
    Množimo ⟨u⟩ i ⟨v⟩ po modulu oblika `2^n + 1`. Po takvom modulu 2 je koren iz jedinice, pa se
    transformacija sastoji od pomeranja i sabiranja i ništa se ne zaokružuje.
schonhage-strassen-width =
    ⟨?⟩ Širina je ⟨n⟩, pa proizvod tražimo po modulu `2^⟨n⟩ + 1`.
    ⟨?u·v < N⟩ Ceo proizvod je manji od tog modula, pa je njegov ostatak sam proizvod.
    ⟨?u·v ≥ N⟩ Proizvod nije manji od tog modula, pa je rezultat njegov ostatak, kao u rekurzivnim pozivima.
schonhage-strassen-direct =
    ⟨?n ≤ κ⟩ Širina ⟨n⟩ nije veća od praga ⟨κ⟩, pa se činioci množe direktno. Ostatak njihovog proizvoda je
    ⟨w⟩.
schonhage-strassen-minus-one =
    ⟨?max(u′, v′) = 2^n⟩ Jedan ostatak je `2^⟨n⟩`, za jedan bit predug za blokove. Ali kongruentan je sa −1,
    pa promena znaka drugog ostatka daje proizvod, ⟨w⟩.
schonhage-strassen-split =
    Svaki broj sečemo na blokove: ima ih ⟨b⟩, širine ⟨l⟩; ovde je `b` broj blokova, a ne osnova. Pošto je
    `2^n` kongruentno sa −1, članovi iza najvišeg bloka oduzimaju se od nižih.
schonhage-strassen-weigh =
    Korak 1. Po modulu ⟨m⟩ broj ⟨ψ⟩ je koren iz −1. Blok `j` množimo sa `ψ^j`, što je pomeranje. Te težine
    pretvaraju negacikličnu konvoluciju u cikličnu.
schonhage-strassen-transformed =
    Tako se transformiše i drugi činilac. Svaki koren je stepen dvojke, pa je svako množenje korenom bilo
    pomeranje.
schonhage-strassen-pointwise =
    Korak 2. Po modulu ⟨m⟩ proizvod ⟨û_i·v̂_i⟩ je ⟨ŵ_i⟩. Nalazi ga rekurzivni poziv, sa širinom ⟨=2·l⟩ umesto
    ⟨n⟩.
schonhage-strassen-inverse =
    Korak 3. Transformišemo nazad i uklonimo težine: to daje svaki koeficijent po modulu ⟨m⟩. Koeficijent ima
    do ⟨b·m⟩ mogućih vrednosti, pa nam treba i po modulu ⟨b⟩.
schonhage-strassen-packed =
    Korak 4. Blokove svedemo po modulu ⟨b⟩ i svaki upišemo u polje širine ⟨=3·lg(b)⟩. Jedan proizvod ta dva
    broja sadrži sve zbirove kolona, pa daje koeficijente po modulu ⟨b⟩.
schonhage-strassen-coefficient =
    Korak 5. Broj sa ostacima ⟨y_i⟩ i ⟨r_i⟩ je ⟨e⟩.
    ⟨?e < (i + 1)·2^(2·l)⟩ Manji je od granice ⟨=(i + 1)·2^(2·l)⟩, pa je to upravo koeficijent ⟨i⟩.
schonhage-strassen-negative =
    Korak 5. Broj sa ostacima ⟨y_i⟩ i ⟨r_i⟩ je ⟨e⟩.
    ⟨?e ≥ (i + 1)·2^(2·l)⟩ Nije manji od granice ⟨=(i + 1)·2^(2·l)⟩, pa je koeficijent ⟨i⟩ negativan:
    ⟨e − b·m = c_i⟩.
schonhage-strassen-assemble = Korak 6. Svaki koeficijent pomeramo do njegovog bloka i sve sabiramo po modulu `2^⟨n⟩ + 1`. Dobijamo ⟨w⟩.
schonhage-strassen-done =
    Rezultat je ⟨w⟩.
    ⟨?n > κ, max(u′, v′) < 2^n⟩ Svaki nivo poziva uzima otprilike kvadratni koren širine, pa za duge brojeve
    nivoa ima oko `lg(lg(n))`.
schonhage-strassen-reorder =
    Počinje transformacija. Element `j` niza sa težinama ide na mesto čiji su bitovi obrnuti bitovi od `j`.

schonhage-strassen-label-width =
    { $n ->
        [one] { $n } bit
        [few] { $n } bita
       *[other] { $n } bita
    }
schonhage-strassen-station-digits = blokovi
schonhage-strassen-label-range = gde `c_⟨i⟩` može biti

schonhage-strassen-ask-join = Koji nenegativan broj manji od ⟨b·m⟩ daje ⟨y_i⟩ po modulu ⟨m⟩, a ⟨r_i⟩ po modulu ⟨b⟩?

schonhage-strassen-theorem =
    { $variant ->
       *[product] Za `u, v ≥ 0` algoritam vraća `w = u·v`.
        [modular] Za `u, v ≥ 0` i širinu `n` koja je stepen dvojke algoritam vraća `w = u·v mod (2^n + 1)`.
    } Uz fiksan prag, činioci sa najviše `n` bitova traže `O(n·lg(n)·lg(lg(n)))` operacija sa bitovima.
    Dokaz ide indukcijom po širini `n`. Ovde je `b` broj blokova, a ne osnova.
schonhage-strassen-proof-principal =
    _Koren je glavni,_ iako `m` ne mora biti prost. Neka je `0 < i < b` i `d = b/(2·gcd(i, b))`. Kongruencije
    su po modulu `m = 2^(2·l) + 1`.
    .half = `ω ≡ ψ^2` i `ψ = 2^(2·l/b)`
    .opposed = `b` je stepen dvojke, pa je `i·d` neparan umnožak od `b/2`
    .cancel = `2·d` deli `b`, a u svakoj grupi od `2·d` članova poništavaju se oni udaljeni za `d`
    .units = oba su `2^(4·l)`; zato je deljenje sa `b` ili sa `ψ` moguće i svodi se na pomeranje
schonhage-strassen-proof-convolution =
    _Teorema o negacikličnoj konvoluciji._ Neka je `W_j` koeficijent `j` polinoma `U·V` umanjen za njegov
    koeficijent `j + b`. Neka je `z ≡ ψ·ω^i`, a `F` zbir svih `W_j·z^j` za `j < b`.
    .root = `ψ^b ≡ −1` i `ω^b ≡ 1`
    .folded = izmnožimo i umesto svakog `z^(j+b)` stavimo `−z^j`
schonhage-strassen-proof-inversion =
    _Inverz daje koeficijente po modulu_ `m`. Pretpostavimo da je svaki `ŵ_j ≡ U(ψ·ω^j)·V(ψ·ω^j)`, što će
    pokazati korak 2. Pišemo `W` za `W_i`.
    .transform = `t` je transformacija sa korenom `ω^(−1) ≡ ω^(b−1)`, podeljena sa `b`
    .picked =
        po prethodnoj lemi svaki `W_k·ψ^k` ulazi sa zbirom svih `ω^((k−i)·j)` po `j`; taj zbir je `b` za
        `k = i`, a inače 0 po prvoj lemi
    .residue = `b` i `ψ` imaju inverze, a `y_i` je `t_i` podeljen sa `ψ^i`
schonhage-strassen-proof-begin = _Dovoljno je pomnožiti ostatke_ po modulu `N = 2^n + 1`.
    .goal = `u′` i `v′` razlikuju se od `u` i `v` za umnoške od `N`
    .room = `n` je bar ukupan broj bitova oba činioca
schonhage-strassen-proof-direct = _Širina unutar praga_ ne traži rekurziju.
    .product = množi druga metoda, a proizvod se svodi
schonhage-strassen-proof-minus-one =
    _Ni ostatak_ `2^n` ne traži rekurziju. Može se javiti u pozivu na bilo kom nivou.
    .first = kod menja znak od `v′`
    .second = kod menja znak od `u′`
    .product = `2^n = N − 1`, pa množenje njime menja znak ostatka
schonhage-strassen-proof-split =
    _Blokovi._ Sada je `n ≥ 16` i oba ostatka su manja od `2^n`. Pretpostavimo da su pozivi sa manjom širinom
    tačni.
    .sizes = `b = 2^(⌊lg(n)/2⌋)`, pa je `l` jednako `b` ili `2·b`
    .blocks = blokovi su cifre u osnovi `2^l`
schonhage-strassen-proof-weigh = _Težine._ Niz čitamo kao polinom po `x`. Kongruencije su po modulu `m`.
    .shift = `b` deli `l`, pa je `g` ceo broj
    .root = `ψ^b = 2^(2·l) = m − 1`
    .weighed = koeficijent `j` množi se sa `ψ^j`
schonhage-strassen-proof-transformed = _Obe transformacije su gotove._
    .whole = posle poslednje faze postoji jedan blok, ceo niz
schonhage-strassen-proof-pointwise = _Rekurzivni proizvodi._
    .values = element `i` transformacije je vrednost u `ω^i`, a težine stavljaju `ψ·x` umesto `x`
    .call = induktivna hipoteza za širinu `2·l`, čiji je modul `m`
    .product = spojimo ta dva reda
schonhage-strassen-proof-inverse =
    _Koeficijenti po modulu_ `m`. Sada važi lema o inverzu, koja daje `t_j ≡ W_j·ψ^j` i `y_j ≡ W_j`.
    .undone = zato je vrednost `t` u `ω^i` zbir `F` iz teoreme o konvoluciji, a to je `ŵ_i`
schonhage-strassen-proof-packed =
    _Koeficijenti po modulu_ `b`. `S_j` je koeficijent `j` od `U·V` kad se blokovi prvo svedu po modulu `b`.
    Zato `S_i − S_(b+i)` i `W_i` imaju isti ostatak po modulu `b`, a to je `r_i`.
    .room = leva strana ograničava `S_j`, zbir najviše `b` proizvoda ostataka
    .columns = zato nijedna kolona nema prenos i `S_j` su cifre od `Z` u osnovi `b^3`
schonhage-strassen-proof-range =
    _Opseg koeficijenta._ `W = P − Q`, gde su `P` i `Q` koeficijenti `i` i `i + b` od `U·V`.
    .low = zbir `i + 1` proizvoda dva bloka, svaki je manji od `2^(2·l)`
    .high = zbir `b − 1 − i` takvih proizvoda, možda nijednog
    .range = oduzmemo
schonhage-strassen-proof-join =
    _Dva ostatka i opseg određuju koeficijent._ Kod uzima `e = m·((r_i − y_i) mod b) + y_i`.
    .residues = koraci 3 i 4
    .both = `b` deli `2^(2·l)`, pa je `m mod b = 1`
    .unique = `b` i `m` su uzajamno prosti i oba dele `e − W`, a `0 ≤ e < b·m`
    .plain = po gornjoj granici opsega `W` je manje od `b·m`, pa je samo svoj ostatak
    .raised =
        donjoj granici opsega dodamo `b·m = b·2^(2·l) + b`; zato je `W + b·m` između 0 i `b·m`, pa je to
        ostatak
    .chosen = kod oduzima `b·m` tačno kad je `e ≥ (i + 1)·2^(2·l)`, to jest kad je `W < 0`
schonhage-strassen-proof-fold =
    _Viši koeficijenti se oduzimaju._ Proizvod `u′·v′` je `U·V` u `2^l`. Njegove članove uzimamo u parovima,
    na mestima `i` i `i + b`.
    .pair = `2^(l·b) = N − 1`, a `W = P − Q`
schonhage-strassen-proof-assemble = _Sastavljanje_ završava indukciju.
    .sum = kod sabira koeficijente, svaki pomeren na svoj blok
    .product = `c_j = W_j`, pa je po modulu `N` član `j` jednak paru članova `j` i `j + b` od `u′·v′`
schonhage-strassen-proof-shrink =
    _Rekurzija se završava._ Svaki poziv ima manju širinu, opet stepen dvojke, a svaka petlja poziva ima
    fiksan opseg.
    .smaller = deli se samo širina `n ≥ 16`; za `n = 8` bila bi 2 bloka i `2·l = n`
schonhage-strassen-proof-end = _Rezultat._
    .residue = spoljašnji poziv vraća ostatak od `u′·v′`, a to je i ostatak od `u·v`
    .exact = `u·v < 2^n`, pa je proizvod sam svoj ostatak
schonhage-strassen-proof-call =
    _Jedan poziv_ traži `O(n·lg(n))` operacija sa bitovima, ne računajući rekurzivne pozive. Tu granicu navodi
    Briški; konstante u nastavku su naše. Pomeranje, zbir ili razlika po modulu `m` traži `O(l)`, pa težine i
    korak 5 traže `O(n)`. Toliko traži i korak 6 ako se koeficijenti dodaju na svojim mestima od najnižeg
    naviše, uz prenos sa znakom. Izvršavanje koje broji `T` umesto toga sabira `b` brojeva pune širine, što je
    jednostavnije, ali traži `O(b·n)`.
    .butterflies =
        tri transformacije sa po `(b/2)·lg(b)` leptira na oko `2·l` bitova, uz `b·l = n` i `b^2 ≤ n`
    .packed =
        Karacubina metoda, sa eksponentom manjim od 8/5, na `3·b·lg(b)` bitova koraka 4; a `lg(b) ≤ 3·b^(1/4)`
schonhage-strassen-proof-levels =
    _Svi pozivi_ traže `O(n·lg(n)·lg(lg(n)))` operacija sa bitovima: to je broj nivoa puta posao jednog nivoa.
    Izvedeni jedan za drugim, traže prostor za `O(n)` bitova. Broj `T` meri se u rečima od 32 bita, a njegova
    formula je samo okvirna.
    .widths = zbir širina poziva udvostručuje se na svakom nivou
    .halved =
        `lg(l) ≤ (lg(n) + 1)/2`; poziv deli samo dok je `lg(n) − 3 ≥ 1`, pa deli najviše `lg(lg(n)) + 1` nivoa
    .level = pomnožimo ta dva reda: zbir svih `n·(lg(n) − 3)` po pozivima jednog nivoa nikad ne raste
    .work =
        poziv koji deli ima `lg(n) ≥ 4`; zato taj zbir ograničava posao njegovog nivoa, koji je dakle
        `O(n·lg(n))`
    .leaves =
        prvi red, uz `lg(n) ≥ 4`; zato taj zbir ograničava i širine direktnih proizvoda, a oni uz fiksan
        prag traže konstantno vreme po bitu
schonhage-strassen-proof-reorder =
    _Pre prve faze_ svaki element je sam svoja transformacija. Unutar transformacije blok je niz uzastopnih
    elemenata, a ne bitova. Invarijanta kaže da završen blok sadrži transformaciju, sa korenom `ω^s`,
    elemenata `p_f`, `p_(f+s)` i tako dalje. Preuređivanje stavlja ulaze bloka sa parnim indeksom u njegovu
    prvu polovinu, a ostale u drugu.
    .single = najniži bit indeksa postaje najviši bit mesta, i tako dalje unutar svake polovine
schonhage-strassen-proof-stage = _Faza_ pravi `s` blokova veličine `2·h`, sa korenom `ω^s`.
    .opposite = prva lema, jer je `h·s = b/2`; leptirima treba samo to, a važi i za `ω^(−1)`
schonhage-strassen-proof-butterfly = _Leptir_ sa korenom `z ≡ ω^(k·s)`.
    .even = indukcijom po fazama, prva polovina je transformacija ulaza sa parnim indeksom
    .odd = a druga polovina transformacija ostalih
    .join = leptir računa upravo to
    .top = `x′` sadrži članove sa parnim `j`, a `z·y′` one sa neparnim `j`
    .bottom = `ω^(h·s) ≡ −1`, pa znak menjaju samo članovi sa neparnim `j`

schonhage-strassen-correction-weight =
    Dokaz u našem primerku koristi `ψ^n = 1`, a misli se na `ψ^n = −1`; njegovo `n` je naše `b`. Uz `ψ = 1`
    konvolucija ostaje ciklična, pa 256 × 256 po modulu 65537 daje koeficijent 1 umesto −1.
schonhage-strassen-correction-range =
    U koraku 5 našeg primerka donjoj granici nedostaje minus, a (4.2.2) se uzima za sam koeficijent. Od
    `(i + 1)·2^(2·l)` nadalje treba oduzeti `b·m`. Bez toga 256 × 256 po modulu 65537 daje 1027 umesto 65536.
schonhage-strassen-correction-recursion =
    Naš primerak ne kaže koje se širine množe direktno. Među njima moraju biti sve `n ≤ 8`: poziv širine 8
    pravio bi pozive širine 8. Ostatak `2^n` treba proveriti u svakom pozivu, a ne samo u prvom.
schonhage-strassen-correction-sums =
    Korak 4d našeg primerka oduzima zbir kolone na mestu `b + 1`, a misli se na mesto `b + i`. Za 4096 × 16 po
    modulu 65537 daje `r_0 = 0` umesto 3.
schonhage-strassen-correction-places =
    Ovde i u susednim zbirovima naš primerak množi član na mestu 1 sa 2, a misli se na `2^l`. Sa blokovima od
    4 bita 16 bi se čitalo kao 2.
schonhage-strassen-correction-fastest =
    Briški ovu metodu naziva najbržom poznatom. Harvi i van der Huven objavili su 2019. metodu sa `O(n·lg(n))`
    operacija sa bitovima.

schonhage-strassen-fault-never-negative = Svaki koeficijent uzet kao pozitivan
schonhage-strassen-fault-never-negative-why =
    Članovi iza najvišeg bloka se oduzimaju, pa koeficijent može biti negativan. Njegova dva ostatka tada daju
    broj prevelik za `b·m`.
schonhage-strassen-ask-weight =
    Blok 1 broja `u` je ⟨U_1⟩, a `ψ` je ⟨ψ⟩. Koliki je taj blok sa svojom težinom, po modulu ⟨m⟩?
schonhage-strassen-ask-pointwise = Koliko je ⟨û_i·v̂_i⟩ po modulu ⟨m⟩?
