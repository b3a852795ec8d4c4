chapter-rationals = Rational numbers

rationals-example-smaller = Much smaller
rationals-example-coprime = Nothing cancels
rationals-phase-denominator = denominator
rationals-phase-sum = sum
rationals-phase-reduce = reduce
rationals-phase-cancel = cancel
rationals-phase-multiply = multiply
rationals-event-zero = an operand of zero
rationals-title-denominators = The denominator
rationals-title-sizes = Denominator's digits
rationals-bar-naive = multiplied out
rationals-bar-ours = cancelled first
rationals-claim-lowest = It is in lowest terms
rationals-remark-parts = numerator and denominator
rationals-done-unreduced = The value ⟨w⟩ is right, but the algorithm left ⟨w_1⟩ over ⟨w_2⟩, which is not in lowest terms.
rationals-proof-idea = _Lowest terms_ give each number one form, and the shortest. Reducing only at the end would take a gcd of the largest numbers, so factors are cancelled as early as they can be.

## Sum and difference

rationals-event-common = denominators with a common factor
rationals-event-coprime = coprime denominators
rationals-event-expand = the common denominator
rationals-event-sum = the sum of the numerators
rationals-event-cancel = a sum that can be reduced
rationals-event-lowest = a sum already in lowest terms
rationals-remark-sum = the sum is `t/n`
rationals-remark-second = what still cancels
rationals-claim-common = This is all that the denominators share
rationals-claim-expanded = Each fraction keeps its value
rationals-claim-tops = The numerators are added
rationals-claim-identity = Only a factor of `d` can cancel
rationals-zero = One term is 0, so the result is the other, which is in lowest terms already.
rationals-common = The denominators share the factor ⟨d⟩. A common denominator needs it only once.
rationals-coprime = The denominators share nothing, so their product is the least common one, and nothing will cancel later.
rationals-expand = Each fraction gets only the factor that its denominator lacks. That makes ⟨n⟩, where multiplying out would make ⟨=u_2·v_2⟩.
rationals-sum = Over one denominator, the numerators add: ⟨x + y = t⟩.
rationals-cancel = The sum and its denominator share ⟨e⟩. Only a factor of ⟨d⟩ can cancel from a sum that is not 0, so that gcd is of small numbers.
rationals-lowest = Only what the sum ⟨t⟩ shares with ⟨d⟩ could cancel, and they are coprime.
rationals-ask-common = What is the greatest common divisor of ⟨u_2⟩ and ⟨v_2⟩?
rationals-ask-expand = Bring both to the least common denominator. What are the two numerators, and that denominator?
rationals-ask-sum = What is the numerator of the sum?
rationals-ask-second = What is the largest factor that cancels from ⟨t⟩ over ⟨n⟩?
rationals-proof-common = _The least denominator._ With `u_2 = d·u′_2` and `v_2 = d·v′_2`, both divide `d·u′_2·v′_2`, and `u′_2` and `v′_2` are coprime.
rationals-proof-identity = _What can cancel._ A prime factor of `u′_2` divides `y`, but neither `u_1` nor `v′_2`, so it does not divide `t`. The same goes for `v′_2`. That leaves `d`.

rational-add-title = Adding fractions
rational-add-summary = Cancelling first keeps every number small.
rational-add-start = To add ⟨u⟩ and ⟨v⟩, they need a common denominator. The product of the two would do, but may be far too large.
rational-add-done = ⟨u + v = w⟩, in lowest terms, with no gcd of the large numbers.
rational-add-fault-no-second-gcd = Skip the second gcd
rational-add-fault-no-second-gcd-why = The value is right, but the least common denominator need not be the sum's. Later operations trust lowest terms, and would go wrong.

rational-subtract-title = Subtracting fractions
rational-subtract-summary = Change one sign, and add.
rational-subtract-event-negate = the change of sign
rational-subtract-remark-negate = add the negative
rational-subtract-claim-negated = To subtract is to add the negative
rational-subtract-start = To take ⟨v⟩ from ⟨u⟩, add its negative. The sign lives in the numerator.
rational-subtract-negate = The second numerator becomes ⟨v_1⟩. The fraction is still in lowest terms, and what is left is an addition.
rational-subtract-done = ⟨u − v = w⟩, in lowest terms, with no gcd of the large numbers.
rational-subtract-fault-negate-u = Negate the wrong operand
rational-subtract-fault-negate-u-why = A common slip. The addition is sound, but it is given `v − u`.

## Product and quotient

rationals-event-first-cross = the first cancelling
rationals-event-second-cross = the second cancelling
rationals-event-top = the new numerator
rationals-event-bottom = the new denominator
rationals-remark-cross = cancel across
rationals-claim-cross = This is all that cancels across
rationals-claim-top = The numerators multiply
rationals-claim-bottom = The denominators multiply
rationals-zero-factor = One factor is 0, so the result is 0, which is written over 1.
rationals-first-cross = The first numerator ⟨u_1⟩ and the second denominator ⟨v_2⟩ share ⟨d_1⟩. Cancel it now, while they are short.
rationals-second-cross = The other way across, ⟨v_1⟩ and ⟨u_2⟩ share ⟨d_2⟩. Within each fraction there was nothing to cancel.
rationals-top = What is left of the numerators multiplies: ⟨u′_1·v′_1 = w_1⟩.
rationals-bottom = So does what is left of the denominators: ⟨u′_2·v′_2 = w_2⟩. No further gcd is needed.
rationals-ask-first = What cancels between ⟨u_1⟩ and ⟨v_2⟩?
rationals-ask-other = What cancels between ⟨v_1⟩ and ⟨u_2⟩?
rationals-ask-top = What is the numerator of the result?
rationals-proof-cross = _Across._ There are four pairs of a numerator and a denominator. Two are coprime from the start, so two gcds deal with the rest.
rationals-proof-lowest = _Nothing more._ A prime in both products would divide one numerator and one denominator, and now no such pair shares one.

rational-multiply-title = Multiplying fractions
rational-multiply-summary = Cancel across, then multiply what is left.
rational-multiply-start = To multiply ⟨u⟩ by ⟨v⟩, first cancel whatever would cancel afterwards. Two short gcds are cheaper than a long one.
rational-multiply-done = ⟨u·v = w⟩. No number on the way was longer than the operands or the result.
rational-multiply-fault-one-gcd = Cancel one way only
rational-multiply-fault-one-gcd-why = The value is right, but one pair of a numerator and a denominator still shares a factor, so the result is not in lowest terms.

rational-divide-title = Dividing fractions
rational-divide-summary = Turn the divisor over, and keep its sign on top.
rational-divide-event-invert = the inversion
rational-divide-remark-invert = the reciprocal
rational-divide-claim-inverted = It is the reciprocal, with the sign on top
rational-divide-start = To divide ⟨u⟩ by ⟨v⟩, multiply by the reciprocal. For fractions that costs nothing, and there is no remainder.
rational-divide-invert = Turned over, the divisor is ⟨v_1⟩ over ⟨v_2⟩. The sign stays on top, since a denominator is a natural number.
rational-divide-done = ⟨u/v = w⟩, exactly.
rational-divide-ask-invert = What are the numerator and the denominator of the divisor's reciprocal?
rational-divide-fault-lost-sign = Swap the magnitudes only
rational-divide-fault-lost-sign-why = A denominator has no sign to take. The numerator's must be handed to the new numerator, or it is lost.

## Comparison

rational-compare-title = Comparing fractions
rational-compare-summary = Two cross products, and no division.
rational-compare-example-negative = Negative
rational-compare-example-equal = Equal
rational-compare-event-signs = different signs
rational-compare-event-same-sign = the same sign
rational-compare-event-left = the first cross product
rational-compare-event-right = the second cross product
rational-compare-event-equal = equal cross products
rational-compare-event-differ = different cross products
rational-compare-remark-signs = compare the signs
rational-compare-remark-cross = cross products
rational-compare-claim-signs = The signs are compared
rational-compare-claim-expanded = The numerator over the common denominator
rational-compare-claim-order = The cross products are compared
rational-compare-start = Which is larger, ⟨u⟩ or ⟨v⟩? Digits could agree for a long way, but two products settle it exactly.
rational-compare-signs = The numerators have different signs, and denominators are positive. That decides it with no arithmetic.
rational-compare-same-sign = The signs agree, so the sizes must decide. Think of both over the product of the denominators.
rational-compare-left = Over that denominator, the first numerator is ⟨u_1·v_2 = x⟩.
rational-compare-right = The second is ⟨v_1·u_2 = y⟩. The denominator itself is the same for both, and need not be worked out.
rational-compare-equal = The cross products are equal, and so are the fractions.
rational-compare-differ = ⟨x⟩ and ⟨y⟩ stand over the same positive denominator, so the fractions are in their order.
rational-compare-done = The sign of ⟨u − v⟩ is ⟨sign⟩. No gcd was needed, since nothing is kept.
rational-compare-ask-left = What is the first numerator times the second denominator?
rational-compare-ask-right = What is the second numerator times the first denominator?
rational-compare-ask-order = Is the sign of `x − y` 1, 0 or −1?
rational-compare-proof-signs = _Signs._ A denominator is positive, so a fraction has the sign of its numerator.
rational-compare-proof-cross = _Cross products._ `u − v = (u_1·v_2 − v_1·u_2)/(u_2·v_2)`, and a positive denominator does not change the sign.
rational-compare-fault-magnitudes-only = Compare the magnitudes
rational-compare-fault-magnitudes-only-why = The cross products are integers. Of two negative ones, the one with the larger magnitude is the smaller.
