export interface LoginAttempt {
  realm: string;
  user: string;
  password: string;
}
