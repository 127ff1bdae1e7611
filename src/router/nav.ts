/** The model for menus. */
import { fill } from './pattern.js';
import type { NavItem } from './route.js';
import type { State } from './state.js';
import { chainOf, type Branch } from './table.js';

/** The `nav` routes under `parent`. A route that is not one gives way to those under it. */
export function navItems(state: State, parent: Branch): NavItem[] {
  // Only the parameters of the routes above an item are its own.
  const above = state.levels.findLast((each) => chainOf(parent).includes(each.branch));
  return parent.branches.flatMap((branch) => {
    const { nav, name, meta } = branch;
    const children = navItems(state, branch);
    const rest = fill(branch.segments.slice(above?.branch.segments.length), {});
    if (!nav || rest === undefined) return branch.view && branch.path ? [] : children;
    const path = (above?.basePath ?? '') + rest;
    const title = [nav, branch.title, name].find((each) => typeof each === 'string');
    const active = state.levels.some(
      (each) => each.branch === branch || (!!rest && each.path.startsWith(`${path}/`)),
    );
    return { title, name, meta, href: state.prefix + (path || '/'), active, children };
  });
}
