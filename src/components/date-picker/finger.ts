/** Returns what tells whether `element` was last worked by a finger or a pen, not by a mouse or a key. */
export function watchFinger(element: HTMLElement): () => boolean {
  let isFinger = false;
  const onPress = ({ pointerType }: PointerEvent): void => {
    isFinger = pointerType === 'touch' || pointerType === 'pen';
  };
  element.addEventListener('pointerdown', onPress, true);
  element.addEventListener('keydown', () => (isFinger = false), true);
  return () => isFinger;
}
