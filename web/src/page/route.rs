//! The views of the page, as an address names them.

use pusch_grid_learn::practice::LEVELS;
use pusch_grid_scenario::text::link::Fragment;

#[derive(Clone, Debug, PartialEq)]
pub enum Route {
    Explore,
    Compare,
    /// The scenario on its paper.
    Figure,
    /// A lesson's id; empty for the first that is not done.
    Lesson(String),
    Practice {
        level: usize,
        seed: u32,
    },
    Steps,
    /// Fills the screen, for a lecture hall.
    Present(Presented),
    /// The scenario as a practice problem, with its answer hidden.
    Exercise {
        asks_nominals: bool,
    },
    /// Where a teacher makes the link to an exercise.
    SetExercise,
    /// Several problems to print.
    Sheet,
}

/// What fills the screen.
#[derive(Clone, Debug, PartialEq)]
pub enum Presented {
    Scenario,
    Steps,
    /// A lesson's id.
    Lesson(String),
}

impl Route {
    /// The view that a scenario opens in.
    pub fn home(is_comparison: bool) -> Self {
        if is_comparison { Self::Compare } else { Self::Explore }
    }

    /// Whether the view shows whichever scenario is open, and so stays when another is opened.
    pub fn takes_any_scenario(&self) -> bool {
        matches!(self, Self::Figure | Self::Steps | Self::Present(_) | Self::SetExercise)
    }

    /// Whether the view is a student's task, where the buttons that open and share scenarios have no place.
    pub fn is_task(&self) -> bool {
        matches!(self, Self::Lesson(_) | Self::Practice { .. } | Self::Exercise { .. } | Self::Sheet)
    }

    /// The view that an address names, or else the scenario's home.
    pub fn of(fragment: &Fragment, is_comparison: bool) -> Self {
        let number =
            |name: &str| fragment.parameter(name).and_then(|value| value.parse::<u32>().ok()).unwrap_or(1);
        match fragment.parameter("view") {
            Some("learn") => Self::Lesson(fragment.parameter("lesson").unwrap_or_default().to_owned()),
            Some("practice") => Self::Practice {
                level: (number("level") as usize).clamp(1, LEVELS.len()),
                seed: number("seed"),
            },
            Some("steps") => Self::Steps,
            Some("present") => {
                Self::Present(match (fragment.parameter("lesson"), fragment.parameter("show")) {
                    (Some(id), _) => Presented::Lesson(id.to_owned()),
                    (None, Some("steps")) => Presented::Steps,
                    (None, _) => Presented::Scenario,
                })
            }
            Some("exercise") => {
                Self::Exercise { asks_nominals: fragment.parameter("ask") == Some("nominals") }
            }
            Some("set-exercise") => Self::SetExercise,
            Some("sheet") => Self::Sheet,
            Some("figure") => Self::Figure,
            Some("compare") => Self::Compare,
            _ => Self::home(is_comparison),
        }
    }

    /// Its parameters in an address.
    pub fn parameters(&self) -> String {
        match self {
            Self::Explore => String::new(),
            Self::Compare => "view=compare".to_owned(),
            Self::Figure => "view=figure".to_owned(),
            Self::Lesson(id) if id.is_empty() => "view=learn".to_owned(),
            Self::Lesson(id) => format!("view=learn&lesson={id}"),
            Self::Practice { level, seed } => format!("view=practice&level={level}&seed={seed}"),
            Self::Steps => "view=steps".to_owned(),
            Self::Present(Presented::Scenario) => "view=present".to_owned(),
            Self::Present(Presented::Steps) => "view=present&show=steps".to_owned(),
            Self::Present(Presented::Lesson(id)) => format!("view=present&lesson={id}"),
            Self::Exercise { asks_nominals: false } => "view=exercise".to_owned(),
            Self::Exercise { asks_nominals: true } => "view=exercise&ask=nominals".to_owned(),
            Self::SetExercise => "view=set-exercise".to_owned(),
            Self::Sheet => "view=sheet".to_owned(),
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn route(fragment: &str) -> Route {
        Route::of(&Fragment::read(fragment), false)
    }

    #[test]
    fn the_documented_addresses_open_their_views_and_are_written_the_same() {
        for (parameters, expected) in [
            ("", Route::Explore),
            ("view=compare", Route::Compare),
            ("view=figure", Route::Figure),
            ("view=steps", Route::Steps),
            ("view=learn", Route::Lesson(String::new())),
            ("view=learn&lesson=slot-boundary", Route::Lesson("slot-boundary".to_owned())),
            ("view=practice&level=2&seed=17", Route::Practice { level: 2, seed: 17 }),
            ("view=present", Route::Present(Presented::Scenario)),
            ("view=present&show=steps", Route::Present(Presented::Steps)),
            ("view=present&lesson=sliv", Route::Present(Presented::Lesson("sliv".to_owned()))),
            ("view=exercise", Route::Exercise { asks_nominals: false }),
            ("view=exercise&ask=nominals", Route::Exercise { asks_nominals: true }),
            ("view=set-exercise", Route::SetExercise),
            ("view=sheet", Route::Sheet),
        ] {
            assert_eq!(route(&format!("#{parameters}")), expected);
            assert_eq!(expected.parameters(), parameters);
        }
    }

    #[test]
    fn a_bad_parameter_gives_the_nearest_view() {
        assert_eq!(route("#view=practice&level=9&seed=x"), Route::Practice { level: 3, seed: 1 });
        assert_eq!(route("#view=nonsense"), Route::Explore);
        assert_eq!(Route::of(&Fragment::read("#view=nonsense"), true), Route::Compare);
    }
}
