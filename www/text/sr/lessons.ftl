### What all lessons share. A lesson can replace any of these by putting its id in front.
###
### In every message, `backticks` enclose a formula and _underscores_ a keyword. A formula in
### ⟨angle brackets⟩ is shown with the values of the step, and ⟨=like this⟩ as what it comes to, or ⟨≈roughly⟩.
### ⟨?A guard⟩ opens a passage that is used only if the guard holds.

citation =
    { $work ->
       *[singer] Singer
        [briski] Briški
        [ivanovic] Ivanović
        [survey] Metody I
        [ours] naše
    }{ $kind ->
        [whole] { "" }
        [section] { " " }§{ $number }
       *[equation] { " " }({ $number })
        [algorithm] { " " }Alg. { $number }
        [definition] { " " }Def. { $number }
        [lemma] { " " }Lema { $number }
        [proposition] { " " }Prop. { $number }
        [theorem] { " " }Teorema { $number }
        [corollary] { " " }Posl. { $number }
        [remark] { " " }Nap. { $number }
    }{ $state ->
       *[printed] { "" }
        [corrected] , ispravljeno
    }
reference =
    { $work ->
       *[singer] S. Singer, Aritmetički i algebarski algoritmi, skripta, Univerzitet u Zagrebu, 2007
        [briski] B. Briški, Algoritmi za brzo množenje i dijeljenje velikih prirodnih brojeva, master rad, Univerzitet u Zagrebu, 2017
        [ivanovic] A. Ivanović, Veeeeliki brojevi, Matematička gimnazija, 2016
        [survey] Metody obchyslennia dobutku bahatorozriadnykh chysel ta yikh optymizatsiia, I deo, pregledni rad na ukrajinskom, 2013
    }

parameter-u = u
parameter-v = v
parameter-base = osnova
parameter-variant = varijanta
parameter-cutoff = prag
parameter-modulus = modul
parameter-power = stepen p

example-typical = Tipično
example-binary = Binarno

phase-start = početak
phase-carries = prenosi
phase-done = kraj

claim-result = Rezultat je tačan
claim-cost = Broj operacija odgovara formuli

heading-size =
    { $size ->
        [1] preuređeno
       *[other] dužina { $size }
    }
station-digits = cifre
station-values = vrednosti
station-products = proizvodi
station-coefficients = koeficijenti
station-carries = prenosi
action-values = izračunaj
action-products = pomnoži
action-coefficients = interpoliraj
action-carries = saberi
title-close = Izbliza
label-tangent = tangenta
label-corrected = ispravljeno `w`
note-right = tačnih: { $count }
event-coefficients = koeficijenti proizvoda
event-carry = prenos u sledeću cifru
claim-coefficient = Koeficijent je cela kolona
claim-carry = Kolona se slaže
claim-digit = Zapisana je jedna cifra
claim-carried = Cifre i prenos vrede koliko i dosadašnji koeficijenti
carrying =
    Koeficijent ⟨k⟩ i ulazni prenos daju ⟨z_k + c_(k−1) =⟩. Delimo sa ⟨b⟩: pišemo ostatak ⟨w_k⟩ i prenosimo
    količnik ⟨c_k⟩.
ask-carrying = U koloni ⟨k⟩ je ⟨z_k + c_(k−1)⟩. Koju cifru pišemo, a šta prenosimo?

wrong-result = Na kraju se dobija { $result }, a to je pogrešno: ne važi `{ $values }`.
step-fails = Tvrđenje „{ $title }” u ovom koraku pada: ne važi `{ $values }`.
run-stopped = Izvršavanje je ovde zaustavljeno jer se nikad ne bi završilo: `{ $values }` ne važi.
fault-start = U ovo izvršavanje je ubačena greška: „{ $fault }”. U algoritmu je označeno šta je izmenjeno.
fault-at-work =
    Ovaj korak izvršava izmenjeni deo algoritma{ $has ->
        [values] , uz `{ $values }`.
       *[nothing] { "." }
    } Ovde ne pada nijedno tvrđenje.
fault-survived = Na kraju se dobija { $result }. Za ove brojeve je to tačno, uprkos grešci.
unsaid =
    Ovaj korak izvršava red { $line }{ $has ->
        [values] , uz `{ $values }`.
       *[nothing] { "." }
    }
proof-bounded = _Petlje su ograničene._ Svaka prolazi kroz niz pozicija koji je određen pre njenog početka.
proof-straight =
    _Petlje nema._ Metoda je utvrđen niz operacija nad prirodnim brojevima, a svaka od njih se završava.
proof-carry-begin = _Pre prvog prenosa_ uzimamo `k = −1`.
    .empty = još nema prenosa, cifre ni koeficijenta, pa su obe strane invarijante 0
proof-carry-column = _Prenošenje čuva vrednost._
    .before = invarijanta pre ove kolone
    .split = `c_k` i `w_k` su količnik i ostatak pri deljenju zbira sa `b`
    .after = prvi red plus drugi pomnožen sa `b^k`; stari prenos se poništava
proof-carry-stop =
    _Prenosi se završavaju._ Posle poslednjeg koeficijenta petlja radi samo dok je prenos pozitivan.
    .falls = ovde je `z_k = 0` i `b ≥ 2`; prirodan broj ne može da opada beskonačno
proof-carry-end = _Posle poslednjeg prenosa._ Čitamo `z` kao polinom i uvrštavamo `b`.
    .written = invarijanta, uz sve koeficijente i prenos 0
    .product = `z` je proizvod dva polinoma cifara, čije su vrednosti u `b` jednake `u` i `v`
    .result = spojimo ta dva reda
symbols =
    `u`, `v`, `u_i`, `v_i`: operandi i njihove cifre na poziciji `i`, brojano od 0 zdesna
    `w`, `w_i`: do sada zapisani rezultat i njegova cifra na poziciji `i`
    `b`: osnova
    `i`, `j`: indeksi, brojani od 0
    `x_(i…j)`: broj koji čine cifre broja `x` od `i` naniže do `j`; za `i < j` to je 0
    `ℓ(x)`: dužina od `x`: broj cifara, a 0 ih nema, ili broj članova ako je to niz
    `deg(x)`: stepen od `x`: pozicija vodeće cifre, `ℓ(x) − 1`
    `T`: broj sabiranja, oduzimanja, množenja i deljenja cifara; poređenje, prepisivanje i račun sa indeksima se ne broje
    `M`: broj množenja cifre cifrom
    `⌊x⌋`: `x` zaokružen naniže na ceo broj
    `⌈x⌉`: `x` zaokružen naviše na ceo broj
    `x mod y`: ostatak pri deljenju `x` sa `y`, bar 0 i manji od `y`
    `sgn(x)`: znak od `x`: 1, 0 ili −1
    `min(x, y)`, `max(x, y)`: najmanja i najveća od vrednosti
    `gcd(x, y)`: najveći zajednički delilac
    `lg(x)`: logaritam za osnovu 2, zaokružen naniže
    `log(x)`: logaritam; ako osnova nije navedena, prirodni
    `O(x)`: najviše konstanta puta `x`, za dovoljno duge operande
    `∑_j x_j`: zbir po navedenom opsegu, a inače po svim pozicijama
    `A ⇒ B`: ako važi `A`, važi i `B`
    `x ≡ y`: jednako po modulu; bez modula, jednako do na zaokruživanje
    `x ≈ y`: približno jednako; dozvoljeno odstupanje koje se proverava stoji iza ±
    `x ≲ y`: najviše otprilike `y`; to je orijentir i ne proverava se
    `zeros(n)`: niz od `n` nula
    `append(a, x)`: niz `a` kome je na kraj dodat `x`
    `Z(b)`: vrednost koeficijenata od 0 do `k`: zbir njihovih `z_j·b^j`
