### Lectures and homework: going through one, putting one together, and handing it out.

sequences = Lectures and homework
untitled = Untitled
item = Item
item-broken = No lesson
item-refused = Item { $number }: { $reason }
earlier-item = Previous item
later-item = Next item
go-on = Go on
see-summary = To the summary
enrol-about =
    Your name or student number chooses your numbers. Type it the same way next time, and this browser goes on
    where you left off.
enrol-name = Name or number
enrol = Begin
enrol-empty = Type a name or a number first.
unreported =
    Your score is not reaching the gradebook. Open this homework again from your course, or tell your teacher.
summary-title = Summary
summary-score = Score: { $percent }%.
summary-best = Your best round counts: { $percent }%.
summary-method =
    Every item that asks weighs the same. A value or a claim must be right at the first try, and an example or
    a program at any. The score is computed in this browser.
summary-open = not finished
summary-again = Again, with new numbers

## Putting one together

add-view = Add this view
collected = Your sequence, with items: { $count }
edit-copy = Edit or hand out
builder-about =
    A lecture and a homework are the same thing: a sequence of views, some of which ask questions. It fits into
    one link or one file, and needs no server.
library-lectures = Lectures of about 45 minutes
library-homework = Homework
builder-own = Your sequence
builder-empty = It has no items yet. Open a lesson or an experiment of the lab, and press “Add this view”.
builder-formulas = A caption may hold formulas:
builder-offer = This link holds “{ $title }”.
builder-take = Make it my sequence
builder-open = Open a file…
builder-save = Save as a file
builder-clear = Start a new one
builder-opened = Your sequence is now “{ $title }”.
builder-cleared = Your sequence is empty now.
builder-removed = Item { $number } is removed.
builder-undo = Undo
builder-undone = The earlier sequence is back.
builder-unstored = This browser does not keep your sequence. Save it as a file before you close the page.
builder-unreadable = That file could not be read, or is over 2 MB and so no sequence.
builder-title = Title
builder-homework = It is homework: ask each student for a name, and give each different numbers
builder-caption = Caption
builder-link = Link
builder-ask = Asks for
asks-nothing = nothing
asks-values = values
asks-claim = the claim that fails
asks-example = an example
asks-code = code
builder-rarest = its rarest step
builder-from = From step
builder-to = To step
builder-up = Up
builder-down = Down
builder-remove = Remove
preview-values = With these numbers it asks at the steps { $steps }.
preview-claim = It asks which claim this mistake breaks first: “{ $fault }”.
preview-example = It hides the first operand, and asks for one that forces the step “{ $event }”.
preview-code = It sets the exercise “{ $task }”.

## Handing it out

builder-show = Show it
builder-play = Open it
builder-address = The link holds all of it
builder-hand = Hand it out
builder-variants = Variants
pack-offline = Offline file
about-offline =
    One HTML file that opens on this sequence, with no connection. Its score is computed in the browser, and
    goes nowhere.
pack-scorm = SCORM 1.2 package
about-scorm =
    Each student gets different numbers, and the score reaches the gradebook. It is computed in the student's
    browser, so it suits homework, not exams.
pack-moodle = Moodle XML
about-moodle =
    A question bank with a category for each asking item. Moodle marks it, so it suits exams. Items that ask
    for code are left out.
pack-qti = Canvas QTI
about-qti = The same questions as a quiz that Canvas marks. Each student draws one variant of each.
pack-worksheet = Worksheets (HTML)
about-worksheet =
    To print. The keys follow the last worksheet, a page for each variant, so do not give students the file.
pack-latex = Worksheets (LaTeX)
about-latex = The same worksheets and keys, for pdflatex.
pack-making = Making it…
pack-saved = Saved as { $name }.
builder-untried =
    These files have not been tried in a real Moodle or Canvas. Import one, and try it as a student before you
    set it.

## What can be wrong with one

error-sequence-link = This link to a sequence is cut short or damaged. Ask for the whole link, or for the file.
error-sequence-size = A sequence holds at most { $most } items and 1 MB.
error-sequence-format = This sequence is in format { $format }, and this Longhand reads format 1.
error-no-sequence =
    This is no sequence: it cannot be read as one at line { $line }. A sequence is a JSON object with a list
    “items”.
error-no-items = The sequence has no items.
error-no-questions =
    The sequence has no question for this kind of file. Let an item ask for values, a claim or an example.
error-no-link = It has no link to a lesson or to the lab.
error-ask-lab = An experiment of the lab can be shown, but asks no question.
error-ask-program =
    A program can ask only for code, and only in a lesson, which has a result to check it against.
error-ask-faulty =
    Values are asked of a sound run, and this one is not. Take out its fault or give it more bits, or ask for
    the claim that fails.
error-ask-nothing = These steps have no value to ask for. Choose other steps or other numbers.
error-ask-long = This run is too long to ask about. It may have { $most } steps at most, on short numbers.
error-ask-survived =
    With these numbers no claim fails, or there is no other claim to choose. Press “Break it” in the lesson,
    and add a view in which one fails.
error-ask-event = No numbers were found that force the event “{ $event }” with these settings.
error-ask-common = Nearly all numbers force this event, so there are none to choose among. Choose a rarer one.
file-encoding =
    The file is in neither UTF-8 nor UTF-16, so some letters are lost. Save it as UTF-8, and open it again.
file-syntax = The file cannot be read at line { $line }.
file-item-syntax = Item { $number } cannot be read at line { $line }. Check its quotes and brackets.
file-member = “{ $name }” means nothing in a sequence, and is left out.
file-item-member = Item { $number }: “{ $name }” means nothing in an item, and is left out.
summary-kept = A claim or a program would have the same answer, so those keep their marks.
builder-earlier = Earlier sequences
builder-earlier-one = { $title } (items: { $count })
