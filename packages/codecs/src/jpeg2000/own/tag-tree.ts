import type { HeaderBits } from './header-bits.ts';

/** A number for each code-block of a precinct, coded a little at a time. ITU-T T.800 B.10.2. */
export class TagTree {
  readonly #columns: number;
  readonly #height: number;
  /** For each level from the leaves up, its nodes: twice the least that each can be, plus 1 once that is its value. */
  readonly #levels: number[][] = [];

  constructor(columns: number, rows: number) {
    this.#columns = columns;
    this.#height = 32 - Math.clz32(Math.max(columns, rows) - 1);
    for (let level = 0; level <= this.#height; level++) {
      this.#levels.push(new Array((((columns - 1) >> level) + 1) * (((rows - 1) >> level) + 1)).fill(0));
    }
  }

  /** The value of a leaf, or `limit` if it is no less than that. */
  read(bits: HeaderBits, column: number, row: number, limit: number): number {
    let least = 0;
    for (let level = this.#height; level >= 0 && least < limit; level--) {
      const nodes = this.#levels[level];
      const index = (row >> level) * (((this.#columns - 1) >> level) + 1) + (column >> level);
      let known = nodes[index] & 1;
      least = Math.max(least, nodes[index] >> 1);
      while (!known && least < limit) {
        known = bits.bit();
        least += 1 - known;
      }
      nodes[index] = 2 * least + known;
    }
    return least;
  }
}
