chapter-reals = Pomična točka

reals-parameter-precision = duljina n
reals-example-absorption = Apsorpcija
reals-example-cancellation = Kraćenje
reals-example-tenth = 0,1 binarno
reals-example-negligible = Zanemariv umanjitelj
reals-phase-align = poravnanje
reals-phase-columns = stupci
reals-phase-normalize = normalizacija
reals-phase-digits = znamenke
reals-event-chop = rezanje operanada
reals-event-normalize = normalizacija
reals-event-vanish = rezultat nula
reals-label-result = rezultat
reals-label-next = susjed
reals-label-exact = točno

reals-remark-split = mantisa i eksponent
reals-remark-leading = vodećih `n` znamenki

reals-claim-chopped = Operandi su odrezani na `U` i `V`
reals-claim-normal = Mantisa nema vodeću nulu
reals-claim-kept = To je odrezani egzaktni rezultat `R`
reals-claim-vanished = I egzaktni je rezultat nula
reals-claim-digit = Zapisana je jedna znamenka
float-add-claim-result = Relativna je pogreška unutar ograde
float-subtract-claim-result = Relativna je pogreška unutar ograde
float-multiply-claim-result = Relativna je pogreška unutar ograde
float-divide-claim-result = Relativna je pogreška unutar ograde

reals-chop =
    Računalo pamti { $n ->
        [one] ⟨n⟩ značajnu znamenku
        [few] ⟨n⟩ značajne znamenke
       *[other] ⟨n⟩ značajnih znamenki
    } i eksponent. Zato radi s brojevima ⟨U⟩ i ⟨V⟩, a daljnje znamenke nestaju već prije računa.
reals-normalize =
    Zadržimo { $n ->
        [one] ⟨n⟩ znamenku
        [few] ⟨n⟩ znamenke
       *[other] ⟨n⟩ znamenki
    } od prve koja nije 0, a ostale odrežemo. Njezino mjesto određuje eksponent, ⟨g⟩.
reals-vanish = Sve su znamenke 0, pa vodeće nema. Nula ima poseban prikaz.
reals-done = Rezultat je ⟨w⟩. Prema egzaktnom ⟨R⟩ relativna mu je pogreška ⟨≈δ⟩, a ograda je ⟨≈b^(1−n)⟩.
reals-done-zero = Rezultat je točno 0, pa pogreške nema.
reals-ask-normalize = Kolika je mantisa rezultata, kao cijeli broj duljine ⟨n⟩, a koliki eksponent?

reals-proof-idea = _Pomična točka_ čuva `n` znamenki od prve koja nije 0. Susjedni prikazivi broj tada je relativno udaljen najviše `b^(1−n)`, bez obzira na eksponent.
reals-proof-normalize = _Normalizacija_ pomiče akumulator dok vodeća znamenka ne dođe na prvo mjesto. Pomak udesno reže, a pomak ulijevo dopisuje nule.
reals-proof-error = _Pogreška_ je manja od jedinice zadnjeg zadržanog mjesta, a rezultat ima barem `b^(n−1)` takvih jedinica. Relativna je pogreška zato manja od `b^(1−n)`.

## Sum and difference

reals-event-order = određivanje poretka
reals-event-zero = operand nula
reals-event-negligible = zanemarivo malen umanjitelj
reals-event-align = poravnanje
reals-event-absorb = apsorpcija
reals-event-column = stupac
reals-event-overflow = prijenos iz mantise
reals-event-cancellation = kraćenje
reals-remark-signs = oduzmi za `s < 0`
reals-remark-guard = zaštitna znamenka
reals-claim-ordered = Prvi je veći po iznosu
reals-claim-negligible = Manji je zanemarivo malen
reals-claim-aligned = Ista su mjesta potpisana
reals-claim-column = Vrijedi jednakost stupca
reals-claim-accumulated = U akumulatoru je zbroj
reals-order =
    Prvi neka bude veći po iznosu; on određuje predznak i eksponent. { $s ->
        [-1] Zbog predznaka se iznosi oduzimaju.
       *[other] Iznose treba zbrojiti.
    }
reals-zero = Drugi je operand 0, pa je ovaj rezultat.
reals-negligible = Eksponenti su ⟨e⟩ i ⟨f⟩. Manji je broj ispod dopuštene pogreške, pa veći vraćamo kakav jest.
reals-align =
    Manji pomaknemo za ⟨d⟩, da se ista mjesta poklope, a iza reza čuvamo jednu zaštitnu znamenku. Kod
    oduzimanja sve što se izgubi iza nje od nje posuđuje.
reals-absorb = Pomaknut za ⟨d⟩, manji broj nema nijednu znamenku unutar mantise. Bit će apsorbiran: zbroj je opet veći broj.
reals-column =
    { $i ->
        [0] Zaštitni stupac daje ⟨z_i⟩ i prijenos ⟨c_(i+1)⟩. Čuvamo ga za slučaj da se vodeće znamenke pokrate.
       *[other] Ovaj stupac daje ⟨z_i⟩ i prijenos ⟨c_(i+1)⟩, kao kod cijelih brojeva.
    }
reals-overflow = Prijenos je izašao iz mantise. Postaje vodeća znamenka, pa će na drugom kraju otpasti još jedna.
reals-cancellation = Vodeće su se znamenke pokratile, pa pomičemo ulijevo i dopisujemo nule. Ovaj je korak egzaktan, ali pogreške operanada sada dolaze naprijed.
reals-ask-column = Koju znamenku i koji prijenos daje označeni stupac?
reals-proof-align = _Poravnanje._ Zbrajati se mogu samo znamenke na istim mjestima. Pomakom manjeg broja otpadaju samo znamenke ispod zadnje u rezultatu.
reals-proof-guard = _Jedna zaštitna znamenka._ Ako se eksponenti razlikuju najviše za 1, iza nje ništa ne otpada i razlika je egzaktna. Inače se krati najviše jedna vodeća znamenka, a zaštitna je nadomješta.

float-add-title = Zbrajanje s pomičnom točkom
float-add-summary = Poravnanje, zbrajanje, normalizacija; i kako se malen broj apsorbira.
float-add-start = Da zbrojimo ⟨u⟩ i ⟨v⟩ uz mantise duljine ⟨n⟩, prvo im moramo poravnati točke.
float-add-fault-no-alignment = Zbroj neporavnatih mantisa
float-add-fault-no-alignment-why = Težine znamenki mantise množe se s `b^e`, odnosno `b^f`. Bez pomaka stupac zbraja znamenke različitih težina.

float-subtract-title = Oduzimanje s pomičnom točkom
float-subtract-summary = Kraćenje, i jedna zaštitna znamenka koja ga kroti.
float-subtract-example-borrow = Odrezano posuđuje
float-subtract-start = Da od ⟨u⟩ oduzmemo ⟨v⟩ uz mantise duljine ⟨n⟩, poravnamo im točke. Vodeće se znamenke mogu pokratiti, pa čuvamo jednu u pričuvi.
float-subtract-fault-no-guard = Bez zaštitne znamenke
float-subtract-fault-no-guard-why = Odbačena je znamenka mala prema operandima. Nakon kraćenja velika je kao i sam rezultat.

## Product

float-multiply-title = Množenje s pomičnom točkom
float-multiply-summary = Mantise se množe, eksponenti zbrajaju, a pola znamenki otpada.
float-multiply-example-full = Bez vodeće nule
float-multiply-example-third = Triput trećina
float-multiply-phase-rows = redci
float-multiply-event-row = redak produkta
float-multiply-remark-row = pribroji redak
float-multiply-claim-rows = U akumulatoru su dosadašnji redci
float-multiply-start = Da pomnožimo ⟨u⟩ i ⟨v⟩, ništa ne treba poravnavati. Mantise se množe, a eksponenti zbrajaju.
float-multiply-row = Redak znamenke ⟨y_j⟩ dodajemo u akumulator dvostruke duljine. Donje će znamenke otpasti, ali njihovi se prijenosi računaju.
float-multiply-proof-rows = _Akumulator_ dobiva egzaktan produkt. Svaka je mantisa barem `1/b`, pa taj produkt ima najviše jednu vodeću nulu.
float-multiply-fault-fixed-cut = Uvijek gornja polovica
float-multiply-fault-fixed-cut-why = Produkt može počinjati nulom. Režemo li prije pomaka, ostaje samo `n − 1` pravih znamenki i dopisuje se 0.

## Quotient

float-divide-title = Dijeljenje s pomičnom točkom
float-divide-summary = Klasično dijeljenje uz spuštanje nula ili Newtonovo udvostručenje.
float-divide-variant-long = klasično
float-divide-variant-newton = Newton
float-divide-example-below = Vodeća nula
float-divide-example-newton = Udvostručenje
float-divide-phase-reciprocal = recipročna
float-divide-event-digit = znamenka kvocijenta
float-divide-event-guess = prva recipročna vrijednost
float-divide-event-double = udvostručenje točnosti
float-divide-event-product = produkt s recipročnom vrijednošću
float-divide-note-places =
    { $p ->
        [one] ⟨p⟩ mjesto
       *[other] ⟨p⟩ mjesta
    }
float-divide-remark-bring-down = spusti nulu
float-divide-remark-spare = zaštitne znamenke
float-divide-remark-guess = prva aproksimacija
float-divide-remark-product = recipročna vrijednost odozgo
float-divide-claim-divided = Ovaj je dio podijeljen
float-divide-claim-so-far = Kvocijent je dosad točan
float-divide-claim-close = Recipročna vrijednost odstupa manje od dvije jedinice zadnjeg mjesta
float-divide-claim-near = Kvocijent odstupa najviše za jedinicu
float-divide-start = Da podijelimo ⟨u⟩ brojem ⟨v⟩, podijelimo mantise i oduzmemo eksponente. Kvocijent može počinjati nulom, pa treba znamenka više.
float-divide-digit = Podijelimo ⟨t⟩ brojem ⟨y⟩ i dobijemo znamenku ⟨z_i⟩ i ostatak ⟨r⟩. Djeljenik više nema znamenki, pa dalje spuštamo 0.
float-divide-last-digit = Podijelimo ⟨t⟩ brojem ⟨y⟩ i dobijemo zadnju znamenku, ⟨z_i⟩. Ostatak ⟨r⟩ odbacujemo.
float-divide-guess =
    Kratko dijeljenje daje recipročnu vrijednost od `0.`⟨y⟩ na { $p ->
        [one] ⟨p⟩ mjesto
       *[other] ⟨p⟩ mjesta
    }.
float-divide-double =
    Newtonov korak kvadrira pogrešku, pa sada imamo { $p ->
        [one] ⟨p⟩ točno mjesto
        [few] ⟨p⟩ točna mjesta
       *[other] ⟨p⟩ točnih mjesta
    }, osim možda zadnjeg.
float-divide-product = Mantisa puta recipročna vrijednost daje ⟨z⟩. Recipročnu vrijednost zaokružujemo naviše, pa prikaziv kvocijent izlazi egzaktno.
float-divide-ask-digit = Koliko puta ⟨y⟩ stane u ⟨t⟩?
float-divide-proof-long = _Skalirano klasično dijeljenje._ Kvocijent dviju mantisa je između `1/b` i `b`, pa je među `n + 1` znamenki barem `n` značajnih, i one su točne.
float-divide-proof-newton = _Newtonov postupak_ završava najviše jednu jedinicu iznad odrezanog kvocijenta. Zadnje mu se mjesto zato može razlikovati od klasičnog, unutar iste ograde.
float-divide-fault-one-short = Samo n znamenki
float-divide-fault-one-short-why = Za `x < y` prva je znamenka 0 i nije značajna. Normalizacija tada dopisuje 0 na mjesto prave znamenke.

## Comparison

float-compare-title = Usporedba s pomičnom točkom
float-compare-summary = Predznak, zatim eksponent, pa mantisa.
float-compare-example-exponents = Po eksponentu
float-compare-example-equal = Odrezani su jednaki
float-compare-phase-signs = predznak
float-compare-phase-exponents = eksponent
float-compare-phase-mantissas = mantisa
float-compare-event-signs = različiti predznaci
float-compare-event-same-sign = isti predznak
float-compare-event-exponents = različiti eksponenti
float-compare-event-same-exponent = isti eksponent
float-compare-event-mantissas = usporedba mantisa
float-compare-remark-signs = po predznaku
float-compare-remark-exponents = po eksponentu
float-compare-remark-mantissas = po mantisi
float-compare-claim-signs = Predznaci su uspoređeni
float-compare-claim-exponents = Eksponenti daju poredak iznosa
float-compare-claim-mantissas = Mantise daju poredak iznosa
float-compare-start = Što je veće, ⟨u⟩ ili ⟨v⟩? Normalizirane brojeve možemo usporediti dio po dio, bez oduzimanja.
float-compare-signs = Predznaci su različiti, i to odlučuje.
float-compare-same-sign = Predznaci su isti. Ako nisu oba nula, odlučuju iznosi, a za negativne obrnuto.
float-compare-exponents = Eksponenti su ⟨e⟩ i ⟨f⟩. Mantise nemaju vodećih nula, pa veći eksponent znači veći iznos.
float-compare-same-exponent = Oba su eksponenta ⟨e⟩, pa su znamenke već poravnate.
float-compare-mantissas = Usporedimo ⟨x⟩ i ⟨y⟩ kao prirodne brojeve. Za negativne se brojeve poredak obrće.
float-compare-done = Predznak razlike je ⟨sign⟩. To je točno za odrezane brojeve, koji mogu biti jednaki i kad upisani nisu.
float-compare-ask = Sudeći samo po ovom dijelu, je li predznak od `U − V` jednak 1, −1 ili zasad 0?
float-compare-proof-signs = _Predznaci._ Negativan je broj manji od nule, a nula od pozitivnog.
float-compare-proof-exponents = _Eksponenti._ Iznos normaliziranog broja je barem `b^(e−1)` i manji od `b^e`. Za različite eksponente ti se rasponi ne preklapaju.
float-compare-proof-mantissas = _Mantise._ Uz isti predznak i eksponent razlika brojeva je razlika mantisa pomnožena faktorom tog predznaka.
float-compare-fault-no-flip = Obrat poretka samo uz isti eksponent
float-compare-fault-no-flip-why = Čest previd. Eksponenti daju poredak iznosa, a od dvaju negativnih brojeva manji je onaj većeg iznosa.

## The digits of a real number

real-digits-title = Znamenke iza točke
real-digits-summary = Periodi, susjedi, i zašto deset puta 0,1 nije 1.
real-digits-parameter-variant = točka
real-digits-variant-floating = pomična
real-digits-variant-fixed = fiksna
real-digits-example-sevenths = Sedmine
real-digits-example-exact = Točno binarno
real-digits-event-scale = izbor eksponenta
real-digits-event-whole = cijeli dio
real-digits-event-digit = znamenka
real-digits-event-period = period
real-digits-event-ends = zadnja znamenka
real-digits-event-tenfold = deseterostruki zbroj
real-digits-remark-scale = pomakni točku
real-digits-remark-whole = cijeli dio
real-digits-remark-tenfold = proba: zbroji ih deset
real-digits-remark-exact = proba: egzaktan zbroj deset kopija
real-digits-remark-cut = odreži svaki zbroj
real-digits-claim-scaled = Prva znamenka neće biti 0
real-digits-claim-whole = Cijeli dio i pravi razlomak
real-digits-claim-next = Množenje bazom daje jednu znamenku
real-digits-claim-place = To je znamenka ovog mjesta
real-digits-claim-short = Rezanje nikad ne povećava
real-digits-claim-relative = Relativna je pogreška unutar ograde
real-digits-claim-result = To je susjed prema nuli
real-digits-start = U bazi ⟨b⟩ znamenkama broja ⟨u⟩ možda nema kraja. Računalo ih pamti ⟨n⟩.
real-digits-scale = Pomičemo točku sve dok prva znamenka iza nje ne bude različita od 0. Eksponent ⟨e⟩ pamti pomak, a ostaje razlomak ⟨r⟩ kroz ⟨D⟩.
real-digits-whole = Točka ostaje gdje jest. Ispred nje je ⟨h⟩, a ostaje razlomak ⟨r⟩ kroz ⟨D⟩.
real-digits-digit = Množenjem bazom ⟨b⟩ sljedeća znamenka dolazi ispred točke: ⟨r′·b = d_i·D + r⟩.
real-digits-period = Znamenka je ⟨d_i⟩, a ostatak ⟨r⟩ već se pojavio. Znamenke se zato ponavljaju unedogled, s periodom ⟨k⟩.
real-digits-ends = Znamenka je ⟨d_i⟩, a ostatka nema. Broj je u ovoj bazi egzaktan i sve su daljnje znamenke 0.
real-digits-tenfold = Zbroj deset ovakvih brojeva je ⟨s⟩, a ne ⟨=10·u⟩. Sve što je odrezano, od broja ili od nekog zbroja, na kraju nedostaje.
real-digits-tenfold-exact = Zbroj deset ovakvih brojeva točno je ⟨s⟩, jer ništa nije trebalo odrezati.
real-digits-done =
    Računalo pamti ⟨w⟩, uz pogrešku ⟨≈|u − w|⟩. { $variant ->
       *[floating] Pomična točka ograničava tu pogrešku relativno prema broju.
        [fixed] Fiksna točka ograničava tu pogrešku apsolutno, ma kako malen bio broj.
    }
real-digits-ask = Pomnožimo ⟨r′⟩ kroz ⟨D⟩ bazom ⟨b⟩. Koja je znamenka, a koliki novi ostatak?
real-digits-proof-idea = _Svaki realni broj_ ima točno jedan niz znamenki koji ne završava beskonačnim nizom `b − 1`. Računalo ih pamti fiksan broj: iza točke ili od prve koja nije 0.
real-digits-proof-digit = _Jedna znamenka._ Ako je `r/D < 1`, onda je `b·r/D < b`. Cijeli dio toga je znamenka, a razlomljeni sadrži sve kasnije.
real-digits-proof-period = _Period._ Ostataka je samo `D`, pa se neki mora ponoviti. On je 0 točno onda kad svaki prosti faktor skraćenog nazivnika dijeli bazu. Zato 0,1 u bazi 2 nema konačan zapis, jer 5 ne dijeli 2.
real-digits-proof-bound = _Pogreška._ Odrezani dio manji je od jedinice zadnjeg zadržanog mjesta.
real-digits-proof-tenfold = _Pogreške se gomilaju._ Rezanje uvijek griješi prema nuli, pa se u zbroju pogreške ne mogu poništiti.
real-digits-fault-keep-remainder = Prva znamenka nije oduzeta
real-digits-fault-keep-remainder-why = Svaku znamenku čitamo iz onoga što ostave prethodne. Uz stari ostatak prva se znamenka javlja dvaput, a sve ostale kasne jedno mjesto.
