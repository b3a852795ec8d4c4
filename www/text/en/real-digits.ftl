real-digits-figure = The digits after the point, the ever smaller parts of the line that they choose, and a table of the remainders that give them.
real-digits-title = Digits after the point
real-digits-summary = Repeating digits, chopping, and why ten times 0.1 is not 1 in binary.
real-digits-title-parts = The part that holds the value, enlarged
real-digits-keywords = real decimal binary fraction repeating recurring rounding truncation 0.1

real-digits-parameter-variant = point
real-digits-variant-floating = floating
real-digits-variant-fixed = fixed

real-digits-example-sevenths = Sevenths
real-digits-example-exact = Exact in binary

real-digits-event-scale = the choice of the exponent
real-digits-event-whole = the whole part
real-digits-event-digit = a digit
real-digits-event-period = a period
real-digits-event-ends = a last digit
real-digits-event-tenfold = the tenfold sum

real-digits-remark-scale = move the point
real-digits-remark-whole = the whole part
real-digits-remark-tenfold = a test: add ten copies
real-digits-remark-exact = a test: ten copies, exactly
real-digits-remark-cut = chop each sum

real-digits-symbols =
    `u`: the number as typed
    `w`: `u`, chopped
    `n`, `precision`: the precision: the number of digits kept after the point
    `d`, `d_i`: the digits after the point, counted from 1 at the left
    `i`: the number of digits found after the point
    `e`: the exponent; 0 in fixed point
    `h`: the whole part; 0 in floating point
    `r`, `D`: the remainder and the denominator: `r/D` is the part not yet written as digits
    `q`: the integer formed by all the digits found so far
    `r′`, `q′`: `r` and `q` before this digit
    `k`: the length of the period
    `a`: `|u|·b^(i−k−e)`, the scaled number one period earlier
    `s`: the sum of ten copies of `w`, in the format of `w`
    `x`: the number to be scaled

real-digits-claim-scaled = The first digit will not be 0
real-digits-claim-whole = A whole part and a proper fraction
real-digits-claim-next = Multiplying by the base gives one digit
real-digits-claim-place = The digit is the right one for this place
real-digits-claim-short = Chopping never increases an absolute value
real-digits-claim-relative = The relative error is within its bound
real-digits-claim-result = The result is the number rounded toward zero
real-digits-claim-rest = The digits and the remainder make up the number

real-digits-start =
    We write ⟨u⟩ in base ⟨b⟩ with precision ⟨n⟩, and chop off any later digits. Real processors normally round
    to the nearest number instead.
real-digits-scale =
    ⟨?D ≤ b·r < b·D⟩ Put the point just before the first non-zero digit. The exponent ⟨e⟩ records the move,
    and the fraction ⟨r⟩ over ⟨D⟩ is left.
real-digits-whole = The point stays where it is. The whole part is ⟨h⟩, and the fraction ⟨r⟩ over ⟨D⟩ is left.
real-digits-digit = Multiplying by ⟨b⟩ moves the next digit in front of the point: ⟨r′·b = d_i·D + r⟩.
real-digits-period =
    The digit is ⟨d_i⟩.
    ⟨?r = (|u|·D·b^(i−k−e)) mod D⟩ The remainder ⟨r⟩ has occurred before, so the digits repeat for ever, with
    a period of length ⟨k⟩.
real-digits-ends =
    The digit is ⟨d_i⟩.
    ⟨?r = 0, |u|·b^(i−e) = q⟩ The remainder is 0, so the digits found are exact, and any further digits are 0.
real-digits-tenfold =
    ⟨?s ≠ 10·u⟩ Ten copies of the stored number add up to ⟨s⟩, not ⟨=10·u⟩.
    ⟨?q·b^(e−n) < |u|⟩ What was chopped off `u` is missing from every copy.
    ⟨?|s| < 10·q·b^(e−n)⟩ The copies are added one at a time, and each sum is chopped to the precision ⟨n⟩.
    ⟨?s = 10·u⟩ Ten copies of the stored number add up to exactly ⟨s⟩, since chopping lost nothing.
real-digits-done =
    ⟨?w = u⟩ The stored number ⟨w⟩ is exact.
    ⟨?w ≠ u⟩ Chopping gives ⟨w⟩, with an error of ⟨≈|u − w|⟩. Rounding to the nearest, as real processors do, would halve the bound ⟨≈b^(e−n)⟩ on this error.


real-digits-ask = Multiply ⟨r′⟩ over ⟨D⟩ by ⟨b⟩. What is the digit, and what is the new remainder?

real-digits-theorem =
    For a rational `u`, a base `b ≥ 2` and `n ≥ 1`, the result `w` is `u` chopped { $variant ->
       *[floating] to `n` significant digits. If `u ≠ 0`, the relative error is below `b^(1−n)`.
        [fixed] to `n` digits after the point. The absolute error is below `1/b^n`.
    }
real-digits-proof-begin = _Before any digit_ take `i = e = q = 0` and `r/D = |u|`.
    .all = all of the number is still to be written
real-digits-proof-scale = _Moving the point,_ for `u ≠ 0`.
    .scaled =
        no pass changes `r/D·b^e`; the first loop brings `r/D` below 1, and the second keeps it there and ends
        once it is at least `1/b`
    .empty = no digit stands before the point, so the invariant holds at `i = 0`
real-digits-proof-whole = _The whole part._ Here `e = 0`.
    .divided = divide the numerator of `|u|` by its denominator
    .whole = these are the digits so far, so the invariant holds at `i = 0`
real-digits-proof-digit = _A digit keeps the invariant._
    .before = the invariant before this digit
    .divide = division with remainder
    .digit = `0 ≤ r′ < D`
    .times = multiply the first line by `b`, and use the second
    .after = `d_i` is appended to the digits, so the line above is the invariant
real-digits-proof-period = _A period._ A remainder determines all later digits, so they repeat once it does.
    .again = this remainder also occurred `k` digits earlier
    .soon = the `i` earlier remainders are distinct, and lie between 1 and `D − 1`
real-digits-proof-ends =
    _The digits end_ if and only if some `|u|·b^j` is an integer, that is, every prime factor of the
    denominator of `u` divides `b`. So 0.1 never ends in binary.
    .whole = the invariant with `r = 0`
real-digits-proof-loops =
    _The loops end._ There are `n` digits to find. Moving the point multiplies or divides a positive `r/D` by
    `b ≥ 2` in each pass, so it soon passes its limit.
real-digits-proof-tenfold = _Errors of chopping add up._ Each is toward 0, so in this sum they cannot cancel.
    .short =
        each copy has the absolute value `q·b^(e−n) ≤ |u|`, and chopping a sum never increases its absolute
        value
real-digits-proof-value = _After the last digit_ `i = n`. For `u = 0`, both `q` and `r` are 0.
    .value = `w` is made of the digits of `q`
    .rest = multiply the invariant by `b^(e−n)`
    .result = `0 ≤ r < D`
real-digits-proof-relative = _The relative error_ in floating point.
    .large = once the point was moved, we had `r/D ≥ 1/b`
    .relative = divide the bound `b^(e−n)` on the error by this
real-digits-proof-divisions =
    _One division for each digit._ Each takes time proportional to `ℓ(D)`, and the space is that of `u` and
    the digits. Long division takes at most `10·ℓ(D) + 21` operations for each place of its quotient. The
    tenfold sum is not counted.
    .digits =
        each of `n` divisions has at most two places, and takes at most `12·ℓ(D) + 6` operations to scale
    .total =
        each of `n` divisions has at most two places, and takes at most `12·ℓ(D) + 6` operations to scale; the
        whole part costs no more than `ℓ(h) + 1` such divisions

real-digits-fault-keep-remainder = Forget to take the first digit out
real-digits-fault-keep-remainder-why =
    Each digit is found from the remainder of the digit before. With the old remainder, the first digit is
    found twice, and all later digits move one place right.
