add-title = Zbrajanje
add-summary = Stupac po stupac, i zašto prijenos nikad nije veći od 1.
add-figure = Dva potpisana broja, iznad njih prijenosi, a ispod crte zbroj.
add-keywords = zbroj plus prijenos binarno

add-example-nines = Devetke
add-example-short = Kratki prijenos

add-event-swap = zamjena operanada
add-event-carry = prijenos
add-event-ripple = stupac izvan v koji prosljeđuje prijenos
add-event-absorb = prijenos koji staje izvan v
add-event-last-carry = prijenos iz vodećeg stupca

add-remark-swap = `u` nije kraći
add-remark-last = zadnji prijenos

add-claim-carry = Prijenos je 0 ili 1
add-claim-total = Stupac je manji od dvostruke baze
add-claim-ripple = Najveća znamenka propušta prijenos
add-claim-absorb = Ostale znamenke zaustavljaju prijenos

add-start =
    Brojeve ⟨u⟩ i ⟨v⟩ zbrajamo zdesna. Prijenos ide ulijevo, pa je svaka znamenka konačna čim je zapišemo.
add-swap =
    ⟨?ℓ(u) > ℓ(v)⟩ Drugi je broj dulji, pa im zamijenimo imena. Zbroj je isti, a `u` sada zadnji ostaje bez
    znamenki.
add-column =
    ⟨?c_(i−1) = 0⟩ Stupac ⟨i⟩ daje ⟨u_i + v_i = t⟩.
    ⟨?c_(i−1) ≠ 0⟩ Stupac ⟨i⟩ daje ⟨u_i + v_i + c_(i−1) = t⟩.
    ⟨?t < b⟩ To je manje od ⟨b⟩, dakle već znamenka, pa prijenosa nema.
add-carry =
    ⟨?c_(i−1) = 0⟩ Stupac ⟨i⟩ daje ⟨u_i + v_i = t⟩.
    ⟨?c_(i−1) ≠ 0⟩ Stupac ⟨i⟩ daje ⟨u_i + v_i + c_(i−1) = t⟩.
    ⟨?t ≥ b⟩ To je previše za jednu znamenku. Pišemo ⟨w_i⟩ i prenosimo ⟨c_i⟩: ⟨b⟩ u ovom stupcu vrijedi 1 u
    sljedećem.
add-ripple =
    ⟨?u_i = b − 1⟩ Broj `v` je potrošen, ali prijenos nailazi na ⟨u_i⟩, najveću znamenku. Ona postaje ⟨w_i⟩, a
    prijenos ide dalje.
add-absorb = Znamenka ⟨u_i⟩ prima prijenos i postaje ⟨w_i⟩. Izvan broja `v` novi prijenos ne može nastati.
add-last-carry = Iz vodećeg stupca ostao je prijenos ⟨c_(ℓ(u)−1)⟩. Stupaca više nema, pa on postaje nova vodeća znamenka.
add-done = ⟨u + v = w⟩. Jednakost vrijedi u svakom stupcu, pa i za cijeli zbroj.

add-ask-column =
    ⟨?c_(i−1) = 0⟩ Stupac ⟨i⟩ daje ⟨u_i + v_i⟩.
    ⟨?c_(i−1) ≠ 0⟩ Stupac ⟨i⟩ daje ⟨u_i + v_i + c_(i−1)⟩.
    ⟨?⟩ Koju znamenku pišemo, a što prenosimo?

add-theorem =
    Za `u, v ≥ 0` u bazi `b ≥ 2` algoritam vraća znamenke broja `w = u + v`. Ima ih najviše za jednu više nego
    u duljem operandu.
add-proof-bound = _Prijenos je 0 ili 1,_ pa je umjesto dijeljenja dovoljna jedna usporedba.
    .total = dvije znamenke od najviše `b − 1` i, po indukciji, prijenos od najviše 1
    .carry = `c_i = ⌊t/b⌋`, a `t < 2·b`
add-proof-beyond = _Izvan kraćeg broja_ je `v_i = 0`, pa ostaju tri slučaja.
    .ripple = vrijednost stupca je točno `b`
    .absorb = vrijednost stupca manja je od `b`
    .unchanged = vrijednost stupca je sama znamenka
add-proof-end = _Nakon zadnjeg stupca_ je `i = ℓ(u) − 1`.
    .whole = `u` nije kraći, pa nijedan operand nema znamenku iznad mjesta `i`
    .written = zadnji je prijenos 0 ili 1, a 1 se zapisuje kao znamenka na mjestu `i + 1`
    .result = invarijanta povezuje ta dva retka
    .length =
        zapisana je po jedna znamenka za svaki stupac i možda zadnji prijenos; `w ≥ u`, pa nema vodeće nule
add-proof-word =
    _Baza za strojnu riječ._ Na računalu je algoritam točan za sve operande ako i samo ako u riječ stane
    `2·b − 1`. Za riječ od 32 bita s predznakom najveća je takva baza `2^30`.
    .largest = veća se vrijednost nikad ne računa, a dvije je znamenke `b − 1` s prijenosom dosežu

add-correction-length =
    Nakon zadnjeg prijenosa naš primjerak postavlja stupanj na `deg(w) + 1`, a treba `deg(u) + 1`. Tada
    `deg(w)` još nema vrijednost, pa 99 + 1 ne dobiva svoj stupanj 2.

add-fault-drop-carry = Bez zadnjeg prijenosa
add-fault-drop-carry-why =
    Invarijanta je vrijedila u svakom stupcu, ali ona u zbroj ubraja i prijenos. Zadnji korak dokaza traži
    da taj prijenos zapišemo.
