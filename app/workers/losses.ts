import { create } from "zustand";

/** Why workers were lost, each cause once, until the user has read it. */
export const useLosses = create<{ causes: readonly string[] }>(() => ({ causes: [] }));

export const noteLoss = (cause: string): void =>
  useLosses.setState(({ causes }) => ({
    causes: [...new Set([...causes, `The cause: ${cause}.`])].slice(-3),
  }));

export const dismissLosses = (): void => useLosses.setState({ causes: [] });
