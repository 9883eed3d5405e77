//! Advice works when it is followed.

use crate::printed::read;
use crate::{Outcome, egz, numbers, run};

/// No file needs more messages than this to be read or plainly refused.
const MOST_STEPS: usize = 4;

/// Tries every flag that `outcome` suggests, and then every flag that the new messages suggest.
/// None may be bad usage, and none may lead back to a message that was given before.
pub fn follow(arguments: &[&str], input: &[u8], outcome: &Outcome) {
    if outcome.status != 2 && input.len() < 10_000 {
        follow_on(arguments, input, outcome, &[]);
    }
}

fn follow_on(arguments: &[&str], input: &[u8], outcome: &Outcome, before: &[&str]) {
    let text = String::from_utf8_lossy(input);
    // After a refusal, the notes above it are moot.
    let messages =
        outcome.stderr.lines().rev().take(if outcome.status == 0 { usize::MAX } else { 1 });
    for message in messages {
        for flags in suggested(message) {
            let flags: Vec<&str> = flags.iter().map(String::as_str).collect();
            let next = with(arguments, &flags);
            let (result, before) = (run(&next, input), [before, &[message]].concat());
            let context = format!("{next:?} on {text:?}, after {before:#?}: {}", result.stderr);
            assert_ne!(result.status, 2, "bad usage: {context}");
            assert!(
                !result.stderr.lines().any(|line| before.contains(&line)),
                "a circle: {context}"
            );
            assert!(before.len() <= MOST_STEPS, "no end: {context}");
            // A flag that was tried before it was named must work at once.
            let was_tried = message.contains("For a table's column") && flags.contains(&"--column");
            assert!(!was_tried || !result.stderr.contains("is not a number"), "{context}");
            assert!(!message.contains("For a key") || !result.stderr.contains("JSON"), "{context}");
            follow_on(&next, input, &result, &before);
        }
    }
}

/// `arguments` with `flags` added, each in the place of one with the same name.
fn with<'a>(arguments: &[&'a str], flags: &[&'a str]) -> Vec<&'a str> {
    let name = |word: &'a str| word.split('=').next().unwrap();
    let is_replaced =
        |word: &'a str| word.starts_with("--") && flags.iter().any(|flag| name(flag) == name(word));
    let mut kept = vec![];
    let mut dropping = false;
    for &word in arguments {
        dropping = is_replaced(word) || dropping && !word.starts_with("--");
        kept.extend((!dropping).then_some(word));
    }
    // A vector needs a column for each coordinate.
    let times = if arguments.contains(&"--group") && flags[0] == "--column" { 2 } else { 1 };
    [kept, flags.repeat(times)].concat()
}

/// Each set of flags that a message names. Where it leaves a value to the user, one is chosen.
fn suggested(message: &str) -> Vec<Vec<String>> {
    if let Some((_, flags)) = message.split_once("It answers another problem, so give ") {
        return vec![flags.split(' ').map(String::from).collect()];
    }
    // Quoted text from the file is no advice.
    let outside: String =
        message.replace("\\\\", "").replace("\\\"", "").split('"').step_by(2).collect();
    let words: Vec<&str> =
        outside.split(' ').map(|word| word.trim_end_matches([',', '.'])).collect();
    let mut sets: Vec<String> = vec![];
    for (at, &word) in words.iter().enumerate().filter(|(_, word)| word.starts_with("--")) {
        let value = words.get(at + 1).copied().unwrap_or_default();
        let set = match word {
            // A delimiter of spaces has been split at them.
            "--delimiter" if value == "'" && words[at + 2].is_empty() => "--delimiter=\0\0".into(),
            "--delimiter" if value == "'" => "--delimiter=\0".into(),
            "--delimiter" => format!("{word}={}", value.trim_matches('\'')),
            "--format" | "--commas" | "--encoding" => format!("{word} {value}"),
            // `json.rs` gives the keys that need quoting to a shell.
            "--column" if message.contains("For a key") && value.starts_with('\'') => continue,
            "--column" if message.contains("For a key") || value.parse::<u32>().is_ok() => {
                format!("--column {value}")
            }
            "--modulus" => "--modulus 1".into(),
            // Only the user knows the name or the number that is asked for.
            "--column" => continue,
            _ => word.into(),
        };
        // Two flags in a row belong together.
        match sets
            .last_mut()
            .filter(|_| at > 1 && ["--column", "--delimiter"].contains(&words[at - 2]))
        {
            Some(before)
                if !outside.contains(&format!("{} {}, ", words[at - 2], words[at - 1])) =>
            {
                *before += &format!(" {set}")
            }
            _ => sets.push(set),
        }
    }
    sets.dedup();
    sets.iter().map(|set| set.split(' ').map(|word| word.replace('\0', " ")).collect()).collect()
}

#[test]
fn the_first_advice_gives_the_right_values() {
    for input in [
        "- 10\n- 21\n- 44\n",
        "---\nvalues:\n  - 10\n  - 21 # odd\n  - 44\n",
        "* 10\n* 21\n* 44\n",
        "10 a.txt\n21 b.txt\n44 c.txt\n",
        "a.txt:10\nb.txt:21\nc.txt:44\n",
        "12:00:01 10\n12:00:02 21\n12:00:03 44\n",
        "0.5,10\n1.25,21\n2.75,44\n",
        "3\n10 21 44",
        "3\n10\n21\n44",
        "0\n10\n21\n44",
        "3\n[10, 21, 44]",
        r#"{"values": [10, 21, 44]}"#,
        r#"[{"k": "a", "v": 10}, {"k": "b", "v": 21}, {"k": "c", "v": 44}]"#,
    ] {
        let refusal = egz("solve", input);
        let sets = suggested(refusal.fails(1).stderr.lines().last().unwrap());
        let flags = sets.first().unwrap_or_else(|| panic!("{}", refusal.stderr)).join(" ");
        assert_eq!(
            numbers::<i64>(read(&flags, input).answer()),
            [10, 21, 44],
            "{flags} on {input:?}"
        );
    }
}

#[test]
fn advice_on_commas_and_delimiters_gives_the_right_values() {
    for (options, input) in [
        ("--column 1", "sensor log\n10,64\n21,64\n44,64"),
        ("--column 1", "sensor log\n10,0\n21,0\n44,0"),
        ("", "10,21\n44"),
        ("--column 2", "Ada,10,38;40\nBob,21,36;42\nCy,44,41;43"),
        ("--column 2", "Room 1   10\nRoom 2   21\nRoom 3   44"),
        ("--column 1", "10,234\n21,500\n44,044"),
        ("--column 2", "a;10;x\t7\nb;21;y\t8\nc;44;z\t9"),
        ("--column 2", "Ada 10 1,5\nBob 21 2,5\nCy 44 3,5"),
    ] {
        let said = read(options, input).stderr;
        let sets: Vec<Vec<String>> = said.lines().flat_map(suggested).collect();
        assert!(!sets.is_empty(), "{input:?}: {said}");
        // One of the flags gives what was meant.
        let follow = |flags: &Vec<String>| {
            let mut arguments = vec!["partition", "--modulus", "1"];
            arguments.extend(options.split_whitespace().chain(flags.iter().map(String::as_str)));
            numbers::<i64>(&run(&arguments, input).stdout)
        };
        assert!(sets.iter().map(follow).any(|values| values == [10, 21, 44]), "{input:?}: {said}");
    }
}

#[test]
fn no_flag_is_named_where_none_helps() {
    for (command, input, cause) in [
        ("solve", "{1: 10, 2: 21, 3: 44}", "dictionary"),
        ("solve", "{'values': [10, 21, 44]}", "dictionary"),
        ("solve --column qty", "", "no values"),
        ("solve --column v", "k;v\na;1,5\nb;2,5\nc;3,5", "not a whole number"),
        ("solve --column v", "v\n10,5\n21,5\n44,25", "not a whole number"),
        ("solve", "12:00:01 -> 5.5\n12:00:02 -> 5.6\n12:00:03 -> 5.7", "not a number"),
        ("solve", "2024-01-05T09:30\n2024-01-05T09:31\n2024-01-05T09:32", "not a number"),
        ("solve", "2\n1 2 3 4 5 6 7", "calls for 3 values"),
        ("solve --cases", "2\n1 2 3\n3\n1 2", "Correct the file"),
        ("solve --column b", "a,b\nx,2,000\ny,3,000\nz,5", "Quote"),
    ] {
        let outcome = egz(command, input);
        assert!(!outcome.fails(1).says(cause).stderr.contains("--"), "{}", outcome.stderr);
    }
    let answer = crate::verify::verify("", "1 2 3", "1,300 2,000");
    assert!(!answer.fails(1).stderr.contains("--"), "{}", answer.stderr);
}

#[test]
fn advice_on_generated_files_ends() {
    let cells = [
        "0", "1", "2", "3", "10", "234", "-7", "1.5", "2024", "v", "total", "", "1,000", "#", "a:1",
    ];
    let separators = [" ", " ", ",", ";", "\t", " | "];
    let commands = [
        "solve",
        "solve",
        "solve --modulus 2",
        "solve --cases",
        "solve --group 2,1",
        "solve --column 2",
    ];
    let mut random = fastrand::Rng::with_seed(1961);
    let mut advised = 0;
    for _ in 0..500 {
        let (separator, width) = (random.choice(separators).unwrap(), random.usize(1..4));
        let variety = random.usize(4..=cells.len());
        let mut text = String::new();
        for _ in 0..random.usize(1..7) {
            let width = if random.u8(..5) == 0 { random.usize(1..4) } else { width };
            let row: Vec<&str> = (0..width).map(|_| cells[random.usize(..variety)]).collect();
            text += &(row.join(separator) + "\n");
        }
        advised += usize::from(egz(random.choice(commands).unwrap(), text).stderr.contains(" --"));
    }
    assert!(advised > 100, "only {advised} files got advice");
}
