import type {
  Component,
  Contract,
  Import,
  Library,
  Module,
  TypeDeclaration,
  Typed,
} from "./ast.ts";
import { after, all, child, find, nameOf, type Node } from "./node.ts";
import { readBinding, readExpression } from "./read-expressions.ts";
import { readBody } from "./read-statements.ts";
import { readType, readTyped } from "./read-types.ts";

export function readModule(file: Node): Module {
  const header = child(file, 0);
  const [library, contract] = [find(file, "Library"), find(file, "Contract")];
  return {
    kind: "module",
    version: nameOf(child(header, 1)),
    imports: all(header, "Import").map(readImport),
    library: library && readLibrary(library),
    contract: contract && readContract(contract),
  };
}

function readImport(node: Node): Import {
  const namespace = after(node, "as");
  return { library: nameOf(child(node, 0)), namespace: namespace && nameOf(namespace) };
}

function readLibrary(node: Node): Library {
  const entries = node.children
    .slice(2)
    .map((entry) => (entry.kind === "Definition" ? readBinding(entry) : readDeclaration(entry)));
  return { name: nameOf(child(node, 1)), entries };
}

function readDeclaration(node: Node): TypeDeclaration {
  const constructors = all(node, "ConstructorDeclaration").map((each) => ({
    name: nameOf(child(each, 1)),
    fields: each.children.slice(3).map(readType),
  }));
  return { name: nameOf(child(node, 1)), constructors };
}

function readContract(node: Node): Contract {
  const constraint = find(node, "Constraint");
  return {
    name: nameOf(child(node, 1)),
    parameters: parametersOf(node),
    constraint: constraint && readExpression(child(constraint, 1)),
    fields: all(node, "Field").map((field) => ({
      ...readTyped(field),
      value: readExpression(child(field, -1)),
    })),
    components: all(node, "Transition", "Procedure").map(readComponent),
  };
}

function readComponent(node: Node): Component {
  const result = after(node, ":");
  return {
    kind: node.kind === "Transition" ? "transition" : "procedure",
    name: nameOf(child(node, 1)),
    parameters: parametersOf(node),
    result: result && readType(result),
    body: readBody(node),
  };
}

function parametersOf(node: Node): Typed[] {
  return all(child(node, 2), "Parameter").map(readTyped);
}
