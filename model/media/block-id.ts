// A 3480 block ID: bits 1 to 7 say roughly where the record lies, and bits 12 to 31 count records from zero.
const POSITION_MASK = 0xfffff;
const LAST_REFERENCE = 0x7f;

/** The manual gives no scale. This one spreads the references over a full cartridge. */
const INCHES_PER_REFERENCE = 54;

export function blockId(reference: number, position: number): number {
  return (reference << 24) | (position & POSITION_MASK);
}

export function logicalPosition(id: number): number {
  return id & POSITION_MASK;
}

export function physicalReference(id: number): number {
  return (id >>> 24) & LAST_REFERENCE;
}

export function physicalReferenceAt(placeInches: number): number {
  return Math.min(LAST_REFERENCE, 1 + Math.floor(placeInches / INCHES_PER_REFERENCE));
}
