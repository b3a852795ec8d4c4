### Lectures and homework: going through one, putting one together, and handing it out.

sequences = Predavanja i domaći
untitled = Bez naslova
item = Stavka
item-broken = Nema lekcije
item-refused = Stavka { $number }: { $reason }
earlier-item = Prethodna stavka
later-item = Sledeća stavka
go-on = Nastavi
see-summary = Na pregled
enrol-about =
    Vaše ime ili broj indeksa određuje vaše brojeve. Upišite ga isto sledeći put i ovaj pregledač će nastaviti
    gde ste stali.
enrol-name = Ime ili broj
enrol = Počni
enrol-empty = Prvo upišite ime ili broj.
unreported =
    Vaš rezultat ne stiže u evidenciju ocena. Ponovo otvorite ovaj domaći iz svog kursa ili javite nastavniku.
summary-title = Pregled
summary-score = Rezultat: { $percent } %.
summary-best = Računa se vaš najbolji krug: { $percent } %.
summary-method =
    Sve stavke sa pitanjima vrede jednako. Vrednost ili tvrđenje mora biti tačno iz prvog pokušaja, a primer
    ili program iz bilo kog. Rezultat se računa u ovom pregledaču.
summary-open = nije završeno
summary-again = Ponovo, sa novim brojevima

## Putting one together

add-view = Dodaj ovaj prikaz
collected = Vaš niz, broj stavki: { $count }
edit-copy = Uredi ili podeli
builder-about =
    Predavanje i domaći su isto: niz prikaza, od kojih neki postavljaju pitanja. Staje u jedan link ili
    datoteku i ne treba mu server.
library-lectures = Predavanja od oko 45 minuta
library-homework = Domaći zadaci
builder-own = Vaš niz
builder-empty =
    Još nema stavki. Otvorite lekciju ili eksperiment u laboratoriji i pritisnite „Dodaj ovaj prikaz”.
builder-formulas = Opis može sadržati formule:
builder-offer = Ovaj link sadrži „{ $title }”.
builder-take = Uzmi kao moj niz
builder-open = Otvori datoteku…
builder-save = Sačuvaj kao datoteku
builder-clear = Započni novi
builder-opened = Vaš niz je sada „{ $title }”.
builder-cleared = Vaš niz je sada prazan.
builder-removed = Stavka { $number } je uklonjena.
builder-undo = Poništi
builder-undone = Vraćen je raniji niz.
builder-unstored = Ovaj pregledač ne čuva vaš niz. Sačuvajte ga kao datoteku pre nego što zatvorite stranicu.
builder-unreadable = Tu datoteku nije moguće pročitati, ili je veća od 2 MB pa nije niz.
builder-title = Naslov
builder-homework = To je domaći: pitaj svakog studenta za ime i svakome daj druge brojeve
builder-caption = Opis
builder-link = Link
builder-ask = Traži
asks-nothing = ništa
asks-values = vrednosti
asks-claim = tvrđenje koje ne važi
asks-example = primer
asks-code = kôd
builder-rarest = najređi korak
builder-from = Od koraka
builder-to = Do koraka
builder-up = Gore
builder-down = Dole
builder-remove = Ukloni
preview-values = Uz ove brojeve pita u koracima { $steps }.
preview-claim = Pita koje tvrđenje prvo ruši ova greška: „{ $fault }”.
preview-example = Skriva prvi operand i traži takav koji izaziva korak „{ $event }”.
preview-code = Zadaje vežbu „{ $task }”.

## Handing it out

builder-show = Prikaz
builder-play = Otvori
builder-address = Link sadrži ceo niz
builder-hand = Podela studentima
builder-variants = Broj verzija
pack-offline = Oflajn datoteka
about-offline =
    Jedna HTML datoteka koja otvara ovaj niz, bez veze sa mrežom. Rezultat se računa u pregledaču i nikuda se
    ne šalje.
pack-scorm = Paket SCORM 1.2
about-scorm =
    Svaki student dobija druge brojeve, a rezultat stiže u evidenciju ocena. Računa se u studentovom
    pregledaču, pa je pogodan za domaće, a ne za ispite.
pack-moodle = Moodle XML
about-moodle =
    Baza pitanja sa kategorijom za svaku stavku sa pitanjem. Ocenjuje je Moodle, pa je pogodna za ispite.
    Stavke koje traže kôd su izostavljene.
pack-qti = Canvas QTI
about-qti = Ista pitanja kao test koji ocenjuje Canvas. Svaki student izvlači po jednu verziju svakog pitanja.
pack-worksheet = Radni listovi (HTML)
about-worksheet =
    Za štampu. Rešenja slede posle poslednjeg lista, po strana za svaku verziju, pa datoteku ne dajte
    studentima.
pack-latex = Radni listovi (LaTeX)
about-latex = Isti radni listovi i rešenja, za pdflatex.
pack-making = Izrada…
pack-saved = Sačuvano kao { $name }.
builder-untried =
    Ove datoteke nisu isprobane u pravom sistemu Moodle ni Canvas. Uvezite datoteku i isprobajte je kao student
    pre nego što je zadate.

## What can be wrong with one

error-sequence-link = Ovaj link ka nizu je skraćen ili oštećen. Zatražite ceo link ili datoteku.
error-sequence-size = Niz može imati najviše { $most } stavki i 1 MB.
error-sequence-format = Ovaj niz je u formatu { $format }, a ovaj Longhand čita format 1.
error-no-sequence = Ovo nije niz: čitanje staje u redu { $line }. Niz je JSON objekat sa listom „items”.
error-no-items = Niz nema stavki.
error-no-questions =
    Niz nema pitanja za ovu vrstu datoteke. Neka neka stavka traži vrednosti, tvrđenje ili primer.
error-no-link = Nema link ka lekciji ili laboratoriji.
error-ask-lab = Eksperiment iz laboratorije može da se prikaže, ali ne postavlja pitanja.
error-ask-program = Program može da traži samo kôd, i to samo u lekciji, koja ima rezultat za proveru.
error-ask-faulty =
    Vrednosti se traže u ispravnom izvršavanju, a ovo to nije. Uklonite mu grešku ili mu dajte više bitova, ili
    tražite tvrđenje koje ne važi.
error-ask-nothing = U ovim koracima nema vrednosti za pitanje. Izaberite druge korake ili brojeve.
error-ask-long =
    Ovo izvršavanje je predugo za pitanja. Sme da ima najviše { $most } koraka, na kratkim brojevima.
error-ask-survived =
    Uz ove brojeve sva tvrđenja važe, ili nema drugog tvrđenja za izbor. U lekciji pritisnite „Pokvari” i
    dodajte prikaz u kome neko ne važi.
error-ask-event = Nisu nađeni brojevi koji uz ova podešavanja izazivaju slučaj „{ $event }”.
error-ask-common = Skoro svi brojevi izazivaju ovaj slučaj, pa nema između čega da se bira. Izaberite ređi.
file-encoding =
    Datoteka nije ni u UTF-8 ni u UTF-16, pa su neka slova izgubljena. Sačuvajte je kao UTF-8 i ponovo je
    otvorite.
file-syntax = Datoteka ne može da se pročita u redu { $line }.
file-item-syntax =
    Stavka { $number } ne može da se pročita u redu { $line }. Proverite njene navodnike i zagrade.
file-member = „{ $name }” u nizu nema značenje, pa je izostavljeno.
file-item-member = Stavka { $number }: „{ $name }” u stavci nema značenje, pa je izostavljeno.
summary-kept = Tvrđenje ili program imali bi isti odgovor, pa zadržavaju svoje bodove.
builder-earlier = Raniji nizovi
builder-earlier-one = { $title } (broj stavki: { $count })
