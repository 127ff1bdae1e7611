/**
 * Stands in for the frameworks that the typings mention and that are not installed here. A type
 * that does not resolve is `any`, which would hide every change in what is built from it.
 */

declare module '@angular/core' {
  export interface ElementRef<Element> {
    nativeElement: Element;
  }
  export type ɵɵFactoryDeclaration<A, B> = unknown;
  export type ɵɵDirectiveDeclaration<A, B, C, D, E, F, G, H, I> = unknown;
}

declare module '@angular/forms' {
  export interface ControlValueAccessor {}
  export interface Validator {}
}

declare module 'svelte/elements' {
  export interface HTMLAttributes<Element> {}
}

declare module 'vue' {
  export interface HTMLAttributes {}
  export interface PublicProps {}
}
