//! `egz verify`.

use crate::{Outcome, egz, egz_with, file, line};

pub fn verify(options: &str, input: &str, answer: &str) -> Outcome {
    let input = file(input);
    let mut arguments = vec!["verify", input.path().to_str().unwrap(), "-"];
    arguments.extend(options.split_whitespace());
    egz_with(&arguments, answer)
}

const INPUT: &str = "3\n0 1 1 3 -3\n";

#[test]
fn right_answers_in_any_order_and_spelling() {
    for (options, answer) in
        [("", "-3\n0 3"), ("", "[3.0, -03, 0]"), ("--indices", "4,0,3"), ("--one-based", "5 4 1")]
    {
        assert_eq!(verify(options, INPUT, answer).answer(), "correct\n");
    }
    let long = "1e20 100000000000000000001 7";
    assert_eq!(verify("", long, "7 1.00000000000000000001e20").answer(), "correct\n");
    verify("", long, "7 100000000000000000003").fails(1).says("not in the input");
}

#[test]
fn wrong_answers_say_why() {
    for (options, answer, reason) in [
        ("", "", "it chooses 0, and must choose 3"),
        ("", "0 3 -3 1", "it chooses 4, and must choose 3"),
        ("", "0 1 1", "the sum is 2 modulo 3, not 0"),
        ("", "0 3 6", "line 1, column 5: \"6\" is not in the input"),
        ("", "1 1 1", "column 5: \"1\" is chosen more often than the input has it"),
        ("--indices", "0 3 3", "column 5: \"3\" is chosen twice"),
        ("--indices", "0 3 5", "\"5\" is not an index from 0 to 4"),
        ("--indices", "0 -1 4", "\"-1\" is not an index"),
        ("--indices", "0 3 4294967300", "is not an index"),
        ("--one-based", "0 3 4", "\"0\" is not an index from 1 to 5"),
        ("--modulus 2 --indices", "3 4", "\"3\" is not an index from 0 to 2"),
    ] {
        verify(options, INPUT, answer).fails(1).says("wrong answer").says(reason);
    }
    // An answer has no titles.
    verify("", "3\n0 1 1 0 2", "NO\n0 1 2").fails(1).says("wrong answer").says("\"NO\"");
    verify("", INPUT, "0 3 x3y4").fails(1).says("not a number");
}

#[test]
fn verdicts_in_json() {
    assert_eq!(verify("--json", INPUT, "0 3 -3").answer(), "{\"correct\":true,\"reason\":null}\n");
    let wrong = verify("--json", INPUT, "0 1 1");
    assert_eq!(wrong.status, 1);
    assert_eq!(wrong.stdout, "{\"correct\":false,\"reason\":\"the sum is 2 modulo 3, not 0\"}\n");
}

#[test]
fn every_answer_that_egz_prints_passes() {
    let values: Vec<i64> = (0..46).map(|i| i * i % 10 * 47 + i % 5 + 1).collect();
    let (list, rows) = (line(&values[..45]), values.chunks(2).map(line).collect());
    for (command, shared, extra, input) in [
        ("solve", "", "", &list),
        ("solve", "--group 2,6", "", &rows),
        ("partition", "--modulus 4", "--partition", &list),
        ("subset-sum", "--modulus 47 --target -5", "", &line(&values)),
    ] {
        for style in ["", "--indices", "--one-based", "--json", "--json --one-based"] {
            let answer = egz(&format!("{command} {shared} {style}"), input);
            let style = if style.starts_with("--json") { "" } else { style };
            let verdict = verify(&format!("{shared} {extra} {style}"), input, answer.answer());
            assert_eq!(verdict.answer(), "correct\n");
        }
    }
}

#[test]
fn wrong_partitions_groups_and_subsets() {
    let (partition, input) = ("--partition --modulus 2", "1 3 2 5 4");
    verify(partition, input, "3 1\n4 2").answer();
    verify(partition, input, "1 3").fails(1).says("it has 1 blocks, and must have at least 2");
    let six = |answer| verify("--partition --modulus 3", "1 2 3 4 5 6", answer);
    assert_eq!(six("1 2 3\n4 5 6").answer(), "correct\n");
    // The theorem promises only one block here, and an answer need have no more.
    assert_eq!(six("4 5 6").answer(), "correct\n");
    // A block is no line of sizes, though its 1 is the number of blocks below it.
    assert_eq!(six("1 2 3\n4 5 6").stderr, "");
    six("1 2 3\n4 5 6\n1 2 3").fails(1).says("more often");
    verify(partition, input, "1 3 2 4").fails(1).says("each row must have 2");
    verify(partition, input, "1 3\n2 5").fails(1).says("the sum of block 2 is 1 modulo 2");
    verify(partition, input, "1 3\n3 5").fails(1).says("line 2, column 1").says("more often");

    let rows = "0 1\n0 2\n5 3";
    verify("--group 1,2", rows, "0 1\n0 2").fails(1).says("in coordinate 2 is 1 modulo 2");
    verify("--group 1,2", rows, "0 1\n0 3").fails(1).says("vector that is not in the input");

    verify("--modulus 3 --target 0", "2 2", "").answer();
    verify("--modulus 3 --target 1", "2 2", "2").fails(1).says("the sum is 2 modulo 3, not 1");
}

#[test]
fn json_must_agree_with_itself() {
    let answer = |n, values| format!(r#"{{"n":{n},"base":0,"indices":[2,1],"values":{values}}}"#);
    verify("", "10 21 33", &answer(2, "[33,21]")).answer();
    verify("", "10 21 33", &answer(2, "[33,10]"))
        .fails(1)
        .says("\"10\" is not the value at its index");
    verify("", "10 21 33", &answer(2, "[21,33]")).fails(1).says("not the value at its index");
    verify("", "10 21 33", &answer(2, "[33]")).fails(1).says("it has 1 values");
    verify("", "10 21 33", &answer(3, "[33,21]")).fails(1).says("it is for n = 3");
    verify("", "10 21 33", r#"{"indices":[1,2]}"#).answer();

    let partition = |rest: &str| {
        verify(
            "--partition --modulus 2",
            "1 3 2 5 4",
            &format!(r#"{{"n":2,"base":0,"indices":[[0,1],[2,4]],{rest}}}"#),
        )
    };

    partition(r#""values":[[1,5],[2,4]]"#).fails(1).says("not the value at its index");
    partition(r#""left_over":[3]"#).answer();
    for wrong in ["[]", "[2]", "[3,4]"] {
        partition(&format!(r#""left_over":{wrong}"#)).fails(1).says("left_over");
    }
}

/// Both exit with 1, so a judge goes by standard output.
#[test]
fn json_tells_a_wrong_answer_from_a_broken_input() {
    let quotes_a_failure = r#"{"n": "there is not enough memory"}"#;
    for answer in ["10 21", "21", "21 3x", "", r#"{"indices": [1,"#, quotes_a_failure] {
        let outcome = verify("--json", "10 21 33", answer);
        assert_eq!(outcome.status, 1);
        assert!(outcome.stdout.starts_with(r#"{"correct":false,"reason":""#), "{answer:?}");
    }
    for input in ["10 21 3x", "10 21", ""] {
        verify("--json", input, "21 33").fails(1);
    }
}

#[test]
fn json_for_another_problem_names_the_flags_that_it_needs() {
    let list = "1 2 3 4 5 6 8 9 10";
    for (command, input) in [
        ("partition --modulus 2", list),
        ("subset-sum --modulus 7 --target 3", list),
        ("solve --group 2,1,1", "1 2 3\n4 5 6\n7 8 9"),
    ] {
        let answer = egz(&format!("{command} --json"), input);
        let refusal = verify("", input, answer.answer());
        let (_, flags) = refusal.fails(1).stderr.split_once("so give ").unwrap();
        assert_eq!(verify(flags, input, answer.answer()).answer(), "correct\n");
    }
}

#[test]
fn a_fault_in_json_is_placed_in_its_own_text() {
    let partition = |indices: &str| {
        verify(
            "--partition --modulus 2",
            "1 3 2 5 4",
            &format!("{{\"n\": 2,\n\"indices\": {indices}}}"),
        )
    };
    partition("[[0, 1],\n [2, 9]]").fails(1).says("line 3, column 6: \"9\" is not an index");
    partition("[[0, 1],\nnull,\n[2, 4]]")
        .fails(1)
        .says("line 3, column 4: \"null\" is a missing value");
    partition("[[0, 1, 2, 4]]").fails(1).says("a row of 4 ends");
    partition("[[0], [1, 2], [4]]").fails(1).says("a row of 1 ends");
    partition("[0, 1, 2]").fails(1).says("a row of 3 ends");
    partition("0").fails(1).says("0 blocks");
    partition("[[\"0\", 1.0], [2e0, 4]]").answer();
}
