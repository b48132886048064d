import { ApiError, Problems } from '../http/errors.js';

export const noSuch = (thing: string, name: string | number): ApiError =>
  new ApiError(404, 'not_found', `There is no ${thing} ${name}.`);

export const conflict = (message: string): ApiError => new ApiError(409, 'conflict', message);

export const limitReached = (limit: number): ApiError =>
  new ApiError(400, 'limit_reached', `There may be ${limit} of these.`);

export const invalidDeployment = (problems: Problems['problems']): ApiError => new Problems(problems);
