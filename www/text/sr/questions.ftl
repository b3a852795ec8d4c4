### Questions about a run, and what is said to their answers.

answer-not-quite = Nije tačno.
answer-leads = To bi dalo `{ $values }`.
missed-step = Greška: korak { $step }
missed-code = Greška: kôd

## Known slips. Each says what gives the answer, and not what the student did.

slip-no-carry = To je odgovor bez prenosa u ovu kolonu.
slip-unsplit = To je ceo zbir, a ne njegova cifra i prenos.
slip-smaller-from-larger = To je veća cifra minus manja, bez pozajmice.
slip-borrow-sign = Pozajmica je prenos −1, a ne 1.
slip-carry-first = To je odgovor ako se prenos doda pre množenja.
slip-no-old-digit = To je odgovor bez cifre koju su u ovoj koloni ostavili raniji redovi.
slip-no-remainder = To je odgovor bez ostatka iz prethodne kolone.
slip-no-plus-one = To je deljenje vodećom cifrom, a ne vodećom cifrom plus 1.
slip-plus-one = To je donja procena, koja deli vodećom cifrom plus 1.
slip-uncapped = To nije cifra: procena se ograničava na `b − 1`.
slip-true-digit = To je prava cifra. Procena koristi samo vodeće cifre.
slip-unsubtracted = To je proizvod zbirova, koji još sadrži druga dva proizvoda.
slip-half-subtracted = To oduzima samo jedan od druga dva proizvoda.
slip-unshifted = To je zbir tri dela bez pomeranja.
slip-high-low = Tu su viši i niži proizvod zamenili mesta.
slip-no-root = To je odgovor bez množenja korenom.
slip-no-power = To je broj koeficijenata, ali dužina mora biti stepen dvojke.
slip-no-room = Tu ima mesta za svaki operand, ali ne i za njihov proizvod.
slip-list-reversed = To obrće listu, a ne bitove indeksa.
slip-same-root = To je koren direktnih transformacija.
slip-undivided = To je odgovor bez deljenja sa `n`.
slip-swapped = To su tačne vrednosti na zamenjenim mestima.
slip-sign = Pogrešan je samo znak.
slip-fault = To daje ova greška: „{ $fault }”.

## About a whole run

foretell = Prvo pitaj koje tvrđenje neće važiti
ask-claim = U kodu je greška, i označena je. Koje od ovih tvrđenja prvo ne važi?
claim-option = { $title }:
fails-later = To tvrđenje zaista ne važi, kao `{ $values }`, ali jedno drugo prestaje da važi pre njega.
still-holds = To tvrđenje važi u celom ovom izvršavanju, na primer kao `{ $values }`.
first-to-fail = Greška je „{ $fault }”. Prvo ne važi tvrđenje „{ $claim }”, u koraku { $step }.
ask-example =
    Nađite `{ $name }`{ $length ->
        [0] {""}
       *[other] , dužine najviše { $length },
    } uz koje izvršavanje ima ovaj korak: „{ $event }”. Broj pokušaja nije ograničen.
example-lacking =
    Uz `{ $given }` izvršavanje daje `{ $result }` bez takvog koraka. Prođite kroz njega da vidite zašto.
example-found = Uz `{ $given }` izvršavanje ima korak „{ $event }”.
desk-give-up = Odustani
code-solved = Rešili ste ovu vežbu.
code-shown = Odustali ste od ove vežbe. Ona ne donosi bodove.
answer-too-long = Taj broj je predugačak: dužina sme da mu bude najviše { $length }.
