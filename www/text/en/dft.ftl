dft-figure = A map of the transform's place in a multiplication, above its present stage and the circle of the roots of unity.
dft-title = The Fourier transform
dft-summary = A polynomial's values at the roots of unity, in five ways.
dft-title-input = The entries
dft-title-output = The absolute values
dft-keywords = DFT FFT fast Fourier Cooley Tukey butterfly spectrum roots of unity interpolation

dft-parameter-inverse = inverse
dft-parameter-root = root
dft-variant-recursive = recursive
dft-variant-iterative = iterative
dft-variant-matrix = matrix
dft-variant-remainders = remainders
dft-variant-copying = with copies

dft-example-exact = Modulo 17
dft-example-inverse = Inverse

dft-phase-calls = calls
dft-phase-halves = halves of { $number }
dft-phase-rows = rows

dft-event-pad = the padding
dft-event-split = a split into even and odd
dft-event-row = a row of the matrix
dft-event-remainder = a pair of remainders
dft-event-collect = the collecting of the values
dft-event-scale = the division by n

dft-remark-block = `2h` entries from `o`
dft-remark-even = first half: even entries
dft-remark-odd = second half: odd entries
dft-remark-low = `r mod (x^h − z)`
dft-remark-high = `r mod (x^h + z)`
dft-remark-printed = RECURSIVE-DFT

dft-symbols =
    `u`, `u_j`: the given vector, and its entry `j`
    `p`, `p_j`: `u` padded with zeros and read as a polynomial, and its entry `j`; in the figure of a split, `p_0` and `p_1` name the even and the odd half
    `w`, `w_k`: the result, and its entry `k`
    `x`: the variable of the polynomials
    `z`: the power of `ω` that this step uses
    `t`, `t_j`: a product with `z`, or a list of such products
    `e`: in the code, the number of the stage; in the formula for `ω`, the base of the natural logarithm
    `r`, `r_j`, `R`, `R_o`: the remainder of `p` for this block, and its coefficients; `R` keeps the remainders of all blocks
    `l`, `g`, `l_j`: the remainders of `r` by `x^h − z` and by `x^h + z`, and a coefficient
    `α`, `β`: points at which the polynomials are evaluated; they are powers of `ω`
    `A`, `B`, `X`, `Y`, `X_k`, `Y_k`: copies of a call's even-numbered and odd-numbered entries; their transforms; and entry `k` of these
    `â`, `â_k`, `ω_n`: the transform that a call returns, its entry `k`, and the call's root of unity
    `P`, `Q`: entry `k` of the transforms of the even-numbered and of the odd-numbered entries
    `m`, `d`: an exponent that is no multiple of `n`, and the power of `ω^m` that gives −1
    `σ`: `n` for the inverse transform, and else 1
    `T`, `M`, `M′`: the number of all operations on entries, which are complex numbers or residues and not bits; of multiplications alone; and of those in one call of half the length. Powers of `ω` and the division by `n` are not counted
    `unity(n)`: the complex root of unity at `1/n` of a full turn
    `re(a)`, `im(a)`: the real and the imaginary parts of the entries
    `modulus`, `root`, `inverse`: the parameters: the modulus, which the code reads as 0 if none is given; the root of unity for that modulus; whether the transform is the inverse one
    `π`: half a turn, in radians; next to it, `i` is the imaginary unit
    `a′_0`: entry 0 before the division by `n`

dft-claim-row = The entry is the value at `ω^k`
dft-claim-parted = The two halves make up the call's polynomial
dft-claim-pair = They are the values of the call's polynomial
dft-claim-remainder = Each remainder agrees with `p` at a root of its modulus
dft-claim-low = `x^h` counts as `z`
dft-claim-goal = The transform still to be computed is that of `u`
dft-claim-scaled = Every value is divided by `n`

dft-station-digits = coefficients
dft-start = Read the vector as the coefficients of a polynomial `p`. Its transform is the list of its values at the powers of a root of unity.
dft-start-inverse =
    Read the vector as the values of a polynomial at the powers of a root of unity. To find its coefficients,
    transform with the inverse root and divide by the length.
dft-pad =
    ⟨?ℓ(u) < n⟩ The vector is padded with zeros.
    ⟨?n > 1⟩ The length is ⟨n⟩, a power of two. The root satisfies `ω^(n/2) ≡ −1`, so the second half of its
    powers are the negatives of the first half.
    ⟨?n = 1⟩ The length is 1. The polynomial is a constant, and that constant is its transform.
dft-pad-inverse =
    ⟨?ℓ(u) < n⟩ The missing values are taken as 0.
    ⟨?⟩ The length is ⟨n⟩, a power of two. From here on, `ω` stands for the inverse of the root.
dft-split =
    ⟨?a_o ≡ p_f, a_(o+h) ≡ p_(f+s)⟩ This block has size ⟨=2·h⟩. Its even-numbered entries are in the first
    half and its odd-numbered entries in the second. Transform each half first.
dft-join =
    Both halves are transformed. Butterflies now combine them, one butterfly for each pair of roots `z` and
    `−z`.
dft-part =
    ⟨?A_0 ≡ a_0, B_0 ≡ a_1⟩ This call has length ⟨=2·h⟩. Copy its even-numbered entries into `A` and its
    odd-numbered entries into `B`. Each is transformed by a call of its own, with the square of the root.
dft-pair =
    Multiply ⟨y′⟩ by `z`, which is ⟨z⟩. Add this product to ⟨x′⟩ to get ⟨â_k⟩, the value at `z`. Subtract
    the product to get ⟨â_(k+h)⟩, the value at `−z`.
    ⟨?modulus > 0⟩ All of this is modulo ⟨modulus⟩.
dft-returned = The first call returns the values at the powers of `ω`, in their order.
dft-row =
    Row ⟨k⟩ of Vandermonde's matrix holds the powers of `ω^⟨k⟩`. Multiply each power by its coefficient and
    add the products: the sum is ⟨a_k⟩.
    ⟨?modulus > 0⟩ All of this is modulo ⟨modulus⟩.
dft-remainder =
    Here `z` is ⟨z⟩. To reduce modulo `x^⟨h⟩ − z`, add `z` times the high half of `r` to the low half. To
    reduce modulo `x^⟨h⟩ + z`, subtract that product.
dft-collect = A remainder by `x − ω^k` is the value at `ω^k`. The leaves hold these in bit-reversed order.
dft-scale = The transform with the inverse root gives each coefficient multiplied by ⟨n⟩, so divide by ⟨n⟩.
dft-done =
    These values determine the polynomial: the inverse transform gives its coefficients back. The values of a
    product are the products of the values.
dft-done-inverse = These are the coefficients of the polynomial that has the given values.

dft-ask-row = What is the polynomial's value at `ω^⟨k⟩`?
dft-ask-remainder = Put ⟨z⟩ for `x^⟨h⟩`. What is the constant term of the remainder?

dft-theorem =
    Let `p` be `u` padded with zeros to a length `n` that is a power of two. In a commutative ring in which
    2 has an inverse, let `ω^(n/2) = −1`, or `ω = 1` if `n = 1`. The algorithm returns the values `p(ω^k)`
    for `0 ≤ k < n`. With the inverse root and a division by `n`, it returns the coefficients of the
    polynomial of degree below `n` whose values are the entries of `p`. With complex numbers, this holds up
    to rounding. Ivanović and Metody I use complex numbers; the ring is from Briški.
dft-proof-principal = _The root is principal._ Let `ω^(n/2) ≡ −1`, and let `m` be no multiple of `n`.
    .powers = a root of unity is called principal if this sum is 0 for every such `m`
    .minus = `n` is a power of two, so `d` is an integer and `d·m` is an odd multiple of `n/2`
    .shift = `ω^n ≡ 1`, so the factor `ω^(d·m)` only rotates the terms of the sum by `d` places
    .zero = `2·S ≡ 0`, and 2 has an inverse
dft-proof-slides =
    _RECURSIVE-DFT, as Ivanović has it._ If `n = 1`, return `p`. Otherwise copy the even-numbered entries
    into one vector and the odd-numbered entries into another, and transform each by a call of length `n/2`.
    Let `P` and `Q` be entry `k` of the two results. For `k` from 0 to `n/2 − 1`, set entry `k` to
    `P + ω^k·Q` and entry `k + n/2` to `P − ω^k·Q`, and multiply `ω^k` by `ω` for the next `k`. Our code
    takes the powers of `ω` as known. It does all the copying first, as the bit reversal, and then the same
    butterflies in place.
    .halves = by induction on the length; the two calls have the root `ω^2`
    .sum = `P` has the terms of `p(ω^k)` with an even index, and `ω^k·Q` those with an odd index
    .difference = `ω^(n/2) ≡ −1`, so just the terms with an odd index change sign
dft-proof-begin = _Padding keeps the polynomial._ No value is computed yet.
    .goal = zeros as the highest coefficients change no value
dft-proof-call = _A call finds its entries in place._ Earlier calls have changed only other blocks.
    .placed = the bits of `o` reversed give `f`, and those of `o + h` give `f + s`
dft-proof-parting =
    _Even and odd powers._ Read `a`, `A` and `B` as polynomials. Then `a(x) = A(x^2) + x·B(x^2)`. Ivanović
    computes the call's root from its length; here it is passed on, so that it can be a residue or an inverse.
    .parted = at the call's root `ω^s`; `A` has the terms with an even power, and `B` those with an odd one
dft-proof-returned = _Both calls have returned._ Each has half the length, and the root `ω^(2·s)`.
    .ready = by induction on the length, `X` and `Y` are the transforms of `A` and `B`; entry 0 is the value at 1
dft-proof-combined = _Two values from two halves._ `z` has been multiplied by the call's root `k` times, so it is `α`.
    .halves = entry `k` of `X` and of `Y`
    .butterfly = what the two lines compute
    .values = `a(x) = A(x^2) + x·B(x^2)` at `α` and at `−α`, which is `ω^((k+h)·s)`
dft-proof-first = _The first call has all of `p`._
    .values = its root is `ω`, and its loop has set every entry; a single entry is its own transform
dft-proof-twice =
    _Almost linear._ The time is proportional to `n·lg(n)` operations on entries, and the space to `n`.
    Ivanović gives this order of growth; the exact count is ours.
    .total = there are `lg(n)` levels of calls, and as printed each entry of a level takes a product of its own
    .all = each product is added or subtracted once
dft-proof-row = _One more value._ The entries before `k` are right, and do not change.
    .value = row `k` of the matrix times `p`; this is `p(ω^k)` by definition
dft-proof-remainder =
    _A remainder keeps the values._ The invariant is that `r` agrees with `p` at the points `ω^(k+j·n/(2·h))`;
    at first `r` is `p`. Let `α` be such a point with even `j`, so that `α^h ≡ z`, and `β` one with odd `j`,
    so that `β^h ≡ −z`.
    .before = the invariant for this block
    .low = `l` is `r` with `z` in place of `x^h`, which changes nothing at `α`
    .high = `g` is `r` with `−z` in place of `x^h`, which changes nothing at `β`
    .after = join the lines; the two exponents are the places `o` and `o + h` with their bits reversed
dft-proof-halving =
    _The blocks halve._ After `lg(n)` levels they have size 1, and each loop within a level has a fixed range.
dft-proof-leaves = _The last remainders are constants._
    .values = by the invariant, the constant at place `rev(k, n)` is `p(ω^k)`
dft-proof-scale = _The inverse transform divides by the length._
    .scaled = `a` held the transform, and the power of two `n` has an inverse
dft-proof-end = _Every value is computed._
    .result = the invariant, now for the whole vector; the inverse transform has also divided by `σ = n`
dft-proof-undone =
    _The result has the given values._ Here `ω` is the inverse root, which is principal too, so `ω^(n−i)` is
    power `i` of the original root.
    .given = `w_k` is `p(ω^k)/n`, so the left side is `G/n` in the lemma on the inverse transform
dft-proof-recurrence =
    _The recurrence._ The time is proportional to `n·lg(n)` operations on entries, and the space to `n`.
    Ivanović gives this order of growth; the exact count is ours.
    .half = the induction hypothesis, for length `n/2`
    .twice = two calls of half the length, and `n/2` butterflies with one product each
    .total = put the first line into the second; length 1 takes no product
    .all = each product is added once and subtracted once
dft-proof-levels =
    _Almost linear._ The time is proportional to `n·lg(n)` operations on entries, and the space to `n`.
    .total = there are `lg(n)` levels, and a level takes one product for every two entries
    .all = each product is added once and subtracted once
dft-proof-rows =
    _Quadratic._ The time is proportional to `n^2` operations on entries. The matrix is not stored, so the
    space is proportional to `n`.
    .total = `n` rows of `n` products each
    .all = each product is added to the sum of its row

dft-fault-no-reorder = Skip the reordering
dft-fault-no-reorder-why =
    A butterfly needs the even-numbered entries in one half of its block and the odd-numbered entries in the
    other. Without the reordering, the halves hold the first and the last entries.
dft-fault-no-scaling = Forget to divide by n
dft-fault-no-scaling-why =
    Transforming with `ω` and then with `ω^(−1)` multiplies every entry by `n`. Only the division undoes
    that.
dft-ask-scaled =
    The transform with the inverse root has length ⟨n⟩, and its entry 0 is ⟨a′_0⟩. What is entry 0 of the
    result?
