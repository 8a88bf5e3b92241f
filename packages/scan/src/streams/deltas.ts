// Cleans the text in a stream of events. Each channel has a live scanner, which decides everything.
import { ZalgoError } from "@zalgo/common";
import { checkNotNull, wrongType } from "@zalgo/common/internal";
import type { AnyCheck, ScanOptions } from "../finding.ts";
import { checkOptions, withBudget } from "../scan.ts";
import { LiveScanner } from "./live.ts";
import type { StreamOptions, Window } from "./window.ts";

/** Tells {@link cleanDeltas} how to read and to make the events of one protocol. */
export interface DeltaAccess<Event> {
  /** Returns the text of a delta, or `undefined` for any other event. */
  readonly textOf: (event: Event) => string | null | undefined;
  /** Returns a delta like `event`, with `text` in place of its own. */
  readonly withText: (event: Event, text: string) => Event;
  /** Returns the reply that an event belongs to, or `undefined` if it belongs to none. */
  readonly channelOf?: ((event: Event) => unknown) | undefined;
}

const MOST_CHANNELS = 1000;
/** Without `channelOf`, a reply has ended once this many other events are waiting for its text. */
const MOST_WAITING = 1000;

const TOO_MANY_CHANNELS = {
  code: "too-many-channels",
  reason: "More than 1,000 channels are open, which is the limit",
  remedy: "Let channelOf return the channel of each reply's last event too, which closes it.",
};

/** The text of one reply, and the events that must follow some of it. */
class Channel<Event> {
  readonly #scanner: LiveScanner;
  readonly #withText: DeltaAccess<Event>["withText"];
  readonly #waiting: { event: Event; after: number }[] = [];
  #last: Event;
  #held = { from: 0, to: 0 };

  constructor(first: Event, withText: DeltaAccess<Event>["withText"], options: StreamOptions) {
    this.#scanner = new LiveScanner(options);
    this.#withText = withText;
    this.#last = first;
  }

  /** Every delta is passed on, even without text, because it can carry more than that. */
  write(delta: Event, text: string): Event[] {
    const cleaned = this.#cleaned(this.#scanner.write(text));
    if (text !== "") this.#last = delta;
    this.#held.to += text.length;
    return [this.#withText(delta, cleaned), ...this.#due()];
  }

  /** Takes an event that may or may not be the end, and so must neither pass the text nor cut it. */
  follow(event: Event): Event[] {
    this.#waiting.push({ event, after: this.#held.to });
    return this.#due();
  }

  get isStalled(): boolean {
    return this.#waiting.length >= MOST_WAITING;
  }

  end(): Event[] {
    const rest = this.#cleaned(this.#scanner.end());
    const waiting = this.#waiting.map(({ event }) => event);
    return rest === "" ? waiting : [this.#withText(this.#last, rest), ...waiting];
  }

  #cleaned(windows: Iterable<Window>): string {
    let text = "";
    for (const window of windows) {
      text += window.cleaned();
      this.#held.from += window.original.length;
    }
    return text;
  }

  #due(): Event[] {
    const count = this.#waiting.findIndex(({ after }) => after > this.#held.from);
    return this.#waiting.splice(0, count < 0 ? Infinity : count).map(({ event }) => event);
  }
}

/**
 * Like `cleanStream`, but for a stream of events whose text is split anywhere. An event of a channel
 * that has no text ends that channel's text, and comes after it.
 * @throws ZalgoError with the code `too-many-channels`, in the stream, past 1,000 open channels.
 */
export function cleanDeltas<Event>(
  access: DeltaAccess<Event>,
  options: ScanOptions<AnyCheck> = {},
): TransformStream<Event, Event> {
  checkNotNull(access);
  const { textOf, withText, channelOf } = { ...access };
  for (const each of [textOf, withText, channelOf ?? textOf])
    if (typeof each !== "function")
      throw wrongType(each, "functions as textOf, withText and channelOf");
  checkOptions(options);
  const settings = withBudget({ ...options, cleanOnly: true });
  const channels = new Map<unknown, Channel<Event>>();

  function close(key: unknown): Event[] {
    const rest = channels.get(key)?.end() ?? [];
    channels.delete(key);
    return rest;
  }

  function take(event: Event): Event[] {
    const [text, key] = [textOf(event) ?? undefined, channelOf?.(event) ?? undefined];
    let channel = channels.get(key);
    if (text !== undefined) {
      if (!channel && channels.size >= MOST_CHANNELS) throw new ZalgoError(TOO_MANY_CHANNELS);
      channels.set(key, (channel ??= new Channel(event, withText, settings)));
      return channel.write(event, text);
    }
    if (key !== undefined || channel?.isStalled) return [...close(key), event];
    return channel && !channelOf ? channel.follow(event) : [event];
  }

  return new TransformStream({
    transform(event, controller) {
      for (const each of take(event)) controller.enqueue(each);
    },
    flush(controller) {
      for (const each of [...channels.keys()].flatMap(close)) controller.enqueue(each);
    },
  });
}
