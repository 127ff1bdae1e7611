/** Runs in a page, before Sash is used. `watch.running()` lists the timers and observers that are left. */
export function watchLeaks() {
  const running = new Map();
  const { setTimeout: wait, requestAnimationFrame: nextFrame } = window;

  for (const [start, stop] of [
    ['setTimeout', 'clearTimeout'],
    ['setInterval', 'clearInterval'],
    ['requestAnimationFrame', 'cancelAnimationFrame'],
  ]) {
    const [begin, end] = [window[start], window[stop]];
    window[start] = (callback, ...rest) => {
      const id = begin(
        (...args) => {
          if (start !== 'setInterval') running.delete(start + id);
          callback(...args);
        },
        ...rest,
      );
      running.set(start + id, () => start);
      return id;
    };
    window[stop] = (id) => {
      running.delete(start + id);
      end(id);
    };
  }

  // An observer of a node that has gone goes with it, so those count only while their target is there.
  let count = 0;
  for (const Observer of [MutationObserver, ResizeObserver, IntersectionObserver]) {
    const { observe, disconnect } = Observer.prototype;
    const keys = new WeakMap();
    Observer.prototype.observe = function (target, options) {
      const [key, ref] = [++count, new WeakRef(target)];
      keys.set(this, [...(keys.get(this) ?? []), key]);
      running.set(key, describe(Observer.name, ref));
      observe.call(this, target, options);
    };
    Observer.prototype.disconnect = function () {
      for (const key of keys.get(this) ?? []) running.delete(key);
      keys.delete(this);
      disconnect.call(this);
    };
  }
  function describe(name, ref) {
    return () => ref.deref()?.isConnected && `${name} on ${ref.deref().nodeName}`;
  }

  const tracked = [];
  window.watch = {
    track: (...objects) => void tracked.push(...objects.map((each) => new WeakRef(each))),
    alive: () =>
      tracked
        .map((each) => each.deref()?.constructor && (each.deref().localName ?? 'scope'))
        .filter(Boolean),
    running: () =>
      [...running.values()]
        .map((describe) => describe())
        .filter(Boolean)
        .sort(),
    task: () => new Promise((resolve) => wait(resolve)),
    frame: () => new Promise(nextFrame),
  };
}
