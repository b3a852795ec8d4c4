chapter-polynomials = Polynomials

polynomials-example-cancel = Cancelling
polynomials-example-modular = Modular
polynomials-phase-coefficients = coefficients
polynomials-phase-power = power { $number }
polynomials-title-polynomials = As polynomials
polynomials-title-numbers = As numbers, at `x = 10`
polynomials-event-coefficient = a power that both have
polynomials-event-copy = a power that only one has
polynomials-event-trim = a leading term that cancels

polynomials-remark-powers = in any order
polynomials-remark-return = without leading zeros

polynomials-claim-coefficient = Each power stands alone
polynomials-claim-zero = What is dropped is zero
polynomials-claim-degree = The degree cannot rise
polynomials-claim-at-ten = At `x = 10` it is the arithmetic of numbers

polynomials-trim = The coefficient of `x^⟨l⟩` has come to 0. A polynomial has no leading zero, so the degree falls.
polynomials-ask = What is the coefficient of `x^⟨i⟩`?

polynomials-proof-idea = _Like terms._ A polynomial is a row of coefficients, as a number is a row of digits. But a coefficient may be of any size.
polynomials-proof-apart = _No carries._ Since nothing has to be brought into a range, no power affects another. They could all be done at once.
polynomials-proof-degree = _The degree_ falls only if a leading coefficient comes to zero. Whether it does can be seen from that power alone.
polynomials-proof-numbers = _Numbers are values._ Putting `x = b` respects sums, differences and products. So arithmetic on numbers is arithmetic on polynomials, followed by carrying.

## Addition

poly-add-title = Polynomial addition
poly-add-summary = Column addition with the carries left out.
poly-add-start = To add ⟨u⟩ and ⟨v⟩, line up equal powers, just as the digits of two numbers are lined up.
poly-add-coefficient = For `x^⟨i⟩`, ⟨u_i + v_i ≡ w_i⟩. A coefficient need not be a digit, so nothing is ever carried.
poly-add-copy = Only one polynomial has a term in `x^⟨i⟩`, so the coefficient is ⟨w_i⟩. No carry can come to change it.
poly-add-done = The sum is ⟨w⟩. Numbers get the same column totals, and then carry to make digits of them.
poly-add-fault-carry = Keep only the last digit
poly-add-fault-carry-why = Ten of one power make one of the next only if `x` is 10. In a polynomial `x` is unknown, so a coefficient must be kept whole.

## Subtraction

poly-subtract-title = Polynomial subtraction
poly-subtract-summary = A negative coefficient does what a borrow would.
poly-subtract-claim-cancels = The degree falls only where both agree
poly-subtract-start = To take ⟨v⟩ from ⟨u⟩, line up equal powers. Neither has to be the larger.
poly-subtract-coefficient = For `x^⟨i⟩`, ⟨u_i − v_i ≡ w_i⟩. A coefficient need not be a digit, so nothing is ever borrowed.
poly-subtract-copy = Only one polynomial has a term in `x^⟨i⟩`. The other counts as 0, so ⟨u_i − v_i ≡ w_i⟩.
poly-subtract-done = The difference is ⟨w⟩. Numbers get the same column totals, and then borrow to make digits of them.
poly-subtract-fault-no-negation = Copy the longer one's top as it is
poly-subtract-fault-no-negation-why = Addition may copy what only one side has. In a difference, the terms that only `v` has are taken from 0, and change their sign.

## Multiplication

poly-multiply-title = Polynomial multiplication
poly-multiply-summary = A grid of products, summed along its diagonals.
poly-multiply-variant-rows = rows
poly-multiply-variant-columns = columns
poly-multiply-phase-row = row { $number }
poly-multiply-event-product = a product with more to come
poly-multiply-event-complete = the last product of a diagonal
poly-multiply-note-carried = after carrying

poly-multiply-remark-rows = row by row
poly-multiply-remark-diagonals = diagonal by diagonal

poly-multiply-claim-gather = The product joins its power
poly-multiply-claim-diagonal = The coefficient is its whole diagonal

poly-multiply-start = Each term of ⟨u⟩ meets each term of ⟨v⟩, which makes a grid. Products of the same power lie on one diagonal.
poly-multiply-product = ⟨u_i·v_j⟩ belongs to the power ⟨i + j = k⟩, whose coefficient becomes ⟨w_k⟩. More of this diagonal is to come.
poly-multiply-complete = ⟨u_i·v_j⟩ is the last product on the diagonal of `x^⟨k⟩`. Its coefficient ⟨w_k⟩ is final, since no carry will reach it.
poly-multiply-done = The product is ⟨w⟩. Long multiplication forms the same diagonals, and then carries.
poly-multiply-ask = The coefficient of `x^⟨k⟩` is ⟨w′⟩ so far. What is it after ⟨u_i·v_j⟩?

poly-multiply-proof-grid = _Multiply out._ The product is the sum of all `u_i·v_j·x^(i+j)`. The variants differ only in the order of adding.
poly-multiply-proof-diagonal = _Collect powers._ The coefficient of `x^k` is the sum over `i + j = k`. Such a sum is a convolution, and the fast methods are ways to get it cheaply.
poly-multiply-proof-degree = _Degrees add_, unless the leading coefficients multiply to zero. That can happen only modulo a number that is not prime.

poly-multiply-fault-overwrite = Overwrite instead of adding
poly-multiply-fault-overwrite-why = Several pairs have the same `i + j`. Each now erases the one before, so a diagonal keeps only its last product.

## Division

poly-divide-title = Polynomial division
poly-divide-summary = It looks like long division, but never guesses, and gives other answers.
poly-divide-example-fractions = Fractions
poly-divide-example-exact = No remainder
poly-divide-event-short = a dividend of lower degree
poly-divide-event-term = a term of the quotient
poly-divide-event-subtract = a subtraction

poly-divide-remark-drop = drop the leading term

poly-divide-claim-term = The term matches the leading coefficient
poly-divide-claim-balance = Nothing is lost
poly-divide-claim-falls = The remainder's degree falls

poly-divide-start = To divide ⟨u⟩ by ⟨v⟩, remove the leading term again and again, until what is left has a lower degree than the divisor.
poly-divide-short = The dividend already has a lower degree than the divisor. The quotient is 0, and all of it remains.
poly-divide-term = The leading coefficients give the term exactly: ⟨r_(j+m)/v_m = q_j⟩. It may be negative or a fraction, so it never needs correcting.
poly-divide-subtract = Subtract ⟨q_j⟩ times the divisor, moved up by `x^⟨j⟩`. The leading term cancels, and ⟨r⟩ is left.
poly-divide-term-assumed = The term is taken to be ⟨q_j⟩, as if the divisor led with 1. But it leads with ⟨v_m⟩, and ⟨q_j·v_m ≠ r_(j+m)⟩.
poly-divide-subtract-assumed = Subtract ⟨q_j⟩ times the divisor, moved up by `x^⟨j⟩`. The leading term does not cancel, but is dropped all the same, and ⟨r⟩ is left.
poly-divide-done =
    The quotient is ⟨q⟩ and the remainder ⟨r⟩. At `x = 10` that is still a true equation, but a low degree
    does not make a small number, so it need not be the division of the numbers.
poly-divide-ask = The remainder leads with ⟨r_(j+m)⟩ and the divisor with ⟨v_m⟩. What is the coefficient of `x^⟨j⟩` in the quotient?

poly-divide-proof-idea = _The invariant_ is `u = q·v + r`. It is true at the start, when `q = 0` and `r = u`.
poly-divide-proof-term = _An exact term._ Coefficients can be divided, so `q_j·v_m` equals the remainder's leading coefficient. Digits cannot, which is why numbers must guess.
poly-divide-proof-falls = _The degree falls_ with each subtraction, and what `r` loses `q·v` gains. The loop ends with `deg(r) < deg(v)`.
poly-divide-proof-numbers = _Not so for numbers._ Putting `x = b` keeps the equation, but not `0 ≤ r < v`, and the quotient need not even be whole. Of the four operations, only division does not carry over.

poly-divide-fault-monic = Assume that the divisor leads with 1
poly-divide-fault-monic-why = The leading term is dropped on trust, since it should cancel. It does only if `q_j·v_m` equals it.
