### Questions on paper and in a question bank. A legend defines the labels of the blanks under it.

paper-name = Name:
paper-variant = Variant { $variant }
paper-key = Key to variant { $variant }
key-program = The lesson's code has these lines. Others may be right too.
key-open = Many answers are right. In the notation of the lesson's proof, the invariant is `{ $invariant }`.
paper-example = With which `{ $name }` does the run have this step: “{ $event }”?
paper-blank = Write the formula that belongs in place of ???.
paper-invariant = In place of each ???, write what is true whenever the run gets there.
paper-mend = This code has a fault. Find it, and write what should stand there.
paper-result =
    { $kind ->
        [digits] The result, as digits in base { $base }:
        [letters] The result, as digits in base { $base }, with letters for those past 9:
        [list] The entries of the result in decimal, counted from 0 at the lowest power, with fractions in lowest terms:
        [rounded] The real and imaginary parts of the entries of the result, rounded to two decimals:
        [pointed] The result, as a decimal number:
        [fraction] The result, as a fraction in lowest terms or a whole number, in decimal:
       *[whole] The result, in decimal:
    }
paper-decimal = Values on the way to the result are wanted in decimal.
paper-carries = `c_i` is the carry out of column `i`, where the rightmost is column 0.
paper-borrows =
    `c_i` is the carry out of column `i`, where the rightmost is column 0. A borrow is a carry of −1.
paper-columns = `z_k` is coefficient `k` of the product before any carry, where digit 0 is the lowest.
paper-rows =
    `s_j` is the sum so far after the row of digit `j` of `v`. The rows begin with digit 0, the lowest.
paper-horner =
    `s_j` is the value so far once the row of digit `j` of `v` is added. The rows end with digit 0, the lowest.
paper-peasant = Halve `u` and double `v`. `s_k` is the sum of the first `k` rows that stay.
paper-remainders = `c_i` is the remainder that column `i` leaves, where the rightmost is column 0.
paper-bounds = The lower and the upper estimate of the quotient from the leading digits, with no normalizing:
paper-factor = Normalize first. Both operands are multiplied by:
paper-estimates =
    `q̂_i` is the first estimate of digit `i` of the quotient, before any test or correction. Digit 0 is the
    lowest.
paper-three =
    The first call cuts each operand at `b^⟨k⟩`. `t_3` is the product of the high parts, `t_2` of the low
    parts, and `t_1` of the sums of the parts. `m` is the middle part.
paper-four =
    The first call cuts each operand at `b^⟨k⟩`. `t_3` is the product of the high parts, and `t_2` of the low
    parts. `m` is the middle part.
paper-points =
    Cut the operands into parts of length ⟨k⟩. They are the coefficients of `U` and `V`, with the lowest part
    as the constant term. `z_i` is `U(i)·V(i)`.
paper-residues = `z_m` is the residue of the product modulo `m`.
paper-length = The length to which the operands are padded for the transforms:
paper-values =
    `û_k` is the value of the polynomial of the digits of `u` at `ω^k`, where `ω` is ⟨ω⟩. Give it modulo ⟨P⟩,
    from 0 to ⟨=P − 1⟩.
paper-blocks =
    Work modulo `2^⟨n⟩ + 1`, with blocks of ⟨l⟩ bits. `c_i` is entry `i` of the negacyclic convolution of the
    blocks, with its sign. Block 0 is the lowest.
paper-euclid =
    `r_k` is remainder number `k` of Euclid's algorithm, which first divides the larger magnitude by the
    smaller.
paper-common =
    `d` is the greatest common divisor of the denominators. `t` is the numerator of the result over the least
    common denominator, before anything cancels.
paper-crosswise =
    `d_1` is what cancels between the first numerator and the second denominator, and `d_2` between the other
    two.
paper-mantissa =
    Operands and result are chopped to `n` = ⟨n⟩ digits. The magnitude of the result is `m·b^(g−n)`, where `m`
    is an integer of `n` digits.
paper-modulus = Work modulo { $modulus }, and give residues from 0 to { $largest }.
paper-transform =
    Pad `u` with zeros to the length { $n }, if it is shorter. Its entries are counted from 0. Entry `k` of the
    result is `{ $entry }`, where `ω` is `{ $root }`.
paper-convolution =
    The vectors are the coefficients of two polynomials, from the lowest power up. The result is their product{ $variant ->
        [cyclic] {" "}modulo `x^{ $n } − 1`.
        [negacyclic] {" "}modulo `x^{ $n } + 1`.
       *[linear] , with all its coefficients.
    }
