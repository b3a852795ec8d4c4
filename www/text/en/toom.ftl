toom-title = Toom's method
toom-summary = Multiply at a few points, and interpolate the product by differences.
toom-title-curves = Each to its own scale
toom-station-coefficients = differences
toom-station-carries = Newton's form
toom-action-carries = put in `b^k`
toom-figure = A map of the stages, a table of values or differences, the parts as coefficients, the curves through the values, and the calls.
toom-keywords = Toom Cook Newton interpolation finite differences divide and conquer epsilon

toom-parameter-variant = split
toom-parameter-parts = parts
toom-variant-fixed = fixed
toom-variant-growing = growing

toom-example-two = Two parts
toom-example-zeros = Zero parts
toom-example-long = Long

toom-phase-points = points
toom-phase-differences = differences
toom-phase-newton = Newton's form

toom-event-direct = a direct product
toom-event-split = a split
toom-event-evaluate = an evaluation
toom-event-product = a product at a point
toom-event-difference = a column of differences
toom-event-horner = a step of Newton's form

toom-remark-value = value of a polynomial
toom-remark-differences = finite differences
toom-remark-horner = Horner's scheme
toom-remark-assumed-right = assumed to be right

toom-symbols =
    `n`: the length of the longer operand
    `r`, `parts`: each operand is cut into `r + 1` parts
    `k`: the length of a part
    `cutoff`, `c`: if an operand has at most this many digits, the call multiplies directly
    `U`, `V`, `U_j`, `V_j`: the polynomials whose coefficients are the parts of `u` and `v`, and those parts
    `W`: the polynomial `U·V`, of degree at most `2·r`
    `X`: the variable of a polynomial
    `i`, `j`: a point, the order of a difference, or an index
    `x`, `y`, `z`, `x_i`, `y_i`, `z_i`: the values of `U`, `V` and `W` at the points `i` from 0 to `2·r`
    `d`, `d_i`: the table of differences; in the end `d_i` is the difference of order `i` at 0
    `D`: the entries of `d` from place `i` on
    `Δ(z, i)`, `Δ(z, i, j)`, `Δ`: the difference of order `i` at 0, or at `j`; one difference takes `W(X)` to `W(X + 1) − W(X)`
    `diff(z, i, n)`: all differences of order `i` of the first `n` entries of `z`
    `least(d)`: the smallest entry of `d`
    `w`, `w′`: the value in Horner's scheme, after and before this step; in the end, the result
    `F`: the factorial of `i`
    `B`, `B′`: the binomial coefficient of `b^k` over `i`, and over `i + 1`
    `S`, `S′`: the sum of the terms of Newton's form of order below `i`, and below `i + 1`
    `t`, `s`: `t` is the length of `(2·r)^(r+1)`, and `s = 2·(t + 1)`
    `h`: the number of levels of calls that cut the length down to a constant
    `q`: the ratio `(2·r + 1)/(r + 1)`
    `ε`: any positive number, fixed in advance
    `C`: a constant that does not depend on the length
    `Toom(u, v)`, `Newton(d, r, k)`, `cut(u, r, k)`, `at(U, i)`: the procedures of this code
    `P_j`, `a_j`: the polynomials of Newton's form, and the coefficients that they have in `W`

toom-claim-split = The parts make up the numbers
toom-claim-values = These are the values at `i`
toom-claim-short = The values are not much longer than a part
toom-claim-product = `W(i)` is the product of the values
toom-claim-last = The last entry is a difference of order `i`
toom-claim-difference = These are differences of order `i`
toom-claim-positive = No difference is negative
toom-claim-exact = The division is exact
toom-claim-goal = The value still to be computed is `u·v`

toom-start =
    We multiply ⟨u⟩ by ⟨v⟩. The parts of long operands are read as coefficients of polynomials, whose product
    is found from its values at a few points.
toom-cutoff =
    ⟨?min(ℓ(u), ℓ(v)) ≤ c⟩ The length of one operand is at most the cutoff, ⟨c⟩, so we use the schoolbook
    method: ⟨u·v = w⟩.
toom-direct =
    ⟨?min(ℓ(u), ℓ(v)) > c⟩ After a split, at least one inner call would not be shorter than this call. So we
    do not split, and use the schoolbook method: ⟨u·v = w⟩.
toom-split =
    ⟨?deg(U) + deg(V) ≤ 2·r⟩ Each operand is cut into ⟨=r + 1⟩ parts, the coefficients of a polynomial. The
    product has degree at most ⟨=2·r⟩, so its values at ⟨=2·r + 1⟩ points determine it.
toom-evaluate =
    ⟨?i = 0, x_i = U_0, y_i = V_0⟩ At the point 0 the values of the two polynomials are the lowest parts, ⟨x_i⟩
    and ⟨y_i⟩.
    ⟨?i > 0⟩ At the point ⟨i⟩ the two polynomials have the values ⟨x_i⟩ and ⟨y_i⟩. Horner's scheme finds them by
    additions and multiplications by ⟨i⟩.
toom-product =
    ⟨x_i·y_i = z_i⟩ is the value of `W` at ⟨i⟩. One recursive call computes this product, and is shown as a
    single step.
toom-difference =
    Subtract each entry from the next one. The first entry of the new column, ⟨d_i⟩, is the difference of
    order ⟨i⟩ at 0.
toom-horner =
    Horner's scheme for Newton's form at ⟨b^k⟩ adds the difference of order ⟨i⟩:
    ⟨w′·(b^k − i)/(i + 1) + d_i = w⟩.
toom-done =
    ⟨u·v = w⟩.
    ⟨?r ≥ 1⟩ This is the value of `W` at `b^k`. More parts lower the exponent of the cost, but raise its
    constant factor quickly.

toom-ask-values = The parts are the coefficients of `U` and `V`. What are their values at ⟨i⟩?
toom-ask-difference = What is the top entry of the next column of differences?

toom-theorem =
    For `u, v ≥ 0`, a base `b ≥ 2`, `cutoff ≥ 1` and at least two parts, the recursion ends and returns
    `w = u·v`; the proof is by induction on the length `n`. Fix the base and the cutoff, and take any `ε > 0`.
    { $variant ->
        [fixed] With enough parts, the method takes `O(n^(1+ε))` digit operations.
       *[growing] With a number of parts that grows with `n` as in this code, the method takes `O(n^(1+ε))` digit operations.
    }
toom-proof-parts = _The product is a value of a polynomial,_ namely `W(b^k)`.
    .room = `k = ⌈n/(r + 1)⌉`
    .split = so the parts hold all the digits: they are the digits in base `b^k`
    .goal = the two sums are `U(b^k)` and `V(b^k)`
toom-proof-begin = _Before a split_ each operand is a single part.
    .whole = neither operand has more than `n` digits
toom-proof-direct = _No split._ The call makes no further call.
    .product = the schoolbook method is correct, by its own lesson
toom-proof-point = _One value of_ `W`.
    .call = by induction, since the operands of this call are shorter
    .product = `x_i = U(i)` and `y_i = V(i)`; so this is `W(i)`
toom-proof-column =
    _One more order of differences._ Before this pass, `d` held those of order `i − 1` from place `i − 1`
    on; at first, the values `z`.
    .last = the pass begins at the last entry, and subtracts the entry before it
    .column = `j` runs down, so each subtraction uses two old entries
    .top = the first of these; later passes do not change it
    .positive =
        `W` has no negative coefficient, and a difference keeps that so, since `(X + 1)^j − X^j` has none
toom-proof-newton =
    _Newton's form._ Let `P_j` be the product of the `j` factors `X`, `X − 1`, …, `X − j + 1`. Its leading
    coefficient is 1, so repeated division gives `W = ∑_j a_j·P_j`, with integers `a_j` and `j ≤ 2·r`.
    .multiple =
        the difference of `P_j` is `j·P_(j−1)`, and `P_j(0) = 0` for `j > 0`; so `d_i = F·a_i`, at every order
        `i`
    .form = at `b^k`, each term `a_j·P_j` is `d_j` times the binomial coefficient of `b^k` over `j`
    .begin = the left side is `u·v`; so the invariant holds when Horner's scheme starts with `w = d_i`
toom-proof-horner = _A step of Horner's scheme keeps the invariant,_ and keeps `w` a multiple of `F`.
    .before = the invariant at order `i + 1`
    .divides = by induction; `(i + 1)·F` is the factorial of `i + 1`
    .exact = so the division by `i + 1` in the code has no remainder
    .multiple = `F` divides both `w′/(i + 1)` and `d_i`
    .after = in the first line, `S′ = S + d_i·B` and `B′ = B·(b^k − i)/(i + 1)`
toom-proof-shorter =
    _The recursion ends._ The loops have fixed ranges. No inner call has larger operands than the call at the
    point `2·r`.
    .test = otherwise the code multiplies directly; so the length falls, and it cannot fall for ever
toom-proof-end = _The call has returned._
    .result = by the schoolbook method, or by the invariant at `i = 0`, where `S = 0` and `B = 1`
toom-proof-values = _The length of the inner calls._ The values are largest at the point `2·r`.
    .powers = a geometric sum, with `2·r ≥ 2`
    .short = every part is below `b^k`
    .length = `(2·r)^(r+1) < b^t`
    .part = `k = ⌈n/(r + 1)⌉`
    .long =
        the line before, with `r + 1 ≥ 2`; so a long call multiplies directly only if one operand is within
        the cutoff, and that work is linear in `n`
toom-proof-recurrence =
    _The recurrence._ Fix `r`. A call that splits makes `2·r + 1` calls. Its own work is a fixed number of
    sums, and of products and quotients by small numbers, each linear in `n`. The space is `O(n)`.
    .excess = `k + t < n/(r + 1) + s/2` and `r + 1 ≥ 2`; so at depth `j` a length is at most `n/(r + 1)^j + s`
    .levels = take the least such `h`; a call at depth `h` has at most `s + 1` digits, and so a bounded cost
    .total =
        depth `j` has up to `(2·r + 1)^j` calls, and costs at most `C·(r + 1)^h·q^j`; as `q ≥ 3/2`, all depths
        cost less than `3·C·(2·r + 1)^h`
    .power =
        raise `(r + 1)^(h−1) ≤ n` to the power `log(2·r + 1)/log(r + 1)`; so `T` is at most a constant times
        this power of `n`
toom-proof-exponent =
    _The exponent._ The time is `O(n^(log(2·r + 1)/log(r + 1)))`, with a constant that depends on `r`, `b` and
    the cutoff.
    .calls = there are fewer than twice as many calls as parts
    .exponent = take logarithms, and divide by `log(r + 1)`
toom-proof-epsilon =
    _Every exponent above 1 can be reached._ For each `ε > 0`, some number of parts gives `T ≤ C·n^(1+ε)`.
    The constant `C` depends on `ε`, `b` and the cutoff. The numbers are for `ε = 1/lg(r + 1)`.
    .choice = choose `r` this large; the proof above holds for every `r ≥ 1`
    .exponent = then `log(2)/log(r + 1) ≤ ε`
toom-proof-growing =
    _The number of parts grows slowly._ A call's own work is `O(r^2)` sums, and products and quotients by
    numbers up to `2·r`, each on `O(n)` digits: `O(r^3·n)` in all. The space is `O(n)`.
    .slowly =
        the code's choice of `r`; so each power of `r` is below `n^ε` for large `n`, and the own work is at
        most `n^(1+ε)`
    .surely = the loop that doubles `r` has stopped; so `r` grows without bound as `n` does
toom-proof-induction =
    _The time is_ `O(n^(1+ε))`. For large `n`, `(r + 1)·(t + 1) ≤ n`, since the left side is `O(r^3)`. Then
    the inner calls have at most `2·n/(r + 1)` digits. Only finitely many lengths are not large: choose
    `C ≥ 2` so that `T ≤ C·n^(1+ε)` for those, and use induction for the rest. The numbers are for `ε = 1`.
    .calls =
        the inner calls cost at most the left side times `C·n^(1+ε)`; for large `r` the right side is at most
        1/2, and the own work fits in the other half
toom-proof-evaluate = _The operands of an inner call._
    .values = each is the sum of the parts times powers of `i`
    .rising = no part is negative, and `i ≤ 2·r`

toom-correction-shrink =
    Our copy recurses down to one digit, but short operands need not get shorter. In base 2 and three parts, 7
    has the value 21 at the point 4. We multiply such operands directly.
toom-correction-table =
    In our copy the differences start at `2·r − 1`, where `2·r` is meant, and `w` gets no first value. With
    `w` started as in Singer's notes, 123 × 456 in three parts gives 546228, or 546138 if quotients are
    rounded down. The product is 56088.
toom-correction-root =
    Our copy takes `r` near the square root of `n`. It is `lg(r)` that should be near the square root of
    `lg(n)`: for 65536 digits, `r` is 16 and not 256. With the larger `r`, the table of differences alone
    takes more operations than the bound stated there allows for large `n`.

toom-fault-short-table = Leave the last value out of the differences
toom-fault-short-table-why =
    There are `2·r + 1` values, and the last one is never replaced by a difference. So Newton's form gets a
    wrong leading term.
