scratch-title = Prazna strana
chapter-scratch = Sopstveni algoritam
remark-scratch = ovde dolazi vaš algoritam
phase-program = Program
event-violation = Netačna invarijanta
calls = Pozivi u toku
calls-main = glavni program
relayed = { $text }

program-line = red { $line } programa
program-start = Program je dobio svoje brojeve. Prvi se izvršava red { $line }.
program-assign = Red { $line }: { $shown }.
program-true-test = Red { $line }: uslov { $shown } je tačan.
program-false-test = Red { $line }: uslov { $shown } nije tačan.
program-round = Red { $line }: počinje prolaz petlje uz { $shown }.
program-no-round = Red { $line }: petlja nema nijedan prolaz jer je { $shown }.
program-call = Red { $line }: počinje poziv { $shown }.
program-return = Red { $line }: poziv vraća { $shown }.
program-invariant = Red { $line }: invarijanta važi: { $shown }.
program-violation = Red { $line }: invarijanta ovde ne važi. { $sides ->
       *[worked] Zapravo je { $shown }.
        [none] Ona tvrdi { $shown }.
    }
program-stuck = { $why }
program-done = Red { $line }: program vraća { $shown }.

write-it = Napiši
site-scratch = Napišite svoj
editor = Program
editor-keys = Tab uvlači. Za izlaz pritisnite Esc, pa Tab.
progress-running = Program se izvršava…
desk-edit = Uredi
desk-typeset = Složi
desk-reset = Ispočetka
desk-language = Sintaksa
desk-given = Dato: { $given }.
desk-given-return = Dato: { $given }. Vratite: { $results }.
desk-idle = Koraci će se pojaviti ovde kad se program izvrši.
desk-invariant = Invarijanta, red { $line }
desk-unreached = još nije dostignuta
desk-checked = u koraku { $step }
desk-but = ali
desk-figure = Promenljive programa u ovom koraku
desk-violated = U ovom izvršavanju jedna invarijanta prestaje da važi.
desk-offer = Sačuvan je još jedan tekst ovog programa.
desk-offer-take = Vrati ga
desk-checking = Program se isprobava na mnogo ulaza…
desk-passed = Prolazi.
desk-failed = Još ne.
desk-unchecked = Nije provereno.
desk-outdated = Pre vaše poslednje izmene:
desk-show = Prikaži to izvršavanje

tasks = Vežba
task-none = Slobodno uređivanje
task-blank = Popunite prazninu
task-mend = Popravite grešku
task-invariant = Navedite invarijantu
task-write = Napišite sve
prompt-blank = Napišite formulu koja dolazi na mesto ???, a zatim pritisnite Proveri.
prompt-mend = Ovaj kod ima grešku. Dugme Proveri nalazi ulaz na kome kod greši. Prođite to izvršavanje korak po korak, popravite kod i proverite ponovo.
prompt-invariant = Na mesto svakog ??? napišite ono što važi kad god izvršavanje stigne tamo. Tvrđenje mora biti dovoljno jako da prestane da važi kad se algoritam pokvari.
specify-add = Vratite `w = u + v`, radeći sa po jednom cifrom svakog broja.
specify-subtract = Uz `u ≥ v` vratite `w = u − v`, radeći sa po jednom cifrom svakog broja.
specify-multiply-digit = Broj `v` je jedna cifra. Vratite `w = u·v`, radeći sa po jednom cifrom broja `u`.
specify-multiply = Vratite `w = u·v` bez množenja dva duga broja.
specify-divide-digit = Za cifru `v > 0` vratite `q` i `r` za koje je `u = q·v + r` i `0 ≤ r < v`, radeći sa po jednom cifrom broja `u`.
specify-divide = Uz `v > 0` vratite `q` i `r` za koje je `u = q·v + r` i `0 ≤ r < v`, bez deljenja dugim brojem. Osnova može biti i 2³², pa posao za jednu cifru broja `q` ne sme da raste kao `b`.
specify-karatsuba = Vratite `w = u·v` pomoću tri proizvoda otprilike upola kraćih brojeva, od kojih se svaki računa na isti način. Direktno množite samo kad je neki činilac kratak: do cutoff cifara ili do stalne dužine od najviše 16.
specify-dft = Napišite telo procedure DFT. Broj `n` je stepen dvojke, a `ω_n` primitivni `n`-ti koren iz jedinice. Pomoću dve transformacije upola manje dužine vratite listu čiji je element `k` vrednost polinoma `a` u `ω_n^k`.
specify-gcd = Vratite najveći zajednički delilac celih brojeva `u` i `v`, bez funkcije gcd. On nikad nije negativan, a jednak je 0 ako su oba broja 0. Samo oduzimanje je presporo.

syntax-assign = Dodela. Tačka-zarez razdvaja naredbe u redu.
syntax-digits = Prirodan broj je ujedno niz svojih cifara u osnovi `b`, brojanih od 0 zdesna. Cifra `i`, cifre od `j` naniže do `i` i njihov broj.
syntax-arithmetic = Tačna aritmetika sa brojevima bilo koje veličine. div zaokružuje naniže, a / daje razlomak.
syntax-conditions = Poređenja, koja mogu da se nižu, i logika.
syntax-if = Blok je uvučen ili sledi iza dvotačke u istom redu.
syntax-loops = Petlje. Obe granice su uključene.
syntax-lists = Liste, brojane od 0, i zbirovi.
syntax-procedures = Procedura vidi svoje parametre i `b` i sme da poziva samu sebe.
syntax-invariant = Tvrđenje koje se proverava kad god izvršavanje stigne do njega. Znakom # počinje komentar.
