import type { Program } from "../core/program.ts";
import type { EnumType } from "../core/types.ts";
import { Names } from "./names.ts";
import type { Member } from "./names.ts";
import type { Needs } from "./needs.ts";
import { Signatures } from "./signature.ts";
import type { FailureSite, ProbeSite } from "./sites.ts";

export interface Struct {
  readonly name: string;
  readonly doc?: string;
  readonly members: readonly Member[];
}

/** With its names in the Solidity. */
export interface SolidityEnum {
  readonly name: string;
  readonly cases: readonly string[];
  readonly source: EnumType;
}

export interface CustomError extends FailureSite {
  readonly doc: string;
  readonly parameters: readonly Member[];
}

/** What the contracts of one build share. */
export class FileUnit {
  readonly names: Names;
  /** From the source's name of each contract and interface to Solidity's. */
  readonly contractNames = new Map<string, string>();
  readonly enums = new Map<string, SolidityEnum>();
  readonly structs = new Map<string, Struct>();
  readonly errors = new Map<string, CustomError>();
  /** From each name that would fit an error to that error's key. */
  readonly errorNames = new Map<string, string>();
  readonly probes: ProbeSite[] = [];
  viaIR = false;
  /** The name of `fillerType`, if the file uses it. */
  filler?: string;
  private readonly signatures = new Signatures();

  constructor(
    readonly program: Program,
    readonly isTraced: boolean,
    readonly needs: Needs,
  ) {
    this.names = Names.forFile(program.files.map(({ text }) => text).join("\n"));
  }

  /** Declares a struct once for each `key`. Members may be renamed, so find them by position. */
  struct(key: string, describe: () => Struct): Struct {
    const known = this.structs.get(key);
    if (known) return known;
    const { name, doc, members } = describe();
    const struct = { name: this.names.claim(name), doc, members: this.names.members(members) };
    this.structs.set(key, struct);
    this.signatures.addStruct(struct.name, struct.members);
    return struct;
  }

  /** Declares an enum where it is first used. */
  enum(source: EnumType): SolidityEnum {
    const declared = this.enums.get(source.id) ?? {
      name: this.names.claim(source.name),
      cases: this.names
        .members(source.cases.map((name) => ({ name, type: "" })))
        .map(({ name }) => name),
      source,
    };
    this.enums.set(source.id, declared);
    return declared;
  }

  /** An enum with one value, to fill a struct that would be empty. solc refuses any other from outside. */
  fillerType(): string {
    return (this.filler ??= this.names.claim("Nothing"));
  }

  /** Notes that values of these types are ABI-coded together, which may take the IR pipeline. */
  noteSignature(types: readonly string[]): void {
    if (!this.signatures.fits(types)) this.viaIR = true;
  }

  contractName(name: string): string {
    return this.contractNames.get(name) ?? name;
  }
}
