//! Which true certificates answer which question. `tests/claims.json` is the table, and every route must follow it.

use hexcert::{Board, Demand, Limits, Question, RejectionKind, graph};
use serde_json::{Value, json};

use crate::harness::{Sandbox, repository};

fn table() -> Value {
    serde_json::from_slice(&std::fs::read(repository("tests/claims.json")).unwrap()).unwrap()
}

/// With each certificate of the table in a folder of its name.
fn proved() -> Sandbox {
    let sandbox = Sandbox::new();
    for (name, arguments) in table()["certificates"].as_object().unwrap() {
        sandbox.run(&format!("prove {} -o {name}", arguments.as_str().unwrap())).exits(0);
    }
    sandbox
}

/// Each demand with each certificate, and whether that is accepted.
fn cases() -> Vec<(Value, String, bool)> {
    let table = table();
    let names = table["certificates"].as_object().unwrap().keys();
    let row = |row: &Value| {
        let case = |name: &String| {
            (row["demand"].clone(), name.clone(), row["accepts"].as_array().unwrap().contains(&json!(name)))
        };
        names.clone().map(case).collect::<Vec<_>>()
    };
    table["demands"].as_array().unwrap().iter().flat_map(row).collect()
}

fn flags(demand: &Value) -> String {
    let flag = |(key, value): (&String, &Value)| format!("--{key} {}", value.as_str().unwrap_or_default());
    demand.as_object().unwrap().iter().map(flag).collect::<Vec<_>>().join(" ")
}

#[test]
fn the_command_follows_the_table_and_its_advice_works() {
    let sandbox = proved();
    for (demand, name, is_accepted) in cases() {
        let result = sandbox.json(&format!("check {name} {}", flags(&demand)), i32::from(!is_accepted));
        let entry = &result["certificates"][0];
        assert_eq!([&result["ok"], &entry["as_asked"]], [is_accepted; 2], "{name} {demand}");
        assert!(entry["ok"] == true || demand["graph"].is_string());
        if !is_accepted && demand == json!({}) {
            let said = sandbox.run(&format!("check {name}")).exits(1).stdout;
            assert!(said.starts_with("WEAKER  "), "{said}");
            sandbox.run(&format!("check {name} {}", said.split("check with").nth(1).unwrap().trim())).exits(0);
        }
    }
}

#[test]
#[ignore = "needs Coq"]
fn the_verified_checker_follows_the_table_and_its_advice_works() {
    let sandbox = proved();
    let grid = graph::family("grid:3").unwrap();
    let edges = grid.edges().map(|(one, other)| [&grid.vertices()[one], " ", &grid.vertices()[other], "\n"].concat());
    sandbox.write("grid:3", edges.collect::<String>());
    let verify = |arguments: String| sandbox.shell(&format!("\"$REPO\"/scripts/verify {arguments}"));
    for (demand, name, is_accepted) in cases() {
        let said = verify(format!("{name} {}", flags(&demand))).exits(i32::from(!is_accepted)).stdout;
        if !is_accepted && demand == json!({}) {
            verify(format!("{name} {}", said.split("check with").nth(1).unwrap().trim())).exits(0);
        }
    }
    verify(". --expect 4..4".into()).exits(0);
    verify(". --expect 4 --sharp".into()).exits(1).says("WEAKER");
    verify("board-through board-blunt --expect 4,7x9".into()).exits(1).says("MISSING: 4x4, 7x9.");
    verify("board --expect 5..2".into()).exits(2);
}

/// Rust names the conditions with a question, and so with its board or graph.
#[test]
fn the_library_follows_the_table() {
    let (sandbox, limits) = (proved(), &Limits::default());
    for (asked, name, is_accepted) in cases() {
        let list = |key: &str| asked[key].as_str().map(|it| it.split(',').map(str::to_lowercase).collect::<Vec<_>>());
        let [from, to, through, avoid] = ["from", "to", "through", "avoid"].map(list);
        let is_graph = name.starts_with("graph");
        let has_no_condition = [&from, &to, &through, &avoid].iter().all(|it| it.is_none());
        let mut demand: Demand = if has_no_condition && asked["graph"].is_null() {
            Demand::default()
        } else if is_graph || from.is_some() || to.is_some() || asked["graph"].is_string() {
            let question = graph::Question::new(graph::family("grid:3").unwrap());
            let question = from.into_iter().try_fold(question, graph::Question::starting_in).unwrap();
            let question = to.into_iter().try_fold(question, graph::Question::ending_in).unwrap();
            question.passing(through.unwrap_or_default()).unwrap().avoiding(avoid.unwrap_or_default()).unwrap().into()
        } else {
            let cells = |names: Option<Vec<String>>| names.into_iter().flatten().map(|it| it.parse().unwrap());
            Question::new(Board::new(4, 4).unwrap(), cells(through), cells(avoid)).unwrap().into()
        };
        if asked["allow-weaker"] == true {
            demand = demand.allow_weaker();
        }
        if asked["sharp"] == true {
            demand = demand.sharp();
        }
        let folder = sandbox.path(&name);
        let (for_demand, by_default) = if is_graph {
            (graph::check_for(&folder, demand, limits).map(drop), graph::check(&folder, limits).map(drop))
        } else {
            (hexcert::check_for(&folder, demand, limits).map(drop), hexcert::check(&folder).map(drop))
        };
        assert_eq!(for_demand.is_ok(), is_accepted, "{name} {asked}");
        if asked == json!({}) {
            assert_eq!(by_default.map_err(|it| it.kind()).err(), (!is_accepted).then_some(RejectionKind::OtherClaim));
        }
    }
}

#[test]
fn a_table_reuses_only_the_plain_claim() {
    let sandbox = proved();
    for (_, name, is_plain) in cases().into_iter().filter(|it| it.0 == json!({})) {
        let (range, stem, length) = if name.starts_with("graph") { ("grid:3", "grid-3x3", 7) } else { ("4", "4x4", 8) };
        sandbox.shell(&format!("mkdir -p t-{name}/certificates; cp -r {name} t-{name}/certificates/{stem}")).exits(0);
        assert_eq!(sandbox.json(&format!("table {range} --certify --out t-{name}"), 0)["rows"][0]["length"], length);
        assert_eq!(sandbox.files(&format!("t-{name}/certificates/{stem}")) == sandbox.files(&name), is_plain, "{name}");
    }
}

#[test]
fn beside_an_expectation_the_other_certificates_need_only_be_true() {
    let sandbox = proved();
    sandbox.run("check . --expect 4 --expect-graph grid:3").exits(0);
    sandbox.run("check . --expect 4 --sharp").exits(1).says("WEAKER");
    sandbox.run("check board-through board-blunt --expect 4 --allow-weaker").exits(1).says("MISSING: 4x4");
}

#[test]
fn conditions_get_a_folder_of_their_own_and_the_command_that_checks_it() {
    let sandbox = Sandbox::new();
    sandbox.write("g.csv", "source,target\n-a,\"b,c\"\n\"b,c\",b\nb,c\nc,it's/../x\nit's/../x,d\u{202e}\n");
    let mut folders = Vec::new();
    for arguments in [
        "5",
        "5 --through a1",
        "5 --avoid a1,b1 --length 20",
        "g.csv",
        "g.csv --from=-a",
        "g.csv --through b --through c",
        "g.csv --through b,c",
        "g.csv --to \"it's/../x\" --length 9",
        "g.csv --avoid d\u{202e}",
    ] {
        let said = sandbox.run(&format!("prove {arguments}")).exits(0).stdout;
        assert!(!said.contains("It is now in"), "{said}");
        let command = said.lines().find(|line| line.starts_with("  hexcert check")).unwrap();
        sandbox.shell(command).exits(0);
        folders.push(command.split_whitespace().nth(2).unwrap().to_owned());
    }
    assert_eq!(folders[..2], ["certificates/5x5", "certificates/5x5-through-a1"]);
    assert_eq!(sandbox.files("certificates").len(), folders.len());
    sandbox.run("check certificates/5x5 certificates/g").exits(0);
}
