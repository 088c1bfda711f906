import { load, save } from "./storage.js";

/** The link's secret, taken out of the address bar, and the tokens kept for each server. */
export class Keys {
  constructor() {
    const link = new URLSearchParams(location.hash.slice(1));
    this.given = link.get("token") ?? "";
    this.invite = link.get("invite") ?? load("invite", "sessionStorage");
    this.room = link.get("room") ?? "lobby";
    this.pin = link.get("pin") ?? "";
    save("invite", this.invite, "sessionStorage");
    showRoomInAddress(this.room);
  }

  /** A tab keeps its own member, even if another tab has since come by a personal link. @param {string} server */
  token(server) {
    return this.given || load(`token.${server}`, "sessionStorage") || load(`token.${server}`);
  }

  /** @param {string} server @param {string} token */
  remember(server, token) {
    save(`token.${server}`, token, "sessionStorage");
    if (!load(`token.${server}`)) save(`token.${server}`, token);
  }

  /** Drops the token in use. A personal link that is refused must not fall back on another member. @param {string} server */
  forget(server) {
    if (this.given) throw new Error("This personal link no longer works. Ask the host for a new one.");
    save(`token.${server}`, "", "sessionStorage");
    save(`token.${server}`, "");
  }
}

/** @param {string} room */
export function showRoomInAddress(room) {
  history.replaceState(null, "", `#room=${encodeURIComponent(room)}`);
}
