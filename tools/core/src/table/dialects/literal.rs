//! Values as a program declares or prints them: `freq = {'p': 4}`, `int w[] = {4, 9};`.

use super::tree::{self, DEEPEST, Node};
use crate::table::Draft;
use crate::table::cell::{Cell, Gap, Is, Row, any};
use crate::table::lexer::{Kind, Token};
use itertools::Itertools;

/// Adds the rows, if these tokens are nothing but values in brackets, each with a name or none.
pub fn add(draft: &mut Draft, mut all: Vec<Token>) -> Option<()> {
    let comments = all.extract_if(.., |token| token.kind == Kind::Comment);
    let mut notes = comments.map(|it| ("a comment", it.cell)).collect_vec();
    let (mut tokens, mut values) = (&all[..], Vec::new());
    while !tokens.is_empty() {
        let open = tokens.iter().position(|token| token.kind != Kind::Cell)?;
        let name = Row::of(tokens[..open].iter().map(|token| token.cell.clone()));
        let is_call = open > 0 && is_call(&tokens[open - 1], &tokens[open]);
        let is_set = tokens[1..=open].iter().any(|it| it.cell.gap == Gap::Equals);
        let is_named =
            open == 0 || is_call || is_set || tokens[open].cell.is(Is::Keyed);
        tokens = &tokens[open..];
        let value = group(&mut tokens, 0, &mut notes)?;
        if !(is_named || value.is_table())
            || any(&name, Is::Number)
            || is_single(&value)
        {
            return None;
        }
        // In `w = np.array(`, the name that says what is listed is `w`.
        let name = name.chunk_by(|_, next| next.gap != Gap::Equals).next();
        values.push((name.map(Cell::joined), value));
        // A full stop, or a divisor as in `[9 5 3]/17`, changes no code.
        if let [first, ..] = tokens
            && first.cell.text.starts_with(['.', '/'])
        {
            let end = tokens.iter().map(|token| &token.cell.text).take(9).join("");
            if tokens.len() > 2 || !(end == "." || end.contains('/')) {
                return None;
            }
            let cell = Cell::new(&format!("]{end}"), first.cell.line);
            notes.extend((end != ".").then_some(("the end of the list", cell)));
            break;
        }
    }
    for (what, cell) in notes {
        draft.take_as(what, &[cell]);
    }
    for (name, value) in values {
        tree::add(draft, name, value);
    }
    Some(())
}

fn is_call(Token { kind, cell, span }: &Token, open: &Token) -> bool {
    let is_name = (cell.text.len() > 2 || cell.text == "c") && !cell.is_exact;
    let is_tight = span.end == open.span.start && open.kind == Kind::Open;
    *kind == Kind::Cell && is_name && is_tight && !cell.is_number
}

fn is_single(node: &Node) -> bool {
    matches!(node, Node::List(items) if items.len() == 1 && items[0].is_cell())
}

/// What is passed over, and as what.
type Notes = Vec<(&'static str, Cell)>;

/// Takes a bracket, what it holds and its partner from the tokens.
fn group(tokens: &mut &[Token], depth: usize, notes: &mut Notes) -> Option<Node> {
    let open = tokens.split_off_first()?;
    (open.kind == Kind::Open && depth < DEEPEST).then_some(())?;
    let mut items: Vec<(Gap, Node)> = Vec::new();
    while tokens.first()?.kind != Kind::Close {
        let (token, gap) = (&tokens[0], tokens[0].cell.gap);
        // A constructor, as in `Node('a', 4)` or `bitarray('01')`, unlike a symbol in `red(4)`.
        let is_constructor = is_call(token, tokens.get(1)?)
            && (gap >= Gap::Equals || tokens.get(3)?.kind != Kind::Close);
        let is_new = notes.last().is_none_or(|it| it.1.text != token.cell.text);
        if is_constructor && is_new {
            notes.push(("a label", token.cell.clone()));
        }
        *tokens = &tokens[usize::from(is_constructor)..];
        let item = match tokens[0].kind {
            Kind::Open => group(tokens, depth + 1, notes)?,
            _ => Node::Cell(tokens.split_off_first()?.cell.clone()),
        };
        items.push((gap, item));
    }
    tokens.split_off_first();
    // Lisp's `(p . 4)`.
    if matches!(&items[..], [_, (Gap::Blank, Node::Cell(dot)), _] if dot.text == ".") {
        items.remove(1);
    }
    let is_entry = |it: &[(Gap, Node)]| {
        it.len() == 2
            && it[0].1.is_cell()
            && it[0].0 < Gap::Equals
            && it[1].0 >= Gap::Equals
    };
    let is_map = !items.is_empty() && items.chunks(2).all(is_entry);
    let items = items.into_iter().map(|item| item.1);
    Some(match is_map {
        true => Node::Map(items.tuples().filter_map(entry).collect()),
        false => list(items.collect(), notes),
    })
}

fn entry((key, value): (Node, Node)) -> Option<(Cell, Node)> {
    let Node::Cell(key) = key else { return None };
    // `np.int64(4)` has left a list of one.
    match (is_single(&value), value) {
        (true, Node::List(mut items)) => Some((key, items.pop()?)),
        (_, value) => Some((key, value)),
    }
}

/// Brackets around one value add nothing, and nor does the type in `defaultdict(int, {…})`.
fn list(mut items: Vec<Node>, notes: &mut Notes) -> Node {
    let name = |node: &Node| match node {
        Node::Cell(cell) if !cell.is_number => Some(cell.clone()),
        _ => None,
    };
    let names = items.iter().take(9).map_while(name).collect_vec();
    let is_last = names.len() + 1 == items.len();
    let wraps = |last: &Node| last.is_table() || (names.is_empty() && !last.is_cell());
    let Some(inner) = items.pop_if(|last| is_last && wraps(last)) else {
        return Node::List(items);
    };
    notes.extend(names.first().map(|_| ("a label", Cell::joined(&names))));
    inner
}
