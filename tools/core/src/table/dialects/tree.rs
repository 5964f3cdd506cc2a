//! From the lists and maps of JSON or of a program to rows.

use crate::table::cell::{Cell, Form, Gap, Is, Role, Row, all};
use crate::table::{Draft, MOST_COLUMNS};
use itertools::{Itertools, chain};

pub const DEEPEST: usize = 8;

pub enum Node {
    Cell(Cell),
    List(Vec<Node>),
    Map(Vec<(Cell, Node)>),
}

impl Node {
    pub fn is_cell(&self) -> bool {
        matches!(self, Node::Cell(_))
    }

    /// Whether it can give rows of its own, as a map or a list of lists can.
    pub fn is_table(&self) -> bool {
        match self {
            Node::Cell(_) => false,
            Node::List(items) => !items.iter().any(Node::is_cell),
            Node::Map(_) => true,
        }
    }

    fn fields(&self) -> &[(Cell, Node)] {
        match self {
            Node::Map(fields) => fields,
            _ => &[],
        }
    }

    /// Its cells in order. A list of bits within it is one codeword.
    fn cells(self, is_inner: bool) -> Vec<Cell> {
        let cells = match self {
            Node::Cell(cell) => return vec![cell],
            Node::List(items) => {
                items.into_iter().flat_map(|it| it.cells(true)).collect()
            }
            Node::Map(entries) => {
                let entry = |(key, it): (Cell, Node)| chain([key], it.cells(true));
                entries.into_iter().flat_map(entry).collect_vec()
            }
        };
        let is_word = is_inner && !cells.is_empty() && all(&cells, Is::Bit);
        if is_word {
            vec![Cell::of_bits(&cells)]
        } else {
            cells
        }
    }
}

/// Adds the rows of a value, which may have a name such as `counts`.
pub fn add(draft: &mut Draft, label: Option<Cell>, node: Node) {
    if !node.is_table() {
        return draft.push(row(Form::Typed, label, node));
    }
    if let Some(label) = label {
        draft.take_as("a label", &[label]);
    }
    match node {
        Node::List(items) if are_records(&items.iter().collect_vec()) => {
            records(draft, items.into_iter().map(|item| (None, item)))
        }
        Node::List(items) => {
            for item in items {
                draft.push(row(Form::Grid, None, item));
            }
        }
        Node::Map(entries) => map(draft, entries),
        Node::Cell(_) => {}
    }
}

fn map(draft: &mut Draft, entries: Vec<(Cell, Node)>) {
    let values = entries.iter().map(|entry| &entry.1).collect_vec();
    let names_column = |(key, _): &(Cell, Node)| key.role() > Role::Other;
    let are_columns = entries.len() <= MOST_COLUMNS && entries.iter().all(names_column);
    if are_records(&values) && !are_columns {
        let named = entries.into_iter().map(|(key, value)| (Some(key), value));
        return records(draft, named);
    }
    let has_tables = values.iter().any(|value| value.is_table());
    let are_across =
        are_columns && entries.iter().any(|it| it.0.role() == Role::Symbol);
    for (key, value) in entries {
        let is_wanted = draft.rows.is_empty() || key.role() > Role::Symbol;
        match value {
            // pandas writes each column as a map from the row's number.
            Node::Map(column) if are_across => {
                let column = column.into_iter().map(|entry| entry.1).collect();
                draft.push(row(Form::Grid, Some(key), Node::List(column)))
            }
            _ if value.is_table() && is_wanted => add(draft, Some(key), value),
            _ if has_tables => draft.take_as("a remark", &[key]),
            Node::Cell(_) => draft.push(row(Form::Entry, Some(key), value)),
            _ => draft.push(row(Form::Grid, Some(key), value)),
        }
    }
}

/// Maps with the same fields, as in `[{"char": "a", "count": 4}, …]`.
fn are_records(nodes: &[&Node]) -> bool {
    let mut keys = nodes
        .iter()
        .map(|node| Some(&node.fields().first()?.0.text));
    let is_named =
        |it: &&Node| it.fields().iter().all(|it| it.0.role() > Role::Unknown);
    let is_alike = keys.all_equal_value().is_ok_and(|key| key.is_some());
    is_alike && (nodes.len() > 1 || nodes.iter().all(is_named))
}

fn records(draft: &mut Draft, records: impl Iterator<Item = (Option<Cell>, Node)>) {
    let mut names: Vec<Cell> = Vec::new();
    for (key, record) in records {
        let Node::Map(fields) = record else { continue };
        let line = fields[0].0.line;
        if key.is_some() && names.is_empty() {
            names.push(Cell::empty(line));
        }
        let mut cells = Vec::from_iter(key);
        for (name, value) in fields {
            let known = names.iter().position(|it| it.text == name.text);
            let place = known.unwrap_or(names.len()).min(MOST_COLUMNS);
            names.extend((place == names.len()).then_some(name));
            let parts = value.cells(true);
            cells.resize(cells.len().max(place + 1), Cell::empty(line));
            cells[place] = match &parts[..] {
                [] => Cell::empty(line),
                [one] => one.clone(),
                _ => Cell::joined(&parts),
            };
        }
        draft.push(Row::new(Form::Entry, cells));
    }
    draft.header = Some(Row::new(Form::Grid, names));
}

fn row(form: Form, label: Option<Cell>, node: Node) -> Row {
    let (is_labelled, is_cell) = (label.is_some(), node.is_cell());
    let mut cells = chain(label, node.cells(false)).collect_vec();
    if is_labelled && let [label, first, ..] = &mut cells[..] {
        label.gap = Gap::Blank;
        first.gap = if is_cell { Gap::Colon } else { Gap::Opening };
    }
    Row::new(form, cells)
}
