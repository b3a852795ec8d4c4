### The titles and captions of the sequences that ship with Longhand.

school-lecture-title = Od zbrajanja do množenja
school-lecture-coefficients =
    4738 + 586, sa znamenkama kao koeficijentima. Za `x = 10` zbroj je točan, ali 14, 11 i 12 nisu znamenke.
school-lecture-carries =
    Prijenosi te zbrojeve pretvaraju u znamenke. Invarijanta: zapisane znamenke s prijenosom daju zbroj
    dosadašnjih stupaca.
school-lecture-largest-sum =
    Najgori slučaj: zbroj stupca najviše je `2·b − 1`, ovdje 19. Zato prijenos pri zbrajanju nikad nije veći
    od 1.
school-lecture-drop-carry =
    Ovaj algoritam mnoge zbrojeve i dalje računa točno. Prođite dokaz i nađite dio koji promjena ruši.
school-lecture-short-carry =
    Izvan kraćeg operanda računati treba samo zbog prijenosa. Pratite dokle prijenos putuje i što ga
    zaustavlja.
school-lecture-borrows = Oduzimanje ima istu petlju i invarijantu istog oblika. Posudba je prijenos −1.
school-lecture-long-borrow =
    Pri zbrajanju je prijenos prolazio kroz devetke. Koje znamenke propuštaju posudbu?
school-lecture-short-difference =
    Zbroj je najviše za jednu znamenku dulji od duljeg operanda. Razlika može izgubiti koliko god znamenki.
school-lecture-one-digit =
    Množenje znamenkom opet je ista petlja. Prijenos sada može biti veći od 1, ali je i dalje jedna znamenka.
school-lecture-diagonals =
    123 · 456, najprije kao polinomi. Svaka se znamenka množi svakom, pa imamo 3 · 3 produkata na pet
    dijagonala.
school-lecture-rows =
    Istih devet produkata, sada s prijenosima. Nakon svakog retka `w` je `u` puta dosad iskorišteni dio od
    `v`.
school-lecture-largest-column =
    Stupac zbraja staru znamenku, produkt i prijenos. Koliko velik može biti taj zbroj? Pokušajmo s najvećim
    znamenkama.
school-lecture-two-digits =
    Ograda se dostiže: `(b − 1) + (b − 1)^2 + (b − 1) = b^2 − 1`. Zbroj stupca zato uvijek stane u dvije
    znamenke.
school-lecture-small-word =
    Na papiru zbroj može biti bilo koje veličine. Računalo ga drži u riječi, a ovoj riječi nedostaje jedan
    bit.
school-lecture-machine-words =
    Riječ dakle ograničava bazu: uz 32 bita `b` može biti `2^16`. U bazi 10 ovi brojevi traže 130 množenja
    znamenki, a ovdje 6.
school-lecture-cost =
    Tri redoslijeda istih množenja znamenki. Svaka linija završava nagibom blizu 2: dvostruka duljina traži
    oko četiri puta više posla.

school-homework-title = Zadaća: od zbrajanja do množenja
school-homework-add = Zbrajajte stupac po stupac, zdesna. Svaki stupac daje jednu znamenku i jedan prijenos.
school-homework-subtract = Oduzimajte stupac po stupac. Posudbu pišite kao prijenos −1.
school-homework-ripple = Izvan kraćeg operanda prijenos obično odmah staje. Postignite da ide dalje.
school-homework-one-digit = Pomnožite jednom znamenkom. Svaki redak klasičnog množenja jedan je ovakav prolaz.
school-homework-rows = Množite redak po redak, od najniže znamenke broja `v`. Vodite zbroj dotadašnjih redaka.
school-homework-fault =
    Ovo zbrajanje ima grešku. Izvedite algoritam ručno i nakon svakog koraka provjerite tvrdnje.
school-homework-code = Dovršite klasično množenje. Algoritam mora biti točan u svakoj bazi.

division-lecture-title = Klasično dijeljenje
division-lecture-short =
    Najprije lak slučaj, jednoznamenkasti djelitelj. Ostatak ostaje manji od djelitelja, pa je svaki kvocijent
    jedna znamenka.
division-lecture-trial =
    Uz dug djelitelj teško je naći svaku znamenku. Bisekcija radi, ali u bazi `2^32` traži oko 32 pokušaja po
    znamenki.
division-lecture-estimates =
    Umjesto isprobavanja, procijenimo znamenku samo iz vodećih znamenki: jednom odozdo, a jednom odozgo.
division-lecture-corrections =
    Prava znamenka leži između donje i gornje procjene. Je li procjena točna, pokazuje tek ostatak.
division-lecture-unnormalized =
    Koliko procjena može biti loša? Zaokružimo li 19 nadolje na 10, djelitelj se gotovo prepolovi. Brojite
    korekcije.
division-lecture-normalize =
    Uzrok je bila mala vodeća znamenka. Normalizacija skalira djelitelj tako da ta znamenka bude barem
    `⌊b/2⌋`.
division-lecture-normalized =
    Isto dijeljenje, sada s normalizacijom. Prije su trebale četiri korekcije, a sada nijedna.
division-lecture-larger-factor =
    Bi li poslužila i jednostavnija formula za faktor? Isprobajte je na djelitelju 274.
division-lecture-whole =
    Cijeli algoritam. Nakon svake znamenke iskorišteni dio od `u` jednak je dosadašnjem kvocijentu puta `v`,
    plus ostatak.
division-lecture-tight =
    Za normaliziran djelitelj teorem dopušta najviše dvije korekcije po znamenki. Ovim brojevima trebaju obje.
division-lecture-lower =
    I donjoj procjeni mogu trebati dvije korekcije. Ona nikad nije prevelika, pa je svaka korekcija povećava.
division-lecture-capped =
    Rubni slučaj: vodeće znamenke daju 11, a to nije znamenka. Zato je gornja procjena ograničena na `b − 1`.
division-lecture-knuth =
    Svaka je korekcija prolaz kroz cijeli `v`. Knuthov test čita još jednu znamenku svakog broja i ostavlja
    najviše jednu korekciju.
division-lecture-no-add-back =
    U velikoj je bazi vraćanje tako rijetko da ga slučajni testovi mogu promašiti. Pretpostavimo da ga
    programer izostavi.
division-lecture-force-add-back =
    Zato primjer za vraćanje treba namjerno složiti. Mislite na znamenke koje Knuthov test ne čita.
division-lecture-cost =
    Sve su tri metode kvadratne u duljini. Dobra procjena smanjuje konstantni faktor, a ne eksponent.

division-homework-title = Zadaća: klasično dijeljenje
division-homework-short =
    Podijelite jednom znamenkom, slijeva. Svaki stupac daje znamenku kvocijenta i ostatak.
division-homework-estimates =
    Kvocijent je jedna znamenka. Ogradite ga s obje strane, samo pomoću vodećih znamenki.
division-homework-normalize =
    Normalizirajte djelitelj kako bi procjene znamenki kvocijenta bile bliske pravima.
division-homework-upper =
    Podijelite uz gornju procjenu. Najprije normalizirajte, a svaku procjenu provjerite ostatkom.
division-homework-fault =
    Ovo dijeljenje ima grešku. Izvedite algoritam ručno i nakon svakog koraka provjerite tvrdnje.
division-homework-add-back =
    Procjena koja prođe Knuthov test rijetko je pogrešna, pa je pogađanje sporo. Pođite od onoga što test ne
    čita.
division-homework-invariant =
    Navedite invarijantu dijeljenja znamenkom. Nakon zadnjeg stupca iz nje treba slijediti da je rezultat
    točan.

karatsuba-lecture-title = Karatsubina i Toomova metoda
karatsuba-lecture-four =
    Štedi li podjela brojeva na polovice posao? Brojite množenja znamenki i usporedite sa 16 u klasičnom
    množenju.
karatsuba-lecture-three =
    Rezultatu treba samo zbroj dvaju unakrsnih produkata, a ne svaki od njih. Pratite što množi treći poziv.
karatsuba-lecture-middle =
    Vi ste na redu, s novim brojevima. Nađite treći produkt, a iz njega srednji dio, bez četvrtog množenja.
karatsuba-lecture-recursion =
    Sada se dijele i unutarnji pozivi. Svaki vraća produkt svojih operanada, a dvije razine traže 3 · 3
    množenja znamenki, a ne 4 · 4.
karatsuba-lecture-grown =
    Zbrojevi 7 + 8 i 9 + 6 dugi su kao i operandi. Zato dokaz ide indukcijom po `u + v`, a ne po duljini.
karatsuba-lecture-wrong-shift =
    Ovaj je algoritam točan dok god svaki poziv koji se dijeli ima parnu duljinu. Ovdje je duljina 3.
karatsuba-lecture-three-parts =
    Zašto stati na dva dijela? Tri dijela daju devet produkata, ali rezultat ima samo pet koeficijenata.
karatsuba-lecture-points =
    Toomova ideja: pet koeficijenata određeno je s pet vrijednosti, a svaka vrijednost produkta traži jedno
    množenje.
karatsuba-lecture-evaluate =
    Izvrednjavanje je jeftino: samo zbraja i množi malim brojem. Nađite idući par vrijednosti.
karatsuba-lecture-interpolate =
    Od pet vrijednosti natrag do broja. Nijedna razlika nije negativna i svako je dijeljenje egzaktno, pa su
    dovoljni prirodni brojevi.
karatsuba-lecture-short-table =
    Isti produkt, ali granica jedne petlje odstupa za jedan. Česta omaška, a rezultat je daleko od 56088.
karatsuba-lecture-two-parts =
    Dva dijela traže tri produkta, kao u Karatsubinoj metodi. Općenito, `r + 1` dijelova traži `2·r + 1`
    produkata.
karatsuba-lecture-cost =
    U teoriji su eksponenti 2, oko 1,585 i oko 1,465. No manji se eksponent isplati tek za duge brojeve:
    usporedite linije.

karatsuba-homework-title = Zadaća: Karatsubina i Toomova metoda
karatsuba-homework-digits = Pomnožite Karatsubinom metodom, s tri produkta umjesto četiri.
karatsuba-homework-odd = Karatsubina metoda za neparnu duljinu `n`. Rez je na mjestu `⌊n/2⌋`, brojeći zdesna.
karatsuba-homework-grown =
    Treći poziv množi zbrojeve polovica. Ograda složenosti mora uzeti u obzir zbrojeve dulje od polovica.
karatsuba-homework-fault =
    Ova inačica Karatsubine metode ima grešku. Izvedite algoritam ručno i nakon svakog koraka provjerite
    tvrdnje.
karatsuba-homework-two-parts =
    Toomova metoda s dva dijela. Izvrednite u 0, 1 i 2, pomnožite vrijednosti i izračunajte razlike produkata.
karatsuba-homework-three-parts =
    Toomova metoda s tri dijela i točkama od 0 do 4. Usput zapisujte cijelu tablicu razlika.
karatsuba-homework-code = Dovršite Toomovu metodu. Praznina je u tablici razlika.

fft-lecture-title = Od FFT-a do Schönhage–Strassenove metode
fft-lecture-convolution =
    47 · 86 prije prijenosa konvolucija je znamenki. Za duljinu `n` ona traži `n^2` produkata, a želimo ih
    manje.
fft-lecture-matrix =
    Vrijednosti polinoma lako je množiti: jedan produkt po točki. No `n` vrijednosti, računatih jedna po
    jedna, opet traži `n^2` produkata.
fft-lecture-recursive =
    FFT nalazi iste vrijednosti iz `p(x) = p_0(x^2) + x·p_1(x^2)`. Korijeni `z` i `−z` imaju isti kvadrat, pa
    dijele posao.
fft-lecture-modular =
    Korijen ne mora biti kompleksan: modulo 17 je `2^4 ≡ −1`. Invarijanta: svaki dovršeni blok transformacija
    je svojih elemenata.
fft-lecture-butterflies =
    Zadnja od `lg(n)` faza, a svaka ima `n/2` leptira. Izračunajte njezin drugi leptir, modulo 17.
fft-lecture-inverse =
    Put natrag ista je transformacija, s inverznim korijenom i dijeljenjem s `n`. Vraća se naših osam
    koeficijenata.
fft-lecture-multiply =
    Tri transformacije čine množenje. Pričekajte 42, 80 i 32, konvoluciju s kojom smo počeli.
fft-lecture-no-padding =
    Polovica elemenata koji su ušli u prve dvije transformacije bile su nule. Možemo li uštedjeti taj posao?
fft-lecture-cyclic =
    Odatle je došao broj 74. Transformacije duljine `n` množe modulo `x^n − 1`, pa je 32 pribrojeno broju 42.
fft-lecture-rounding =
    Kompleksni korijeni donose pogreške zaokruživanja, vidljive uz mantisu od 10 bitova. Pogreška ispod 1/2
    još daje točan koeficijent.
fft-lecture-prime =
    Opet 47 · 86, modulo prosti broj 173, pa se ništa ne zaokružuje. Prosti broj mora biti veći od svakog
    koeficijenta.
fft-lecture-negacyclic =
    Sada želimo da se članovi omataju, ali modulo `x^n + 1`. Na toj konvoluciji počiva Schönhage–Strassenova
    metoda.
fft-lecture-strassen =
    Svaki je korijen potencija od 2, pa leptir samo pomiče, zbraja i oduzima. Produkti u točkama isti su
    problem, samo kraći.
fft-lecture-never-negative = Česta omaška i mali test koji je otkriva: 256 · 256 modulo 65537 mora biti 65536.
fft-lecture-cost =
    Broj operacija FFT-a skoči kad god se duljina transformacija udvostruči. Dugoročno je njegov nagib
    najmanji od sva tri.

fft-homework-title = Zadaća: od FFT-a do Schönhage–Strassenove metode
fft-homework-negacyclic =
    Nađite negacikličku konvoluciju. Najprije pomnožite polinome, a zatim reducirajte modulo `x^n + 1`.
fft-homework-matrix = Nađite transformaciju po definiciji: izvrednite polinom u svakoj potenciji korijena.
fft-homework-butterflies = Nađite transformaciju leptirima, nakon preslagivanja po obrnutim bitovima.
fft-homework-multiply =
    Pomnožite FFT-om s kompleksnim korijenima. Transformirajte oba operanda, pomnožite vrijednosti i
    transformirajte natrag.
fft-homework-fault =
    Ovo množenje transformacijama modulo prosti broj ima grešku. Prođite tvrdnje redom kojim ih dokaz rabi.
fft-homework-negative =
    Schönhage–Strassen modulo `2^16 + 1` dijeli svaki operand na četiri bloka po četiri bita. Mislite na
    negacikličku konvoluciju blokova.
fft-homework-code = Dovršite rekurzivni FFT. Algoritam mora raditi s kompleksnim korijenima, ali i s modulom.

floats-lecture-title = Pomična točka
floats-lecture-tenth =
    Zašto deset desetina na računalu ne daje 1? Pratite ostatke: binarne znamenke jedne desetine nikad ne
    završavaju.
floats-lecture-fixed =
    Koje znamenke zadržati? Fiksna točka ograđuje apsolutnu pogrešku, ali ovdje su dvije od četiri znamenke
    vodeće nule.
floats-lecture-floating =
    Pomična točka čuva `n` značajnih znamenki. Relativna je pogreška manja od `b^(1−n)`, koliko god broj bio
    malen.
floats-lecture-add =
    Istu ogradu želimo za svaku operaciju. Zbrajanje najprije poravna mantise, a zatim ih zbroji kao prirodne
    brojeve.
floats-lecture-normalize =
    Akumulator sada ima više znamenki nego što stane u mantisu. Pretvorite ga u normaliziran broj.
floats-lecture-tight =
    Ograda je gotovo dostignuta: mantisa je najmanja moguća, a odreže se gotovo cijela jedinica njezina
    zadnjeg mjesta.
floats-lecture-absorb =
    Zbroj dakle može biti jednak jednom operandu iako drugi nije 0. Koliko se operandi moraju razlikovati?
floats-lecture-guard =
    Razlika može izgubiti vodeću znamenku. Pratite zaštitnu znamenku: ovdje ona postaje zadnja znamenka
    rezultata.
floats-lecture-no-guard =
    Može li jedna znamenka biti toliko važna? Oba su operanda pohranjena egzaktno, a prava im je razlika
    0,0003.
floats-lecture-cancellation =
    Ovdje zaštitna znamenka ne pomaže. Oduzimanje je egzaktno, ali kraćenje malu pogrešku operanda pretvara u
    pogrešku od 37 posto.
floats-lecture-multiply =
    U množenju nema kraćenja. Produkt dviju mantisa ima `2·n` ili `2·n − 1` znamenki, a zadržavamo vodećih
    `n`.
floats-lecture-fixed-cut =
    Isti produkt, uz jednostavniji algoritam koji akumulator uvijek reže na istom mjestu.
floats-lecture-thirds =
    Ovdje ni tri trećine ne daju 1. Pratite gdje pogreška nastaje: samo množenje je egzaktno.
floats-lecture-divide =
    Dijeljenje je klasično dijeljenje mantisa. Računa `n + 1` znamenki, jer prva može biti 0, kao ovdje.
floats-lecture-newton =
    Klasično dijeljenje daje jednu znamenku po koraku. Newtonova metoda za recipročnu vrijednost u koraku
    gotovo udvostruči broj točnih znamenki.
floats-lecture-cost =
    Duge mantise dugi su prirodni brojevi. Newtonovom metodom njihovo dijeljenje stoji koliko i ograničen broj
    brzih množenja.

floats-homework-title = Zadaća: pomična točka
floats-homework-digits = Nađite znamenke mantise jednu po jednu. Daljnje se znamenke režu, a ne zaokružuju.
floats-homework-add =
    Odrežite oba operanda, zbrojite i odrežite rezultat. Točka stoji ispred prve znamenke mantise.
floats-homework-multiply =
    Odrežite oba operanda, pomnožite i odrežite rezultat. Točka stoji ispred prve znamenke mantise.
floats-homework-divide =
    Odrežite oba operanda i klasično podijelite njihove mantise. Zatim normalizirajte kvocijent.
floats-homework-cancellation =
    I u zbroju može doći do kraćenja. Rezultat ne smije biti 0, a operandi se najprije režu.
floats-homework-fault =
    Ovo zbrajanje s pomičnom točkom ima grešku. Izvedite algoritam ručno i nakon svakog koraka provjerite
    tvrdnje.
floats-homework-code =
    Dovršite množenje s pomičnom točkom. Broj s mantisom `m` i eksponentom `g` ima apsolutnu vrijednost
    `m·b^(g−n)`.
