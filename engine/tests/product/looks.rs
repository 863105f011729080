//! The author's look: what a figure says, hides and colours.
