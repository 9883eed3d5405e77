//! What each solving command prints.

use crate::support::{check, families::Family};
use crate::{egz, egz_with, file, line, numbers};
use serde_json::{Value, json};

fn parsed(text: &str) -> Value {
    serde_json::from_str(text).unwrap()
}

#[test]
fn values_indices_and_json() {
    let input = "3\n0 1 1 3 -3\n";
    assert_eq!(egz("solve", input).answer(), "0 3 -3\n");
    assert_eq!(egz("solve -", input).stderr, "");
    assert_eq!(egz("solve --indices", input).answer(), "0 3 4\n");
    assert_eq!(egz("solve --one-based", input).answer(), "1 4 5\n");
    assert_eq!(
        egz("solve --json --indices --one-based", input).answer(),
        "{\"n\":3,\"base\":1,\"indices\":[1,4,5],\"values\":[0,3,-3]}\n"
    );
    assert_eq!(egz("solve --indices", "1\n5\n").answer(), "0\n");
    assert_eq!(egz("solve", "5").answer(), "5\n");
}

#[test]
fn a_file_of_many_values() {
    let values = Family::Interval.values(100_003, 1);
    let input = file(format!("100003\n{}", line(&values)));
    let outcome = egz_with(&["solve", "--indices", input.path().to_str().unwrap()], "");
    check::answer(100_003, &values, &numbers(outcome.answer()));
}

#[test]
fn the_sample_input() {
    let path = concat!(env!("CARGO_MANIFEST_DIR"), "/examples/sample.txt");
    let values: Vec<i64> = numbers(&std::fs::read_to_string(path).unwrap());
    let indices = numbers(egz_with(&["solve", "--indices", path], "").answer());
    check::answer(values[0] as usize, &values[1..], &indices);
}

#[test]
fn a_modulus_uses_the_first_values_and_says_so() {
    for input in ["0 1 1 3 -3 6 9 12", "5\n0 1 1 3 -3 6 9 12 15", "3\n0 1\n1\n3\n-3"] {
        assert_eq!(egz("solve --modulus 3", input).answer(), "0 3 -3\n");
    }
    egz("solve --modulus 3", "0 1 1 3 -3 6 9 12").says("using the first 5 of 8 values");
    egz("solve --modulus 3", "0 1 1 3").fails(1).says("4 values, but n = 3 needs 5");
}

#[test]
fn subset_sums() {
    let steps = [3, 10, -1, 2, 5, 5];
    for target in -7..7 {
        let arguments = format!("subset-sum --modulus 7 --target {target} --indices");
        for input in [line(&steps), format!("7\n{}", line(&steps))] {
            check::subset(7, &steps, target, &numbers(egz(&arguments, input).answer()));
        }
    }
    assert_eq!(egz("subset-sum --modulus 3 --target 1e30", "2 2").answer(), "2 2\n");
    assert_eq!(egz("subset-sum --modulus 3 --target 0", "2 2").answer(), "\n");
    assert_eq!(
        parsed(egz("subset-sum --modulus 2 --target -1 --json", "5").answer()),
        json!({"n": 2, "target": 1, "base": 0, "indices": [0], "values": [5]})
    );
    egz("subset-sum --modulus 9 --target 1", "1").fails(1).says("9 is not prime");
    egz("subset-sum --modulus 5 --target 1", "5\n1 2\n 10 3")
        .fails(1)
        .says("line 3, column 2: \"10\" is a multiple of 5");
}

#[test]
fn partitions() {
    let values: Vec<i64> = (1..=20).map(|i| i * i - 90).collect();
    let outcome = egz("partition --modulus 4 --indices", line(&values));
    check::partition(4, &values, &numbers(outcome.answer()));
    assert!(
        outcome.says("4 of 20 values are left").stdout.lines().all(|l| l.split(' ').count() == 4)
    );
    assert_eq!(egz("partition --modulus 1", "7 8 9").answer(), "7\n8\n9\n");
    assert_eq!(
        parsed(egz("partition --modulus 1 --json", "7 8").answer()),
        json!({"n": 1, "base": 0, "indices": [[0], [1]], "values": [[7], [8]], "left_over": []})
    );
    let answer = parsed(egz("partition --modulus 2 --json --one-based", "1 2 3").answer());
    assert_eq!((&answer["indices"], &answer["left_over"]), (&json!([[1, 3]]), &json!([2])));
}

#[test]
fn groups() {
    let values: Vec<i64> = (0..2 * 47).map(|i| i * i * i % 101 - 50).collect();
    let rows: String = values.chunks(2).map(line).collect();
    let indices = numbers(egz("solve --group 4,6 --indices", &rows).answer());
    check::group(&[4, 6], &values, &indices);
    let chosen: String = indices.iter().map(|&i| line(&values[2 * i as usize..][..2])).collect();
    assert_eq!(egz("solve --group 4,6", &rows).answer(), chosen);

    for input in ["x,y\n1,5\n0,7\n3,2\n", "[[1, 5], [0, 7], [3, 2]]", "(1,5)\n(0,7)\n(3,2)"] {
        assert_eq!(egz("solve --group 2,1", input).answer(), "1 5\n3 2\n");
    }
    let table = "y,name,x\n5,a,1e30\n7,b,1\n2,c,0\n";
    let outcome = egz("solve --group 2,1 --column x --column y --json", table);
    assert!(outcome.answer().ends_with("[[1000000000000000000000000000000,5],[0,2]]}\n"));
    egz("solve --group 2,1", "1 5\n0\n3 2").fails(1).says("line 2").says("must have 2");
    egz("solve --group 2,2", "1 5\n0 7\n3 2").fails(1).says("3 vectors, but n = 4 needs 7");
}

#[test]
fn bad_usage() {
    for arguments in [
        "",
        "solve --nonsense",
        "solve --modulus 0",
        "solve --modulus 2147483648",
        "solve --group 4,0",
        "solve --group 65536,65536",
        "solve --group 2 --modulus 2",
        "solve --column a --column b",
        "subset-sum --modulus 5",
        "subset-sum --modulus 5 --target 0.5",
        "partition",
        "verify - -",
        "solve --stream",
        "solve --cases --modulus 2",
        "solve --delimiter ab",
        "solve --delimiter -",
        "partition --modulus 2 --stream --json",
        "completions nothing",
    ] {
        egz(arguments, "1 2 3").fails(2);
    }
    egz("solve no-such-file", "").fails(1).says("no-such-file: ");
}

#[test]
fn help_has_examples() {
    for command in ["", "solve", "verify", "subset-sum", "partition"] {
        assert!(egz(&format!("{command} --help"), "").answer().contains("Example"));
    }
}

#[test]
fn quiet_silences_notes_but_not_errors() {
    assert_eq!(egz("solve --quiet --modulus 2", "Title\n1 2 3 4 5").stderr, "");
    assert_eq!(egz("-q partition --modulus 2", "1 2 3").stderr, "");
    egz("solve --quiet", "1 2 x").fails(1).says("not a number");
}

/// The commands and the long options that the parser lists for `--help`.
fn names_in_help() -> Vec<String> {
    let help = egz("--help", "").answer().to_string();
    let listed = help.lines().skip_while(|line| *line != "Commands:").skip(1);
    let commands =
        listed.map_while(|line| line.split_whitespace().next()).filter(|&name| name != "help");
    let mut names = vec![];
    for command in commands {
        let help = egz(&format!("{command} --help"), "").answer().to_string();
        let words = help.split([' ', '[', '=', '\n', ',', '.']);
        let options = words.filter(|&word| word.starts_with("--") && word != "--help");
        names.extend(options.chain([command]).map(String::from));
    }
    names
}

/// The heading of each section and entry in a man page. A synopsis names options too, but does not
/// explain them.
fn headings(page: &str) -> String {
    let pieces = page.split("\n.TP\n").flat_map(|entry| entry.split("\n.SH "));
    let headings: Vec<&str> = pieces.filter_map(|piece| piece.lines().next()).collect();
    headings.join("\n").replace("\\-", "-").to_lowercase()
}

#[test]
fn completions_and_the_manual_name_every_option() {
    let names = names_in_help();
    assert!(names.len() > 40, "{names:?}");
    let printed = |command: &str| egz(command, "").answer().to_string();
    let sources = [
        ("bash", printed("completions bash")),
        ("zsh", printed("completions zsh")),
        ("fish", printed("completions fish").replace(" -l ", " --")),
        ("man", headings(&printed("man"))),
        ("docs/cli.md", include_str!("../../docs/cli.md").to_string()),
    ];
    for (source, text) in sources {
        for name in &names {
            assert!(text.contains(name), "{source} lacks {name}");
        }
    }
}

#[test]
fn each_solver_gives_the_answer_of_the_library() {
    let n = 101;
    let values = crate::support::families::Family::Uniform.values(n, 1);
    let (mut indices, mut workspace) = (vec![0; n], vec![0; egz::workspace_words(n)]);
    let full = line(egz::solve(n, &values, &mut indices, &mut workspace).unwrap());
    let paper = line(egz::paper::solve(n, &values, &mut indices, &mut workspace).unwrap());
    assert_ne!(full, paper);
    let input = format!("{n}\n{}", line(&values));
    for how in ["", "--cases", "--stream --modulus 101"] {
        let solve = |solver: &str| egz(&format!("solve --indices {how} {solver}"), &input);
        assert_eq!([solve("").answer(), solve("--solver full").answer()], [&full; 2]);
        assert_eq!(solve("--solver paper").answer(), paper);
    }
    egz("solve --solver compact", &input).fails(2).says("full, paper");
    for command in ["solve --group 2", "partition --modulus 2"] {
        egz(&format!("{command} --solver paper"), &input).fails(2).says("--solver");
    }
}
