//! A calculation as on paper: rows of digits, aligned by place.

mod division;
mod draw;

pub use division::Aside;

use super::Look;
use crate::number::{Base, Digit, write};
use crate::text::{Math, Rich, Role, formula};
use std::ops::Range;

pub struct Columns {
    pub base: Base,
    pub rows: Vec<Row>,
    /// Columns to keep room for, so that the picture stays still while the run fills it.
    pub width: usize,
    /// Likewise rows.
    pub height: usize,
    /// The column that the window follows when not all fit.
    pub focus: usize,
    /// Whether a band marks the focus.
    pub banded: bool,
    /// Whether each column is headed by its place.
    pub numbered: bool,
    /// Whether those places are written as powers of x.
    pub powers: bool,
    /// Whether the rows' notes are part of their values, and so are never left out.
    pub needs_notes: bool,
    /// The columns from here up stand apart from the others.
    pub cut: Option<usize>,
    /// The divisor and the quotient, where they stand to the right of the dividend.
    pub aside: Option<Aside>,
    pub links: Vec<Link>,
    /// This step's arithmetic, written under the rows.
    pub caption: Option<Rich>,
}

impl Columns {
    pub fn new(base: Base, width: usize, focus: usize, rows: Vec<Row>) -> Self {
        Self {
            base,
            rows,
            width,
            height: 0,
            focus,
            banded: false,
            numbered: false,
            powers: false,
            needs_notes: false,
            cut: None,
            aside: None,
            links: Vec::new(),
            caption: None,
        }
    }
}

/// A row by its key, and a column.
pub type Place = (String, usize);

pub enum Link {
    /// A carry hops from this column to the next, above the row.
    Hop(Place),
    /// A digit leaps from this place to a higher column, above the row.
    Leap(Place, usize),
    /// A digit comes down to the row with this key.
    Drop(Place, String),
}

#[derive(Default)]
pub struct Row {
    pub key: String,
    /// The name under which claims know these digits, if any.
    pub name: &'static str,
    pub label: Rich,
    pub note: Rich,
    /// The column of `cells[0]`.
    pub shift: usize,
    pub cells: Vec<Cell>,
    /// What stands in the column before its leading digit.
    pub sign: Option<Math>,
    /// Whether it is a negative number where a minus would read as a subtraction. It stands in brackets.
    pub is_negative: bool,
    pub small: bool,
    /// Whether there is room above it for a carry to hop.
    pub airy: bool,
    /// The columns of a line above the row.
    pub rule: Option<Range<usize>>,
    /// Whether the bracket of long division parts the row from its label.
    pub bracket: bool,
    /// Whether the whole row, length and all, is what this step computed.
    pub fresh: bool,
}

/// A row can have thousands of digits, and only those in the window are put into text.
#[derive(Clone)]
pub enum Written {
    Number(i128),
    Text(String),
}

impl Written {
    fn text(&self) -> String {
        match self {
            Self::Number(number) => write::signed(number),
            Self::Text(text) => write::shorten(text, 13),
        }
    }

    fn length(&self) -> usize {
        match self {
            Self::Number(number) => {
                number.unsigned_abs().checked_ilog10().unwrap_or(0) as usize + 1 + usize::from(*number < 0)
            }
            Self::Text(text) => text.chars().count().min(13),
        }
    }
}

#[derive(Clone, Default)]
pub struct Cell {
    /// A cell without a value is a dot if faint, and else empty.
    pub value: Option<Written>,
    pub role: Role,
    pub look: Look,
    pub from: Option<Place>,
    /// Whether it was copied from there, and not worked out.
    pub is_copy: bool,
    /// The name under which claims know it, if not as a place of its row.
    pub name: &'static str,
    pub fresh: bool,
}

impl Cell {
    /// A place that is yet to be filled.
    pub const WAITING: Self = Self {
        value: None,
        role: Role::Muted,
        look: Look::Faint,
        from: None,
        is_copy: false,
        name: "",
        fresh: false,
    };

    pub fn new(value: impl TryInto<i128>, role: Role) -> Self {
        Self { value: value.try_into().ok().map(Written::Number), role, ..Self::default() }
    }

    pub fn of(text: impl ToString, role: Role) -> Self {
        Self { value: Some(Written::Text(text.to_string())), role, ..Self::default() }
    }

    pub fn number(&self) -> Option<i128> {
        if let Some(Written::Number(number)) = self.value { Some(number) } else { None }
    }

    pub fn copy(&mut self, row: &str, column: usize) {
        (self.from, self.is_copy) = (Some((row.to_owned(), column)), true);
    }

    /// Marks the cell as this step's result, worked out from `row` and `column`.
    pub fn arrive(&mut self, row: &str, column: usize) {
        (self.look, self.fresh, self.from) = (Look::Current, true, Some((row.to_owned(), column)));
    }
}

impl Row {
    pub fn new(key: impl ToString, cells: impl IntoIterator<Item = Cell>) -> Self {
        Self { key: key.to_string(), cells: cells.into_iter().collect(), ..Self::default() }
    }

    /// The digits of a number; zero is written as one 0.
    pub fn number(key: impl ToString, digits: &[Digit], role: Role) -> Self {
        let digits = if digits.is_empty() { &[0] } else { digits };
        Self::new(key, digits.iter().map(|&digit| Cell::new(digit, role)))
    }

    /// The number that claims call `name`, labelled and coloured as such.
    pub fn variable(name: &'static str, digits: &[Digit]) -> Self {
        Self::number(name, digits, formula(name).role()).named(name).labelled(formula(name))
    }

    /// The carries out of the columns from 0 up, each over the column that it goes into.
    pub fn carries<T: TryInto<i128> + Copy>(carries: &[T]) -> Self {
        let cell = |&carry: &T| {
            Cell::new(carry, if carry.try_into().is_ok_and(|c| c == 0) { Role::Muted } else { Role::Active })
        };
        Self { airy: true, ..Self::new("c", carries.iter().map(cell)) }
            .named("c")
            .labelled(formula("c"))
            .small()
            .shifted(1)
    }

    pub fn named(self, name: &'static str) -> Self {
        Self { name, ..self }
    }

    pub fn labelled(self, label: impl Into<Rich>) -> Self {
        Self { label: label.into(), ..self }
    }

    pub fn noted(self, note: impl Into<Rich>) -> Self {
        Self { note: note.into(), ..self }
    }

    pub fn shifted(self, shift: usize) -> Self {
        Self { shift, ..self }
    }

    pub fn signed(self, sign: char) -> Self {
        self.prefixed(Math::Operator(sign))
    }

    pub fn prefixed(self, prefix: Math) -> Self {
        Self { sign: Some(prefix), ..self }
    }

    pub fn negative(self) -> Self {
        Self { is_negative: true, ..self.signed('−') }
    }

    pub fn small(self) -> Self {
        Self { small: true, ..self }
    }

    pub fn ruled(self, columns: Range<usize>) -> Self {
        Self { rule: Some(columns), ..self }
    }

    /// Filled up to `length` cells with `filler`.
    pub fn padded(mut self, length: usize, filler: Cell) -> Self {
        self.cells.resize(length.max(self.cells.len()), filler);
        self
    }

    /// Changes the cells at those of these places that exist.
    pub fn with(
        mut self,
        places: impl IntoIterator<Item = usize>,
        change: impl Fn(usize, &mut Cell),
    ) -> Self {
        for place in places {
            if let Some(cell) = self.cells.get_mut(place) {
                change(place, cell);
            }
        }
        self
    }

    pub fn looking(self, look: Look, places: impl IntoIterator<Item = usize>) -> Self {
        self.with(places, |_, cell| cell.look = look)
    }

    pub fn all(self, look: Look) -> Self {
        let length = self.cells.len();
        self.looking(look, 0..length)
    }

    /// Marks the whole row as this step's result, coming from the same columns of `row`.
    pub fn arriving(self, row: &str) -> Self {
        let (length, shift) = (self.cells.len(), self.shift);
        Self { fresh: true, ..self }.with(0..length, |place, cell| cell.arrive(row, shift + place))
    }

    /// Marks the whole row as this step's result.
    pub fn written(self) -> Self {
        let length = self.cells.len();
        Self { fresh: true, ..self }
            .with(0..length, |_, cell| (cell.look, cell.fresh) = (Look::Current, true))
    }

    /// What this step wrote was worked out from `row`, so many columns to the left.
    pub fn from(self, row: &str, columns_left: isize) -> Self {
        let (length, shift) = (self.cells.len(), self.shift);
        let source = |place: usize| (row.to_owned(), (shift + place).saturating_add_signed(columns_left));
        self.with(0..length, |place, cell| cell.from = cell.fresh.then(|| source(place)))
    }

    /// The same for what this step only copied.
    pub fn copied(self, row: &str, columns_left: isize) -> Self {
        let (length, shift) = (self.cells.len(), self.shift);
        self.with(0..length, |place, cell| {
            if let Some(column) = (shift + place).checked_add_signed(columns_left).filter(|_| cell.fresh) {
                cell.copy(row, column);
            }
        })
    }

    /// With dots in these places, which are yet to be filled.
    pub fn waiting(self, places: Range<usize>) -> Self {
        self.padded(places.end, Cell::default()).with(places, |_, cell| *cell = Cell::WAITING)
    }

    /// One past its highest column, the sign included.
    fn end(&self) -> usize {
        self.shift + self.cells.len() + usize::from(self.sign.is_some())
    }
}
