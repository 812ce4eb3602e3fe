//! Graphviz's DOT. A vertex is named by its identifier, and not by its label.

use std::collections::{BTreeSet, HashMap};

use super::{Builder, Sink, builder::Extras, words::Cursor};
use crate::runtime::malformed::Malformed;

const COMMENTS: [(&str, &str); 3] = [("//", "\n"), ("#", "\n"), ("/*", "*/")];
/// The reader recurses into subgraphs.
const MAX_DEPTH: usize = 100;

type Vertices = BTreeSet<usize>;

struct Reader<'a> {
    cursor: Cursor<'a>,
    builder: Builder,
    is_directed: bool,
    /// A subgraph that is named again in the same parent keeps its number and its vertices.
    subgraphs: HashMap<(usize, String), (usize, Vertices)>,
    /// The number of the subgraph that is being read, and how many there have been.
    scope: usize,
    scopes: usize,
}

pub(super) fn read(text: &str, sink: Sink) -> Result<(), Malformed> {
    let mut reader = Reader::new(text);
    while reader.has_more() {
        reader.opening()?;
        reader.statements(0)?;
        reader.subgraphs.clear();
        sink(std::mem::take(&mut reader.builder))?;
    }
    Ok(())
}

/// Whether the text opens as a graph in DOT does.
pub(super) fn opens(text: &str) -> bool {
    let mut reader = Reader::new(text);
    // A file that breaks before its brace is DOT all the same.
    Reader::new(text).opening().is_ok()
        || reader.keyword("digraph")
        || reader.keyword("strict") && reader.keyword("graph")
}

impl<'a> Reader<'a> {
    fn new(text: &'a str) -> Self {
        Self {
            cursor: Cursor::new(text),
            builder: Builder::default(),
            is_directed: false,
            subgraphs: HashMap::new(),
            scope: 0,
            scopes: 0,
        }
    }

    fn opening(&mut self) -> Result<(), Malformed> {
        self.keyword("strict");
        self.is_directed = self.keyword("digraph");
        if !self.is_directed && !self.keyword("graph") {
            return Err(self.cursor.expected("`graph` or `digraph`"));
        }
        self.builder.title = self.name()?;
        self.expect("{")
    }

    /// Reads up to the closing brace, and gives the vertices that were named.
    fn statements(&mut self, depth: usize) -> Result<Vertices, Malformed> {
        if depth > MAX_DEPTH {
            return Err(self.cursor.error(format!("subgraphs are nested past the limit of {MAX_DEPTH}")));
        }
        let mut named = Vertices::new();
        while !self.eat("}") {
            if self.eat(";") {
                continue;
            }
            if ["graph", "node", "edge"].iter().any(|word| self.keyword(word)) {
                self.attributes()?;
                continue;
            }
            let mut groups = vec![self.group(depth)?];
            while self.eat(if self.is_directed { "->" } else { "--" }) {
                groups.push(self.group(depth)?);
            }
            let extras = Extras { is_directed: self.is_directed, has_weight: self.attributes()? };
            for two in groups.windows(2) {
                let mut pairs = two[0].iter().flat_map(|&one| two[1].iter().map(move |&other| (one, other)));
                pairs
                    .try_for_each(|(one, other)| self.builder.edge(one, other, extras))
                    .map_err(|why| self.cursor.error(why))?;
            }
            named.extend(groups.into_iter().flatten().filter(|_| depth > 0));
        }
        Ok(named)
    }

    /// One side of an edge: a subgraph, or vertices with commas between them. A setting such as `a = b` has none.
    fn group(&mut self, depth: usize) -> Result<Vertices, Malformed> {
        let is_subgraph = self.keyword("subgraph");
        if is_subgraph || self.has_more() && self.cursor.rest.starts_with('{') {
            let name = self.name()?;
            self.expect("{")?;
            self.scopes += 1;
            let (parent, key) = (self.scope, name.map(|name| (self.scope, name)));
            self.scope = key.as_ref().and_then(|key| self.subgraphs.get(key)).map_or(self.scopes, |known| known.0);
            let vertices = self.statements(depth + 1)?;
            let scope = std::mem::replace(&mut self.scope, parent);
            let Some(key) = key else { return Ok(vertices) };
            let (_, all) = self.subgraphs.entry(key).or_insert((scope, Vertices::new()));
            all.extend(vertices);
            return Ok(all.clone());
        }
        let mut vertices = Vertices::new();
        loop {
            let name = self.required_name("a vertex or `}`")?;
            if self.eat("=") {
                return self.required_name("a value").map(|_| vertices);
            }
            vertices.insert(self.builder.vertex(&name).map_err(|why| self.cursor.error(why))?);
            while self.eat(":") {
                self.required_name("a port")?;
            }
            if !self.eat(",") {
                return Ok(vertices);
            }
        }
    }

    /// Reads any lists in square brackets. True if they give a weight.
    fn attributes(&mut self) -> Result<bool, Malformed> {
        let mut has_weight = false;
        while self.eat("[") {
            while !self.eat("]") {
                has_weight |= self.required_name("an attribute or `]`")? == "weight";
                if self.eat("=") {
                    self.required_name("a value")?;
                }
                _ = self.eat(",") || self.eat(";");
            }
        }
        Ok(has_weight)
    }

    fn required_name(&mut self, what: &str) -> Result<String, Malformed> {
        self.name()?.ok_or_else(|| self.cursor.expected(what))
    }

    /// A word, a number, strings with `+` between them, or HTML in angle brackets.
    fn name(&mut self) -> Result<Option<String>, Malformed> {
        if self.eat("\"") {
            let mut name = self.string()?;
            while self.eat("+") {
                self.expect("\"")?;
                name += &self.string()?;
            }
            return Ok(Some(name));
        } else if self.eat("<") {
            let mut depth = 1_usize;
            let end = self.cursor.rest.find(|sign| {
                depth = depth + usize::from(sign == '<') - usize::from(sign == '>');
                depth == 0
            });
            let html = self.cursor.take(end.unwrap_or(self.cursor.rest.len()));
            return self.expect(">").map(|()| Some(html.into()));
        }
        let is_negative = self
            .cursor
            .rest
            .strip_prefix('-')
            .is_some_and(|it| it.starts_with(|it: char| it == '.' || it.is_ascii_digit()));
        let sign = self.cursor.take(usize::from(is_negative));
        let word = self.cursor.take_while(|sign| is_letter(sign) || sign == '.');
        Ok((!word.is_empty()).then(|| format!("{sign}{word}")))
    }

    /// The rest of a string. A backslash escapes only a quotation mark or a line end.
    fn string(&mut self) -> Result<String, Malformed> {
        let mut text = String::new();
        loop {
            text += self.cursor.take_while(|sign| sign != '"' && sign != '\\');
            let escapes = [("\\\"", "\""), ("\\\n", ""), ("\\\\", "\\\\"), ("\\", "\\")];
            match escapes.iter().find(|(escape, _)| self.cursor.eat(escape)) {
                Some((_, meaning)) => text += meaning,
                None => return self.expect("\"").map(|()| text),
            }
        }
    }

    fn has_more(&mut self) -> bool {
        self.cursor.skip(&COMMENTS);
        !self.cursor.rest.is_empty()
    }

    fn eat(&mut self, mark: &str) -> bool {
        self.has_more() && self.cursor.eat(mark)
    }

    fn expect(&mut self, mark: &str) -> Result<(), Malformed> {
        if self.eat(mark) { Ok(()) } else { Err(self.cursor.expected(&format!("`{mark}`"))) }
    }

    fn keyword(&mut self, word: &str) -> bool {
        self.has_more();
        let split = self.cursor.rest.split_at_checked(word.len());
        split.is_some_and(|(first, rest)| first.eq_ignore_ascii_case(word) && !rest.starts_with(is_letter))
            && !self.cursor.take(word.len()).is_empty()
    }
}

fn is_letter(sign: char) -> bool {
    sign.is_ascii_alphanumeric() || sign == '_' || !sign.is_ascii() && !sign.is_whitespace()
}
