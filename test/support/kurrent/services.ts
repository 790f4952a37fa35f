// The calls that Collocate makes of a KurrentDB node, on the client's own service definitions.
import { randomUUID } from 'node:crypto';
import { createRequire } from 'node:module';
import { Readable } from 'node:stream';
import { Metadata, status } from '@grpc/grpc-js';

const generated = (name) =>
  createRequire(import.meta.url)(
    `@kurrent/kurrentdb-client/generated/kurrentdb/protocols/v1/${name}_pb.js`,
  );
const { AppendResp, ReadReq, ReadResp } = generated('streams');
const { Empty, StreamIdentifier, UUID } = generated('shared');
const { ClusterInfo, EndPoint, MemberInfo } = generated('gossip');

const nameOf = (options) =>
  Buffer.from(options.getStreamIdentifier().getStreamName_asU8()).toString();
const identifier = (name) => new StreamIdentifier().setStreamName(Buffer.from(name));

function fault(code, details, trailers = {}) {
  const metadata = new Metadata();
  for (const [key, value] of Object.entries(trailers)) metadata.set(key, String(value));
  return { code, details, metadata };
}

function refusalOf(node, { metadata }) {
  if (node.authorization && metadata.get('authorization')[0] !== node.authorization) {
    return fault(status.UNAUTHENTICATED, 'Unauthenticated');
  }
  if (node.leader && metadata.get('requires-leader')[0] === 'true') {
    return fault(status.NOT_FOUND, 'Leader info available', {
      exception: 'not-leader',
      'leader-endpoint-host': node.leader.host,
      'leader-endpoint-port': node.leader.port,
    });
  }
}

function eventResponse(name, { id, type, contentType, data, revision, created }) {
  const event = new ReadResp.ReadEvent.RecordedEvent()
    .setId(new UUID().setString(id))
    .setStreamIdentifier(identifier(name))
    .setStreamRevision(String(revision))
    .setData(data);
  const ticks = String(BigInt(created) * 10_000n);
  event.getMetadataMap().set('type', type).set('content-type', contentType).set('created', ticks);
  return new ReadResp().setEvent(
    new ReadResp.ReadEvent().setEvent(event).setNoPosition(new Empty()),
  );
}

function subscribe({ streams, subscriptions }, call, name) {
  const send = (event) => call.write(eventResponse(name, event));
  streams.appended.on(name, send);
  subscriptions.add(call);
  const forget = () => (streams.appended.off(name, send), subscriptions.delete(call));
  call.on('cancelled', forget).on('finish', forget);
  const confirmation = new ReadResp.SubscriptionConfirmation().setSubscriptionId(randomUUID());
  call.write(new ReadResp().setConfirmation(confirmation));
  call.write(new ReadResp().setCaughtUp(new ReadResp.CaughtUp()));
}

function* responses(streams, name, options) {
  if (streams.events(name).length === 0) {
    const notFound = new ReadResp.StreamNotFound().setStreamIdentifier(identifier(name));
    return yield new ReadResp().setStreamNotFound(notFound);
  }
  const from = options.getStream().hasEnd() ? Infinity : Number(options.getStream().getRevision());
  const events =
    options.getReadDirection() === ReadReq.Options.ReadDirection.BACKWARDS
      ? streams
          .visible(name)
          .filter(({ revision }) => revision <= from)
          .reverse()
      : streams.visible(name).filter(({ revision }) => revision >= from);
  for (const event of events.slice(0, Number(options.getCount()))) yield eventResponse(name, event);
}

function read(node, call) {
  if (node.silent) return;
  const options = call.request.getOptions();
  const whole = options.hasUuidOption() && options.hasNoFilter() && options.hasStream();
  const refusal = whole ? refusalOf(node, call) : fault(status.INVALID_ARGUMENT, 'Invalid options');
  if (refusal) return call.emit('error', refusal);
  const name = nameOf(options.getStream());
  if (!options.hasSubscription()) Readable.from(responses(node.streams, name, options)).pipe(call);
  else if (options.getStream().hasEnd()) subscribe(node, call, name);
  else call.emit('error', fault(status.UNIMPLEMENTED, 'The stand-in subscribes only from the end'));
}

function appendResponse({ streams }, options, events) {
  const revision = options.hasNoStream() ? -1 : Number(options.getRevision());
  const last = streams.append(nameOf(options), options.hasAny() ? 'any' : revision, events);
  if (last !== undefined) {
    return new AppendResp().setSuccess(new AppendResp.Success().setCurrentRevision(String(last)));
  }
  const wrong = new AppendResp.WrongExpectedVersion();
  const { length } = streams.events(nameOf(options));
  if (length > 0) wrong.setCurrentRevision(String(length - 1));
  else wrong.setCurrentNoStream(new Empty());
  if (options.hasNoStream()) wrong.setExpectedNoStream(new Empty());
  else wrong.setExpectedRevision(options.getRevision());
  return new AppendResp().setWrongExpectedVersion(wrong);
}

function append(node, call, answer) {
  if (node.silent) return;
  let [refusal, options, size] = [refusalOf(node, call), undefined, 0];
  if (refusal) return answer(refusal);
  const events = [];
  call.on('data', (request) => {
    if (refusal) return;
    if (request.hasOptions()) return void (options = request.getOptions());
    const message = request.getProposedMessage();
    const [type, contentType] = ['type', 'content-type'].map((key) =>
      message.getMetadataMap().get(key),
    );
    const data = Buffer.from(message.getData_asU8());
    events.push({ id: message.getId().getString(), type, contentType, data });
    if ((size += data.length + type.length * 2) <= node.maxAppendSize) return;
    refusal = fault(status.INVALID_ARGUMENT, 'Maximum Append Size exceeded', {
      exception: 'maximum-append-size-exceeded',
      'maximum-append-size': node.maxAppendSize,
    });
    answer(refusal);
  });
  call.on('end', () => {
    if (refusal || call.cancelled || !options) return;
    const response = appendResponse(node, options, events);
    if (node.answersToLose === 0) return answer(null, response);
    node.answersToLose--;
    answer(fault(status.ABORTED, 'Operation timed out'));
  });
}

function gossip(node, answer) {
  const { LEADER, FOLLOWER } = MemberInfo.VNodeState;
  const members = [node, node.leader].filter(Boolean).map(({ host, port, leader }) =>
    new MemberInfo()
      .setInstanceId(new UUID().setString(randomUUID()))
      .setState(leader ? FOLLOWER : LEADER)
      .setIsAlive(true)
      .setHttpEndPoint(new EndPoint().setAddress(host).setPort(port)),
  );
  if (!node.silent) answer(null, new ClusterInfo().setMembersList(members));
}

export function addServices(server, node) {
  server.addService(generated('streams_grpc').StreamsService, {
    read: (call) => read(node, call),
    append: (call, answer) => append(node, call, answer),
  });
  server.addService(generated('gossip_grpc').GossipService, {
    read: (_, answer) => gossip(node, answer),
  });
}
