/**
 * What the generated code turns out to need: that a set can be listed, that a total is counted, that
 * there is a lock. Code that depends on a need asks for it, and code that would keep it up to date
 * checks for it. A build is repeated until no check was answered too early, so a contract pays for
 * exactly what it uses.
 */
export class Needs {
  private readonly demanded = new Set<string>();
  private readonly denied = new Set<string>();
  private isStale = false;

  demand(need: string): void {
    this.demanded.add(need);
    if (this.denied.has(need)) this.isStale = true;
  }

  has(need: string): boolean {
    if (this.demanded.has(need)) return true;
    this.denied.add(need);
    return false;
  }

  settle<Result>(build: () => Result): Result {
    for (;;) {
      this.denied.clear();
      this.isStale = false;
      const result = build();
      if (!this.isStale) return result;
    }
  }
}
