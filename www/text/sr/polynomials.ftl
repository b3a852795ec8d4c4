chapter-polynomials = Polinomi

polynomials-example-cancel = Poništavanje
polynomials-example-modular = Po modulu
polynomials-phase-coefficients = koeficijenti
polynomials-phase-power = stepen { $number }
polynomials-title-polynomials = Kao polinomi
polynomials-title-numbers = Kao brojevi, za `x = 10`
polynomials-event-coefficient = stepen koji imaju oba
polynomials-event-copy = stepen koji ima samo jedan
polynomials-event-trim = vodeći član koji se poništava

polynomials-remark-powers = bilo kojim redom
polynomials-remark-return = bez vodećih nula

polynomials-claim-coefficient = Svaki stepen je nezavisan
polynomials-claim-zero = Briše se samo nula
polynomials-claim-degree = Stepen ne može da poraste
polynomials-claim-at-ten = Za `x = 10` to je račun sa brojevima

polynomials-trim = Koeficijent uz `x^⟨l⟩` postao je 0. Polinom nema vodeću nulu, pa stepen opada.
polynomials-ask = Koliki je koeficijent uz `x^⟨i⟩`?

polynomials-proof-idea = _Slični monomi._ Polinom je niz koeficijenata, kao što je broj niz cifara. Ali koeficijent može biti proizvoljno veliki.
polynomials-proof-apart = _Nema prenosa._ Ništa ne treba svoditi u opseg, pa stepeni ne utiču jedan na drugi. Mogli bi se obraditi svi odjednom.
polynomials-proof-degree = _Stepen_ opada samo ako vodeći koeficijent postane nula. Da li je tako, vidi se već iz tog jednog člana.
polynomials-proof-numbers = _Brojevi su vrednosti._ Smena `x = b` čuva zbir, razliku i proizvod. Zato je račun sa brojevima račun sa polinomima, za kojim slede prenosi.

## Addition

poly-add-title = Sabiranje polinoma
poly-add-summary = Pismeno sabiranje bez prenosa.
poly-add-start = Da bismo sabrali ⟨u⟩ i ⟨v⟩, potpisujemo iste stepene, baš kao što potpisujemo cifre dva broja.
poly-add-coefficient = Uz `x^⟨i⟩` imamo ⟨u_i + v_i ≡ w_i⟩. Koeficijent ne mora biti cifra, pa prenosa nikad nema.
poly-add-copy = Samo jedan polinom ima član sa `x^⟨i⟩`, pa je koeficijent ⟨w_i⟩. Nikakav prenos ga neće promeniti.
poly-add-done = Zbir je ⟨w⟩. Kod brojeva su zbirovi kolona isti, a zatim ih prenosi pretvaraju u cifre.
poly-add-fault-carry = Ostaje samo poslednja cifra
poly-add-fault-carry-why = Deset jedinica jednog stepena daje jednu sledećeg samo ako je `x` jednako 10. U polinomu je `x` nepoznato, pa se čuva čitav koeficijent.

## Subtraction

poly-subtract-title = Oduzimanje polinoma
poly-subtract-summary = Negativan koeficijent zamenjuje pozajmicu.
poly-subtract-claim-cancels = Stepen opada samo gde se poklapaju
poly-subtract-start = Da bismo od ⟨u⟩ oduzeli ⟨v⟩, potpisujemo iste stepene. Nije bitno koji je veći.
poly-subtract-coefficient = Uz `x^⟨i⟩` imamo ⟨u_i − v_i ≡ w_i⟩. Koeficijent ne mora biti cifra, pa pozajmice nikad nema.
poly-subtract-copy = Samo jedan polinom ima član sa `x^⟨i⟩`. Kod drugog uzimamo 0, pa je ⟨u_i − v_i ≡ w_i⟩.
poly-subtract-done = Razlika je ⟨w⟩. Kod brojeva su razlike kolona iste, a zatim ih pozajmice pretvaraju u cifre.
poly-subtract-fault-no-negation = Višak dužeg se samo prepisuje
poly-subtract-fault-no-negation-why = Pri sabiranju smemo da prepišemo ono što ima samo jedna strana. U razlici se članovi koje ima samo `v` oduzimaju od 0 i menjaju znak.

## Multiplication

poly-multiply-title = Množenje polinoma
poly-multiply-summary = Tablica proizvoda, sabrana po dijagonalama.
poly-multiply-variant-rows = redovi
poly-multiply-variant-columns = kolone
poly-multiply-phase-row = red { $number }
poly-multiply-event-product = proizvod koji nije poslednji
poly-multiply-event-complete = poslednji proizvod na dijagonali
poly-multiply-note-carried = posle prenosa

poly-multiply-remark-rows = red po red
poly-multiply-remark-diagonals = dijagonalu po dijagonalu

poly-multiply-claim-gather = Proizvod je dodat svom stepenu
poly-multiply-claim-diagonal = Koeficijent je cela dijagonala

poly-multiply-start = Svaki član polinoma ⟨u⟩ množimo svakim članom polinoma ⟨v⟩ i dobijamo tablicu. Proizvodi istog stepena su na istoj dijagonali.
poly-multiply-product = ⟨u_i·v_j⟩ pripada stepenu ⟨i + j = k⟩, čiji koeficijent postaje ⟨w_k⟩. Ova dijagonala još nije gotova.
poly-multiply-complete = ⟨u_i·v_j⟩ je poslednji proizvod na dijagonali za `x^⟨k⟩`. Koeficijent ⟨w_k⟩ je konačan, jer do njega neće stići prenos.
poly-multiply-done = Proizvod je ⟨w⟩. Pismeno množenje pravi iste dijagonale, a zatim prenosi.
poly-multiply-ask = Koeficijent uz `x^⟨k⟩` zasad je ⟨w′⟩. Koliki je posle ⟨u_i·v_j⟩?

poly-multiply-proof-grid = _Izmnožimo._ Proizvod je zbir svih `u_i·v_j·x^(i+j)`. Varijante se razlikuju samo po redosledu sabiranja.
poly-multiply-proof-diagonal = _Grupišimo po stepenima._ Koeficijent uz `x^k` je zbir po `i + j = k`. Takav zbir je konvolucija, a brzi metodi su načini da se ona jeftino izračuna.
poly-multiply-proof-degree = _Stepeni se sabiraju_, osim ako je proizvod vodećih koeficijenata nula. To je moguće samo po modulu koji nije prost.

poly-multiply-fault-overwrite = Upis umesto dodavanja
poly-multiply-fault-overwrite-why = Više parova ima isto `i + j`. Sada svaki briše prethodni, pa od dijagonale ostaje samo poslednji proizvod.

## Division

poly-divide-title = Deljenje polinoma
poly-divide-summary = Liči na pismeno deljenje, ali ništa ne procenjuje i daje druge rezultate.
poly-divide-example-fractions = Razlomci
poly-divide-example-exact = Bez ostatka
poly-divide-event-short = deljenik nižeg stepena
poly-divide-event-term = član količnika
poly-divide-event-subtract = oduzimanje

poly-divide-remark-drop = obriši vodeći član

poly-divide-claim-term = Član odgovara vodećem koeficijentu
poly-divide-claim-balance = Ništa se ne gubi
poly-divide-claim-falls = Stepen ostatka opada

poly-divide-start = Da bismo podelili ⟨u⟩ sa ⟨v⟩, uzastopno uklanjamo vodeći član, dok ostatak ne bude nižeg stepena od delioca.
poly-divide-short = Deljenik je već nižeg stepena od delioca. Količnik je 0, a ceo deljenik je ostatak.
poly-divide-term = Vodeći koeficijenti tačno određuju član: ⟨r_(j+m)/v_m = q_j⟩. On sme biti negativan ili razlomak, pa ispravka nikad ne treba.
poly-divide-subtract = Oduzimamo delilac pomnožen sa ⟨q_j⟩ i sa `x^⟨j⟩`. Vodeći član se poništava i ostaje ⟨r⟩.
poly-divide-term-assumed = Za član uzimamo ⟨q_j⟩, kao da je vodeći koeficijent delioca 1. Ali on je ⟨v_m⟩, a ⟨q_j·v_m ≠ r_(j+m)⟩.
poly-divide-subtract-assumed = Oduzimamo delilac pomnožen sa ⟨q_j⟩ i sa `x^⟨j⟩`. Vodeći član se ne poništava, ali ga ipak brišemo, pa ostaje ⟨r⟩.
poly-divide-done =
    Količnik je ⟨q⟩, a ostatak ⟨r⟩. Jednakost važi i za `x = 10`, ali nizak stepen ne znači mali broj,
    pa to ne mora biti deljenje odgovarajućih brojeva.
poly-divide-ask = Vodeći koeficijent ostatka je ⟨r_(j+m)⟩, a delioca ⟨v_m⟩. Koliki je koeficijent uz `x^⟨j⟩` u količniku?

poly-divide-proof-idea = _Invarijanta_ je `u = q·v + r`. Ona važi na početku, kada je `q = 0` i `r = u`.
poly-divide-proof-term = _Tačan član._ Koeficijenti se mogu deliti, pa je `q_j·v_m` jednako vodećem koeficijentu ostatka. Cifre ne mogu, i zato kod brojeva procenjujemo.
poly-divide-proof-falls = _Stepen opada_ svakim oduzimanjem, a što `r` izgubi, `q·v` dobije. Petlja se završava kad je `deg(r) < deg(v)`.
poly-divide-proof-numbers = _Za brojeve to ne važi._ Smena `x = b` čuva jednakost, ali ne i `0 ≤ r < v`, a količnik ne mora biti ni ceo. Od četiri operacije samo se deljenje ne prenosi na brojeve.

poly-divide-fault-monic = Kao da je vodeći koeficijent delioca 1
poly-divide-fault-monic-why = Vodeći član se briše bez provere, jer bi trebalo da se poništi. To se dešava samo ako mu je `q_j·v_m` jednako.
