//! Flags for a file that has failed. They are tried on its start before they are named, so they work.

use super::found::Found;
use super::guess::json::survey;
use super::options::{Options, Shape};
use super::scan::Scanner;
use super::scan::json::Json;
use super::text::Text;

/// So many columns are tried, each by reading the whole window, if that is no longer than this.
const COLUMNS: usize = 12;
const LONGEST_WINDOW: usize = 4 << 20;

/// Keys are named until the advice is this long.
const LONGEST_LIST: usize = 200;

/// How many values the window of `text` gives as a list or a table, or `None` if it fails.
pub fn values_in(text: &Text, options: &Options) -> Option<usize> {
    let found = &mut Found::default();
    found.reserve_for(&text.window).ok()?;
    Scanner::for_text(text, options, found).ok()?.scan(text, options, found).ok()?;
    Some(found.count)
}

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
        && !has_a_time(&text.window)
        && let Some(columns) = columns_that_read(text, &with_colons)
    {
        Some(format!("If : separates cells, add --delimiter : and {columns}"))
    } else {
        None
    }
}

/// Such as `--column 1 or --column 3`.
fn columns_that_read(text: &Text, options: &Options) -> Option<String> {
    let reads = |number: &usize| {
        values_in(text, &Options { columns: &[number.to_string()], ..*options }) > Some(1)
    };
    either((1..=COLUMNS).filter(reads).map(|number| format!("--column {number}")))
}

/// Whether a colon stands between hours and minutes, as in `9:05` and `2024-01-05T12:00:01`.
fn has_a_time(text: &[u8]) -> bool {
    text.split(|byte| b" \t\r\n,;[(T".contains(byte)).any(|word| match word {
        [a, b':', b, c, ..] => [a, b, c].into_iter().all(u8::is_ascii_digit),
        [a, b, b':', c, d, ..] => [a, b, c, d].into_iter().all(u8::is_ascii_digit),
        _ => false,
    })
}

/// The keys that give several whole numbers in `head`, the start of a JSON file.
pub fn json_keys(head: &Text, options: &Options) -> Option<String> {
    let reads = |key: &String| {
        let options = &Options { columns: std::slice::from_ref(key), keep: Some(1), ..*options };
        let found = &mut Found::default();
        found.reserve_for(&head.window).is_ok()
            && Json::new(head, options).scan(head, options, found).is_ok()
            && found.count > 1
    };
    let can_be_typed = |key: &String| !key.contains(char::is_control);
    let keys = survey(&head.window, "").numeric.into_iter().filter(can_be_typed).filter(reads);
    let mut length = 0;
    let fits = |flag: &String| {
        length += flag.len();
        length - flag.len() < LONGEST_LIST
    };
    match either(keys.map(|key| column_flag(&key)).take_while(fits)) {
        Some(flags) => Some(format!("For a key that has values, give {flags}")),
        // The key may come later in the file.
        None => {
            (!head.ended && options.columns.is_empty()).then(|| "Choose it with --column".into())
        }
    }
}

/// The flag as a POSIX shell must be given it.
fn column_flag(key: &str) -> String {
    let is_plain = !key.is_empty() && key.chars().all(|c| c.is_alphanumeric() || "_.-".contains(c));
    let word = if is_plain { key.into() } else { format!("'{}'", key.replace('\'', r"'\''")) };
    format!("--column{}{word}", if key.starts_with('-') { '=' } else { ' ' })
}

fn either(flags: impl Iterator<Item = String>) -> Option<String> {
    flags.reduce(|list, flag| format!("{list} or {flag}"))
}
