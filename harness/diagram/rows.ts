// Gives each cell the highest row that it can have: below the cell before it, and no higher than what it follows.

/** `wishes` are pairs whose second should be no higher than their first. One that contradicts earlier ones is dropped. */
export function rowsOf<Cell>(
  lanes: readonly (readonly Cell[])[],
  wishes: readonly (readonly [Cell, Cell])[],
): Map<Cell, number> {
  let rows = new Map(lanes.flatMap((lane) => lane.map((cell, at) => [cell, at] as const)));
  const below = new Map(
    lanes.flatMap((lane) =>
      lane.map((cell, at) => [cell, lane.slice(at + 1, at + 2).map((next) => ({ next, by: 1 }))] as const),
    ),
  );
  for (const [first, second] of wishes) {
    const tried = new Map(rows);
    // If the push comes round to `first`, the wish closes a circle.
    const push = (cell: Cell, row: number): boolean => {
      if ((tried.get(cell) as number) >= row) return true;
      tried.set(cell, row);
      return cell !== first && (below.get(cell) ?? []).every(({ next, by }) => push(next, row + by));
    };
    if (!push(second, rows.get(first) as number)) continue;
    rows = tried;
    below.get(first)?.push({ next: second, by: 0 });
  }
  return rows;
}
