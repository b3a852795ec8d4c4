add-title = Sabiranje
add-summary = Kolonu po kolonu, i zašto prenos nikad nije veći od 1.
add-figure = Dva broja po kolonama, iznad njih prenosi, a ispod crte zbir.
add-keywords = zbir plus prenos binarno

add-example-nines = Sve devetke
add-example-short = Kratak prenos

add-event-swap = zamena sabiraka
add-event-carry = prenos
add-event-ripple = kolona van v koja prosleđuje prenos
add-event-absorb = prenos koji staje van v
add-event-last-carry = prenos iz najviše kolone

add-remark-swap = `u` nije kraći
add-remark-last = poslednji prenos

add-claim-carry = Prenos je 0 ili 1
add-claim-total = Kolona je manja od dvostruke osnove
add-claim-ripple = Najveća cifra prosleđuje prenos
add-claim-absorb = Ostale cifre zaustavljaju prenos

add-start = Brojeve ⟨u⟩ i ⟨v⟩ sabiramo zdesna. Prenos ide ulevo, pa je svaka cifra konačna čim je zapišemo.
add-swap =
    ⟨?ℓ(u) > ℓ(v)⟩ Drugi broj je duži, pa im zamenimo imena. Zbir je isti, a `u` sada poslednji ostaje bez
    cifara.
add-column =
    ⟨?c_(i−1) = 0⟩ Kolona ⟨i⟩ daje ⟨u_i + v_i = t⟩.
    ⟨?c_(i−1) ≠ 0⟩ Kolona ⟨i⟩ daje ⟨u_i + v_i + c_(i−1) = t⟩.
    ⟨?t < b⟩ To je manje od ⟨b⟩, dakle već cifra, pa prenosa nema.
add-carry =
    ⟨?c_(i−1) = 0⟩ Kolona ⟨i⟩ daje ⟨u_i + v_i = t⟩.
    ⟨?c_(i−1) ≠ 0⟩ Kolona ⟨i⟩ daje ⟨u_i + v_i + c_(i−1) = t⟩.
    ⟨?t ≥ b⟩ To je previše za jednu cifru. Pišemo ⟨w_i⟩ i prenosimo ⟨c_i⟩: ⟨b⟩ u ovoj koloni vredi 1 u
    sledećoj.
add-ripple =
    ⟨?u_i = b − 1⟩ Broj `v` je potrošen, ali prenos nailazi na ⟨u_i⟩, najveću cifru. Ona postaje ⟨w_i⟩, a
    prenos ide dalje.
add-absorb = Cifra ⟨u_i⟩ prima prenos i postaje ⟨w_i⟩. Van `v` novi prenos ne može da nastane.
add-last-carry =
    Iz najviše kolone ostao je prenos ⟨c_(ℓ(u)−1)⟩, koji nema kuda, pa postaje nova vodeća cifra.
add-done = ⟨u + v = w⟩. Svaka kolona se slaže, pa se slaže i ceo zbir.

add-ask-column =
    ⟨?c_(i−1) = 0⟩ Kolona ⟨i⟩ daje ⟨u_i + v_i⟩.
    ⟨?c_(i−1) ≠ 0⟩ Kolona ⟨i⟩ daje ⟨u_i + v_i + c_(i−1)⟩.
    ⟨?⟩ Koju cifru pišemo, a šta prenosimo?

add-theorem =
    Za `u, v ≥ 0` u osnovi `b ≥ 2` algoritam vraća cifre broja `w = u + v`. Ima ih najviše za jednu više nego
    u dužem operandu.
add-proof-bound = _Prenos je 0 ili 1,_ pa je umesto deljenja dovoljno jedno poređenje.
    .total = dve cifre od najviše `b − 1` i, po indukciji, prenos od najviše 1
    .carry = `c_i = ⌊t/b⌋`, a `t < 2·b`
add-proof-beyond = _Van kraćeg broja_ je `v_i = 0`, pa ostaju tri slučaja.
    .ripple = vrednost kolone je tačno `b`
    .absorb = vrednost kolone je manja od `b`
    .unchanged = vrednost kolone je sama cifra
add-proof-end = _Posle poslednje kolone_ je `i = ℓ(u) − 1`.
    .whole = `u` nije kraći, pa nijedan operand nema cifru iznad pozicije `i`
    .written = poslednji prenos je 0 ili 1, a 1 se zapisuje kao cifra na poziciji `i + 1`
    .result = invarijanta povezuje ta dva reda
    .length =
        zapisana je po jedna cifra za svaku kolonu i možda poslednji prenos; `w ≥ u`, pa nema vodeće nule
add-proof-word =
    _Osnova za mašinsku reč._ Na računaru je algoritam tačan za sve operande ako i samo ako u reč staje
    `2·b − 1`. Za označenu reč od 32 bita najveća takva osnova je `2^30`.
    .largest = veća vrednost se nikad ne računa, a dve cifre `b − 1` sa prenosom je dostižu

add-correction-length =
    Posle poslednjeg prenosa naš primerak postavlja stepen na `deg(w) + 1`, a treba `deg(u) + 1`. Tada
    `deg(w)` još nema vrednost, pa 99 + 1 ne dobija svoj stepen 2.

add-fault-drop-carry = Bez poslednjeg prenosa
add-fault-drop-carry-why =
    Invarijanta je važila u svakoj koloni, ali ona i prenos računa kao deo zbira. Za poslednji korak
    dokaza taj prenos mora biti zapisan.
