/** Works on up to `width` items at once, and yields results in the items' order. Items are drawn only as needed. */
export async function* inOrder<Item, Result>(
  items: Iterable<Item> | AsyncIterable<Item>,
  width: number,
  work: (item: Item, index: number) => Promise<Result>,
): AsyncGenerator<Result> {
  const started: Promise<Result>[] = [];
  let index = 0;
  for await (const item of items) {
    const result = work(item, index++);
    // Its failure is thrown when its turn comes, and is not unhandled until then.
    result.catch(() => undefined);
    started.push(result);
    if (started.length >= width) yield* started.splice(0, 1);
  }
  yield* started;
}
