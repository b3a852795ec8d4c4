poly-multiply-figure = Tablica proizvoda koeficijenata, pored istih proizvoda u kolonama po stepenima, čiji su zbirovi u redu ispod.
poly-multiply-title = Množenje polinoma
poly-multiply-summary = Tablica proizvoda, sabrana po dijagonalama.
poly-multiply-keywords = puta proizvod koeficijent konvolucija Koši dijagonala modularno prsten

poly-multiply-variant-rows = redovi
poly-multiply-variant-columns = kolone

poly-multiply-phase-row = red { $number }

poly-multiply-event-product = proizvod koji nije poslednji
poly-multiply-event-complete = poslednji proizvod na dijagonali

poly-multiply-remark-rows = red po red
poly-multiply-remark-diagonals = dijagonalu po dijagonalu

poly-multiply-symbols =
    `k`: stepen `i + j`; proizvodi sa istim `k` čine dijagonalu tablice
    `h`: indeks sume
    `w′`: koeficijent `w_k` pre dodavanja ovog proizvoda

poly-multiply-claim-gather = Proizvod je dodat svom koeficijentu
poly-multiply-claim-diagonal = Koeficijent je zbir svoje dijagonale
poly-multiply-claim-so-far = Svaki koeficijent je zbir svojih dosadašnjih proizvoda

poly-multiply-note-carried = posle prenosa
poly-multiply-start =
    ⟨?ℓ(u)·ℓ(v) > 0⟩ Svaki član polinoma ⟨u⟩ množimo svakim članom polinoma ⟨v⟩. U tablici tih proizvoda oni
    istog stepena leže na jednoj dijagonali.
    ⟨?ℓ(u)·ℓ(v) = 0⟩ Jedan činilac je nula-polinom, pa proizvoda nema.
poly-multiply-product =
    ⟨u_i·v_j⟩ pripada stepenu ⟨i + j = k⟩, čiji koeficijent postaje ⟨w_k⟩.
    ⟨?i > 0, j < deg(v)⟩ Ova dijagonala još nije gotova.
poly-multiply-complete =
    ⟨?i·(deg(v) − j) = 0⟩ ⟨u_i·v_j⟩ je poslednji proizvod na dijagonali za `x^⟨k⟩`. Prenosa nema, pa je
    koeficijent ⟨w_k⟩ konačan.
poly-multiply-done =
    Proizvod je ⟨w⟩. I pismeno množenje brojeva sabira dijagonale, ali mu trebaju prenosi da od zbirova
    nastanu cifre.

poly-multiply-ask = Koeficijent uz `x^⟨k⟩` zasad je ⟨w′⟩. Koliki je posle ⟨u_i·v_j⟩?

poly-multiply-theorem =
    Za polinome `u` i `v` nad racionalnim brojevima, ili nad celim brojevima po nekom modulu, algoritam vraća
    `w ≡ u·v`. Ako nijedan nije 0, stepen od `w` je najviše `deg(u) + deg(v)`, a nad racionalnim brojevima
    tačno toliki.
poly-multiply-proof-begin =
    _Pre prvog proizvoda._ Invarijanta govori o svakoj dijagonali: `w_k` je zbir njenih proizvoda do
    poslednjeg `j` koje je na njoj iskorišćeno. Na početku na svakoj uzimamo `j = −1`.
    .empty = svaki koeficijent kreće od 0, a to je prazan zbir
poly-multiply-proof-gather = _Proizvod čuva invarijantu._ Menja se samo `w_k`.
    .before = invarijanta: obe varijante prolaze dijagonalu po rastućem `j`, a preskočeni članovi su 0
    .added = proizvod se dodaje koeficijentu
    .after = `i = k − j`, pa je taj proizvod član za `h = j`
poly-multiply-proof-diagonal = _Dijagonala je potpuna_ kad je `i = 0` ili `j = deg(v)`.
    .whole = za `h > j` jedan od dva koeficijenta je 0
poly-multiply-proof-zero = _Jedan činilac je 0._
    .result = algoritam vraća nula-polinom, a to je proizvod
poly-multiply-proof-end = _Posle poslednjeg proizvoda_ sve dijagonale su potpune, pa uzimamo `j = deg(v)`.
    .all = razvijemo desnu stranu: njen koeficijent uz `x^k` je zbir dijagonale `k`
    .result = `v` nema članova iznad `x^j`
    .degree = nijedna dijagonala nema viši stepen
    .top =
        poslednja dijagonala ima jedan proizvod. Nad racionalnim brojevima on nije 0, pa se granica za
        stepen dostiže; po modulu 6 proizvod 2 · 3 jeste 0
poly-multiply-proof-count =
    _Kvadratna._ Vreme je srazmerno sa `ℓ(u)·ℓ(v)`, a prostor sa `ℓ(u) + ℓ(v)`, za koeficijente ograničene
    veličine.
    .products = jedno množenje za svaki par koeficijenata
    .total = svaki proizvod se dodaje jednom, a još jedno sabiranje daje stepen

poly-multiply-fault-overwrite = Upis umesto dodavanja
poly-multiply-fault-overwrite-why =
    Više proizvoda može imati isto `i + j`. Svaki sada zamenjuje prethodni, pa koeficijent zadržava samo
    poslednji proizvod.
