//! A statement as linear inequalities, which is all that the pseudo-Boolean kernel knows of it, and its OPB text.

/// Σ coefficient · variable ≥ bound, over variables that are 0 or 1.
pub(crate) struct Inequality {
    pub(crate) terms: Vec<(i64, usize)>,
    pub(crate) bound: i64,
}

pub(crate) trait Formula: Sync {
    /// The variables are x1 up to this one.
    fn variables(&self) -> usize;

    /// A proof cites these by their place, from 1.
    fn inequalities(&self) -> Box<dyn Iterator<Item = Inequality> + '_>;

    /// How many inequalities there are.
    fn size(&self) -> usize;

    /// The comment that opens the file.
    fn comment(&self) -> [String; 3];

    /// The lines of `formula.opb`.
    fn opb_lines(&self) -> Box<dyn Iterator<Item = String> + '_> {
        let header = format!("* #variable= {} #constraint= {}", self.variables(), self.size());
        let comments = self.comment().map(|line| format!("* {line}"));
        let inequalities = self.inequalities().map(|Inequality { terms, bound }| {
            let (mut line, mut digits) = (String::with_capacity(16 * terms.len() + 16), itoa::Buffer::new());
            for (coefficient, variable) in terms {
                line.extend((coefficient >= 0).then_some('+'));
                line += digits.format(coefficient);
                line += " x";
                line += digits.format(variable);
                line += " ";
            }
            line.extend([">= ", digits.format(bound), " ;"]);
            line
        });
        Box::new([header].into_iter().chain(comments).chain(inequalities))
    }
}
