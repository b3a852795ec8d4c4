chapter-integers = Celi brojevi

integers-example-like = Isti znaci
integers-example-zero = Nula
integers-phase-magnitude = aps. vrednost
integers-phase-sign = znak
integers-event-like = isti znaci
integers-event-unlike = različiti znaci
integers-event-difference = razlika apsolutnih vrednosti
integers-event-cancel = apsolutne vrednosti koje se poništavaju
integers-event-sign = izbor znaka
integers-event-magnitude = račun sa apsolutnim vrednostima
integers-remark-signed = znak i apsolutna vrednost
integers-remark-natural = sa prirodnim brojevima
integers-remark-like = isti znaci
integers-remark-compare = uporedi apsolutne vrednosti
integers-ask-magnitude = Kolika je apsolutna vrednost rezultata?
integers-ask-sign = Da li je znak rezultata 1, 0 ili −1?

## Sum and difference

integers-claim-like = Isti znaci: apsolutne vrednosti se sabiraju
integers-claim-larger = Apsolutne vrednosti su upoređene
integers-claim-unlike = Različiti znaci: oduzimaju se
integers-claim-sign = To je znak zbira
integers-like = ⟨u′⟩ i ⟨v′⟩ imaju isti smer, pa se njihove dužine sabiraju i daju ⟨m⟩.
integers-unlike = ⟨u′⟩ i ⟨v′⟩ nemaju isti smer. U prirodnim brojevima oduzimamo samo manji od većeg, pa prvo poredimo apsolutne vrednosti.
integers-difference = Kraća strelica poništava deo duže, i ostaje dužina ⟨m⟩.
integers-cancel = Apsolutne vrednosti su jednake, pa druga strelica vodi pravo nazad u 0.
integers-sign = Znak rezultata je ⟨σ⟩: znak duže strelice, ili 0 ako ništa ne ostane. Nula ima samo jedan zapis.
integers-proof-idea = _Znak i apsolutna vrednost._ Ceo broj je `sgn(u)·|u|`. Svaka operacija se tada svodi na pravilo za znake i operaciju sa prirodnim brojevima.
integers-proof-like = _Isti znak_ se može izvući: `σ·|u| + σ·|v| = σ·(|u| + |v|)`.
integers-proof-unlike = _Različiti znaci_ daju razliku. Kad izvučemo znak uz veću apsolutnu vrednost, ona je prirodan broj.
integers-proof-sign = _Znak_ je onaj koji smo izvukli. Mora biti 0 kad je i apsolutna vrednost 0, inače bi postojale dve različite nule.

integer-add-title = Sabiranje celih brojeva
integer-add-summary = Uz iste znake sabiramo; uz različite pobeđuje veća apsolutna vrednost.
integer-add-start = Da bismo sabrali ⟨u⟩ i ⟨v⟩, drugu strelicu nadovezujemo na vrh prve. Znaci kažu da li se dužine sabiraju ili oduzimaju.
integer-add-done = ⟨u + v = w⟩. Sav račun sa ciframa bio je u prirodnim brojevima.
integer-add-fault-first-sign = Ostaje znak broja u
integer-add-fault-first-sign-why = Apsolutne vrednosti su oduzete obrnutim redom, jer veću ima `v`. Izvučen je, dakle, znak broja `v`.

integer-subtract-title = Oduzimanje celih brojeva
integer-subtract-summary = Drugom broju promenimo znak, pa saberemo.
integer-subtract-event-negate = promena znaka
integer-subtract-claim-negated = Oduzeti znači dodati suprotan broj
integer-subtract-start = Da bismo od ⟨u⟩ oduzeli ⟨v⟩, ne treba nam poseban algoritam. Kod celih brojeva bilo koji sme biti veći.
integer-subtract-negate = Okrećemo drugu strelicu i dobijamo ⟨v′⟩. Menja se samo znak, a preostaje sabiranje.
integer-subtract-done = ⟨u − v = w⟩. Sav račun sa ciframa bio je u prirodnim brojevima.
integer-subtract-fault-negate-u = Znak menja pogrešan broj
integer-subtract-fault-negate-u-why = Sabiranje je ispravno, ali računa `v − u`. Znak menja samo umanjilac.

## Product

integer-multiply-title = Množenje celih brojeva
integer-multiply-summary = Znaci i apsolutne vrednosti množe se odvojeno.
integer-multiply-event-zero = činilac jednak nuli
integer-multiply-claim-signs = Znaci se množe
integer-multiply-claim-magnitudes = Apsolutne vrednosti se množe
integer-multiply-start = Da bismo pomnožili ⟨u⟩ sa ⟨v⟩, dužinu strelice množimo apsolutnom vrednošću broja `v`, a za negativno `v` menjamo joj smer.
integer-multiply-like = Znaci su isti, pa je proizvod pozitivan: dve promene smera se poništavaju.
integer-multiply-unlike = Tačno jedan činilac je negativan, pa je takav i proizvod.
integer-multiply-zero = Jedan činilac je 0 i ima znak 0. Takav je i znak proizvoda, pa negativna nula ne može da nastane.
integer-multiply-magnitude = ⟨|u|·|v| = m⟩, bilo kojim metodom za prirodne brojeve.
integer-multiply-done = ⟨u·v = w⟩. Znak nije ništa koštao.
integer-multiply-proof-sign = _Znaci_ su brojevi 1, 0 i −1, i tako se i množe. Pošto nula ima svoj znak, ona nije poseban slučaj.
integer-multiply-proof-magnitude = _Apsolutne vrednosti_ preostaju kad preuredimo činioce: `u·v = sgn(u)·sgn(v)·|u|·|v|`.
integer-multiply-fault-stay-negative = Negativan broj u daje negativan proizvod
integer-multiply-fault-stay-negative-why = Oba znaka su činioci proizvoda, a `(−1)·(−1) = 1`.

## Quotient

integer-divide-title = Deljenje celih brojeva
integer-divide-summary = Ka nuli ili naniže: ispod nule to nije isto.
integer-divide-event-quotient = količnik jednak donjem celom delu
integer-divide-event-truncate = količnik veći od donjeg celog dela
integer-divide-event-remainder = znak ostatka
integer-divide-row-magnitudes = bez znaka
integer-divide-row-truncated = ka nuli
integer-divide-row-floored = naniže, za poređenje
integer-divide-remark-truncated = zaokruženo ka nuli
integer-divide-claim-divided = Apsolutne vrednosti su podeljene
integer-divide-claim-quotient = Količnik ima znak proizvoda
integer-divide-claim-floor = Za jedan je veći od donjeg celog dela
integer-divide-claim-remainder = Ostatak ima znak broja `u`
integer-divide-start = Da bismo podelili ⟨u⟩ sa ⟨v⟩, idemo od 0 ka `u` celim koracima dužine delioca, ne prelazeći ga.
integer-divide-magnitude = Ostavimo znake po strani: ⟨|u| = m·|v| + n⟩.
integer-divide-quotient = Količnik dobija znak koji bi imao proizvod, pa iznosi ⟨q⟩. Ovde je to i donji ceo deo.
integer-divide-truncate = Znaci su različiti, pa je količnik ⟨q⟩. Odsečen je ka nuli; donji ceo deo, ⟨=⌊u/v⌋⟩, prešao bi `u`.
integer-divide-remainder = Preostali deo puta i dalje vodi ka `u`, pa je ostatak ⟨r⟩.
integer-divide-done = ⟨u = q·v + r⟩. Ovako dele Rust i C; Python uzima donji ceo deo, i tada ostatak ima znak delioca.
integer-divide-ask-magnitude = Koliki su količnik i ostatak apsolutnih vrednosti?
integer-divide-ask-quotient = Koliki je količnik, sa znakom?
integer-divide-ask-remainder = Koliki je ostatak, sa znakom?
integer-divide-proof-sign = _Znaci._ Pomnožimo `|u| = m·|v| + n` sa `sgn(u)`. Dobijamo `u = q·v + r`, gde `r` ima znak broja `u` i po apsolutnoj vrednosti je manji od `v`.
integer-divide-proof-floor = _To nije donji ceo deo._ Negativan količnik koji nije ceo odsecanjem ka nuli zaokružuje se naviše. Česta je omaška pisati to kao `⌊u/v⌋`.
integer-divide-fault-quotient-sign = Ostatak dobija znak količnika
integer-divide-fault-quotient-sign-why = U proizvodu `q·v` znak broja `v` javlja se dvaput i nestaje. Ostatak nema činilac `v`, pa taj znak ne sme ni da dobije.

## Greatest common divisor

gcd-title = Euklidov algoritam
gcd-summary = Od pravougaonika odsecamo kvadrate dok ništa ne ostane.
gcd-example-fibonacci = Fibonači
gcd-example-signs = Negativni
gcd-phase-divisions = deljenja
gcd-event-swap = deljenje koje samo menja mesta
gcd-event-divide = deljenje sa ostatkom
gcd-event-exact = deljenje bez ostatka
gcd-claim-divided = Ovo je deljenje sa ostatkom
gcd-claim-unchanged = NZD se ne menja
gcd-claim-few = Malo deljenja, za `λ` bita manjeg broja
gcd-start = Najveći zajednički delilac brojeva ⟨u⟩ i ⟨v⟩ je stranica najvećeg kvadrata kojim se može popločati ovaj pravougaonik. Znaci nisu bitni.
gcd-swap = Broj ⟨x⟩ je manji od ⟨y⟩, pa ceo ostaje, i brojevi samo menjaju mesta.
gcd-divide = ⟨x = q·y + r⟩: odsecamo kvadrate stranice ⟨y⟩. Pločica koja popločava pravougaonik popločava i njih, pa i preostalu traku.
gcd-exact = ⟨x = q·y⟩, bez ostatka. Ovi kvadrati popločavaju poslednju traku, pa i sve ranije kvadrate.
gcd-done = Najveći zajednički delilac je ⟨w⟩, a broj deljenja ⟨k⟩. Najviše ih traže uzastopni Fibonačijevi brojevi, jer su im količnici 1.
gcd-ask = Koliki je ostatak pri deljenju ⟨x⟩ sa ⟨y⟩?
gcd-proof-idea = _Zajednički delioci_ ne zavise od znaka, a svaki broj deli 0. Zato je `gcd(x, 0) = x`.
gcd-proof-unchanged = _Invarijanta._ Ako je `x = q·y + r`, sve što deli `y` i jedan od brojeva `x` i `r` deli i drugi. Oba para imaju iste zajedničke delioce.
gcd-proof-end = _Postupak se završava_, jer ostaci opadaju, a ne mogu ispod 0. Poslednji pozitivan je rezultat.
gcd-proof-count = _Prebrojavanje._ Čitani unazad, ostaci rastu bar kao Fibonačijevi brojevi, sa faktorom oko 1,618. To dopušta 1,44 deljenja po bitu.
gcd-fault-stop-at-one = Kraj kod ostatka 1
gcd-fault-stop-at-one-why = Invarijanta daje `gcd(x, y)`, što je `x` samo za `y = 0`. Za `y = 1` to je 1.
