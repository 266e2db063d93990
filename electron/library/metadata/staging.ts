import { rm } from 'node:fs/promises';
import { causeOf } from '../runtime/system-error.ts';
import { Aliases } from './aliases.ts';
import { batchesOf, type Command } from './exiftool-pool.ts';
import { imageHashArguments, inventoryArguments } from './inventory.ts';
import type { Staged, StageRequest } from './metadata-access.ts';
import { passes } from './reader.ts';
import { commandOf, emptySidecar, prepare, refusal, writesIptc, type Rewrite } from './rewrite.ts';
import type { Session } from './session.ts';
import { writeCopies } from './shared-writes.ts';
import { jsonArguments, plainMessage, type RawTags } from './tag-values.ts';
import { verify } from './verification.ts';
import { complaintIn, diskTrouble } from './write-messages.ts';

const batchSize = 16;
const iptcArguments = [...jsonArguments, '-n', '-e', '-fast2', '-IPTC:All'];

function failure(error: unknown): Staged {
  return { kind: 'failed', reason: `It could not be written: ${causeOf(error)}.` };
}

async function prepared({ reader }: Session, request: StageRequest): Promise<Rewrite | Staged> {
  if (request.source === null) return prepare(request, emptySidecar);
  if (request.record) return prepare(request, request.record);
  const [reading] = await reader.read([request.source], 'user');
  if (reading?.kind === 'read') return prepare(request, reading.record);
  return { kind: 'failed', reason: reading?.reason ?? 'It could not be read.' };
}

const jpegInventory = inventoryArguments;
const fullInventory = [...inventoryArguments, ...imageHashArguments];

function inventoryOf({ needsInventory, jpeg }: Rewrite): Command | null {
  if (!needsInventory) return null;
  return jpeg ? jpegInventory : fullInventory;
}

function firstLookOf(rewrite: Rewrite): Command | null {
  const recodes = rewrite.record.legacyIptc && writesIptc(rewrite) && !rewrite.jpeg?.hasAsciiIptc;
  return inventoryOf(rewrite) ?? (recodes ? iptcArguments : null);
}

function readBackOf({ jpeg, record }: Rewrite): Command {
  return jpeg || record.role === 'sidecar' ? passes.quick : passes.thorough;
}

/** Reads the sources or the copies, with one command for all that need the same. */
async function look(
  { reader }: Session,
  rewrites: readonly Rewrite[],
  side: 'source' | 'temporary',
  commandFor: (rewrite: Rewrite) => Command | null,
): Promise<(rewrite: Rewrite) => RawTags> {
  const found = new Map<Rewrite, RawTags>();
  for (const [command, group] of Map.groupBy(rewrites, commandFor)) {
    if (!command) continue;
    const paths = group.flatMap((rewrite) => rewrite[side] ?? []);
    const tags = await reader.tags(paths, command, 'user', totalBytes(group));
    for (const [index, rewrite] of group.entries()) found.set(rewrite, tags[index] ?? {});
  }
  return (rewrite) => found.get(rewrite) ?? {};
}

function totalBytes(rewrites: readonly Rewrite[]): number {
  return rewrites.reduce((sum, rewrite) => sum + rewrite.bytes, 0);
}

/** What ExifTool's messages mean for a file; null if its copy is worth checking. */
async function objection(rewrite: Rewrite, messages: string[], paths: string[]) {
  const complaint = complaintIn(messages);
  if (!complaint) return null;
  const message = plainMessage(complaint.message, ...paths);
  if (complaint.about === 'content') {
    return refusal(rewrite.record, `ExifTool cannot rewrite it cleanly: ${message}.`);
  }
  await rm(rewrite.temporary, { force: true });
  return failure((await diskTrouble(rewrite.temporary, rewrite.bytes)) ?? message);
}

async function rewriteAll(session: Session, rewrites: Rewrite[]): Promise<Map<Rewrite, Staged>> {
  const results = new Map<Rewrite, Staged>();
  await using aliases = new Aliases(session.scratch);
  const before = await look(session, rewrites, 'source', firstLookOf);
  const writes = await Promise.all(
    rewrites.map(async (each) => ({ each, ...(await commandOf(each, before(each), aliases)) })),
  );
  const commands = writes.map((write) => write.command);
  const messages = await writeCopies(session.pool, commands, {
    urgency: 'user',
    bytes: totalBytes(rewrites),
  });
  for (const [index, { each, paths, deliver }] of writes.entries()) {
    const objected = await objection(each, messages[index] ?? [], paths).catch(failure);
    const stopped = objected ?? (await deliver().then(() => null, failure));
    if (stopped) results.set(each, stopped);
  }
  const written = rewrites.filter((each) => !results.has(each));
  const readBack = await look(session, written, 'temporary', readBackOf);
  const after = await look(session, written, 'temporary', inventoryOf);
  for (const each of written) {
    const evidence = { readBack: readBack(each), before: before(each), after: after(each) };
    results.set(each, await verify(each, evidence).catch(failure));
  }
  return results;
}

async function stageBatch(session: Session, requests: readonly StageRequest[]): Promise<Staged[]> {
  const plans: (Rewrite | Staged)[] = [];
  // One at a time: each reads a whole JPEG, and the next can use the same memory.
  for (const request of requests) plans.push(await prepared(session, request).catch(failure));
  const rewrites = plans.filter((plan) => plan.kind === 'rewrite');
  let results = new Map<Rewrite, Staged>();
  let lost = 'it was left out';
  try {
    results = await rewriteAll(session, rewrites);
  } catch (error) {
    lost = `ExifTool stopped (${causeOf(error)})`;
  }
  return Promise.all(
    plans.map(async (plan) => {
      if (plan.kind !== 'rewrite') return plan;
      const result = results.get(plan) ?? failure(lost);
      if (result.kind === 'staged') return result;
      return rm(plan.temporary, { force: true }).then(() => result, failure);
    }),
  );
}

/** Writes each changed copy once, and checks it. */
export async function stage(session: Session, requests: readonly StageRequest[]) {
  const batches = batchesOf(requests, batchSize);
  return (await session.staging.map(batches, (batch) => stageBatch(session, batch))).flat();
}
