import { type ReactElement, useState } from 'react';
import { toError } from '../../engine/errors.ts';
import { useFullLabels } from '../../labels.ts';

export interface Task {
  busy: boolean;
  /** Runs some work. A text that it gives is shown when it is done, and so is its failure. */
  // biome-ignore lint/suspicious/noConfusingVoidType: work that has nothing to say returns nothing
  run(work: () => Promise<string | void>): void;
  /** How the last work ended. */
  outcome: ReactElement;
}

/** Saving, storing or loading, for a part's buttons. The work goes on if its panel is closed. */
export function useTask(): Task {
  const labels = useFullLabels();
  const [{ busy = false, text, error }, setState] = useState<{ busy?: boolean; text?: string; error?: Error }>({});
  return {
    busy,
    run(work) {
      setState({ busy: true });
      work().then(
        (said) => setState({ text: said || undefined }),
        (thrown) => setState({ error: toError(thrown) }),
      );
    },
    outcome: (
      <>
        {error && (
          <p role="alert" className="roentgen-error roentgen-outcome">
            {labels.errorMessage(error)}
          </p>
        )}
        <p role="status" className="roentgen-muted roentgen-outcome">
          {text}
        </p>
      </>
    ),
  };
}
