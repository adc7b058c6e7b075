// What a step of undo keeps: the runs of voxels that changed, and what they held.

/** Three numbers for each run: its first voxel, its length and its label. */
export class Patch {
  private runs = new Uint32Array(48);
  private count = 0;

  get bytes(): number {
    return this.runs.byteLength;
  }

  add(start: number, length: number, label: number): void {
    const { runs, count } = this;
    if (count > 0 && runs[count - 1] === label && runs[count - 3] + runs[count - 2] === start) {
      runs[count - 2] += length;
      return;
    }
    if (count === runs.length) {
      this.runs = new Uint32Array(2 * count);
      this.runs.set(runs);
    }
    this.runs[count] = start;
    this.runs[count + 1] = length;
    this.runs[count + 2] = label;
    this.count += 3;
  }

  /** The newest run first, so that a voxel which changed twice ends as it began. */
  forEach(take: (start: number, length: number, label: number) => void): void {
    const { runs } = this;
    for (let at = this.count - 3; at >= 0; at -= 3) take(runs[at], runs[at + 1], runs[at + 2]);
  }
}
