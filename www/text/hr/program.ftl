scratch-title = Prazna stranica
chapter-scratch = Vlastiti algoritam
remark-scratch = ovdje dolazi vaš algoritam
phase-program = Program
event-violation = Neistinita invarijanta
calls = Pozivi u tijeku
calls-main = glavni program
relayed = { $text }

program-line = redak { $line } programa
program-start = Program je dobio svoje brojeve. Prvi se izvodi redak { $line }.
program-assign = Redak { $line }: { $shown }.
program-true-test = Redak { $line }: uvjet { $shown } je istinit.
program-false-test = Redak { $line }: uvjet { $shown } nije istinit.
program-round = Redak { $line }: počinje prolaz petlje uz { $shown }.
program-no-round = Redak { $line }: petlja nema nijedan prolaz jer je { $shown }.
program-call = Redak { $line }: počinje poziv { $shown }.
program-return = Redak { $line }: poziv vraća { $shown }.
program-invariant = Redak { $line }: invarijanta vrijedi: { $shown }.
program-violation = Redak { $line }: invarijanta ovdje ne vrijedi. { $sides ->
       *[worked] Zapravo je { $shown }.
        [none] Ona tvrdi { $shown }.
    }
program-stuck = { $why }
program-done = Redak { $line }: program vraća { $shown }.

write-it = Napiši
site-scratch = Napišite svoj
editor = Program
editor-keys = Tab uvlači. Za izlaz pritisnite Esc pa Tab.
progress-running = Program se izvodi…
desk-edit = Uredi
desk-typeset = Složi
desk-reset = Ispočetka
desk-language = Sintaksa
desk-given = Zadano: { $given }.
desk-given-return = Zadano: { $given }. Vratite: { $results }.
desk-idle = Koraci će se pojaviti ovdje kad se program izvede.
desk-invariant = Invarijanta, redak { $line }
desk-unreached = još nije dosegnuta
desk-checked = u koraku { $step }
desk-but = ali
desk-figure = Varijable programa u ovom koraku
desk-violated = U ovom izvođenju jedna invarijanta prestaje vrijediti.
desk-offer = Sačuvan je još jedan tekst ovog programa.
desk-offer-take = Vrati ga
desk-checking = Program se isprobava na mnogo ulaza…
desk-passed = Prolazi.
desk-failed = Još ne.
desk-unchecked = Nije provjereno.
desk-outdated = Prije vaše zadnje izmjene:
desk-show = Pokaži to izvođenje

tasks = Vježba
task-none = Slobodno uređivanje
task-blank = Popunite prazninu
task-mend = Popravite grešku
task-invariant = Navedite invarijantu
task-write = Napišite sve
prompt-blank = Napišite formulu koja dolazi na mjesto ???, a zatim pritisnite Provjeri.
prompt-mend = Ovaj kod ima grešku. Gumb Provjeri nalazi ulaz na kojem kod griješi. Prođite to izvođenje korak po korak, popravite kod i provjerite ponovno.
prompt-invariant = Na mjesto svakog ??? napišite ono što vrijedi kad god izvođenje dođe onamo. Tvrdnja mora biti dovoljno jaka da prestane vrijediti kad se algoritam pokvari.
specify-add = Vratite `w = u + v`, radeći s po jednom znamenkom svakog broja.
specify-subtract = Uz `u ≥ v` vratite `w = u − v`, radeći s po jednom znamenkom svakog broja.
specify-multiply-digit = Broj `v` je jedna znamenka. Vratite `w = u·v`, radeći s po jednom znamenkom broja `u`.
specify-multiply = Vratite `w = u·v` bez množenja dvaju dugih brojeva.
specify-divide-digit = Za znamenku `v > 0` vratite `q` i `r` za koje je `u = q·v + r` i `0 ≤ r < v`, radeći s po jednom znamenkom broja `u`.
specify-divide = Uz `v > 0` vratite `q` i `r` za koje je `u = q·v + r` i `0 ≤ r < v`, bez dijeljenja dugim brojem. Baza može biti i 2³², pa posao za jednu znamenku broja `q` ne smije rasti kao `b`.
specify-karatsuba = Vratite `w = u·v` pomoću triju umnožaka otprilike upola kraćih brojeva, od kojih se svaki računa na isti način. Izravno množite samo kad je neki faktor kratak: do cutoff znamenaka ili do stalne duljine od najviše 16.
specify-dft = Napišite tijelo procedure DFT. Broj `n` je potencija broja dva, a `ω_n` primitivni `n`-ti korijen iz jedinice. Pomoću dviju transformacija polovične duljine vratite listu čiji je element `k` vrijednost polinoma `a` u `ω_n^k`.
specify-gcd = Vratite najveći zajednički djelitelj cijelih brojeva `u` i `v`, bez funkcije gcd. On nikad nije negativan, a jednak je 0 ako su oba broja 0. Samo oduzimanje je presporo.

syntax-assign = Pridruživanje. Točka sa zarezom odvaja naredbe u retku.
syntax-digits = Prirodni broj ujedno je niz svojih znamenaka u bazi `b`, brojenih od 0 zdesna. Znamenka `i`, znamenke od `j` naniže do `i` i njihov broj.
syntax-arithmetic = Točna aritmetika s brojevima bilo koje veličine. div zaokružuje naniže, a / daje razlomak.
syntax-conditions = Usporedbe, koje se mogu nizati, i logika.
syntax-if = Blok je uvučen ili slijedi iza dvotočke u istom retku.
syntax-loops = Petlje. Obje su granice uključene.
syntax-lists = Liste, brojene od 0, i zbrojevi.
syntax-procedures = Procedura vidi svoje parametre i `b` te smije pozivati samu sebe.
syntax-invariant = Tvrdnja koja se provjerava kad god izvođenje dođe do nje. Znakom # počinje komentar.
