import type { SymbolKind } from "../../text/language-service.ts";
import type { Checker } from "../check/checker.ts";
import { constantOf, fieldOf } from "../check/members.ts";
import type { Namespace } from "../check/namespace.ts";
import type { Declared, Meaning } from "../check/observer.ts";
import { checkTypeDeclaration } from "../check/types/declared-type.ts";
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

export function entityOf(checker: Checker, meaning: Meaning): Entity {
  if ("variable" in meaning) return variableEntity(meaning.variable);
  if ("declaration" in meaning) return declaredEntity(checker, meaning.home, meaning.declaration);
  if ("lambda" in meaning) {
    const { lambda, span } = meaning;
    const name = checker.textOf(span);
    const input = qualifiedName(lambda.parameter);
    const code = `${name} : ${input} ~> ${typeName(lambda.body.type)}`;
    return { key: `at ${span.from}`, name, kind: "routine", code, parameters: [input] };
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
  const { type } = meaning;
  const name = typeName(type);
  const isContract = type.kind === "contract" || type.kind === "interface";
  const contract = isContract ? checker.file.contracts.get(name)?.contract : undefined;
  if (contract) return declaredEntity(checker, checker.file, contract);
  return { key: type.kind === "parameter" ? type.id : name, name, kind: "type", code: name, type };
}

function variableEntity(variable: Variable): Entity {
  const { name, span, role, doc, type } = variable;
  const key = role === "payment" ? name : `at ${span.from}`;
  const kind = role === "field" ? "field" : "variable";
  return { key, name, kind, code: spell(name, variable), doc, type };
}

export function spell(name: string, qualified: Qualified): string {
  return qualified.type.kind === "unknown" ? name : `${name} : ${qualifiedName(qualified)}`;
}

function declaredEntity(checker: Checker, home: Namespace, declaration: Declared): Entity {
  const { name, doc, kind, span } = declaration;
  const named = { key: `at ${name.span.from}`, name: name.text, kind, doc };
  switch (declaration.kind) {
    case "contract":
    case "interface":
      return { ...named, code: `${kind} ${name.text}` };
    case "field":
      return variableEntity(fieldOf(checker, home, declaration));
    case "constant": {
      const { type } = constantOf(checker, home, declaration, span).constant.value;
      return { ...named, code: checker.textOf(span), type };
    }
    case "type": {
      const type = checkTypeDeclaration(checker, home, declaration)?.type;
      return { ...named, code: checker.textOf(span), type };
    }
    case "event":
    case "routine": {
      const parameters = declaration.parameters.map((each) => checker.textOf(each.span));
      const list = `(${parameters.join(", ")})`;
      const code =
        declaration.kind === "event"
          ? `event ${name.text}${list}`
          : headText(checker, declaration, list);
      return { ...named, code, parameters };
    }
  }
}

function headText(checker: Checker, routine: Ast.RoutineDeclaration, parameters: string): string {
  const { role, name, isPrivate, typeParameters, result } = routine;
  if (role === "constructor") return name.text + parameters;
  const generics = typeParameters.map(({ span }) => checker.textOf(span)).join(", ");
  const resultName = result?.name ? `${result.name.text} : ` : "";
  return [
    `${isPrivate ? "private " : ""}${role} ${name.text}`,
    generics && `[${generics}]`,
    parameters,
    result ? ` returns ${resultName}${checker.textOf(result.type.span)}` : "",
  ].join("");
}
