chapter-newton = Fast division
newton-title-tangents = `1/y − v`, with `v` scaled to `v/2^(ℓ(v))`
newton-label-leading = with `v` cut short

newton-symbols =
    `M`: the number of multiplications of one 32-bit word by another
    `m`: the number of bits of `v`
    `ℓ(x)`: the number of bits of `x`
    `Mul(n)`, `Rec(n)`: the cost of a product, and of a reciprocal, of `n` bits
