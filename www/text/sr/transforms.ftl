chapter-transforms = Množenje pomoću transformacija
transforms-figure = Mapa etapa, a ispod tekuća: cifre, leptiri pored kružnice sa korenima, proizvodi ili prenosi.

transforms-event-reorder = preuređivanje po obrnutim bitovima
transforms-event-stage = faza leptira
transforms-event-butterfly = leptir
transforms-event-transformed = završena transformacija
transforms-event-pointwise = proizvod u tački

transforms-remark-fft = vrednosti u stepenima od `ω`
transforms-remark-reorder = po obrnutim bitovima
transforms-remark-stage = spaja polovine dužine `h`
transforms-remark-blocks = svaki blok
transforms-remark-forward = računanje vrednosti
transforms-remark-inverse = inverzna transformacija

transforms-title-roots = Nule od `x^⟨n⟩ − 1`
transforms-title-powers = Stepeni od `ω`
transforms-title-first-places = Prvih { $rows } mesta od { $n }
transforms-heading-index = indeks
transforms-heading-reversed = obrnuti bitovi
transforms-caption-residue = `ω` je { $root } po modulu { $modulus }
transforms-caption-squares = njihovi kvadrati: samo { $count }

transforms-symbols =
    `p`, `p_j`: vektor koji se transformiše i njegov element `j`; kao polinom ima te koeficijente
    `a`, `a_i`: lista u kojoj se računa transformacija i njen element `i`
    `n`: dužina transformacije, stepen dvojke
    `ω`: koren iz jedinice u transformaciji; njegov red je dužina transformacije
    `o`: mesto na kom blok počinje
    `h`: polovina dužine bloka
    `f`, `s`: blok transformiše elemente od `p` počev od indeksa `f`, sa korakom `s`
    `k`: indeks elementa, od 0; u leptiru se broji unutar bloka
    `x′`, `y′`: dva ulaza leptira
    `G`: element `i` posle transformacije sa `ω`, a zatim sa njegovim inverzom
    `S`: zbir stepena od `ω^m`, po jednog za svako mesto transformacije
    `dft(p, n)`: transformacija po definiciji: vrednosti od `p` u prvih `n` stepena od `ω`
    `rev(j, n)`: indeks `j`, zapisan sa `lg(n)` bitova i pročitan unazad
    `pad(u, n)`: elementi ili cifre od `u`, dopunjeni nulama do dužine `n`
    `residue(x, m)`: `x` kao ostatak: sa njim se računa po modulu `m`
    `j′`: pozicija na koju preuređivanje seli element `j`

transforms-claim-butterfly = Jedan proizvod daje vrednosti u `z` i `−z`
transforms-claim-block = `a_i` je element `k` transformacije bloka
transforms-claim-principal = Koren je glavni
transforms-claim-pointwise = Vrednosti su pomnožene
transforms-claim-placed = Svaka polovina bloka počinje pravim elementom
transforms-claim-halves = Svaka polovina počinje elementom 0 svoje transformacije
transforms-claim-values = To su vrednosti u stepenima od `ω`

transforms-reorder =
    ⟨?ℓ(p) > 2⟩ Obrnemo bitove svakog indeksa i element stavimo na to mesto. Tako u svakom bloku prvo dolaze
    elementi sa parnim, a zatim oni sa neparnim rednim brojem.
    ⟨?ℓ(p) ≤ 2⟩ Pri dužini ⟨ℓ(p)⟩ obrtanje bitova indeksa ništa ne menja, pa elementi ostaju na mestu.
transforms-stage =
    Svaki blok dužine ⟨h⟩ sadrži transformaciju svojih elemenata. Leptiri sada spajaju po dva takva bloka u
    blok dužine ⟨=2·h⟩.
transforms-butterfly =
    Množimo ⟨y′⟩ korenom ⟨z⟩. Ako taj proizvod dodamo na ⟨x′⟩, dobijamo ⟨a_i⟩, vrednost bloka u `z`. Ako ga
    oduzmemo, dobijamo ⟨a_(i+h)⟩, vrednost u `−z`.
    ⟨?modulus > 0⟩ Sve računamo po modulu ⟨modulus⟩.

transforms-ask-butterfly =
    ⟨?modulus > 0⟩ Računamo po modulu ⟨modulus⟩.
    ⟨?⟩ Ovaj leptir dobija ⟨x′⟩ i ⟨y′⟩, a koren mu je ⟨z⟩. Koja su njegova dva izlaza?

transforms-proof-reversed =
    _Blokovi dužine 1._ Invarijanta kaže da završen blok sadrži transformaciju, sa korenom `ω^s`, elemenata
    `p_f`, `p_(f+s)` i tako dalje. Pritom je `s` broj blokova te dužine, a `f` mesto bloka sa obrnutim
    bitovima. Jedan element je sam svoja transformacija.
    .placed = dodavanje `h` mestu `o` postavlja jedan bit, a on u obrnutom indeksu vredi `s`
transforms-proof-halves =
    _Obe polovine su završene._ Zbog obrtanja bitova jedna polovina počinje od `p_f`, a druga od `p_(f+s)`, sa
    korakom `2·s`.
    .ready = invarijanta za dužinu `h`, na elementu 0, gde je svaki stepen korena 1
transforms-proof-joined = _Leptir čuva invarijantu._ Blok ima dužinu `2·h` i koren `ω^s`, a `z ≡ ω^(k·s)`.
    .even = po indukciji, element `k` transformacije parnih elemenata
    .odd = isto za neparne elemente
    .butterfly = to leptir računa
    .sum = `x′` daje članove sa parnim `j`, a `z·y′` one sa neparnim `j`
    .difference = `ω^(h·s) ≡ −1`, pa `k + h` umesto `k` menja znak samo članovima sa neparnim `j`
transforms-proof-geometric =
    _Koren je glavni._ Neka je u polju red od `ω` jednak dužini transformacije. Neka `m` nije deljivo tom
    dužinom.
    .powers = koren iz jedinice zove se glavni ako je ovaj zbir 0 za svako takvo `m`
    .series = geometrijski red; `ω` na svoj red daje 1
    .zero = `ω^m − 1` nije 0, pa u polju time smemo da delimo
transforms-proof-inversion =
    _Inverzna transformacija._ Transformacija vektora `p` je lista njegovih vrednosti `p(ω^k)`. Neka je `ω`
    glavni koren i neka dužina ima inverz. Ako vrednosti transformišemo korenom `ω^(−1)` i podelimo dužinom,
    opet dobijamo `p`. Uzmimo bilo koje mesto `i`.
    .back = element `i` druge transformacije; dodavanje dužine eksponentu od `ω` ništa ne menja
    .swap = raspišemo `p(ω^k)` i zamenimo redosled sabiranja
    .single = za `j ≠ i` unutrašnji zbir je 0, jer je `ω` glavni; za `j = i` svaki njegov član je 1
transforms-ask-points = Operandi imaju dužine ⟨=ℓ(u)⟩ i ⟨=ℓ(v)⟩. Do koje dužine se dopunjuju?
transforms-claim-least-length = Najmanji stepen dvojke u koji staje proizvod
transforms-ask-place =
    Lista ima dužinu ⟨=ℓ(p)⟩, a pozicije se broje od 0. Na koju poziciju se pre prvog leptira seli element ⟨j⟩?
transforms-claim-mirrored = Dva najniža bita indeksa postaju dva najviša, obrnutim redom
