export const SHOWN_OWNER_CHARACTERS = 8;

/** The original keeps only this much of a name, and clients expect it in replies. Ownership uses all of it. */
export const shownOwner = (owner: string): string => [...owner].slice(0, SHOWN_OWNER_CHARACTERS).join('');

/** A name that fills the original's column may have been cut there. The mark lets in whoever it let in. */
export const importedOwner = (shown: string): string =>
  [...shown].length === SHOWN_OWNER_CHARACTERS ? `${shown}…` : shown;

export const isOwner = (name: string, { owner }: { owner: string }): boolean =>
  owner === name || owner === importedOwner(shownOwner(name));
