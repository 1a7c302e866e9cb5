/** Numbers each distinct text in the order in which it first comes. */
export class Numbering {
  readonly texts: string[] = [];
  private readonly numbers = new Map<string, number>();

  add(text: string): number {
    const known = this.numbers.get(text);
    if (known !== undefined) return known;
    const kept = detached(text);
    this.numbers.set(kept, this.texts.length);
    return this.texts.push(kept) - 1;
  }
}

/** A copy to keep. A cell is a view of a whole chunk of the file, and would keep that in memory. */
export const detached = (text: string): string => ` ${text}`.slice(1);
