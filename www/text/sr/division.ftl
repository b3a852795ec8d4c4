### What the lessons on division share, and the four that lead up to long division.

division-parameter-variant = procena
division-variant-lower = donja
division-variant-upper = gornja
division-variant-rounded = zaokružena
division-variant-knuth = Knut
division-remark-lower = nikad prevelika
division-remark-upper = nikad premala
division-remark-test = Knutov test
division-remark-too-small = premala procena
division-remark-add-back = vrati delilac
division-title-gap = Najveći mogući raspon `q̂_U − q̂_L`
division-axis-leading = vodeća cifra delioca

## By a power of the base

shift-right-title = Pomeranje udesno
shift-right-summary = Deljenje stepenom osnove: jedan rez daje količnik i ostatak.
shift-right-example-exact = Bez ostatka
shift-right-example-short = Prekratak
shift-right-phase-low = ostatak
shift-right-phase-high = količnik
shift-right-event-cut = rez kroz cifre
shift-right-event-short = broj kraći od pomaka
shift-right-event-trim = vodeća nula ostatka
shift-right-event-low = cifra ostatka
shift-right-event-high = cifra količnika

shift-right-remark-cut = cifre ispod reza

shift-right-claim-length = Ostatak čine niže cifre
shift-right-claim-low = Ostatak je zasad tačan
shift-right-claim-high = Količnik je zasad tačan
shift-right-claim-digit = To je cifra sa pozicije više za `p`

shift-right-start = Broj ⟨u⟩ delimo sa ⟨b^p⟩ bez računa. Cifre od pozicije ⟨p⟩ naviše daju umnoške delioca, a niže vrede premalo.
shift-right-cut = Sečemo odmah ispod pozicije ⟨p⟩. Levo je količnik, a desno ostatak.
shift-right-short = Nijedna cifra ne dopire do pozicije ⟨p⟩, pa je količnik 0, a ceo broj je ostatak.
shift-right-trim = Na poziciji ⟨l⟩ je 0, koja bi bila vodeća u ostatku. Izostavljamo je, inače ne bismo mogli da poredimo dužine.
shift-right-low = Cifra ⟨r_i⟩ je ispod reza, pa u ostatku zadržava poziciju ⟨i⟩.
shift-right-high = Cifra ⟨q_i⟩ bila je na poziciji ⟨=i + p⟩. Posle deljenja sa ⟨b^p⟩ ona je na poziciji ⟨i⟩ količnika.
shift-right-done = Količnik je ⟨q⟩, a ostatak ⟨r⟩, i to samo prepisivanjem.
shift-right-ask = Koja je cifra količnika na poziciji ⟨i⟩?

shift-right-proof-idea = _Rastavimo zbir_ svih `u_i·b^i` kod `i = p`. Viši deo je deljiv sa `b^p`, a niži je manji od `b^p`.
shift-right-proof-low = _Ostatak_ je niži deo. On može da počinje nulama ili da ima samo nule, pa traženje vodeće cifre mora stati na poziciji 0.
shift-right-proof-high = _Količnik_ je viši deo iz kog je izvučeno `b^p`. Količnik i ostatak su jedinstveni, pa su to upravo oni.

shift-right-fault-off-by-one = Početak za cifru previsoko
shift-right-fault-off-by-one-why = Pozicije se broje od 0, pa je prva cifra iznad `p` odsečenih baš `u_p`. Ovde ona ne završi ni na jednoj strani.

## By one digit

divide-digit-title = Deljenje cifrom
divide-digit-summary = Jednom cifrom, sleva, sa ostatkom umesto prenosa.
divide-digit-example-sevenths = Sedmine
divide-digit-example-words = Mašinske reči
divide-digit-phase-columns = kolone
divide-digit-event-digit = cifra količnika veća od 0
divide-digit-event-too-small = cifra količnika 0
divide-digit-note-remainders = ostaci

divide-digit-claim-step = Ova kolona je podeljena
divide-digit-claim-so-far = Dosadašnje više cifre su podeljene
divide-digit-claim-fits = Njen količnik je jedna cifra

divide-digit-start = Broj ⟨u⟩ delimo cifrom ⟨v⟩ počevši sleva. Ono što preostane u jednoj koloni, u sledećoj se množi sa ⟨b⟩.
divide-digit-digit = U koloni ⟨i⟩ je ⟨c_(i+1)·b + u_i = t⟩, što podeljeno sa ⟨v⟩ daje ⟨q_i⟩ i ostatak ⟨c_i⟩. Mašina deli dve cifre jednom, pa ništa ne procenjujemo.
divide-digit-too-small = U koloni ⟨i⟩ je samo ⟨t⟩, što je manje od ⟨v⟩. Cifra je 0, a sve prelazi dalje.
divide-digit-done = Iz poslednje kolone ostaje ⟨r⟩ i nema kuda dalje, pa je to ostatak, a količnik je ⟨q⟩.
divide-digit-ask = U koloni ⟨i⟩ je ⟨c_(i+1)·b + u_i⟩. Koliki su količnik i ostatak pri deljenju sa ⟨v⟩?

divide-digit-proof-idea = _Invarijanta._ Posle kolone `i`, pročitane cifre broja `u` vrede `v` puta zapisane cifre broja `q`, plus `c`.
divide-digit-proof-column = _Kolona je čuva._ Pomnožimo invarijantu sa `b` i dodajmo `u_i`. Novo je samo `t`, a njega rastavljamo kao `q_i·v + c`.
divide-digit-proof-fits = _Po jedna cifra._ Iz `c ≤ v − 1` sledi `t ≤ (v − 1)·b + b − 1 < v·b`. Zato je `q_i < b`, a `t` staje u dve cifre.
divide-digit-proof-end = _Na kraju_ invarijanta glasi `u = q·v + c`, uz `c < v`, što je definicija deljenja sa ostatkom.

divide-digit-fault-forget-remainder = Svaka cifra se deli zasebno
divide-digit-fault-forget-remainder-why = Ono što preostane u koloni i dalje je deo broja `u`. Invarijanta to prenosi naniže, pomnoženo sa `b`, a ovde se odbacuje.

## One quotient digit

quotient-digit-title = Procena cifre količnika
quotient-digit-summary = Četiri procene naspram prave cifre, i zašto pomaže velika vodeća cifra.
quotient-digit-example-worst = Greška za 4
quotient-digit-example-normal = Normalizovan
quotient-digit-example-large = Vodeća 9
quotient-digit-phase-estimates = četiri procene
quotient-digit-phase-subtract = razlika
quotient-digit-phase-correct = ispravke
quotient-digit-event-lower = donja procena
quotient-digit-event-upper = gornja procena
quotient-digit-event-rounded = zaokružena procena
quotient-digit-event-knuth = Knutova procena
quotient-digit-event-subtract = oduzimanje
quotient-digit-event-raise = premala procena
quotient-digit-event-reduce = prevelika procena
quotient-digit-title-line = Četiri procene za ⟨u/v⟩
quotient-digit-label-true = prava cifra

error-not-one-digit = Broj u nije manji od proizvoda broja v i osnove, pa količnik ima više cifara. Za takve brojeve služi pismeno deljenje.
error-corrections =
    Broj ispravki za ovu procenu bio bi oko { $count }, a granica je { $most }. Uzmite delilac sa većom
    vodećom cifrom ili Knutovu procenu.

quotient-digit-claim-lower = Donja procena
quotient-digit-claim-upper = Gornja procena
quotient-digit-claim-bracket = Prava cifra je između njih
quotient-digit-claim-gap = Raspon opada kad `v_m` raste
quotient-digit-claim-normal = Uz normalizaciju raspon je najviše 2
quotient-digit-claim-top = Pri vrhu je raspon najviše 1
quotient-digit-claim-rounded = Zaokružena je između donje i gornje
quotient-digit-claim-knuth = Uz još jednu cifru greška je najviše 1
quotient-digit-claim-balance = Ništa se ne gubi
quotient-digit-claim-few = Broj ispravki ne prelazi raspon
quotient-digit-claim-remainder = Ostatak je u opsegu

quotient-digit-start =
    Količnik brojeva ⟨u⟩ i ⟨v⟩ manji je od ⟨b⟩, ali koliki je? Mašina ume da podeli samo dve cifre jednom,
    pa mora da ga proceni iz ⟨u_(m+1…m)⟩ i ⟨v_m⟩.
quotient-digit-lower = Delilac zaokružujemo naviše, na ⟨=v_m + 1⟩ sa nulama iza. Veći delilac daje manji količnik, pa procena ⟨q̂_L⟩ nije prevelika.
quotient-digit-upper =
    Delilac zaokružujemo naniže, na ⟨v_m⟩ sa nulama iza. Tada procena ⟨q̂_U⟩ nije premala. Raspon
    ⟨=q̂_U − q̂_L⟩ nastaje jer ne znamo gde je delilac između te dve granice.
quotient-digit-rounded = Sledeća cifra delioca, ⟨v_(m−1)⟩, kaže koje je zaokruživanje bliže. Tako biramo ⟨q̂_R⟩: često bolje, ali greška može biti u oba smera.
quotient-digit-knuth =
    Knutov test uzima još po jednu cifru svakog broja i ne traži deljenje. Procenu ⟨q̂_U⟩ smanjujemo dok ga ne
    prođe, što daje ⟨q̂_K⟩. Uz dve cifre delioca greška je najviše jedan.
quotient-digit-subtract = Izabranu procenu probamo na čitavim brojevima: ⟨u − q̂·v⟩ daje ⟨r⟩. Tačna je ako i samo ako je to bar 0, a manje od ⟨v⟩.
quotient-digit-reduce = Ostatak je bio negativan, pa je procena prevelika. Vraćamo ⟨v⟩ i smanjujemo je na ⟨q̂⟩. To je ispravka broj ⟨k⟩, a svaka je prolaz kroz delilac.
quotient-digit-raise = Delilac se još sadržao, pa je procena premala. Opet oduzimamo ⟨v⟩ i povećavamo je na ⟨q̂⟩. To je ispravka broj ⟨k⟩, a svaka je prolaz kroz delilac.
quotient-digit-done-small =
    Cifra je ⟨q⟩, a ostatak ⟨r⟩. Mala vodeća cifra, kao što je ⟨v_m⟩, dopušta širok raspon. Skaliranje
    oba broja pomerilo bi je do niskih stubića desno.
quotient-digit-done = Cifra je ⟨q⟩, a ostatak ⟨r⟩. Uz veliku vodeću cifru, kao što je ⟨v_m⟩, nijedna procena ne greši za više od dva.
quotient-digit-ask-lower = Podelimo ⟨u_(m+1…m)⟩ vodećom cifrom ⟨v_m⟩ uvećanom za jedan. Kolika je donja procena?
quotient-digit-ask-upper = Podelimo ⟨u_(m+1…m)⟩ vodećom cifrom ⟨v_m⟩, s tim da rezultat ostane cifra. Kolika je gornja procena?
quotient-digit-ask-correct = Pogledajmo ostatak. Šta treba uraditi sa procenom?
quotient-digit-choice-lower = Smanjiti
quotient-digit-choice-keep = Zadržati
quotient-digit-choice-raise = Povećati

quotient-digit-proof-idea = _Vodeće cifre._ Delilac je između `v_m·b^m` i `(v_m + 1)·b^m`. Za deljenje bilo kojom od tih granica dovoljno je jedno mašinsko deljenje.
quotient-digit-proof-bracket = _Granice._ Gornja granica može samo da smanji količnik, a donja samo da ga poveća. Zato je `q̂_L ≤ q ≤ q̂_U`.
quotient-digit-proof-gap = _Raspon._ Granice se razlikuju za jedan od `v_m + 1` delova, pa tako i procene, koje su manje od `b`. Raspon je zato oko `b/(v_m + 1)`: do pola osnove za `v_m = 1`, a 2 čim je `v_m ≥ ⌊b/2⌋`.
quotient-digit-proof-better = _Još jedna cifra_ određuje delilac do na jedan od bar `b` delova, pa je greška najviše 1.
quotient-digit-proof-correct = _Ispravke_ čuvaju `u = q̂·v + r` i pomeraju `r` za `v` ka njegovom opsegu. Samo za pravu cifru važi `0 ≤ r < v`.

quotient-digit-fault-two-corrections = Najviše dve ispravke
quotient-digit-fault-two-corrections-why = Dve ispravke su dovoljne samo za normalizovan delilac. Uz malu vodeću cifru raspon je širi.

## Normalization

normalize-title = Normalizacija delioca
normalize-summary = Jedno množenje podiže vodeću cifru, i procene se približavaju.
normalize-parameter-variant = faktori
normalize-variant-single = obični
normalize-variant-double = dvostruki
normalize-example-barely = Za dlaku
normalize-example-double = Do vrha
normalize-example-bytes = Bajtovi
normalize-phase-round = faktor { $number }
normalize-event-factor = prvi faktor
normalize-event-scale = prvo skaliranje
normalize-event-wide-factor = dodatni faktor
normalize-event-rescale = dodatno skaliranje

normalize-remark-leading = vodeća cifra
normalize-remark-factor = ne dodaje cifru
normalize-remark-twice = još dva faktora

normalize-claim-largest = Najveći bezbedan faktor
normalize-claim-wide = Najveći koji dodaje samo jednu cifru
normalize-claim-same-length = Delilac nije postao duži
normalize-claim-normal = Vodeća cifra mu je u gornjoj polovini
normalize-claim-grown = Delilac je duži za jednu cifru
normalize-claim-top = Vodeća cifra mu je jedna od dve najveće

normalize-start =
    Stubići pokazuju koliko se procene cifre količnika mogu razlikovati. ⟨v⟩ počinje cifrom ⟨t⟩. Skaliranje
    deljenika i delioca ne menja količnik, pa možemo izabrati bolji stubić.
normalize-factor = Delilac je manji od ⟨=t + 1⟩ sa nulama iza, a to pomnoženo sa ⟨d⟩ još staje u istu dužinu. Uz veći faktor možda ne bi.
normalize-factor-unsafe =
    Delilac je manji od ⟨=t + 1⟩ sa nulama iza, ali to pomnoženo sa ⟨d⟩ ne staje u istu dužinu. Proizvod može
    dobiti novu cifru.
normalize-scale = ⟨d·v = w⟩. Vodeća cifra je ⟨w_m⟩, u gornjoj polovini, pa nijedna procena ne greši za više od dva.
normalize-scale-longer = ⟨d·v = w⟩. To je duže za jednu cifru, a vodeća je samo ⟨w_m⟩.
normalize-wide-factor = Jednocifren faktor je pregrub da još podigne cifru ⟨t⟩. Zato faktor ⟨d⟩ cilja vrh sledeće pozicije.
normalize-rescale = ⟨d·w′ = w⟩. Delilac je duži za jednu cifru i počinje cifrom ⟨w_m⟩.
normalize-done =
    Uz faktor ⟨factor⟩ delilac počinje cifrom ⟨w_m⟩. { $variant ->
       *[single] Istim faktorom množimo deljenik, a na kraju njime delimo ostatak.
        [double] Sada procena greši najviše za jedan, ali duži brojevi koštaju više nego što se time uštedi.
    }
normalize-ask-factor = Vodeća cifra je ⟨t⟩. Koji je najveći faktor koji sigurno ne dodaje cifru?
normalize-ask-wide = Vodeća cifra je ⟨t⟩. Koji je najveći faktor koji sigurno dodaje samo jednu cifru?

normalize-proof-idea = _Skaliranje ništa ne kvari._ Iz `u = q·v + r` sledi `d·u = q·(d·v) + d·r`: količnik je isti, a ostatak je deljiv sa `d`.
normalize-proof-fits = _Nema nove cifre._ Važi `v < (t + 1)·b^m` i `d·(t + 1) ≤ b`, pa je `d·v < b^(m+1)`.
normalize-proof-rises = _Cifra raste_ bar na `d·t`. Ako je `t` u gornjoj polovini, tu i ostaje; inače `t·⌊b/(t + 1)⌋` nikad nije manje od `⌊b/2⌋`.
normalize-proof-double = _Još dvaput._ Faktor blizak `b^2/(t + 1)` ostavlja manjak od oko jednog od `t` delova. Dva takva podižu vodeću cifru bar na `b − 2`.

normalize-fault-no-plus-one = Deljenje samom vodećom cifrom
normalize-fault-no-plus-one-why = Zbog nižih cifara delilac može biti skoro `t + 1`. Bez te rezerve proizvod dobija novu vodeću cifru 1, najgoru od svih.
