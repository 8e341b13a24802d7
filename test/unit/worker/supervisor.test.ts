import { afterEach, beforeEach, describe, expect, it, vi } from 'vitest';
import { locate } from '../../../server/src/worker/locate';
import type { SentStanding } from '../../../server/src/worker/messages';
import { createSupervisor } from '../../../server/src/worker/supervisor';
import { exact, modelOf } from '../../support/models';

function supervised(deadline = Infinity) {
  const sent: SentStanding[] = [];
  const stopFlag = new Int32Array(new SharedArrayBuffer(4));
  const model = modelOf({ objective: [3], constant: 1 });
  return {
    sent,
    stopFlag,
    supervisor: createSupervisor(model, { stopFlag, deadline }, (each) => sent.push(each)),
  };
}

describe('the supervisor', () => {
  beforeEach(() => void vi.useFakeTimers());
  afterEach(() => void vi.useRealTimers());

  it('keeps to the first reason to stop', () => {
    const { supervisor, stopFlag } = supervised(Date.now() + 2000);
    expect([supervisor.stopReason(), supervisor.secondsLeft()]).toEqual([undefined, 2]);
    vi.advanceTimersByTime(2000);
    expect(supervisor.stopReason()).toBe('time-limit');
    stopFlag[0] = 1;
    expect(supervisor.stopReason()).toBe('time-limit');
  });

  it('sees the stop flag', () => {
    const { supervisor, stopFlag } = supervised();
    stopFlag[0] = 1;
    expect(supervisor.stopReason()).toBe('user');
  });

  it('thins a flood of reports, and sends the newest at a later poll', () => {
    const { supervisor, sent } = supervised();
    for (let nodes = 1; nodes <= 1000; nodes++)
      supervisor.report({ method: 'branch-and-cut', counts: { nodes } });
    expect(sent.length).toBeLessThan(30);
    vi.advanceTimersByTime(100);
    supervisor.stopReason();
    expect(sent.at(-1)?.counts).toEqual({ nodes: 1000 });
  });

  it('sends a better point at once, flood or not, and only once', () => {
    const { supervisor, sent } = supervised();
    const point = [exact(2)];
    for (let nodes = 1; nodes <= 1000; nodes++)
      supervisor.report({ method: 'branch-and-cut', counts: { nodes } });
    supervisor.report({ method: 'branch-and-cut', point, counts: {} });
    expect(sent.at(-1)).toMatchObject({ point: ['2'], objective: '7' });
    vi.advanceTimersByTime(100);
    supervisor.report({ method: 'branch-and-cut', point, counts: {} });
    expect(sent.at(-1)).not.toHaveProperty('point');
  });

  it('keeps a bound when the next method starts without one', () => {
    const { supervisor, sent } = supervised();
    supervisor.report({ method: 'all-integer', bound: exact('15/2'), counts: {} });
    supervisor.report({ method: 'branch-and-cut', counts: {} });
    expect(sent.at(-1)).toMatchObject({ method: 'branch-and-cut', bound: '15/2' });
  });
});

describe('locating diagnostics', () => {
  it('counts lines and columns from 1, under every line ending, and keeps their order', () => {
    const diagnostics = [9, 0, 4, 7, 2].map((start) => ({
      severity: 'error' as const,
      code: '',
      message: '',
      span: { start, end: start },
    }));
    expect(locate('ab\r\nc\rde\nf', diagnostics).map(({ line, column }) => `${line}:${column}`)).toEqual([
      '4:1',
      '1:1',
      '2:1',
      '3:2',
      '1:3',
    ]);
  });
});
