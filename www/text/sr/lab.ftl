### The complexity lab. An experiment can replace any `lab-` message by putting its id after `lab-`.

lab-title = Laboratorija složenosti
lab-summary = Proverite šta izvori kažu o ceni, na istom kodu koji prate lekcije.
lab-loading = Učitavanje laboratorije…
lab-failed = Laboratorija nije učitana. Proverite vezu i otvorite je ponovo.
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
lab-left-out = Metod „{ $method }” staje ranije. { $reason }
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
lab-method-native = BigInt pregledača

## Counts

lab-crossover = Metod „{ $method }” bolji je od metoda „{ $other }” počev od približno `n = { $n }`.
lab-in-words = Metod „{ $method }” u svakoj osnovi broji operacije nad 32-bitnim rečima, pa ga poredite u osnovi 2³².
lab-multiplication-title = Množenje
lab-multiplication-notice = Na ovim osama stepen broja `n` je prava, a njen nagib je eksponent. Brz metod kreće sa veće visine i sporije raste, pa pobeđuje tek iza kružića. Ako brojite sve operacije, kružići se pomeraju udesno.
lab-division-title = Deljenje
lab-division-notice = Deljenik od `2n` cifara deli se deliocem od `n` cifara. Procene se razlikuju samo za konstantu, a probanje traži po jedan proizvod više za svaki bit osnove. Samo Njutnov metod ima manji nagib.

## Growth

lab-doubling-title = Dupliranje
lab-doubling-notice = Ako cena raste kao `n^a`, dvostruko `n` množi je sa `2^a`, bez obzira na konstantu (Singer, dodatak B). Toomov metod deli na tri dela, pa njegov odnos osciluje oko tog nivoa.
lab-doubling-axis = odnos `f(2n)/f(n)`
lab-doubling-exponent = { $method }: poslednja dupliranja daju eksponent { $measured }, a teorija `{ $expected }`.
lab-bases-title = Druga osnova
lab-bases-notice = Dužine u dve osnove razlikuju se za konstantan faktor (Singer, Teorema 1.1.2). Zato su prave paralelne: veća osnova smanjuje konstantu, a eksponent ne menja.
lab-bases-finding = U osnovi { $base } eksponent je { $measured }, a odnos broja operacija prema onom u najvećoj osnovi je { $factor }.

## Theory

lab-parameter-a = poziva a
lab-parameter-d = delilac d
lab-parameter-c = posao c
lab-parameter-k = nivoa k
lab-recurrence-title = Rekurencija
lab-recurrence-notice = Svaki pravougaonik je jedan poziv u `T(n) = a·T(n/d) + c·n`, širok koliko njegov posao. Posao svakog nivoa je `a/d` puta posao nivoa iznad, pa taj odnos odlučuje da li najviše košta koren ili listovi.
lab-recurrence-axis-level = nivo
lab-recurrence-axis-work = posao nivoa
lab-recurrence-total = Za `n = { $n }` zbir svih nivoa je { $total }.
lab-recurrence-leaves = Preovlađuju listovi, pa je eksponent `log_d a` = { $exponent }. Formula iz izvora { $source } daje { $closed }.
lab-recurrence-even = Svi nivoi imaju isti posao, pa cena raste kao `n·lg(n)`.
lab-recurrence-root = Preovlađuje koren, pa cena raste kao `n`.
lab-preset-karatsuba = Karacuba
lab-preset-four = Četiri proizvoda
lab-preset-toom = Toom
lab-preset-fft = FFT

lab-parameter-f = f(n)
lab-parameter-g = g(n)
lab-ratio-title = Redovi rasta
lab-ratio-notice = Dve funkcije poredimo preko njihovog odnosa (Singer, dodatak A). Ponašanje za malo `n` nije bitno, a može da zavarava veoma dugo.
lab-ratio-axis = odnos `f(n)/g(n)`
lab-ratio-smaller = Odnos teži 0, pa je `f = o(g)`. Tada važi i `f = O(g)`, ali ne i `f = Θ(g)`.
lab-ratio-larger = Odnos nije ograničen, pa je `g = o(f)`, a `f = O(g)` ne važi.
lab-ratio-alike = Odnos teži broju { $limit }, pa važi `f = Θ(g)` i `f = O(g)`, ali ne i `f ∼ g`.
lab-ratio-same = Odnos teži 1, pa je `f ∼ g`. Tada važi i `f = Θ(g)` i `f = O(g)`.

## Against the sources

lab-race-title = Trka na vreme
lab-race-notice = Vreme meri i ono što broj operacija ne vidi: memoriju, pozive i širinu reči. BigInt je mašinski kôd samog pregledača, sa dvostruko širim rečima. Svaki proizvod se proverava pre nego što se prikaže njegovo vreme.
lab-race-axis = milisekunde
lab-race-finding = Na najvećoj dužini metod „{ $method }” traje { $factor } puta onoliko koliko BigInt.
lab-race-gain = Tu je Karacubin metod { $factor } puta brži od množenja po redovima. Briški za 80 000 bita u Javi navodi od 1,26 do 1,55 puta.
lab-preset-thesis = Briški: 80 000 bita
lab-preset-survey = Dužine iz pregleda
lab-preset-million = Milion bita

lab-survey-title = Tabela iz pregleda
lab-survey-notice = Naši brojevi operacija, za 16-bitne cifre, stoje uz objavljenu Tabelu 1 iz preglednog rada. Ponoviti se može samo Volšova kolona. Objavljena Karacubina kolona u svakom redu raste četiri puta, a sam metod tri puta.
lab-survey-agrees = { $method }: naš broj je u svakom redu jednak objavljenom.
lab-survey-differs = { $method }: u poslednjem redu dobijamo { $ours }, a u tabeli stoji { $published }.

## Statistics

lab-estimates-title = Procene
lab-estimates-notice = Uz normalizovan delilac nijedna procena ne greši za više od 2, a i toliko retko. Bez normalizacije, uz malu vodeću cifru greška može da naraste do veličine osnove.
lab-estimates-axis = greška procene
lab-estimates-normalized = normalizovan
lab-estimates-raw = nenormalizovan
lab-estimates-worst = Najveća zabeležena greška je { $normalized } sa normalizacijom, a { $raw } bez nje.

lab-add-back-title = Vraćanje delioca
lab-add-back-notice = Knutov test propušta pogrešnu cifru samo ako ostatak relativno odstupa od delioca najviše za `2/b`. U osnovi 2³² slučajni testovi nikad neće naići na taj slučaj, pa se on mora namerno napraviti.
lab-add-back-axis = osnova `b`
lab-add-back-measured = cifre koje traže vraćanje delioca
lab-add-back-finding = Udeo je u proseku `{ $factor }/b`.

lab-carries-title = Prenosi
lab-carries-notice = U prvu kolonu ne ulazi prenos, pa ga ona nešto ređe i daje. Dalje prenos daje polovina kolona, u svakoj osnovi.
lab-carries-axis = kolona
lab-carries-finding = U osnovi { $base } udeo slučajeva sa prenosom iz poslednje kolone je { $share }.

lab-rounding-title = Greška zaokruživanja
lab-rounding-notice = Greška FFT-a raste sa kvadratom osnove i sa dužinom. Preko jedne polovine zaokruživanje daje pogrešnu cifru. Dokazana granica je mnogo opreznija nego što slučajne cifre traže.
lab-rounding-axis = najveća greška koeficijenta
lab-rounding-bound = dokazana granica, osnova { $base }
lab-rounding-limit = polovina
lab-rounding-wrong = U osnovi { $base } proizvod je pogrešan za `n = { $n }`.
