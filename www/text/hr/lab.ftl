### The complexity lab. An experiment can replace any `lab-` message by putting its id after `lab-`.

lab-summary = Provjerite što izvori kažu o složenosti, na istom kodu koji prate lekcije.
lab-experiments = Pokusi
lab-group-counts = Brojenje
lab-group-growth = Rast
lab-group-theory = Teorija
lab-group-published = Prema izvorima
lab-group-statistics = Statistika
lab-methods = Metode
lab-presets = Predlošci
lab-run = Ponovi
lab-progress = Mjerenje, { $done } od { $total }
lab-stopped = Prekinuto prije kraja. Graf prikazuje što je izmjereno.
lab-left-out = Mjerenje za „{ $method }” staje prije kraja. { $reason }
lab-wrong = { $method }: produkt je pogrešan, pa je vrijeme izostavljeno.
lab-no-method = Odaberite barem jednu metodu.
lab-hint = Za očitanje vrijednosti pokažite na graf ili ga fokusirajte i služite se strelicama.
lab-reading = { $series }: { $y } za { $x }
lab-what-to-notice = Što uočiti
lab-table = Tablica vrijednosti
lab-export-csv = Podaci (CSV)
lab-export-svg = Graf (SVG)
lab-copy-link = Kopiraj poveznicu
lab-not-copied = Kopirajte je iz adresne trake.
lab-formula = { $source }: `{ $formula }`
lab-published = { $what }, objavljeno
lab-in-base = baza { $base }

lab-parameter-length = znamenki, do
lab-parameter-bits = bitova, do
lab-parameter-count = brojimo
lab-parameter-seed = sjeme
lab-parameter-samples = uzorci
lab-parameter-method = metoda
lab-parameter-estimate = procjena
lab-count-products = produkti znamenki
lab-count-all = sve operacije
lab-axis-digits = duljina `n`, u znamenkama
lab-axis-bits = duljina u bitovima
lab-axis-products = produkti znamenki `M`
lab-axis-all = operacije `T`
lab-axis-share = udio uzoraka

lab-method-rows = Redci
lab-method-horner = Horner
lab-method-columns = Stupci
lab-method-carry-last = Kasni prijenos
lab-method-peasant = Raspolovi i udvostruči
lab-method-karatsuba = Karatsuba
lab-method-four = Četiri produkta
lab-method-toom = Toom, 3 dijela
lab-method-growing = Toom–Cook
lab-method-modular = Ostaci
lab-method-walsh = Walsh
lab-method-fft = FFT
lab-method-ntt = NTT
lab-method-strassen = Schönhage–Strassen
lab-method-lower = Donja procjena
lab-method-upper = Gornja procjena
lab-method-rounded = Zaokružena procjena
lab-method-knuth = Knuthova procjena
lab-method-exact = Bisekcija
lab-method-newton = Newton
lab-method-rational-add = Zbrajanje razlomaka
lab-method-rational-multiply = Množenje razlomaka
lab-method-rational-compare = Usporedba razlomaka
lab-method-native = BigInt preglednika

## Counts

lab-crossover = Metoda „{ $method }” bolja je od metode „{ $other }” otprilike od `n = { $n }` do `n = { $last }`.
lab-slope = { $method }: zadnja udvostručenja daju eksponent { $measured }.
lab-equal = { $method }: za svaku izmjerenu potenciju od 2 broj operacija jednak je formuli ({ $source }).
lab-within = { $method }: za svaku izmjerenu potenciju od 2 broj operacija unutar je ograde ({ $source }).
lab-against =
    { $method }: za `n = { $n }` dobivamo { $count }. To proturječi formuli ({ $source }), koja daje
    { $value }.
lab-near = { $method }: za `n = { $n }` omjer broja operacija i formule ({ $source }) je { $factor }.
lab-fitted =
    { $method }: { $source } ograđuje red veličine složenosti, a konstantu ne određuje. Iscrtkana linija uzima `C = { $factor }`, prema broju
    operacija za `n = { $n }`.
lab-order-kept =
    { $method }: u zadnjim udvostručenjima broj operacija raste približno kao taj red veličine ili sporije.
    To se slaže s izvorom { $source }.
lab-order-exceeded =
    { $method }: u zadnjim udvostručenjima broj operacija raste brže od tog reda veličine, pa ove duljine ne
    potvrđuju izvor { $source }. Pokušajte s duljim brojevima ili drugim pragom.
lab-cutoff-digits = { $method }: prag, u znamenkama, duž cijele krivulje je { $cutoff }.
lab-cutoff-bits = { $method }: prag, u bitovima, duž cijele krivulje je { $cutoff }.
lab-cutoff-inner =
    Ostali algoritmi duge brojeve množe Karatsubinom metodom. Njezin je prag ovdje, u znamenkama,
    { $cutoff }.
lab-unit-toom =
    { $method }: broje se i množenja malim brojevima pri izvrednjavanju i interpolaciji. Usto, vrijednosti
    koje se množe mogu biti dulje od dijelova.
lab-unit-wide =
    { $method }: produkt dvaju zbrojeva znamenki broji se kao jedan produkt znamenki, iako zbrojevi mogu biti
    širi od znamenke.
lab-unit-floating =
    { $method }: produkt dvaju brojeva s pomičnim zarezom broji se kao jedan produkt znamenki, a kompleksni
    produkt kao četiri.
lab-unit-modular =
    { $method }: produkt dvaju ostataka broji se kao jedan produkt znamenki, bez obzira na širinu ostataka.
lab-unit-scaled =
    { $method }: brojimo i množenje djeljenika pri normalizaciji djelitelja. Singer to množenje ne broji.
lab-unit-padded =
    { $method }: recipročna se vrijednost nadopunjuje do duljine u bitovima koja je potencija od 2. Jedan bit
    više može joj udvostručiti duljinu, pa krivulja i eksponent mogu skakati.
lab-in-words = Metoda „{ $method }” u svakoj bazi broji operacije na 32-bitnim riječima, pa je uspoređujte u bazi 2³².
lab-multiplication-title = Množenje
lab-multiplication-notice =
    Na ovim je osima potencija od `n` pravac, a nagib mu je eksponent. Svaka je točka jedan par slučajnih
    operanada. Kružić označava gdje se metoda spušta ispod prve metode i ondje ostaje. Isprobajte oba načina
    brojenja.
lab-division-title = Dijeljenje
lab-division-notice =
    Djeljenik ima duljinu `2n`, a djelitelj `n`. Nagib pravca je eksponent složenosti. Kružić označava gdje
    se metoda spušta ispod prve metode i ondje ostaje. Svaka je točka jedan par slučajnih operanada, pa se
    bliske linije mogu presjeći slučajno.
lab-quotient-title = Dijeljenje prema množenju
lab-quotient-notice =
    U bazi 2³² broj operacija za dijeljenje duljine `2n` duljinom `n` podijeljen je brojem operacija za
    jedan produkt duljine `n`. Vodoravna linija znači da se razlikuju za konstantan faktor. Knuthova
    procjena predstavlja klasično dijeljenje.
lab-quotient-axis = složenost dijeljenja, u produktima
lab-quotient-pair = { $division } / { $product }
lab-quotient-finding =
    { $pair }: za `n = { $n }` omjer je { $ratio }. U zadnjim udvostručenjima eksponent mu je { $measured }.
lab-quotient-level =
    Omjer za Newtonovu metodu raste malo ili nimalo. To se slaže s izvorom { $source }, gdje je složenost
    dijeljenja konstanta puta složenost množenja.
lab-quotient-growing =
    Omjer za Newtonovu metodu još raste. Ove duljine ne pokazuju konstantan faktor iz izvora { $source }.
lab-euclid-title = Euklidov algoritam
lab-euclid-notice =
    Graf prikazuje broj dijeljenja `D` i broj operacija sa znamenkama `T`, gdje manji operand ima duljinu
    `n` u bitovima. Operandi su slučajni ili susjedni Fibonaccijevi brojevi. Ograda za `D` traži duljinu u
    bitovima, a u našem je primjerku izvora ona u znamenkama.
lab-euclid-axis = `T` i `D`
lab-euclid-random = Slučajni brojevi
lab-euclid-fibonacci = Fibonaccijevi brojevi
lab-euclid-operations = { $operands }, `T`
lab-euclid-divisions = { $operands }, `D`
lab-euclid-bounded =
    { $operands }: za najveću duljinu `D/n` je { $rate }. Broj dijeljenja svuda je unutar ograde
    ({ $source }).
lab-euclid-unbounded =
    { $operands }: za najveću duljinu `D/n` je { $rate }. Barem jedno mjerenje proturječi ogradi
    ({ $source }).
lab-euclid-quadratic =
    { $operands }: zadnja udvostručenja daju za `T` eksponent { $measured }, blizu eksponenta 2 iz izvora
    { $source }.
lab-euclid-other =
    { $operands }: zadnja udvostručenja daju za `T` eksponent { $measured }. Ove duljine ne pokazuju eksponent
    2 iz izvora { $source }.
lab-fractions-title = Razlomci
lab-fractions-notice =
    Brojnici i nazivnici duljine `n` biraju se slučajno i skrate prije brojenja. Zbroj i produkt skraćuju se
    Euklidovim algoritmom. Prva je linija jedan produkt cijelih brojeva.
lab-fractions-finding =
    { $method }: za `n = { $n }` omjer složenosti prema jednom produktu je { $factor }. Zadnja udvostručenja
    daju eksponent { $measured }.
lab-fractions-growing =
    Prema izvoru { $source }, zbroj u najgorem slučaju traži konstantu puta `lg(n)` produkata. Naš broj
    operacija raste brže, što tome proturječi. Uz brzo množenje formula traži algoritam za najveću
    zajedničku mjeru brži od Euklidova.
lab-fractions-level =
    Prema izvoru { $source }, zbroj u najgorem slučaju traži konstantu puta `lg(n)` produkata. Za ove duljine broj operacija ne
    raste zamjetno brže.

## Growth

lab-doubling-title = Udvostručenje
lab-doubling-notice =
    Ako složenost raste kao `n^a`, udvostručenje `n` množi je s `2^a`, bez obzira na konstantu (Singer,
    dodatak B). Toomova metoda dijeli na tri dijela, pa njezin omjer može oscilirati.
lab-doubling-axis = omjer `f(2n)/f(n)`
lab-doubling-exponent = { $method }: zadnja udvostručenja daju eksponent { $measured }, a teorija `{ $expected }`.
lab-doubling-departs =
    { $method }: to od teorije odstupa za više od { $by }, pa je ove duljine ne potvrđuju. Pokušajte s duljim
    brojevima ili drugim pragom.
lab-parts-title = Toomovi dijelovi
lab-parts-notice =
    S `p` dijelova Toomova metoda računa `2·p − 1` kraćih produkata. Eksponent se mjeri između duljina `n/p` i
    `n`. On kazuje kako broj operacija raste, a ne koliki je.
lab-parts-axis-parts = dijelovi `p`
lab-parts-axis-exponent = eksponent
lab-parts-measured = izmjereno
lab-parts-finding =
    Za `p = { $parts }` eksponent je { $measured }, a teorija daje { $expected }. Broj operacija za punu
    duljinu je { $count }.
lab-parts-falls = Svaki dodatni dio smanjuje izmjereni eksponent, kao u izvoru { $source }.
lab-parts-departs =
    Za `p = { $parts }` eksponent od teorije odstupa za više od { $by }, pa ovo mjerenje ne potvrđuje izvor
    { $source }. Pokušajte s duljim brojevima ili drugim pragom.
lab-parts-rises =
    Izmjereni eksponent ne pada za `p = { $parts }`. Ova duljina ne pokazuje stalan pad iz izvora { $source }.
lab-parts-cheapest = Za punu duljinu nijedan broj operacija nije manji od onoga za `p = { $parts }`.
lab-bases-title = Druga baza
lab-bases-notice =
    Duljine u dvjema bazama razlikuju se približno za konstantan faktor (Singer, Teorem 1.1.2). Ako baza
    mijenja samo konstantu u složenosti, linije su paralelne.
lab-bases-finding =
    U bazi { $base } eksponent je { $measured }. Za duljinu { $bits } omjer broja operacija prema onome u
    bazi 65536 je { $factor }.
lab-bases-parallel = Eksponenti se razlikuju najviše za { $spread }, pa su linije na kraju gotovo paralelne.
lab-bases-apart = Eksponenti se razlikuju i za { $spread }, pa za ove duljine linije nisu paralelne.

## Theory

lab-parameter-a = pozivi a
lab-parameter-d = smanjenje d
lab-parameter-c = posao c
lab-parameter-k = razine k
lab-recurrence-title = Rekurzija
lab-recurrence-notice =
    Svaki je pravokutnik jedan poziv u `T(n) = a·T(n/d) + c·n` uz `T(1) = c`, širok koliko i njegov vlastiti
    posao. Omjer posla svake razine i prethodne je `a/d`, pa on odlučuje ima li više posla u korijenu ili u
    listovima.
lab-recurrence-axis-level = razina
lab-recurrence-axis-work = posao razine
lab-recurrence-total =
    Za `n = { $n }` razine u zbroju daju { $total }. Od toga na korijen otpada { $root }, a na listove
    { $leaves }.
lab-recurrence-leaves =
    Svaka razina obavi više posla od prethodne, pa je eksponent `log_d a` ≈ { $exponent }. Formula iz izvora
    { $source } daje { $closed }.
lab-recurrence-even = Sve razine obave jednak posao, pa složenost raste kao `n·lg(n)`.
lab-recurrence-root = Svaka razina obavi manje posla od prethodne, pa složenost raste kao `n`.
lab-preset-karatsuba = Karatsuba
lab-preset-four = Četiri produkta
lab-preset-toom = Toom
lab-preset-fft = FFT

lab-parameter-f = f(n)
lab-parameter-g = g(n)
lab-ratio-title = Redovi veličine
lab-ratio-notice =
    Limes omjera dviju funkcija kazuje u kakvu su odnosu (Singer, dodatak A). Mali `n` mogu vrlo dugo
    zavaravati. Ovdje je `lg(n)` logaritam po bazi 2, bez zaokruživanja.
lab-ratio-last = Graf završava za `n = 2^{ $power }`, gdje je omjer { $ratio }.
lab-ratio-axis = omjer `f(n)/g(n)`
lab-ratio-smaller = Omjer teži k 0, pa je `f = o(g)`. Tada vrijedi i `f = O(g)`, ali ne i `f = Θ(g)`.
lab-ratio-larger = Omjer je neograničen, pa je `g = o(f)`, a `f = O(g)` ne vrijedi.
lab-ratio-alike = Omjer teži prema { $limit }, pa vrijedi `f = Θ(g)` i `f = O(g)`, ali ne i `f ∼ g`.
lab-ratio-same = Omjer teži k 1, pa je `f ∼ g`. Tada vrijedi i `f = Θ(g)` i `f = O(g)`.

## Against the sources

lab-race-title = Utrka
lab-race-notice =
    Vrijeme mjeri i ono što broj operacija izostavlja: memoriju, pozive i širinu riječi. BigInt je strojni
    kod samog preglednika. Naše metode rade u bazi 2³², osim ako je niže navedena druga. Svaki se produkt
    provjeri prije prikaza vremena.
lab-race-axis = milisekunde
lab-race-finding = Za najveću duljinu omjer vremena metode „{ $method }” i BigInta je { $factor }.
lab-race-gain =
    Za najveću duljinu omjer vremena množenja po redcima i Karatsubine metode je { $factor }. Briški za 80 000
    bitova u Javi (Tablica 3.1) navodi od 1,26 do 1,55.
lab-race-no-gain = Karatsubina metoda ovdje nije brža, što proturječi rezultatu koji navodi Briški.
lab-race-like-gain = Naše je ubrzanje unutar raspona koji navodi Briški.
lab-race-other-gain =
    Karatsubina je metoda i ovdje brža, ali je naše ubrzanje izvan raspona koji navodi Briški.
lab-race-fastest = Od naših metoda izmjerenih za najveću duljinu ondje je najbrža „{ $method }”.
lab-race-smaller-base = Metoda „{ $method }” radi u bazi `2^{ $power }`.
lab-preset-thesis = Briški: 80 000 bitova
lab-preset-survey = Duljine iz pregleda
lab-preset-million = Milijun bitova

lab-survey-title = Tablica iz pregleda
lab-survey-notice =
    Naši brojevi operacija za 16-bitne znamenke stoje uz Tablicu 1 iz preglednog rada Metody I. Rad prema njoj
    preporučuje Karatsubinu metodu do 1024 bita, FFT od 8192 bita, a između Walshovu metodu.
lab-survey-wins =
    Po našem brojenju metoda „{ $method }” ima najmanje produkata u { $wins } od { $rows } redaka.
lab-survey-confirmed = To se u svakom retku slaže sa zaključkom preglednog rada.
lab-survey-refuted = To proturječi zaključku preglednog rada u { $differing } od { $rows } redaka.
lab-survey-agrees = { $method }: naš je broj u svakom retku jednak objavljenom.
lab-survey-differs =
    { $method }: za najveću duljinu dobivamo { $ours }, a u tablici stoji { $published }. Zadnje udvostručenje
    množi naš broj s { $growth }, a onaj iz tablice s { $theirs }.

## Statistics

lab-estimates-title = Procjene
lab-estimates-notice =
    Stupci pokazuju koliko procjena znamenke kvocijenta odstupa od prave znamenke, za slučajne
    četveroznamenkaste djelitelje. Objavljeni udjeli, gdje su prikazani, odnose se na gornju procjenu i
    normaliziran djelitelj.
lab-estimates-shares =
    Među normaliziranim djeliteljima pogreške 0, 1 i 2 imaju udjele { $zero }; { $one }; { $two }.
lab-estimates-confirmed =
    Od izvora { $source } odstupaju najviše za { $gap }, što se može objasniti zaokruživanjem i uzorkovanjem.
lab-estimates-refuted =
    Od izvora { $source } odstupaju i za { $gap }. U ovoj bazi mjerenja proturječe objavljenim udjelima.
lab-estimates-axis = odstupanje procjene
lab-estimates-normalized = normalizirani djelitelji
lab-estimates-raw = svi djelitelji
lab-estimates-worst =
    Najveća uočena pogreška je { $normalized } među normaliziranim djeliteljima, a { $raw } među svima.

lab-add-back-title = Vraćanje
lab-add-back-notice =
    Za normaliziran djelitelj `v` Knuthov test propušta pogrešnu znamenku samo ako je ostatak barem
    `(1 − 2/b)·v` (Singer, Teorem 1.5.5). Graf pokazuje koliko se često to događa za slučajne operande.
lab-add-back-axis = baza `b`
lab-add-back-measured = znamenke koje traže vraćanje
lab-add-back-finding = Udio je u prosjeku `{ $factor }/b`, za baze do { $base }, za koje ima dovoljno uzoraka.
lab-add-back-confirmed =
    Tekst nakon teorema ({ $source }) procjenjuje udio na oko `2/b`, i mjerenja se s tim približno slažu.
lab-add-back-refuted =
    Tekst nakon teorema ({ $source }) procjenjuje udio na oko `2/b`, a mjerenja tome proturječe. Za
    jednoliko raspodijeljen ostatak sam teorem daje `2/b` samo kao gornju ogradu.

lab-carries-title = Prijenosi
lab-carries-notice =
    Graf pokazuje koliko često pojedini stupac daje prijenos pri zbrajanju slučajnih brojeva. Samo u prvi
    stupac nikad ne ulazi prijenos.
lab-carries-axis = stupac
lab-carries-finding = U bazi { $base } udio prijenosa iz zadnjeg stupca je { $share }, a iz prvog { $first }.
lab-carries-confirmed =
    Tekst nakon napomene ({ $source }) procjenjuje vjerojatnost prijenosa na oko jednu polovinu. U svakoj se
    bazi zadnji stupac s tim slaže, do na pogrešku uzorkovanja.
lab-carries-refuted =
    Tekst nakon napomene ({ $source }) procjenjuje vjerojatnost prijenosa na oko jednu polovinu. U barem
    jednoj bazi zadnji stupac tome proturječi.

lab-rounding-title = Pogreška zaokruživanja
lab-rounding-notice =
    FFT svaki koeficijent produkta računa približno i zaokružuje ga. Ako je pogreška veća od jedne polovine,
    zaokruživanje daje pogrešan koeficijent. Kružić označava prvu takvu duljinu. Iscrtkane linije uz baze
    naša su dokazana ograda.
lab-rounding-finding = Za najveću duljinu pogreška raste s bazom `b` otprilike kao `b^{ $measured }`.
lab-rounding-confirmed = U svakoj je točki omjer dokazane ograde i izmjerene pogreške barem { $factor }.
lab-rounding-refuted = Jedna je izmjerena pogreška iznad dokazane ograde, što proturječi dokazu.
lab-rounding-axis = najveća pogreška koeficijenta
lab-rounding-bound = dokazana ograda, baza { $base }
lab-rounding-limit = polovina
lab-rounding-wrong = U bazi { $base } produkt je pogrešan za `n = { $n }`.
