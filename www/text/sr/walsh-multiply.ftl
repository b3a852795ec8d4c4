walsh-multiply-title = Tri kratke konvolucije
walsh-multiply-summary = Volšovi zbirovi i razlike polove konvoluciju, bez korena iz jedinice.
walsh-multiply-figure = Stablo kratkih konvolucija, a ispod liste tekuće, čiji se parni i neparni elementi razdvajaju ili spajaju.
walsh-multiply-keywords = Walsh Volš Adamar korelacija konvolucija zbirovi razlike

walsh-multiply-example-small = Četiri tačke
walsh-multiply-example-full = Šesnaest tačaka

walsh-multiply-phase-calls = konvolucije

walsh-multiply-event-reverse = obrtanje
walsh-multiply-event-split = podela na tri
walsh-multiply-event-pair = par proizvoda
walsh-multiply-event-merge = spajanje

walsh-multiply-remark-no-sign = cifre nemaju znak
walsh-multiply-remark-neighbours = težinski zbirovi suseda

walsh-multiply-symbols =
    `n`, `l`: `l` je broj koeficijenata proizvoda, a `n` najmanji stepen broja 2 koji nije ispod `l` ni ispod 2
    `x`, `y`, `x_j`, `y_j`: dve liste tekućeg poziva i njihovi elementi
    `h`: pola dužine tih listi
    `r`, `r_t`: rezultat poziva i njegovi elementi
    `corr(x, y, n)`, `x ⋆ y`: ciklička korelacija: element `t` je `∑_j x_j·y_(j+t)`, uz mesta modulo dužina `n`
    `E_x`, `O_x`, `E_r`, `O_r`: elementi od `x` i od `r` na parnim (E) i neparnim (O) mestima
    `P`, `S`: zbirovi i razlike parova suseda u `x`
    `a`, `d`, `a_t`, `d_t`: korelacija zbirova i korelacija razlika
    `f`, `f_t`, `f′`: korelacija dvostrukih neparnih elemenata od `x` s parnim elementima od `y`; element `t` od `f′` je element `t + 1` od `f`, ciklički
    `A`: suma članova `x_j·y_(j+2·t)` po svim `j`
    `B`: suma članova `x_j·y_(j+2·t+1)` po parnim `j`
    `C`, `C′`: sume članova `x_j·y_(j+2·t−1)` i članova `x_j·y_(j+2·t+1)` po neparnim `j`
    `t`, `k`: mesta u listi, brojeći od 0
    `z`, `z_k`: koeficijenti proizvoda, pre prenosa
    `c`, `c_k`: prenos iz kolone `k`
    `p`, `q`: težine parnog i neparnog elementa u `mix`
    `M`: broj množenja dva elementa; svaki činilac može biti do `n` puta veći od najveće cifre
    `T`: broj operacija nad elementima i prenosima; množenje i deljenje s 2 ne brojimo
    `correlate(x, y)`, `pair(x, y)`, `mix(x, p, q)`, `merge(a, d, f)`, `carry(z)`: procedure ovog koda
    `pad(v, n)`: cifre od `v`, dopunjene nulama do dužine `n`

walsh-multiply-claim-reversed = Jedan činilac je obrnut
walsh-multiply-claim-halves = Zbirovi i razlike suseda
walsh-multiply-claim-pair = Dva proizvoda za dužinu dva
walsh-multiply-claim-even = Za parne elemente trebaju `a` i `d`
walsh-multiply-claim-odd = Za neparne treba još i `f`
walsh-multiply-claim-correlation = Poziv vraća korelaciju
walsh-multiply-claim-goal = Vrednost koju računamo je `u·v`
walsh-multiply-claim-pending = Unutrašnji pozivi daće element 0 korelacije

walsh-multiply-start =
    ⟨?u·v > 0⟩ Cifre od ⟨u·v⟩ dobijamo iz konvolucije. Zbirovi i razlike suseda rastavljaju dugu konvoluciju
    na tri upola kraće, sve u celim brojevima.
    ⟨?u·v = 0⟩ Jedan operand je nula, pa konvolucija nije potrebna.
walsh-multiply-reverse =
    Postupak računa korelaciju, u kojoj oba indeksa rastu zajedno. Dopunimo do dužine ⟨n⟩ i ciklički obrnemo
    `u`, pa korelacija daje konvoluciju.
walsh-multiply-split = Zbirovi suseda daju `P`, a razlike `S`: to je jedan korak Volšove transformacije. Slede tri upola kraće korelacije.
walsh-multiply-pair = Za dužinu dva proizvod zbirova je ⟨a_0⟩, a proizvod razlika ⟨d_0⟩. Njihov poluzbir i polurazlika daju ⟨r_0⟩ i ⟨r_1⟩.
walsh-multiply-merge =
    Elementi na mestima 0, 2, … sredine su od `a` i `d`. Ostale daje `a − d`, nakon što `f` zameni članove
    koji pripadaju drugom mestu.
walsh-multiply-coefficients =
    ⟨?z(b) = u·v⟩ Prvi poziv vratio je koeficijente proizvoda. Tačni su, jer ništa nije zaokruženo.
walsh-multiply-done =
    ⟨u·v = w⟩.
    ⟨?u·v > 0⟩ Svako udvostručenje dopunjene dužine utrostručuje broj množenja, kao u Karacubinom metodu.

walsh-multiply-ask-pair = Ovde `x` čine ⟨x_0⟩ i ⟨x_1⟩, a `y` čine ⟨y_0⟩ i ⟨y_1⟩. Koliki je proizvod njihovih zbirova, a koliki razlika?
walsh-multiply-ask-merge = Imamo sve tri kratke korelacije. Koja su prva dva elementa duge?

walsh-multiply-theorem =
    Za celobrojne liste čija je dužina `n ≥ 2` stepen broja 2 rekurzija vraća njihovu cikličku korelaciju, uz
    `2·3^(lg(n) − 1)` množenja. Za `u, v ≥ 0` algoritam vraća `w = u·v`.
walsh-multiply-proof-digits = _Cifre su koeficijenti._
    .digits = svaki operand je vrednost polinoma svojih cifara u `b`
walsh-multiply-proof-reverse =
    _Nakon obrtanja element_ `t` _korelacije je koeficijent_ `t` _proizvoda._ To važi za svaki `t < n`;
    brojevi su za `t = ℓ(v) − 1`.
    .reversed = `x_j` je cifra od `u` na mestu `(n − j) mod n`
    .index = u sumi zamenimo `j` s `(n − j) mod n`
    .room = izbor broja `n`; levo je najveći zbir dva mesta na kojima su cifre
    .column = u članu s `j > t` zbir dva mesta je `t + n`, pa je jedan faktor 0
walsh-multiply-proof-pair = _Za dužinu 2 potrebna su dva množenja._
    .pair = ta dva proizvoda
    .sum = razvijemo; mešoviti članovi se poništavaju
    .rest = ovde ostaju samo mešoviti članovi
    .whole = u `r` su polovine tih vrednosti, a to su dva elementa korelacije
walsh-multiply-proof-split =
    _Šta će vratiti unutrašnji pozivi._ Ovde su `a_0` i `d_0` izračunati po definiciji.
    .halves = zbirovi i razlike suseda; isto radimo s `y`
    .pending = razvijemo za svaki par suseda; mešoviti članovi se poništavaju
walsh-multiply-proof-calls =
    _Dva elementa iz tri poziva._ Po indukciji pozivi vraćaju korelacije. Element `2·t` duge korelacije je
    `A`, a element `2·t + 1` je `B + C′`. Brojevi su za `t = 0`.
    .calls =
        razvijemo; parni s parnim i neparni s neparnim daju `A`, parni s neparnim `B`, a neparni s parnim `C`
    .third = definicija od `f`; kad `t` poraste za 1, `C` prelazi u `C′`
    .even = saberemo `a_t` i `d_t`
    .odd = `a_t − d_t = 2·B + 2·C`, a drugi red zamenjuje `C` s `C′`
walsh-multiply-proof-merge = _Poziv vraća korelaciju._
    .even = kod polovi `a_t + d_t`, a to je `2·A`
    .odd = kod polovi ovu vrednost, a to je `2·(B + C′)`
    .whole = elementi `2·t` i `2·t + 1` zato su tačni, za svaki `t < h`
walsh-multiply-proof-halving = _Rekurzija se završava._
    .half = dužina je stepen broja 2 i polovi se u svakom pozivu dok ne postane 2
walsh-multiply-proof-coefficients = _Prvi poziv je završio._
    .product =
        `z` je prvih `l` elemenata korelacije; nakon obrtanja to su svi koeficijenti proizvoda, pa nijedan
        nije negativan
walsh-multiply-proof-zero = _Jedan operand je nula._
    .result = prvi red koda vraća 0
walsh-multiply-proof-count =
    _Množenja._ Ako element staje u mašinsku reč, vreme je `O(n^(log(3)/log(2)))`. Prostor je `O(n)`
    elemenata.
    .products = 2 za dužinu 2, a svako udvostručenje dužine utrostručuje broj
walsh-multiply-proof-all =
    _Sve operacije._ Poziv dužine 2 ima 8 operacija. Poziv dužine `n > 2` ima `4·n` sopstvenih operacija i
    tri poziva dužine `n/2`.
    .length = `n` je najmanji dovoljan stepen broja 2
    .total = prva dva člana po indukciji rešavaju tu relaciju; svaka cifra rezultata traži još 3 za prenos

walsh-multiply-correction-reverse =
    U našem primerku suma se zove konvolucija, ali je korelacija. Za množenje jedan operand treba ciklički
    obrnuti. Bez toga je najniži koeficijent za 12 × 34 jednak 11, a treba 8.
walsh-multiply-correction-odd =
    U našem primerku piše `a − d − 2·(f′ − f)` umesto `a − d + f′ − f`. Korelacija od (1, 2, 3, 4) i (5, 6, 7,
    9) je (74, 67, 64, 65); formula iz primerka na neparnim mestima daje 79 i 53.

walsh-multiply-fault-sign-slip = Razlika f′ − f pomnožena sa −2
walsh-multiply-fault-sign-slip-why =
    `f` već sadrži faktor 2. Članove iz `f` treba oduzeti, a one iz `f′` dodati; ova izmena radi obrnuto, i
    još ih udvostručuje.
walsh-multiply-fault-no-reversal = Bez obrtanja
walsh-multiply-fault-no-reversal-why = Kolona proizvoda uparuje cifre čiji je zbir pozicija `k`. Korelacija uparuje one čija je razlika pozicija `k`.
