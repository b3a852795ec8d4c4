examine-no-lesson = Prazna strana nema specifikaciju prema kojoj bi se program proverio.
examine-passed = Prolazi na svim isprobanim ulazima, a njih je { $tried }. To je dobar znak, ali nije dokaz: na nekom drugom ulazu još može da pogreši.
examine-invariants-passed = Ono što tvrdite važi na svim isprobanim ulazima, a njih je { $tried }. Uz to prestaje da važi pod svakom ubačenom greškom. To je dobar znak, ali nije dokaz.
examine-wrong = Za { $input } daje { $found }, a tačan rezultat je { $wanted }.
examine-differs = Za { $input } daje { $found }, što teorema lekcije ne dopušta. Jedan tačan rezultat je { $wanted }.
examine-invariant = Za { $input } invarijanta u redu { $line } ne važi.
examine-fails = Za { $input } izvršavanje ne uspeva. { $why }
examine-endless = Za { $input } zaustavljen je posle više od dvadeset puta većeg posla nego što treba kodu lekcije. Možda se neka petlja ili rekurzija ne završava ili traje predugo.
examine-shortcut = Rezultati su tačni, ali red { $line } koristi operaciju koju ova lekcija tek treba da izgradi: uzima kao gotovo { $operation ->
       *[sum] sabiranje ili oduzimanje
        [product] množenje
        [quotient] deljenje
        [comparison] poređenje
    } { $operands ->
       *[long] dugih brojeva
        [whole] čitavog dugog broja
        [signed] brojeva sa znakom
        [fractions] razlomaka
        [polynomials] čitavih polinoma
    }.
examine-loan = Rezultati su tačni, ali red { $line } prepušta posao pozivu { $name }, koji radi ono što ova lekcija tek treba da izgradi.
examine-growth = Kad broj { $kind ->
       *[digits] cifara
        [entries] elemenata
    } poraste sa { $short } na { $long }, njegove operacije sa ciframa rastu za faktor { $found }, a one u kodu lekcije za { $wanted }.
examine-growth-later = Od { $short } do { $long } njegov faktor je samo { $found }.
examine-outgrows = Rezultati su tačni, ali posao raste prebrzo za ovaj metod.
examine-slow = Na operandima dužine { $length } zaustavljen je posle više od tri puta većeg posla nego što treba kodu lekcije.
examine-changed = Red { $line } nije kao u kodu lekcije. U ovoj vežbi pišete samo invarijante.
examine-weak = Vaše tvrđenje govori premalo. Nijedna invarijanta na mestu greške nije prestala da važi kad je { $change ->
       *[changed] algoritam pokvaren sa „{ $text }”
        [removed] izostavljen red „{ $text }”
    }.
examine-only-slow = Na malim ulazima bio je tačan, pa mu posao možda samo prebrzo raste sa b ili sa operandima.
examine-unchecked = Invarijante su se predugo računale na ovoliko ulaza: { $unchecked }.
examine-blind = Vaše tvrđenje govori premalo. Sa pogrešnim redom „{ $text }” rezultat za { $input } nije tačan, a ipak nijedna invarijanta na tom mestu ne prestaje da važi.
examine-late = Vaše tvrđenje govori premalo o prolazima pre poslednjeg. Sa pogrešnim redom „{ $text }” ni u jednom od njih nije prestalo da važi.
examine-decimal = Ovi brojevi su zapisani dekadno.
examine-wasteful = Dakle, na dugim operandima radi više nego što mora.
