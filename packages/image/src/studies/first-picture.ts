// A picture to look at while the rest of a listing is read.
import type { DicomFile } from '@roentgen/core';
import { expectFrame } from '../decoding/decode.ts';
import { isPlainScan } from '../scans.ts';
import { cachedFrames, madeBy } from '../stack.ts';
import type { Frame } from '../types.ts';
import type { Member } from './series.ts';

/** Headers that are read while the picture is awaited. With its own request, they fit an origin's six connections. */
const FIRST_FILES = 4;
/** The longest that the other headers wait. */
const HEAD_START_MS = 300;
const MOST_TRIES = 3;

export interface FirstPictureOption {
  /** Given the first frame of the first scan whose header is read. Where it lies in its stack is not known by then. */
  onFirstPicture?(frame: Frame): void;
}

export interface FirstPicture {
  /** Runs the reading of a header in its turn: the first few at once, and the rest once the picture has come. */
  inTurn<Result>(read: () => Promise<Result>): Promise<Result>;
  /** Takes a file's first frame if none is taken yet. Gives an `open` through which it is not decoded a second time. */
  offer(file: DicomFile, open: Member['open']): Member['open'];
}

export function firstPicture(show: (frame: Frame) => void, signal: AbortSignal | undefined): FirstPicture {
  let [started, finished, tries] = [0, 0, 0];
  let taken = false;
  let release = (): void => {};
  let released: Promise<void> | undefined;
  let isReleased = false;

  function letRestGo(): void {
    isReleased = true;
    release();
  }

  function restMayGo(): Promise<void> {
    released ??= new Promise((resolve) => {
      const timer = setTimeout(letRestGo, HEAD_START_MS);
      release = () => {
        clearTimeout(timer);
        resolve();
      };
    });
    return released;
  }

  return {
    async inTurn(read) {
      if (++started > FIRST_FILES && !isReleased) await restMayGo();
      return read().finally(() => {
        if (++finished === FIRST_FILES && !taken) letRestGo();
      });
    },
    offer(file, open) {
      if (taken || tries >= MOST_TRIES || !file.hasPixelData || !isPlainScan(file.dataset)) return open;
      taken = true;
      tries++;
      expectFrame(file.dataset.transferSyntax);
      const first = cachedFrames({ frameCount: 1, read: async (_, demand) => (await open(demand)).read(0, demand) });
      let unclaimed = true;
      first(0, { signal })
        .then(show, () => {
          // The fault is reported if the reader comes to this file.
          taken = unclaimed = false;
        })
        .finally(letRestGo);
      const claim = madeBy((_, request) => first(0, { signal: request.signal, cache: false }));
      return async (demand) => {
        if (!unclaimed) return open(demand);
        return {
          tags: async () => (await open(demand)).tags(),
          async read(index, reading) {
            if (index > 0) return (await open(reading)).read(index, reading);
            unclaimed = false;
            return claim(index, reading);
          },
        };
      };
    },
  };
}
