### What the lessons on division share, and the four that lead up to long division.

division-parameter-variant = estimate
division-variant-lower = lower
division-variant-upper = upper
division-variant-rounded = rounded
division-variant-knuth = Knuth
division-remark-lower = never too large
division-remark-upper = never too small
division-remark-test = Knuth's test
division-remark-too-small = too small
division-remark-add-back = add back
division-title-gap = The widest that `q̂_U − q̂_L` can be
division-axis-leading = leading digit of the divisor

## By a power of the base

shift-right-title = Shift right
shift-right-summary = Divided by a power of the base: one cut gives quotient and remainder.
shift-right-example-exact = No remainder
shift-right-example-short = Too short
shift-right-phase-low = remainder
shift-right-phase-high = quotient
shift-right-event-cut = a cut through the digits
shift-right-event-short = a number shorter than the shift
shift-right-event-trim = a leading zero of the remainder
shift-right-event-low = a digit of the remainder
shift-right-event-high = a digit of the quotient

shift-right-remark-cut = digits below the cut

shift-right-claim-length = The remainder is the low digits
shift-right-claim-low = The remainder is right so far
shift-right-claim-high = The quotient is right so far
shift-right-claim-digit = It is the digit `p` places up

shift-right-start = Dividing ⟨u⟩ by ⟨b^p⟩ needs no division. The digits from place ⟨p⟩ up are multiples of it, and those below are too small.
shift-right-cut = Cut just below place ⟨p⟩. To the left stands the quotient, and to the right the remainder.
shift-right-short = No digit reaches place ⟨p⟩, so the quotient is 0 and the whole number remains.
shift-right-trim = Place ⟨l⟩ holds a 0, which would lead the remainder. Leave it out, or lengths could no longer be compared.
shift-right-low = The digit ⟨r_i⟩ is below the cut, so it keeps place ⟨i⟩ in the remainder.
shift-right-high = The digit ⟨q_i⟩ stood in place ⟨=i + p⟩. Divided by ⟨b^p⟩, it is digit ⟨i⟩ of the quotient.
shift-right-done = The quotient is ⟨q⟩ and the remainder ⟨r⟩, by copying alone.
shift-right-ask = What is digit ⟨i⟩ of the quotient?

shift-right-proof-idea = _Split the sum_ of all `u_i·b^i` at `i = p`. The upper part is a multiple of `b^p`, and the lower part is less than `b^p`.
shift-right-proof-low = _The remainder_ is the lower part. It can begin with zeros, or be all zeros, so the search for its leading digit must stop at place 0.
shift-right-proof-high = _The quotient_ is the upper part with `b^p` taken out. Quotient and remainder are unique, so these are they.

shift-right-fault-off-by-one = Start one digit too high
shift-right-fault-off-by-one-why = Places count from 0, so the first digit above a cut of `p` digits is `u_p`. Here it ends up on neither side.

## By one digit

divide-digit-title = Short division
divide-digit-summary = By one digit, from the left, with a remainder in place of a carry.
divide-digit-example-sevenths = Sevenths
divide-digit-example-words = Machine words
divide-digit-phase-columns = columns
divide-digit-event-digit = a quotient digit above 0
divide-digit-event-too-small = a quotient digit of 0
divide-digit-note-remainders = remainders

divide-digit-claim-step = This column is divided
divide-digit-claim-so-far = The top digits are divided so far
divide-digit-claim-fits = Its quotient is one digit

divide-digit-start = To divide ⟨u⟩ by the digit ⟨v⟩, start at the left. What a column leaves over is worth ⟨b⟩ times as much in the next.
divide-digit-digit = Column ⟨i⟩ holds ⟨c_(i+1)·b + u_i = t⟩, which over ⟨v⟩ gives ⟨q_i⟩ and leaves ⟨c_i⟩. The machine divides two digits by one, so nothing is guessed.
divide-digit-too-small = Column ⟨i⟩ holds only ⟨t⟩, which is less than ⟨v⟩. The digit is 0, and all of it moves on.
divide-digit-done = The last column leaves ⟨r⟩ with nowhere to go, so that is the remainder, and the quotient is ⟨q⟩.
divide-digit-ask = Column ⟨i⟩ holds ⟨c_(i+1)·b + u_i⟩. What are its quotient by ⟨v⟩, and its remainder?

divide-digit-proof-idea = _The invariant._ After column `i`, the digits of `u` read so far equal `v` times the digits of `q` written so far, plus `c`.
divide-digit-proof-column = _A column keeps it._ Multiply the invariant by `b` and add `u_i`. What is new is `t`, and that is split as `q_i·v + c`.
divide-digit-proof-fits = _One digit each._ Since `c ≤ v − 1`, we have `t ≤ (v − 1)·b + b − 1 < v·b`. So `q_i < b`, and `t` fits two digits.
divide-digit-proof-end = _At the end_ the invariant says `u = q·v + c` with `c < v`, which is the definition of the division.

divide-digit-fault-forget-remainder = Divide each digit alone
divide-digit-fault-forget-remainder-why = What a column leaves over is still part of `u`. The invariant carries it down, times `b`, and here it is thrown away.

## One quotient digit

quotient-digit-title = Guessing a quotient digit
quotient-digit-summary = Four estimates against the true digit, and why a large leading digit helps.
quotient-digit-example-worst = Off by four
quotient-digit-example-normal = Normalized
quotient-digit-example-large = Leading 9
quotient-digit-phase-estimates = four estimates
quotient-digit-phase-subtract = subtract
quotient-digit-phase-correct = corrections
quotient-digit-event-lower = the lower estimate
quotient-digit-event-upper = the upper estimate
quotient-digit-event-rounded = the rounded estimate
quotient-digit-event-knuth = Knuth's estimate
quotient-digit-event-subtract = the subtraction
quotient-digit-event-raise = a guess that is too small
quotient-digit-event-reduce = a guess that is too large
quotient-digit-title-line = Four estimates of ⟨u/v⟩
quotient-digit-label-true = the true digit

error-not-one-digit = u is at least v times the base, so the quotient has more than one digit. Long division takes such numbers.
error-corrections =
    This estimate would need about { $count } corrections, past the limit of { $most }. Take a divisor with a
    larger leading digit, or Knuth's estimate.

quotient-digit-claim-lower = The lower estimate
quotient-digit-claim-upper = The upper estimate
quotient-digit-claim-bracket = The two bracket the true digit
quotient-digit-claim-gap = The gap shrinks as `v_m` grows
quotient-digit-claim-normal = Normalized, the gap is at most 2
quotient-digit-claim-top = Near the top, the gap is at most 1
quotient-digit-claim-rounded = Rounding stays within the bracket
quotient-digit-claim-knuth = With one more digit, off by 1 at most
quotient-digit-claim-balance = Nothing is lost
quotient-digit-claim-few = No more corrections than the gap
quotient-digit-claim-remainder = The remainder is in range

quotient-digit-start =
    ⟨v⟩ goes into ⟨u⟩ fewer than ⟨b⟩ times, but how often? The machine can divide only two digits by one, so
    it must guess from ⟨u_(m+1…m)⟩ and ⟨v_m⟩.
quotient-digit-lower = Round the divisor up, to ⟨=v_m + 1⟩ followed by zeros. A larger divisor fits less often, so ⟨q̂_L⟩ cannot be too large.
quotient-digit-upper =
    Round the divisor down, to ⟨v_m⟩ followed by zeros. Then ⟨q̂_U⟩ cannot be too small. The gap of
    ⟨=q̂_U − q̂_L⟩ comes from not knowing where between the two the divisor lies.
quotient-digit-rounded = The divisor's next digit, ⟨v_(m−1)⟩, says which rounding is nearer. That picks ⟨q̂_R⟩: often better, but it can err either way.
quotient-digit-knuth =
    Knuth's test takes in one more digit of each number, and needs no division. From ⟨q̂_U⟩ the guess goes
    down until it passes, which gives ⟨q̂_K⟩. Two digits of the divisor leave an error of at most one.
quotient-digit-subtract = Try the chosen estimate on the whole numbers: ⟨u − q̂·v⟩ leaves ⟨r⟩. The guess is right just if that is from 0 to below ⟨v⟩.
quotient-digit-reduce = The remainder was negative, so the guess was too large. Add ⟨v⟩ back and lower it to ⟨q̂⟩. That is correction ⟨k⟩, and each is a pass over the divisor.
quotient-digit-raise = The divisor still fitted, so the guess was too small. Subtract ⟨v⟩ again and raise it to ⟨q̂⟩. That is correction ⟨k⟩, and each is a pass over the divisor.
quotient-digit-done-small =
    The digit is ⟨q⟩, with remainder ⟨r⟩. A leading digit as small as ⟨v_m⟩ allows a wide gap. Scaling
    both numbers would move it to the low bars on the right.
quotient-digit-done = The digit is ⟨q⟩, with remainder ⟨r⟩. With a leading digit as large as ⟨v_m⟩, no estimate is ever off by more than two.
quotient-digit-ask-lower = Divide ⟨u_(m+1…m)⟩ by one more than the leading digit ⟨v_m⟩. What is the lower estimate?
quotient-digit-ask-upper = Divide ⟨u_(m+1…m)⟩ by the leading digit ⟨v_m⟩, and keep it a digit. What is the upper estimate?
quotient-digit-ask-correct = Look at the remainder. What must happen to the guess?
quotient-digit-choice-lower = Lower it
quotient-digit-choice-keep = Keep it
quotient-digit-choice-raise = Raise it

quotient-digit-proof-idea = _Leading digits._ The divisor lies between `v_m·b^m` and `(v_m + 1)·b^m`. Dividing by either end takes one machine division.
quotient-digit-proof-bracket = _A bracket._ The upper end can only make the quotient smaller, and the lower end only larger. So `q̂_L ≤ q ≤ q̂_U`.
quotient-digit-proof-gap = _The gap._ The ends differ by one part in `v_m + 1`, and so do the estimates, which are below `b`. The gap is thus about `b/(v_m + 1)`: up to half the base for `v_m = 1`, and 2 once `v_m ≥ ⌊b/2⌋`.
quotient-digit-proof-better = _One more digit_ narrows the divisor to one part in at least `b`, which leaves an error of at most 1.
quotient-digit-proof-correct = _Corrections_ keep `u = q̂·v + r` and move `r` by `v` toward its range. Only the true digit has `0 ≤ r < v`.

quotient-digit-fault-two-corrections = Correct at most twice
quotient-digit-fault-two-corrections-why = Two corrections suffice only for a normalized divisor. With a small leading digit the gap is wider.

## Normalization

normalize-title = Normalizing a divisor
normalize-summary = One multiplication lifts the leading digit, and the guesses close in.
normalize-parameter-variant = factors
normalize-variant-single = single
normalize-variant-double = double
normalize-example-barely = Only just
normalize-example-double = To the top
normalize-example-bytes = Bytes
normalize-phase-round = factor { $number }
normalize-event-factor = the first factor
normalize-event-scale = the first scaling
normalize-event-wide-factor = a further factor
normalize-event-rescale = a further scaling

normalize-remark-leading = the leading digit
normalize-remark-factor = adds no digit
normalize-remark-twice = two more factors

normalize-claim-largest = The largest factor that is safe
normalize-claim-wide = The largest that adds only one digit
normalize-claim-same-length = The divisor keeps its length
normalize-claim-normal = Its leading digit is in the upper half
normalize-claim-grown = The divisor is one digit longer
normalize-claim-top = Its leading digit is one of the top two

normalize-start =
    The bars show how far apart the estimates of a quotient digit can be. ⟨v⟩ leads with ⟨t⟩. Scaling both
    numbers of a division keeps the quotient, so we may choose a better bar.
normalize-factor = The divisor is less than ⟨=t + 1⟩ followed by zeros, and ⟨d⟩ times that still fits in the same length. A larger factor might not.
normalize-factor-unsafe =
    The divisor is less than ⟨=t + 1⟩ followed by zeros, but ⟨d⟩ times that does not fit in the same length. The product
    may get a new digit.
normalize-scale = ⟨d·v = w⟩. Its leading digit is ⟨w_m⟩, in the upper half, so no estimate is off by more than two.
normalize-scale-longer = ⟨d·v = w⟩. That is one digit longer, and leads with only ⟨w_m⟩.
normalize-wide-factor = A factor of one digit is too coarse to lift ⟨t⟩ further. ⟨d⟩ aims at the top of the next place instead.
normalize-rescale = ⟨d·w′ = w⟩. It is one digit longer, and leads with ⟨w_m⟩.
normalize-done =
    With the factor ⟨factor⟩ the divisor leads with ⟨w_m⟩. { $variant ->
       *[single] The dividend gets the same factor, and the remainder is divided by it at the end.
        [double] Now an estimate is off by one at most, but the longer numbers cost more than that saves.
    }
normalize-ask-factor = The leading digit is ⟨t⟩. What is the largest factor that surely adds no digit?
normalize-ask-wide = The leading digit is ⟨t⟩. What is the largest factor that surely adds only one digit?

normalize-proof-idea = _Scaling does no harm._ `u = q·v + r` gives `d·u = q·(d·v) + d·r`: the same quotient, and a remainder that `d` divides.
normalize-proof-fits = _No new digit._ `v < (t + 1)·b^m` and `d·(t + 1) ≤ b`, so `d·v < b^(m+1)`.
normalize-proof-rises = _The digit rises_ to at least `d·t`. If `t` is in the upper half it stays; otherwise `t·⌊b/(t + 1)⌋` is never below `⌊b/2⌋`.
normalize-proof-double = _Twice more._ A factor near `b^2/(t + 1)` leaves a shortfall of about one part in `t`. Two of them bring the leading digit to at least `b − 2`.

normalize-fault-no-plus-one = Divide by the leading digit itself
normalize-fault-no-plus-one-why = The lower digits can make the divisor nearly `t + 1`. Without that margin the product spills into a new leading 1, the worst digit of all.
