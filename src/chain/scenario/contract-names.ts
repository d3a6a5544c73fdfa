import { isSolidity } from "../../text/source-file.ts";

interface Named {
  readonly name: string;
  readonly file: string;
}

/** Of contracts with one name, those that it can mean. Beside its twin, Psamathe keeps the name. */
function meantByName<Contract extends Named>(namesakes: readonly Contract[]): readonly Contract[] {
  const inPsamathe = namesakes.filter(({ file }) => !isSolidity({ name: file }));
  return inPsamathe.length === 1 ? inPsamathe : namesakes;
}

export function qualifiedName({ file, name }: Named): string {
  return `${file}:${name}`;
}

/** The contracts that a `deploy` step can mean. It fits the program if there is exactly one. */
export function contractsCalled<Contract extends Named>(
  written: string,
  contracts: readonly Contract[],
): readonly Contract[] {
  return meantByName(
    contracts.filter(
      (each) =>
        each.name === written ||
        `/${qualifiedName(each)}`.replaceAll("\\", "/").endsWith(`/${written}`),
    ),
  );
}
