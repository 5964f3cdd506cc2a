//! Tables whose rows take several lines each: a cell a line, as a PDF or a word processor
//! gives them, or a field a line, as in YAML.

use super::cell::{Cell, Form, Gap, Is::*, Role, Row, all, any, is_code};
use super::{Draft, Options, Wanted};
use anyhow::Result;
use itertools::{Itertools, chain};

pub fn gather(draft: &mut Draft, options: Options) -> Result<()> {
    let is_single = |row: &&Row| row.len() == 1 && row.end < Gap::Comma;
    let top = draft.rows.len() - draft.rows.iter().rev().take_while(is_single).count();
    let cells = Row::of(draft.rows[top..].iter().map(|row| row[0].clone()));
    // A fraction that is set on two lines is copied as two numbers.
    let start = cells.iter().rposition(|cell| !cell.is(Digits(10)));
    let numbers = start.map_or(&[][..], |at| &cells[at + 1..]);
    let is_over = |row: &Row| !any(row, Number) && numbers.len() + 2 == 2 * row.len();
    if top > 0 && numbers.len() > 3 && is_over(&draft.rows[top - 1]) {
        let advice = "If they are fractions, write each as 1/2";
        refuse!(
            numbers[0].line,
            "two numbers follow for each symbol. {advice}"
        );
    }
    let stacked = Some(top)
        .filter(|_| cells.len() > 3)
        .zip(unstack(&cells, options));
    if let Some((top, rows)) = stacked.or_else(|| fields(&draft.rows)) {
        let line = draft.rows[top][0].line;
        if rows.len() < draft.rows.len() - top {
            draft.note(format!(
                "from line {line}, several lines are taken as one row"
            ));
        }
        draft.rows.splice(top.., rows);
    }
    Ok(())
}

fn unstack(cells: &[Cell], Options { wanted, radix, .. }: Options) -> Option<Vec<Row>> {
    let row = |cells: &[Cell]| Row::of(cells.to_vec());
    let rows = |cells: &[Cell], width| cells.chunks(width).map(row).collect_vec();
    let is_name = |cell: &&Cell| {
        cell.role() > Role::Unknown || cell.is(Variable) && cell.text.len() > 1
    };
    let (names, size) = (cells.iter().take_while(is_name).count(), cells.len());
    let first = cells.iter().position(|cell| cell.is(Number))?;
    let values = cells[first..].iter().take_while(|it| it.is(Number)).count();
    // Under `Symbol` and `Count`, a table is as wide as its header, whatever the symbols are.
    if names > 1 && size.is_multiple_of(names) && first <= names + 1 {
        return Some(rows(cells, names));
    }
    // `Symbol`, the symbols, `Count`, the counts.
    if first > 3
        && cells[first - 1].role() > Role::Symbol
        && size.is_multiple_of(first - 1)
    {
        return Some(rows(cells, first - 1));
    }
    // A byte, and then its codeword.
    let [odd, even] = [0, 1].map(|at| Row::of(cells[at..].iter().step_by(2).cloned()));
    let is_coded =
        all(&even, Digits(radix)) && is_code(&even, radix) && !all(&odd, Digits(radix));
    if wanted == Wanted::Codewords && is_coded && values == 2 * even.len() {
        let header = ["symbol", "codeword"].map(|name| Cell::new(name, cells[0].line));
        return Some(rows(&[&header, cells].concat(), 2));
    }
    // Otherwise each symbol starts a row, and whatever is above the first is a heading.
    let ((above, body), width) = (cells.split_at(first.checked_sub(1)?), values + 1);
    let is_row = |row: &[Cell]| row.len() == width && all(&row[1..], Number);
    let is_table = body.len() > width && body.chunks(width).all(is_row);
    let is_total = body.len() == 2 * width && body[0].role() > Role::Symbol;
    let heading = rows(above, if above.len() == width { width } else { 1 });
    (is_table && !is_total).then(|| [heading, rows(body, width)].concat())
}

/// Rows that name their fields, as in `Symbol: p, Count: 4`, and where they start.
fn fields(rows: &[Row]) -> Option<(usize, Vec<Row>)> {
    let is_field = |it: &[Cell]| it.len() == 2 && !it[0].is(Number) && it[1].is(Keyed);
    let is_fields = |row: &Row| {
        row.form != Form::Grid && row.chunks(2).all(is_field) && !row[0].is(Total)
    };
    let is_symbol = |field: &[Cell]| field[0].role() == Role::Symbol;
    let is_first = |row: &Row| is_fields(row) && row.chunks(2).take(4).any(is_symbol);
    let top = rows.iter().take(10).position(is_first)?;
    let end = top + rows[top..].iter().take_while(|row| is_fields(row)).count();
    let cells = rows[top..end].iter().flat_map(|row| &row.cells);
    let cells = cells.map(|cell| cell.clone().after(Gap::Blank));
    let (names, values): (Vec<Cell>, Vec<Cell>) = cells.tuples().unzip();
    let width = (2..names.len()).find(|&at| names[at].text == names[0].text)?;
    let repeats =
        (width..names.len()).all(|at| names[at].text == names[at - width].text);
    let records = values
        .chunks(width)
        .map(|it| Row::new(Form::Entry, it.to_vec()));
    let header = Row::of(names[..width].to_vec());
    let all = chain!([header], records, rows[end..].iter().cloned());
    repeats.then(|| (top, all.collect()))
}
