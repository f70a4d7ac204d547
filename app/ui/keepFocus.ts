/** For a button that is about to vanish: the focus goes to the part of the page that it was in, and is not lost. */
export function keepFocus({ currentTarget }: { currentTarget: Element }): void {
  currentTarget.closest<HTMLElement>("[tabindex]")?.focus({ preventScroll: true });
}
