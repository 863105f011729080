//! Turns positions within each stage into one rising percentage.

pub struct Progress<'a> {
    report: &'a mut dyn FnMut(u8),
    percent: u8,
    /// The percentage at which this stage ends.
    stage_end: u8,
    /// How far the position moves for each percent.
    step: usize,
    /// The position at which the next percent is reached.
    next: usize,
    /// While this is set, stages and positions are passed over.
    pub is_paused: bool,
}

impl<'a> Progress<'a> {
    pub fn new(report: &'a mut dyn FnMut(u8)) -> Self {
        report(0);
        Self { report, percent: 0, stage_end: 0, step: 1, next: 0, is_paused: false }
    }

    /// Ends the stage before, and starts one that reaches `end` percent at position `length`.
    pub fn stage(&mut self, end: u8, length: usize) {
        if self.is_paused {
            return;
        }
        self.finish_stage();
        self.step = length / usize::from(end.saturating_sub(self.percent).max(1)) + 1;
        (self.stage_end, self.next) = (end, self.step);
    }

    pub fn finish_stage(&mut self) {
        if self.percent < self.stage_end {
            self.percent = self.stage_end;
            (self.report)(self.percent);
        }
    }

    pub fn at(&mut self, position: usize) {
        while position >= self.next && self.percent < self.stage_end && !self.is_paused {
            self.next += self.step;
            self.percent += 1;
            (self.report)(self.percent);
        }
    }
}
