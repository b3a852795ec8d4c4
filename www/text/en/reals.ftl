chapter-reals = Floating point

reals-parameter-precision = digits n
reals-example-absorption = Absorption
reals-example-cancellation = Cancellation
reals-example-tenth = 0.1 in binary
reals-example-negligible = Too small to subtract
reals-phase-align = align
reals-phase-columns = columns
reals-phase-normalize = normalize
reals-phase-digits = digits
reals-event-chop = the chopping of the operands
reals-event-normalize = the normalizing
reals-event-vanish = a result of zero
reals-label-result = the result
reals-label-next = its neighbour
reals-label-exact = exact

reals-remark-split = mantissa and exponent
reals-remark-leading = the `n` leading digits

reals-claim-chopped = The operands are chopped to `U` and `V`
reals-claim-normal = The mantissa has no leading zero
reals-claim-kept = It is the exact result `R`, chopped
reals-claim-vanished = The exact result is zero too
reals-claim-digit = What is written is one digit
float-add-claim-result = The relative error is within its bound
float-subtract-claim-result = The relative error is within its bound
float-multiply-claim-result = The relative error is within its bound
float-divide-claim-result = The relative error is within its bound

reals-chop = The machine keeps ⟨n⟩ significant digits and an exponent. So it works on ⟨U⟩ and ⟨V⟩, and any later digits are gone before it starts.
reals-normalize = Keep ⟨n⟩ digits from the first that is not 0, and chop the rest. Where that digit stands sets the exponent, ⟨g⟩.
reals-vanish = Every digit is 0, so there is none to lead. Zero has a form of its own.
reals-done = The result is ⟨w⟩. Against the exact ⟨R⟩ its relative error is ⟨≈δ⟩, where the bound is ⟨≈b^(1−n)⟩.
reals-done-zero = The result is exactly 0, so there is no error.
reals-ask-normalize = What are the result's mantissa, as a whole number of ⟨n⟩ digits, and its exponent?

reals-proof-idea = _Floating point_ keeps `n` digits from the first that is not 0. A float's neighbour is then at most `b^(1−n)` of its size away, whatever the exponent.
reals-proof-normalize = _Normalizing_ shifts the accumulator until its leading digit comes first. Shifting right chops; shifting left fills in zeros.
reals-proof-error = _The error_ is less than one unit of the last place kept, and the result is at least `b^(n−1)` such units. So the relative error is below `b^(1−n)`.

## Sum and difference

reals-event-order = the ordering
reals-event-zero = an operand of zero
reals-event-negligible = a subtrahend too small to matter
reals-event-align = an alignment
reals-event-absorb = absorption
reals-event-column = a column
reals-event-overflow = a carry out of the mantissa
reals-event-cancellation = cancellation
reals-remark-signs = subtract if `s < 0`
reals-remark-guard = one guard digit
reals-claim-ordered = The first is the larger in size
reals-claim-negligible = The smaller is too far below to matter
reals-claim-aligned = Equal places stand together
reals-claim-column = The column balances
reals-claim-accumulated = The accumulator holds the sum
reals-order =
    Put the larger in size first; it sets the sign and the exponent. { $s ->
        [-1] The signs make this a subtraction of magnitudes.
       *[other] The magnitudes are to be added.
    }
reals-zero = The other operand is 0, so this one is the result.
reals-negligible = The exponents are ⟨e⟩ and ⟨f⟩. So far below, the smaller is less than the error allowed, and the larger is returned as it is.
reals-align =
    Shift the smaller by ⟨d⟩, so that equal places meet, and keep one guard digit past the cut. In a
    subtraction, anything lost beyond that borrows from it.
reals-absorb = Shifted by ⟨d⟩, the smaller has no digit left within the mantissa. It will be absorbed: the sum is the larger number again.
reals-column =
    { $i ->
        [0] The guard column gives ⟨z_i⟩, and carries ⟨c_(i+1)⟩. It is kept in case leading digits cancel.
       *[other] This column gives ⟨z_i⟩, and carries ⟨c_(i+1)⟩, as with whole numbers.
    }
reals-overflow = A carry has left the mantissa. It becomes the leading digit, so one more will have to go at the other end.
reals-cancellation = Leading digits have cancelled, so shift left and fill in zeros. This step is exact, but any error in the operands now stands in front.
reals-ask-column = Which digit does the marked column give, and what does it carry?
reals-proof-align = _Aligning._ Digits can be added only in equal places. Shifting the smaller number drops only digits below the result's last.
reals-proof-guard = _One guard digit._ If the exponents differ by at most 1, nothing passes the guard, and the difference is exact. Otherwise at most one leading digit cancels, and the guard takes its place.

float-add-title = Floating-point addition
float-add-summary = Align, add, normalize; and how a small number is absorbed.
float-add-start = To add ⟨u⟩ and ⟨v⟩ with mantissas of ⟨n⟩ digits, their points must be lined up first.
float-add-fault-no-alignment = Add the mantissas as they are
float-add-fault-no-alignment-why = A mantissa's digits are worth `b^e` or `b^f` times their place. Unshifted, a column adds digits of different worth.

float-subtract-title = Floating-point subtraction
float-subtract-summary = Cancellation, and the one guard digit that tames it.
float-subtract-example-borrow = Lost digits borrow
float-subtract-start = To take ⟨v⟩ from ⟨u⟩ with mantissas of ⟨n⟩ digits, line up their points. Leading digits may cancel, so one spare digit is kept.
float-subtract-fault-no-guard = No guard digit
float-subtract-fault-no-guard-why = The digit that was dropped is small against the operands. After cancellation it is as large as the result itself.

## Product

float-multiply-title = Floating-point multiplication
float-multiply-summary = Mantissas multiply, exponents add, and half the digits go.
float-multiply-example-full = No leading zero
float-multiply-example-third = A third, thrice
float-multiply-phase-rows = rows
float-multiply-event-row = a row of the product
float-multiply-remark-row = add one row
float-multiply-claim-rows = The accumulator holds the rows so far
float-multiply-start = To multiply ⟨u⟩ by ⟨v⟩, nothing has to be aligned. The mantissas multiply and the exponents add.
float-multiply-row = The row of the digit ⟨y_j⟩ joins an accumulator of twice the length. Its low digits will go, but their carries count.
float-multiply-proof-rows = _The accumulator_ gets the exact product. Each mantissa is at least `1/b`, so that product has at most one leading zero.
float-multiply-fault-fixed-cut = Always keep the upper half
float-multiply-fault-fixed-cut-why = The product can begin with a zero. Cutting before shifting then keeps only `n − 1` true digits, and fills up with a 0.

## Quotient

float-divide-title = Floating-point division
float-divide-summary = Long division with zeros brought down, or Newton's doubling.
float-divide-variant-long = long
float-divide-variant-newton = Newton
float-divide-example-below = Leading zero
float-divide-example-newton = Doubling
float-divide-phase-reciprocal = reciprocal
float-divide-event-digit = a quotient digit
float-divide-event-guess = the first reciprocal
float-divide-event-double = a doubling of the precision
float-divide-event-product = the product with the reciprocal
float-divide-note-places = ⟨p⟩ places
float-divide-remark-bring-down = bring down a zero
float-divide-remark-spare = guard digits
float-divide-remark-guess = first approximation
float-divide-remark-product = the reciprocal from above
float-divide-claim-divided = This part is divided
float-divide-claim-so-far = The quotient is right so far
float-divide-claim-close = The reciprocal is within two units of its last place
float-divide-claim-near = The quotient is within one unit
float-divide-start = To divide ⟨u⟩ by ⟨v⟩, divide the mantissas and subtract the exponents. The quotient may begin with a 0, so one digit more is needed.
float-divide-digit = Dividing ⟨t⟩ by ⟨y⟩ gives the digit ⟨z_i⟩, and leaves ⟨r⟩. The dividend has no more digits, so a 0 comes down next.
float-divide-last-digit = Dividing ⟨t⟩ by ⟨y⟩ gives the last digit, ⟨z_i⟩. The remainder ⟨r⟩ is dropped.
float-divide-guess = A short division gives the first ⟨p⟩ places of the reciprocal of `0.`⟨y⟩.
float-divide-double = Newton's step squares the error, so ⟨p⟩ places are now right, but for the very last.
float-divide-product = The mantissa times the reciprocal gives ⟨z⟩. Rounding the reciprocal up makes a quotient that fits come out exactly.
float-divide-ask-digit = How many times does ⟨y⟩ go into ⟨t⟩?
float-divide-proof-long = _Scaled long division._ Two mantissas have a quotient between `1/b` and `b`, so `n + 1` digits hold at least `n` that count, and those are exact.
float-divide-proof-newton = _Newton's way_ ends within one unit above the chopped quotient. So its last place may differ from long division's, within the same bound.
float-divide-fault-one-short = Find only n digits
float-divide-fault-one-short-why = When `x < y` the first digit is 0 and does not count. Normalizing then shifts in a 0 where a true digit belongs.

## Comparison

float-compare-title = Comparing floats
float-compare-summary = Sign, then exponent, then mantissa.
float-compare-example-exponents = By exponent
float-compare-example-equal = Equal once chopped
float-compare-phase-signs = sign
float-compare-phase-exponents = exponent
float-compare-phase-mantissas = mantissa
float-compare-event-signs = different signs
float-compare-event-same-sign = the same sign
float-compare-event-exponents = different exponents
float-compare-event-same-exponent = the same exponent
float-compare-event-mantissas = a comparison of mantissas
float-compare-remark-signs = by sign
float-compare-remark-exponents = by exponent
float-compare-remark-mantissas = by mantissa
float-compare-claim-signs = The signs are compared
float-compare-claim-exponents = The exponents order the sizes
float-compare-claim-mantissas = The mantissas order the sizes
float-compare-start = Which is larger, ⟨u⟩ or ⟨v⟩? Normalized floats can be compared part by part, without subtracting.
float-compare-signs = The signs differ, and that decides it.
float-compare-same-sign = The signs agree. Unless both are zero the sizes decide, in reverse if they are negative.
float-compare-exponents = The exponents are ⟨e⟩ and ⟨f⟩. No mantissa has a leading zero, so the larger exponent has the larger size.
float-compare-same-exponent = Both exponents are ⟨e⟩, so the digits are aligned already.
float-compare-mantissas = Compare ⟨x⟩ with ⟨y⟩ as natural numbers. For negative floats the order turns round.
float-compare-done = The sign of the difference is ⟨sign⟩. That is exact for the chopped numbers, which may be equal where the typed ones were not.
float-compare-ask = By this part alone, is the sign of `U − V` 1 or −1, or is it 0 so far?
float-compare-proof-signs = _Signs._ A negative number is below zero, and zero below a positive one.
float-compare-proof-exponents = _Exponents._ A normalized float lies from `b^(e−1)` to below `b^e` in size. For different exponents these ranges do not overlap.
float-compare-proof-mantissas = _Mantissas._ With the same sign and exponent, the difference is that of the mantissas, times a factor with that sign.
float-compare-fault-no-flip = Turn the order only for equal exponents
float-compare-fault-no-flip-why = A common slip. Exponents order sizes, and of any two negative numbers the larger in size is the smaller.

## The digits of a real number

real-digits-title = Digits after the point
real-digits-summary = Periods, neighbours, and why ten times 0.1 misses 1.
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
real-digits-claim-scaled = The first digit will not be 0
real-digits-claim-whole = A whole part and a proper fraction
real-digits-claim-next = Times the base, one digit comes out
real-digits-claim-place = It is the digit of this place
real-digits-claim-short = Chopping never adds
real-digits-claim-relative = The relative error is within its bound
real-digits-claim-result = It is the neighbour toward zero
real-digits-start = In base ⟨b⟩, the digits of ⟨u⟩ may never end. The machine keeps ⟨n⟩ of them.
real-digits-scale = Move the point until the first digit after it is not 0. The exponent ⟨e⟩ remembers how far, and the fraction ⟨r⟩ over ⟨D⟩ is left.
real-digits-whole = The point stays where it is. Before it stands ⟨h⟩, and the fraction ⟨r⟩ over ⟨D⟩ is left.
real-digits-digit = Times ⟨b⟩, the next digit moves in front of the point: ⟨r′·b = d_i·D + r⟩.
real-digits-period = The digit is ⟨d_i⟩, and the remainder ⟨r⟩ has come before. So the digits repeat for ever, with a period of ⟨k⟩.
real-digits-ends = The digit is ⟨d_i⟩, and nothing remains. The number is exact in this base, and any further digits are 0.
real-digits-tenfold = Adding ten of these gives ⟨s⟩, not ⟨=10·u⟩. Whatever is chopped, from the number or from a sum, is missing from the total.
real-digits-tenfold-exact = Adding ten of these gives ⟨s⟩ exactly, since nothing had to be chopped.
real-digits-done =
    The machine holds ⟨w⟩, which is off by ⟨≈|u − w|⟩. { $variant ->
       *[floating] A floating point bounds that error relative to the number.
        [fixed] A fixed point bounds that error absolutely, however small the number.
    }
real-digits-ask = Multiply ⟨r′⟩ over ⟨D⟩ by ⟨b⟩. What is the digit, and what is the new remainder?
real-digits-proof-idea = _Every real number_ has digits, and just one such sequence that does not end in `b − 1` for ever. A machine keeps a fixed number: after the point, or after the first that is not 0.
real-digits-proof-digit = _One digit._ If `r/D < 1`, then `b·r/D < b`. Its whole part is a digit, and its fractional part holds all the later ones.
real-digits-proof-period = _A period._ There are only `D` remainders, so one must return. It is 0 just if every prime of the reduced denominator divides the base. So 0.1 never ends in binary, since 5 does not divide 2.
real-digits-proof-bound = _The error._ What is chopped is less than one unit of the last place kept.
real-digits-proof-tenfold = _Errors add up._ Chopping always errs toward zero, so in a sum the errors cannot cancel.
real-digits-fault-keep-remainder = Forget to take the first digit out
real-digits-fault-keep-remainder-why = Each digit is read from what the ones before have left. With the old remainder, the first digit comes twice, and all others a place late.
