//! Flags for a list that has failed. They are tried before they are named, so they work.

use super::cells::whole_lines;
use super::found::Found;
use super::guess::table::layout;
use super::options::{Options, Shape};
use super::scan::table::Table;
use super::text::Text;

/// So many columns are tried, each by reading the whole window, if that is no longer than this.
const COLUMNS: usize = 12;
const LONGEST_WINDOW: usize = 4 << 20;

/// How to read `text`, which is still at the start of its file, as a table.
pub fn as_a_table(text: &Text, options: &Options) -> Option<String> {
    let is_list = options.columns.is_empty() && !matches!(options.shape, Shape::Rows(2..));
    if !is_list || text.window.len() > LONGEST_WINDOW {
        return None;
    }
    // `grep -c` and many logs print `name:10`.
    let with_colons = Options { delimiter: Some(b':'), ..*options };
    if let Some(columns) = columns_that_read(text, options) {
        Some(format!("If this is a table, add {columns}"))
    } else if options.delimiter.is_none()
        && let Some(columns) = columns_that_read(text, &with_colons)
    {
        Some(format!("If : separates cells, add --delimiter : and {columns}"))
    } else {
        None
    }
}

/// Such as `--column 1 or --column 3`.
fn columns_that_read(text: &Text, options: &Options) -> Option<String> {
    let lines = whole_lines(&text.window, text.ended);
    let mut flags: Vec<String> = Vec::new();
    for number in 1..=COLUMNS {
        let (options, found) =
            (&Options { columns: &[number.to_string()], ..*options }, &mut Found::default());
        let Ok(layout) = layout(lines, options, found) else { break };
        if Table::new(layout).scan(lines, text.ended, options, found).is_ok() && found.count > 1 {
            flags.push(format!("--column {number}"));
        }
    }
    (!flags.is_empty()).then(|| flags.join(" or "))
}
