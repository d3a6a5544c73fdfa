import { useState, type ReactNode } from "react";
import { grouped } from "../../../text/words.ts";
import { withDates } from "../../model/steps/times.ts";
import { Button } from "../../widgets/controls/Button.tsx";
import { Change, PlaceName } from "../../widgets/results/Change.tsx";
import { placesToShow, type PlaceChange } from "./changes.ts";

const FIRST_PAGE = 12;
const PAGE = 200;

/** Each place with its contents. What the selected step changed stands out. */
export function Places({ places }: { readonly places: readonly PlaceChange[] }): ReactNode {
  const [limit, setLimit] = useState(FIRST_PAGE);
  return (
    <>
      <ul className="places">
        {placesToShow(places, limit).map(({ place, contents, before, isEmpty }) => (
          <li
            key={place}
            data-changed={before !== undefined}
            data-empty={isEmpty}
            title={withDates(place, contents) === contents ? undefined : contents}
          >
            <PlaceName name={place} />{" "}
            <Change
              before={before && withDates(place, before)}
              after={withDates(place, contents)}
            />
            {before !== undefined && <span className="visually-hidden">, changed</span>}
          </li>
        ))}
      </ul>
      {places.length > limit && (
        <Button look="quiet" onClick={() => setLimit(limit + PAGE)}>
          Show more of the other {grouped(places.length - limit)}
        </Button>
      )}
    </>
  );
}
