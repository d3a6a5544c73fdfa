import { isFutureKeyword, isReserved } from "../../psamathe/target/reserved-words.ts";
import { bareCode } from "../../text/bare-code.ts";

/** The names that are generated beside the users' names. */
const GENERATED = /^(list|i|items|copy|run|part\d+|test_\w*|ScenarioTest|Deploy|[a-z]+Key)$/;

/** What a text declares outside its functions' bodies and parameters. */
const DECLARED =
  /\b(?:function|contract|interface|internal(?: constant)?|Vm constant) (\w+)(?=\s*[({;=])/g;

/** Gives each thing a name that Solidity takes, and that nothing else in its contract has. */
export class Identifiers {
  private readonly taken: Set<string>;
  private readonly counts = new Map<string, number>();

  /** `inherited` is the Solidity that the contract imports. */
  constructor(inherited: string, names: readonly string[]) {
    const declared = [...bareCode(inherited).matchAll(DECLARED)].map(([, name = ""]) => name);
    this.taken = new Set([...declared, ...names]);
  }

  fresh(wanted: string): string {
    const base = plainIdentifier(wanted).replace(/^test_/, "test");
    for (let count = this.counts.get(base) ?? 0; ; count++) {
      const name = count === 0 ? base : `${base}_${count > 1 ? count : ""}`;
      if (this.taken.has(name) || GENERATED.test(name) || isKeyword(name)) continue;
      this.counts.set(base, count);
      this.taken.add(name);
      return name;
    }
  }
}

function plainIdentifier(wanted: string): string {
  const letters = wanted.normalize("NFD").replace(/\p{M}/gu, "").replace(/\W+/g, "_");
  return /^[A-Za-z]/.test(letters) ? letters : `x${letters}`;
}

function isKeyword(name: string): boolean {
  return isReserved(name) || isFutureKeyword(name);
}
