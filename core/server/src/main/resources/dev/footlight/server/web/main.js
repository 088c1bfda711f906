// net/ talks to the server, state/ holds all behaviour and knows no DOM, and view/ binds and draws.
import { Api } from "./net/api.js";
import { Hub } from "./net/hub.js";
import { Keys } from "./net/keys.js";
import { Session } from "./state/session.js";
import { askName, showDeadEnd } from "./view/join.js";
import { showSession } from "./view/shell.js";

async function start() {
  const keys = new Keys();
  const api = new Api();
  const server = await api.serverId();
  api.token = keys.token(server);
  if (api.token && !(await api.knowsToken())) {
    keys.forget(server);
    api.token = keys.token(server);
  }
  if (!api.token && !keys.invite) {
    throw new Error("This needs an invite link or a personal link. Ask the host for one.");
  }
  api.token ||= await askName((name) => api.join(keys.invite, name));
  keys.remember(server, api.token);
  const hub = new Hub(api);
  await hub.start();
  const me = await hub.call("Me");
  const session = new Session(hub, api, me, keys.room, `${server}.${me.name}`);
  session.room.pins.linked = keys.pin;
  showSession(session);
}

// Another link, pasted into this tab, changes only the fragment.
addEventListener("hashchange", () => location.reload());
start().catch((error) => showDeadEnd(error.message));
