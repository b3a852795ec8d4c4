### The titles and captions of the sequences that ship with Longhand.

school-lecture-title = Od sabiranja do množenja
school-lecture-coefficients =
    4738 + 586, sa ciframa kao koeficijentima. Za `x = 10` zbir je tačan, ali 14, 11 i 12 nisu cifre.
school-lecture-carries =
    Prenosi te zbirove pretvaraju u cifre. Invarijanta: zapisane cifre sa prenosom daju zbir dosadašnjih
    kolona.
school-lecture-largest-sum =
    Najgori slučaj: zbir kolone je najviše `2·b − 1`, ovde 19. Zato prenos pri sabiranju nikad nije veći od 1.
school-lecture-drop-carry =
    Ovaj algoritam mnoge zbirove i dalje računa tačno. Prođite kroz dokaz i nađite deo koji izmena ruši.
school-lecture-short-carry =
    Van kraćeg operanda računa se samo zbog prenosa. Pratite dokle prenos putuje i šta ga zaustavlja.
school-lecture-borrows = Oduzimanje ima istu petlju i invarijantu istog oblika. Pozajmica je prenos −1.
school-lecture-long-borrow = Pri sabiranju je prenos prolazio kroz devetke. Koje cifre prosleđuju pozajmicu?
school-lecture-short-difference =
    Zbir je najviše za jednu cifru duži od dužeg operanda. Razlika može izgubiti koliko god cifara.
school-lecture-one-digit =
    Množenje cifrom je opet ista petlja. Prenos sada može biti veći od 1, ali je i dalje jedna cifra.
school-lecture-diagonals =
    123 · 456, najpre kao polinomi. Svaka cifra se množi svakom, pa imamo 3 · 3 proizvoda na pet dijagonala.
school-lecture-rows =
    Istih devet proizvoda, sada sa prenosima. Posle svakog reda `w` je `u` puta dosad iskorišćeni deo od `v`.
school-lecture-largest-column =
    Kolona sabira staru cifru, proizvod i prenos. Koliko veliki može biti taj zbir? Probajmo sa najvećim
    ciframa.
school-lecture-two-digits =
    Granica se dostiže: `(b − 1) + (b − 1)^2 + (b − 1) = b^2 − 1`. Zbir kolone zato uvek staje u dve cifre.
school-lecture-small-word =
    Na papiru zbir može biti bilo koje veličine. Računar ga drži u reči, a ovoj reči nedostaje jedan bit.
school-lecture-machine-words =
    Reč dakle ograničava osnovu: uz 32 bita `b` može biti `2^16`. U osnovi 10 ovi brojevi traže 130 množenja
    cifara, a ovde 6.
school-lecture-cost =
    Tri redosleda istih množenja cifara. Svaka linija se završava nagibom blizu 2: dvostruka dužina traži oko
    četiri puta više posla.

school-homework-title = Domaći zadatak: od sabiranja do množenja
school-homework-add = Sabirajte kolonu po kolonu, zdesna. Svaka kolona daje jednu cifru i jedan prenos.
school-homework-subtract = Oduzimajte kolonu po kolonu. Pozajmicu pišite kao prenos −1.
school-homework-ripple = Van kraćeg operanda prenos obično odmah staje. Postignite da ide dalje.
school-homework-one-digit = Pomnožite jednom cifrom. Svaki red pismenog množenja je jedan ovakav prolaz.
school-homework-rows = Množite red po red, od najniže cifre broja `v`. Vodite zbir dotadašnjih redova.
school-homework-fault =
    Ovo sabiranje ima grešku. Izvršite algoritam ručno i posle svakog koraka proverite tvrđenja.
school-homework-code = Dovršite pismeno množenje. Algoritam mora biti tačan u svakoj osnovi.

division-lecture-title = Pismeno deljenje
division-lecture-short =
    Najpre lak slučaj, jednocifreni delilac. Ostatak ostaje manji od delioca, pa je svaki količnik jedna
    cifra.
division-lecture-trial =
    Uz dug delilac teško je naći svaku cifru. Polovljenje radi, ali u osnovi `2^32` traži oko 32 probe po
    cifri.
division-lecture-estimates =
    Umesto probanja, procenimo cifru samo iz vodećih cifara: jednom odozdo, a jednom odozgo.
division-lecture-corrections =
    Prava cifra leži između donje i gornje procene. Da li je procena tačna, pokazuje tek ostatak.
division-lecture-unnormalized =
    Koliko procena može biti loša? Zaokružimo li 19 naniže na 10, delilac se skoro prepolovi. Brojte ispravke.
division-lecture-normalize =
    Uzrok je bila mala vodeća cifra. Normalizacija skalira delilac tako da ta cifra bude bar `⌊b/2⌋`.
division-lecture-normalized =
    Isto deljenje, sada sa normalizacijom. Ranije su bile potrebne četiri ispravke, a sada nijedna.
division-lecture-larger-factor =
    Da li bi poslužila i jednostavnija formula za faktor? Isprobajte je na deliocu 274.
division-lecture-whole =
    Ceo algoritam. Posle svake cifre iskorišćeni deo od `u` jednak je dosadašnjem količniku puta `v`, plus
    ostatak.
division-lecture-tight =
    Za normalizovan delilac teorema dopušta najviše dve ispravke po cifri. Ovim brojevima su potrebne obe.
division-lecture-lower =
    I donjoj proceni mogu biti potrebne dve ispravke. Ona nikad nije prevelika, pa je svaka ispravka povećava.
division-lecture-capped =
    Granični slučaj: vodeće cifre daju 11, a to nije cifra. Zato je gornja procena ograničena na `b − 1`.
division-lecture-knuth =
    Svaka ispravka je prolaz kroz ceo `v`. Knutov test čita još jednu cifru svakog broja i ostavlja najviše
    jednu ispravku.
division-lecture-no-add-back =
    U velikoj osnovi vraćanje delioca je tako retko da ga slučajni testovi mogu promašiti. Pretpostavimo da ga
    programer izostavi.
division-lecture-force-add-back =
    Zato primer za vraćanje delioca treba namerno sastaviti. Mislite na cifre koje Knutov test ne čita.
division-lecture-cost =
    Sva tri metoda su kvadratna po dužini. Dobra procena smanjuje konstantni faktor, a ne eksponent.

division-homework-title = Domaći zadatak: pismeno deljenje
division-homework-short = Podelite jednom cifrom, sleva. Svaka kolona daje cifru količnika i ostatak.
division-homework-estimates =
    Količnik je jedna cifra. Ograničite ga sa obe strane, samo pomoću vodećih cifara.
division-homework-normalize = Normalizujte delilac kako bi procene cifara količnika bile bliske pravim.
division-homework-upper = Podelite uz gornju procenu. Najpre normalizujte, a svaku procenu proverite ostatkom.
division-homework-fault =
    Ovo deljenje ima grešku. Izvršite algoritam ručno i posle svakog koraka proverite tvrđenja.
division-homework-add-back =
    Procena koja prođe Knutov test retko je pogrešna, pa je pogađanje sporo. Pođite od onoga što test ne čita.
division-homework-invariant =
    Navedite invarijantu deljenja cifrom. Posle poslednje kolone iz nje treba da sledi da je rezultat tačan.

karatsuba-lecture-title = Karacubin i Toomov metod
karatsuba-lecture-four =
    Da li podela brojeva na polovine štedi posao? Brojte množenja cifara i uporedite sa 16 u klasičnom
    množenju.
karatsuba-lecture-three =
    Rezultatu treba samo zbir dva unakrsna proizvoda, a ne svaki od njih. Pratite šta množi treći poziv.
karatsuba-lecture-middle =
    Vi ste na redu, sa novim brojevima. Nađite treći proizvod, a iz njega srednji deo, bez četvrtog množenja.
karatsuba-lecture-recursion =
    Sada se dele i unutrašnji pozivi. Svaki vraća proizvod svojih operanada, a dva nivoa traže 3 · 3 množenja
    cifara, a ne 4 · 4.
karatsuba-lecture-grown =
    Zbirovi 7 + 8 i 9 + 6 dugi su koliko i operandi. Zato dokaz ide indukcijom po `u + v`, a ne po dužini.
karatsuba-lecture-wrong-shift =
    Ovaj algoritam je tačan dok god svaki poziv koji se deli ima parnu dužinu. Ovde je dužina 3.
karatsuba-lecture-three-parts =
    Zašto stati na dva dela? Tri dela daju devet proizvoda, ali rezultat ima samo pet koeficijenata.
karatsuba-lecture-points =
    Toomova ideja: pet koeficijenata je određeno sa pet vrednosti, a svaka vrednost proizvoda traži jedno
    množenje.
karatsuba-lecture-evaluate =
    Računanje vrednosti je jeftino: samo sabira i množi malim brojem. Nađite sledeći par vrednosti.
karatsuba-lecture-interpolate =
    Od pet vrednosti nazad do broja. Nijedna razlika nije negativna i svako deljenje je bez ostatka, pa su
    dovoljni prirodni brojevi.
karatsuba-lecture-short-table =
    Isti proizvod, ali granica jedne petlje odstupa za jedan. Česta omaška, a rezultat je daleko od 56088.
karatsuba-lecture-two-parts =
    Dva dela traže tri proizvoda, kao u Karacubinom metodu. Uopšte, `r + 1` delova traži `2·r + 1` proizvoda.
karatsuba-lecture-cost =
    U teoriji su eksponenti 2, oko 1,585 i oko 1,465. Ali manji eksponent se isplati tek za duge brojeve:
    uporedite linije.

karatsuba-homework-title = Domaći zadatak: Karacubin i Toomov metod
karatsuba-homework-digits = Pomnožite Karacubinim metodom, sa tri proizvoda umesto četiri.
karatsuba-homework-odd = Karacubin metod za neparnu dužinu `n`. Rez je na mestu `⌊n/2⌋`, brojeći zdesna.
karatsuba-homework-grown =
    Treći poziv množi zbirove polovina. Granica složenosti mora uzeti u obzir zbirove duže od polovina.
karatsuba-homework-fault =
    Ova verzija Karacubinog metoda ima grešku. Izvršite algoritam ručno i posle svakog koraka proverite
    tvrđenja.
karatsuba-homework-two-parts =
    Toomov metod sa dva dela. Nađite vrednosti u 0, 1 i 2, pomnožite ih i izračunajte razlike proizvoda.
karatsuba-homework-three-parts =
    Toomov metod sa tri dela i tačkama od 0 do 4. Usput zapisujte celu tabelu razlika.
karatsuba-homework-code = Dovršite Toomov metod. Praznina je u tabeli razlika.

fft-lecture-title = Od FFT-a do Šenhage–Štrasenovog metoda
fft-lecture-convolution =
    47 · 86 pre prenosa je konvolucija cifara. Za dužinu `n` ona traži `n^2` proizvoda, a želimo ih manje.
fft-lecture-matrix =
    Vrednosti polinoma je lako množiti: jedan proizvod po tački. Ali `n` vrednosti, računatih jedna po jedna,
    opet traži `n^2` proizvoda.
fft-lecture-recursive =
    FFT nalazi iste vrednosti iz `p(x) = p_0(x^2) + x·p_1(x^2)`. Koreni `z` i `−z` imaju isti kvadrat, pa dele
    posao.
fft-lecture-modular =
    Koren ne mora biti kompleksan: po modulu 17 je `2^4 ≡ −1`. Invarijanta: svaki dovršeni blok je
    transformacija svojih elemenata.
fft-lecture-butterflies =
    Poslednja od `lg(n)` faza, a svaka ima `n/2` leptira. Izračunajte njen drugi leptir, po modulu 17.
fft-lecture-inverse =
    Put nazad je ista transformacija, sa inverznim korenom i deljenjem sa `n`. Vraća se naših osam
    koeficijenata.
fft-lecture-multiply = Tri transformacije čine množenje. Sačekajte 42, 80 i 32, konvoluciju kojom smo počeli.
fft-lecture-no-padding =
    Polovina elemenata koji su ušli u prve dve transformacije bile su nule. Možemo li uštedeti taj posao?
fft-lecture-cyclic =
    Odatle je došao broj 74. Transformacije dužine `n` množe po modulu `x^n − 1`, pa je 32 dodato broju 42.
fft-lecture-rounding =
    Kompleksni koreni donose greške zaokruživanja, vidljive uz mantisu od 10 bita. Greška manja od 1/2 i dalje
    daje tačan koeficijent.
fft-lecture-prime =
    Opet 47 · 86, po prostom modulu 173, pa se ništa ne zaokružuje. Prost broj mora biti veći od svakog
    koeficijenta.
fft-lecture-negacyclic =
    Sada želimo da se članovi prelivaju, ali po modulu `x^n + 1`. Na toj konvoluciji počiva Šenhage–Štrasenov
    metod.
fft-lecture-strassen =
    Svaki koren je stepen dvojke, pa leptir samo pomera, sabira i oduzima. Proizvodi u tačkama su isti
    problem, samo kraći.
fft-lecture-never-negative =
    Česta omaška i mali test koji je otkriva: 256 · 256 po modulu 65537 mora biti 65536.
fft-lecture-cost =
    Broj operacija FFT-a skoči kad god se dužina transformacija udvostruči. Dugoročno je njegov nagib najmanji
    od sva tri.

fft-homework-title = Domaći zadatak: od FFT-a do Šenhage–Štrasenovog metoda
fft-homework-negacyclic =
    Nađite negacikličnu konvoluciju. Najpre pomnožite polinome, a zatim svedite po modulu `x^n + 1`.
fft-homework-matrix =
    Nađite transformaciju po definiciji: izračunajte vrednost polinoma u svakom stepenu korena.
fft-homework-butterflies = Nađite transformaciju leptirima, posle preuređivanja po obrnutim bitovima.
fft-homework-multiply =
    Pomnožite FFT-om sa kompleksnim korenima. Transformišite oba operanda, pomnožite vrednosti i
    transformišite nazad.
fft-homework-fault =
    Ovo množenje transformacijama po prostom modulu ima grešku. Prođite tvrđenja redom kojim ih dokaz koristi.
fft-homework-negative =
    Šenhage–Štrasen po modulu `2^16 + 1` deli svaki operand na četiri bloka od po četiri bita. Mislite na
    negacikličnu konvoluciju blokova.
fft-homework-code = Dovršite rekurzivni FFT. Algoritam mora raditi sa kompleksnim korenima, ali i sa modulom.

floats-lecture-title = Pokretni zarez
floats-lecture-tenth =
    Zašto deset desetih na računaru ne daje 1? Pratite ostatke: binarne cifre jedne desetine nikad se ne
    završavaju.
floats-lecture-fixed =
    Koje cifre zadržati? Fiksni zarez ograničava apsolutnu grešku, ali ovde su dve od četiri cifre vodeće
    nule.
floats-lecture-floating =
    Pokretni zarez čuva `n` značajnih cifara. Relativna greška je manja od `b^(1−n)`, koliko god broj bio
    mali.
floats-lecture-add =
    Istu granicu želimo za svaku operaciju. Sabiranje najpre poravna mantise, a zatim ih sabere kao prirodne
    brojeve.
floats-lecture-normalize =
    Akumulator sada ima više cifara nego što staje u mantisu. Pretvorite ga u normalizovan broj.
floats-lecture-tight =
    Granica je skoro dostignuta: mantisa je najmanja moguća, a odseca se skoro cela jedinica njenog poslednjeg
    mesta.
floats-lecture-absorb =
    Zbir dakle može biti jednak jednom operandu iako drugi nije 0. Koliko se operandi moraju razlikovati?
floats-lecture-guard =
    Razlika može izgubiti vodeću cifru. Pratite zaštitnu cifru: ovde ona postaje poslednja cifra rezultata.
floats-lecture-no-guard =
    Može li jedna cifra biti toliko važna? Oba operanda su zapisana tačno, a prava razlika im je 0,0003.
floats-lecture-cancellation =
    Ovde zaštitna cifra ne pomaže. Oduzimanje je tačno, ali poništavanje malu grešku operanda pretvara u
    grešku od 37 odsto.
floats-lecture-multiply =
    U množenju nema poništavanja. Proizvod dve mantise ima `2·n` ili `2·n − 1` cifara, a zadržavamo vodećih
    `n`.
floats-lecture-fixed-cut = Isti proizvod, uz jednostavniji algoritam koji akumulator uvek seče na istom mestu.
floats-lecture-thirds = Ovde ni tri trećine ne daju 1. Pratite gde greška nastaje: samo množenje je tačno.
floats-lecture-divide =
    Deljenje je pismeno deljenje mantisa. Računa `n + 1` cifara, jer prva može biti 0, kao ovde.
floats-lecture-newton =
    Pismeno deljenje daje jednu cifru po koraku. Njutnov metod za recipročnu vrednost u koraku skoro
    udvostruči broj tačnih cifara.
floats-lecture-cost =
    Duge mantise su dugi prirodni brojevi. Njutnovim metodom njihovo deljenje košta koliko i ograničen broj
    brzih množenja.

floats-homework-title = Domaći zadatak: pokretni zarez
floats-homework-digits = Nađite cifre mantise jednu po jednu. Dalje cifre se odsecaju, a ne zaokružuju.
floats-homework-add =
    Odsecite oba operanda, saberite i odsecite rezultat. Zarez stoji ispred prve cifre mantise.
floats-homework-multiply =
    Odsecite oba operanda, pomnožite i odsecite rezultat. Zarez stoji ispred prve cifre mantise.
floats-homework-divide =
    Odsecite oba operanda i pismeno podelite njihove mantise. Zatim normalizujte količnik.
floats-homework-cancellation =
    I u zbiru može doći do poništavanja. Rezultat ne sme biti 0, a operandi se najpre odsecaju.
floats-homework-fault =
    Ovo sabiranje u pokretnom zarezu ima grešku. Izvršite algoritam ručno i posle svakog koraka proverite
    tvrđenja.
floats-homework-code =
    Dovršite množenje u pokretnom zarezu. Broj sa mantisom `m` i eksponentom `g` ima apsolutnu vrednost
    `m·b^(g−n)`.
