chapter-transforms = Množenje transformacijama
transforms-figure = Karta faza, a ispod trenutačna: znamenke, leptiri uz kružnicu s korijenima, produkti ili prijenosi.

transforms-event-reorder = preslagivanje po obrnutim bitovima
transforms-event-stage = faza leptira
transforms-event-butterfly = leptir
transforms-event-transformed = gotova transformacija
transforms-event-pointwise = produkt u točki

transforms-remark-fft = vrijednosti u potencijama od `ω`
transforms-remark-reorder = po obrnutim bitovima
transforms-remark-stage = spaja polovice duljine `h`
transforms-remark-blocks = svaki blok
transforms-remark-forward = izvrednjavanje
transforms-remark-inverse = inverzna transformacija

transforms-title-roots = Nultočke od `x^⟨n⟩ − 1`
transforms-title-powers = Potencije od `ω`
transforms-title-first-places = Prvih { $rows } mjesta od { $n }
transforms-heading-index = indeks
transforms-heading-reversed = obrnuti bitovi
transforms-caption-residue = `ω` je { $root } modulo { $modulus }
transforms-caption-squares = njihovi kvadrati: samo { $count }

transforms-symbols =
    `p`, `p_j`: vektor koji se transformira i njegov element `j`; kao polinom ima te koeficijente
    `a`, `a_i`: lista u kojoj se računa transformacija i njezin element `i`
    `n`: duljina transformacije, potencija od 2
    `ω`: korijen iz jedinice u transformaciji; njegov je red duljina transformacije
    `o`: mjesto na kojem blok počinje
    `h`: polovica duljine bloka
    `f`, `s`: blok transformira elemente od `p` počevši od indeksa `f`, s korakom `s`
    `k`: indeks elementa, od 0; u leptiru se broji unutar bloka
    `x′`, `y′`: dva ulaza leptira
    `G`: element `i` nakon transformacije s `ω`, a zatim s njegovim inverzom
    `S`: zbroj potencija od `ω^m`, po jedne za svako mjesto transformacije
    `dft(p, n)`: transformacija po definiciji: vrijednosti od `p` u prvih `n` potencija od `ω`
    `rev(j, n)`: indeks `j`, zapisan s `lg(n)` bitova i pročitan unatrag
    `pad(u, n)`: elementi ili znamenke od `u`, dopunjeni nulama do duljine `n`
    `residue(x, m)`: `x` kao ostatak: s njim se računa modulo `m`
    `j′`: mjesto na koje preslagivanje seli element `j`

transforms-claim-butterfly = Jedan produkt daje vrijednosti u `z` i `−z`
transforms-claim-block = `a_i` je element `k` transformacije bloka
transforms-claim-principal = Korijen je glavni
transforms-claim-pointwise = Vrijednosti su pomnožene
transforms-claim-placed = Svaka polovica bloka počinje pravim elementom
transforms-claim-halves = Svaka polovica počinje elementom 0 svoje transformacije
transforms-claim-values = To su vrijednosti u potencijama od `ω`

transforms-reorder =
    ⟨?ℓ(p) > 2⟩ Obrnemo bitove svakog indeksa i element stavimo na to mjesto. Tako u svakom bloku najprije
    dolaze elementi s parnim, a zatim oni s neparnim rednim brojem.
    ⟨?ℓ(p) ≤ 2⟩ Pri duljini ⟨ℓ(p)⟩ obrtanje bitova indeksa ništa ne mijenja, pa elementi ostaju na mjestu.
transforms-stage =
    Svaki blok duljine ⟨h⟩ sadrži transformaciju svojih elemenata. Leptiri sada spajaju po dva takva bloka u
    blok duljine ⟨=2·h⟩.
transforms-butterfly =
    Množimo ⟨y′⟩ korijenom ⟨z⟩. Dodamo li taj produkt na ⟨x′⟩, dobivamo ⟨a_i⟩, vrijednost bloka u `z`.
    Oduzmemo li ga, dobivamo ⟨a_(i+h)⟩, vrijednost u `−z`.
    ⟨?modulus > 0⟩ Sve računamo modulo ⟨modulus⟩.

transforms-ask-butterfly =
    ⟨?modulus > 0⟩ Računamo modulo ⟨modulus⟩.
    ⟨?⟩ Ovaj leptir prima ⟨x′⟩ i ⟨y′⟩, a korijen mu je ⟨z⟩. Koja su mu dva izlaza?

transforms-proof-reversed =
    _Blokovi duljine 1._ Invarijanta kaže da gotov blok sadrži transformaciju, s korijenom `ω^s`, elemenata
    `p_f`, `p_(f+s)` i tako dalje. Pritom je `s` broj blokova te duljine, a `f` mjesto bloka s obrnutim
    bitovima. Jedan je element sam svoja transformacija.
    .placed = dodavanje `h` mjestu `o` postavlja jedan bit, a on u obrnutom indeksu vrijedi `s`
transforms-proof-halves =
    _Obje su polovice gotove._ Zbog obrtanja bitova jedna polovica počinje od `p_f`, a druga od `p_(f+s)`, s
    korakom `2·s`.
    .ready = invarijanta za duljinu `h`, na elementu 0, gdje je svaka potencija korijena 1
transforms-proof-joined = _Leptir čuva invarijantu._ Blok ima duljinu `2·h` i korijen `ω^s`, a `z ≡ ω^(k·s)`.
    .even = po indukciji, element `k` transformacije parnih elemenata
    .odd = isto za neparne elemente
    .butterfly = to leptir računa
    .sum = `x′` daje članove s parnim `j`, a `z·y′` one s neparnim `j`
    .difference = `ω^(h·s) ≡ −1`, pa `k + h` umjesto `k` mijenja predznak samo članovima s neparnim `j`
transforms-proof-geometric =
    _Korijen je glavni._ Neka je u polju red od `ω` jednak duljini transformacije. Neka `m` nije višekratnik
    te duljine.
    .powers = korijen iz jedinice zove se glavni ako je ovaj zbroj 0 za svaki takav `m`
    .series = geometrijski red; `ω` na svoj red daje 1
    .zero = `ω^m − 1` nije 0, pa u polju time smijemo dijeliti
transforms-proof-inversion =
    _Inverzna transformacija._ Transformacija vektora `p` lista je njegovih vrijednosti `p(ω^k)`. Neka je
    `ω` glavni korijen i neka duljina ima inverz. Transformiramo li vrijednosti korijenom `ω^(−1)` i
    podijelimo duljinom, opet dobivamo `p`. Uzmimo bilo koje mjesto `i`.
    .back = element `i` druge transformacije; dodavanje duljine eksponentu od `ω` ništa ne mijenja
    .swap = raspišemo `p(ω^k)` i zamijenimo redoslijed zbrajanja
    .single = za `j ≠ i` unutarnji je zbroj 0, jer je `ω` glavni; za `j = i` svaki je njegov član 1
transforms-ask-points = Operandi imaju duljine ⟨=ℓ(u)⟩ i ⟨=ℓ(v)⟩. Do koje se duljine dopunjuju?
transforms-claim-least-length = Najmanja potencija od 2 u koju stane produkt
transforms-ask-place =
    Lista ima duljinu ⟨=ℓ(p)⟩, a mjesta se broje od 0. Na koje se mjesto prije prvog leptira seli element ⟨j⟩?
transforms-claim-mirrored = Dva najniža bita indeksa postaju dva najviša, obrnutim redom
