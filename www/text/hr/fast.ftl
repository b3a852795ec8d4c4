chapter-fast = Brzo množenje

## What the methods by convolution share

heading-size =
    { $size ->
        [1] presloženo
       *[other] duljina { $size }
    }
event-coefficients = koeficijenti produkta
event-carry = prijenos u sljedeću znamenku
claim-coefficient = Koeficijent je cijeli stupac
claim-carry = Vrijedi jednakost stupca
claim-digit = Zapisana je jedna znamenka
carrying = Koeficijent ⟨k⟩ s prijenosom daje ⟨z_k + c_(k−1)⟩. Pišemo ⟨w_k⟩ i prenosimo ⟨c_k⟩: time u produkt uvrštavamo `x = b`.
ask-carrying = Stupac ⟨k⟩ daje ⟨z_k + c_(k−1)⟩. Koju znamenku pišemo, a što prenosimo?
proof-carry = _Prijenosi._ To su koeficijenti produkta dvaju polinoma. Njegova je vrijednost za `x = b` produkt brojeva.

## Toom

toom-title = Toomova metoda
toom-summary = Množimo u nekoliko točaka, a produkt interpoliramo razlikama.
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
toom-title-curves = Svaka u svom mjerilu

toom-remark-value = vrijednost polinoma
toom-remark-differences = konačne razlike
toom-remark-horner = Hornerova shema
toom-remark-assumed-right = smatramo točnim

toom-claim-split = Dijelovi zajedno daju brojeve
toom-claim-values = To su vrijednosti u točki `i`
toom-claim-short = Jedva su dulje od jednog dijela
toom-claim-product = `W(i)` je produkt vrijednosti
toom-claim-difference = To su razlike reda `i`
toom-claim-positive = Nijedna razlika nije negativna
toom-claim-exact = Dijeljenje je bez ostatka

toom-start = Da pomnožimo ⟨u⟩ i ⟨v⟩, njihove dijelove čitamo kao koeficijente. Polinomi se množe po točkama, a nekoliko točaka određuje produkt.
toom-cutoff = Duljina jednog faktora ne prelazi prag, ⟨c⟩, pa ⟨u·v = w⟩ računamo po redcima.
toom-direct = Vrijednosti polinoma u zadnjoj točki ne bi obje bile kraće od duljeg faktora, pa ⟨u·v = w⟩ računamo po redcima.
toom-split = Svaki broj režemo na dijelove, njih ⟨=r + 1⟩: koeficijente polinoma stupnja ⟨r⟩. Produkt je stupnja ⟨=2·r⟩, pa je potreban broj točaka ⟨=2·r + 1⟩.
toom-evaluate = U točki ⟨i⟩ polinomi imaju vrijednosti ⟨x_i⟩ i ⟨y_i⟩. Za to trebaju samo mali višekratnici i zbrojevi dijelova.
toom-product = ⟨x_i·y_i = z_i⟩ je vrijednost produkta u točki ⟨i⟩. To je jedan poziv za kratke brojeve, sažet u ovaj korak.
toom-difference = Svaki element oduzmemo od onoga ispod njega. Vrh novog stupca, ⟨d_i⟩, razlika je reda ⟨i⟩ u točki 0.
toom-horner = Newtonov oblik daje vrijednost u točki ⟨b^k⟩ bez koeficijenata: ⟨w′·(b^k − i)/(i + 1) + d_i = w⟩.
toom-done = Vrijednost produkta polinoma u `b^k` traženi je produkt: ⟨u·v = w⟩. Više dijelova smanjuje eksponent složenosti, ali naglo povećava konstantu.
toom-ask-values = Dijelovi su koeficijenti polinoma `U` i `V`. Kolike su im vrijednosti u točki ⟨i⟩?
toom-ask-difference = Koji je element na vrhu sljedećeg stupca razlika?

toom-proof-idea = _Polinomi._ Uz dijelove od `k` znamenki je `u = U(b^k)` i `v = V(b^k)`. Zato je `u·v = W(b^k)`, gdje je `W = U·V` stupnja `2r`.
toom-proof-points = _Točke._ Polinom stupnja `2r` određen je s `2r + 1` vrijednosti, a za svaku `W(i) = U(i)·V(i)` treba jedan produkt.
toom-proof-short = _Kratki faktori._ `U(i)` je dulji od dijela samo za konstantan broj znamenki. Za vrlo kratke brojeve to nije dobitak, pa njih množimo izravno.
toom-proof-differences = _Razlike._ `W` nema negativnih koeficijenata, pa ih nemaju ni njegove razlike. Zato su dovoljni prirodni brojevi.
toom-proof-newton = _Newtonov oblik._ `W(x)` je zbroj članova `Δ^i W(0)` puta `x(x − 1)…(x − i + 1)/i!`. U ugniježđenom zapisu svaki korak dijeli s `i + 1`, bez ostatka, jer `i!` dijeli `Δ^i W(0)`.
toom-proof-cost = _Rast._ `2r + 1` poziva na `1/(r + 1)` duljine daje eksponent `log(2r + 1)/log(r + 1)`: 1,585 za dva dijela, 1,465 za tri, a s više dijelova teži k 1.

toom-fault-short-table = Razlike kreću jedan prenisko
toom-fault-short-table-why = Čest previd. Vrijednosti ima `2r + 1`, a za zadnju se razlike nikad ne računaju, pa Newtonov oblik dobiva pogrešan vodeći član.

## Residues

modular-multiply-title = Množenje ostataka
modular-multiply-summary = Po jedan mali produkt na svakom brojčaniku, a spaja ih kineski teorem o ostacima.
modular-multiply-example-multiple = Ostaci nula
modular-multiply-example-longer = Dulji
modular-multiply-phase-moduli = moduli
modular-multiply-phase-residues = ostaci
modular-multiply-phase-lift = spajanje
modular-multiply-event-modulus = još jedan modul
modular-multiply-event-enough = zadnji modul
modular-multiply-event-residues = par ostataka
modular-multiply-event-product = produkt ostataka
modular-multiply-event-lift = korak spajanja

modular-multiply-remark-remaindering = kineski teorem o ostacima
modular-multiply-remark-next-prime = sljedeći prosti broj

modular-multiply-claim-coprime = Moduli su relativno prosti
modular-multiply-claim-enough = Zajedno premašuju produkt
modular-multiply-claim-residues = To su ostaci
modular-multiply-claim-product = Ostaci se množe kao i brojevi
modular-multiply-claim-lift = Sada je točan i ovaj brojčanik
modular-multiply-claim-so-far = Na ovim brojčanicima znamo produkt

modular-multiply-start = Broj se može zadati samim ostacima. Za svaki ostatak od ⟨u·v⟩ treba jedan mali produkt, a prijenosa među njima nema.
modular-multiply-modulus = Uz modul ⟨m_i⟩ brojčanici razlikuju sve brojeve manje od ⟨M⟩. Produkt može biti veći, pa treba još jedan.
modular-multiply-enough = Uz modul ⟨m_i⟩ brojčanici razlikuju sve brojeve manje od ⟨M⟩, a toliki ne može biti produkt brojeva ovih duljina.
modular-multiply-residues = Na brojčaniku modula ⟨m_i⟩ dva broja staju na ⟨x_i⟩ i ⟨y_i⟩. Puni krugovi nisu važni.
modular-multiply-product = ⟨x_i·y_i⟩ staje na ⟨z_i⟩, gdje bi stao i cijeli produkt. Drugi brojčanici za to nisu trebali.
modular-multiply-lift = Višekratnici od ⟨M′⟩ ne pomiču ranije brojčanike. Dodamo li ih ⟨t⟩, ovaj dolazi na ⟨z_i⟩ i dobivamo ⟨w⟩.
modular-multiply-done = Samo jedan broj manji od ⟨M⟩ ima te ostatke, pa je ⟨u·v = w⟩. Najviše stoji put do ostataka i natrag.
modular-multiply-ask-residues = Koliko su ⟨u⟩ i ⟨v⟩ modulo ⟨m_i⟩?
modular-multiply-ask-product = Ostaci su ⟨x_i⟩ i ⟨y_i⟩. Koliki je ostatak produkta modulo ⟨m_i⟩?

modular-multiply-proof-idea = _Kineski teorem o ostacima._ Ako su dva broja kongruentna po relativno prostim modulima, razlika im je višekratnik produkta `M`. Ako su manji od `M`, jednaki su.
modular-multiply-proof-moduli = _Dovoljno modula._ Različiti prosti brojevi relativno su prosti, a `u·v` ima najviše `ℓ(u) + ℓ(v)` znamenki, pa ga dulji `M` premašuje.
modular-multiply-proof-product = _Svaki brojčanik za sebe._ Promijenimo li faktor za višekratnik od `m`, i produkt se mijenja za višekratnik od `m`.
modular-multiply-proof-lift = _Spajanje._ `M′` je relativno prost sa sljedećim modulom, pa njegovi višekratnici daju sve ostatke, a traženi daje točno jedan `t < m_i`.
modular-multiply-proof-cost = _Složenost._ Produkti traže linearno vrijeme, ali pretvorba kvadratno. Ostaci se isplate kad između pretvorbi ima mnogo operacija.

modular-multiply-fault-too-few = Modula dovoljno samo za faktore
modular-multiply-fault-too-few-why = Brojčanici određuju broj samo do na višekratnik od `M`. Svaki je od njih točan, a produkt je ipak prešao puni krug.

## Walsh

walsh-multiply-title = Tri kratke konvolucije
walsh-multiply-summary = Walshovi zbrojevi i razlike raspolavljaju konvoluciju, bez korijena iz jedinice.
walsh-multiply-example-small = Četiri točke
walsh-multiply-example-full = Šesnaest točaka
walsh-multiply-phase-calls = konvolucije
walsh-multiply-event-reverse = obrtanje
walsh-multiply-event-split = podjela na tri
walsh-multiply-event-pair = par produkata
walsh-multiply-event-merge = spajanje

walsh-multiply-remark-no-sign = znamenke nemaju predznak
walsh-multiply-remark-neighbours = težinski zbrojevi susjeda

walsh-multiply-claim-reversed = Jedan je operand obrnut
walsh-multiply-claim-halves = Zbrojevi i razlike susjeda
walsh-multiply-claim-pair = Dva produkta za duljinu dva
walsh-multiply-claim-even = Parni elementi traže `a` i `d`
walsh-multiply-claim-odd = Neparni elementi traže još i `f`
walsh-multiply-claim-correlation = To je korelacija

walsh-multiply-start = Znamenke od ⟨u·v⟩ dobivamo iz konvolucije. Zbrojevi i razlike susjeda rastavljaju je na tri upola kraće, sve u cijelim brojevima.
walsh-multiply-reverse = Metoda računa korelaciju, u kojoj oba indeksa rastu zajedno. Obrnemo li `u` po krugu duljine ⟨n⟩, ona postaje konvolucija.
walsh-multiply-split = Susjede zbrojimo u `P` i oduzmemo u `S`: to je korak Walshove transformacije. Slijede tri upola kraće korelacije.
walsh-multiply-pair = Za duljinu dva produkt zbrojeva je ⟨a_0⟩, a produkt razlika ⟨d_0⟩. Njihov poluzbroj i polurazlika daju ⟨r_0⟩ i ⟨r_1⟩.
walsh-multiply-merge = Sredina od `a` i `d` daje parne elemente. U njihovoj je razlici jedan član na krivom mjestu; `f` ga premješta, što daje neparne.
walsh-multiply-coefficients = Prvi je poziv vratio koeficijente produkta. Egzaktni su, jer ništa nije zaokruženo.
walsh-multiply-done = ⟨u·v = w⟩. Dvostruka duljina znači triput više produkata, baš kao u Karatsubinoj metodi.
walsh-multiply-ask-pair = Ovdje `x` ima elemente ⟨x_0⟩ i ⟨x_1⟩, a `y` ⟨y_0⟩ i ⟨y_1⟩. Koliki je produkt njihovih zbrojeva, a koliki produkt razlika?
walsh-multiply-ask-merge = Imamo sve tri kratke korelacije. Koja su prva dva elementa ove?

walsh-multiply-proof-idea = _Korelacija_ `x ⋆ y` ima elemente `∑_j x_j·y_(j+t)`, uz cikličke indekse. Uz `x_j = u_(−j)` i dovoljno nula to su stupci od `u·v`.
walsh-multiply-proof-halves = _Parni i neparni._ Uz `P = E + O` i `S = E − O`, u zbroju `a + d` ostaju članovi s indeksima iste parnosti, a u `a − d` mješoviti.
walsh-multiply-proof-merge = _Jedan član odstupa._ U neparnom elementu neparni `x` množi parni `y` sljedećeg para. Taj je član `f`, pa ga `f_(t+1) − f_t` premješta.
walsh-multiply-proof-count = _Brojenje._ Za duljinu 2 zakret od `f` ništa ne mijenja, pa su dovoljna dva produkta. Svaka viša razina ima tri poziva, što daje `2·3^(k−1)`.

walsh-multiply-fault-sign-slip = Oduzet dvostruki zakret
walsh-multiply-fault-sign-slip-why = Čest previd. `f` već sadrži faktor 2, a član na krivom mjestu treba ukloniti i pravi dodati, ne obratno.
walsh-multiply-fault-no-reversal = Bez obrtanja
walsh-multiply-fault-no-reversal-why = Stupac produkta sparuje znamenke čija mjesta imaju zbroj `k`. Korelacija sparuje one čija mjesta imaju razliku `k`.
