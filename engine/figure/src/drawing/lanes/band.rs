//! The frequency axis of a lane: resource block 0 at the bottom, the BWP's last at the top.

use super::place::Place;
use super::sketch::Sketch;
use crate::drawing::scene::strip::Strip;
use crate::drawing::shape::Px;
use pusch_grid_scenario::Span;

/// The least height of something that is named in the gutter.
pub(super) const NAMED: i32 = 11;
/// Heights in a schematic band: of a stretch of PRBs that a hop uses, and of one between hops.
const USED: i32 = 14;
const UNUSED: i32 = 12;

/// Where resource blocks lie in a lane.
pub(super) struct Band {
    /// Edges of PRBs in rising order, each with its height over the bottom. Between two, PRBs are to scale.
    edges: Vec<(i32, i32)>,
    top: Px,
}

impl Band {
    pub fn to_scale(prbs: i32, top: Px, height: i32) -> Self {
        Self { edges: vec![(0, 0), (prbs, height)], top }
    }

    /// The hops and the subband keep their order, but each stretch between their edges is tall enough to see.
    pub fn schematic(prbs: i32, hops: &[Span<i32>], subband: Option<Span<i32>>, top: Px) -> Self {
        let inner = hops.iter().chain(&subband).flat_map(|span| [span.start, span.end]);
        let mut marks: Vec<_> = inner.map(|prb| prb.clamp(0, prbs)).chain([0, prbs]).collect();
        marks.sort_unstable();
        marks.dedup();
        let mut edges = vec![(0, 0)];
        let mut height = 0;
        for pair in marks.windows(2) {
            height += if hops.iter().any(|hop| hop.contains(pair[0])) { USED } else { UNUSED };
            edges.push((pair[1], height));
        }
        Self { edges, top }
    }

    pub fn prbs(&self) -> i32 {
        self.edges[self.edges.len() - 1].0
    }

    /// From its top to its bottom.
    pub fn y(&self) -> Span<Px> {
        Span::sized(self.top, self.edges[self.edges.len() - 1].1)
    }

    pub fn y_of(&self, prbs: Span<i32>) -> Span<Px> {
        let edge = |prb: i32| {
            let prb = prb.clamp(0, self.prbs());
            let above = self.edges.partition_point(|&(edge, _)| edge < prb).max(1);
            let ((from, low), (to, high)) = (self.edges[above - 1], self.edges[above]);
            self.y().end - low - (prb - from) * (high - low) / (to - from)
        };
        Span::new(edge(prbs.end), edge(prbs.start))
    }

    /// The names of the uplink subband, and of the downlink subbands above and below it.
    pub fn subband_names(&self, place: Place, uplink: Span<i32>) -> Sketch {
        let mut sketch = Sketch::new(place);
        sketch.write_name(place, &["UL subband", "UL"], self.y_of(uplink));
        for downlink in [Span::new(uplink.end, self.prbs()), Span::new(0, uplink.start)] {
            if self.y_of(downlink).len() >= NAMED {
                sketch.write_name(place, &["DL subband", "DL"], self.y_of(downlink));
            }
        }
        sketch
    }
}

/// The PRBs of a cell's uplink subband, if it has SBFD symbols and the scenario places the subband.
pub(super) fn uplink_subband(strip: &Strip) -> Option<Span<i32>> {
    let cell = strip.cell.configuration();
    let subband = cell.subband?;
    cell.has_sbfd.then(|| Span::new(subband.start, subband.start + subband.count))
}
