chapter-polynomials = Polinomi

polynomials-example-cancel = Kraćenje
polynomials-example-modular = Modularno
polynomials-phase-coefficients = koeficijenti
polynomials-phase-power = stupanj { $number }
polynomials-title-polynomials = Kao polinomi
polynomials-title-numbers = Kao brojevi, za `x = 10`
polynomials-event-coefficient = potencija koju imaju oba
polynomials-event-copy = potencija koju ima samo jedan
polynomials-event-trim = vodeći član koji se krati

polynomials-remark-powers = bilo kojim redom
polynomials-remark-return = bez vodećih nula

polynomials-claim-coefficient = Svaka je potencija za sebe
polynomials-claim-zero = Odbačena je nula
polynomials-claim-degree = Stupanj ne može narasti
polynomials-claim-at-ten = Za `x = 10` to je aritmetika brojeva

polynomials-trim = Koeficijent uz `x^⟨l⟩` postao je 0. Polinom nema vodeću nulu, pa stupanj pada.
polynomials-ask = Koliki je koeficijent uz `x^⟨i⟩`?

polynomials-proof-idea = _Istovrsni članovi._ Polinom je niz koeficijenata, kao što je broj niz znamenki. No koeficijent može biti bilo koje veličine.
polynomials-proof-apart = _Nema prijenosa._ Ništa ne treba svoditi u granice, pa potencije ne utječu jedna na drugu. Sve bismo ih mogli obraditi odjednom.
polynomials-proof-degree = _Stupanj_ pada samo ako vodeći koeficijent postane nula. To se vidi već iz same te potencije.
polynomials-proof-numbers = _Brojevi su vrijednosti._ Uvrštavanje `x = b` čuva zbrojeve, razlike i produkte. Aritmetika brojeva zato je aritmetika polinoma, nakon koje slijede prijenosi.

## Addition

poly-add-title = Zbrajanje polinoma
poly-add-summary = Zbrajanje po stupcima, ali bez prijenosa.
poly-add-start = Da zbrojimo ⟨u⟩ i ⟨v⟩, potpišemo jednake potencije, kao što potpisujemo znamenke dvaju brojeva.
poly-add-coefficient = Uz `x^⟨i⟩` je ⟨u_i + v_i ≡ w_i⟩. Koeficijent ne mora biti znamenka, pa prijenosa nikad nema.
poly-add-copy = Samo jedan polinom ima član s `x^⟨i⟩`, pa je koeficijent ⟨w_i⟩. Nema prijenosa koji bi ga promijenio.
poly-add-done = Zbroj je ⟨w⟩. Kod brojeva stupci daju isto, a zatim ih prijenosi svode na znamenke.
poly-add-fault-carry = Ostaje samo zadnja znamenka
poly-add-fault-carry-why = Deset jedinica jedne potencije čini jednu sljedeće samo ako je `x` jednak 10. U polinomu je `x` nepoznat, pa koeficijent treba zadržati cijeli.

## Subtraction

poly-subtract-title = Oduzimanje polinoma
poly-subtract-summary = Negativan koeficijent zamjenjuje posudbu.
poly-subtract-claim-cancels = Stupanj pada samo gdje su jednaki
poly-subtract-start = Da od ⟨u⟩ oduzmemo ⟨v⟩, potpišemo jednake potencije. Nije važno koji je veći.
poly-subtract-coefficient = Uz `x^⟨i⟩` je ⟨u_i − v_i ≡ w_i⟩. Koeficijent ne mora biti znamenka, pa posudbe nikad nema.
poly-subtract-copy = Samo jedan polinom ima član s `x^⟨i⟩`. Za drugi uzimamo 0, pa je ⟨u_i − v_i ≡ w_i⟩.
poly-subtract-done = Razlika je ⟨w⟩. Kod brojeva stupci daju isto, a zatim ih posudbe svode na znamenke.
poly-subtract-fault-no-negation = Vrh duljega samo se prepiše
poly-subtract-fault-no-negation-why = Zbrajanje smije prepisati ono što ima samo jedna strana. U razlici se članovi koje ima samo `v` oduzimaju od 0 i mijenjaju predznak.

## Multiplication

poly-multiply-title = Množenje polinoma
poly-multiply-summary = Tablica produkata, zbrojena po dijagonalama.
poly-multiply-variant-rows = redci
poly-multiply-variant-columns = stupci
poly-multiply-phase-row = redak { $number }
poly-multiply-event-product = produkt koji nije zadnji
poly-multiply-event-complete = zadnji produkt dijagonale
poly-multiply-note-carried = nakon prijenosa

poly-multiply-remark-rows = redak po redak
poly-multiply-remark-diagonals = dijagonalu po dijagonalu

poly-multiply-claim-gather = Produkt ide uz svoju potenciju
poly-multiply-claim-diagonal = Koeficijent je cijela dijagonala

poly-multiply-start = Svaki član od ⟨u⟩ množimo svakim članom od ⟨v⟩ i dobivamo tablicu. Produkti iste potencije leže na jednoj dijagonali.
poly-multiply-product = ⟨u_i·v_j⟩ pripada potenciji ⟨i + j = k⟩, čiji koeficijent postaje ⟨w_k⟩. Ova dijagonala još nije gotova.
poly-multiply-complete = ⟨u_i·v_j⟩ je zadnji produkt na dijagonali za `x^⟨k⟩`. Koeficijent ⟨w_k⟩ je konačan, jer prijenosa nema.
poly-multiply-done = Produkt je ⟨w⟩. Klasično množenje računa iste dijagonale, a zatim prenosi.
poly-multiply-ask = Koeficijent uz `x^⟨k⟩` dosad je ⟨w′⟩. Koliki je kad dodamo ⟨u_i·v_j⟩?

poly-multiply-proof-grid = _Izmnožimo._ Produkt je zbroj svih `u_i·v_j·x^(i+j)`. Varijante se razlikuju samo po redoslijedu zbrajanja.
poly-multiply-proof-diagonal = _Skupimo potencije._ Koeficijent uz `x^k` je zbroj po `i + j = k`. Takav je zbroj konvolucija, a brze metode načini su da je dobijemo jeftino.
poly-multiply-proof-degree = _Stupnjevi se zbrajaju_, osim ako je produkt vodećih koeficijenata nula. To je moguće samo uz modul koji nije prost.

poly-multiply-fault-overwrite = Upis umjesto dodavanja
poly-multiply-fault-overwrite-why = Više parova ima isti `i + j`. Sada svaki briše prethodni, pa od dijagonale ostaje samo zadnji produkt.

## Division

poly-divide-title = Dijeljenje polinoma
poly-divide-summary = Nalik je dijeljenju brojeva, ali ne procjenjuje i daje druge rezultate.
poly-divide-example-fractions = Razlomci
poly-divide-example-exact = Bez ostatka
poly-divide-event-short = djeljenik nižeg stupnja
poly-divide-event-term = član kvocijenta
poly-divide-event-subtract = oduzimanje

poly-divide-remark-drop = odbaci vodeći član

poly-divide-claim-term = Član odgovara vodećem koeficijentu
poly-divide-claim-balance = Ništa se ne gubi
poly-divide-claim-falls = Stupanj ostatka pada

poly-divide-start = Da podijelimo ⟨u⟩ polinomom ⟨v⟩, uklanjamo vodeći član sve dok ostatak ne bude nižeg stupnja od djelitelja.
poly-divide-short = Djeljenik je već nižeg stupnja od djelitelja. Kvocijent je 0, a sve je ostatak.
poly-divide-term = Vodeći koeficijenti daju član egzaktno: ⟨r_(j+m)/v_m = q_j⟩. Smije biti negativan ili razlomak, pa korekcija nikad ne treba.
poly-divide-subtract = Oduzmemo djelitelj pomnožen brojem ⟨q_j⟩ i potencijom `x^⟨j⟩`. Vodeći se član krati i ostaje ⟨r⟩.
poly-divide-term-assumed = Za član uzimamo ⟨q_j⟩, kao da je vodeći koeficijent djelitelja 1. No on je ⟨v_m⟩, a ⟨q_j·v_m ≠ r_(j+m)⟩.
poly-divide-subtract-assumed = Oduzmemo djelitelj pomnožen brojem ⟨q_j⟩ i potencijom `x^⟨j⟩`. Vodeći se član ne krati, ali ga ipak odbacimo, pa ostaje ⟨r⟩.
poly-divide-done =
    Kvocijent je ⟨q⟩, a ostatak ⟨r⟩. Jednakost vrijedi i za `x = 10`, ali nizak stupanj ne znači malen
    broj, pa to ne mora biti dijeljenje tih brojeva.
poly-divide-ask = Vodeći koeficijent ostatka je ⟨r_(j+m)⟩, a djelitelja ⟨v_m⟩. Koliki je koeficijent uz `x^⟨j⟩` u kvocijentu?

poly-divide-proof-idea = _Invarijanta_ je `u = q·v + r`. Vrijedi na početku, kad je `q = 0` i `r = u`.
poly-divide-proof-term = _Egzaktan član._ Koeficijente možemo dijeliti, pa je `q_j·v_m` jednak vodećem koeficijentu ostatka. Znamenke ne možemo, pa kod brojeva procjenjujemo.
poly-divide-proof-falls = _Stupanj pada_ sa svakim oduzimanjem, a što `r` izgubi, `q·v` dobije. Petlja staje kad je `deg(r) < deg(v)`.
poly-divide-proof-numbers = _Za brojeve nije tako._ Uvrštavanje `x = b` čuva jednakost, ali ne i `0 ≤ r < v`, a kvocijent ne mora biti ni cijeli. Od četiriju operacija samo dijeljenje ne prelazi na brojeve.

poly-divide-fault-monic = Kao da je vodeći koeficijent 1
poly-divide-fault-monic-why = Vodeći se član odbacuje bez provjere, jer bi se trebao pokratiti. No krati se samo ako mu je `q_j·v_m` jednak.
