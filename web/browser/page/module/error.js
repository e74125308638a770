// Kept apart from cubeweb.js, so that a page can know the error without loading the solver.

/** @import { Fault } from "./cubeweb.js" */

export class CubeError extends Error {
  /** @param {Fault} fault */
  constructor({ code, message, place, stickers = [], best, best_length, lower_bound }) {
    super(message);
    this.name = "CubeError";
    this.code = code;
    this.place = place;
    this.stickers = stickers;
    if (best !== undefined) Object.assign(this, { best, best_length, lower_bound });
  }
}
