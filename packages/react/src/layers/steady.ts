// Ends the loop of `layers={[new Blob([bytes])]}`: opening renders the parent, which makes another Blob, which opens.
import type { LayerOptions } from '@roentgen/objects';
import { type CopyWatcher, watchForCopies } from '../hooks/copy-watcher.ts';
import { isSameInput, snapshotOf } from '../hooks/use-stable-input.ts';

const DATA_NAMES = ['file', 'labels', 'probabilities'] as const;

interface Watched {
  watcher?: CopyWatcher;
  given: unknown;
  open: unknown;
}

/** Gives layers with the data that is open, in place of one more copy of it. `again` asks for another look. */
export function steadier(again: () => void): (layers: LayerOptions[]) => LayerOptions[] {
  const watched: Watched[] = [];
  return (layers) => {
    watched.length = Math.min(watched.length, layers.length);
    return layers.map((options, at) => {
      const name = DATA_NAMES.find((each) => options[each]) ?? 'file';
      const data = snapshotOf(options[name]);
      watched[at] ??= { given: data, open: data };
      const place = watched[at];
      // A new view of the same memory would compare equal, however that has changed.
      if (isSameInput(place.open, data)) return options;
      if (!place.watcher) {
        watchForCopies((watcher) => {
          const isFirst = !place.watcher;
          place.watcher = watcher;
          if (!isFirst) again();
        });
      }
      if (!place.watcher?.holds(data)) place.open = data;
      if (!isSameInput(place.given, data)) place.watcher?.see(data, place.open);
      place.given = data;
      return { ...options, [name]: place.open };
    });
  };
}
