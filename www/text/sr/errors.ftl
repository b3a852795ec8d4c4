### Why a request is refused. $name is the parameter at fault.

error-unknown =
    Ne postoji { $kind ->
        [lesson] lekcija
        [parameter] parametar
        [fault] greška
        [event] slučaj
        [notation] notacija
        [value] vrednost
        [panels] panel
        [theme] tema
        [mode] režim
        [task] vežba
       *[variant] varijanta
    } „{ $given }”. Na raspolaganju su: { $known }.
error-empty = Polje „{ $name }” je prazno. Unesite broj.
error-unexpected = Unos „{ $name }” ne može da se pročita kod znaka „{ $character }”. Brojevi se pišu kao 1234, 0x1F ili 2^64 − 1.
error-unfinished = Unos „{ $name }” nije dovršen. Proverite poslednji znak ili zagradu.
error-grouping = Zarezi ili tačke u unosu „{ $name }” ne odvajaju ni decimale ni grupe od po tri cifre.
error-digit = Unos „{ $name }” ima cifru { $digit }, koja ne postoji u osnovi { $base }.
error-written-base = Osnova dopisana uz unos „{ $name }” mora biti broj od 2 do 2³², kao u `1011_2`.
error-fraction = Unos „{ $name }” je razlomak, a ovde treba ceo broj.
error-decimal-mark =
    U ovom jeziku znak „{ $mark }” odvaja decimale, pa je unos „{ $name }” razlomak. Za ceo broj
    izostavite taj znak ili cifre grupišite razmacima.
error-over-zero = U unosu „{ $name }” deli se nulom.
error-factorial = Unos „{ $name }” sadrži faktorijel nečega što nije prirodan broj.
error-power = Unos „{ $name }” sadrži izložilac koji nije ceo broj ili negativan stepen polinoma.
error-negative = Unos „{ $name }” je negativan, a ova lekcija radi sa prirodnim brojevima.
error-subtrahend = Broj v je veći od broja u, pa u − v nije prirodan broj.
error-involved =
    Unos „{ $name }” prelazi granicu posla pri čitanju: ima previše operacija ili previše velikih vrednosti.
error-ambiguous =
    Unos „{ $name }” može da se pročita na dva načina: kao „{ $one }” ili kao „{ $other }”. Upišite onaj na
    koji mislite.
error-shortened =
    U unosu „{ $name }” na mestu tačkica nedostaju cifre. Upišite ih sve. Periodičan decimalni broj piše se
    0,(3).
error-letters = Unos „{ $name }” sadrži dva slova, „{ $one }” i „{ $other }”, a sme samo jedno.
error-over-letter = Unos „{ $name }” sadrži deljenje polinomom. Sme da se deli samo brojem.
error-square-root =
    Unos „{ $name }” sadrži koren koji ne može da se izračuna. Pod korenom sme da stoji samo nenegativan
    realan broj.
error-depth = Unos „{ $name }” prelazi granicu dubine za ugnežđene zagrade, znakove i stepene: { $most }.
error-length = Unos „{ $name }” prelazi granicu dužine teksta, koja je ovde { $most } B.
error-reduction =
    Unos „{ $name }” prelazi granicu za skraćivanje razlomaka: proizvod broja bitova brojioca i imenioca sme
    da bude najviše 10¹¹.
error-base = Osnova mora biti od 2 do 2³².
error-range = Unos „{ $name }” mora biti od { $min } do { $max }.
error-digits = Broj u unosu „{ $name }” prelazi granicu za zapis koraka: 4 096 cifara u osnovi { $base }.
error-bits = Broj u unosu „{ $name }” prelazi granicu od 2²² bita.
error-steps = Ovo izvršavanje prelazi granicu za zapis koraka: 2 000 000 koraka ili 256 MB. Uzmite kraće brojeve ili veću osnovu.
error-time = Ovo izvršavanje prelazi granicu od desetak sekundi. Uzmite kraće brojeve, veću osnovu ili brži metod.
error-timed-fault = Izvršavanje sa ubačenom greškom čuva svoje korake, pa mu se ne može meriti vreme.
error-seed = Ovi brojevi su predugački da bi se od njih pravili zadaci.
error-answer = To je daleko preveliko da bi bilo odgovor.
error-step = Unos „{ $name }” mora biti redni broj koraka, a „{ $given }” to nije.
error-order = Opseg se završava pre nego što počne: „to” je manje od „from”.
error-cancelled = Izvršavanje je prekinuto pre kraja.
error-failed = Izvršavanje je stalo pre kraja, zbog ove greške: „{ $reason }”.
stopped = Longhand je stao zbog sopstvene greške, koja je zapisana u konzoli pregledača. Za nastavak ponovo učitajte stranicu.
error-entries = Unos „{ $name }” prelazi granicu za listu: 4 096 elemenata u zapisu koraka, a 65 536 pri izvršavanju.
error-not-digit = Unos „{ $name }” mora biti jedna cifra, dakle manji od osnove { $base }.
error-width = Unos „{ $name }” ne staje u širinu od { $width } bita. Unesite manji broj ili povećajte širinu.
error-modulus = Modul mora biti bar 2.
error-residue = Kad je zadat modul, svaki element unosa „{ $name }” mora biti ceo broj.

error-divisor = Delilac v je nula, a nulom se ne može deliti.
error-not-one-digit = Broj u nije manji od proizvoda broja v i osnove, pa količnik ima više cifara. Za takve brojeve služi pismeno deljenje.
error-corrections =
    Broj ispravki za ovu procenu bio bi oko { $count }, a granica je { $most }. Uzmite delilac sa većom
    vodećom cifrom ili Knutovu procenu.
error-mantissa =
    Uz ovako velike cifre mantisa od 53 bita ne garantuje tačan proizvod: greška zaokruživanja mogla bi
    da dostigne ½. Izaberite manju osnovu.
error-few-bits = Uz mantisu od { $bits } bita ovaj proizvod ispada pogrešan. Zadajte više bitova ili pratite korake da vidite gde.
error-unequal = Vektori moraju biti iste dužine, a vektor u ima dužinu { $u }, dok v ima dužinu { $v }. Dopunite kraći nulama.
error-even-modulus =
    Modul mora da bude neparan, na primer 17. Za paran modul 2 nema inverz, pa transformacija dužine 2 ili
    veće ne bi mogla da se invertuje.
error-no-root-of-unity = Ovo nije koren iz jedinice reda { $n }: dignut na taj stepen daje { $power }, a ne 1.
error-not-principal = Ovaj koren nije glavni za dužinu { $n }: dignut na stepen { $half } daje { $power }, a ne −1.
error-no-root = Po ovom modulu nema glavnog korena reda { $n }, jer njegov prost činilac { $prime } ne daje ostatak 1 pri deljenju sa { $n }.
error-root-alone = Uz koren treba zadati i modul. Bez njega je koren kompleksan.
error-float-range =
    Brojilac ili imenilac nekog elementa vektora u prelazi granicu od 900 bita za kompleksne vrednosti.
    Uzmite kraće elemente ili cele brojeve uz modul.
error-prime = U ovoj osnovi prost broj bi prešao granicu od 2⁶². Uzmite manju osnovu.
error-power-of-two = Širina mora biti stepen dvojke, na primer 16, 32 ili 64.
error-no-algorithm = Merenje vremena i traženje primera mogući su samo za algoritam lekcije, a ne za program.
