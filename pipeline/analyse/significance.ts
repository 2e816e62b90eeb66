/** The customary level, for checks and for tests where the study sets no other. The methods in a report name it. */
export const SIGNIFICANCE = 0.05;

/** What lies beyond each end of a 95 % interval. */
export const INTERVAL_TAIL = SIGNIFICANCE / 2;
