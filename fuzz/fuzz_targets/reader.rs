//! Any bytes are read or refused with a clean message, and what is read reads back the same.
#![no_main]

#[allow(dead_code, unused_imports)]
#[path = "../../src/bin/egz/input/mod.rs"]
mod input;

use input::number::Commas;
use input::{Format, Options, Reader, Shape, Source};

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| {
    let [a, b, file @ ..] = bytes else { return };
    let (a, b) = (usize::from(*a), usize::from(*b));
    let columns = ["2".to_string(), "a".to_string(), "1".to_string()];
    let options = Options {
        shape: [Shape::Odd, Shape::Modulo(2), Shape::Steps(3), Shape::Rows(2), Shape::Any][a % 5],
        format: [None, Some(Format::Judge), Some(Format::List)][a / 5 % 3],
        commas: [None, Some(Commas::Separate), Some(Commas::Thousands), Some(Commas::Decimal)]
            [b % 4],
        columns: &columns[[0..0, 0..0, 0..1, 1..2, 2..3, 0..2][b / 4 % 6].clone()],
    };
    let Ok(source) = Source::load(String::new(), file, 0) else { return };
    let mut reader = Reader::new(&source.text, options, &|_| ());
    let result = reader.read();
    for remark in reader.notes.iter().chain(result.as_ref().err()) {
        let message = source.describe(remark);
        assert!(message.len() < 1000 && !message.contains(char::is_control));
    }

    let Ok(numbers) = result else { return };
    let plain: String =
        (0..numbers.len().min(50)).map(|i| format!("{} ", numbers.get(i))).collect();
    let any = Options { shape: Shape::Any, ..Options::default() };
    let again = Reader::new(plain.as_bytes(), any, &|_| ()).read().unwrap();
    assert_eq!(again.len(), numbers.len().min(50));
    for (index, text) in plain.split_whitespace().enumerate() {
        assert_eq!(again.get(index), numbers.get(index));
        if let Ok(value) = text.parse::<i128>() {
            assert_eq!(i128::from(numbers.get(index).residue(1009)), value.rem_euclid(1009));
        }
    }
    if let Some(last) = numbers.len().checked_sub(1) {
        let place = Reader::new(&source.text, options, &|_| ()).place(&numbers, last);
        assert!(source.text[place].iter().any(u8::is_ascii_digit));
    }
});
