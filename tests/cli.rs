//! The `minflow` command, run as a user runs it.
#![cfg(all(feature = "cli", not(target_arch = "wasm32")))]

use std::io::Write;
use std::process::{Command, Stdio};

use serde_json::{Value, json};

const RULES: [&str; 5] = ["generic", "fifo", "highest-label", "deficit-scaling", "relabel-to-front"];

struct Output {
    status: i32,
    out: String,
    err: String,
}

impl Output {
    fn json(&self) -> Value {
        serde_json::from_str(&self.out).unwrap_or_else(|_| panic!("{}{}", self.out, self.err))
    }
}

/// Runs in `tests/`, with `input` on standard input.
fn minflow(arguments: &str, input: &str) -> Output {
    let mut command = Command::new(env!("CARGO_BIN_EXE_minflow"));
    command.args(arguments.split(' ')).current_dir(concat!(env!("CARGO_MANIFEST_DIR"), "/tests"));
    let mut child = command.stdin(Stdio::piped()).stdout(Stdio::piped()).stderr(Stdio::piped()).spawn().unwrap();
    _ = child.stdin.take().unwrap().write_all(input.as_bytes());
    let output = child.wait_with_output().unwrap();
    let [out, err] = [output.stdout, output.stderr].map(|bytes| String::from_utf8(bytes).unwrap());
    Output { status: output.status.code().unwrap(), out, err }
}

/// The cells of each row of a table of expected answers, below its header.
fn rows_of(table: &str) -> Vec<Vec<&str>> {
    table.lines().skip(1).map(|row| row.split('\t').collect()).collect()
}

#[test]
fn every_case_has_its_expected_answer_under_every_algorithm() {
    let rows = rows_of(include_str!("cases/expected.tsv"));
    assert_eq!(rows.len(), 25);
    for (file, expected) in rows.iter().map(|row| (row[0], row[1])) {
        if file.starts_with("schedules") {
            assert_eq!(minflow(&format!("schedule cases/{file} --json"), "").json()["workers"].to_string(), expected);
            continue;
        }
        for algorithm in RULES.into_iter().chain(["decreasing-path", "reverse-max-flow"]) {
            let [solved, traced] = ["solve --json", "trace"]
                .map(|command| minflow(&format!("{command} cases/{file} --algorithm {algorithm}"), ""));
            let last = traced.out.lines().last().unwrap_or_default();
            match expected {
                "error" => assert_eq!((solved.status, traced.status, solved.out.as_str(), last), (2, 2, "", "")),
                "infeasible" => {
                    assert_eq!((solved.status, traced.status, &solved.json()["status"]), (1, 1, &json!("infeasible")))
                }
                value => {
                    assert_eq!((solved.status, solved.json()["value"].to_string().as_str()), (0, value), "{file}");
                    assert_eq!(last, format!(r#"{{"op":"done","value":{value}}}"#), "{file}");
                }
            }
        }
    }
}

/// An arc as `from>to:lower..capacity=flow`.
fn written(arc: &Value) -> String {
    let number =
        |key: &str, before: &str| if arc[key].is_null() { String::new() } else { format!("{before}{}", arc[key]) };
    let [from, to] = ["from", "to"].map(|end| arc[end].as_str().unwrap());
    format!("{from}>{to}:{}..{}{}", arc["lower"], number("capacity", ""), number("flow", "="))
}

#[test]
fn files_as_people_save_them_are_read_or_refused_as_expected() {
    let rows = rows_of(include_str!("cases/people/expected.tsv"));
    assert_eq!(rows.len(), 49);
    for row in rows {
        let &[file, options, expected, notice] = &row[..] else { panic!("{row:?}") };
        let output = minflow(format!("convert cases/people/{file} --to json {options}").trim(), "");
        let said = output.err.replace(file, "").to_lowercase();
        if let Some(word) = expected.strip_prefix("error:") {
            assert!(output.status == 2 && said.contains(&word.to_lowercase()), "{file}: {said}");
        } else {
            let arcs: Vec<String> = output.json()["arcs"].as_array().unwrap().iter().map(written).collect();
            assert_eq!(arcs.join(" "), expected, "{file}");
            assert!(said.contains(&notice.to_lowercase()), "{file}: {said}");
        }
    }
}

#[test]
fn the_options_that_a_message_offers_give_the_other_readings() {
    for (input, values) in [
        ("s a 6\na t 3", &["0", "6"][..]),
        ("3 2\n1 2 6\n2 3 3", &["6"]),
        ("s a 2/6\na t 2/3", &["2"]),
        ("s a 1 6 2\na t 0 3 2", &["1", "1", "null"]),
    ] {
        let said = minflow("solve - --json", input).err;
        let mut solved = Vec::new();
        for offered in said.lines().next().unwrap().split("--").skip(1) {
            let option = offered.trim_end_matches(')').trim_end_matches(" or ");
            if option.starts_with("from") {
                continue;
            }
            let output = minflow(&format!("solve - --json --{option}"), input);
            let value = if output.status == 2 { Value::Null } else { output.json()["value"].clone() };
            solved.push(value.to_string());
        }
        assert_eq!(solved, values, "{said}");
    }
}

#[test]
fn the_encoding_and_the_format_can_be_named() {
    assert!(minflow("convert cases/people/cp1250.csv --to csv --encoding latin1", "").out.contains("Øíèany"));
    assert!(minflow("convert cases/people/contest-nmst.txt --to csv --from table", "").out.contains("4,3,1,4"));
}

#[test]
fn an_error_names_the_place_and_the_cause() {
    for (arguments, input, message) in [
        ("solve cases/networks/lower-above-capacity.json", "", "arc a -> t: the lower bound 6 is above the capacity 5"),
        ("solve cases/networks/source-is-sink.json", "", "must differ"),
        (
            "solve cases/networks/start-not-conserved.json",
            "",
            "node a: the starting flow is not conserved: in = 4, out = 2",
        ),
        ("solve - --start given", "s t 1 2", "no arc has one"),
        ("solve -", "x z 1 2\ny z 0 2", "name it with --source"),
        ("solve - --sink q", "s t 1 2", "no node is named \"q\""),
        ("solve missing.json", "", "missing.json: "),
        ("solve - --algorithm best", "", "highest-label"),
        ("schedule -", "task,start,end\nA,1,2\nB,5,4", "row 3: task \"B\" ends at 4, before it starts at 5"),
    ] {
        let output = minflow(arguments, input);
        assert!(
            output.status == 2 && output.out.is_empty() && output.err.contains(message),
            "{arguments}: {}",
            output.err
        );
    }
}

#[test]
fn the_answer_has_the_promised_keys() {
    let mut answer =
        minflow("solve cases/networks/six-nodes.json --json --heuristics none --algorithm fifo", "").json();
    assert!(answer["seconds"].take().is_f64() && answer["counts"]["relabels"].as_u64() > Some(0));
    assert_eq!(answer["flow"].as_array().unwrap().len(), 8);
    assert_eq!(
        [&answer["status"], &answer["start_value"], &answer["cut"]],
        [&json!("optimal"), &json!(12), &json!(["s", "a", "b"])]
    );
    assert_eq!(
        minflow("solve cases/networks/bottleneck.json --json", "").json(),
        json!({"status": "infeasible", "witness": ["a"]})
    );
}

#[test]
fn numbers_stay_exact_and_a_huge_capacity_is_unlimited() {
    assert!(
        minflow("solve - --json --source x", "x z 123456789012.345678 inf\ny z 0 2")
            .out
            .contains(r#""value":123456789012.345678,"#)
    );
    assert!(minflow("solve cases/networks/huge-capacity.json", "").err.contains("read as unlimited"));
}

#[test]
fn the_answer_as_text_begins_with_the_value() {
    assert!(minflow("solve cases/files/plain.csv", "").out.starts_with("Minimum flow: 5\n"));
}

#[test]
fn traces_without_heuristics_are_as_they_were_frozen() {
    // The sample holds the four rules of the first release.
    let rules = ["generic", "fifo", "highest-label", "deficit-scaling"];
    let traces = rules.map(|rule| minflow(&format!("trace cases/networks/six-nodes.json --algorithm {rule}"), "").out);
    assert_eq!(traces.concat(), include_str!("frozen/six-nodes-traces.jsonl"));
}

/// Share links count their steps from these flows.
#[test]
fn computed_starting_flows_are_as_they_were_frozen() {
    let first_line = |start| {
        let trace = minflow(&format!("trace frozen/tangle.csv --start {start}"), "").out;
        trace.split_inclusive('\n').next().unwrap().to_owned()
    };
    assert_eq!(["maximum", "feasible"].map(first_line).concat(), include_str!("frozen/tangle-starts.jsonl"));
}

#[test]
fn heuristics_paths_and_phase_1_are_in_the_trace() {
    for (options, ops) in [
        ("--heuristics gap", &["gap", "minimum_preflow", "restore"][..]),
        ("--heuristics global", &["global"]),
        ("--algorithm decreasing-path", &["search", "decrease"]),
        ("--algorithm reverse-max-flow", &["search", "augment"]),
        ("--phase-one", &["reduce", "augment", "feasible"]),
    ] {
        let trace = minflow(&format!("trace ../www/examples/long-climb.json {options}"), "").out;
        assert!(ops.iter().all(|op| trace.contains(&format!(r#"{{"op":"{op}""#))), "{trace}");
    }
}

#[test]
fn converting_keeps_the_answer() {
    for format in ["json", "csv", "node-link", "dot", "graphml"] {
        let converted = minflow(&format!("convert cases/files/spreadsheet.csv --to {format}"), "").out;
        assert_eq!(minflow("solve - --json", &converted).json()["value"], json!(5.5));
    }
}

#[test]
fn pictures_keep_the_letters_of_names() {
    assert!(minflow("convert cases/files/plain.csv --to svg", "").out.contains(">Brașov</text>"));
    assert!(minflow("convert cases/files/plain.csv --to tikz", "").out.contains("{Brașov};"));
}

#[test]
fn a_schedule_lists_who_does_what() {
    let staff = |options: &str, input: &str| minflow(&format!("schedule {options} --json"), input).json();
    let three = staff("cases/schedules/three-tasks.csv", "");
    assert_eq!((&three["workers"], &three["assignment"]), (&json!(2), &json!([["A", "C"], ["B"]])));
    assert_eq!(
        three["proof"]["text"],
        "These two tasks cannot share a worker: \"A\", \"B\". At 09:30 they are both under way."
    );
    assert_eq!(
        staff("-", "task,start,end\nA,8:00,10:00\nB,8:30,11:00\nC,9:00,9:30")["proof"]["text"],
        "No two of these 3 tasks can share a worker: \"A\", \"B\", \"C\". At 09:00 they are all under way."
    );
    assert_eq!(staff("cases/schedules/three-tasks.csv --setup 1", "")["workers"], 3);
    assert_eq!(staff("cases/schedules/three-tasks.csv --setup-table -", "from,to,setup\nA,C,0:05")["workers"], 3);
    let thousand: String = (0..1000).map(|task| format!("T{task},{task},{}\n", task + 40)).collect();
    assert_eq!(staff("-", &thousand)["workers"], 40);
}

#[test]
fn each_goal_has_its_answer_and_a_maximum_is_traced_in_pushes() {
    let homework = "cases/pictures/homework.txt";
    let value = |goal: &str| minflow(&format!("solve {homework} --json --goal {goal}"), "").json()["value"].clone();
    assert_eq!(["feasible", "minimum", "maximum"].map(value), [json!(4), json!(3), json!(14)]);
    let pushes = minflow(&format!("trace {homework} --goal maximum --labels zero --algorithm fifo"), "").out;
    assert!(
        pushes.contains(r#"{"op":"push","node":"1","to":"#) && pushes.ends_with("{\"op\":\"done\",\"value\":14}\n")
    );
}

#[test]
fn the_methods_of_a_course_are_traced_and_checked_under_their_usual_names() {
    let help = minflow("solve --help", "").out;
    assert!(["push-relabel", "Ford-Fulkerson", "Edmonds-Karp", "Dinic"].iter().all(|name| help.contains(name)));
    for name in ["ford-fulkerson", "edmonds-karp", "dinic", "push-relabel", "relabel-to-front"] {
        let choices = format!("--goal maximum --algorithm {name}");
        let trace = minflow(&format!("trace cases/pictures/homework.txt {choices}"), "").out;
        assert!(trace.ends_with("{\"op\":\"done\",\"value\":14}\n"), "{name}");
        assert_eq!(minflow(&format!("check cases/pictures/homework.txt - {choices}"), &trace).status, 0, "{name}");
    }
}

#[test]
fn an_unbounded_maximum_comes_with_its_path() {
    let endless = minflow("solve - --json --goal maximum", "from to lower capacity\ns a 1 inf\na t 0 inf");
    assert_eq!((endless.status, endless.json()), (1, json!({"status": "unbounded", "path": ["s", "a", "t"]})));
}

#[test]
fn an_algorithm_for_a_maximum_is_refused_for_a_minimum() {
    assert_eq!(minflow("solve cases/pictures/homework.txt --algorithm augmenting-path", "").status, 2);
}

#[test]
fn check_tells_a_legal_trace_from_an_illegal_and_an_unreadable_one() {
    let trace = minflow("trace cases/networks/six-nodes.json --algorithm fifo", "").out;
    let check =
        |choices: &str, trace: &str| minflow(&format!("check cases/networks/six-nodes.json - {choices}"), trace);
    assert_eq!(check("--algorithm fifo", &trace).status, 0);
    let wrong = check("--algorithm fifo --json", &trace.replacen("\"amount\":", "\"amount\":9", 1));
    assert_eq!((wrong.status, &wrong.json()["status"], &wrong.json()["line"]), (1, &json!("illegal"), &json!(2)));
    assert_eq!(check("--json", "").json()["status"], "incomplete");
    assert_eq!(check("--json", "pull 2 from c").status, 2);
}

#[test]
fn a_student_gets_the_exercises_that_were_frozen() {
    let set = minflow("exercises frozen/assignment-v1.json --student id17", "");
    assert_eq!(set.out, include_str!("frozen/exercises-id17.json"));
}

#[test]
fn a_missing_hand_in_is_named_and_the_others_are_marked() {
    let marked = minflow("mark frozen/assignment-v1.json frozen/missing.json frozen/hand-in-v1.json", "");
    assert!(marked.out.starts_with("student,score,") && marked.out.contains("\nid17,100,"), "{}", marked.out);
    assert!(marked.err.contains("frozen/missing.json is not counted"));
}

#[test]
fn an_assignments_link_serves_as_its_file_does() {
    let from_file = minflow("exercises frozen/assignment-v1.json --student id17", "").out;
    let fragment = include_str!("frozen/assignment-link-v1.txt").trim();
    let link = format!("https://example.org/minflow/{fragment}");
    assert_eq!(minflow(&format!("exercises {link} --student id17"), "").out, from_file);
    assert_eq!(minflow("exercises - --student id17", &link).out, from_file);
    assert!(minflow(&format!("mark {link} frozen/hand-in-v1.json"), "").out.contains("\nid17,100,"));

    let cut_short = minflow(&format!("mark {} frozen/hand-in-v1.json", &link[..60]), "");
    assert!(cut_short.err.contains("the link cannot be opened: it is damaged or cut short"), "{}", cut_short.err);
}

#[test]
fn marks_with_costs_come_with_what_they_rest_on() {
    let marked = minflow("mark frozen/assignment-v2.json frozen/hand-in-v2.json", "");
    assert!(marked.out.contains("The replay earns 100, before the cost of 2 mistakes and 1 hint"), "{}", marked.out);
    assert!(marked.err.contains("counted by the student's browser"), "{}", marked.err);
}

#[test]
fn each_student_gets_a_key_to_each_exercise() {
    let keys = minflow("paper frozen/assignment-v1.json --students - --keys", "id17\nid18\n");
    assert_eq!(keys.out.matches("<h1>Solution: Week 5").count(), 10);

    let list = "Name,ID number,Username\nAnn,042,aash\n";
    let by_username = minflow("paper frozen/assignment-v1.json --students -", list);
    assert!(by_username.out.contains("<b>aash</b>") && by_username.err.contains("the column \"Username\""));
    assert!(minflow("paper frozen/assignment-v1.json --students - --column 2", list).out.contains("<b>042</b>"));
}

#[test]
fn each_chosen_step_gets_a_slide() {
    assert_eq!(
        minflow("slides cases/networks/six-nodes.json --to html --steps 2-4", "").out.matches("<section>").count(),
        3
    );
}

#[test]
fn html_slides_bring_their_fonts() {
    let slides = minflow("slides cases/networks/six-nodes.json --to html --steps 2", "").out;
    assert_eq!(slides.matches("data:font/woff2").count(), 4);
}

#[test]
fn convert_is_plain_and_slides_have_pipes_unless_told_otherwise() {
    let run = |arguments: &str| minflow(&format!("{arguments} ../www/examples/pulls-and-relabels.json"), "").out;
    assert_eq!(run("convert --to svg"), run("convert --to svg --style plain"));
    assert_eq!(run("slides --to html --steps 4"), run("slides --to html --steps 4 --style pipes"));
    assert_ne!(run("slides --to html --steps 4"), run("slides --to html --steps 4 --style plain"));
    assert_eq!(minflow("convert cases/networks/six-nodes.json --to svg --style tubes", "").status, 2);
}

#[test]
fn convert_fills_a_pipe_only_where_a_given_flow_is_above_zero() {
    let table = "from to lower capacity flow\ns a 0 9 4\na t 0 9 4\ns t 0 9 0\n";
    let picture = |style: &str| minflow(&format!("convert - --to tikz --style {style}"), table).out;
    assert_eq!(picture("pipes").matches("=mf-flow").count(), 2);
    assert_eq!(picture("plain").matches("=mf-flow").count(), 0);
}

#[test]
fn every_timetable_needs_its_expected_workers() {
    let rows = rows_of(include_str!("cases/timetables/expected.tsv"));
    assert_eq!(rows.len(), 40);
    for row in rows {
        let [file, options, expected, notice] = row[..] else { panic!("{row:?}") };
        let options = options.replace("travel.csv", "cases/timetables/travel.csv");
        let output = minflow(format!("schedule --json cases/timetables/{file} {options}").trim(), "");
        match expected.strip_prefix("error:") {
            Some(word) => assert!(output.status == 2 && output.err.contains(word), "{file}: {}", output.err),
            None => assert_eq!(output.json()["workers"].to_string(), expected, "{file}"),
        }
        assert!(output.err.contains(notice), "{file}: {}", output.err);
    }
}

#[test]
fn nearby_stops_of_a_feed_are_joined_unless_that_is_refused() {
    let joined = minflow("schedule cases/feed-with-platforms.zip --json", "");
    assert_eq!(joined.json()["workers"], 1);
    assert!(joined.err.contains("\"Alder\", \"Birch\" (to refuse, use --keep-stops-apart)"), "{}", joined.err);
    assert_eq!(minflow("schedule cases/feed-with-platforms.zip --keep-stops-apart --json", "").json()["workers"], 2);
}

#[test]
fn a_feed_gives_the_fewest_vehicles_for_a_date() {
    let vehicles = |options: &str| minflow(&format!("schedule cases/feed{options} --json"), "");
    // On weekdays the shuttle runs four times, and two are under way at once. The night trip turns at a station.
    for (options, workers) in
        [(" --date 2026-03-13", 3), ("/stop_times.txt --date 2026-03-14", 1), (".zip --date 2026-03-16", 1)]
    {
        assert_eq!(vehicles(options).json()["workers"], workers, "{options}");
    }
    assert!(vehicles("").err.contains("depends on the date; the calendar goes from 2026-03-01 to 2026-03-31"));
    assert!(vehicles(" --date 2027-01-01").err.contains("no trip with fixed times runs on 2027-01-01"));
    assert!(vehicles(" --date 2026-03-13").err.contains("on demand"));
    let roster = minflow("schedule cases/feed --date 2026-03-14 --csv", "").out;
    assert!(roster.ends_with("1,back,24:40,25:20,Harbour (H),Centre (C),N,\r\n"), "{roster}");
}

#[test]
fn explain_gives_the_routes_the_cuts_and_the_ranges() {
    let network = "s a 2 7\na t 2 9\na b 1..\nb a 0..";
    let report = minflow("explain - --json", network).json();
    assert_eq!(report["routes"], json!([{"path": ["s", "a", "t"], "amount": 2}]));
    assert_eq!(report["cycles"], json!([{"path": ["a", "b", "a"], "amount": 1}]));
    assert_eq!(report["cuts"], json!({"smallest": ["s"], "largest": ["s", "a", "b"]}));
    assert_eq!(report["arcs"][0], json!({"in_cuts": "some", "binding": null, "flow_range": [2, 2]}));
    assert_eq!(report["arcs"][2], json!({"in_cuts": "none", "binding": null, "flow_range": [1, null]}));
    assert_eq!((&report["value"], &report["unique_flow"]), (&json!(2), &json!(false)));

    let words = minflow("explain - --goal maximum", network).out;
    for line in ["7 on s -> a -> t", "The only one: s\n", "Raise the capacity of arc s -> a", "could carry 1 or more"] {
        assert!(words.contains(line), "{words}");
    }
    let infeasible = minflow("explain - --json", "s a 0 1.5\na t 2 9");
    assert_eq!((infeasible.status, &infeasible.json()["shortfall"]), (1, &json!(0.5)));
}

#[test]
fn explain_leaves_the_ranges_out_past_its_limit() {
    let output = minflow("explain - --json", &"s t 0..1\n".repeat(5_001));
    assert_eq!(output.json()["arcs"][5_000], json!({"in_cuts": "all", "binding": null}));
    assert!(output.err.contains("past 5,000 arcs"));
    assert!(minflow("explain --help", "").out.contains("past 5,000 arcs"));
}

#[test]
fn small_files_that_unfold_to_gigabytes_are_refused_by_a_limit() {
    for command in [
        "solve cases/too-large/all-to-all.dot",
        "solve cases/too-large/repeated-rows.ods",
        "solve cases/too-large/shared-string.xlsx",
        "schedule cases/too-large/long-route-each-second.zip",
    ] {
        let output = minflow(command, "");
        assert!(output.status == 2 && output.err.contains("limit of"), "{command}: {}", output.err);
    }
}

#[test]
fn problems_as_they_are_stated_have_their_expected_answers() {
    let rows = rows_of(include_str!("cases/problems/expected.tsv"));
    assert_eq!(rows.len(), 15);
    for row in rows {
        let &[file, options, expected, notice] = &row[..] else { panic!("{row:?}") };
        let run = |command: &str| minflow(format!("{command} cases/problems/{file} {options}").trim(), "");
        let solved = run("solve --json");
        for command in ["solve", "explain", "explain --json", "trace"] {
            assert_eq!(run(command).status, solved.status, "{command} {file}");
        }
        let said = solved.err.replace(file, "");
        if let Some(word) = expected.strip_prefix("error:") {
            assert!(solved.status == 2 && said.contains(word), "{file}: {said}");
            continue;
        }
        let answer = solved.json();
        let key = if answer["status"] == "optimal" { "value" } else { "status" };
        assert_eq!(answer[key].to_string().trim_matches('"'), expected, "{file}");
        assert!(said.contains(notice), "{file}: {said}");
    }
}

#[test]
fn an_answer_speaks_of_the_nodes_and_arcs_as_stated() {
    let roads = "p w 0..9\nq w 0..9\nt -- w 8\nw: capacity 6";
    let explained = minflow("explain - --source p --source q --sink t --goal maximum --json", roads).json();
    assert_eq!((&explained["value"], &explained["flow"][2]), (&json!(6), &json!(-6)));
    assert_eq!((&explained["cut_through"], &explained["cuts"]["smallest_through"]), (&json!(["w"]), &json!(["w"])));
    assert_eq!(explained["nodes"], json!([{"id": "w", "binding": "capacity"}]));
    let text = minflow("explain - --source p --source q --sink t --goal maximum", roads).out;
    assert!(text.contains("Raise the capacity of node w") && text.contains("edge t -- w: -8 ≤ -6 ≤ 8 (6 from w to t)"));

    let short = minflow("solve - --json", "a b 0..9\na: supply 1\nb: demand 2").json();
    assert_eq!(short["lacks_flow"], true);
    let free = minflow("explain - --json", "s t 0..1\ns -- a inf\ns -- a inf").json();
    assert_eq!(free["arcs"][1]["flow_range"], json!([null, null]));
    let limited = minflow("solve - --goal maximum", "s t 0..9\ns: capacity 2").out;
    assert!(limited.starts_with("Maximum flow: 2\nSource side of the cut: no node"), "{limited}");
}

#[test]
fn a_cover_is_printed_with_its_antichain() {
    let pairs = "a b\na c";
    let text = minflow("solve - --cover nodes", pairs).out;
    assert!(
        text.starts_with("Fewest routes that pass every node: 2\n") && text.ends_with("two of these: b, c\n"),
        "{text}"
    );
    assert_eq!(minflow("explain - --cover arcs --json", pairs).json()["antichain"], json!([0, 1]));
    assert!(minflow("solve -", pairs).err.contains("--cover nodes or --cover arcs"));
}

#[test]
fn steps_are_made_and_checked_on_the_plain_network_that_convert_prints() {
    let file = "cases/problems/node-capacity.dot --goal maximum";
    let traced = minflow(&format!("trace {file}"), "");
    assert!(traced.err.contains("convert --reduced"));
    let plain = minflow("convert cases/problems/node-capacity.dot --reduced --to json", "");
    assert_eq!(plain.json()["version"], 1);
    assert_eq!(minflow("trace - --goal maximum", &plain.out).out, traced.out);
    assert_eq!(minflow(&format!("check {file} -"), &traced.out).status, 0);
    assert!(minflow(&format!("slides {file} --to html"), "").out.contains("a′"));
    assert!(minflow("convert cases/problems/gephi.csv --to node-link", "").err.contains("cannot mix"));
}

#[test]
fn supplies_that_cannot_balance_and_a_goal_that_cannot_apply_are_named() {
    let surplus = "a b 0..9\na: supply 5\nb: demand 3";
    for command in ["solve -", "explain -"] {
        let said = minflow(command, surplus);
        assert!(said.out.contains("total 5 and the demands 3") && said.out.contains("at most"), "{}", said.out);
        assert!(!said.err.contains("--goal"));
        assert!(minflow(&format!("{command} --goal minimum"), surplus).err.contains("--goal minimum was ignored"));
    }
    let narrow = minflow("solve -", "a b 0..1\na: supply 5\nsink: b").out;
    assert!(narrow.starts_with("No feasible flow") && !narrow.contains("total"), "{narrow}");
    let limited = minflow("explain - --goal maximum", "s t 0..9\ns: capacity 2").out;
    assert!(limited.contains("The only one: no node, since the sources' own bounds settle the value"), "{limited}");
    let twice = minflow("solve -", "node,capacity\na,3\na,4\n\ns a 0 5\na t 0 5").err;
    assert!(twice.contains("given twice") && !twice.contains("--columns"), "{twice}");
}
