//! What every suite is given, and how it starts a table.

use crate::library::Library;
use crate::options::Options;

/// The options, and the builds of egz that they name.
pub struct Bench {
    pub options: Options,
    pub this: Library,
    pub beside: Option<Library>,
}

/// Prints a Markdown table's heading.
pub fn heading(title: &str, columns: &[&str]) {
    println!("\n### {title}\n\n| {} |\n|{}", columns.join(" | "), "---|".repeat(columns.len()));
}
