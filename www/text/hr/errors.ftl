### Why a request is refused. $name is the parameter at fault.

error-unknown =
    Ne postoji { $kind ->
        [lesson] lekcija
        [parameter] parametar
        [fault] greška
        [event] slučaj
        [notation] zapis
        [value] vrijednost
        [panels] ploča
        [theme] tema
        [mode] način rada
        [task] vježba
       *[variant] varijanta
    } „{ $given }”. Na izboru su: { $known }.
error-empty = Polje { $name } je prazno. Upišite broj.
error-unexpected = Unos { $name } nije čitljiv kod znaka „{ $character }”. Brojevi se pišu kao 1234, 0x1F ili 2^64 − 1.
error-unfinished = Unos { $name } nije dovršen. Provjerite zadnji znak ili zagradu.
error-grouping = Zarezi ili točke u unosu { $name } ne odvajaju ni decimale ni skupine od tri znamenke.
error-digit = Unos { $name } ima znamenku { $digit }, koja ne postoji u bazi { $base }.
error-written-base = Baza na kraju unosa { $name } mora biti broj od 2 do 2³², kao u `1011_2`.
error-fraction = Unos { $name } je razlomak, a ovdje treba cijeli broj.
error-decimal-mark =
    U hrvatskom znak „{ $mark }” odvaja decimale, pa je unos { $name } razlomak. Za cijeli broj
    izostavite taj znak ili znamenke grupirajte razmacima.
error-over-zero = U unosu { $name } dijeli se nulom.
error-factorial = Unos { $name } sadrži faktorijel nečega što nije prirodni broj.
error-power = Unos { $name } sadrži eksponent koji nije cijeli broj ili negativnu potenciju polinoma.
error-negative = Unos { $name } je negativan, a ova lekcija radi s prirodnim brojevima.
error-subtrahend = Broj v veći je od broja u, pa u − v nije prirodni broj.
error-involved =
    Unos { $name } prelazi granicu posla pri čitanju: ima previše operacija ili previše velikih vrijednosti.
error-ambiguous =
    Unos { $name } može se pročitati na dva načina: kao „{ $one }” ili kao „{ $other }”. Upišite onaj na koji
    mislite.
error-shortened =
    U unosu { $name } na mjestu točkica nedostaju znamenke. Upišite ih sve. Periodični decimalni broj piše se
    0,(3).
error-letters = Unos { $name } sadrži dva slova, „{ $one }” i „{ $other }”, a smije samo jedno.
error-over-letter = Unos { $name } sadrži dijeljenje polinomom. Dijeliti se smije samo brojem.
error-square-root =
    Unos { $name } sadrži korijen koji se ne može izračunati. Pod korijenom smije stajati samo nenegativan
    realan broj.
error-depth = Unos { $name } prelazi granicu dubine za ugniježđene zagrade, predznake i potencije: { $most }.
error-length = Unos { $name } prelazi granicu duljine teksta, koja je ovdje { $most } B.
error-reduction =
    Unos { $name } prelazi granicu za skraćivanje razlomaka: umnožak broja bitova brojnika i nazivnika smije
    biti najviše 10¹¹.
error-base = Baza mora biti od 2 do 2³².
error-range = Unos { $name } mora biti od { $min } do { $max }.
error-digits = Broj u unosu { $name } prelazi granicu za trag izvođenja: 4 096 znamenki u bazi { $base }.
error-bits = Broj u unosu { $name } prelazi granicu od 2²² bitova.
error-steps = Izvođenje prelazi granicu za trag: 2 000 000 koraka ili 256 MB. Uzmite kraće brojeve ili veću bazu.
error-time = Izvođenje prelazi granicu od desetak sekundi. Uzmite kraće brojeve, veću bazu ili bržu metodu.
error-timed-fault = Izvođenje s greškom pamti korake, pa mu se ne može mjeriti vrijeme.
error-seed = Ovi su brojevi predugi za sastavljanje zadataka.
error-answer = Odgovor ne može biti ni približno tako velik.
error-step = Unos { $name } mora biti redni broj koraka, a „{ $given }” to nije.
error-order = Raspon završava prije nego što počne: „to” je manji od „from”.
error-cancelled = Izvođenje je prekinuto prije kraja.
error-failed = Izvođenje je stalo prije kraja, zbog ove pogreške: „{ $reason }”.
stopped = Longhand je stao zbog vlastite pogreške, koja je zapisana u konzoli preglednika. Za nastavak ponovno učitajte stranicu.
error-entries = Unos { $name } prelazi granicu za listu: 4 096 elemenata s tragom, a 65 536 bez njega.
error-not-digit = Unos { $name } mora biti jedna znamenka, dakle manji od baze { $base }.
error-width = Unos { $name } ne stane u { $width }-bitnu riječ. Upišite manji broj ili povećajte širinu.
error-modulus = Modul mora biti barem 2.
error-residue = Kad je zadan modul, svi elementi unosa { $name } moraju biti cijeli brojevi.

error-divisor = Djelitelj v je nula, a nulom se ne može dijeliti.
error-not-one-digit = Broj u nije manji od produkta broja v i baze, pa kvocijent ima više od jedne znamenke. Za takve brojeve služi klasično dijeljenje.
error-corrections =
    Broj korekcija za ovu procjenu bio bi oko { $count }, a granica je { $most }. Uzmite djelitelj s
    većom vodećom znamenkom ili Knuthovu procjenu.
error-mantissa =
    Uz ovako velike znamenke 53 bita mantise ne jamče točan produkt: pogreška zaokruživanja mogla bi
    doseći ½. Odaberite manju bazu.
error-few-bits = Uz { $bits }-bitnu mantisu ovaj produkt ispada pogrešan. Dodajte bitova ili u tragu izvođenja pogledajte gdje griješi.
error-unequal = Vektori moraju biti iste duljine, ali vektor u ima duljinu { $u }, a vektor v duljinu { $v }. Kraći dopunite nulama.
error-even-modulus =
    Modul mora biti neparan, na primjer 17. Za paran modul 2 nema inverz, pa se transformacija duljine 2 ili
    veće ne bi mogla invertirati.
error-no-root-of-unity = To nije korijen iz jedinice reda { $n }: na tu potenciju daje { $power }, a ne 1.
error-not-principal = Taj korijen nije glavni za duljinu { $n }: na potenciju { $half } daje { $power }, a ne −1.
error-no-root = Za taj modul nema glavnog korijena reda { $n }, jer njegov prosti faktor { $prime } nije za 1 veći od višekratnika broja { $n }.
error-root-alone = Uz korijen treba zadati modul. Bez njega je korijen kompleksan.
error-float-range =
    Brojnik ili nazivnik nekog elementa vektora u prelazi granicu od 900 bitova za kompleksne vrijednosti.
    Uzmite kraće elemente ili cijele brojeve uz modul.
error-prime = U ovoj bi bazi prosti broj prešao granicu od 2⁶². Uzmite manju bazu.
error-power-of-two = Širina mora biti potencija od 2, na primjer 16, 32 ili 64.
error-no-algorithm = Mjeriti vrijeme i tražiti primjere može se samo za algoritam lekcije, a ne za program.
