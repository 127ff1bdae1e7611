/**
 * A brand is a member that is keyed by a registered symbol, and says what kind of element this is.
 * A member's name could be anyone's, also a form field's. `instanceof` would miss the elements of
 * another copy of Sash, and would make a parent and its children import each other.
 */

/** Makes the test for whether something carries `brand`, and is therefore a `Kind`. */
export function brandCheck<Kind>(brand: symbol): (value: unknown) => value is Kind {
  return (value): value is Kind => typeof value === 'object' && value !== null && brand in value;
}
