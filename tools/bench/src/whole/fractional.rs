//! The book's arithmetic and ANS coders. Counting and scaling are timed with them.

use crate::trial::{Trial, sized};
use listings::bits::{pack, unpack};
use listings::counted::{Decode, decode_body, header};
use listings::learning::Learner;
use listings::reader::Reader;
use listings::shares::Shares;
use listings::{narrow, quick_stack, range, stack};

pub const RANGE: &str = "arithmetic, quick";
pub const ANS: &str = "ANS, quick";
pub const PLAIN_ANS: &str = "ANS, plain";

type Encode = fn(&Shares, &[u8]) -> Option<Vec<u8>>;

fn with_header<'a>(name: &str, input: &'a [u8], coder: (Encode, Decode)) -> Trial<'a> {
    let (encode, decode) = coder;
    let encode = move |input: &[u8]| {
        let shares = Shares::of(input);
        let mut body = header(input.len() as u32, &shares);
        body.extend(encode(&shares, input).unwrap());
        sized(body)
    };
    let decode = move |body: &Vec<u8>| decode_body(body, 0, decode).unwrap();
    Trial::whole(name, input, encode, decode)
}

fn learning<'a>(name: &str, input: &'a [u8], model: fn() -> Learner) -> Trial<'a> {
    let encode = move |input: &[u8]| {
        let bytes = pack(&narrow::encode(&mut model(), input, 32).unwrap());
        let size = 4 + bytes.len();
        (bytes, size)
    };
    Trial::whole(name, input, encode, move |bytes| {
        let bits = unpack(bytes);
        narrow::decode(&mut model(), &mut Reader::new(&bits), input.len(), 32).unwrap()
    })
}

pub fn arithmetic(input: &[u8]) -> Vec<Trial<'_>> {
    let encode: Encode = |shares, input| {
        let bits = narrow::encode(&mut shares.strip().clone(), input, 32);
        bits.ok().map(|bits| pack(&bits))
    };
    let decode: Decode = |shares, payload, count| {
        let (mut model, bits) = (shares.strip().clone(), unpack(payload));
        narrow::decode(&mut model, &mut Reader::new(&bits), count, 32)
    };
    vec![
        with_header("arithmetic, plain", input, (encode, decode)).slow(),
        learning("arithmetic, learning", input, Learner::without_context).slow(),
        learning("arithmetic, context", input, Learner::with_context).slow(),
        with_header(RANGE, input, (range::encode, range::decode)),
    ]
}

pub fn ans(input: &[u8]) -> Vec<Trial<'_>> {
    let encode = |input: &[u8]| {
        let shares = Shares::of(input);
        let words = stack::encode(&shares, input).unwrap();
        let size = header(input.len() as u32, &shares).len() + 4 * words.len();
        ((shares, words), size)
    };
    vec![
        Trial::whole(PLAIN_ANS, input, encode, |(shares, words)| {
            stack::decode(shares, words, input.len()).unwrap()
        }),
        with_header(ANS, input, (quick_stack::encode, quick_stack::decode)),
    ]
}
