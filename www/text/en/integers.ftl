chapter-integers = Integers

integers-example-like = Like signs
integers-example-zero = Zero
integers-phase-magnitude = magnitude
integers-phase-sign = sign
integers-event-like = like signs
integers-event-unlike = unlike signs
integers-event-difference = a difference of magnitudes
integers-event-cancel = magnitudes that cancel
integers-event-sign = the choice of the sign
integers-event-magnitude = the work on the magnitudes
integers-remark-signed = sign and magnitude
integers-remark-natural = on natural numbers
integers-remark-like = like signs
integers-remark-compare = compare the magnitudes
integers-ask-magnitude = What is the magnitude of the result?
integers-ask-sign = Is the sign of the result 1, 0 or −1?

## Sum and difference

integers-claim-like = Like signs add their magnitudes
integers-claim-larger = The magnitudes are compared
integers-claim-unlike = Unlike signs subtract them
integers-claim-sign = The sign is that of the sum
integers-like = ⟨u′⟩ and ⟨v′⟩ point the same way, so their lengths add up, to ⟨m⟩.
integers-unlike = ⟨u′⟩ and ⟨v′⟩ do not point the same way. Natural numbers can only take the smaller from the larger, so compare the magnitudes first.
integers-difference = The shorter arrow takes back part of the longer one, and a length of ⟨m⟩ is left.
integers-cancel = The magnitudes are equal, so the second arrow leads straight back to 0.
integers-sign = The result's sign is ⟨σ⟩: that of the longer arrow, or 0 if nothing is left. Zero has one form only.
integers-proof-idea = _Sign and magnitude._ An integer is `sgn(u)·|u|`. Every operation is then a rule for the signs, and an operation on natural numbers.
integers-proof-like = _Like signs_ can be taken out: `σ·|u| + σ·|v| = σ·(|u| + |v|)`.
integers-proof-unlike = _Unlike signs_ leave a difference. Taking out the sign of the larger magnitude makes it a natural number.
integers-proof-sign = _The sign_ is the one taken out. It must be 0 when the magnitude is, or there would be two zeros that compare as different.

integer-add-title = Integer addition
integer-add-summary = Like signs add; with unlike signs the larger magnitude wins.
integer-add-start = To add ⟨u⟩ and ⟨v⟩, lay the second arrow at the tip of the first. The signs say whether their lengths add or subtract.
integer-add-done = ⟨u + v = w⟩. All the digit work was on natural numbers.
integer-add-fault-first-sign = Keep the sign of u
integer-add-fault-first-sign-why = The magnitudes were subtracted the other way round, because `v` is the larger. So it is the sign of `v` that was taken out.

integer-subtract-title = Integer subtraction
integer-subtract-summary = Turn the second number round, and add.
integer-subtract-event-negate = the change of sign
integer-subtract-claim-negated = To subtract is to add the negative
integer-subtract-start = To take ⟨v⟩ from ⟨u⟩ needs no algorithm of its own. Among the integers, either may be the larger.
integer-subtract-negate = Turn the second arrow round, to ⟨v′⟩. That changes only the sign, and what is left is an addition.
integer-subtract-done = ⟨u − v = w⟩. All the digit work was on natural numbers.
integer-subtract-fault-negate-u = Negate the wrong operand
integer-subtract-fault-negate-u-why = The addition is sound, but it is given `v − u`. Only the number that is subtracted turns round.

## Product

integer-multiply-title = Integer multiplication
integer-multiply-summary = Signs and magnitudes multiply apart.
integer-multiply-event-zero = a factor of zero
integer-multiply-claim-signs = The signs multiply
integer-multiply-claim-magnitudes = The magnitudes multiply
integer-multiply-start = To multiply ⟨u⟩ by ⟨v⟩, stretch the arrow by the magnitude of `v`, and turn it round if `v` is negative.
integer-multiply-like = The signs agree, so the product is positive: turning round twice is not turning at all.
integer-multiply-unlike = Exactly one factor is negative, so the product is.
integer-multiply-zero = One factor is 0, whose sign is 0. So is the product's, and no negative zero can arise.
integer-multiply-magnitude = ⟨|u|·|v| = m⟩, by any method for natural numbers.
integer-multiply-done = ⟨u·v = w⟩. The sign cost nothing.
integer-multiply-proof-sign = _The signs_ are the numbers 1, 0 and −1, and multiply as such. Giving zero a sign of its own spares it a special case.
integer-multiply-proof-magnitude = _The magnitudes_ are what remains once the factors are reordered: `u·v = sgn(u)·sgn(v)·|u|·|v|`.
integer-multiply-fault-stay-negative = A negative u makes the product negative
integer-multiply-fault-stay-negative-why = Both signs are factors of the product, and `(−1)·(−1) = 1`.

## Quotient

integer-divide-title = Integer division
integer-divide-summary = Toward zero or downward: the two differ below zero.
integer-divide-event-quotient = a quotient that is also the floor
integer-divide-event-truncate = a quotient above the floor
integer-divide-event-remainder = the remainder's sign
integer-divide-row-magnitudes = magnitudes
integer-divide-row-truncated = toward zero
integer-divide-row-floored = floor, for contrast
integer-divide-remark-truncated = rounded toward zero
integer-divide-claim-divided = The magnitudes are divided
integer-divide-claim-quotient = The quotient has the sign of a product
integer-divide-claim-floor = It is one above the floor
integer-divide-claim-remainder = The remainder has the sign of `u`
integer-divide-start = To divide ⟨u⟩ by ⟨v⟩, go from 0 toward `u` in whole steps of the divisor, without passing it.
integer-divide-magnitude = Leave the signs aside: ⟨|u| = m·|v| + n⟩.
integer-divide-quotient = The quotient takes the sign that a product would, which makes it ⟨q⟩. Here that is also the floor.
integer-divide-truncate = The signs differ, so the quotient is ⟨q⟩. It is cut toward zero; the floor, ⟨=⌊u/v⌋⟩, would step past `u`.
integer-divide-remainder = What is left of the way still points toward `u`, so the remainder is ⟨r⟩.
integer-divide-done = ⟨u = q·v + r⟩. Rust and C divide this way; Python takes the floor, and then the remainder has the divisor's sign.
integer-divide-ask-magnitude = What are the quotient and the remainder of the magnitudes?
integer-divide-ask-quotient = With its sign, what is the quotient?
integer-divide-ask-remainder = With its sign, what is the remainder?
integer-divide-proof-sign = _The signs._ Multiply `|u| = m·|v| + n` by `sgn(u)`. That gives `u = q·v + r`, with `r` of the sign of `u` and smaller than `v` in size.
integer-divide-proof-floor = _Not the floor._ For a negative quotient that is not whole, cutting toward zero rounds up. A common slip is to call this `⌊u/v⌋`.
integer-divide-fault-quotient-sign = Give the remainder the quotient's sign
integer-divide-fault-quotient-sign-why = In `q·v` the sign of `v` occurs twice and drops out. The remainder has no factor `v`, so it must not get that sign at all.

## Greatest common divisor

gcd-title = Euclid's algorithm
gcd-summary = Cut squares from a rectangle until none of it is left.
gcd-example-fibonacci = Fibonacci
gcd-example-signs = Negative
gcd-phase-divisions = divisions
gcd-event-swap = a division that only swaps
gcd-event-divide = a division with a remainder
gcd-event-exact = a division with none
gcd-claim-divided = This is a division with remainder
gcd-claim-unchanged = The gcd is unchanged
gcd-claim-few = Few divisions, for `λ` bits in the smaller
gcd-start = The greatest common divisor of ⟨u⟩ and ⟨v⟩ is the side of the largest square that tiles this rectangle. Signs do not matter.
gcd-swap = ⟨x⟩ is less than ⟨y⟩, so all of it remains, and the two just change places.
gcd-divide = ⟨x = q·y + r⟩: cut off the squares of side ⟨y⟩. A tile that fits the rectangle fits these, and so fits the strip that is left.
gcd-exact = ⟨x = q·y⟩, with nothing left. These squares tile the last strip, and so every square before it.
gcd-done = The greatest common divisor is ⟨w⟩, and the count of divisions ⟨k⟩. Consecutive Fibonacci numbers take the most, since their quotients are 1.
gcd-ask = What is left of ⟨x⟩ after dividing by ⟨y⟩?
gcd-proof-idea = _Common divisors_ do not depend on signs, and every number divides 0. So `gcd(x, 0) = x`.
gcd-proof-unchanged = _The invariant._ If `x = q·y + r`, whatever divides `y` and one of `x` and `r` divides the other. The pairs have the same common divisors.
gcd-proof-end = _It ends_, since the remainders fall and cannot go below 0. The last one above 0 is the answer.
gcd-proof-count = _Counting._ Read backwards, the remainders grow at least as Fibonacci numbers do, by a factor of about 1.618. That allows 1.44 divisions for each bit.
gcd-fault-stop-at-one = Stop at a remainder of 1
gcd-fault-stop-at-one-why = The invariant gives `gcd(x, y)`, which is `x` only when `y = 0`. With `y = 1` it is 1.
