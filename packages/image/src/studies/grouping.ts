// Which instances of a series make one stack, and which stacks a reader wants first.
import { levelsOf, usualGap } from '../geometry/slices.ts';
import { cross, dot, norm, normalize, normalOf, sameOrientation, subtract } from '../geometry/vector.ts';
import type { Plane } from '../types.ts';
import type { Placement } from './header.ts';
import { areParallel, byNumber } from './order.ts';
import type { StackDraft } from './series.ts';

const LOCALIZER_NAME = /locali[sz]er|scout|topogram|surview|scanogram|(\b|_)3.?pl(ane)?.?loc/i;
/** These modalities take projections, which are the examination whatever they are called. */
const PROJECTION = /^(CR|DX|MG|RG|IO|PX|XA|RF|US|BMD)$/;

const slicesKept = new WeakMap<Placement, Plane[]>();

/** One plane for each position in a file, ascending; none if its frames are not parallel. */
function slicesOf(member: Placement): Plane[] {
  const frames = member.planes.map((plane) => ({ plane }));
  const slices =
    slicesKept.get(member) ?? (areParallel(frames) ? levelsOf(frames).map(({ items }) => items[0].plane) : []);
  slicesKept.set(member, slices);
  return slices;
}

/** Whether two files hold the same slices, each to within a tenth of their gap. */
function repeatsVolume(member: Placement, first: Placement): boolean {
  const [own, others] = [slicesOf(member), slicesOf(first)];
  if (own.length < 2 || own.length !== others.length || !sameOrientation(own[0], others[0])) return false;
  const normal = normalOf(own[0]);
  const tolerance = (usualGap(own.slice(0, 9).map(({ position }) => dot(position, normal))) as number) / 10;
  return (
    own[0].frameOfReferenceUid === others[0].frameOfReferenceUid &&
    own.every(({ position }, i) => norm(subtract(position, others[i].position)) <= tolerance)
  );
}

/** The mosaics of a series are one run, though the scanner turns its slices by some degrees to follow the head. */
function repeatsMosaic(member: Placement, first: Placement): boolean {
  const [a, b] = [member.planes[0], first.planes[0]];
  const turnedLittle =
    a && b ? dot(a.rowDirection, b.rowDirection) + dot(a.columnDirection, b.columnDirection) > 1.98 : a === b;
  return (
    member.frameCount === first.frameCount && turnedLittle && (!a || slicesOf(member).length === slicesOf(first).length)
  );
}

export function joins(member: Placement, first: Placement): boolean {
  if (member.concatenation || first.concatenation) return member.concatenation?.uid === first.concatenation?.uid;
  if (member.frameCount === 1 && first.frameCount === 1) {
    const [a, b] = [member.planes[0], first.planes[0]];
    return a && b ? sameOrientation(a, b) : a === b;
  }
  if (member.size !== first.size || member.isMosaic !== first.isMosaic) return false;
  if (member.isMosaic) return repeatsMosaic(member, first) && (!member.planes[0] || slicesOf(member).length > 0);
  return member.isVolume && first.isVolume && repeatsVolume(member, first);
}

/** One image in a plane of its own, or two where a rotation ends as it began. */
export const isLoneView = ({ members }: StackDraft): boolean =>
  members.length <= 2 &&
  members.every(({ planes, localizer, concatenation }) => planes.length === 1 && !localizer && !concatenation);

/** Makes one stack of lone images that turn about one axis, such as the projections of a rotating MIP. */
export function mergeProjections(stacks: StackDraft[]): StackDraft[] {
  const lone = stacks.filter(isLoneView).sort((a, b) => byNumber(a.members[0].number, b.members[0].number));
  if (lone.length < 3) return stacks;
  const normal = ({ members }: StackDraft) => normalOf(members[0].planes[0] as Plane);
  // A reference image that belongs to no rotation comes first or last, so the axis is taken from the middle.
  const middle = (lone.length - 1) >> 1;
  const axis = normalize(cross(normal(lone[middle]), normal(lone[middle + 1])));
  const turning = new Set(lone.filter((stack) => Math.abs(dot(normal(stack), axis)) < 0.02));
  const [first, ...rest] = stacks.filter((stack) => turning.has(stack));
  if (turning.size < 3) return stacks;
  const all = [first, ...rest];
  const merged = {
    ...first,
    members: all.flatMap(({ members }) => members),
    warnings: new Map(all.flatMap(({ warnings }) => [...warnings])),
  };
  return [merged, ...stacks.filter((stack) => !turning.has(stack))];
}

/** Besides those that say so, a lone image across the plane of its series' slices is there to locate them. */
export function isLocalizer({ members, facts }: StackDraft, seriesHasSlices: boolean): boolean {
  if (members.every(({ localizer }) => localizer)) return true;
  const { description = '', modality = '' } = facts;
  // Philips calls an MR localizer a survey. Any other survey is of the skeleton or of the whole body.
  const isSurvey =
    modality === 'MR' && /survey/i.test(description) && !/skelet|bone|metasta|myeloma/i.test(description);
  if (!PROJECTION.test(modality) && (isSurvey || LOCALIZER_NAME.test(description))) return true;
  return seriesHasSlices && members.length === 1 && members[0].planes.length === 1;
}
