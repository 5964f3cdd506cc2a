//! A practice problem, after the merges and the answers that the reader has given so far.

use crate::limits;
use crate::shape::{Chip, Chips, Shape};
use anyhow::Result;
use huff_core::practice::{BadMerge, Mark, Practice, problem};
use huff_core::table::Wanted;
use huff_core::wording::code;
use serde::{Deserialize, Serialize};

/// Room for six symbols with the longest names.
const LONGEST_ANSWER: usize = 1_000;

#[derive(Default, Deserialize)]
#[serde(default)]
pub struct Request {
    seed: String,
    /// How many the seed is to set, unless there is a text or a table.
    symbols: usize,
    text: Option<String>,
    weights: Option<String>,
    /// The numbers of each left and right tree.
    merges: Vec<(usize, usize)>,
    /// Whether the last of them has just been made.
    fresh: bool,
    /// The left tree of the next merge.
    picked: Option<usize>,
    answers: Vec<String>,
}

#[derive(Serialize)]
pub struct Reply {
    /// How many of the merges stand. They stop at the first that is wrong.
    merged: usize,
    forest: Vec<Tree>,
    coach: String,
    /// None until the tree is finished.
    questions: Vec<Question>,
    score: String,
    solved: bool,
}

#[derive(Serialize)]
struct Tree {
    number: usize,
    shape: Shape,
}

#[derive(Serialize)]
struct Question {
    asked: String,
    /// The symbol whose codeword is asked for.
    chip: Option<Chip>,
    right: bool,
    mark: String,
}

pub fn answer(request: Request) -> Result<Reply> {
    let tally = match (&request.weights, &request.text) {
        (Some(table), _) => limits::table(table, Wanted::Weights, 2)?.tally,
        (None, Some(text)) => limits::text(text, 1)?.tally,
        (None, None) => problem(&request.seed, request.symbols)?,
    };
    let mut practice = Practice::new(&tally, &request.seed)?;
    let chips = Chips::new(&tally);
    let leaves = tally.used().map(|(rank, weight)| Shape {
        weight: tally.unit.show(weight),
        chip: Some(chips.of(*rank)),
        children: Vec::new(),
    });
    // One for each tree that there has been.
    let mut shapes: Vec<Shape> = leaves.collect();
    let merging = request.merges.iter().try_for_each(|&(left, right)| {
        practice.merge(left, right)?;
        shapes.push(Shape {
            weight: tally.unit.show(&practice.weights[shapes.len()]),
            chip: None,
            children: vec![shapes[left].clone(), shapes[right].clone()],
        });
        Ok(())
    });
    let questions = questions(&practice, &shapes, &request);
    let right = questions.iter().filter(|question| question.right).count();
    let tree = |&number: &usize| Tree {
        number,
        shape: shapes[number].clone(),
    };
    Ok(Reply {
        merged: shapes.len() - practice.symbols.len(),
        forest: practice.forest.iter().map(tree).collect(),
        coach: coach(&request, &shapes, merging.err()),
        solved: right > 0 && right == questions.len(),
        score: match questions.len() {
            all if all == right => format!("All {all} are right."),
            all => format!("{right} of {all} right."),
        },
        questions,
    })
}

fn coach(asked: &Request, trees: &[Shape], bad: Option<BadMerge>) -> String {
    if let Some(BadMerge::PassesOver { lighter, heavy }) = bad {
        let (lighter, heavy) = (trees[lighter].name(), trees[heavy].name());
        return format!("Not those two: {lighter} is lighter than {heavy}.");
    }
    if let Some(tree) = asked.picked.and_then(|tree| trees.get(tree)) {
        return format!("{} is picked. Now the other.", tree.name());
    }
    let leaves = trees.iter().filter(|tree| tree.chip.is_some()).count();
    let (next, last) = (trees.len() - leaves + 1, leaves - 1);
    let mut words = match trees.last().filter(|_| asked.fresh && bad.is_none()) {
        Some(made) => format!("Right: they make a tree of weight {}. ", made.weight),
        None => String::new(),
    };
    if next > last {
        return words + "The tree is finished. Now read the code off it.";
    }
    words += &format!("Merge {next} of {last}: pick the two lightest trees.");
    if next == 1 {
        words += " The first that you pick hangs on the left.";
    }
    words
}

/// A codeword for each leaf, then the cost, then the decoding.
fn questions(practice: &Practice, trees: &[Shape], asked: &Request) -> Vec<Question> {
    let mut answers = asked.answers.iter();
    let mut questions = Vec::new();
    let mut ask = |asked: &str, chip, mark: &dyn Fn(&str) -> Mark| {
        let typed = answers.next().map_or("", String::as_str);
        let fits = typed.chars().count() <= LONGEST_ANSWER;
        let (right, mark) = match fits.then(|| mark(typed)) {
            None => (false, "✗ That is far too long.".into()),
            Some(Mark::Right) => (true, "✓ Right".into()),
            Some(Mark::Rounded(exact)) => {
                (true, format!("✓ Right: exactly, it is {exact}."))
            }
            Some(_) if typed.trim().is_empty() => (false, "✗ Not answered.".into()),
            Some(Mark::Wrong(why)) => (false, format!("✗ {why}")),
        };
        questions.push(Question {
            asked: asked.into(),
            chip,
            right,
            mark,
        });
    };
    for (leaf, shape) in trees[..practice.codewords.len()].iter().enumerate() {
        let mark = |typed: &str| practice.mark_codeword(leaf, typed);
        ask("Codeword for ", shape.chip.clone(), &mark);
    }
    if !practice.codewords.is_empty() {
        let cost = "The cost, in bits: the sum of weight × length";
        ask(cost, None, &|typed| practice.mark_cost(typed));
        let decode = format!("Decode {}", code(&practice.bits()));
        ask(&decode, None, &|typed| practice.mark_decoding(typed));
    }
    questions
}
