/** Whole models to start from, and single statements. Each is valid as it is inserted. */

export interface Snippet {
  readonly label: string;
  readonly detail: string;
  readonly lines: readonly string[];
}

export const MODEL_SNIPPETS: readonly Snippet[] = [
  {
    label: 'problem',
    detail: 'A blank problem in textbook form',
    lines: [
      '${1|maximize,minimize|} ${2:3x1 + 2x2}',
      'subject to',
      '  ${3:2x1 + x2 <= 9}',
      '  ${4:x1 + 3x2 <= 11}',
      '  ${5:x1, x2} >= 0 and integer$0',
    ],
  },
  {
    label: 'knapsack',
    detail: 'A 0/1 knapsack',
    lines: [
      'set Items = 1..${1:4}',
      'param value {Items} = [${2:9, 7, 6, 3}]',
      'param weight {Items} = [${3:6, 5, 4, 2}]',
      'var take {Items} binary',
      '',
      'maximize sum {j in Items} value[j] * take[j]',
      'subject to',
      '  capacity: sum {j in Items} weight[j] * take[j] <= ${4:11}$0',
    ],
  },
  {
    label: 'compartments',
    detail: 'A knapsack with several compartments',
    lines: [
      'set Items = 1..${1:3}',
      'set Holds = 1..${2:2}',
      'param value {Items} = [${3:8, 5, 7}]',
      'param use {Holds, Items} = [',
      '  ${4:[4, 2, 3],',
      '  [1, 3, 4],}',
      ']',
      'param room {Holds} = [${5:14, 12}]',
      'var take {Items} integer',
      '',
      'maximize sum {j in Items} value[j] * take[j]',
      'subject to',
      '  hold {h in Holds}: sum {j in Items} use[h,j] * take[j] <= room[h]$0',
    ],
  },
  {
    label: 'assignment',
    detail: 'Workers to jobs, one each',
    lines: [
      'param n = ${1:3}',
      'param cost {1..n, 1..n} = [',
      '  ${2:[4, 1, 3],',
      '  [2, 6, 5],',
      '  [3, 2, 7],}',
      ']',
      'var x {1..n, 1..n} binary',
      '',
      'minimize sum {i in 1..n, j in 1..n} cost[i,j] * x[i,j]',
      'subject to',
      '  worker {i in 1..n}: sum {j in 1..n} x[i,j] = 1',
      '  job {j in 1..n}: sum {i in 1..n} x[i,j] = 1$0',
    ],
  },
  {
    label: 'tour',
    detail: 'A travelling salesman',
    lines: [
      'set Cities = 1..${1:4}',
      'param distance {Cities, Cities} = [',
      '  ${2:[0, 5, 8, 4],',
      '  [5, 0, 3, 9],',
      '  [8, 3, 0, 6],',
      '  [4, 9, 6, 0],}',
      ']',
      'var x {i in Cities, j in Cities: i != j} binary',
      '',
      'minimize sum {i in Cities, j in Cities: i != j} distance[i,j] * x[i,j]',
      'subject to',
      '  tour: circuit(x)$0',
    ],
  },
];

export const SUM_SNIPPET: Snippet = {
  label: 'sum {…}',
  detail: 'A sum over a set',
  lines: ['sum {${1:i} in ${2:1..n}} $0'],
};
