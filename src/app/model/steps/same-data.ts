/** Whether two pieces of plain data are equal. A key that holds `undefined` counts as absent. */
export function isSameData(a: unknown, b: unknown): boolean {
  if (a === b) return true;
  if (typeof a !== "object" || typeof b !== "object" || !a || !b) return false;
  if (Array.isArray(a) !== Array.isArray(b)) return false;
  const isSameAt = (key: string): boolean => isSameData(Reflect.get(a, key), Reflect.get(b, key));
  return Object.keys(a).every(isSameAt) && Object.keys(b).every((key) => key in a || isSameAt(key));
}
