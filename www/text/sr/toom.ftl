toom-title = Toomov metod
toom-summary = Množimo u nekoliko tačaka, pa proizvod interpoliramo pomoću razlika.
toom-title-curves = Svaka u svojoj razmeri
toom-station-coefficients = razlike
toom-station-carries = Njutnov oblik
toom-action-carries = uvrsti `b^k`
toom-figure = Mapa etapa, tabela vrednosti ili razlika, delovi kao koeficijenti, krive kroz vrednosti i pozivi.
toom-keywords = Toom Cook Tum Kuk Njutn interpolacija konačne razlike podeli pa vladaj epsilon

toom-parameter-variant = podela
toom-parameter-parts = delova
toom-variant-fixed = stalna
toom-variant-growing = rastuća

toom-example-two = Dva dela
toom-example-zeros = Delovi 0
toom-example-long = Dugi

toom-phase-points = tačke
toom-phase-differences = razlike
toom-phase-newton = Njutnov oblik

toom-event-direct = direktan proizvod
toom-event-split = podela
toom-event-evaluate = računanje vrednosti
toom-event-product = proizvod u tački
toom-event-difference = kolona razlika
toom-event-horner = korak Njutnovog oblika

toom-remark-value = vrednost polinoma
toom-remark-differences = konačne razlike
toom-remark-horner = Hornerova šema
toom-remark-assumed-right = smatramo tačnim

toom-symbols =
    `n`: dužina dužeg operanda
    `r`, `parts`: svaki operand sečemo na `r + 1` delova
    `k`: dužina jednog dela
    `cutoff`, `c`: ako operand ima najviše ovoliko cifara, poziv množi direktno
    `U`, `V`, `U_j`, `V_j`: polinomi čiji su koeficijenti delovi od `u` i `v`, i ti delovi
    `W`: polinom `U·V`, stepena najviše `2·r`
    `X`: promenljiva polinoma
    `i`, `j`: tačka, red razlike ili indeks
    `x`, `y`, `z`, `x_i`, `y_i`, `z_i`: vrednosti od `U`, `V` i `W` u tačkama `i` od 0 do `2·r`
    `d`, `d_i`: tablica razlika; na kraju je `d_i` razlika reda `i` u 0
    `D`: elementi od `d` od mesta `i` nadalje
    `Δ(z, i)`, `Δ(z, i, j)`, `Δ`: razlika reda `i` u 0, odnosno u `j`; jedna razlika od `W(X)` daje `W(X + 1) − W(X)`
    `diff(z, i, n)`: sve razlike reda `i` prvih `n` elemenata od `z`
    `least(d)`: najmanji element od `d`
    `w`, `w′`: vrednost u Hornerovoj šemi, nakon i pre ovog koraka; na kraju rezultat
    `F`: faktorijel od `i`
    `B`, `B′`: binomni koeficijent `b^k` nad `i`, odnosno nad `i + 1`
    `S`, `S′`: zbir članova Njutnovog oblika reda manjeg od `i`, odnosno od `i + 1`
    `t`, `s`: `t` je dužina od `(2·r)^(r+1)`, a `s = 2·(t + 1)`
    `h`: broj nivoa poziva nakon kojih je dužina ograničena konstantom
    `q`: odnos `(2·r + 1)/(r + 1)`
    `ε`: bilo koji unapred zadat pozitivan broj
    `C`: konstanta koja ne zavisi od dužine
    `Toom(u, v)`, `Newton(d, r, k)`, `cut(u, r, k)`, `at(U, i)`: procedure ovog koda
    `P_j`, `a_j`: polinomi Njutnovog oblika i njihovi koeficijenti u `W`

toom-claim-split = Delovi zajedno daju brojeve
toom-claim-values = To su vrednosti u tački `i`
toom-claim-short = Vrednosti nisu mnogo duže od jednog dela
toom-claim-product = `W(i)` je proizvod vrednosti
toom-claim-last = Poslednji element je razlika reda `i`
toom-claim-difference = To su razlike reda `i`
toom-claim-positive = Nijedna razlika nije negativna
toom-claim-exact = Deljenje je bez ostatka
toom-claim-goal = Vrednost koju računamo je `u·v`

toom-start =
    Množimo ⟨u⟩ i ⟨v⟩. Delove dugih operanada čitamo kao koeficijente polinoma, čiji proizvod nalazimo iz
    vrednosti u nekoliko tačaka.
toom-cutoff =
    ⟨?min(ℓ(u), ℓ(v)) ≤ c⟩ Dužina jednog operanda ne prelazi prag, ⟨c⟩, pa množimo klasično: ⟨u·v = w⟩.
toom-direct =
    ⟨?min(ℓ(u), ℓ(v)) > c⟩ Posle podele bar jedan unutrašnji poziv ne bi bio kraći od ovog poziva. Zato ne
    delimo, nego množimo klasično: ⟨u·v = w⟩.
toom-split =
    ⟨?deg(U) + deg(V) ≤ 2·r⟩ Svaki operand sečemo na koeficijente polinoma; ima ih ⟨=r + 1⟩. Proizvod je
    stepena najviše ⟨=2·r⟩, pa je određen vrednostima u tačkama, kojih treba ⟨=2·r + 1⟩.
toom-evaluate =
    ⟨?i = 0, x_i = U_0, y_i = V_0⟩ U tački 0 vrednosti polinoma su najniži delovi, ⟨x_i⟩ i ⟨y_i⟩.
    ⟨?i > 0⟩ U tački ⟨i⟩ polinomi imaju vrednosti ⟨x_i⟩ i ⟨y_i⟩. Hornerova šema ih nalazi sabiranjem i
    množenjem s ⟨i⟩.
toom-product =
    ⟨x_i·y_i = z_i⟩ je vrednost od `W` u ⟨i⟩. Taj proizvod računa jedan rekurzivni poziv, prikazan kao jedan
    korak.
toom-difference =
    Svaki element oduzmemo od sledećeg. Prvi element nove kolone, ⟨d_i⟩, razlika je reda ⟨i⟩ u 0.
toom-horner =
    Hornerova šema za Njutnov oblik u ⟨b^k⟩ dodaje razliku reda ⟨i⟩: ⟨w′·(b^k − i)/(i + 1) + d_i = w⟩.
toom-done =
    ⟨u·v = w⟩.
    ⟨?r ≥ 1⟩ To je vrednost od `W` u `b^k`. Više delova smanjuje eksponent složenosti, ali brzo povećava
    konstantni faktor.

toom-ask-values = Delovi su koeficijenti polinoma `U` i `V`. Kolike su njihove vrednosti u tački ⟨i⟩?
toom-ask-difference = Koji je element na vrhu sledeće kolone razlika?

toom-theorem =
    Za `u, v ≥ 0`, osnovu `b ≥ 2`, `cutoff ≥ 1` i bar dva dela rekurzija se završava i vraća `w = u·v`; dokaz
    ide indukcijom po dužini `n`. Fiksirajmo osnovu i prag i uzmimo bilo koji `ε > 0`. { $variant ->
        [fixed] Uz dovoljno delova treba `O(n^(1+ε))` operacija nad ciframa.
       *[growing] Kad broj delova raste s `n` kao u ovom kodu, treba `O(n^(1+ε))` operacija nad ciframa.
    }
toom-proof-parts = _Proizvod je vrednost polinoma,_ i to `W(b^k)`.
    .room = `k = ⌈n/(r + 1)⌉`
    .split = delovi zato sadrže sve cifre: oni su cifre u osnovi `b^k`
    .goal = te dve sume su `U(b^k)` i `V(b^k)`
toom-proof-begin = _Pre podele_ svaki operand je jedan deo.
    .whole = nijedan operand nema više od `n` cifara
toom-proof-direct = _Bez podele._ Poziv nema daljih poziva.
    .product = klasično množenje je tačno, što dokazuje njegova lekcija
toom-proof-point = _Jedna vrednost od_ `W`.
    .call = po indukciji, jer su operandi ovog poziva kraći
    .product = `x_i = U(i)` i `y_i = V(i)`; to je dakle `W(i)`
toom-proof-column =
    _Još jedan red razlika._ Pre ovog prolaza u `d` su od mesta `i − 1` bile razlike reda `i − 1`; na
    početku vrednosti `z`.
    .last = prolaz počinje poslednjim elementom i od njega oduzima prethodni
    .column = `j` pada, pa svako oduzimanje koristi dva stara elementa
    .top = prva od njih; kasniji prolazi je ne menjaju
    .positive = `W` nema negativnih koeficijenata, a razlika to čuva, jer ih nema ni `(X + 1)^j − X^j`
toom-proof-newton =
    _Njutnov oblik._ Neka je `P_j` proizvod `j` faktora `X`, `X − 1`, …, `X − j + 1`. Vodeći koeficijent mu je
    1, pa uzastopno deljenje daje `W = ∑_j a_j·P_j`, uz cele `a_j` i `j ≤ 2·r`.
    .multiple =
        razlika od `P_j` je `j·P_(j−1)`, a `P_j(0) = 0` za `j > 0`; zato je `d_i = F·a_i`, za svaki red `i`
    .form = u `b^k` je svaki član `a_j·P_j` jednak `d_j` puta binomni koeficijent `b^k` nad `j`
    .begin = leva strana je `u·v`; invarijanta zato važi kad Hornerova šema počne s `w = d_i`
toom-proof-horner = _Korak Hornerove šeme čuva invarijantu,_ a `w` ostaje deljiv s `F`.
    .before = invarijanta za red `i + 1`
    .divides = po indukciji; `(i + 1)·F` je faktorijel od `i + 1`
    .exact = deljenje s `i + 1` u kodu zato nema ostatka
    .multiple = `F` deli i `w′/(i + 1)` i `d_i`
    .after = u prvom redu je `S′ = S + d_i·B` i `B′ = B·(b^k − i)/(i + 1)`
toom-proof-shorter =
    _Rekurzija se završava._ Petlje imaju fiksne granice. Nijedan unutrašnji poziv nema veće operande od poziva u
    tački `2·r`.
    .test = inače kod množi direktno; dužina dakle pada, a ne može padati bez kraja
toom-proof-end = _Poziv je završio._
    .result = po klasičnom množenju, ili po invarijanti za `i = 0`, gde je `S = 0` i `B = 1`
toom-proof-values = _Dužina unutrašnjih poziva._ Vrednosti su najveće u tački `2·r`.
    .powers = geometrijska suma, uz `2·r ≥ 2`
    .short = svaki deo je manji od `b^k`
    .length = `(2·r)^(r+1) < b^t`
    .part = `k = ⌈n/(r + 1)⌉`
    .long =
        prethodni red, uz `r + 1 ≥ 2`; dugi poziv zato množi direktno samo ako jedan operand ne prelazi
        prag, a taj posao je linearan po `n`
toom-proof-recurrence =
    _Rekurentna relacija._ Fiksirajmo `r`. Poziv koji deli ima `2·r + 1` poziva. Sam obavi fiksan broj
    sabiranja te množenja i deljenja malim brojevima, svako linearno po `n`. Prostor je `O(n)`.
    .excess = `k + t < n/(r + 1) + s/2` i `r + 1 ≥ 2`; na dubini `j` dužina je zato najviše `n/(r + 1)^j + s`
    .levels =
        uzmemo najmanji takav `h`; poziv na dubini `h` ima najviše `s + 1` cifara, pa i ograničenu složenost
    .total =
        dubina `j` ima do `(2·r + 1)^j` poziva i najviše `C·(r + 1)^h·q^j` operacija; zbog `q ≥ 3/2` ukupno ih
        je manje od `3·C·(2·r + 1)^h`
    .power =
        stepenujemo `(r + 1)^(h−1) ≤ n` eksponentom `log(2·r + 1)/log(r + 1)`; `T` je zato najviše konstanta
        puta taj stepen od `n`
toom-proof-exponent =
    _Eksponent._ Vreme je `O(n^(log(2·r + 1)/log(r + 1)))`, s konstantom koja zavisi od `r`, `b` i praga.
    .calls = broj poziva je manji od dvostrukog broja delova
    .exponent = logaritmujemo i podelimo s `log(r + 1)`
toom-proof-epsilon =
    _Dostižan je svaki eksponent veći od 1._ Za svaki `ε > 0` neki broj delova daje `T ≤ C·n^(1+ε)`.
    Konstanta `C` zavisi od `ε`, `b` i praga. Brojevi su za `ε = 1/lg(r + 1)`.
    .choice = izaberemo ovako velik `r`; prethodni dokaz važi za svaki `r ≥ 1`
    .exponent = tada je `log(2)/log(r + 1) ≤ ε`
toom-proof-growing =
    _Broj delova raste sporo._ Sam poziv ima `O(r^2)` sabiranja te množenja i deljenja brojevima do `2·r`,
    svako na `O(n)` cifara: ukupno `O(r^3·n)`. Prostor je `O(n)`.
    .slowly =
        tako kod bira `r`; svaki stepen od `r` zato je za velike `n` ispod `n^ε`, a posao samog poziva najviše
        `n^(1+ε)`
    .surely = petlja koja udvostručuje `r` je stala; `r` zato neograničeno raste s `n`
toom-proof-induction =
    _Vreme je_ `O(n^(1+ε))`. Za velike `n` je `(r + 1)·(t + 1) ≤ n`, jer je leva strana `O(r^3)`. Tada
    unutrašnji pozivi imaju najviše `2·n/(r + 1)` cifara. Samo konačno mnogo dužina nije veliko: izaberemo
    `C ≥ 2` tako da je za njih `T ≤ C·n^(1+ε)`, a za ostale idemo indukcijom. Brojevi su za `ε = 1`.
    .calls =
        unutrašnji pozivi traže najviše levu stranu puta `C·n^(1+ε)`; za velike `r` desna strana je najviše
        1/2, a posao samog poziva staje u drugu polovinu
toom-proof-evaluate = _Operandi unutrašnjeg poziva._
    .values = svaki je zbir delova pomnoženih stepenima od `i`
    .rising = nijedan deo nije negativan, a `i ≤ 2·r`

toom-correction-shrink =
    Naš primerak ide rekurzijom do jedne cifre, ali kratki operandi ne moraju postati kraći. U osnovi 2 i s
    tri dela, 7 u tački 4 ima vrednost 21. Takve operande množimo direktno.
toom-correction-table =
    U našem primerku razlike počinju od `2·r − 1` umesto od `2·r`, a `w` nema početnu vrednost. Ako `w`
    počne kao u Singerovoj skripti, 123 × 456 u tri dela daje 546228, odnosno 546138 uz celobrojno deljenje.
    Proizvod je 56088.
toom-correction-root =
    Naš primerak uzima `r` blizu korena iz `n`. Zapravo `lg(r)` treba da bude blizu korena iz `lg(n)`: za
    65536 cifara `r` je 16, a ne 256. Uz veće `r` već tablica razlika za velike `n` prelazi tamo navedenu granicu.

toom-fault-short-table = Poslednja vrednost izostavljena iz razlika
toom-fault-short-table-why =
    Vrednosti ima `2·r + 1`, a poslednju nikad ne zamenimo razlikom. Zato Njutnov oblik ima pogrešan vodeći
    član.
