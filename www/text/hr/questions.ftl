### Questions about a run, and what is said to their answers.

answer-not-quite = Nije točno.
answer-leads = To bi dalo `{ $values }`.
missed-step = Pogreška: korak { $step }
missed-code = Pogreška: kôd

## Known slips. Each says what gives the answer, and not what the student did.

slip-no-carry = To je odgovor bez prijenosa u ovaj stupac.
slip-unsplit = To je cijeli zbroj, a ne njegova znamenka i prijenos.
slip-smaller-from-larger = To je veća znamenka minus manja, bez posudbe.
slip-borrow-sign = Posudba je prijenos −1, a ne 1.
slip-carry-first = To je odgovor ako se prijenos pribroji prije množenja.
slip-no-old-digit = To je odgovor bez znamenke koju su u ovom stupcu ostavili raniji redovi.
slip-no-remainder = To je odgovor bez ostatka iz prethodnog stupca.
slip-no-plus-one = To je dijeljenje vodećom znamenkom, a ne vodećom znamenkom plus 1.
slip-plus-one = To je donja procjena, koja dijeli vodećom znamenkom plus 1.
slip-uncapped = To nije znamenka: procjena se ograničava na `b − 1`.
slip-true-digit = To je prava znamenka. Procjena koristi samo vodeće znamenke.
slip-unsubtracted = To je produkt zbrojeva, koji još sadrži druga dva produkta.
slip-half-subtracted = To oduzima samo jedan od druga dva produkta.
slip-unshifted = To je zbroj triju dijelova bez pomaka.
slip-high-low = Tu su viši i niži produkt zamijenili mjesta.
slip-no-root = To je odgovor bez množenja korijenom.
slip-no-power = To je broj koeficijenata, ali duljina mora biti potencija od 2.
slip-no-room = Tu ima mjesta za svaki operand, ali ne i za njihov produkt.
slip-list-reversed = To obrće listu, a ne bitove indeksa.
slip-same-root = To je korijen direktnih transformacija.
slip-undivided = To je odgovor bez dijeljenja s `n`.
slip-swapped = To su točne vrijednosti na zamijenjenim mjestima.
slip-sign = Pogrešan je samo predznak.
slip-fault = To daje ova greška: „{ $fault }”.

## About a whole run

foretell = Prvo pitaj koja tvrdnja neće vrijediti
ask-claim = U kodu je greška, i označena je. Koja od ovih tvrdnji prva ne vrijedi?
claim-option = { $title }:
fails-later = Ta tvrdnja doista ne vrijedi, kao `{ $values }`, ali jedna druga prestaje vrijediti prije nje.
still-holds = Ta tvrdnja vrijedi u cijelom ovom izvođenju, primjerice kao `{ $values }`.
first-to-fail = Greška je „{ $fault }”. Prva ne vrijedi tvrdnja „{ $claim }”, u koraku { $step }.
ask-example =
    Nađite `{ $name }`{ $length ->
        [0] {""}
       *[other] , duljine najviše { $length },
    } uz koji izvođenje ima ovaj korak: „{ $event }”. Broj pokušaja nije ograničen.
example-lacking =
    Uz `{ $given }` izvođenje daje `{ $result }` bez takva koraka. Prođite kroz njega da vidite zašto.
example-found = Uz `{ $given }` izvođenje ima korak „{ $event }”.
desk-give-up = Odustani
code-solved = Riješili ste ovu vježbu.
code-shown = Odustali ste od ove vježbe. Ona ne donosi bodove.
answer-too-long = Taj je broj predug: duljina mu smije biti najviše { $length }.
