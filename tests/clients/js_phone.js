// matrix-js-sdk with its Rust crypto, cross-signed, and trusting only signed devices. It takes one JSON call a line.
import { createInterface } from "node:readline";
import { ClientEvent, createClient } from "matrix-js-sdk";
import { OnlySignedDevicesIsolationMode } from "matrix-js-sdk/lib/crypto-api/index.js";

// Standard output carries the answers alone.
console.log = console.info = console.debug = console.warn = console.trace = () => {};
let client;

const calls = {
  async start(baseUrl, account) {
    client = createClient({ baseUrl, userId: account.user_id, deviceId: account.device_id, accessToken: account.access_token });
    await client.initRustCrypto({ useIndexedDB: false });
    client.getCrypto().setDeviceIsolationMode(new OnlySignedDevicesIsolationMode());
    const synced = new Promise((resolve) => client.once(ClientEvent.Sync, resolve));
    await client.startClient({ threadSupport: true, initialSyncLimit: 100 });
    await synced;
    await client.getCrypto().bootstrapCrossSigning({ authUploadDeviceSigningKeys: (request) => request(null) });
  },

  // The SDK itself adds the relation for a thread, and decides what to encrypt.
  async send(room, type, content, thread) {
    return (await client.sendEvent(room, thread, type, content)).event_id;
  },

  async messages(roomId) {
    const room = client.getRoom(roomId);
    const every = [...room.getLiveTimeline().getEvents(), ...room.getThreads().flatMap((each) => each.events)];
    const events = [...new Map(every.map((each) => [each.getId(), each])).values()];
    const pinned = room.currentState.getStateEvents("m.room.pinned_events", "")?.getContent().pinned ?? [];
    await Promise.all(events.map((each) => client.decryptEventIfNeeded(each)));
    const spoken = events.filter((each) => each.getWireType() === "m.room.encrypted" && !each.isRelation("m.replace"));
    return spoken.sort((one, other) => one.getTs() - other.getTs()).map((each) => {
      const actions = client.getPushActionsForEvent(each, true);
      const reactions = room.relations.getChildEventsForEvent(each.getId(), "m.annotation", "m.reaction");
      return {
        id: each.getId(),
        sender: each.getSender(),
        text: each.getContent().body ?? "",
        thread: each.isThreadRoot ? null : each.threadRootId ?? null,
        taps: (reactions?.getRelations() ?? []).map((one) => one.getRelation().key),
        pinned: pinned.includes(each.getId()),
        notifies: Boolean(actions?.notify),
        sounds: Boolean(actions?.tweaks?.sound),
        failed: each.isDecryptionFailure(),
      };
    });
  },
};

for await (const line of createInterface({ input: process.stdin })) {
  const [name, ...parameters] = JSON.parse(line);
  const answer = await calls[name](...parameters).then((result) => ({ result }), (error) => ({ error: error.stack }));
  process.stdout.write(`${JSON.stringify(answer)}\n`);
}
process.exit(0);
