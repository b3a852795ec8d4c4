chapter-fast = Brzo množenje

## What the methods by convolution share

heading-size =
    { $size ->
        [1] preuređeno
       *[other] dužina { $size }
    }
event-coefficients = koeficijenti proizvoda
event-carry = prenos u sledeću cifru
claim-coefficient = Koeficijent je cela kolona
claim-carry = Kolona se slaže
claim-digit = Zapisana je jedna cifra
carrying = Koeficijent ⟨k⟩ sa prenosom daje ⟨z_k + c_(k−1)⟩. Pišemo ⟨w_k⟩ i prenosimo ⟨c_k⟩: tako u proizvod uvrštavamo `x = b`.
ask-carrying = U koloni ⟨k⟩ je ⟨z_k + c_(k−1)⟩. Koju cifru pišemo, a šta prenosimo?
proof-carry = _Prenosi._ Ovo su koeficijenti proizvoda dva polinoma. Njegova vrednost za `x = b` je proizvod brojeva.

## Toom

toom-title = Toomov metod
toom-summary = Množimo u nekoliko tačaka, pa proizvod interpoliramo pomoću razlika.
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
toom-title-curves = Svaka u svojoj razmeri

toom-remark-value = vrednost polinoma
toom-remark-differences = konačne razlike
toom-remark-horner = Hornerova šema
toom-remark-assumed-right = smatramo tačnim

toom-claim-split = Delovi zajedno daju brojeve
toom-claim-values = To su vrednosti u tački `i`
toom-claim-short = Jedva su duže od jednog dela
toom-claim-product = `W(i)` je proizvod vrednosti
toom-claim-difference = To su razlike reda `i`
toom-claim-positive = Nijedna razlika nije negativna
toom-claim-exact = Deljenje je bez ostatka

toom-start = Da bismo pomnožili ⟨u⟩ i ⟨v⟩, njihove delove čitamo kao koeficijente. Polinomi se množe tačku po tačku, a nekoliko tačaka određuje proizvod.
toom-cutoff = Dužina jednog činioca ne prelazi prag, ⟨c⟩, pa ⟨u·v = w⟩ računamo po redovima.
toom-direct = Vrednosti polinoma u poslednjoj tački ne bi obe bile kraće od dužeg činioca, pa ⟨u·v = w⟩ računamo po redovima.
toom-split = Svaki broj sečemo na delove, njih ⟨=r + 1⟩: to su koeficijenti polinoma stepena ⟨r⟩. Proizvod je stepena ⟨=2·r⟩, pa je potreban broj tačaka ⟨=2·r + 1⟩.
toom-evaluate = U tački ⟨i⟩ polinomi imaju vrednosti ⟨x_i⟩ i ⟨y_i⟩. Za to trebaju samo mali umnošci i zbirovi delova.
toom-product = ⟨x_i·y_i = z_i⟩ je vrednost proizvoda u tački ⟨i⟩. To je jedan poziv za kratke brojeve, sažet u ovaj korak.
toom-difference = Svaki element oduzimamo od onog ispod njega. Na vrhu nove kolone je ⟨d_i⟩, razlika reda ⟨i⟩ u tački 0.
toom-horner = Njutnov oblik daje vrednost u tački ⟨b^k⟩ i bez koeficijenata: ⟨w′·(b^k − i)/(i + 1) + d_i = w⟩.
toom-done = Polinom proizvoda u tački `b^k` je sam proizvod: ⟨u·v = w⟩. Više delova smanjuje eksponent u ceni, ali brzo povećava konstantu.
toom-ask-values = Delovi su koeficijenti polinoma `U` i `V`. Kolike su njihove vrednosti u tački ⟨i⟩?
toom-ask-difference = Koji je element na vrhu sledeće kolone razlika?

toom-proof-idea = _Polinomi._ Uz delove od `k` cifara važi `u = U(b^k)` i `v = V(b^k)`. Zato je `u·v = W(b^k)`, gde je `W = U·V` stepena `2r`.
toom-proof-points = _Tačke._ Polinom stepena `2r` određen je sa `2r + 1` vrednosti, a za svaku `W(i) = U(i)·V(i)` treba jedan proizvod.
toom-proof-short = _Kratki činioci._ `U(i)` je duže od jednog dela samo za konstantan broj cifara. Kod vrlo kratkih brojeva tu nema dobitka, pa njih množimo direktno.
toom-proof-differences = _Razlike._ `W` nema negativnih koeficijenata, a nemaju ih ni njegove konačne razlike. Zato su dovoljni prirodni brojevi.
toom-proof-newton = _Njutnov oblik._ `W(x)` je zbir članova `Δ^i W(0)` puta `x(x − 1)…(x − i + 1)/i!`. U ugnežđenom zapisu svaki korak deli sa `i + 1`, i to bez ostatka, jer `i!` deli `Δ^i W(0)`.
toom-proof-cost = _Rast._ `2r + 1` poziva na `1/(r + 1)` dužine daje eksponent `log(2r + 1)/log(r + 1)`: 1,585 za dva dela, 1,465 za tri, i sve bliže 1 što je delova više.

toom-fault-short-table = Razlike počinju za jedan prenisko
toom-fault-short-table-why = Česta omaška. Vrednosti ima `2r + 1`, a za poslednju se razlike nikad ne računaju, pa Njutnov oblik dobija pogrešan vodeći član.

## Residues

modular-multiply-title = Množenje ostataka
modular-multiply-summary = Po jedan mali proizvod na svakom brojčaniku, pa kineska teorema o ostacima.
modular-multiply-example-multiple = Ostaci 0
modular-multiply-example-longer = Duži
modular-multiply-phase-moduli = moduli
modular-multiply-phase-residues = ostaci
modular-multiply-phase-lift = spajanje
modular-multiply-event-modulus = još jedan modul
modular-multiply-event-enough = poslednji modul
modular-multiply-event-residues = par ostataka
modular-multiply-event-product = proizvod ostataka
modular-multiply-event-lift = korak spajanja ostataka

modular-multiply-remark-remaindering = kineska teorema o ostacima
modular-multiply-remark-next-prime = sledeći prost broj

modular-multiply-claim-coprime = Moduli su uzajamno prosti
modular-multiply-claim-enough = Zajedno premašuju proizvod
modular-multiply-claim-residues = To su ostaci
modular-multiply-claim-product = Ostaci se množe kao i brojevi
modular-multiply-claim-lift = Sada je tačan i ovaj brojčanik
modular-multiply-claim-so-far = Proizvod je poznat na ovim brojčanicima

modular-multiply-start = Broj se može zadati samo svojim ostacima. Za svaki ostatak broja ⟨u·v⟩ treba jedan mali proizvod, bez prenosa među njima.
modular-multiply-modulus = Uz modul ⟨m_i⟩ brojčanici razlikuju brojeve manje od ⟨M⟩. Proizvod može biti veći, pa treba još jedan.
modular-multiply-enough = Uz modul ⟨m_i⟩ brojčanici razlikuju brojeve manje od ⟨M⟩, a proizvod brojeva ovih dužina ne može biti toliki.
modular-multiply-residues = Na brojčaniku modula ⟨m_i⟩ dva broja se zaustavljaju na ⟨x_i⟩ i ⟨y_i⟩. Puni krugovi nisu bitni.
modular-multiply-product = ⟨x_i·y_i⟩ se zaustavlja na ⟨z_i⟩, gde bi stao i ceo proizvod. Za to nije trebao nijedan drugi brojčanik.
modular-multiply-lift = Umnošci broja ⟨M′⟩ ne pomeraju ranije brojčanike. Dodajemo ga pomnoženog sa ⟨t⟩: ovaj dolazi na ⟨z_i⟩, a zbir je ⟨w⟩.
modular-multiply-done = Samo jedan broj manji od ⟨M⟩ ima ove ostatke, pa je ⟨u·v = w⟩. Najviše košta put do ostataka i nazad.
modular-multiply-ask-residues = Koliki su ⟨u⟩ i ⟨v⟩ po modulu ⟨m_i⟩?
modular-multiply-ask-product = Ostaci su ⟨x_i⟩ i ⟨y_i⟩. Koliki je ostatak proizvoda po modulu ⟨m_i⟩?

modular-multiply-proof-idea = _Kineska teorema o ostacima._ Ako su dva broja kongruentna po uzajamno prostim modulima, razlika im je deljiva proizvodom `M`. Ako su manji od `M`, jednaki su.
modular-multiply-proof-moduli = _Dovoljno modula._ Različiti prosti brojevi su uzajamno prosti, a `u·v` ima najviše `ℓ(u) + ℓ(v)` cifara, pa ga duži `M` premašuje.
modular-multiply-proof-product = _Svaki brojčanik za sebe._ Ako činilac promenimo za umnožak broja `m`, i proizvod se menja za umnožak broja `m`.
modular-multiply-proof-lift = _Spajanje._ `M′` je uzajamno prost sa sledećim modulom, pa njegovi umnošci daju sve ostatke, a traženi daje tačno jedno `t < m_i`.
modular-multiply-proof-cost = _Cena._ Proizvodi traže linearno vreme, ali pretvaranje kvadratno. Ostaci se isplate kad između dva pretvaranja ima mnogo operacija.

modular-multiply-fault-too-few = Modula dovoljno samo za činioce
modular-multiply-fault-too-few-why = Brojčanici određuju broj samo do na umnožak broja `M`. Svaki od njih je tačan, a proizvod je ipak obišao pun krug.

## Walsh

walsh-multiply-title = Tri kratke konvolucije
walsh-multiply-summary = Volšovi zbirovi i razlike polove konvoluciju, bez korena iz jedinice.
walsh-multiply-example-small = Četiri tačke
walsh-multiply-example-full = Šesnaest tačaka
walsh-multiply-phase-calls = konvolucije
walsh-multiply-event-reverse = obrtanje
walsh-multiply-event-split = podela na tri
walsh-multiply-event-pair = par proizvoda
walsh-multiply-event-merge = spajanje

walsh-multiply-remark-no-sign = cifre nemaju znak
walsh-multiply-remark-neighbours = težinski zbirovi suseda

walsh-multiply-claim-reversed = Jedan činilac je obrnut
walsh-multiply-claim-halves = Zbirovi i razlike suseda
walsh-multiply-claim-pair = Dva proizvoda za dužinu dva
walsh-multiply-claim-even = Za parne elemente trebaju `a` i `d`
walsh-multiply-claim-odd = Za neparne treba još i `f`
walsh-multiply-claim-correlation = To je korelacija

walsh-multiply-start = Cifre proizvoda ⟨u·v⟩ dobijamo iz konvolucije. Zbirovi i razlike suseda dele je na tri upola kraće, sve u celim brojevima.
walsh-multiply-reverse = Metod računa korelaciju, u kojoj oba indeksa rastu zajedno. Kad `u` obrnemo po krugu dužine ⟨n⟩, ona postaje konvolucija.
walsh-multiply-split = Zbirovi suseda daju `P`, a razlike `S`: to je jedan korak Volšove transformacije. Slede tri upola kraće korelacije.
walsh-multiply-pair = Za dužinu dva proizvod zbirova je ⟨a_0⟩, a proizvod razlika ⟨d_0⟩. Njihov poluzbir i polurazlika daju ⟨r_0⟩ i ⟨r_1⟩.
walsh-multiply-merge = Poluzbir `a` i `d` daje parne elemente. U njihovoj razlici jedan član promašuje poziciju; `f` ga premešta, pa dobijamo neparne.
walsh-multiply-coefficients = Prvi poziv je vratio koeficijente proizvoda. Tačni su, jer ništa nismo zaokruživali.
walsh-multiply-done = ⟨u·v = w⟩. Dvostruka dužina utrostručuje broj proizvoda, baš kao u Karacubinom metodu.
walsh-multiply-ask-pair = Ovde `x` čine ⟨x_0⟩ i ⟨x_1⟩, a `y` čine ⟨y_0⟩ i ⟨y_1⟩. Koliki je proizvod njihovih zbirova, a koliki razlika?
walsh-multiply-ask-merge = Imamo sve tri kratke korelacije. Koja su prva dva elementa ove?

walsh-multiply-proof-idea = _Korelacija_ `x ⋆ y` ima elemente `∑_j x_j·y_(j+t)`, sa indeksima u krug. Uz `x_j = u_(−j)` i dovoljno nula, to su kolone proizvoda `u·v`.
walsh-multiply-proof-halves = _Parni i neparni._ Uz `P = E + O` i `S = E − O`, u zbiru `a + d` ostaju članovi sa indeksima iste parnosti, a u razlici `a − d` mešoviti.
walsh-multiply-proof-merge = _Jedan član nije na mestu._ U neparnom elementu neparno `x` sreće parno `y` iz sledećeg para. Taj član je `f`, pa ga `f_(t+1) − f_t` premešta.
walsh-multiply-proof-count = _Prebrojavanje._ Za dužinu 2 rotiranje `f` ništa ne menja, pa su dovoljna dva proizvoda. Svaki viši nivo ima tri poziva, što daje `2·3^(k−1)`.

walsh-multiply-fault-sign-slip = Oduzeta dvostruka popravka
walsh-multiply-fault-sign-slip-why = Česta omaška. `f` već sadrži činilac 2, a član koji nije na mestu treba oduzeti i dodati pravi, a ne obrnuto.
walsh-multiply-fault-no-reversal = Bez obrtanja
walsh-multiply-fault-no-reversal-why = Kolona proizvoda uparuje cifre čiji je zbir pozicija `k`. Korelacija uparuje one čija je razlika pozicija `k`.
