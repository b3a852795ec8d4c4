toom-title = Toomova metoda
toom-summary = Množimo u nekoliko točaka, a produkt interpoliramo razlikama.
toom-title-curves = Svaka u svom mjerilu
toom-station-coefficients = razlike
toom-station-carries = Newtonov oblik
toom-action-carries = uvrsti `b^k`
toom-figure = Karta faza, tablica vrijednosti ili razlika, dijelovi kao koeficijenti, krivulje kroz vrijednosti i pozivi.
toom-keywords = Toom Cook Newton interpolacija konačne razlike podijeli pa vladaj epsilon

toom-parameter-variant = podjela
toom-parameter-parts = dijelovi
toom-variant-fixed = stalna
toom-variant-growing = rastuća

toom-example-two = Dva dijela
toom-example-zeros = Nul-dijelovi
toom-example-long = Dugi

toom-phase-points = točke
toom-phase-differences = razlike
toom-phase-newton = Newtonov oblik

toom-event-direct = izravni produkt
toom-event-split = podjela
toom-event-evaluate = izvrednjavanje
toom-event-product = produkt u točki
toom-event-difference = stupac razlika
toom-event-horner = korak Newtonova oblika

toom-remark-value = vrijednost polinoma
toom-remark-differences = konačne razlike
toom-remark-horner = Hornerova shema
toom-remark-assumed-right = smatramo točnim

toom-symbols =
    `n`: duljina duljeg operanda
    `r`, `parts`: svaki operand režemo na `r + 1` dijelova
    `k`: duljina jednog dijela
    `cutoff`, `c`: ako operand ima najviše ovoliko znamenki, poziv množi izravno
    `U`, `V`, `U_j`, `V_j`: polinomi čiji su koeficijenti dijelovi od `u` i `v`, i ti dijelovi
    `W`: polinom `U·V`, stupnja najviše `2·r`
    `X`: varijabla polinoma
    `i`, `j`: točka, red razlike ili indeks
    `x`, `y`, `z`, `x_i`, `y_i`, `z_i`: vrijednosti od `U`, `V` i `W` u točkama `i` od 0 do `2·r`
    `d`, `d_i`: tablica razlika; na kraju je `d_i` razlika reda `i` u 0
    `D`: elementi od `d` od mjesta `i` nadalje
    `Δ(z, i)`, `Δ(z, i, j)`, `Δ`: razlika reda `i` u 0, odnosno u `j`; jedna razlika od `W(X)` daje `W(X + 1) − W(X)`
    `diff(z, i, n)`: sve razlike reda `i` prvih `n` elemenata od `z`
    `least(d)`: najmanji element od `d`
    `w`, `w′`: vrijednost u Hornerovoj shemi, nakon i prije ovog koraka; na kraju rezultat
    `F`: faktorijel od `i`
    `B`, `B′`: binomni koeficijent `b^k` nad `i`, odnosno nad `i + 1`
    `S`, `S′`: zbroj članova Newtonovog oblika reda manjeg od `i`, odnosno od `i + 1`
    `t`, `s`: `t` je duljina od `(2·r)^(r+1)`, a `s = 2·(t + 1)`
    `h`: broj razina poziva nakon kojih je duljina ograničena konstantom
    `q`: omjer `(2·r + 1)/(r + 1)`
    `ε`: bilo koji unaprijed zadan pozitivan broj
    `C`: konstanta koja ne ovisi o duljini
    `Toom(u, v)`, `Newton(d, r, k)`, `cut(u, r, k)`, `at(U, i)`: procedure ovog koda
    `P_j`, `a_j`: polinomi Newtonovog oblika i njihovi koeficijenti u `W`

toom-claim-split = Dijelovi zajedno daju brojeve
toom-claim-values = To su vrijednosti u točki `i`
toom-claim-short = Vrijednosti nisu mnogo dulje od jednog dijela
toom-claim-product = `W(i)` je produkt vrijednosti
toom-claim-last = Zadnji element je razlika reda `i`
toom-claim-difference = To su razlike reda `i`
toom-claim-positive = Nijedna razlika nije negativna
toom-claim-exact = Dijeljenje je bez ostatka
toom-claim-goal = Vrijednost koju računamo je `u·v`

toom-start =
    Množimo ⟨u⟩ i ⟨v⟩. Dijelove dugih operanada čitamo kao koeficijente polinoma, čiji produkt nalazimo iz
    vrijednosti u nekoliko točaka.
toom-cutoff =
    ⟨?min(ℓ(u), ℓ(v)) ≤ c⟩ Duljina jednog operanda ne prelazi prag, ⟨c⟩, pa množimo klasično: ⟨u·v = w⟩.
toom-direct =
    ⟨?min(ℓ(u), ℓ(v)) > c⟩ Nakon podjele barem jedan unutarnji poziv ne bi bio kraći od ovog poziva. Zato ne
    dijelimo, nego množimo klasično: ⟨u·v = w⟩.
toom-split =
    ⟨?deg(U) + deg(V) ≤ 2·r⟩ Svaki operand režemo na koeficijente polinoma; ima ih ⟨=r + 1⟩. Produkt je
    stupnja najviše ⟨=2·r⟩, pa je određen vrijednostima u točkama, kojih treba ⟨=2·r + 1⟩.
toom-evaluate =
    ⟨?i = 0, x_i = U_0, y_i = V_0⟩ U točki 0 vrijednosti polinoma su najniži dijelovi, ⟨x_i⟩ i ⟨y_i⟩.
    ⟨?i > 0⟩ U točki ⟨i⟩ polinomi imaju vrijednosti ⟨x_i⟩ i ⟨y_i⟩. Hornerova shema ih nalazi zbrajanjem i
    množenjem s ⟨i⟩.
toom-product =
    ⟨x_i·y_i = z_i⟩ je vrijednost od `W` u ⟨i⟩. Taj produkt računa jedan rekurzivni poziv, prikazan kao jedan
    korak.
toom-difference =
    Svaki element oduzmemo od sljedećeg. Prvi element novog stupca, ⟨d_i⟩, razlika je reda ⟨i⟩ u 0.
toom-horner =
    Hornerova shema za Newtonov oblik u ⟨b^k⟩ dodaje razliku reda ⟨i⟩: ⟨w′·(b^k − i)/(i + 1) + d_i = w⟩.
toom-done =
    ⟨u·v = w⟩.
    ⟨?r ≥ 1⟩ To je vrijednost od `W` u `b^k`. Više dijelova smanjuje eksponent složenosti, ali brzo povećava
    konstantni faktor.

toom-ask-values = Dijelovi su koeficijenti polinoma `U` i `V`. Kolike su im vrijednosti u točki ⟨i⟩?
toom-ask-difference = Koji je element na vrhu sljedećeg stupca razlika?

toom-theorem =
    Za `u, v ≥ 0`, bazu `b ≥ 2`, `cutoff ≥ 1` i barem dva dijela rekurzija završava i vraća `w = u·v`; dokaz
    ide indukcijom po duljini `n`. Fiksirajmo bazu i prag i uzmimo bilo koji `ε > 0`. { $variant ->
        [fixed] Uz dovoljno dijelova treba `O(n^(1+ε))` operacija nad znamenkama.
       *[growing] Kad broj dijelova raste s `n` kao u ovom kodu, treba `O(n^(1+ε))` operacija nad znamenkama.
    }
toom-proof-parts = _Produkt je vrijednost polinoma,_ i to `W(b^k)`.
    .room = `k = ⌈n/(r + 1)⌉`
    .split = dijelovi zato sadrže sve znamenke: oni su znamenke u bazi `b^k`
    .goal = te dvije sume su `U(b^k)` i `V(b^k)`
toom-proof-begin = _Prije podjele_ svaki operand je jedan dio.
    .whole = nijedan operand nema više od `n` znamenki
toom-proof-direct = _Bez podjele._ Poziv nema daljih poziva.
    .product = klasično množenje je točno, što dokazuje njegova lekcija
toom-proof-point = _Jedna vrijednost od_ `W`.
    .call = po indukciji, jer su operandi ovog poziva kraći
    .product = `x_i = U(i)` i `y_i = V(i)`; to je dakle `W(i)`
toom-proof-column =
    _Još jedan red razlika._ Prije ovog prolaza u `d` su od mjesta `i − 1` bile razlike reda `i − 1`; na
    početku vrijednosti `z`.
    .last = prolaz počinje zadnjim elementom i od njega oduzima prethodni
    .column = `j` pada, pa svako oduzimanje koristi dva stara elementa
    .top = prva od njih; kasniji prolazi je ne mijenjaju
    .positive = `W` nema negativnih koeficijenata, a razlika to čuva, jer ih nema ni `(X + 1)^j − X^j`
toom-proof-newton =
    _Newtonov oblik._ Neka je `P_j` produkt `j` faktora `X`, `X − 1`, …, `X − j + 1`. Vodeći koeficijent mu je
    1, pa uzastopno dijeljenje daje `W = ∑_j a_j·P_j`, uz cijele `a_j` i `j ≤ 2·r`.
    .multiple =
        razlika od `P_j` je `j·P_(j−1)`, a `P_j(0) = 0` za `j > 0`; zato je `d_i = F·a_i`, za svaki red `i`
    .form = u `b^k` je svaki član `a_j·P_j` jednak `d_j` puta binomni koeficijent `b^k` nad `j`
    .begin = lijeva strana je `u·v`; invarijanta zato vrijedi kad Hornerova shema počne s `w = d_i`
toom-proof-horner = _Korak Hornerove sheme čuva invarijantu,_ a `w` ostaje djeljiv s `F`.
    .before = invarijanta za red `i + 1`
    .divides = po indukciji; `(i + 1)·F` je faktorijel od `i + 1`
    .exact = dijeljenje s `i + 1` u kodu zato nema ostatka
    .multiple = `F` dijeli i `w′/(i + 1)` i `d_i`
    .after = u prvom retku je `S′ = S + d_i·B` i `B′ = B·(b^k − i)/(i + 1)`
toom-proof-shorter =
    _Rekurzija završava._ Petlje imaju fiksne granice. Nijedan unutarnji poziv nema veće operande od poziva u
    točki `2·r`.
    .test = inače kod množi izravno; duljina dakle pada, a ne može padati bez kraja
toom-proof-end = _Poziv je završio._
    .result = po klasičnom množenju, ili po invarijanti za `i = 0`, gdje je `S = 0` i `B = 1`
toom-proof-values = _Duljina unutarnjih poziva._ Vrijednosti su najveće u točki `2·r`.
    .powers = geometrijska suma, uz `2·r ≥ 2`
    .short = svaki dio je manji od `b^k`
    .length = `(2·r)^(r+1) < b^t`
    .part = `k = ⌈n/(r + 1)⌉`
    .long =
        prethodni redak, uz `r + 1 ≥ 2`; dugi poziv zato množi izravno samo ako jedan operand ne prelazi
        prag, a taj je posao linearan u `n`
toom-proof-recurrence =
    _Rekurzivna relacija._ Fiksirajmo `r`. Poziv koji dijeli ima `2·r + 1` poziva. Sam obavi fiksan broj
    zbrajanja te množenja i dijeljenja malim brojevima, svako linearno u `n`. Prostor je `O(n)`.
    .excess = `k + t < n/(r + 1) + s/2` i `r + 1 ≥ 2`; na dubini `j` duljina je zato najviše `n/(r + 1)^j + s`
    .levels =
        uzmemo najmanji takav `h`; poziv na dubini `h` ima najviše `s + 1` znamenki, pa i ograničenu složenost
    .total =
        dubina `j` ima do `(2·r + 1)^j` poziva i najviše `C·(r + 1)^h·q^j` operacija; zbog `q ≥ 3/2` ukupno ih
        je manje od `3·C·(2·r + 1)^h`
    .power =
        potenciramo `(r + 1)^(h−1) ≤ n` eksponentom `log(2·r + 1)/log(r + 1)`; `T` je zato najviše konstanta
        puta ta potencija od `n`
toom-proof-exponent =
    _Eksponent._ Vrijeme je `O(n^(log(2·r + 1)/log(r + 1)))`, s konstantom koja ovisi o `r`, `b` i pragu.
    .calls = broj poziva je manji od dvostrukog broja dijelova
    .exponent = logaritmiramo i podijelimo s `log(r + 1)`
toom-proof-epsilon =
    _Dostižan je svaki eksponent veći od 1._ Za svaki `ε > 0` neki broj dijelova daje `T ≤ C·n^(1+ε)`.
    Konstanta `C` ovisi o `ε`, `b` i pragu. Brojevi su za `ε = 1/lg(r + 1)`.
    .choice = izaberemo ovako velik `r`; prethodni dokaz vrijedi za svaki `r ≥ 1`
    .exponent = tada je `log(2)/log(r + 1) ≤ ε`
toom-proof-growing =
    _Broj dijelova raste sporo._ Sam poziv ima `O(r^2)` zbrajanja te množenja i dijeljenja brojevima do `2·r`,
    svako na `O(n)` znamenki: ukupno `O(r^3·n)`. Prostor je `O(n)`.
    .slowly =
        tako kod bira `r`; svaka potencija od `r` zato je za velike `n` ispod `n^ε`, a posao samog poziva
        najviše `n^(1+ε)`
    .surely = petlja koja udvostručuje `r` je stala; `r` zato neograničeno raste s `n`
toom-proof-induction =
    _Vrijeme je_ `O(n^(1+ε))`. Za velike `n` je `(r + 1)·(t + 1) ≤ n`, jer je lijeva strana `O(r^3)`. Tada
    unutarnji pozivi imaju najviše `2·n/(r + 1)` znamenki. Samo konačno mnogo duljina nije veliko: izaberemo
    `C ≥ 2` tako da je za njih `T ≤ C·n^(1+ε)`, a za ostale idemo indukcijom. Brojevi su za `ε = 1`.
    .calls =
        unutarnji pozivi traže najviše lijevu stranu puta `C·n^(1+ε)`; za velike `r` desna strana je najviše
        1/2, a posao samog poziva stane u drugu polovicu
toom-proof-evaluate = _Operandi unutarnjeg poziva._
    .values = svaki je zbroj dijelova pomnoženih potencijama od `i`
    .rising = nijedan dio nije negativan, a `i ≤ 2·r`

toom-correction-shrink =
    Naš primjerak ide rekurzijom do jedne znamenke, ali kratki operandi ne moraju postati kraći. U bazi 2 i s
    tri dijela, 7 u točki 4 ima vrijednost 21. Takve operande množimo izravno.
toom-correction-table =
    U našem primjerku razlike počinju od `2·r − 1` umjesto od `2·r`, a `w` nema početnu vrijednost. Ako `w`
    počne kao u Singerovoj skripti, 123 × 456 u tri dijela daje 546228, odnosno 546138 uz cjelobrojno
    dijeljenje. Produkt je 56088.
toom-correction-root =
    Naš primjerak uzima `r` blizu korijena iz `n`. Zapravo `lg(r)` treba biti blizu korijena iz `lg(n)`: za
    65536 znamenki `r` je 16, a ne 256. Uz veći `r` već tablica razlika za velike `n` prelazi ondje navedenu ogradu.

toom-fault-short-table = Zadnja vrijednost izostavljena iz razlika
toom-fault-short-table-why =
    Vrijednosti ima `2·r + 1`, a zadnju nikad ne zamijenimo razlikom. Zato Newtonov oblik ima pogrešan vodeći
    član.
