/** Resolves a transient class, which needs a transient and two singletons, from a child container. */
export function offerResolving({ inject, makeContainer }) {
  class Config {}
  class Api {
    config = inject(Config);
  }
  class Draft {}
  class Editor {
    api = inject(Api);
    config = inject(Config);
    draft = inject(Draft);
  }

  window.jobs = {
    resolve(count) {
      const container = makeContainer({ singletons: [Config, Api], transients: [Draft, Editor] });
      const made = [];
      const start = performance.now();
      for (let index = 0; index < count; index++) made.push(container.get(Editor));
      const time = performance.now() - start;
      const [first, last] = [made[0], made.at(-1)];
      if (first.draft === last.draft || first.api !== last.api) throw new Error('Wrong lifetimes.');
      return time;
    },
  };
}
