//! Flags that would read a file that was refused. Each is tried on the file's start before it is named.

use super::error::{Error, Place};
use super::found::Found;
use super::options::{Delimiter, Options, Shape};
use super::text::{CHUNK, Text, count_lines, whole_lines};
use super::words::pattern;
use super::{json, table};
use std::cell::RefCell;

/// The most columns that are tried, and the most flags that a message names.
const MOST_TRIED: usize = 12;
const MOST_NAMED: usize = 4;

/// Adds advice to an error that may come of a wanted name that is in another encoding.
pub fn for_encoding(error: Error, head: &[u8], options: &Options) -> Error {
    let has_stray_bytes = memchr::memmem::find(head, "\u{FFFD}".as_bytes()).is_some();
    if !has_stray_bytes || options.columns.iter().all(|name| name.is_ascii()) {
        return error;
    }
    let examples = "--encoding windows-1252 or --encoding windows-1251";
    error.advising(format!("The file is not UTF-8, so name its code page, as in {examples}"))
}

/// Adds advice to the error for a JSON file that `head` begins, and of which no value has been read.
pub fn for_json(error: Error, head: &[u8], is_whole: bool, options: &Options) -> Error {
    let works = |path: &String| {
        let options = Options { columns: std::slice::from_ref(path), ..*options };
        let found = RefCell::new(Found::default());
        let is_read = match json::read(&mut Text::of(head), &options, &found) {
            Err(Error::Refused(refusal)) => !is_whole && refusal.cause == json::CUT_SHORT,
            outcome => outcome.is_ok(),
        };
        is_read && found.borrow().count > 1
    };
    let is_new =
        |path: &String| !path.contains(char::is_control) && !options.columns.contains(path);
    let paths = json::paths(head).into_iter().map(|keys| keys.join(".")).filter(is_new);
    match any_of(paths.filter(works).map(|path| column_flag(&path))) {
        Some(flags) => error.advising(format!("For a key with whole numbers, give {flags}")),
        None if is_whole || !options.columns.is_empty() => error,
        None => error.advising("Choose a key with --column"),
    }
}

/// The first few `flags`, joined by "or".
fn any_of(flags: impl Iterator<Item = String>) -> Option<String> {
    flags.take(MOST_NAMED).reduce(|all, next| format!("{all} or {next}"))
}

/// The flag for a key, as a shell would take it.
fn column_flag(key: &str) -> String {
    let is_plain = |c: char| c.is_alphanumeric() || "._-".contains(c);
    let space = if key.starts_with('-') { '=' } else { ' ' };
    if !key.is_empty() && key.chars().all(is_plain) {
        format!("--column{space}{key}")
    } else {
        format!("--column{space}'{}'", key.replace('\'', r"'\''"))
    }
}

/// Adds advice to the error for a list or a table that `head` begins.
pub fn for_text(error: Error, head: &[u8], options: &Options) -> Error {
    let head = whole_lines(&head[..head.len().min(CHUNK)]);
    let is_fraction = |place: &Place| {
        place.column > 0 && pattern!(r#"^"-?\d+,\d+"$"#).is_match(place.quoted.as_bytes())
    };
    let line = match &error {
        // Another column would be the two halves of a number such as `10,5`.
        Error::Refused(refusal) if !options.columns.is_empty() && is_fraction(&refusal.place) => {
            return error;
        }
        Error::Refused(refusal) if refusal.advice.is_none() => refusal.place.line,
        _ => return error,
    };
    let is_list = options.is_answer || options.format.is_some();
    if line > table::SAMPLE || is_list || matches!(options.shape, Shape::Rows(_)) {
        return error;
    }
    let as_data = Options { no_comments: true, ..*options };
    if !options.columns.is_empty() && !options.no_comments && count(head, &as_data) > 0 {
        return error.advising("If the rows that start with # are data, add --no-comments");
    }
    // One value shows nothing, unless the user has said that this is a table.
    let least = if options.columns.is_empty() { 2 } else { 1 };
    let works = |column: &String, delimiter: Option<Delimiter>| {
        let columns = std::slice::from_ref(column);
        let is_new = columns != options.columns || delimiter != options.delimiter;
        is_new && count(head, &Options { columns, delimiter, header: false, ..*options }) >= least
    };
    let flags = |delimiter: Option<Delimiter>, prefix: &str| {
        let columns = (1..=MOST_TRIED).map(|at| at.to_string()).filter(|at| works(at, delimiter));
        any_of(columns.map(|at| format!("{prefix}--column {at}")))
    };
    // A colon is no delimiter unless the user says so, and it is not suggested for times of day.
    let may_be_colons = options.delimiter.is_none() && !pattern!(r"\d\d:\d\d").is_match(head);
    let with_colons =
        || may_be_colons.then(|| flags(Some(Delimiter::Byte(b':')), "--delimiter : "))?;
    let is_json = json::mentions(head, options);
    if !is_json && let Some(flags) = flags(options.delimiter, "").or_else(with_colons) {
        return error.advising(format!("For a table's column of whole numbers, give {flags}"));
    }
    let object = pattern!(r#"(?m)^[ \[]*\{\s*"[^"\n]*"\s*:"#).find(head);
    let json = object.map_or(0, |object| object.start());
    let json_line = count_lines(&head[..json]) + 1;
    if json == 0 || head.starts_with(b"{") || line > json_line + 1 {
        return error;
    }
    Place::line(json_line)
        .refuse("JSON starts here, but there is other text too, so keep the JSON alone")
}

/// How many values `head` gives as a table, or 0 if it is refused.
fn count(head: &[u8], options: &Options) -> usize {
    let found = RefCell::default();
    table::read(&mut Text::of(head), options, &found).map_or(0, |()| found.borrow().count)
}
