/** Fewer than the 200 changes of history that Chromium allows in ten seconds. */
const NAVIGATIONS = 50;

/** `start(routes)` gives a function that navigates. The time is the mean, to routes all over the table. */
export function offerNavigating(start) {
  const tags = ['view-a', 'view-b'];
  class View extends HTMLElement {
    connectedCallback() {
      this.innerHTML = '<h1>Title</h1><p>Text</p>';
    }
  }
  for (const tag of tags) customElements.define(tag, class extends View {});

  window.jobs = {
    async navigate(count) {
      const routes = Array.from({ length: count }, (_, index) => ({
        path: `section-${index}/:id`,
        tag: tags[index % 2],
      }));
      history.replaceState(null, '', '/section-0/0');
      const navigate = await start(routes);
      const begin = performance.now();
      for (let step = 1; step <= NAVIGATIONS; step++) {
        const index = ((step * count) / NAVIGATIONS - 1 - (step % 2)) | 0;
        await navigate(`/section-${index}/${step}`);
        // Reading its height has it laid out, which one router does by itself and another does not.
        if (!document.querySelector(routes[index].tag)?.offsetHeight)
          throw new Error('The view is not shown.');
      }
      return (performance.now() - begin) / NAVIGATIONS;
    },
  };
}
