import { isFutureKeyword, isReserved } from "../target/index.ts";

export interface Member {
  readonly name: string;
  readonly type: string;
}

/** The names in one scope of the output: the file, or a contract in it. */
export class Names {
  private readonly own = new Set<string>();
  /** Everything declared in any contract, which a later name at the top of the file must avoid. */
  private readonly inner = new Set<string>();
  private readonly counters = new Map<string, number>();

  private constructor(
    private readonly sourceWords: ReadonlySet<string>,
    /** From each made-up name to the source's own. */
    readonly renamed: Map<string, string>,
    private readonly file?: Names,
  ) {}

  static forFile(source: string): Names {
    return new Names(new Set(source.match(/\w+/g)), new Map());
  }

  /** `fixed` are the names that its ABI has. */
  forContract(fixed: readonly string[]): Names {
    const names = new Names(this.sourceWords, this.renamed, this);
    for (const name of fixed) names.reserve(name);
    return names;
  }

  private reserve(name: string): void {
    this.own.add(name);
    this.file?.inner.add(name);
  }

  /** A free name that is as close to `wanted` as can be. */
  claim(wanted: string): string {
    const name = this.firstFree(
      wanted,
      (candidate) => this.isTaken(candidate) || this.inner.has(candidate),
      this.counters,
    );
    this.reserve(name);
    return name;
  }

  /** A name that hides nothing. Call this only when all other names are claimed. */
  local(wanted: string, inScope: ReadonlySet<string>): string {
    return this.firstFree(wanted, (candidate) => inScope.has(candidate) || this.isTaken(candidate));
  }

  /** The members of a struct, event or error. One named as a type would hide it from the others. */
  members(members: readonly Member[]): Member[] {
    const taken = new Set(members.flatMap(({ type }) => type.match(/\w+/g) ?? []));
    const counters = new Map<string, number>();
    return members.map(({ name: wanted, type }) => {
      const name = this.firstFree(wanted, (candidate) => taken.has(candidate), counters);
      taken.add(name);
      return { name, type };
    });
  }

  private isTaken(name: string): boolean {
    return this.own.has(name) || this.file?.own.has(name) === true;
  }

  private firstFree(
    wanted: string,
    isTaken: (name: string) => boolean,
    counters?: Map<string, number>,
  ): string {
    const isFree = (name: string): boolean =>
      !isTaken(name) && !isReserved(name) && !isFutureKeyword(name);
    const stem = asIdentifier(wanted);
    if (isFree(stem)) return stem;
    for (let count = counters?.get(stem) ?? 1; ; count++) {
      const isMadeUp = !this.sourceWords.has(wanted);
      const name = count === 1 ? `${stem}_` : `${stem}${/\d$/.test(stem) ? "_" : ""}${count}`;
      const standsForOther = (this.renamed.get(name) ?? wanted) !== wanted;
      if (
        (count === 1 && isMadeUp) ||
        !isFree(name) ||
        this.sourceWords.has(name) ||
        standsForOther
      )
        continue;
      counters?.set(stem, count);
      if (!isMadeUp) this.renamed.set(name, wanted);
      return name;
    }
  }
}

/** A name that is made from the source's words may be empty, or start with a digit. */
function asIdentifier(text: string): string {
  return text.replace(/\W/g, "_").replace(/^(?=\d|$)/, "_");
}

const LONGEST_TITLE = 80;

/** `wallets` and `of` give `WalletsOf`. The words of a huge type end where the name is long enough. */
export function titleCase(...words: readonly string[]): string {
  let title = "";
  for (const word of words.flatMap((each) => each.split(/[\W_]+/)))
    if (title.length < LONGEST_TITLE) title += word.charAt(0).toUpperCase() + word.slice(1);
  return title;
}
