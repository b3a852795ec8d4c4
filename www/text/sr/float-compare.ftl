float-compare-figure = Dva broja, tabela njihovih znakova, eksponenata i mantisa i njihova mesta na brojevnoj pravoj.
float-compare-title = Poređenje u pokretnom zarezu
float-compare-summary = Znak, pa eksponent, pa mantisa.
float-compare-title-line = Svaki eksponent ima svoj deo prave (nije u razmeri)
float-compare-caption-reversed = ⟨?U < 0, V < 0, s ≠ 0⟩ Negativni, pa obrnuto:
float-compare-keywords = realni poredak manje veće jednako mantisa eksponent

float-compare-example-exponents = Po eksponentu
float-compare-example-equal = Odsečeni su jednaki

float-compare-phase-signs = znak
float-compare-phase-exponents = eksponent
float-compare-phase-mantissas = mantisa

float-compare-event-signs = različiti znaci
float-compare-event-same-sign = isti znak
float-compare-event-exponents = različiti eksponenti
float-compare-event-same-exponent = isti eksponent
float-compare-event-mantissas = poređenje mantisa

float-compare-remark-signs = po znaku
float-compare-remark-exponents = po eksponentu
float-compare-remark-mantissas = po mantisi

float-compare-symbols =
    `s`: znak razlike `U − V` po dosad upoređenim delovima; 0 ako su isti
    `sign`: rezultat: 1, 0 ili −1
    `R`: tačna razlika `U − V`, koju ne računamo

float-compare-claim-signs = Znaci su upoređeni
float-compare-claim-exponents = Eksponenti i znak daju poredak
float-compare-claim-mantissas = Mantise i znak daju poredak
float-compare-claim-goal = Ono što ostaje da se uporedi daje odgovor

float-compare-start = Šta je veće, ⟨u⟩ ili ⟨v⟩? Normalizovani brojevi mogu se porediti deo po deo, bez oduzimanja.
float-compare-signs = ⟨?sgn(U) ≠ sgn(V)⟩ Znaci su različiti, pa je veći onaj broj čiji je znak veći.
float-compare-same-sign =
    ⟨?U = V = 0⟩ Oba broja su nula, pa su jednaki.
    ⟨?U > 0, V > 0⟩ Oba broja su pozitivna, pa odlučuju apsolutne vrednosti.
    ⟨?U < 0, V < 0⟩ Oba broja su negativna, pa odlučuju apsolutne vrednosti, u obrnutom poretku.
float-compare-exponents =
    ⟨?e ≠ f⟩ Eksponenti su ⟨e⟩ i ⟨f⟩. Mantise nemaju vodeću nulu, pa veći eksponent znači veću apsolutnu
    vrednost.
    ⟨?U < 0⟩ Operandi su negativni, pa se poredak obrće.
float-compare-same-exponent = ⟨?e = f⟩ Oba eksponenta su ⟨e⟩, pa su cifre već poravnate.
float-compare-mantissas =
    Poredimo ⟨x⟩ i ⟨y⟩ kao prirodne brojeve.
    ⟨?U < 0⟩ Operandi su negativni, pa se poredak obrće.
float-compare-done =
    ⟨?sign = sgn(u − v)⟩ Znak razlike je ⟨sign⟩, i za odsečene i za unete brojeve.
    ⟨?sign = 0, u ≠ v⟩ Odsečeni brojevi su jednaki, pa je rezultat 0. Uneti se razlikuju, ali samo u odsečenim
    ciframa.

float-compare-ask = Samo po ovom delu, da li `U − V` ima znak 1 ili −1, ili zasad 0?

float-compare-theorem =
    Neka su `U` i `V` operandi odsečeni na `n ≥ 1` cifara u osnovi `b ≥ 2` i normalizovani. Algoritam vraća
    `sgn(U − V)`.
float-compare-proof-signs = _Različiti znaci._
    .differ = posmatrani slučaj
    .order = negativan broj je manji od 0, a 0 od pozitivnog
float-compare-proof-same-sign = _Isti znak._
    .factor = oduzmemo formule za `U` i `V` i izvučemo znak
    .order = uzmemo znak svakog činioca
    .zero = prvi činilac je 0
float-compare-proof-exponents = _Različiti eksponenti,_ uz isti znak, koji nije 0.
    .above = `x ≥ b^(n−1)`, `y < b^n`
    .below = `x < b^n`, `y ≥ b^(n−1)`
    .order = u oba slučaja `x·b^e − y·b^f` ima znak razlike `e − f`
float-compare-proof-same-exponent = _Isti eksponent_ i isti znak.
    .factor = `e = f`
    .order = `b^e > 0`
float-compare-proof-mantissas = _Odlučuju mantise._
    .order = `s` postaje `sgn(U)·sgn(x − y)`
float-compare-proof-answer = _Svi slučajevi su obuhvaćeni._
    .result = svaki slučaj završava sa `s = sgn(R)`, a vraćamo `s`
float-compare-proof-none =
    _Bez aritmetike._ Poredimo najviše `n` parova cifara, pa je vreme najviše srazmerno sa `n`. Dodatni
    prostor je konstantan. Odsecanje operanada ne brojimo.
    .none = svaki znak razlike nalazimo poređenjem, a njega ne brojimo

float-compare-correction-flip =
    Za negativne brojeve naš primerak obrće poredak samo uz jednake eksponente. Treba ga obrnuti za svaki
    njihov par. Probajte −10 i −1.

float-compare-fault-no-flip = Poredak se obrće samo uz iste eksponente
float-compare-fault-no-flip-why =
    Česta omaška. Eksponenti uređuju apsolutne vrednosti, a od dva negativna broja manji je onaj čija je
    apsolutna vrednost veća.
