import { type ReactElement, Suspense, lazy } from "react";
import type { RecipeOfferProps } from "./recipe-disclosure.tsx";

const Disclosure = lazy(async () => ({
  default: (await import("./recipe-disclosure.tsx")).RecipeDisclosure,
}));

/** A button that unfolds how to run what the scheduler has no single expression for. */
export function RecipeOffer(props: RecipeOfferProps): ReactElement {
  return (
    <Suspense>
      <Disclosure {...props} />
    </Suspense>
  );
}
