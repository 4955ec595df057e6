package org.afterglow.emulation.internal.budget;

/** What a terminal cannot give up, so that it has to ask before it grows. */
public enum Claim {
  /** The page on the tube. */
  PAGE,
  /** The pinned pages, and the latest frame of an animation. */
  HELD_PAGES,
  /** The image that is arriving. */
  IMAGE,
  SPOOL
}
