import type { Diagnostic } from "../../text/diagnostic.ts";
import type { SourceFile } from "../../text/source-file.ts";
import { withPlainSpaces } from "../../text/spaces.ts";
import type { Span } from "../../text/span.ts";
import { withinStack } from "../../text/within-stack.ts";
import {
  checkText,
  parameterType,
  type Declared,
  type Namespace,
  type Semantics,
  routinesIn,
} from "../check/semantics.ts";
import type * as Ast from "../syntax/ast.ts";
import { tokenize, type Token } from "../syntax/tokens.ts";
import { entityOf, type Entity } from "./entity.ts";
import { Recorder, type FlowChanges, type Mention } from "./recorder.ts";

export interface Occurrence extends Mention {
  readonly entity: Entity;
}

/** One check of a file. What the diagnostics do not need is worked out when first asked for. */
export class Analysis {
  readonly text: string;
  /** Those in the file itself. An imported file's own check finds the others too. */
  readonly diagnostics: readonly Diagnostic[];
  readonly syntax: Ast.SourceFile;
  readonly semantics: Semantics;
  readonly flows: readonly FlowChanges[];
  private readonly recorder: Recorder;
  private knownTokens?: readonly Token[];
  private knownOccurrences?: readonly Occurrence[];
  private knownOwn?: readonly Occurrence[];

  constructor(
    readonly file: SourceFile,
    readonly imports: readonly SourceFile[] = [],
  ) {
    const { name } = file;
    this.text = withPlainSpaces(file.text, "psamathe");
    const main = { name, text: this.text };
    this.recorder = new Recorder(main, imports);
    const { diagnostics, syntax, semantics } = checkText(main, imports, this.recorder);
    this.diagnostics = diagnostics.filter(({ span }) => span.file === name);
    this.syntax = syntax;
    this.semantics = semantics;
    this.flows = this.recorder.flows;
  }

  get tokens(): readonly Token[] {
    return (this.knownTokens ??= tokenize(this.text));
  }

  /** In the file itself, in the order of its text. */
  get occurrences(): readonly Occurrence[] {
    return (this.knownOwn ??= this.allOccurrences.filter(
      ({ span }) => span.file === this.file.name,
    ));
  }

  /** With those in the declarations that it imports. */
  get allOccurrences(): readonly Occurrence[] {
    return (this.knownOccurrences ??= withinStack(() => this.findOccurrences()) ?? []);
  }

  occurrenceAt(offset: number): Occurrence | undefined {
    return this.occurrences.find(({ span }) => touches(span, offset));
  }

  occurrencesOf({ key }: Entity): Occurrence[] {
    return this.occurrences.filter(({ entity }) => entity.key === key);
  }

  /** In whichever file. Several record types may declare one field. */
  declarationsOf({ key }: Entity): Occurrence[] {
    return this.allOccurrences.filter((each) => each.isDeclaration && each.entity.key === key);
  }

  private findOccurrences(): Occurrence[] {
    const namespaces = this.semantics.file.chain.flatMap((file) => [file, ...file.ownContracts]);
    for (const namespace of namespaces)
      for (const declaration of declarationsIn(namespace)) this.declare(namespace, declaration);
    return this.recorder.mentions
      .toSorted((a, b) => a.span.from - b.span.from)
      .map((mention) => ({ ...mention, entity: entityOf(this.semantics, mention.meaning) }));
  }

  private declare(namespace: Namespace, declaration: Declared): void {
    this.recorder.declares(declaration.name, { declaration, namespace });
    for (const parameter of typeParametersOf(declaration))
      this.recorder.declares(parameter.name, { type: parameterType(parameter) });
    if (declaration.kind !== "routine" && declaration.kind !== "event") return;
    const checked = this.semantics.parametersOf(namespace, declaration);
    for (const [index, { name }] of declaration.parameters.entries()) {
      const parameter = checked[index];
      if (!parameter) continue;
      const { text, span } = name;
      this.recorder.declares(name, {
        variable: {
          ...parameter,
          name: text,
          span,
          declaration: name,
          role: "parameter",
          mayBeVacant: false,
        },
      });
    }
  }
}

export function declarationsIn(namespace: Namespace): Declared[] {
  return [
    ...namespace.ownContracts.flatMap(({ contract }) => contract ?? []),
    ...namespace.types.values(),
    ...namespace.values.values(),
    ...namespace.events.values(),
    ...routinesIn(namespace),
  ];
}

export function typeParametersOf(declaration: Declared): readonly Ast.TypeParameter[] {
  if (declaration.kind === "type") return declaration.parameters;
  return declaration.kind === "routine" ? declaration.typeParameters : [];
}

/** A cursor at either end of a span is on it. */
export function touches({ from, to }: Span, offset: number): boolean {
  return from <= offset && offset <= to;
}
