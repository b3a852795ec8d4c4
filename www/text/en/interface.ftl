### The page around the lessons.

site-title = Longhand: the arithmetic of long numbers, step by step
site-about =
    How computers add, multiply and divide long numbers, and why it is right. Type your own numbers and
    step through an algorithm, while the statements of its proof are checked beside it.
site-offline = Download Longhand as one file, for use offline
site-course = Example course page
site-slides = Example slides
page-title = { $title } · Longhand
lessons = Lessons
language = Language

site-search = Search by name, inventor or theorem
site-no-match = No lesson matches that.
earlier-lesson = Previous lesson: { $title }
later-lesson = Next lesson: { $title }
open = Open “{ $title }”
link-ignored = Ignored in the link:
opened-from = This is the inside of step { $step } of “{ $title }”.
return = Go back

## Inputs

without-modulus = none
without-root = any
without-cutoff = auto
examples = Examples
menu = Menu
numbers = Numbers
type-digits = type digits
out-of-date = Out of date: this is the last run that worked
progress-recording =
    { $steps ->
        [0] Recording…
       *[other] Recording, { $steps } steps so far…
    }
progress-indexing = Reading the steps…
cancel-work = Cancel
close = Close

## Panels

panel-inputs = Inputs
panel-figure = Figure
figure-values = Line by line it reads: { $values }
panel-narration = Narration
panel-code = Algorithm
panel-claims = Claims
panel-controls = Controls
heading-code = Algorithm
heading-claims = This step
heading-proof = Whole proof
heading-symbols = Symbols
heading-theorem = Theorem
heading-correction = Correction
heading-corrections = Corrections
corrections-about =
    Our copies of the sources are transcriptions, and have these slips. The printed works may not.
invariant = Invariant
stage-lemma = Lemma
stage-base = Base
stage-step = Step
stage-termination = Termination
stage-conclusion = Conclusion
stage-cost = Cost
proof-breaks = The proof breaks here
proof-broken = The proof broke at step { $step }, and this line is false too
numbers-of = The numbers are those of step { $step }
heading-steps = Step by step
holds = holds
fails = fails
changed = changed
removed = removed
of-variant = This line is not in the first variant.
show-procedure = Show the procedure on line { $line }
tally =
    { $total ->
        [one] 1 operation
       *[other] { $total } operations
    } so far: { $add ->
        [one] 1 addition
       *[other] { $add } additions
    }, { $multiply ->
        [one] 1 multiplication
       *[other] { $multiply } multiplications
    }, { $divide ->
        [one] 1 division
       *[other] { $divide } divisions
    }
tally-cost = `{ $cost }`

## Controls

previous = Previous step
short-previous = Previous
next = Next step
short-next = Next
over = Over this call or loop
short-over = Over
out = Out of this call or loop
short-out = Out
play = Play
pause = Pause
play-or-pause = Play or pause
first = First step
last = Last step
step = Step
step-number = Step { $step }
position = Step { $step } of { $last }, { $phase }
speed = Speed
more-controls = More controls
keys = Keys
present = Present
leave = Leave
panels = Panels
qr-code = QR code
ask-class = What comes next?
ask-later = The question comes at step { $step }.
ask-none = No later step has a question.

## Breaking

break-it = Break it
break-it-about = Plant a mistake in the algorithm. It runs on your numbers, and the first claim that fails shows where the proof gives way.
no-fault = No mistake
mend = Mend it
audit-waiting = Checking every step…
audit-survived = Your numbers happen to survive it: every claim holds.
audit-expose = Try numbers that do not
audit-wrong = It gives `{ $wrong }` where `{ $right }` is right.
audit-lucky = The result has the right value, `{ $right }`, but a claim fails on the way.
audit-endless = It would never end, so it was stopped. The right result is `{ $right }`.
audit-go = First failure: step { $step }

## Finding

find = Find an example…
find-title = Find an example
find-event = With
find-length = Digits
find-seed = Seed
find-one = Find
find-another = Find another
find-show = Go to that step
find-found = Loaded { $numbers }.
find-found-elsewhere = None turned up in the chosen variant. Loaded { $numbers } in “{ $variant }”.
find-none = Thousands of tries met none, so it is very rare or cannot happen with these settings. Try more digits or another base.

## Predicting

predict = Predict
check = Check
give-up = Show the answer
next-question =
    { $answered ->
        [0] First question
       *[other] Next question
    }
standing =
    { $answered ->
        [0] { $total ->
            [one] One question in all.
           *[other] { $total } questions in all.
        }
       *[other] { $answered } of { $total } answered, { $correct } right at the first try.
    }
answer-right = Right.
answer-read = Read as { $reading }.
answer-wrong = Not quite. Try again.
answer-breaks = Not quite: with that, “{ $claim }” fails.
answer-consider = Not quite. Look at “{ $claim }”.
score =
    { $total ->
        [0] These steps have nothing to predict.
       *[other] Score: { $correct } of { $total } right at the first try.
    }
restart = Try again
new-numbers = New numbers
offer = This browser has saved answers to this exercise.
offer-take = They are mine: go on

## Sharing

share = Share
share-link = Link to this step
share-local = This link opens the file on this computer only.
share-code = QR code of the link
share-enlarge = Enlarge
share-no-code = This link is too long for a QR code.
share-embed = Put it on a page
share-element = As an element, where scripts are allowed
share-frame = As an iframe, where they are not
share-preview = Preview
copy-text = Copy
copied = Copied.
not-copied = Selected. Copy it with the keyboard.
export = Save
export-svg = Figure (SVG)
export-png = Figure (PNG)
export-tex = Solution (LaTeX)
export-html = Handout to print
export-json = Trace (JSON)
export-offline = Offline file with this step (HTML)
export-failed = The browser refused to make the file. The page's security policy may bar it.
export-unreachable = The offline file could not be fetched from the site. Check the connection, and try again.
solution-cut =
    { $count ->
        [one] One more step is
       *[other] { $count } more steps are
    } left out. Choose a range with “from” and “to”.

lab-title = The complexity lab
lab-loading = Loading the lab…
lab-failed = The lab could not be loaded. Check the connection, and open it again.
