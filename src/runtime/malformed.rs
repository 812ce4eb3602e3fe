//! What is wrong with a file that should hold a graph.

use std::fmt;

/// The file, the line and the reason for which a graph could not be read.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Malformed {
    file: String,
    line: Option<usize>,
    reason: String,
    first_lines: Vec<String>,
    /// What the file may be, each with the settings that say so.
    choices: Vec<(String, Vec<Setting>)>,
}

/// One thing that a user can say of a file. Each interface spells it in its own way.
#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) enum Setting {
    Format(String),
    Columns([String; 2]),
    Headings(bool),
    Names(&'static str),
}

impl Malformed {
    pub(crate) fn new(reason: impl Into<String>) -> Self {
        Self { file: String::new(), line: None, reason: reason.into(), first_lines: Vec::new(), choices: Vec::new() }
    }

    /// For `map_err`: places a reason on a line.
    pub(crate) fn on<S: Into<String>>(line: usize) -> impl Fn(S) -> Self {
        move |reason| Self { line: Some(line), ..Self::new(reason) }
    }

    pub(crate) fn in_file(self, file: &str) -> Self {
        Self { file: file.into(), ..self }
    }

    /// Adds a sentence to the reason.
    pub(crate) fn and(self, sentence: &str) -> Self {
        Self { reason: format!("{}. {sentence}", self.reason), ..self }
    }

    /// Adds a choice: if `meaning` holds, these settings read the file.
    pub(crate) fn or(mut self, meaning: impl Into<String>, settings: impl Into<Vec<Setting>>) -> Self {
        self.choices.push((meaning.into(), settings.into()));
        self
    }

    pub(crate) fn is_a_question(&self) -> bool {
        !self.choices.is_empty()
    }

    pub(crate) fn offers(&self, setting: &Setting) -> bool {
        self.choices.iter().any(|(_, settings)| settings.contains(setting))
    }

    /// The same choices, where each needs this setting too.
    pub(crate) fn given(mut self, setting: &Setting) -> Self {
        self.choices.iter_mut().for_each(|(_, settings)| settings.push(setting.clone()));
        self
    }

    pub(crate) fn showing(self, text: &str) -> Self {
        let shown = |line: &str| format!("{line:.72}{}", if line.chars().nth(72).is_some() { "..." } else { "" });
        Self { first_lines: text.lines().filter(|it| !it.trim().is_empty()).take(4).map(shown).collect(), ..self }
    }

    /// The message, line by line. A line that starts with a space quotes the file, or is to be copied.
    pub(crate) fn lines(&self, spell: impl Fn(&[Setting]) -> String) -> Vec<String> {
        let line = self.line.map(|line| format!("line {line}: ")).unwrap_or_default();
        let mut lines = vec![format!("{}: {line}{}", self.file, self.reason)];
        lines.extend((!self.first_lines.is_empty()).then(|| "The file begins:".into()));
        lines.extend(self.first_lines.iter().map(|line| format!("  {line}")));
        lines.extend(
            self.choices
                .iter()
                .flat_map(|(meaning, settings)| [format!("If {meaning}:"), format!("  {}", spell(settings))]),
        );
        lines
    }

    /// The line at fault, from 1, unless the fault is with the file as a whole.
    pub fn line(&self) -> Option<usize> {
        self.line
    }

    /// The reason, in words.
    pub fn reason(&self) -> &str {
        &self.reason
    }
}

impl fmt::Display for Malformed {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let variant = |name: &str| name.split('-').map(|it| it[..1].to_uppercase() + &it[1..]).collect::<String>();
        let call = |setting: &Setting| match setting {
            Setting::Format(name) => format!(".format(Format::{})", variant(name)),
            Setting::Columns([one, other]) => format!(".columns({one:?}, {other:?})"),
            Setting::Headings(are_there) => format!(".headings({are_there})"),
            Setting::Names(name) => format!(".names(Names::{})", variant(name)),
        };
        let spell = |settings: &[Setting]| {
            format!("read_as(file, &Layout::default(){})", settings.iter().map(call).collect::<String>())
        };
        f.write_str(&self.lines(spell).join("\n"))
    }
}

impl std::error::Error for Malformed {}
