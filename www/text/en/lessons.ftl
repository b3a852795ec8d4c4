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
        [theorem] { " " }Thm. { $number }
        [corollary] { " " }Cor. { $number }
        [remark] { " " }Remark { $number }
    }
reference =
    { $work ->
       *[singer] S. Singer, Aritmetički i algebarski algoritmi, lecture notes, University of Zagreb, 2007
        [briski] B. Briški, Algoritmi za brzo množenje i dijeljenje velikih prirodnih brojeva, master's thesis, University of Zagreb, 2017
        [ivanovic] A. Ivanović, Veeeeliki brojevi, Matematička gimnazija, 2016
        [survey] Metody obchyslennia dobutku bahatorozriadnykh chysel ta yikh optymizatsiia, part I, a survey in Ukrainian, 2013
    }

parameter-u = u
parameter-v = v
parameter-base = base
parameter-variant = variant
parameter-cutoff = cutoff
parameter-modulus = modulus
parameter-power = power p

example-typical = Typical
example-binary = Binary

phase-start = start
phase-carries = carries
phase-done = done


claim-result = The result is right
claim-cost = The cost is as promised

wrong-result = The run ends on { $result }, and that is wrong.
