import type { Point } from '@roentgen/image';
import { distance, shapeOf } from '@roentgen/measure';
import type { Measurement } from '@roentgen/render';
import type { Tool, ToolEvent } from '../input/tool.ts';
import { transformOf } from '../store/state.ts';
import type { ViewportStore } from '../store/types.ts';
import { takeBackPoint } from './draw-tool.ts';
import { changeable, clickPixels, commit, idAt, moved, numberAt, withLabelAt, withVertex } from './edits.ts';

/** What a drag by some way in the image makes of a measurement, which depends on the part that was pressed. */
function dragOf(
  original: Measurement,
  { store, frame, nativeEvent: { target } }: ToolEvent,
): (by: Point) => Measurement {
  const { shapes, shown } = store.getState();
  const shape = shapeOf(original, shapes);
  if (shown && (target as Element).hasAttribute('data-label')) {
    const [left, top, width, height] = ['x', 'y', 'width', 'height'].map((name) => numberAt(target, name) ?? 0);
    const { x, y } = transformOf(shown).toImage({ x: left + width / 2, y: top + height / 2 });
    return (by) => withLabelAt(original, { x: x + by.x, y: y + by.y });
  }
  const edge = numberAt(target, 'data-edge-handle');
  const from = edge === undefined ? original : withVertex(original, edge);
  const handle = edge === undefined ? numberAt(target, 'data-handle') : (edge + 1) % from.points.length;
  return (by) => moved(from, shape, { handle, by, frame });
}

/** Selects the measurement under the pointer, and drags it, its text or one of its handles. */
export const editTool: Tool = {
  start(event) {
    const { store, image: from, screen: origin, nativeEvent } = event;
    const id = idAt(nativeEvent.target);
    const original = changeable(store, id);
    store.setState({ selectedId: id ?? null, draft: original ?? null });
    if (!original) return;
    const draggedBy = dragOf(original, event);
    let dragged = false;
    return {
      move({ image, screen }) {
        dragged ||= distance(screen, origin) >= clickPixels(nativeEvent) / 2;
        // The draft goes when the frame changes under the drag.
        if (!dragged || !store.getState().draft) return;
        store.setState({ draft: draggedBy({ x: image.x - from.x, y: image.y - from.y }) });
      },
      end() {
        const { draft } = store.getState();
        if (draft && dragged) commit(store, draft);
        else store.setState({ draft: null });
      },
      cancel: () => store.setState({ draft: null }),
    };
  },
};

/** What Delete does: takes back a point of the shape that is being drawn, or else removes the selected one. */
export function deleteSelected(store: ViewportStore): boolean {
  if (takeBackPoint(store)) return true;
  const { selectedId, deleteMeasurement } = store.getState();
  const selected = changeable(store, selectedId);
  if (!selected) return false;
  store.setState({ draft: null });
  deleteMeasurement(selected.id);
  return true;
}
