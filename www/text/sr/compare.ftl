compare-figure = Dva broja sa ishodom svake kolone između njih, a ispod delovi brojevne prave koje njihove cifre biraju.
compare-title = Poređenje
compare-summary = Duži broj je veći; inače odlučuje prva cifra u kojoj se razlikuju.
compare-title-parts = Od { $from } do { $to }: mesto { $place } bira deo
compare-keywords = poredak manje veće znak

compare-example-longer = Duži
compare-example-equal = Jednaki

compare-phase-length = dužine
compare-phase-scan = sleva

compare-event-longer = brojevi različite dužine
compare-event-same-length = brojevi iste dužine
compare-event-equal = jednake cifre
compare-event-differ = različite cifre

compare-remark-longer = duži je veći
compare-remark-differ = ove cifre odlučuju

compare-symbols =
    `s`: znak poslednjeg poređenja, dužina ili cifara
    `sign`: rezultat: 1 za `u > v`, 0 za `u = v`, −1 za `u < v`

compare-claim-lengths = Dužine su upoređene
compare-claim-agree = Cifre iznad pozicije `i` su jednake
compare-claim-digits = Ove cifre su upoređene
compare-claim-outweighs = Ova pozicija vredi više od svih nižih

compare-start = Koji je veći, ⟨u⟩ ili ⟨v⟩? Najpre poredimo dužine, a zatim cifre sleva.
compare-longer =
    ⟨?ℓ(u) ≠ ℓ(v)⟩ Dužine su ⟨ℓ(u)⟩ i ⟨ℓ(v)⟩. Vodeće nule se ne pamte, pa je duži broj veći, bez obzira na
    cifre.
compare-same-length =
    ⟨?ℓ(u) = ℓ(v) > 0⟩ Oba imaju dužinu ⟨ℓ(u)⟩, pa odlučuju cifre. Najviše vrede one sasvim levo.
    ⟨?ℓ(u) = ℓ(v) = 0⟩ Oba su nula, a ona nema cifara za poređenje.
compare-equal =
    ⟨?u_i = v_i⟩ Na poziciji ⟨i⟩ oba imaju ⟨u_i⟩, što oboma dodaje isto.
    ⟨?i > 0⟩ Gledamo jednu poziciju niže.
compare-differ =
    ⟨?u_i ≠ v_i⟩ Na poziciji ⟨i⟩ cifre se razlikuju: ⟨u_i⟩ i ⟨v_i⟩.
    ⟨?i > 0⟩ Sve niže pozicije zajedno vrede manje od jedne jedinice ovde, pa ih ne treba čitati.
compare-done =
    ⟨?u = v⟩ Sve cifre su iste, pa su brojevi jednaki, a znak je ⟨sign⟩.
    ⟨?u > v⟩ ⟨u > v⟩, pa je znak od `u − v` jednak ⟨sign⟩.
    ⟨?u < v⟩ ⟨u < v⟩, pa je znak od `u − v` jednak ⟨sign⟩.

compare-ask-length = Uporedimo dužine. Da li je znak 1, 0 ili −1?
compare-ask-digit = Uporedimo cifre na poziciji ⟨i⟩. Da li `u_i − v_i` ima znak 1, 0 ili −1?

compare-theorem =
    Za `u, v ≥ 0`, zapisane bez vodećih nula, algoritam vraća `sgn(u − v)` bez ijedne aritmetičke operacije.
compare-proof-begin = _Na početku_ je `i` najviša pozicija na kojoj `u` ili `v` ima cifru.
    .short = iznad pozicije `i` nema cifara, pa su obe strane invarijante 0
compare-proof-equal = _Jednake cifre čuvaju invarijantu._
    .before = invarijanta pre ovog koraka
    .digits = poređenje je dalo `s = 0`
    .after = prvi red puta `b` plus drugi; to je invarijanta za `i − 1`
compare-proof-longer = _Različite dužine odlučuju._
    .first = vodeća cifra broja `u` je bar 1
    .second = vodeća cifra broja `v` je bar 1
compare-proof-differ = _Odlučuju prve različite cifre._
    .split = po invarijanti se više cifre poništavaju
    .weight = oba niža dela su između 0 i `b^i − 1`, a cifre se razlikuju bar za 1
    .sign = veći član daje zbiru znak
compare-proof-end = _Rezultat._
    .equal = 0 se vraća tek kad se slože sve pozicije: invarijanta za `i = −1`
    .decided = odlučile su dužine ili prve različite cifre
compare-proof-count =
    _Bez aritmetike._ Vreme je najviše srazmerno sa `ℓ(u)`, a za slučajne cifre u proseku konstantno. Dodatni prostor je konstantan.
    .none = svaki `sgn` u algoritmu je jedno poređenje, a poređenja se ne broje

compare-correction-single =
    U našem primerku cifre se porede samo za `deg(u) > 0`, a treba `deg(u) ≥ 0`. Kako piše, 3 i 5 ispadaju
    jednaki.

compare-fault-from-the-right = Pregled zdesna
compare-fault-from-the-right-why = Cifra odlučuje samo ako se poklapaju sve cifre levo od nje. Idući zdesna, ništa ne znamo o pozicijama koje vrede više.
compare-fault-skip-single = Stepen 0 shvaćen kao broj nula
compare-fault-skip-single-why = Česta omaška: nula ima stepen −1. Stepen 0 ima jednocifren broj, a ta cifra nije ni upoređena.
