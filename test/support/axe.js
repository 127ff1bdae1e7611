import axe from 'axe-core/axe.min.js';

/** What axe finds wrong in `root`: a line for each rule and element. */
export async function violationsIn(root) {
  const { violations } = await axe.run(root, { resultTypes: ['violations'] });
  return violations.flatMap(({ id, nodes }) => nodes.map((node) => `${id}: ${node.html}`));
}
