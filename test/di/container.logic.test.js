import { beforeEach, describe, it } from 'node:test';
import { expect } from 'chai';
import { Container, inject, token } from '../../src/di/index.ts';

const Api = token('Api');
const LIFETIMES = ['singleton', 'scoped', 'transient'];

class Users {
  api = inject(Api);
}

describe('a container', () => {
  let app;
  beforeEach(() => (app = new Container()));

  describe('providers', () => {
    it('makes a class that nobody has registered, once, whichever scope asks', () => {
      class Clock {}
      expect(app.child().get(Clock)).to.be.instanceOf(Clock).and.equal(app.get(Clock));
      expect(app.has(Clock)).to.equal(false);
    });

    it('has the four kinds', () => {
      class HttpApi {}
      const [Url, Client, Alias] = ['Url', 'Client', 'Alias'].map(token);
      app
        .register(Api, { useClass: HttpApi })
        .register(Url, { useValue: '/v1' })
        .register(Client, { useFactory: (scope) => [scope.get(Url), inject(Api)] })
        .register(Alias, { useExisting: Api });
      expect(app.get(Api)).to.be.instanceOf(HttpApi).and.equal(app.get(Alias));
      expect(app.get(Client)).to.eql(['/v1', app.get(Api)]);
    });

    for (const value of [undefined, null, 0, '', false]) {
      it(`holds ${JSON.stringify(value)} like any other value`, () => {
        let calls = 0;
        expect(app.register(Api, { useValue: value }).get(Api)).to.equal(value);
        app.register(Api, { useFactory: () => (calls++, value) });
        expect([app.get(Api), app.get(Api), calls]).to.eql([value, value, 1]);
      });
    }

    it('tells apart two tokens of one name', () => {
      app.register(token('Api'), { useValue: 1 });
      expect(app.has(Api)).to.equal(false);
    });

    it('gives itself for Container', () => {
      const scope = app.child();
      expect([app.get(Container) === app, scope.get(Container) === scope]).to.eql([true, true]);
    });

    it('refuses a provider that makes no sense, at once', () => {
      for (const provider of [
        undefined,
        {},
        { usevalue: 1 },
        { useClass: undefined },
        { useFactory: 1 },
      ]) {
        expect(() => app.register(Api, provider)).to.throw('Invalid provider for Api');
      }
      expect(() => app.register(Users, { lifetime: 'forever' })).to.throw(
        'Invalid provider for Users',
      );
      expect(() => app.register(Users, { useClass: undefined })).to.throw(
        'Invalid provider for Users',
      );
      expect(() => app.register(Users, class Mock {})).to.throw('Invalid provider for Users');
    });
  });

  describe('lifetimes', () => {
    const distinct = (lifetime) => {
      app.register(Api, { useFactory: () => ({}), lifetime });
      const [a, b] = [app.child(), app.child()];
      return new Set([app, app, a, a, b].map((each) => each.get(Api))).size;
    };

    it('has one singleton, one scoped instance per container, and a transient each time', () => {
      expect([undefined, ...LIFETIMES].map(distinct)).to.eql([1, 1, 3, 5]);
    });

    it('takes a lifetime from the class, unless the registration has one', () => {
      class Draft {
        static lifetime = 'scoped';
      }
      expect(app.child().get(Draft)).not.to.equal(app.get(Draft));
      app.register(Draft, { lifetime: 'singleton' });
      expect(app.child().get(Draft)).to.equal(app.get(Draft));
    });

    it('never lets a singleton capture what a child has registered', () => {
      class Cache {
        users = inject(Users);
        lazy = inject.lazy(Api);
        make = inject.factory(Users);
        scope = inject(Container);
      }
      app.register(Api, { useValue: 'root' }).register(Users, { lifetime: 'scoped' });
      const scope = app.child().register(Api, { useValue: 'child' });
      const cache = scope.get(Cache);
      expect([cache.users.api, cache.lazy(), cache.make().api]).to.eql(['root', 'root', 'root']);
      expect(cache.scope).to.equal(app);
      expect(scope.get(Users).api).to.equal('child');
    });

    it('fails rather than hand a singleton a value that only a child has', () => {
      const scope = app.child().register(Api, { useValue: 'child' });
      expect(() => scope.get(Users)).to.throw('No provider for Api (Users → Api)');
    });
  });

  describe('registering late', () => {
    it('reaches children that exist already, and a class that failed before', () => {
      const scope = app.child();
      expect(() => scope.get(Users)).to.throw('No provider');
      app.register(Api, { useValue: 'late' });
      expect(scope.get(Users).api).to.equal('late');
    });

    for (const lifetime of LIFETIMES) {
      it(`lets a mock win over a ${lifetime} that is in use`, () => {
        class Mailer {
          static lifetime = lifetime;
        }
        const [scope, test] = [app.child(), app.child()];
        for (const each of [app, scope, test]) each.get(Mailer);
        expect(test.register(Mailer, { useValue: 'own' }).get(Mailer)).to.equal('own');
        app.register(Mailer, { useValue: 'mock' });
        expect([app.get(Mailer), scope.get(Mailer), scope.create(Mailer)]).to.eql([
          'mock',
          'mock',
          'mock',
        ]);
      });
    }

    it("lets a child wrap its parent's value under the same key", () => {
      app.register(Api, { useValue: 'http' });
      const scope = app.child().register(Api, { useFactory: () => `cached ${app.get(Api)}` });
      expect(scope.get(Api)).to.equal('cached http');
    });
  });

  describe('inject()', () => {
    beforeEach(() => app.register(Api, { useValue: 'api' }));

    it("spares a subclass its parent's dependencies", () => {
      class Admins extends Users {
        users = inject(Users);
      }
      expect({ ...app.get(Admins) }).to.eql({ api: 'api', users: app.get(Users) });
    });

    it('has an optional form, which still reports what is wrong further down', () => {
      const optional = (key) =>
        app.register(Api, { useFactory: () => inject.optional(key) }).get(Api);
      const Theme = token('Theme');
      expect([optional(Theme), optional(class Unregistered {})]).to.eql([undefined, undefined]);
      app.register(Theme, { useValue: 'dark' });
      expect(optional(Theme)).to.equal('dark');
      app.register(Theme, { useExisting: token('Palette') });
      expect(() => optional(Theme)).to.throw('(Api → Theme → Palette)');
    });

    it('has a lazy form, which makes nothing early and breaks a cycle', () => {
      let made = 0;
      class Parent {
        child = inject.lazy(Child);
      }
      class Child {
        static lifetime = 'transient';
        parent = (made++, inject(Parent));
      }
      const parent = app.get(Parent);
      expect(made).to.equal(0);
      expect(parent.child()).to.equal(parent.child());
      expect([parent.child().parent === parent, made]).to.eql([true, 1]);
    });

    it('has a form for all registrations, in order', () => {
      const Plugin = token('Plugin');
      class Editor {
        plugins = inject.all(Plugin);
      }
      expect(app.create(Editor).plugins).to.eql([]);
      app.register(Plugin, { useValue: 'a' }).register(Plugin, { useFactory: () => 'b' });
      const scope = app.child().register(Plugin, { useValue: 'c' });
      expect(scope.create(Editor).plugins).to.eql(['a', 'b', 'c']);
    });

    it('has a factory form, whose arguments come beside what is injected', () => {
      const Greeting = token('Greeting');
      class Tree extends Users {
        make = inject.factory(Tree);
        greet = inject.factory(Greeting);
        constructor(depth) {
          super();
          this.below = depth && this.make(depth - 1);
        }
      }
      app.register(Greeting, { useFactory: (_scope, name) => `${inject(Api)} ${name}` });
      const tree = app.create(Tree, 2);
      expect([tree.below.below.api, tree.below.below.below]).to.eql(['api', 0]);
      expect(tree.make(0)).not.to.equal(tree.make(0));
      expect(tree.greet('Ada')).to.equal('api Ada');
    });
  });

  describe('dispose()', () => {
    let log;
    const ending = (name, lifetime) => ({
      useFactory: () => ({ dispose: () => log.push(name) }),
      lifetime,
    });
    beforeEach(() => (log = []));

    it('ends instances in reverse order of creation, once', () => {
      class Service {
        api = inject(Api);
        dispose() {
          log.push(`service ${typeof this.api}`);
        }
      }
      const Job = token('Job');
      app.register(Api, ending('api')).register(Job, ending('job', 'transient'));
      app.get(Service);
      app.get(Job);
      app.dispose();
      app.dispose();
      expect(log).to.eql(['job', 'service object', 'api']);
    });

    it('ends children first, whenever they were made', () => {
      const scope = app.child();
      app.register(Api, ending('api'));
      scope
        .register(Users, { useFactory: () => (inject(Api), ending('users').useFactory()) })
        .get(Users);
      app.dispose();
      expect(log).to.eql(['users', 'api']);
      expect(() => scope.get(Users)).to.throw('disposed');
    });

    it('ends only what the scope has made itself', () => {
      const [Given, Alias, PassedOn] = ['Given', 'Alias', 'PassedOn'].map(token);
      app.register(Api, ending('api'));
      const scope = app
        .child()
        .register(Given, { useValue: ending('given').useFactory() })
        .register(Alias, { useExisting: Api })
        .register(PassedOn, { useFactory: () => inject(Api) });
      for (const key of [Api, Given, Alias, PassedOn]) scope.get(key);
      scope.dispose();
      expect(log).to.eql([]);
      app.dispose();
      expect(log).to.eql(['api']);
    });

    it('still answers while an instance ends', () => {
      class Service {
        api = inject.lazy(Api);
        dispose() {
          log.push(typeof this.api());
        }
      }
      app.register(Api, ending('api')).child().register(Service).get(Service);
      app.dispose();
      expect(log).to.eql(['object', 'api']);
    });

    it('knows Symbol.dispose', function () {
      // Missing feature: Symbol.dispose.
      if (!Symbol.dispose) this.skip();
      app
        .register(Api, { useFactory: () => ({ [Symbol.dispose]: () => log.push('symbol') }) })
        .get(Api);
      app.dispose();
      expect(log).to.eql(['symbol']);
    });

    it('ends the others when one throws, and then throws', () => {
      class Faulty {
        api = inject(Api);
        dispose() {
          throw new Error('stuck');
        }
      }
      app.register(Api, ending('api')).get(Faulty);
      expect(() => app.dispose()).to.throw('stuck');
      expect(log).to.eql(['api']);
    });
  });

  describe('errors', () => {
    it('shows the chain to a missing provider', () => {
      class Page {
        users = inject(Users);
      }
      expect(() => app.get(Page)).to.throw('No provider for Api (Page → Users → Api)');
      expect(() => app.get(undefined)).to.throw('No provider for undefined');
    });

    it('does not make a class that needs a provider', () => {
      class Storage {
        static needsProvider = true;
      }
      class LocalStorage extends Storage {}
      expect(() => app.get(Storage)).to.throw('No provider for Storage');
      expect(app.register(Storage, { useExisting: LocalStorage }).get(Storage)).to.be.instanceOf(
        LocalStorage,
      );
    });

    for (const lifetime of LIFETIMES) {
      it(`shows a cycle of ${lifetime}s`, () => {
        app
          .register(Api, { useFactory: () => inject(Users), lifetime })
          .register(Users, { lifetime });
        expect(() => app.child().get(Users)).to.throw(
          'Circular dependency on Users (Users → Api → Users)',
        );
      });
    }

    it('shows a cycle of aliases', () => {
      app.register(Api, { useExisting: Users }).register(Users, { useExisting: Api });
      expect(() => app.get(Api)).to.throw('(Api → Users → Api)');
    });

    it('names the key of an inject() outside a construction, in each form', () => {
      expect(() => app.get(Users)).to.throw();
      for (const form of [inject, inject.optional, inject.lazy, inject.all, inject.factory]) {
        expect(() => form(Api)).to.throw(/outside a construction.*Api/);
      }
    });

    it('refuses every use after dispose()', () => {
      const scope = app.child().register(Api, { useValue: 1 });
      scope.dispose();
      for (const method of ['get', 'has', 'getAll', 'create']) {
        expect(() => scope[method](Api)).to.throw(/disposed.*Api/);
      }
      expect(() => scope.register(Api, { useValue: 2 })).to.throw(/disposed.*Api/);
      expect(() => scope.child()).to.throw('disposed');
      app.register(Users, { useFactory: () => scope.get(Api) });
      expect(() => app.get(Users)).to.throw('(Users → Api)');
    });

    it('keeps nothing of a constructor that threw', () => {
      let tries = 0;
      const ended = [];
      class Flaky {
        attempt = ++tries;
        constructor() {
          if (tries === 1) throw new Error('not yet');
        }
        dispose() {
          ended.push(this.attempt);
        }
      }
      app.register(Api, { useClass: Flaky });
      expect(() => app.get(Users)).to.throw('not yet');
      expect(app.get(Users).api.attempt).to.equal(2);
      app.dispose();
      expect(ended).to.eql([2]);
    });
  });
});
