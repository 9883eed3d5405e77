//! `--cases`: several judge cases in one file.

use crate::egz;
use crate::verify::verify;

const TWO: &str = "2\n1 2 3\n3\n0 1 1 3 -3\n";

#[test]
fn one_answer_a_line() {
    for (option, input) in [
        ("--cases", TWO.into()),
        ("--cases", format!("{TWO}0\n")),
        ("--cases", format!("{TWO}0\nthe end\n")),
        ("--cases", TWO.replace('\n', "\r\n\r\n")),
        ("--cases=counted", format!("2\n{TWO}")),
    ] {
        assert_eq!(egz(&format!("solve {option}"), &input).answer(), "1 3\n0 3 -3\n");
        assert_eq!(egz(&format!("solve {option} --indices"), &input).answer(), "0 2\n0 3 4\n");
        for style in ["", "--one-based", "--json"] {
            let answer = egz(&format!("solve {option} {style}"), &input);
            verify(&format!("{option} {style}"), &input, answer.answer()).answer();
        }
    }
    assert_eq!(egz("solve --cases", "2\n164 593 974\n1\n754").answer(), "164 974\n754\n");
    assert_eq!(egz("solve --cases", "0\n").answer(), "");
    assert_eq!(egz("solve --cases", "1\n0\n1\n0\n").answer(), "0\n0\n");
    egz("solve --cases", format!("{TWO}0\n1\n5\n")).says("what follows is not read").answer();
}

#[test]
fn without_the_flag_the_refusal_names_it() {
    egz("solve", TWO).fails(1).says("--cases");
    egz("solve", format!("2\n{TWO}")).fails(1).says("--cases=counted");
}

#[test]
fn a_faulty_case_is_named_and_nothing_is_printed() {
    for (option, input, reason) in [
        ("--cases", "", "there are no cases"),
        ("--cases", "2\n1 2 3\n3\n1 2", "line 3, column 1: \"3\" is the n of case 2"),
        ("--cases", "2\n1 2 3\n-1\n", "must be from 1 to"),
        ("--cases", "2\n1 2 3\n1\nx", "not a number"),
        ("--cases=counted", "3\n1\n5\n1\n6", "is the number of cases, but there are 2"),
        ("--cases=counted", "1\n1\n5\n1\n6", "comes after the last of 1 cases"),
    ] {
        egz(&format!("solve {option}"), input).fails(1).says(reason);
    }
}

#[test]
fn a_wrong_answer_names_its_case() {
    verify("--cases", TWO, "1 3\n0 1 1").fails(1).says("case 2: the sum is 2 modulo 3");
    verify("--cases", TWO, "1 3\n0 2 1").fails(1).says("case 2").says("\"2\" is not in the input");
    verify("--cases", TWO, "1 3").fails(1).says("the 2 cases need 5");
}
