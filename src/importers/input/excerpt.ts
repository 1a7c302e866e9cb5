/** The start of a list that may be too long to name, or to send to the page. */
export interface Excerpt<Item> {
  first: Item[];
  total: number;
}

export const excerptOf = <Item>(items: Item[], most = 5): Excerpt<Item> => ({
  first: items.slice(0, most),
  total: items.length,
});

/** A cell's text, and where it stands. */
export interface Cited {
  text: string;
  row: number;
}
