import type { ReactElement } from 'react';
import { useSelection } from '../hooks/use-store.ts';
import { CornerText, type CornerTextProps } from './corner-text.tsx';
import { FrameScrollbar } from './frame-scrollbar.tsx';
import { ColorBar, OrientationLetters, ScaleBar } from './guides.tsx';
import { ImageNotices } from './notices.tsx';

/** What a viewport with no children shows over the image. Text is left out where it would hide a small picture. */
export function DefaultOverlays(props: CornerTextProps): ReactElement {
  const [roomForText, roomForScale] = useSelection(({ shown }) => {
    // With no layout, as in jsdom, the size is 0.
    const [width, height] = [
      shown?.size.width || Number.POSITIVE_INFINITY,
      shown?.size.height || Number.POSITIVE_INFINITY,
    ];
    return [width >= 220 && height >= 160, width >= 340 && height >= 220];
  });
  return (
    <>
      {roomForText && <CornerText {...props} />}
      <OrientationLetters />
      {roomForScale && <ScaleBar />}
      {roomForText && <ColorBar />}
      <ImageNotices />
      <FrameScrollbar />
    </>
  );
}
