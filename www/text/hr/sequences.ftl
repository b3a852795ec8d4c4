### Lectures and homework: going through one, putting one together, and handing it out.

sequences = Predavanja i zadaće
untitled = Bez naslova
item = Stavka
item-broken = Nema lekcije
item-refused = Stavka { $number }: { $reason }
earlier-item = Prethodna stavka
later-item = Sljedeća stavka
go-on = Nastavi
see-summary = Na sažetak
enrol-about =
    Vaše ime ili broj indeksa određuje vaše brojeve. Upišite ga jednako sljedeći put i ovaj će preglednik
    nastaviti gdje ste stali.
enrol-name = Ime ili broj
enrol = Počni
enrol-empty = Prvo upišite ime ili broj.
unreported =
    Vaš rezultat ne stiže u evidenciju ocjena. Ponovno otvorite ovu zadaću iz svog kolegija ili javite
    nastavniku.
summary-title = Sažetak
summary-score = Rezultat: { $percent } %.
summary-best = Računa se vaš najbolji krug: { $percent } %.
summary-method =
    Sve stavke s pitanjima vrijede jednako. Vrijednost ili tvrdnja mora biti točna iz prve, a primjer ili
    program iz bilo kojeg pokušaja. Rezultat se računa u ovom pregledniku.
summary-open = nije dovršeno
summary-again = Ponovno, s novim brojevima

## Putting one together

add-view = Dodaj ovaj prikaz
collected = Vaš niz, broj stavki: { $count }
edit-copy = Uredi ili podijeli
builder-about =
    Predavanje i zadaća su isto: niz prikaza, od kojih neki postavljaju pitanja. Stane u jednu poveznicu ili
    datoteku i ne treba poslužitelj.
library-lectures = Predavanja od oko 45 minuta
library-homework = Zadaće
builder-own = Vaš niz
builder-empty = Još nema stavki. Otvorite lekciju ili pokus u laboratoriju i pritisnite „Dodaj ovaj prikaz”.
builder-formulas = Opis može sadržavati formule:
builder-offer = Ova poveznica sadrži „{ $title }”.
builder-take = Uzmi kao moj niz
builder-open = Otvori datoteku…
builder-save = Spremi kao datoteku
builder-clear = Započni novi
builder-opened = Vaš je niz sada „{ $title }”.
builder-cleared = Vaš je niz sada prazan.
builder-removed = Stavka { $number } je uklonjena.
builder-undo = Poništi
builder-undone = Vraćen je raniji niz.
builder-unstored = Ovaj preglednik ne čuva vaš niz. Spremite ga kao datoteku prije nego zatvorite stranicu.
builder-unreadable = Tu datoteku nije moguće pročitati, ili je veća od 2 MB pa nije niz.
builder-title = Naslov
builder-homework = To je zadaća: pitaj svakog studenta za ime i svakomu daj druge brojeve
builder-caption = Opis
builder-link = Poveznica
builder-ask = Traži
asks-nothing = ništa
asks-values = vrijednosti
asks-claim = tvrdnju koja ne vrijedi
asks-example = primjer
asks-code = kôd
builder-rarest = najrjeđi korak
builder-from = Od koraka
builder-to = Do koraka
builder-up = Gore
builder-down = Dolje
builder-remove = Ukloni
preview-values = Uz ove brojeve pita u koracima { $steps }.
preview-claim = Pita koju tvrdnju prvu ruši ova greška: „{ $fault }”.
preview-example = Skriva prvi operand i traži takav koji izaziva korak „{ $event }”.
preview-code = Zadaje vježbu „{ $task }”.

## Handing it out

builder-show = Prikaz
builder-play = Otvori
builder-address = Poveznica sadrži cijeli niz
builder-hand = Podjela studentima
builder-variants = Broj inačica
pack-offline = Izvanmrežna datoteka
about-offline =
    Jedna HTML datoteka koja otvara ovaj niz, bez veze s mrežom. Rezultat se računa u pregledniku i nikamo se
    ne šalje.
pack-scorm = Paket SCORM 1.2
about-scorm =
    Svaki student dobiva druge brojeve, a rezultat stiže u evidenciju ocjena. Računa se u studentovu
    pregledniku, pa je prikladan za zadaće, a ne za ispite.
pack-moodle = Moodle XML
about-moodle =
    Baza pitanja s kategorijom za svaku stavku s pitanjem. Ocjenjuje je Moodle, pa je prikladna za ispite.
    Stavke koje traže kôd izostavljene su.
pack-qti = Canvas QTI
about-qti = Ista pitanja kao test koji ocjenjuje Canvas. Svaki student izvlači po jednu inačicu svakog pitanja.
pack-worksheet = Radni listovi (HTML)
about-worksheet =
    Za ispis. Rješenja slijede iza posljednjeg lista, po stranica za svaku inačicu, pa datoteku ne dajte
    studentima.
pack-latex = Radni listovi (LaTeX)
about-latex = Isti radni listovi i rješenja, za pdflatex.
pack-making = Izrada…
pack-saved = Spremljeno kao { $name }.
builder-untried =
    Ove datoteke nisu iskušane u pravom Moodleu ni Canvasu. Uvezite datoteku i iskušajte je kao student prije
    nego je zadate.

## What can be wrong with one

error-sequence-link = Ova je poveznica na niz skraćena ili oštećena. Zatražite cijelu poveznicu ili datoteku.
error-sequence-size = Niz može imati najviše { $most } stavki i 1 MB.
error-sequence-format = Ovaj je niz u formatu { $format }, a ovaj Longhand čita format 1.
error-no-sequence = Ovo nije niz: čitanje staje u retku { $line }. Niz je JSON objekt s listom „items”.
error-no-items = Niz nema stavki.
error-no-questions =
    Niz nema pitanja za ovu vrstu datoteke. Neka neka stavka traži vrijednosti, tvrdnju ili primjer.
error-no-link = Nema poveznice na lekciju ili laboratorij.
error-ask-lab = Pokus iz laboratorija može se prikazati, ali ne postavlja pitanja.
error-ask-program = Program može tražiti samo kôd, i to samo u lekciji, koja ima rezultat za provjeru.
error-ask-faulty =
    Vrijednosti se traže u ispravnom izvođenju, a ovo to nije. Uklonite mu grešku ili mu dajte više bitova, ili
    tražite tvrdnju koja ne vrijedi.
error-ask-nothing = U ovim koracima nema vrijednosti za pitanje. Odaberite druge korake ili brojeve.
error-ask-long =
    Ovo je izvođenje predugo za pitanja. Smije imati najviše { $most } koraka, na kratkim brojevima.
error-ask-survived =
    Uz ove brojeve sve tvrdnje vrijede, ili nema druge tvrdnje za izbor. U lekciji pritisnite „Pokvari” i
    dodajte prikaz u kojem neka ne vrijedi.
error-ask-event = Nisu nađeni brojevi koji uz ove postavke izazivaju slučaj „{ $event }”.
error-ask-common = Gotovo svi brojevi izazivaju ovaj slučaj, pa nema među čime birati. Odaberite rjeđi.
file-encoding =
    Datoteka nije ni u UTF-8 ni u UTF-16, pa su neka slova izgubljena. Spremite je kao UTF-8 i ponovno je
    otvorite.
file-syntax = Datoteka se ne može pročitati u retku { $line }.
file-item-syntax =
    Stavka { $number } ne može se pročitati u retku { $line }. Provjerite njezine navodnike i zagrade.
file-member = „{ $name }” u nizu nema značenja, pa je izostavljeno.
file-item-member = Stavka { $number }: „{ $name }” u stavci nema značenja, pa je izostavljeno.
summary-kept = Tvrdnja ili program imali bi isti odgovor, pa zadržavaju svoje bodove.
builder-earlier = Raniji nizovi
builder-earlier-one = { $title } (broj stavki: { $count })
