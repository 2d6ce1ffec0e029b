export { makeDemoRecords } from '#methods/demo/records';
