float-compare-figure = Dva broja, tablica njihovih predznaka, eksponenata i mantisa te njihova mjesta na brojevnom pravcu.
float-compare-title = Usporedba s pomičnom točkom
float-compare-summary = Predznak, zatim eksponent, pa mantisa.
float-compare-title-line = Svaki eksponent ima svoj dio pravca (nije u mjerilu)
float-compare-caption-reversed = ⟨?U < 0, V < 0, s ≠ 0⟩ Negativni, pa obrnuto:
float-compare-keywords = realni poredak manje veće jednako mantisa eksponent

float-compare-example-exponents = Po eksponentu
float-compare-example-equal = Odrezani su jednaki

float-compare-phase-signs = predznak
float-compare-phase-exponents = eksponent
float-compare-phase-mantissas = mantisa

float-compare-event-signs = različiti predznaci
float-compare-event-same-sign = isti predznak
float-compare-event-exponents = različiti eksponenti
float-compare-event-same-exponent = isti eksponent
float-compare-event-mantissas = usporedba mantisa

float-compare-remark-signs = po predznaku
float-compare-remark-exponents = po eksponentu
float-compare-remark-mantissas = po mantisi

float-compare-symbols =
    `s`: predznak od `U − V` po dosad uspoređenim dijelovima; 0 ako su isti
    `sign`: rezultat: 1, 0 ili −1
    `R`: egzaktna razlika `U − V`, koju ne računamo

float-compare-claim-signs = Predznaci su uspoređeni
float-compare-claim-exponents = Eksponenti i predznak daju poredak
float-compare-claim-mantissas = Mantise i predznak daju poredak
float-compare-claim-goal = Ono što preostaje usporediti daje odgovor

float-compare-start = Što je veće, ⟨u⟩ ili ⟨v⟩? Normalizirane brojeve možemo usporediti dio po dio, bez oduzimanja.
float-compare-signs = ⟨?sgn(U) ≠ sgn(V)⟩ Predznaci su različiti, pa je veći onaj broj čiji je predznak veći.
float-compare-same-sign =
    ⟨?U = V = 0⟩ Oba su broja nula, pa su jednaki.
    ⟨?U > 0, V > 0⟩ Oba su broja pozitivna, pa odlučuju apsolutne vrijednosti.
    ⟨?U < 0, V < 0⟩ Oba su broja negativna, pa odlučuju apsolutne vrijednosti, u obrnutom poretku.
float-compare-exponents =
    ⟨?e ≠ f⟩ Eksponenti su ⟨e⟩ i ⟨f⟩. Mantise nemaju vodećih nula, pa veći eksponent znači veću apsolutnu
    vrijednost.
    ⟨?U < 0⟩ Operandi su negativni, pa se poredak obrće.
float-compare-same-exponent = ⟨?e = f⟩ Oba su eksponenta ⟨e⟩, pa su znamenke već poravnate.
float-compare-mantissas =
    Usporedimo ⟨x⟩ i ⟨y⟩ kao prirodne brojeve.
    ⟨?U < 0⟩ Operandi su negativni, pa se poredak obrće.
float-compare-done =
    ⟨?sign = sgn(u − v)⟩ Predznak razlike je ⟨sign⟩, i za odrezane i za upisane brojeve.
    ⟨?sign = 0, u ≠ v⟩ Odrezani su brojevi jednaki, pa je rezultat 0. Upisani se razlikuju, ali samo u
    odrezanim znamenkama.

float-compare-ask = Sudeći samo po ovom dijelu, je li predznak od `U − V` jednak 1, −1 ili zasad 0?

float-compare-theorem =
    Neka su `U` i `V` operandi odrezani na `n ≥ 1` znamenki u bazi `b ≥ 2` i normalizirani. Algoritam vraća
    `sgn(U − V)`.
float-compare-proof-signs = _Različiti predznaci._
    .differ = promatrani slučaj
    .order = negativan je broj manji od 0, a 0 od pozitivnog
float-compare-proof-same-sign = _Isti predznak._
    .factor = oduzmemo formule za `U` i `V` i izlučimo predznak
    .order = uzmemo predznak svakog faktora
    .zero = prvi je faktor 0
float-compare-proof-exponents = _Različiti eksponenti,_ uz isti predznak, koji nije 0.
    .above = `x ≥ b^(n−1)`, `y < b^n`
    .below = `x < b^n`, `y ≥ b^(n−1)`
    .order = u oba slučaja `x·b^e − y·b^f` ima predznak od `e − f`
float-compare-proof-same-exponent = _Isti eksponent_ i isti predznak.
    .factor = `e = f`
    .order = `b^e > 0`
float-compare-proof-mantissas = _Odlučuju mantise._
    .order = `s` postaje `sgn(U)·sgn(x − y)`
float-compare-proof-answer = _Svi su slučajevi obuhvaćeni._
    .result = svaki slučaj završava sa `s = sgn(R)`, a vraćamo `s`
float-compare-proof-none =
    _Bez aritmetike._ Uspoređujemo najviše `n` parova znamenki, pa je vrijeme najviše razmjerno s `n`. Dodatni
    je prostor konstantan. Rezanje operanada ne brojimo.
    .none = svaki predznak razlike nalazimo usporedbom, a nju ne brojimo

float-compare-correction-flip =
    Za negativne brojeve naš primjerak obrće poredak samo uz jednake eksponente. Treba ga obrnuti za svaki
    njihov par. Pokušajte −10 i −1.

float-compare-fault-no-flip = Obrat poretka samo uz isti eksponent
float-compare-fault-no-flip-why =
    Čest previd. Eksponenti daju poredak apsolutnih vrijednosti, a od dvaju negativnih brojeva manji je onaj
    veće apsolutne vrijednosti.
