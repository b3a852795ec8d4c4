compare-figure = Dva broja s ishodom svakog stupca između njih, a ispod dijelovi brojevnog pravca koje njihove znamenke biraju.
compare-title = Usporedba
compare-summary = Dulji je broj veći; inače odlučuje prva različita znamenka.
compare-title-parts = Od { $from } do { $to }: mjesto { $place } bira dio
compare-keywords = uređaj manje veće predznak

compare-example-longer = Dulji
compare-example-equal = Jednaki

compare-phase-length = duljine
compare-phase-scan = slijeva

compare-event-longer = brojevi različitih duljina
compare-event-same-length = brojevi iste duljine
compare-event-equal = jednake znamenke
compare-event-differ = različite znamenke

compare-remark-longer = dulji je veći
compare-remark-differ = ove znamenke odlučuju

compare-symbols =
    `s`: predznak zadnje usporedbe, duljina ili znamenki
    `sign`: rezultat: 1 za `u > v`, 0 za `u = v`, −1 za `u < v`

compare-claim-lengths = Duljine su uspoređene
compare-claim-agree = Znamenke iznad mjesta `i` su jednake
compare-claim-digits = Ove su znamenke uspoređene
compare-claim-outweighs = Ovo mjesto nadjačava sva niža

compare-start = Koji je veći, ⟨u⟩ ili ⟨v⟩? Najprije uspoređujemo duljine, a zatim znamenke slijeva.
compare-longer =
    ⟨?ℓ(u) ≠ ℓ(v)⟩ Duljine su ⟨ℓ(u)⟩ i ⟨ℓ(v)⟩. Vodeće se nule ne pamte, pa je dulji broj veći, bez obzira na
    znamenke.
compare-same-length =
    ⟨?ℓ(u) = ℓ(v) > 0⟩ Oba imaju duljinu ⟨ℓ(u)⟩, pa odlučuju znamenke. Najviše vrijede one sasvim lijevo.
    ⟨?ℓ(u) = ℓ(v) = 0⟩ Oba su nula, a ona nema znamenki za usporedbu.
compare-equal =
    ⟨?u_i = v_i⟩ Na mjestu ⟨i⟩ oba imaju ⟨u_i⟩, što oboma dodaje isto.
    ⟨?i > 0⟩ Gledamo jedno mjesto niže.
compare-differ =
    ⟨?u_i ≠ v_i⟩ Na mjestu ⟨i⟩ znamenke se razlikuju: ⟨u_i⟩ i ⟨v_i⟩.
    ⟨?i > 0⟩ Sva niža mjesta zajedno vrijede manje od jedne jedinice ovdje, pa ih ne treba čitati.
compare-done =
    ⟨?u = v⟩ Sve su znamenke iste, pa su brojevi jednaki, a predznak je ⟨sign⟩.
    ⟨?u > v⟩ ⟨u > v⟩, pa je predznak od `u − v` jednak ⟨sign⟩.
    ⟨?u < v⟩ ⟨u < v⟩, pa je predznak od `u − v` jednak ⟨sign⟩.

compare-ask-length = Usporedimo duljine. Je li predznak 1, 0 ili −1?
compare-ask-digit = Usporedimo znamenke na mjestu ⟨i⟩. Je li predznak od `u_i − v_i` jednak 1, 0 ili −1?

compare-theorem =
    Za `u, v ≥ 0`, zapisane bez vodećih nula, algoritam vraća `sgn(u − v)` bez ijedne aritmetičke operacije.
compare-proof-begin = _Na početku_ je `i` najviše mjesto na kojem `u` ili `v` ima znamenku.
    .short = iznad mjesta `i` nema znamenki, pa su obje strane invarijante 0
compare-proof-equal = _Jednake znamenke čuvaju invarijantu._
    .before = invarijanta prije ovog koraka
    .digits = usporedba je dala `s = 0`
    .after = prvi redak puta `b` plus drugi; to je invarijanta za `i − 1`
compare-proof-longer = _Različite duljine odlučuju._
    .first = vodeća znamenka broja `u` je barem 1
    .second = vodeća znamenka broja `v` je barem 1
compare-proof-differ = _Odlučuju prve različite znamenke._
    .split = po invarijanti se više znamenke krate
    .weight = oba su donja dijela između 0 i `b^i − 1`, a znamenke se razlikuju barem za 1
    .sign = veći član daje zbroju predznak
compare-proof-end = _Rezultat._
    .equal = 0 se vraća tek kad se slože sva mjesta: invarijanta za `i = −1`
    .decided = odlučile su duljine ili prve različite znamenke
compare-proof-count =
    _Bez aritmetike._ Vrijeme je najviše razmjerno s `ℓ(u)`, a za slučajne znamenke u prosjeku konstantno.
    Dodatni je prostor konstantan.
    .none = svaki `sgn` u algoritmu jedna je usporedba, a usporedbe se ne broje

compare-correction-single =
    U našem se primjerku znamenke uspoređuju samo za `deg(u) > 0`, a treba `deg(u) ≥ 0`. Kako piše, 3 i 5
    ispadaju jednaki.

compare-fault-from-the-right = Pregled zdesna
compare-fault-from-the-right-why = Znamenka odlučuje samo ako su sve više znamenke jednake. Idući zdesna, ne znamo ništa o mjestima veće težine.
compare-fault-skip-single = Stupanj 0 shvaćen kao nula
compare-fault-skip-single-why = Čest previd: nula ima stupanj −1. Stupanj 0 ima jednoznamenkasti broj, a ta znamenka nije uspoređena.
