chapter-integers = Cijeli brojevi

integers-example-like = Isti predznak
integers-example-zero = Nula
integers-phase-magnitude = iznos
integers-phase-sign = predznak
integers-event-like = isti predznaci
integers-event-unlike = različiti predznaci
integers-event-difference = razlika iznosa
integers-event-cancel = iznosi koji se krate
integers-event-sign = izbor predznaka
integers-event-magnitude = račun s iznosima
integers-remark-signed = predznak i iznos
integers-remark-natural = s prirodnim brojevima
integers-remark-like = isti predznaci
integers-remark-compare = usporedi iznose
integers-ask-magnitude = Kolika je apsolutna vrijednost rezultata?
integers-ask-sign = Je li predznak rezultata 1, 0 ili −1?

## Sum and difference

integers-claim-like = Uz iste predznake iznosi se zbrajaju
integers-claim-larger = Iznosi su uspoređeni
integers-claim-unlike = Uz različite se oduzimaju
integers-claim-sign = To je predznak zbroja
integers-like = ⟨u′⟩ i ⟨v′⟩ gledaju na istu stranu, pa im se duljine zbrajaju i daju ⟨m⟩.
integers-unlike = ⟨u′⟩ i ⟨v′⟩ ne gledaju na istu stranu. Među prirodnim brojevima oduzimamo samo manji od većeg, pa prvo usporedimo iznose.
integers-difference = Kraća strelica poništava dio dulje i ostaje duljina ⟨m⟩.
integers-cancel = Iznosi su jednaki, pa druga strelica vodi točno natrag u 0.
integers-sign = Predznak rezultata je ⟨σ⟩: predznak dulje strelice, ili 0 ako ništa ne ostane. Nula ima samo jedan prikaz.
integers-proof-idea = _Predznak i iznos._ Cijeli broj je `sgn(u)·|u|`, predznak puta iznos (apsolutna vrijednost). Svaka je operacija zato pravilo za predznake i operacija s prirodnim brojevima.
integers-proof-like = _Iste predznake_ možemo izlučiti: `σ·|u| + σ·|v| = σ·(|u| + |v|)`.
integers-proof-unlike = _Različiti predznaci_ daju razliku. Izlučimo li predznak broja većeg iznosa, ona je prirodni broj.
integers-proof-sign = _Predznak_ je onaj izlučeni. Mora biti 0 kad je iznos 0, inače bismo imali dvije nule koje su pri usporedbi različite.

integer-add-title = Zbrajanje cijelih brojeva
integer-add-summary = Uz iste predznake zbrajamo; uz različite pobjeđuje veći iznos.
integer-add-start = Da zbrojimo ⟨u⟩ i ⟨v⟩, drugu strelicu nadovežemo na vrh prve. Predznaci kažu zbrajaju li se duljine ili oduzimaju.
integer-add-done = ⟨u + v = w⟩. Sav račun sa znamenkama bio je na prirodnim brojevima.
integer-add-fault-first-sign = Ostaje predznak od u
integer-add-fault-first-sign-why = Iznosi su oduzeti obrnutim redom, jer je `v` po iznosu veći. Izlučen je dakle predznak od `v`.

integer-subtract-title = Oduzimanje cijelih brojeva
integer-subtract-summary = Okrenemo drugi broj i zbrojimo.
integer-subtract-event-negate = promjena predznaka
integer-subtract-claim-negated = Oduzeti znači dodati suprotni broj
integer-subtract-start = Da od ⟨u⟩ oduzmemo ⟨v⟩, ne treba nam poseban algoritam. Među cijelim brojevima veći smije biti bilo koji.
integer-subtract-negate = Okrenemo drugu strelicu i dobijemo ⟨v′⟩. Mijenja se samo predznak, a preostaje zbrajanje.
integer-subtract-done = ⟨u − v = w⟩. Sav račun sa znamenkama bio je na prirodnim brojevima.
integer-subtract-fault-negate-u = Negiran pogrešan operand
integer-subtract-fault-negate-u-why = Zbrajanje je ispravno, ali računa `v − u`. Okreće se samo broj koji oduzimamo.

## Product

integer-multiply-title = Množenje cijelih brojeva
integer-multiply-summary = Predznaci i iznosi množe se zasebno.
integer-multiply-event-zero = faktor nula
integer-multiply-claim-signs = Predznaci se množe
integer-multiply-claim-magnitudes = Iznosi se množe
integer-multiply-start = Da pomnožimo ⟨u⟩ brojem ⟨v⟩, strelicu rastegnemo iznosom od `v` i okrenemo je ako je `v` negativan.
integer-multiply-like = Predznaci su isti, pa je produkt pozitivan: dva se okreta poništavaju.
integer-multiply-unlike = Točno je jedan faktor negativan, pa je takav i produkt.
integer-multiply-zero = Jedan je faktor 0, s predznakom 0. Takav je i predznak produkta, pa nema negativne nule.
integer-multiply-magnitude = ⟨|u|·|v| = m⟩, bilo kojom metodom za prirodne brojeve.
integer-multiply-done = ⟨u·v = w⟩. Predznak je bio besplatan.
integer-multiply-proof-sign = _Predznaci_ su brojevi 1, 0 i −1 i tako se množe. Nula ima svoj predznak, pa nije poseban slučaj.
integer-multiply-proof-magnitude = _Iznosi_ preostaju kad presložimo faktore: `u·v = sgn(u)·sgn(v)·|u|·|v|`.
integer-multiply-fault-stay-negative = Za u < 0 produkt je uvijek negativan
integer-multiply-fault-stay-negative-why = Oba su predznaka faktori produkta, a `(−1)·(−1) = 1`.

## Quotient

integer-divide-title = Dijeljenje cijelih brojeva
integer-divide-summary = Prema nuli ili naniže: ispod nule to nije isto.
integer-divide-event-quotient = kvocijent jednak najvećem cijelom
integer-divide-event-truncate = kvocijent iznad najvećeg cijelog
integer-divide-event-remainder = predznak ostatka
integer-divide-row-magnitudes = iznosi
integer-divide-row-truncated = prema nuli
integer-divide-row-floored = naniže, usporedno
integer-divide-remark-truncated = zaokruženo prema nuli
integer-divide-claim-divided = Iznosi su podijeljeni
integer-divide-claim-quotient = Kvocijent ima predznak produkta
integer-divide-claim-floor = To je najveće cijelo plus 1
integer-divide-claim-remainder = Ostatak ima predznak od `u`
integer-divide-start = Da podijelimo ⟨u⟩ brojem ⟨v⟩, idemo od 0 prema `u` u koracima duljine djelitelja, ali ga ne prelazimo.
integer-divide-magnitude = Zanemarimo predznake: ⟨|u| = m·|v| + n⟩.
integer-divide-quotient = Kvocijent dobiva predznak koji bi imao produkt, pa je jednak ⟨q⟩. Ovdje je to ujedno najveće cijelo.
integer-divide-truncate = Predznaci su različiti, pa je kvocijent ⟨q⟩. Odrezan je prema nuli; najveće cijelo, ⟨=⌊u/v⌋⟩, prešlo bi `u`.
integer-divide-remainder = Preostali dio puta i dalje gleda prema `u`, pa je ostatak ⟨r⟩.
integer-divide-done = ⟨u = q·v + r⟩. Tako dijele Rust i C; Python uzima najveće cijelo, pa ostatak ima predznak djelitelja.
integer-divide-ask-magnitude = Koliki su kvocijent i ostatak pri dijeljenju iznosa?
integer-divide-ask-quotient = Koliki je kvocijent, s predznakom?
integer-divide-ask-remainder = Koliki je ostatak, s predznakom?
integer-divide-proof-sign = _Predznaci._ Pomnožimo `|u| = m·|v| + n` sa `sgn(u)`. Dobivamo `u = q·v + r`, gdje `r` ima predznak od `u` i po iznosu je manji od `v`.
integer-divide-proof-floor = _To nije najveće cijelo._ Negativan kvocijent koji nije cijeli rezanjem prema nuli zaokružujemo naviše. Čest je previd to pisati kao `⌊u/v⌋`.
integer-divide-fault-quotient-sign = Ostatak s predznakom kvocijenta
integer-divide-fault-quotient-sign-why = U `q·v` predznak od `v` javlja se dvaput i nestaje. Ostatak nema faktor `v`, pa taj predznak uopće ne smije dobiti.

## Greatest common divisor

gcd-title = Euklidov algoritam
gcd-summary = Od pravokutnika režemo kvadrate dok ništa ne ostane.
gcd-example-fibonacci = Fibonacci
gcd-example-signs = Negativni
gcd-phase-divisions = dijeljenja
gcd-event-swap = dijeljenje koje je samo zamjena
gcd-event-divide = dijeljenje s ostatkom
gcd-event-exact = dijeljenje bez ostatka
gcd-claim-divided = To je dijeljenje s ostatkom
gcd-claim-unchanged = NZM se ne mijenja
gcd-claim-few = Malo dijeljenja, uz `λ` bitova manjeg broja
gcd-start = Najveća zajednička mjera (NZM) brojeva ⟨u⟩ i ⟨v⟩ stranica je najvećeg kvadrata koji popločava ovaj pravokutnik. Predznaci nisu važni.
gcd-swap = ⟨x⟩ je manje od ⟨y⟩, pa je sve ostatak i brojevi samo zamijene mjesta.
gcd-divide = ⟨x = q·y + r⟩: odrežemo kvadrate stranice ⟨y⟩. Pločica koja popločava pravokutnik popločava i njih, pa i preostalu traku.
gcd-exact = ⟨x = q·y⟩, bez ostatka. Ovi kvadrati popločavaju zadnju traku, pa i sve ranije kvadrate.
gcd-done = Najveća zajednička mjera je ⟨w⟩, a broj dijeljenja ⟨k⟩. Najviše ih traže uzastopni Fibonaccijevi brojevi, jer su im kvocijenti 1.
gcd-ask = Koliki je ostatak kad ⟨x⟩ podijelimo brojem ⟨y⟩?
gcd-proof-idea = _Zajednički djelitelji_ ne ovise o predznacima, a svaki broj dijeli 0. Zato je `gcd(x, 0) = x`.
gcd-proof-unchanged = _Invarijanta._ Ako je `x = q·y + r`, što dijeli `y` i jedan od brojeva `x` i `r`, dijeli i drugi. Parovi imaju iste zajedničke djelitelje.
gcd-proof-end = _Postupak staje_, jer ostaci padaju, a ne mogu ispod 0. Zadnji pozitivni je rezultat.
gcd-proof-count = _Brojenje._ Čitani unatrag, ostaci rastu barem kao Fibonaccijevi brojevi, s faktorom oko 1,618. To dopušta 1,44 dijeljenja po bitu.
gcd-fault-stop-at-one = Stani kod ostatka 1
gcd-fault-stop-at-one-why = Invarijanta daje `gcd(x, y)`, što je `x` tek za `y = 0`. Za `y = 1` to je 1.
