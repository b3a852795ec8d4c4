chapter-reals = Pokretni zarez

reals-parameter-precision = cifara n
reals-example-absorption = Apsorpcija
reals-example-cancellation = Poništavanje
reals-example-tenth = 0,1 binarno
reals-example-negligible = Premali umanjilac
reals-phase-align = ravnanje
reals-phase-columns = kolone
reals-phase-normalize = normalizacija
reals-phase-digits = cifre
reals-event-chop = odsecanje operanada
reals-event-normalize = normalizacija
reals-event-vanish = rezultat jednak nuli
reals-label-result = rezultat
reals-label-next = njegov sused
reals-label-exact = tačno

reals-remark-split = mantisa i eksponent
reals-remark-leading = `n` vodećih cifara

reals-claim-chopped = Operandi su odsečeni na `U` i `V`
reals-claim-normal = Mantisa nema vodeću nulu
reals-claim-kept = To je tačan rezultat `R`, odsečen
reals-claim-vanished = I tačan rezultat je nula
reals-claim-digit = Zapisana je jedna cifra
float-add-claim-result = Relativna greška je u granici
float-subtract-claim-result = Relativna greška je u granici
float-multiply-claim-result = Relativna greška je u granici
float-divide-claim-result = Relativna greška je u granici

reals-chop =
    Mašina čuva ⟨n⟩ { $n ->
        [one] značajnu cifru
        [few] značajne cifre
       *[other] značajnih cifara
    } i eksponent. Zato radi sa ⟨U⟩ i ⟨V⟩, a dalje cifre su izgubljene još pre početka.
reals-normalize =
    Zadržavamo ⟨n⟩ { $n ->
        [one] cifru
        [few] cifre
       *[other] cifara
    } od prve različite od 0, a ostale odsecamo. Pozicija te cifre određuje eksponent, ⟨g⟩.
reals-vanish = Sve cifre su 0, pa nema vodeće. Nula ima poseban zapis.
reals-done = Rezultat je ⟨w⟩. Prema tačnoj vrednosti ⟨R⟩ relativna greška je ⟨≈δ⟩, a granica je ⟨≈b^(1−n)⟩.
reals-done-zero = Rezultat je tačno 0, pa greške nema.
reals-ask-normalize = Kolika je mantisa rezultata, kao ceo broj dužine ⟨n⟩, a koliki eksponent?

reals-proof-idea = _Pokretni zarez_ čuva `n` cifara od prve različite od 0. Relativno rastojanje mašinskog broja od suseda tada je najviše `b^(1−n)`, za svaki eksponent.
reals-proof-normalize = _Normalizacija_ pomera akumulator dok vodeća cifra ne dođe na prvo mesto. Pomeranje udesno odseca, a ulevo dopisuje nule.
reals-proof-error = _Greška_ je manja od jedinice na poslednjoj zadržanoj poziciji, a rezultat ima bar `b^(n−1)` takvih jedinica. Zato je relativna greška manja od `b^(1−n)`.

## Sum and difference

reals-event-order = ređanje po veličini
reals-event-zero = operand jednak nuli
reals-event-negligible = zanemarljivo mali umanjilac
reals-event-align = poravnanje
reals-event-absorb = apsorpcija
reals-event-column = kolona
reals-event-overflow = prenos iz mantise
reals-event-cancellation = poništavanje
reals-remark-signs = oduzmi za `s < 0`
reals-remark-guard = zaštitna cifra
reals-claim-ordered = Prvi je veći po apsolutnoj vrednosti
reals-claim-negligible = Manji je zanemarljivo mali
reals-claim-aligned = Iste pozicije su potpisane
reals-claim-column = Kolona se slaže
reals-claim-accumulated = U akumulatoru je zbir
reals-order =
    Prvi je broj veće apsolutne vrednosti; on određuje znak i eksponent. { $s ->
        [-1] Zbog znakova apsolutne vrednosti oduzimamo.
       *[other] Apsolutne vrednosti sabiramo.
    }
reals-zero = Drugi operand je 0, pa je rezultat ovaj.
reals-negligible = Eksponenti su ⟨e⟩ i ⟨f⟩. Uz toliku razliku manji broj je ispod dozvoljene greške, pa veći vraćamo nepromenjen.
reals-align =
    Manji pomeramo za ⟨d⟩, da se iste pozicije poklope, a iza reza čuvamo jednu zaštitnu cifru. Pri
    oduzimanju, sve što se izgubi iza nje pozajmljuje od nje.
reals-absorb = Pomeren za ⟨d⟩, manji nema više nijednu cifru unutar mantise. Biće apsorbovan: zbir je opet veći broj.
reals-column =
    { $i ->
        [0] Zaštitna kolona daje ⟨z_i⟩ i prenos ⟨c_(i+1)⟩. Čuvamo je za slučaj da se vodeće cifre ponište.
       *[other] Ova kolona daje ⟨z_i⟩ i prenos ⟨c_(i+1)⟩, kao kod celih brojeva.
    }
reals-overflow = Prenos je izašao iz mantise. On postaje vodeća cifra, pa na drugom kraju otpada još jedna.
reals-cancellation = Vodeće cifre su se poništile, pa pomeramo ulevo i dopisujemo nule. Ovaj korak je tačan, ali svaka greška operanada sada izbija napred.
reals-ask-column = Koju cifru daje označena kolona, a koji prenos?
reals-proof-align = _Poravnanje._ Sabirati se mogu samo cifre na istim pozicijama. Pomeranjem manjeg broja otpadaju samo cifre ispod poslednje cifre rezultata.
reals-proof-guard = _Jedna zaštitna cifra._ Ako se eksponenti razlikuju najviše za 1, ništa ne prelazi zaštitnu cifru i razlika je tačna. Inače se poništava najviše jedna vodeća cifra, a zaštitna je nadoknađuje.

float-add-title = Sabiranje u pokretnom zarezu
float-add-summary = Poravnanje, sabiranje, normalizacija; i kako se mali broj apsorbuje.
float-add-start = Da bismo sabrali ⟨u⟩ i ⟨v⟩ uz mantise dužine ⟨n⟩, prvo moramo poravnati zareze.
float-add-fault-no-alignment = Sabiranje neporavnatih mantisa
float-add-fault-no-alignment-why = Težine cifara mantise množe se sa `b^e`, odnosno `b^f`. Bez pomeranja se u koloni sabiraju cifre različite težine.

float-subtract-title = Oduzimanje u pokretnom zarezu
float-subtract-summary = Poništavanje cifara i jedna zaštitna cifra koja ga kroti.
float-subtract-example-borrow = Pozajmica iza reza
float-subtract-start = Da bismo od ⟨u⟩ oduzeli ⟨v⟩ uz mantise dužine ⟨n⟩, poravnavamo zareze. Vodeće cifre mogu da se ponište, pa čuvamo jednu rezervnu.
float-subtract-fault-no-guard = Bez zaštitne cifre
float-subtract-fault-no-guard-why = Odbačena cifra je mala u odnosu na operande. Posle poništavanja velika je koliko i sam rezultat.

## Product

float-multiply-title = Množenje u pokretnom zarezu
float-multiply-summary = Mantise se množe, eksponenti sabiraju, a pola cifara otpada.
float-multiply-example-full = Bez vodeće nule
float-multiply-example-third = Tri trećine
float-multiply-phase-rows = redovi
float-multiply-event-row = red proizvoda
float-multiply-remark-row = dodaj red
float-multiply-claim-rows = U akumulatoru su dosadašnji redovi
float-multiply-start = Da bismo pomnožili ⟨u⟩ i ⟨v⟩, ništa ne poravnavamo. Mantise se množe, a eksponenti sabiraju.
float-multiply-row = Red cifre ⟨y_j⟩ dodajemo u akumulator dvostruke dužine. Njegove niže cifre će otpasti, ali se njihovi prenosi računaju.
float-multiply-proof-rows = _Akumulator_ dobija tačan proizvod. Svaka mantisa je bar `1/b`, pa taj proizvod ima najviše jednu vodeću nulu.
float-multiply-fault-fixed-cut = Uvek ostaje viša polovina
float-multiply-fault-fixed-cut-why = Proizvod može da počne nulom. Odsecanje pre pomeranja tada čuva samo `n − 1` pravih cifara i dopisuje 0.

## Quotient

float-divide-title = Deljenje u pokretnom zarezu
float-divide-summary = Pismeno deljenje uz spuštanje nula, ili Njutnovo dupliranje.
float-divide-variant-long = pismeno
float-divide-variant-newton = Njutn
float-divide-example-below = Vodeća nula
float-divide-example-newton = Dupliranje
float-divide-phase-reciprocal = 1/y
float-divide-event-digit = cifra količnika
float-divide-event-guess = prva recipročna vrednost
float-divide-event-double = dupliranje preciznosti
float-divide-event-product = množenje recipročnom vrednošću
float-divide-note-places =
    { $p ->
        [one] ⟨p⟩ mesto
        [few] ⟨p⟩ mesta
       *[other] ⟨p⟩ mesta
    }
float-divide-remark-bring-down = spusti nulu
float-divide-remark-spare = zaštitne cifre
float-divide-remark-guess = prva aproksimacija
float-divide-remark-product = recipročna vrednost odozgo
float-divide-claim-divided = Ovaj deo je podeljen
float-divide-claim-so-far = Količnik je zasad tačan
float-divide-claim-close = Recipročna vrednost odstupa manje od dve jedinice poslednjeg mesta
float-divide-claim-near = Količnik odstupa najviše za jedinicu
float-divide-start = Da bismo podelili ⟨u⟩ sa ⟨v⟩, delimo mantise i oduzimamo eksponente. Količnik može da počne nulom, pa treba jedna cifra više.
float-divide-digit = ⟨t⟩ podeljeno sa ⟨y⟩ daje cifru ⟨z_i⟩ i ostatak ⟨r⟩. Deljenik nema više cifara, pa zatim spuštamo 0.
float-divide-last-digit = ⟨t⟩ podeljeno sa ⟨y⟩ daje poslednju cifru, ⟨z_i⟩. Ostatak ⟨r⟩ odbacujemo.
float-divide-guess =
    Kratko deljenje daje recipročnu vrednost broja `0.`⟨y⟩ na ⟨p⟩ { $p ->
        [one] mesto
        [few] mesta
       *[other] mesta
    }.
float-divide-double = Njutnov korak kvadrira grešku, pa je broj tačnih mesta sada ⟨p⟩, do na poslednje.
float-divide-product = Mantisa puta recipročna vrednost daje ⟨z⟩. Pošto nju zaokružujemo naviše, količnik koji staje u mantisu ispada tačan.
float-divide-ask-digit = Koliko puta se ⟨y⟩ sadrži u ⟨t⟩?
float-divide-proof-long = _Skalirano pismeno deljenje._ Količnik dve mantise je između `1/b` i `b`, pa među `n + 1` cifara ima bar `n` značajnih, i one su tačne.
float-divide-proof-newton = _Njutnov postupak_ daje najviše za jedinicu više od odsečenog količnika. Zato mu poslednja cifra može biti drugačija nego pri pismenom deljenju, uz istu granicu greške.
float-divide-fault-one-short = Računa se samo n cifara
float-divide-fault-one-short-why = Za `x < y` prva cifra je 0 i nije značajna. Normalizacija tada dopisuje 0 tamo gde treba prava cifra.

## Comparison

float-compare-title = Poređenje u pokretnom zarezu
float-compare-summary = Znak, pa eksponent, pa mantisa.
float-compare-example-exponents = Po eksponentu
float-compare-example-equal = Odsečeni su jednaki
float-compare-phase-signs = znak
float-compare-phase-exponents = eksponent
float-compare-phase-mantissas = mantisa
float-compare-event-signs = različiti znaci
float-compare-event-same-sign = isti znak
float-compare-event-exponents = različiti eksponenti
float-compare-event-same-exponent = isti eksponent
float-compare-event-mantissas = poređenje mantisa
float-compare-remark-signs = po znaku
float-compare-remark-exponents = po eksponentu
float-compare-remark-mantissas = po mantisi
float-compare-claim-signs = Znaci su upoređeni
float-compare-claim-exponents = Eksponenti uređuju apsolutne vrednosti
float-compare-claim-mantissas = Mantise uređuju apsolutne vrednosti
float-compare-start = Šta je veće, ⟨u⟩ ili ⟨v⟩? Normalizovani brojevi mogu se porediti deo po deo, bez oduzimanja.
float-compare-signs = Znaci su različiti, i to odlučuje.
float-compare-same-sign = Znaci su isti. Ako nisu oba nula, odlučuju apsolutne vrednosti, za negativne obrnuto.
float-compare-exponents = Eksponenti su ⟨e⟩ i ⟨f⟩. Mantise nemaju vodeću nulu, pa veći eksponent znači veću apsolutnu vrednost.
float-compare-same-exponent = Oba eksponenta su ⟨e⟩, pa su cifre već poravnate.
float-compare-mantissas = Poredimo ⟨x⟩ i ⟨y⟩ kao prirodne brojeve. Za negativne brojeve poredak se obrće.
float-compare-done = Znak razlike je ⟨sign⟩. To je tačno za odsečene brojeve, koji mogu biti jednaki i kad uneti nisu.
float-compare-ask = Samo po ovom delu, da li `U − V` ima znak 1 ili −1, ili zasad 0?
float-compare-proof-signs = _Znaci._ Negativan broj je manji od nule, a nula od pozitivnog.
float-compare-proof-exponents = _Eksponenti._ Apsolutna vrednost normalizovanog broja je bar `b^(e−1)`, a manja od `b^e`. Za različite eksponente ti opsezi se ne preklapaju.
float-compare-proof-mantissas = _Mantise._ Uz isti znak i eksponent, razlika brojeva je razlika mantisa pomnožena faktorom tog znaka.
float-compare-fault-no-flip = Poredak se obrće samo uz iste eksponente
float-compare-fault-no-flip-why = Česta omaška. Eksponenti uređuju apsolutne vrednosti, a od dva negativna broja manji je onaj čija je veća.

## The digits of a real number

real-digits-title = Cifre iza zareza
real-digits-summary = Periodi, susedi i zašto deset puta 0,1 nije 1.
real-digits-parameter-variant = zarez
real-digits-variant-floating = pokretni
real-digits-variant-fixed = fiksni
real-digits-example-sevenths = Sedmine
real-digits-example-exact = Binarno tačan
real-digits-event-scale = izbor eksponenta
real-digits-event-whole = ceo deo
real-digits-event-digit = cifra
real-digits-event-period = period
real-digits-event-ends = poslednja cifra
real-digits-event-tenfold = desetostruki zbir
real-digits-remark-scale = pomeri zarez
real-digits-remark-whole = ceo deo
real-digits-remark-tenfold = proba: saberi ih deset
real-digits-remark-exact = proba: tačan zbir deset kopija
real-digits-remark-cut = odseci svaki zbir
real-digits-claim-scaled = Prva cifra neće biti 0
real-digits-claim-whole = Ceo deo i pravi razlomak
real-digits-claim-next = Množenje osnovom izdvaja jednu cifru
real-digits-claim-place = To je cifra na ovoj poziciji
real-digits-claim-short = Odsecanje nikad ne povećava
real-digits-claim-relative = Relativna greška je u granici
real-digits-claim-result = To je sused bliži nuli
real-digits-start = U osnovi ⟨b⟩ cifre broja ⟨u⟩ možda nemaju kraja. Mašina ih čuva ⟨n⟩.
real-digits-scale = Pomeramo zarez dok prva cifra iza njega ne bude različita od 0. Eksponent ⟨e⟩ pamti pomak, a ostaje razlomak ⟨r⟩ kroz ⟨D⟩.
real-digits-whole = Zarez ostaje gde jeste. Ispred njega je ⟨h⟩, a preostaje razlomak ⟨r⟩ kroz ⟨D⟩.
real-digits-digit = Množenjem sa ⟨b⟩ sledeća cifra prelazi ispred zareza: ⟨r′·b = d_i·D + r⟩.
real-digits-period = Cifra je ⟨d_i⟩, a ostatak ⟨r⟩ se već javljao. Zato se cifre beskonačno ponavljaju, sa periodom dužine ⟨k⟩.
real-digits-ends = Cifra je ⟨d_i⟩, a ostatka nema. Broj ima tačan zapis u ovoj osnovi, i sve dalje cifre su 0.
real-digits-tenfold = Zbir deset ovakvih brojeva je ⟨s⟩, a ne ⟨=10·u⟩. Sve što je odsečeno, od broja ili od zbira, nedostaje u rezultatu.
real-digits-tenfold-exact = Zbir deset ovakvih brojeva je tačno ⟨s⟩, jer ništa nije odsečeno.
real-digits-done =
    Mašina čuva ⟨w⟩, što odstupa za ⟨≈|u − w|⟩. { $variant ->
       *[floating] Pokretni zarez ograničava tu grešku u odnosu na sam broj.
        [fixed] Fiksni zarez ograničava apsolutnu grešku, ma koliko broj bio mali.
    }
real-digits-ask = Pomnožimo razlomak ⟨r′⟩ kroz ⟨D⟩ sa ⟨b⟩. Koja je cifra i koliki je novi ostatak?
real-digits-proof-idea = _Svaki realan broj_ ima tačno jedan niz cifara koji se ne završava beskonačnim ponavljanjem `b − 1`. Mašina čuva stalan broj cifara: iza zareza ili od prve različite od 0.
real-digits-proof-digit = _Jedna cifra._ Ako je `r/D < 1`, onda je `b·r/D < b`. Ceo deo tog broja je cifra, a razlomljeni deo sadrži sve naredne.
real-digits-proof-period = _Period._ Ostataka ima samo `D`, pa se neki mora ponoviti. On je 0 ako i samo ako svaki prost činilac skraćenog imenioca deli osnovu. Zato 0,1 u osnovi 2 nema konačan zapis, jer 5 ne deli 2.
real-digits-proof-bound = _Greška._ Odsečeni deo je manji od jedinice na poslednjoj zadržanoj poziciji.
real-digits-proof-tenfold = _Greške se gomilaju._ Odsecanje uvek greši ka nuli, pa se u zbiru greške ne mogu poništiti.
real-digits-fault-keep-remainder = Prva cifra se ne oduzima
real-digits-fault-keep-remainder-why = Svaka cifra se čita iz onoga što su ostavile prethodne. Uz stari ostatak prva cifra se javlja dvaput, a sve ostale kasne za jednu poziciju.
