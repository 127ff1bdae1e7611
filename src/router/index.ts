export { SashOutlet } from './outlet.js';
export { NotFoundError } from './route.js';
export type {
  Guard,
  NavItem,
  NavigateOptions,
  Params,
  PathOptions,
  Route,
  RouteConfig,
  RouteMeta,
  RouterOptions,
  Routes,
  ViewSource,
} from './route.js';
export { Router } from './router.js';
