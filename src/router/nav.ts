/** The model for menus. */
import type { State } from './state.js';
import { fill } from './pattern.js';
import type { NavItem } from './route.js';
import type { Branch } from './table.js';

/** The `nav` routes under `parent`. A route that is not one gives way to those under it. */
export function navItems(state: State, parent: Branch): NavItem[] {
  const current = state.levels.at(-1);
  return parent.branches.flatMap((branch) => {
    const { nav, name, meta } = branch;
    const children = navItems(state, branch);
    const path = fill(branch.segments, current?.params ?? {});
    if (!nav || path === undefined) return branch.view && branch.path ? [] : children;
    const title = [nav, branch.title, name].find((each) => typeof each === 'string');
    const active =
      state.levels.some((each) => each.branch === branch) ||
      !!(path && branch.path && current?.path.startsWith(`${path}/`));
    return { title, name, meta, href: state.prefix + (path || '/'), active, children };
  });
}
