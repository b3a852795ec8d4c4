fft-multiply-title = Množenje FFT-om
fft-multiply-summary = Izvrednimo u korijenima iz jedinice, pomnožimo vrijednosti i transformiramo natrag.
fft-multiply-title-round = { $error } od najbližeg cijelog broja
fft-multiply-title-distances = Udaljenost od točnog koeficijenta
fft-multiply-keywords =
    brza Fourierova transformacija Cooley Tukey teorem o konvoluciji pogreška zaokruživanja pomični zarez
    kompleksni korijeni iz jedinice

fft-multiply-parameter-bits = bitovi mantise

fft-multiply-example-small = Četiri točke
fft-multiply-example-nines = Devetke
fft-multiply-example-coarse = 10 bitova

fft-multiply-phase-of-u = FFT od u
fft-multiply-phase-of-v = FFT od v
fft-multiply-phase-pointwise = množenje
fft-multiply-phase-inverse = inverz
fft-multiply-phase-round = zaokruži

fft-multiply-event-pad = dopuna nulama
fft-multiply-event-reorder = preslagivanje po obrnutim bitovima
fft-multiply-event-butterfly = leptir
fft-multiply-event-pointwise = produkt u točki
fft-multiply-event-round = zaokruživanje
fft-multiply-event-carry = prijenos

fft-multiply-symbols =
    `n`: duljina transformacija, potencija od 2
    `m`: broj koeficijenata produkta
    `bits`: broj bitova mantise
    `ρ`: najveća relativna pogreška jednog zaokruživanja, `2^(−bits)`
    `g`: `1 + 7·ρ`; jedna faza množi relativnu pogrešku uvećanu za 1 najviše s `g`
    `δ`: `g^(lg(n)) − 1`, ograda relativne pogreške jedne transformacije
    `U`, `V`, `N`: norme znamenki od `u`, od `v` i ulaza transformacije; norma je drugi korijen zbroja kvadrata apsolutnih vrijednosti
    `E`: ograda pogreške koeficijenta prije zaokruživanja
    `W`: pravi koeficijent produkta na mjestu `k`
    `ω`: korijen iz jedinice reda `n`, na `1/n` punog kuta; unutar inverzne transformacije njegov inverz
    `û`, `v̂`, `ŵ`, `û_k`, `v̂_k`, `ŵ_k`: izračunate vrijednosti dvaju polinoma i njihova produkta; element `k` je u `ω^k`
    `a`, `A`, `a_i`, `A_i`: niz u kojem transformacija radi i njegov element `i`
    `p`, `p_j`: ulazi bloka ili cijele transformacije, u izvornom poretku
    `x′`, `y′`: dva ulaza leptira
    `x`, `y`: dva izlaza leptira; u polinomu je `x` varijabla
    `X`, `Y`: ti izlazi kakvi bi bili bez zaokruživanja u ovom leptiru
    `R`: norma para `X`, `Y`
    `x_k`: koeficijent `k` prije zaokruživanja
    `z`: u leptiru njegov korijen iz jedinice; nakon transformacija niz koeficijenata
    `z_k`: koeficijent `k`, zaokružen na cijeli broj
    `Z`: u kodu izlaz inverzne transformacije; `Z(b)` je zbroj svih `z_j·b^j` za `j` do `k`
    `t`: produkt `z·y′` kako je izračunat
    `h`: polovina veličine bloka
    `s`: broj blokova u ovoj fazi
    `k`, `r`: indeksi, brojeni od 0
    `i`: indeks, brojen od 0; u kompleksnom broju imaginarna jedinica
    `c`, `c_k`: prijenosi i prijenos iz stupca `k`
    `P`, `Q`: egzaktne vrijednosti: od `x′` i `y′` u leptiru ili od `û_k` i `v̂_k`
    `F`, `F_j`: egzaktna transformacija ulaza i njezin element `j`
    `H`: element `k` inverzne transformacije u egzaktnoj aritmetici, prije dijeljenja s `n`
    `S`: zbroj apsolutnih vrijednosti ulaza bloka ili svih produkata `ŵ_k`
    `D`: veličina pogreške cijelog niza, kako je definira lema
    `M`: broj množenja realnih brojeva s pomičnim zarezom, a ne znamenki ili bitova
    `T`: broj operacija s realnim brojevima s pomičnim zarezom te s cijelim brojevima pri prijenosima
    `unity(n)`: korijen iz jedinice na `1/n` punog kuta
    `pad(u, n)`: znamenke od `u` kao niz, dopunjen nulama do duljine `n`
    `rev(j, n)`: `j` sa svojih `lg(n)` bitova u obrnutom poretku
    `re(x)`: realni dio od `x`
    `round(x)`: cijeli broj najbliži `x`
    `π`: pola punog kuta, u radijanima
    `d`: broj završenih faza
    `e`: u kodu redni broj faze; na slici korijena Eulerov broj
    `ω′`: korijen prije invertiranja

fft-multiply-claim-room = Točaka je dovoljno za produkt
fft-multiply-claim-butterfly = Jedan produkt, dva rezultata
fft-multiply-claim-top = Blok sadrži vrijednosti polinoma svojih ulaza
fft-multiply-claim-bottom = `y` je vrijednost tog polinoma u `−z`
fft-multiply-claim-pointwise = Vrijednosti su pomnožene
fft-multiply-claim-value = Vrijednost produkta je produkt vrijednosti
fft-multiply-claim-close = `x_k` odstupa od pravog koeficijenta za manje od ½
fft-multiply-claim-coefficient = Koeficijent je konvolucija
fft-multiply-claim-final = Donje su znamenke konačne

fft-multiply-caption-points = točke izvrednjavanja
fft-multiply-caption-point = po jedan produkt u točki
fft-multiply-caption-butterfly = leptir { $number } od { $count }
fft-multiply-start =
    Znamenke brojeva ⟨u⟩ i ⟨v⟩ čitamo kao koeficijente dvaju polinoma. Plan: izvrednimo oba, pomnožimo
    vrijednosti, interpoliramo i provedemo prijenose.
fft-multiply-pad =
    Polinom produkta ima duljinu ⟨m⟩, pa transformacije dobivaju duljinu ⟨n⟩, potenciju od 2.
    ⟨?E < 1/2⟩ Ograda pogreške je ⟨≈E⟩, ispod ½: rezultat je siguran.
    ⟨?E ≥ 1/2⟩ Ograda pogreške je ⟨≈E⟩, nije ispod ½: rezultat može biti pogrešan.
fft-multiply-reorder =
    { $choice ->
       *[of-u] Najprije izvrednimo `u` u korijenima iz jedinice reda ⟨n⟩.
        [of-v] Sada izvrednimo `v` u tim korijenima reda ⟨n⟩.
        [inverse] Sada interpoliramo: niz produkata duljine ⟨n⟩ transformiramo s inverznim korijenom.
    } Element `j` ide na mjesto čiji su bitovi obrnuti bitovi od `j`.
fft-multiply-butterfly =
    ⟨?k = 0⟩ Korijen je 1, pa se ⟨y′⟩ samo doda broju ⟨x′⟩ i oduzme od njega. To daje ⟨x⟩ i ⟨y⟩, vrijednosti
    bloka u 1 i u −1.
    ⟨?k > 0⟩ Pomnožimo ⟨y′⟩ korijenom ⟨=z⟩. Dodamo li produkt broju ⟨x′⟩, dobijemo ⟨x⟩, vrijednost u `z`.
    Oduzmemo li ga, dobijemo ⟨y⟩, vrijednost u `−z`.
fft-multiply-pointwise =
    U točki `ω^⟨k⟩` dva polinoma imaju vrijednosti ⟨û_k⟩ i ⟨v̂_k⟩. Jedno kompleksno množenje daje ⟨ŵ_k⟩,
    vrijednost njihova produkta.
fft-multiply-round =
    Realni dio elementa ⟨k⟩, podijeljen s ⟨n⟩, iznosi ⟨x_k⟩.
    ⟨?x_k = z_k⟩ To je već cijeli broj, pa je koeficijent ⟨z_k⟩.
    ⟨?x_k ≠ z_k⟩ Koeficijent je cijeli broj, pa uzimamo najbliži, ⟨z_k⟩.
fft-multiply-done =
    ⟨u·v = w⟩.
    ⟨?u·v = 0⟩ Jedan je faktor nula, pa se nije imalo što transformirati.
    ⟨?n > 0⟩ Svaka od tri transformacije trebala je reda `n·lg(n)` operacija s kompleksnim brojevima.

fft-multiply-ask-butterfly = Ovaj leptir prima ⟨x′⟩ i ⟨y′⟩, a korijen mu je ⟨=z⟩. Koja su njegova dva izlaza?

fft-multiply-theorem =
    Ako je neki operand 0, algoritam vraća 0. Inače neka su `U` i `V` norme nizova znamenki od `u` i `v`, a
    `n` duljina transformacija. Neka je `ρ = 2^(−bits) ≤ 1/16` i neka je aritmetika kakvu pretpostavlja prva
    lema. Tada prije zaokruživanja na cijeli broj svaki koeficijent odstupa najviše za
    `E = U·V·((1 + 7·ρ)^(3·lg(n)+1) − 1)`. Ako je `E < 1/2`, algoritam vraća `w = u·v`.
fft-multiply-proof-machine =
    _Što se pretpostavlja o aritmetici._ Prva dva retka pretpostavljamo i ne dokazujemo. Pretpostavljamo i da
    nema preljeva ni podljeva, pa je dijeljenje s `n` egzaktno, te da su znamenke pohranjene egzaktno; uz
    `E < 1/2` dovoljno su male. Metoda je iz rada Metody I, ali nijedan naš izvor ne ograđuje njezinu
    pogrešku. Percival je ogradu ove vrste objavio 2003.; ovdje su konstanta i dokaz naši.
    .product =
        pretpostavljamo da je relativna pogreška svakog kompleksnog produkta najviše `5·ρ`: `5^(1/2)·ρ` za
        množenje, a ostatak za korijen, koji se dobiva iz svog sinusa i kosinusa, a ne iz drugih korijena
    .sum =
        pretpostavka za svaki zbroj i razliku: jedno zaokruživanje stoji `ρ`, a kratka se mantisa oponaša
        dvostrukim zaokruživanjem
    .stage = izmnožimo i iskoristimo `ρ ≤ 1/16`
fft-multiply-proof-pair =
    _Pogreška jednog leptira._ Egzaktni izlazi bili bi `X = x′ + z·y′` i `Y = x′ − z·y′`. Neka je
    `R^2 = 2·|x′|^2 + 2·|y′|^2`.
    .norm = relacija paralelograma, uz `|z| = 1`: egzaktan leptir množi normu s `2^(1/2)`
    .product = pogreška od `t` ulazi u oba izlaza, a `2·|y′|^2 ≤ R^2`
    .sums = zato prije zaokruživanja zbrojeva par ima normu najviše `(1 + 5·ρ)·R`, a `3·(1 + 5·ρ)/2 ≤ 2`
    .total = nejednakost trokuta zbraja dvije pogreške
fft-multiply-proof-norm =
    _Pogreška transformacije unaprijed._ Ulaz ima normu `N`, njegova egzaktna transformacija je `F`, a `D` je
    norma od `A − F`. Indukcijom: nakon `d` faza norma pogreške najviše je `g^d − 1` puta norma egzaktnog
    niza. Za `d = 0` pogreške nema.
    .exact =
        faza se sastoji od disjunktnih leptira, pa svaka od `lg(n)` egzaktnih faza množi normu s `2^(1/2)`
    .stage =
        faza je linearna, pa stara pogreška raste kao i egzaktni niz; po prošloj lemi nova je pogreška najviše
        `7·ρ` od norme koja je najviše `g^d` puta egzaktna
    .total = uzmemo `d = lg(n)`
fft-multiply-proof-products =
    _Pogreška produkata._ `P` i `Q` su egzaktne vrijednosti od `û_k` i `v̂_k`. Po svim `k`, `S` je zbroj svih
    `|ŵ_k|`, a `D` zbroj svih `|ŵ_k − P·Q|`. Neka je `δ = g^(lg(n)) − 1`.
    .rounded = pretpostavka o produktima, oslabljena s `5·ρ`
    .size =
        Cauchy–Schwarzova nejednakost: po prošloj lemi `û` ima normu najviše `(1 + δ)·n^(1/2)·U`, slično i
        `v̂`; zaokruživanje dodaje faktor `g`
    .split = oduzmemo i dodamo `P·v̂_k`
    .summed =
        ta dva člana i prvi redak zbrojimo po `k`, svaki po Cauchy–Schwarzu; pogreška od `û` ima normu najviše
        `δ·n^(1/2)·U`, slično i za `v̂`
    .error = zagrada je `(1 + δ)^2·g − 1`
fft-multiply-proof-inverse =
    _Teorem o konvoluciji i inverz._ Bez zaokruživanja pomnožimo vrijednosti od `u` i `v` u svakom `ω^i` i
    produkte transformiramo s `ω^(−1)`. Element `k` rezultata nazovimo `H`. U egzaktnoj aritmetici svaki je ≈
    u nastavku jednakost.
    .cancel = zbroj pomnožen s `ω^k − 1` je `ω^(n·k) − 1 = 0`, a `ω^k ≠ 1`
    .cyclic =
        kad izmnožimo, `H` sadrži `u_j·v_r` puta zbroj svih `ω^(i·(j+r−k))` po `i`; taj je zbroj `n` ako je
        `j + r` jednako `k` ili `k + n`, a inače 0 po prvom retku, jer se eksponenti od `ω` uzimaju modulo `n`
    .padded = zbroj dvaju mjesta znamenki najviše je `ℓ(u) + ℓ(v) − 2`, a `n` biramo veći
    .exact = spojimo posljednja dva retka
fft-multiply-proof-begin =
    _Brojevi kao polinomi._ Dovoljno je naći koeficijente polinoma produkta, a zatim njegovu vrijednost u `b`.
    .value = broj je vrijednost polinoma svojih znamenki u `b`
fft-multiply-proof-pad =
    _Duljina._ Polinom produkta ima `ℓ(u) + ℓ(v) − 1` koeficijenata i treba isto toliko točaka.
    .room = `n` se udvostručuje dok to ne vrijedi
fft-multiply-proof-reorder =
    _Prije prve faze_ svaki je blok jedan ulaz, koji je sam svoja transformacija. Preslagivanje stavlja ulaze
    bloka s parnim indeksom u njegovu prvu polovinu, a ostale u drugu.
    .single = najniži bit indeksa postaje najviši bit mjesta, i tako dalje unutar svake polovine
fft-multiply-proof-butterfly =
    _Leptir._ `P` i `Q` su vrijednosti u `z^2` polinoma ulaza bloka s parnim i s neparnim indeksima. U
    egzaktnoj aritmetici svaki je ≈ jednakost.
    .halves = po indukciji je svaka polovina transformirana, a `z^2` je potencija `k` korijena polovina
    .join = leptir računa upravo to
    .top = `P` sadrži članove s parnim potencijama od `z`, a `z·Q` one s neparnima
    .bottom = neparne potencije mijenjaju predznak; `−z` je potencija `k + h` korijena bloka
fft-multiply-proof-entry =
    _Pogreška jednog elementa,_ potrebna za inverznu transformaciju. Nakon `d` faza element odstupa najviše za
    `(g^d − 1)·S`, gdje je `S` zbroj svih `|p_j|` njegova bloka. Za `d = 0` pogreške nema. Korak za `y` jednak
    je kao za `x`.
    .before = pretpostavka indukcije za dvije polovine, čiji zbrojevi zajedno daju `S`
    .size = `|P| + |Q| ≤ S` jer je `|z| = 1`; dodamo pogreške
    .new = jedan produkt pa jedan zbroj, po trima recima prve leme
    .after = stara i nova pogreška: `(g^d − 1) + 7·ρ·g^d = g^(d+1) − 1`
fft-multiply-proof-pointwise = _Vrijednosti se množe._
    .values = nakon posljednje faze blok je cijeli niz, pa su `û_k` i `v̂_k` vrijednosti u `ω^k`
    .product = `ŵ_k` je njihov zaokruženi produkt
fft-multiply-proof-round =
    _Zaokruživanje daje koeficijent._ Po teoremu o konvoluciji egzaktna bi aritmetika dala pravi koeficijent
    `W`. Uzimanje realnog dijela ne povećava pogrešku.
    .errors =
        vlastita pogreška inverzne transformacije u jednom elementu i pogreške produkata, svaka puta korijen
        apsolutne vrijednosti 1; sve podijeljeno s `n`
    .bound = uvrstimo `S ≤ n·U·V·g^(2·lg(n)+1)` i `δ = g^(lg(n)) − 1`
    .close = po pretpostavci `E < 1/2`; bez nje ovaj redak može, ali ne mora vrijediti
    .whole = `W` je nenegativan cijeli broj, a nijedan drugi cijeli broj nije tako blizu
fft-multiply-proof-loops =
    _Transformacije završavaju._ Udvostručavanjem `n` premaši svaku duljinu, a ostale petlje prije prijenosa
    prolaze fiksnim rasponima.
fft-multiply-proof-zero = _Jedan je operand 0._ Ništa se ne računa ni ne broji.
    .result = prvi redak koda vraća 0
fft-multiply-proof-count =
    _Složenost_ je `O(n·lg(n))` operacija s brojevima s pomičnim zarezom, uz prostor za `O(n)` takvih brojeva.
    Tablica korijena se ne broji. To nije broj operacija s bitovima: da ostane `E < 1/2`, mantisa mora rasti s
    `lg(n)` i `lg(b)`.
    .products =
        tri transformacije s po `lg(n)` faza od `n/2` leptira i `n` produkata vrijednosti; kompleksni produkt
        traži 4 realna
    .total = izmnožimo
    .all =
        6 realnih zbrajanja po leptiru i 2 po produktu vrijednosti, dijeljenje po koeficijentu i 3 cjelobrojne
        operacije po prijenosu
    .length = `n` je 2 ili je `n/2` bilo prekratko; dakle `n` je reda duljine operanada

fft-multiply-correction-points =
    Naš primjerak traži `2·n − 2` točaka za produkt dvaju polinoma stupnja `n − 1`, a treba ih `2·n − 1`;
    njegov `n` je duljina operanda. Za 12 × 34 produkt ima tri koeficijenta, koje dvije točke ne određuju.

fft-multiply-fault-no-padding = Bez dopune nulama
fft-multiply-fault-no-padding-why =
    Transformacija množi modulo `x^n − 1`. S premalo točaka koeficijent na mjestu `k + n` pribraja se onome na
    mjestu `k`.
fft-multiply-fault-few-bits = Samo šest bitova mantise
fft-multiply-fault-few-bits-why =
    Teorem traži `E < 1/2`, a sa šest bitova `E` je uvijek veći. Pogreška tada može doseći ½, pa
    zaokruživanje bira pogrešan cijeli broj.
fft-multiply-ask-pointwise =
    U točki `ω^⟨k⟩` dva polinoma imaju vrijednosti ⟨û_k⟩ i ⟨v̂_k⟩. Kolika je ondje vrijednost njihova produkta?
fft-multiply-ask-root =
    Direktne transformacije koristile su korijen ⟨=ω′⟩. Koji korijen, kao kompleksni broj, vraća vrijednosti u
    koeficijente?
fft-multiply-claim-undoing = Dva su korijena međusobno inverzna
fft-multiply-ask-coefficient =
    Posljednja transformacija ima duljinu ⟨n⟩, a realni dio njezina elementa ⟨k⟩ je ⟨Z_k⟩. Koliki je
    koeficijent ⟨k⟩ produkta?
fft-multiply-claim-nearest = Dijelimo duljinom i uzimamo najbliži cijeli broj
