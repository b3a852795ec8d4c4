chapter-newton = Brzo dijeljenje
newton-title-tangents = `1/y − v`, uz `v` skaliran na `v/2^(ℓ(v))`
newton-label-leading = sa skraćenim `v`

newton-symbols =
    `M`: broj množenja jedne 32-bitne riječi drugom
    `m`: broj bitova od `v`
    `ℓ(x)`: broj bitova od `x`
    `Mul(n)`, `Rec(n)`: složenost produkta i recipročne vrijednosti od `n` bitova
