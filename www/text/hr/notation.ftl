chapter-notation = Pozicijski zapis

## Digits

digits-title = Znamenke
digits-summary = Uzastopnim dijeljenjem do znamenki u bilo kojoj bazi, a Hornerovom shemom natrag.
digits-example-bytes = Bajtovi
digits-phase-divide = dijeljenje
digits-phase-length = duljina
digits-phase-back = Horner
digits-event-divide = dijeljenje bazom
digits-event-length = brojenje znamenki
digits-event-horner = korak Hornerove sheme
digits-title-digits = Znamenke u bazi ⟨b⟩

digits-remark-back = Hornerova shema

digits-claim-split = Dijeljenje odvaja jednu znamenku
digits-claim-place = To je znamenka ovog mjesta
digits-claim-horner = Horner ponavlja kvocijente
digits-claim-length = Duljina je logaritam
digits-claim-ratio = Duljine su razmjerne, `λ ≈ log_b 10`

digits-start = Da zapišemo ⟨u⟩ u bazi ⟨b⟩, uzastopno dijelimo brojem ⟨b⟩. Svaki je ostatak znamenka, počevši od najniže.
digits-divide = ⟨q = q′·b + d_i⟩. Sva su viša mjesta višekratnici od ⟨b⟩, pa ostatak ⟨d_i⟩ mora biti znamenka na mjestu ⟨i⟩.
digits-length =
    Ništa nije ostalo, pa je duljina u bazi ⟨b⟩ jednaka ⟨n⟩, a u dekadskoj ⟨ℓ(u)⟩. Promjena baze samo
    množi duljinu približno konstantom.
digits-length-short = Ništa nije ostalo, pa je duljina u bazi ⟨b⟩ jednaka ⟨n⟩.
digits-horner =
    Sada natrag: ⟨h′·b + d_i = h⟩. Množenje bazom oslobađa mjesto za sljedeću znamenku, pa se kvocijenti
    vraćaju obrnutim redom.
digits-done = Hornerova shema vratila je ⟨u⟩, a to ne bi dale nikoje druge znamenke manje od ⟨b⟩.
digits-done-zero = Nulu ne treba dijeliti, pa ona uopće nema znamenki. Duljina joj je 0 u svakoj bazi.
digits-ask-divide = Podijelimo ⟨q⟩ brojem ⟨b⟩. Koliki su kvocijent i znamenka?
digits-ask-horner = Vrijednost je dosad ⟨h′⟩, a sljedeća znamenka ⟨d_i⟩. Kolika je nova vrijednost?

digits-proof-idea =
    _Jedinstvenost._ Dijeljenje s ostatkom prikazuje `q` kao `q′·b + d`, uz `0 ≤ d < b`, na točno jedan način.
    Time je određena zadnja znamenka, a indukcijom po `q′` i sve ostale.
digits-proof-ends = _Postupak staje._ Zbog `b ≥ 2` svaki je kvocijent manji od prethodnog. Zadnji pozitivni je vodeća znamenka.
digits-proof-length =
    _Duljina._ Broj ima `n` znamenki točno onda kad je `b^(n−1) ≤ u < b^n`. Duljine su dakle logaritmi i u
    dvjema se bazama razlikuju približno za konstantan faktor, što ne mijenja red veličine.
digits-proof-back = _Put natrag_ čita iste jednakosti od zadnje prema prvoj. To je Hornerova shema.

digits-fault-stop-early = Stani kad je kvocijent manji od baze
digits-fault-stop-early-why = Jednakosti zajedno daju `u` tek kad je kvocijent 0. Zadnji je kvocijent vodeća znamenka, a ona nije zapisana.

## Comparison

compare-title = Usporedba
compare-summary = Dulji je broj veći; inače odlučuje prva različita znamenka.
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

compare-claim-lengths = Duljine su uspoređene
compare-claim-agree = Znamenke lijevo od oznake su jednake
compare-claim-digits = Ove su znamenke uspoređene
compare-claim-outweighs = Ovo mjesto nadjačava sva niža

compare-start = Što je veće, ⟨u⟩ ili ⟨v⟩? Znamenke to kazuju bez računanja, najčešće na prvi pogled.
compare-longer = Duljine su ⟨ℓ(u)⟩ i ⟨ℓ(v)⟩. Vodećih nula nema, pa je dulji broj veći, kakve god bile znamenke.
compare-same-length = Oba su duljine ⟨ℓ(u)⟩, pa odlučuju znamenke. Krećemo slijeva, gdje im je težina najveća.
compare-equal = Na mjestu ⟨i⟩ oba imaju ⟨u_i⟩. To obama pridonosi jednako, pa gledamo mjesto niže.
compare-differ =
    Na mjestu ⟨i⟩ stoje ⟨u_i⟩ i ⟨v_i⟩. Sva niža mjesta zajedno vrijede manje od jedinice na ovome, pa ih
    ne treba čitati.
compare-done =
    { $sign ->
        [0] Sve su znamenke jednake, pa su brojevi jednaki, a predznak je 0.
        [1] Broj ⟨u⟩ je veći, pa je predznak od `u − v` jednak 1.
       *[other] Broj ⟨u⟩ je manji, pa je predznak od `u − v` jednak −1.
    }
compare-ask-length = Usporedimo duljine. Je li predznak 1, 0 ili −1?
compare-ask-digit = Usporedimo znamenke na mjestu ⟨i⟩. Je li predznak od `u_i − v_i` jednak 1, 0 ili −1?

compare-proof-idea = _Težine._ Znamenke ispod mjesta `i` daju najviše `b^i − 1`, što je manje od jedne jedinice na mjestu `i`.
compare-proof-length = _Duljine._ Dulji broj ima znamenku barem 1 na mjestu do kojeg kraći ne seže.
compare-proof-scan = _Invarijanta._ Sve znamenke lijevo od oznake su jednake, pa se u `u − v` krate.
compare-proof-decide =
    _Odluka._ Prva razlika vrijedi barem `b^i`, a sve iza nje manje. Kod slučajnih znamenki javlja se
    većinom odmah; zadnje mjesto čitamo samo ako se sva viša podudaraju.

compare-fault-from-the-right = Pregled zdesna
compare-fault-from-the-right-why = Znamenka odlučuje samo ako su sve više znamenke jednake. Idući zdesna, ne znamo ništa o mjestima veće težine.
compare-fault-skip-single = Stupanj 0 shvaćen kao nula
compare-fault-skip-single-why = Čest previd: nula ima stupanj −1. Stupanj 0 ima jednoznamenkasti broj, a ta znamenka nije uspoređena.
