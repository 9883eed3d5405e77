//! Takes the values out of the text, once its layout is known.

mod brackets;
mod ends;
pub mod json;
mod keys;
mod list;
mod table;
mod total;

pub use self::brackets::misshapen_row;
pub use self::ends::plain_value;

use self::json::Json;
use self::list::List;
use self::table::Table;
use super::cells::whole_lines;
use super::found::Found;
use super::guess::{self, count::Seen};
use super::options::Options;
use super::remark::{Fault, Remark};
use super::text::Text;

pub enum Scanner {
    List(Box<List>),
    Table(Box<Table>),
    Json(Box<Json>),
}

impl Scanner {
    /// For a table if the options choose a column, and for a list if not.
    pub fn for_text(text: &Text, options: &Options, found: &mut Found) -> Result<Self, Remark> {
        if options.columns.is_empty() {
            let start = guess::list::start(&text.window, text.ended, options, found)?;
            return Ok(Self::List(List::new(start).into()));
        }
        let lines = whole_lines(&text.window, text.ended);
        Ok(Self::Table(Table::new(guess::table::layout(lines, options, found)?).into()))
    }

    /// Returns how much of the window has been used.
    pub fn scan(
        &mut self,
        text: &Text,
        options: &Options,
        found: &mut Found,
    ) -> Result<usize, Fault> {
        match self {
            Self::List(list) => list.scan(text, options, found),
            Self::Table(table) => table.scan(text, options, found),
            Self::Json(json) => json.scan(text, options, found),
        }
    }

    pub fn seen(&self) -> &Seen {
        match self {
            Self::List(list) => &list.seen,
            Self::Table(table) => &table.seen,
            Self::Json(json) => &json.seen,
        }
    }
}
