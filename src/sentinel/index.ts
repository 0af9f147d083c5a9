/**
 * Real values that stand for "no value", and need no check.
 *
 * @module absentia/sentinel
 */
export { compareDates, mapDate } from './arithmetic';
export { dateSentinel, DISTANT_PAST, FAR_FUTURE, UNSET_DATE } from './dates';
export { EMPTY } from './empty';
export { SentinelError } from './error';
export { isDistantPast, isFarFuture, isSentinel, isUnsetDate } from './recognise';
export { sentinel, UNANSWERABLE } from './sentinel';
