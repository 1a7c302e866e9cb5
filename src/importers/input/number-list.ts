type Numbers = Int8Array | Int32Array | Float64Array;

/** A typed array that grows. */
export class NumberList<Values extends Numbers> {
  /** Valid up to `length`, and replaced as the list grows. */
  values: Values;
  length = 0;

  constructor(private readonly Type: new (length: number) => Values) {
    this.values = new Type(64);
  }

  /** Returns the new value's index. */
  push(value: number): number {
    if (this.length === this.values.length) {
      const larger = new this.Type(Math.ceil(this.length * 1.5));
      larger.set(this.values);
      this.values = larger;
    }
    this.values[this.length] = value;
    return this.length++;
  }

  toArray(): Values {
    return this.values.slice(0, this.length) as Values;
  }
}

export const byteList = (): NumberList<Int8Array> => new NumberList<Int8Array>(Int8Array);
export const intList = (): NumberList<Int32Array> => new NumberList<Int32Array>(Int32Array);
export const floatList = (): NumberList<Float64Array> => new NumberList<Float64Array>(Float64Array);
