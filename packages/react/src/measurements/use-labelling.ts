import { findShape } from '@roentgen/measure';
import { type RefObject, useEffect } from 'react';
import { useStore } from '../hooks/use-store.ts';
import { changeable, clickPixels, hasVertices, idAt, numberAt, viewportOf, withoutVertex } from './edits.ts';

const DOUBLE_TAP_MS = 400;

interface Press {
  event: PointerEvent;
  id?: string | null;
  handle?: number;
}

const apart = (a: PointerEvent, b: PointerEvent): number => Math.hypot(a.clientX - b.clientX, a.clientY - b.clientY);

/** F2, a double click or a double tap asks for a label. On a vertex, the last two remove that. */
export function useLabelling(
  svg: RefObject<SVGSVGElement | null>,
  editable: boolean,
  label: (id: string) => void,
): void {
  const store = useStore();
  useEffect(() => {
    const root = editable && svg.current && viewportOf(svg.current);
    if (!root) return;
    // A double click goes to the viewport, which has captured the pointer, so the press tells what was hit.
    let pressed: Press | undefined;
    let tapped: Press | undefined;

    function twice({ id, handle }: Press): void {
      const { shapes, saveMeasurement } = store.getState();
      const measurement = changeable(store, id);
      const shape = measurement && findShape(measurement.type, shapes);
      if (!shape) return;
      if (handle === undefined || !hasVertices(shape)) label(measurement.id);
      else saveMeasurement(withoutVertex(measurement, shape, handle));
    }

    const listening = new AbortController();
    const on = <Type extends keyof HTMLElementEventMap>(
      type: Type,
      listener: (event: HTMLElementEventMap[Type]) => void,
    ) => {
      root.addEventListener(type, listener);
      listening.signal.addEventListener('abort', () => root.removeEventListener(type, listener));
    };
    on('pointerdown', (event) => {
      const { target } = event;
      pressed = store.getState().draft
        ? undefined
        : { event, id: idAt(target), handle: numberAt(target, 'data-handle') };
    });
    on('dblclick', () => pressed && pressed.event.pointerType !== 'touch' && twice(pressed));
    // Not every browser makes a double click of two taps.
    on('pointerup', (event) => {
      const [first, reach] = [tapped, clickPixels(event)];
      tapped =
        pressed && event.pointerType === 'touch' && apart(pressed.event, event) < reach / 2 ? pressed : undefined;
      if (!first || !tapped || first.id !== tapped.id || apart(first.event, event) > 2 * reach) return;
      if (tapped.event.timeStamp - first.event.timeStamp > DOUBLE_TAP_MS) return;
      twice(tapped);
      tapped = undefined;
    });
    on('keydown', ({ key }) => {
      const selected = key === 'F2' && changeable(store, store.getState().selectedId);
      if (selected) label(selected.id);
    });
    return () => listening.abort();
  }, [svg, editable, store, label]);
}
