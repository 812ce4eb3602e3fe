use super::*;
use crate::{
    graph::{family, lemmas::Lemmas},
    runtime::limits::Limits,
    trusted::{FaultKind, Quota, graph::Statement, lines::Lines, pb},
};

fn order(question: &Question) -> String {
    Symmetries::of(question).keeping(|_| 0).unwrap().order.to_string()
}

#[test]
fn the_group_is_that_of_the_graph_with_its_conditions() {
    let cube = Question::new(family("cube:6").unwrap());
    assert_eq!(order(&cube), "46080");
    assert_eq!(order(&cube.clone().starting_in(["000000"]).unwrap()), "720");
    assert_eq!(order(&cube.passing(["000000"]).unwrap().avoiding(["000011"]).unwrap()), "48");
}

#[test]
fn a_permutation_that_is_no_symmetry_is_caught() {
    let line = family("grid:4x1").unwrap();
    let is_valid = |images: [u32; 4], colours: [u32; 4]| Permutation::validated(&images, &line, &colours).is_some();
    assert!(is_valid([3, 2, 1, 0], [0; 4]) && is_valid([3, 2, 1, 0], [1, 0, 0, 1]));
    assert!(!is_valid([3, 2, 1, 0], [1, 0, 0, 0]), "it moves a colour");
    assert!(!is_valid([1, 0, 2, 3], [0; 4]) && !is_valid([3, 1, 2, 0], [0; 4]), "they break an edge");
    assert!(!is_valid([2, 1, 2, 1], [0; 4]) && !is_valid([0, 1, 2, 9], [0; 4]), "they are no permutations");
}

#[test]
fn the_kernel_takes_a_symmetry_as_a_witness_and_no_other_permutation() {
    let statement = Statement::new(family("grid:4x1").unwrap().into(), 5);
    let fault = |pairs: &[(usize, usize)]| {
        let moved = pairs.iter().flat_map(|&(one, other)| [(Vertex(one), Vertex(other)), (Vertex(other), Vertex(one))]);
        let group = Arc::new(Group { generators: vec![Permutation(moved.collect())], order: 2_u8.into() });
        let orbit = Orbit { given: Vec::new(), mark: Mark::End, members: group.orbit(Vertex(0)), group };
        let (mut text, statement) = (Vec::new(), Statement { length: 2, ..statement.clone() });
        let mut proof = Lemmas::begin(&statement, &mut text);
        proof.by_orbit(&orbit, &[0, 1, 2, 3].map(Vertex), &Limits::default()).unwrap();
        drop(proof);
        pb::check(&statement, Lines::new(&text[..]), Quota::UNLIMITED).unwrap_err()
    };
    assert!(fault(&[(0, 3), (1, 2)]).reason.contains("cut off"));
    assert_eq!(fault(&[(0, 3)]).kind, FaultKind::Unproved);
}
