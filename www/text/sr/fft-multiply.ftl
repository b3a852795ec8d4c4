fft-multiply-title = FFT množenje
fft-multiply-summary = Nađemo vrednosti u korenima iz jedinice, pomnožimo ih i transformišemo nazad.
fft-multiply-title-round = { $error } od najbližeg celog broja
fft-multiply-title-distances = Rastojanje od tačnog koeficijenta
fft-multiply-keywords =
    brza Furijeova transformacija Kuli Tjuki teorema o konvoluciji greška zaokruživanja pokretni zarez
    kompleksni koreni iz jedinice

fft-multiply-parameter-bits = bitova mantise

fft-multiply-example-small = Četiri tačke
fft-multiply-example-nines = Sve devetke
fft-multiply-example-coarse = Deset bita

fft-multiply-phase-of-u = FFT(u)
fft-multiply-phase-of-v = FFT(v)
fft-multiply-phase-pointwise = množenje
fft-multiply-phase-inverse = inverzna
fft-multiply-phase-round = zaokruživanje

fft-multiply-event-pad = dopuna nulama
fft-multiply-event-reorder = preuređivanje po obrnutim bitovima
fft-multiply-event-butterfly = leptir
fft-multiply-event-pointwise = proizvod u tački
fft-multiply-event-round = zaokruživanje
fft-multiply-event-carry = prenos

fft-multiply-symbols =
    `n`: dužina transformacija, stepen dvojke
    `m`: broj koeficijenata proizvoda
    `bits`: broj bitova mantise
    `ρ`: najveća relativna greška jednog zaokruživanja, `2^(−bits)`
    `g`: `1 + 7·ρ`; jedna faza množi relativnu grešku uvećanu za 1 najviše sa `g`
    `δ`: `g^(lg(n)) − 1`, granica relativne greške jedne transformacije
    `U`, `V`, `N`: norme cifara od `u`, od `v` i ulaza transformacije; norma je kvadratni koren zbira kvadrata apsolutnih vrednosti
    `E`: granica greške koeficijenta pre zaokruživanja
    `W`: pravi koeficijent proizvoda na mestu `k`
    `ω`: koren iz jedinice reda `n`, na `1/n` punog ugla; unutar inverzne transformacije njegov inverz
    `û`, `v̂`, `ŵ`, `û_k`, `v̂_k`, `ŵ_k`: izračunate vrednosti dva polinoma i njihovog proizvoda; element `k` je u `ω^k`
    `a`, `A`, `a_i`, `A_i`: niz u kojem transformacija radi i njegov element `i`
    `p`, `p_j`: ulazi bloka ili cele transformacije, u prvobitnom redosledu
    `x′`, `y′`: dva ulaza leptira
    `x`, `y`: dva izlaza leptira; u polinomu je `x` promenljiva
    `X`, `Y`: ti izlazi kakvi bi bili bez zaokruživanja u ovom leptiru
    `R`: norma para `X`, `Y`
    `x_k`: koeficijent `k` pre zaokruživanja
    `z`: u leptiru njegov koren iz jedinice; posle transformacija niz koeficijenata
    `z_k`: koeficijent `k`, zaokružen na ceo broj
    `Z`: u kodu izlaz inverzne transformacije; `Z(b)` je zbir svih `z_j·b^j` za `j` do `k`
    `t`: proizvod `z·y′` kako je izračunat
    `h`: polovina veličine bloka
    `s`: broj blokova u ovoj fazi
    `k`, `r`: indeksi, brojeni od 0
    `i`: indeks, brojen od 0; u kompleksnom broju imaginarna jedinica
    `c`, `c_k`: prenosi i prenos iz kolone `k`
    `P`, `Q`: tačne vrednosti: za `x′` i `y′` u leptiru ili za `û_k` i `v̂_k`
    `F`, `F_j`: tačna transformacija ulaza i njen element `j`
    `H`: element `k` inverzne transformacije u tačnoj aritmetici, pre deljenja sa `n`
    `S`: zbir apsolutnih vrednosti ulaza bloka ili svih proizvoda `ŵ_k`
    `D`: veličina greške celog niza, kako je definiše lema
    `M`: broj množenja realnih brojeva u pokretnom zarezu, a ne cifara ili bitova
    `T`: broj operacija sa realnim brojevima u pokretnom zarezu i sa celim brojevima pri prenosima
    `unity(n)`: koren iz jedinice na `1/n` punog ugla
    `pad(u, n)`: cifre od `u` kao niz, dopunjen nulama do dužine `n`
    `rev(j, n)`: `j` sa svojih `lg(n)` bitova u obrnutom redosledu
    `re(x)`: realni deo od `x`
    `round(x)`: ceo broj najbliži `x`
    `π`: pola punog ugla, u radijanima
    `d`: broj završenih faza
    `e`: u kodu redni broj faze; na slici korena Ojlerov broj
    `ω′`: koren pre invertovanja

fft-multiply-claim-room = Tačaka je dovoljno za proizvod
fft-multiply-claim-butterfly = Jedan proizvod, dva rezultata
fft-multiply-claim-top = Blok sadrži vrednosti polinoma svojih ulaza
fft-multiply-claim-bottom = `y` je vrednost tog polinoma u `−z`
fft-multiply-claim-pointwise = Vrednosti su pomnožene
fft-multiply-claim-value = Vrednost proizvoda je proizvod vrednosti
fft-multiply-claim-close = `x_k` odstupa od pravog koeficijenta za manje od ½
fft-multiply-claim-coefficient = Koeficijent je konvolucija
fft-multiply-claim-final = Niže cifre su konačne

fft-multiply-caption-points = tačke u kojima računamo
fft-multiply-caption-point = po jedan proizvod u tački
fft-multiply-caption-butterfly = leptir { $number } od { $count }
fft-multiply-start =
    Cifre brojeva ⟨u⟩ i ⟨v⟩ čitamo kao koeficijente dva polinoma. Plan: nađemo vrednosti oba, pomnožimo ih,
    interpoliramo i sprovedemo prenose.
fft-multiply-pad =
    Polinom proizvoda ima dužinu ⟨m⟩, pa transformacije dobijaju dužinu ⟨n⟩, stepen dvojke.
    ⟨?E < 1/2⟩ Granica greške je ⟨≈E⟩, manja od ½: rezultat je siguran.
    ⟨?E ≥ 1/2⟩ Granica greške je ⟨≈E⟩, nije manja od ½: rezultat može biti pogrešan.
fft-multiply-reorder =
    { $choice ->
       *[of-u] Prvo nađemo vrednosti `u` u korenima iz jedinice reda ⟨n⟩.
        [of-v] Sada nađemo vrednosti `v` u tim korenima reda ⟨n⟩.
        [inverse] Sada interpoliramo: niz proizvoda dužine ⟨n⟩ transformišemo sa inverznim korenom.
    } Element `j` ide na mesto čiji su bitovi obrnuti bitovi od `j`.
fft-multiply-butterfly =
    ⟨?k = 0⟩ Koren je 1, pa se ⟨y′⟩ samo doda broju ⟨x′⟩ i oduzme od njega. To daje ⟨x⟩ i ⟨y⟩, vrednosti bloka
    u 1 i u −1.
    ⟨?k > 0⟩ Pomnožimo ⟨y′⟩ korenom ⟨=z⟩. Ako proizvod dodamo broju ⟨x′⟩, dobijamo ⟨x⟩, vrednost u `z`. Ako ga
    oduzmemo, dobijamo ⟨y⟩, vrednost u `−z`.
fft-multiply-pointwise =
    U tački `ω^⟨k⟩` dva polinoma imaju vrednosti ⟨û_k⟩ i ⟨v̂_k⟩. Jedno kompleksno množenje daje ⟨ŵ_k⟩,
    vrednost njihovog proizvoda.
fft-multiply-round =
    Realni deo elementa ⟨k⟩, podeljen sa ⟨n⟩, iznosi ⟨x_k⟩.
    ⟨?x_k = z_k⟩ To je već ceo broj, pa je koeficijent ⟨z_k⟩.
    ⟨?x_k ≠ z_k⟩ Koeficijent je ceo broj, pa uzimamo najbliži, ⟨z_k⟩.
fft-multiply-done =
    ⟨u·v = w⟩.
    ⟨?u·v = 0⟩ Jedan činilac je nula, pa nije imalo šta da se transformiše.
    ⟨?n > 0⟩ Svakoj od tri transformacije trebalo je reda `n·lg(n)` operacija sa kompleksnim brojevima.

fft-multiply-ask-butterfly = Ovaj leptir prima ⟨x′⟩ i ⟨y′⟩, a koren mu je ⟨=z⟩. Koja su njegova dva izlaza?

fft-multiply-theorem =
    Ako je neki činilac 0, algoritam vraća 0. Inače neka su `U` i `V` norme nizova cifara od `u` i `v`, a `n`
    dužina transformacija. Neka je `ρ = 2^(−bits) ≤ 1/16` i neka je aritmetika kakvu pretpostavlja prva lema.
    Tada pre zaokruživanja na ceo broj svaki koeficijent odstupa najviše za
    `E = U·V·((1 + 7·ρ)^(3·lg(n)+1) − 1)`. Ako je `E < 1/2`, algoritam vraća `w = u·v`.
fft-multiply-proof-machine =
    _Šta se pretpostavlja o aritmetici._ Prva dva reda pretpostavljamo i ne dokazujemo. Pretpostavljamo i da
    nema prekoračenja ni potkoračenja, pa je deljenje sa `n` tačno, i da su cifre zapisane tačno; uz `E < 1/2`
    dovoljno su male. Metoda je iz rada Metody I, ali nijedan naš izvor ne daje granicu njene greške. Persival
    je granicu ove vrste objavio 2003; ovde su konstanta i dokaz naši.
    .product =
        pretpostavljamo da je relativna greška svakog kompleksnog proizvoda najviše `5·ρ`: `5^(1/2)·ρ` za
        množenje, a ostatak za koren, koji se dobija iz svog sinusa i kosinusa, a ne iz drugih korena
    .sum =
        pretpostavka za svaki zbir i razliku: jedno zaokruživanje košta `ρ`, a kratka mantisa se oponaša
        dvostrukim zaokruživanjem
    .stage = izmnožimo i iskoristimo `ρ ≤ 1/16`
fft-multiply-proof-pair =
    _Greška jednog leptira._ Tačni izlazi bili bi `X = x′ + z·y′` i `Y = x′ − z·y′`. Neka je
    `R^2 = 2·|x′|^2 + 2·|y′|^2`.
    .norm = jednakost paralelograma, uz `|z| = 1`: tačan leptir množi normu sa `2^(1/2)`
    .product = greška od `t` ulazi u oba izlaza, a `2·|y′|^2 ≤ R^2`
    .sums = zato pre zaokruživanja zbirova par ima normu najviše `(1 + 5·ρ)·R`, a `3·(1 + 5·ρ)/2 ≤ 2`
    .total = nejednakost trougla sabira dve greške
fft-multiply-proof-norm =
    _Greška direktne transformacije._ Ulaz ima normu `N`, njegova tačna transformacija je `F`, a `D` je norma
    od `A − F`. Indukcijom: posle `d` faza norma greške je najviše `g^d − 1` puta norma tačnog niza. Za
    `d = 0` greške nema.
    .exact = faza se sastoji od disjunktnih leptira, pa svaka od `lg(n)` tačnih faza množi normu sa `2^(1/2)`
    .stage =
        faza je linearna, pa stara greška raste kao i tačan niz; po prethodnoj lemi nova greška je najviše
        `7·ρ` od norme koja je najviše `g^d` puta tačna
    .total = uzmemo `d = lg(n)`
fft-multiply-proof-products =
    _Greška proizvoda._ `P` i `Q` su tačne vrednosti za `û_k` i `v̂_k`. Po svim `k`, `S` je zbir svih `|ŵ_k|`,
    a `D` zbir svih `|ŵ_k − P·Q|`. Neka je `δ = g^(lg(n)) − 1`.
    .rounded = pretpostavka o proizvodima, oslabljena sa `5·ρ`
    .size =
        Koši–Švarcova nejednakost: po prethodnoj lemi `û` ima normu najviše `(1 + δ)·n^(1/2)·U`, slično i
        `v̂`; zaokruživanje dodaje faktor `g`
    .split = oduzmemo i dodamo `P·v̂_k`
    .summed =
        ta dva člana i prvi red saberemo po `k`, svaki po Koši–Švarcu; greška od `û` ima normu najviše
        `δ·n^(1/2)·U`, slično i za `v̂`
    .error = zagrada je `(1 + δ)^2·g − 1`
fft-multiply-proof-inverse =
    _Teorema o konvoluciji i inverz._ Bez zaokruživanja pomnožimo vrednosti `u` i `v` u svakom `ω^i` i
    proizvode transformišemo sa `ω^(−1)`. Element `k` rezultata nazovimo `H`. U tačnoj aritmetici svaki ≈ u
    nastavku je jednakost.
    .cancel = zbir pomnožen sa `ω^k − 1` je `ω^(n·k) − 1 = 0`, a `ω^k ≠ 1`
    .cyclic =
        kad izmnožimo, `H` sadrži `u_j·v_r` puta zbir svih `ω^(i·(j+r−k))` po `i`; taj zbir je `n` ako je
        `j + r` jednako `k` ili `k + n`, a inače 0 po prvom redu, jer se eksponenti od `ω` uzimaju po modulu `n`
    .padded = zbir dva mesta cifara je najviše `ℓ(u) + ℓ(v) − 2`, a `n` biramo veće
    .exact = spojimo poslednja dva reda
fft-multiply-proof-begin =
    _Brojevi kao polinomi._ Dovoljno je naći koeficijente polinoma proizvoda, a zatim njegovu vrednost u `b`.
    .value = broj je vrednost polinoma svojih cifara u `b`
fft-multiply-proof-pad =
    _Dužina._ Polinom proizvoda ima `ℓ(u) + ℓ(v) − 1` koeficijenata i traži isto toliko tačaka.
    .room = `n` se udvostručuje dok to ne važi
fft-multiply-proof-reorder =
    _Pre prve faze_ svaki blok je jedan ulaz, koji je sam svoja transformacija. Preuređivanje stavlja ulaze
    bloka sa parnim indeksom u njegovu prvu polovinu, a ostale u drugu.
    .single = najniži bit indeksa postaje najviši bit mesta, i tako dalje unutar svake polovine
fft-multiply-proof-butterfly =
    _Leptir._ `P` i `Q` su vrednosti u `z^2` polinoma ulaza bloka sa parnim i sa neparnim indeksima. U tačnoj
    aritmetici svaki ≈ je jednakost.
    .halves = po indukciji je svaka polovina transformisana, a `z^2` je stepen `k` korena polovina
    .join = leptir računa upravo to
    .top = `P` sadrži članove sa parnim stepenima `z`, a `z·Q` one sa neparnim
    .bottom = neparni stepeni menjaju znak; `−z` je stepen `k + h` korena bloka
fft-multiply-proof-entry =
    _Greška jednog elementa,_ potrebna za inverznu transformaciju. Posle `d` faza element odstupa najviše za
    `(g^d − 1)·S`, gde je `S` zbir svih `|p_j|` njegovog bloka. Za `d = 0` greške nema. Korak za `y` je isti
    kao za `x`.
    .before = induktivna hipoteza za dve polovine, čiji zbirovi zajedno daju `S`
    .size = `|P| + |Q| ≤ S` jer je `|z| = 1`; dodamo greške
    .new = jedan proizvod pa jedan zbir, po tri reda prve leme
    .after = stara i nova greška: `(g^d − 1) + 7·ρ·g^d = g^(d+1) − 1`
fft-multiply-proof-pointwise = _Vrednosti se množe._
    .values = posle poslednje faze blok je ceo niz, pa su `û_k` i `v̂_k` vrednosti u `ω^k`
    .product = `ŵ_k` je njihov zaokruženi proizvod
fft-multiply-proof-round =
    _Zaokruživanje daje koeficijent._ Po teoremi o konvoluciji tačna aritmetika bi dala pravi koeficijent `W`.
    Uzimanje realnog dela ne povećava grešku.
    .errors =
        sopstvena greška inverzne transformacije u jednom elementu i greške proizvoda, svaka puta koren
        apsolutne vrednosti 1; sve podeljeno sa `n`
    .bound = uvrstimo `S ≤ n·U·V·g^(2·lg(n)+1)` i `δ = g^(lg(n)) − 1`
    .close = po pretpostavci `E < 1/2`; bez nje ovaj red može, ali ne mora da važi
    .whole = `W` je nenegativan ceo broj, a nijedan drugi ceo broj nije tako blizu
fft-multiply-proof-loops =
    _Transformacije se završavaju._ Udvostručavanjem `n` premaši svaku dužinu, a ostale petlje pre prenosa
    prolaze fiksnim opsezima.
fft-multiply-proof-zero = _Jedan činilac je 0._ Ništa se ne računa niti broji.
    .result = prvi red koda vraća 0
fft-multiply-proof-count =
    _Složenost_ je `O(n·lg(n))` operacija sa brojevima u pokretnom zarezu, uz prostor za `O(n)` takvih
    brojeva. Tabela korena se ne broji. To nije broj operacija sa bitovima: da ostane `E < 1/2`, mantisa mora
    da raste sa `lg(n)` i `lg(b)`.
    .products =
        tri transformacije sa po `lg(n)` faza od `n/2` leptira i `n` proizvoda vrednosti; kompleksni proizvod
        traži 4 realna
    .total = izmnožimo
    .all =
        6 realnih sabiranja po leptiru i 2 po proizvodu vrednosti, deljenje po koeficijentu i 3 celobrojne
        operacije po prenosu
    .length = `n` je 2 ili je `n/2` bilo prekratko; dakle `n` je reda dužine činilaca

fft-multiply-correction-points =
    Naš primerak traži `2·n − 2` tačaka za proizvod dva polinoma stepena `n − 1`, a treba ih `2·n − 1`;
    njegovo `n` je dužina činioca. Za 12 × 34 proizvod ima tri koeficijenta, koje dve tačke ne određuju.

fft-multiply-fault-no-padding = Bez dopune nulama
fft-multiply-fault-no-padding-why =
    Transformacija množi po modulu `x^n − 1`. Sa premalo tačaka koeficijent na mestu `k + n` dodaje se onome
    na mestu `k`.
fft-multiply-fault-few-bits = Mantisa od samo šest bita
fft-multiply-fault-few-bits-why =
    Teorema traži `E < 1/2`, a sa šest bitova `E` je uvek veće. Greška tada može dostići ½, pa zaokruživanje
    bira pogrešan ceo broj.
fft-multiply-ask-pointwise =
    U tački `ω^⟨k⟩` dva polinoma imaju vrednosti ⟨û_k⟩ i ⟨v̂_k⟩. Kolika je tu vrednost njihovog proizvoda?
fft-multiply-ask-root =
    Direktne transformacije koristile su koren ⟨=ω′⟩. Koji koren, kao kompleksan broj, vraća vrednosti u
    koeficijente?
fft-multiply-claim-undoing = Dva korena su međusobno inverzna
fft-multiply-ask-coefficient =
    Poslednja transformacija ima dužinu ⟨n⟩, a realni deo njenog elementa ⟨k⟩ je ⟨Z_k⟩. Koliki je koeficijent
    ⟨k⟩ proizvoda?
fft-multiply-claim-nearest = Delimo dužinom i uzimamo najbliži ceo broj
