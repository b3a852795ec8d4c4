### The complexity lab. An experiment can replace any `lab-` message by putting its id after `lab-`.

lab-title = The complexity lab
lab-summary = Test what the sources say about cost, on the very code that the lessons trace.
lab-loading = Loading the lab…
lab-failed = The lab could not be loaded. Check the connection, and open it again.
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
lab-left-out = { $method } stops early. { $reason }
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
lab-method-native = The browser's BigInt

## Counts

lab-crossover = { $method } does better than { $other } from about `n = { $n }` on.
lab-in-words = { $method } counts operations on 32-bit words whatever the base, so compare it in base 2³².
lab-multiplication-title = Multiplication
lab-multiplication-notice = On these axes a power of `n` is a straight line, and its slope is the exponent. A fast method starts higher and climbs more slowly, so it wins only past its crossover, which is circled. Count all operations, and the circles move to the right.
lab-division-title = Division
lab-division-notice = A dividend of `2n` digits is divided by `n` digits. The estimates differ by a constant only, and trial pays one product more for each bit of the base. Only Newton's method has a smaller slope.

## Growth

lab-doubling-title = Doubling
lab-doubling-notice = If the cost grows as `n^a`, doubling `n` multiplies it by `2^a`, whatever the constant (Singer, appendix B). Toom's method splits in three, so its ratio swings around that level.
lab-doubling-axis = the ratio `f(2n)/f(n)`
lab-doubling-exponent = { $method }: the last doublings give the exponent { $measured }, where theory has `{ $expected }`.
lab-bases-title = Another base
lab-bases-notice = Lengths in two bases differ by a constant factor (Singer, Thm. 1.1.2). So the lines are parallel: a larger base saves a constant, and leaves the exponent as it is.
lab-bases-finding = In base { $base } the exponent is { $measured }, and the count over that in the largest base is { $factor }.

## Theory

lab-parameter-a = calls a
lab-parameter-d = shrink by d
lab-parameter-c = work c
lab-parameter-k = levels k
lab-recurrence-title = The recurrence
lab-recurrence-notice = Each box is one call of `T(n) = a·T(n/d) + c·n`, as wide as its own work. Every level does `a/d` times the work of the one above, so that ratio decides whether the root or the leaves cost the most.
lab-recurrence-axis-level = level
lab-recurrence-axis-work = work of the level
lab-recurrence-total = For `n = { $n }` the levels add up to { $total }.
lab-recurrence-leaves = The leaves outweigh the rest, so the exponent is `log_d a` = { $exponent }. The formula of { $source } gives { $closed }.
lab-recurrence-even = Every level does the same work, so the cost grows as `n·lg(n)`.
lab-recurrence-root = The root outweighs the rest, so the cost grows as `n`.
lab-preset-karatsuba = Karatsuba
lab-preset-four = Four products
lab-preset-toom = Toom
lab-preset-fft = FFT

lab-parameter-f = f(n)
lab-parameter-g = g(n)
lab-ratio-title = Orders of growth
lab-ratio-notice = The ratio of two functions tells how they compare (Singer, appendix A). What happens for small `n` does not count, and it can mislead for a very long time.
lab-ratio-axis = the ratio `f(n)/g(n)`
lab-ratio-smaller = The ratio tends to 0, so `f = o(g)`. Then `f = O(g)` too, but not `f = Θ(g)`.
lab-ratio-larger = The ratio has no bound, so `g = o(f)`, and `f = O(g)` is false.
lab-ratio-alike = The ratio tends to { $limit }, so `f = Θ(g)` and `f = O(g)`, but not `f ∼ g`.
lab-ratio-same = The ratio tends to 1, so `f ∼ g`. Then `f = Θ(g)` and `f = O(g)` too.

## Against the sources

lab-race-title = A timed race
lab-race-notice = Time counts what the operations leave out: memory, calls and the width of a word. BigInt is the browser's own machine code, with words twice as wide. Every product is checked before its time is shown.
lab-race-axis = milliseconds
lab-race-finding = At the greatest length, { $method } takes { $factor } times as long as BigInt.
lab-race-gain = There Karatsuba's method is { $factor } times as fast as the rows. Published by Briški for 80,000 bits in Java: 1.26 to 1.55 times.
lab-preset-thesis = Briški's 80,000 bits
lab-preset-survey = The survey's lengths
lab-preset-million = A million bits

lab-survey-title = The survey's table
lab-survey-notice = Our counts in 16-bit digits stand beside the published Table 1 of the survey. Only Walsh's column can be reproduced. The published Karatsuba column grows fourfold in each row, where the method grows threefold.
lab-survey-agrees = { $method }: our count is the published one in every row.
lab-survey-differs = { $method }: in the last row we count { $ours }, and the table has { $published }.

## Statistics

lab-estimates-title = Estimates
lab-estimates-notice = With a normalized divisor no estimate is off by more than 2, and seldom by that. Without, a small leading digit lets the error grow to about half the base.
lab-estimates-axis = the estimate is off by
lab-estimates-normalized = normalized
lab-estimates-raw = not normalized
lab-estimates-worst = The worst error met was { $normalized } with normalizing, and { $raw } without.

lab-add-back-title = Add-back
lab-add-back-notice = Knuth's test lets a wrong digit through only if the remainder falls short of the divisor by a share of at most `2/b`. In base 2³² random tests will never meet this case, so it has to be built on purpose.
lab-add-back-axis = base `b`
lab-add-back-measured = digits that need the add-back
lab-add-back-finding = On average the share is `{ $factor }/b`.

lab-carries-title = Carries
lab-carries-notice = The first column has no carry coming in, so it carries a little less often. Further up, half of the columns carry, in every base.
lab-carries-axis = column
lab-carries-finding = In base { $base }, the last column carries in a share of { $share }.

lab-rounding-title = Rounding error
lab-rounding-notice = The FFT's error grows with the square of the base, and with the length. Past one half, rounding gives a wrong digit. The proved bound is far more careful than random digits need.
lab-rounding-axis = largest error of a coefficient
lab-rounding-bound = proved bound, base { $base }
lab-rounding-limit = one half
lab-rounding-wrong = In base { $base } the product is wrong at `n = { $n }`.
