poly-multiply-figure = Tablica produkata koeficijenata, a pokraj isti produkti u stupcima po potencijama, čiji su zbrojevi u retku ispod.
poly-multiply-title = Množenje polinoma
poly-multiply-summary = Tablica produkata, zbrojena po dijagonalama.
poly-multiply-keywords = puta produkt umnožak koeficijent konvolucija Cauchy dijagonala modularno prsten

poly-multiply-variant-rows = redci
poly-multiply-variant-columns = stupci

poly-multiply-phase-row = redak { $number }

poly-multiply-event-product = produkt koji nije zadnji
poly-multiply-event-complete = zadnji produkt dijagonale

poly-multiply-remark-rows = redak po redak
poly-multiply-remark-diagonals = dijagonalu po dijagonalu

poly-multiply-symbols =
    `k`: potencija `i + j`; produkti s istim `k` čine dijagonalu tablice
    `h`: indeks sume
    `w′`: koeficijent `w_k` prije dodavanja ovog produkta

poly-multiply-claim-gather = Produkt je dodan svom koeficijentu
poly-multiply-claim-diagonal = Koeficijent je zbroj svoje dijagonale
poly-multiply-claim-so-far = Svaki je koeficijent zbroj svojih dosadašnjih produkata

poly-multiply-note-carried = nakon prijenosa
poly-multiply-start =
    ⟨?ℓ(u)·ℓ(v) > 0⟩ Svaki član polinoma ⟨u⟩ množimo svakim članom polinoma ⟨v⟩. U tablici tih produkata oni s
    istom potencijom leže na jednoj dijagonali.
    ⟨?ℓ(u)·ℓ(v) = 0⟩ Jedan je faktor nulpolinom, pa produkata nema.
poly-multiply-product =
    ⟨u_i·v_j⟩ pripada potenciji ⟨i + j = k⟩, čiji koeficijent postaje ⟨w_k⟩.
    ⟨?i > 0, j < deg(v)⟩ Ova dijagonala još nije gotova.
poly-multiply-complete =
    ⟨?i·(deg(v) − j) = 0⟩ ⟨u_i·v_j⟩ je zadnji produkt na dijagonali za `x^⟨k⟩`. Prijenosa nema, pa je
    koeficijent ⟨w_k⟩ konačan.
poly-multiply-done =
    Produkt je ⟨w⟩. I klasično množenje brojeva zbraja dijagonale, ali mu trebaju prijenosi da od zbrojeva
    nastanu znamenke.

poly-multiply-ask = Koeficijent uz `x^⟨k⟩` dosad je ⟨w′⟩. Koliki je kad dodamo ⟨u_i·v_j⟩?

poly-multiply-theorem =
    Za polinome `u` i `v` nad racionalnim brojevima, ili nad cijelim brojevima modulo neki broj, algoritam
    vraća `w ≡ u·v`. Ako nijedan nije 0, stupanj od `w` je najviše `deg(u) + deg(v)`, a nad racionalnim
    brojevima točno toliki.
poly-multiply-proof-begin =
    _Prije prvog produkta._ Invarijanta govori o svakoj dijagonali: `w_k` je zbroj njezinih produkata do
    zadnjeg `j` koji je na njoj iskorišten. Na početku na svakoj uzimamo `j = −1`.
    .empty = svaki koeficijent kreće od 0, a to je prazan zbroj
poly-multiply-proof-gather = _Produkt čuva invarijantu._ Mijenja se samo `w_k`.
    .before = invarijanta: obje varijante prolaze dijagonalu po rastućem `j`, a preskočeni su članovi 0
    .added = produkt se dodaje koeficijentu
    .after = `i = k − j`, pa je taj produkt član za `h = j`
poly-multiply-proof-diagonal = _Dijagonala je potpuna_ kad je `i = 0` ili `j = deg(v)`.
    .whole = za `h > j` jedan je od dvaju koeficijenata 0
poly-multiply-proof-zero = _Jedan je faktor 0._
    .result = algoritam vraća nulpolinom, a to je produkt
poly-multiply-proof-end = _Nakon zadnjeg produkta_ sve su dijagonale potpune, pa uzimamo `j = deg(v)`.
    .all = raspišemo desnu stranu: njezin koeficijent uz `x^k` zbroj je dijagonale `k`
    .result = `v` nema članova iznad `x^j`
    .degree = nijedna dijagonala nema višu potenciju
    .top =
        zadnja dijagonala ima jedan produkt. Nad racionalnim brojevima on nije 0, pa se ograda na stupanj
        dostiže; modulo 6 produkt 2 · 3 jest 0
poly-multiply-proof-count =
    _Kvadratna._ Vrijeme je razmjerno s `ℓ(u)·ℓ(v)`, a prostor s `ℓ(u) + ℓ(v)`, za koeficijente ograničene
    veličine.
    .products = jedno množenje za svaki par koeficijenata
    .total = svaki se produkt dodaje jednom, a još jedno zbrajanje daje stupanj

poly-multiply-fault-overwrite = Upis umjesto dodavanja
poly-multiply-fault-overwrite-why =
    Više produkata može imati isti `i + j`. Svaki sada zamjenjuje prethodni, pa koeficijent zadržava samo
    zadnji produkt.
