export const MAX_EXPRESSION_LENGTH = 2_000;
export const MAX_LISTED_RUNS = 1_000_000;
export const FIRST_YEAR = 1;
export const LAST_YEAR = 5000;
