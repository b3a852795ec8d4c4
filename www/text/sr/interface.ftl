### The page around the lessons.

site-title = Longhand: aritmetika velikih brojeva, korak po korak
site-about =
    Kako računari sabiraju, množe i dele velike brojeve i zašto je to tačno. Unesite svoje brojeve i
    pratite algoritam korak po korak, dok se uz njega proveravaju tvrđenja iz dokaza.
site-offline = Preuzmite Longhand kao jednu datoteku, za rad bez mreže
site-course = Primer stranice kursa
site-slides = Primer slajdova
page-title = { $title } · Longhand
lessons = Lekcije
language = Jezik

site-search = Tražite po nazivu, autoru ili teoremi
site-no-match = Nema takve lekcije.
earlier-lesson = Prethodna lekcija: { $title }
later-lesson = Sledeća lekcija: { $title }
open = Otvori: „{ $title }”
link-ignored = Zanemareno u linku:
opened-from = Ovo je razrada koraka { $step } iz lekcije „{ $title }”.
return = Povratak

## Inputs

without-modulus = nema
without-root = bilo koji
without-cutoff = auto
examples = Primeri
menu = Meni
numbers = Brojevi
type-digits = unos cifara
out-of-date = Zastarelo: ovo je poslednje uspelo izvršavanje
progress-recording =
    { $steps ->
        [0] Snimanje…
        [one] Snimanje, do sada { $steps } korak…
        [few] Snimanje, do sada { $steps } koraka…
       *[other] Snimanje, do sada { $steps } koraka…
    }
progress-indexing = Čitanje koraka…
cancel-work = Otkaži
close = Zatvori

## Panels

panel-inputs = Ulaz
panel-figure = Slika
figure-values = Red po red piše: { $values }
panel-narration = Objašnjenje
panel-code = Algoritam
panel-claims = Tvrđenja
panel-controls = Komande
heading-code = Algoritam
heading-claims = Ovaj korak
heading-proof = Ceo dokaz
heading-symbols = Oznake
heading-theorem = Teorema
heading-correction = Ispravka
heading-corrections = Ispravke
corrections-about = Naši primerci izvora su prepisi i imaju ove omaške. U štampanim delima ih možda nema.
invariant = Invarijanta
stage-lemma = Lema
stage-base = Baza
stage-step = Korak
stage-termination = Zaustavljanje
stage-conclusion = Zaključak
stage-cost = Složenost
proof-breaks = Ovde dokaz pada
proof-broken = Dokaz je pao u koraku { $step }, a ne važi ni ovaj red
numbers-of = Brojevi su iz koraka { $step }
heading-steps = Korak po korak
holds = važi
fails = ne važi
changed = izmenjeno
removed = uklonjeno
of-variant = Ovog reda nema u prvoj varijanti.
show-procedure = Prikaži proceduru u redu { $line }
tally = Do sada operacija: { $total } (sabiranja { $add }, množenja { $multiply }, deljenja { $divide })
tally-cost = `{ $cost }`

## Controls

previous = Korak nazad
short-previous = Nazad
next = Korak dalje
short-next = Dalje
over = Preko ovog poziva ili petlje
short-over = Preko
out = Van ovog poziva ili petlje
short-out = Van
play = Pusti
pause = Pauza
play-or-pause = Puštanje ili pauza
first = Prvi korak
last = Poslednji korak
step = Korak
step-number = Korak { $step }
position = Korak { $step } od { $last }, { $phase }
speed = Brzina
more-controls = Još komandi
keys = Tasteri
present = Izlaganje
leave = Izlaz
panels = Paneli
qr-code = QR kôd
ask-class = Šta sledi?
ask-later = Pitanje dolazi u koraku { $step }.
ask-none = Nijedan kasniji korak nema pitanje.

## Breaking

break-it = Pokvari
break-it-about = Ubacite grešku u algoritam. On se izvršava na vašim brojevima, a prvo tvrđenje koje ne važi pokazuje gde dokaz pada.
no-fault = Bez greške
mend = Popravi
audit-waiting = Provera svih koraka…
audit-survived = Vašim brojevima greška slučajno ne smeta: sva tvrđenja važe.
audit-expose = Brojevi kojima smeta
audit-wrong = Dobija se `{ $wrong }`, a tačno je `{ $right }`.
audit-lucky = Rezultat ima tačnu vrednost, `{ $right }`, ali usput jedno tvrđenje ne važi.
audit-endless = Izvršavanje se nikad ne bi završilo, pa je prekinuto. Tačan rezultat je `{ $right }`.
audit-go = Prvi pad: korak { $step }

## Finding

find = Nađi primer…
find-title = Traženje primera
find-event = Slučaj
find-length = Cifara
find-seed = Seme
find-one = Nađi
find-another = Nađi drugi
find-show = Na taj korak
find-found = Učitano: { $numbers }.
find-found-elsewhere = U izabranoj varijanti nije nađen nijedan. Učitano: { $numbers }, u varijanti „{ $variant }”.
find-none = Hiljade pokušaja nisu dale nijedan, pa je slučaj vrlo redak ili nemoguć uz ova podešavanja. Probajte više cifara ili drugu osnovu.

## Predicting

predict = Predvidi
check = Proveri
give-up = Prikaži odgovor
next-question =
    { $answered ->
        [0] Prvo pitanje
       *[other] Sledeće pitanje
    }
standing =
    { $answered ->
        [0] { $total ->
            [one] Ukupno { $total } pitanje.
            [few] Ukupno { $total } pitanja.
           *[other] Ukupno { $total } pitanja.
        }
       *[other] Odgovoreno: { $answered } od { $total }, tačno iz prvog pokušaja: { $correct }.
    }
answer-right = Tačno.
answer-read = Pročitano kao { $reading }.
answer-wrong = Nije tačno. Pokušajte ponovo.
answer-breaks = Nije tačno: tada ne važi tvrđenje „{ $claim }”.
answer-consider = Nije tačno. Pogledajte „{ $claim }”.
score =
    { $total ->
        [0] U ovim koracima nema šta da se predvidi.
       *[other] Tačno iz prvog pokušaja: { $correct } od { $total }.
    }
restart = Ponovo
new-numbers = Novi brojevi
offer = U ovom pregledaču su sačuvani odgovori za ovu vežbu.
offer-take = Moji su, nastavi

## Sharing

share = Podeli
share-link = Link ka ovom koraku
share-local = Ovaj link otvara datoteku samo na ovom računaru.
share-code = QR kôd linka
share-enlarge = Uvećaj
share-no-code = Ovaj link je predugačak za QR kôd.
share-embed = Ugradnja u stranicu
share-element = Kao element, gde su skripte dozvoljene
share-frame = Kao iframe, gde nisu
share-preview = Pregled
copy-text = Kopiraj
copied = Kopirano.
not-copied = Označeno. Kopirajte pomoću tastature.
export = Sačuvaj
export-svg = Slika (SVG)
export-png = Slika (PNG)
export-tex = Rešenje (LaTeX)
export-html = List za štampu
export-json = Zapis koraka (JSON)
export-offline = Oflajn datoteka sa ovim korakom (HTML)
export-failed = Pregledač je odbio da napravi datoteku. Možda to brane bezbednosna pravila stranice.
export-unreachable = Oflajn datoteku nije bilo moguće preuzeti sa sajta. Proverite vezu i pokušajte ponovo.
solution-cut =
    { $count ->
        [one] Izostavljen je još { $count } korak.
        [few] Izostavljena su još { $count } koraka.
       *[other] Izostavljeno je još { $count } koraka.
    } Izaberite opseg pomoću „from” i „to”.

lab-title = Laboratorija složenosti
lab-loading = Učitavanje laboratorije…
lab-failed = Laboratorija nije učitana. Proverite vezu i otvorite je ponovo.
