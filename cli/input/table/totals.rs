//! Rows of totals, which are no values.
//!
//! A total has two signs: its label, and being the sum of the rows above it. A row with both is left
//! out, and a row with one is refused. Since a value may be such a sum by chance, a sum with no label
//! counts only at the table's top or bottom, or in a row that lacks a name.

use super::rows::Row;
use crate::input::error::Result;
use crate::input::tally::{Tally, check_ends, may_be_total};
use crate::input::words::is_among;

#[rustfmt::skip]
const TOTALS: &[&str] = &[
    "total", "totals", "subtotal", "sum", "totale", "totaal", "suma", "somme", "summe", "gesamt",
    "gesamtsumme", "zwischensumme", "ergebnis", "gesamtergebnis", "Итого", "合计", "合計",
];

const AVERAGES: &[&str] = &["average", "avg", "mean", "median"];

/// These label other figures that are computed from the rows, but they are also common names.
const FIGURES: &[&str] = &["count", "min", "max", "minimum", "maximum"];

const SUM_ABOVE: &str = "the number is the sum of those above it";

/// What a row's words say of it, from the weakest sign to the strongest.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
enum Label {
    None,
    /// A later cell ends in a total's word, as both "Apples total" and "paid in total" do.
    Remark,
    /// The row's name is like "Max" or "Average price".
    LikeFigure,
    /// A later cell is a total's word, as in a pivot table that repeats the region's name.
    LaterTotal,
    /// The row's name is like "Total north" or "Total Recall".
    LikeTotal,
    /// The row's name ends in an average's word, as "Weekly mean" does.
    Average,
    /// The row's name ends in a total's word, as "Grand total" does.
    Total,
}

#[derive(Default)]
pub struct Totals {
    /// For each wanted column, its values so far, and their sum at the latest total.
    tallies: Vec<Tally>,
    sums_at_total: Vec<i64>,
    /// The lines of the first value and of the latest.
    lines: (usize, usize),
    /// How many cells the row before had empty to the left of its value.
    empty_before: usize,
    /// The fewest cells that a row has had.
    shortest: Option<usize>,
    /// Whether a total has been left out. The rows below it then need one too.
    has_total: bool,
    /// Whether a value has been labelled like a total, so that such a label proves less.
    has_lookalike: bool,
    /// Why the latest row is refused if it turns out to be the last.
    doubt: Option<&'static str>,
}

impl Totals {
    pub fn new(columns: usize) -> Self {
        let (tallies, sums_at_total) = (vec![Tally::default(); columns], vec![0; columns]);
        Self { tallies, sums_at_total, ..Self::default() }
    }

    /// Whether `row` is a total to leave out. `values` are its wanted cells, from `column` on.
    #[inline]
    pub fn is_total(&mut self, row: &Row, column: usize, values: &[i64]) -> Result<bool> {
        let (mut label, mut empty, mut has_name) = (Label::None, 0, false);
        for (at, cell) in row.cells.iter().enumerate() {
            empty += usize::from(cell.is_empty() && at < column);
            // This runs on every cell of the table, and most are numbers.
            if cell.last().is_some_and(|last| is_letter(last) || !cell[0].is_ascii_digit()) {
                label = label.max(label_of(cell, !has_name));
                has_name |= cell.iter().any(is_letter);
            }
        }
        let is_sum_at = |at: usize| {
            let sum = self.tallies[at].sum;
            [sum, sum.wrapping_sub(self.sums_at_total[at])].contains(&values[at])
        };
        let is_sum = (0..values.len()).all(is_sum_at)
            && self.tallies.iter().zip(values).any(|(tally, &value)| tally.terms > 1 && value != 0);

        let refuse = |sign: &str| Err(may_be_total(row.line, sign));
        let is_short = self.shortest.is_some_and(|shortest| row.len() < shortest);
        self.doubt = match label {
            Label::LikeTotal | Label::LaterTotal if is_sum && self.has_lookalike => {
                return refuse(SUM_ABOVE);
            }
            Label::Total | Label::LikeTotal | Label::LaterTotal if is_sum => {
                self.sums_at_total = self.tallies.iter().map(|tally| tally.sum).collect();
                (self.has_total, self.doubt) = (self.has_total || label == Label::Total, None);
                return Ok(true);
            }
            Label::Total | Label::Average => return refuse("the row is labelled as a total"),
            _ if is_sum && (empty > self.empty_before || label == Label::Remark) => {
                return refuse(SUM_ABOVE);
            }
            Label::LikeTotal | Label::LikeFigure => Some("the last row is labelled like a total"),
            _ if self.has_total => Some("the last row stands below a total"),
            _ => is_short.then_some("the last row has fewer cells than any other"),
        };
        self.tallies.iter_mut().zip(values).for_each(|(tally, &value)| tally.add(value));
        self.lines = (if self.shortest.is_none() { row.line } else { self.lines.0 }, row.line);
        self.shortest = Some(row.len().min(self.shortest.unwrap_or(usize::MAX)));
        self.empty_before = empty;
        self.has_lookalike |= matches!(label, Label::LikeTotal | Label::LaterTotal);
        Ok(false)
    }

    /// Applies the rules that need the table's end.
    pub fn finish(&self) -> Result<()> {
        match self.doubt {
            Some(sign) => Err(may_be_total(self.lines.1, sign)),
            None => check_ends(&self.tallies, self.lines),
        }
    }
}

fn is_letter(byte: &u8) -> bool {
    byte.is_ascii_alphabetic() || !byte.is_ascii()
}

/// What one cell says. A row's name is its first cell that has a letter.
#[inline]
fn label_of(cell: &[u8], is_name: bool) -> Label {
    // A point joins the parts of a file's name, such as `sum.c`.
    let text = cell.strip_suffix(b".").unwrap_or(cell);
    let parts = text.split(|byte| !is_letter(byte) && *byte != b'.');
    let mut words = parts.filter(|word| !word.is_empty());
    let Some(last) = words.next_back() else { return Label::None };
    match (is_name, words.next()) {
        (true, _) if is_among(TOTALS, last) => Label::Total,
        (true, _) if is_among(AVERAGES, last) => Label::Average,
        (true, Some(first)) if is_among(TOTALS, first) => Label::LikeTotal,
        (true, Some(first)) if is_among(AVERAGES, first) => Label::LikeFigure,
        // pandas calls its row of totals "All".
        (true, None) if last == b"All" => Label::LikeTotal,
        (true, None) if is_among(FIGURES, last) => Label::LikeFigure,
        (false, None) if is_among(TOTALS, last) => Label::LaterTotal,
        (false, Some(_)) if is_among(TOTALS, last) => Label::Remark,
        _ => Label::None,
    }
}
