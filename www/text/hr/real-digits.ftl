real-digits-figure = Znamenke iza zareza, sve manji dijelovi pravca koje one biraju i tablica ostataka iz kojih nastaju.
real-digits-title = Znamenke iza točke
real-digits-summary = Periodične znamenke, rezanje, i zašto deset puta 0,1 binarno nije 1.
real-digits-title-parts = Dio u kojem je vrijednost, uvećan
real-digits-keywords = realni decimalni binarni razlomak periodični zaokruživanje rezanje 0,1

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

real-digits-symbols =
    `u`: broj kako je upisan
    `w`: odrezani `u`
    `n`, `precision`: točnost: broj znamenki koje čuvamo iza točke
    `d`, `d_i`: znamenke iza točke, brojene od 1 slijeva
    `i`: broj nađenih znamenki iza točke
    `e`: eksponent; uz fiksnu točku 0
    `h`: cijeli dio; uz pomičnu točku 0
    `r`, `D`: ostatak i nazivnik: `r/D` je dio koji još nije zapisan znamenkama
    `q`: cijeli broj od svih dosad nađenih znamenki
    `r′`, `q′`: `r` i `q` prije ove znamenke
    `k`: duljina perioda
    `a`: `|u|·b^(i−k−e)`, skalirani broj jedan period ranije
    `s`: zbroj deset kopija od `w`, u prikazu koji ima `w`
    `x`: broj koji skaliramo

real-digits-claim-scaled = Prva znamenka neće biti 0
real-digits-claim-whole = Cijeli dio i pravi razlomak
real-digits-claim-next = Množenje bazom daje jednu znamenku
real-digits-claim-place = To je prava znamenka ovog mjesta
real-digits-claim-short = Rezanje nikad ne povećava apsolutnu vrijednost
real-digits-claim-relative = Relativna je pogreška unutar ograde
real-digits-claim-result = Rezultat je broj zaokružen prema nuli
real-digits-claim-rest = Znamenke i ostatak zajedno daju broj

real-digits-start =
    Zapisujemo ⟨u⟩ u bazi ⟨b⟩ s točnošću ⟨n⟩, a moguće daljnje znamenke režemo. Stvarni procesori obično
    zaokružuju na najbliži broj.
real-digits-scale =
    ⟨?D ≤ b·r < b·D⟩ Točku stavimo neposredno ispred prve znamenke koja nije 0. Eksponent ⟨e⟩ pamti pomak, a
    ostaje razlomak ⟨r⟩ kroz ⟨D⟩.
real-digits-whole = Točka ostaje gdje jest. Cijeli je dio ⟨h⟩, a ostaje razlomak ⟨r⟩ kroz ⟨D⟩.
real-digits-digit = Množenjem bazom ⟨b⟩ sljedeća znamenka dolazi ispred točke: ⟨r′·b = d_i·D + r⟩.
real-digits-period =
    Znamenka je ⟨d_i⟩.
    ⟨?r = (|u|·D·b^(i−k−e)) mod D⟩ Ostatak ⟨r⟩ već se pojavio, pa se znamenke ponavljaju unedogled, s periodom
    duljine ⟨k⟩.
real-digits-ends =
    Znamenka je ⟨d_i⟩.
    ⟨?r = 0, |u|·b^(i−e) = q⟩ Ostatak je 0, pa su nađene znamenke egzaktan zapis, a sve su daljnje 0.
real-digits-tenfold =
    ⟨?s ≠ 10·u⟩ Zbroj deset kopija spremljenog broja je ⟨s⟩, a ne ⟨=10·u⟩.
    ⟨?q·b^(e−n) < |u|⟩ Ono što je odrezano od `u` nedostaje u svakoj kopiji.
    ⟨?|s| < 10·q·b^(e−n)⟩ Kopije pribrajamo jednu po jednu, a svaki zbroj režemo na duljinu ⟨n⟩.
    ⟨?s = 10·u⟩ Zbroj deset kopija spremljenog broja točno je ⟨s⟩, jer rezanjem ništa nije izgubljeno.
real-digits-done =
    ⟨?w = u⟩ Spremljeni broj ⟨w⟩ je egzaktan.
    ⟨?w ≠ u⟩ Rezanje daje ⟨w⟩, uz pogrešku ⟨≈|u − w|⟩. Zaokruživanje na najbliži broj, kao u stvarnim
    procesorima, prepolovilo bi ogradu ⟨≈b^(e−n)⟩ te pogreške.


real-digits-ask = Pomnožimo ⟨r′⟩ kroz ⟨D⟩ bazom ⟨b⟩. Koja je znamenka, a koliki novi ostatak?

real-digits-theorem =
    Za racionalan `u`, bazu `b ≥ 2` i `n ≥ 1` rezultat `w` je `u` odrezan { $variant ->
       *[floating] na `n` značajnih znamenki. Za `u ≠ 0` relativna je pogreška manja od `b^(1−n)`.
        [fixed] na `n` znamenki iza točke. Apsolutna je pogreška manja od `1/b^n`.
    }
real-digits-proof-begin = _Prije prve znamenke_ uzmimo `i = e = q = 0` i `r/D = |u|`.
    .all = čitav broj tek treba zapisati
real-digits-proof-scale = _Pomak točke,_ za `u ≠ 0`.
    .scaled =
        nijedan prolaz ne mijenja `r/D·b^e`; prva petlja spušta `r/D` ispod 1, a druga ga ondje drži i staje
        kad je barem `1/b`
    .empty = ispred točke nema znamenki, pa invarijanta vrijedi za `i = 0`
real-digits-proof-whole = _Cijeli dio._ Ovdje je `e = 0`.
    .divided = brojnik od `|u|` podijelimo nazivnikom
    .whole = to su dosadašnje znamenke, pa invarijanta vrijedi za `i = 0`
real-digits-proof-digit = _Znamenka čuva invarijantu._
    .before = invarijanta prije ove znamenke
    .divide = dijeljenje s ostatkom
    .digit = `0 ≤ r′ < D`
    .times = prvi redak pomnožimo s `b` i iskoristimo drugi
    .after = `d_i` dopisujemo znamenkama, pa je prethodni redak invarijanta
real-digits-proof-period =
    _Period._ Ostatak određuje sve kasnije znamenke, pa se one ponavljaju čim se on ponovi.
    .again = ovaj se ostatak pojavio i `k` znamenki ranije
    .soon = ranijih `i` ostataka međusobno su različiti i leže između 1 i `D − 1`
real-digits-proof-ends =
    _Znamenke završavaju_ točno onda kad je neki `|u|·b^j` cijeli, to jest kad svaki prosti faktor nazivnika
    od `u` dijeli `b`. Zato 0,1 binarno nema kraja.
    .whole = invarijanta uz `r = 0`
real-digits-proof-loops =
    _Petlje završavaju._ Tražimo `n` znamenki. Pomak točke u svakom prolazu množi ili dijeli pozitivan `r/D` s
    `b ≥ 2`, pa on brzo prijeđe svoju granicu.
real-digits-proof-tenfold =
    _Pogreške rezanja se gomilaju._ Svaka je prema 0, pa se u ovom zbroju ne mogu pokratiti.
    .short = svaka kopija ima apsolutnu vrijednost `q·b^(e−n) ≤ |u|`, a rezanje zbroja nikad je ne povećava
real-digits-proof-value = _Nakon zadnje znamenke_ je `i = n`. Za `u = 0` su i `q` i `r` jednaki 0.
    .value = `w` se sastoji od znamenki broja `q`
    .rest = invarijantu pomnožimo s `b^(e−n)`
    .result = `0 ≤ r < D`
real-digits-proof-relative = _Relativna pogreška_ uz pomičnu točku.
    .large = nakon pomaka točke bilo je `r/D ≥ 1/b`
    .relative = time podijelimo ogradu pogreške `b^(e−n)`
real-digits-proof-divisions =
    _Jedno dijeljenje po znamenki._ Svako traje razmjerno s `ℓ(D)`, a prostor zauzimaju `u` i znamenke.
    Klasično dijeljenje traži najviše `10·ℓ(D) + 21` operacija po mjestu kvocijenta. Deseterostruki zbroj ne
    brojimo.
    .digits =
        svako od `n` dijeljenja ima najviše dva mjesta i traži najviše `12·ℓ(D) + 6` operacija za skaliranje
    .total =
        svako od `n` dijeljenja ima najviše dva mjesta i traži najviše `12·ℓ(D) + 6` operacija za skaliranje;
        cijeli dio ne traži više od `ℓ(h) + 1` takvih dijeljenja

real-digits-fault-keep-remainder = Prva znamenka nije oduzeta
real-digits-fault-keep-remainder-why =
    Svaku znamenku nalazimo iz ostatka prethodne. Uz stari ostatak prvu znamenku nalazimo dvaput, a sve se
    kasnije pomiču jedno mjesto udesno.
