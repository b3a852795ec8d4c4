divide-title = Long division
divide-summary = Estimate each digit from the leading ones, then correct it at most twice.
divide-title-divisor = The divisor
divide-title-top = Its leading digit
divide-title-leading = The leading digits
divide-title-line = Where the true digit must lie
divide-title-answer = Quotient and remainder
divide-figure = A long division as on paper, the leading digits in use, and a number line of the estimates.
divide-keywords =
    long division schoolbook quotient remainder modulo Knuth Algorithm D Pope Stein Cox Luther Krishnamurthy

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

divide-remark-normalize = normalize
divide-remark-bring-down = bring down a digit
divide-remark-search = halve the range
divide-remark-wrap = keep the low digits
divide-remark-unnormalize = undo the scaling

divide-symbols =
    `u`, `v`, `u_i`, `v_i`: the dividend and the divisor, and their digits in place `i`; inside the loop both are scaled by `d`
    `U`, `V`: the dividend and the divisor as given
    `u′`, `u′_i`: the partial dividend, which gives one quotient digit, and its digit in place `i`
    `d`: the factor that normalizes the divisor
    `n`: the length of the dividend as given; even after scaling it has no digit above place `n`
    `x`: the number formed by the digits of `u′` in places `m + 1` and `m`
    `y`: the number formed by the digits of `u′` in places `m + 1` to `m − 1`
    `r̂`: what the estimate leaves of the digits of `u′` in places `m + 1` and `m`
    `s`: the true quotient digit, `⌊u′/v⌋`
    `t`: the leading digit of the divisor; in the search, the digit being tried
    `h`: in the search, a value known to be too large for the digit
    `N`: the number of quotient digits that are computed, `ℓ(u) − ℓ(v) + 1`
    `C`: a bound on the operations for one quotient digit
    `S`: a bound on the operations for scaling, and for undoing it

divide-claim-normal = The divisor is normalized
divide-claim-scaled = Both are scaled, and `v` keeps its length
divide-claim-so-far = The quotient is right so far
divide-claim-fits = The next quotient is one digit
divide-claim-lower = The lower estimate
divide-claim-upper = The upper estimate
divide-claim-largest = No larger digit fits
divide-claim-gap = The estimates differ by 2 at most
divide-claim-small-gap = In a small base the estimates differ by 1 at most
divide-claim-bracket = The true digit is between the estimates
divide-claim-within = The estimate stays between the lower and the upper one
divide-claim-test = One more digit rules out the previous estimate
divide-claim-knuth = After the test, the error is at most 1
divide-claim-rare = An error needs a remainder close to `v`
divide-claim-balance = The estimate and the remainder give the partial dividend
divide-claim-remainder = The remainder is in range
divide-claim-divided = This part is divided
divide-claim-digit = The quotient digit is a digit

divide-caption-normal = Estimates are close in the upper half
divide-caption-corrections =
    { $count ->
        [0] No correction so far
        [one] One correction
       *[other] { $count } corrections
    }
divide-note-back = add back
divide-note-again = once more
divide-note-negative = negative
divide-note-scrolled = earlier lines
divide-start =
    We divide ⟨u⟩ by ⟨v⟩, one quotient digit at a time. Each digit is estimated from the leading digits, and
    then corrected if necessary.
divide-start-exact =
    We divide ⟨u⟩ by ⟨v⟩, one quotient digit at a time. This variant makes no estimate: it tries
    multiples of the whole divisor.
divide-short =
    ⟨?ℓ(u) < ℓ(v)⟩ ⟨u⟩ has fewer digits than ⟨v⟩, so the quotient is 0 and the dividend is the remainder.
divide-normalize =
    ⟨?V_m < ⌊b/2⌋⟩ A small leading digit can give poor estimates. Multiplying both numbers by ⟨d⟩ makes the
    divisor ⟨v⟩, and does not change the quotient.
divide-already-normal =
    ⟨?v_m ≥ ⌊b/2⌋⟩ The divisor's leading digit ⟨v_m⟩ is at least ⟨=⌊b/2⌋⟩, so the estimates will be close
    without scaling.
divide-first-part =
    ⟨?u′ < b·v⟩ The first partial dividend is ⟨u′⟩. It is less than `b` times the divisor, so its quotient is
    a single digit.
divide-bring-down =
    Bring down the next digit to make ⟨u′⟩.
    ⟨?⌊u′/b⌋ < v⟩ The remainder was below the divisor, so the next quotient is again a single digit.
divide-estimate-lower =
    Divide ⟨u′_(m+1…m)⟩ by ⟨=v_m + 1⟩, the divisor's leading digit plus 1. The estimate is ⟨q̂⟩.
    ⟨?q̂·v ≤ u′⟩ In effect the divisor was increased, so the estimate cannot be too large.
divide-estimate-upper =
    Divide ⟨u′_(m+1…m)⟩ by ⟨v_m⟩, the divisor's leading digit. The estimate is ⟨q̂⟩.
    ⟨?u′ < (q̂ + 1)·v⟩ The divisor was rounded down, so the estimate cannot be too small.
divide-estimate-capped =
    ⟨?u′_(m+1…m) ≥ b·v_m⟩ Dividing ⟨u′_(m+1…m)⟩ by ⟨v_m⟩ gives more than any digit, so the estimate is the
    largest digit, ⟨q̂⟩.
divide-search =
    ⟨?q̂·v ≤ u′ < (q̂ + 1)·v⟩ Halving the range of digits finds ⟨q̂⟩, the largest digit whose product with ⟨v⟩
    is at most ⟨u′⟩. Each trial multiplies the whole divisor.
divide-refine =
    ⟨?m > 0⟩ One more digit of each number shows that the estimate is too large:
    ⟨(q̂ + 1)·v_(m…m−1) > u′_(m+1…m−1)⟩. Lower it to ⟨q̂⟩, before any long subtraction.
divide-subtract =
    ⟨u′ − q̂·v = r⟩.
    ⟨?r < 0⟩ That is negative, so the estimate is too large.
    ⟨?r ≥ v⟩ That is not below the divisor, so the estimate is too small.
    ⟨?0 ≤ r < v⟩ That is below the divisor and not negative, so ⟨q̂⟩ is the right digit.
divide-correct-down =
    Add ⟨v⟩ back, and lower the estimate to ⟨q̂⟩.
    ⟨?r < 0⟩ The remainder ⟨r⟩ is still negative, so another correction follows.
    ⟨?0 ≤ r < v⟩ The remainder ⟨r⟩ is now in range.
divide-correct-up =
    ⟨?q̂ = 1⟩ The estimate 0 leaves all of ⟨u′⟩, which is not below the divisor. Subtract ⟨v⟩, and raise the
    estimate to 1.
    ⟨?q̂ > 1⟩ Subtract ⟨v⟩ again, and raise the estimate to ⟨q̂⟩.
    ⟨?r ≥ v⟩ The remainder ⟨r⟩ is still not below the divisor, so another correction follows.
    ⟨?0 ≤ r < v⟩ The remainder ⟨r⟩ is now in range.
divide-add-back =
    ⟨?(q̂ + 1)·v_(m…m−1) ≤ u′_(m+1…m−1)⟩ The estimate passed Knuth's test and was still too large.
    ⟨?v_m ≥ ⌊b/2⌋⟩ That happens only if the true remainder is at least `(1 − 2/b)·v`.
    ⟨?⟩ Add ⟨v⟩ back, and lower the estimate to ⟨q̂⟩.
divide-digit =
    ⟨?0 ≤ r < v⟩ Write ⟨q_i⟩ in place ⟨i⟩ of the quotient. It is the only digit that leaves a remainder in
    range, here ⟨r⟩.
divide-unnormalize =
    The remainder was scaled by ⟨d⟩ with the operands, so we divide it by ⟨d⟩ and get ⟨r⟩. Scaling did not
    change the quotient.
divide-done = The quotient is ⟨q⟩ and the remainder is ⟨r⟩: ⟨u = q·v + r⟩.
divide-choice-lower = It is lowered
divide-choice-keep = It stays
divide-choice-raise = It is raised

divide-ask-lower = The partial dividend is ⟨u′⟩, and the divisor ⟨v⟩. What is the lower estimate?
divide-ask-upper = The partial dividend is ⟨u′⟩, and the divisor ⟨v⟩. What is the upper estimate?
divide-ask-search = How many times does ⟨v⟩ fit into ⟨u′⟩?
divide-ask-correct = Compare the remainder with the divisor ⟨v⟩. What happens to the estimate?

divide-theorem =
    For `u ≥ 0` and `v > 0`, the algorithm returns the digits of `q` and `r` with `u = q·v + r` and
    `0 ≤ r < v`. { $variant ->
       *[lower] Each quotient digit needs at most two corrections.
        [knuth] After the test, each quotient digit needs at most one correction.
        [exact] Each quotient digit is found by bisection.
    }
divide-proof-scale = _Scaling normalizes the divisor._ The lesson “Normalizing a divisor” proves both lines.
    .scaled = `d·(V_m + 1) ≤ b`, so the divisor gets no new digit
    .normal = `v_m ≥ d·V_m ≥ ⌊b/2⌋` for `d = ⌊b/(V_m + 1)⌋`
divide-proof-begin =
    _Before the first digit_ take `i = max(n − m, 0)`, `q = 0` and `r = u_(n…i)`. Without scaling, `d = 1`.
    .empty = the quotient has no digit yet, so both sides are `r`
    .small = `u < d·b^n` and `r ≤ u/b^(n−m)`; before scaling, the divisor was at least `b^m`
divide-proof-down = _Bringing down a digit keeps the invariant._ The previous remainder is `r′`.
    .before = the invariant and the range of the remainder, from the previous digit or from the start
    .part = the next digit is written after the remainder
    .after = multiply the invariant by `b`, and add `u_i`
    .fits = `u′ ≤ (v − 1)·b + b − 1`
divide-proof-search =
    _Bisection finds the digit._ It keeps `q̂·v ≤ u′ < h·v`, which holds at first for `q̂ = 0` and `h = b`.
    .largest =
        a trial lies strictly between `q̂` and `h`, and replaces the one whose inequality it satisfies; so
        `h − q̂` falls to 1
divide-proof-digit = _Writing the digit keeps the invariant._
    .divided =
        `u′ = q̂·v + r` was kept, and the corrections or the search end only at the true digit, where `r` is
        in range
    .digit = `0 ≤ u′ < b·v`
    .after = in the invariant, replace `u′` by the first line
divide-proof-loops =
    _The outer loop ends._ It runs once for each place from `n − m − 1` down to 0, and each pass finds its
    digit in finitely many steps.
divide-proof-twice =
    _At most two corrections for a digit._ The scaled divisor is normalized, so the gap is at most 2, and
    the gap bounds the number of corrections.
divide-proof-once =
    _At most one correction for a digit._ The scaled divisor is normalized, so after at most two steps down
    the estimate passes the test. Its error is then at most 1, and is 0 if `m = 0`.
divide-proof-short = _A short dividend_ needs no arithmetic, so `T = 0`.
    .less = `u` has at most `deg(v)` digits
divide-proof-unscale =
    _Undoing the scaling._ Here `u` and `v` are as given, and `r′` is the remainder left by the loop.
    .whole = the invariant at `i = 0`, for the scaled operands
    .multiple = `r′ = d·(u − q·v)`, so the division by `d` is exact, and `r < v`
divide-proof-end = _At the end_ `i = 0`, and `u` and `v` are as given.
    .result = the invariant now covers every digit, the remainder is in range, and any scaling is undone
divide-proof-guessed =
    _Quadratic._ There are `N = ℓ(u) − ℓ(v) + 1` digits to find. The time is proportional to `N·ℓ(v)`, and the
    space to `ℓ(u)`.
    .digit =
        the estimate and the product `q̂·v`; then a subtraction and at most two corrections, each at most
        `3·ℓ(v) + 2`
    .scaling = finding `d`, multiplying `u` and `v` by it, and dividing the remainder by it
    .total = add over the digits, and collect the terms
divide-proof-tested =
    _Quadratic._ There are `N = ℓ(u) − ℓ(v) + 1` digits to find. The time is proportional to `N·ℓ(v)`, and the
    space to `ℓ(u)`.
    .digit =
        the estimate, two tests of at most 6 operations, and the product; then a subtraction and at most one
        correction, each at most `3·ℓ(v) + 2`
    .scaling = finding `d`, multiplying `u` and `v` by it, and dividing the remainder by it
    .total = add over the digits, and collect the terms
divide-proof-searched =
    _Quadratic, and slower in a large base._ There are `N = ℓ(u) − ℓ(v) + 1` digits to find. The time is
    proportional to `N·ℓ(v)·lg(b)`, and the space to `ℓ(u)`. Finding the middle of a range is not counted.
    .digit =
        at most `lg(b) + 1` trials, each a product of `v` by a digit; then the product `q̂·v` and its
        subtraction
    .total = add over the digits, and collect the terms

divide-correction-direction =
    In our copy the correction lowers `q_i`. It must raise `q_i`, since the estimate is a lower bound.
    Otherwise 100 divided by 50 gives 0.
divide-correction-leading =
    The estimate must divide by `v_m + 1` as it is after the scaling. Our copy sets that number before the
    scaling, and 100 divided by 25 then gives a negative remainder.
divide-correction-unset =
    Our copy does not set `d` for a divisor that is already normalized, such as 50; it must be 1. For a
    short dividend it sets the remainder to `v`, where `u` is meant. Try 5 divided by 123.
divide-correction-count =
    The worst case in our copy leaves out the scaling of `u`, which takes `4·ℓ(u)` operations. By our count
    99 divided by 19 takes 48, against its bound of 43. Our bound adds that term. Its small constants are
    ours too: we count a few more operations, such as those above the divisor's leading place.

divide-fault-no-normalization = No normalization
divide-fault-no-normalization-why =
    Normalization is about speed: the result is right without it. But the bound of two corrections rests on
    `v_m ≥ ⌊b/2⌋`. Otherwise an estimate can be wrong by up to half the base, and each correction costs a
    pass over
    `v`.
divide-fault-no-add-back = No add-back
divide-fault-no-add-back-why =
    The estimate is only known to be close. The true digit is the one with `0 ≤ r < v`, and without the
    add-back nothing ensures that.
divide-fault-wrong-direction = Correct the estimate the wrong way
divide-fault-wrong-direction-why =
    This is a common slip. `q̂` and `r` must move in opposite directions, or `u′ = q̂·v + r` is lost.
divide-fault-runaway = Correct the remainder the wrong way
divide-fault-runaway-why =
    `u′ = q̂·v + r` still holds, but each correction moves the estimate away from the true digit. The proof of
    termination fails: the loop would never end, so the run is stopped.
