chapter-transforms = Multiplication by transforms

transforms-event-reorder = a bit-reversed reordering
transforms-event-stage = a stage of butterflies
transforms-event-butterfly = a butterfly
transforms-event-transformed = a finished transform
transforms-event-pointwise = a pointwise product
transforms-remark-fft = values at powers of `ω`
transforms-remark-reorder = bit-reversed order
transforms-remark-stage = joins halves of size `h`
transforms-remark-blocks = each block
transforms-remark-forward = evaluate
transforms-remark-inverse = transform back
transforms-claim-butterfly = `p(x) = p_0(x^2) + x·p_1(x^2)`, at `z` and `−z`
transforms-claim-block = `a_i` is entry `k` of the block's transform
transforms-claim-principal = The root is principal
transforms-claim-pointwise = The values are multiplied
transforms-reorder = Put each entry at the place whose bits are those of its index backwards. Then every block has its even entries first and its odd ones second.
transforms-stage = Each half of size ⟨h⟩ is the transform of its own entries. Butterflies now join them in pairs, into blocks of ⟨=2·h⟩.
transforms-butterfly = Multiply ⟨y′⟩ once by the root ⟨z⟩. Added to ⟨x′⟩ it gives ⟨a_i⟩, the value at that root; subtracted, ⟨a_(i+h)⟩, the value at its negative.
transforms-ask-butterfly = This butterfly gets ⟨x′⟩ and ⟨y′⟩, and its root is ⟨z⟩. What are its two outputs?
transforms-proof-butterfly = _Even and odd._ `p(x) = p_0(x^2) + x·p_1(x^2)`, and the roots come in pairs `z` and `−z` with the same square. So two transforms of half the length give all values, at one product for each pair.

## Convolution

convolution-title = Convolution
convolution-summary = The coefficients of a product, and two ways to wrap them round.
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
error-unequal = The vectors must have the same length, but u has { $u } entries and v has { $v }. Pad the shorter with zeros.

convolution-remark-cut = low and high entries
convolution-remark-wrap = the high ones wrap round

convolution-claim-entry = The indices add up to `k`
convolution-claim-wrap = It wraps with the sign `σ = x^n`
convolution-claim-weights = With weights it wraps cyclically
convolution-claim-at-root = At a root of unity, values multiply

convolution-start = Read the two vectors of length ⟨n⟩ as polynomials. The coefficients of their product are their convolution.
convolution-entry = Entry ⟨k⟩ pairs the marked entries of `u` with those of `v` in reverse, so that their places add up to ⟨k⟩. The sum is ⟨y_k⟩.
convolution-cut = A transform of length ⟨n⟩ has no room for higher powers. It takes `x^⟨n⟩` for ⟨σ⟩, so the top entries come round to the start.
convolution-wrap =
    { $variant ->
       *[cyclic] `x^⟨=n + i⟩` and `x^⟨i⟩` are the same at these roots, so their entries add: ⟨y_i + y_(n+i) = w_i⟩.
        [negacyclic] With the weights `ψ^i`, entry ⟨=n + i⟩ lies half a turn from entry ⟨i⟩, so it is subtracted: ⟨y_i − y_(n+i) = w_i⟩.
    }
convolution-done =
    { $variant ->
       *[linear] Every entry is kept, ⟨=2·n − 1⟩ in all. To get them from a transform, pad the vectors to twice their length.
        [cyclic] This is the product modulo `x^⟨n⟩ − 1`: what multiplying two transforms gives, unless they are padded.
        [negacyclic] This is the product modulo `x^⟨n⟩ + 1`, which Schönhage and Strassen get without padding, by weights.
    }
convolution-ask-entry = What is the sum of the products whose places add up to ⟨k⟩?
convolution-ask-wrap = ⟨y_(n+i)⟩ comes round onto ⟨y_i⟩. What is entry ⟨i⟩?

convolution-proof-idea = _A product._ `u_j·x^j` times `v_(k−j)·x^(k−j)` is a multiple of `x^k`, so entry `k` is the sum of these.
convolution-proof-wrap = _Wrapping._ Modulo `x^n − σ`, the power `x^(n+i)` equals `σ·x^i`. The cyclic convolution has `σ = 1`, and the negacyclic one `σ = −1`.
convolution-proof-weights = _Weights._ If `ψ^n = −1`, putting `ψ·x` for `x` turns `x^n + 1` into a multiple of `x^n − 1`. So weighting entry `i` by `ψ^i` makes the negacyclic convolution a cyclic one.
convolution-proof-values = _The convolution theorem._ At a root of the modulus, the wrapped product still has the value `u·v`. So transforms multiply entry by entry.

convolution-fault-wrong-sign = Take a weight with ψⁿ = 1
convolution-fault-wrong-sign-why = A common slip. The weight must be a root of −1. With `ψ^n = 1` it changes nothing, and the wrap stays cyclic.

## The transform

dft-title = The Fourier transform
dft-summary = A polynomial's values at the roots of unity, in four ways.
dft-parameter-inverse = inverse
dft-parameter-root = root
dft-variant-recursive = recursive
dft-variant-iterative = iterative
dft-variant-matrix = matrix
dft-variant-remainders = remainders
dft-example-exact = Modulo 17
dft-example-inverse = Inverse
dft-phase-calls = calls
dft-phase-halves = halves of { $number }
dft-phase-rows = rows
dft-event-pad = the padding
dft-event-split = a split into even and odd
dft-event-row = a row of the matrix
dft-event-remainder = a pair of remainders
dft-event-collect = the reading of the leaves
dft-event-scale = the division by n
dft-title-roots = The roots of `x^⟨n⟩ = 1`
dft-caption-residue = `ω` = ⟨ω⟩ modulo ⟨modulus⟩

error-even-modulus = Modulo an even number 2 has no inverse, so a transform could not be undone. Take an odd modulus, such as 17.
error-no-root-of-unity = This root is no root of unity of order { $n }: to that power it is { $power }, not 1.
error-not-principal = This root is not principal for length { $n }: to the power { $half } it is { $power }, not −1.
error-no-root = This modulus has no principal root of order { $n }, since its prime factor { $prime } is not 1 more than a multiple of { $n }.
error-root-alone = A root needs a modulus. Without one the root is complex.
error-float-range = An entry of u is past the limit of 900 bits for complex values. Use a modulus.

dft-remark-block = `2h` entries from `o`
dft-remark-even = first half: even entries
dft-remark-odd = second half: odd entries
dft-remark-low = `r mod (x^h − z)`
dft-remark-high = `r mod (x^h + z)`

dft-claim-row = It is the value at `ω^k`
dft-claim-remainder = Each remainder agrees with `p` at a root of its modulus
dft-claim-low = `x^h` counts as `z`

dft-start = Read the vector as the coefficients of a polynomial `p`. Its transform is the list of its values at the powers of a root of unity.
dft-start-inverse = Read the vector as the values of a polynomial at the powers of a root of unity. The inverse transform finds its coefficients: it is the same transform with the inverse root, and then a division.
dft-pad = The length is ⟨n⟩, a power of two, so it can be halved all the way. Half-way round, the root's powers reach −1, and from there they repeat with the other sign.
dft-pad-inverse = The length is ⟨n⟩, a power of two, so it can be halved all the way. From here on `ω` is the inverse of the root, so its powers go round the other way.
dft-split = This call has ⟨=2·h⟩ entries. The reordering is to put the even ones, `p_0`, in its first half, and the odd ones, `p_1`, in its second. Each half is needed only at the squares of the roots.
dft-join = Both halves are transformed. Their entries now meet in butterflies, one for each pair of opposite roots.
dft-row = Row ⟨k⟩ of Vandermonde's matrix holds the powers of `ω^⟨k⟩`. Times the coefficients it gives ⟨a_k⟩, at the cost of ⟨n⟩ products.
dft-remainder = To reduce modulo `x^⟨h⟩ − z`, put `z` = ⟨z⟩ for `x^⟨h⟩`: the top half, times `z`, joins the bottom half. For `x^⟨h⟩ + z` it is subtracted.
dft-collect = A remainder by `x − ω^k` is the value at `ω^k`. The leaves hold these in bit-reversed order.
dft-scale = Going round with the inverse root gives each coefficient ⟨n⟩ times over, so divide by ⟨n⟩.
dft-title-input = The entries
dft-title-output = The size of each value
dft-done = These values fix the polynomial, just as its coefficients do. In this form, two polynomials multiply entry by entry.
dft-done-inverse = These are the coefficients that were found. They are right if their polynomial has the given values.
dft-ask-row = What is the polynomial's value at `ω^⟨k⟩`?
dft-ask-remainder = Put ⟨z⟩ for `x^⟨h⟩`. What is the constant term of the remainder?

dft-proof-idea = _Values._ Entry `k` of the transform is `p(ω^k)`. As a matrix of the powers `ω^(j·k)`, the whole takes `n^2` products.
dft-proof-root = _A principal root_ has powers `ω^(j·k)` that sum to 0 over `j`, for every `0 < k < n`. For a power of two, `ω^(n/2) = −1` ensures it, among complex numbers and residues alike.
dft-proof-remainders = _Remainders._ `x^(2h) − z^2 = (x^h − z)·(x^h + z)`, and reducing by a polynomial keeps the values at its roots. Each level takes `n/2` products.
dft-proof-inverse = _The inverse._ Transforming again with `ω^(−1)` sums powers of roots, all of which cancel but one that gives `n·p_j`.

dft-fault-no-reorder = Skip the reordering
dft-fault-no-reorder-why = A butterfly joins the transforms of the even and the odd entries. In their own order, the halves of a block are the first and the last entries instead.
dft-fault-no-scaling = Forget to divide by n
dft-fault-no-scaling-why = The two matrices multiply to `n` times the identity, not to the identity.

## In a prime field

ntt-multiply-title = NTT multiplication
ntt-multiply-summary = The same butterflies on residues of a prime, with nothing to round.
ntt-multiply-example-eight = Eight points
ntt-multiply-phase-transform =
    { $number ->
        [0] transform u
        [1] transform v
        [2] multiply
       *[3] inverse
    }
ntt-multiply-event-field = the choice of the prime
ntt-multiply-event-turn-back = the change to the inverse root
error-prime = In this base the prime would be past the limit of 2⁶². Use a smaller base.

ntt-multiply-remark-field = length, prime and root

ntt-multiply-claim-bound = No coefficient can reach the prime
ntt-multiply-claim-value = They are the values at `ω^k`
ntt-multiply-claim-inverse = The root is inverted
ntt-multiply-claim-scaled = The factor `n` is taken out

ntt-multiply-start = To multiply ⟨u⟩ by ⟨v⟩ with transforms, any ring with roots of unity will do. Residues of a prime have them, and are exact.
ntt-multiply-field = The transforms have length ⟨n⟩. ⟨P⟩ is the least prime that has such roots and exceeds every possible coefficient, and ⟨ω⟩ is a root.
ntt-multiply-transformed = These are the values of { $t ->
        [1] `u`
       *[2] `v`
    } at the powers of ⟨ω⟩, exact modulo ⟨P⟩.
ntt-multiply-pointwise = At the point `ω^⟨k⟩`, ⟨û_k·v̂_k⟩ leaves ⟨ŵ_k⟩ modulo ⟨P⟩. That is the product's value there.
ntt-multiply-turn-back = To get from values back to coefficients, transform once more with ⟨ω⟩, the inverse of ⟨ω′⟩.
ntt-multiply-coefficients = Dividing by ⟨n⟩ gives the coefficients modulo ⟨P⟩. They are all below ⟨P⟩, so these residues are the coefficients themselves.
ntt-multiply-done = ⟨u·v = w⟩. No error had to be bounded: the prime's size does the work that the mantissa does in the complex FFT.
ntt-multiply-ask-pointwise = What is ⟨û_k·v̂_k⟩ modulo ⟨P⟩?

ntt-multiply-proof-idea = _Numbers are polynomials_ evaluated at `b`. With a length `n` of at least `ℓ(u) + ℓ(v) − 1`, no coefficient of the product wraps round.
ntt-multiply-proof-field = _The field._ The residues other than 0 form a cyclic group of order `P − 1`, so there is a principal root just if `n` divides `P − 1`.
ntt-multiply-proof-pointwise = _Values multiply_, and the inverse transform gives the coefficients modulo `P`. Each is a sum of at most `min(ℓ(u), ℓ(v))` digit products, and so below `P`.

ntt-multiply-fault-small-prime = A prime just above the digits
ntt-multiply-fault-small-prime-why = The transforms are right modulo any such prime. But a residue is the coefficient only if the coefficient is below the prime.

## Schönhage–Strassen

schonhage-strassen-title = Schönhage–Strassen
schonhage-strassen-summary = Transforms made of shifts, modulo a power of two plus one.
schonhage-strassen-parameter-width = modular width
schonhage-strassen-variant-product = product
schonhage-strassen-variant-modular = modular
schonhage-strassen-example-wrapping = Wrapping
schonhage-strassen-example-minus-one = −1
schonhage-strassen-example-deep = Deep
schonhage-strassen-example-short = Below the cutoff
schonhage-strassen-phase-transform = transform
schonhage-strassen-phase-products = products
schonhage-strassen-phase-back = residues
schonhage-strassen-phase-join = join
schonhage-strassen-event-width = the choice of the width
schonhage-strassen-event-direct = a direct product
schonhage-strassen-event-minus-one = an operand that is −1
schonhage-strassen-event-split = the split into blocks
schonhage-strassen-event-weigh = the weighting
schonhage-strassen-event-inverse = the inverse transform
schonhage-strassen-event-packed = the packed product
schonhage-strassen-event-coefficient = a coefficient of 0 or more
schonhage-strassen-event-negative = a negative coefficient
schonhage-strassen-event-assemble = the final sum
schonhage-strassen-title-ring = Modulo ⟨m⟩
schonhage-strassen-title-twiddle = Modulo ⟨m⟩; the root ⟨z⟩ is a shift by ⟨=2·g·k·s⟩
schonhage-strassen-heading-shift = shift
schonhage-strassen-label-width = { $n } bits
error-power-of-two = The width must be a power of two, such as 16, 32 or 64.

schonhage-strassen-remark-multiply = product modulo `2^n + 1`
schonhage-strassen-remark-large = coefficients modulo `m`
schonhage-strassen-remark-weigh = weights
schonhage-strassen-remark-small = coefficients modulo `b`
schonhage-strassen-remark-join = the exact coefficients

schonhage-strassen-claim-reduced = The operands are residues
schonhage-strassen-claim-room = The product does not wrap
schonhage-strassen-claim-split = The blocks make up the numbers
schonhage-strassen-claim-root = A power of two is a root of −1
schonhage-strassen-claim-weighed = Weighting puts `ψ·x` for `x`
schonhage-strassen-claim-transformed = Both are transformed
schonhage-strassen-claim-inverse = The transform and the weights are undone
schonhage-strassen-claim-packed = One product holds all the column sums `S_j`
schonhage-strassen-claim-residues = Both residues are those of the coefficient `W`
schonhage-strassen-claim-joined = The two residues are joined
schonhage-strassen-claim-range = Its range picks out the coefficient
schonhage-strassen-claim-assembled = Each coefficient stands in its place

schonhage-strassen-start = Modulo `2^n + 1`, the number 2 is a root of unity. So a transform for ⟨u·v⟩ needs only shifts and additions, and nothing is rounded.
schonhage-strassen-width =
    { $variant ->
       *[product] The method works modulo `2^n + 1`. With `n` = ⟨n⟩ the whole product is below that, so its residue is the product itself.
        [modular] The product is wanted modulo `2^⟨n⟩ + 1`. This is the form in which the method calls itself.
    }
schonhage-strassen-direct = A width of ⟨n⟩ bits is within the cutoff; up to 8, the blocks would not even shrink. Multiplied directly, the residue is ⟨w⟩.
schonhage-strassen-minus-one = One operand is `2^⟨n⟩`, which has a bit too many for the blocks. But it is −1 here, so the product is the other one negated: ⟨w⟩.
schonhage-strassen-split = Cut each number into ⟨b⟩ blocks of ⟨l⟩ bits. Since `2^n = −1`, whatever passes the top comes round with a minus: a negacyclic convolution.
schonhage-strassen-weigh = Step 1. Modulo ⟨m⟩, `ψ` = ⟨ψ⟩ is a root of −1. Shifting block `i` by ⟨g⟩·`i` bits weights it, which makes the convolution cyclic.
schonhage-strassen-transformed = The same butterflies transform the other operand. Not one of them took a real multiplication.
schonhage-strassen-pointwise = Step 2. ⟨û_i·v̂_i⟩ leaves ⟨ŵ_i⟩ modulo ⟨m⟩. That is this very problem, at a width of only ⟨=2·l⟩ bits.
schonhage-strassen-inverse = Step 3. Transform back, and shift the weights out. That gives each coefficient modulo ⟨m⟩, which is a factor ⟨b⟩ short of its range.
schonhage-strassen-packed = Step 4. Write the blocks modulo ⟨b⟩, each in ⟨=3·lg(b)⟩ bits. One short product then holds every column sum, and so the coefficients modulo ⟨b⟩.
schonhage-strassen-coefficient = Step 5. The residues ⟨y_i⟩ and ⟨r_i⟩ join to ⟨e⟩. Coefficient ⟨i⟩ has room for that, so it stands.
schonhage-strassen-negative = Step 5. The residues ⟨y_i⟩ and ⟨r_i⟩ join to ⟨e⟩, more than coefficient ⟨i⟩ can be. It must be the negative one of that class, ⟨c_i⟩.
schonhage-strassen-assemble = Step 6. Shift each coefficient to its block and add them up, modulo `2^⟨n⟩ + 1`. That gives ⟨w⟩.
schonhage-strassen-done = The result is ⟨w⟩. Each level takes about the square root of the width, so there are only about `lg lg n` levels.
schonhage-strassen-ask-join = Which number from 0 to below ⟨b·m⟩ is ⟨y_i⟩ modulo ⟨m⟩, and ⟨r_i⟩ modulo ⟨b⟩?

schonhage-strassen-proof-idea = _Blocks._ With `x = 2^l`, the modulus is `x^b + 1`. So the product's coefficients are the negacyclic convolution of the blocks, and no padding is needed.
schonhage-strassen-proof-shifts = _Shifts._ Modulo `m = 2^(2l) + 1`, `ψ = 2^(2l/b)` has `ψ^b = −1`. Weights, roots and the division by `b` are all powers of two.
schonhage-strassen-proof-calls = _Recursion._ There are `b` products of `2l` bits, `2n` bits in all, and each level costs `n·lg n`. That makes `n·lg n·lg lg n`. Harvey and van der Hoeven announced `n·lg n` in 2019.
schonhage-strassen-proof-packed = _Modulo b._ A column of residues sums to less than `b^3`, so with `3·lg b` bits each, one product keeps the columns apart. It is too short to matter.
schonhage-strassen-proof-join = _Joining._ Coefficient `i` adds `i + 1` products and subtracts `b − 1 − i`, each below `2^(2l)`. That range is shorter than `b·m`, so the two residues fix it.

schonhage-strassen-fault-never-negative = Take every coefficient as positive
schonhage-strassen-fault-never-negative-why = A common slip. The wrapped terms are subtracted, so a coefficient can be negative, and its residues then show it `b·m` too high.
