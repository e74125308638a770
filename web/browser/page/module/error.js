// Kept apart from cubeweb.js, so that a page can know the error without loading the solver.

/** @import { Fault } from "./cubeweb.js" */

export class CubeError extends Error {
  /** @param {Fault} fault */
  constructor({ code, message, place, stickers = [] }) {
    super(message);
    this.name = "CubeError";
    this.code = code;
    this.place = place;
    this.stickers = stickers;
  }
}
