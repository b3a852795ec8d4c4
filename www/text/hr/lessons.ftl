### What all lessons share. A lesson can replace any of these by putting its id in front.
###
### In every message, `backticks` enclose a formula and _underscores_ a keyword. A formula in
### ⟨angle brackets⟩ is shown with the values of the step, and ⟨=like this⟩ as what it comes to, or ⟨≈roughly⟩.

citation =
    { $work ->
       *[singer] Singer
        [briski] Briški
        [ivanovic] Ivanović
        [survey] Metody I
    }{ $kind ->
        [whole] { "" }
        [section] { " " }§{ $number }
       *[equation] { " " }({ $number })
        [algorithm] { " " }Alg. { $number }
        [proposition] { " " }Prop. { $number }
        [theorem] { " " }Teorem { $number }
        [corollary] { " " }Kor. { $number }
        [remark] { " " }Napomena { $number }
    }
reference =
    { $work ->
       *[singer] S. Singer, Aritmetički i algebarski algoritmi, skripta, Sveučilište u Zagrebu, 2007.
        [briski] B. Briški, Algoritmi za brzo množenje i dijeljenje velikih prirodnih brojeva, diplomski rad, Sveučilište u Zagrebu, 2017.
        [ivanovic] A. Ivanović, Veeeeliki brojevi, Matematička gimnazija, 2016.
        [survey] Metody obchyslennia dobutku bahatorozriadnykh chysel ta yikh optymizatsiia, I. dio, pregledni rad na ukrajinskom, 2013.
    }

parameter-u = u
parameter-v = v
parameter-base = baza
parameter-variant = varijanta
parameter-cutoff = prag
parameter-modulus = modul
parameter-power = potencija p

example-typical = Tipično
example-binary = Binarno

phase-start = start
phase-carries = prijenosi
phase-done = kraj


claim-result = Rezultat je točan
claim-cost = Složenost je očekivana

wrong-result = Izvođenje daje { $result }, a to je pogrešno.
