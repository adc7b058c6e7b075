import { type CSSProperties, type RefObject, useState } from 'react';
import { useBeforePaint } from './use-latest.ts';

/**
 * The width and height that fill the container, but for those that the element's class sets: an inline style would
 * always win over it.
 */
export function useDefaultSize(
  ref: RefObject<HTMLElement | null>,
  className?: string,
  style?: CSSProperties,
): CSSProperties {
  const [hasWidth, setHasWidth] = useState(false);
  const [hasHeight, setHasHeight] = useState(false);

  useBeforePaint(() => {
    const root = ref.current;
    if (!root) return;
    // A strict CSP ignores the style attributes of server-rendered HTML, but lets a script set the same.
    if (root.style.length === 0) {
      for (const element of [root, ...root.querySelectorAll<HTMLElement>('[style]')]) {
        element.style.cssText = element.getAttribute('style') ?? '';
      }
    }
    const { width, height, display } = root.style;
    // With no box, the computed style says 'auto' and not what that came to.
    if (className) Object.assign(root.style, { width: '', height: '', display: 'none' });
    const computed = className ? getComputedStyle(root) : undefined;
    const isSet = (value?: string): boolean => !!value && value !== 'auto';
    setHasWidth(isSet(computed?.width));
    setHasHeight(isSet(computed?.height) || isSet(computed?.aspectRatio));
    Object.assign(root.style, { width, height, display });
  }, [className]);

  return { width: hasWidth ? undefined : '100%', height: hasHeight || style?.aspectRatio ? undefined : '100%' };
}
