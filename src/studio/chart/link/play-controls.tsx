export const PlayControls = (): null => null;
