/** A block that is left as a generator. */
export interface Skip {
  file: string;
  /** Where the block starts, from 1. */
  line: number;
  reason: string;
}
