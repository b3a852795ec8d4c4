examine-no-lesson = Prazna stranica nema specifikaciju prema kojoj bi se program provjerio.
examine-passed = Prolazi na svim isprobanim ulazima, a njih je { $tried }. To je dobar znak, ali nije dokaz: na nekom drugom ulazu još može pogriješiti.
examine-invariants-passed = Ono što tvrdite vrijedi na svim isprobanim ulazima, a njih je { $tried }. Uz to prestaje vrijediti pod svakom ubačenom greškom. To je dobar znak, ali nije dokaz.
examine-wrong = Za { $input } daje { $found }, a točan je rezultat { $wanted }.
examine-differs = Za { $input } daje { $found }, što teorem lekcije ne dopušta. Jedan je točan rezultat { $wanted }.
examine-invariant = Za { $input } invarijanta u retku { $line } ne vrijedi.
examine-fails = Za { $input } izvođenje ne uspijeva. { $why }
examine-endless = Za { $input } zaustavljen je nakon više od dvadeset puta većeg posla nego što treba kodu lekcije. Možda neka petlja ili rekurzija ne završava ili traje predugo.
examine-shortcut = Rezultati su točni, ali redak { $line } koristi operaciju koju ova lekcija tek treba izgraditi: uzima kao gotovo { $operation ->
       *[sum] zbrajanje ili oduzimanje
        [product] množenje
        [quotient] dijeljenje
        [comparison] uspoređivanje
    } { $operands ->
       *[long] dugih brojeva
        [whole] čitavog dugog broja
        [signed] brojeva s predznakom
        [fractions] razlomaka
        [polynomials] čitavih polinoma
    }.
examine-loan = Rezultati su točni, ali redak { $line } prepušta posao pozivu { $name }, koji radi ono što ova lekcija tek treba izgraditi.
examine-growth = Kad broj { $kind ->
       *[digits] znamenaka
        [entries] elemenata
    } poraste s { $short } na { $long }, njegove operacije sa znamenkama rastu za faktor { $found }, a one u kodu lekcije za { $wanted }.
examine-growth-later = Od { $short } do { $long } njegov je faktor samo { $found }.
examine-outgrows = Rezultati su točni, ali posao raste prebrzo za ovu metodu.
examine-slow = Na operandima duljine { $length } zaustavljen je nakon više od triput većeg posla nego što treba kodu lekcije.
examine-changed = Redak { $line } nije kao u kodu lekcije. U ovoj vježbi pišete samo invarijante.
examine-weak = Vaša tvrdnja govori premalo. Nijedna invarijanta na mjestu greške nije prestala vrijediti kad je { $change ->
       *[changed] algoritam pokvaren s „{ $text }”
        [removed] izostavljen redak „{ $text }”
    }.
examine-only-slow = Na malim ulazima bio je točan, pa mu posao možda samo prebrzo raste s b ili s operandima.
examine-unchecked = Invarijante su se predugo računale na ovoliko ulaza: { $unchecked }.
examine-blind = Vaša tvrdnja govori premalo. S pogrešnim retkom „{ $text }” rezultat za { $input } nije točan, a ipak nijedna invarijanta na tom mjestu ne prestaje vrijediti.
examine-late = Vaša tvrdnja govori premalo o prolazima prije posljednjega. S pogrešnim retkom „{ $text }” ni u jednom od njih nije prestala vrijediti.
examine-decimal = Ovi su brojevi zapisani dekadski.
examine-wasteful = Dakle, na dugim operandima radi više nego što mora.
