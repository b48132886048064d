import type { JSX } from 'preact';
import { Field, Form } from '../parts/forms.js';
import type { Login } from '../session.js';

export const LoginPage = ({ onLogin }: { onLogin: (login: Login) => Promise<void> }): JSX.Element => (
  <main class="login">
    <div class="card">
      <h1 class="brand">
        <img src="console/icon.svg" alt="" /> Trunkline
      </h1>
      <Form submit="Log in" onSubmit={(form) => onLogin({ user: form.text('user'), password: form.exact('password') })}>
        <Field name="user" label="Identity" placeholder="admin@trunkline.local" autocomplete="username" required />
        <Field name="password" label="Password" type="password" autocomplete="current-password" required />
      </Form>
    </div>
    <p class="muted">
      New here? Log in as <code>admin</code>. Its password is in the file <code>admin-password</code> in the server's
      data directory, unless <code>TRUNKLINE_ADMIN_PASSWORD</code> set it.
    </p>
  </main>
);
