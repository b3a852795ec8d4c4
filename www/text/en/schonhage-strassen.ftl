schonhage-strassen-figure = A map of the stages, above the present one: strips of bits that are cut, shifted or added, butterflies, or a number line.
schonhage-strassen-title = Schönhage–Strassen
schonhage-strassen-summary = Transforms made of shifts, modulo a power of two plus one.
schonhage-strassen-title-ring = Modulo ⟨m⟩
schonhage-strassen-title-twiddle = Modulo ⟨m⟩; the root ⟨z⟩ is a shift by ⟨=2·g·k·s⟩
schonhage-strassen-title-pointwise = The same problem at width ⟨=2·l⟩, modulo ⟨m⟩
schonhage-strassen-title-packed = Each block modulo ⟨b⟩, with a gap for the sums
schonhage-strassen-title-meeting = Remainder ⟨y_i⟩ modulo ⟨m⟩ meets remainder ⟨r_i⟩ modulo ⟨b⟩
schonhage-strassen-title-sum = The coefficients overlap, modulo `2^⟨n⟩ + 1`
schonhage-strassen-keywords =
    Fermat number ring negacyclic wrapped convolution Chinese remainder theorem shifts binary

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

schonhage-strassen-remark-multiply = product modulo `2^n + 1`
schonhage-strassen-remark-large = coefficients modulo `m`
schonhage-strassen-remark-weigh = weights
schonhage-strassen-remark-small = coefficients modulo `b`
schonhage-strassen-remark-join = the exact coefficients

schonhage-strassen-symbols =
    `b`: the number of blocks, a power of 2; in this lesson it is not the base
    `n`, `width`: the width in bits, a power of 2; inside the procedure FFT, `n` is the length of the list
    `N`: the outer modulus, `2^n + 1`
    `l`: the number of bits in a block, `n/b`
    `m`: the modulus of the transforms, `2^(2·l) + 1`
    `κ`, `cutoff`: the largest width that is multiplied directly; `κ` is at least 8
    `u`, `v`: the operands
    `u′`, `v′`: the residues of the operands modulo `2^n + 1`; their places are bits
    `w`: the result
    `U`, `V`, `U_j`, `V_j`: the lists of blocks, also read as polynomials, and their blocks `j`
    `U′`, `V′`: the blocks times their weights, modulo `m`
    `ψ`: the weight `2^g`, whose power `b` is −1 modulo `m`
    `g`: the shift that multiplies by `ψ`, `2·l/b` bits
    `ω`: `ψ^2`, a principal root of unity of order `b` modulo `m`
    `û`, `v̂`, `ŵ`, `û_i`, `v̂_i`, `ŵ_i`: the transforms of `U′` and `V′`, the list of their products, and the entries `i`
    `t`, `t_i`: the inverse transform, still with its weights; in a butterfly, `t` is the product `z·y′`
    `W`, `W_j`: the true coefficients `i` and `j` of the negacyclic convolution of the blocks
    `y`, `y_i`: the coefficients modulo `m`
    `r`, `r_i`: the coefficients modulo `b`
    `c`, `c_i`: the coefficients as the algorithm finds them, with their signs
    `e`: coefficient `i` modulo `b·m`; inside the procedure FFT, the number of the stage
    `X`, `Y`: the blocks of each operand modulo `b`, packed into one number
    `Z`: the product `X·Y`
    `S`, `S_j`: the column sums of the product of the blocks modulo `b`
    `P`, `Q`: coefficients `i` and `i + b` of `U·V`
    `F`: the value at `z` of the polynomial of the true coefficients, modulo `m`
    `z`: the root of a butterfly; in the convolution theorem, `ψ·ω^i`
    `d`: the distance between two terms that cancel
    `x`: the variable of a polynomial
    `ℓ(x)`: the number of bits of `x`, or of its entries if it is a list
    `x ≡ y`: equal modulo `m`; for lists, entry by entry
    `T`: the number of additions, subtractions, multiplications and divisions of words of 32 bits; shifts are not counted
    `M`: the number of multiplications of one word of 32 bits by another

schonhage-strassen-claim-reduced = The operands are residues
schonhage-strassen-claim-room = The product is below the modulus
schonhage-strassen-claim-split = The blocks make up the numbers
schonhage-strassen-claim-root = A power of two is a root of −1
schonhage-strassen-claim-weighed = Weighting puts `ψ·x` for `x`
schonhage-strassen-claim-transformed = Both are transformed
schonhage-strassen-claim-inverse = The transform and the weights are undone
schonhage-strassen-claim-packed = One product holds all the column sums `S_j`
schonhage-strassen-claim-residues = Both residues are those of the coefficient `W`
schonhage-strassen-claim-joined = The two residues are joined
schonhage-strassen-claim-range = The coefficient is in its range, and is the true one
schonhage-strassen-claim-assembled = Each coefficient stands in its place
schonhage-strassen-claim-goal = Modulo `N`, this is the wanted product
schonhage-strassen-claim-value = Modulo `m`, this is a value of the product polynomial

schonhage-strassen-start =
    Multiply ⟨u⟩ by ⟨v⟩ modulo a number of the form `2^n + 1`. With such a modulus 2 is a root of unity, so
    a transform is made of shifts and additions, and nothing is rounded.
schonhage-strassen-width =
    ⟨?⟩ The width is ⟨n⟩, so the product is found modulo `2^⟨n⟩ + 1`.
    ⟨?u·v < N⟩ The whole product is below that modulus, so its residue is the product itself.
    ⟨?u·v ≥ N⟩ The product is not below that modulus, so the result is its residue, as in the recursive calls.
schonhage-strassen-direct =
    ⟨?n ≤ κ⟩ The width ⟨n⟩ is at most the cutoff ⟨κ⟩, so the operands are multiplied directly. The residue of
    their product is ⟨w⟩.
schonhage-strassen-minus-one =
    ⟨?max(u′, v′) = 2^n⟩ One residue is `2^⟨n⟩`, which is one bit too long for the blocks. But it is congruent
    to −1, so negating the other residue gives the product, ⟨w⟩.
schonhage-strassen-split =
    Cut each number into ⟨b⟩ blocks of ⟨l⟩ bits; here `b` counts blocks and is not a base. As `2^n` is
    congruent to −1, terms past the top block are subtracted from low ones.
schonhage-strassen-weigh =
    Step 1. Modulo ⟨m⟩, the number ⟨ψ⟩ is a root of −1. Multiply block `j` by `ψ^j`, which is a shift. These
    weights turn the negacyclic convolution into a cyclic one.
schonhage-strassen-transformed =
    The second operand is transformed likewise. Every root is a power of 2, so each multiplication by a root
    was a shift.
schonhage-strassen-pointwise =
    Step 2. Modulo ⟨m⟩, the product ⟨û_i·v̂_i⟩ is ⟨ŵ_i⟩. A recursive call finds it, with the width ⟨=2·l⟩ in
    place of ⟨n⟩.
schonhage-strassen-inverse =
    Step 3. Transform back and remove the weights: that gives each coefficient modulo ⟨m⟩. A coefficient has
    up to ⟨b·m⟩ possible values, so we also need it modulo ⟨b⟩.
schonhage-strassen-packed =
    Step 4. Reduce the blocks modulo ⟨b⟩ and write each in ⟨=3·lg(b)⟩ bits. One product of these two numbers
    holds every column sum, and so gives the coefficients modulo ⟨b⟩.
schonhage-strassen-coefficient =
    Step 5. The number with the residues ⟨y_i⟩ and ⟨r_i⟩ is ⟨e⟩.
    ⟨?e < (i + 1)·2^(2·l)⟩ It is below the bound ⟨=(i + 1)·2^(2·l)⟩, so it is coefficient ⟨i⟩ itself.
schonhage-strassen-negative =
    Step 5. The number with the residues ⟨y_i⟩ and ⟨r_i⟩ is ⟨e⟩.
    ⟨?e ≥ (i + 1)·2^(2·l)⟩ It is not below the bound ⟨=(i + 1)·2^(2·l)⟩, so coefficient ⟨i⟩ is negative:
    ⟨e − b·m = c_i⟩.
schonhage-strassen-assemble = Step 6. Shift each coefficient to its block and add them up, modulo `2^⟨n⟩ + 1`. That gives ⟨w⟩.
schonhage-strassen-done =
    The result is ⟨w⟩.
    ⟨?n > κ, max(u′, v′) < 2^n⟩ Each level of calls takes about the square root of the width, so for long
    numbers there are about `lg(lg(n))` levels.
schonhage-strassen-reorder =
    The transform begins. Entry `j` of the weighted list moves to the place whose bits are those of `j`
    backwards.

schonhage-strassen-label-width = { $n } bits
schonhage-strassen-station-digits = blocks
schonhage-strassen-label-range = where `c_⟨i⟩` can lie

schonhage-strassen-ask-join = Which number from 0 to below ⟨b·m⟩ is ⟨y_i⟩ modulo ⟨m⟩, and ⟨r_i⟩ modulo ⟨b⟩?

schonhage-strassen-theorem =
    { $variant ->
       *[product] For `u, v ≥ 0` the algorithm returns `w = u·v`.
        [modular]
            For `u, v ≥ 0` and a width `n` that is a power of 2, the algorithm returns
            `w = u·v mod (2^n + 1)`.
    } With a fixed cutoff, operands of at most `n` bits take `O(n·lg(n)·lg(lg(n)))` operations on bits. The
    proof is by induction on the width `n`. Here `b` is the number of blocks, not a base.
schonhage-strassen-proof-principal =
    _The root is principal,_ though `m` need not be prime. Let `0 < i < b` and `d = b/(2·gcd(i, b))`.
    Congruences are modulo `m = 2^(2·l) + 1`.
    .half = `ω ≡ ψ^2` and `ψ = 2^(2·l/b)`
    .opposed = `b` is a power of 2, so `i·d` is an odd multiple of `b/2`
    .cancel = `2·d` divides `b`, and in each run of `2·d` terms, those that are `d` apart cancel
    .units = both are `2^(4·l)`; so dividing by `b` or by `ψ` is possible, and is a shift
schonhage-strassen-proof-convolution =
    _The negacyclic convolution theorem._ Let `W_j` be coefficient `j` of the polynomial `U·V` minus its
    coefficient `j + b`. Let `z ≡ ψ·ω^i`, and let `F` be the sum of `W_j·z^j` over `j < b`.
    .root = `ψ^b ≡ −1` and `ω^b ≡ 1`
    .folded = multiply out, and put `−z^j` for each `z^(j+b)`
schonhage-strassen-proof-inversion =
    _The inverse gives the coefficients modulo_ `m`. Suppose that each `ŵ_j ≡ U(ψ·ω^j)·V(ψ·ω^j)`, as step 2
    will show. Write `W` for `W_i`.
    .transform = `t` is the transform with the root `ω^(−1) ≡ ω^(b−1)`, divided by `b`
    .picked =
        by the last lemma each `W_k·ψ^k` enters with the sum of `ω^((k−i)·j)` over `j`; that sum is `b` for
        `k = i`, and else 0 by the first lemma
    .residue = `b` and `ψ` have inverses, and `y_i` is `t_i` divided by `ψ^i`
schonhage-strassen-proof-begin = _It is enough to multiply residues_ modulo `N = 2^n + 1`.
    .goal = `u′` and `v′` differ from `u` and `v` by multiples of `N`
    .room = `n` is at least the number of bits of both operands together
schonhage-strassen-proof-direct = _A width within the cutoff_ needs no recursion.
    .product = another method multiplies, and the product is reduced
schonhage-strassen-proof-minus-one =
    _A residue of_ `2^n` needs no recursion either. It can occur in a call at any level.
    .first = the code negates `v′`
    .second = the code negates `u′`
    .product = `2^n = N − 1`, so multiplying by it negates a residue
schonhage-strassen-proof-split =
    _The blocks._ Now `n ≥ 16`, and both residues are below `2^n`. Assume that calls with a smaller width are
    right.
    .sizes = `b = 2^(⌊lg(n)/2⌋)`, so `l` is `b` or `2·b`
    .blocks = the blocks are the digits in base `2^l`
schonhage-strassen-proof-weigh =
    _The weights._ Read a list as a polynomial in `x`. Congruences are modulo `m`.
    .shift = `b` divides `l`, so `g` is an integer
    .root = `ψ^b = 2^(2·l) = m − 1`
    .weighed = coefficient `j` is multiplied by `ψ^j`
schonhage-strassen-proof-transformed = _Both transforms are finished._
    .whole = after the last stage there is one block, the whole list
schonhage-strassen-proof-pointwise = _The recursive products._
    .values = entry `i` of a transform is the value at `ω^i`, and the weights put `ψ·x` for `x`
    .call = the induction hypothesis for the width `2·l`, whose modulus is `m`
    .product = join the two lines
schonhage-strassen-proof-inverse =
    _The coefficients modulo_ `m`. The lemma on the inverse now applies, and gives `t_j ≡ W_j·ψ^j` and
    `y_j ≡ W_j`.
    .undone = so the value of `t` at `ω^i` is the sum `F` of the convolution theorem, which is `ŵ_i`
schonhage-strassen-proof-packed =
    _The coefficients modulo_ `b`. `S_j` is coefficient `j` of `U·V` when the blocks are first reduced modulo
    `b`. So `S_i − S_(b+i)` and `W_i` have the same residue modulo `b`, which is `r_i`.
    .room = the left side bounds `S_j`, a sum of at most `b` products of residues
    .columns = so no column carries, and the `S_j` are the digits of `Z` in base `b^3`
schonhage-strassen-proof-range =
    _The range of a coefficient._ `W = P − Q`, where `P` and `Q` are coefficients `i` and `i + b` of `U·V`.
    .low = a sum of `i + 1` products of two blocks, each product below `2^(2·l)`
    .high = a sum of `b − 1 − i` such products, perhaps of none
    .range = subtract
schonhage-strassen-proof-join =
    _Two residues and the range determine the coefficient._ The code takes `e = m·((r_i − y_i) mod b) + y_i`.
    .residues = steps 3 and 4
    .both = `b` divides `2^(2·l)`, so `m mod b = 1`
    .unique = `b` and `m` are coprime and both divide `e − W`, and `0 ≤ e < b·m`
    .plain = by the upper bound of the range `W` is below `b·m`, so it is its own residue
    .raised =
        add `b·m = b·2^(2·l) + b` to the lower bound of the range; so `W + b·m` lies between 0 and `b·m`,
        and is the residue
    .chosen = the code subtracts `b·m` just when `e ≥ (i + 1)·2^(2·l)`, that is, when `W < 0`
schonhage-strassen-proof-fold =
    _The high coefficients are subtracted._ The product `u′·v′` is `U·V` at `2^l`. Take its terms in pairs, in
    places `i` and `i + b`.
    .pair = `2^(l·b) = N − 1`, and `W = P − Q`
schonhage-strassen-proof-assemble = _The recombination_ completes the induction.
    .sum = the code adds the coefficients, each shifted to its block
    .product = `c_j = W_j`, so modulo `N` term `j` is the pair of terms `j` and `j + b` of `u′·v′`
schonhage-strassen-proof-shrink =
    _The recursion ends._ Each call has a smaller width, again a power of 2, and every loop of a call has a
    fixed range.
    .smaller = only a width `n ≥ 16` is split; for `n = 8` there would be 2 blocks, and `2·l = n`
schonhage-strassen-proof-end = _The result._
    .residue = the outermost call returns the residue of `u′·v′`, which is that of `u·v`
    .exact = `u·v < 2^n`, so the product is its own residue
schonhage-strassen-proof-call =
    _One call_ takes `O(n·lg(n))` operations on bits, apart from its recursive calls. Briški has this bound;
    the constants below are ours. A shift, a sum or a difference modulo `m` takes `O(l)`, so the weights and
    step 5 take `O(n)`. So does step 6, if the coefficients are added in their places from the lowest up, with
    a signed carry. The run that `T` counts adds `b` numbers of the full width instead, which is simpler but
    takes `O(b·n)`.
    .butterflies =
        three transforms of `(b/2)·lg(b)` butterflies on about `2·l` bits, with `b·l = n` and `b^2 ≤ n`
    .packed =
        Karatsuba's method, with an exponent below 8/5, on the `3·b·lg(b)` bits of step 4; and
        `lg(b) ≤ 3·b^(1/4)`
schonhage-strassen-proof-levels =
    _All calls_ take `O(n·lg(n)·lg(lg(n)))` operations on bits: that is the number of levels times the work of
    a level. Run one after another, they need space for `O(n)` bits. The count `T` is in words of 32 bits, and
    its formula is only a guide.
    .widths = the widths of the calls add up to twice as much at each level
    .halved =
        `lg(l) ≤ (lg(n) + 1)/2`; a call splits only while `lg(n) − 3 ≥ 1`, so at most `lg(lg(n)) + 1` levels
        split
    .level = multiply the two lines: the sum of `n·(lg(n) − 3)` over the calls of a level never grows
    .work =
        a call that splits has `lg(n) ≥ 4`; so that sum bounds the work of its level, which is thus
        `O(n·lg(n))`
    .leaves =
        the first line, with `lg(n) ≥ 4`; so that sum also bounds the widths of the direct products, and
        with a fixed cutoff these take a constant time for each bit
schonhage-strassen-proof-reorder =
    _Before the first stage_ each entry is its own transform. Inside a transform, a block is a run of
    entries, not of bits. The invariant is that a finished block holds the transform, with the root `ω^s`,
    of `p_f`, `p_(f+s)`, and so on. The reordering puts every block's even-numbered inputs in its first
    half, and the others in its second.
    .single = the lowest bit of an index becomes the highest bit of the place, and so on within each half
schonhage-strassen-proof-stage = _A stage_ makes `s` blocks of size `2·h`, with the root `ω^s`.
    .opposite = the first lemma, as `h·s = b/2`; the butterflies need no more, and this holds for `ω^(−1)` too
schonhage-strassen-proof-butterfly = _A butterfly_ with the root `z ≡ ω^(k·s)`.
    .even = by induction on the stages, the first half is the transform of the even-numbered inputs
    .odd = and the second half is that of the others
    .join = the butterfly computes this
    .top = `x′` has the terms with even `j`, and `z·y′` those with odd `j`
    .bottom = `ω^(h·s) ≡ −1`, so just the terms with odd `j` change sign

schonhage-strassen-correction-weight =
    The proof in our copy uses `ψ^n = 1`, where `ψ^n = −1` is meant; its `n` is our `b`. With `ψ = 1` the
    convolution stays cyclic, and 256 × 256 modulo 65537 gives the coefficient 1 for −1.
schonhage-strassen-correction-range =
    In step 5 of our copy the lower bound lacks its minus sign, and (4.2.2) is taken for the coefficient
    itself. From `(i + 1)·2^(2·l)` on, `b·m` must be subtracted. Without that, 256 × 256 modulo 65537 gives
    1027 for 65536.
schonhage-strassen-correction-recursion =
    Our copy leaves open which widths are multiplied directly. They must include all `n ≤ 8`: a call of width
    8 would make calls of width 8. The residue `2^n` must also be tested for in every call, not only in the
    first.
schonhage-strassen-correction-sums =
    Step 4d of our copy subtracts the column sum in place `b + 1`, where place `b + i` is meant. For 4096 × 16
    modulo 65537 it gives `r_0 = 0` for 3.
schonhage-strassen-correction-places =
    Here and in the sums beside it, our copy multiplies the term in place 1 by 2, where `2^l` is meant. With
    blocks of 4 bits, 16 would be read as 2.
schonhage-strassen-correction-fastest =
    Briški calls this the fastest method known. Harvey and van der Hoeven announced one with `O(n·lg(n))`
    operations on bits in 2019.

schonhage-strassen-fault-never-negative = Take every coefficient as positive
schonhage-strassen-fault-never-negative-why =
    Terms past the top block are subtracted, so a coefficient can be negative. Its two residues then give a
    number that is `b·m` too large.
schonhage-strassen-ask-weight =
    Block 1 of `u` is ⟨U_1⟩, and `ψ` is ⟨ψ⟩. What is that block with its weight, modulo ⟨m⟩?
schonhage-strassen-ask-pointwise = What is ⟨û_i·v̂_i⟩ modulo ⟨m⟩?
