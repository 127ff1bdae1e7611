import { ContextConsumer, createContext } from '@lit/context';
import { LitElement } from 'lit';
import { Container, consume, inject, token } from 'sash-ui/di.js';
import { typeOf } from './same.js';

const Port = token<number>('Port');
const theme = createContext<string>('theme');
abstract class Store {
  abstract read(): string;
}
class Row {
  constructor(
    readonly id: number,
    readonly name = '',
  ) {}
}

typeOf(inject(Port)).is<number>();
typeOf(inject(Store)).is<Store>();
typeOf(inject(theme)).is<string>();
typeOf(inject.optional(Port)).is<number | undefined>();
typeOf(inject.all(Store)).is<Store[]>();
typeOf(inject.lazy(Port)()).is<number>();
typeOf(inject.factory(Row)(1, 'a')).is<Row>();
typeOf(inject.factory(Port)()).is<number>();
// @ts-expect-error A factory takes the constructor's arguments.
inject.factory(Row)('1');

const app = new Container()
  .register(Port, { useFactory: (scope) => scope.get(Row).id, lifetime: 'scoped' })
  .register(Store, { useValue: { read: () => '' } })
  .register(Row, { lifetime: 'transient' });
// @ts-expect-error The value is a number.
app.register(Port, { useValue: '80' });
// @ts-expect-error A Row is no Store.
app.register(Store, { useClass: Row });
// @ts-expect-error The factory must give a number.
app.register(Port, { useFactory: () => '80' });
// @ts-expect-error The other key is for strings.
app.register(Port, { useExisting: theme });
// @ts-expect-error A wrong value is wrong with a lifetime too.
app.register(Store, { useClass: Row, lifetime: 'scoped' });

const host = new LitElement();
typeOf(consume(host, Port).value).is<number | undefined>();
typeOf(new ContextConsumer(host, { context: Port }).value).is<number | undefined>();
