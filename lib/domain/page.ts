export interface Page<Item> {
  items: Item[];
  /** The cursor of the following page. */
  next: string | null;
}
