/** What the National Bridge Inventory says of a bridge. */
export interface InventoryRecord {
  state: string;
}
