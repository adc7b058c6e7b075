/** A mouse's notch is at least this many pixels, and a trackpad has to travel this far for a frame. */
const STEP_PIXELS = 40;
/** A wheel event this long after the last begins a new gesture. */
const PAUSE_MS = 150;

type Wheel = Pick<WheelEvent, 'deltaX' | 'deltaY' | 'deltaMode' | 'timeStamp'>;

export const wheelPixels = ({ deltaY, deltaMode }: Wheel): number => deltaY * (deltaMode ? STEP_PIXELS : 1);

/** Turns wheel events into steps of one frame: one a notch, and in proportion to the travel on a trackpad. */
export function wheelStepper(): (event: Wheel) => number {
  let travel = 0;
  let direction = 0;
  let last = Number.NEGATIVE_INFINITY;
  return (event) => {
    const pixels = wheelPixels(event);
    if (!pixels) return 0;
    // A slow notch is only 4 pixels on macOS, so a gesture's first event counts in full. Less is a resting finger.
    const paused = event.timeStamp - last > PAUSE_MS;
    if (paused || Math.sign(pixels) !== direction) travel = paused && Math.abs(pixels) >= 4 ? STEP_PIXELS : 0;
    [last, direction] = [event.timeStamp, Math.sign(pixels)];
    travel += Math.abs(pixels);
    if (travel < STEP_PIXELS) return 0;
    travel = travel < 2 * STEP_PIXELS && !paused && Math.abs(pixels) < STEP_PIXELS ? travel - STEP_PIXELS : 0;
    return direction;
  };
}
