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
        [theorem] { " " }Teorem { $number }
        [corollary] { " " }Kor. { $number }
        [remark] { " " }Napomena { $number }
    }{ $state ->
       *[printed] { "" }
        [corrected] , ispravljeno
    }
reference =
    { $work ->
       *[singer] S. Singer, Aritmetički i algebarski algoritmi, skripta, Sveučilište u Zagrebu, 2007.
        [briski] B. Briški, Algoritmi za brzo množenje i dijeljenje velikih prirodnih brojeva, diplomski rad, Sveučilište u Zagrebu, 2017.
        [ivanovic] A. Ivanović, Veeeeliki brojevi, Matematička gimnazija, 2016.
        [survey] Metody obchyslennia dobutku bahatorozriadnykh chysel ta yikh optymizatsiia, I. dio, pregledni rad na ukrajinskom, 2013.
    }

parameter-u = u
parameter-v = v
parameter-base = baza
parameter-variant = varijanta
parameter-cutoff = prag
parameter-modulus = modul
parameter-power = potencija p

example-typical = Tipično
example-binary = Binarno

phase-start = start
phase-carries = prijenosi
phase-done = kraj

claim-result = Rezultat je točan
claim-cost = Broj operacija odgovara formuli

heading-size =
    { $size ->
        [1] presloženo
       *[other] duljina { $size }
    }
station-digits = znamenke
station-values = vrijednosti
station-products = produkti
station-coefficients = koeficijenti
station-carries = prijenosi
action-values = izvredni
action-products = pomnoži
action-coefficients = interpoliraj
action-carries = zbroji
title-close = Izbliza
label-tangent = tangenta
label-corrected = korigirani `w`
note-right = točnih: { $count }
event-coefficients = koeficijenti produkta
event-carry = prijenos u sljedeću znamenku
claim-coefficient = Koeficijent je cijeli stupac
claim-carry = Vrijedi jednakost stupca
claim-digit = Zapisana je jedna znamenka
claim-carried = Znamenke i prijenos vrijede koliko i dosadašnji koeficijenti
carrying =
    Koeficijent ⟨k⟩ i ulazni prijenos daju ⟨z_k + c_(k−1) =⟩. Dijelimo s ⟨b⟩: pišemo ostatak ⟨w_k⟩ i prenosimo
    kvocijent ⟨c_k⟩.
ask-carrying = Stupac ⟨k⟩ daje ⟨z_k + c_(k−1)⟩. Koju znamenku pišemo, a što prenosimo?

wrong-result = Izvođenje daje { $result }, a to je pogrešno: ne vrijedi `{ $values }`.
step-fails = Tvrdnja „{ $title }” u ovom koraku pada: ne vrijedi `{ $values }`.
run-stopped = Izvođenje je ovdje zaustavljeno jer nikad ne bi završilo: `{ $values }` ne vrijedi.
fault-start = U ovo je izvođenje podmetnuta greška: „{ $fault }”. U algoritmu je označeno što je promijenjeno.
fault-at-work =
    Ovaj korak izvodi promijenjeni dio algoritma{ $has ->
        [values] , uz `{ $values }`.
       *[nothing] { "." }
    } Ovdje ne pada nijedna tvrdnja.
fault-survived = Izvođenje daje { $result }. Za ove je brojeve to točno, unatoč grešci.
unsaid =
    Ovaj korak izvodi redak { $line }{ $has ->
        [values] , uz `{ $values }`.
       *[nothing] { "." }
    }
proof-bounded = _Petlje su ograničene._ Svaka prolazi nizom mjesta koji je određen prije njezina početka.
proof-straight = _Petlje nema._ Metoda je fiksan niz operacija s prirodnim brojevima, a svaka od njih završava.
proof-carry-begin = _Prije prvog prijenosa_ uzimamo `k = −1`.
    .empty = još nema prijenosa, znamenke ni koeficijenta, pa su obje strane invarijante 0
proof-carry-column = _Prenošenje čuva vrijednost._
    .before = invarijanta prije ovog stupca
    .split = `c_k` i `w_k` su kvocijent i ostatak pri dijeljenju zbroja s `b`
    .after = prvi redak plus drugi pomnožen s `b^k`; stari se prijenos krati
proof-carry-stop =
    _Prijenosi završavaju._ Nakon zadnjeg koeficijenta petlja radi samo dok je prijenos pozitivan.
    .falls = ovdje je `z_k = 0` i `b ≥ 2`; prirodan broj ne može padati beskonačno
proof-carry-end = _Nakon zadnjeg prijenosa._ Čitamo `z` kao polinom i uvrštavamo `b`.
    .written = invarijanta, uz sve koeficijente i prijenos 0
    .product = `z` je produkt dvaju polinoma znamenki, čije su vrijednosti u `b` jednake `u` i `v`
    .result = spojimo ta dva retka
symbols =
    `u`, `v`, `u_i`, `v_i`: operandi i njihove znamenke na mjestu `i`, brojeno od 0 zdesna
    `w`, `w_i`: dosad zapisani rezultat i njegova znamenka na mjestu `i`
    `b`: baza
    `i`, `j`: indeksi, brojeni od 0
    `x_(i…j)`: broj koji čine znamenke broja `x` od `i` naniže do `j`; za `i < j` to je 0
    `ℓ(x)`: duljina od `x`: broj znamenki, a 0 ih nema, ili broj članova ako je to niz
    `deg(x)`: stupanj od `x`: mjesto vodeće znamenke, `ℓ(x) − 1`
    `T`: broj zbrajanja, oduzimanja, množenja i dijeljenja znamenki; uspoređivanje, prepisivanje i račun s indeksima se ne broje
    `M`: broj množenja znamenke znamenkom
    `⌊x⌋`: `x` zaokružen naniže na cijeli broj
    `⌈x⌉`: `x` zaokružen naviše na cijeli broj
    `x mod y`: ostatak pri dijeljenju `x` s `y`, barem 0 i manji od `y`
    `sgn(x)`: predznak od `x`: 1, 0 ili −1
    `min(x, y)`, `max(x, y)`: najmanja i najveća od vrijednosti
    `gcd(x, y)`: najveća zajednička mjera
    `lg(x)`: logaritam po bazi 2, zaokružen naniže
    `log(x)`: logaritam; ako baza nije navedena, prirodni
    `O(x)`: najviše konstanta puta `x`, za dovoljno duge operande
    `∑_j x_j`: zbroj po navedenom rasponu, a inače po svim mjestima
    `A ⇒ B`: ako vrijedi `A`, vrijedi i `B`
    `x ≡ y`: jednako po modulu; bez modula, jednako do na zaokruživanje
    `x ≈ y`: približno jednako; dopušteno odstupanje koje se provjerava stoji iza ±
    `x ≲ y`: najviše otprilike `y`; to je orijentir i ne provjerava se
    `zeros(n)`: niz od `n` nula
    `append(a, x)`: niz `a` kojemu je na kraj dodan `x`
    `Z(b)`: vrijednost koeficijenata od 0 do `k`: zbroj njihovih `z_j·b^j`
