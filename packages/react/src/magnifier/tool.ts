import type { Tool, ToolEvent } from '../input/tool.ts';

const move = ({ store, screen, nativeEvent }: ToolEvent): void =>
  store.setState({ lens: { at: screen, touch: nativeEvent.pointerType === 'touch' } });

/** Only says where the lens is. The code that draws it is fetched on first need. */
export const magnifier: Tool = {
  cursor: 'zoom-in',
  ignoresMeasurements: true,
  start(event) {
    const end = (): void => event.store.setState({ lens: undefined });
    move(event);
    return { move, end, cancel: end };
  },
  activate: (store) => store.setState({ lens: { keys: true } }),
};
