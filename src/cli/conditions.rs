//! Conditions on a path, as the command line spells them: read from flags, and written as flags or as a folder's name.

use super::{
    options::{self, Restriction},
    shell::flag,
    terminal::printable,
};
use crate::trusted::{
    demand::{Conditions, Place, Scope},
    graph::Graph,
};

/// The end sets of a path in a graph.
#[derive(Clone, Default, clap::Args)]
#[command(next_help_heading = "For a graph")]
pub(super) struct Ends {
    /// Consider only the paths that start at one of these vertices and hold no other of them, such as 1,2,3
    #[arg(long, value_name = "VERTICES")]
    from: Vec<String>,
    /// Consider only the paths that end at one of these vertices and hold no other of them
    #[arg(long, value_name = "VERTICES")]
    to: Vec<String>,
}

impl Ends {
    pub(super) fn is_any_set(&self) -> bool {
        !self.from.is_empty() || !self.to.is_empty()
    }

    /// What was typed after each of the four flags.
    pub(super) fn and<'a>(&'a self, restriction: &'a Restriction) -> [&'a [String]; 4] {
        [&self.from, &self.to, &restriction.through, &restriction.avoid]
    }
}

/// The conditions that the four flags would set in this place. A name need not be there.
pub(super) fn typed(lists: [&[String]; 4], is_cycle: bool, place: &Place) -> Conditions {
    let names = |list: &String| match place {
        Place::Board(_) => options::items(list).map(|name| place.spelling(name)).collect(),
        Place::Graph(graph) => vertices(graph, list),
    };
    Conditions { sets: lists.map(|lists| lists.iter().flat_map(names).collect()), is_cycle }
}

/// The names in a list. A name may hold a comma or a space, so the text is split only as far as it is no name.
pub(super) fn vertices(graph: &Graph, list: &str) -> Vec<String> {
    let is_name = |text: &str| graph.named(text).is_ok();
    let names = |piece: &str| -> Vec<String> {
        let is_list = !is_name(piece) && options::items(piece).all(is_name);
        if is_list { options::items(piece).map(String::from).collect() } else { vec![piece.into()] }
    };
    if is_name(list) { vec![list.into()] } else { list.split(',').map(str::trim).flat_map(names).collect() }
}

/// Each set that is not empty, with its key.
fn sets(conditions: &Conditions) -> impl Iterator<Item = (&'static str, Vec<&str>)> {
    let sets = Conditions::KEYS.into_iter().zip(&conditions.sets).filter(|(_, set)| !set.is_empty());
    sets.map(|(key, set)| (key, set.iter().map(String::as_str).collect()))
}

/// The flags with which `check` accepts a certificate, each after a space.
pub(super) fn check_flags(Scope { place, conditions }: &Scope, is_sharp: bool) -> String {
    let cycle = if conditions.is_cycle { " --cycle" } else { "" };
    // A name that is printed with escapes could not be typed again.
    if conditions.sets.iter().flatten().any(|name| printable(name) != *name) {
        return [cycle, " --allow-weaker", if is_sharp { " --sharp" } else { "" }].concat();
    }
    let flags = sets(conditions).flat_map(|(key, names)| {
        let list = names.join(",");
        let is_list = !matches!(place, Place::Graph(graph) if vertices(graph, &list) != names);
        let values = if is_list { vec![list] } else { names.into_iter().map(String::from).collect() };
        values.into_iter().map(move |it| format!(" {}", flag(key, &it)))
    });
    [cycle.into()].into_iter().chain(flags).chain((!is_sharp).then(|| " --allow-weaker".into())).collect()
}

/// The name of a certificate's folder, such as `9x9-through-a1`. Conditions that would make a bad name give a checksum.
pub(super) fn folder_name(stem: &str, conditions: &Conditions) -> String {
    const MOST_BYTES: usize = 60;
    let stem = if conditions.is_cycle { format!("{stem}-cycle") } else { stem.into() };
    let words: String = sets(conditions).flat_map(|(key, names)| [format!("-{key}-"), names.join("+")]).collect();
    let is_plain = |name: &String| !name.is_empty() && name.bytes().all(|it| it.is_ascii_alphanumeric() || it == b'_');
    if words.len() <= MOST_BYTES && conditions.sets.iter().flatten().all(is_plain) {
        format!("{stem}{words}")
    } else {
        format!("{stem}-restricted-{:08x}", crc32fast::hash(serde_json::json!(conditions.sets).to_string().as_bytes()))
    }
}
