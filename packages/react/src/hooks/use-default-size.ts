import { type CSSProperties, type RefObject, useState } from 'react';
import { useBeforePaint } from './use-latest.ts';

const isSet = (value: unknown): boolean => !!value && value !== 'auto';

/**
 * The width and height that fill the container, and in a flex container the room that its siblings leave. What the
 * element's class sets is left out: an inline style would always win over it.
 */
export function useDefaultSize(
  ref: RefObject<HTMLElement | null>,
  className?: string,
  style?: CSSProperties,
): CSSProperties {
  const [own, setOwn] = useState<CSSProperties>({ width: '100%', height: style?.aspectRatio ? undefined : '100%' });
  // Which rules `style` states. Their values may change with each frame of an animation.
  const stated = Object.entries(style ?? {})
    .map(([name, value]) => value !== undefined && name + (value === '100%'))
    .join();

  useBeforePaint(() => {
    const root = ref.current;
    if (!root) return;
    // A strict CSP ignores the style attributes of server-rendered HTML, but lets a script set the same.
    if (root.style.length === 0) {
      for (const element of [root, ...root.querySelectorAll<HTMLElement>('[style]')]) {
        element.style.cssText = element.getAttribute('style') ?? '';
      }
    }
    // Our own rules are lifted. With no box, the computed style says 'auto' and not what that came to.
    const lifted = (Object.keys(own) as (keyof CSSProperties & keyof CSSStyleDeclaration)[]).filter(
      (name) => style?.[name] === undefined,
    );
    const before = Object.fromEntries([...lifted, 'display' as const].map((name) => [name, root.style[name]]));
    Object.assign(root.style, Object.fromEntries(lifted.map((name) => [name, ''])), { display: 'none' });
    const { width, height, aspectRatio, flex, minWidth } = getComputedStyle(root);
    Object.assign(root.style, before);

    const parent = root.parentElement && getComputedStyle(root.parentElement);
    const inRow = !parent?.flexDirection.startsWith('column');
    const length = inRow ? width : isSet(aspectRatio) ? aspectRatio : height;
    const inOneLine = parent?.display.endsWith('flex') && !parent.flexWrap.startsWith('wrap');
    const takesRest = inOneLine && flex === '0 1 auto' && (!isSet(length) || length === '100%');
    setOwn({
      ...(!(className && isSet(width)) && { width: '100%' }),
      ...(!(className && (isSet(height) || isSet(aspectRatio))) && !style?.aspectRatio && { height: '100%' }),
      ...(takesRest && { flex: '1 1 0%' }),
      // A long text beside it would otherwise leave it nothing.
      ...(takesRest && inRow && !Number.parseFloat(minWidth) && { minWidth: 'min(160px, 20%)' }),
    });
  }, [className, stated]);

  return own;
}
