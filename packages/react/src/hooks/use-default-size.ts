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
  const [hasWidth, setHasWidth] = useState(false);
  const [hasHeight, setHasHeight] = useState(false);
  const [flexAxis, setFlexAxis] = useState<'row' | 'column'>();

  useBeforePaint(() => {
    const root = ref.current;
    if (!root) return;
    // A strict CSP ignores the style attributes of server-rendered HTML, but lets a script set the same.
    if (root.style.length === 0) {
      for (const element of [root, ...root.querySelectorAll<HTMLElement>('[style]')]) {
        element.style.cssText = element.getAttribute('style') ?? '';
      }
    }
    const { cssText } = root.style;
    // With no box, the computed style says 'auto' and not what that came to.
    if (className) root.style.cssText = 'display: none';
    const { width, height, aspectRatio, flex, minWidth } = className
      ? getComputedStyle(root)
      : ({} as CSSStyleDeclaration);
    root.style.cssText = cssText;
    setHasWidth(isSet(width));
    setHasHeight(isSet(height) || isSet(aspectRatio));

    const parent = root.parentElement && getComputedStyle(root.parentElement);
    const axis = parent?.flexDirection.startsWith('column') ? 'column' : 'row';
    const size =
      axis === 'row'
        ? (style?.width ?? width)
        : (style?.height ?? style?.aspectRatio ?? (isSet(aspectRatio) ? aspectRatio : height));
    const hasOwnRules =
      (isSet(size) && size !== '100%') ||
      (isSet(flex) && flex !== '0 1 auto') ||
      Number.parseFloat(minWidth) > 0 ||
      Object.keys(style ?? {}).some((name) => name.startsWith('flex'));
    const inOneLine = parent?.display.endsWith('flex') && !parent.flexWrap.startsWith('wrap');
    setFlexAxis(inOneLine && !hasOwnRules ? axis : undefined);
  }, [className, Object.keys(style ?? {}).join(), style?.width === '100%', style?.height === '100%']);

  return {
    width: hasWidth ? undefined : '100%',
    height: hasHeight || style?.aspectRatio ? undefined : '100%',
    ...(flexAxis && { flex: '1 1 0%' }),
    // A long text beside it would otherwise leave it nothing.
    ...(flexAxis === 'row' && { minWidth: 'min(160px, 20%)' }),
  };
}
