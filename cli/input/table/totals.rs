//! Rows of totals, which are no values.
//!
//! A total has two signs: its label, and being the sum of the rows above it. A row with both is left
//! out. A row with one is refused, though a sum with no label counts only in the last row.

use super::rows::Row;
use crate::input::error::{Error, Result};

/// The words that label a total, or another figure that is computed from the rows.
const LABELS: &[&str] = &[
    "total",
    "totals",
    "subtotal",
    "sum",
    "average",
    "mean",
    "median",
    "totale",
    "totaal",
    "suma",
    "somme",
    "summe",
    "gesamt",
    "gesamtsumme",
    "zwischensumme",
    "Итого",
    "合计",
    "合計",
];

#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
enum Label {
    None,
    /// It starts with such a word, as both "Total north" and "Total Recall" do.
    Weak,
    /// It is such a word or ends in one, as "Grand total" does.
    Strong,
}

/// The sums of one column, modulo 2^64.
#[derive(Clone, Copy, Default)]
struct Sums {
    all: i64,
    since_last_total: i64,
}

pub struct Totals {
    sums: Vec<Sums>,
    /// How many rows have added to the sums.
    terms: usize,
    /// How many cells of the row before were empty.
    empty_before: usize,
    /// Why the latest row is refused if it turns out to be the last.
    pub doubt: Option<Error>,
}

impl Totals {
    pub fn new(columns: usize) -> Self {
        Self { sums: vec![Sums::default(); columns], terms: 0, empty_before: 0, doubt: None }
    }

    /// Whether `row` is a total to leave out. `values` are its cells in the wanted `columns`.
    #[inline]
    pub fn is_total(&mut self, row: &Row, columns: &[usize], values: &[i64]) -> Result<bool> {
        let (mut label, mut empty) = (Label::None, 0);
        for cell in &row.cells {
            empty += usize::from(cell.is_empty());
            label = label.max(label_of(cell));
        }
        let is_sum_of =
            |(sums, value): (&Sums, &i64)| [sums.all, sums.since_last_total].contains(value);
        let is_zero = values.iter().all(|&value| value == 0);
        let is_sum = self.terms > 1 && !is_zero && self.sums.iter().zip(values).all(is_sum_of);
        if is_sum && label != Label::None {
            self.sums.iter_mut().for_each(|sums| sums.since_last_total = 0);
            self.doubt = None;
            return Ok(true);
        }

        let refuse = |sign: &str| {
            let error =
                row.place(columns[0]).refuse(format!("{sign}, so it may be a total or a value"));
            error.advising("Put # and a space before its row or, if it is a value, add --as-is")
        };
        // 10, 20, 30 is a common column, so the sum of two needs a further sign: a missing label.
        let is_telling = self.terms > 2 || empty > self.empty_before;
        self.doubt = match label {
            Label::Strong => {
                return Err(refuse("is labelled as a total"));
            }
            Label::Weak => Some(refuse("is labelled like a total")),
            Label::None => {
                (is_sum && is_telling).then(|| refuse("is the sum of the values above it"))
            }
        };
        for (sums, &value) in self.sums.iter_mut().zip(values) {
            sums.all = sums.all.wrapping_add(value);
            sums.since_last_total = sums.since_last_total.wrapping_add(value);
        }
        (self.terms, self.empty_before) = (self.terms + usize::from(!is_zero), empty);
        Ok(false)
    }
}

#[inline]
fn label_of(cell: &[u8]) -> Label {
    // This runs on every cell of the table, and most are numbers.
    let is_letter = |byte: &u8| byte.is_ascii_alphabetic() || !byte.is_ascii();
    if cell.len() < 3 || !is_letter(&cell[cell.len() - 1]) && cell[0].is_ascii_digit() {
        return Label::None;
    }
    let is_label = |word: &[u8]| {
        LABELS
            .iter()
            .any(|label| label.len() == word.len() && word.eq_ignore_ascii_case(label.as_bytes()))
    };
    let mut words = cell.split(|byte| !is_letter(byte)).filter(|word| !word.is_empty());
    match (words.next_back(), words.next()) {
        (Some(last), _) if is_label(last) => Label::Strong,
        (_, Some(first)) if is_label(first) => Label::Weak,
        // pandas calls its row of totals "All".
        _ if cell == b"All" => Label::Weak,
        _ => Label::None,
    }
}
