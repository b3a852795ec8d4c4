examine-no-lesson = The blank page has no specification to check a program against.
examine-passed = It passes on all the inputs that were tried: { $tried }. That is evidence, not a proof: some other input may still break it.
examine-invariants-passed = What you claim holds on all the inputs that were tried: { $tried }. It also fails under each fault that was put in. That is evidence, not a proof.
examine-wrong = For { $input } it gives { $found }, but the right result is { $wanted }.
examine-differs = For { $input } it gives { $found }, which the lesson’s theorem does not allow. One right result is { $wanted }.
examine-invariant = For { $input } the invariant in line { $line } is false.
examine-fails = For { $input } the run fails. { $why }
examine-endless = For { $input } it was stopped after over twenty times the work that the lesson’s code needs. A loop or a recursion may never end, or take far too long.
examine-shortcut = The results are right, but line { $line } uses the operation that this lesson is to build: it takes { $operation ->
       *[sum] a sum or a difference
        [product] a product
        [quotient] a quotient or a remainder
        [comparison] a comparison
    } { $operands ->
       *[long] of long numbers
        [whole] of a whole long number
        [signed] of signed numbers
        [fractions] of fractions
        [polynomials] of whole polynomials
    } as given.
examine-loan = The results are right, but line { $line } leaves the work to { $name }, which does what this lesson is to build.
examine-growth = From { $short } to { $long } { $kind ->
       *[digits] digits
        [entries] entries
    }, its operations on digits grow by a factor of { $found }, and those of the lesson’s code by { $wanted }.
examine-growth-later = From { $short } to { $long } its factor is only { $found }.
examine-outgrows = The results are right, but the work grows too fast for this method.
examine-slow = On operands of length { $length } it was stopped after over three times the work that the lesson’s code needs.
examine-changed = Line { $line } is not as in the lesson’s code. In this exercise only the invariants are yours to write.
examine-weak = What you claim says too little. No invariant at the place of the fault turned false when { $change ->
       *[changed] the algorithm was broken with “{ $text }”
        [removed] the line “{ $text }” was left out
    }.
examine-only-slow = It was right on the small inputs, so its work may just grow too fast with b or with the operands.
examine-unchecked = The invariants took too long to evaluate on this many of the inputs: { $unchecked }.
examine-blind = What you claim says too little. With the faulty line “{ $text }”, the result for { $input } is wrong, and yet no invariant at that place turns false.
examine-late = What you claim says too little about the rounds before the last. With the faulty line “{ $text }”, it never turned false in one of them.
examine-decimal = These numbers are in decimal.
examine-wasteful = So it does more work on long operands than it needs to.
