export { jointWadati } from './method/joint-wadati';
export { surveyNetwork } from './method/survey';
