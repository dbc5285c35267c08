export { InputError, type InputProblem } from './input-error';
