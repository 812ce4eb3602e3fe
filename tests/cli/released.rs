//! The command line of release 0.1: each flag, JSON key and exit code. Lines may be added, never changed.

use serde_json::Value;

use crate::harness::Sandbox;

/// The arguments, the exit code, and the keys. `rows.n` is the key `n` of the first of the `rows`.
const INTERFACE: &[(&str, i32, &str)] = &[
    ("prove 5 --out c", 0, "board length unreachable sharp proof certificate paper_bound"),
    ("prove 5 --length 13 --proof waste --solver varisat --engine sat --out w", 0, "sharp"),
    ("prove 6 --proof cutting-planes --engine construct", 0, "paper_bound"),
    ("prove 5 --proof sat --solver cadical --engine ilp", 0, "proof"),
    ("prove 5 --from-lrat c/proof.lrat --engine dp", 0, "certificate"),
    ("prove 5 --length 11", 1, "board length unreachable proof certificate path"),
    ("prove 9 --proof cutting-planes --engine dp", 2, "ok error"),
    ("prove 16 --proof sat --time-limit 0", 3, "ok error"),
    ("check c w/certificate.json --allow-weaker", 0, "ok certificates.board certificates.ok certificates.length"),
    ("check c", 0, "certificates.unreachable certificates.sharp certificates.error"),
    ("check c", 0, "certificates.proof certificates.certificate"),
    ("check nowhere", 2, "ok error"),
    ("solve 4 --connectivity flow --no-cuts", 0, "board engine length upper_bound optimal path"),
    ("solve 4x5 --connectivity lazy --engine ilp", 0, "engine"),
    ("solve 4x5 --no-cuts", 0, "engine"),
    ("solve 40 --engine dp --time-limit 0", 3, "length upper_bound optimal path"),
    ("count 5 --engine dp --slack 1", 0, "board length count"),
    ("count 5 --engine sat --list", 0, "board length count paths"),
    ("count 5 --no-prune", 0, "count"),
    ("count 48 --memory-limit 1M", 3, "ok error"),
    ("compare 2..3 4", 0, "ok rows.board rows.ilp rows.sat rows.dp rows.formula rows.published"),
    ("compare 3", 0, "rows.dp_count rows.sat_count rows.published_count rows.verdict"),
    ("theorem --up-to 2 --out t", 0, "ok up_to rows.board rows.n rows.ok rows.length rows.unreachable"),
    ("theorem --up-to 1", 0, "rows.paper_bound rows.proof rows.verdict rows.error"),
    ("export 3 --format lp --no-cuts --length 4", 0, "board format content"),
    ("export 3 -o m.mps", 0, "board format file"),
    ("export 3 --format dimacs --output m", 0, "file"),
    ("export 3 --format cnf --no-cuts", 0, "content"),
    ("export 3 --format opb", 0, "content"),
    ("inspect c", 0, "board winning_path length wasted optimum problem path"),
    ("inspect c", 0, "triangles.all.up triangles.a.down triangles.b.up triangles.between.up"),
    ("inspect 'a1 a2' --board 3", 1, "board winning_path length wasted optimum problem"),
    ("draw 3 --triangles --format txt", 0, "board format content"),
    ("draw 'a1 a2' --board 3 -o p.svg", 0, "board format file"),
    ("draw c --format tex --output p", 0, "file"),
    ("draw c --format sgf", 0, "content"),
    ("draw c --format hexworld", 0, "content"),
    ("table 2..3 2 --certify --out r --shard 1/2", 0, "ok rows.board rows.length rows.count rows.certified rows.error"),
    ("completions zsh", 0, "shell content"),
];

#[test]
fn every_flag_key_and_exit_code_of_0_1_still_works() {
    let sandbox = Sandbox::new();
    for &(arguments, code, keys) in INTERFACE {
        let result = sandbox.json(arguments, code);
        for key in keys.split(' ') {
            let found = key.split('.').try_fold(&result, |value: &Value, name| value.get(0).unwrap_or(value).get(name));
            assert!(found.is_some(), "`{arguments}` has lost {key}: {result}");
        }
    }
    for (format, opening) in [("grid", "Lengths"), ("json", "{"), ("csv", "board,columns,rows,length,count,certified")]
    {
        assert!(sandbox.run(&format!("table 2 2 --format {format}")).exits(0).stdout.starts_with(opening));
    }
}
