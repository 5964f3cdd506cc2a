//! Weights as whole numbers of any size, so that ties are exact.

use num_traits::ToPrimitive;

pub type Weight = num_bigint::BigUint;

/// One weight over another, as a float.
pub fn ratio(above: &Weight, below: &Weight) -> f64 {
    let float = |weight: &Weight| weight.to_f64().unwrap_or(f64::INFINITY);
    float(above) / float(below)
}

/// Weights in the 64 bits that `listings` takes, in nearly the same proportions and the
/// same order. Only 0 gives 0, and nothing changes if they all fit.
pub fn narrow<'a>(weights: impl Iterator<Item = &'a Weight> + Clone) -> Vec<u64> {
    let widest = weights.clone().map(Weight::bits).max().unwrap_or(0);
    let lost = widest.saturating_sub(u64::BITS.into());
    let top = |weight: &Weight| match (weight >> lost).to_u64() {
        Some(0) | None => u64::from(*weight != Weight::ZERO),
        Some(top) => top,
    };
    weights.map(top).collect()
}
