import type { ReactElement } from 'react';
import { useLazyOverlay } from '../../hooks/use-lazy-overlay.tsx';
import { useViewportStore } from '../../hooks/use-viewport.ts';
import { lazy } from '../../lazy.ts';
import type { ViewportStore } from '../../store/types.ts';
import { theme } from '../../theme.ts';
import { withRef } from '../../with-ref.ts';
import { Part, type RootProps } from '../base/part.tsx';
import { usePartLabels } from '../base/use-part-labels.ts';
import type { Archive } from '../saving/store-file.ts';

export interface SegmentEditorProps extends RootProps<'children'> {
  /** The viewport whose label map is edited. A child of a viewport needs none. */
  store?: ViewportStore;
  /** A DICOMweb client. With one, there is a button that stores the segmentation there. */
  archive?: Archive;
}

const body = /* @__PURE__ */ lazy(() => import('./editor-body.tsx'));

const styles = (): string =>
  `:where(.roentgen-segment-editor) { position: relative; overflow: auto; background: ${theme.surface} }`;

/** The segmenting tools, the brush's settings and the segments of a viewport's label map, to open and to save. */
export const SegmentEditor = /* @__PURE__ */ withRef(function SegmentEditor({
  store: given,
  archive,
  ...rest
}: SegmentEditorProps): ReactElement {
  const store = useViewportStore(given);
  const labels = usePartLabels();
  const content = useLazyOverlay(body, true, ({ EditorBody }) => <EditorBody {...{ store, archive }} />);
  return (
    <Part
      role="group"
      aria-label={labels.segmentEditor}
      data-roentgen-control=""
      {...rest}
      name="segment-editor"
      styles={styles}
    >
      {content}
    </Part>
  );
});
