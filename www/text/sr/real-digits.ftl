real-digits-figure = Cifre iza zareza, sve manji delovi prave koje one biraju i tabela ostataka iz kojih nastaju.
real-digits-title = Cifre iza zareza
real-digits-summary = Periodične cifre, odsecanje, i zašto deset puta 0,1 binarno nije 1.
real-digits-title-parts = Deo u kome je vrednost, uvećan
real-digits-keywords = realni decimalni binarni razlomak periodični zaokruživanje odsecanje 0,1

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

real-digits-symbols =
    `u`: broj kako je unet
    `w`: odsečeno `u`
    `n`, `precision`: preciznost: broj cifara koje čuvamo iza zareza
    `d`, `d_i`: cifre iza zareza, brojane od 1 sleva
    `i`: broj nađenih cifara iza zareza
    `e`: eksponent; u fiksnom zarezu 0
    `h`: ceo deo; u pokretnom zarezu 0
    `r`, `D`: ostatak i imenilac: `r/D` je deo koji još nije zapisan ciframa
    `q`: ceo broj od svih dosad nađenih cifara
    `r′`, `q′`: `r` i `q` pre ove cifre
    `k`: dužina perioda
    `a`: `|u|·b^(i−k−e)`, skalirani broj jedan period ranije
    `s`: zbir deset kopija broja `w`, u zapisu koji ima `w`
    `x`: broj koji skaliramo

real-digits-claim-scaled = Prva cifra neće biti 0
real-digits-claim-whole = Ceo deo i pravi razlomak
real-digits-claim-next = Množenje osnovom izdvaja jednu cifru
real-digits-claim-place = To je prava cifra na ovoj poziciji
real-digits-claim-short = Odsecanje nikad ne povećava apsolutnu vrednost
real-digits-claim-relative = Relativna greška je u granici
real-digits-claim-result = Rezultat je broj zaokružen ka nuli
real-digits-claim-rest = Cifre i ostatak zajedno daju broj

real-digits-start =
    Zapisujemo ⟨u⟩ u osnovi ⟨b⟩ sa preciznošću ⟨n⟩, a eventualne dalje cifre odsecamo. Stvarni procesori
    obično zaokružuju na najbliži broj.
real-digits-scale =
    ⟨?D ≤ b·r < b·D⟩ Zarez stavimo neposredno ispred prve cifre koja nije 0. Eksponent ⟨e⟩ pamti pomak, a
    ostaje razlomak ⟨r⟩ kroz ⟨D⟩.
real-digits-whole = Zarez ostaje gde jeste. Ceo deo je ⟨h⟩, a preostaje razlomak ⟨r⟩ kroz ⟨D⟩.
real-digits-digit = Množenjem sa ⟨b⟩ sledeća cifra prelazi ispred zareza: ⟨r′·b = d_i·D + r⟩.
real-digits-period =
    Cifra je ⟨d_i⟩.
    ⟨?r = (|u|·D·b^(i−k−e)) mod D⟩ Ostatak ⟨r⟩ se već javljao, pa se cifre beskonačno ponavljaju, sa periodom
    dužine ⟨k⟩.
real-digits-ends =
    Cifra je ⟨d_i⟩.
    ⟨?r = 0, |u|·b^(i−e) = q⟩ Ostatak je 0, pa su nađene cifre tačan zapis, a sve dalje su 0.
real-digits-tenfold =
    ⟨?s ≠ 10·u⟩ Zbir deset kopija sačuvanog broja je ⟨s⟩, a ne ⟨=10·u⟩.
    ⟨?q·b^(e−n) < |u|⟩ Ono što je odsečeno od `u` nedostaje u svakoj kopiji.
    ⟨?|s| < 10·q·b^(e−n)⟩ Kopije dodajemo jednu po jednu, a svaki zbir odsecamo na dužinu ⟨n⟩.
    ⟨?s = 10·u⟩ Zbir deset kopija sačuvanog broja je tačno ⟨s⟩, jer odsecanjem ništa nije izgubljeno.
real-digits-done =
    ⟨?w = u⟩ Sačuvani broj ⟨w⟩ je tačan.
    ⟨?w ≠ u⟩ Odsecanje daje ⟨w⟩, uz grešku ⟨≈|u − w|⟩. Zaokruživanje na najbliži broj, kao u stvarnim
    procesorima, prepolovilo bi granicu ⟨≈b^(e−n)⟩ te greške.


real-digits-ask = Pomnožimo razlomak ⟨r′⟩ kroz ⟨D⟩ sa ⟨b⟩. Koja je cifra i koliki je novi ostatak?

real-digits-theorem =
    Za racionalno `u`, osnovu `b ≥ 2` i `n ≥ 1` rezultat `w` je `u` odsečeno { $variant ->
       *[floating] na `n` značajnih cifara. Za `u ≠ 0` relativna greška je manja od `b^(1−n)`.
        [fixed] na `n` cifara iza zareza. Apsolutna greška je manja od `1/b^n`.
    }
real-digits-proof-begin = _Pre prve cifre_ uzmimo `i = e = q = 0` i `r/D = |u|`.
    .all = čitav broj tek treba zapisati
real-digits-proof-scale = _Pomeranje zareza,_ za `u ≠ 0`.
    .scaled =
        nijedan prolaz ne menja `r/D·b^e`; prva petlja spušta `r/D` ispod 1, a druga ga tu drži i staje kad je
        bar `1/b`
    .empty = ispred zareza nema cifara, pa invarijanta važi za `i = 0`
real-digits-proof-whole = _Ceo deo._ Ovde je `e = 0`.
    .divided = brojilac broja `|u|` podelimo imeniocem
    .whole = to su dosadašnje cifre, pa invarijanta važi za `i = 0`
real-digits-proof-digit = _Cifra čuva invarijantu._
    .before = invarijanta pre ove cifre
    .divide = deljenje sa ostatkom
    .digit = `0 ≤ r′ < D`
    .times = prvi red pomnožimo sa `b` i iskoristimo drugi
    .after = `d_i` dopisujemo ciframa, pa je prethodni red invarijanta
real-digits-proof-period =
    _Period._ Ostatak određuje sve kasnije cifre, pa se one ponavljaju čim se on ponovi.
    .again = ovaj ostatak se javio i `k` cifara ranije
    .soon = ranijih `i` ostataka su međusobno različiti i leže između 1 i `D − 1`
real-digits-proof-ends =
    _Cifre se završavaju_ tačno onda kad je neko `|u|·b^j` celo, to jest kad svaki prost činilac imenioca
    broja `u` deli `b`. Zato 0,1 binarno nema kraja.
    .whole = invarijanta uz `r = 0`
real-digits-proof-loops =
    _Petlje se završavaju._ Tražimo `n` cifara. Pomeranje zareza u svakom prolazu množi ili deli pozitivno
    `r/D` sa `b ≥ 2`, pa ono brzo pređe svoju granicu.
real-digits-proof-tenfold =
    _Greške odsecanja se gomilaju._ Svaka je ka 0, pa se u ovom zbiru ne mogu poništiti.
    .short = svaka kopija ima apsolutnu vrednost `q·b^(e−n) ≤ |u|`, a odsecanje zbira je nikad ne povećava
real-digits-proof-value = _Posle poslednje cifre_ je `i = n`. Za `u = 0` su i `q` i `r` jednaki 0.
    .value = `w` se sastoji od cifara broja `q`
    .rest = invarijantu pomnožimo sa `b^(e−n)`
    .result = `0 ≤ r < D`
real-digits-proof-relative = _Relativna greška_ u pokretnom zarezu.
    .large = posle pomeranja zareza bilo je `r/D ≥ 1/b`
    .relative = time podelimo granicu greške `b^(e−n)`
real-digits-proof-divisions =
    _Jedno deljenje po cifri._ Svako traje srazmerno sa `ℓ(D)`, a prostor zauzimaju `u` i cifre. Pismeno
    deljenje traži najviše `10·ℓ(D) + 21` operacija po poziciji količnika. Desetostruki zbir ne brojimo.
    .digits =
        svako od `n` deljenja ima najviše dve pozicije i traži najviše `12·ℓ(D) + 6` operacija za skaliranje
    .total =
        svako od `n` deljenja ima najviše dve pozicije i traži najviše `12·ℓ(D) + 6` operacija za skaliranje;
        ceo deo ne traži više od `ℓ(h) + 1` takvih deljenja

real-digits-fault-keep-remainder = Prva cifra se ne oduzima
real-digits-fault-keep-remainder-why =
    Svaku cifru nalazimo iz ostatka prethodne. Uz stari ostatak prvu cifru nalazimo dvaput, a sve kasnije se
    pomeraju jednu poziciju udesno.
