/** Remembers the results for the keys that were asked for last. */
export class Recent<T> {
  private readonly results = new Map<string, T>();

  constructor(private readonly capacity: number) {}

  get(key: string, compute: () => T): T {
    const result = this.results.get(key) ?? compute();
    this.results.delete(key);
    this.results.set(key, result);
    const [oldest = key] = this.results.keys();
    if (this.results.size > this.capacity) this.results.delete(oldest);
    return result;
  }
}
