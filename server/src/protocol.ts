/** Everything that crosses a thread, a process or a webview, as plain JSON. The client imports only this. */
export * from './protocol/answer-words';
export * from './protocol/decimals';
export * from './protocol/diagnostic';
export * from './protocol/options';
export * from './protocol/panel';
export * from './protocol/phrase';
export * from './protocol/practice';
export * from './protocol/progress-words';
export * from './protocol/requests';
export * from './protocol/result';
export * from './protocol/steps';
export * from './protocol/view';
