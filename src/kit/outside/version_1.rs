//! Rewrites the formats 1.0 to 1.2 of VeriPB as format 2.0, line for line. RoundingSat and Exact write them.
//!
//! Format 2 numbers the formula's constraints first. Format 1 gives one a number only when `l` or `f` loads it.
//! So `l 7` becomes a copy of constraint 7, and every number moves up by the size of the formula:
//!
//! ```text
//! with 55 constraints     l 7           pol 7
//!                         p 1 2 * 0     pol 56 2 *
//!                         c 2 0         conclusion UNSAT : 57
//! ```

use crate::trusted::Fault;

pub(super) struct Upgrade {
    /// What is added to a number.
    shift: i64,
    has_begun: bool,
    has_concluded: bool,
}

impl Upgrade {
    pub(super) fn new(constraints: usize) -> Self {
        Self { shift: constraints as i64, has_begun: false, has_concluded: false }
    }

    pub(super) fn line(&mut self, line: &str) -> Result<String, Fault> {
        let words: Vec<&str> = line.split_whitespace().collect();
        let Some((&rule, rest)) = words.split_first() else { return Ok(String::new()) };
        let listed = rest.strip_suffix(&["0"]).unwrap_or(rest);
        let rewritten = match (rule, listed) {
            _ if self.has_concluded || rule.starts_with('*') => return Ok(String::new()),
            ("pseudo-Boolean", _) => return Ok("pseudo-Boolean proof version 2.0".into()),
            ("f", _) if !self.has_begun => {
                self.shift = 0;
                format!("f {}", listed.join(" "))
            }
            ("l", [number]) => format!("pol {number}"),
            ("p" | "pol", _) => format!("pol {}", self.shifted(listed)),
            ("u" | "rup", _) => format!("rup {}", rest.join(" ")),
            ("d", numbers) | ("del", ["id", numbers @ ..]) => format!("del id {}", self.shifted(numbers)),
            ("j", [number, ..]) => format!("ia {} {}", rest[1..].join(" "), self.shifted(&[number])),
            // These only check, or set levels by which to delete. A refutation holds without them.
            ("e" | "i" | "#" | "w", _) | ("del", ["find" | "spec", ..]) => return Ok(String::new()),
            ("red", _) if !rest.contains(&"begin") => line.into(),
            ("a", _) => line.into(),
            ("c", [_]) => {
                self.has_concluded = true;
                format!("output NONE\nconclusion UNSAT : {}\nend pseudo-Boolean proof", self.shifted(listed))
            }
            _ => {
                return Err(Fault::unjudged(format!(
                    "this proof is in version 1 of VeriPB's format, and its rule `{rule:.20}` is not read in that \
                     version. Have the solver write version 2.0 or 3.0"
                )));
            }
        };
        self.has_begun = true;
        Ok(rewritten)
    }

    /// A number is that of a constraint, unless it is a factor or a divisor, or counts back from the newest.
    fn shifted(&self, words: &[&str]) -> String {
        let word = |(place, word): (usize, &&str)| match (word.parse::<i64>(), words.get(place + 1)) {
            (Ok(number @ 1..), next) if !matches!(next, Some(&("*" | "d"))) => {
                number.saturating_add(self.shift).to_string()
            }
            _ => (*word).to_owned(),
        };
        words.iter().enumerate().map(word).collect::<Vec<_>>().join(" ")
    }
}
