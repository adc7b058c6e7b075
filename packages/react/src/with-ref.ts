import { forwardRef, version } from 'react';

/** Gives a component its `ref` as a prop in React 18 too. */
export const withRef = <Component extends (props: never) => unknown>(render: Component): Component =>
  version.startsWith('18.')
    ? (Object.assign(
        forwardRef((props, ref) => render({ ...props, ref } as never) as null),
        { displayName: render.name },
      ) as unknown as Component)
    : render;
