import { type ReactElement, Suspense, lazy } from "react";
import type { PhraseOfferProps } from "./phrase-offer.tsx";

const PhraseOffer = lazy(async () => ({
  default: (await import("./phrase-offer.tsx")).PhraseOffer,
}));

export function PhraseAdvice(props: PhraseOfferProps): ReactElement {
  return (
    <div data-spoken>
      <Suspense>
        <PhraseOffer {...props} />
      </Suspense>
    </div>
  );
}
