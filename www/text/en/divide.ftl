chapter-division = Division

divide-title = Long division
divide-summary = Guess each digit from the leading ones, then correct it at most twice.

error-divisor = The divisor v is zero, and nothing can be divided by zero.

divide-parameter-variant = estimate
divide-variant-lower = lower
divide-variant-upper = upper
divide-variant-rounded = rounded
divide-variant-knuth = Knuth
divide-variant-exact = exact

divide-example-twice = Two corrections
divide-example-add-back = Add-back
divide-example-capped = Above the base

divide-phase-digit = digit { $number }

divide-event-short = a dividend shorter than the divisor
divide-event-normalize = a divisor that needs scaling
divide-event-already-normal = a divisor that is already normalized
divide-event-bring-down = a digit brought down
divide-event-estimate = an estimate
divide-event-search = a digit found by trial
divide-event-refine = an estimate lowered by Knuth's test
divide-event-subtract = a subtraction
divide-event-correct = a correction
divide-event-add-back = an add-back after Knuth's test
divide-event-digit = a quotient digit
divide-event-unnormalize = a remainder to scale back

divide-title-divisor = The divisor
divide-title-top = Its leading digit
divide-title-leading = The leading digits
divide-title-line = Where the true digit must lie
divide-title-answer = Quotient and remainder
divide-caption-normal = Estimates are close in the upper half
divide-caption-corrections =
    { $count ->
        [0] No correction so far
        [one] One correction
       *[other] { $count } corrections
    }
divide-note-back = add back
divide-note-again = once more
divide-note-scrolled = earlier lines

divide-line-short = _if_ `u` is shorter than `v`, _return_ `0` and `u`
divide-line-normalize = `d ← ⌊b/(v_m + 1)⌋; u ← d·u; v ← d·v`
divide-line-loop = _for_ each place `i`, from the left: `u′ ← r·b + u_i`
divide-line-lower = `q̂ ← ⌊u′_(m+1…m)/(v_m + 1)⌋`
divide-line-upper = `q̂ ← min(⌊u′_(m+1…m)/v_m⌋, b − 1)`
divide-line-rounded = `q̂ ← q̂_L` _if_ `v_(m−1) ≥ b/2`, _else_ `q̂_U`
divide-line-search = `q̂ ←` the largest digit with `q̂·v ≤ u′`
divide-line-refine = _while_ `q̂·v_(m…m−1) > u′_(m+1…m−1)`: `q̂ ← q̂ − 1`
divide-line-subtract = `r ← u′ − q̂·v`
divide-line-add-back = _while_ `r < 0`: `r ← r + v; q̂ ← q̂ − 1`
divide-line-raise = _while_ `r ≥ v`: `r ← r − v; q̂ ← q̂ + 1`
divide-line-digit = `q_i ← q̂`
divide-line-return = _return_ `q` and `r/d`
divide-line-return-exact = _return_ `q` and `r`

divide-claim-normal = The divisor is normalized
divide-claim-scaled = Both are scaled, and v keeps its length
divide-claim-so-far = The quotient is right so far
divide-claim-fits = The next quotient is one digit
divide-claim-lower = The lower estimate
divide-claim-upper = The upper estimate
divide-claim-largest = No larger digit fits
divide-claim-gap = At most two corrections
divide-claim-small-gap = At most one correction in a small base
divide-claim-bracket = The estimates bracket the digit
divide-claim-within = The guess stays between the estimates
divide-claim-test = One more digit rules out the last guess
divide-claim-knuth = After the test, off by one at most
divide-claim-rare = Only a remainder close to v hides an error
divide-claim-balance = Nothing is lost
divide-claim-remainder = The remainder is in range
divide-claim-divided = This part is divided
divide-claim-digit = The quotient digit is a digit

divide-start =
    We divide { $u } by { $v }, one quotient digit at a time. Trying every digit would be slow in a large
    base, so each is guessed from leading digits and then corrected.
divide-start-exact =
    We divide { $u } by { $v }, one quotient digit at a time. This variant makes no guess: it tries
    multiples of the whole divisor.
divide-short = { $u } has fewer digits than { $v }, so the divisor does not fit even once and all of it remains.
divide-normalize =
    A small leading digit makes poor guesses. Multiplying both numbers by { $d } lifts the divisor to
    { $scaled } and leaves the quotient as it is.
divide-already-normal =
    The divisor's leading digit { $top } is in the upper half of the digits, so guesses will be close
    without any scaling.
divide-not-normal = The divisor keeps its small leading digit { $top }, so nothing holds the guesses close.
divide-first-part =
    The first part to divide is { $part }. It is less than `b` times the divisor, so its quotient is a
    single digit.
divide-bring-down =
    Bring down the next digit to make { $part }. The remainder was below the divisor, so this part's
    quotient is again a single digit.
divide-estimate-lower =
    Round the divisor's leading digit up, to { $divisor }. Dividing { $lead } by it gives { $guess }, and
    since the divisor was made larger, that guess cannot be too high.
divide-estimate-upper =
    Keep only the divisor's leading digit, { $divisor }. Dividing { $lead } by it gives { $guess }, and
    since the divisor was made smaller, that guess cannot be too low.
divide-estimate-capped =
    { $divisor } goes into { $lead } more often than any digit can say. The true quotient is one digit,
    so the guess is capped at { $guess }.
divide-search =
    Halving the range of digits finds { $guess }, the most times that { $scaled } fits into { $part }.
    Every trial costs a pass over the whole divisor.
divide-refine =
    One more digit of each number already shows that the guess is too large. It drops to { $guess },
    before any long subtraction is spent on it.
divide-subtract =
    { $part } − { $guess } × { $scaled } leaves { $r }. { $fit ->
        [negative] That is negative, so the guess was too large.
        [large] The divisor still fits into that, so the guess was too small.
       *[fits] That is below the divisor and not negative, so the guess was right.
    }
divide-correct-down =
    Add { $scaled } back and make the guess { $guess }, so that nothing is lost. { $fit ->
        [negative] The remainder { $r } is still negative, so another correction follows.
        [large] The remainder { $r } is too large.
       *[fits] The remainder { $r } is now in range.
    }
divide-correct-up =
    Subtract { $scaled } once more and make the guess { $guess }, so that nothing is lost. { $fit ->
        [negative] The remainder { $r } is negative.
        [large] The divisor still fits into { $r }, so another correction follows.
       *[fits] The remainder { $r } is now in range.
    }
divide-add-back =
    The guess passed Knuth's test and was still too large, which happens about twice in `b` digits. Add
    { $scaled } back, and the guess becomes { $guess }.
divide-digit =
    { $corrections ->
        [0] With no correction,
        [one] After one correction,
       *[other] After { $corrections } corrections,
    } { $guess } is digit { $i } of the quotient. Only one digit leaves a remainder in range, here { $r }.
divide-unnormalize =
    The remainder was scaled by { $d } along with the operands, so it is divided by { $d } to give { $r }.
    The quotient needs no such repair.
divide-done = { $u } ÷ { $v } = { $q }, remainder { $r }. Each part was divided rightly, so the whole is.
divide-stuck =
    After { $count } corrections the remainder is still out of range, so the run is stopped here. A sound
    run never needs more than two.

divide-ask-lower = The part to divide is { $part }, and the divisor { $scaled }. What is the lower estimate?
divide-ask-upper = The part to divide is { $part }, and the divisor { $scaled }. What is the upper estimate?
divide-ask-search = How many times does { $scaled } fit into { $part }?
divide-ask-correct = Look at the remainder, beside the divisor { $scaled }. What happens to the guess?
divide-choice-lower = It is lowered
divide-choice-keep = It stays
divide-choice-raise = It is raised

divide-proof-idea =
    _One digit at a time._ The remainder so far is below `v`, so the next part `u′ = r·b + u_i` is below
    `b·v`, and `⌊u′/v⌋` is a single digit.
divide-proof-normalize =
    _Scaling_ by `d = ⌊b/(v_m + 1)⌋` keeps `u/v` and the length of `v`, and lifts its leading digit
    `v_m` to at least `⌊b/2⌋`.
divide-proof-estimate =
    _Two estimates._ `v` lies between `v_m·b^m` and `(v_m + 1)·b^m`, and dividing by those brackets the
    true digit. They differ by about `b/v_m`, which after scaling is 2 at most.
divide-proof-knuth =
    _Knuth's test_ holds the guess against two digits of `v`. A guess that passes is at most one too
    large, and only if the true remainder is at least `(1 − 2/b)·v`.
divide-proof-correct =
    _Corrections_ move `q̂` by one and `r` by `v` the other way, so `u′ = q̂·v + r` stays true. Just one
    `q̂` gives `0 ≤ r < v`.
divide-proof-end =
    _At the end_ the parts, each weighted by `b^i`, add up to `u = q·v + r`. Only `r` still bears the
    factor `d`.

divide-fault-no-normalization = No normalization
divide-fault-no-normalization-normalize = `d ← 1`
divide-fault-no-normalization-why =
    The bound of two corrections rests on `v_m ≥ ⌊b/2⌋`. Without it a guess can be off by almost half
    the base, and every unit costs a pass over `v`.
divide-fault-no-add-back = No add-back
divide-fault-no-add-back-add-back = trust `q̂`, and let a negative `r` wrap round
divide-fault-no-add-back-why =
    The proof promises only that the guess is close. It takes `0 ≤ r < v` to single out the true digit,
    and nothing enforces that now.
divide-fault-wrong-direction = Correct the guess the wrong way
divide-fault-wrong-direction-raise = _while_ `r ≥ v`: `r ← r − v; q̂ ← q̂ − 1`
divide-fault-wrong-direction-add-back = _while_ `r < 0`: `r ← r + v; q̂ ← q̂ + 1`
divide-fault-wrong-direction-why =
    This is a common slip. `q̂` and `r` must move in opposite directions, or `u′ = q̂·v + r` is lost.
divide-fault-runaway = Correct the remainder the wrong way
divide-fault-runaway-raise = _while_ `r ≥ v`: `r ← r + v; q̂ ← q̂ − 1`
divide-fault-runaway-add-back = _while_ `r < 0`: `r ← r − v; q̂ ← q̂ + 1`
divide-fault-runaway-why =
    `u′ = q̂·v + r` still holds, but each correction moves away from the true digit. The half of the proof
    that says the loop ends has given way.
