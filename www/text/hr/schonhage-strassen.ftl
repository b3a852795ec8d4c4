schonhage-strassen-figure = Karta faza, a ispod trenutačna: trake bitova koje se režu, pomiču ili zbrajaju, leptiri ili brojevni pravac.
schonhage-strassen-title = Schönhage–Strassen
schonhage-strassen-summary = Transformacije od samih pomaka, modulo potencija od 2 uvećana za 1.
schonhage-strassen-title-ring = Modulo ⟨m⟩
schonhage-strassen-title-twiddle = Modulo ⟨m⟩; korijen ⟨z⟩ je pomak za ⟨=2·g·k·s⟩
schonhage-strassen-title-pointwise = Isti problem na širini ⟨=2·l⟩, modulo ⟨m⟩
schonhage-strassen-title-packed = Svaki blok modulo ⟨b⟩, s razmakom za zbrojeve
schonhage-strassen-title-meeting = Ostatak ⟨y_i⟩ modulo ⟨m⟩ susreće ostatak ⟨r_i⟩ modulo ⟨b⟩
schonhage-strassen-title-sum = Koeficijenti se preklapaju, modulo `2^⟨n⟩ + 1`
schonhage-strassen-keywords =
    Fermatov broj prsten negaciklička omotana konvolucija kineski teorem o ostacima pomaci binarno

schonhage-strassen-parameter-width = širina modula
schonhage-strassen-variant-product = produkt
schonhage-strassen-variant-modular = modularno

schonhage-strassen-example-wrapping = Omatanje
schonhage-strassen-example-minus-one = −1
schonhage-strassen-example-deep = Duboko
schonhage-strassen-example-short = Ispod praga

schonhage-strassen-phase-transform = DFT
schonhage-strassen-phase-products = produkti
schonhage-strassen-phase-back = ostaci
schonhage-strassen-phase-join = spajanje

schonhage-strassen-event-width = izbor širine
schonhage-strassen-event-direct = izravni produkt
schonhage-strassen-event-minus-one = operand jednak −1
schonhage-strassen-event-split = podjela na blokove
schonhage-strassen-event-weigh = množenje težinama
schonhage-strassen-event-inverse = inverzna transformacija
schonhage-strassen-event-packed = pakirani produkt
schonhage-strassen-event-coefficient = nenegativan koeficijent
schonhage-strassen-event-negative = negativan koeficijent
schonhage-strassen-event-assemble = završni zbroj

schonhage-strassen-remark-multiply = produkt modulo `2^n + 1`
schonhage-strassen-remark-large = koeficijenti modulo `m`
schonhage-strassen-remark-weigh = težine
schonhage-strassen-remark-small = koeficijenti modulo `b`
schonhage-strassen-remark-join = točni koeficijenti

schonhage-strassen-symbols =
    `b`: broj blokova, potencija od 2; u ovoj lekciji to nije baza
    `n`, `width`: širina u bitovima, potencija od 2; unutar procedure FFT `n` je duljina niza
    `N`: vanjski modul, `2^n + 1`
    `l`: broj bitova u bloku, `n/b`
    `m`: modul transformacija, `2^(2·l) + 1`
    `κ`, `cutoff`: najveća širina koja se množi izravno; `κ` je barem 8
    `u`, `v`: operandi
    `u′`, `v′`: ostaci operanada modulo `2^n + 1`; njihova su mjesta bitovi
    `w`: rezultat
    `U`, `V`, `U_j`, `V_j`: nizovi blokova, koje čitamo i kao polinome, i njihovi blokovi `j`
    `U′`, `V′`: blokovi pomnoženi težinama, modulo `m`
    `ψ`: težina `2^g`, čija je potencija `b` jednaka −1 modulo `m`
    `g`: pomak koji množi s `ψ`, `2·l/b` bitova
    `ω`: `ψ^2`, glavni korijen iz jedinice reda `b` modulo `m`
    `û`, `v̂`, `ŵ`, `û_i`, `v̂_i`, `ŵ_i`: transformacije od `U′` i `V′`, niz njihovih produkata i elementi `i`
    `t`, `t_i`: inverzna transformacija, još s težinama; u leptiru je `t` produkt `z·y′`
    `W`, `W_j`: pravi koeficijenti `i` i `j` negacikličke konvolucije blokova
    `y`, `y_i`: koeficijenti modulo `m`
    `r`, `r_i`: koeficijenti modulo `b`
    `c`, `c_i`: koeficijenti kako ih algoritam nalazi, s predznacima
    `e`: koeficijent `i` modulo `b·m`; unutar procedure FFT redni broj faze
    `X`, `Y`: blokovi svakog operanda modulo `b`, pakirani u jedan broj
    `Z`: produkt `X·Y`
    `S`, `S_j`: zbrojevi stupaca u produktu blokova uzetih modulo `b`
    `P`, `Q`: koeficijenti `i` i `i + b` od `U·V`
    `F`: vrijednost polinoma pravih koeficijenata u `z`, modulo `m`
    `z`: korijen leptira; u teoremu o konvoluciji `ψ·ω^i`
    `d`: udaljenost dvaju članova koji se poništavaju
    `x`: varijabla polinoma
    `ℓ(x)`: broj bitova od `x`, ili broj elemenata ako je niz
    `x ≡ y`: jednako modulo `m`; za nizove po elementima
    `T`: broj zbrajanja, oduzimanja, množenja i dijeljenja riječi od 32 bita; pomaci se ne broje
    `M`: broj množenja jedne riječi od 32 bita drugom

schonhage-strassen-claim-reduced = Operandi su ostaci
schonhage-strassen-claim-room = Produkt je manji od modula
schonhage-strassen-claim-split = Blokovi zajedno daju brojeve
schonhage-strassen-claim-root = Potencija od 2 je korijen iz −1
schonhage-strassen-claim-weighed = Težine uvrštavaju `ψ·x` umjesto `x`
schonhage-strassen-claim-transformed = Oba su transformirana
schonhage-strassen-claim-inverse = Transformacija i težine su poništene
schonhage-strassen-claim-packed = Jedan produkt sadrži sve zbrojeve stupaca `S_j`
schonhage-strassen-claim-residues = Oba ostatka pripadaju koeficijentu `W`
schonhage-strassen-claim-joined = Dva su ostatka spojena
schonhage-strassen-claim-range = Koeficijent je u svom rasponu i točan je
schonhage-strassen-claim-assembled = Svaki je koeficijent na svom mjestu
schonhage-strassen-claim-goal = Modulo `N` ovo je traženi produkt
schonhage-strassen-claim-value = Modulo `m` ovo je vrijednost polinoma produkta

schonhage-strassen-start =
    Množimo ⟨u⟩ i ⟨v⟩ modulo broj oblika `2^n + 1`. Uz takav modul 2 je korijen iz jedinice, pa se
    transformacija sastoji od pomaka i zbrajanja i ništa se ne zaokružuje.
schonhage-strassen-width =
    ⟨?⟩ Širina je ⟨n⟩, pa produkt tražimo modulo `2^⟨n⟩ + 1`.
    ⟨?u·v < N⟩ Cijeli je produkt manji od tog modula, pa je njegov ostatak sam produkt.
    ⟨?u·v ≥ N⟩ Produkt nije manji od tog modula, pa je rezultat njegov ostatak, kao u rekurzivnim pozivima.
schonhage-strassen-direct =
    ⟨?n ≤ κ⟩ Širina ⟨n⟩ nije veća od praga ⟨κ⟩, pa se operandi množe izravno. Ostatak njihova produkta je ⟨w⟩.
schonhage-strassen-minus-one =
    ⟨?max(u′, v′) = 2^n⟩ Jedan je ostatak `2^⟨n⟩`, za jedan bit predug za blokove. No kongruentan je s −1, pa
    promjena predznaka drugog ostatka daje produkt, ⟨w⟩.
schonhage-strassen-split =
    Svaki broj režemo na blokove: ima ih ⟨b⟩, širine ⟨l⟩; ovdje je `b` broj blokova, a ne baza. Kako je `2^n`
    kongruentno s −1, članovi iza najvišeg bloka oduzimaju se od nižih.
schonhage-strassen-weigh =
    Korak 1. Modulo ⟨m⟩ broj ⟨ψ⟩ je korijen iz −1. Blok `j` množimo s `ψ^j`, što je pomak. Te težine
    pretvaraju negacikličku konvoluciju u cikličku.
schonhage-strassen-transformed =
    Tako se transformira i drugi operand. Svaki je korijen potencija od 2, pa je svako množenje korijenom bilo
    pomak.
schonhage-strassen-pointwise =
    Korak 2. Modulo ⟨m⟩ produkt ⟨û_i·v̂_i⟩ je ⟨ŵ_i⟩. Nalazi ga rekurzivni poziv, sa širinom ⟨=2·l⟩ umjesto
    ⟨n⟩.
schonhage-strassen-inverse =
    Korak 3. Transformiramo natrag i uklonimo težine: to daje svaki koeficijent modulo ⟨m⟩. Koeficijent ima do
    ⟨b·m⟩ mogućih vrijednosti, pa ga trebamo i modulo ⟨b⟩.
schonhage-strassen-packed =
    Korak 4. Blokove reduciramo modulo ⟨b⟩ i svaki zapišemo u polje širine ⟨=3·lg(b)⟩. Jedan produkt tih dvaju
    brojeva sadrži sve zbrojeve stupaca, pa daje koeficijente modulo ⟨b⟩.
schonhage-strassen-coefficient =
    Korak 5. Broj s ostacima ⟨y_i⟩ i ⟨r_i⟩ je ⟨e⟩.
    ⟨?e < (i + 1)·2^(2·l)⟩ Manji je od ograde ⟨=(i + 1)·2^(2·l)⟩, pa je to upravo koeficijent ⟨i⟩.
schonhage-strassen-negative =
    Korak 5. Broj s ostacima ⟨y_i⟩ i ⟨r_i⟩ je ⟨e⟩.
    ⟨?e ≥ (i + 1)·2^(2·l)⟩ Nije manji od ograde ⟨=(i + 1)·2^(2·l)⟩, pa je koeficijent ⟨i⟩ negativan:
    ⟨e − b·m = c_i⟩.
schonhage-strassen-assemble = Korak 6. Svaki koeficijent pomaknemo do njegova bloka i sve zbrojimo, modulo `2^⟨n⟩ + 1`. Dobivamo ⟨w⟩.
schonhage-strassen-done =
    Rezultat je ⟨w⟩.
    ⟨?n > κ, max(u′, v′) < 2^n⟩ Svaka razina poziva uzima otprilike drugi korijen širine, pa za duge brojeve
    razina ima oko `lg(lg(n))`.
schonhage-strassen-reorder =
    Počinje transformacija. Element `j` niza s težinama ide na mjesto čiji su bitovi obrnuti bitovi od `j`.

schonhage-strassen-label-width =
    { $n ->
        [one] { $n } bit
        [few] { $n } bita
       *[other] { $n } bitova
    }
schonhage-strassen-station-digits = blokovi
schonhage-strassen-label-range = gdje `c_⟨i⟩` može biti

schonhage-strassen-ask-join = Koji nenegativan broj manji od ⟨b·m⟩ daje ⟨y_i⟩ modulo ⟨m⟩ i ⟨r_i⟩ modulo ⟨b⟩?

schonhage-strassen-theorem =
    { $variant ->
       *[product] Za `u, v ≥ 0` algoritam vraća `w = u·v`.
        [modular] Za `u, v ≥ 0` i širinu `n` koja je potencija od 2 algoritam vraća `w = u·v mod (2^n + 1)`.
    } Uz fiksan prag, operandi s najviše `n` bitova traže `O(n·lg(n)·lg(lg(n)))` operacija s bitovima.
    Dokaz ide indukcijom po širini `n`. Ovdje je `b` broj blokova, a ne baza.
schonhage-strassen-proof-principal =
    _Korijen je glavni,_ iako `m` ne mora biti prost. Neka je `0 < i < b` i `d = b/(2·gcd(i, b))`.
    Kongruencije su modulo `m = 2^(2·l) + 1`.
    .half = `ω ≡ ψ^2` i `ψ = 2^(2·l/b)`
    .opposed = `b` je potencija od 2, pa je `i·d` neparan višekratnik od `b/2`
    .cancel = `2·d` dijeli `b`, a u svakoj skupini od `2·d` članova poništavaju se oni udaljeni za `d`
    .units = oba su `2^(4·l)`; zato je dijeljenje s `b` ili s `ψ` moguće i svodi se na pomak
schonhage-strassen-proof-convolution =
    _Teorem o negacikličkoj konvoluciji._ Neka je `W_j` koeficijent `j` polinoma `U·V` umanjen za njegov
    koeficijent `j + b`. Neka je `z ≡ ψ·ω^i`, a `F` zbroj svih `W_j·z^j` za `j < b`.
    .root = `ψ^b ≡ −1` i `ω^b ≡ 1`
    .folded = izmnožimo i umjesto svakog `z^(j+b)` stavimo `−z^j`
schonhage-strassen-proof-inversion =
    _Inverz daje koeficijente modulo_ `m`. Pretpostavimo da je svaki `ŵ_j ≡ U(ψ·ω^j)·V(ψ·ω^j)`, što će
    pokazati korak 2. Pišemo `W` za `W_i`.
    .transform = `t` je transformacija s korijenom `ω^(−1) ≡ ω^(b−1)`, podijeljena s `b`
    .picked =
        po prošloj lemi svaki `W_k·ψ^k` ulazi sa zbrojem svih `ω^((k−i)·j)` po `j`; taj je zbroj `b` za
        `k = i`, a inače 0 po prvoj lemi
    .residue = `b` i `ψ` imaju inverze, a `y_i` je `t_i` podijeljen s `ψ^i`
schonhage-strassen-proof-begin = _Dovoljno je pomnožiti ostatke_ modulo `N = 2^n + 1`.
    .goal = `u′` i `v′` razlikuju se od `u` i `v` za višekratnike od `N`
    .room = `n` je barem ukupan broj bitova obaju operanada
schonhage-strassen-proof-direct = _Širina unutar praga_ ne treba rekurziju.
    .product = množi druga metoda, a produkt se reducira
schonhage-strassen-proof-minus-one =
    _Ni ostatak_ `2^n` ne treba rekurziju. Može se pojaviti u pozivu na bilo kojoj razini.
    .first = kod mijenja predznak od `v′`
    .second = kod mijenja predznak od `u′`
    .product = `2^n = N − 1`, pa množenje njime mijenja predznak ostatka
schonhage-strassen-proof-split =
    _Blokovi._ Sada je `n ≥ 16` i oba su ostatka manja od `2^n`. Pretpostavimo da su pozivi s manjom širinom
    točni.
    .sizes = `b = 2^(⌊lg(n)/2⌋)`, pa je `l` jednako `b` ili `2·b`
    .blocks = blokovi su znamenke u bazi `2^l`
schonhage-strassen-proof-weigh = _Težine._ Niz čitamo kao polinom u `x`. Kongruencije su modulo `m`.
    .shift = `b` dijeli `l`, pa je `g` cijeli broj
    .root = `ψ^b = 2^(2·l) = m − 1`
    .weighed = koeficijent `j` množi se s `ψ^j`
schonhage-strassen-proof-transformed = _Obje su transformacije gotove._
    .whole = nakon posljednje faze postoji jedan blok, cijeli niz
schonhage-strassen-proof-pointwise = _Rekurzivni produkti._
    .values = element `i` transformacije je vrijednost u `ω^i`, a težine uvrštavaju `ψ·x` umjesto `x`
    .call = pretpostavka indukcije za širinu `2·l`, čiji je modul `m`
    .product = spojimo ta dva retka
schonhage-strassen-proof-inverse =
    _Koeficijenti modulo_ `m`. Sada vrijedi lema o inverzu, koja daje `t_j ≡ W_j·ψ^j` i `y_j ≡ W_j`.
    .undone = zato je vrijednost od `t` u `ω^i` zbroj `F` iz teorema o konvoluciji, a to je `ŵ_i`
schonhage-strassen-proof-packed =
    _Koeficijenti modulo_ `b`. `S_j` je koeficijent `j` od `U·V` kad se blokovi najprije reduciraju modulo
    `b`. Zato `S_i − S_(b+i)` i `W_i` imaju isti ostatak modulo `b`, a to je `r_i`.
    .room = lijeva strana omeđuje `S_j`, zbroj najviše `b` produkata ostataka
    .columns = zato nijedan stupac nema prijenosa i `S_j` su znamenke od `Z` u bazi `b^3`
schonhage-strassen-proof-range =
    _Raspon koeficijenta._ `W = P − Q`, gdje su `P` i `Q` koeficijenti `i` i `i + b` od `U·V`.
    .low = zbroj `i + 1` produkata dvaju blokova, svaki je manji od `2^(2·l)`
    .high = zbroj `b − 1 − i` takvih produkata, možda nijednog
    .range = oduzmemo
schonhage-strassen-proof-join =
    _Dva ostatka i raspon određuju koeficijent._ Kod uzima `e = m·((r_i − y_i) mod b) + y_i`.
    .residues = koraci 3 i 4
    .both = `b` dijeli `2^(2·l)`, pa je `m mod b = 1`
    .unique = `b` i `m` su relativno prosti i oba dijele `e − W`, a `0 ≤ e < b·m`
    .plain = po gornjoj ogradi raspona `W` je manji od `b·m`, pa je sam svoj ostatak
    .raised =
        donjoj ogradi raspona dodamo `b·m = b·2^(2·l) + b`; zato je `W + b·m` između 0 i `b·m`, pa je to
        ostatak
    .chosen = kod oduzima `b·m` točno kad je `e ≥ (i + 1)·2^(2·l)`, to jest kad je `W < 0`
schonhage-strassen-proof-fold =
    _Viši se koeficijenti oduzimaju._ Produkt `u′·v′` je `U·V` u `2^l`. Njegove članove uzimamo u parovima, na
    mjestima `i` i `i + b`.
    .pair = `2^(l·b) = N − 1`, a `W = P − Q`
schonhage-strassen-proof-assemble = _Sastavljanje_ dovršava indukciju.
    .sum = kod zbraja koeficijente, svaki pomaknut na svoj blok
    .product = `c_j = W_j`, pa je modulo `N` član `j` jednak paru članova `j` i `j + b` od `u′·v′`
schonhage-strassen-proof-shrink =
    _Rekurzija završava._ Svaki poziv ima manju širinu, opet potenciju od 2, a svaka petlja poziva ima fiksan
    raspon.
    .smaller = dijeli se samo širina `n ≥ 16`; za `n = 8` bila bi 2 bloka i `2·l = n`
schonhage-strassen-proof-end = _Rezultat._
    .residue = vanjski poziv vraća ostatak od `u′·v′`, a to je i ostatak od `u·v`
    .exact = `u·v < 2^n`, pa je produkt sam svoj ostatak
schonhage-strassen-proof-call =
    _Jedan poziv_ traži `O(n·lg(n))` operacija s bitovima, ne računajući rekurzivne pozive. Tu ogradu navodi
    Briški; konstante u nastavku su naše. Pomak, zbroj ili razlika modulo `m` traži `O(l)`, pa težine i korak
    5 traže `O(n)`. Toliko traži i korak 6 ako se koeficijenti dodaju na svojim mjestima od najnižeg naviše,
    uz prijenos s predznakom. Izvođenje koje broji `T` umjesto toga zbraja `b` brojeva pune širine, što je
    jednostavnije, ali traži `O(b·n)`.
    .butterflies = tri transformacije s po `(b/2)·lg(b)` leptira na oko `2·l` bitova, uz `b·l = n` i `b^2 ≤ n`
    .packed =
        Karatsubina metoda, s eksponentom manjim od 8/5, na `3·b·lg(b)` bitova koraka 4; a `lg(b) ≤ 3·b^(1/4)`
schonhage-strassen-proof-levels =
    _Svi pozivi_ traže `O(n·lg(n)·lg(lg(n)))` operacija s bitovima: to je broj razina puta posao jedne razine.
    Izvedeni jedan za drugim, trebaju prostor za `O(n)` bitova. Broj `T` mjeri se u riječima od 32 bita, a
    njegova je formula samo okvirna.
    .widths = zbroj širina poziva udvostručuje se na svakoj razini
    .halved =
        `lg(l) ≤ (lg(n) + 1)/2`; poziv dijeli samo dok je `lg(n) − 3 ≥ 1`, pa dijeli najviše `lg(lg(n)) + 1`
        razina
    .level = pomnožimo ta dva retka: zbroj svih `n·(lg(n) − 3)` po pozivima jedne razine nikad ne raste
    .work =
        poziv koji dijeli ima `lg(n) ≥ 4`; zato taj zbroj omeđuje posao njegove razine, koji je dakle
        `O(n·lg(n))`
    .leaves =
        prvi redak, uz `lg(n) ≥ 4`; zato taj zbroj omeđuje i širine izravnih produkata, a oni uz fiksan prag
        traže konstantno vrijeme po bitu
schonhage-strassen-proof-reorder =
    _Prije prve faze_ svaki je element sam svoja transformacija. Unutar transformacije blok je niz
    uzastopnih elemenata, a ne bitova. Invarijanta kaže da gotov blok sadrži transformaciju, s korijenom
    `ω^s`, elemenata `p_f`, `p_(f+s)` i tako dalje. Preslagivanje stavlja ulaze bloka s parnim indeksom u
    njegovu prvu polovinu, a ostale u drugu.
    .single = najniži bit indeksa postaje najviši bit mjesta, i tako dalje unutar svake polovine
schonhage-strassen-proof-stage = _Faza_ tvori `s` blokova veličine `2·h`, s korijenom `ω^s`.
    .opposite = prva lema, jer je `h·s = b/2`; leptirima treba samo to, a vrijedi i za `ω^(−1)`
schonhage-strassen-proof-butterfly = _Leptir_ s korijenom `z ≡ ω^(k·s)`.
    .even = indukcijom po fazama, prva je polovina transformacija ulaza s parnim indeksom
    .odd = a druga polovina transformacija ostalih
    .join = leptir računa upravo to
    .top = `x′` sadrži članove s parnim `j`, a `z·y′` one s neparnim `j`
    .bottom = `ω^(h·s) ≡ −1`, pa predznak mijenjaju samo članovi s neparnim `j`

schonhage-strassen-correction-weight =
    Dokaz u našem primjerku koristi `ψ^n = 1`, a misli se na `ψ^n = −1`; njegov `n` je naš `b`. Uz `ψ = 1`
    konvolucija ostaje ciklička, pa 256 × 256 modulo 65537 daje koeficijent 1 umjesto −1.
schonhage-strassen-correction-range =
    U koraku 5 našeg primjerka donjoj ogradi nedostaje minus, a (4.2.2) se uzima za sam koeficijent. Od
    `(i + 1)·2^(2·l)` nadalje treba oduzeti `b·m`. Bez toga 256 × 256 modulo 65537 daje 1027 umjesto 65536.
schonhage-strassen-correction-recursion =
    Naš primjerak ne kaže koje se širine množe izravno. Među njima moraju biti sve `n ≤ 8`: poziv širine 8
    stvarao bi pozive širine 8. Ostatak `2^n` treba provjeriti u svakom pozivu, a ne samo u prvom.
schonhage-strassen-correction-sums =
    Korak 4d našeg primjerka oduzima zbroj stupca na mjestu `b + 1`, a misli se na mjesto `b + i`. Za 4096 ×
    16 modulo 65537 daje `r_0 = 0` umjesto 3.
schonhage-strassen-correction-places =
    Ovdje i u susjednim zbrojevima naš primjerak množi član na mjestu 1 s 2, a misli se na `2^l`. S blokovima
    od 4 bita 16 bi se čitalo kao 2.
schonhage-strassen-correction-fastest =
    Briški ovu metodu naziva najbržom poznatom. Harvey i van der Hoeven objavili su 2019. metodu s
    `O(n·lg(n))` operacija s bitovima.

schonhage-strassen-fault-never-negative = Svi koeficijenti kao pozitivni
schonhage-strassen-fault-never-negative-why =
    Članovi iza najvišeg bloka oduzimaju se, pa koeficijent može biti negativan. Njegova dva ostatka tada daju
    broj prevelik za `b·m`.
schonhage-strassen-ask-weight =
    Blok 1 broja `u` je ⟨U_1⟩, a `ψ` je ⟨ψ⟩. Koliki je taj blok sa svojom težinom, modulo ⟨m⟩?
schonhage-strassen-ask-pointwise = Koliko je ⟨û_i·v̂_i⟩ modulo ⟨m⟩?
