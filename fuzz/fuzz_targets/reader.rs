//! Any bytes are read or refused with a clean message, and what is read reads back the same.
#![no_main]

#[allow(dead_code, unused_imports)]
#[path = "../../cli/input/mod.rs"]
mod input;

use input::{Commas, Delimiter, Error, Format, Found, Options, Shape};

const DELIMITERS: [&str; 8] = ["", "", "", ":", ",", " ", "|", "  "];

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| {
    let [a, b, c, file @ ..] = bytes else { return };
    let [a, b, c] = [*a, *b, *c].map(usize::from);
    let columns = ["2".to_string(), "a".to_string(), "1".to_string()];
    let options = Options {
        shape: [Shape::Odd, Shape::Modulo(2), Shape::Steps(3), Shape::Rows(2), Shape::Any][a % 5],
        format: [None, Some(Format::Judge), Some(Format::List)][a / 5 % 3],
        commas: [None, Some(Commas::Separate), Some(Commas::Thousands), Some(Commas::Decimal)]
            [b % 4],
        columns: &columns[[0..0, 0..0, 0..1, 1..2, 2..3, 0..2][b / 4 % 6].clone()],
        header: c & 1 != 0,
        no_comments: c & 2 != 0,
        stream: c & 4 != 0,
        as_is: a >= 128,
        delimiter: Delimiter::parse(DELIMITERS[c / 8 % 8]).ok(),
        ..Options::default()
    };
    // The file comes in two reads.
    let (front, back) = file.split_at(file.len() * (c / 64) / 4);
    let read = |sought: Option<usize>| {
        let found = sought.map_or_else(Found::default, Found::seeking);
        input::read(std::io::Read::chain(front, back), &options, found, |_| false)
    };
    let is_clean = |message: &String| message.len() < 5000 && !message.contains(char::is_control);
    let found = match read(None) {
        Ok(found) => found,
        Err(error) => return assert!(is_clean(&error.to_string())),
    };
    assert!(found.notes.iter().all(is_clean));

    let (numbers, shown) = (&found.numbers, found.count.min(50));
    let plain: String = (0..shown).map(|i| format!("{}\n", numbers.get(i))).collect();
    let any = Options { shape: Shape::Any, ..Options::default() };
    let again = input::read(plain.as_bytes(), &any, Found::default(), |_| false).unwrap();
    assert_eq!(again.count, shown);
    for (index, text) in plain.lines().enumerate() {
        assert_eq!(again.numbers.get(index), numbers.get(index));
        if let Ok(value) = text.parse::<i128>() {
            assert_eq!(i128::from(numbers.get(index).residue(1009)), value.rem_euclid(1009));
        }
    }
    // Reading again finds a value's place. No message needs that of a vector from several keys.
    if let Some(last) = found.count.checked_sub(1).filter(|_| options.columns.len() < 2) {
        assert!(matches!(read(Some(last)), Err(Error::Refused(it)) if it.place.line > 0));
    }
});
