### The complexity lab. An experiment can replace any `lab-` message by putting its id after `lab-`.

lab-summary = Test what the sources say about cost, on the very code that the lessons trace.
lab-experiments = Experiments
lab-group-counts = Counts
lab-group-growth = Growth
lab-group-theory = Theory
lab-group-published = Against the sources
lab-group-statistics = Statistics
lab-methods = Methods
lab-presets = Presets
lab-run = Run again
lab-progress = Measuring, { $done } of { $total }
lab-stopped = Stopped before the end. The plot shows what was measured.
lab-left-out = The measurement of “{ $method }” stops early. { $reason }
lab-wrong = { $method } gave a wrong product, so its time is left out.
lab-no-method = Choose at least one method.
lab-hint = Point at the plot, or focus it and use the arrow keys, to read its values.
lab-reading = { $series }: { $y } at { $x }
lab-what-to-notice = What to notice
lab-table = Table of values
lab-export-csv = Values (CSV)
lab-export-svg = Plot (SVG)
lab-copy-link = Copy the link
lab-not-copied = Copy it from the address bar.
lab-formula = { $source }: `{ $formula }`
lab-published = { $what }, published
lab-in-base = base { $base }

lab-parameter-length = digits, up to
lab-parameter-bits = bits, up to
lab-parameter-count = count
lab-parameter-seed = seed
lab-parameter-samples = samples
lab-parameter-method = method
lab-parameter-estimate = estimate
lab-count-products = digit products
lab-count-all = all operations
lab-axis-digits = length `n`, in digits
lab-axis-bits = length in bits
lab-axis-products = digit products `M`
lab-axis-all = operations `T`
lab-axis-share = share of the samples

lab-method-rows = Rows
lab-method-horner = Horner
lab-method-columns = Columns
lab-method-carry-last = Carries last
lab-method-peasant = Halve and double
lab-method-karatsuba = Karatsuba
lab-method-four = Four products
lab-method-toom = Toom, 3 parts
lab-method-growing = Toom–Cook
lab-method-modular = Residues
lab-method-walsh = Walsh
lab-method-fft = FFT
lab-method-ntt = NTT
lab-method-strassen = Schönhage–Strassen
lab-method-lower = Lower estimate
lab-method-upper = Upper estimate
lab-method-rounded = Rounded estimate
lab-method-knuth = Knuth's estimate
lab-method-exact = Trial by bisection
lab-method-newton = Newton
lab-method-rational-add = Adding fractions
lab-method-rational-multiply = Multiplying fractions
lab-method-rational-compare = Comparing fractions
lab-method-native = The browser's BigInt

## Counts

lab-crossover = { $method } does better than { $other } from about `n = { $n }` up to `n = { $last }`.
lab-slope = { $method }: the last doublings give the exponent { $measured }.
lab-equal = { $method }: at every measured power of two the count equals the formula ({ $source }).
lab-within = { $method }: at every measured power of two the count is within the bound ({ $source }).
lab-against =
    { $method }: at `n = { $n }` we count { $count }. That goes against the formula ({ $source }), which gives
    { $value }.
lab-near = { $method }: at `n = { $n }` the ratio of the count to the formula ({ $source }) is { $factor }.
lab-fitted =
    { $method }: { $source } bounds the order of the cost, and leaves the constant open. The dashed line takes `C = { $factor }`, from the count
    at `n = { $n }`.
lab-order-kept =
    { $method }: over the last doublings the count grows about as this order does, or more slowly. That
    agrees with { $source }.
lab-order-exceeded =
    { $method }: over the last doublings the count grows faster than this order, so these lengths do not
    confirm { $source }. Try longer numbers or another cutoff.
lab-cutoff-digits = { $method }: the cutoff, in digits, is { $cutoff } along the whole curve.
lab-cutoff-bits = { $method }: the cutoff, in bits, is { $cutoff } along the whole curve.
lab-cutoff-inner =
    Other algorithms make their long products by Karatsuba's method. Its cutoff here, in digits, is
    { $cutoff }.
lab-unit-toom =
    { $method }: the count includes the products by small numbers in evaluation and interpolation. The values
    that are multiplied can also be longer than the parts.
lab-unit-wide =
    { $method }: a product of two sums of digits counts as one digit product, though the sums can be wider
    than a digit.
lab-unit-floating =
    { $method }: a product of two floating-point numbers counts as one digit product, and a complex product as
    four.
lab-unit-modular =
    { $method }: a product of two residues modulo a number counts as one digit product, however wide the
    residues are.
lab-unit-scaled =
    { $method }: our count includes scaling the dividend when the divisor is normalized. Singer's count
    leaves that out.
lab-unit-padded =
    { $method }: the reciprocal is padded to a power of two in bits. One more bit can double its length, so
    the curve and its exponent can jump.
lab-in-words = { $method } counts operations on 32-bit words whatever the base, so compare it in base 2³².
lab-multiplication-title = Multiplication
lab-multiplication-notice =
    On these axes a power of `n` is a straight line, and its slope is the exponent. Each point is one pair
    of random operands. A circle marks where a method passes below the first method and stays there. Try
    both ways of counting.
lab-division-title = Division
lab-division-notice =
    The dividend has length `2n` and the divisor `n`. The slope of a line is the exponent of the cost. A
    circle marks where a method passes below the first method and stays there. Each point is one pair of
    random operands, so lines that are close can cross by chance.
lab-quotient-title = Division against multiplication
lab-quotient-notice =
    In base 2³², the count for dividing length `2n` by length `n` is divided by the count for one product of
    length `n`. A level line means that the two differ by a constant factor. Knuth's estimate stands for
    long division.
lab-quotient-axis = cost of a division, in products
lab-quotient-pair = { $division } / { $product }
lab-quotient-finding =
    { $pair }: at `n = { $n }` the ratio is { $ratio }. Over the last doublings its exponent is { $measured }.
lab-quotient-level =
    Newton's ratio grows little or not at all. That agrees with { $source }, where a division costs a constant
    times a product.
lab-quotient-growing =
    Newton's ratio still grows. These lengths do not show the constant factor of { $source }.
lab-euclid-title = Euclid's algorithm
lab-euclid-notice =
    The plot shows the number `D` of divisions and the number `T` of digit operations, where the smaller
    operand has length `n` in bits. The operands are random, or neighbouring Fibonacci numbers. The bound on
    `D` needs the length in bits, where our copy of the source has it in digits.
lab-euclid-axis = `T` and `D`
lab-euclid-random = Random numbers
lab-euclid-fibonacci = Fibonacci numbers
lab-euclid-operations = { $operands }, `T`
lab-euclid-divisions = { $operands }, `D`
lab-euclid-bounded =
    { $operands }: at the greatest length `D/n` is { $rate }. The number of divisions is always within the
    bound ({ $source }).
lab-euclid-unbounded =
    { $operands }: at the greatest length `D/n` is { $rate }. At least one count goes against the bound
    ({ $source }).
lab-euclid-quadratic =
    { $operands }: the last doublings give `T` the exponent { $measured }, close to the 2 of { $source }.
lab-euclid-other =
    { $operands }: the last doublings give `T` the exponent { $measured }. These lengths do not show the 2 of
    { $source }.
lab-fractions-title = Fractions
lab-fractions-notice =
    Numerators and denominators are drawn at random with length `n`, and reduced before counting begins. A sum
    or product is kept in lowest terms by Euclid's algorithm. The first line is one product of whole numbers.
lab-fractions-finding =
    { $method }: at `n = { $n }` the count is { $factor } times that of one product. The last doublings give
    the exponent { $measured }.
lab-fractions-growing =
    By { $source }, a sum costs at worst a constant times `lg(n)` products. Our count grows faster, which
    goes against that. With fast products, the formula needs a faster gcd than Euclid's algorithm.
lab-fractions-level =
    By { $source }, a sum costs at worst a constant times `lg(n)` products. At these lengths the count does not grow
    clearly faster.

## Growth

lab-doubling-title = Doubling
lab-doubling-notice =
    If the cost grows as `n^a`, doubling `n` multiplies it by `2^a`, whatever the constant (Singer, appendix
    B). Toom's method splits in three, so its ratio can swing from one doubling to the next.
lab-doubling-axis = the ratio `f(2n)/f(n)`
lab-doubling-exponent = { $method }: the last doublings give the exponent { $measured }, where theory has `{ $expected }`.
lab-doubling-departs =
    { $method }: that is more than { $by } from the theory, so these lengths do not confirm it. Try longer
    numbers or another cutoff.
lab-parts-title = Toom's parts
lab-parts-notice =
    With `p` parts, Toom's method makes `2·p − 1` shorter products. The exponent is measured between the
    lengths `n/p` and `n`. It says how the count grows, and not how large the count is.
lab-parts-axis-parts = parts `p`
lab-parts-axis-exponent = exponent
lab-parts-measured = measured
lab-parts-finding =
    For `p = { $parts }` the exponent is { $measured }, where theory has { $expected }. The count at the full
    length is { $count }.
lab-parts-falls = Each further part lowers the measured exponent, as in { $source }.
lab-parts-departs =
    For `p = { $parts }` the exponent is more than { $by } from the theory, so this run does not confirm
    { $source }. Try longer numbers or another cutoff.
lab-parts-rises =
    The measured exponent does not fall at `p = { $parts }`. This length does not show the steady fall of
    { $source }.
lab-parts-cheapest = At the full length, no count is lower than that for `p = { $parts }`.
lab-bases-title = Another base
lab-bases-notice =
    Lengths in two bases differ by about a constant factor (Singer, Thm. 1.1.2). If the base changes only the
    constant of the cost, the lines are parallel.
lab-bases-finding =
    In base { $base } the exponent is { $measured }. At the length { $bits }, the ratio of the count to that
    in base 65536 is { $factor }.
lab-bases-parallel = The exponents differ by at most { $spread }, so the lines end nearly parallel.
lab-bases-apart = The exponents differ by up to { $spread }, so at these lengths the lines are not parallel.

## Theory

lab-parameter-a = calls a
lab-parameter-d = shrink by d
lab-parameter-c = work c
lab-parameter-k = levels k
lab-recurrence-title = The recurrence
lab-recurrence-notice =
    Each box is one call of `T(n) = a·T(n/d) + c·n` with `T(1) = c`, as wide as its own work. Every level
    does `a/d` times the work of the one above, so that ratio decides whether the root or the leaves cost
    more.
lab-recurrence-axis-level = level
lab-recurrence-axis-work = work of the level
lab-recurrence-total =
    For `n = { $n }` the levels add up to { $total }. Of that, the root does { $root } and the leaves do
    { $leaves }.
lab-recurrence-leaves =
    Each level does more work than the one above, so the exponent is `log_d a` ≈ { $exponent }. The formula of
    { $source } gives { $closed }.
lab-recurrence-even = Every level does the same work, so the cost grows as `n·lg(n)`.
lab-recurrence-root = Each level does less work than the one above, so the cost grows as `n`.
lab-preset-karatsuba = Karatsuba
lab-preset-four = Four products
lab-preset-toom = Toom
lab-preset-fft = FFT

lab-parameter-f = f(n)
lab-parameter-g = g(n)
lab-ratio-title = Orders of growth
lab-ratio-notice =
    The limit of the ratio of two functions tells how they compare (Singer, appendix A). Small `n` can mislead
    for a very long time. Here `lg(n)` is the logarithm to base 2, not rounded.
lab-ratio-last = The plot ends at `n = 2^{ $power }`, where the ratio is { $ratio }.
lab-ratio-axis = the ratio `f(n)/g(n)`
lab-ratio-smaller = The ratio tends to 0, so `f = o(g)`. Then `f = O(g)` too, but not `f = Θ(g)`.
lab-ratio-larger = The ratio has no bound, so `g = o(f)`, and `f = O(g)` is false.
lab-ratio-alike = The ratio tends to { $limit }, so `f = Θ(g)` and `f = O(g)`, but not `f ∼ g`.
lab-ratio-same = The ratio tends to 1, so `f ∼ g`. Then `f = Θ(g)` and `f = O(g)` too.

## Against the sources

lab-race-title = A timed race
lab-race-notice =
    Time includes what a count leaves out: memory, calls and the width of a word. BigInt is the browser's
    own machine code. Our methods work in base 2³², unless another base is named below. Every product is
    checked before its time is shown.
lab-race-axis = milliseconds
lab-race-finding = At the greatest length, { $method } takes { $factor } times as long as BigInt.
lab-race-gain =
    At the greatest length, the rows take { $factor } times as long as Karatsuba's method. Published by Briški
    for 80,000 bits in Java (Table 3.1): 1.26 to 1.55 times.
lab-race-no-gain = Karatsuba's method is not faster here, which goes against Briški's result.
lab-race-like-gain = Our gain lies within Briški's range.
lab-race-other-gain = Karatsuba's method is faster here too, but our gain lies outside Briški's range.
lab-race-fastest = Of our methods that were timed at the greatest length, the fastest there is { $method }.
lab-race-smaller-base = { $method } works in base `2^{ $power }`.
lab-preset-thesis = Briški's 80,000 bits
lab-preset-survey = The survey's lengths
lab-preset-million = A million bits

lab-survey-title = The survey's table
lab-survey-notice =
    Our counts in 16-bit digits stand beside Table 1 of the survey Metody I. From its table the survey
    recommends Karatsuba's method up to 1024 bits, the FFT from 8192 bits, and Walsh's method between them.
lab-survey-wins = By our count, { $method } has the fewest products in { $wins } of the { $rows } rows.
lab-survey-confirmed = That agrees with the survey's conclusion in every row.
lab-survey-refuted = That goes against the survey's conclusion in { $differing } of the { $rows } rows.
lab-survey-agrees = { $method }: our count is the published one in every row.
lab-survey-differs =
    { $method }: at the greatest length we count { $ours }, and the table has { $published }. The last
    doubling multiplies our count by { $growth }, and the table's by { $theirs }.

## Statistics

lab-estimates-title = Estimates
lab-estimates-notice =
    The bars show how far the estimate of a quotient digit is from the true digit, for random divisors of four
    digits. The published shares, where shown, are for the upper estimate and a normalized divisor.
lab-estimates-shares =
    Among normalized divisors, the errors 0, 1 and 2 have the shares { $zero }, { $one } and { $two }.
lab-estimates-confirmed =
    They differ from { $source } by at most { $gap }, which rounding and sampling can explain.
lab-estimates-refuted =
    They differ from { $source } by up to { $gap }. In this base the measurements go against the published
    shares.
lab-estimates-axis = the estimate is off by
lab-estimates-normalized = normalized divisors
lab-estimates-raw = all divisors
lab-estimates-worst =
    The worst error met was { $normalized } among normalized divisors, and { $raw } among all divisors.

lab-add-back-title = Add-back
lab-add-back-notice =
    For a normalized divisor `v`, Knuth's test lets a wrong digit through only if the remainder is at least
    `(1 − 2/b)·v` (Singer, Thm. 1.5.5). The plot shows how often it does so for random operands.
lab-add-back-axis = base `b`
lab-add-back-measured = digits that need the add-back
lab-add-back-finding =
    On average the share is `{ $factor }/b`, over the bases up to { $base }, for which there are enough
    samples.
lab-add-back-confirmed =
    The text after { $source } puts the share at about `2/b`, and the measurements roughly agree.
lab-add-back-refuted =
    The text after { $source } puts the share at about `2/b`, and the measurements go against that. For a
    uniform remainder, the theorem itself makes `2/b` only an upper bound.

lab-carries-title = Carries
lab-carries-notice =
    The plot shows how often each column carries when random numbers are added. Only the first column never
    has a carry coming in.
lab-carries-axis = column
lab-carries-finding =
    In base { $base }, the last column carries in a share of { $share }, and the first in { $first }.
lab-carries-confirmed =
    The text after { $source } puts the chance of a carry at about one half. In each base the last column
    agrees with that, within the sampling error.
lab-carries-refuted =
    The text after { $source } puts the chance of a carry at about one half. In at least one base the last
    column goes against that.

lab-rounding-title = Rounding error
lab-rounding-notice =
    The FFT computes each coefficient of the product approximately, and rounds it. If the error is above one
    half, rounding gives a wrong coefficient. A circle marks the first such length. The dashed lines for the
    bases are our proved bound.
lab-rounding-finding = At the greatest length, the error grows with the base `b` about as `b^{ $measured }`.
lab-rounding-confirmed = At every point, the proved bound is at least { $factor } times the measured error.
lab-rounding-refuted = A measured error is above the proved bound, which goes against the proof.
lab-rounding-axis = largest error of a coefficient
lab-rounding-bound = proved bound, base { $base }
lab-rounding-limit = one half
lab-rounding-wrong = In base { $base } the product is wrong at `n = { $n }`.
