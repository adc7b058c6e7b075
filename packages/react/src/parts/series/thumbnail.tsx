import { type OpenOptions, openStack, type StackInput } from '@roentgen/image';
import { type RgbaImage, renderView } from '@roentgen/render';
import { type ReactElement, type RefObject, useEffect, useRef, useState } from 'react';
import { toError } from '../../engine/errors.ts';
import { useBeforePaint } from '../../hooks/use-latest.ts';
import { useOpenOptions } from '../../hooks/use-open-options.ts';
import { useStableInput } from '../../hooks/use-stable-input.ts';
import { clampFrame } from '../../store/state.ts';
import { theme } from '../../theme.ts';
import { withRef } from '../../with-ref.ts';
import { Icon } from '../base/icons.tsx';
import { Part, type RootProps } from '../base/part.tsx';
import { usePartLabels } from '../base/use-part-labels.ts';

export interface ThumbnailProps extends RootProps<'children'> {
  /** Anything that a viewport takes. */
  file?: StackInput | null;
  /** From 0. The middle one by default. */
  frame?: number;
  /** The side of its square, in CSS pixels. */
  size?: number;
  /** As a viewport takes them. */
  openOptions?: Omit<OpenOptions, 'signal'>;
}

const styles = (): string => `
:where(.roentgen-thumbnail) {
  display: inline-grid; flex: none; place-items: center; position: relative; overflow: hidden; border-radius: 4px;
  background: ${theme.background}; color: ${theme.warning}; vertical-align: top;
}
.roentgen-thumbnail canvas { position: absolute; inset: 0; width: 100%; height: 100%; object-fit: contain }
`;

/** Whether an element has been scrolled into view yet. */
function useSeen(ref: RefObject<HTMLElement | null>): boolean {
  const [seen, setSeen] = useState(false);
  useEffect(() => {
    if (seen || !ref.current) return;
    if (typeof IntersectionObserver === 'undefined') return setSeen(true);
    const observer = new IntersectionObserver((entries) => setSeen(entries.some((entry) => entry.isIntersecting)));
    observer.observe(ref.current);
    return () => observer.disconnect();
  }, [ref, seen]);
  return seen;
}

/** A small still picture. Nothing is read until it is scrolled into view, and viewports' frames are read first. */
export const Thumbnail = /* @__PURE__ */ withRef(function Thumbnail({
  file,
  frame,
  size = 96,
  openOptions,
  style,
  ...rest
}: ThumbnailProps): ReactElement {
  const labels = usePartLabels();
  const input = useStableInput(file);
  const canvas = useRef<HTMLCanvasElement>(null);
  const seen = useSeen(canvas);
  const options = useOpenOptions(input, openOptions);
  const [outcome, setOutcome] = useState<{ input: StackInput; frame?: number; picture?: RgbaImage; error?: Error }>();
  const { picture, error } = outcome?.input === input && outcome.frame === frame ? outcome : {};

  useEffect(() => {
    if (!input || !seen) return;
    const controller = new AbortController();
    const { signal } = controller;
    const maxSize = Math.ceil(size * (globalThis.devicePixelRatio || 1));
    async function draw(source: StackInput): Promise<RgbaImage> {
      const stack = await openStack(source, { ...options(), signal });
      const index = clampFrame(frame ?? stack.frameCount >> 1, stack);
      return renderView(await stack.frame(index, { signal, priority: 'prefetch', previewSize: maxSize }), { maxSize });
    }
    draw(input).then(
      (drawn) => signal.aborted || setOutcome({ input, frame, picture: drawn }),
      (thrown) => signal.aborted || setOutcome({ input, frame, error: toError(thrown) }),
    );
    return () => controller.abort();
  }, [input, frame, size, seen, options]);

  useBeforePaint(() => {
    if (!canvas.current) return;
    Object.assign(canvas.current, { width: picture?.width ?? 0, height: picture?.height ?? 0 });
    // jsdom has no canvas to draw on, and says so loudly if asked.
    if (!picture || typeof ImageData === 'undefined') return;
    canvas.current.getContext('2d')?.putImageData(new ImageData(picture.data, picture.width), 0, 0);
  }, [picture]);

  const failure = error && labels.errorMessage(error);
  return (
    <Part
      role="img"
      aria-label={failure ?? labels.thumbnail}
      title={failure}
      {...rest}
      name="thumbnail"
      styles={styles}
      data-status={!input ? 'empty' : error ? 'error' : picture ? 'ready' : 'loading'}
      style={{ width: size, height: size, ...style }}
    >
      <canvas ref={canvas} />
      {error && <Icon name="report" />}
    </Part>
  );
});
