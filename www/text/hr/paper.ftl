### Questions on paper and in a question bank. A legend defines the labels of the blanks under it.

paper-name = Ime i prezime:
paper-variant = Inačica { $variant }
paper-key = Rješenja inačice { $variant }
key-program = Kôd iz lekcije ima ove retke. Točni mogu biti i drugi.
key-open = Mnogi su odgovori točni. U oznakama dokaza iz lekcije invarijanta je `{ $invariant }`.
paper-example = Uz koji `{ $name }` izvođenje ima ovaj korak: „{ $event }”?
paper-blank = Napišite formulu koja ide na mjesto ???.
paper-invariant = Na mjesto svakog ??? napišite što vrijedi kad god izvođenje stigne onamo.
paper-mend = U ovom je kodu greška. Nađite je i napišite što ondje treba stajati.
paper-result =
    { $kind ->
        [digits] Rezultat, znamenkama u bazi { $base }:
        [letters] Rezultat, znamenkama u bazi { $base }, sa slovima za one veće od 9:
        [list] Elementi rezultata u dekadskom zapisu, brojeni od 0 kod najniže potencije, sa skraćenim razlomcima:
        [rounded] Realni i imaginarni dijelovi elemenata rezultata, zaokruženi na dvije decimale:
        [pointed] Rezultat, kao decimalni broj:
        [fraction] Rezultat, kao skraćen razlomak ili cijeli broj, u dekadskom zapisu:
       *[whole] Rezultat, u dekadskom zapisu:
    }
paper-decimal = Međurezultate pišite u dekadskom zapisu.
paper-carries = `c_i` je prijenos iz stupca `i`; krajnji desni je stupac 0.
paper-borrows = `c_i` je prijenos iz stupca `i`; krajnji desni je stupac 0. Posudba je prijenos −1.
paper-columns = `z_k` je koeficijent `k` produkta prije svih prijenosa; znamenka 0 je najniža.
paper-rows =
    `s_j` je dotadašnji zbroj nakon reda za znamenku `j` broja `v`. Redovi počinju znamenkom 0, najnižom.
paper-horner =
    `s_j` je dotadašnja vrijednost kad se pribroji red za znamenku `j` broja `v`. Redovi završavaju znamenkom
    0, najnižom.
paper-peasant = Raspolavljajte `u` i udvostručujte `v`. `s_k` je zbroj prvih `k` redova koji ostaju.
paper-remainders = `c_i` je ostatak koji ostavlja stupac `i`; krajnji desni je stupac 0.
paper-bounds = Donja i gornja procjena kvocijenta iz vodećih znamenki, bez normalizacije:
paper-factor = Prvo normalizirajte. Oba se operanda množe s:
paper-estimates =
    `q̂_i` je prva procjena znamenke `i` kvocijenta, prije svakog testa ili ispravka. Znamenka 0 je najniža.
paper-three =
    Prvi poziv reže svaki operand kod `b^⟨k⟩`. `t_3` je produkt viših dijelova, `t_2` nižih, a `t_1` zbrojeva
    dijelova. `m` je srednji dio.
paper-four =
    Prvi poziv reže svaki operand kod `b^⟨k⟩`. `t_3` je produkt viših dijelova, a `t_2` nižih. `m` je srednji
    dio.
paper-points =
    Izrežite operande na dijelove duljine ⟨k⟩. To su koeficijenti od `U` i `V`, a najniži je dio slobodni član.
    `z_i` je `U(i)·V(i)`.
paper-residues = `z_m` je ostatak produkta modulo `m`.
paper-length = Duljina do koje se operandi dopunjuju za transformacije:
paper-values =
    `û_k` je vrijednost polinoma znamenki broja `u` u `ω^k`, gdje je `ω` jednak ⟨ω⟩. Zapišite je modulo ⟨P⟩, od
    0 do ⟨=P − 1⟩.
paper-blocks =
    Računajte modulo `2^⟨n⟩ + 1`, s blokovima od ⟨l⟩ bita. `c_i` je element `i` negacikličke konvolucije
    blokova, s predznakom. Blok 0 je najniži.
paper-euclid =
    `r_k` je ostatak broj `k` u Euklidovu algoritmu, koji prvo dijeli veću apsolutnu vrijednost manjom.
paper-common =
    `d` je najveći zajednički djelitelj nazivnika. `t` je brojnik rezultata nad najmanjim zajedničkim
    nazivnikom, prije kraćenja.
paper-crosswise = `d_1` je ono što se krati između prvog brojnika i drugog nazivnika, a `d_2` između druga dva.
paper-mantissa =
    Operandi i rezultat režu se na `n` = ⟨n⟩ znamenki. Apsolutna vrijednost rezultata je `m·b^(g−n)`, gdje je
    `m` cijeli broj s `n` znamenki.
paper-modulus = Računajte modulo { $modulus } i pišite ostatke od 0 do { $largest }.
paper-transform =
    Dopunite `u` nulama do duljine { $n }, ako je kraći. Njegovi se elementi broje od 0. Element `k` rezultata
    je `{ $entry }`, gdje je `ω` jednak `{ $root }`.
paper-convolution =
    Vektori su koeficijenti dvaju polinoma, od najniže potencije. Rezultat je njihov produkt{ $variant ->
        [cyclic] {" "}modulo `x^{ $n } − 1`.
        [negacyclic] {" "}modulo `x^{ $n } + 1`.
       *[linear] , sa svim koeficijentima.
    }
