### What the lessons on division share, and the four that lead up to long division.

division-parameter-variant = procjena
division-variant-lower = donja
division-variant-upper = gornja
division-variant-rounded = zaokružena
division-variant-knuth = Knuth
division-remark-lower = nikad prevelika
division-remark-upper = nikad premala
division-remark-test = Knuthov test
division-remark-too-small = premala procjena
division-remark-add-back = vrati djelitelj
division-title-gap = Najveći mogući razmak `q̂_U − q̂_L`
division-axis-leading = vodeća znamenka djelitelja

## By a power of the base

shift-right-title = Pomak udesno
shift-right-summary = Dijeljenje potencijom baze: jedan rez daje kvocijent i ostatak.
shift-right-example-exact = Bez ostatka
shift-right-example-short = Prekratak
shift-right-phase-low = ostatak
shift-right-phase-high = kvocijent
shift-right-event-cut = rez kroz znamenke
shift-right-event-short = broj kraći od pomaka
shift-right-event-trim = vodeća nula ostatka
shift-right-event-low = znamenka ostatka
shift-right-event-high = znamenka kvocijenta

shift-right-remark-cut = znamenke ispod reza

shift-right-claim-length = Ostatak čine donje znamenke
shift-right-claim-low = Ostatak je dosad točan
shift-right-claim-high = Kvocijent je dosad točan
shift-right-claim-digit = To je znamenka `p` mjesta više

shift-right-start = Za dijeljenje broja ⟨u⟩ potencijom ⟨b^p⟩ ne treba računati. Znamenke od mjesta ⟨p⟩ naviše daju njezine višekratnike, a niže su premale.
shift-right-cut = Režemo odmah ispod mjesta ⟨p⟩. Lijevo je kvocijent, a desno ostatak.
shift-right-short = Nijedna znamenka ne seže do mjesta ⟨p⟩, pa je kvocijent 0, a cijeli je broj ostatak.
shift-right-trim = Na mjestu ⟨l⟩ je 0, koja bi u ostatku bila vodeća. Izostavimo je, inače se duljine ne bi mogle uspoređivati.
shift-right-low = Znamenka ⟨r_i⟩ je ispod reza, pa u ostatku zadržava mjesto ⟨i⟩.
shift-right-high = Znamenka ⟨q_i⟩ bila je na mjestu ⟨=i + p⟩. Dijeljenjem potencijom ⟨b^p⟩ dolazi na mjesto ⟨i⟩ kvocijenta.
shift-right-done = Kvocijent je ⟨q⟩, a ostatak ⟨r⟩, i to samim prepisivanjem.
shift-right-ask = Koja je znamenka na mjestu ⟨i⟩ kvocijenta?

shift-right-proof-idea = _Rastavimo zbroj_ svih `u_i·b^i` kod `i = p`. Gornji je dio višekratnik od `b^p`, a donji je manji od `b^p`.
shift-right-proof-low = _Ostatak_ je donji dio. Može počinjati nulama ili imati same nule, pa traženje vodeće znamenke mora stati na mjestu 0.
shift-right-proof-high = _Kvocijent_ je gornji dio nakon izlučivanja `b^p`. Kvocijent i ostatak su jedinstveni, pa su to upravo oni.

shift-right-fault-off-by-one = Početak mjesto previsoko
shift-right-fault-off-by-one-why = Mjesta brojimo od 0, pa je prva znamenka iznad `p` odrezanih `u_p`. Ovdje ona ne završi ni na jednoj strani.

## By one digit

divide-digit-title = Dijeljenje znamenkom
divide-digit-summary = Slijeva, s ostatkom umjesto prijenosa.
divide-digit-example-sevenths = Sedmine
divide-digit-example-words = Strojne riječi
divide-digit-phase-columns = stupci
divide-digit-event-digit = znamenka kvocijenta veća od 0
divide-digit-event-too-small = znamenka kvocijenta 0
divide-digit-note-remainders = ostaci

divide-digit-claim-step = Ovaj je stupac podijeljen
divide-digit-claim-so-far = Gornje su znamenke podijeljene
divide-digit-claim-fits = Kvocijent mu je jedna znamenka

divide-digit-start = Broj ⟨u⟩ dijelimo znamenkom ⟨v⟩ slijeva. Što ostane u jednom stupcu, prelazi u sljedeći pomnoženo bazom ⟨b⟩.
divide-digit-digit = Stupac ⟨i⟩ daje ⟨c_(i+1)·b + u_i = t⟩, što podijeljeno brojem ⟨v⟩ daje ⟨q_i⟩ i ostatak ⟨c_i⟩. Računalo zna podijeliti dvije znamenke jednom, pa procjena ne treba.
divide-digit-too-small = Stupac ⟨i⟩ daje samo ⟨t⟩, što je manje od ⟨v⟩. Znamenka je 0 i sve ide dalje.
divide-digit-done = U zadnjem stupcu ostaje ⟨r⟩ i nema kamo dalje, pa je to ostatak, a kvocijent je ⟨q⟩.
divide-digit-ask = Stupac ⟨i⟩ daje ⟨c_(i+1)·b + u_i⟩. Koliki su kvocijent i ostatak pri dijeljenju brojem ⟨v⟩?

divide-digit-proof-idea = _Invarijanta._ Nakon stupca `i` dosad pročitani dio od `u` jednak je `v` puta dosad zapisani dio od `q`, plus `c`.
divide-digit-proof-column = _Stupac je čuva._ Invarijantu pomnožimo s `b` i dodamo `u_i`. Novi je dio `t`, a njega rastavimo kao `q_i·v + c`.
divide-digit-proof-fits = _Po jedna znamenka._ Zbog `c ≤ v − 1` je `t ≤ (v − 1)·b + b − 1 < v·b`. Dakle `q_i < b`, a `t` stane u dvije znamenke.
divide-digit-proof-end = _Na kraju_ invarijanta glasi `u = q·v + c`, uz `c < v`, a to je definicija dijeljenja s ostatkom.

divide-digit-fault-forget-remainder = Svaka znamenka zasebno
divide-digit-fault-forget-remainder-why = Što ostane u stupcu, i dalje je dio od `u`. Invarijanta to prenosi naniže, pomnoženo s `b`, a ovdje se odbacuje.

## One quotient digit

quotient-digit-title = Procjena kvocijenta
quotient-digit-summary = Četiri procjene prema pravoj znamenki, i zašto pomaže velika vodeća znamenka.
quotient-digit-example-worst = Odstupanje 4
quotient-digit-example-normal = Normaliziran
quotient-digit-example-large = Vodeća 9
quotient-digit-phase-estimates = četiri procjene
quotient-digit-phase-subtract = oduzimanje
quotient-digit-phase-correct = korekcije
quotient-digit-event-lower = donja procjena
quotient-digit-event-upper = gornja procjena
quotient-digit-event-rounded = zaokružena procjena
quotient-digit-event-knuth = Knuthova procjena
quotient-digit-event-subtract = oduzimanje
quotient-digit-event-raise = premala procjena
quotient-digit-event-reduce = prevelika procjena
quotient-digit-title-line = Četiri procjene za ⟨u/v⟩
quotient-digit-label-true = prava znamenka

error-not-one-digit = Broj u nije manji od produkta broja v i baze, pa kvocijent ima više od jedne znamenke. Za takve brojeve služi klasično dijeljenje.
error-corrections =
    Broj korekcija za ovu procjenu bio bi oko { $count }, a granica je { $most }. Uzmite djelitelj s
    većom vodećom znamenkom ili Knuthovu procjenu.

quotient-digit-claim-lower = Donja procjena
quotient-digit-claim-upper = Gornja procjena
quotient-digit-claim-bracket = One omeđuju pravu znamenku
quotient-digit-claim-gap = Razmak pada kad `v_m` raste
quotient-digit-claim-normal = Uz normalizaciju razmak je najviše 2
quotient-digit-claim-top = Pri vrhu je razmak najviše 1
quotient-digit-claim-rounded = Zaokružena je između njih
quotient-digit-claim-knuth = Uz znamenku više odstupa najviše za 1
quotient-digit-claim-balance = Ništa se ne gubi
quotient-digit-claim-few = Broj korekcija ne prelazi razmak
quotient-digit-claim-remainder = Ostatak je u granicama

quotient-digit-start =
    Kvocijent brojeva ⟨u⟩ i ⟨v⟩ manji je od ⟨b⟩, ali koliki je? Računalo zna podijeliti samo dvije znamenke
    jednom, pa ga procjenjuje iz ⟨u_(m+1…m)⟩ i ⟨v_m⟩.
quotient-digit-lower = Zaokružimo djelitelj naviše, na ⟨=v_m + 1⟩ s nulama iza. Veći djelitelj stane manje puta, pa procjena ⟨q̂_L⟩ ne može biti prevelika.
quotient-digit-upper =
    Zaokružimo djelitelj naniže, na ⟨v_m⟩ s nulama iza. Procjena ⟨q̂_U⟩ tada ne može biti premala. Razmak
    ⟨=q̂_U − q̂_L⟩ nastaje jer ne znamo gdje je djelitelj između tih granica.
quotient-digit-rounded = Sljedeća znamenka djelitelja, ⟨v_(m−1)⟩, kaže koje je zaokruživanje bliže. To daje ⟨q̂_R⟩: često bolje, ali može odstupiti u oba smjera.
quotient-digit-knuth =
    Knuthov test uzima još po jednu znamenku obaju brojeva i ne traži dijeljenje. Procjenu ⟨q̂_U⟩ smanjujemo
    dok ga ne prođe, što daje ⟨q̂_K⟩. Uz dvije znamenke djelitelja pogreška je najviše 1.
quotient-digit-subtract = Provjerimo odabranu procjenu na punim brojevima: ⟨u − q̂·v⟩ daje ⟨r⟩. Točna je ako i samo ako je to barem 0 i manje od ⟨v⟩.
quotient-digit-reduce = Ostatak je bio negativan, dakle procjena prevelika. Vratimo ⟨v⟩ i smanjimo je na ⟨q̂⟩. To je korekcija broj ⟨k⟩, a svaka je jedan prolaz kroz djelitelj.
quotient-digit-raise = Djelitelj stane još jednom, pa je procjena bila premala. Opet oduzmemo ⟨v⟩ i povećamo je na ⟨q̂⟩. To je korekcija broj ⟨k⟩, a svaka je jedan prolaz kroz djelitelj.
quotient-digit-done-small =
    Znamenka je ⟨q⟩, a ostatak ⟨r⟩. Mala vodeća znamenka poput ⟨v_m⟩ dopušta velik razmak. Skaliranje
    obaju brojeva pomaknulo bi je k niskim stupićima desno.
quotient-digit-done = Znamenka je ⟨q⟩, a ostatak ⟨r⟩. Uz veliku vodeću znamenku poput ⟨v_m⟩ nijedna procjena ne odstupa za više od 2.
quotient-digit-ask-lower = Podijelimo ⟨u_(m+1…m)⟩ vodećom znamenkom ⟨v_m⟩ uvećanom za 1. Kolika je donja procjena?
quotient-digit-ask-upper = Podijelimo ⟨u_(m+1…m)⟩ vodećom znamenkom ⟨v_m⟩, s tim da rezultat ostane znamenka. Kolika je gornja procjena?
quotient-digit-ask-correct = Pogledajmo ostatak. Što treba učiniti s procjenom?
quotient-digit-choice-lower = Smanjiti
quotient-digit-choice-keep = Zadržati
quotient-digit-choice-raise = Povećati

quotient-digit-proof-idea = _Vodeće znamenke._ Djelitelj je između `v_m·b^m` i `(v_m + 1)·b^m`. Za svaku od tih granica dostaje jedno strojno dijeljenje.
quotient-digit-proof-bracket = _Ograde._ Gornja granica kvocijent može samo smanjiti, a donja samo povećati. Zato je `q̂_L ≤ q ≤ q̂_U`.
quotient-digit-proof-gap = _Razmak._ Granice se razlikuju za jedan od `v_m + 1` dijelova, pa tako i procjene, koje su manje od `b`. Razmak je dakle oko `b/(v_m + 1)`: do pola baze za `v_m = 1`, a 2 čim je `v_m ≥ ⌊b/2⌋`.
quotient-digit-proof-better = _Još jedna znamenka_ određuje djelitelj do na jedan od barem `b` dijelova, pa je pogreška najviše 1.
quotient-digit-proof-correct = _Korekcije_ čuvaju `u = q̂·v + r` i pomiču `r` za `v` prema granicama. Samo prava znamenka daje `0 ≤ r < v`.

quotient-digit-fault-two-corrections = Najviše dvije korekcije
quotient-digit-fault-two-corrections-why = Dvije su korekcije dovoljne samo za normaliziran djelitelj. Uz malu vodeću znamenku razmak je veći.

## Normalization

normalize-title = Normalizacija djelitelja
normalize-summary = Jedno množenje podiže vodeću znamenku, a procjene se zbližavaju.
normalize-parameter-variant = faktori
normalize-variant-single = jedan
normalize-variant-double = dodatni
normalize-example-barely = Za dlaku
normalize-example-double = Do vrha
normalize-example-bytes = Bajtovi
normalize-phase-round = faktor { $number }
normalize-event-factor = prvi faktor
normalize-event-scale = prvo skaliranje
normalize-event-wide-factor = dodatni faktor
normalize-event-rescale = dodatno skaliranje

normalize-remark-leading = vodeća znamenka
normalize-remark-factor = ne dodaje znamenku
normalize-remark-twice = još dva faktora

normalize-claim-largest = Najveći siguran faktor
normalize-claim-wide = Najveći koji dodaje samo jednu znamenku
normalize-claim-same-length = Djelitelj nije dulji
normalize-claim-normal = Vodeća je znamenka u gornjoj polovici
normalize-claim-grown = Djelitelj je dulji za jednu znamenku
normalize-claim-top = Vodeća je znamenka među dvjema najvećima

normalize-start =
    Stupići pokazuju koliko se procjene znamenke kvocijenta mogu razlikovati. ⟨v⟩ počinje znamenkom ⟨t⟩.
    Skaliranje obaju brojeva čuva kvocijent, pa smijemo odabrati bolji stupić.
normalize-factor = Djelitelj je manji od ⟨=t + 1⟩ s nulama iza, a to pomnoženo faktorom ⟨d⟩ još stane u istu duljinu. Uz veći faktor možda ne bi.
normalize-factor-unsafe =
    Djelitelj je manji od ⟨=t + 1⟩ s nulama iza, ali to pomnoženo faktorom ⟨d⟩ ne stane u istu duljinu.
    Produkt može dobiti novu znamenku.
normalize-scale = ⟨d·v = w⟩. Vodeća je znamenka ⟨w_m⟩, u gornjoj polovici, pa nijedna procjena ne odstupa za više od 2.
normalize-scale-longer = ⟨d·v = w⟩. To je dulje za jednu znamenku, a vodeća je samo ⟨w_m⟩.
normalize-wide-factor = Jednoznamenkasti je faktor pregrub da još podigne ⟨t⟩. Zato faktor ⟨d⟩ cilja vrh sljedećeg mjesta.
normalize-rescale = ⟨d·w′ = w⟩. Broj je dulji za jednu znamenku, a vodeća je ⟨w_m⟩.
normalize-done =
    Uz faktor ⟨factor⟩ vodeća znamenka djelitelja je ⟨w_m⟩. { $variant ->
       *[single] Istim faktorom množimo djeljenik, a na kraju njime dijelimo ostatak.
        [double] Procjena sada odstupa najviše za 1, ali dulji brojevi stoje više nego što to uštedi.
    }
normalize-ask-factor = Vodeća znamenka je ⟨t⟩. Koji je najveći faktor koji sigurno ne dodaje znamenku?
normalize-ask-wide = Vodeća znamenka je ⟨t⟩. Koji je najveći faktor koji sigurno dodaje samo jednu znamenku?

normalize-proof-idea = _Skalirati smijemo._ Iz `u = q·v + r` slijedi `d·u = q·(d·v) + d·r`: isti kvocijent i ostatak djeljiv s `d`.
normalize-proof-fits = _Nema nove znamenke._ Vrijedi `v < (t + 1)·b^m` i `d·(t + 1) ≤ b`, pa je `d·v < b^(m+1)`.
normalize-proof-rises = _Znamenka raste_ barem na `d·t`. Ako je `t` u gornjoj polovici, ondje i ostaje; inače `t·⌊b/(t + 1)⌋` nikad nije manje od `⌊b/2⌋`.
normalize-proof-double = _Još dvaput._ Faktor blizu `b^2/(t + 1)` ostavlja manjak od oko jednog od `t` dijelova. Dva takva podižu vodeću znamenku barem na `b − 2`.

normalize-fault-no-plus-one = Dijeljenje samom vodećom znamenkom
normalize-fault-no-plus-one-why = Uz niže znamenke djelitelj može biti gotovo `t + 1`. Bez te zalihe produkt se prelije u novu vodeću znamenku 1, najgoru od svih.
