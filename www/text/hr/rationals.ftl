chapter-rationals = Racionalni brojevi

rationals-example-smaller = Mnogo manji
rationals-example-coprime = Bez kraćenja
rationals-phase-denominator = nazivnik
rationals-phase-sum = zbroj
rationals-phase-reduce = kraćenje
rationals-phase-cancel = kraćenje
rationals-phase-multiply = množenje
rationals-event-zero = operand nula
rationals-title-denominators = Nazivnik
rationals-title-sizes = Duljina nazivnika
rationals-bar-naive = izmnoženo
rationals-bar-ours = prvo skraćeno
rationals-claim-lowest = Razlomak je neskrativ
rationals-remark-parts = brojnik i nazivnik
rationals-done-unreduced = Vrijednost ⟨w⟩ je točna, ali algoritam je dao ⟨w_1⟩ kroz ⟨w_2⟩, što se još može skratiti.
rationals-proof-idea = _Neskrativ razlomak_ je jedinstven i najkraći prikaz broja. Kraćenje tek na kraju tražilo bi najveću zajedničku mjeru (NZM) najvećih brojeva, pa kratimo što ranije.

## Sum and difference

rationals-event-common = nazivnici sa zajedničkim faktorom
rationals-event-coprime = relativno prosti nazivnici
rationals-event-expand = zajednički nazivnik
rationals-event-sum = zbroj brojnika
rationals-event-cancel = zbroj koji se može skratiti
rationals-event-lowest = već neskrativ zbroj
rationals-remark-sum = zbroj je `t/n`
rationals-remark-second = što se još krati
rationals-claim-common = To je sve što je nazivnicima zajedničko
rationals-claim-expanded = Razlomci ne mijenjaju vrijednost
rationals-claim-tops = Brojnici su zbrojeni
rationals-claim-identity = Kratiti se može samo faktor od `d`
rationals-zero = Jedan je član 0, pa je rezultat drugi, koji je već neskrativ.
rationals-common = Nazivnici imaju zajednički faktor ⟨d⟩. U zajedničkom nazivniku on treba samo jednom.
rationals-coprime = Nazivnici su relativno prosti, pa je njihov produkt najmanji zajednički nazivnik i poslije se ništa neće kratiti.
rationals-expand = Svaki razlomak proširimo samo faktorom koji mu nedostaje u nazivniku. Dobivamo ⟨n⟩, dok bi produkt nazivnika bio ⟨=u_2·v_2⟩.
rationals-sum = Uz isti nazivnik brojnici se zbrajaju: ⟨x + y = t⟩.
rationals-cancel = Zbroj i nazivnik imaju zajednički faktor ⟨e⟩. Ako zbroj nije 0, krati se samo faktor od ⟨d⟩, pa je to NZM malih brojeva.
rationals-lowest = Kratiti bi se mogao samo faktor od ⟨d⟩, a ⟨t⟩ nema takvog.
rationals-ask-common = Kolika je najveća zajednička mjera brojeva ⟨u_2⟩ i ⟨v_2⟩?
rationals-ask-expand = Svedimo oba na najmanji zajednički nazivnik. Koliki su brojnici, a koliki taj nazivnik?
rationals-ask-sum = Koliki je brojnik zbroja?
rationals-ask-second = Kojim se najvećim faktorom krati ⟨t⟩ kroz ⟨n⟩?
rationals-proof-common = _Najmanji nazivnik._ Uz `u_2 = d·u′_2` i `v_2 = d·v′_2` oba dijele `d·u′_2·v′_2`, a `u′_2` i `v′_2` su relativno prosti.
rationals-proof-identity = _Što se može kratiti._ Prosti faktor od `u′_2` dijeli `y`, ali ne dijeli ni `u_1` ni `v′_2`, pa ni `t`. Isto vrijedi za `v′_2`. Preostaje `d`.

rational-add-title = Zbrajanje razlomaka
rational-add-summary = Kratimo li prvo, svi brojevi ostaju mali.
rational-add-start = Da zbrojimo ⟨u⟩ i ⟨v⟩, treba nam zajednički nazivnik. Poslužio bi produkt nazivnika, ali on može biti daleko prevelik.
rational-add-done = ⟨u + v = w⟩, neskrativo, a NZM velikih brojeva nismo računali.
rational-add-fault-no-second-gcd = Bez druge NZM
rational-add-fault-no-second-gcd-why = Vrijednost je točna, ali najmanji zajednički nazivnik ne mora biti nazivnik zbroja. Kasnije operacije računaju na neskrativost, pa bi pogriješile.

rational-subtract-title = Oduzimanje razlomaka
rational-subtract-summary = Promijenimo jedan predznak i zbrojimo.
rational-subtract-event-negate = promjena predznaka
rational-subtract-remark-negate = pribroji suprotni broj
rational-subtract-claim-negated = Oduzeti znači dodati suprotni broj
rational-subtract-start = Da od ⟨u⟩ oduzmemo ⟨v⟩, dodamo suprotni broj. Predznak stoji u brojniku.
rational-subtract-negate = Drugi brojnik postaje ⟨v_1⟩. Razlomak je i dalje neskrativ, a preostaje zbrajanje.
rational-subtract-done = ⟨u − v = w⟩, neskrativo, a NZM velikih brojeva nismo računali.
rational-subtract-fault-negate-u = Negiran pogrešan operand
rational-subtract-fault-negate-u-why = Čest previd. Zbrajanje je ispravno, ali računa `v − u`.

## Product and quotient

rationals-event-first-cross = prvo kraćenje
rationals-event-second-cross = drugo kraćenje
rationals-event-top = novi brojnik
rationals-event-bottom = novi nazivnik
rationals-remark-cross = krati unakrsno
rationals-claim-cross = To je sve što se krati unakrsno
rationals-claim-top = Brojnici se množe
rationals-claim-bottom = Nazivnici se množe
rationals-zero-factor = Jedan je faktor 0, pa je rezultat 0, s nazivnikom 1.
rationals-first-cross = Prvi brojnik ⟨u_1⟩ i drugi nazivnik ⟨v_2⟩ imaju zajednički faktor ⟨d_1⟩. Kratimo odmah, dok su mali.
rationals-second-cross = U drugom smjeru, ⟨v_1⟩ i ⟨u_2⟩ imaju zajednički faktor ⟨d_2⟩. Unutar razlomaka nije se imalo što kratiti.
rationals-top = Pomnožimo što je ostalo od brojnika: ⟨u′_1·v′_1 = w_1⟩.
rationals-bottom = Isto i s nazivnicima: ⟨u′_2·v′_2 = w_2⟩. NZM više ne treba računati.
rationals-ask-first = Čime se krate ⟨u_1⟩ i ⟨v_2⟩?
rationals-ask-other = Čime se krate ⟨v_1⟩ i ⟨u_2⟩?
rationals-ask-top = Koliki je brojnik rezultata?
rationals-proof-cross = _Unakrsno._ Četiri su para brojnika i nazivnika. Dva su relativno prosta od početka, a za ostale dostaju dvije NZM.
rationals-proof-lowest = _Ništa više._ Prost faktor obaju produkata dijelio bi neki brojnik i neki nazivnik, a takvog para više nema.

rational-multiply-title = Množenje razlomaka
rational-multiply-summary = Skratimo unakrsno, pa pomnožimo što ostane.
rational-multiply-start = Da pomnožimo ⟨u⟩ i ⟨v⟩, prvo skratimo sve što bi se kratilo poslije. Dvije kratke NZM jeftinije su od jedne duge.
rational-multiply-done = ⟨u·v = w⟩. Nijedan međurezultat nije bio dulji od operanada ili rezultata.
rational-multiply-fault-one-gcd = Samo jedno kraćenje
rational-multiply-fault-one-gcd-why = Vrijednost je točna, ali jedan par brojnika i nazivnika još ima zajednički faktor, pa rezultat nije skraćen do kraja.

rational-divide-title = Dijeljenje razlomaka
rational-divide-summary = Okrenemo djelitelj, a predznak ostavimo u brojniku.
rational-divide-event-invert = okretanje razlomka
rational-divide-remark-invert = recipročni broj
rational-divide-claim-inverted = Recipročan je, s predznakom u brojniku
rational-divide-start = Da podijelimo ⟨u⟩ brojem ⟨v⟩, množimo recipročnom vrijednošću. Kod razlomaka je ona besplatna, a ostatka nema.
rational-divide-invert = Okrenuti djelitelj je ⟨v_1⟩ kroz ⟨v_2⟩. Predznak ostaje u brojniku, jer je nazivnik prirodni broj.
rational-divide-done = ⟨u/v = w⟩, egzaktno.
rational-divide-ask-invert = Koliki su brojnik i nazivnik recipročne vrijednosti djelitelja?
rational-divide-fault-lost-sign = Zamijenjeni samo iznosi
rational-divide-fault-lost-sign-why = Nazivnik ne može primiti predznak. Predznak brojnika mora prijeći u novi brojnik, inače se gubi.

## Comparison

rational-compare-title = Usporedba razlomaka
rational-compare-summary = Dva unakrsna produkta, bez dijeljenja.
rational-compare-example-negative = Negativni
rational-compare-example-equal = Jednaki
rational-compare-event-signs = različiti predznaci
rational-compare-event-same-sign = isti predznak
rational-compare-event-left = prvi unakrsni produkt
rational-compare-event-right = drugi unakrsni produkt
rational-compare-event-equal = jednaki unakrsni produkti
rational-compare-event-differ = različiti unakrsni produkti
rational-compare-remark-signs = usporedi predznake
rational-compare-remark-cross = unakrsni produkti
rational-compare-claim-signs = Predznaci su uspoređeni
rational-compare-claim-expanded = Brojnik uz zajednički nazivnik
rational-compare-claim-order = Unakrsni su produkti uspoređeni
rational-compare-start = Što je veće, ⟨u⟩ ili ⟨v⟩? Znamenke bi se mogle dugo podudarati, ali dva produkta daju točan odgovor.
rational-compare-signs = Brojnici imaju različite predznake, a nazivnici su pozitivni. To odlučuje bez računanja.
rational-compare-same-sign = Predznaci su isti, pa odlučuju iznosi. Zamislimo oba razlomka svedena na produkt nazivnika.
rational-compare-left = Uz taj nazivnik prvi brojnik je ⟨u_1·v_2 = x⟩.
rational-compare-right = Drugi je ⟨v_1·u_2 = y⟩. Sam nazivnik obama je isti, pa ga ne treba računati.
rational-compare-equal = Unakrsni su produkti jednaki, pa su jednaki i razlomci.
rational-compare-differ = Brojnici ⟨x⟩ i ⟨y⟩ imaju isti pozitivni nazivnik, pa su razlomci u istom poretku kao oni.
rational-compare-done = Predznak od ⟨u − v⟩ je ⟨sign⟩. NZM nije trebala, jer ništa ne pamtimo.
rational-compare-ask-left = Koliki je produkt prvog brojnika i drugog nazivnika?
rational-compare-ask-right = Koliki je produkt drugog brojnika i prvog nazivnika?
rational-compare-ask-order = Je li predznak od `x − y` jednak 1, 0 ili −1?
rational-compare-proof-signs = _Predznaci._ Nazivnik je pozitivan, pa razlomak ima predznak brojnika.
rational-compare-proof-cross = _Unakrsni produkti._ Vrijedi `u − v = (u_1·v_2 − v_1·u_2)/(u_2·v_2)`, a pozitivan nazivnik ne mijenja predznak.
rational-compare-fault-magnitudes-only = Usporedba iznosa
rational-compare-fault-magnitudes-only-why = Unakrsni su produkti cijeli brojevi. Od dvaju negativnih manji je onaj većeg iznosa.
