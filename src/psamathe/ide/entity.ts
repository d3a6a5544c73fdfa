import type { SymbolKind } from "../../text/language-service.ts";
import {
  isReceive,
  type Declared,
  type Meaning,
  type Namespace,
  type Semantics,
} from "../check/semantics.ts";
import { nodeId } from "../core/identity.ts";
import type { Variable } from "../core/program.ts";
import { recordOf } from "../core/type-facts.ts";
import { qualifiedName, typeName } from "../core/type-name.ts";
import type { Qualified, Type } from "../core/types.ts";
import type * as Ast from "../syntax/ast.ts";

/** Something that has a name, as an editor shows it. */
export interface Entity {
  /** Equal for all mentions of one thing. */
  readonly key: string;
  readonly name: string;
  readonly kind: SymbolKind;
  /** Its declaration on one line, without a body. */
  readonly code: string;
  readonly doc?: string;
  /** The type that it has, or is. */
  readonly type?: Type;
  /** For what can be called: the parts of `code` that are its parameters. */
  readonly parameters?: readonly string[];
}

const LOOP_VARIABLE =
  "The loop's variable: plain data that is new in each round, and cannot be changed.";

export function entityOf(semantics: Semantics, meaning: Meaning): Entity {
  if ("variable" in meaning) return variableEntity(meaning.variable);
  if ("declaration" in meaning)
    return declaredEntity(semantics, meaning.namespace, meaning.declaration);
  if ("lambda" in meaning) {
    const { lambda } = meaning;
    const name = meaning.name.text;
    const input = qualifiedName(lambda.parameter);
    const code = `${name} : ${input} ~> ${typeName(lambda.body.type)}`;
    return { key: nodeId(meaning.name), name, kind: "routine", code, parameters: [input] };
  }
  if ("field" in meaning) {
    // Records with the same field names convert to each other, so they share their fields.
    const { field, record } = meaning;
    const siblings = (recordOf(record)?.fields ?? []).map(({ name }) => name).toSorted();
    const key = `${field.name} of ${siblings.join(" ")}`;
    return {
      key,
      name: field.name,
      kind: "field",
      code: spell(field.name, field),
      type: field.type,
    };
  }
  if ("case" in meaning) {
    const { case: name, of: type } = meaning;
    const code = `${type.name}.${name}`;
    const number = type.cases.indexOf(name);
    const doc = `Case ${number} of \`${type.name}\`${number === 0 ? ", and so its default" : ""}.`;
    return { key: `${name} of ${type.id}`, name, kind: "case", code, doc, type };
  }
  const { type } = meaning;
  const name = typeName(type);
  const isContract = type.kind === "contract" || type.kind === "interface";
  const contract = isContract ? semantics.file.contracts.get(name)?.contract : undefined;
  if (contract) return declaredEntity(semantics, semantics.file, contract);
  return { key: type.kind === "parameter" ? type.id : name, name, kind: "type", code: name, type };
}

function variableEntity(variable: Variable): Entity {
  const { name, declaration, role, type } = variable;
  const doc = role === "loop" ? LOOP_VARIABLE : variable.doc;
  const key = role === "payment" ? name : nodeId(declaration);
  const kind = role === "field" ? "field" : "variable";
  return { key, name, kind, code: spell(name, variable), doc, type };
}

export function spell(name: string, qualified: Qualified): string {
  return qualified.type.kind === "unknown" ? name : `${name} : ${qualifiedName(qualified)}`;
}

function declaredEntity(semantics: Semantics, namespace: Namespace, declaration: Declared): Entity {
  const { name, doc, kind, span } = declaration;
  const named = { key: nodeId(name), name: name.text, kind, doc };
  switch (declaration.kind) {
    case "contract":
    case "interface":
      return { ...named, code: `${kind} ${name.text}` };
    case "field":
      return variableEntity(semantics.field(namespace, declaration));
    case "constant":
    case "type":
      return {
        ...named,
        code: semantics.textOf(span),
        type: semantics.typeOf(namespace, declaration),
      };
    case "event":
    case "routine": {
      const parameters = declaration.parameters.map((each) => semantics.textOf(each.span));
      const list = `(${parameters.join(", ")})`;
      const code =
        declaration.kind === "event"
          ? `event ${name.text}${list}`
          : headText(semantics, declaration, list);
      return { ...named, code, parameters };
    }
  }
}

function headText(
  semantics: Semantics,
  routine: Ast.RoutineDeclaration,
  parameters: string,
): string {
  const { role, name, isPrivate, mark, typeParameters, result } = routine;
  if (role === "constructor" || isReceive(routine)) return name.text + parameters;
  if (routine.isInvariant) return `invariant ${name.text}${parameters === "()" ? "" : parameters}`;
  const generics = typeParameters.map(({ span }) => semantics.textOf(span)).join(", ");
  const resultName = result?.name ? `${result.name.text} : ` : "";
  return [
    `${isPrivate ? "private " : ""}${mark ? `${mark.value} ` : ""}${role} ${name.text}`,
    generics && `[${generics}]`,
    parameters,
    result ? ` returns ${resultName}${semantics.textOf(result.type.span)}` : "",
  ].join("");
}
