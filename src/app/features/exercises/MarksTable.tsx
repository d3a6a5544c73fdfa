import { memo, type ReactNode } from "react";
import type { Mark } from "../../../exercise/grading/grade-answers.ts";
import { printable } from "../../../text/printable.ts";
import { TextWithCode } from "../../widgets/controls/TextWithCode.tsx";

export function MarksTable({
  title,
  marks,
}: {
  readonly title: string;
  readonly marks: readonly Mark[];
}): ReactNode {
  return (
    <table className="marks">
      <caption>Marks for {title}</caption>
      <thead>
        <tr>
          {["Name", "Result", "Points", "Feedback"].map((head) => (
            <th key={head} scope="col">
              {head}
            </th>
          ))}
        </tr>
      </thead>
      <tbody>
        {marks.map((mark, index) => (
          <MarkRow key={index} mark={mark} />
        ))}
      </tbody>
    </table>
  );
}

const MarkRow = memo(function MarkRow({ mark }: { readonly mark: Mark }): ReactNode {
  const { name, passed, points, of, feedback } = mark;
  return (
    <tr>
      <th scope="row">{printable(name)}</th>
      <td data-passed={passed}>{passed ? "Passed" : "Not passed"}</td>
      <td>
        {points} of {of}
      </td>
      <td>
        <TextWithCode text={feedback.replace(/^Passed\. ?/, "")} />
      </td>
    </tr>
  );
});
