//! Line plots and stacked bars. A series is told by its dashes or hatching as well as its colour.

use crate::prelude::*;

const WIDTH: f64 = 440.0;
const LETTER: f64 = 7.2;

/// An axis runs from its first tick to its last.
pub struct Axis {
    title: &'static str,
    ticks: Vec<f64>,
}

impl Axis {
    pub fn new(title: &'static str, ticks: impl IntoIterator<Item: Into<f64>>) -> Self {
        let ticks = ticks.into_iter().map_into().collect();
        Axis { title, ticks }
    }

    /// Where a value lies, if the axis is drawn between these two ends.
    fn place(&self, value: f64, from: f64, to: f64) -> f64 {
        let (low, high) = extremes(self.ticks.clone());
        let share = (value - low) / (high - low);
        let is_on = (-1e-9..=1.0 + 1e-9).contains(&share);
        assert!(is_on, "{value} is off the axis {:?}", self.title);
        from + (to - from) * share
    }

    /// As the horizontal axis, of a plot with these two corners.
    fn paint(&self, svg: &mut Svg, (left, top): Point, (right, bottom): Point) {
        for &tick in &self.ticks {
            let x = self.place(tick, left, right);
            svg.line(&[(x, top), (x, bottom + 4.0)], "grid");
            svg.text((x, bottom + 14.0), "tick", thousands(tick));
        }
    }
}

/// Where each name's key starts, in rows that wrap, and the height that they take.
fn legend(names: &[impl AsRef<str>]) -> (Vec<Point>, f64) {
    if names.len() < 2 {
        return (Vec::new(), 0.0);
    }
    let (mut x, mut y, mut places) = (8.0, 10.0, Vec::new());
    for name in names {
        let width = 48.0 + name.as_ref().chars().count() as f64 * LETTER;
        if x + width > WIDTH + 12.0 {
            (x, y) = (8.0, y + 20.0);
        }
        places.push((x, y));
        x += width;
    }
    (places, y + 18.0)
}

#[derive(Default)]
pub struct Lines {
    names: Vec<String>,
    curves: Vec<Vec<Point>>,
    marks: Vec<(Point, String)>,
}

impl Lines {
    /// Up to four. The legend appears when there are two or more.
    pub fn curve(&mut self, name: &str, points: impl IntoIterator<Item = Point>) {
        self.names.push(name.into());
        self.curves.push(Vec::from_iter(points));
    }

    /// Rings a point, with a note to its lower right.
    pub fn mark(&mut self, point: Point, note: String) {
        self.marks.push((point, note));
    }

    pub fn draw(self, across: Axis, up: Axis, alternative: &str) -> String {
        let (keys, legend_height) = legend(&self.names);
        let (left, right, top) = (48.0, WIDTH - 28.0, legend_height + 32.0);
        let (middle, bottom) = ((left + right) / 2.0, top + 210.0);
        let place = |(x, y)| (across.place(x, left, right), up.place(y, bottom, top));
        let mut svg = Svg::new(WIDTH, bottom + 46.0);
        svg.text((4.0, top - 20.0), "title start", up.title);
        svg.text((middle, bottom + 35.0), "title", across.title);
        for &tick in &up.ticks {
            let y = up.place(tick, bottom, top);
            let class = if tick == 0.0 { "axis" } else { "grid" };
            svg.line(&[(left, y), (right, y)], class);
            svg.text((left - 6.0, y), "tick end", thousands(tick));
        }
        across.paint(&mut svg, (left, top), (right, bottom));
        for (index, points) in self.curves.into_iter().enumerate() {
            let class = format!("curve series-{}", index + 1);
            svg.line(&points.into_iter().map(place).collect_vec(), &class);
            if let Some(&(x, y)) = keys.get(index) {
                svg.line(&[(x, y), (x + 28.0, y)], &class);
                svg.text((x + 34.0, y), "tick start", &self.names[index]);
            }
        }
        for (point, note) in self.marks {
            let (x, y) = place(point);
            svg.tile((x, y), (8.0, 8.0), 4.0, "mark");
            svg.text((x + 8.0, y + 12.0), "note start", note);
        }
        svg.finish(alternative)
    }
}

/// For each bar a name, a value for each of its parts, and the note at its end.
#[derive(Default)]
pub struct Bars(Vec<(String, Vec<f64>, String)>);

impl Bars {
    pub fn add(&mut self, name: &str, values: &[f64], note: String) {
        self.0.push((name.into(), values.into(), note));
    }

    pub fn longest(&self) -> f64 {
        extremes(self.0.iter().map(|(_, values, _)| values.iter().sum())).1
    }

    /// `parts` names up to four parts, stacked from the left. One alone needs no name.
    pub fn draw(self, axis: Axis, parts: &[&str], alternative: &str) -> String {
        let (keys, top) = legend(parts);
        let room = |text: &str| text.chars().count() as f64 * LETTER + 12.0;
        let (_, left) = extremes(self.0.iter().map(|(name, ..)| room(name)));
        let (_, notes) = extremes(self.0.iter().map(|(.., note)| room(note)));
        let right = WIDTH - notes.max(20.0);
        let bottom = top + 24.0 * self.0.len() as f64 + 4.0;
        let across = |value| axis.place(value, left, right);
        let mut svg = Svg::new(WIDTH, bottom + 46.0);
        for (series, (name, (x, y))) in (1..).zip(parts.iter().zip(keys)) {
            svg.swatch((x, y - 7.0), (26.0, 14.0), series);
            svg.text((x + 32.0, y), "tick start", name);
        }
        axis.paint(&mut svg, (left, top), (right, bottom));
        svg.text((WIDTH / 2.0, bottom + 35.0), "title", axis.title);
        let mut said = alternative.to_string();
        for (row, (name, values, note)) in self.0.iter().enumerate() {
            let y = top + 24.0 * row as f64 + 14.0;
            svg.text((left - 6.0, y), "tick end", name);
            let mut sum = axis.ticks[0];
            for (series, value) in (1..).zip(values) {
                assert!(*value >= 0.0, "{name} has a negative part");
                let start = across(sum);
                sum += value;
                svg.swatch((start, y - 8.0), (across(sum) - start, 16.0), series);
            }
            svg.text((across(sum) + 5.0, y), "note start", note);
            said += &format!(" {name}: {note}.");
        }
        svg.finish(said)
    }
}
