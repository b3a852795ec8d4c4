### The complexity lab. An experiment can replace any `lab-` message by putting its id after `lab-`.

lab-title = Laboratorij složenosti
lab-summary = Provjerite što izvori kažu o složenosti, na istom kodu koji prate lekcije.
lab-loading = Učitavanje laboratorija…
lab-failed = Laboratorij se nije učitao. Provjerite vezu i ponovno ga otvorite.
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
lab-left-out = { $method }: mjerenje staje ranije. { $reason }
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
lab-method-native = BigInt preglednika

## Counts

lab-crossover = Metoda „{ $method }” bolja je od metode „{ $other }” otprilike od `n = { $n }` nadalje.
lab-in-words = Metoda „{ $method }” u svakoj bazi broji operacije na 32-bitnim riječima, pa je uspoređujte u bazi 2³².
lab-multiplication-title = Množenje
lab-multiplication-notice = Na ovim je osima potencija od `n` pravac, a nagib mu je eksponent. Brza metoda kreće s više razine i raste sporije, pa pobjeđuje tek iza kružića. Brojimo li sve operacije, kružići se pomiču udesno.
lab-division-title = Dijeljenje
lab-division-notice = Djeljenik ima `2n` znamenki, a djelitelj `n`. Procjene se razlikuju samo za konstantu, a isprobavanje stoji po jedan produkt više za svaki bit baze. Manji nagib ima samo Newtonova metoda.

## Growth

lab-doubling-title = Udvostručenje
lab-doubling-notice = Ako složenost raste kao `n^a`, udvostručenje `n` množi je s `2^a`, bez obzira na konstantu (Singer, dodatak B). Toomova metoda dijeli na tri dijela, pa njezin omjer oscilira oko te razine.
lab-doubling-axis = omjer `f(2n)/f(n)`
lab-doubling-exponent = { $method }: zadnja udvostručenja daju eksponent { $measured }, a teorija `{ $expected }`.
lab-bases-title = Druga baza
lab-bases-notice = Duljine u dvjema bazama razlikuju se za konstantan faktor (Singer, Teorem 1.1.2). Zato su pravci paralelni: veća baza štedi konstantan faktor, a eksponent ne mijenja.
lab-bases-finding = U bazi { $base } eksponent je { $measured }, a omjer broja operacija prema onome u najvećoj bazi { $factor }.

## Theory

lab-parameter-a = pozivi a
lab-parameter-d = smanjenje d
lab-parameter-c = posao c
lab-parameter-k = razine k
lab-recurrence-title = Rekurzija
lab-recurrence-notice = Svaki je pravokutnik jedan poziv u `T(n) = a·T(n/d) + c·n`, širok koliko i njegov vlastiti posao. Omjer posla svake razine i prethodne je `a/d`, pa on odlučuje prevladava li korijen ili listovi.
lab-recurrence-axis-level = razina
lab-recurrence-axis-work = posao razine
lab-recurrence-total = Za `n = { $n }` razine u zbroju daju { $total }.
lab-recurrence-leaves = Prevladavaju listovi, pa je eksponent `log_d a` = { $exponent }. Formula iz izvora { $source } daje { $closed }.
lab-recurrence-even = Sve razine obave jednak posao, pa složenost raste kao `n·lg(n)`.
lab-recurrence-root = Prevladava korijen, pa složenost raste kao `n`.
lab-preset-karatsuba = Karatsuba
lab-preset-four = Četiri produkta
lab-preset-toom = Toom
lab-preset-fft = FFT

lab-parameter-f = f(n)
lab-parameter-g = g(n)
lab-ratio-title = Redovi veličine
lab-ratio-notice = Omjer dviju funkcija kazuje u kakvu su odnosu (Singer, dodatak A). Ponašanje za male `n` nije važno, a može vrlo dugo zavaravati.
lab-ratio-axis = omjer `f(n)/g(n)`
lab-ratio-smaller = Omjer teži k 0, pa je `f = o(g)`. Tada vrijedi i `f = O(g)`, ali ne i `f = Θ(g)`.
lab-ratio-larger = Omjer je neograničen, pa je `g = o(f)`, a `f = O(g)` ne vrijedi.
lab-ratio-alike = Omjer teži prema { $limit }, pa vrijedi `f = Θ(g)` i `f = O(g)`, ali ne i `f ∼ g`.
lab-ratio-same = Omjer teži k 1, pa je `f ∼ g`. Tada vrijedi i `f = Θ(g)` i `f = O(g)`.

## Against the sources

lab-race-title = Utrka
lab-race-notice = Vrijeme mjeri i ono što broj operacija izostavlja: memoriju, pozive i širinu riječi. BigInt je strojni kod samog preglednika, s dvostruko širim riječima. Svaki se produkt provjeri prije prikaza vremena.
lab-race-axis = milisekunde
lab-race-finding = Za najveću duljinu omjer vremena metode „{ $method }” i BigInta je { $factor }.
lab-race-gain = Ondje je Karatsubina metoda { $factor } puta brža od množenja po redcima. Briški za 80 000 bitova u Javi navodi 1,26 do 1,55 puta.
lab-preset-thesis = Briški: 80 000 bitova
lab-preset-survey = Duljine iz pregleda
lab-preset-million = Milijun bitova

lab-survey-title = Tablica iz pregleda
lab-survey-notice = Naši brojevi operacija za 16-bitne znamenke stoje uz Tablicu 1 iz preglednog rada. Ponoviti se može samo Walshov stupac. Objavljeni Karatsubin stupac u svakom retku raste četverostruko, a sama metoda trostruko.
lab-survey-agrees = { $method }: naš je broj u svakom retku jednak objavljenom.
lab-survey-differs = { $method }: u zadnjem retku dobivamo { $ours }, a u tablici stoji { $published }.

## Statistics

lab-estimates-title = Procjene
lab-estimates-notice = Uz normaliziran djelitelj nijedna procjena ne odstupa za više od 2, a i toliko rijetko. Bez normalizacije, uz malu vodeću znamenku, pogreška može biti reda veličine baze.
lab-estimates-axis = odstupanje procjene
lab-estimates-normalized = normaliziran
lab-estimates-raw = nenormaliziran
lab-estimates-worst = Najveća uočena pogreška je { $normalized } s normalizacijom, a { $raw } bez nje.

lab-add-back-title = Vraćanje
lab-add-back-notice = Knuthov test propušta pogrešnu znamenku samo ako je ostatak relativno udaljen od djelitelja najviše `2/b`. U bazi 2³² slučajni testovi na to nikad neće naići, pa taj slučaj treba namjerno konstruirati.
lab-add-back-axis = baza `b`
lab-add-back-measured = znamenke koje traže vraćanje
lab-add-back-finding = Udio je u prosjeku `{ $factor }/b`.

lab-carries-title = Prijenosi
lab-carries-notice = U prvi stupac ne ulazi prijenos, pa ga on nešto rjeđe i daje. Dalje prijenos daje polovica stupaca, u svakoj bazi.
lab-carries-axis = stupac
lab-carries-finding = U bazi { $base } udio prijenosa iz zadnjeg stupca je { $share }.

lab-rounding-title = Pogreška zaokruživanja
lab-rounding-notice = Pogreška FFT-a raste s kvadratom baze i s duljinom. Iznad jedne polovine zaokruživanje daje pogrešnu znamenku. Dokazana je ograda mnogo opreznija nego što slučajne znamenke traže.
lab-rounding-axis = najveća pogreška koeficijenta
lab-rounding-bound = dokazana ograda, baza { $base }
lab-rounding-limit = polovina
lab-rounding-wrong = U bazi { $base } produkt je pogrešan za `n = { $n }`.
