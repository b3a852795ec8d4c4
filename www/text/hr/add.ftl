add-title = Zbrajanje
add-summary = Stupac po stupac, i zašto prijenos nikad nije veći od 1.

add-example-nines = Devetke
add-example-short = Kratki prijenos

add-event-swap = zamjena operanada
add-event-carry = prijenos
add-event-ripple = prijenos koji se širi izvan v
add-event-absorb = prijenos koji staje izvan v
add-event-last-carry = prijenos iz vodećeg stupca

add-line-swap = `c ← 0`; _ako_ je `v` dulji od `u`, zamijeni ih
add-line-total = `t ← u_i + v_i + c`
add-line-compare = _ako_ `t ≥ b`: `w_i ← t − b; c ← 1` _inače_ `w_i ← t; c ← 0`
add-line-ripple = _ako_ `u_i = b − 1`: `w_i ← 0` _inače_ `w_i ← u_i + 1; c ← 0`
add-line-last = _ako_ `c = 1`, to je vodeća znamenka od `w`

add-claim-carry = Prijenos je 0 ili 1
add-claim-total = Stupac je manji od dvostruke baze
add-claim-ripple = Najveća znamenka propušta prijenos
add-claim-absorb = Svaka druga zaustavlja prijenos

add-start =
    Brojeve { $u } i { $v } zbrajamo zdesna. Prijenos ide samo ulijevo, pa je svaka znamenka konačna čim je
    zapišemo.
add-swap = Drugi je broj dulji, pa im zamijenimo imena. Zbroj je isti, a `u` sada zadnji ostaje bez znamenki.
add-column = Stupac { $i } daje { $sum } = { $t }. To je manje od { $b }, dakle već znamenka, pa prijenosa nema.
add-carry =
    Stupac { $i } daje { $sum } = { $t }, previše za jednu znamenku. Pišemo { $digit } i prenosimo { $carry }:
    { $b } u ovom stupcu vrijedi 1 u sljedećem.
add-ripple =
    Broj `v` je potrošen, ali prijenos nailazi na { $top }, najveću znamenku. Ona prelazi u { $digit }, a
    prijenos ide dalje.
add-absorb = Znamenka { $top } prima prijenos i postaje { $digit }. Izvan broja `v` novi prijenos ne može nastati.
add-last-carry = Iz vodećeg stupca ostao je prijenos { $carry }. Stupaca više nema, pa on postaje nova vodeća znamenka.
add-done = { $u } + { $v } = { $w }. Jednakost vrijedi u svakom stupcu, pa i za cijeli zbroj.

add-ask-column = Stupac { $i } daje { $sum }. Koju znamenku pišemo, a što prenosimo?

add-proof-idea =
    _Invarijanta._ Nakon stupca `i` zapisane znamenke i prijenos zajedno vrijede koliko i zadnjih
    `i + 1` znamenki brojeva `u` i `v`. Prije prvog stupca obje su strane 0.
add-proof-column =
    _Stupac je čuva._ Zbroj stupca `t` rastavimo kao `c_i·b + w_i`. Pomnožimo to s `b^i` i dodajmo
    invarijanti: stari se prijenos krati, a novi dolazi na njegovo mjesto.
add-proof-bound =
    _Prijenos je 0 ili 1._ Dvije znamenke i takav prijenos daju najviše `2b − 1`, pa je i sljedeći prijenos
    0 ili 1. Zato umjesto dijeljenja dostaje jedna usporedba.
add-proof-beyond =
    _Izvan kraćeg broja_ prijenos prolazi kroz znamenke `b − 1`, staje na prvoj drukčijoj i više se ne
    javlja. Ostalo se prepisuje, pa složenost ovisi o kraćem broju.
add-proof-end = _Na kraju_ invarijanta obuhvaća sve znamenke. Kad sprijeda dopišemo zadnji prijenos, ona glasi `w = u + v`.

add-fault-drop-carry = Bez zadnjeg prijenosa
add-fault-drop-carry-last = zaboravi `c`
add-fault-drop-carry-why =
    Invarijanta je vrijedila u svakom stupcu, ali ona u zbroj ubraja i prijenos. Zadnji korak dokaza traži
    da taj prijenos zapišemo.
