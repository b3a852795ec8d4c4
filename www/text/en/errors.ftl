### Why a request is refused. $name is the parameter at fault.

error-unknown =
    There is no { $kind ->
        [lesson] lesson
        [parameter] parameter
        [fault] fault
        [event] event
        [notation] notation
        [value] value
        [panels] panel
        [theme] theme
        [mode] mode
        [task] exercise
       *[variant] variant
    } “{ $given }”. Choose from: { $known }.
error-empty = { $name } is empty. Type a number.
error-unexpected = { $name } cannot be read at “{ $character }”. Numbers look like 1234, 0x1F or 2^64 − 1.
error-unfinished = { $name } breaks off in the middle. Check its last sign or bracket.
error-grouping = The commas or points in { $name } neither mark decimals nor group digits by three.
error-digit = { $name } has the digit { $digit }, which does not exist in base { $base }.
error-written-base = The base written after { $name } must be a number from 2 to 2³², as in `1011_2`.
error-fraction = { $name } is a fraction, and this takes a whole number.
error-decimal-mark =
    In this language “{ $mark }” marks decimals, which makes { $name } a fraction. For a whole number,
    leave it out or group with spaces.
error-over-zero = { $name } divides by zero.
error-factorial = { $name } takes the factorial of something that is not a natural number.
error-power = { $name } has an exponent that is not a whole number, or a negative power of a polynomial.
error-negative = { $name } is negative, and this lesson takes natural numbers.
error-subtrahend = v is larger than u, so u − v is not a natural number.
error-involved =
    { $name } is past the limit on the work of reading it: it has too many operations, or too many large
    values.
error-ambiguous =
    { $name } can be read in two ways: as “{ $one }” or as “{ $other }”. Type the one that you mean.
error-shortened =
    { $name } has digits left out, where the dots stand. Type all of them. A repeating decimal is written
    0.(3).
error-letters = { $name } has two letters, “{ $one }” and “{ $other }”, and can have only one.
error-over-letter = { $name } divides by a polynomial. It can only divide by a number.
error-square-root =
    { $name } takes a square root that cannot be worked out. Only a real number, not negative, can stand under
    the root.
error-depth = { $name } is past the limit of { $most } brackets, signs or powers inside one another.
error-length = { $name } is past the limit on the length of a text, which here is { $most } bytes.
error-reduction =
    { $name } is past the limit for bringing fractions to lowest terms: the bits of the numerator times those
    of the denominator may come to 10¹¹.
error-base = The base must be from 2 to 2³².
error-range = { $name } must be from { $min } to { $max }.
error-digits = { $name } holds a number past the limit for a trace, which is 4,096 digits in base { $base }.
error-bits = { $name } holds a number past the limit of 2²² bits.
error-steps = This run is past the limit for a trace, which is 2,000,000 steps or 256 MB. Use shorter numbers or a larger base.
error-time = This run is past the limit of about ten seconds. Use shorter numbers, a larger base or a faster method.
error-timed-fault = A run with a fault keeps its steps, so it cannot be timed.
error-seed = These numbers are too long to make exercises from.
error-answer = That is far too large to be the answer.
error-step = { $name } must be the number of a step, and “{ $given }” is not.
error-order = The range ends before it begins: “to” is less than “from”.
error-cancelled = The run was stopped before it ended.
error-failed = The run stopped before its end, on this error: “{ $reason }”.
stopped = Longhand stopped because of an error of its own. The browser’s console has the details. Reload the page to go on.
error-entries = { $name } is past the limit for a list, which is 4,096 entries in a trace and 65,536 in a run.
error-not-digit = { $name } must be one digit, and so below the base { $base }.
error-width =
    { $name } does not fit in { $width ->
        [one] 1 bit
       *[other] { $width } bits
    }. Type a smaller number or raise the width.
error-modulus = A modulus must be 2 or more.
error-residue = With a modulus, every entry of { $name } must be a whole number.

error-divisor = The divisor v is zero, and nothing can be divided by zero.
error-not-one-digit = u is at least v times the base, so the quotient has more than one digit. Long division takes such numbers.
error-corrections =
    This estimate would need about { $count } corrections, past the limit of { $most }. Take a divisor with a
    larger leading digit, or Knuth's estimate.
error-mantissa =
    With digits this large, 53 bits of mantissa cannot guarantee the product: a rounding error could
    reach ½. Choose a smaller base.
error-few-bits = With { $bits } bits of mantissa this product comes out wrong. Give more bits, or trace it to see where.
error-unequal =
    The vectors must have the same length, but u has length { $u } and v has length { $v }. Pad the shorter
    with zeros.
error-even-modulus =
    The modulus must be odd, such as 17. Modulo an even number 2 has no inverse, so a transform of length 2 or
    more could not be undone.
error-no-root-of-unity =
    This is no root of unity of order { $n }: raised to that power it gives { $power }, not 1.
error-not-principal = This root is not principal for length { $n }: to the power { $half } it is { $power }, not −1.
error-no-root = This modulus has no principal root of order { $n }, since its prime factor { $prime } is not 1 more than a multiple of { $n }.
error-root-alone = A root needs a modulus. Without one the root is complex.
error-float-range =
    An entry of u has a numerator or denominator past the limit of 900 bits for complex values. Use shorter
    entries, or whole numbers with a modulus.
error-prime = In this base the prime would be past the limit of 2⁶². Use a smaller base.
error-power-of-two = The width must be a power of two, such as 16, 32 or 64.
error-no-algorithm = Only a lesson’s own algorithm can be timed or searched for examples, not a program.
