//! Rows of totals, which are no values.
//!
//! A total has two signs: its label, and being the sum of the rows above it. A row with both is left
//! out, and a row with one is refused. Since a value may be such a sum by chance, a sum with no label
//! counts only at the table's top or bottom, or in a row that lacks the name that the others have.

use super::rows::Row;
use crate::input::error::Result;
use crate::input::found::may_be_total;

/// The words that label a total or an average.
#[rustfmt::skip]
const LABELS: &[&str] = &[
    "total", "totals", "subtotal", "sum", "average", "avg", "mean", "median", "totale", "totaal",
    "suma", "somme", "summe", "gesamt", "gesamtsumme", "zwischensumme", "ergebnis",
    "gesamtergebnis", "Итого", "合计", "合計",
];

/// These label a figure that is computed from the rows, but are also names of other things.
const WEAK_LABELS: &[&str] = &["all", "count", "min", "max", "minimum", "maximum"];

const SUM_ABOVE: &str = "is the sum of those above it";

#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
enum Label {
    None,
    /// A later cell ends in a label, as both "Apples total" and the remark "paid in total" do.
    Remark,
    /// This is a label only with the sum, or in the last row, as "Total north" and "Max" are.
    Weak,
    /// The row's first text is a label or ends in one, as "Grand total" does.
    Strong,
}

/// The sums of one column, modulo 2^64.
#[derive(Clone, Copy, Default)]
struct Sums {
    first: i64,
    all: i64,
    since_last_total: i64,
}

#[derive(Default)]
pub struct Totals {
    sums: Vec<Sums>,
    /// How many rows have added to the sums.
    terms: usize,
    first_line: usize,
    /// How many cells of the row before were empty.
    empty_before: usize,
    /// Whether a total has been left out. The rows below it then need one too.
    has_total: bool,
    /// Why the latest row is refused if it turns out to be the last.
    doubt: Option<(usize, &'static str)>,
}

impl Totals {
    pub fn new(columns: usize) -> Self {
        Self { sums: vec![Sums::default(); columns], ..Self::default() }
    }

    /// Whether `row` is a total to leave out. `values` are its cells in the wanted columns.
    #[inline]
    pub fn is_total(&mut self, row: &Row, values: &[i64]) -> Result<bool> {
        let (mut label, mut empty, mut has_text) = (Label::None, 0, false);
        for cell in &row.cells {
            empty += usize::from(cell.is_empty());
            // This runs on every cell of the table, and most are numbers.
            if cell.last().is_some_and(|last| is_letter(last) || !cell[0].is_ascii_digit()) {
                label = label.max(label_of(cell, !has_text));
                has_text |= cell.iter().any(is_letter);
            }
        }
        let is_sum_of =
            |(sums, value): (&Sums, &i64)| [sums.all, sums.since_last_total].contains(value);
        let is_zero = values.iter().all(|&value| value == 0);
        let is_sum = self.terms > 1 && !is_zero && self.sums.iter().zip(values).all(is_sum_of);
        if is_sum && label >= Label::Weak {
            self.sums.iter_mut().for_each(|sums| sums.since_last_total = 0);
            (self.has_total, self.doubt) = (self.has_total || label == Label::Strong, None);
            return Ok(true);
        }

        let is_emptier = empty > self.empty_before;
        let sign = match label {
            Label::Strong => return Err(may_be_total(row.line, "is labelled as a total")),
            _ if is_sum && (is_emptier && !has_text || label == Label::Remark) => {
                return Err(may_be_total(row.line, SUM_ABOVE));
            }
            Label::Weak => Some("is labelled like a total"),
            // 10, 20, 30 is a common column, so the sum of two rows needs a further sign.
            _ if is_sum && (self.terms > 2 || is_emptier) => Some(SUM_ABOVE),
            _ => self.has_total.then_some("stands below the last total"),
        };
        self.doubt = sign.map(|sign| (row.line, sign));
        for (sums, &value) in self.sums.iter_mut().zip(values) {
            if self.terms == 0 {
                (sums.first, self.first_line) = (value, row.line);
            }
            sums.all = sums.all.wrapping_add(value);
            sums.since_last_total = sums.since_last_total.wrapping_add(value);
        }
        (self.terms, self.empty_before) = (self.terms + usize::from(!is_zero), empty);
        Ok(false)
    }

    /// Applies the rules that need the table's end.
    pub fn finish(&self) -> Result<()> {
        let is_first_sum =
            self.terms > 3 && self.sums.iter().all(|sums| sums.all == sums.first.wrapping_mul(2));
        let first = is_first_sum.then_some((self.first_line, "is the sum of those below it"));
        self.doubt.or(first).map_or(Ok(()), |(line, sign)| Err(may_be_total(line, sign)))
    }
}

fn is_letter(byte: &u8) -> bool {
    byte.is_ascii_alphabetic() || !byte.is_ascii()
}

#[inline]
fn label_of(cell: &[u8], is_first_text: bool) -> Label {
    let is_among = |labels: &[&str], word: &[u8]| {
        labels.iter().any(|label| word.eq_ignore_ascii_case(label.as_bytes()))
    };
    // A point joins the parts of a file's name, such as `sum.c`.
    let text = cell.strip_suffix(b".").unwrap_or(cell);
    let parts = text.split(|byte| !is_letter(byte) && *byte != b'.');
    let mut words = parts.filter(|word| !word.is_empty());
    match (words.next_back(), words.next()) {
        (Some(last), _) if is_among(LABELS, last) && is_first_text => Label::Strong,
        (Some(only), None) if is_among(LABELS, only) => Label::Weak,
        (Some(last), _) if is_among(LABELS, last) => Label::Remark,
        (Some(only), None) if is_first_text && is_among(WEAK_LABELS, only) => Label::Weak,
        (_, Some(first)) if is_first_text && is_among(LABELS, first) => Label::Weak,
        _ => Label::None,
    }
}
