rational-compare-figure = The two fractions, brought to one denominator line by line, above two bars of their lengths.
rational-compare-title = Comparing fractions
rational-compare-summary = Two cross products, and no division.
rational-compare-title-ends = Their ends, enlarged
rational-compare-keywords = rational order less greater cross multiplication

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

rational-compare-symbols =
    `s`: the order found so far: 1, 0 or −1
    `sign`: the result: 1 if `u > v`, 0 if `u = v`, −1 if `u < v`

rational-compare-claim-signs = The signs are compared
rational-compare-claim-expanded = The numerator over the common denominator
rational-compare-claim-order = The cross products are compared

rational-compare-start =
    To compare ⟨u⟩ and ⟨v⟩, look at their signs first. If the signs do not decide, two products will.
rational-compare-signs =
    ⟨?sgn(u_1) ≠ sgn(v_1)⟩ The numerators have different signs, and denominators are positive. So the signs
    decide the order.
rational-compare-same-sign =
    ⟨?sgn(u_1) = sgn(v_1)⟩ The signs are the same, so write both fractions over the product of their
    denominators.
rational-compare-left = Over that denominator, the first numerator is ⟨u_1·v_2 = x⟩.
rational-compare-right = The second numerator is ⟨v_1·u_2 = y⟩. The common denominator need not be computed.
rational-compare-equal = ⟨?x = y⟩ The cross products are equal, and so are the fractions.
rational-compare-differ =
    ⟨?x < y⟩ ⟨x < y⟩, and the common denominator is positive, so ⟨u < v⟩.
    ⟨?x > y⟩ ⟨x > y⟩, and the common denominator is positive, so ⟨u > v⟩.
rational-compare-done = The sign of ⟨u − v⟩ is ⟨sign⟩. No gcd was needed, since no fraction is returned.

rational-compare-ask-left = What is the first numerator times the second denominator?
rational-compare-ask-right = What is the second numerator times the first denominator?
rational-compare-ask-order = Is the sign of `x − y` 1, 0 or −1?

rational-compare-theorem =
    For fractions `u` and `v` with positive denominators, the algorithm returns `sgn(u − v)`, with at most two
    multiplications of integers.
rational-compare-proof-cross = _The cross products have the order of the fractions._
    .times = `u = u_1/u_2`, `v = v_1/v_2`
    .goal = the factor `u_2·v_2` is positive, so it keeps the sign
rational-compare-proof-signs = _Different signs decide._
    .top = denominators are positive
    .after = of two numbers with different signs, the one with the greater sign is the greater
rational-compare-proof-left = _The first product._
    .after = the invariant, with `x = u_1·v_2`
rational-compare-proof-right = _The second product._
    .after = the invariant, with `y = v_1·u_2`
rational-compare-proof-order = _The products are compared._
    .sign = they are compared as integers, with their signs
    .after = put `s` into the invariant
rational-compare-proof-end = _The order is known._
    .result = shown both for different signs and for equal signs
rational-compare-proof-products =
    _At most two products._ The time is quadratic and the space linear in `L`. Above 64 digits Karatsuba's
    method may be used, and the count is only a guide.
    .rows = a product by rows takes 5 operations for each pair of digits, and 2 more

rational-compare-fault-magnitudes-only = Compare the magnitudes
rational-compare-fault-magnitudes-only-why =
    The cross products are integers. Of two negative ones, the one with the larger magnitude is the smaller.
