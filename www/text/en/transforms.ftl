chapter-transforms = Multiplication by transforms
transforms-figure = A map of the stages, above the present one: digits, butterflies beside the circle of roots, products or carries.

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

transforms-title-roots = The roots of `x^⟨n⟩ − 1`
transforms-title-powers = The powers of `ω`
transforms-title-first-places = The first { $rows } of { $n } places
transforms-heading-index = index
transforms-heading-reversed = bits reversed
transforms-caption-residue = `ω` is { $root } modulo { $modulus }
transforms-caption-squares = their squares: just { $count }

transforms-symbols =
    `p`, `p_j`: the vector that is being transformed, and its entry `j`; as a polynomial, it has these coefficients
    `a`, `a_i`: the list in which the transform is computed, and its entry `i`
    `n`: the length of the transform, a power of two
    `ω`: the root of unity of the transform; its order is the length of the transform
    `o`: the place at which the block starts
    `h`: half the size of the block
    `f`, `s`: the block transforms the entries of `p` from index `f` on, in steps of `s`
    `k`: the index of an entry, counted from 0; in a butterfly, counted within its block
    `x′`, `y′`: the two inputs of a butterfly
    `G`: entry `i` after a transform with `ω` and then one with its inverse
    `S`: the sum of the powers of `ω^m`, one for each place of the transform
    `dft(p, n)`: the transform by its definition: the values of `p` at the first `n` powers of `ω`
    `rev(j, n)`: the index `j`, written with `lg(n)` bits and read backwards
    `pad(u, n)`: the entries or digits of `u`, followed by zeros up to length `n`
    `residue(x, m)`: `x` as a residue: all arithmetic with it is modulo `m`
    `j′`: the place to which the reordering moves entry `j`

transforms-claim-butterfly = One product gives the values at `z` and `−z`
transforms-claim-block = `a_i` is entry `k` of the block's transform
transforms-claim-principal = The root is principal
transforms-claim-pointwise = The values are multiplied
transforms-claim-placed = Each half of the block starts with the right entry
transforms-claim-halves = Each half starts with entry 0 of its transform
transforms-claim-values = These are the values at the powers of `ω`

transforms-reorder =
    ⟨?ℓ(p) > 2⟩ Reverse the bits of each index, and move the entry to that place. Then every block has its
    even-numbered entries first and its odd-numbered entries second.
    ⟨?ℓ(p) ≤ 2⟩ Reversing the bits of an index changes nothing at length ⟨ℓ(p)⟩, so the entries stay in their
    places.
transforms-stage =
    Each block of size ⟨h⟩ holds the transform of its own entries. Butterflies now join these blocks in pairs,
    into blocks of size ⟨=2·h⟩.
transforms-butterfly =
    Multiply ⟨y′⟩ by the root ⟨z⟩. Add this product to ⟨x′⟩ to get ⟨a_i⟩, the block's value at `z`. Subtract
    the product to get ⟨a_(i+h)⟩, the value at `−z`.
    ⟨?modulus > 0⟩ All of this is modulo ⟨modulus⟩.

transforms-ask-butterfly =
    ⟨?modulus > 0⟩ Work modulo ⟨modulus⟩.
    ⟨?⟩ This butterfly gets ⟨x′⟩ and ⟨y′⟩, and its root is ⟨z⟩. What are its two outputs?

transforms-proof-reversed =
    _Blocks of size 1._ The invariant is that a finished block holds the transform, with the root `ω^s`, of
    the entries `p_f`, `p_(f+s)`, and so on. Here `s` is the number of blocks of its size, and `f` is its
    place with the bits reversed. One entry is its own transform.
    .placed = adding `h` to the place `o` sets one bit, and in the reversed index that bit is worth `s`
transforms-proof-halves =
    _Both halves are finished._ By the bit reversal, one half starts from `p_f` and the other from `p_(f+s)`,
    in steps of `2·s`.
    .ready = the invariant for size `h`, at entry 0, where every power of the root is 1
transforms-proof-joined =
    _A butterfly keeps the invariant._ The block has size `2·h` and root `ω^s`, and `z ≡ ω^(k·s)`.
    .even = by induction, entry `k` of the transform of the even-numbered entries
    .odd = the same for the odd-numbered entries
    .butterfly = what the butterfly computes
    .sum = `x′` gives the terms with even `j`, and `z·y′` those with odd `j`
    .difference = `ω^(h·s) ≡ −1`, so `k + h` in place of `k` negates just the terms with odd `j`
transforms-proof-geometric =
    _The root is principal._ In a field, let the order of `ω` be the length of the transform. Let `m` be no
    multiple of that length.
    .powers = a root of unity is called principal if this sum is 0 for every such `m`
    .series = a geometric series; `ω` to the power of its order is 1
    .zero = `ω^m − 1` is not 0, and in a field we can divide by it
transforms-proof-inversion =
    _The inverse transform._ The transform of a vector `p` is the list of its values `p(ω^k)`. Let `ω` be
    principal, and let the length have an inverse. Transforming the values with `ω^(−1)` and dividing by the
    length then gives `p` back. Take any place `i`.
    .back = entry `i` of the second transform; adding the length to an exponent of `ω` changes nothing
    .swap = write out `p(ω^k)`, and exchange the two sums
    .single = for `j ≠ i` the inner sum is 0, since `ω` is principal; for `j = i` each of its terms is 1
transforms-ask-points = The operands have the lengths ⟨=ℓ(u)⟩ and ⟨=ℓ(v)⟩. To what length are they padded?
transforms-claim-least-length = The least power of 2 with room for the product
transforms-ask-place =
    The list has length ⟨=ℓ(p)⟩, and its places are counted from 0. Before the butterflies begin, to which
    place does entry ⟨j⟩ move?
transforms-claim-mirrored = The two lowest bits of the index become the two highest, reversed
