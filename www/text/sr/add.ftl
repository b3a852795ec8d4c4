add-title = Sabiranje
add-summary = Kolonu po kolonu, i zašto prenos nikad nije veći od 1.

add-example-nines = Sve devetke
add-example-short = Kratak prenos

add-event-swap = zamena sabiraka
add-event-carry = prenos
add-event-ripple = prenos koji se širi iza v
add-event-absorb = prenos koji staje iza v
add-event-last-carry = prenos iz najviše kolone

add-line-swap = `c ← 0`; _ako_ je `v` duži od `u`, zameni ih
add-line-total = `t ← u_i + v_i + c`
add-line-compare = _ako_ `t ≥ b`: `w_i ← t − b; c ← 1` _inače_ `w_i ← t; c ← 0`
add-line-ripple = _ako_ `u_i = b − 1`: `w_i ← 0` _inače_ `w_i ← u_i + 1; c ← 0`
add-line-last = _ako_ `c = 1`, to je vodeća cifra broja `w`

add-claim-carry = Prenos je 0 ili 1
add-claim-total = Kolona je manja od dvostruke osnove
add-claim-ripple = Najveća cifra prosleđuje prenos
add-claim-absorb = Svaka druga cifra zaustavlja prenos

add-start =
    Brojeve { $u } i { $v } sabiramo zdesna. Prenos ide samo ulevo, pa je svaka cifra konačna čim je
    zapišemo.
add-swap =
    Drugi broj je duži, pa brojevi menjaju imena. Zbir je isti, a sada `u` poslednji ostaje bez cifara.
add-column =
    U koloni { $i } je { $sum } = { $t }. To je manje od { $b }, dakle već cifra, pa prenosa nema.
add-carry =
    U koloni { $i } je { $sum } = { $t }, previše za jednu cifru. Pišemo { $digit } i prenosimo { $carry }:
    { $b } u ovoj koloni vredi 1 u sledećoj.
add-ripple =
    `v` nema više cifara, ali prenos nailazi na { $top }, najveću cifru. Ona postaje { $digit }, a
    prenos ide dalje.
add-absorb = Cifra { $top } prima prenos i postaje { $digit }. Iza `v` novi prenos ne može da nastane.
add-last-carry =
    Iz najviše kolone ostao je prenos { $carry }, koji nema kuda, pa postaje nova vodeća cifra.
add-done = { $u } + { $v } = { $w }. Svaka kolona se slaže, pa se slaže i ceo zbir.

add-ask-column = U koloni { $i } je { $sum }. Koju cifru pišemo, a šta prenosimo?

add-proof-idea =
    _Invarijanta._ Posle kolone `i`, zapisane cifre i prenos zajedno vrede koliko i poslednjih `i + 1`
    cifara brojeva `u` i `v`. Pre prve kolone obe strane su 0.
add-proof-column =
    _Kolona je čuva._ Zbir kolone `t` rastavljamo kao `c_i·b + w_i`. Pomnožimo to sa `b^i` i dodajmo
    invarijanti: stari prenos se poništava, a na njegovo mesto dolazi novi.
add-proof-bound =
    _Prenos je 0 ili 1._ Dve cifre i takav prenos daju najviše `2b − 1`, pa je i sledeći prenos 0 ili 1.
    Zato je umesto deljenja dovoljno jedno poređenje.
add-proof-beyond =
    _Iza kraćeg broja_ prenos prolazi kroz cifre `b − 1`, staje na prvoj drugačijoj cifri i više se ne
    javlja. Ostalo se prepisuje, pa cenu određuje kraći broj.
add-proof-end =
    _Na kraju_ invarijanta obuhvata sve cifre. Kad ispred dopišemo poslednji prenos, ona glasi
    `w = u + v`.

add-fault-drop-carry = Bez poslednjeg prenosa
add-fault-drop-carry-last = zaboravi `c`
add-fault-drop-carry-why =
    Invarijanta je važila u svakoj koloni, ali ona i prenos računa kao deo zbira. Za poslednji korak
    dokaza taj prenos mora biti zapisan.
