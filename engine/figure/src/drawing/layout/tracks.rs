//! Things that overlap in time lie on tracks, one under the other.

use crate::drawing::scene::strip::Strip;
use pusch_grid_scenario::Span;

/// The track of each of some things, from 0 at the top.
pub(crate) struct Tracks(Vec<i32>);

impl Tracks {
    /// Gives each span, in the order of their starts, the lowest track on which it overlaps no earlier one.
    pub fn stack<T: Copy + Ord>(spans: impl Iterator<Item = Span<T>>) -> Self {
        let mut ends: Vec<T> = Vec::new();
        let mut tracks = Vec::new();
        for span in spans {
            let track = ends.iter().position(|&end| end <= span.start).unwrap_or(ends.len());
            match ends.get_mut(track) {
                Some(end) => *end = span.end,
                None => ends.push(span.end),
            }
            tracks.push(track as i32);
        }
        Self(tracks)
    }

    /// The track of the thing with an index.
    pub fn of(&self, index: usize) -> i32 {
        self.0.get(index).copied().unwrap_or(0)
    }

    pub fn count(&self) -> i32 {
        self.0.iter().max().map_or(1, |last| last + 1)
    }
}

/// The tracks of one strip. They hold in every row.
pub(crate) struct StripTracks {
    /// By period. Only bundles that are longer than their period need a second track.
    pub bundles: Tracks,
    pub blocks: Tracks,
}

impl StripTracks {
    pub fn of(strip: &Strip) -> Self {
        let bundles = strip.nominals.chunk_by(|a, b| a.period == b.period);
        let bundles = Tracks::stack(
            bundles.map(|bundle| Span::new(bundle[0].symbols.start, bundle[bundle.len() - 1].symbols.end)),
        );
        let blocks = if bundles.count() > 1 {
            Tracks(strip.blocks.iter().map(|block| bundles.of(block.period as usize)).collect())
        } else {
            Tracks::stack(strip.blocks.iter().map(|block| block.symbols))
        };
        Self { bundles, blocks }
    }
}
