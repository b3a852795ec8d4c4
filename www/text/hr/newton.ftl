chapter-newton = Brzo dijeljenje

## The reciprocal

reciprocal-title = Recipročna vrijednost
reciprocal-summary = Svaka Newtonova tangenta udvostručuje broj točnih bitova.
reciprocal-example-sixteen = 16 bitova
reciprocal-example-odd = 10 bitova
reciprocal-example-power = Potencija od 2
reciprocal-phase-bits =
    { $number ->
        [one] { $number } bit
        [few] { $number } bita
       *[other] { $number } bitova
    }
reciprocal-event-begin = prva aproksimacija
reciprocal-event-newton = Newtonov korak
reciprocal-event-exact = korak bez korekcije
reciprocal-event-correct = korekcija
reciprocal-title-tangents = Nultočka od `1/y − v`, uz `v` skaliran ispod 1

reciprocal-remark-power = potencija broja 2
reciprocal-remark-leading = vodeći bitovi
reciprocal-remark-newton = Newtonov korak
reciprocal-remark-correct = pokušaj dodati 4, 2, 1

reciprocal-claim-squared = Pogreška se kvadrira
reciprocal-claim-near = Korak malo podbacuje
reciprocal-claim-floor = Točno za vodeće bitove `x`
reciprocal-claim-remainder = Ostatak je u granicama
reciprocal-claim-small = Korekcija je manja od 6
reciprocal-claim-step = Newtonov korak u cijelim brojevima

reciprocal-start =
    Recipročna vrijednost od ⟨v⟩, na { $m ->
        [one] ⟨m⟩ bit
        [few] ⟨m⟩ bita
       *[other] ⟨m⟩ bitova
    }, sjecište je krivulje i osi. Tangente do njega vode samim množenjem.
reciprocal-begin = Vodeći bit od `v` je 1, a za taj jedan bit rezultat je 2. Svaka iteracija sada udvostručuje broj bitova, do ⟨n⟩.
reciprocal-newton =
    Uzmemo { $p ->
        [one] ⟨p⟩ bit
        [few] ⟨p⟩ bita
       *[other] ⟨p⟩ bitova
    } od `v`, to jest ⟨x⟩, i slijedimo tangentu iz ⟨w′⟩. Dobivamo ⟨w⟩. Pogreška se kvadrira, pa je točnih bitova oko dvaput više.
reciprocal-exact = Ostatak ⟨r⟩ manji je od ⟨x⟩, pa je ⟨w⟩ već točno za dosad uzete bitove od `v`.
reciprocal-correct = Korak je podbacio za ⟨k⟩. Kad to dodamo, ⟨w⟩ je točno za dosad uzete bitove od `v`.
reciprocal-uncorrected = Ostatak ⟨r⟩ nije manji od ⟨x⟩, pa je ⟨w⟩ premalo. Korekcije nema.
reciprocal-done = Rezultat je ⟨w⟩. Svaka iteracija stoji nekoliko produkata svoje duljine, pa sve zajedno stoje oko dvaput više od zadnje.
reciprocal-ask-newton = Uz `p` = ⟨p⟩, `x` = ⟨x⟩ i `w` = ⟨w′⟩, koliki je `w` nakon Newtonova koraka?
reciprocal-ask-correct = Koji je najveći `w` za koji je ⟨x⟩·`w` najviše ⟨=2^(2·p−1)⟩?

reciprocal-proof-idea = _Newtonova metoda_ za `1/y − v` daje korak `y ← y·(2 − v·y)`, u kojem nema dijeljenja. Skaliran potencijama od 2, ostaje u cijelim brojevima.
reciprocal-proof-squared = _Pogreška se kvadrira._ Ako je `y = 1/v − e`, korak daje `1/v − v·e^2`. Iteraciji zato treba samo `p` bitova od `v`, a rezultat nikad nije prevelik.
reciprocal-proof-correct = _Korekcija._ Ostatak je manji od `3·2^p`, a `x` je barem `2^(p−1)`. Zato `w` podbacuje za manje od 6, što nalazimo u tri pokušaja.
reciprocal-proof-cost = _Složenost._ Duljine se udvostručuju, pa zadnja iteracija nosi barem pola posla. Recipročna vrijednost stoji koliko i konstantan broj produkata.

reciprocal-fault-no-correction = Vjeruj tangenti
reciprocal-fault-no-correction-why = Dokaz svake iteracije polazi od točnog `w`. I Newtonov korak i rezanje zaokružuju naniže, pa bez korekcije manjak raste.

## Division

newton-divide-title = Dijeljenje množenjem
newton-divide-summary = Jedna recipročna vrijednost, dva produkta i najviše jedna korekcija.
newton-divide-example-right = Bez korekcije
newton-divide-example-long = Dugi
newton-divide-phase-reciprocal = recipročna
newton-divide-phase-product = produkt
newton-divide-phase-correct = korekcija
newton-divide-event-reciprocal = recipročna vrijednost
newton-divide-event-product = produkt
newton-divide-event-estimate = procjena
newton-divide-event-remainder = ostatak
newton-divide-event-exact = točna procjena
newton-divide-event-correct = procjena premala za 1

newton-divide-remark-lengths = duljine u bitovima
newton-divide-remark-reciprocal = to je `⌊2^k/v⌋`
newton-divide-remark-estimate = premala najviše za 1

newton-divide-claim-accurate = Recipročna je vrijednost dovoljno točna
newton-divide-claim-close = Produkt podbacuje za manje od 1
newton-divide-claim-cut = Procjena je cijeli dio
newton-divide-claim-within-one = Premala je najviše za 1
newton-divide-claim-balance = Ništa se ne gubi
newton-divide-claim-in-range = Ostatak je u granicama

newton-divide-start = Da podijelimo ⟨u⟩ brojem ⟨v⟩, množimo recipročnom vrijednošću. Dijeljenje je tada brzo kao najbrže množenje.
newton-divide-reciprocal =
    Na { $k ->
        [one] ⟨k⟩ binarno mjesto
        [few] ⟨k⟩ binarna mjesta
       *[other] ⟨k⟩ binarnih mjesta
    } recipročna vrijednost od ⟨v⟩ je ⟨w/2^k⟩. Mjesta je barem onoliko koliko `u` ima bitova.
newton-divide-product = ⟨u·w = t⟩. Pogreška recipročne vrijednosti množi se s `u`, a ipak ostaje manja od 1.
newton-divide-estimate =
    Odbacimo { $k ->
        [one] ⟨k⟩ bit
        [few] ⟨k⟩ bita
       *[other] ⟨k⟩ bitova
    } iza točke i ostaje ⟨q̂⟩. Produkt je mogao pasti tik ispod cijelog broja, pa to može biti za 1 premalo.
newton-divide-remainder = Provjerimo drugim produktom: ⟨u − q̂·v = r⟩.
newton-divide-exact = Ostatak ⟨r⟩ uzimamo kakav jest, a kvocijent je ⟨q⟩.
newton-divide-correct = Djelitelj stane još jednom, pa je kvocijent ⟨q⟩, a ostatak ⟨r⟩. Dvaput nikad ne može stati.
newton-divide-done = ⟨u = q·v + r⟩, a sve znamenke kvocijenta našli smo odjednom.
newton-divide-ask-estimate =
    Produkt je ⟨t⟩ i ima { $k ->
        [one] ⟨k⟩ bit
        [few] ⟨k⟩ bita
       *[other] ⟨k⟩ bitova
    } iza točke. Koliki mu je cijeli dio?
newton-divide-ask-remainder = Koliko je ⟨u − q̂·v⟩?
newton-divide-ask-correct = Pogledajmo ostatak. Što treba učiniti s procjenom?
newton-divide-choice-keep = Zadržati
newton-divide-choice-raise = Povećati

newton-divide-proof-idea = _Produkt umjesto kvocijenta._ `u/v = u·(1/v)`. Znamenkama recipročne vrijednosti nema kraja, pa je pitanje koliko ih treba.
newton-divide-proof-accurate = _Recipročna vrijednost_ zaokružena je naniže na `k` mjesta, pa joj je pogreška barem 0 i manja od `2^(−k)`.
newton-divide-proof-close = _Produkt_ tada podbacuje za manje od `u·2^(−k) < 1`. Njegov je cijeli dio kvocijent ili za 1 manji.
newton-divide-proof-correct = _Korekcija._ Ostatak je zato manji od `2v`, pa dostaje jedna usporedba.
newton-divide-proof-cost = _Složenost._ Recipročna vrijednost i dva produkta stoje koliko i konstantan broj produkata. Ovdje su to Karatsubini.

newton-divide-fault-no-correction = Vjeruj procjeni
newton-divide-fault-no-correction-why = Koliko god bila točna, recipročna je vrijednost zaokružena naniže. Kad je pravi kvocijent cijeli ili gotovo cijeli, produkt padne tik ispod njega.
