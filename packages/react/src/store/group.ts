import { link, pausingForDrafts, share, sharing } from './link.ts';
import { settingNames } from './settings.ts';
import { type Field, NO_PICTURE, pick, withCompanions } from './state.ts';
import type { Group, ViewportStore } from './types.ts';

export function createGroup(given: ViewportStore): Group {
  const members: ViewportStore[] = [];
  const shared = withCompanions(settingNames((setting) => setting.shared));
  const own = [...Object.keys(NO_PICTURE), 'pointer', ...settingNames((setting) => !setting.shared)] as Field[];
  let unlink: (() => void) | undefined;
  /** While the given store has no viewport of its own: the member that it describes. */
  let heir: { store: ViewportStore; stop(): void } | undefined;

  function relink(changed: ViewportStore): void {
    if (heir && (changed === given || changed === heir.store)) {
      heir.stop();
      heir = undefined;
      given.setState({ ...NO_PICTURE, playing: false });
    }
    unlink?.();
    const others = members.filter((member) => member !== given);
    unlink = others.length > 0 ? link([given, ...others], pausingForDrafts(sharing(shared))).stop : undefined;
  }

  return {
    members,
    join(member) {
      if (member !== given) member.setState(pick(given.getState(), shared));
      members.push(member);
      relink(member);
      return () => {
        members.splice(members.indexOf(member), 1);
        relink(member);
      };
    },
    handOver() {
      const [store] = members;
      if (store && !heir && !members.includes(given)) heir = { store, stop: share([store, given], own) };
    },
  };
}
