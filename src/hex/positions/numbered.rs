//! A solver's answer to a model whose variables go by number, as a graph's do.

use std::cell::RefCell;

use serde_json::Value;

use super::{Hints, ReadError, Source, cplex, glpk, literals, solution, text};

/// The variables that are 1, counting from 0, and any notes.
type Chosen = (Vec<usize>, Vec<String>);

/// Which of the variables `x1` to `x{count}` are 1. `None` if the text is no solver's answer.
pub(crate) fn chosen(text: &str, count: usize) -> Option<Result<Chosen, ReadError>> {
    let (text, notes) = (text::normalized(text), RefCell::default());
    let source = Source { text: &text, hints: Hints::default(), notes: &notes };
    let answers = || {
        let own =
            |values: Vec<(&str, &str)>| values.into_iter().map(|(name, value)| (name.into(), value.into())).collect();
        let one = cplex::values(source).or_else(|| gurobi(source)).or_else(|| glpk::numbered(source, count));
        let one = one.or_else(|| literals::numbered(source, count));
        one.map(|it| it.map(|it| vec![it]))
            .or_else(|| Some(solution::numbered(source)?.map(|all| all.into_iter().map(own).collect())))
    };
    let best = answers()?.and_then(|answers: Vec<Vec<(String, String)>>| {
        if answers.len() > 1 {
            source.note(format!(
                "the file holds {} solutions, of which the one with the most vertices is read",
                answers.len()
            ));
        }
        let all: Vec<Vec<usize>> = answers.iter().map(|values| ones(values, count)).collect::<Result<_, _>>()?;
        let best = all.into_iter().max_by_key(Vec::len).filter(|it| !it.is_empty());
        best.ok_or_else(|| ReadError::new("the solver found no solution: none of the variables x1, x2, ... is 1"))
    });
    Some(best.map(|best| (best, notes.take())))
}

fn gurobi(source: Source) -> Option<Result<Vec<(String, String)>, ReadError>> {
    let json: Value = serde_json::from_str(source.text).ok()?;
    json.get("SolutionInfo").or(json.get("Vars")).map(|_| super::json::gurobi_values(source, &json))
}

fn ones(values: &[(String, String)], count: usize) -> Result<Vec<usize>, ReadError> {
    let mut given = vec![None; count];
    for (name, value) in values {
        let place = solution::variable_number(name).and_then(|number| number.checked_sub(1));
        let Some(slot) = place.and_then(|place| given.get_mut(place)) else { continue };
        let bit = solution::bit(value)
            .ok_or_else(|| ReadError::new(format!("{name} is {value:.40}, which is neither 0 nor 1")))?;
        if slot.replace(bit).is_some() {
            return Err(ReadError::new(format!("{name} is given twice; pass one solution at a time")));
        }
    }
    Ok((0..count).filter(|&place| given[place] == Some(true)).collect())
}
