chapter-newton = Brzo deljenje
newton-title-tangents = `1/y − v`, uz `v` skalirano na `v/2^(ℓ(v))`
newton-label-leading = sa skraćenim `v`

newton-symbols =
    `M`: broj množenja jedne 32-bitne reči drugom
    `m`: broj bitova od `v`
    `ℓ(x)`: broj bitova od `x`
    `Mul(n)`, `Rec(n)`: složenost proizvoda i recipročne vrednosti od `n` bitova
