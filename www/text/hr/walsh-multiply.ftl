walsh-multiply-title = Tri kratke konvolucije
walsh-multiply-summary = Walshovi zbrojevi i razlike raspolavljaju konvoluciju, bez korijena iz jedinice.
walsh-multiply-figure = Stablo kratkih konvolucija, a ispod liste trenutačne, čiji se parni i neparni elementi razdvajaju ili spajaju.
walsh-multiply-keywords = Walsh Hadamard korelacija konvolucija zbrojevi razlike

walsh-multiply-example-small = Četiri točke
walsh-multiply-example-full = Šesnaest točaka

walsh-multiply-phase-calls = konvolucije

walsh-multiply-event-reverse = obrtanje
walsh-multiply-event-split = podjela na tri
walsh-multiply-event-pair = par produkata
walsh-multiply-event-merge = spajanje

walsh-multiply-remark-no-sign = znamenke nemaju predznak
walsh-multiply-remark-neighbours = težinski zbrojevi susjeda

walsh-multiply-symbols =
    `n`, `l`: `l` je broj koeficijenata produkta, a `n` najmanja potencija broja 2 koja nije ispod `l` ni ispod 2
    `x`, `y`, `x_j`, `y_j`: dvije liste trenutačnog poziva i njihovi elementi
    `h`: pola duljine tih lista
    `r`, `r_t`: rezultat poziva i njegovi elementi
    `corr(x, y, n)`, `x ⋆ y`: ciklička korelacija: element `t` je `∑_j x_j·y_(j+t)`, uz mjesta modulo duljina `n`
    `E_x`, `O_x`, `E_r`, `O_r`: elementi od `x` i od `r` na parnim (E) i neparnim (O) mjestima
    `P`, `S`: zbrojevi i razlike parova susjeda u `x`
    `a`, `d`, `a_t`, `d_t`: korelacija zbrojeva i korelacija razlika
    `f`, `f_t`, `f′`: korelacija dvostrukih neparnih elemenata od `x` s parnim elementima od `y`; element `t` od `f′` je element `t + 1` od `f`, ciklički
    `A`: suma članova `x_j·y_(j+2·t)` po svim `j`
    `B`: suma članova `x_j·y_(j+2·t+1)` po parnim `j`
    `C`, `C′`: sume članova `x_j·y_(j+2·t−1)` i članova `x_j·y_(j+2·t+1)` po neparnim `j`
    `t`, `k`: mjesta u listi, brojeći od 0
    `z`, `z_k`: koeficijenti produkta, prije prijenosa
    `c`, `c_k`: prijenos iz stupca `k`
    `p`, `q`: težine parnog i neparnog elementa u `mix`
    `M`: broj množenja dva elementa; svaki faktor može biti do `n` puta veći od najveće znamenke
    `T`: broj operacija nad elementima i prijenosima; množenje i dijeljenje s 2 ne brojimo
    `correlate(x, y)`, `pair(x, y)`, `mix(x, p, q)`, `merge(a, d, f)`, `carry(z)`: procedure ovog koda
    `pad(v, n)`: znamenke od `v`, dopunjene nulama do duljine `n`

walsh-multiply-claim-reversed = Jedan je operand obrnut
walsh-multiply-claim-halves = Zbrojevi i razlike susjeda
walsh-multiply-claim-pair = Dva produkta za duljinu dva
walsh-multiply-claim-even = Parni elementi traže `a` i `d`
walsh-multiply-claim-odd = Neparni elementi traže još i `f`
walsh-multiply-claim-correlation = Poziv vraća korelaciju
walsh-multiply-claim-goal = Vrijednost koju računamo je `u·v`
walsh-multiply-claim-pending = Unutarnji pozivi dat će element 0 korelacije

walsh-multiply-start =
    ⟨?u·v > 0⟩ Znamenke od ⟨u·v⟩ dobivamo iz konvolucije. Zbrojevi i razlike susjeda rastavljaju dugu
    konvoluciju na tri upola kraće, sve u cijelim brojevima.
    ⟨?u·v = 0⟩ Jedan operand je nula, pa konvolucija nije potrebna.
walsh-multiply-reverse =
    Postupak računa korelaciju, u kojoj oba indeksa rastu zajedno. Dopunimo do duljine ⟨n⟩ i ciklički obrnemo
    `u`, pa korelacija daje konvoluciju.
walsh-multiply-split = Susjede zbrojimo u `P` i oduzmemo u `S`: to je korak Walshove transformacije. Slijede tri upola kraće korelacije.
walsh-multiply-pair = Za duljinu dva produkt zbrojeva je ⟨a_0⟩, a produkt razlika ⟨d_0⟩. Njihov poluzbroj i polurazlika daju ⟨r_0⟩ i ⟨r_1⟩.
walsh-multiply-merge =
    Elementi na mjestima 0, 2, … sredine su od `a` i `d`. Ostale daje `a − d`, nakon što `f` zamijeni članove
    koji pripadaju drugom mjestu.
walsh-multiply-coefficients =
    ⟨?z(b) = u·v⟩ Prvi poziv vratio je koeficijente produkta. Točni su, jer ništa nije zaokruženo.
walsh-multiply-done =
    ⟨u·v = w⟩.
    ⟨?u·v > 0⟩ Svako udvostručenje dopunjene duljine utrostručuje broj množenja, kao u Karatsubinoj metodi.

walsh-multiply-ask-pair = Ovdje `x` ima elemente ⟨x_0⟩ i ⟨x_1⟩, a `y` ⟨y_0⟩ i ⟨y_1⟩. Koliki je produkt njihovih zbrojeva, a koliki produkt razlika?
walsh-multiply-ask-merge = Imamo sve tri kratke korelacije. Koja su prva dva elementa duge?

walsh-multiply-theorem =
    Za cjelobrojne liste čija je duljina `n ≥ 2` potencija broja 2 rekurzija vraća njihovu cikličku
    korelaciju, uz `2·3^(lg(n) − 1)` množenja. Za `u, v ≥ 0` algoritam vraća `w = u·v`.
walsh-multiply-proof-digits = _Znamenke su koeficijenti._
    .digits = svaki operand je vrijednost polinoma svojih znamenki u `b`
walsh-multiply-proof-reverse =
    _Nakon obrtanja element_ `t` _korelacije je koeficijent_ `t` _produkta._ To vrijedi za svaki `t < n`;
    brojevi su za `t = ℓ(v) − 1`.
    .reversed = `x_j` je znamenka od `u` na mjestu `(n − j) mod n`
    .index = u sumi zamijenimo `j` s `(n − j) mod n`
    .room = izbor broja `n`; lijevo je najveći zbroj dva mjesta na kojima su znamenke
    .column = u članu s `j > t` zbroj dva mjesta je `t + n`, pa je jedan faktor 0
walsh-multiply-proof-pair = _Za duljinu 2 trebaju dva množenja._
    .pair = ta dva produkta
    .sum = raspišemo; mješoviti članovi se poništavaju
    .rest = ovdje ostaju samo mješoviti članovi
    .whole = u `r` su polovice tih vrijednosti, a to su dva elementa korelacije
walsh-multiply-proof-split =
    _Što će vratiti unutarnji pozivi._ Ovdje su `a_0` i `d_0` izračunati po definiciji.
    .halves = zbrojevi i razlike susjeda; isto radimo s `y`
    .pending = raspišemo za svaki par susjeda; mješoviti članovi se poništavaju
walsh-multiply-proof-calls =
    _Dva elementa iz tri poziva._ Po indukciji pozivi vraćaju korelacije. Element `2·t` duge korelacije je
    `A`, a element `2·t + 1` je `B + C′`. Brojevi su za `t = 0`.
    .calls =
        raspišemo; parni s parnim i neparni s neparnim daju `A`, parni s neparnim `B`, a neparni s parnim `C`
    .third = definicija od `f`; kad `t` poraste za 1, `C` prelazi u `C′`
    .even = zbrojimo `a_t` i `d_t`
    .odd = `a_t − d_t = 2·B + 2·C`, a drugi redak zamjenjuje `C` s `C′`
walsh-multiply-proof-merge = _Poziv vraća korelaciju._
    .even = kod raspolavlja `a_t + d_t`, a to je `2·A`
    .odd = kod raspolavlja ovu vrijednost, a to je `2·(B + C′)`
    .whole = elementi `2·t` i `2·t + 1` zato su točni, za svaki `t < h`
walsh-multiply-proof-halving = _Rekurzija završava._
    .half = duljina je potencija broja 2 i raspolavlja se u svakom pozivu dok ne postane 2
walsh-multiply-proof-coefficients = _Prvi poziv je završio._
    .product =
        `z` je prvih `l` elemenata korelacije; nakon obrtanja to su svi koeficijenti produkta, pa nijedan
        nije negativan
walsh-multiply-proof-zero = _Jedan operand je nula._
    .result = prvi redak koda vraća 0
walsh-multiply-proof-count =
    _Množenja._ Ako element stane u strojnu riječ, vrijeme je `O(n^(log(3)/log(2)))`. Prostor je `O(n)`
    elemenata.
    .products = 2 za duljinu 2, a svako udvostručenje duljine utrostručuje broj
walsh-multiply-proof-all =
    _Sve operacije._ Poziv duljine 2 ima 8 operacija. Poziv duljine `n > 2` ima `4·n` vlastitih operacija i
    tri poziva duljine `n/2`.
    .length = `n` je najmanja dovoljna potencija broja 2
    .total =
        prva dva člana po indukciji rješavaju tu relaciju; svaka znamenka rezultata traži još 3 za prijenos

walsh-multiply-correction-reverse =
    U našem primjerku suma se zove konvolucija, ali je korelacija. Za množenje jedan operand treba ciklički
    obrnuti. Bez toga je najniži koeficijent za 12 × 34 jednak 11, a treba 8.
walsh-multiply-correction-odd =
    U našem primjerku piše `a − d − 2·(f′ − f)` umjesto `a − d + f′ − f`. Korelacija od (1, 2, 3, 4) i (5, 6,
    7, 9) je (74, 67, 64, 65); formula iz primjerka na neparnim mjestima daje 79 i 53.

walsh-multiply-fault-sign-slip = Razlika f′ − f pomnožena s −2
walsh-multiply-fault-sign-slip-why =
    `f` već sadrži faktor 2. Članove iz `f` treba oduzeti, a one iz `f′` dodati; ova izmjena radi obrnuto, i
    još ih udvostručuje.
walsh-multiply-fault-no-reversal = Bez obrtanja
walsh-multiply-fault-no-reversal-why = Stupac produkta sparuje znamenke čija mjesta imaju zbroj `k`. Korelacija sparuje one čija mjesta imaju razliku `k`.
