### Questions on paper and in a question bank. A legend defines the labels of the blanks under it.

paper-name = Ime i prezime:
paper-variant = Verzija { $variant }
paper-key = Rešenja verzije { $variant }
key-program = Kôd iz lekcije ima ove redove. Tačni mogu biti i drugi.
key-open = Mnogi odgovori su tačni. U oznakama dokaza iz lekcije invarijanta je `{ $invariant }`.
paper-example = Uz koje `{ $name }` izvršavanje ima ovaj korak: „{ $event }”?
paper-blank = Napišite formulu koja ide na mesto ???.
paper-invariant = Na mesto svakog ??? napišite šta važi kad god izvršavanje stigne tamo.
paper-mend = U ovom kodu je greška. Nađite je i napišite šta tu treba da stoji.
paper-result =
    { $kind ->
        [digits] Rezultat, ciframa u osnovi { $base }:
        [letters] Rezultat, ciframa u osnovi { $base }, sa slovima za one veće od 9:
        [list] Elementi rezultata u dekadnom zapisu, brojani od 0 kod najnižeg stepena, sa skraćenim razlomcima:
        [rounded] Realni i imaginarni delovi elemenata rezultata, zaokruženi na dve decimale:
        [pointed] Rezultat, kao decimalni broj:
        [fraction] Rezultat, kao skraćen razlomak ili ceo broj, u dekadnom zapisu:
       *[whole] Rezultat, u dekadnom zapisu:
    }
paper-decimal = Međurezultate pišite u dekadnom zapisu.
paper-carries = `c_i` je prenos iz kolone `i`; krajnja desna je kolona 0.
paper-borrows = `c_i` je prenos iz kolone `i`; krajnja desna je kolona 0. Pozajmica je prenos −1.
paper-columns = `z_k` je koeficijent `k` proizvoda pre svih prenosa; cifra 0 je najniža.
paper-rows = `s_j` je dotadašnji zbir posle reda za cifru `j` broja `v`. Redovi počinju cifrom 0, najnižom.
paper-horner =
    `s_j` je dotadašnja vrednost kad se doda red za cifru `j` broja `v`. Redovi se završavaju cifrom 0,
    najnižom.
paper-peasant = Polovite `u` i udvostručujte `v`. `s_k` je zbir prvih `k` redova koji ostaju.
paper-remainders = `c_i` je ostatak koji ostavlja kolona `i`; krajnja desna je kolona 0.
paper-bounds = Donja i gornja procena količnika iz vodećih cifara, bez normalizacije:
paper-factor = Prvo normalizujte. Oba operanda se množe sa:
paper-estimates =
    `q̂_i` je prva procena cifre `i` količnika, pre svakog testa ili ispravke. Cifra 0 je najniža.
paper-three =
    Prvi poziv seče svaki operand kod `b^⟨k⟩`. `t_3` je proizvod viših delova, `t_2` nižih, a `t_1` zbirova
    delova. `m` je srednji deo.
paper-four =
    Prvi poziv seče svaki operand kod `b^⟨k⟩`. `t_3` je proizvod viših delova, a `t_2` nižih. `m` je srednji
    deo.
paper-points =
    Isecite operande na delove dužine ⟨k⟩. To su koeficijenti od `U` i `V`, a najniži deo je slobodan član.
    `z_i` je `U(i)·V(i)`.
paper-residues = `z_m` je ostatak proizvoda po modulu `m`.
paper-length = Dužina do koje se operandi dopunjuju za transformacije:
paper-values =
    `û_k` je vrednost polinoma cifara broja `u` u `ω^k`, gde je `ω` jednako ⟨ω⟩. Zapišite je po modulu ⟨P⟩, od
    0 do ⟨=P − 1⟩.
paper-blocks =
    Računajte po modulu `2^⟨n⟩ + 1`, sa blokovima od ⟨l⟩ bita. `c_i` je element `i` negaciklične konvolucije
    blokova, sa znakom. Blok 0 je najniži.
paper-euclid = `r_k` je ostatak broj `k` u Euklidovom algoritmu, koji prvo deli veću apsolutnu vrednost manjom.
paper-common =
    `d` je najveći zajednički delilac imenilaca. `t` je brojilac rezultata nad najmanjim zajedničkim imeniocem,
    pre skraćivanja.
paper-crosswise =
    `d_1` je ono što se skraćuje između prvog brojioca i drugog imenioca, a `d_2` između druga dva.
paper-mantissa =
    Operandi i rezultat se odsecaju na `n` = ⟨n⟩ cifara. Apsolutna vrednost rezultata je `m·b^(g−n)`, gde je
    `m` ceo broj sa `n` cifara.
paper-modulus = Računajte po modulu { $modulus } i pišite ostatke od 0 do { $largest }.
paper-transform =
    Dopunite `u` nulama do dužine { $n }, ako je kraći. Njegovi elementi se broje od 0. Element `k` rezultata
    je `{ $entry }`, gde je `ω` jednako `{ $root }`.
paper-convolution =
    Vektori su koeficijenti dva polinoma, od najnižeg stepena. Rezultat je njihov proizvod{ $variant ->
        [cyclic] {" "}po modulu `x^{ $n } − 1`.
        [negacyclic] {" "}po modulu `x^{ $n } + 1`.
       *[linear] , sa svim koeficijentima.
    }
