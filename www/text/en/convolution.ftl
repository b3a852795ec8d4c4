convolution-figure = A map that goes straight to the coefficients, a grid of products, and the entries that its diagonals add up to.
convolution-station-digits = vectors
convolution-action-coefficients = sum directly
convolution-title = Convolution
convolution-summary = The coefficients of a product, and the theorem that lets a transform compute them.
convolution-keywords = convolution theorem circular polynomial product Cauchy Fourier

convolution-variant-linear = linear
convolution-variant-cyclic = cyclic
convolution-variant-negacyclic = negacyclic

convolution-example-cyclic = Cyclic
convolution-example-negacyclic = Negacyclic

convolution-phase-entries = entries
convolution-phase-wrap = wrapping

convolution-event-entry = an entry
convolution-event-cut = the cut
convolution-event-wrap = a term that wraps round

convolution-remark-cut = low and high entries
convolution-remark-wrap = the high ones wrap round

convolution-symbols =
    `u`, `v`, `u_j`, `v_j`: the two vectors, read as polynomials, and their entries; an entry outside a vector is 0
    `w`, `w_i`, `w′`: the result so far, its entry `i`, and the result before this step
    `y`, `y_k`: the whole product as far as it is computed, and its coefficient of `x^k`
    `h`, `h_i`, `h_(i…0)`: the high entries of `y`, from place `n` on; entry `i` of them; and the polynomial of those up to `i`
    `x`: the variable of the polynomials
    `n`: the length of each vector
    `N`: the length of the transform: `2·n` for the linear convolution, and else `n`
    `k`, `m`: an index or an exponent, counted from 0
    `f`, `l`: the first and the last index of the sum
    `σ`: what replaces `x^n`: 1 if cyclic, −1 if negacyclic; it is 0 if linear, where nothing is replaced
    `ψ`: a complex root of unity: of order `n` if cyclic, and else of order `2·n`
    `ε`: the rounding error that is allowed when complex values are compared
    `T`, `M`: the number of all operations on entries, and of multiplications alone

convolution-claim-entry = The indices add up to `k`
convolution-claim-wrap = The high entry is added with the sign `σ`
convolution-claim-weights = With weights, the two entries add
convolution-claim-at-root = At the root `ψ`, the values multiply
convolution-claim-moved = The high entries up to `i` have been added

convolution-start = Read the two vectors of length ⟨n⟩ as polynomials. The coefficients of their product are their convolution.
convolution-entry =
    For entry ⟨k⟩, multiply the entries of `u` and `v` whose places add up to ⟨k⟩. The sum of these products
    is ⟨y_k⟩.
convolution-cut =
    ⟨?n > 1⟩ The result must have length ⟨n⟩. Replace `x^⟨n⟩` by ⟨σ⟩: each entry from place ⟨n⟩ on is
    multiplied by ⟨σ⟩ and moves down by ⟨n⟩.
    ⟨?n = 1⟩ The product has length 1, so there is no high entry to move.
convolution-wrap =
    ⟨?σ = 1⟩ With 1 for `x^n`, the power `x^(n+i)` becomes `x^i`. So entry ⟨=n + i⟩ is added to entry ⟨i⟩:
    ⟨y_i + y_(n+i) = w_i⟩.
    ⟨?σ = −1⟩ With −1 for `x^n`, the power `x^(n+i)` becomes `−x^i`. So entry ⟨=n + i⟩ is subtracted from
    entry ⟨i⟩: ⟨y_i − y_(n+i) = w_i⟩.
convolution-done =
    ⟨?σ = 0⟩ This is the whole product, of length ⟨=2·n − 1⟩. Transforms can compute it, if both vectors are
    padded with zeros to length ⟨=2·n⟩.
    ⟨?σ = 1⟩ This is the product modulo `x^⟨n⟩ − 1`. Multiplying two transforms of length ⟨n⟩ and transforming
    back gives this vector.
    ⟨?σ = −1⟩ This is the product modulo `x^⟨n⟩ + 1`. Schönhage and Strassen compute it by transforms with no
    padding: they multiply entry `i` by the weight `ψ^i`.

convolution-ask-entry = What is the sum of the products whose places add up to ⟨k⟩?
convolution-ask-wrap =
    The high entry ⟨y_(n+i)⟩ moves to the place that holds ⟨y_i⟩. What does entry ⟨i⟩ become?

convolution-theorem =
    { $variant ->
       *[linear]
            For vectors `u` and `v` of length `n`, read as polynomials, the algorithm returns `w = u·v`. Pad
            both with zeros to length `2·n`: then `w` is the inverse transform of the pointwise product of
            their transforms.
        [cyclic]
            For vectors `u` and `v` of length `n`, read as polynomials, the algorithm returns the remainder
            `w` of `u·v` by `x^n − 1`. It is the inverse transform of the pointwise product of their
            transforms of length `n`.
        [negacyclic]
            For vectors `u` and `v` of length `n`, read as polynomials, the algorithm returns the remainder
            `w` of `u·v` by `x^n + 1`. Let `ψ^2 = ω` and `ψ^n = −1`, and weight entry `i` of each vector by
            `ψ^i`. Then the weighted `w` is the inverse transform of the pointwise product of the transforms
            of the weighted operands.
    } This holds in any commutative ring in which the length of the transform has an inverse and `ω` is a
    principal root of that order.
convolution-proof-begin =
    _Before the first entry_ take `k = −1`. The invariant is that the entries of `y` up to `k` are
    coefficients of `u·v`.
    .empty = an entry outside a vector counts as 0, so both sides are 0
convolution-proof-entry = _One more coefficient._ In `u·v`, the power `x^k` comes from `x^j` times `x^(k−j)`.
    .range = the first and last `j` for which both `j` and `k − j` lie between 0 and `n − 1`
    .added = what the algorithm adds up
    .entry = every other term has a factor 0
convolution-proof-cut = _Before the first wrap_ take `i = −1`.
    .parts = `w` is the first `n` entries of `y`, `h` is the rest, and nothing has been added
convolution-proof-wrap = _A wrap keeps the invariant._
    .before = the invariant before this step
    .added = entry `i` gains `σ·h_i`, and no other entry changes
    .after = add `σ·h_i·x^i` to both sides of the first line
    .entry = compare the coefficients of `x^i`, with `h_i = y_(n+i)`
convolution-proof-product = _After the last step._
    .all = `y` has every coefficient, since `u·v` has degree at most `2·n − 2`
    .whole = the algorithm returns `y`
    .moved = the invariant, with all of `h` added
    .rest = join the two lines; `w` has degree below `n`, so it is the remainder
convolution-proof-padded =
    _The convolution theorem._ Let `ω` be a principal root of order `N = 2·n`. Take any `k` and `i` below `N`.
    .length = `w` fits in a vector of length `N`, so its transform is the list of the values `w(ω^k)`
    .values = put `ω^k` for `x` in `w = u·v`: the transforms multiply pointwise
    .inverse = the lemma on the inverse transform, for `w`
convolution-proof-cyclic =
    _The cyclic convolution theorem._ Let `ω` be a principal root of order `n`. Take any `k` and `i` below `n`.
    .root = `ω^n = 1`, so `ω^k` is a root of `x^n − 1`
    .values = put `ω^k` for `x` in the result; the term with `h` vanishes
    .inverse = the lemma on the inverse transform, for `w`, which has length `n`
convolution-proof-weighted =
    _The negacyclic convolution theorem._ Let `ω = ψ^2` be a principal root of order `n`. Take any `k` and `i`
    below `n`.
    .root = `ψ^n = −1` and `ω^n = 1`, so `ψ·ω^k` is a root of `x^n + 1`
    .values = put `ψ·ω^k` for `x` in the result; the term with `h` vanishes
    .weights = this value is entry `k` of the transform of the weighted vector; the same holds for `u` and `v`
    .inverse = the lemma on the inverse transform, for the weighted `w`
convolution-proof-count =
    _Quadratic._ With an operation on entries as the unit, the time is proportional to `n^2` and the space to
    `n`.
    .products = each entry of `u` is multiplied by each entry of `v` once
    .total = one addition for each product, and one for each entry that wraps

convolution-correction-weight =
    In our copy the proof uses `ψ^n = 1`, where `ψ^n = −1` is needed. With `n = 2` and `u = v = x`, entry 0
    must be −1; a weight with `ψ^n = 1` gives 1.
convolution-correction-points =
    Our copy says that `2·n − 2` points determine the product. It takes `2·n − 1`: for `n = 2` the product has
    three coefficients.
convolution-correction-pointwise =
    Our copy calls the product of the two transforms a scalar product. It is pointwise: (1, 2) and (3, 4) give
    (3, 8), not 11.

convolution-fault-wrong-sign = Take a weight whose n-th power is 1
convolution-fault-wrong-sign-why = A common slip. The weight must be a root of −1. With `ψ^n = 1` it changes nothing, and the wrap stays cyclic.
