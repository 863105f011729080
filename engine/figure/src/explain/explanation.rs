//! An explanation, as it is put together sentence by sentence.

/// Why something is as it is.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Explanation {
    /// What it is about, or the question that it answers.
    pub title: String,
    /// The sentences.
    pub text: String,
    /// The clauses behind them.
    pub clauses: Vec<&'static str>,
    /// The project's readings that the result depends on.
    pub readings: Vec<&'static str>,
}

impl Explanation {
    pub(super) fn titled(title: String) -> Self {
        Self { title, ..Self::default() }
    }

    pub(super) fn say(&mut self, sentence: &str) {
        if !self.text.is_empty() {
            self.text.push(' ');
        }
        self.text.push_str(sentence);
    }

    pub(super) fn cite(&mut self, clause: &'static str) {
        if !self.clauses.contains(&clause) {
            self.clauses.push(clause);
        }
    }

    pub(super) fn rely_on(&mut self, reading: &'static str) {
        if !self.readings.contains(&reading) {
            self.readings.push(reading);
        }
    }
}
