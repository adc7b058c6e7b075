import { type ComponentProps, type ReactElement, useImperativeHandle, useRef } from 'react';
import { useDefaultSize } from '../../hooks/use-default-size.ts';
import { useBeforePaint } from '../../hooks/use-latest.ts';
import { withRef } from '../../with-ref.ts';
import { baseStyles } from './base-styles.ts';

/** A function, so that bundlers can drop the text along with a part that is not used. */
export type Styles = () => string;

export type RootProps<Own extends string = never> = Omit<ComponentProps<'div'>, Own>;

const NO_ELEMENT = { current: null };

const sheets = /* @__PURE__ */ new WeakMap<Node, Map<Styles, CSSStyleSheet>>();

/** A constructed sheet needs no import, reaches into a shadow root or an iframe, and is allowed by a strict CSP. */
function adopt(element: HTMLElement, styles: Styles): void {
  const root = element.getRootNode() as Document | ShadowRoot;
  const view = element.ownerDocument.defaultView;
  if (!view || !root.adoptedStyleSheets) return;
  const made = sheets.get(root) ?? new Map<Styles, CSSStyleSheet>();
  let sheet = made.get(styles);
  if (!sheet) {
    sheet = new view.CSSStyleSheet();
    sheet.replaceSync(styles());
    sheets.set(root, made.set(styles, sheet));
  }
  if (!root.adoptedStyleSheets.includes(sheet)) root.adoptedStyleSheets = [...root.adoptedStyleSheets, sheet];
}

export const classes = (...names: (string | false | undefined)[]): string => names.filter(Boolean).join(' ');

interface PartProps extends RootProps {
  name: string;
  styles: Styles;
  /** It fills its container, as a viewport does. */
  fills?: boolean;
}

/** The root element of a part. Its own rules are written in `:where()`, so that the user's class wins. */
export const Part = /* @__PURE__ */ withRef(function Part({
  name,
  styles,
  fills,
  className,
  style,
  ref,
  ...rest
}: PartProps): ReactElement {
  const root = useRef<HTMLDivElement>(null);
  const all = classes('roentgen', `roentgen-${name}`, className);
  useImperativeHandle(ref, () => root.current as HTMLDivElement, []);
  useBeforePaint(() => {
    for (const each of [baseStyles, styles]) if (root.current) adopt(root.current, each);
  }, [styles]);
  const { flex, minWidth } = useDefaultSize(fills ? root : NO_ELEMENT, all, style);
  return <div {...rest} ref={root} className={all} style={flex ? { flex, minWidth, ...style } : style} />;
});
