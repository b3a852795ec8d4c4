### The page around the lessons.

site-title = Longhand: aritmetika velikih brojeva, korak po korak
site-about =
    Kako računala zbrajaju, množe i dijele velike brojeve i zašto je rezultat točan. Upišite svoje brojeve i
    prođite algoritam korak po korak, dok se uz njega provjeravaju tvrdnje iz dokaza.
site-offline = Preuzmite Longhand kao jednu datoteku, za rad bez mreže
site-course = Primjer stranice kolegija
site-slides = Primjer slajdova
page-title = { $title } · Longhand
lessons = Lekcije
language = Jezik

site-search = Tražite po nazivu, autoru ili teoremu
site-no-match = Nema takve lekcije.
earlier-lesson = Prethodna lekcija: { $title }
later-lesson = Sljedeća lekcija: { $title }
open = Otvori „{ $title }”
link-ignored = Zanemareno u poveznici:
opened-from = Ovo je korak { $step } lekcije „{ $title }” iznutra.
return = Vrati se

## Inputs

without-modulus = nema
without-root = bilo koji
without-cutoff = auto
examples = Primjeri
menu = Izbornik
numbers = Brojevi
type-digits = unos znamenki
out-of-date = Zastarjelo: ovo je zadnje uspješno izvođenje
progress-recording =
    { $steps ->
        [0] Snimanje…
        [one] Snimanje, dosad { $steps } korak…
       *[other] Snimanje, dosad { $steps } koraka…
    }
progress-indexing = Čitanje koraka…
cancel-work = Prekini
close = Zatvori

## Panels

panel-inputs = Ulaz
panel-figure = Slika
figure-values = Redak po redak piše: { $values }
panel-narration = Objašnjenje
panel-code = Algoritam
panel-claims = Tvrdnje
panel-controls = Upravljanje
heading-code = Algoritam
heading-claims = Ovaj korak
heading-proof = Cijeli dokaz
heading-symbols = Oznake
heading-theorem = Teorem
heading-correction = Ispravak
heading-corrections = Ispravci
corrections-about = Naši su primjerci izvora prijepisi i imaju ove omaške. U tiskanim djelima možda ih nema.
invariant = Invarijanta
stage-lemma = Lema
stage-base = Baza
stage-step = Korak
stage-termination = Zaustavljanje
stage-conclusion = Zaključak
stage-cost = Složenost
proof-breaks = Ovdje dokaz puca
proof-broken = Dokaz je pukao u koraku { $step }, a ne vrijedi ni ovaj redak
numbers-of = Brojevi su iz koraka { $step }
heading-steps = Po koracima
holds = vrijedi
fails = ne vrijedi
changed = promijenjeno
removed = uklonjeno
of-variant = Ovoga retka nema u prvoj varijanti.
show-procedure = Prikaži proceduru u retku { $line }
tally = Dosad operacija: { $total } (zbrajanja { $add }, množenja { $multiply }, dijeljenja { $divide })
tally-cost = `{ $cost }`

## Controls

previous = Korak natrag
short-previous = Natrag
next = Korak dalje
short-next = Dalje
over = Preko poziva ili petlje
short-over = Preko
out = Van iz poziva ili petlje
short-out = Van
play = Kreni
pause = Stani
play-or-pause = Kreni ili stani
first = Prvi korak
last = Zadnji korak
step = Korak
step-number = Korak { $step }
position = Korak { $step } od { $last }, { $phase }
speed = Brzina
more-controls = Više naredbi
keys = Tipke
present = Izlaganje
leave = Izađi
panels = Paneli
qr-code = QR kod
ask-class = Što slijedi?
ask-later = Pitanje dolazi u koraku { $step }.
ask-none = Nijedan kasniji korak nema pitanje.

## Breaking

break-it = Pokvari
break-it-about = Podmetnite grešku u algoritam. On se izvodi na vašim brojevima, a prva tvrdnja koja ne vrijedi pokazuje gdje dokaz puca.
no-fault = Bez greške
mend = Popravi
audit-waiting = Provjera svih koraka…
audit-survived = Vašim brojevima greška slučajno ne smeta: sve tvrdnje vrijede.
audit-expose = Uzmi brojeve kojima smeta
audit-wrong = Daje `{ $wrong }`, a točno je `{ $right }`.
audit-lucky = Rezultat ima točnu vrijednost, `{ $right }`, ali usput neka tvrdnja ne vrijedi.
audit-endless = Izvođenje nikad ne bi završilo, pa je prekinuto. Točan rezultat je `{ $right }`.
audit-go = Prvi kvar: korak { $step }

## Finding

find = Nađi primjer…
find-title = Nađi primjer
find-event = Slučaj
find-length = Duljina
find-seed = Sjeme
find-one = Nađi
find-another = Nađi drugi
find-show = Idi na taj korak
find-found = Učitano: { $numbers }.
find-found-elsewhere = U odabranoj varijanti primjer nije nađen. Učitano u varijanti „{ $variant }”: { $numbers }.
find-none = Tisuće pokušaja nisu dale primjer: slučaj je vrlo rijedak ili uz ove postavke nemoguć. Pokušajte s više znamenki ili u drugoj bazi.

## Predicting

predict = Predvidi
check = Provjeri
give-up = Pokaži odgovor
next-question =
    { $answered ->
        [0] Prvo pitanje
       *[other] Novo pitanje
    }
standing =
    { $answered ->
        [0] { $total ->
            [one] Ukupno { $total } pitanje.
           *[other] Ukupno { $total } pitanja.
        }
       *[other] Odgovoreno: { $answered } od { $total }, točno iz prve: { $correct }.
    }
answer-right = Točno.
answer-read = Pročitano kao { $reading }.
answer-wrong = Nije točno. Pokušajte ponovno.
answer-breaks = Nije točno: tada ne vrijedi tvrdnja „{ $claim }”.
answer-consider = Nije točno. Pogledajte „{ $claim }”.
score =
    { $total ->
        [0] U ovim se koracima nema što predvidjeti.
       *[other] Točno iz prve: { $correct } od { $total }.
    }
restart = Ponovi
new-numbers = Novi brojevi
offer = U ovom su pregledniku spremljeni odgovori za ovu vježbu.
offer-take = Moji su, nastavi

## Sharing

share = Podijeli
share-link = Poveznica na ovaj korak
share-local = Ova poveznica otvara datoteku samo na ovom računalu.
share-code = QR kod poveznice
share-enlarge = Povećaj
share-no-code = Ova je poveznica preduga za QR kod.
share-embed = Ugradnja u stranicu
share-element = Kao element, gdje su skripte dopuštene
share-frame = Kao iframe, gdje nisu
share-preview = Pregled
copy-text = Kopiraj
copied = Kopirano.
not-copied = Označeno. Kopirajte tipkovnicom.
export = Spremi
export-svg = Slika (SVG)
export-png = Slika (PNG)
export-tex = Rješenje (LaTeX)
export-html = Listić za ispis
export-json = Trag (JSON)
export-offline = Izvanmrežna datoteka s ovim korakom (HTML)
export-failed = Preglednik je odbio izraditi datoteku. Možda to brane sigurnosna pravila stranice.
export-unreachable = Izvanmrežnu datoteku nije bilo moguće dohvatiti s poslužitelja. Provjerite vezu i pokušajte ponovno.
solution-cut =
    { $count ->
        [one] Izostavljen je još { $count } korak.
        [few] Izostavljena su još { $count } koraka.
       *[other] Izostavljeno je još { $count } koraka.
    } Raspon odaberite parametrima „from” i „to”.

lab-title = Laboratorij složenosti
lab-loading = Učitavanje laboratorija…
lab-failed = Laboratorij se nije učitao. Provjerite vezu i ponovno ga otvorite.
