import { type Dataset, formatTag, tagName } from '@roentgen/core';
import { type KeyboardEvent, type ReactElement, useEffect, useId, useMemo, useRef, useState } from 'react';
import { useControlled } from '../../hooks/use-controlled.ts';
import { useBeforePaint } from '../../hooks/use-latest.ts';
import { theme } from '../../theme.ts';
import { withRef } from '../../with-ref.ts';
import { tint } from '../base/base-styles.ts';
import { Icon } from '../base/icons.tsx';
import { Part, type RootProps } from '../base/part.tsx';
import { joinWithDots } from '../base/text.ts';
import { type AllLabels, usePartLabels } from '../base/use-part-labels.ts';
import {
  creatorOf,
  hasChildren,
  isPrivate,
  listRows,
  rootsOf,
  searchTags,
  type TagNode,
  VALUE_LENGTH,
  valueText,
} from './tag-tree.ts';
import { useRowsInView } from './use-rows-in-view.ts';

export interface TagBrowserProps extends RootProps<'children'> {
  /** An image's or a frame's `dataset`, or one from `parse`. After editing it, pass its `clone()`. */
  dataset?: Dataset | null;
  /** The text of the search field. */
  query?: string;
  defaultQuery?: string;
  onQueryChange?(query: string): void;
}

const ROW_HEIGHT = 42;
const NONE: ReadonlySet<string> = /* @__PURE__ */ new Set();

const styles = (): string => `
:where(.roentgen-tag-browser) { display: flex; flex-direction: column; height: 100%; min-height: 0; background: ${theme.surface} }
.roentgen-tag-search { display: flex; align-items: center; gap: 8px; padding: 8px 10px; white-space: nowrap }
.roentgen-tag-search input { flex: 1 }
.roentgen-tag-search :empty:not(input) { position: absolute }
.roentgen-tag-rows { flex: 1 1 auto; overflow: hidden auto; overflow-anchor: none; contain: strict; contain-intrinsic-height: 420px }
.roentgen-tag {
  display: grid; grid-template: auto auto / 18px minmax(0, 1fr) auto; align-content: center; column-gap: 4px;
  height: ${ROW_HEIGHT}px; padding-inline-end: 10px; border-top: 1px solid ${tint(theme.border, 45)}; cursor: default;
}
@media (hover: hover) { .roentgen-tag:hover { background: ${tint(theme.text, 5)} } }
.roentgen-tag[aria-selected=true] { background: ${tint(theme.accent, 12)} }
.roentgen-tag[aria-expanded] { cursor: pointer }
.roentgen-tag > :first-child { grid-row: span 2; align-self: center; display: flex; color: ${theme.muted} }
.roentgen-tag[aria-expanded=true] svg { rotate: 90deg }
.roentgen-tag code { color: ${theme.muted}; font: .92em/1.5 ui-monospace, monospace; white-space: pre }
.roentgen-tag bdi { grid-column: 2 / -1; text-align: match-parent }
.roentgen-tag-detail {
  flex: none; height: 6.4em; padding: 8px 12px; border-top: 1px solid ${theme.border}; overflow: auto; overflow-wrap: anywhere;
}
`;

function nameOf(node: TagNode, labels: AllLabels): string {
  const { element } = node;
  if (!element) return labels.sequenceItem(node.index + 1);
  return (
    tagName(element.tag) ?? (isPrivate(element) ? joinWithDots(labels.privateTag, creatorOf(node)) : labels.unknownTag)
  );
}

/** Every element of a dataset, as a tree that can be searched. Only the rows in view are rendered. */
export const TagBrowser = /* @__PURE__ */ withRef(function TagBrowser(props: TagBrowserProps): ReactElement {
  const { dataset, query: givenQuery, defaultQuery = '', onQueryChange, ...rest } = props;
  const labels = usePartLabels();
  const id = useId();
  const [query, setQuery] = useControlled(givenQuery, defaultQuery, onQueryChange);
  const roots = useMemo(() => (dataset ? rootsOf(dataset) : []), [dataset]);
  const search = useMemo(() => (query.trim() ? searchTags(roots, query) : undefined), [roots, query]);
  const [, setFinished] = useState<unknown>();
  useEffect(() => {
    let timer: ReturnType<typeof setTimeout>;
    const advance = (): void => {
      search?.advance();
      if (search?.finished) setFinished(search);
      else timer = setTimeout(advance);
    };
    if (search && !search.finished) timer = setTimeout(advance);
    return () => clearTimeout(timer);
  }, [search]);

  const [toggles, setToggles] = useState({ query, keys: NONE });
  const toggled = toggles.query === query ? toggles.keys : NONE;
  const finished = search?.finished;
  // `found` grows in place until the search has finished
  const { rows, isOpen } = useMemo(() => listRows(roots, toggled, search?.found), [roots, toggled, search, finished]);
  const [selectedKey, select] = useState<string>();
  const at = useMemo(() => (selectedKey ? rows.findIndex(({ key }) => key === selectedKey) : -1), [rows, selectedKey]);
  const selected: TagNode | undefined = rows[at];
  const scroller = useRef<HTMLDivElement>(null);
  const { first, end, height, top, pageRows, reveal } = useRowsInView(scroller, rows.length, ROW_HEIGHT);
  // The first selection opens the details, which take room from the rows.
  useBeforePaint(() => {
    if (at >= 0) reveal(at);
  }, [selectedKey]);

  function toggle(node: TagNode): void {
    const keys = new Set(toggled);
    if (!keys.delete(node.key)) keys.add(node.key);
    setToggles({ query, keys });
  }

  function onKeyDown(event: KeyboardEvent): void {
    const { key } = event;
    if (rows.length === 0 || event.altKey || event.ctrlKey || event.metaKey) return;
    const branch = selected && hasChildren(selected);
    const steps: Record<string, number> = { ArrowDown: 1, ArrowUp: -1, PageDown: pageRows, PageUp: -pageRows };
    const to = {
      Home: 0,
      End: rows.length - 1,
      ArrowRight: branch ? at + 1 : at,
      ArrowLeft: key === 'ArrowLeft' && selected?.parent ? rows.lastIndexOf(selected.parent, at) : at,
    }[key];
    if (branch && ['Enter', ' ', isOpen(selected) ? 'ArrowLeft' : 'ArrowRight'].includes(key)) toggle(selected);
    else if (to !== undefined || key in steps) {
      const index = Math.max(0, Math.min(rows.length - 1, to ?? at + steps[key]));
      select(rows[index].key);
      reveal(index);
    } else return;
    event.preventDefault();
  }

  const row = (node: TagNode): ReactElement => (
    // biome-ignore lint/a11y/useFocusableInteractive lint/a11y/useKeyWithClickEvents: the tree has the focus and the keys
    <div
      key={node.key}
      id={id + node.key}
      role="treeitem"
      className="roentgen-tag"
      aria-level={node.depth + 1}
      aria-posinset={node.index + 1}
      aria-setsize={node.siblings}
      aria-selected={node === selected}
      aria-expanded={hasChildren(node) ? isOpen(node) : undefined}
      style={{ paddingInlineStart: 2 + Math.min(node.depth, 12) * 10 }}
      onClick={() => {
        select(node.key);
        if (hasChildren(node)) toggle(node);
      }}
    >
      <span>{hasChildren(node) && <Icon name="next" size={18} />}</span>
      <span className="roentgen-line roentgen-muted">{nameOf(node, labels)}</span>
      {node.element && <code>{` ${formatTag(node.element.tag)} ${node.element.vr}`}</code>}
      {node.element && <bdi className="roentgen-line">{valueText(node.element, 200) || '\u00a0'}</bdi>}
    </div>
  );

  return (
    <Part {...rest} name="tag-browser" styles={styles}>
      <div className="roentgen-tag-search">
        <input
          type="search"
          className="roentgen-field"
          aria-label={labels.searchTags}
          placeholder={labels.searchTags}
          spellCheck={false}
          autoComplete="off"
          value={query}
          onChange={({ target }) => {
            setQuery(target.value);
            reveal(0);
          }}
        />
        <span role="status" className="roentgen-muted">
          {search && labels.tagsFound(search.matches, search.finished)}
        </span>
      </div>
      <div
        ref={scroller}
        className="roentgen-tag-rows"
        {...(rows.length > 0 && {
          role: 'tree',
          tabIndex: 0,
          'aria-label': labels.tags,
          'aria-activedescendant': at >= first && at < end ? id + selectedKey : undefined,
          onKeyDown,
        })}
      >
        {roots.length === 0 && <p className="roentgen-note">{labels.noTags}</p>}
        <div style={{ height, overflow: 'clip' }}>
          <div style={{ transform: `translateY(${top}px)` }}>{rows.slice(first, end).map(row)}</div>
        </div>
      </div>
      {selected && (
        // biome-ignore lint/a11y/noNoninteractiveTabindex: a long value scrolls, and has to be reached by keyboard
        <div className="roentgen-tag-detail" tabIndex={0}>
          <div className="roentgen-muted">
            {joinWithDots(
              selected.element && formatTag(selected.element.tag),
              selected.element?.keyword ?? nameOf(selected, labels),
            )}
          </div>
          <bdi>{selected.element && valueText(selected.element, VALUE_LENGTH)}</bdi>
        </div>
      )}
    </Part>
  );
});
