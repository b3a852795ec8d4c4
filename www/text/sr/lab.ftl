### The complexity lab. An experiment can replace any `lab-` message by putting its id after `lab-`.

lab-summary = Proverite šta izvori kažu o složenosti, na istom kodu koji prate lekcije.
lab-experiments = Eksperimenti
lab-group-counts = Brojanje
lab-group-growth = Rast
lab-group-theory = Teorija
lab-group-published = Naspram izvora
lab-group-statistics = Statistika
lab-methods = Metodi
lab-presets = Primeri
lab-run = Ponovi
lab-progress = Merenje, { $done } od { $total }
lab-stopped = Prekinuto pre kraja. Grafik prikazuje ono što je izmereno.
lab-left-out = Merenje za „{ $method }” staje pre kraja. { $reason }
lab-wrong = Metod „{ $method }” dao je pogrešan proizvod, pa je njegovo vreme izostavljeno.
lab-no-method = Izaberite bar jedan metod.
lab-hint = Da biste očitali vrednosti, pokažite na grafik ili ga fokusirajte i koristite strelice.
lab-reading = { $series }: { $y } za { $x }
lab-what-to-notice = Šta treba uočiti
lab-table = Tabela vrednosti
lab-export-csv = Vrednosti (CSV)
lab-export-svg = Grafik (SVG)
lab-copy-link = Kopiraj link
lab-not-copied = Kopirajte ga iz adresne trake.
lab-formula = { $source }: `{ $formula }`
lab-published = { $what }, objavljeno
lab-in-base = osnova { $base }

lab-parameter-length = cifara, do
lab-parameter-bits = bitova, do
lab-parameter-count = broji se
lab-parameter-seed = seme
lab-parameter-samples = uzoraka
lab-parameter-method = metod
lab-parameter-estimate = procena
lab-count-products = proizvodi cifara
lab-count-all = sve operacije
lab-axis-digits = dužina `n`, u ciframa
lab-axis-bits = dužina u bitovima
lab-axis-products = proizvodi cifara `M`
lab-axis-all = operacije `T`
lab-axis-share = udeo uzoraka

lab-method-rows = Redovi
lab-method-horner = Horner
lab-method-columns = Kolone
lab-method-carry-last = Kasni prenos
lab-method-peasant = Rusko množenje
lab-method-karatsuba = Karacuba
lab-method-four = Četiri proizvoda
lab-method-toom = Toom, 3 dela
lab-method-growing = Toom–Kuk
lab-method-modular = Ostaci
lab-method-walsh = Volš
lab-method-fft = FFT
lab-method-ntt = NTT
lab-method-strassen = Šenhage–Štrasen
lab-method-lower = Donja procena
lab-method-upper = Gornja procena
lab-method-rounded = Zaokružena procena
lab-method-knuth = Knutova procena
lab-method-exact = Probe polovljenjem
lab-method-newton = Njutn
lab-method-rational-add = Sabiranje razlomaka
lab-method-rational-multiply = Množenje razlomaka
lab-method-rational-compare = Poređenje razlomaka
lab-method-native = BigInt pregledača

## Counts

lab-crossover =
    Metod „{ $method }” bolji je od metoda „{ $other }” otprilike od `n = { $n }` do `n = { $last }`.
lab-slope = { $method }: poslednja udvostručenja daju eksponent { $measured }.
lab-equal = { $method }: za svaki izmereni stepen dvojke broj operacija jednak je formuli ({ $source }).
lab-within = { $method }: za svaki izmereni stepen dvojke broj operacija ne prelazi granicu ({ $source }).
lab-against =
    { $method }: za `n = { $n }` dobijamo { $count }. To protivreči formuli ({ $source }), koja daje
    { $value }.
lab-near = { $method }: za `n = { $n }` odnos broja operacija i formule ({ $source }) je { $factor }.
lab-fitted =
    { $method }: { $source } ograničava red veličine složenosti, a konstantu ne određuje. Isprekidana linija uzima `C = { $factor }`, prema broju
    operacija za `n = { $n }`.
lab-order-kept =
    { $method }: u poslednjim udvostručenjima broj operacija raste približno kao taj red veličine ili
    sporije. To se slaže sa izvorom { $source }.
lab-order-exceeded =
    { $method }: u poslednjim udvostručenjima broj operacija raste brže od tog reda veličine, pa ove dužine
    ne potvrđuju izvor { $source }. Pokušajte sa dužim brojevima ili drugim pragom.
lab-cutoff-digits = { $method }: prag, u ciframa, duž cele krive je { $cutoff }.
lab-cutoff-bits = { $method }: prag, u bitovima, duž cele krive je { $cutoff }.
lab-cutoff-inner =
    Ostali algoritmi duge brojeve množe Karacubinim metodom. Njegov prag je ovde, u ciframa, { $cutoff }.
lab-unit-toom =
    { $method }: broje se i množenja malim brojevima pri računanju vrednosti i interpolaciji. Uz to, vrednosti
    koje se množe mogu biti duže od delova.
lab-unit-wide =
    { $method }: proizvod dva zbira cifara broji se kao jedan proizvod cifara, iako zbirovi mogu biti širi od
    cifre.
lab-unit-floating =
    { $method }: proizvod dva broja u pokretnom zarezu broji se kao jedan proizvod cifara, a kompleksni
    proizvod kao četiri.
lab-unit-modular =
    { $method }: proizvod dva ostatka broji se kao jedan proizvod cifara, bez obzira na širinu ostataka.
lab-unit-scaled =
    { $method }: brojimo i množenje deljenika pri normalizaciji delioca. Singer to množenje ne broji.
lab-unit-padded =
    { $method }: recipročna vrednost se dopunjuje do dužine u bitovima koja je stepen dvojke. Jedan bit više
    može da joj udvostruči dužinu, pa kriva i eksponent mogu da skaču.
lab-in-words = Metod „{ $method }” u svakoj osnovi broji operacije nad 32-bitnim rečima, pa ga poredite u osnovi 2³².
lab-multiplication-title = Množenje
lab-multiplication-notice =
    Na ovim osama stepen broja `n` je prava, a njen nagib je eksponent. Svaka tačka je jedan par slučajnih
    operanada. Kružić označava gde se metod spušta ispod prvog metoda i tu ostaje. Isprobajte oba načina
    brojanja.
lab-division-title = Deljenje
lab-division-notice =
    Deljenik ima dužinu `2n`, a delilac `n`. Nagib prave je eksponent složenosti. Kružić označava gde se
    metod spušta ispod prvog metoda i tu ostaje. Svaka tačka je jedan par slučajnih operanada, pa bliske
    linije mogu slučajno da se preseku.
lab-quotient-title = Deljenje prema množenju
lab-quotient-notice =
    U osnovi 2³² broj operacija za deljenje dužine `2n` dužinom `n` podeljen je brojem operacija za jedan
    proizvod dužine `n`. Vodoravna linija znači da se razlikuju za konstantan faktor. Knutova procena
    predstavlja klasično deljenje.
lab-quotient-axis = složenost deljenja, u proizvodima
lab-quotient-pair = { $division } / { $product }
lab-quotient-finding =
    { $pair }: za `n = { $n }` odnos je { $ratio }. U poslednjim udvostručenjima njegov eksponent je
    { $measured }.
lab-quotient-level =
    Odnos za Njutnov metod raste malo ili nimalo. To se slaže sa izvorom { $source }, gde je složenost
    deljenja konstanta puta složenost množenja.
lab-quotient-growing =
    Odnos za Njutnov metod još raste. Ove dužine ne pokazuju konstantan faktor iz izvora { $source }.
lab-euclid-title = Euklidov algoritam
lab-euclid-notice =
    Grafik prikazuje broj deljenja `D` i broj operacija sa ciframa `T`, gde manji operand ima dužinu `n` u
    bitovima. Operandi su slučajni ili susedni Fibonačijevi brojevi. Granica za `D` traži dužinu u bitovima,
    a u našem primerku izvora ona je u ciframa.
lab-euclid-axis = `T` i `D`
lab-euclid-random = Slučajni brojevi
lab-euclid-fibonacci = Fibonačijevi brojevi
lab-euclid-operations = { $operands }, `T`
lab-euclid-divisions = { $operands }, `D`
lab-euclid-bounded =
    { $operands }: za najveću dužinu `D/n` je { $rate }. Broj deljenja nigde ne prelazi granicu
    ({ $source }).
lab-euclid-unbounded =
    { $operands }: za najveću dužinu `D/n` je { $rate }. Bar jedno merenje protivreči granici ({ $source }).
lab-euclid-quadratic =
    { $operands }: poslednja udvostručenja daju za `T` eksponent { $measured }, blizu eksponenta 2 iz izvora
    { $source }.
lab-euclid-other =
    { $operands }: poslednja udvostručenja daju za `T` eksponent { $measured }. Ove dužine ne pokazuju
    eksponent 2 iz izvora { $source }.
lab-fractions-title = Razlomci
lab-fractions-notice =
    Brojioci i imenioci dužine `n` biraju se slučajno i skrate pre brojanja. Zbir i proizvod skraćuju se
    Euklidovim algoritmom. Prva linija je jedan proizvod celih brojeva.
lab-fractions-finding =
    { $method }: za `n = { $n }` odnos složenosti prema jednom proizvodu je { $factor }. Poslednja
    udvostručenja daju eksponent { $measured }.
lab-fractions-growing =
    Prema izvoru { $source }, zbir u najgorem slučaju traži konstantu puta `lg(n)` proizvoda. Naš broj
    operacija raste brže, što tome protivreči. Uz brzo množenje formula traži algoritam za NZD brži od
    Euklidovog.
lab-fractions-level =
    Prema izvoru { $source }, zbir u najgorem slučaju traži konstantu puta `lg(n)` proizvoda. Za ove dužine broj operacija ne
    raste primetno brže.

## Growth

lab-doubling-title = Dupliranje
lab-doubling-notice =
    Ako složenost raste kao `n^a`, dvostruko `n` množi je sa `2^a`, bez obzira na konstantu (Singer, dodatak
    B). Toomov metod deli na tri dela, pa njegov odnos može da osciluje.
lab-doubling-axis = odnos `f(2n)/f(n)`
lab-doubling-exponent = { $method }: poslednja dupliranja daju eksponent { $measured }, a teorija `{ $expected }`.
lab-doubling-departs =
    { $method }: to od teorije odstupa za više od { $by }, pa je ove dužine ne potvrđuju. Pokušajte sa dužim
    brojevima ili drugim pragom.
lab-parts-title = Toomovi delovi
lab-parts-notice =
    Sa `p` delova Toomov metod računa `2·p − 1` kraćih proizvoda. Eksponent se meri između dužina `n/p` i `n`.
    On govori kako broj operacija raste, a ne koliki je.
lab-parts-axis-parts = delovi `p`
lab-parts-axis-exponent = eksponent
lab-parts-measured = izmereno
lab-parts-finding =
    Za `p = { $parts }` eksponent je { $measured }, a teorija daje { $expected }. Broj operacija za punu
    dužinu je { $count }.
lab-parts-falls = Svaki dodatni deo smanjuje izmereni eksponent, kao u izvoru { $source }.
lab-parts-departs =
    Za `p = { $parts }` eksponent od teorije odstupa za više od { $by }, pa ovo merenje ne potvrđuje izvor
    { $source }. Pokušajte sa dužim brojevima ili drugim pragom.
lab-parts-rises =
    Izmereni eksponent ne opada za `p = { $parts }`. Ova dužina ne pokazuje stalan pad iz izvora { $source }.
lab-parts-cheapest = Za punu dužinu nijedan broj operacija nije manji od onog za `p = { $parts }`.
lab-bases-title = Druga osnova
lab-bases-notice =
    Dužine u dve osnove razlikuju se približno za konstantan faktor (Singer, Teorema 1.1.2). Ako osnova menja
    samo konstantu u složenosti, linije su paralelne.
lab-bases-finding =
    U osnovi { $base } eksponent je { $measured }. Za dužinu { $bits } odnos broja operacija prema onom u
    osnovi 65536 je { $factor }.
lab-bases-parallel = Eksponenti se razlikuju najviše za { $spread }, pa su linije na kraju skoro paralelne.
lab-bases-apart = Eksponenti se razlikuju i za { $spread }, pa za ove dužine linije nisu paralelne.

## Theory

lab-parameter-a = poziva a
lab-parameter-d = delilac d
lab-parameter-c = posao c
lab-parameter-k = nivoa k
lab-recurrence-title = Rekurencija
lab-recurrence-notice =
    Svaki pravougaonik je jedan poziv u `T(n) = a·T(n/d) + c·n` uz `T(1) = c`, širok koliko njegov posao.
    Posao svakog nivoa je `a/d` puta posao nivoa iznad, pa taj odnos odlučuje da li više posla ima u korenu
    ili u listovima.
lab-recurrence-axis-level = nivo
lab-recurrence-axis-work = posao nivoa
lab-recurrence-total =
    Za `n = { $n }` nivoi u zbiru daju { $total }. Od toga na koren otpada { $root }, a na listove
    { $leaves }.
lab-recurrence-leaves =
    Svaki nivo obavi više posla od prethodnog, pa je eksponent `log_d a` ≈ { $exponent }. Formula iz izvora
    { $source } daje { $closed }.
lab-recurrence-even = Svi nivoi imaju isti posao, pa složenost raste kao `n·lg(n)`.
lab-recurrence-root = Svaki nivo obavi manje posla od prethodnog, pa složenost raste kao `n`.
lab-preset-karatsuba = Karacuba
lab-preset-four = Četiri proizvoda
lab-preset-toom = Toom
lab-preset-fft = FFT

lab-parameter-f = f(n)
lab-parameter-g = g(n)
lab-ratio-title = Redovi rasta
lab-ratio-notice =
    Granična vrednost odnosa dve funkcije govori kako se one porede (Singer, dodatak A). Malo `n` može da
    zavarava veoma dugo. Ovde je `lg(n)` logaritam za osnovu 2, bez zaokruživanja.
lab-ratio-last = Grafik se završava za `n = 2^{ $power }`, gde je odnos { $ratio }.
lab-ratio-axis = odnos `f(n)/g(n)`
lab-ratio-smaller = Odnos teži 0, pa je `f = o(g)`. Tada važi i `f = O(g)`, ali ne i `f = Θ(g)`.
lab-ratio-larger = Odnos nije ograničen, pa je `g = o(f)`, a `f = O(g)` ne važi.
lab-ratio-alike = Odnos teži broju { $limit }, pa važi `f = Θ(g)` i `f = O(g)`, ali ne i `f ∼ g`.
lab-ratio-same = Odnos teži 1, pa je `f ∼ g`. Tada važi i `f = Θ(g)` i `f = O(g)`.

## Against the sources

lab-race-title = Trka na vreme
lab-race-notice =
    Vreme meri i ono što broj operacija izostavlja: memoriju, pozive i širinu reči. BigInt je mašinski kôd
    samog pregledača. Naši metodi rade u osnovi 2³², osim ako je niže navedena druga. Svaki proizvod se
    proverava pre nego što se prikaže njegovo vreme.
lab-race-axis = milisekunde
lab-race-finding = Na najvećoj dužini metod „{ $method }” traje { $factor } puta onoliko koliko BigInt.
lab-race-gain =
    Za najveću dužinu odnos vremena množenja po redovima i Karacubinog metoda je { $factor }. Briški za 80 000
    bitova u Javi (Tabela 3.1) navodi od 1,26 do 1,55.
lab-race-no-gain = Karacubin metod ovde nije brži, što protivreči rezultatu koji navodi Briški.
lab-race-like-gain = Naše ubrzanje je u opsegu koji navodi Briški.
lab-race-other-gain = Karacubin metod je i ovde brži, ali je naše ubrzanje van opsega koji navodi Briški.
lab-race-fastest = Od naših metoda izmerenih za najveću dužinu tu je najbrži „{ $method }”.
lab-race-smaller-base = Metod „{ $method }” radi u osnovi `2^{ $power }`.
lab-preset-thesis = Briški: 80 000 bita
lab-preset-survey = Dužine iz pregleda
lab-preset-million = Milion bita

lab-survey-title = Tabela iz pregleda
lab-survey-notice =
    Naši brojevi operacija za 16-bitne cifre stoje uz Tabelu 1 iz preglednog rada Metody I. Rad prema njoj
    preporučuje Karacubin metod do 1024 bita, FFT od 8192 bita, a između Volšov metod.
lab-survey-wins =
    Po našem brojanju metod „{ $method }” ima najmanje proizvoda u { $wins } od { $rows } redova.
lab-survey-confirmed = To se u svakom redu slaže sa zaključkom preglednog rada.
lab-survey-refuted = To protivreči zaključku preglednog rada u { $differing } od { $rows } redova.
lab-survey-agrees = { $method }: naš broj je u svakom redu jednak objavljenom.
lab-survey-differs =
    { $method }: za najveću dužinu dobijamo { $ours }, a u tabeli stoji { $published }. Poslednje
    udvostručenje množi naš broj sa { $growth }, a onaj iz tabele sa { $theirs }.

## Statistics

lab-estimates-title = Procene
lab-estimates-notice =
    Stubići pokazuju koliko procena cifre količnika odstupa od prave cifre, za slučajne četvorocifrene
    delioce. Objavljeni udeli, gde su prikazani, odnose se na gornju procenu i normalizovan delilac.
lab-estimates-shares =
    Među normalizovanim deliocima greške 0, 1 i 2 imaju udele { $zero }; { $one }; { $two }.
lab-estimates-confirmed =
    Od izvora { $source } odstupaju najviše za { $gap }, što se može objasniti zaokruživanjem i uzorkovanjem.
lab-estimates-refuted =
    Od izvora { $source } odstupaju i za { $gap }. U ovoj osnovi merenja protivreče objavljenim udelima.
lab-estimates-axis = greška procene
lab-estimates-normalized = normalizovani delioci
lab-estimates-raw = svi delioci
lab-estimates-worst =
    Najveća zabeležena greška je { $normalized } među normalizovanim deliocima, a { $raw } među svima.

lab-add-back-title = Vraćanje delioca
lab-add-back-notice =
    Za normalizovan delilac `v` Knutov test propušta pogrešnu cifru samo ako je ostatak bar `(1 − 2/b)·v`
    (Singer, Teorema 1.5.5). Grafik pokazuje koliko se često to dešava za slučajne operande.
lab-add-back-axis = osnova `b`
lab-add-back-measured = cifre koje traže vraćanje delioca
lab-add-back-finding =
    Udeo je u proseku `{ $factor }/b`, za osnove do { $base }, za koje ima dovoljno uzoraka.
lab-add-back-confirmed =
    Tekst posle teoreme ({ $source }) procenjuje udeo na oko `2/b`, i merenja se sa tim približno slažu.
lab-add-back-refuted =
    Tekst posle teoreme ({ $source }) procenjuje udeo na oko `2/b`, a merenja tome protivreče. Za ravnomerno
    raspodeljen ostatak sama teorema daje `2/b` samo kao gornju granicu.

lab-carries-title = Prenosi
lab-carries-notice =
    Grafik pokazuje koliko često koja kolona daje prenos pri sabiranju slučajnih brojeva. Samo u prvu kolonu
    nikad ne ulazi prenos.
lab-carries-axis = kolona
lab-carries-finding = U osnovi { $base } udeo prenosa iz poslednje kolone je { $share }, a iz prve { $first }.
lab-carries-confirmed =
    Tekst posle napomene ({ $source }) procenjuje verovatnoću prenosa na oko jednu polovinu. U svakoj osnovi
    poslednja kolona se sa tim slaže, do na grešku uzorkovanja.
lab-carries-refuted =
    Tekst posle napomene ({ $source }) procenjuje verovatnoću prenosa na oko jednu polovinu. U bar jednoj
    osnovi poslednja kolona tome protivreči.

lab-rounding-title = Greška zaokruživanja
lab-rounding-notice =
    FFT svaki koeficijent proizvoda računa približno i zaokružuje ga. Ako je greška veća od jedne polovine,
    zaokruživanje daje pogrešan koeficijent. Kružić označava prvu takvu dužinu. Isprekidane linije uz osnove
    su naša dokazana granica.
lab-rounding-finding = Za najveću dužinu greška raste sa osnovom `b` otprilike kao `b^{ $measured }`.
lab-rounding-confirmed = U svakoj tački odnos dokazane granice i izmerene greške je bar { $factor }.
lab-rounding-refuted = Jedna izmerena greška je iznad dokazane granice, što protivreči dokazu.
lab-rounding-axis = najveća greška koeficijenta
lab-rounding-bound = dokazana granica, osnova { $base }
lab-rounding-limit = polovina
lab-rounding-wrong = U osnovi { $base } proizvod je pogrešan za `n = { $n }`.
