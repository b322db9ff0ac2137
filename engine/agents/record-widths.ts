// An array from `people.records` holds a person's number at `person * RECORD`, and one from `people.hivRecords` at
// `person * HIV_RECORD`. Reading it through a method would make a step 5% slower.

/** One line of a processor's cache. */
export const RECORD = 16;
export const HIV_RECORD = 8;
